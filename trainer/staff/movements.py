"""Which trains the dispatcher prepares for now, and which of them gets each end of the station."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Call, Route, Turn
from trainer.staff.mind import Mind, later
from trainer.staff.orders import can_shorten, owed_on_leaving
from trainer.staff.traffic import has_orders, hindrance, is_entering, is_leaving
from trainer.world.state import NEVER, Book, Working
from trainer.world.workings import far_end_is_wanted, next_call, next_in, way_in, way_out

SIGNAL_AHEAD = 180  # s before a train is expected
PREPARING = 150
GIVEN_UP = 3600  # s that a train waits for a track that is not its own
FIRST_ROUND = 200  # s more where an assistant may have the whole yard to go over


class Movement(Struct, gc=False):
    time: int
    working: Working
    call: Call
    routes: list[Route]  # the way in first, if it has still to come in
    held: bool = False  # a through train that must stop
    other_track: str = ""


def must_hold(mind: Mind, working: Working, call: Call) -> bool:
    assert call.goes_to
    return (
        "stop" in working.asked
        or hindrance(mind, working, call) != ""
        or has_orders(mind, working.train)
        or (mind.place.legs[call.goes_to].exit in mind.board.faulty and not working.wrong_out)
        or (mind.board.eventful and (working.wanted or working.answered or bool(owed_on_leaving(mind, working, call))))
    )


def movements(mind: Mind) -> list[Movement]:
    found = []
    for working in mind.workings:
        if working.left is not None or (working.arrived is None and (working.admitted is not None or working.entered)):
            continue
        call = mind.trains[working.train].calls[working.call]
        if not working.entered and call.came_from:
            movement = _arrival(mind, working, call)
        elif working.stopped and working.on and working.sent is None and working.departed is None and call.goes_to:
            movement = _departure(mind, working, call)
        else:
            continue
        if movement is not None:
            found.append(movement)
    return _share_out_lanes(mind, found) if found and len(mind.workings) > 1 else found


def _share_out_lanes(mind: Mind, found: list[Movement]) -> list[Movement]:
    """Of those that want the same piece of line, the earliest gets it, or one that is already leaving."""
    if len(found) > 1:
        for movement in found:
            if movement.call.goes_to and is_leaving(mind, movement.working, movement.call):
                movement.time = NEVER
        found.sort(key=lambda movement: (movement.time, movement.working.train))
    taken = _lanes_in_use(mind)
    if not taken and len(found) == 1:
        return found
    chosen = []
    for movement in found:
        number = movement.working.train
        lanes = movement.routes[0].lanes | movement.routes[-1].lanes if movement.routes else frozenset()
        if all(taken[lane] == number for lane in lanes if lane in taken):
            taken |= dict.fromkeys(lanes, number)
            chosen.append(movement)
    return chosen


def _lanes_in_use(mind: Mind) -> dict[int, str]:
    taken: dict[int, str] = {}
    place = mind.place
    for working in mind.workings:
        if working.left is not None:
            continue
        call = mind.call(working)
        if is_entering(working):
            # Until it has stopped, it may need the far end too.
            for setting in mind.board.settings.values():
                if setting.train == working.train:
                    taken |= dict.fromkeys(place.routes[setting.route].lanes, working.train)
            if call.came_from and not working.cleared:
                taken |= dict.fromkeys(way_in(place, call, working).lanes, working.train)
        if call.goes_to and is_leaving(mind, working, call):
            taken |= dict.fromkeys(way_out(place, call, working).lanes, working.train)
    return taken


def _walking_time(mind: Mind, failed: bool) -> int:
    if failed:
        return 2 * int(mind.place.walk_through)
    return int(mind.place.walk_through) if mind.place.has_loose_tongues else 0


def _departure(mind: Mind, working: Working, call: Call) -> Movement | None:
    assert call.goes_to
    if hindrance(mind, working, call) or (
        not working.ready and mind.now > later(call.dep, (working.arrived or 0) + 300)
    ):
        return None
    if mind.board.blocked and f"track {working.on}" in mind.board.blocked:
        return None
    route = way_out(mind.place, call, working)
    begins = call.dep - PREPARING - (FIRST_ROUND if "assistant" in mind.place.staff else 0)
    if mind.now < begins and not mind.is_time(begins - _walking_time(mind, route.signal in mind.board.faulty)):
        return None
    return Movement(later(call.dep, working.arrived or 0), working, call, [route])


def _arrival(mind: Mind, working: Working, call: Call) -> Movement | None:
    assert call.came_from
    place, board, office, number = mind.place, mind.board, mind.office, working.train
    if working.coming is None:
        entry = office.books[call.came_from].inbound.get(number)
        if entry is None or entry.klart is None:
            return None
    failed = place.legs[call.came_from].home in board.faulty or working.wrong_in
    begins = working.expected - SIGNAL_AHEAD - PREPARING
    if working.whistled is None and mind.now < begins and not mind.is_time(begins - _walking_time(mind, failed)):
        return None
    if next_in(mind.network, place, board, office, call.came_from) != number:
        return None
    time = later(working.expected, mind.now + 120) if working.whistled is None else working.whistled
    if working.planned in board.occupied or office.turns[working.planned][0] != Turn(number, working.call):
        other = _way_out_of_deadlock(mind, working, call)
        if other != working.planned:
            return Movement(time, working, call, [], other_track=other) if other else None
    if board.blocked and f"track {working.planned}" in board.blocked:
        return None
    if working.planned in board.wagons and not can_shorten(mind, call, working.train, working.planned):
        return None
    routes, held = [way_in(place, call, working, working.planned)], False
    if call.goes_to and place.legs[call.goes_to].side != routes[0].side:
        held = not call.stops and must_hold(mind, working, call)
        out = way_out(place, call, working, working.planned)
        stops = call.stops or held or failed or working.overran
        if not (stops and far_end_is_wanted(mind.network, place, board, office, number, out)):
            routes.append(out)
    return Movement(time, working, call, routes, held)


def _way_out_of_deadlock(mind: Mind, working: Working, call: Call) -> str:
    """A train sent out of turn can stand in the very section that the train ahead of it on its track needs."""
    board, turns = mind.board, mind.office.turns
    occupant = board.workings.get(board.occupied.get(working.planned, ""))
    queue = turns[working.planned]
    ahead = [occupant.turn] if occupant else queue[: queue.index(working.turn)]
    calls = [mind.trains[turn.train].calls[turn.call] for turn in ahead]
    needs_our_section = mind.office.books[call.came_from or ""].shared and any(
        other.goes_to == call.came_from for other in calls
    )
    is_behind_us = not occupant and any(other.came_from == call.came_from for other in calls)
    onward = mind.office.books[call.goes_to] if call.goes_to else None
    waits_for_us = (
        onward is not None
        and occupant is not None
        and occupant.departed is None
        and calls[0].goes_to == call.goes_to
        and _is_after(onward, working.train, occupant.train, outbound=True)
    )
    comes_after_us = (
        onward is not None
        and not occupant
        and onward.shared
        and any(
            other.came_from == call.goes_to and _is_after(onward, working.train, turn.train, outbound=False)
            for turn, other in zip(ahead, calls, strict=True)
        )
    )
    moved_by_hand = working.planned != call.track and call.track not in (*board.occupied, *board.wagons)
    if moved_by_hand and occupant and working.at_signal is not None and mind.is_time(working.at_signal + GIVEN_UP):
        return "" if f"track {call.track}" in board.hindrances else call.track
    if working.whistled is None or not (needs_our_section or is_behind_us or waits_for_us or comes_after_us):
        return ""
    free = [track for track in mind.place.tracks if track not in board.occupied and track not in board.wagons]
    # Leave the train that we have got ahead of its track, if there is another.
    wanted = ahead if needs_our_section else []
    return min(free, key=lambda t: (any(turn in wanted for turn in turns[t]), t != working.planned), default="")


def _is_after(book: Book, ours: str, other: str, outbound: bool) -> bool:
    """Only a train's next turn counts: one that turns may have later ones too."""
    slots = [(slot.train, slot.outbound) for slot in book.order]
    theirs = other, outbound
    return theirs in slots and (ours, True) in slots[: slots.index(theirs)]


def way_round_blockage(mind: Mind) -> tuple[str, str] | None:
    """The next train for a track that will not be cleared in time, and a track that is free for its stay."""
    place, board, turns = mind.place, mind.board, mind.office.turns
    for thing, until in board.blocked.items():
        for turn in turns[thing.removeprefix("track ")][:1]:
            call, working = mind.trains[turn.train].calls[turn.call], board.workings.get(turn.train)
            due = later(mind.now, working.expected if working else call.arr)
            if not call.came_from or due >= until or (working and (working.entered or working.admitted is not None)):
                continue
            if next_call(mind.network, mind.office, place.name, turn.train) != turn.call:
                continue
            free = [
                track
                for track in place.tracks
                if track not in board.occupied
                and f"track {track}" not in board.hindrances
                and all(mind.trains[t.train].calls[t.call].arr > later(due, call.dep) for t in turns[track][:1])
            ]
            if free:
                return turn.train, place.main if place.main in free else free[0]
    return None
