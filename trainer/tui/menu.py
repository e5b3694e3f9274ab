"""The menu's screen: a list that leads into further lists, and a few words about the line that is chosen."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import ClassVar

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import Screen
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from trainer.course.progress import trainee_name
from trainer.game import library
from trainer.tui import palette as p
from trainer.tui.banner import Banner
from trainer.tui.canvas import Row, Span, clip, pad
from trainer.tui.sheets.sheet import Page, Prompt, Question, paragraphs
from trainer.tui.shelves import Item, Pick, Shelves

ABOUT_ROWS = 3
LEAST_BANNER, WIDEST_LABEL = 8, 42
LINE = 69  # columns that a label and its note share


class Menu(Screen[Pick]):
    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,left,backspace", "back")]

    def __init__(self, shelves: Shelves, trail: list[str]) -> None:
        """`trail` names the line chosen at each depth. It is kept up to date, so that the menu can reopen there."""
        super().__init__()
        self.words, self._shelves, self._trail = shelves.words, shelves, trail
        self._items: list[Item] = []
        self._about_rows = ABOUT_ROWS

    def compose(self) -> ComposeResult:
        yield Banner(self.words)
        with Vertical(id="shelf"):
            yield OptionList()
            yield Page(self._about)

    def on_mount(self) -> None:
        self._show()

    def on_resize(self) -> None:
        self._fit()

    def _fit(self) -> None:
        """A long list takes the banner's room and then scrolls, so that the words about its line stay in sight."""
        height = self.app.size.height  # which is known before the first layout
        # The words give up a row where that is all that the banner lacks.
        self._about_rows = ABOUT_ROWS - (height - ABOUT_ROWS - len(self._items) - 2 == LEAST_BANNER - 1)
        self.query_one(Page).rewrite()
        room = height - self._about_rows - 1
        banner = min(13, height * 38 // 100, room - len(self._items) - 1)
        banner *= banner >= LEAST_BANNER
        self.query_one(Banner).styles.height, self.query_one(Banner).display = banner, banner > 0
        menu = self.query_one(OptionList)
        gap = int(not banner or banner + len(self._items) + 2 <= room)
        menu.styles.max_height, menu.styles.margin = max(4, room - banner + 1 - gap), (gap, 0, 0, 0)
        menu.call_after_refresh(menu.scroll_to_highlight)

    def _show(self) -> None:
        words, items, title = self.words, self._shelves.top(), self.words("menu.title")
        for depth, name in enumerate(self._trail[:-1]):
            item = next((item for item in items if item.name == name), None)
            if item is None or not callable(item.leads):  # it has gone since the menu was last open
                self._trail[depth:] = [""]
                break
            items, title = [*item.leads(), Item(f"‹ {words('button.back')}", "", Pick("back"))], item.label
        self._items, menu = items, self.query_one(OptionList)
        widest = max(WIDEST_LABEL, LINE - max(cell_len(item.note) for item in items))
        column = min(widest, max((cell_len(item.shown) for item in items if item.note), default=0))
        menu.clear_options().add_options(self._option(item, column) for item in items)
        menu.border_title, menu.border_subtitle = Content(title), Content(words("menu.keys"))
        chosen = [n for n, item in enumerate(items) if item.leads]
        menu.highlighted = min(chosen, key=lambda n: (items[n].name != self._trail[-1], not items[n].first))
        self._fit()

    @staticmethod
    def _option(item: Item, column: int) -> Option:
        if item.leads is None:
            return Option(Content.styled(item.label, p.HEADING), disabled=True)
        return Option(Content.assemble(pad(item.shown, column) if item.note else item.shown, (f"  {item.note}", p.DIM)))

    def _about(self, width: int) -> list[Row]:
        about = next((item.about for item in self._items if item.name == self._trail[-1]), "")
        sentences, most = re.split(r"(?<=[.!?]) ", " ".join(about.split())), self._about_rows
        while len(rows := paragraphs(" ".join(sentences), width, p.DIM)) > most and len(sentences) > 1:
            sentences.pop()
        if len(rows) > most:
            rows[most - 1 :] = [clip([*rows[most - 1], Span("…", p.DIM)], width)]
        return rows + [[]] * (most - len(rows))

    def on_option_list_option_highlighted(self) -> None:
        self._trail[-1] = self._items[self.query_one(OptionList).highlighted or 0].name
        self.query_one(Page).rewrite()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if not self.is_active or event.option_index >= len(self._items):
            return
        item = self._items[event.option_index]
        self._trail[-1], leads = item.name, item.leads
        if callable(leads):
            self._trail.append("")
            self._show()
        elif leads:
            self._follow(leads)

    def _follow(self, pick: Pick) -> None:
        """What needs only a sheet over the menu is seen to here."""
        from trainer.tui.sheets.progress import ProgressSheet
        from trainer.tui.sheets.rulebook import Rulebook

        words, show = self.words, self.app.push_screen
        match pick.act:
            case "back":
                self.action_back()
            case "rulebook":
                show(Rulebook(words, drills=library.drills()), self._practise)
            case "progress":
                show(ProgressSheet(words, self._shelves.trainee), self._practise)
            case "new-trainee":
                title, text = words("menu.new-trainee.label"), words("menu.new-trainee.ask")
                show(Prompt(words, title, text, "", trainee_name), self._enrol)
            case "remove":
                warning = [Span(words("remove.text", file=Path(pick.name).name))]
                answers = {name: words(f"remove.{name}") for name in ("close", "yes")}
                show(Question(words, words("remove.title"), warning, answers), partial(self._confirmed, pick))
            case _:
                self.dismiss(pick)

    def _confirmed(self, pick: Pick, answer: str | None) -> None:
        if answer:
            self.dismiss(pick)

    def _enrol(self, name: str | None) -> None:
        if name:
            self.dismiss(Pick("trainee", trainee_name(name)))

    def _practise(self, rule: str | None) -> None:
        if rule:
            self.dismiss(Pick("open", str(library.drills()[rule])))

    def on_click(self, event: events.Click) -> None:
        """The lower edge says how to go back, and in a long list the line that does so is out of sight."""
        room = self.query_one(OptionList).region
        if room.contains_point(event.screen_offset) and event.screen_y == room.bottom - 1:
            self.action_back()

    def action_back(self) -> None:
        if len(self._trail) > 1:
            self._trail.pop()
            self._show()
