"""What is new to a seat since it was last looked at, as strokes of its bells."""

from __future__ import annotations

from collections import Counter
from itertools import takewhile

from trainer.game.log import Line
from trainer.text import word
from trainer.world.view import View


class Bells:
    """What there is when it is made is the backlog, and rings nothing."""

    def __init__(self, view: View, log: list[Line]) -> None:
        self.log = log
        self._last, self._released = next(reversed(log), None), _released(view)

    def news(self) -> list[Line]:
        """The latest first."""
        new = list(takewhile(lambda line: line is not self._last, reversed(self.log)))
        self._last = new[0] if new else self._last
        return new

    def strokes(self, view: View, news: list[Line]) -> Counter[str]:
        strokes, released = Counter(line.channel for line in news if _rings(line)), _released(view)
        strokes["release"], self._released = len(released - self._released), released
        return +strokes


def _rings(line: Line) -> bool:
    """A message that is sent from here is headed by an arrow to whom it goes."""
    who = line.who.get("en", "")
    sent = "→" in who or who == word("en", "you")
    return line.channel == "alarm" or (line.channel in ("telegraph", "telephone") and not sent)


def _released(view: View) -> set[tuple[str, int]]:
    """The routes that the dispatcher has released to us, and the lines whose block is free."""
    if view.office is None:
        return {(permit.route, permit.time) for permit in view.board.permits.values()}
    return {(name, 0) for name, book in view.office.books.items() if book.fields and book.fields.blocked is None}
