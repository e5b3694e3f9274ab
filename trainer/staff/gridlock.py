"""Getting out of a jam that keeping to the order of trains would never have led to."""

from __future__ import annotations

from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import next_out
from trainer.world.state import Working

SURE, LIKELY = 60, 3600  # s of waiting, when every train inside waits for the one outside and when only some do


def _waits_for(mind: Mind, inside: Working, outside: Working) -> bool:
    if (leg := mind.call(inside).goes_to) is None:
        return False
    book = mind.office.books[leg]
    slot = next_out(book)
    return (book.shared and leg == mind.call(outside).came_from) or (slot is not None and slot.train == outside.train)


def make_room(mind: Mind) -> Step | None:
    """Every track is taken. After a mistake, those in them may wait for a train that stands outside, or is put away."""
    board = mind.board
    inside = [board.workings[number] for number in board.occupied.values()]
    for away in mind.workings:
        if not away.stopped or away.on:
            continue
        leg = mind.call(away).goes_to or ""
        slot = next_out(mind.office.books[leg])
        behind = [w.train for w in inside if w.stopped and w.sent is None and mind.call(w).goes_to == leg]
        if behind and slot and slot.train == away.train:
            return do("stow", behind[0])
    for waiting in board.workings.values():
        if waiting.at_signal is None or waiting.entered:
            continue
        blocked = [
            w for w in inside if w.stopped and w.sent is None and w.departed is None and _waits_for(mind, w, waiting)
        ]
        if blocked and mind.is_time(waiting.at_signal + (SURE if len(blocked) == len(inside) else LIKELY)):
            return do("stow", min(blocked, key=lambda w: w.on != waiting.planned).train)
    return None
