"""The line on both sides, with each train where the reports say it should be."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from rich.cells import cell_len

from trainer.game.knowledge import closed_lane
from trainer.game.scenes import Scene
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.words import Words
from trainer.world.outlook import Reckoning, reckon
from trainer.world.view import View

MARKS = {
    "station": "●",
    "block-post": "┿",
    "bridge": "╪",
    "signal-post": "┷",
    "halt": "○",
    "siding": "┭",
    "level-crossing": "╫",
}
MARGIN, NARROWEST, WIDEST = 6, 12, 34  # columns at the ends, and between two places
MOST_BRANCHES = 2
Line = tuple[str, ...]


def _lines(view: View, roomy: bool) -> list[Line]:
    """The seat's own line and then its branches. With room, the other branches of that line too."""
    here = view.place.name
    own = next(line for line in view.network.lines if here in line)
    others = [line for line in view.network.lines if line is not own]
    branches = [line for line in others if here in line]
    branches += [line for line in others if roomy and here not in line and set(line) & set(own)]
    return [own, *branches[:MOST_BRANCHES]]


def draw_strip(view: View, words: Words, width: int, roomy: bool, truth: Scene | None = None) -> Canvas:
    """With a scene, the trains and obstructions are where they really were."""
    own, *branches = _lines(view, roomy)
    canvas = Canvas(width, 2 + len(branches) * (2 if roomy else 1))
    span = width - 2 * MARGIN - 1
    pitch = max(NARROWEST, min(WIDEST, span // (len(own) - 1)))
    shown = min(len(own), span // pitch + 1)
    first = max(0, min(own.index(view.place.name) - shown // 2, len(own) - shown))
    pitch = min(WIDEST, span // max(1, shown - 1))
    left = (width - pitch * (shown - 1)) // 2
    rows = [(1, {name: left + pitch * (n - first) for n, name in enumerate(own)})]
    closed = truth.obstructions if truth else _known_closed(view)
    _draw_line(canvas, view, closed, *rows[0], pitch, names=0)
    for n, line in enumerate(branches):
        junction = view.place.name if view.place.name in line else next(name for name in line if name in own)
        y, x = 2 + n * (2 if roomy else 1), rows[0][1][junction]
        step = pitch if roomy else max(pitch, 18)
        columns = {name: x + step * (i - line.index(junction)) for i, name in enumerate(line)}
        _draw_line(canvas, view, closed, y, columns, step, names=y + roomy, junction=junction)
        canvas.put(x, y, "╰" if junction == line[0] else "╯" if junction == line[-1] else "┴", p.RAIL)
        for above in range(2, y):
            if not (crossed := canvas.char(x, above)).isalnum():  # it passes behind a name
                canvas.put(x, above, {"╰": "├", "╯": "┤", "┴": "┼"}.get(crossed, "│"), p.RAIL)
        rows.append((y, columns))
    _draw_trains(canvas, truth.trains if truth else reckon(view), words, rows, to_the_edge=truth is None)
    return canvas


def _known_closed(view: View) -> list[Line]:
    books = view.office.books if view.office else {}
    return [view.network.sections[view.place.legs[n].section].places for n, b in books.items() if b.obstructed]


def _draw_line(
    canvas: Canvas,
    view: View,
    closed: Sequence[Line],
    y: int,
    columns: dict[str, int],
    pitch: int,
    names: int,
    junction: str = "",
) -> None:
    single = {leg.section for leg in view.place.legs.values() if leg.double and closed_lane(view, leg) is not None}
    for (west, start), (east, end) in pairwise(columns.items()):
        if end > 0 and start < canvas.width:
            obstructed = any(west in places and east in places for places in closed)
            leg = view.network.places[west].legs[east]
            narrowed = leg.section in single
            rail = "╳" if obstructed else "═" if leg.double and not narrowed else "─" if junction else "━"
            canvas.put(start, y, rail * (end - start), p.RED if obstructed else p.BRASS if narrowed else p.RAIL)
    for name, x in columns.items():
        if name == junction or not 0 <= x < canvas.width:
            continue
        here, kind, target = name == view.place.name, view.network.places[name].kind, Target("place", name)
        ink = p.HEADING if here else p.TEXT if kind == "station" else p.DIM
        text = shorten(name.upper() if here else name, pitch - 1)
        if names == y:
            text = f"{MARKS[kind]} {text} "
        else:
            canvas.put(x, y, "◉" if here else MARKS[kind], p.BLUE if kind == "bridge" and not here else ink, target)
        left = x if names == y else x - cell_len(text) // 2
        canvas.put(max(0, min(left, canvas.width - cell_len(text))), names, text, ink, target)


def _draw_trains(
    canvas: Canvas, trains: list[Reckoning], words: Words, rows: list[tuple[int, dict[str, int]]], to_the_edge: bool
) -> None:
    """A seat's own trains are brought in `to_the_edge` from beyond it. All the railway's would pile up there."""
    taken: set[tuple[int, int]] = set()
    for train in sorted(trains, key=lambda train: train.share):
        for y, columns in rows:
            if train.place not in columns or train.towards not in columns:
                continue
            start, end = columns[train.place], columns[train.towards]
            number = train.number
            text = f"{number}►" if end > start else f"◄{number}" if end < start else number
            if train.wrong:
                text += " " + words("yard.wrong-track" if abs(end - start) > cell_len(text) + 16 else "yard.wrong")
            size, heading = cell_len(text), -1 if end < start else 1
            x = (
                start
                + (1 if heading > 0 else -size)
                + heading * round(train.share * max(0, abs(end - start) - size - 1))
            )
            if not (to_the_edge or -size < x < canvas.width):
                continue
            while taken & {(x + n, y) for n in range(-1, size + 1)}:
                x += -heading if train.share > 0.5 else heading
            taken |= {(x + n, y) for n in range(size)}
            canvas.put(max(0, min(x, canvas.width - size)), y, text, p.ENGINE, Target("train", train.number))
            break
