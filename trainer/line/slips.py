"""Naming a slip in YAML's own punctuation, which its parser reports in terms that only a programmer knows.

Each usual slip is mended on trial. One is named only if the parser then gets further, and the search goes on.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import yaml

from trainer.text import Loader

MOST_TRIALS = 200
MOST_REREAD = 500_000  # characters in all the trials, so that a large file is refused as quickly as a small one
LONGEST_ROW = 120
_MENDS = (
    ("dash", re.compile(r"^( *)(?:[–—−•] *|-(?=[{\w]))"), r"\1- "),
    ("braces", re.compile(r"^( *- )[(\[{]?(\w+: [^{}]*?)[)\]]$"), r"\1{\2}"),
    ("braces", re.compile(r"^( *- )\(?(\w+: [^{}]*\})$"), r"\1{\2"),
    ("braces", re.compile(r"^( *- \{[^{}]*[^{},])$"), r"\1}"),
    ("braces", re.compile(r"^( *- )(\w+: [^{}]*, [\w-]+: [^{}]*)$"), r"\1{\2}"),
    ("comma", re.compile(r"(?<=[^\s,:{-])[;.]? +(?=[\w-]+: .*\})"), ", "),
    ("colon", re.compile(r"^( *[\w-]+);?$"), r"\1:"),
    ("quotes", re.compile(r"^( *(?:- )?[\w-]+: )([^\"'{\[\\][^\"\\#]*: [^\"\\#]*)$"), r'\1"\2"'),
)
_OPENING = re.compile(r"( *)(- )?(\{?[\w-]+:)")


class Slip(NamedTuple):
    line: int
    kind: str
    mended: str


def line_of(error: yaml.MarkedYAMLError) -> int:
    if error.context_mark and "flow" in (error.context or ""):
        return error.context_mark.line + 1  # an open bracket is noticed lines later
    mark = error.problem_mark or error.context_mark
    return mark.line + 1 if mark else 1


def find_slips(text: str, line: int) -> list[Slip]:
    """Those that can be named, from the line at which the parser gave up."""
    rows, trials = text.split("\n"), min(MOST_TRIALS, MOST_REREAD // len(text))
    found: list[Slip] = []
    while trials and line <= len(rows):
        for slip in _guesses(rows, line):
            mended = [*rows[: slip.line - 1], slip.mended, *rows[slip.line :]]
            trials -= 1
            if (reached := _read_as_far_as(mended)) > line:
                rows, line = mended, reached
                found.append(slip)
                break
            if not trials:
                break
        else:
            break
    return found


def _read_as_far_as(rows: list[str]) -> int:
    try:
        for _ in yaml.parse("\n".join(rows), Loader):
            pass
    except yaml.MarkedYAMLError as error:
        return min(line_of(error), len(rows))
    except yaml.YAMLError:
        return 0
    return len(rows) + 1


def _guesses(rows: list[str], line: int) -> Iterator[Slip]:
    """The parser may notice a slip only in the line after it."""
    before = next((n for n in range(line - 1, 0, -1) if rows[n - 1].strip()[:1] not in ("", "#")), 0)
    for number in filter(None, (line, before)):
        row = rows[number - 1].rstrip()
        if len(row) > LONGEST_ROW or not row.isprintable():
            continue
        for kind, pattern, mend in _MENDS:
            if (mended := pattern.sub(mend, row)) != row:
                yield Slip(number, kind, mended)
        yield from _like_its_fellow(rows, number)


def _like_its_fellow(rows: list[str], number: int) -> Iterator[Slip]:
    """The nearest line that opens with the same key shows how this one should begin."""
    if not (own := _OPENING.match(row := rows[number - 1].rstrip())):
        return
    others = (_OPENING.match(other) for other in (*reversed(rows[: number - 1]), *rows[number:]))
    fellow = next((other for other in others if other and other[3] == own[3]), None)
    if fellow and fellow[0] != own[0] and (fellow[2] or not own[2]):
        yield Slip(number, "indent" if fellow[2] == own[2] else "dash", fellow[0] + row[own.end() :])
