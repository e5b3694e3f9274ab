"""F1: the seat's job and commands, the keys, how to read the diagram, and the signals."""

from __future__ import annotations

from collections.abc import Iterable

from rich.cells import cell_len
from textual.widgets import Button

from trainer.game.actions import GROUPS
from trainer.game.base_sitting import BaseSitting
from trainer.game.completion import controls
from trainer.text import catalogue, has
from trainer.tui import palette as p
from trainer.tui.board.board import goal_rows
from trainer.tui.board.log import CHANNELS, log_rows
from trainer.tui.board.strip import MARKS
from trainer.tui.canvas import Row, Span, flow, pad
from trainer.tui.sheets.sheet import Scroll, Sheet, button, heading, paragraphs
from trainer.tui.words import Words, capital
from trainer.world.commands.parsing import available, usage
from trainer.world.view import View

TABS = ("job", "commands", "keys", "diagram", "signals", "log")
LONGEST_LOG = 1000  # rows
LEGEND = {
    "stop": ("━━━●", p.ALARM),
    "clear": ("╲○", f"bold {p.GREEN}"),
    "distant": ("◉ ━", p.BRASS),
    "normal": ("═══ 1+", p.TEXT),
    "reverse": ("═╝ ═ 1−", p.TEXT),
    "unknown": ("═?═ 1?", p.BRASS),
    "derailer": ("▲ ▽", "#d08c4a"),
    "route": ("═════", "bold #ffe9a8"),
    "looked": ("✓ !", p.GREEN),
    "people": ("☻ ☺ ⚑", p.HEADING),
    "train": ("101►", p.STRONG),
    "wagons": ("▪▪▪╸▬▬▬", p.TEXT),
    "strip": ("● ┿ ╪", p.TEXT),
    "wayside": (" ".join(MARKS[kind] for kind in ("signal-post", "halt", "siding", "level-crossing")), p.TEXT),
    "double": ("═══ ╳╳╳", p.TEXT),
    "through": ("»━━ ╲╲", p.BRASS),
    "public": ("┤ ├ ┝╳┥", p.TEXT),
    "crane": ("┏╸", p.BLUE),
    "levers": ("↑ ↓", p.TEXT),
    "crank": ("(◉) ●", p.TEXT),
    "field": ("● ○", p.TEXT),
    "wrong": ("a-x b1-x", p.TEXT),
    "line-block": ("○ ● 22", p.TEXT),
}


def _table(pairs: Iterable[tuple[Span, str]], width: int, column: int) -> list[Row]:
    rows = []
    for term, text in pairs:
        first, *rest = flow([Span(text)], width - column)
        if cell_len(term.text) >= column:
            rows.append([term])
            term = term._replace(text="")
        rows += [[term._replace(text=pad(term.text, column)), *first], *([Span(" " * column), *row] for row in rest)]
    return rows


class Help(Sheet[None]):
    def __init__(self, sitting: BaseSitting, words: Words, tab: str = TABS[0]) -> None:
        super().__init__(words, words("help.title"))
        self.sitting, self._tab = sitting, tab
        self._standing: object = None  # all on the pages that can change, as it was last shown

    def buttons(self) -> Iterable[Button]:
        yield from (button(self.words(f"help.tab.{tab}"), tab) for tab in TABS)
        yield self.close_button()

    def on_mount(self) -> None:
        self.query(Button)[TABS.index(self._tab)].focus()

    def on_descendant_focus(self) -> None:
        if self.focused and self.focused.name in TABS:
            self.choose(self.focused.name)

    def choose(self, name: str) -> None:
        self._tab, scroll = name, self.query_one(Scroll)
        self.rewrite()
        (scroll.scroll_end if name == "log" else scroll.scroll_home)(animate=False)

    def keep_up(self, view: View) -> None:
        scroll = self.query(Scroll)
        standing = self.sitting.log[-1:], self.sitting.goals(self.words.lang)
        if scroll and standing != self._standing:
            self._standing = standing
            at_the_end = self._tab == "log" and scroll.first().is_vertical_scroll_end
            self.rewrite()
            if at_the_end:
                scroll.first().scroll_end(animate=False)

    def write(self, width: int) -> list[Row]:
        if self._tab == "log":
            return log_rows(reversed(self.sitting.log), self.words, width, LONGEST_LOG)
        pages = (self._job, self._commands, self._keys, self._diagram, self._signals)
        return pages[TABS.index(self._tab)](width)[1:]

    def _job(self, width: int) -> list[Row]:
        words, sitting = self.words, self.sitting
        scenario, view = sitting.scenario, sitting.view
        rows = [*heading(capital(words.seat(sitting.seat))), *paragraphs(words.job(view.place, sitting.seat), width)]
        rows += heading(f"{words('duties.title')}: {words(f'duties.{sitting.duties}.name')}")
        about = words(f"duties.{sitting.duties}.about")
        further = f"duties.further.{view.me.role}"
        if sitting.duties == "full" and view.place.signalled and has(f"screen.{further}"):
            about = words(further)
        if sitting.duties == "full" and view.office and any(book.fields for book in view.office.books.values()):
            about += f"\n\n{words('duties.line-block')}"
        rows += paragraphs(about, width)
        rows += [*heading(words("panel.goals")), *goal_rows(sitting, words, width)]
        if briefing := words.of(scenario.briefing):
            rows += [*heading(words.of(scenario.title)), *paragraphs(briefing, width)]
        return rows

    def _commands(self, width: int) -> list[Row]:
        words, view = self.words, self.sitting.view
        specs, rows, column = available(view.network, view.place, view.me.role), [], min(34, width // 3)
        for group in dict.fromkeys((*GROUPS, *(spec.group for spec in specs))):
            pairs = [
                (Span(usage(spec, words.lang), p.STRONG), words.say(f"command.{spec.verb}.help"))
                for spec in specs
                if spec.group == group
            ]
            rows += [*heading(words.say(f"command.group.{group}")), *_table(pairs, width, column)] if pairs else []
        return rows

    def _keys(self, width: int) -> list[Row]:
        words = self.words
        names = controls(self.sitting.shared)
        typed = [(Span(words(f"control.{c}.usage"), p.STRONG), self._worded(f"control.{c}.help")) for c in names]
        return [*self._section("keys", width, 16), *heading(words("help.words")), *_table(typed, width, 16)]

    def _diagram(self, width: int) -> list[Row]:
        words = self.words
        legend = [(Span(*sample), words(f"help.legend.{name}")) for name, sample in LEGEND.items()]
        marks = [(Span(*mark), words(f"help.channel.{name}")) for name, mark in CHANNELS.items()]
        rows = [*heading(words("help.tab.diagram")), *paragraphs(words("help.diagram"), width), []]
        rows += [*_table(legend, width, 10), *self._section("short", width, 10)]
        return [*rows, *heading(words("panel.log")), *_table(marks, width, 10)]

    def _signals(self, width: int) -> list[Row]:
        rows = [row for name in ("hand", "whistles", "carried", "phrases") for row in self._section(name, width, 16)]
        return [*rows, [], *paragraphs(self.words("help.reconstructed"), width, p.DIM)]

    def _worded(self, key: str) -> str:
        """Some things work otherwise in a shared game."""
        return self.words(f"shared.{key}" if self.sitting.shared and has(f"screen.shared.{key}") else key)

    def _section(self, name: str, width: int, column: int) -> list[Row]:
        """Each entry of the catalogue is a term and its meaning, parted by a bar."""
        keys = [key for key in catalogue("en", "screen") if key.startswith(f"help.{name}.")]
        title, *entries = map(self._worded, keys)
        pairs = [(Span(term, p.STRONG), text) for term, _, text in (entry.partition(" | ") for entry in entries)]
        return [*heading(title), *_table(pairs, width, column)]
