"""The menu: lessons, drills, free play and the rulebook."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import ClassVar, NamedTuple

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import Screen
from textual.widgets import OptionList

from trainer.game import library
from trainer.game.scenario import Scenario
from trainer.game.sitting import Sitting
from trainer.line.names import UserError
from trainer.rules import Rule, rulebook
from trainer.text import catalogue, clock
from trainer.tui import palette as p
from trainer.tui.banner import Banner
from trainer.tui.canvas import Row, Span, clip, pad
from trainer.tui.sheets.rulebook import Rulebook
from trainer.tui.sheets.sheet import Page, paragraphs
from trainer.tui.words import Words

Choice = Path | str  # what to play, or "continue", "language" or "quit"
ABOUT_ROWS = 3
LONG_LIST = 12  # lines


class Item(NamedTuple):
    label: str
    about: str
    leads: Choice | Callable[[], list[Item]]
    note: str = ""
    passed: bool = False

    @property
    def shown(self) -> str:
        return f"{self.label} ✓" if self.passed else self.label


def describe(sitting: Sitting, words: Words) -> str:
    return f"{words.of(sitting.game.scenario.title)} · {words.seat(sitting.seat)} · {clock(sitting.game.now)}"


def drills_by_area() -> dict[str, list[Rule]]:
    """In the order of the menu, where the core duties come first in each area."""
    drills = library.drills()
    rules = sorted((rule for rule in rulebook() if rule.id in drills), key=lambda rule: rule.part != "core")
    areas = [key.removeprefix("area.") for key in catalogue("en", "rule") if key.startswith("area.")]
    return {area: found for area in areas if (found := [rule for rule in rules if rule.area == area])}


def following(scenario: Scenario) -> list[Path]:
    """The lessons that come after a lesson, or the drills after a drill."""
    files = library.lessons()
    if scenario.kind == "drill":
        drills = library.drills()
        files = {rule.id: drills[rule.id] for rules in drills_by_area().values() for rule in rules}
    return list(files.values())[list(files).index(scenario.id) + 1 :] if scenario.id in files else []


class Menu(Screen[Choice]):
    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,left,backspace", "back")]

    def __init__(self, words: Words, left: Sitting | None, passed: set[str], trail: list[str]) -> None:
        """`trail` is the label chosen at each depth. It is kept up to date, so that the menu can reopen there."""
        super().__init__()
        self.words, self._left, self._passed, self._trail = words, left, passed, trail
        self._items: list[Item] = []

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
        banner = min(13, self.size.height * 38 // 100)
        shown = len(self._items) <= LONG_LIST or len(self._items) + 2 <= self.size.height - banner - ABOUT_ROWS - 1
        self.query_one(Banner).styles.height, self.query_one(Banner).display = banner, shown
        banner *= shown
        self.query_one(OptionList).styles.max_height = max(4, self.size.height - banner - ABOUT_ROWS - 1)

    def _show(self) -> None:
        words, items, title = self.words, self._top(), self.words("menu.title")
        for title in self._trail[:-1]:
            leads = next(item.leads for item in items if item.label == title)
            assert callable(leads)
            items = [*leads(), Item(f"‹ {words('button.back')}", "", "back")]
        self._items, menu = items, self.query_one(OptionList)
        column = min(50, max((cell_len(item.shown) for item in items if item.note), default=0))
        menu.clear_options().add_options(
            Content.assemble(pad(item.shown, column) if item.note else item.shown, (f"  {item.note}", p.DIM))
            for item in items
        )
        menu.border_title, menu.border_subtitle = Content(title), Content(words("menu.keys"))
        menu.highlighted = next((n for n, item in enumerate(items) if item.label == self._trail[-1]), 0)
        self._fit()

    def _top(self) -> list[Item]:
        words = self.words
        shelves: dict[str, Choice | Callable[[], list[Item]]] = {
            "lessons": partial(self._files, library.lessons()),
            "drills": self._areas,
            "free": partial(self._files, library.networks()),
            "rulebook": "rulebook",
            "language": "language",
            "quit": "quit",
        }
        items = [Item(words(f"menu.{name}.label"), words(f"menu.{name}.about"), to) for name, to in shelves.items()]
        if self._left:
            items.insert(0, Item(words("menu.continue"), describe(self._left, words), "continue"))
        return items

    def _files(self, files: dict[str, Path]) -> list[Item]:
        items = []
        for name, path in files.items():
            try:
                scenario = library.load(path)
            except UserError as error:
                items.append(Item(name, error.say(self.words.lang), path))
                continue
            title, briefing = self.words.of(scenario.title), self.words.of(scenario.briefing)
            note = self.words.seat(scenario.seat)
            if scenario.kind == "network":
                note = self.words("menu.size", places=len(scenario.network.places), trains=len(scenario.network.trains))
            items.append(Item(title, briefing, path, note, name in self._passed))
        return items

    def _areas(self) -> list[Item]:
        words, drills = self.words, library.drills()
        items = []
        for area, rules in drills_by_area().items():
            note = words("menu.drills.count", core=sum(rule.part == "core" for rule in rules), total=len(rules))
            leads, passed = partial(self._drills, rules, drills), all(rule.id in self._passed for rule in rules)
            items.append(Item(words.say(f"rule.area.{area}"), words("menu.drills.order"), leads, note, passed))
        return [*items, Item(words("menu.search.label"), words("menu.search.about"), "rulebook")]

    def _drills(self, rules: list[Rule], drills: dict[str, Path]) -> list[Item]:
        lang, core = self.words.lang, self.words.say("report.tag.core")
        items = []
        for rule in rules:
            note, passed = f"{pad(core * (rule.part == 'core'), cell_len(core))}  {rule.id}", rule.id in self._passed
            items.append(Item(rule.words("title", lang), rule.words("text", lang), drills[rule.id], note, passed))
        return items

    def _about(self, width: int) -> list[Row]:
        about = next((item.about for item in self._items if item.label == self._trail[-1]), "")
        rows = paragraphs(" ".join(about.split()), width, p.DIM)
        if len(rows) > ABOUT_ROWS:
            rows[ABOUT_ROWS - 1 :] = [clip([*rows[ABOUT_ROWS - 1], Span("…", p.DIM)], width)]
        return rows + [[]] * (ABOUT_ROWS - len(rows))

    def on_option_list_option_highlighted(self) -> None:
        self._trail[-1] = self._items[self.query_one(OptionList).highlighted or 0].label
        self.query_one(Page).rewrite()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if not self.is_active or event.option_index >= len(self._items):
            return
        item = self._items[event.option_index]
        self._trail[-1], leads = item.label, item.leads
        if callable(leads):
            self._trail.append("")
            self._show()
        elif leads == "back":
            self.action_back()
        elif leads == "rulebook":
            self.app.push_screen(Rulebook(self.words, drills=library.drills()), self._practise)
        else:
            self.dismiss(leads)

    def _practise(self, rule: str | None) -> None:
        if rule:
            self.dismiss(library.drills()[rule])

    def action_back(self) -> None:
        if len(self._trail) > 1:
            self._trail.pop()
            self._show()
