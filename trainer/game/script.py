"""Scripts: one command a line as typed in play. `at`, `wait` and `until` let time pass; `as` changes seat."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from msgspec import Struct

from trainer.game.patterns import Pattern, event_kind, parse_pattern
from trainer.line.document import MAX_BYTES
from trainer.line.fields import Problems, parse_duration, parse_time, plain
from trainer.line.model import Network
from trainer.line.names import UserError, find_seat, fold
from trainer.text import Text, clock
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import parse, spec_of, spell
from trainer.world.state import Command


class Line(Struct, frozen=True):
    seat: str
    command: Command | None = None
    at: int | None = None
    wait: int | None = None
    until: Pattern | None = None


def parse_for(network: Network, seat: str, text: str, lang: str = "en") -> Command:
    place, _, role = seat.rpartition("/")
    return parse(text, network, network.places[place], role, lang)


def parse_script(text: str, network: Network, seat: str, file: str, first_line: int = 1) -> list[Line]:
    problems, lines = Problems(file), []
    for number, word, rest, row in _rows(text, file, first_line):
        try:
            if word == "as":
                seat = find_seat(network, rest)
            elif word == "until":
                lines.append(Line(seat, until=parse_pattern(rest, network, seat.rpartition("/")[0])))
            else:
                lines.append(_pause(word, rest, seat) or Line(seat, parse_for(network, seat, row)))
        except UserError as error:
            problems.adopt(number, error)
    problems.raise_any()
    return lines


def check_alone(text: str, file: str) -> int:
    """What can be told of a script without its line. Gives the number of steps."""
    problems, rows = Problems(file), list(_rows(text, file, 1))
    for number, word, rest, row in rows:
        try:
            if word == "until":
                event_kind(rest)
            elif word != "as" and not _pause(word, rest, ""):
                spec_of(row, COMMANDS)
        except UserError as error:
            problems.adopt(number, error)
    problems.raise_any()
    return len(rows)


def _rows(text: str, file: str, first_line: int) -> Iterator[tuple[int, str, str, str]]:
    """Line number, first word, the rest, and the whole."""
    if len(text) > MAX_BYTES:
        raise UserError(Text("problem.too-big", {"file": file}))
    for number, written in enumerate(text.removeprefix("\ufeff").splitlines(), first_line):
        if row := plain(written.partition("#")[0]).strip():
            word, _, rest = row.partition(" ")
            yield number, fold(word), rest.strip(), row


def _pause(word: str, rest: str, seat: str) -> Line | None:
    if word == "at":
        if (time := parse_time(rest)) is None:
            raise UserError(Text("problem.want-time", {"key": word, "value": rest}))
        return Line(seat, at=time)
    if word == "wait":
        if (seconds := parse_duration(rest)) is None:
            raise UserError(Text("problem.want-duration", {"key": word, "value": rest}))
        return Line(seat, wait=seconds)
    return None


def write_script(commands: Iterable[tuple[int, str, Command]]) -> str:
    rows, current = [], ""
    for time, seat, command in commands:
        if seat != current:
            rows.append(f"as {(current := seat)}")
        # Hours past 24 say which day is meant.
        shown = clock(time, True) if time < 86_400 else f"{time // 3600}{clock(time, True)[2:]}"
        rows += [f"at {shown}", spell(command)]
    return "".join(f"{row}\n" for row in rows)
