"""The things on a yard diagram. Each is told by its shape, since the page may be printed in black alone."""

from __future__ import annotations

from itertools import pairwise
from math import cos, hypot, radians, sin

from trainer.course.page.drawing import Box, Drawing, Spot, around, shorten, text_width

WING, WING_PITCH = 14, 10
TONGUE, GAP = 13, 11
LONGEST_NUMBER = 70


def semaphore(drawing: Drawing, x: float, foot: float, wings: int, raised: int) -> float:
    """As the driver sees it, with the wings to the left. Lower wings hang along the mast at stop. Gives its top."""
    top = foot - 14 - WING_PITCH * max(wings, raised)
    drawing.line("mast", (x - 3, foot), (x + 3, foot), (x, foot), (x, top - 3))
    for n in range(max(raised, 1)):
        y, (along, up) = top + n * WING_PITCH, (0.71, 0.71) if raised else (1, 0)
        drawing.line("wing", (x, y), (x - WING * along, y - WING * up))
        drawing.disc("lamp-clear" if raised else "lamp-stop", x, y, 2.6)
    drawing.taken.append(Box(x - WING, top - (11 if raised else 4), x + 3, foot))
    return top


def tongues(drawing: Drawing, toe: Spot, set_for: Spot, other: Spot, gap: float = GAP) -> None:
    """The road that is not set has a gap in it."""
    drawing.line("gap", toe, _towards(toe, other, gap))
    drawing.line("tongue", toe, _towards(toe, set_for, TONGUE))
    drawing.disc("solid", *toe, 2.6)


def _towards(start: Spot, goal: Spot, way: float) -> Spot:
    share = min(1, way / hypot(goal[0] - start[0], goal[1] - start[1]))
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def derailer(drawing: Drawing, x: float, y: float, off: bool) -> None:
    base = y + (13 if off else 4)
    drawing.shape("hollow" if off else "solid", (x - 5, base), (x + 5, base), (x, base - 9))


def buffer_stop(drawing: Drawing, x: float, y: float) -> None:
    drawing.line("tongue", (x, y - 5), (x, y + 5))


def wagon(drawing: Drawing, x: float, y: float) -> None:
    drawing.box("wagon", around(x, y, 8, 4.5), 1)
    drawing.taken.append(around(x, y, 8, 5))


def house(drawing: Drawing, x: float, foot: float, half: float) -> None:
    eaves = foot - 15
    drawing.box("wall", Box(x - half, eaves, x + half, foot))
    drawing.shape(
        "roof", (x - half - 3, eaves), (x - half + 5, eaves - 8), (x + half - 5, eaves - 8), (x + half + 3, eaves)
    )
    for n in range(-int(half // 12), int(half // 12) + 1):
        drawing.box("roof", Box(x + 11 * n - 2, eaves + 4, x + 11 * n + 2, foot - 5 * bool(n)))
    drawing.taken.append(Box(x - half - 3, eaves - 8, x + half + 3, foot))


def person(drawing: Drawing, x: float, foot: float, marked: bool, flag: bool = False) -> None:
    kind = "solid" if marked else "hollow"
    drawing.shape(kind, (x - 3.5, foot), (x - 3, foot - 9), (x + 3, foot - 9), (x + 3.5, foot))
    drawing.disc(kind, x, foot - 12.5, 2.8)
    if flag:
        drawing.line("mast", (x + 3, foot - 7), (x + 7, foot - 17))
        drawing.shape("flag", (x + 7, foot - 17), (x + 14, foot - 14), (x + 5, foot - 11))


def train(drawing: Drawing, spots: list[Spot]) -> None:
    """From its tail to its head, which is pointed."""
    (before, _), (x, y) = spots[-2:]
    way = 1 if x > before else -1
    drawing.line("train-edge", *spots)
    drawing.line("train", *spots)
    drawing.shape("solid", (x - way, y - 5), (x + 7 * way, y), (x - way, y + 5))
    for (x0, y0), (x1, y1) in pairwise(spots):
        drawing.taken.append(Box(min(x0, x1) - 7, min(y0, y1) - 6, max(x0, x1) + 7, max(y0, y1) + 6))


def train_number(drawing: Drawing, number: str, x: float, y: float) -> None:
    number = shorten(number, LONGEST_NUMBER)
    drawing.box("solid", around(x, y, text_width(number) / 2 + 2, 5), 2)
    drawing.text("on-dark", number, x, y + 3.7)


def defect(drawing: Drawing, x: float, y: float) -> None:
    drawing.shape("warning", (x - 8, y + 6), (x + 8, y + 6), (x, y - 9))
    drawing.line("mast", (x, y - 4), (x, y + 1.5))
    drawing.disc("solid", x, y + 3.6, 0.5)
    drawing.taken.append(around(x, y - 1, 8, 8))


def crash(drawing: Drawing, x: float, y: float, size: float = 13) -> None:
    rays = ((size * (1, 0.45)[n % 2], radians(n * 22.5)) for n in range(16))
    drawing.shape("warning", *((x + reach * cos(angle), y + reach * sin(angle)) for reach, angle in rays))
    drawing.taken.append(around(x, y, size, size))
