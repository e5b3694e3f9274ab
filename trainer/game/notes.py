"""The commands that a tutor's note quotes, and when the note has had its day."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from trainer.line.names import UserError
from trainer.world.state import Command

# With the punctuation that clings to it, so that no row begins with a full stop.
QUOTED = re.compile(r"""\(?["“”]([^"“”]+)["”][).,:;]*""")
SETTLED, FORGOTTEN = 3, 120  # s with nothing to do
MOST_STEPS = 4  # that one note is taken to tell of, beyond those that it quotes


def quoted_commands(text: str, parse: Callable[[str], Command]) -> Iterator[tuple[re.Match[str], Command]]:
    for found in QUOTED.finditer(text):
        if found[1].endswith("?") or found[1][0].isdigit():  # a telegram, which is as likely to be someone else's
            continue
        try:
            yield found, parse(found[1])
        except UserError:
            continue


class Errand:
    """What the notes on show ask for, and how far the player has got with it."""

    def __init__(self, quoted: Iterable[Command] = ()) -> None:
        self._left = {(command.verb, command.args[:1]) for command in quoted}
        self._steps = 0

    def take(self, commands: Iterable[Command], was_due: bool) -> None:
        for command in commands:
            self._left.discard((command.verb, command.args[:1]))
        self._steps += was_due

    def is_over(self, lull: int, guided: bool) -> bool:
        """`lull` is how long there has been nothing to do. Only Guided has a next step to stand in for the note."""
        if self._left:
            return self._steps > 0 and lull >= FORGOTTEN
        return (self._steps > 0 and lull >= SETTLED) or (guided and self._steps >= MOST_STEPS)
