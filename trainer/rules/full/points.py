"""Who throws points, points on the line, and points that fail (D.R. §§ 45 and 46)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.full.word import word_is_sent
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import Working


def _meets(facts: Facts, working: Working) -> Working | None:
    """The train that this one meets here, if this one should lie nearer the house."""
    train, call = facts.network.trains[working.train], facts.call(working)
    if train.kind == "goods" or not call.stops or "subway" in facts.place.features or facts.place.near_main:
        return None
    for other in facts.board.workings.values():
        its_call = facts.call(other)
        together = other is not working and other.left is None and its_call.arr <= call.dep and call.arr <= its_call.dep
        if together and (facts.network.trains[other.train].kind == "goods" or its_call.arr > call.arr):
            return other
    return None


def _is_free(facts: Facts, track: str) -> bool:
    board = facts.board
    return track not in (*board.occupied, *board.wagons) and f"track {track}" not in board.hindrances


@duty("DR-45.1b", "points", "remark", on="track letting-in", always=True)
def passenger_train_lies_nearest_the_house(act: Event, facts: Facts) -> Verdict:
    working, tracks = facts.visit(act)[0], facts.place.tracks
    if len(facts.board.workings) < 2 or not tracks or (other := _meets(facts, working)) is None:
        return None
    theirs = tracks.index(other.on or other.track)
    if act.kind == "letting-in":
        return MET if tracks.index(facts.place.routes[act.thing].track) < theirs else None
    if tracks.index(act.thing.removeprefix("track ")) < theirs:
        return None
    booked, its_own, turns = working.planned, facts.call(other).track, facts.office.turns[working.planned]
    # Changing the two over is the same mistake, whichever of them is moved first.
    if other.track == booked != its_own and not other.on and _is_free(facts, its_own):
        theirs, turns = tracks.index(its_own), [turn for turn in turns if turn != other.turn]
    could_have = _is_free(facts, booked) and turns[:1] == [working.turn] and tracks.index(booked) < theirs
    return Breach(other=other.train, track=booked) if could_have else None


@duty("DR-46.4", "points", "remark", on="throw", always=True)
def points_are_thrown_by_their_own_man(act: Event, facts: Facts) -> Verdict:
    points = facts.place.points[act.thing]
    routes = ((s.train, facts.place.routes[s.route]) for s in facts.board.settings.values())
    number = next((train for train, route in routes if route.needs.get(act.thing) == (act.value == "reverse")), "")
    if not number or points.side is None:
        return None
    worker, thrower = facts.person(facts.place.seat(points.worker)), facts.person(act.seat)
    if thrower is worker or facts.board.sent.get(thrower.role) == act.thing:
        return Met(train=number)
    stands_in = act.seat == facts.head and (worker.astray or worker.role in facts.board.sent)
    return None if stands_in else Breach(train=number, role=worker.seat)


def _is_shunted(facts: Facts) -> bool:
    return any(working.move for working in facts.board.workings.values())


def _siding_is_open(deadline: Deadline, facts: Facts) -> Excuse:
    """The key may have been taken out in readiness for a train that is now shunting."""
    return "void" if facts.board.key == "frame" or _is_shunted(facts) else None


@duty("DR-46.6", "points", "breach", on="unlock")
def siding_is_opened_only_for_shunting(act: Event, facts: Facts) -> Verdict:
    if facts.place.kind != "siding":
        return None
    return None if _is_shunted(facts) else Breach("opened")


@timed("DR-46.6", "points", "breach", after="shunted take", met_by="return", about="", unless=_siding_is_open)
def siding_is_locked_and_its_key_put_back(event: Event, facts: Facts) -> Iterator[Due]:
    if facts.place.kind == "siding" and not _is_shunted(facts):
        yield Due(facts.head, 2 * facts.limits.promptly, "frame", event.train, earns=event.kind == "shunted")


@timed(
    "DR-46.13a",
    "failures",
    "breach",
    after="fault-found",
    met_by="report",
    about="thing",
    unless=lambda deadline, facts: "void" if deadline.due.thing in facts.board.out_of_order else None,
)
def fault_in_points_is_reported_at_once(fault: Event, facts: Facts) -> Iterator[Due]:
    if fault.thing in facts.place.points and fault.seat != facts.head:
        yield Due(fault.seat, facts.limits.at_once, "", thing=fault.thing)


word_is_sent("DR-46.13b", "failures", "breach", "points", "controller")
