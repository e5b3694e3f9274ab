"""The palette on a terminal of 16 or 256 colours. The nearest of 16 is grey for most of it, so those go by hue."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from colorsys import rgb_to_hsv
from functools import cache, lru_cache
from itertools import product
from math import dist

from rich.color import Color
from rich.segment import Segment
from rich.style import Style
from textual.color import Color as Background
from textual.filter import LineFilter

from trainer.tui import palette as p

Rgb = tuple[int, int, int]
BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, SILVER, GREY = range(9)
BRIGHT, WHITE = 8, 15
HUES = ((20, RED), (70, YELLOW), (160, GREEN), (190, CYAN), (260, BLUE), (330, MAGENTA), (361, RED))  # up to degrees
# How much light each gives in xterm. Other terminals are near enough.
LIGHT = (0, 0.13, 0.44, 0.57, 0.06, 0.17, 0.48, 0.78, 0.21, 0.21, 0.72, 0.93, 0.16, 0.28, 0.79, 1)
LEAST_CONTRAST = 3
SCENERY = " █▀▄▌▐▖▗▙▟▛▜▁▂▃"  # drawn in two colours that need not stand out from each other
CUBE = (0, 95, 135, 175, 215, 255)


def _hue(rgb: Rgb) -> int | None:
    hue, saturation, _ = rgb_to_hsv(*rgb)
    return None if saturation < 0.3 else next(colour for limit, colour in HUES if hue * 360 < limit)


def _paper(rgb: Rgb) -> int:
    if rgb == Color.parse(p.CHOSEN).triplet:
        return BLUE
    if max(rgb) < 64:
        return BLACK
    return _hue(rgb) or (GREY if max(rgb) < 150 else SILVER if max(rgb) < 245 else WHITE)


def _ink(rgb: Rgb) -> int:
    if max(rgb) < 64:
        return BLACK
    if (hue := _hue(rgb)) is None:
        return GREY if max(rgb) < 120 else SILVER if max(rgb) < 232 else WHITE
    # Blue on black cannot be read on most terminals.
    return (CYAN if hue == BLUE and max(rgb) > 192 else hue) + BRIGHT * (max(rgb) > 192)


def contrast(one: int, other: int) -> float:
    dark, light = sorted((LIGHT[one], LIGHT[other]))
    return (light + 0.05) / (dark + 0.05)


def of_sixteen(ink: Rgb, paper: Rgb, legible: bool = True) -> tuple[int, int]:
    front, back = _ink(ink), _paper(paper)
    if legible and contrast(front, back) < LEAST_CONTRAST:
        front = WHITE if contrast(WHITE, back) >= LEAST_CONTRAST else BLACK
    return front, back


@cache
def of_256(rgb: Rgb) -> int:
    """The nearest, greys included. Rounding each part by itself makes the dark papers black or garish."""
    steps = ({bisect_left(CUBE, part), bisect_right(CUBE, part) - 1} for part in rgb)
    near = {16 + 36 * r + 6 * g + b: (CUBE[r], CUBE[g], CUBE[b]) for r, g, b in product(*steps)}
    if max(rgb) >= 80 and max(rgb) - min(rgb) >= 40:  # paint, which must keep its hue
        return min(near, key=lambda number: dist(near[number], rgb) + _tint_apart(near[number], rgb))
    grey = max(0, min(23, round((sum(rgb) / 3 - 8) / 10)))
    near[232 + grey] = (8 + 10 * grey,) * 3
    return min(near, key=lambda number: dist(near[number], rgb))


def _tint_apart(one: Rgb, other: Rgb) -> float:
    """Weighed so that red does not turn orange, nor green grey, nor a plate too light for its letters."""
    (hue, strength, light), (other_hue, other_strength, other_light) = rgb_to_hsv(*one), rgb_to_hsv(*other)
    turn = abs((hue - other_hue + 0.5) % 1 - 0.5)
    return 1500 * turn + 250 * max(0, other_strength - strength) + max(0, light - other_light)


@lru_cache(4096)
def _restyle(style: Style, sixteen: bool, legible: bool) -> Style:
    ink = (style.color or Color.parse(p.TEXT)).get_truecolor()
    paper = (style.bgcolor or Color.parse(p.DESK)).get_truecolor()
    front, back = of_sixteen(ink, paper, legible) if sixteen else (of_256(ink), of_256(paper))
    # Many terminals show bold black as grey.
    return style + Style(color=Color.from_ansi(front), bgcolor=Color.from_ansi(back), bold=None if front else False)


class FewColours(LineFilter):
    def __init__(self, sixteen: bool) -> None:
        super().__init__()
        self._sixteen = sixteen

    def apply(self, segments: list[Segment], background: Background) -> list[Segment]:
        return [
            Segment(text, style and _restyle(style, self._sixteen, bool(text.strip(SCENERY))), control)
            for text, style, control in segments
        ]


def filters_for(colour_system: str | None) -> list[LineFilter]:
    return [FewColours(colour_system != "256")] if colour_system in ("standard", "windows", "256") else []
