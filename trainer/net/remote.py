"""A player at a game that runs on a host. The screen plays it as it does a game of its own."""

from __future__ import annotations

from collections.abc import Iterable
from time import monotonic
from typing import Any, Literal

from msgspec.structs import replace

from trainer.game.base_sitting import SPEEDS, BaseSitting, Card
from trainer.game.log import Line
from trainer.game.narration import advice
from trainer.game.report import goals_as_told
from trainer.game.scenario import Scenario
from trainer.game.terms import Level
from trainer.line.fields import plain
from trainer.net import protocol as p
from trainer.net.client import Client
from trainer.net.mirror import SeatCopy
from trainer.rules.record import Finding
from trainer.staff import Step, decide
from trainer.text import LANGUAGES, Wording, role_name, say
from trainer.world.commands.parsing import as_line
from trainer.world.commands.walking import is_idle
from trainer.world.events import Event
from trainer.world.outlook import Outlook
from trainer.world.state import Accident, Command, Order
from trainer.world.view import View

MOST_CARDS = 3
NOTE_HOLDS, NOTE_TAKES = 180, 45  # s of game time, and real s to read it in
SHARED_SPEEDS = (*SPEEDS, 120, 300, p.FASTEST)
SILENCE = 2.5  # s without a frame that is due, after which the link is not shown as sound
DRAFTS_APART, DRAFTS_KEEP = 0.7, 2.0  # s. They are dear to the host, which drops a client that asks too often.
LinkState = Literal["up", "silent", "down", "closed"]


class Pulse:
    """How the link is doing. One that has stalled shows here well before it is given up."""

    def __init__(self, client: Client) -> None:
        self._client, self._heard = client, monotonic()

    def hear(self, message: p.FromHost | None) -> None:
        self._heard = monotonic()

    @property
    def state(self) -> LinkState:
        client = self._client
        if client.state != "up":
            return "closed" if client.state == "closed" else "down"
        if client.mirror.frame.clock != "running" and not client.unconfirmed:
            self._heard = monotonic()  # nothing is due, so the silence counts from now
        return "silent" if monotonic() > self._heard + SILENCE else "up"


class RemoteSitting(BaseSitting):
    """It needs a client with a seat, and shows the last that it had of one if they have all gone."""

    shared = True

    def __init__(self, client: Client, level: Level) -> None:
        super().__init__(client.mirror.frame.seats[0], "exam" if client.scenario.exam else level)
        self.client, self.pulse = client, Pulse(client)
        self._asked: tuple[tuple[str, str], float] = ("", ""), -DRAFTS_KEEP
        self._drafts: dict[tuple[str, str], dict[str, Order]] = {}
        self._noted = 0, 0.0  # when the latest card came, by the game's clock and the real one
        self._copy: SeatCopy
        self._view: View
        self._look()
        self._name_speakers(client.mirror.frame)

    @property
    def scenario(self) -> Scenario:
        return self.client.scenario

    @property
    def seats(self) -> tuple[str, ...]:
        return tuple(self.client.mirror.frame.seats) or (self.seat,)

    @property
    def watching(self) -> bool:
        return self.seat == self.client.own.watching

    @property
    def steward(self) -> bool:
        return self.client.welcome.role != "player"

    @property
    def view(self) -> View:
        return self._view

    @property
    def log(self) -> list[Line]:
        return self._copy.log

    @property
    def over(self) -> bool:
        return self.client.mirror.frame.clock == "over"

    @property
    def held(self) -> bool:
        return self.client.mirror.frame.clock != "running" or self.client.state != "up"

    @property
    def sight(self) -> Outlook:
        """Trains are carried on a little from the last frame, so that they move smoothly."""
        sight: Outlook = self._copy.parts["sight"]
        ahead = [(each, each.speed * self.fraction * (1 if each.head > each.tail else -1)) for each in sight.trains]
        return replace(sight, trains=[replace(each, head=each.head + way, tail=each.tail + way) for each, way in ahead])

    @property
    def accident(self) -> Accident | None:
        return self.client.mirror.frame.accident

    @property
    def tally(self) -> tuple[int, int]:
        return self.client.mirror.frame.tally

    @property
    def chores(self) -> list[str]:
        return list(self._copy.parts["chores"])

    @property
    def lying_ready(self) -> list[Order]:
        return list(self._copy.parts["orders"])

    @property
    def receipts(self) -> list[Event]:
        return self._copy.receipts

    def goals(self, lang: str) -> list[dict[str, Any]]:
        if report := self.client.reports.get(lang):
            return list(report["goals"])
        return goals_as_told(self.scenario, self.client.mirror.frame.goals, False, lang)

    def hear(self, message: p.FromHost | None) -> None:
        self.pulse.hear(message)
        match message:
            case p.Frame():
                self._drop_stale_cards(message.time)
                self._look()
                self._name_speakers(message)
                self.show(message.cards)
            case p.Lobby():
                self.unsaved = message.unsaved
            case p.Said(name, text, time):
                self._add_line(time, "chat", {"en": name}, text)
            case p.Declined(_, text):
                self._add_line(self.now, "refusal", {}, text)
            case p.Drafts(seat, train, orders):
                self._drafts[seat, train] = orders
            case None if self.notice == "link-down" and self.client.state == "up":
                self.notice = ""

    def _drop_stale_cards(self, time: int) -> None:
        """What a rewind has undone, and a note that events have overtaken. Both are still in the log."""
        noted, read = self._noted
        if time < self._view.now:
            self.cards = [card for card in self.cards if card.kind == "news"]
        elif time > noted + NOTE_HOLDS and monotonic() > read + NOTE_TAKES:
            self.cards = [card for card in self.cards if card.kind != "tutor"]

    def colleagues(self, seat: str = "") -> dict[str, str]:
        """The other people who work at a seat's place, by their seats."""
        place, own = (seat or self.seat).rpartition("/")[0], self.client.welcome.name
        held = ((seat, each.name) for each in self.client.lobby.people if each.name != own for seat in each.seats)
        return {seat: plain(name) for seat, name in held if seat.rpartition("/")[0] == place}

    def _name_speakers(self, frame: p.Frame) -> None:
        """A fresh log tells of earlier times, when someone else may have had the seat."""
        for outline in (outline for outline in frame.outlines if outline.lines and not outline.fresh):
            names = {role_name("en", seat): name for seat, name in self.colleagues(outline.seat).items()}
            for line in outline.lines:
                if name := names.get(line.who.get("en", "")):
                    line.who = {lang: f"{who} ({name})" for lang, who in line.who.items()}

    def set_level(self, level: Level) -> None:
        self.level = "exam" if self.scenario.exam else level
        if self.level == "exam":
            self.cards = [card for card in self.cards if card.kind in ("accident", "news")]
        self._look()

    def show(self, cards: list[Card]) -> None:
        cards = [card for card in cards if self.level != "exam" or card.kind in ("accident", "news")]
        for card in (card for card in cards if card.kind != "accident"):
            who = {lang: say(lang, f"screen.card.{card.kind}").lower() for lang in LANGUAGES}
            self._add_line(self.now, "finding" if card.finding else "tutor", who, card.text)
        if cards:
            self._noted = self.now, monotonic()
            # The clock does not wait for the reader, so what is old gives way. It is still in the log.
            kept = [card for card in self.cards if card.kind in ("finding", "news")]
            self.cards = [card if self.seats[1:] else replace(card, to="") for card in kept + cards][-MOST_CARDS:]

    def _add_line(self, time: int, channel: str, who: Wording, text: Wording) -> None:
        for copy in self.client.mirror.seats.values():
            copy.log.append(Line(time, 0, channel, who, {lang: " ".join(each.split()) for lang, each in text.items()}))

    def _look(self) -> None:
        mirror = self.client.mirror
        frame = mirror.frame
        self.speed, self.paused = frame.speed, frame.clock == "paused"
        if not frame.seats:
            self.cards, self.step, self.wanted = [], None, ""
            return
        if frame.accident is None:
            self.cards = [card for card in self.cards if card.kind != "accident"]
        self.seat = self.seat if self.seat in frame.seats else frame.seats[0]
        self._copy, self._view, self.fraction = mirror.seats[self.seat], mirror.view(self.seat), 0.0
        before, self.step = self.step, self._step(self.seat)
        if (before and before.command) != (self.step and self.step.command):
            self.hinted, self.notice = self.hinted and before is None, ""
        others = (seat for seat in frame.seats if seat != self.seat and self.level != "exam")
        self.wanted = next((seat for seat in others if self._step(seat)), "")

    def _step(self, seat: str) -> Step | None:
        view, chores = self.client.mirror.view(seat), self.client.mirror.seats[seat].parts["chores"]
        pending = any(order.seat == seat for order in self.client.unconfirmed)
        if self.over or self.watching or pending or not is_idle(view.me, view.now):
            return None
        step, chore = advice(view)[0], decide(view, chores)[0] if chores else None
        return None if step and chore and chore.command == step.command and view.me.x == 0 else step

    def draft(self, number: str, subject: str) -> Order | None:
        return self._drafts.get((self.seat, number), {}).get(subject)

    def fillable(self, number: str, subjects: Iterable[str]) -> set[str]:
        return {subject for subject in subjects if self.awaits_drafts(number) or self.draft(number, subject)}

    def ask_for_drafts(self, number: str) -> None:
        """To be called often while a form is open. It asks the host no more than it may."""
        (last, when), now = self._asked, monotonic()
        if not self.watching and now > when + (DRAFTS_KEEP if last == (self.seat, number) else DRAFTS_APART):
            self._asked = (self.seat, number), now
            self.client.send(p.Draft(self.seat, number))

    def awaits_drafts(self, number: str) -> bool:
        return not self.watching and (self.seat, number) not in self._drafts

    def chat(self, text: str) -> None:
        self.notice = "" if self.client.send(p.Chat(text)) else "link-down"

    def tick(self, seconds: float) -> None:
        self.fraction = min(1.0, self.fraction + seconds * self.speed * (not self.held))

    def _may_act(self) -> bool:
        """A command that waited for the link could come long after its moment, so none is taken while it is down."""
        self.notice = "only-watching" if self.watching else "link-down" if self.client.state != "up" else ""
        return not self.notice

    def give(self, commands: Iterable[Command], keep_cards: bool = False) -> None:
        if self._may_act():
            self.cards = [card for card in self.cards if keep_cards or card.kind in ("tutor", "accident")]
            self.client.do(self.seat, as_line(commands))
            self.step = None

    def hand_over(self, chores: Iterable[str]) -> None:
        if self._may_act():
            self.client.do(self.seat, " ".join(chores) or "none", "chores")

    def note(self, text: str) -> None:
        if self._may_act():
            self.client.do(self.seat, text, "note")
            self.notice = "noted"

    def change_seat(self, seat: str = "") -> None:
        seats = self.seats
        self.seat = seat or self.wanted or seats[(seats.index(self.seat) + 1) % len(seats)]
        self._look()
        self.notice = "" if seat or seats[1:] else "one-seat"

    def _steer(self, message: p.Message) -> None:
        if not self.steward:
            self.notice = "hosts-clock"
        elif not self.client.send(message):
            self.notice = "link-down"

    def set_speed(self, speed: int) -> None:
        self._steer(p.Pace(speed=speed))

    def pause(self) -> None:
        self._steer(p.Pace(paused=self.client.mirror.frame.clock == "running"))

    def end_early(self) -> None:
        self._steer(p.End())

    def go_on(self) -> None:
        if self.wanted and not self.step and not self.cards:
            self.change_seat()
        self.put_cards_away()

    def skip(self) -> None:
        self.notice = "shared-clock"

    def undo(self, finding: Finding | None = None) -> None:
        self.notice = "shared-clock"
