"""Which instruments each role has, and how they share the room."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from trainer.text import has
from trainer.tui import palette as p
from trainer.tui.board import frame, instruments, keepers, line_block
from trainer.tui.canvas import Canvas, Row, Span, length
from trainer.tui.words import Words
from trainer.world.view import View

ROUTES = 30  # columns that the ordered routes need
Listing = Callable[[View, Words, int], list[Row]]
LISTS: dict[str, Listing] = {
    "trains": instruments.trains,
    "telegraph": instruments.telegraph,
    "routes": instruments.routes,
    "points": instruments.points,
    "bridge": keepers.bridge,
    "leave": keepers.leave,
    "overheard": keepers.overheard,
    "halt": keepers.halt,
    "road": keepers.road,
}
PICTURES = {"frame": frame.draw_frame, "block": frame.draw_block, "line-block": line_block.draw_line_block}
GEAR = {"halt": "halt", "siding": "points", "level-crossing": "road"}  # of the places that have no signals


class Shelf(NamedTuple):
    """Instruments side by side, each with its share of the width."""

    shares: dict[str, int]
    rows: tuple[int, ...]  # the heights it can use, from the most generous down; 0 leaves it out

    def height(self, rows: int, trim: int) -> int:
        """`trim` is for a box or a heading. A lone row has its title beside it instead."""
        return rows if rows == 0 or rows == trim == len(self.shares) == 1 else rows + trim


def shelves(view: View, width: int, roomy: bool) -> list[Shelf]:
    place, role = view.place, view.me.role
    lists, picture = (8, 6, 5, 4, 3, 2, 1), (frame.TALL, frame.SHORT, frame.LOW, 2, 1)
    if role == "signalman":
        if not roomy and frame.frame_width(view) + 2 <= width - ROUTES:
            beside = max(ROUTES, min(width // 2, width - frame.frame_width(view) - 2))
            return [Shelf({"frame": width - beside, "routes+": beside}, (frame.TALL, frame.SHORT, 4, 3, 2, 1))]
        if not roomy:
            return [Shelf({"frame": 1}, picture), Shelf({"routes+": 1}, lists[3:])]
        return [Shelf({"frame": 1}, picture), Shelf({"routes": 1, "trains": 1}, lists)]
    if role.startswith("pointsman"):
        if roomy:
            return [Shelf({"points": 1, "routes": 1}, lists[1:]), Shelf({"trains": 1}, (4, 2, 0))]
        return [Shelf({"points": 1, "routes+": 1}, lists[3:])]
    if role == "assistant":
        if roomy:
            return [Shelf({"routes": 1}, lists[2:]), Shelf({"trains": 1}, lists)]
        return [Shelf({"routes": 9, "trains": 11}, lists[2:])]
    if gear := GEAR.get(place.kind):
        if roomy:
            return [Shelf({gear: 1, "overheard": 1}, (4, 3)), Shelf({"trains": 1}, lists)]
        return [Shelf({gear: 1, "overheard": 1}, (3, 2, 1)), Shelf({"trains": 1}, (3, 2, 1))]
    if place.bridge:
        if roomy:
            return [Shelf({"bridge": 1, "leave": 1}, (3,)), Shelf({"trains": 3, "frame": 2}, picture)]
        return [Shelf({"bridge": 15, "leave": 17, "frame": 8}, (3, 1)), Shelf({"trains": 1}, (4, 3, 2, 1))]
    fields = bool(line_block.instruments(view))
    if not place.tracks:
        wire = "telegraph" if place.reports else "overheard"
        if roomy and fields:
            return [Shelf({"trains": 1, wire: 1}, lists[2:]), Shelf({"line-block": 3, "frame": 2}, picture[1:])]
        if roomy:
            return [Shelf({"trains": 1}, lists[2:]), Shelf({wire: 3, "frame": 2}, picture)]
        shelf = Shelf({"trains": 28, wire: 36, "frame": 16}, (frame.SHORT, 4, 3, 2, 1))
        return [shelf, Shelf({"line-block": 1}, (1,))] if fields else [shelf]
    found = [Shelf({"trains": 11, "telegraph": 9}, lists[2 if len(place.legs) > 2 else 3 :])]
    if roomy:
        found = [Shelf({"trains": 1}, lists[3:]), Shelf({"telegraph": 1, "routes": 1}, lists[2:])]
    if place.signal_worker == role:
        least = (1,) if frame.frame_width(view) <= width * 3 // 5 else (2, 1)
        found.append(Shelf({"frame": 1}, (*picture[1 if place.frame != "none" else 2 : 3], *least)))
    elif roomy and fields:
        return [*found, Shelf({"block": 1, "line-block": 1}, (frame.LOW, 2))]
    elif place.frame != "none":
        found.append(Shelf({"block": 1}, (frame.LOW, 1) if roomy else (1,)))
    if fields:
        found.append(Shelf({"line-block": 1}, (line_block.ROWS, 1) if roomy else (1,)))
    return found


def fit(wanted: list[Shelf], height: int, trim: int) -> list[int]:
    """The rows of each shelf. The one that is left with most gives way first, and the lower of two equals."""
    options = [list(shelf.rows) for shelf in wanted]
    while sum(shelf.height(rows[0], trim) for shelf, rows in zip(wanted, options, strict=True)) > height:
        yielding = [rows for rows in reversed(options) if len(rows) > 1]
        if not yielding:
            break
        max(yielding, key=lambda rows: rows[1] + (rows is options[-1])).pop(0)
    return [rows[0] for rows in options]


def title(name: str, view: View, words: Words) -> str:
    place = view.place
    if name in ("frame", "block"):
        text = words(f"panel.frame-{place.frame}" if name == "frame" else f"panel.block-{place.release}")
        return text if view.me.levers is None or not place.routes else f"{text} ({words('panel.last-seen')})"
    key = f"board.panel.{name}"
    return words.say(key) if has(key) else words(f"panel.{name.rstrip('+')}")


def draw_instrument(name: str, view: View, words: Words, width: int, height: int) -> Canvas:
    if name in PICTURES:
        return PICTURES[name](view, words, width, height)
    rows = LISTS[name.rstrip("+")](view, words, width)
    if len(rows) > height and name.startswith("routes"):
        rows = instruments.routes(view, words, width, brief=True)
        rows = _abreast(rows, width) if len(rows) > height else rows
    elif len(rows) > height == 1 and name == "trains":
        rows = _abreast(instruments.trains_in_brief(view, words), width)
    elif name == "routes+":
        # Where the trains have no panel of their own, they follow the routes for as long as there is room.
        rows += instruments.trains(view, words, width)[: height - len(rows)]
    return Canvas.of(rows, width)


def _abreast(items: list[Row], width: int) -> list[Row]:
    rows: list[Row] = []
    for item in items:
        if rows and length(rows[-1]) + 3 + length(item) <= width:
            rows[-1] += [Span(" │ ", p.RULE), *item]
        else:
            rows.append(list(item))
    return rows
