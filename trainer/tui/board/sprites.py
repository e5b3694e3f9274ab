"""Semaphores, houses, trees and trains."""

from __future__ import annotations

from collections.abc import Sequence

from trainer.line.model import TrainKind
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Target

WING, BAND = f"bold {p.RED}", f"bold {p.BRIGHT}"
WINDOW = f"#ffd98a on {p.FALU}"
VEHICLES: dict[TrainKind, tuple[str, str]] = {
    "express": ("▪▪▪▪╸", "#ffe9b0 on #2f5d46"),
    "passenger": ("▪▪▪╸", f"#ffe9b0 on {p.TEAK}"),
    "mixed": ("▪▪╸▬▬╸", f"#ffe9b0 on {p.TEAK}"),
    "goods": ("▬▬▬╸", "#d9a58f on #7a2e22"),
}


def semaphore(
    canvas: Canvas, x: int, foot: int, room: int, wings: int, raised: int, target: Target | None, lit: bool = True
) -> int:
    """As the driver sees it, with the wings to the left of the mast. Gives the row of its top lamp."""
    light, lamp = ("◌", p.DIM) if not lit else ("○", p.GREEN_LIGHT) if raised else ("●", p.RED_LIGHT)
    if room <= wings:
        canvas.put(x - (raised or 2), foot, "╲" * raised or "━━", WING, target)
        canvas.put(x, foot, light, lamp, target)
        return foot
    grand = room >= 2 * wings + 2
    top = foot - min(room - 2, 2 * wings + 1 if grand else wings + 1)
    for y in range(top, foot + 1):
        canvas.put(x, y, "┃" if grand else "│", p.STEAM, target)
    if not raised:
        for along, ink in enumerate((WING, BAND, WING, WING) if grand else (WING, BAND, WING)):
            canvas.put(x - 3 - grand + along, top, "■" if grand else "━", ink, target)
        canvas.put(x, top, light, lamp, target)
    for wing in range(raised):
        y = top + wing * (2 if grand else 1)
        if grand:
            canvas.sprite(x - 4, y - 1, ("▀", "  ▀▄"), WING, target)
            canvas.put(x - 3, y - 1, "▄", BAND, target)
        else:
            canvas.put(x - 2, y - 1, "╲", WING, target)
            canvas.put(x - 1, y, "╲", BAND, target)
        canvas.put(x, y, light, lamp, target)
    return top


def distant(canvas: Canvas, x: int, foot: int, room: int, raised: int, target: Target) -> None:
    """The disc shows for stop, lies flat for the main route, and has a wing out as well for a side route."""
    y = foot - (room > 1)
    canvas.put(x, foot, "│", p.DIM, target)
    canvas.put(x, y, "━" if raised else "◉", BAND if raised else p.BRASS, target)
    if raised > 1:
        canvas.put(x - 1, foot, "╲", BAND, target)


def house(canvas: Canvas, x: int, foot: int, room: int, name: str, target: Target | None) -> None:
    """`x` is its middle. With room enough it has an upper storey, and its name on a board."""
    wall = "▪ ▪ ▪ █ ▪ ▪ ▪" if room >= 4 and name else "▪ ▪ █ ▪ ▪" if name else "▪ █"
    board = f" {name.upper()} " if room >= 3 and name else ""
    width = max(len(wall) + 2, min(len(board), 23) + 2) | 1
    left, roof = x - width // 2, foot - 1 - bool(board)
    canvas.put(left, foot, wall.center(width), WINDOW, target)
    canvas.put(left + wall.center(width).index("█"), foot, "█", f"#3a2318 on {p.FALU}", target)
    if board:
        canvas.put(left, foot - 1, " " * width, WINDOW, target)
        canvas.put(x - len(board[:23]) // 2, foot - 1, board[:23], p.NAME_BOARD, target)
    canvas.put(left - 1, roof, "▄▟" + "█" * (width - 2) + "▙▄", p.ROOF, target)
    if room >= 4:
        canvas.sprite(left + 2, roof - 1, ("▄" + " " * (width - 6) + "▄" if name else "▄",), p.FALU, target)


def tank_engine(canvas: Canvas, x: int, y: int, target: Target) -> None:
    canvas.put(x, y, "▙▄▟█", p.STEAM, target)


def platform_lamp(canvas: Canvas, x: int, y: int, lit: bool) -> None:
    canvas.put(x, y, "☼" if lit else "¡", p.YELLOW_LIGHT if lit else p.DIM, Target("thing", "platform"))


def trees(canvas: Canvas, spots: Sequence[tuple[int, int]]) -> None:
    """Spruces, wherever they would be in nobody's way."""
    for x, y in spots:
        if all(canvas.is_free(x - 3, row, 7) for row in (y - 1, y)):
            canvas.sprite(x - 1, y - 1, (" ▲", "▟█▙"), p.FOLIAGE)


def train(canvas: Canvas, cells: Sequence[tuple[int, int]], number: str, kind: TrainKind, puff: int | None) -> None:
    """`cells` run from its head to its tail. `puff` moves the steam along, and is None while it stands."""
    target, heading = Target("train", number), 1 if cells[0][0] > cells[-1][0] else -1
    engine = "►" + number[::-1] + " " if heading > 0 else "◄" + number + " "
    body, ink = VEHICLES[kind]
    for n, (x, y) in enumerate(cells):
        part = engine[n] if n < len(engine) else body[(n - len(engine) - 1) % len(body)]
        if n < len(engine):
            canvas.put(x, y, part, p.ENGINE, target)
        elif part == "╸":
            canvas.put(x, y, " " if n == len(cells) - 1 else "─", p.STEAM, target)
        else:
            canvas.put(x, y, part, ink, target)
        above = "▄" if n in (len(engine) - 1, len(engine) - 2) else ("▖" if heading > 0 else "▗") if n == 1 else ""
        if above and canvas.is_free(x, y - 1, 1):
            canvas.put(x, y - 1, above, p.STEAM, target)
    if puff is not None:
        for n in range(3):
            x, y = cells[0][0] - heading * (2 + 2 * n + puff % 2), cells[0][1] - 2
            if canvas.is_free(x, y, 1):
                canvas.put(x, y, "o°·"[n], p.STEAM)
