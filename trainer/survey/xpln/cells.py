"""What a cell means as a name, a number or a time."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

from trainer.line.fields import parse_time
from trainer.line.model import DAY
from trainer.survey.xpln.archive import Cell

LONGEST_MEETING = 4 * DAY  # a later time is a calendar date, whose day says nothing
LONGEST_RUN = 3600  # s. A running time that is written as a time of day is shorter
# What a time that was typed as a plain number is multiplied by to give its four figures.
WITH_POINT, WITHOUT_POINT = 100, 1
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


def minutes(cell: Cell) -> float:
    """A running time, as `9`, `9 min` or `0:09`; 0 where none is given."""
    figure = amount(cell.removesuffix("min") if isinstance(cell, str) else cell)
    if figure * DAY < LONGEST_RUN and (seconds := time(cell)) and seconds < LONGEST_RUN:
        return seconds / 60
    return figure


def _typed(cell: Cell, scale: int) -> int | None:
    figures = amount(cell) * scale
    hours, past = divmod(round(figures), 100)
    fits = figures and math.isclose(figures, round(figures)) and hours < 30 and past < 60
    return hours * 3600 + past * 60 if fits else None


def typed_scale(times: Iterable[Cell]) -> int:
    """A spreadsheet takes `7.50` or `750` for a number. How its times were typed, if most are such; else 0."""
    numbers = [cell for cell in times if amount(cell) and (isinstance(cell, float) or parse_time(cell) is None)]
    for scale in (WITH_POINT, WITHOUT_POINT):
        fitting = [amount(cell) for cell in numbers if _typed(cell, scale) is not None]
        # Some must be too large to be days, for 0.25 is also 06:00.
        if 2 * len(fitting) > len(numbers) and max(fitting) * DAY >= LONGEST_MEETING:
            return scale
    return 0


def time(cell: Cell, scale: int = 0) -> int | None:
    """Seconds from midnight, out of a duration, a date, a fraction of a day or a time typed as text or as a number."""
    if scale and (as_typed := _typed(cell, scale)) is not None:
        return as_typed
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
