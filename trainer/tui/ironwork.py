"""A real panel beside the screen. It follows whichever game is being played, and has a row that tells how it is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from trainer.game.base_sitting import BaseSitting
from trainer.net.remote import RemoteSitting
from trainer.panel.ending import before_dying
from trainer.panel.frame import Contact, Frame, Link, Standing
from trainer.panel.frame_levers import Doubt
from trainer.panel.model import Panel
from trainer.text import Text, Wording
from trainer.tui import palette as p
from trainer.tui.board.notices import ribbon
from trainer.tui.canvas import Canvas, Row, Span, clip, flow, length
from trainer.tui.sheets.danger import danger_question
from trainer.tui.sheets.sheet import Page, Question
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell

if TYPE_CHECKING:
    from trainer.tui.app import Trainer

LOOK_EVERY = 0.5  # s, since neither a game that is left nor a host that falls silent says so
CAUSE_ROWS, LEVER_ROWS = 3, 2  # at most


class Condition(NamedTuple):
    """All that the row is drawn from."""

    link: Link
    standing: Standing
    seat: str
    misfit: Sequence[Text]
    out_of_step: Sequence[Text]
    refusal: Wording
    complaint: Text | None

    @classmethod
    def of(cls, frame: Frame) -> Condition:
        return cls(
            frame.link,
            frame.standing,
            frame.panel.seat,
            frame.misfit,
            frame.out_of_step,
            frame.refusal,
            frame.complaint,
        )


def panel_rows(now: Condition, words: Words, width: int) -> list[Row]:
    lang, state = words.lang, now.link.state
    title = f"{words.say('panel.link.title')}: {words.say(f'panel.link.{state}')}"
    mark, ink = {"up": ("●", p.GREEN), "waiting": ("○", p.BRASS)}.get(state, ("✗", p.RED_FIELD))
    head, notes = [Span(f" {mark} {title} ", ink), Span(" ")], []
    if now.standing in ("misfit", "away", "cut-off"):
        cause = now.misfit[0].say(lang) if now.misfit else ""
        notes.append(Span(words.say(f"panel.state.{now.standing}", seat=now.seat, cause=cause), p.BRASS))
    elif now.link.cause:
        notes.append(Span(now.link.cause.say(lang).replace("`", '"')))
    if now.complaint:
        notes.append(Span(" " * bool(notes) + now.complaint.say(lang), p.ALARM))
    rows = flow([*head, *notes], width - 1, 1)[:CAUSE_ROWS] if notes else []
    if now.out_of_step:
        head = [*([Span(" ")] if rows else head), Span(f" {words.say('panel.state.out-of-step')} ", p.RED_FIELD)]
        levers = [Span(lever.say(lang), p.STRONG) for lever in now.out_of_step]
        if now.refusal and len(levers) == 1:  # a small screen has little room left for the log, which also says it
            rows += flow([*head, Span(" "), *levers, Span(f"  {words.of(now.refusal)}")], width - 1, 1)[:CAUSE_ROWS]
        else:
            first, *rest = ribbon(levers, width - length(head) - 2, LEVER_ROWS)
            rows += [[*head, Span(" "), *first], *([Span(" " * (length(head) + 1)), *row] for row in rest)]
    return [clip(row, width) for row in rows or [head]]


class PanelBar(Page):
    def draw(self, width: int, height: int) -> Canvas:
        return Canvas.of(self.write(width), width, p.BAR)


def contact_of(sitting: BaseSitting | None) -> Contact:
    if not isinstance(sitting, RemoteSitting):
        return Contact()
    client = sitting.client
    seated = sitting.seat in client.mirror.frame.seats and not sitting.watching
    return Contact(seated, sitting.pulse.state == "up", any(each.seat == sitting.seat for each in client.unconfirmed))


class Ironwork:
    def __init__(self, app: Trainer, panel: Panel) -> None:
        self.app, self.frame = app, Frame(panel, self.wake)
        self._sitting: BaseSitting | None = None
        self._shown = Condition.of(self.frame)
        self._asked: tuple[Doubt, Question] | None = None
        self._closed = False
        self._call_off: Callable[[], None] = lambda: None

    def start(self) -> None:
        self._call_off = before_dying(self._go_dark)
        self.frame.start()
        self.app.set_interval(LOOK_EVERY, self._see_to_it)

    def close(self) -> None:
        self._go_dark()
        self._call_off()

    def _go_dark(self) -> None:
        self._closed = True
        self.frame.close()

    def wake(self) -> None:
        """From any thread."""
        if not self._closed:
            self.app.call_later(self._see_to_it)

    def bar(self, words: Words) -> PanelBar:
        return PanelBar(lambda width: panel_rows(self._shown, words, width))

    def work(self) -> bool:
        """To be called whenever the game has changed. True if the panel has given a command."""
        if self._closed or not self.app.is_running:
            return False
        play, evening = self.app.playing, self.app.together.evening if self.app.together else None
        # In a shared game the seat is still his while he looks at the lobby.
        sitting = evening.party.sitting if evening else play.sitting if play else None
        if sitting is not self._sitting:
            self._sitting = sitting
            self.frame.attend(sitting, partial(contact_of, sitting))
        gave = self.frame.work(keep_cards=bool(play and play.just_found))
        if gave and play:
            play.board.follow_log()
        self._ask()
        if (now := Condition.of(self.frame)) != self._shown:
            self._shown = now
            for bar in (bar for screen in self.app.screen_stack for bar in screen.query(PanelBar)):
                bar.rewrite()
        return gave

    def _see_to_it(self) -> None:
        if self.work() and (play := self.app.playing) and play.is_mounted:
            play.update()

    def _ask(self) -> None:
        doubt, words = self.frame.doubt, self.app.words
        if self._asked and self._asked[0] is not doubt:
            question = self._asked[1]
            if question.is_active:
                question.dismiss()
            if question not in self.app.screen_stack:
                self._asked = None
        if doubt and not self._asked:
            self._asked = doubt, danger_question(words, spell(doubt.command, words.lang), doubt.danger)
            self.app.push_screen(self._asked[1], partial(self._answered, doubt))

    def _answered(self, doubt: Doubt, answer: str | None) -> None:
        if doubt is self.frame.doubt:
            self.frame.answer(bool(answer))
        self.wake()
