"""What every sheet has: a title, a body, a row of buttons, and Escape to put it away."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.geometry import Size
from textual.screen import ModalScreen
from textual.widget import Widget
from textual.widgets import Button, Input

from trainer.line.names import UserError
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, flow
from trainer.tui.picture import Picture, click_under
from trainer.tui.words import Words

if TYPE_CHECKING:
    from trainer.world.view import View


T = TypeVar("T")
Writer = Callable[[int], list[Row]]


def button(label: str, name: str, main: bool = False) -> Button:
    return Button(Content(label), "primary" if main else "default", name=name, compact=True)


def unfocused(label: str, name: str) -> Button:
    """A button that has a key of its own. It leaves the focus alone, so that Enter always does the same."""
    made = button(label, name)
    made.can_focus = False
    return made


def radio(label: str, chosen: bool) -> str:
    return f"{'●' if chosen else '○'} {label}"


def relabel(sheet: Widget, labels: Mapping[str, str]) -> None:
    for each in sheet.query(Button):
        if each.name and each.name in labels:
            each.label = Content(labels[each.name])
            each.refresh(layout=True)


def paragraphs(text: str, width: int, ink: str = p.TEXT) -> list[Row]:
    return flow([Span(text.strip(), ink)], width)


def heading(text: str) -> list[Row]:
    return [[], [Span(text, p.HEADING)]]


class Page(Picture):
    """Text that is laid out anew for each width."""

    def __init__(self, write: Writer) -> None:
        super().__init__()
        self.write = write

    def draw(self, width: int, height: int) -> Canvas:
        return Canvas.of(self.write(width), width)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.write(width))

    def rewrite(self) -> None:
        self.redraw()
        self.refresh(layout=True)


class Scroll(VerticalScroll, can_focus=False):
    """The sheet's own keys move it, so that the focus can stay on a button or in a search box."""


class Sheet(ModalScreen[T | None]):
    AUTO_FOCUS = "Button"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "close"),
        Binding("left", "app.focus_previous"),
        Binding("right", "app.focus_next"),
        Binding("up", "move(-1)"),
        Binding("down", "move(1)"),
        Binding("pageup", "move(-10)"),
        Binding("pagedown", "move(10)"),
    ]

    def __init__(self, words: Words, title: str, classes: str = "", keys: str = "") -> None:
        super().__init__(classes=classes)
        self.words, self._title, self._subtitle = words, title, keys

    def compose(self) -> ComposeResult:
        with Vertical(classes="sheet") as sheet:
            sheet.border_title = Content(self._title)
            sheet.border_subtitle = Content(self._subtitle) if self._subtitle else None
            yield from self.body()
            yield Horizontal(*self.buttons(), classes="buttons")

    def body(self) -> ComposeResult:
        yield Scroll(Page(self.write))

    def write(self, width: int) -> list[Row]:
        return []

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()

    def close_button(self) -> Button:
        return button(self.words("button.close"), "close")

    def choose(self, name: str) -> None:
        """A button other than Close was pressed."""

    def on_button_pressed(self, event: Button.Pressed) -> None:
        event.stop()
        if not self.is_active:
            return
        if event.button.name == "close":
            self.action_close()
        else:
            self.choose(event.button.name or "")

    def on_click(self, event: events.Click) -> None:
        if not self.is_active or self.query_one(".sheet").region.contains_point(event.screen_offset):
            return
        if under := click_under(self, event.screen_offset):
            self.action_close()
            under[0].post_message(under[1])

    def action_close(self) -> None:
        self.dismiss(None)

    def action_move(self, rows: int) -> None:
        for scroll in self.query(Scroll):
            scroll.scroll_relative(y=rows, animate=False)

    def keep_up(self, view: View) -> None:
        """The game has gone on under the sheet, as a shared one does."""

    def announce(self, news: str, pressing: bool) -> None:
        """On the top edge, since the sheet may hide all of the game."""
        for sheet in self.query(".sheet"):
            if self.has_class("small"):  # its title is the question
                sheet.border_subtitle = Content(f"! {news}" if pressing else "")
            else:
                sheet.border_title = Content(f"! {news}" if pressing else f"{self._title} · {news}")
            sheet.set_class(pressing, "pressing")

    def rewrite(self) -> None:
        for page in self.query(Page):
            page.rewrite()


class Question(Sheet[str]):
    """The first answer is the one that Enter gives."""

    def __init__(self, words: Words, title: str, text: Iterable[Span], answers: dict[str, str]) -> None:
        super().__init__(words, title, "small")
        self._text, self._answers = list(text), answers

    def write(self, width: int) -> list[Row]:
        return flow(self._text, width)

    def buttons(self) -> Iterable[Button]:
        return [button(label, name) for name, label in self._answers.items()]

    def choose(self, name: str) -> None:
        self.dismiss(name)


class Prompt(Sheet[str]):
    """Asks for a name. `check` may raise `UserError`, and the sheet then stays open and says why."""

    AUTO_FOCUS = "Input"

    def __init__(self, words: Words, title: str, text: str, offered: str, check: Callable[[str], object]) -> None:
        super().__init__(words, title, "small")
        self._text, self._offered, self._check, self._error = text, offered, check, ""

    def body(self) -> ComposeResult:
        yield Page(lambda width: [*paragraphs(self._text, width), []])
        yield Input(self._offered, max_length=80, compact=True)
        yield Page(lambda width: paragraphs(self._error, width, p.ALARM) if self._error else [])

    def buttons(self) -> Iterable[Button]:
        yield button(self.words("button.ok"), "ok", main=True)
        yield self.close_button()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.choose("ok")

    def choose(self, name: str) -> None:
        typed = unicodedata.normalize("NFC", self.query_one(Input).value)
        try:
            self._check(typed)
        except UserError as error:
            self._error = error.say(self.words.lang)
            self.rewrite()
        else:
            self.dismiss(typed)
