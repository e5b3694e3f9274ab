"""The lobby: what is to be played, who has which seat, the chat, and the stewards' controls."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Button, Input, Label, OptionList

from trainer.game.actions import Offer
from trainer.game.terms import LEVELS
from trainer.line.fields import plain
from trainer.net import protocol as p
from trainer.net.remote import SHARED_SPEEDS
from trainer.tui.canvas import Span
from trainer.tui.ironwork import Ironwork
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Page, Question, Scroll, button, radio
from trainer.tui.together.notices import Notices
from trainer.tui.together.party import Party
from trainer.tui.together.seating import Seating
from trainer.tui.words import Words, capital


class Lobby(Screen[None]):
    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f6", "choose('pace')"),
        Binding("f7", "choose('duty')"),
        Binding("f9", "choose('chat')"),
        Binding("escape", "choose('seats')"),
        Binding("left", "app.focus_previous"),
        Binding("right", "app.focus_next"),
    ]

    def __init__(self, words: Words, party: Party, wish: Callable[[str], None], iron: Ironwork | None = None) -> None:
        """`wish` is told when the player wants to go on "duty", or to the "debrief"."""
        super().__init__()
        self.words, self.party, self._wish, self._iron = words, party, wish, iron
        self.has_debrief = False
        self._notices, self._seats = Notices(words, party), party.client.scenario.network.seats
        self._people: list[p.Company] | None = None  # as the list shows them
        self._written: dict[Page, object] = {}

    def _say(self, key: str, **values: object) -> str:
        return self.words.say(f"together.{key}", **values)

    def compose(self) -> ComposeResult:
        notices, labels = self._notices, self._labels()
        yield Page(notices.head).add_class("head")
        with Horizontal(id="middle"):
            yield OptionList()
            with Vertical(id="side"):
                yield VerticalScroll(Page(notices.briefing), id="briefing")
                with Vertical(id="talk"):
                    yield Scroll(Page(notices.chat))
                    yield Input(placeholder=self._say("lobby.write"), max_length=p.LONGEST_CHAT, compact=True)
        if self._iron:
            yield self._iron.bar(self.words)
        yield Page(notices.foot)
        with Horizontal(classes="choices next-row"):
            yield Label(Content(self.words("briefing.level")))
            yield from (button(labels[level], level) for level in LEVELS if level in labels)
        if self.party.steward:
            with Horizontal(classes="choices next-row steering"):
                yield Label(Content(self._say("lobby.clock")))
                yield from (button(labels[name], name) for name in ("pace", "slower", "faster", "code", "end"))
        yield Horizontal(*(button(labels[name], name) for name in ("duty", "people", "quit")), classes="buttons")

    def on_mount(self) -> None:
        seats, scenario = self.query_one(OptionList), self.party.client.scenario
        title = self._say("lobby.seats" if scenario.kind == "network" else "lobby.starred-seats")
        seats.border_title, seats.border_subtitle = Content(title), Content(self._say("lobby.keys"))
        self.query_one("#briefing").border_title = Content(self._say("lobby.briefing"))
        self.query_one("#talk").border_title = Content(self._say("lobby.chat"))
        self.query_one(Scroll).anchor()
        self.keep_up()
        owners = Seating(self.words, self.party.client).owners
        free = (seat for seat in scenario.seats if seat not in owners)
        seats.highlighted = self._seats.index(next(iter(self.party.frame.seats), None) or next(free, scenario.seat))

    def on_screen_suspend(self) -> None:
        self._notices.note = ""

    def on_screen_resume(self) -> None:
        self.keep_up()

    def on_resize(self) -> None:
        self.call_after_refresh(self.query_one(OptionList).scroll_to_highlight)

    def keep_up(self) -> None:
        if not (self.is_current and self.app.is_running):
            return
        client, seats = self.party.client, self.query_one(OptionList)
        if client.lobby.people != self._people:
            lines, self._people = Seating(self.words, client).lines(), client.lobby.people
            for n in range(seats.option_count):
                seats.replace_option_prompt_at_index(n, lines[n])
            seats.add_options(lines[seats.option_count :])
        labels = self._labels()
        for each in self.query(Button):
            if str(each.label) != (label := labels[each.name or ""]):
                each.label = Content(label)
                each.refresh(layout=True)
            if each.name in ("pace", "slower", "faster", "end"):
                each.disabled = self.party.frame.clock == "over"
        for page in self.query(Page):
            if (rows := page.write(page.size.width)) != self._written.get(page):
                self._written[page] = rows
                if len(rows) == page.size.height:
                    page.redraw()
                else:
                    page.rewrite()
                    if page.parent is self:  # the list has changed its height
                        self.on_resize()

    def _duty(self) -> str:
        party = self.party
        if party.client.welcome.role == "instructor" and not party.frame.seats:
            return "instruct"
        if self.has_debrief and (party.frame.clock == "over" or not party.frame.seats):
            return "debrief"
        return "watch" if party.client.own.watching else "duty"

    def _labels(self) -> dict[str, str]:
        words, party = self.words, self.party
        pace = {"waiting": "start", "paused": "resume"}.get(party.frame.clock, "pause")
        keys = {"pace": pace, "duty": self._duty(), **{name: name for name in ("code", "end", "people", "quit")}}
        levels = ("exam",) if party.client.scenario.exam else LEVELS
        return {
            **{name: self._say(f"button.{key}") for name, key in keys.items()},
            **{level: radio(words(f"level.{level}.name"), level == party.level) for level in levels},
            "slower": "−",
            "faster": "+",
        }

    def _send(self, message: p.Message) -> bool:
        sent = self.party.client.send(message)
        self._note("" if sent else self.words("notice.link-down"))
        return sent

    def _note(self, text: str) -> None:
        self._notices.note, self.party.declined = text, {}
        self.keep_up()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if (text := unicodedata.normalize("NFC", event.value).strip()) and self._send(p.Chat(text)):
            event.input.value = ""

    def on_button_pressed(self, event: Button.Pressed) -> None:
        if self.is_active:
            self.action_choose(event.button.name or "")

    def action_choose(self, name: str) -> None:
        party, frame = self.party, self.party.frame
        self._note("")
        match name:
            case "duty" if self._duty() == "duty" and not frame.seats:
                self._note(self._say("lobby.seat-first"))
            case "duty":
                self._wish("debrief" if self._duty() == "debrief" else "duty")
            case "chat" | "seats":
                self.query_one(Input if name == "chat" else OptionList).focus()
            case "people":
                self._offer(self._say("button.people"), Seating(self.words, party.client).people())
            case "quit":
                self.app.call_later(self.app.run_action, "quit")
            case "pace" if not party.steward:
                self._note(self.words("notice.hosts-clock"))
            case "pace":
                self._send(p.Pace(paused=frame.clock == "running"))
            case "slower":
                self._send(p.Pace(max((speed for speed in SHARED_SPEEDS if speed < frame.speed), default=1)))
            case "faster":
                self._send(p.Pace(min((speed for speed in SHARED_SPEEDS if speed > frame.speed), default=p.FASTEST)))
            case "code":
                text = self._say("lobby.instructors-code", code=plain(party.client.lobby.codes.get("instructor", "")))
                answers = {"close": self.words("button.close")}
                self.app.push_screen(Question(self.words, self._say("button.code"), [Span(text)], answers))
            case "end":
                self._ask("end", p.End())
            case _:
                party.choose_level(next(level for level in LEVELS if level == name))
                self.keep_up()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if not self.is_active:
            return
        seat = self._seats[event.option_index]
        offers = Seating(self.words, self.party.client).for_seat(seat)
        self._note("" if offers else self._say("lobby.not-to-be-had"))
        self._offer(capital(self.words.seat(seat)), offers)

    def _offer(self, title: str, offers: list[Offer]) -> None:
        if offers:
            self.app.push_screen(Chooser(self.words, title, offers, None, False), self._act)

    def _act(self, offer: Offer | None) -> None:
        act, _, name = offer.typed.partition(" ") if offer else ("", "", "")
        match act:
            case "take" | "add":
                self._send(p.Take([name]))
            case "change":
                self.party.change_to(name)
            case "leave":
                self._send(p.Leave(name))
            case "watch" | "unwatch":
                self._send(p.Watch(name if act == "watch" else ""))
            case "free":
                self._send(p.Free(name))
            case "remove":
                self._ask("remove", p.Remove(name), name=plain(name))
            case "duty":
                if self.party.sitting and name in self.party.frame.seats:
                    self.party.sitting.change_seat(name)
                self._wish("duty")

    def _ask(self, key: str, message: p.Message, **values: object) -> None:
        title, text, yes = (self._say(f"{key}.{part}", **values) for part in ("title", "text", "yes"))
        question = Question(self.words, title, [Span(text)], {"close": self._say("form.cancel"), "yes": yes})

        def answered(answer: str | None) -> None:
            if answer:
                self._send(message)

        self.app.push_screen(question, answered)
