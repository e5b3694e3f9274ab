"""The whole railway, squeezed to the screen's width, with every train where it really is."""

from __future__ import annotations

from itertools import pairwise

from rich.cells import cell_len

from trainer.tui import palette as p
from trainer.tui.board.strip import MARKS
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.instructor.watch import Watch

MARGIN, NARROWEST, WIDEST = 5, 3, 34  # columns at the ends, and between two places
ROWS = 3  # to a line: its trains, its rails and its names
Line = tuple[str, ...]


def draw_railway(watch: Watch, width: int, most: int) -> Canvas:
    """As many lines as `most` rows hold, and always that of the place on show."""
    lines, room = watch.network.lines, max(1, most // ROWS)
    own = next(n for n, line in enumerate(lines) if watch.place.name in line)
    shown = lines[own - own % room :][:room]
    canvas = Canvas(width, ROWS * min(room, len(lines)))
    for n, line in enumerate(shown):
        columns = _columns(line, watch.place.name, width)
        _draw_rails(canvas, watch, columns, n * ROWS + 1)
        _draw_places(canvas, watch, columns, n * ROWS + 1)
        _draw_trains(canvas, watch, columns, n * ROWS)
    return canvas


def _columns(line: Line, here: str, width: int) -> dict[str, int]:
    """A line too long for even the closest spacing runs off the screen on the sides away from `here`."""
    span = width - 2 * MARGIN - 1
    shown = min(len(line), span // NARROWEST + 1)
    first = max(0, min(line.index(here) - shown // 2, len(line) - shown)) if here in line else 0
    pitch = min(WIDEST, span / max(1, shown - 1))
    left = (width - pitch * (shown - 1)) / 2
    return {name: int(left + pitch * (n - first)) for n, name in enumerate(line)}


def _draw_rails(canvas: Canvas, watch: Watch, columns: dict[str, int], y: int) -> None:
    closed = [set(pair) for pair in watch.scene.obstructions] if watch.scene else []
    for (west, start), (east, end) in pairwise(columns.items()):
        obstructed = {west, east} in closed
        rail = "╳" if obstructed else "═" if watch.network.places[west].legs[east].double else "━"
        canvas.put(start, y, rail * (end - start), p.RED if obstructed else p.RAIL)


def _draw_places(canvas: Canvas, watch: Watch, columns: dict[str, int], y: int) -> None:
    places, manned = watch.network.places, {seat.rpartition("/")[0] for seat in watch.holders}
    pitch = abs(next((end - start for start, end in pairwise(columns.values())), WIDEST))
    # Where not every name has room, those that matter most get theirs first.
    for name in sorted(
        columns, key=lambda name: (name != watch.place.name, name not in manned, not places[name].tracks)
    ):
        x, here, target = columns[name], name == watch.place.name, Target("place", name)
        if not 0 <= x < canvas.width:
            continue
        ink = p.HEADING if here else p.STRONG if name in manned else p.TEXT if places[name].tracks else p.DIM
        canvas.put(x, y, "◉" if here else MARKS[places[name].kind], ink, target)
        label = "☺" * (name in manned) + (name.upper() if here else name)
        for size in range(max(10, 2 * pitch - 6 if here else pitch + 2), 3, -1):
            text = shorten(label, size)
            left = max(1, min(x - cell_len(text) // 2, canvas.width - cell_len(text) - 1))
            if canvas.is_free(left - 1, y + 1, cell_len(text) + 2):
                canvas.put(left, y + 1, text, ink, target)
                break


def _draw_trains(canvas: Canvas, watch: Watch, columns: dict[str, int], y: int) -> None:
    """One that would cover another goes on the rails, or failing that to one side."""
    taken: set[tuple[int, int]] = set()
    for train in watch.scene.trains if watch.scene else ():
        if train.place in columns and train.towards in columns:
            start, end = columns[train.place], columns[train.towards]
            text = f"{train.number}►" if end > start else f"◄{train.number}"
            size = cell_len(text)
            x = round(start + train.share * (end - start)) - size // 2
            spots = ((x + aside, row) for aside in (0, *range(-1, -12, -1), *range(1, 12)) for row in (y, y + 1))
            free = (spot for spot in spots if not taken & {(spot[0] + n, spot[1]) for n in range(-1, size + 1)})
            x, row = next(free, (x, y))
            taken |= {(x + n, row) for n in range(size)}
            canvas.put(x, row, text, p.ENGINE, Target("place", train.towards if train.share > 0.5 else train.place))
