"""The tågexpeditör. What a moving train needs comes first, then the wires, then the next movement."""

from __future__ import annotations

from trainer.line.model import PLATFORM, Route
from trainer.staff import frame, orders, points, reporting
from trainer.staff.guarding import guard_mast, send_on_halted_trains, write_for_the_guard
from trainer.staff.inspection import inspect
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import SIGNAL_AHEAD, Movement, movements, must_hold, way_round_blockage
from trainer.staff.traffic import has_exit_signal, has_orders, is_entering, obstacles, others_are_still, train_at_hand
from trainer.world.state import NEVER, Working
from trainer.world.workings import awaited


def decide(mind: Mind) -> Step | None:
    alone = mind.place.signal_worker == "dispatcher"
    office = mind.office
    return (
        (frame.restore_signals(mind) if alone else None)
        or _signal_to_drivers(mind)
        or (_finish_here(mind) if abs(mind.me.x) > PLATFORM else None)
        or send_on_halted_trains(mind)
        or reporting.watch_for_tails(mind)
        or reporting.report_trains(mind)
        or reporting.ask_for_sections(mind)
        or reporting.answer(mind)
        or (orders.give_orders(mind) if office.orders else None)
        or orders.request_orders(mind)
        or (_take_back_early_signal(mind) if alone else None)
        or _signal_again(mind)
        or _free_routes(mind)
        or (_work_the_frame(mind) if alone else None)
        or (reporting.sign_register(mind) if office.unsigned else None)
        or (_clear_the_way(mind) if mind.board.hindrances else None)
        or points.return_key(mind)
        or _prepare_movements(mind)
    )


def _finish_here(mind: Mind) -> Step | None:
    """Having walked out to some points, he does what he came for before anything calls him back."""
    steps = [*(_prepare(mind, movement, may_walk=True) for movement in movements(mind)), points.put_points_back(mind)]
    for step in steps:
        thing = (
            step.command.args[0] if step and step.command.verb in ("look", "mend", "throw", "lock", "unlock") else ""
        )
        if thing in mind.place.points and abs(mind.place.spots[thing] - mind.me.x) <= PLATFORM:
            return step
    return None


def _signal_to_drivers(mind: Mind) -> Step | None:
    for working in mind.board.workings.values():
        if working.whistled is None or working.arrived is not None:
            continue
        number, call, hand = working.train, mind.view.call(working), working.hand
        if working.asks_crossing and call.goes_to:
            if awaited(mind.office.books[call.goes_to], number):
                return do("show", "46a", number, why="answer-44-stop", rule="DR-53.6")
            return do("show", "48", number, why="answer-44", rule="DR-53.6")
        if not is_entering(working) or (working.by_hand and abs(mind.me.x) > PLATFORM):
            continue
        if call.stops:
            if "46c" not in hand:
                return do("stop", number, rule="DR-53.14")
        elif working.by_hand or "46b" in hand or must_hold(mind, working, call) or not _way_out_is_set(mind, working):
            if "46a" not in hand:
                return do("stop", number, why="stop-through", rule="DR-53.17e")
        elif working.sent is None and "46a" not in hand and (working.entered or _home_is_clear(mind, working)):
            if mind.place.name in mind.view.network.stopping_places:
                return do("depart", number, why="depart-through", rule="DR-53.1")
            return do("show", "50", number, why="show-50", rule="DR-53.1")
    return None


def _home_is_clear(mind: Mind, working: Working) -> bool:
    return mind.place.legs[mind.view.call(working).came_from or ""].home in mind.board.cleared


def _way_out_is_set(mind: Mind, working: Working) -> bool:
    call = mind.view.call(working)
    leg = mind.place.legs[call.goes_to or ""]
    setting = mind.board.settings.get(leg.side)
    return (
        setting is not None
        and setting.train == working.train
        and (not leg.exit or has_exit_signal(mind, working, call))
    )


def _signal_again(mind: Mind) -> Step | None:
    """The exit signal was put back in front of a train that had moved off."""
    for working in mind.board.workings.values():
        if working.held_up == "at-signal" and working.left is None:
            leg = mind.view.call(working).goes_to or ""
            if mind.office.books[leg].obstructed is None:
                return _signal(mind, mind.place.exits[leg, working.on], "out")
    return None


def _free_routes(mind: Mind) -> Step | None:
    for name, lever in mind.view.levers.items():
        if lever.held and frame.is_done_with(mind, name):
            return do("free", name, rule="DR-47.5")
    for signal, permit in mind.board.permits.items():
        route, working = mind.place.routes[permit.route], mind.board.workings.get(permit.train)
        if signal in mind.board.cleared or (working and working.by_hand):
            continue
        if working is None or permit.queried or obstacles(mind, route) or (route.entry and working.admitted is None):
            return do("free", permit.route, why="free-permit", rule="DR-53.11c")
    return None


def _work_the_frame(mind: Mind) -> Step | None:
    if abs(mind.me.x) > PLATFORM:
        return None
    for signal, permit in mind.board.permits.items():
        if signal not in mind.board.faulty and frame.can_clear(mind, mind.place.routes[permit.route]):
            return do("clear", signal, rule="DR-47.2")
    return frame.put_levers_back(mind) or frame.lock_routes(mind)


def _clear_the_way(mind: Mind) -> Step | None:
    for signal, permit in mind.board.cleared.items():
        if frame.due_back(mind, signal, permit) == "restore-danger":
            return (
                do("restore", signal, why="restore-danger", rule="DR-47.12a")
                if mind.is_time(max(mind.board.hindrances.values()) + 45)
                else None
            )
    if thing := next((thing for thing in mind.board.hindrances if thing not in mind.board.blocked), None):
        return do("mend", thing, rule="DR-53.11c")
    if change := way_round_blockage(mind):
        return do("track", *change, why="track-blocked", rule="DR-45.5")
    return None


def _take_back_early_signal(mind: Mind) -> Step | None:
    """A home signal that is clear for a train still far off must not keep out one that is here (§ 47 pt 12)."""
    workings = mind.board.workings
    for signal, permit in mind.board.cleared.items():
        working = workings.get(permit.train)
        if working is None or working.whistled is not None or mind.place.signals[signal].kind == "exit":
            continue
        kept_out = any(w.whistled is not None and w.admitted is None and not w.entered for w in workings.values())
        if kept_out and working.expected > mind.now + SIGNAL_AHEAD:
            return do("restore", signal, why="restore-early", rule="DR-47.12b")
    return None


def _prepare_movements(mind: Mind) -> Step | None:
    may_walk, todo = not train_at_hand(mind), movements(mind)
    if mind.board.sent and (recall := _recall(mind, todo)):
        return recall
    stay = False
    for movement in todo:
        step = _prepare(mind, movement, may_walk)
        if step is STAY:
            stay, may_walk = True, False
        elif step:
            return step
    if stay:
        return None
    return (
        points.put_points_back(mind, far_too=may_walk and not todo)
        or mind.back_to_post()
        or _chase_colleagues(mind)
        or reporting.chase_reports(mind)
    )


# He is where this train needs him, and must not wander off to another.
STAY = do("halt")


def _prepare(mind: Mind, movement: Movement, may_walk: bool) -> Step | None:
    working, routes, number = movement.working, movement.routes, movement.working.train
    if movement.other_track or (working.planned != working.track and not working.entered):
        return do("track", number, movement.other_track or working.planned, rule="DR-45.5")
    settings = mind.board.settings
    unset = [r for r in routes if not ((s := settings.get(r.side)) and s.train == number and s.route == r.name)]
    if unset:
        part = "both" if len(routes) == 2 else "in" if routes[0].entry else "out"
        return do("route", number, part, why=f"route-{part}", rule="DR-48.5a")
    failed = routes[0].signal in mind.board.faulty
    if failed and routes[0].entry and (step := _post_a_guard(mind, working, routes[0])):
        return step
    finished = inspect(mind, number, routes, failed, may_walk)
    if not isinstance(finished, int):
        return finished
    # After a failure the route is inspected afresh, and so announced afresh.
    since = mind.board.faulty.get(routes[0].signal or "", NEVER)
    announced = [settings[route.side].announced for route in routes]
    if len(mind.place.staff) > 1 and any(time is None or time < since for time in announced):
        return do("announce", number, rule="DR-48.13")
    return _let_in(mind, movement, failed, may_walk) if routes[0].entry else _send(mind, movement, failed)


def _post_a_guard(mind: Mind, working: Working, route: Route) -> Step | None:
    board, place = mind.board, mind.place
    if "signalman" not in place.staff or working.coming is None:
        return None
    frame_work = not _levers_are_over(mind, [setting.route for setting in board.settings.values()])
    signalled = board.permits or any(permit.train != working.train for permit in board.cleared.values())
    if "signalman" not in board.sent and not frame_work and not signalled:
        return do("send", "signalman", route.signal or "", why="send-guard", rule="DR-47.13b")
    return write_for_the_guard(working)


def _recall(mind: Mind, todo: list[Movement]) -> Step | None:
    for role, spot in mind.board.sent.items():
        wanted = any(
            m.routes and m.routes[0].signal == spot and _levers_are_over(mind, [r.name for r in m.routes]) for m in todo
        )
        passing = any(is_entering(w) and not w.entered for w in mind.board.workings.values())
        if spot != "post" and not wanted and not passing:
            return do("send", role, "post", why="send-back")
    return None


def _levers_are_over(mind: Mind, routes: list[str]) -> bool:
    levers = mind.view.levers
    return mind.place.frame == "none" or all(name in levers and not levers[name].used for name in routes)


def _signal(mind: Mind, route: Route, why: str) -> Step | None:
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
    if place.signal_worker == "dispatcher" and place.release == "word":
        return do("clear", signal, why=f"clear-{why}", rule="DR-53.13")
    return do("release", route.name, why=f"release-{why}", rule="DR-48.11")


def _let_in(mind: Mind, movement: Movement, failed: bool, may_walk: bool) -> Step | None:
    working, call, route, number = movement.working, movement.call, movement.routes[0], movement.working.train
    signal = route.signal or ""
    if working.coming is None:
        return None
    still = others_are_still(mind, number, None)
    if failed and "signalman" not in mind.place.staff:
        return (guard_mast(mind, signal, working, still, written=False) or STAY) if may_walk else None
    if working.driver_track != working.track and not failed:
        wait = working.at_signal is None or not may_walk
        return None if wait else do("tell", number, "track", why="tell-track", rule="DR-45.6")
    if not still:
        return None
    if failed:
        if abs(mind.me.x) > PLATFORM:
            return do("go", "platform", why="go-post")
        guarded = mind.board.sent.get("signalman") == signal and working.whistled is not None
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
    if abs(mind.me.x) > PLATFORM:
        return do("go", "platform", why="go-post")
    if movement.held:
        if not working.ready_to_stop and "stop" not in working.told:
            return None
        exit_signal = mind.place.legs[call.goes_to or ""].exit
        if (not exit_signal or exit_signal in mind.board.cleared) and "46b" not in working.hand:
            return do("show", "46b", number, why="show-46b", rule="DR-53.17e")
    elif not call.stops and "46b" not in working.hand:
        if not mind.is_time(mind.trains[number].earliest(working.call)):
            return None
        out = movement.routes[1]
        if out.signal and out.signal not in mind.board.cleared:
            return _signal(mind, out, "out-first")
    return _signal(mind, route, "in")


def _send(mind: Mind, movement: Movement, failed: bool) -> Step | None:
    working, route, number = movement.working, movement.routes[0], movement.working.train
    if (
        has_orders(mind, number)
        or not working.ready
        or obstacles(mind, route)
        or not others_are_still(mind, number, route.side)
    ):
        return None
    if not mind.is_time(movement.call.dep - (15 if route.signal else 0)):
        return None
    if failed and "exit" not in working.told:
        return do("tell", number, "signal", why="tell-signal", rule="DR-47.13a")
    if route.signal and not failed and route.signal not in mind.board.cleared:
        return _signal(mind, route, "out")
    return do("depart", number, rule="DR-53.1") if mind.is_time(movement.call.dep) else None


def _chase_colleagues(mind: Mind) -> Step | None:
    for permit in mind.board.permits.values():
        if step := mind.remind(permit.train, "signal", permit.time):
            return step
    for signal, permit in mind.board.cleared.items():
        working = mind.board.workings.get(permit.train)
        since = working and (working.left if mind.place.signals[signal].kind == "exit" else working.arrived)
        if since and (step := mind.remind(permit.train, "restore", since)):
            return step
    return None
