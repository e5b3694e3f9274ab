"""One run. Everything that plays a seat, from a script to the screen, goes through `Game`."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

import msgspec

from trainer import staff
from trainer.game import credit, standstill
from trainer.game.patterns import Pattern
from trainer.game.scenario import Cue, Scenario, has_core_duties
from trainer.game.script import ASIDES, CHORES, FAULT, HOLD, Given, parse_for
from trainer.game.standing import Progress, Setup, Snapshot
from trainer.line.names import UserError
from trainer.rules import Judge
from trainer.world import drawing, faults
from trainer.world.commands import walking
from trainer.world.core import World
from trainer.world.events import Event
from trainer.world.start import new_world
from trainer.world.state import Command, Fault, Person
from trainer.world.view import View, view_of

if TYPE_CHECKING:
    from trainer.game.chronicle import Chronicle

__all__ = ["Game", "Setup"]

AFTERMATH = 420
LOOKS_IN, MOST_AT_ONCE = 5, 8
SECOND_THOUGHTS = 20  # s that computer staff take after a refusal


class Game:
    def __init__(self, scenario: Scenario, setup: Setup, saved: Snapshot | None = None) -> None:
        self.scenario, self.setup, self.network = scenario, setup, scenario.network
        self.chronicle: Chronicle | None = None  # told at the end of each second in which anything happened
        self._opening = saved is None
        if saved is None:
            start = min(self.network.start, scenario.start) if isinstance(scenario.start, int) else self.network.start
            further = not all(has_core_duties(self.network, seat) for seat in setup.seats)
            full = further or (setup.duties or scenario.duties) == "full"
            self.world = new_world(self.network, setup.seed, start, scenario.chance, scenario.controller, full)
            self.judge, self.progress = Judge(self.world), Progress()
        else:
            self.world = World(self.network, saved.world)
            self.judge, self.progress = Judge(self.world, saved.record), saved.progress
        self._colleagues = {
            seat: (*staff.colleague(self.view(seat)), self.world.places[person.place])
            for seat, person in self.world.state.people.items()
        }
        patterns = [*(cue.when for cue in scenario.cues), *(goal.when for goal in scenario.goals), scenario.start]
        self.world.listen({"stabled", *(each.kind for each in patterns if isinstance(each, Pattern))}, self._hear)
        self.world.on_idle, self.world.hooks["cue"] = self._think, self._cue
        self.world.hooks["colleague"] = lambda seat: self._see_to_the_rest(self.world.state.people[seat])
        if saved is None:
            self._come_on_duty()
        standstill.keep_watch(self)

    @property
    def now(self) -> int:
        return self.world.now

    @property
    def over(self) -> bool:
        return self.progress.ended

    @property
    def commands(self) -> list[Given]:
        """What the players have done on the railway."""
        return [given for given in self.progress.given if given.command.verb not in ASIDES]

    @property
    def judged_seats(self) -> list[str]:
        if self.setup.hosted:
            held = {seat for seats in self.progress.earned.values() for seat in seats}
            return [seat for seat in self.network.seats if seat in held or not held]
        return self.network.seats if self.setup.auto else list(self.setup.seats)

    @property
    def players(self) -> Collection[str]:
        """The seats that are played just now."""
        return self.judge.record.holders if self.setup.hosted and not self._opening else self.setup.seats

    @property
    def goals_reached(self) -> bool:
        scenario, progress = self.scenario, self.progress
        if scenario.rule and not self.has_kept(scenario.rule):
            return False
        if scenario.goals or scenario.rule:
            return len(progress.goals) == len(scenario.goals)
        return progress.stabled == len(self.network.trains)

    def has_kept(self, rule: str) -> bool:
        tallies = [self.judge.record.tally.get(seat, {}).get(rule, (0, 0)) for seat in self.setup.seats]
        return any(met for _, met in tallies) and all(arose == met for arose, met in tallies)

    def view(self, seat: str) -> View:
        return view_of(self.world, self.world.state.people[seat])

    def is_idle(self, seat: str) -> bool:
        return walking.is_idle(self.world.state.people[seat], self.now)

    def parse(self, seat: str, text: str, lang: str = "en") -> Command:
        return parse_for(self.network, seat, text, lang)

    def submit(self, seat: str, command: Command, ticket: tuple[str, int] | None = None) -> None:
        if self.over:
            return
        person = self.world.state.people[seat]
        self.progress.given.append(Given(self.now, seat, command, "" if self.is_idle(seat) else "queued", ticket))
        if command.verb == CHORES:
            self.progress.chores[seat] = sorted(command.args)
            self.world.wake(person, self.now + 1)
        elif command.verb == HOLD:
            credit.hand_seat(self, seat, *command.args)
            if self.chronicle:
                self.chronicle.look([seat])
        elif command.verb == FAULT:
            kind, place, thing, train, seconds, whose = command.args
            drawing.plan_fault(self.world, Fault(kind, place, thing, train, int(seconds), whose, self.now + 1, True))
        elif command.verb not in ASIDES:
            walking.submit(self.world, person, command)
        self.advance(self.now)

    def hand_over(self, seat: str, chores: Iterable[str]) -> None:
        """Let a colleague see to some of `staff.CHORES`. They then earn nothing."""
        self.submit(seat, Command(CHORES, tuple(sorted(chores))))

    def advance(self, until: int) -> None:
        """Run to the end of the second `until`, or of the game."""
        world, until = self.world, min(until, self.scenario.end)
        while not self.over:
            # A goal may be reached, or a last duty fall away, in any second.
            closely = self.chronicle or self.scenario.kind == "drill" or self.goals_reached
            stops = (
                (until, world.next_time() or until, self.now + 30, self._aftermath_ends() or until) if closely else ()
            )
            world.advance(min(stops, default=until))
            self.progress.ended = self._is_finished()
            if self.chronicle:
                self.chronicle.witness()
            if self.now >= until and (world.next_time() or until + 1) > until:
                return

    def step(self, limit: int | None = None) -> None:
        """Run to the next second in which anything happens."""
        time = self.world.next_time()
        self.advance(min(self.scenario.end if time is None else time, self.scenario.end if limit is None else limit))

    def snapshot(self) -> bytes:
        return msgspec.msgpack.encode(Snapshot(self.world.state, self.judge.record, self.progress))

    def fork(self, setup: Setup | None = None) -> Game:
        """A copy to try something in. Its list of events starts empty."""
        return Game(self.scenario, setup or self.setup, msgspec.msgpack.decode(self.snapshot(), type=Snapshot))

    def replay(self, inputs: Iterable[Given], until: int) -> None:
        """Do again what the players did. Computer staff in their seats need no telling."""
        for given in () if self.setup.auto else inputs:
            self.advance(given.time)
            self.submit(given.seat, given.command, given.ticket)
        self.advance(until)

    def change_hands(self, seats: tuple[str, ...], auto: bool, hosted: bool = False) -> None:
        """Go on with other seats for the players, with computer staff in theirs, or with whoever joins."""
        if (seats, auto, hosted) != (self.setup.seats, self.setup.auto, self.setup.hosted):
            for seat in list(self.judge.record.holders):
                credit.hand_seat(self, seat, "")
            for seat in (*self.setup.seats, *seats):
                self.world.wake(self.world.state.people[seat], self.now + 1)
            self.setup = msgspec.structs.replace(self.setup, seats=seats, auto=auto, hosted=hosted)

    def _come_on_duty(self) -> None:
        world, start = self.world, self.scenario.start
        for index, cue in enumerate(self.scenario.cues):
            if cue.when is None:
                world.at((world.now if cue.at is None else cue.at) + cue.after, "hook", "cue", str(index))
        if isinstance(start, Pattern):
            while self.progress.began is None and world.now < self.scenario.end and not world.state.accidents:
                world.advance(self.scenario.end)
            if self.progress.began is None:
                raise UserError(self.scenario.never_starts)
        else:
            # Computer staff must not do the player's first job in the very second that he comes.
            world.advance(world.now if start is None else start - 1)
            self.progress.began = world.now
            world.advance(world.now if start is None else start)
        self.progress.began = world.now
        self.judge.begin()
        drawing.draw_faults(world, self.setup.faults, (*self.setup.seats, "")[0].rpartition("/")[0])
        self.progress.ended, self._opening = bool(world.state.accidents), False
        for seat in self.setup.seats if self.setup.hosted else ():
            world.wake(world.state.people[seat], world.now + 1)

    def _aftermath_ends(self) -> int | None:
        """A drill that has gone wrong is not judged further, but runs on for a little to show what follows."""
        rule, findings = self.scenario.rule, self.judge.record.findings if self.scenario.rule else ()
        return next((f.time + AFTERMATH for f in findings if f.rule == rule and f.seat in self.setup.seats), None)

    def _is_finished(self) -> bool:
        scenario = self.scenario
        if self.world.state.accidents or self.now >= scenario.end:
            return True
        if (end := self._aftermath_ends()) is not None:
            self.judge.record.counting = False
            return self.now >= end
        everyone = (
            self.network.seats
            if scenario.kind == "network" and self.goals_reached
            else (*self.setup.seats, *self.players)
        )
        return self.goals_reached and not self.judge.is_waiting(everyone, scenario.rule)

    def _hear(self, event: Event) -> None:
        scenario, progress, world = self.scenario, self.progress, self.world
        if event.kind == "stabled":
            progress.stabled += 1
            world.paused = True
        for index, cue in enumerate(scenario.cues):
            if cue.when and index not in progress.cued and cue.when.matches(event):
                progress.cued.append(index)
                if event.kind != "accident":
                    world.at(world.now + cue.after, "hook", "cue", str(index))
                elif cue.say and self._is_drawn(cue):  # time stops here, but the tutor may have the last word
                    progress.notes.append((world.now, index))
        if progress.began is None:
            if isinstance(scenario.start, Pattern) and scenario.start.matches(event):
                progress.began, world.paused = world.now, True
            return
        for index, goal in enumerate(scenario.goals):
            if index not in progress.goals and goal.when.matches(event):
                progress.goals.append(index)
                world.paused = True

    def _is_drawn(self, cue: Cue) -> bool:
        return cue.lot is None or int(self.world.draw("lot", cue.lot.number) * cue.lot.ways) == cue.lot.way

    def _cue(self, detail: str) -> None:
        cue, world = self.scenario.cues[int(detail)], self.world
        if not self._is_drawn(cue):
            return
        if cue.say:
            self.progress.notes.append((world.now, int(detail)))
        if cue.seat and cue.seat not in self.players and (cue.commands or cue.idle or cue.fault):
            self.judge.record.excused.add(cue.seat)
        if cue.fault:
            faults.inject(world, msgspec.structs.replace(cue.fault))
        if cue.idle:
            self.progress.idle[cue.seat] = world.now + cue.idle
        for command in cue.commands:
            walking.submit(world, world.state.people[cue.seat], command)

    def _see_to_the_rest(self, person: Person) -> None:
        """A colleague does what lies beyond the core duties, and looks in again every few seconds."""
        world = self.world
        if person.seat not in self.players:
            return
        for _ in range(MOST_AT_ONCE):
            step = staff.decide_the_rest(view_of(world, person))
            if step is None or not walking.stand_in(world, person, step.command):
                break
        if self.progress.looking_in.get(person.seat, world.now) <= world.now:
            self.progress.looking_in[person.seat] = world.now + LOOKS_IN
            world.at(world.now + LOOKS_IN, "hook", "colleague", person.seat)

    def _think(self, person: Person) -> None:
        world, seat, setup = self.world, person.seat, self.setup
        playing = seat in (self.players if setup.hosted else setup.seats) and self.progress.began is not None
        if playing and not setup.auto:
            self._do_chores(person)
            return
        if (world.state.refused or self.progress.idle) and self._rests(person, after_refusal=True):
            return
        mind, decide, here = self._colleagues[seat]
        mind.now, mind.wake = world.now, None
        mind.levers = here.levers if person.levers is None else person.levers
        if (step := decide(mind)) is None:
            if mind.wake != person.alarm:
                world.set_alarm(person, mind.wake)
            return
        # Much can change on a walk, so they decide again when they get there.
        spot = walking.walk_needed(world, person, step.command)
        command = Command("go", (spot,)) if spot else step.command
        if playing:
            self._note_as_given(person, command, step.command if spot else None)
        walking.perform(world, person, command)

    def _do_chores(self, person: Person) -> None:
        """Those that a player has handed over, as far as they can be done from where he stands."""
        world = self.world
        if self._rests(person, after_refusal=False):
            return
        if not world.state.full and world.places[person.place].board.eventful:
            self._see_to_the_rest(person)
        step, wake = staff.decide(view_of(world, person), self.progress.chores.get(person.seat, ()))
        if step is None:
            world.set_alarm(person, wake)
        elif not walking.walk_needed(world, person, step.command):
            walking.perform(world, person, Command(step.command.verb, step.command.args, staged=True))

    def _rests(self, person: Person, after_refusal: bool) -> bool:
        """If he is to do nothing for a while, he is woken afterwards."""
        world, refused = self.world, self.world.state.refused
        chastened = after_refusal and refused and refused[-1].seat == person.seat
        rest = refused[-1].time + SECOND_THOUGHTS if chastened else world.now
        if (until := max(rest, self.progress.idle.get(person.seat, rest))) > world.now:
            world.wake(person, until)
        return until > world.now

    def _note_as_given(self, person: Person, command: Command, errand: Command | None) -> None:
        """What computer staff do in a player's seat can be written out as a script."""
        progress, seat, now = self.progress, person.seat, self.world.now
        walked_for = person.came == now and progress.errands.get(seat) == " ".join((command.verb, *command.args))
        progress.given.append(Given(now, seat, command, "errand" if walked_for else ""))
        progress.errands[seat] = " ".join((errand.verb, *errand.args)) if errand else ""
