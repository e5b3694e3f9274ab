"""The command line, with completion and history, and the rows under it."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.suggester import Suggester
from textual.widgets import Input

from trainer.game.base_sitting import BaseSitting
from trainer.game.completion import Completion
from trainer.net.remote import RemoteSitting
from trainer.text import has
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, flow, length
from trainer.tui.picture import Picture
from trainer.tui.words import Words, capital
from trainer.world.commands.parsing import LONGEST_LINE

Completer = Callable[[str], Completion]
KEYS = {"F1": "help", "F2": "actions", "F3": "register", "F4": "orders", "F5": "rules", "F6": "pause", "F7": "skip"}
MORE_KEYS = {"F8": "hint", "F9": "undo"}
SHARED_KEYS = {"F7": "lobby", "F9": "chat"}  # where the clock can neither skip nor go back
TALL = 30  # rows, from which usage has a row of its own


EDITING = frozenset("enter tab shift+tab backspace delete left right up down home end ctrl+u ctrl+w".split())


class _Ghost(Suggester):
    def __init__(self, complete: Completer) -> None:
        super().__init__(use_cache=False, case_sensitive=True)
        self._complete = complete

    async def get_suggestion(self, value: str) -> str | None:
        found = self._complete(value)
        return found.start + found.options[0] if found.options and found.start.strip() + value.strip(" ;") else None


class CommandLine(Input):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "complete(1)"),
        Binding("shift+tab", "complete(-1)"),
        Binding("right", "onwards"),
        Binding("up", "recall(-1)"),
        Binding("down", "recall(1)"),
    ]

    def __init__(self, complete: Completer, placeholder: str) -> None:
        super().__init__(
            placeholder=placeholder,
            suggester=_Ghost(complete),
            max_length=LONGEST_LINE,
            compact=True,
            select_on_focus=False,
        )
        self.cursor_blink = False  # a blinking cursor would keep a paused game busy
        self._complete = complete
        self._history: list[str] = []
        self._recalled = 0
        self._cycle: list[str] = []
        self.offered = ""  # the step on show, which an empty line is filled in with

    async def on_key(self, event: events.Key) -> None:
        """Textual lets letters overtake the keys that are bound, which would garble whatever is typed ahead."""
        if bound := self._bindings.key_to_bindings.get(event.key) if event.key in EDITING else None:
            event.stop()
            event.prevent_default()
            await self.run_action(bound[0].action)

    async def action_submit(self) -> None:
        self.post_message(self.Submitted(self, self.value))
        self.fill("")

    def fill(self, text: str) -> None:
        self.value = text
        self.cursor_position = len(text)

    def remember(self, text: str) -> None:
        if self._history[-1:] != [text]:
            self._history.append(text)
        self._recalled = len(self._history)

    def action_recall(self, way: int) -> None:
        self._recalled = max(0, min(len(self._history), self._recalled + way))
        self.fill([*self._history, ""][self._recalled])

    def action_onwards(self) -> None:
        if self.value:
            self.action_cursor_right()
        else:
            self.fill(self.offered)

    def action_complete(self, way: int) -> None:
        """One choice is taken with a space after it. Among several, each press moves on to the next."""
        if self.offered and not self.value:
            self._cycle = []
            self.fill(self.offered)
            return
        if self.value in self._cycle and len(self._cycle) > 1:
            self.fill(self._cycle[(self._cycle.index(self.value) + way) % len(self._cycle)])
            return
        found = self._complete(self.value)
        self._cycle = [found.start + option for option in found.options]
        if self._cycle:
            self.fill(self._cycle[0] + " " * (len(self._cycle) == 1))


class LineButtons(Picture):
    """For the mouse, while there is something on the line."""

    def __init__(self, words: Words) -> None:
        super().__init__()
        self._row = [
            Span(f" {words('line.give')} ", p.QUIET_BUTTON, Target("control", "give-line")),
            Span(" "),
            Span(f" {words('line.clear')} ", p.QUIET_BUTTON, Target("control", "clear-line")),
        ]
        self.styles.width, self.display = length(self._row), False

    def draw(self, width: int, height: int) -> Canvas:
        return Canvas.of([self._row], width, p.SLATE)


class Footer(Picture):
    """The keys. On a short screen, usage and errors take their place while there is something typed."""

    REACHED_UNDER_POP_UPS = True

    def __init__(self, words: Words, sitting: BaseSitting) -> None:
        super().__init__()
        self.words = words
        self._offered = KEYS | ({} if sitting.level == "exam" else MORE_KEYS) | (SHARED_KEYS if sitting.shared else {})
        if isinstance(sitting, RemoteSitting) and not sitting.steward:
            del self._offered["F6"]
        self._guided = sitting.level == "guided"
        self._tips = "shared.tips" if sitting.shared else "line.tips"
        self._completion: Completion | None = None
        self._error = ""

    def show(self, completion: Completion | None, error: str = "") -> None:
        self._completion, self._error = completion, error
        if len(self._rows(self.size.width)) != self.size.height:
            self.refresh(layout=True)
        self.redraw()

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._rows(width))

    def draw(self, width: int, height: int) -> Canvas:
        return Canvas.of(self._rows(width), width, p.BAR)

    def _rows(self, width: int) -> list[Row]:
        rows = self._assistance(width)
        if self.app.size.height >= TALL:
            return [*(rows or [[Span(f" {self.words(self._tips)}", p.DIM)]]), self._keys(width)]
        return rows or [self._keys(width)]

    def _assistance(self, width: int) -> list[Row]:
        if self._error:
            return flow([Span(f" ✗ {capital(self._error)}", p.ALARM)], width, 3)[:4]
        if (found := self._completion) is None or not (found.usage or found.options):
            return []
        row = [Span(f" {found.usage} " if found.usage else "", p.STRONG)]
        if len(found.options) > 1 or (found.options and not found.usage):
            row.append(Span(" " + "  ".join(found.options[:12]) + " ", p.BRASS))
        return [clip([*row, Span(f" {found.help}", p.DIM)], width)]

    def _keys(self, width: int) -> Row:
        """Where room is short, the gaps close up first, and then the long names give way to short ones."""
        keys = self._offered | {"^Q": "quit"}
        forms = ("least", "terse", "short", "key")
        for margin, gap, form in ((" ", "  ", "key"), (" ", " ", "key"), *(("", " ", f) for f in forms[2::-1])):
            row: Row = []
            for key, name in keys.items():
                if name == "hint" and self._guided and form != "key":  # its hint is always on show
                    continue
                entries = (f"control.{name}.{each}" for each in forms[forms.index(form) :])
                label = self.words(next(entry for entry in entries if has(f"screen.{entry}")))
                target = Target("control", name)
                row += [Span(gap if row else margin), Span(key, p.HEADING, target), Span(f" {label}", p.TEXT, target)]
            if length(row) <= width:
                break
        return row
