"""The widget that shows a canvas. Only the rows that have changed are sent to the terminal."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Offset, Region
from textual.message import Message
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from trainer.tui.canvas import Canvas, Target
from trainer.tui.palette import DESK, HOVER


@cache
def _style(ink: str, paper: str, hovered: bool) -> Style:
    style = Style(bgcolor=HOVER if hovered else paper) + Style.parse(ink)
    return style + Style(underline=True) if hovered and " on " in ink else style


class Picture(Widget):
    ALLOW_SELECT = False
    REACHED_UNDER_POP_UPS = False

    @dataclass
    class Clicked(Message):
        target: Target
        at: Offset

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.canvas = Canvas(0, 0)
        self._hovered: Target | None = None

    def draw(self, width: int, height: int) -> Canvas:
        raise NotImplementedError

    def redraw(self) -> None:
        old, self.canvas = self.canvas, self.draw(self.size.width, self.size.height)
        if (old.width, old.height) != (self.canvas.width, self.canvas.height):
            self.refresh()
            return
        for y, row in enumerate(self.canvas.cells):
            if row != old.cells[y]:
                self.refresh(Region(0, y, old.width, 1))

    def on_resize(self) -> None:
        self.redraw()

    def render_line(self, y: int) -> Strip:
        if y >= self.canvas.height:
            return Strip.blank(self.size.width, _style("none", DESK, False))
        hovered = self._hovered
        runs = groupby(self.canvas.cells[y], lambda cell: (cell[1], cell[2], bool(hovered) and cell[3] == hovered))
        strip = Strip([Segment("".join(cell[0] for cell in run), _style(*key)) for key, run in runs])
        return strip.adjust_cell_length(self.size.width, _style("none", DESK, False))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        self._hover(self.canvas.target_at(event.x, event.y))

    def on_leave(self) -> None:
        self._hover(None)

    def on_click(self, event: events.Click) -> None:
        if target := self.canvas.target_at(event.x, event.y):
            self._hover(None)
            self.post_message(self.Clicked(target, event.screen_offset))

    def _hover(self, target: Target | None) -> None:
        if target != self._hovered:
            changed, self._hovered = {target, self._hovered} - {None}, target
            for y, row in enumerate(self.canvas.cells):
                if any(cell[3] in changed for cell in row):
                    self.refresh(Region(0, y, self.canvas.width, 1))


def click_under(pop_up: Screen[Any], at: Offset) -> tuple[Picture, Picture.Clicked] | None:
    """What a click beside a pop-up would have been on the screen below, if it is on something that stays in reach."""
    for picture in pop_up.app.screen_stack[-2].query(Picture):
        if picture.REACHED_UNDER_POP_UPS and (target := picture.canvas.target_at(*(at - picture.region.offset))):
            return picture, Picture.Clicked(target, at)
    return None
