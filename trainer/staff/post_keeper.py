"""The platsvakt of a block post, who lets one train at a time into the block ahead. A bridge signals trains alike."""

from __future__ import annotations

from trainer.staff import frame, orders, reporting
from trainer.staff.guarding import guard_mast, send_on_halted_trains, write_for_the_guard
from trainer.staff.inspection import MARGIN
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import SIGNAL_AHEAD
from trainer.world.state import NEVER, Working
from trainer.world.workings import next_in


def decide(mind: Mind) -> Step | None:
    return (
        frame.restore_signals(mind)
        or reporting.watch_for_tails(mind)
        or reporting.report_trains(mind)
        or reporting.answer(mind)
        or orders.request_orders(mind)
        or signal_trains(mind)
    )


def signal_trains(mind: Mind) -> Step | None:
    if any(w.left is None and (w.admitted is not None or w.entered) for w in mind.board.workings.values()):
        return send_on_halted_trains(mind) or mind.back_to_post()
    for leg in mind.place.legs.values():
        working = mind.board.workings.get(
            next_in(mind.view.network, mind.place, mind.board, mind.office, leg.neighbour)
        )
        if working is None or working.coming is None or _is_hindered(mind, working):
            continue
        failed = leg.home in mind.board.faulty
        if working.whistled is None and not mind.is_time(working.expected - SIGNAL_AHEAD * (2 if failed else 1)):
            continue
        if step := _inspect(mind):
            return step
        if failed:
            return write_for_the_guard(working) or guard_mast(mind, leg.home, working, True, written=True)
        return do("clear", leg.home, why="clear-post", rule="DR-53.13")
    return mind.back_to_post()


def _is_hindered(mind: Mind, working: Working) -> bool:
    book = mind.office.books[mind.view.call(working).goes_to or ""]
    if mind.place.bridge:
        return mind.board.bridge != "locked" or book.obstructed is not None
    opposing = any(entry.ut is not None and entry.in_ is None for entry in book.inbound.values())
    return book.obstructed is not None or opposing or any(entry.gone is not None for entry in book.outbound.values())


def _inspect(mind: Mind) -> Step | None:
    thing = "bridge" if mind.place.bridge else "line"
    seen = mind.me.seen.get(thing)
    oldest = max(mind.now - mind.view.network.limits.inspection + MARGIN, mind.board.disturbed.get(thing, NEVER))
    if seen is None or seen.time < oldest or seen.defect == "unlocked":
        return do("look", thing, why=f"look-{thing}", rule="DR-48.3")
    return do("mend", thing, rule="DR-48.3") if seen.defect else None
