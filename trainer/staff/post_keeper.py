"""The platsvakt of a block post, who lets one train at a time into the block ahead. A bridge signals trains alike."""

from __future__ import annotations

from trainer.staff import frame, further, lamps, lineside, orders, reporting
from trainer.staff.guarding import guard_mast, send_on_halted_trains, write_for_the_guard
from trainer.staff.inspection import MARGIN
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import SIGNAL_AHEAD
from trainer.world.state import NEVER, Working
from trainer.world.workings import next_in


def decide(mind: Mind) -> Step | None:
    if not mind.place.signalled:
        return lineside.decide(mind)
    eventful = mind.board.eventful
    return (
        frame.restore_signals(mind)
        or (further.at_once(mind) if eventful else None)
        or (None if mind.place.reports else wave_trains_on(mind))
        or reporting.watch_for_tails(mind)
        or (further.at_the_instruments(mind) if eventful else None)
        or reporting.report_trains(mind)
        or reporting.answer(mind)
        or orders.request_orders(mind)
        or (further.on_foot(mind) if eventful else None)
        or signal_trains(mind)
    )


def wave_trains_on(mind: Mind) -> Step | None:
    for working in mind.workings:
        signalled = working.admitted is not None and not (working.by_hand or working.overran)
        if signalled and working.whistled is not None and working.arrived is None and working.sent is None:
            return do("show", "50", working.train, why="show-50", rule="DR-53.1")
    return None


def signal_trains(mind: Mind) -> Step | None:
    passing = [w for w in mind.workings if w.left is None and (w.admitted is not None or w.entered)]
    kept = any(w.overran and _is_hindered(mind, w) for w in passing)
    if passing and not kept and (step := send_on_halted_trains(mind)):
        return step
    for overran in (w for w in passing if w.overran and w.entered and not _is_hindered(mind, w)):
        return do("show", "51", overran.train, why="show-51-overrun", rule="DR-53.23")
    for leg in mind.place.legs.values():
        if any(mind.office.books[leg.neighbour].shared or mind.call(w).came_from == leg.neighbour for w in passing):
            continue
        working = mind.board.workings.get(next_in(mind.network, mind.place, mind.board, mind.office, leg.neighbour))
        if working is None or working.coming is None or _is_hindered(mind, working):
            continue
        failed = leg.home in mind.board.faulty or working.wrong_in
        if not lamps.are_lit(mind):
            continue
        if working.whistled is None and not mind.is_time(working.expected - SIGNAL_AHEAD * (2 if failed else 1)):
            continue
        if step := _inspect(mind):
            return step
        if failed and "46a" in working.hand and working.at_signal is None:
            return do("show", "50", working.train, why="send-on", rule="DR-53.1")  # as far as the mast
        if failed:
            return write_for_the_guard(working) or guard_mast(mind, working, True, written=True)
        return do("clear", leg.home, why="clear-post", rule="DR-53.13")
    return mind.back_to_post()


def _is_hindered(mind: Mind, working: Working) -> bool:
    book = mind.office.books[mind.call(working).goes_to or ""]
    if not mind.place.reports or mind.board.reduced:
        return mind.board.bridge != "locked" or book.obstructed is not None
    locked_for = {book.fields.spent, book.fields.blocked} - {None} if book.fields else set()
    if not working.wrong_in and locked_for - ({working.train} if working.entered else set()):
        return True
    opposing = book.shared and any(entry.ut is not None and entry.in_ is None for entry in book.inbound.values())
    return (
        book.obstructed is not None
        or opposing
        or any(e.gone is not None and e.train != working.train for e in book.outbound.values())
    )


def _inspect(mind: Mind) -> Step | None:
    thing = "bridge" if mind.place.bridge else "line"
    seen = mind.me.seen.get(thing)
    oldest = max(mind.now - mind.network.limits.inspection + MARGIN, mind.board.disturbed.get(thing, NEVER))
    if seen is None or seen.time < oldest or seen.defect == "unlocked":
        return do("look", thing, why=f"look-{thing}", rule="DR-48.3")
    return do("mend", thing, rule="DR-48.3") if seen.defect else None
