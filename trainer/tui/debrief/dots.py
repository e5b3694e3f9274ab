"""Fine lines on a canvas, in Braille patterns: two dots across each cell and four down."""

from __future__ import annotations

from trainer.tui.canvas import Canvas

ACROSS, DOWN = 2, 4
BLANK, BITS = 0x2800, ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
Dot = tuple[int, int]


def dots_along(corners: list[Dot]) -> list[Dot]:
    dots = corners[:1]
    for x1, y1 in corners[1:]:
        x0, y0 = dots[-1]
        steps = max(abs(x1 - x0), abs(y1 - y0))
        dots += [(x0 + round((x1 - x0) * n / steps), y0 + round((y1 - y0) * n / steps)) for n in range(1, steps + 1)]
    return dots


def draw_dots(canvas: Canvas, dots: list[Dot], ink: str) -> None:
    """They are added to the dots that a cell already has, which take on the new ink."""
    for x, y in dots:
        column, row = x // ACROSS, y // DOWN
        before = ord(canvas.char(column, row) or " ") - BLANK
        pattern = (before if 0 <= before <= 0xFF else 0) | BITS[x % ACROSS][y % DOWN]
        canvas.put(column, row, chr(BLANK + pattern), ink)
