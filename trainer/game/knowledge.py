"""A seat's view, summed up as its holder would put it: how the points lie, and where each train has got to."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import GUARDING, Call, Leg, Network, Place, runs_near
from trainer.world.night import LIGHTING_UP
from trainer.world.sight import on_platform, stands_near
from trainer.world.state import NEVER, Entry, Working
from trainer.world.view import View


class KnownPoints(Struct):
    reverse: bool | None  # None when they have been worked or run over since they were last seen
    locked: bool


class Visit(Struct):
    number: str
    index: int
    call: Call
    working: Working | None = None
    in_hand: bool = False


def local_name(place: Place, thing: str) -> str:
    """A place that has no frame has only signal winches on that spot."""
    return "winches" if thing == "frame" and place.frame == "none" else thing


def known_points(view: View, name: str) -> KnownPoints:
    me, points, disturbed = view.me, view.place.points[name], view.board.disturbed.get(name, NEVER)
    lie = me.lies[name]
    if stands_near(me, points.x, GUARDING) and me.walk is None:
        return KnownPoints(lie.reverse, lie.locked)
    for route, lever in view.levers.items():
        # A route lever that is over proves the points that it holds.
        locks = view.place.routes[route].locks
        if name in locks and (on_platform(me) or lever.time >= max(disturbed, lie.time)):
            return KnownPoints(locks[name], True)
    if lie.time >= disturbed or (points.central and on_platform(me)):
        return KnownPoints(lie.reverse, lie.locked)
    return KnownPoints(None, False)


def known_defect(view: View, thing: str) -> str:
    """As a key of word.yaml. Empty if nothing is known to be wrong."""
    seen = view.me.seen.get(thing)
    if seen and seen.defect:
        return "crane-across" if seen.defect == "crane" else seen.defect
    return "hindrance" if thing in view.board.hindrances else ""


def looked_at(view: View, thing: str) -> int | None:
    """When it was last inspected, unless it has been worked since."""
    seen = view.me.seen.get(thing)
    return seen.time if seen and seen.time >= view.board.disturbed.get(thing, NEVER) else None


def timetable(network: Network, place: str) -> list[Visit]:
    visits = [
        Visit(number, index, call)
        for number, train in network.trains.items()
        for index, call in enumerate(train.calls)
        if call.place == place
    ]
    return sorted(visits, key=lambda visit: visit.call.arr)


def open_entries(view: View) -> list[Entry]:
    books = view.office.books.values() if view.office else ()
    return [entry for book in books for entry in (*book.inbound.values(), *book.outbound.values())]


def coming_visits(view: View) -> list[Visit]:
    """The trains now in hand, and then those still to come."""
    on_the_wire = {entry.train for entry in open_entries(view)}
    made: dict[str, int] = {}
    found = []
    for visit in timetable(view.network, view.place.name):
        made[visit.number] = made.get(visit.number, 0) + 1
        working = view.board.workings.get(visit.number)
        if working and working.call == visit.index:
            visit.working, visit.in_hand = working, True
        elif view.office:
            if made[visit.number] <= view.office.visits.get(visit.number, 0):
                continue
            visit.in_hand = working is None and visit.number in on_the_wire
        elif visit.call.arr < view.now:
            continue
        found.append(visit)
    return sorted(found, key=lambda visit: not visit.in_hand)


def train_state(view: View, visit: Visit) -> str:
    """As an entry of `screen.state`."""
    working = visit.working
    if working is None or (working.coming is None and not working.entered and working.whistled is None):
        entry = next((e for e in open_entries(view) if e.train == visit.number and not e.outbound), None)
        return "due" if entry is None else "granted" if entry.klart is not None else "asked" if entry.kan else "due"
    stages = (
        ("no-tail", working.tail == "missing"),
        ("gone", working.left is not None),
        ("leaving", working.departed is not None),
        ("sent", working.stopped and working.sent is not None),
        ("ended", working.stopped and visit.call.goes_to is None),
        ("stowed", working.stopped and not working.on and not visit.call.on_line),
        ("ready", working.stopped and working.ready),
        ("standing", working.stopped),
        ("entering", working.entered),
        ("at-signal", working.at_signal is not None and working.admitted is None),
        ("heard", working.whistled is not None),
    )
    return next((name for name, holds in stages if holds), "coming")


def route_state(view: View, name: str) -> str:
    """As an entry of `screen.lever`. Empty for a route that nothing has been done about."""
    signal, lever = view.place.routes[name].signal or "", view.levers.get(name)
    for state, permits in (("clear", view.board.cleared), ("released", view.board.permits)):
        if signal in permits and permits[signal].route == name:
            return state
    if lever and not on_platform(view.me):
        # Away from the frame, what was seen of a lever holds only until a train has been over its points.
        needs = view.place.routes[name].needs
        lever = lever if all(view.board.disturbed.get(points, NEVER) <= lever.time for points in needs) else None
    return "" if lever is None else "used" if lever.used else "locked"


def train_notes(view: View, visit: Visit) -> list[str]:
    """What is out of the common about a visit, the most pressing first, as entries of `board.note`."""
    call, working = visit.call, visit.working
    notes: list[str] = []
    if working and working.left is None:
        to_come, here = working.arrived is None, working.departed is None
        move = "shunt" if call.on_line and working.move == "draw-up" else working.move
        pressing = (
            ("overran", working.overran),
            ("boarder", working.boarder),
            (f"trouble-{working.trouble}", working.trouble and here),
            (f"move-{move}", move),
            ("wrong-in", working.wrong_in and to_come),
            ("wrong-out", working.wrong_out),
            ("wanted", working.wanted and to_come),
            ("will-stop", working.answered and to_come),
            ("retimed", working.retimed and here),
            ("no-traffic", working.no_traffic and to_come),
            ("banker", working.banked),
        )
        notes = [note for note, holds in pressing if holds]
    extra = view.network.trains[visit.number].extra
    booked = (
        ("unwanted", call.request and visit.in_hand and not (working and (working.wanted or working.arrived))),
        (extra, extra),
        ("banked", call.banked),
        ("shunts", call.shunt and call.on_line and not (working and working.stopped)),
    )
    return notes + [note for note, holds in booked if holds]


def lamps_to_light(view: View) -> list[str]:
    """By day it is nothing to anyone that a lamp is out."""
    matters = view.board.dark or view.network.is_night(view.now + LIGHTING_UP)
    return view.board.to_light if matters else []


def known_faults(view: View) -> dict[str, str]:
    """Those that are common knowledge, and those that this seat has found and not yet reported."""
    return view.board.out_of_order | view.me.noticed


def closed_lane(view: View, leg: Leg) -> bool | None:
    """Under single-line working, whether it is the lane nearer the house that is closed. None if neither is."""
    place, books = view.place, view.office.books if view.office else {}
    legs = [each for each in place.legs.values() if each.section == leg.section]
    for each in legs:
        book = books.get(each.neighbour)
        for slot in book.order if book and book.single_line else ():
            if slot.listed:
                return not runs_near(each.side, not slot.outbound, slot.wrong)
    for working in view.board.workings.values():
        call = view.call(working)
        for each in legs:
            if working.wrong_in and working.arrived is None and call.came_from == each.neighbour:
                return runs_near(each.side, True)
            if working.wrong_out and working.left is None and call.goes_to == each.neighbour:
                return runs_near(each.side, False)
    return None
