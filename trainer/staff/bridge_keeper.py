"""The brovakt: signals trains over the bridge, and opens it for vessels in the gaps between them."""

from __future__ import annotations

from trainer.staff import frame, further, orders, reporting
from trainer.staff.mind import Mind, Step, do
from trainer.staff.post_keeper import signal_trains, wave_trains_on
from trainer.world.state import NEVER

GAP_WANTED = 720  # s before the next train is due into the section
ASK_AGAIN, UNANSWERED = 100, 420


def decide(mind: Mind) -> Step | None:
    return (
        frame.restore_signals(mind)
        or (further.at_once(mind) if mind.board.eventful else None)
        or wave_trains_on(mind)
        or reporting.watch_for_tails(mind)
        or (further.at_the_instruments(mind) if mind.board.eventful else None)
        or reporting.report_trains(mind)
        or orders.request_orders(mind)
        or _work_the_bridge(mind)
        or (further.on_foot(mind) if mind.board.eventful and mind.board.bridge == "locked" else None)
        or (signal_trains(mind) if mind.board.bridge == "locked" else None)
    )


def _work_the_bridge(mind: Mind) -> Step | None:
    board, office = mind.board, mind.office
    answers = [leave for book in office.books.values() for leave in book.leave.values()]
    trains = any(w.coming is not None and w.left is None for w in board.workings.values())
    opening = bool(board.vessels) and answers == ["given", "given"] and not trains and not board.hanging
    match board.bridge:
        case "unlocked" if "bridge" in board.out_of_order:
            return None
        case "unlocked":
            return do("lower") if opening else do("lock", "bridge", why="lock-bridge", rule="HR-bridge.3")
        case "lowered":
            return do("open") if opening else do("raise")
        case "open":
            return do("wave") if board.vessels else None if board.vessel_passing is not None else do("close")
        case "opening" | "closing":
            return None
    if opening and not board.cleared:
        return do("unlock", "bridge", why="unlock-bridge", rule="HR-bridge.1")
    if answers:
        asked = office.leave_asked or mind.now
        waiting = board.vessels and "asked" in answers and "refused" not in answers and not trains
        return None if waiting and not mind.is_time(asked + UNANSWERED) else _give_the_line_back(mind)
    if (
        board.vessels
        and not board.hanging
        and _is_gap(mind)
        and mind.is_time((office.leave_asked or NEVER) + ASK_AGAIN)
    ):
        return do("ask", rule="HR-bridge.4")
    return None


def _give_the_line_back(mind: Mind) -> Step:
    seen = mind.me.seen.get("bridge")
    if mind.office.bridge_moved:
        if seen is None or seen.time <= mind.board.bridge_since:
            return do("look", "bridge", why="look-rail-ends", rule="HR-bridge.3")
        if seen.defect:
            return do("mend", "bridge", rule="HR-bridge.3")
    return do("report", "bridge", why="report-bridge", rule="HR-bridge.3")


def _is_gap(mind: Mind) -> bool:
    return all(
        not book.inbound and not book.cut_off and (not book.order or book.order[0].dep >= mind.now + GAP_WANTED)
        for book in mind.books
    )
