"""The line block, as every block place works it."""

from __future__ import annotations

from trainer.line.model import Leg
from trainer.staff.mind import Mind, Step, do
from trainer.world.state import Book, Fields
from trainer.world.workings import is_unprotected


def work_fields(mind: Mind) -> Step | None:
    for name, book in mind.office.books.items():
        if book.fields and not book.fields.failed:
            leg = mind.place.legs[name]
            if step := _behind(mind, leg, book, book.fields) or _ahead(mind, leg, book, book.fields):
                return step
    return None


def _behind(mind: Mind, leg: Leg, book: Book, fields: Fields) -> Step | None:
    for number in fields.coming:
        working = mind.board.workings.get(number)
        whole = working is None or working.tail in ("seen", "whole")
        if (
            number in fields.contact
            and whole
            and not mind.board.signals[leg.home]
            and not is_unprotected(mind.board, leg.home, mind.now)
        ):
            return do("unblock", number, rule="DR-40.1b")
    if fields.asked and not _train_in_block(mind, leg, book):
        return do("empty", leg.block_place, why="empty-answer", rule="DR-40.5")
    return None


def _train_in_block(mind: Mind, leg: Leg, book: Book) -> bool:
    assert book.fields
    return any(number in book.inbound and book.inbound[number].ut is not None for number in book.fields.coming)


def _ahead(mind: Mind, leg: Leg, book: Book, fields: Fields) -> Step | None:
    if fields.spent is None and fields.blocked is None:
        return None
    gone = [entry.train for entry in book.outbound.values() if entry.gone is not None and entry.in_ is None]
    gone = [number for number in gone if not ((w := mind.board.workings.get(number)) and w.held_up == "at-signal")]
    leaving = mind.board.workings.get(fields.spent or "")
    if mind.place.tracks and leaving and leaving.departed is not None and leaving.left is None and not leaving.held_up:
        return None  # it is still to be seen on which side of the signal it ends up
    if fields.spent in gone:
        return do("block", fields.spent or "", rule="DR-40.1a")
    if gone or fields.asked:
        return None
    if leg.block_place in fields.empty:
        return do("reset", leg.block_place, rule="DR-40.5")
    return None if fields.empty else do("empty", leg.block_place, why="empty-ask", rule="DR-40.5")
