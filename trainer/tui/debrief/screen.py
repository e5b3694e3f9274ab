"""The frame round the debrief's pages, and the ways out of it."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Literal, NamedTuple, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.screen import Screen

from trainer.course.debrief import Debrief
from trainer.course.page import write_page
from trainer.game.actions import Offer
from trainer.game.storage import saves_folder, write_whole
from trainer.line.names import UserError
from trainer.rules.record import Finding
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, clip, flow, length
from trainer.tui.debrief.findings import Findings
from trainer.tui.debrief.graph import Running
from trainer.tui.debrief.leaf import Key, Leaf, control, fitted
from trainer.tui.debrief.register import Register
from trainer.tui.debrief.scores import Scores
from trainer.tui.debrief.timeline import Timeline
from trainer.tui.picture import Picture
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.words import Words

PAGES = ("scores", "findings", "timeline", "graph", "register")
NARROWEST, LOWEST = 50, 16
FEW_SEATS = 3  # are gone through in turn. More are chosen from a menu.
T = TypeVar("T")


class Wish(NamedTuple):
    """What the player wants next. To retry with no finding is to go back to before the accident."""

    kind: Literal["retry", "drill", "continue"]
    finding: Finding | None = None


class Sheaf(Picture):
    def __init__(self, paint: Callable[[int, int], Canvas]) -> None:
        super().__init__()
        self._paint = paint

    def draw(self, width: int, height: int) -> Canvas:
        return self._paint(width, height)


class Pages(Screen[T]):
    """The five pages and the keys that turn them. The ways out are left to whoever shows them."""

    DEFAULT_CSS = "Pages Sheaf { width: 1fr; height: 1fr; }"

    def __init__(self, words: Words, debrief: Debrief) -> None:
        super().__init__()
        self.words, self.debrief = words, debrief
        self.findings, self.timeline = Findings(words, debrief), Timeline(words, debrief)
        scores, running, register = Scores(words, debrief), Running(words, debrief), Register(words, debrief)
        self.leaves: list[Leaf] = [scores, self.findings, self.timeline, running, register]
        self.leaf: Leaf = scores
        self.prints = True
        self._notice: Span | None = None
        self._sheaf = Sheaf(self._draw)

    def compose(self) -> ComposeResult:
        yield self._sheaf

    def on_key(self, event: events.Key) -> None:
        event.stop()  # or the Esc that closes this screen would go on to the one beneath
        self._press(event.key.lower())

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        event.stop()
        self._press(event.target.name)

    def on_mouse_scroll_up(self) -> None:
        self._press("wheel-up")

    def on_mouse_scroll_down(self) -> None:
        self._press("wheel-down")

    def _press(self, pressed: str) -> None:
        if not self.is_active:
            return
        (key, _, number), case, self._notice = pressed.partition(":"), self.leaf.case, None
        if self._leave(key):
            return
        if key == "p" and self.prints:
            self._print()
        elif key == "s" and self.leaf is self.timeline and self.debrief.seats[FEW_SEATS:]:
            self._offer_seats()
        elif key == "case":
            self.leaf = self.findings
            self.leaf.pick(int(number))
        elif key == "pick":
            self.leaf.pick(int(number))
        elif key == "enter" and isinstance(self.leaf, Scores):
            self.leaf = self.findings
        elif key == "enter" and case and self.leaf is not self.findings:
            self.leaf = self.findings
            self.leaf.pick(next(n for n, each in enumerate(self.debrief.cases) if each is case))
        elif key == "enter" and case and self.findings.in_timeline:
            self.leaf = self.timeline
            self.timeline.go_to(case)
        else:
            self._turn(key)
        self._sheaf.redraw()

    def _leave(self, key: str) -> bool:
        """Whether the key was one of the ways out."""
        raise NotImplementedError

    def _ways_out(self) -> list[Key]:
        say = self.leaf.say
        return [Key({"p": "P"}, say("key.print"))] * self.prints + [Key({"escape": "Esc"}, say("key.close"))]

    def _offer_seats(self) -> None:
        def chosen(offer: Offer | None) -> None:
            if offer:
                self._sit(offer.typed)

        people = {seat: ", ".join(self.debrief.people_in(seat)) for seat in self.debrief.seats}
        offers = [Offer(self.words.seat(seat) + f" ({names})" * bool(names), seat) for seat, names in people.items()]
        self.app.push_screen(Chooser(self.words, self.leaf.say("which-seat"), offers, show_typed=False), chosen)

    def _sit(self, seat: str) -> None:
        self.timeline.sit(seat)
        self._sheaf.redraw()

    def _turn(self, key: str) -> None:
        now = self.leaves.index(self.leaf)
        pages = {"tab": now + 1, "shift+tab": now - 1} | {str(n + 1): n for n in range(len(PAGES))}
        if key in pages:
            self.leaf = self.leaves[pages[key] % len(PAGES)]
        else:
            self.leaf.press(key)

    def _print(self) -> None:
        # The id comes from a file, and must not be able to name a folder.
        name = "".join(char if char.isalnum() or char == "." else "-" for char in self.debrief.game.scenario.id[:60])
        path, number = saves_folder() / f"debrief-{name}.html", 1
        while os.path.lexists(path):
            number += 1
            path = path.with_name(f"debrief-{name}-{number}.html")
        try:
            write_whole(path, write_page(self.debrief).encode(), make_folder=True)
        except UserError as error:
            self._notice = Span(error.say(self.words.lang), p.ALARM)
        else:
            self._notice = Span(self.leaf.say("printed", file=str(path)), p.BRIGHT)

    def _draw(self, width: int, height: int) -> Canvas:
        if width < NARROWEST or height < LOWEST:
            return Canvas.of(flow([Span(self.words("too-small"))], width), width)
        canvas = Canvas(width, height)
        canvas.paste(self.leaf.draw(width, height - 3), 0, 2)
        canvas.fill(0, 0, width, 2, p.BAR)
        canvas.fill(0, height - 1, width, 1, p.BAR)
        self._draw_title(canvas)
        canvas.write(0, 1, self._tabs())
        canvas.write(1, height - 1, fitted(self.leaf.keys(), width - 1))
        rows = flow([self._notice], width - 2) if self._notice else []
        canvas.fill(0, height - 1 - len(rows), width, len(rows), p.ADVICE)
        for y, row in enumerate(rows, height - 1 - len(rows)):
            canvas.write(1, y, row)
        return canvas

    def _title(self) -> str:
        return " ".join(self.words.of(self.debrief.game.scenario.title).split())

    def _draw_title(self, canvas: Canvas) -> None:
        ways_out = fitted(self._ways_out(), canvas.width)
        title = [Span(f" {self.leaf.say('title')}", p.HEADING), Span(f" · {self._title()}")]
        canvas.write(0, 0, clip(title, canvas.width - length(ways_out) - 1))
        canvas.write(canvas.width - length(ways_out), 0, ways_out)

    def _tabs(self) -> Row:
        row: Row = []
        for n, (name, leaf) in enumerate(zip(PAGES, self.leaves, strict=True), 1):
            label = leaf.say(f"page.{name}") + (f" ({len(self.debrief.cases)})" if leaf is self.findings else "")
            if leaf is self.leaf:
                row.append(Span(f" ►{n} {label} ", p.NAME_BOARD))
            else:
                row += [Span(f"  {n} ", p.HEADING, control(str(n))), Span(f"{label} ", p.TEXT, control(str(n)))]
        return row


class DebriefScreen(Pages[Wish | None]):
    def _leave(self, key: str) -> bool:
        case = self.leaf.case
        finding = case if isinstance(case, Finding) else None
        if key == "escape":
            self.dismiss(None)
        elif key == "c" and not self.debrief.game.over:
            self.dismiss(Wish("continue"))
        elif key == "r" and case:
            self.dismiss(Wish("retry", finding))
        elif key == "d" and finding:
            self.dismiss(Wish("drill", finding))
        else:
            return False
        return True

    def _ways_out(self) -> list[Key]:
        going_on = [] if self.debrief.game.over else [Key({"c": "C"}, self.leaf.say("key.continue"), True)]
        return going_on + super()._ways_out()
