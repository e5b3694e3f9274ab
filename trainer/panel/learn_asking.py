"""The questions that `learn` puts, which are answered by typing or by moving something."""

from __future__ import annotations

import textwrap
import time
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple, TypeVar

from trainer.line.names import fold
from trainer.panel.bench import BLINK, STROKE, Bench, Pin
from trainer.text import Text

T = TypeVar("T")
BLINKS = 5  # and then it rests, since it may be a bell
STOP = "q"
WIDTH = 79
SHORT_LIST = 10  # rows, before a list is put in columns


class Back(Exception):
    """The last answer is to be taken back."""


class Done(Exception):
    """There is no more of this part."""


class Stop(Exception):
    """There is no more for now."""


class Contact(NamedTuple):
    pin: Pin
    inverted: bool


class Asker:
    def __init__(self, bench: Bench, lang: str, tell: Callable[[str], None]) -> None:
        self.bench, self.lang, self.tell = bench, lang, tell
        self._rest: frozenset[Pin] = frozenset()

    def say(self, key: str, /, **values: object) -> None:
        lines = Text(f"bench.learn.{key}", values).say(self.lang).split("\n")
        self.tell("\n".join(textwrap.fill(n, WIDTH, subsequent_indent="  " * n.startswith(" ")) for n in lines))

    def await_nodes(self) -> None:
        while any(state != "up" for state in self.bench.states.values()):
            if isinstance(heard := self.bench.next(), str) and fold(heard) == STOP:
                raise Stop

    def take_as_rest(self) -> None:
        self.await_nodes()
        self._rest = self.bench.closed

    def typed(self, blinking: Pin | None = None) -> str:
        """Empty if the question is skipped."""
        left, strike_at = BLINKS, 0.0
        while not isinstance(heard := self.bench.next(STROKE / 5), str):
            if heard and heard.baseline:
                left = BLINKS
            if blinking and left and self.bench.is_up(blinking) and time.monotonic() >= strike_at:
                self.bench.strike(blinking)
                left, strike_at = left - 1, time.monotonic() + BLINK
        return _answer(heard)

    def contact(self, taken: Mapping[Pin, Text]) -> Contact | None:
        """That which is moved and put back. Those `taken` may move too, since iron locking can call for it."""
        astray, moved = self.bench.closed ^ self._rest, set[Pin]()
        while True:
            if (heard := self.bench.next()) is None:
                continue
            if isinstance(heard, str):
                if not _answer(heard):
                    return None
                self.say("move-or-skip")
                continue
            away = self.bench.closed ^ self._rest
            if heard.baseline:
                astray, moved = away, set()
                self.say("again")
                continue
            astray &= away
            for pin in sorted(heard.pins & away & taken.keys()):
                self.say("taken", name=taken[pin], **self.bench.number(pin))
            away = away.difference(astray, taken)
            if away and not moved:
                self.say("put-back")
            moved |= away
            if moved and not away:
                if contact := self._one_of(moved):
                    return contact
                self.say("several", bits=[self.bench.number(pin)["bit"] for pin in sorted(moved)])
                moved = set()

    def _one_of(self, moved: set[Pin]) -> Contact | None:
        """A changeover switch opens one contact and closes another, and then it is the second that counts."""
        closing, opening = list(moved - self._rest), list(moved & self._rest)
        if len(closing) > 1 or len(opening) > 1:
            return None
        return Contact(closing[0], False) if closing else Contact(opening[0], True)

    def list_choices(self, names: Sequence[str], numbers: Collection[int] | None = None) -> None:
        entries = [f"{n + 1:>4} {name}" for n, name in enumerate(names) if numbers is None or n in numbers]
        columns, widths = [entries], [0]
        for rows in range(min(len(entries) or 1, SHORT_LIST), len(entries) + 1):
            columns = [entries[start : start + rows] for start in range(0, len(entries), rows)]
            widths = [max(map(len, column)) for column in columns]
            if sum(widths) <= WIDTH:
                break
        self.tell(
            "\n".join("".join(map(str.ljust, row, widths)).rstrip() for row in zip_longest(*columns, fillvalue=""))
        )

    def choose(self, answer: str, choices: Sequence[tuple[str, T]], aliases: Sequence[str] = ()) -> T | None:
        """By number, by name, or by words that only one name has. Otherwise it says what there is to choose from."""
        names, wanted = [name for name, _ in choices], _words(answer)
        if answer.isdecimal():
            found = [n for n in range(len(names)) if str(n + 1) == answer]
        else:
            known = [(n, _words(name)) for each in (names, aliases) for n, name in enumerate(each)]
            found = sorted({n for n, words in known if words == wanted})
            found = found or sorted({n for n, words in known if set(wanted) <= set(words)})
        if len(found) == 1 and wanted:
            return choices[found[0]][1]
        if found:
            self.list_choices(names, found)
        self.say("which" if found else "no-such", answer=answer, most=len(names))
        return None


def _words(text: str) -> list[str]:
    return fold("".join(char if char.isalnum() else " " for char in text)).split()


def _answer(line: str) -> str:
    line = " ".join(line.split())
    if leaving := {"b": Back, "d": Done, STOP: Stop}.get(line.lower()):
        raise leaving
    return "" if line.lower() == "s" else line
