"""The lamps, fields, repeaters, locks and bells that a seat's panel can have. Each is told by the view alone."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from msgspec import Struct

from trainer.game.knowledge import known_faults, known_points, route_state
from trainer.line.model import Leg, Network, Place
from trainer.panel.controls import levers_of, place_of, thing_text
from trainer.panel.model import Output, OutputKind
from trainer.text import Text
from trainer.world.state import Book
from trainer.world.view import View

OUT_OF_STEP, ON_DUTY = "out of step", "on duty"
BELLS = ("telegraph", "telephone", "release", "alarm")
Test = Callable[[View], object]


class Indication(Struct, frozen=True):
    """`kind` and `what` are as in an `Output`. It has no `test` if it tells of the panel itself, or of news."""

    kind: OutputKind
    what: str
    name: Text
    test: Test | None = None


def output_name(output: Output, network: Network | None = None, seat: str = "") -> Text:
    """In full words if the network is at hand, and otherwise as the file has it."""
    for each in indications_of(network, seat) if network else ():
        if (each.kind, each.what) == (output.kind, output.what):
            return each.name
    return Text(f"panel.kind.{output.kind}", {"what": output.what})


def indications_of(network: Network, seat: str) -> list[Indication]:
    place, role = place_of(network, seat)
    found = [*_of_the_yard(place), *_of_the_gear(place)]
    for leg in place.legs.values():
        found.append(_lamp("train-from", partial(_train_from, leg), place=leg.neighbour))
        if role == place.head:
            found += _of_the_line(network, place, leg)
    found += [_lamp("fault", _has_a_fault), _lamp("out-of-step", None), _lamp("on-duty", None)]
    found += [_named("lock", thing, thing_text(thing)) for thing in levers_of(network, seat)]
    heard = {"telegraph": role == place.head, "release": place.routes or any(n.line_block for n in place.legs.values())}
    found += [_named("bell", bell, Text(f"panel.bell.{bell}")) for bell in BELLS if heard.get(bell, True)]
    return [*found, _named("buzzer", OUT_OF_STEP, Text("panel.lamp.out-of-step"))]


def _named(kind: OutputKind, what: str, words: Text, test: Test | None = None) -> Indication:
    return Indication(kind, what, Text(f"panel.kind.{kind}", {"what": words}), test)


def _lamp(state: str, test: Test | None, thing: str = "", place: str = "") -> Indication:
    what = " ".join(filter(None, (thing, state.replace("-", " "), place)))
    return _named("lamp", what, Text(f"panel.lamp.{state}", {"thing": thing, "place": place}), test)


def _of_the_yard(place: Place) -> Iterator[Indication]:
    for name, signal in place.signals.items():
        if signal.kind == "limit":
            continue
        aspects = {"stop": (0,), "clear": (1, 2, 3), "one-wing": (1,), "two-wings": (2,), "three-wings": (3,)}
        for state in list(aspects)[: 2 + signal.wings * (signal.wings > 1)]:
            yield _lamp(state, partial(_shows, name, aspects[state]), name)
        yield _named("repeater", name, thing_text(name), partial(_shows, name, aspects["clear"]))
        if routes := [route.name for route in place.routes.values() if route.signal == name and not route.wrong]:
            for what, some in ((name, routes), *((route, [route]) for route in routes)):
                yield _named("field", what, thing_text(what), partial(_stands, some, ("released", "clear")))
    for name in place.points:
        yield _lamp("normal", partial(_lies, name, False), name)
        yield _lamp("reverse", partial(_lies, name, True), name)
        yield _lamp("locked", partial(_points_locked, name), name)
        yield _named("repeater", name, thing_text(name), partial(_lies, name, True))
    for name in place.routes:
        yield _lamp("ordered", partial(_ordered, name), name)
        if place.frame != "none":
            yield _lamp("locked", partial(_route_locked, name), name)
    for track in place.tracks:
        yield _lamp("occupied", partial(_occupied, track), f"track {track}")


def _of_the_gear(place: Place) -> Iterator[Indication]:
    if place.bridge:
        yield _lamp("bridge-locked", lambda view: view.board.bridge == "locked")
        yield _lamp("bridge-moving", lambda view: view.board.bridge in ("opening", "closing"))
        yield _lamp("bridge-open", lambda view: view.board.bridge == "open")
        yield _lamp("vessel-waiting", lambda view: view.board.vessels)
        yield _lamp("vessel-passing", lambda view: view.board.vessel_passing is not None)
    if place.road is not None:
        yield _lamp("barriers-up", lambda view: view.board.barrier == "up")
        yield _lamp("barriers-down", lambda view: view.board.barrier == "down")
        yield _lamp("road-bell-ringing", lambda view: view.board.ringing is not None)
    if "siding" in place.spots and place.tracks:
        yield _lamp("siding-key-out", lambda view: view.board.key != "frame")


def _of_the_line(network: Network, place: Place, leg: Leg) -> Iterator[Indication]:
    """These are read in the office, so only whoever is in charge can have them."""

    def in_the_book(test: Callable[[Book], object]) -> Test:
        return lambda view: view.office and test(view.office.books[leg.neighbour])

    name = leg.neighbour
    if place.reports:
        yield _lamp("kan-from", in_the_book(_is_asked), place=name)
        yield _lamp("klart-from", in_the_book(_is_granted), place=name)
    if place.reports and leg.line_block:
        white = {
            "to": in_the_book(lambda book: book.fields and not book.fields.failed and not book.fields.blocked),
            "from": in_the_book(lambda book: book.fields and not book.fields.failed and not book.fields.coming),
        }
        for way, test in white.items():
            yield _named("field", f"block {way} {name}", Text(f"panel.block.{way}", {"place": name}), test)
    if place.bridge:
        yield _lamp("leave-from", in_the_book(lambda book: "given" in book.leave.values()), place=name)
    elif place.tracks and any(network.places[each].bridge for each in network.sections[leg.section].places):
        yield _lamp("leave-asked-from", in_the_book(lambda book: "asked" in book.leave.values()), place=name)


def _shows(signal: str, wings: tuple[int, ...], view: View) -> bool:
    return (view.board.signals[signal] or view.board.hanging.get(signal, 0)) in wings


def _stands(routes: list[str], states: tuple[str, ...], view: View) -> bool:
    return any(route_state(view, route) in states for route in routes)


def _lies(points: str, reverse: bool, view: View) -> bool:
    return known_points(view, points).reverse is reverse


def _points_locked(points: str, view: View) -> bool:
    return known_points(view, points).locked


def _route_locked(route: str, view: View) -> bool:
    return route in view.levers and bool(route_state(view, route))


def _ordered(route: str, view: View) -> bool:
    return any(setting.route == route for setting in view.board.settings.values())


def _occupied(track: str, view: View) -> bool:
    return track in view.board.occupied


def _train_from(leg: Leg, view: View) -> bool:
    coming = (w for w in view.board.workings.values() if w.coming is not None or w.whistled is not None)
    return any(
        not each.entered and each.arrived is None and view.call(each).came_from == leg.neighbour for each in coming
    )


def _has_a_fault(view: View) -> bool:
    return bool(known_faults(view) or view.board.faulty)


def _is_asked(book: Book) -> bool:
    return any(each.kan is not None and each.klart is None and each.nej is None for each in book.inbound.values())


def _is_granted(book: Book) -> bool:
    return any(each.klart is not None and each.gone is None and each.ut is None for each in book.outbound.values())
