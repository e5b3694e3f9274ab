"""A menu of offers, which opens where the player clicked."""

from __future__ import annotations

import re
from typing import ClassVar

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.geometry import Offset
from textual.screen import ModalScreen
from textual.widgets import OptionList

from trainer.game.actions import Offer
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, clip, pad, shorten
from trainer.tui.picture import click_under
from trainer.tui.sheets.sheet import Page, paragraphs
from trainer.tui.words import Words

TRIM = 6  # columns of border, padding and scroll bar
ABOUT_ROWS, ABOUT_WIDTH = 2, 62


def _gloss(offer: Offer) -> str:
    return f" – {offer.gloss}" if offer.gloss else ""


def _line(offer: Offer, note: str, width: int) -> Content:
    room = max(8, width - cell_len(note) - 1)
    label = shorten(offer.label, room)
    gloss = pad(_gloss(offer), room - cell_len(label)) if cell_len(label) < room else ""
    return Content.assemble(label, (gloss, p.SOFT), " ", (note, p.BRASS))


class Chooser(ModalScreen[Offer | None]):
    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,left,backspace", "back"), Binding("f2", "close")]

    def __init__(
        self, words: Words, title: str, offers: list[Offer], at: Offset | None = None, show_typed: bool = True
    ) -> None:
        super().__init__()
        self.words, self._trail, self._at, self._show_typed = words, [(title, offers)], at, show_typed
        self._about = ""

    def compose(self) -> ComposeResult:
        yield Vertical(OptionList(), Page(self._write_about))

    def on_mount(self) -> None:
        self._show()

    def on_resize(self) -> None:
        self._show(self.query_one(OptionList).highlighted or 0)

    def _show(self, highlighted: int = 0) -> None:
        (title, offers), menu, room = self._trail[-1], self.query_one(OptionList), self.app.size
        # What would be typed stands beside each line, which is how the commands are learnt.
        notes = [(offer.typed.strip() if self._show_typed else "") + (" ›" if offer.more else "") for offer in offers]
        labels = max(cell_len(offer.label) + cell_len(_gloss(offer)) for offer in offers)
        explained = any(offer.about for offer in offers)
        least = max(cell_len(title) + 2, ABOUT_WIDTH if explained else 24)
        width = min(room.width - TRIM, max(labels + 2 + max(map(cell_len, notes)), least))
        lines = [_line(offer, note, width) for offer, note in zip(offers, notes, strict=True)]
        if len(self._trail) > 1:
            lines.append(Content.styled(f"‹ {self.words('button.back')}", p.DIM))
        menu.clear_options().add_options(lines)
        box, way_out = self.query_one(Vertical), self.words("line.back" if self._trail[1:] else "button.close")
        menu.highlighted, box.border_title, box.border_subtitle = highlighted, Content(title), Content(way_out)
        self.query_one(Page).display = explained
        self._explain(highlighted)
        # The last row is left to the keys.
        width, height = width + TRIM, min(len(lines) + 2 + explained * (ABOUT_ROWS + 1), room.height - 1)
        x, y = self._at + Offset(-2, 1) if self._at else ((room.width - width) // 2, (room.height - height) // 2)
        box.styles.width, box.styles.height = width, height
        box.styles.offset = (max(0, min(x, room.width - width)), max(0, min(y, room.height - 1 - height)))

    def _explain(self, index: int) -> None:
        offers = self._trail[-1][1]
        about = offers[index].about if index < len(offers) else ""
        if about != self._about:
            self._about = about
            self.query_one(Page).redraw()

    def _write_about(self, width: int) -> list[Row]:
        """As many whole sentences as there is room for."""
        sentences = re.split(r"(?<=[.!?]) ", self._about)
        while len(rows := paragraphs(" ".join(sentences), width)) > ABOUT_ROWS and sentences[1:]:
            sentences.pop()
        if len(rows) > ABOUT_ROWS:
            rows[ABOUT_ROWS - 1 :] = [clip([*rows[ABOUT_ROWS - 1], Span(" "), *rows[ABOUT_ROWS]], width)]
        return [[Span("─" * width, p.RULE)], *rows, *[[]] * (ABOUT_ROWS - len(rows))]

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self._explain(event.option_index)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if (index := event.style.meta.get("option")) is not None:
            self._explain(index)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        offers = self._trail[-1][1]
        if not self.is_active:
            return
        if event.option_index >= len(offers):
            self.action_back()
        elif more := (offer := offers[event.option_index]).more:
            self._trail.append((offer.label.removesuffix(" …"), more()))
            self._show()
        else:
            self.dismiss(offer)

    def on_click(self, event: events.Click) -> None:
        box, at = self.query_one(Vertical), event.screen_offset
        if not self.is_active:
            return
        if box.region.contains_point(at):
            if at.y == box.region.bottom - 1:
                self.action_back()
        else:
            under = click_under(self, at)
            self.action_close()
            if under:
                under[0].post_message(under[1])

    def action_back(self) -> None:
        if len(self._trail) == 1:
            self.action_close()
        else:
            self._trail.pop()
            self._show()

    def action_close(self) -> None:
        self.dismiss(None)
