"""What a cell means as a name, a number or a time."""

from __future__ import annotations

import math
import re
import unicodedata

from trainer.line.fields import parse_time
from trainer.line.model import DAY
from trainer.survey.xpln.archive import Cell

LONGEST_MEETING = 4 * DAY  # a later time is a calendar date, whose day says nothing
_DURATION = re.compile(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:[.,]\d+)?)S)?")
_DATE = re.compile(r"(?:\d{4}-\d\d-\d\d)?(?:[T ]?([01]\d|2[0-3]):([0-5]\d)(?::(\d\d(?:\.\d+)?))?(?:Z|[+-][\d:]+)?)?")


def text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    spaced = " ".join(unicodedata.normalize("NFC", cell).split())
    return spaced if spaced.isprintable() else "".join(filter(str.isprintable, spaced)).strip()


def amount(cell: Cell) -> float:
    """A speed, a count or a number of minutes; 0 where none is given."""
    try:
        value = float(cell.replace(",", ".")) if isinstance(cell, str) else cell
    except ValueError:
        return 0
    return value if 0 < value < 10_000 else 0


def time(cell: Cell) -> int | None:
    """Seconds from midnight, out of a duration, a date, a fraction of a day or a time typed as text."""
    if isinstance(cell, float):
        seconds = cell * DAY
    elif (match := _DURATION.fullmatch(cell)) and any(match.groups()):
        seconds = _sum(match, (DAY, 3600, 60, 1))
    elif cell and (match := _DATE.fullmatch(cell)):
        seconds = _sum(match, (3600, 60, 1))
    elif (typed := parse_time(cell)) is not None:
        seconds = typed
    elif fraction := amount(cell):
        seconds = fraction * DAY
    else:
        return None
    if not math.isfinite(seconds):
        return None
    whole = round(seconds)
    return whole if 0 <= whole < LONGEST_MEETING else whole % DAY


def _sum(match: re.Match[str], units: tuple[int, ...]) -> float:
    return sum(float(part.replace(",", ".")) * unit for part, unit in zip(match.groups(), units, strict=True) if part)
