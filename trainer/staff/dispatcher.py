"""The tågexpeditör. What a moving train needs comes first, then the wires, then the next movement."""

from __future__ import annotations

from trainer.line.model import PLATFORM, WALKING_PACE
from trainer.staff import frame, further, orders, platform, points, reporting, road
from trainer.staff.drivers import signal_to_drivers
from trainer.staff.gridlock import make_room
from trainer.staff.guarding import send_on_halted_trains
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import SIGNAL_AHEAD, movements, way_round_blockage
from trainer.staff.sending import STAY, give_signal, prepare, recall_guard
from trainer.staff.traffic import is_held, is_obstructed, train_at_hand
from trainer.world.state import NEVER, Permit
from trainer.world.workings import way_in

IDLE = 900  # s after which leave that nobody has used, or a signal that no train has, is taken back


def decide(mind: Mind) -> Step | None:
    alone, office, board = mind.alone, mind.office, mind.board
    eventful, trains = board.eventful, board.workings
    return (
        (_restore_signals(mind) if alone and board.cleared else None)
        or (further.at_once(mind) if eventful else None)
        or (_withdraw_for_danger(mind) if board.hindrances else None)
        or (signal_to_drivers(mind) if trains else None)
        or (platform.check_the_signalman(mind) if mind.place.release == "word" and board.full and not alone else None)
        or (_finish_here(mind) if abs(mind.me.x) > PLATFORM else None)
        or (send_on_halted_trains(mind) or reporting.watch_for_tails(mind) if trains else None)
        or (further.at_the_instruments(mind) if eventful else None)
        or (reporting.report_trains(mind) or reporting.ask_for_sections(mind) if trains else None)
        or reporting.answer(mind)
        or (orders.give_orders(mind) if office.orders else None)
        or orders.request_orders(mind)
        or (further.about_the_station(mind) if eventful else None)
        or (_take_back_early_signal(mind) if alone else None)
        or (_take_back_idle_signal(mind) if board.cleared else None)
        or (do("send", board.missing[0], "post", why="send-absent", rule="DR-48.4i") if board.missing else None)
        or (_signal_again(mind) if trains else None)
        or (_free_routes(mind) if mind.levers or board.permits else None)
        or (_work_the_frame(mind) if alone else None)
        or (reporting.sign_register(mind) if office.unsigned else None)
        or (_clear_the_way(mind) if board.hindrances else None)
        or (points.return_key(mind) if board.key != "frame" else None)
        or (further.on_foot(mind) if eventful else None)
        or _prepare_movements(mind)
        or (make_room(mind) if board.occupied and len(board.occupied) >= len(mind.place.tracks) else None)
    )


def _restore_signals(mind: Mind) -> Step | None:
    """A through train must have its signal before the platform, and the mast behind it can wait for that."""
    step = frame.restore_signals(mind)
    if step and step.why == "restore" and (urgent := signal_to_drivers(mind)) and urgent.command.verb == "depart":
        return urgent
    return step


def _finish_here(mind: Mind) -> Step | None:
    """Having walked out to some points, he does what he came for before anything calls him back."""
    if any(role != "signalman" and spot != "post" for role, spot in mind.board.sent.items()):
        return None  # no look will find the points guarded until their man has been called back
    steps = [*(prepare(mind, movement, may_walk=True) for movement in movements(mind)), points.put_points_back(mind)]
    for step in steps:
        thing = (
            step.command.args[0] if step and step.command.verb in ("look", "mend", "throw", "lock", "unlock") else ""
        )
        if thing in mind.place.points and abs(mind.place.spots[thing] - mind.me.x) <= PLATFORM:
            return step
    return None


def _signal_again(mind: Mind) -> Step | None:
    """The signal was put back in front of a train that had moved off, or that was too near to stop outside."""
    for working in mind.workings:
        if working.overran and working.entered and not mind.board.full:
            route = way_in(mind.place, mind.call(working), working)
            unexplained = route.signal in mind.board.put_back and working.arrived is None
            if unexplained and not is_obstructed(mind, route) and (step := give_signal(mind, route, "in")):
                return step
        if working.held_up == "at-signal" and working.left is None:
            leg = mind.call(working).goes_to or ""
            fields = mind.office.books[leg].fields
            locked = fields and (fields.spent is not None or fields.blocked is not None)
            if mind.office.books[leg].obstructed is None and not locked:
                return give_signal(mind, mind.place.exits[leg, working.on], "out")
    return None


def _is_acted_on(mind: Mind, signal: str, permit: Permit) -> bool:
    working = mind.board.workings.get(permit.train)
    waved_in = working and working.by_hand and working.arrived is None and mind.place.routes[permit.route].entry
    return signal in mind.board.cleared or bool(waved_in)


def _withdraw_for_danger(mind: Mind) -> Step | None:
    for signal, permit in mind.board.permits.items():
        if not _is_acted_on(mind, signal, permit) and is_obstructed(mind, mind.place.routes[permit.route]):
            return do("free", permit.route, why="free-danger", rule="DR-53.11c")
    return None


def _free_routes(mind: Mind) -> Step | None:
    for name, lever in mind.levers.items():
        if lever.held and frame.is_done_with(mind, name):
            return do("free", name, rule="DR-47.5")
    for signal, permit in mind.board.permits.items():
        route, working = mind.place.routes[permit.route], mind.board.workings.get(permit.train)
        if _is_acted_on(mind, signal, permit):
            continue
        if (
            working is None
            or permit.queried
            or is_obstructed(mind, route)
            or (route.entry and working.admitted is None)
        ):
            return do("free", permit.route, why="free-permit", rule="DR-53.11c")
        if mind.is_time(permit.time + IDLE):
            return do("free", permit.route, why="free-idle", rule="DR-48.3")
    return None


def _work_the_frame(mind: Mind) -> Step | None:
    if abs(mind.me.x) > PLATFORM:
        return None
    for signal, permit in mind.board.permits.items():
        route = mind.place.routes[permit.route]
        if (
            signal not in mind.board.faulty
            and not route.wrong
            and frame.can_clear(mind, route)
            and road.is_shut(mind, route)
        ):
            return do("clear", signal, rule="DR-47.2")
    return frame.put_levers_back(mind) or frame.lock_routes(mind)


def _clear_the_way(mind: Mind) -> Step | None:
    for signal, permit in frame.homes_first(mind):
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


def _take_back_idle_signal(mind: Mind) -> Step | None:
    """A signal that has long been clear for a train that is not moving holds its end of the station."""
    by_order = "signalman" in mind.place.staff and "signalman" not in mind.board.sent
    for signal, permit in mind.board.cleared.items():
        if (working := mind.board.workings.get(permit.train)) is None or (permit.recalled and by_order):
            continue
        if mind.place.signals[signal].kind == "exit":
            unwanted = working.departed is None and is_held(working)
        else:
            unwanted = working.coming is None
        if unwanted and mind.is_time(permit.time + IDLE):
            return do("recall" if by_order else "restore", signal, why="restore-idle", rule="DR-47.12b")
    return None


def _prepare_movements(mind: Mind) -> Step | None:
    may_walk, todo = (not train_at_hand(mind), movements(mind)) if mind.workings else (True, [])
    if mind.board.sent and (recall := recall_guard(mind, todo)):
        return recall
    stay = False
    for movement in todo:
        step = prepare(mind, movement, may_walk)
        if step is STAY:
            stay, may_walk = True, False
        elif step:
            return step
    if stay:
        return None
    return (
        (points.put_points_back(mind, far_too=may_walk and not todo) if mind.own_points else None)
        or mind.back_to_post()
        or (_chase_colleagues(mind) if mind.board.permits or mind.board.cleared else None)
        or reporting.chase_reports(mind)
    )


def _could_obey_from(mind: Mind, permit: Permit) -> int | None:
    """A man who is sent to signal by hand must first get there, and may have to stop the train for its orders."""
    working, spot = mind.board.workings.get(permit.train), mind.board.sent.get("signalman", "post")
    if working and working.by_hand:
        return None
    if working is None or spot == "post":
        return permit.time
    walk = abs(mind.place.spots[spot] - mind.place.posts["signalman"]) / WALKING_PACE
    there = max(permit.time, mind.me.reminded.get("signalman", NEVER) + int(walk))
    if all(subject in working.told for subject in ("signal", *working.written)):
        return there
    return None if working.at_signal is None else max(there, working.at_signal)


def _chase_colleagues(mind: Mind) -> Step | None:
    for permit in mind.board.permits.values():
        since = _could_obey_from(mind, permit)
        if since is not None and (step := mind.remind(permit.train, "signal", since)):
            return step
    for signal, permit in mind.board.cleared.items():
        working = mind.board.workings.get(permit.train)
        passed = working and (working.left if mind.place.signals[signal].kind == "exit" else working.arrived)
        if passed and (step := mind.remind(permit.train, "restore", passed)):
            return step
    return None
