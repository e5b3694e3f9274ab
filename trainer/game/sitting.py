"""A player, or a crew by turns, at one game: the pace of the clock, and what the level of help lets them be told."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from trainer.game import coaching, paperwork
from trainer.game.base_sitting import BaseSitting, Card
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.log import Line, Log
from trainer.game.notes import Errand, quoted_commands
from trainer.game.report import goals
from trainer.game.scenario import Scenario
from trainer.game.script import NOTE
from trainer.game.terms import Level
from trainer.game.tutor import Tutor, own_findings
from trainer.rules.record import Finding
from trainer.text import LANGUAGES, say, worded
from trainer.world.events import Event
from trainer.world.outlook import Outlook, outlook
from trainer.world.state import NEVER, Accident, Command, Order
from trainer.world.view import View

HURRY = 24  # while the player's own act takes its time
SHORT_ACT = 30  # s. In Practice a longer one is time to think in.
LULL, LONG_LULL = 3, 60  # s with nothing to do, after which Guided lets the wait pass, and then faster
DRIFT_WATCHING, DRIFT_BLIND, DRIFT_LONG = 10, 30, 240
SKIP_WATCHING, SKIP_BLIND = 60, 6000  # skipping is slower while there is something to watch
SKIP_OVER_A_DUTY = 60  # s at most
FALLOUT = 300  # s


class Sitting(BaseSitting):
    def __init__(self, chronicle: Chronicle, level: Level) -> None:
        super().__init__(chronicle.game.setup.seats[0], level)
        self.chronicle = chronicle
        self.slips: list[str] = []  # the rules of the findings that have been undone
        self._skip_until: int | None = None
        self._skipping_a_walk = self._warned = self._alarmed = False
        self._summoned: list[str] = []
        self._stirred = self.game.now  # when the player last had something to do or to take in
        self._own_pace = False  # he has chosen the speed of this wait himself
        self._errand = Errand()
        game, first = self.game, self.chronicle.marks[0]
        self._logs = {seat: Log(game, seat, first.heard) for seat in self.seats}
        continued = game.now > first.time or bool(game.progress.given)
        self._tutor, self._fallout = Tutor(game, level, not continued), NEVER
        self._listen()
        if continued:
            self.reading, self.notice = True, "continued"

    @classmethod
    def begin(cls, scenario: Scenario, setup: Setup, level: Level) -> Sitting:
        return cls(Chronicle(Game(scenario, setup)), level)

    @property
    def game(self) -> Game:
        return self.chronicle.game

    @property
    def seats(self) -> tuple[str, ...]:
        return self.game.setup.seats

    @property
    def log(self) -> list[Line]:
        return self._logs[self.seat].lines

    @property
    def view(self) -> View:
        return self.game.view(self.seat)

    @property
    def scenario(self) -> Scenario:
        return self.game.scenario

    @property
    def over(self) -> bool:
        return self.game.over

    @property
    def sight(self) -> Outlook:
        return outlook(self.game.world, self.view.me, self.game.now + self.fraction)

    @property
    def accident(self) -> Accident | None:
        return next(iter(self.game.world.state.accidents), None)

    @property
    def tally(self) -> tuple[int, int]:
        duties = self.game.judge.record.duties(self.seats).values()
        return sum(arose for arose, _ in duties), sum(met for _, met in duties)

    @property
    def chores(self) -> list[str]:
        return self.game.progress.chores.get(self.seat, [])

    @property
    def lying_ready(self) -> list[Order]:
        return paperwork.lying_ready(self.game, self.seat)

    @property
    def receipts(self) -> list[Event]:
        return paperwork.receipts(self.game, self.seat)

    @property
    def skipping(self) -> bool:
        return self._skip_until is not None

    @property
    def held(self) -> bool:
        if self.paused or self.reading or self.game.over:
            return True
        return self.level == "guided" and bool(self.step or self.wanted) and not (self.skipping or self._plays_out)

    @property
    def _plays_out(self) -> bool:
        """After a dangerous act Guided lets the clock run, or nobody would see what comes of it."""
        return self.game.now < self._fallout

    @property
    def only_a_note_holds(self) -> bool:
        """One Enter then both puts the note away and skips the wait that follows it."""
        notes = bool(self.cards) and all(card.kind == "tutor" for card in self.cards)
        waiting = not (self.paused or self.step or self.wanted or self.notice == "continued")
        return self.level != "exam" and self.reading and notes and waiting

    @property
    def drifting(self) -> bool:
        """Guided stops for every step, so nothing can be missed by it."""
        idle = self.level == "guided" and not (self.held or self.skipping or self._own_pace)
        return idle and self.game.now - self._stirred >= LULL and not (self.busy or self.step or self.wanted)

    @property
    def _hurrying(self) -> bool:
        if self.level == "exam" or self._alarmed or not self.busy:
            return False
        return self.level == "guided" or self.view.me.free_at - self.now <= SHORT_ACT

    @property
    def rate(self) -> int:
        if self.skipping:
            return SKIP_WATCHING if self.has_movement() else SKIP_BLIND
        if self.drifting:
            blind = DRIFT_LONG if self.game.now - self._stirred >= LONG_LULL else DRIFT_BLIND
            return max(self.speed, DRIFT_WATCHING if self.has_movement() else blind)
        return max(self.speed, HURRY) if self._hurrying else self.speed

    @property
    def findings(self) -> list[Finding]:
        return own_findings(self.game)

    def goals(self, lang: str) -> list[dict[str, Any]]:
        return goals(self.game, lang)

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
        return paperwork.drafts(self.game, self.seat, number, [subject]).get(subject)

    def fillable(self, number: str, subjects: Iterable[str]) -> set[str]:
        return set(paperwork.drafts(self.game, self.seat, number, subjects))

    def give(self, commands: Iterable[Command], keep_cards: bool = False) -> None:
        cards = self.cards
        self._read_on()
        if keep_cards:
            self.cards, self.reading = cards, True
        self._skip_until, self._alarmed, line = None, False, coaching.one_line(commands)
        if self.step and line == [self.step.command]:  # he is putting it right, and may take his time again
            self._fallout = NEVER
        self._errand.take(line, self.step is not None and (self.level != "guided" or self.step.command in line))
        self._own_pace = False
        for command in line:
            self.game.submit(self.seat, command)
        self._listen()

    def hand_over(self, chores: Iterable[str]) -> None:
        if self.level != "exam":
            self.game.hand_over(self.seat, chores)
            self._listen()

    def note(self, text: str) -> None:
        self.game.submit(self.seat, Command(NOTE, (text,)))
        self.notice = "noted"

    def change_seat(self, seat: str = "") -> None:
        if len(seats := self.seats) == 1:
            self.notice = "one-seat"
            return
        self.seat = seat or self.wanted or seats[(seats.index(self.seat) + 1) % len(seats)]
        self._summoned = [each for each in self._summoned if each != self.seat]
        self.put_cards_away()
        self.step, self.hinted, self._skip_until = None, False, None
        self._listen()

    def set_speed(self, speed: int) -> None:
        self.speed, self.paused, self.reading, self._skip_until = speed, False, False, None
        self._own_pace = speed == 1

    def pause(self) -> None:
        self.paused, self._skip_until = not self.paused, None

    def go_on(self) -> None:
        """It never skips over something that is known to need doing."""
        if (self.reading or self.paused) and not self.only_a_note_holds:
            self.paused = False
            self._read_on()
        elif self.only_a_note_holds:
            notes = self.cards  # they often tell of what comes after the wait
            self.skip()
            self.cards = notes
        elif self.wanted and (self.step is None or self.level == "exam"):
            self.change_seat()
        elif self.step is None or self.level == "exam" or self._plays_out:
            self.skip()
        else:
            self.notice = "step-first"

    def skip(self) -> None:
        if self.game.over:
            return
        self.put_cards_away()
        if (self.step or self.wanted) and self.level != "exam" and not (self._warned or self._plays_out):
            self._warned, self.notice = True, "duty-first"
            return
        self.paused, self._skipping_a_walk = False, self.busy and self.level != "guided"
        self._skip_until = self.game.now + SKIP_OVER_A_DUTY if self.step or self.wanted else self.game.scenario.end

    def end_early(self) -> None:
        if not self.game.over:
            self.game.progress.ended = self.game.progress.ended_early = True

    def undo(self, finding: Finding | None = None) -> None:
        """Go back to before a finding, or the mistake that is on show, or else the last command."""
        game = self.game
        finding = finding or next((card.finding for card in self.cards if card.finding), None)
        if self.level == "exam":
            self.notice = "no-undo"
        elif finding:
            self._go_back(
                coaching.before_mistake(self.chronicle, finding.seat, finding.time, finding.rule), "gone-back"
            )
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
        found = self.findings
        self.chronicle, self.cards, self.step, self._summoned = earlier, [], None, []
        self._tutor, self._fallout = Tutor(game, self.level, afresh=False), NEVER
        self.slips += [finding.rule for finding in found[len(self.findings) :]]
        for log in self._logs.values():
            log.go_back(game)
        self.speed, self.paused, self._skip_until, self.fraction = 1, False, None, 0.0
        self._stirred, self.hinted = game.now, False
        self._listen()
        self.reading, self.notice = True, notice

    def _listen(self) -> bool:
        """Take in what has happened. True if it needs the player."""
        self._wait_for_the_tutor()
        pressing, cards = self._write_logs(), self._new_cards()
        if cards:
            self.cards = (self.cards if self.reading else []) + cards
            self.reading = True
            self._errand = Errand(self._quoted())
        before, self.step = self.step, coaching.outstanding_step(self.game, self.seat)
        changed = (before and before.command) != (self.step and self.step.command)
        if changed:
            self.hinted, self._warned, self.notice = self.hinted and before is None, False, ""
        called, self.wanted = self.wanted, self._who_is_wanted()
        new_work = (changed and self.step is not None) or self.wanted not in ("", called)
        if pressing or cards or self.step or self.wanted or self.busy:
            self._stirred = self.game.now
        self._drop_spent_notes()
        return pressing or bool(cards) or self.game.over or new_work

    def _quoted(self) -> list[Command]:
        notes = " ".join(worded(card.text, "en") for card in self.cards if card.kind == "tutor")
        return [command for _, command in quoted_commands(notes, lambda text: self.parse(text, "en"))]

    def _drop_spent_notes(self) -> None:
        """They are still in the log. A drill's note may be all that tells of the situation, and stays."""
        if not self.cards or self.reading or self.scenario.kind != "lesson":
            return
        if self._errand.is_over(self.game.now - self._stirred, self.level == "guided"):
            self.cards = [card for card in self.cards if card.kind != "tutor"]

    def _who_is_wanted(self) -> str:
        """In an exam it is whoever has been spoken to, which gives away no duty."""
        if self.level == "exam":
            return next(iter(self._summoned), "")
        others = (seat for seat in self.seats if seat != self.seat)
        return next(
            (seat for seat in others if seat in self._tutor.waiting or coaching.outstanding_step(self.game, seat)), ""
        )

    def _wait_for_the_tutor(self) -> None:
        """A step is not shown in the second or two before the note that explains it."""
        game = self.game
        while (
            self.level != "exam"
            and len(game.progress.notes) == self._tutor.notes
            and coaching.note_is_coming(game)
            and coaching.outstanding_step(self.game, self.seat)
        ):
            game.advance(game.now + 1)

    def _write_logs(self) -> bool:
        pressing = False
        for seat, log in self._logs.items():
            stir = log.catch_up(self.game)
            if seat == self.seat:
                pressing |= stir.summons if self.skipping else stir.pressing
                self._alarmed |= stir.alarm
            elif stir.summons and self.level == "exam":
                self._summoned, pressing = [*self._summoned, seat], True
        return pressing

    def _new_cards(self) -> list[Card]:
        cards = self._tutor.new_cards(self.game, self.seat)
        for card in (card for card in cards if card.kind != "accident"):
            who = {lang: say(lang, f"screen.card.{card.kind}").lower() for lang in LANGUAGES}
            text = {lang: " ".join(worded(card.text, lang).split()) for lang in LANGUAGES}
            self._logs[self.seat].add(self.game.now, card.kind, who, text)
            if card.finding and card.finding.level == "danger":
                self._fallout = self.game.now + FALLOUT
        return cards
