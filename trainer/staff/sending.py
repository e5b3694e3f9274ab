"""One movement, from ordering its route to letting the train in or sending it off."""

from __future__ import annotations

from trainer.line.model import PLATFORM, Call, Route
from trainer.staff import frame, lamps, platform, road
from trainer.staff.guarding import guard_mast, write_for_the_guard
from trainer.staff.inspection import MARGIN, inspect
from trainer.staff.mind import PATIENCE, Mind, Step, do
from trainer.staff.movements import SIGNAL_AHEAD, Movement
from trainer.staff.orders import owed_on_entering, owed_on_leaving
from trainer.staff.traffic import has_orders, is_entering, is_obstructed, others_are_still
from trainer.world.state import NEVER, Setting, Working
from trainer.world.workings import mast_for, slot_of, way_out

ASSISTANT_TAKES = 480  # s, after which the dispatcher inspects the route himself
A_WORD = 8  # s
OVERDUE = 1800  # s, after which a lone dispatcher stops waiting at the mast

# He is where this train needs him, and must not wander off to another.
STAY = do("halt")


def prepare(mind: Mind, movement: Movement, may_walk: bool) -> Step | None:
    working, routes, number = movement.working, movement.routes, movement.working.train
    board, staff = mind.board, mind.place.staff
    if movement.other_track or (working.planned != working.track and not working.entered):
        return do("track", number, movement.other_track or working.planned, rule="DR-45.5")
    if working.driver_track != working.track and _stands_by(mind, movement):
        return do("tell", number, "track", why="tell-track", rule="DR-45.6")
    own = []
    for route in routes:
        if (setting := board.settings.get(route.lane)) and setting.train == number and setting.route == route.name:
            own.append(setting)
    if mind.place.near_main and working.wrong_out != _is_to_go_wrong(mind, movement):
        return do("route", number, "out", "left" if working.wrong_out else "right", why="route-line", rule="DR-37.2")
    if len(own) < len(routes):
        part = "both" if len(routes) == 2 else "in" if routes[0].entry else "out"
        return do("route", number, part, why=f"route-{part}", rule="DR-48.5a")
    failed = routes[0].signal in board.faulty
    by_hand = routes[0].entry and (failed or working.wrong_in) and not working.overran
    if by_hand and (step := _post_a_guard(mind, working, routes[0])):
        return step
    if board.fouled and (routes[0].side in board.fouled or routes[-1].side in board.fouled):
        return None
    if working.call == 0 and board.full and not working.checked and (may_walk or abs(mind.me.x) <= PLATFORM):
        return do("check", number, rule="DR-52.3")
    finished: Step | int | None = mind.now
    if "assistant" not in staff or failed or not _is_vouched_for(mind, own):
        if "assistant" in staff and not failed and not mind.is_time(max(s.time for s in own) + ASSISTANT_TAKES):
            if not all(setting.delegated for setting in own):
                return do("delegate", "assistant", number, why="delegate-assistant", rule="DR-48.1")
            if any(setting.vouched is None for setting in own):
                return None
        finished = inspect(mind, number, routes, failed, may_walk)
    if not isinstance(finished, int):
        return finished
    # After a failure the route is inspected afresh, and so announced afresh.
    since = board.faulty[routes[0].signal or ""] if failed else NEVER
    for setting in own if len(staff) > 1 else ():
        if setting.announced is None or setting.announced < since:
            return do("announce", number, rule="DR-48.13")
    return _let_in(mind, movement, by_hand, may_walk) if routes[0].entry else _send(mind, movement, failed)


def _stands_by(mind: Mind, movement: Movement) -> bool:
    """Having walked out to a train at the home signal, he has his say, even if his inspection has lapsed meanwhile."""
    working = movement.working
    waits = working.at_signal is not None and not working.entered
    return waits and mind.me.x == mind.place.spots[mast_for(mind.place, movement.call, working)]


def _is_to_go_wrong(mind: Mind, movement: Movement) -> bool:
    if not movement.call.goes_to or movement.working.sent is not None:
        return movement.working.wrong_out
    slot = slot_of(mind.office.books[movement.call.goes_to], movement.working.train, outbound=True)
    return slot is not None and slot.wrong


def _is_vouched_for(mind: Mind, settings: list[Setting]) -> bool:
    """By the assistant, lately, and with nothing worked on since."""
    for setting in settings:
        route = mind.place.routes[setting.route]
        things = (*route.needs, f"track {route.track}", "siding", "crane", "shunting-signal")
        oldest = max(
            mind.now - mind.network.limits.inspection + MARGIN,
            *(mind.board.disturbed.get(t, NEVER) for t in things),
        )
        if setting.vouched is None or setting.vouched < oldest:
            return False
    return True


def _is_safe_to_enter(mind: Mind, movement: Movement) -> bool:
    """What others, or other routines, must have seen to first."""
    working, routes, board = movement.working, movement.routes, mind.board
    passes = not (movement.call.stops or movement.held)
    out = way_out(mind.place, movement.call, working).signal if movement.call.goes_to else None
    return (
        all(road.is_shut(mind, route) for route in routes[: 1 + passes])
        and lamps.are_lit(mind)
        and (board.barred or not platform.crosses_the_public(mind, routes[0].track))
        and (not board.fouled or working.whistled is not None)
        and not any(board.fouled.values())
        and (out not in board.hanging or mind.is_time(board.protected.get(out or "", mind.now + 60)))
    )


def _is_safe_to_leave(mind: Mind, movement: Movement) -> bool:
    working, route, board = movement.working, movement.routes[0], mind.board
    return (
        road.is_shut(mind, route)
        and lamps.are_lit(mind)
        and (board.barred or not platform.crosses_the_public(mind, route.track))
        and not (
            working.move or owed_on_leaving(mind, working, movement.call) or platform.must_be_called(mind, working)
        )
        and (route.signal not in board.hanging or mind.is_time(board.protected.get(route.signal or "", mind.now + 60)))
    )


def _post_a_guard(mind: Mind, working: Working, route: Route) -> Step | None:
    board, place = mind.board, mind.place
    if "signalman" not in place.staff or working.coming is None:
        return None
    frame_work = not _levers_are_over(mind, [setting.route for setting in board.settings.values()])
    signalled = board.permits or any(permit.train != working.train for permit in board.cleared.values())
    if "signalman" not in board.sent and not frame_work and not signalled:
        return do("send", "signalman", mast_for(place, mind.call(working), working), why="send-guard", rule="DR-47.13b")
    return write_for_the_guard(working)


def recall_guard(mind: Mind, todo: list[Movement]) -> Step | None:
    for role, spot in mind.board.sent.items():
        guarded = [
            m.routes for m in todo if m.routes and m.routes[0].entry and mast_for(mind.place, m.call, m.working) == spot
        ]
        wanted = any(
            (routes[0].wrong or routes[0].signal in mind.board.faulty)
            and _levers_are_over(mind, [r.name for r in routes])
            for routes in guarded
        )
        if role.startswith("pointsman") and any(s.reported is None for s in mind.board.settings.values()):
            wanted = False  # his points come first
        # Behind a train that he has waved in, he comes back by himself.
        passing = any(is_entering(w) and (w.by_hand or not w.entered) for w in mind.workings)
        if spot != "post" and not wanted and not passing:
            return do("send", role, "post", why="send-back")
    return None


def _levers_are_over(mind: Mind, routes: list[str]) -> bool:
    levers = mind.levers
    return mind.place.frame == "none" or all(name in levers and not levers[name].used for name in routes)


def _has_had_his_say(mind: Mind, since: int) -> bool:
    """A signalman who puts a signal back may have seen what the dispatcher has not.

    He has until the train has stopped, or has run past.
    """
    over = any(w.held_up or w.overran or (w.at_signal or NEVER) >= since for w in mind.workings)
    return mind.is_time(since + (A_WORD if over else PATIENCE))


def give_signal(mind: Mind, route: Route, why: str) -> Step | None:
    """Clear it, or give the signalman leave to."""
    place, signal = mind.place, route.signal or ""
    if (
        signal in mind.board.permits
        or signal in mind.board.cleared
        or mind.board.sent.get("signalman", "post") != "post"
    ):
        return None
    if not frame.can_clear(mind, route):
        return None
    if signal in mind.board.put_back and not _has_had_his_say(mind, mind.board.put_back[signal]):
        return None
    if place.signal_worker == "dispatcher" and place.release == "word":
        return do("clear", signal, why=f"clear-{why}", rule="DR-53.13")
    return do("release", route.name, why=f"release-{why}", rule="DR-48.11")


def _is_held_back(mind: Mind, working: Working, call: Call) -> bool:
    """Whether the train before it is still to be reported in, so that this one cannot have come into the block."""
    book = mind.office.books[call.came_from or ""]
    if book.fields and any(number != working.train for number in book.fields.coming):
        return True
    for other in mind.workings:
        if other.tail_queried and other.tail != "whole" and mind.call(other).came_from == call.came_from:
            return True
    return False


def _let_in(mind: Mind, movement: Movement, failed: bool, may_walk: bool) -> Step | None:
    working, call, route, number = movement.working, movement.call, movement.routes[0], movement.working.train
    signal = route.signal or ""
    if working.coming is None or (working.whistled is None and _is_held_back(mind, working, call)):
        return None
    owed = owed_on_entering(mind, working, call)
    still = (
        others_are_still(mind, number, movement.routes)
        and not owed
        and (not mind.board.eventful or _is_safe_to_enter(mind, movement))
    )
    if still and route.track in mind.board.wagons and "46b" not in working.hand:
        return (
            do("show", "46b", number, why="show-46b-short", rule="DR-48.5b")
            if abs(mind.me.x) <= PLATFORM or may_walk
            else None
        )
    if failed and "signalman" not in mind.place.staff:
        if working.whistled is None and mind.is_time(working.expected + OVERDUE):
            return None  # it may be held for word that only he can send
        return (guard_mast(mind, working, still, written=False) or STAY) if may_walk else None
    if working.driver_track != working.track and not failed:
        wait = working.at_signal is None or not may_walk
        return None if wait else do("tell", number, "track", why="tell-track", rule="DR-45.6")
    if owed and not failed and working.at_signal is not None and may_walk and all(s in working.written for s in owed):
        return do("hand", number, why="hand-at-signal", rule="DR-51.6")
    if not still:
        return None
    if working.overran and (mind.board.full or signal in mind.board.faulty or route.wrong):
        return (
            do("show", "51", number, why="show-51-overrun", rule="DR-53.23") if working.at_signal is not None else None
        )
    if failed:
        if abs(mind.me.x) > PLATFORM:
            return do("go", "platform", why="go-post")
        guarded = (
            mind.board.sent.get("signalman") == mast_for(mind.place, call, working) and working.whistled is not None
        )
        told = working.driver_track == working.track
        return (
            do("release", route.name, why="release-by-hand", rule="DR-47.9a")
            if guarded and told and signal not in mind.board.permits
            else None
        )
    first_of_crossing = (len(movement.routes) == 1 and call.goes_to is not None) or bool(working.crossing)
    if working.whistled is None and (
        first_of_crossing or not call.stops or not mind.is_time(working.expected - SIGNAL_AHEAD)
    ):
        return None
    step = _signal_in(mind, movement)
    walks_in = step and (
        step.command.verb == "clear" or (step.command.verb == "release" and mind.place.release != "word")
    )
    return step if walks_in or abs(mind.me.x) <= PLATFORM else do("go", "platform", why="go-post")


def _signal_in(mind: Mind, movement: Movement) -> Step | None:
    working, call, route, number = movement.working, movement.call, movement.routes[0], movement.working.train
    if movement.held and not call.request:
        if not working.ready_to_stop and "stop" not in working.told:
            return None
        exit_signal = way_out(mind.place, call, working).signal
        if (
            not exit_signal or exit_signal in mind.board.cleared or exit_signal in mind.board.hanging
        ) and "46b" not in working.hand:
            return do("show", "46b", number, why="show-46b", rule="DR-53.17e")
    elif not call.stops and not movement.held and "46b" not in working.hand:
        if not mind.is_time(mind.trains[number].earliest(working.call)):
            return None
        out = movement.routes[1]
        if out.signal and out.signal not in mind.board.cleared:
            return give_signal(mind, out, "out-first")
    return give_signal(mind, route, "in")


def _send(mind: Mind, movement: Movement, failed: bool) -> Step | None:
    working, route, number = movement.working, movement.routes[0], movement.working.train
    if (
        has_orders(mind, number)
        or not working.ready
        or is_obstructed(mind, route)
        or not others_are_still(mind, number, movement.routes)
        or (mind.board.eventful and not _is_safe_to_leave(mind, movement))
    ):
        return None
    if not mind.is_time(movement.call.dep - (15 if route.signal else 0)):
        return None
    if failed and "exit" not in working.told and mind.place.legs[route.leg].line_block:
        return do("write", "J", number, "signal", why="write-signal", rule="DR-47.13a")
    if failed and "exit" not in working.told:
        return do("tell", number, "signal", why="tell-signal", rule="DR-47.13a")
    if route.signal and not failed and route.signal not in mind.board.cleared:
        return give_signal(mind, route, "out")
    return do("depart", number, rule="DR-53.1") if mind.is_time(movement.call.dep) else None
