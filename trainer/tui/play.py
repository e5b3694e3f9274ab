"""The play screen: it passes keys and clicks to the sitting, and keeps the clock going."""

from __future__ import annotations

import unicodedata
from time import monotonic
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.geometry import Offset
from textual.screen import Screen
from textual.widgets import Input, Label

from trainer.course.attendance import Attendance
from trainer.game.actions import Menus, Offer
from trainer.game.base_sitting import SPEEDS, BaseSitting
from trainer.game.completion import Completion, complete, find_control, typed_parts, verbs
from trainer.game.narration import reason_for
from trainer.game.saves.shelf import path_for
from trainer.line.fields import plain
from trainer.line.model import short
from trainer.line.names import UserError, find_role, fold
from trainer.rules.record import Finding
from trainer.staff import chores_for
from trainer.text import Text
from trainer.tui.board.board import Board
from trainer.tui.canvas import Span
from trainer.tui.command_line import KEYS, MORE_KEYS, CommandLine, Footer, LineButtons
from trainer.tui.ironwork import Ironwork
from trainer.tui.picture import Picture
from trainer.tui.saving import ask_to_save
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.danger import danger_question
from trainer.tui.sheets.help import Help
from trainer.tui.sheets.orders import Orders
from trainer.tui.sheets.register import Register
from trainer.tui.sheets.rulebook import Rulebook
from trainer.tui.sheets.sheet import Question
from trainer.tui.words import Words, capital
from trainer.world.commands.parsing import parse, spell
from trainer.world.state import Command

FRAME = 0.1  # s
LONGEST_FRAME = 0.25  # s, so that a computer that wakes from sleep does not make up for lost time
LAST_LOOK = 1.5  # s before the result comes up by itself
GRACE = 1.0  # s in which a key was meant for what came before a finding, and does not put it away


class Play(Screen[None]):
    """Closes when the run is over."""

    AUTO_FOCUS = "CommandLine"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(key.lower(), f"control('{name}')") for key, name in (KEYS | MORE_KEYS).items()),
        Binding("pageup", "control('faster')", priority=True),
        Binding("pagedown", "control('slower')", priority=True),
        Binding("shift+up", "scroll_log(-1)"),
        Binding("shift+down", "scroll_log(1)"),
        Binding("ctrl+up", "scroll_instruments(-1)"),
        Binding("ctrl+down", "scroll_instruments(1)"),
        Binding("ctrl+s", "control('save')"),
        Binding("f10", "control('seat')"),
        Binding("escape", "clear"),
    ]
    speeds: ClassVar[tuple[int, ...]] = SPEEDS

    def __init__(
        self, sitting: BaseSitting, words: Words, attendance: Attendance | None = None, iron: Ironwork | None = None
    ) -> None:
        super().__init__()
        self.sitting, self.words, self.attendance, self._iron = sitting, words, attendance, iron
        self.board, self.footer = Board(sitting, words), Footer(words, sitting)
        self.line = CommandLine(self._complete, words("line.placeholder"))
        self._buttons = LineButtons(words)
        self._last_frame = monotonic()
        self._faulty = ""  # the line that the error on show is about
        self._finding: Finding | None = None  # the latest that has been on show
        self._found_at = 0.0

    def compose(self) -> ComposeResult:
        yield self.board
        if self._iron:
            yield self._iron.bar(self.words)
        yield Horizontal(Label("›"), self.line, self._buttons, id="line")
        yield self.footer

    def on_mount(self) -> None:
        self._clock = self.set_interval(FRAME, self._tick, pause=True)

    def on_screen_resume(self) -> None:
        self.update()

    def on_resize(self) -> None:
        self.call_after_refresh(self._redraw)

    def on_screen_suspend(self) -> None:
        self._clock.pause()

    def update(self) -> None:
        """Show the sitting as it now is. A clock that is held has no timer running."""
        sitting = self.sitting
        if self._iron:
            self._iron.work()
        self._redraw()
        self._last_frame = monotonic()
        finding = next((card.finding for card in reversed(sitting.cards) if card.finding), None)
        if finding and finding is not self._finding:
            self._finding, self._found_at = finding, monotonic()
        if sitting.held or not self.is_active:
            self._clock.pause()
        else:
            self._clock.resume()
        if sitting.over and not sitting.reading:
            self.set_timer(LAST_LOOK, self._show_result)

    @property
    def just_found(self) -> bool:
        return any(card.finding for card in self.sitting.cards) and monotonic() - self._found_at < GRACE

    def _tick(self) -> None:
        sitting, before, now = self.sitting, self.sitting.now, monotonic()
        if not self.is_active:
            return
        sitting.tick(min(now - self._last_frame, LONGEST_FRAME))
        self._last_frame = now
        if (self._iron and self._iron.work()) or sitting.held:
            self.update()
        elif sitting.now != before or sitting.has_movement():
            self._redraw()

    def _redraw(self) -> None:
        """The empty line tells of the keys that are of use just now."""
        self.board.redraw()
        step, words = self.sitting.shown_step, self.words
        self.line.offered = spell(step.command, words.lang) if step else ""
        prompt = words("line.take-step", command=self.line.offered) if step else words("line.placeholder")
        self.line.placeholder = prompt + f" · {words('line.scroll')}" * self.board.has_more

    def _show_result(self) -> None:
        if self.is_active and self.sitting.over:
            self.dismiss()

    def finish(self) -> None:
        self.sitting.end_early()
        self._show_result()

    def _complete(self, text: str) -> Completion:
        return complete(text, self.sitting.view, self.words.lang, self.sitting.shared)

    def on_input_changed(self) -> None:
        self._buttons.display = bool(self.line.value)
        if (text := self.line.value) != self._faulty or not text:
            self._faulty = ""
            self.footer.show(self._complete(text) if text.strip() else None)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        self._give_line(event.value)

    def _give_line(self, typed: str) -> None:
        """A line with a slip stays to be mended. Given again as it is, it is only put away."""
        text = unicodedata.normalize("NFC", typed).strip()
        if not text:
            self.action_control("go-on")
            return
        again, self._faulty = text == self._faulty, ""
        self.line.remember(text)
        if not again:
            self.obey(text)

    def obey(self, text: str | None) -> None:
        """A line is taken whole or not at all, so that a slip in its middle leaves nothing half done."""
        if not text:
            return
        try:
            parts = [self._read(piece.strip()) for piece in typed_parts(text) if piece.strip()]
        except UserError as error:
            self.complain(text, error.say(self.words.lang))
            return
        commands = [part for part in parts if isinstance(part, Command)]
        if commands and (danger := self.sitting.danger_in(commands)):
            question = danger_question(self.words, text, danger)
            self.app.push_screen(question, lambda answer: self._carry_out(parts if answer else []))
        else:
            self._carry_out(parts)

    def complain(self, text: str, error: str) -> None:
        self._faulty = text
        self.line.fill(text)
        self.line.select_all()
        self.footer.show(None, error)

    def _read(self, text: str) -> Command | tuple[str, str]:
        verb, _, rest = text.partition(" ")
        if control := {"+": "faster", "-": "slower", "?": "help"}.get(verb) or find_control(verb):
            rest = rest.strip().lstrip("x×") if control == "speed" else rest.strip()
            if control == "speed" and not (rest.isdecimal() and 1 <= int(rest) <= self.speeds[-1]):
                raise UserError(Text("screen.line.bad-speed", {"most": self.speeds[-1]}))
            if control == "save" and rest:
                path_for(rest)
            return control, self._seat_named(rest) if control == "seat" and rest else rest
        view, lang = self.sitting.view, self.words.lang
        return parse(text, view.network, view.place, view.me.role, lang, also=verbs(view, lang, self.sitting.shared))

    def _seat_named(self, typed: str) -> str:
        """By its role or its place alone, if that tells it from the rest of the crew."""
        place, _, role = typed.rpartition("/") if "/" in typed else (typed, "", typed)
        for seat in (seat for seat in self.sitting.seats if seat != self.sitting.seat):
            fits = fold(seat.rpartition("/")[0]) == fold(place), seat.rpartition("/")[2] == find_role(role)
            if all(fits) if "/" in typed else any(fits):
                return seat
        seats = [self.words.seat(seat) for seat in self.sitting.seats]
        raise UserError(Text("screen.line.bad-seat", {"name": typed, "seats": seats}))

    def _carry_out(self, parts: list[Command | tuple[str, str]]) -> None:
        self.board.follow_log()
        if commands := [part for part in parts if isinstance(part, Command)]:
            self.sitting.give(commands, keep_cards=self.just_found)
        for part in parts:
            if not isinstance(part, Command) and self.is_active:
                self.action_control(*part)
        if commands or not parts:  # a control has seen to it
            self.update()

    def action_clear(self) -> None:
        if not self.line.value and not self.just_found:
            self.sitting.put_cards_away()
        self.line.fill("")
        self.board.follow_log()
        self.update()

    def action_scroll_instruments(self, rows: int) -> None:
        self.board.scroll_instruments(rows)

    def action_scroll_log(self, rows: int) -> None:
        self.board.scroll_panel("log", rows)

    def action_control(self, name: str, detail: str = "") -> None:
        sitting, words, show = self.sitting, self.words, self.app.push_screen
        match name:
            case "go-on" | "skip" if self.just_found:
                return
            case "go-on" | "skip" if sitting.over:
                self._show_result()
                return
            case "help" | "goals" | "log":
                show(Help(sitting, words, "log" if name == "log" else "commands" if detail else "job"))
            case "actions":
                offers = [*self._step_offer(), *self._menus().everything(), self._trainer_menu()]
                self._offer(words("control.actions.key"), offers)
            case "give-line":
                self.call_later(self.line.action_submit)
            case "clear-line":
                self.line.fill("")
            case "register":
                show(Register(sitting.view, words), self.obey)
            case "orders":
                show(Orders(sitting, words), self.obey)
            case "rules":
                show(Rulebook(words, detail))
            case "chores":
                self._offer_chores()
            case "seat":
                sitting.change_seat(detail)
            case "note" if detail:
                sitting.note(plain(detail))
            case "note":
                self.line.fill(f"{words('control.note.typed')} ")
            case "save" if self.attendance:
                ask_to_save(self.app, self.attendance, words, detail, self.update)
            case "finish":
                answers = {name: words(f"leave-game.{name}") for name in ("finish", "close")}
                question = Question(words, words("finish.title"), [Span(words("finish.text"))], answers)
                show(question, lambda answer: self.finish() if answer else None)
            case "quit":
                self.app.call_later(self.app.run_action, "quit")
            case "speed":
                sitting.set_speed(int(detail))
            case "faster":
                sitting.set_speed(next((speed for speed in self.speeds if speed > sitting.speed), self.speeds[-1]))
            case "slower":
                sitting.set_speed(max((speed for speed in self.speeds if speed < sitting.speed), default=1))
            case "save":
                sitting.notice = "host-saves"
            case "chat" | "lobby":
                sitting.notice = "alone"
            case _:
                acts = {"go-on": sitting.go_on, "pause": sitting.pause, "skip": sitting.skip, "hint": sitting.hint}
                acts.get(name, sitting.undo)()
        self.update()

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        (kind, name), words, menus = event.target, self.words, self._menus()
        match kind:
            case "command":
                self.obey(name)
            case "control":
                self.action_control(name)
            case "more":
                self.board.turn_page(name)
            case "rule":
                self.action_control("rules", name)
            case "train" | "telegram":
                offers = menus.for_train(name, "reporting" if kind == "telegram" else "")
                self._offer(words.thing(f"train {name}"), offers, event.at)
            case "place":
                self._offer(name, menus.for_place(name), event.at)
            case "colleague":
                self._offer(words.word(name), menus.for_colleague(name), event.at)
            case "routes":
                routes = name.split(",")
                title = words.thing(routes[0] if len(routes) == 1 else f"route {short(routes[0])[0]}")
                self._offer(title, menus.for_routes(routes), event.at)
            case "thing":
                title = words("yard.vessel") if name == "vessel" else words.thing(name)
                self._offer(title, menus.for_thing(name), event.at)

    def _menus(self) -> Menus:
        return Menus(self.sitting.view, self.words.lang)

    def _offer(self, title: str, offers: list[Offer], at: Offset | None = None) -> None:
        if offers:
            self.app.push_screen(Chooser(self.words, capital(title), offers, at), self._take)
        else:
            self.footer.show(None, self.words("line.nothing-to-do", thing=title))
            self.set_timer(3, lambda: None if self.line.value else self.footer.show(None))

    def _take(self, offer: Offer | None) -> None:
        if offer and offer.unfinished:
            self.line.fill(offer.typed)
        elif offer:
            self.obey(offer.typed)

    def _step_offer(self) -> list[Offer]:
        if (step := self.sitting.shown_step) is None:
            return []
        lang = self.words.lang
        return [Offer(f"★ {self.words('line.next-step')}", spell(step.command, lang), about=reason_for(step, lang))]

    def _trainer_controls(self) -> list[str]:
        help_names = () if self.sitting.level == "exam" else ("hint", "undo", "chores")
        return ["goals", *help_names, *["seat"] * (len(self.sitting.seats) > 1), "note", "save", "finish", "quit"]

    def _trainer_menu(self) -> Offer:
        names = self._trainer_controls()
        offers = [Offer(self.words(f"control.{n}.help").rstrip("."), self.words(f"control.{n}.typed")) for n in names]
        return Offer(self.words("line.trainer"), more=lambda: offers)

    def _offer_chores(self) -> None:
        sitting, words = self.sitting, self.words
        if sitting.level == "exam" or sitting.view.office is None:
            sitting.notice = "no-chores-in-exam" if sitting.level == "exam" else "no-chores"
            return
        handed = set(sitting.chores)
        offers = [
            Offer(words("chores.take" if n in handed else "chores.give", chore=words(f"chores.{n}")), n)
            for n in chores_for(sitting.view)
        ]

        def toggle(offer: Offer | None) -> None:
            if offer:
                sitting.hand_over(handed ^ {offer.typed})
                self.update()

        self.app.push_screen(Chooser(words, words("chores.title"), offers, None, False), toggle)
