"""A recorded scene in two lights: as one seat knew it, and as it really was."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from trainer.course.debrief import Case
from trainer.game.knowledge import known_defect, known_faults, known_points, local_name
from trainer.game.scenes import Scene
from trainer.line.model import Network, Place, short
from trainer.text import has, say, word
from trainer.world.sight import is_locked
from trainer.world.state import Accident, Lie, Sighting
from trainer.world.view import View

NOWHERE = 10**6  # m
PARTS_OF_A_SIGNAL = ("distant", "through", "lamp")


class Amiss(NamedTuple):
    text: str
    known: bool  # to the seat


def seen_view(network: Network, scene: Scene, role: str) -> View:
    place, state = network.places[scene.place], scene.state
    me = next(person for person in scene.crew if person.role == role)
    levers = state.levers if me.levers is None else me.levers
    return View(scene.time, network, place, me, state.board, levers, state.office if role == place.head else None)


def true_view(network: Network, scene: Scene, role: str) -> View:
    """The view of someone who has just looked at everything, so that the yard draws the truth like any view.

    He stands nowhere, and his looks are newer than any lever: how points lie is then never inferred.
    """
    seen, state = seen_view(network, scene, role), scene.state
    lies = {
        name: Lie(scene.time + 1, points.reverse, is_locked(seen.place, state, name))
        for name, points in state.points.items()
    }
    defects = {thing: flaw for thing, flaw in state.flaws.items() if thing in state.points} | state.defects
    looks = {thing: Sighting(scene.time, defect) for thing, defect in ({"shunting-signal": ""} | defects).items()}
    me = replace(seen.me, x=NOWHERE, walk=None, lies=lies, seen=looks, noticed={})
    flaws = state.board.out_of_order | state.flaws
    board = replace(state.board, disturbed={}, out_of_order=flaws, to_light=state.unlit)
    return replace(seen, me=me, board=board, levers=state.levers, office=state.office)


def amiss(network: Network, scene: Scene, role: str, lang: str) -> list[Amiss]:
    """All that was wrong at the place and on the line, with what the seat did not know first."""
    return sorted(_amiss(seen_view(network, scene, role), scene, lang), key=lambda each: each.known)


def _amiss(view: View, scene: Scene, lang: str) -> Iterator[Amiss]:
    state, place = scene.state, view.place

    def told(key: str, known: object, **values: object) -> Amiss:
        return Amiss(say(lang, f"debrief.amiss.{key}", **values), bool(known))

    for thing, defect in state.defects.items():
        known = known_defect(view, thing) or thing in view.board.faulty
        what = word(lang, "crane-across" if defect == "crane" else defect).lower()
        yield told("signal" if defect == "signal" else "defect", known, thing=thing, what=what)
    for thing, flaw in state.flaws.items():
        name = f"signal {short(thing)}" if flaw == "hoist" else local_name(place, thing)
        yield told(flaw if has(f"debrief.amiss.{flaw}") else "other", thing in known_faults(view), thing=name)
    for thing in state.unlit if state.board.dark else ():
        yield told("unlit", thing in view.board.to_light, thing=thing)
    announced = [
        (s.train, place.routes[s.route].needs) for s in state.board.settings.values() if s.announced is not None
    ]
    for name, points in state.points.items():
        # Points that have not been seen for a while are taken to lie normal.
        seen = points.reverse == bool(known_points(view, name).reverse)
        lie = word(
            lang, (("on", "off") if name.startswith("derailer") else ("normal", "reverse"))[points.reverse]
        ).lower()
        if train := next(
            (train for train, needs in announced if needs.get(name, points.reverse) != points.reverse), ""
        ):
            yield told("wrong-lie", seen, thing=name, what=lie, train=train)
        elif not seen:
            yield told("lie", False, thing=name, what=lie)
    for person in scene.crew:
        if person.astray:
            yield told("astray", known_defect(view, "staff") or person is view.me, seat=person.seat)
    closed = [
        view.network.sections[place.legs[leg].section].places
        for leg, book in (view.office.books.items() if view.office else ())
        if book.obstructed is not None or book.banker or "trolley" in book.cautions
    ]
    for one, other in scene.obstructions:
        yield told("obstructed", any(one in each and other in each for each in closed), one=one, other=other)


def things_in_question(case: Case, place: Place) -> list[str]:
    """What a finding or an accident is about, by the names that the yard knows, and the most telling first."""
    if isinstance(case, Accident):
        named = [case.thing, {"wagon": "siding", "crane": "crane"}.get(case.kind, "")]
    else:
        values = case.text.values
        named = [values.get("thing", ""), *values.get("things", ()), f"signal {values.get('signal', '')}"]
    things = [f"signal {short(t)}" if t.partition(" ")[0] in PARTS_OF_A_SIGNAL else t for t in map(str, named)]
    # The line runs right across the picture, so a train on it is the better thing to point at.
    drawn = {*place.spots, *place.signals, *place.points} - ({"line"} if case.train else set())
    return [thing for thing in things if thing in drawn]
