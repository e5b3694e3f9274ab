"""One player at one game: the pace of the clock, the log, and what the level of help lets them be told."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec import Struct

from trainer.game import coaching
from trainer.game.chronicle import Chronicle
from trainer.game.coaching import Level
from trainer.game.game import Game, Setup
from trainer.game.narration import as_background, narrate
from trainer.game.report import accident_text
from trainer.game.scenario import Scenario, Wording, worded
from trainer.game.script import Duties
from trainer.rules.record import Finding
from trainer.staff import Step
from trainer.text import LANGUAGES, say
from trainer.world.commands.parsing import spell
from trainer.world.commands.walking import stand_in
from trainer.world.outlook import outlook
from trainer.world.state import Command, Order
from trainer.world.view import View

SPEEDS = (1, 2, 4, 8, 15, 30, 60)
HURRY = 24  # in Guided, while the player's own act takes its time
SKIP_WATCHING, SKIP_BLIND = 60, 6000  # skipping is slower while there is something to watch
SKIP_OVER_A_DUTY = 60  # s at most
BACKGROUND = 900  # s of what went before that a new log begins with


class Line(Struct):
    """A line of the log, in every language, since the language can be changed in mid-game."""

    time: int
    mark: int  # how many events there had been
    channel: str
    who: Wording
    text: Wording
    train: str = ""


class Card(Struct):
    """Something to be read before going on."""

    kind: Literal["tutor", "finding", "accident"]
    text: Wording
    finding: Finding | None = None


class Sitting:
    def __init__(
        self, scenario: Scenario, seat: str, seed: int, level: Level, faults: int = 0, duties: Duties | None = None
    ) -> None:
        self.chronicle = Chronicle(Game(scenario, Setup((seat,), seed, faults, duties=duties)))
        self.seat, self.level = seat, level
        self.speed, self.paused = 1, False
        self.log: list[Line] = []
        self.cards: list[Card] = []
        self.reading = False  # the clock waits until the player goes on
        self.step: Step | None = None
        self.hinted = False
        self.notice = ""  # an entry of `screen.notice`, shown until the next thing happens
        self.undone: list[Command] = []  # by the last going back
        self.fraction = 0.0  # of a second, which the picture may run ahead of the game
        self._skip_until: int | None = None
        self._skipping_a_walk = self._warned = self._alarmed = False
        self._events = sum(event.time < self.game.now - BACKGROUND for event in self.game.world.events)
        self._background = len(self.game.world.events)
        self._notes = self._findings = 0
        self._listen()

    @property
    def game(self) -> Game:
        return self.chronicle.game

    @property
    def view(self) -> View:
        return self.game.view(self.seat)

    @property
    def duties(self) -> Duties:
        return "full" if self.game.world.state.full else "core"

    @property
    def busy(self) -> bool:
        return not self.game.is_idle(self.seat)

    @property
    def skipping(self) -> bool:
        return self._skip_until is not None

    @property
    def held(self) -> bool:
        if self.paused or self.reading or self.game.over:
            return True
        return self.level == "guided" and self.step is not None and not self.skipping

    @property
    def only_a_note_holds(self) -> bool:
        """In Guided, one Enter then both puts the note away and skips the wait that follows it."""
        notes = bool(self.cards) and all(card.kind == "tutor" for card in self.cards)
        return self.level == "guided" and self.reading and notes and not (self.paused or self.busy or self.step)

    @property
    def rate(self) -> int:
        if self.skipping:
            return SKIP_WATCHING if self.has_movement() else SKIP_BLIND
        return max(self.speed, HURRY) if self.level == "guided" and self.busy and not self._alarmed else self.speed

    @property
    def findings(self) -> list[Finding]:
        return [finding for finding in self.game.judge.record.findings if finding.seat == self.seat]

    def has_movement(self) -> bool:
        view = self.view
        if view.me.walk or view.board.bridge in ("opening", "closing") or view.board.vessel_passing is not None:
            return True
        return any(train.speed for train in outlook(self.game.world, view.me).trains)

    def tick(self, seconds: float) -> None:
        """Let real time pass. The game moves by whole seconds, one at a time, so speed cannot change an outcome."""
        while seconds > 0 and not self.held:
            rate = self.rate
            needed = (1 - self.fraction) / rate
            if seconds < needed - 1e-9:
                self.fraction += seconds * rate
                return
            seconds, self.fraction = seconds - needed, 0.0
            self.game.advance(self.game.now + 1)
            if self._listen():
                self.speed, self._skip_until = 1, None
                if rate > 1:
                    return
            elif self._skip_until is not None and (
                self.game.now >= self._skip_until or (self._skipping_a_walk and not self.busy)
            ):
                self._skip_until = None
                return

    def danger_in(self, commands: Sequence[Command]) -> Finding | None:
        if self.level != "guided" or (self.step and list(commands) == [self.step.command]):
            return None
        return coaching.danger_in(self.game, self.seat, commands)

    def draft(self, number: str, subject: str) -> Order | None:
        """The order that `write` would now make, found by writing it in a copy. None if it would be refused."""
        world = self.game.fork().world
        me = world.state.people[self.seat]
        if not stand_in(world, me, Command("write", ("J", number, subject))):
            return None
        about = next(event.to[0] for event in world.events if event.kind == "write")
        orders = world.places[me.place].office.orders
        return next(
            o for o in orders if (o.train, o.subject, o.about, o.form, o.given) == (number, subject, about, "J", False)
        )

    def give(self, commands: Iterable[Command], keep_cards: bool = False) -> None:
        """The commands of one line. If one of them is refused, those after it are dropped."""
        cards = self.cards
        self._read_on()
        if keep_cards:
            self.cards, self.reading = cards, True
        self._skip_until, self._alarmed = None, False
        for command in coaching.one_line(commands):
            self.game.submit(self.seat, command)
        self._listen()

    def hand_over(self, chores: Iterable[str]) -> None:
        if self.level != "exam":
            self.game.hand_over(self.seat, chores)
            self._listen()

    def set_speed(self, speed: int) -> None:
        self.speed, self.paused, self.reading, self._skip_until = speed, False, False, None

    def pause(self) -> None:
        self.paused, self._skip_until = not self.paused, None

    def put_cards_away(self) -> None:
        self.reading, self.notice = False, ""
        self.cards = [card for card in self.cards if card.kind == "accident"]

    def go_on(self) -> None:
        """What a bare Enter does. It never skips over something that is known to need doing."""
        if (self.reading or self.paused) and not self.only_a_note_holds:
            self.paused = False
            self._read_on()
        elif self.step is None or self.level == "exam":
            self.skip()
        else:
            self.notice = "step-first"

    def skip(self) -> None:
        if self.game.over:
            return
        self.put_cards_away()
        if self.step and self.level != "exam" and not self._warned:
            self._warned, self.notice = True, "duty-first"
            return
        self.paused, self._skipping_a_walk = False, self.busy and self.level != "guided"
        self._skip_until = self.game.now + SKIP_OVER_A_DUTY if self.step else self.game.scenario.end

    def end_early(self) -> None:
        if not self.game.over:
            self.game.progress.ended = self.game.progress.ended_early = True

    def hint(self) -> None:
        self.hinted = self.level != "exam"
        self.notice = "no-hints" if self.level == "exam" else ""

    def undo(self, finding: Finding | None = None) -> None:
        """Go back to before a finding, or the mistake that is on show, or else the last command."""
        game = self.game
        finding = finding or next((card.finding for card in self.cards if card.finding), None)
        if self.level == "exam":
            self.notice = "no-undo"
        elif finding:
            self._go_back(coaching.before_mistake(self.chronicle, self.seat, finding.time, finding.rule), "gone-back")
        elif game.world.state.accidents:
            self._go_back(coaching.before_mistake(self.chronicle, self.seat, game.now), "gone-back")
        elif game.commands:
            self._go_back(self.chronicle.rewound(game.commands[-1].time), "taken-back")
        else:
            self.notice = "nothing-to-undo"

    def _read_on(self) -> None:
        """The tutor's note stays, since it often tells of the steps to come."""
        self.reading, self.notice = False, ""
        self.cards = [card for card in self.cards if card.kind != "finding"]

    def _go_back(self, earlier: Chronicle, notice: str) -> None:
        game = earlier.game
        self.undone = [given.command for given in self.game.commands[len(game.commands) :]]
        self.chronicle, self.cards, self.step = earlier, [], None
        self._events, self._notes, self._findings = len(game.world.events), len(game.progress.notes), len(self.findings)
        self.log = [line for line in self.log if line.time <= game.now and line.mark <= self._events]
        self.speed, self.paused, self._skip_until, self.fraction = 1, False, None, 0.0
        self._listen()
        self.reading, self.notice = True, notice

    def _listen(self) -> bool:
        """Take in what has happened. True if it needs the player."""
        self._wait_for_the_tutor()
        pressing, cards = self._write_log(), self._new_cards()
        if cards:
            self.cards = (self.cards if self.reading else []) + cards
            self.reading = True
        before, self.step = self.step, coaching.outstanding_step(self.game, self.seat)
        changed = (before and before.command) != (self.step and self.step.command)
        if changed:
            self.hinted, self._warned, self.notice = False, False, ""
        return pressing or bool(cards) or self.game.over or (changed and self.step is not None)

    def _wait_for_the_tutor(self) -> None:
        """A step is not shown in the second or two before the note that explains it."""
        game = self.game
        while (
            self.level != "exam"
            and len(game.progress.notes) == self._notes
            and coaching.note_is_coming(game)
            and coaching.outstanding_step(self.game, self.seat)
        ):
            game.advance(game.now + 1)

    def _write_log(self) -> bool:
        events, pressing = self.game.world.events, False
        for mark, event in enumerate(events[self._events :], self._events + 1):
            if mark <= self._background:
                event = as_background(self.game, self.seat, event)
            if (first := narrate(self.game, self.seat, event, LANGUAGES[0])) is None:
                continue
            heard = {lang: narrate(self.game, self.seat, event, lang) or first for lang in LANGUAGES}
            who, text = {lang: h.who for lang, h in heard.items()}, {lang: h.text for lang, h in heard.items()}
            # What a colleague does in the player's stead is told as his, and never hurries or holds the player.
            by_a_colleague = event.staged and event.seat == self.seat
            if by_a_colleague:
                to = {lang: f" {name}" if name.startswith("→") else "" for lang, name in who.items()}
                who = {lang: say(lang, "screen.log.colleague") + to[lang] for lang in LANGUAGES}
            if first.channel == "refusal" and (dropped := self.game.world.state.refused[int(event.value)].dropped):
                for lang in LANGUAGES:
                    rest = "; ".join(spell(command, lang) for command in dropped)
                    text[lang] += " " + say(lang, "screen.log.dropped", commands=rest)
            self.log.append(Line(event.time, mark, first.channel, who, text, event.train))
            if by_a_colleague and first.channel != "alarm":
                continue
            pressing |= first.summons if self.skipping else first.pressing
            self._alarmed |= first.channel == "alarm" and event.kind != "saw"
        self._events = len(events)
        return pressing

    def _new_cards(self) -> list[Card]:
        game, cards, findings = self.game, [], self.findings
        # A lesson's notes are teaching, which an exam goes without. A drill's may be all that tells of the situation.
        if self.level != "exam" or game.scenario.kind != "lesson":
            cards += [
                Card("tutor", game.scenario.cues[cue].say)
                for time, cue in game.progress.notes[self._notes :]
                if game.scenario.cues[cue].reader in ("", self.seat) and not coaching.is_overtaken(game, time, cue)
            ]
        if self.level != "exam":
            cards += [
                Card("finding", {lang: finding.text.say(lang) for lang in LANGUAGES}, finding)
                for finding in findings[self._findings :]
            ]
        self._notes, self._findings = len(game.progress.notes), len(findings)
        for card in cards:
            who = {lang: say(lang, f"screen.card.{card.kind}").lower() for lang in LANGUAGES}
            text = {lang: " ".join(worded(card.text, lang).split()) for lang in LANGUAGES}
            self.log.append(Line(game.now, self._events, card.kind, who, text))
        if game.world.state.accidents and not any(card.kind == "accident" for card in self.cards):
            accident = game.world.state.accidents[0]
            cards.append(Card("accident", {lang: accident_text(accident, lang) for lang in LANGUAGES}))
        return cards
