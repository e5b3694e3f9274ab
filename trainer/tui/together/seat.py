"""The play screen of a shared game. The clock is the host's, and runs on under the sheets."""

from __future__ import annotations

from typing import ClassVar

from textual.binding import Binding, BindingType

from trainer.game.log import Line
from trainer.line.fields import plain
from trainer.net import protocol as p
from trainer.net.remote import SHARED_SPEEDS, RemoteSitting
from trainer.text import clock
from trainer.tui.canvas import Span
from trainer.tui.command_line import SHARED_KEYS
from trainer.tui.ironwork import Ironwork
from trainer.tui.play import Play
from trainer.tui.sheets.sheet import Question, Sheet
from trainer.tui.words import Words


class SharedPlay(Play):
    """Closes for the lobby."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(key.lower(), f"control('{name}')") for key, name in SHARED_KEYS.items()
    ]
    speeds = SHARED_SPEEDS
    sitting: RemoteSitting

    def __init__(self, sitting: RemoteSitting, words: Words, iron: Ironwork | None = None) -> None:
        super().__init__(sitting, words, iron=iron)
        self._seat = sitting.seat
        self._seen: Line | None = None  # the last line of the log before a sheet covered it

    @property
    def seat_has_gone(self) -> bool:
        """What is open over the screen is then about a seat that is no longer his."""
        return self._seat not in self.sitting.seats

    def keep_up(self) -> None:
        sitting = self.sitting
        self.board.names = {seat.rpartition("/")[2]: name for seat, name in sitting.colleagues().items()}
        if self.is_active:
            self._seat, self._seen = sitting.seat, next(reversed(sitting.log), None)
        if self.is_current:
            self.update()
        for sheet in self.app.screen_stack:
            if isinstance(sheet, Sheet):
                sheet.keep_up(sitting.view)
                sheet.announce(*self._news())

    def _news(self) -> tuple[str, bool]:
        """For the edge of a sheet, with whether it is pressing."""
        sitting, words, latest = self.sitting, self.words, None
        if sitting.pulse.state != "up":
            return words(f"status.link.{sitting.pulse.state}"), True
        for line in reversed(sitting.log):
            if line == self._seen or latest:
                break
            latest = None if line.channel == "own" else line
        wanted = sitting.level != "exam" and bool(sitting.step or sitting.wanted)
        parts = [clock(sitting.now, seconds=True), words("advice.your-move") * wanted]
        if latest:
            parts.append(": ".join(filter(None, (words.of(latest.who), words.of(latest.text)))))
        return plain(" ".join(filter(None, parts))), wanted or bool(latest and latest.channel not in ("seen", "chat"))

    def _show_result(self) -> None:
        """The debrief comes from the host."""

    def action_control(self, name: str, detail: str = "") -> None:
        sitting, words = self.sitting, self.words
        if name == "lobby" or (name == "go-on" and sitting.over):
            self.dismiss()
            return
        if name == "chat" and len(detail) > p.LONGEST_CHAT:
            self.complain(f"{words('control.chat.typed')} {detail}", words("line.long-chat", most=p.LONGEST_CHAT))
        elif name == "chat" and detail:
            sitting.chat(detail)
        elif name == "chat":
            self.line.fill(f"{words('control.chat.typed')} ")
        elif name == "finish" and sitting.steward:
            title, text, yes = (words.say(f"together.end.{part}") for part in ("title", "text", "yes"))
            question = Question(words, title, [Span(text)], {"close": words.say("together.form.cancel"), "yes": yes})
            self.app.push_screen(question, lambda answer: self.finish() if answer else None)
        elif name == "finish":
            sitting.end_early()
        else:
            super().action_control(name, detail)
            return
        self.update()

    def _trainer_controls(self) -> list[str]:
        barred = ("undo", "save") if self.sitting.steward else ("undo", "save", "finish")
        return ["lobby", "chat", *(name for name in super()._trainer_controls() if name not in barred)]
