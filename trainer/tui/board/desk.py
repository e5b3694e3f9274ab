"""Which instruments each role has, and how they share the room."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from trainer.tui.board import frame, instruments
from trainer.tui.canvas import Canvas, Row
from trainer.tui.words import Words
from trainer.world.view import View

Listing = Callable[[View, Words, int], list[Row]]
LISTS: dict[str, Listing] = {
    "trains": instruments.trains,
    "telegraph": instruments.telegraph,
    "routes": instruments.routes,
    "points": instruments.points,
    "bridge": instruments.bridge,
    "leave": instruments.leave,
}


class Shelf(NamedTuple):
    """Instruments side by side, each with its share of the width."""

    shares: dict[str, int]
    rows: tuple[int, ...]  # the heights it can use, from the most generous down; 0 leaves it out


def shelves(view: View, width: int, roomy: bool) -> list[Shelf]:
    place, role = view.place, view.me.role
    lists, picture = (8, 6, 5, 4, 3, 2, 1), (frame.TALL, frame.SHORT, 2, 1)
    if role == "signalman":
        if not roomy and frame.frame_width(view) <= width - 34:
            return [Shelf({"frame": width - 34, "routes": 34}, (frame.SHORT, 4, 3, 2, 1))]
        return [Shelf({"frame": 1}, picture), Shelf({"routes": 1, "trains": 1}, lists)]
    if role.startswith("pointsman"):
        return [Shelf({"points": 1, "routes": 1}, lists[1:]), Shelf({"trains": 1}, (6, 4, 2, 0))]
    if place.bridge:
        return [Shelf({"bridge": 1, "leave": 1}, (3, 2, 1)), Shelf({"trains": 3, "frame": 2}, (*picture[:2], 2, 1))]
    first = Shelf({"trains": 11, "telegraph": 9}, lists)
    if place.signal_worker == role:
        return [first, Shelf({"frame": 1}, picture if roomy else picture[2 if frame.frame_width(view) > 150 else 3 :])]
    if place.frame == "none":
        return [first]
    return [first, Shelf({"block": 1}, (3, 2, 1) if roomy else (1,))]


def fit(wanted: list[Shelf], height: int, trim: int) -> list[int]:
    """The rows of each shelf, where each also takes `trim` for its heading. The tallest gives way first."""
    options = [list(shelf.rows) for shelf in wanted]
    while sum(rows[0] + trim for rows in options if rows[0]) > height:
        yielding = [rows for rows in options if len(rows) > 1]
        if not yielding:
            break
        # A list loses little by a row less, and a picture much by turning into words.
        max(yielding, key=lambda rows: (rows[1], rows[0])).pop(0)
    return [rows[0] for rows in options]


def title(name: str, view: View, words: Words) -> str:
    place = view.place
    if name in ("frame", "block"):
        text = words(f"panel.frame-{place.frame}" if name == "frame" else f"panel.block-{place.release}")
        return text if view.me.levers is None or not place.routes else f"{text} ({words('panel.last-seen')})"
    return words(f"panel.{name}")


def draw_instrument(name: str, view: View, words: Words, width: int, height: int) -> Canvas:
    if name in LISTS:
        return Canvas.of(LISTS[name](view, words, width), width)
    return (frame.draw_frame if name == "frame" else frame.draw_block)(view, words, width, height)
