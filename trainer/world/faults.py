"""Things that go wrong: set by a lesson, or drawn from the seed. None arises where nobody could have found it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil
from typing import TypeVar

from trainer.line.model import Place
from trainer.world import controller, hazards, wires
from trainer.world.core import World, happening
from trainer.world.sight import glimpse
from trainer.world.state import Fault, Message, Sighting

T = TypeVar("T")
DEFECT_AT_START, DEFECT_AFTER_WORK, GAPING_TONGUE, RAIL_ENDS_PROUD = 0.25, 0.3, 0.06, 0.2
OBSTRUCTION_LASTS, TROUBLE_LASTS = 1200, 1200
VESSEL_EVERY = 7200


def pick(world: World, choices: Sequence[T], *about: object) -> T:
    return choices[int(world.draw(*about) * len(choices))]


def leave_to_chance(world: World) -> None:
    """What the last shift left behind, and the day's shipping."""
    network = world.network
    for place in network.places.values():
        if world.state.chance and place.tracks and world.draw("left behind", place.name) < DEFECT_AT_START:
            things = [(f"track {track}", "object") for track in place.tracks]
            things += [
                (thing, kind) for thing, kind in (("siding", "wagon"), ("crane", "crane")) if thing in place.spots
            ]
            thing, kind = pick(world, things, "what", place.name)
            world.places[place.name].defects[thing] = kind
        if place.bridge and world.state.chance:
            times = place.vessels
            if times is None:
                starts = range(network.start, network.last_due, VESSEL_EVERY)
                spans = [(start, min(VESSEL_EVERY, network.last_due - start) // 2) for start in starts]
                times = tuple(start + int(span * world.draw("vessel", place.name, start)) for start, span in spans)
            for time in times:
                if time >= world.now:
                    world.at(time, "vessel", place.name)


def between_trains(world: World, place: str, except_for: str = "") -> bool:
    board = world.places[place].board
    busy = any(w.train != except_for and w.left is None and (w.admitted or w.sent) for w in board.workings.values())
    return not busy and all(setting.train == except_for for setting in board.settings.values())


def section_between(world: World, station: str, other: str) -> str:
    return next(leg.section for leg in world.network.places[station].legs.values() if leg.station == other)


def inject(world: World, fault: Fault) -> None:
    name = fault.place or world.network.trains[fault.train].calls[world.state.runs[fault.train].call].place
    fault.time = world.now
    world.state.faults.append(fault)
    if world.state.full or fault.kind not in CORE_KINDS:
        world.expect_anything()
    world.emit("fault", name, train=fault.train, thing=fault.thing, value=fault.kind)
    KINDS[fault.kind](world, world.network.places[name], fault)


def _defect(world: World, place: Place, fault: Fault) -> None:
    thing = fault.thing or {"wagon": "siding", "crane": "crane", "rail-ends": "bridge"}[fault.kind]
    world.places[place.name].defects[thing] = fault.kind
    hazards.warn_trains(world)


def _obstacle(world: World, place: Place, fault: Fault) -> None:
    """Something falls on a track in plain view: of everyone, or of one member of staff alone.

    One that lasts for a given time is too much for the staff, and everyone hears how long the track gang will take.
    """
    _defect(world, place, fault)
    if fault.seconds:
        board = world.places[place.name].board
        board.hindrances[fault.thing], board.blocked[fault.thing] = world.now, world.now + fault.seconds
        world.at(world.now + fault.seconds, "track-cleared", place.name, fault.thing)
        world.emit("obstacle", place.name, thing=fault.thing)
        world.emit("blocked", place.name, thing=fault.thing, value=str(ceil(fault.seconds / 60)))
    elif fault.seat not in ("", place.seat(place.head)):
        person = world.state.people[fault.seat]
        person.seen[fault.thing] = Sighting(world.now, "obstacle")
        world.act("noticed", person, thing=fault.thing, value="obstacle")
        world.wake(person, world.now + 2)
    else:
        world.places[place.name].board.hindrances[fault.thing] = world.now
        world.emit("obstacle", place.name, thing=fault.thing)


@happening("track-cleared")
def _track_cleared(world: World, place: str, track: str) -> None:
    here = world.places[place]
    if here.board.blocked.get(track) == world.now:
        del here.board.blocked[track], here.board.hindrances[track], here.defects[track]
        here.board.disturbed[track] = world.now
        for person in world.crews[place]:
            person.seen.pop(track, None)
        world.emit("mended", place, thing=track, value="obstacle")


def _misplaced(world: World, place: Place, fault: Fault) -> None:
    """Points or a derailer left the wrong way, unlocked, by someone who is not on duty."""
    here = world.places[place.name]
    here.points[fault.thing].reverse, here.points[fault.thing].locked = True, False
    if place.points[fault.thing].lock == "key":
        here.board.key = "lock"
    glimpse(world, place, fault.thing)


def _shunting(world: World, place: Place, fault: Fault) -> None:
    _work_done(world, place.name, "shunted", "siding", fault.thing)


def _watering(world: World, place: Place, fault: Fault) -> None:
    _work_done(world, place.name, "watered", "crane", fault.thing)


def _work_done(world: World, place: str, event: str, thing: str, defect: str) -> None:
    if thing in world.network.places[place].spots:
        here = world.places[place]
        here.board.disturbed[thing] = world.now
        if defect:
            here.defects[thing] = defect
        world.emit(event, place, thing=thing)


def _left_badly(world: World, place: str, number: str, defect: str) -> str:
    unlucky = world.state.chance and world.draw(defect, place, number) < DEFECT_AFTER_WORK
    return defect if unlucky and between_trains(world, place, number) else ""


@happening("shunted")
def _shunted(world: World, place: str, number: str) -> None:
    _work_done(world, place, "shunted", "siding", _left_badly(world, place, number, "wagon"))


@happening("watered")
def _watered(world: World, place: str, number: str) -> None:
    _work_done(world, place, "watered", "crane", _left_badly(world, place, number, "crane"))


def _absent(world: World, place: Place, fault: Fault) -> None:
    person = world.state.people[fault.seat]
    person.astray, person.x, person.walk = True, 20, None


def _tail(world: World, place: Place, fault: Fault) -> None:
    world.state.runs[fault.train].tail_missing = True


def _late(world: World, place: Place, fault: Fault) -> None:
    """Engine trouble, which holds a train where it stands or at its next stop."""
    run, seconds = world.state.runs[fault.train], fault.seconds or TROUBLE_LASTS
    working = world.places[place.name].board.workings.get(fault.train)
    if run.stage == "running" and working and working.stopped and working.sent is None and working.departed is None:
        booked = world.network.trains[fault.train].calls[working.call].dep
        working.ready, run.held_until = False, max(world.now, booked) + seconds
        world.at(run.held_until, "guard-ready", fault.train, place.name)
        world.emit("delayed", place.name, train=fault.train, value=str(round(seconds / 60)))
    else:
        run.trouble += seconds


def _obstruction(world: World, place: Place, fault: Fault) -> None:
    leg = place.leg_towards(section_between(world, place.name, fault.thing))
    hazards.obstruct(world, hazards.line_zone(world, place.name, leg.neighbour)[0], leg.length // 2)
    wires.send(world, place.name, Message("obstructed", wires.LENGTHMAN, value=leg.station, section=leg.section))
    world.at(world.now + (fault.seconds or OBSTRUCTION_LASTS), "line-cleared", place.name, leg.neighbour)


@happening("line-walked")
def _line_walked(world: World, place: str, neighbour: str) -> None:
    section = world.network.sections[world.network.places[place].legs[neighbour].section]
    zones = (hazards.line_zone(world, *pair, wrong)[0] for pair in pairwise(section.places) for wrong in (False, True))
    real = any(world.state.obstruction_kinds.get(zone) == "obstruction" for zone in zones)
    if not real and world.places[place].office.books[neighbour].obstructed is not None:
        _line_cleared(world, place, neighbour)


@happening("line-cleared")
def _line_cleared(world: World, place: str, neighbour: str) -> None:
    leg = world.network.places[place].legs[neighbour]
    hazards.unobstruct(world, hazards.line_zone(world, place, neighbour)[0], "obstruction")
    wires.send(world, place, Message("unobstructed", wires.LENGTHMAN, value=leg.station, section=leg.section))


def _vessel(world: World, place: Place, fault: Fault) -> None:
    _vessel_calls(world, place.name, "")


@happening("vessel")
def _vessel_calls(world: World, place: str, _: str) -> None:
    world.places[place].board.vessels.append(world.now)
    world.emit("vessel", place)


def _crossing(world: World, place: Place, fault: Fault) -> None:
    calls = world.network.trains[fault.train].calls
    index = next((i for i, call in enumerate(calls) if call.place == place.name and call.goes_to), None)
    if index is not None and len(world.state.runs[fault.train].times) <= index:
        controller.move_crossing(world, fault.train, index)


KINDS: dict[str, Callable[[World, Place, Fault], None]] = {
    "signal": _defect,
    "tongue": _defect,
    "object": _defect,
    "wagon": _defect,
    "crane": _defect,
    "rail-ends": _defect,
    "obstacle": _obstacle,
    "misplaced": _misplaced,
    "shunting": _shunting,
    "watering": _watering,
    "absent": _absent,
    "tail": _tail,
    "late": _late,
    "obstruction": _obstruction,
    "vessel": _vessel,
    "crossing": _crossing,
}
CORE_KINDS = frozenset(KINDS)
