"""A menu of offers, which opens where the player clicked."""

from __future__ import annotations

from typing import ClassVar

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Offset
from textual.screen import ModalScreen
from textual.widgets import OptionList

from trainer.game.actions import Offer
from trainer.tui import palette as p
from trainer.tui.canvas import pad
from trainer.tui.words import Words

TRIM = 6  # columns of border, padding and scroll bar


class Chooser(ModalScreen[Offer | None]):
    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,left,backspace", "back"), Binding("f2", "close")]

    def __init__(
        self, words: Words, title: str, offers: list[Offer], at: Offset | None = None, show_typed: bool = True
    ) -> None:
        super().__init__()
        self.words, self._trail, self._at, self._show_typed = words, [(title, offers)], at, show_typed

    def compose(self) -> ComposeResult:
        yield OptionList()

    def on_mount(self) -> None:
        self._show()

    def on_resize(self) -> None:
        self._show(self.query_one(OptionList).highlighted or 0)

    def _show(self, highlighted: int = 0) -> None:
        (title, offers), menu, room = self._trail[-1], self.query_one(OptionList), self.app.size
        # What would be typed stands beside each line, which is how the commands are learnt.
        notes = [(offer.typed.strip() if self._show_typed else "") + (" ›" if offer.more else "") for offer in offers]
        labels = max(cell_len(offer.label) for offer in offers)
        width = min(room.width - TRIM, max(labels + 2 + max(map(cell_len, notes)), cell_len(title) + 2, 24))
        lines = [
            Content.assemble(pad(offer.label, max(8, width - cell_len(note) - 1)), " ", (note, p.BRASS))
            for offer, note in zip(offers, notes, strict=True)
        ]
        if len(self._trail) > 1:
            lines.append(Content.styled(f"‹ {self.words('button.back')}", p.DIM))
        menu.clear_options().add_options(lines)
        menu.highlighted, menu.border_title, menu.border_subtitle = highlighted, Content(title), "Esc"
        width, height = width + TRIM, min(len(lines) + 2, room.height - 1)
        x, y = self._at + Offset(-2, 1) if self._at else ((room.width - width) // 2, (room.height - height) // 2)
        menu.styles.width, menu.styles.height = width, height
        menu.styles.offset = (max(0, min(x, room.width - width)), max(0, min(y, room.height - height)))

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
        if self.is_active and not self.query_one(OptionList).region.contains_point(event.screen_offset):
            self.action_close()

    def action_back(self) -> None:
        if len(self._trail) == 1:
            self.action_close()
        else:
            self._trail.pop()
            self._show()

    def action_close(self) -> None:
        self.dismiss(None)
