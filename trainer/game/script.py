"""Scripts: one command a line as typed in play. `at`, `wait` and `until` let time pass; `as` changes seat."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from trainer import staff
from trainer.game.patterns import Pattern, event_kind, parse_pattern
from trainer.game.terms import DUTIES, Duties
from trainer.line.document import MAX_BYTES, composed, unpasted
from trainer.line.fields import Problems, on_or_after, parse_duration, parse_time, plain
from trainer.line.model import DAY, Network
from trainer.line.names import UserError, find_seat, fold, suggestion
from trainer.text import Text
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import LONGEST_LINE, parse, parts_of, spec_of
from trainer.world.state import Command

_COMMENT = re.compile(r"(?<!\\)#.*")
# These are given like commands, so that they are replayed in their turn, but they are no work on the railway.
ASIDES = CHORES, NOTE, HOLD, FAULT = "chores", "note", "hold", "fault"


class Given(NamedTuple):
    """Something that a player has done. An errand is what computer staff did at the end of a walk made for it."""

    time: int
    seat: str
    command: Command
    how: Literal["", "queued", "errand"] = ""
    ticket: tuple[str, int] | None = None  # in a hosted game, who sent it and under which number


class Line(Struct, frozen=True):
    seat: str
    command: Command | None = None
    at: int | None = None
    wait: int | None = None
    until: Pattern | None = None
    number: int = 0
    text: str = ""
    duties: Duties | None = None
    at_once: bool = False  # it does not wait for the command before it


def game_time(time: int, network: Network, now: int) -> int:
    """What a clock time means on this line. In a day that runs past midnight, 00:30 is at the end of it."""
    time = on_or_after(time, now)
    before_the_day = time < now and time < network.start - 3600
    return time + DAY if before_the_day and time + DAY <= network.last_due + 3600 else time


def parse_for(network: Network, seat: str, text: str, lang: str = "en") -> Command:
    place, _, role = seat.rpartition("/")
    return parse(text, network, network.places[place], role, lang)


def parse_script(text: str, network: Network, seat: str, file: str, first_line: int = 1) -> list[Line]:
    problems, lines, typed = Problems(file), [], 0
    for number, word, rest, row in _rows(text, file, first_line):
        try:
            if word == "as":
                seat = find_seat(network, rest[:LONGEST_LINE])
                continue
            if word == "duties":
                line = Line(seat, duties=_duties(rest))
            elif word == CHORES:
                line = Line(seat, parse_chores(rest), at_once=True)
            elif word == "then" or number == typed:
                command = parse_for(network, seat, rest if word == "then" else row)
                line, typed = Line(seat, replace(command, chained=number == typed), at_once=True), number
            elif word == "until":
                line = Line(seat, until=parse_pattern(rest, network, seat.rpartition("/")[0]))
            else:
                line = _pause(word, rest, seat) or Line(seat, parse_for(network, seat, row))
            lines.append(replace(line, number=number, text=row))
        except UserError as error:
            problems.adopt(number, error)
    problems.raise_any()
    return lines


def check_alone(text: str, file: str) -> int:
    """What can be told of a script without its line. Gives the number of steps."""
    problems, steps = Problems(file), 0
    for number, word, rest, row in _rows(text, file, 1):
        steps += word not in ("as", "duties")
        try:
            if word == "until":
                event_kind(rest)
            elif word == "duties":
                _duties(rest)
            elif word == CHORES:
                parse_chores(rest)
            elif word != "as" and not _pause(word, rest, ""):
                if len(command := rest if word == "then" else row) > LONGEST_LINE:
                    raise UserError(Text("problem.long-command", {"limit": LONGEST_LINE}))
                spec_of(command, COMMANDS)
        except UserError as error:
            problems.adopt(number, error)
    problems.raise_any()
    return steps


def _rows(text: str, file: str, first_line: int) -> Iterator[tuple[int, str, str, str]]:
    """Line number, first word, the rest, and the whole."""
    if len(text) > MAX_BYTES:
        raise UserError(Text("problem.too-big", {"file": file}))
    text = composed(unpasted(text.removeprefix("\ufeff")), file, first_line)
    for number, written in enumerate(text.splitlines(), first_line):
        if not written:
            continue
        for row in parts_of(plain(_COMMENT.sub("", written).replace("\\#", "#"))):
            word, *rest = row.split(maxsplit=1)
            yield number, fold(word[:LONGEST_LINE]), "".join(rest), row


def _duties(written: str) -> Duties:
    for duties in DUTIES:
        if fold(written) == duties:
            return duties
    raise UserError(
        Text("problem.want-choice", {"key": "duties", "value": written, "hint": suggestion(written, DUTIES)})
    )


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


def parse_chores(written: str) -> Command:
    names = [] if fold(written) == "none" else written.replace(",", " ").split() or [""]
    for name in (name for name in names if fold(name) not in staff.CHORES):
        hint = suggestion(name, [*staff.CHORES, "none"])
        raise UserError(Text("problem.want-choice", {"key": CHORES, "value": name, "hint": hint}))
    return Command(CHORES, tuple(sorted(set(map(fold, names)))))
