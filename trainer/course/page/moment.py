"""A moment as a figure: the yard diagram, what it shows put into words, and the key to its symbols."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.page import symbols
from trainer.course.page.drawing import Box, Drawing
from trainer.course.page.markup import tag
from trainer.course.page.strip import strips
from trainer.course.page.words import Words
from trainer.course.page.yard import Yard, faulty_things, hand_signals
from trainer.game.scenes import Scene
from trainer.line.model import Network, Place
from trainer.text import clock, has
from trainer.world.state import Accident


def moment(debrief: Debrief, seat: str, time: int, train: str, accident: Accident | None = None) -> Element | None:
    name, _, role = seat.rpartition("/")
    if (scene := debrief.scene(name, time)) is None:
        return None
    words, network = Words(debrief.lang), debrief.game.network
    place, title = network.places[name], words("yard.title", place=name, time=clock(scene.time, True))
    told = [*_trains(network, scene, train, words), *_apparatus(place, scene, words), *_defects(scene, words)]
    yard, caption = Yard(place, scene, words, role, accident), tag("figcaption", tag("b", title), " ", " ".join(told))
    return tag("figure.yard", yard.svg(title), *strips(network, scene, title, accident), caption)


def _trains(network: Network, scene: Scene, subject: str, words: Words) -> Iterator[str]:
    """Those in sight, those on the lines next to the place, and the one that it is all about."""
    for train in scene.truth.trains:
        speed = round(train.speed * 3.6)
        yield words("yard.runs" if speed else "yard.stands", train=train.number, speed=speed)
    in_sight = {train.number for train in scene.truth.trains}
    sections = [set(network.sections[leg.section].places) for leg in network.places[scene.place].legs.values()]
    for far in scene.trains:
        at = far.place if far.share < 0.05 else far.towards if far.share > 0.95 else ""
        nearby = any({far.place, far.towards} <= places for places in sections)
        if far.number not in in_sight and (nearby or far.number == subject):
            yield words("yard.at" if at else "yard.between", train=far.number, place=at or far.place, to=far.towards)
    for ends in scene.obstructions:
        if any(set(ends) <= places for places in sections):
            yield words("yard.obstructed", place=ends[0], to=ends[1])


def _apparatus(place: Place, scene: Scene, words: Words) -> Iterator[str]:
    board = scene.state.board
    for name, wings in (board.signals | board.hanging).items():
        if wings and name in place.signals:
            yield words("yard.signal", thing=name, value=f"wings-{wings}")
    for name, points in scene.state.points.items():
        if points.reverse:
            yield words("yard.off" if place.points[name].derailer else "yard.reverse", thing=name)
    for role, signal in hand_signals(scene).items():
        yield words("yard.hand-signal", seat=role, value=f"hand-signal.{signal}")
    if place.bridge:
        yield words(f"yard.bridge.{board.bridge}")
    if place.road is not None:
        yield words(f"yard.barrier.{board.barrier}")
    holds = {"shunting": board.fouled, "dark": board.dark, "fog": board.fog}
    yield from (words(f"yard.{name}") for name in holds if holds[name])


def _defects(scene: Scene, words: Words) -> Iterator[str]:
    state, board = scene.state, scene.state.board
    known = {*board.hindrances, *board.faulty, *board.out_of_order, *board.hanging, *board.to_light}
    for person in scene.crew:
        known |= {*person.noticed, *(thing for thing, seen in person.seen.items() if seen.defect)}
    for thing in faulty_things(scene):
        kind = state.defects.get(thing) or ("hangs" if thing in board.hanging else state.flaws.get(thing, "unlit"))
        what = words(f"yard.defect.{kind if has(f'page.yard.defect.{kind}') else 'other'}")
        yield words("yard.known" if thing in known else "yard.hidden", thing=thing, what=what)


def _points(drawing: Drawing) -> None:
    drawing.line("rail", (2, 24), (42, 24))
    drawing.line("rail", (12, 24), (32, 6), (42, 6))
    symbols.tongues(drawing, (12, 24), (32, 6), (42, 24))


def _route(drawing: Drawing) -> None:
    for kind in ("route", "rail"):
        drawing.line(kind, (2, 16), (42, 16))


def _derailer(drawing: Drawing) -> None:
    drawing.line("rail", (2, 16), (42, 16))
    symbols.derailer(drawing, 22, 16, off=False)


KEY: dict[str, Callable[[Drawing], object]] = {
    "stop": lambda drawing: symbols.semaphore(drawing, 28, 32, 1, 0),
    "clear": lambda drawing: symbols.semaphore(drawing, 28, 34, 1, 1),
    "points": _points,
    "route": _route,
    "derailer": _derailer,
    "train": lambda drawing: symbols.train(drawing, [(3, 16), (34, 16)]),
    "person": lambda drawing: symbols.person(drawing, 22, 25, marked=True),
    "defect": lambda drawing: symbols.defect(drawing, 22, 17),
    "crash": lambda drawing: symbols.crash(drawing, 22, 17),
}


def key_to_the_diagrams(words: Words) -> Element:
    items = []
    for name, draw in KEY.items():
        draw(drawing := Drawing())
        items.append(tag("li", drawing.svg(words(f"key.{name}"), Box(0, -2, 44, 35)), words(f"key.{name}")))
    return tag("aside.key", tag("h3", words("key.title")), tag("p", words("key.about")), tag("ul", *items))
