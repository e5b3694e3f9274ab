"""The signalvakt: sets and locks the ordered route, and clears a signal on an order that he has no cause to doubt."""

from __future__ import annotations

from trainer.staff import frame, lamps, points, road
from trainer.staff.guarding import guard_mast
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import is_obstructed
from trainer.world.workings import mast_for


def decide(mind: Mind) -> Step | None:
    me, board = mind.me, mind.board
    if me.astray:
        return mind.obey_summons()
    sent = me.role in board.sent
    if board.cleared and not sent and (step := frame.restore_signals(mind)):
        return step
    if (me.noticed or me.seen) and (step := report_what_is_wrong(mind)):
        return step
    if sent or me.declines:
        return mind.obey_summons() or guard_if_sent(mind)
    return (
        (see_to_the_rest(mind) if board.eventful else None)
        or (_clear_on_order(mind) if board.permits else None)
        or (frame.put_levers_back(mind) if mind.levers else None)
        or (points.set_routes(mind) or frame.lock_routes(mind) if board.settings else None)
        or points.put_points_back(mind)
        or (points.return_key(mind) if board.key != "frame" else None)
        or mind.back_to_post()
        or _mention_waiting_trains(mind)
    )


def see_to_the_rest(mind: Mind) -> Step | None:
    lacks = mind.me.lacks
    if "detonators" in lacks or (lacks and lamps.is_lighting_up(mind)):
        return do("fetch", rule="DR-47.8")
    return road.tend_station_road(mind)


def report_what_is_wrong(mind: Mind) -> Step | None:
    for thing in mind.me.noticed:
        return do("report", thing, why="report-fault", rule="DR-46.13a" if thing in mind.place.points else "DR-47.18")
    for thing, seen in mind.me.seen.items():
        if seen.defect and not seen.reported and thing != "staff":
            failed = seen.defect == "signal"
            return do(
                "report", thing, why="report-signal" if failed else "report", rule="DR-47.18" if failed else "DR-47.10b"
            )
    return None


def guard_if_sent(mind: Mind) -> Step | None:
    spot = mind.board.sent[mind.me.role]
    signal = mind.place.signals.get(spot.replace("outpost", "signal"))
    if signal is None:
        return None
    trains = [
        w
        for w in mind.workings
        if w.coming is not None
        and mind.call(w).came_from == signal.leg
        and (signal.name in mind.board.faulty or w.wrong_in)
        and mast_for(mind.place, mind.call(w), w) == spot
    ]
    if any(working.by_hand and working.entered and working.arrived is None for working in trains):
        return do("go", "post", why="go-post")
    working = min((w for w in trains if not w.entered), key=lambda w: (w.whistled is None, w.coming), default=None)
    if working is None or working.by_hand:
        return None
    permit = mind.board.permits.get(signal.name)
    return guard_mast(mind, working, permit is not None and permit.train == working.train, written=True)


def _clear_on_order(mind: Mind) -> Step | None:
    for signal, permit in mind.board.permits.items():
        working, route = mind.board.workings.get(permit.train), mind.place.routes[permit.route]
        if (
            working is None
            or permit.queried
            or route.wrong
            or signal in mind.board.faulty
            or signal in mind.board.cleared
        ):
            continue
        if route.track != (working.on or working.track):
            return do("query", permit.train, rule="DR-47.10a")
        if route.entry and mind.board.occupied.get(route.track, permit.train) != permit.train:
            return do("report", f"track {route.track}", why="report-occupied", rule="DR-47.10b")
        if not is_obstructed(mind, route) and frame.can_clear(mind, route) and road.is_shut(mind, route):
            return do("clear", signal, why="clear-on-order", rule="DR-47.9a")
    return None


def _mention_waiting_trains(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.at_signal is None or working.admitted is not None or working.entered:
            continue
        if step := mind.remind(working.train, "waiting", working.at_signal + 120):
            return step
    return None
