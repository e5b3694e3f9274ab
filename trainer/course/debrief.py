"""What there is to tell of a run, from its record alone. Nothing here simulates anything."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import pairwise
from typing import Any, Literal

from msgspec import Struct

from trainer.game import credit
from trainer.game.chronicle import Chronicle
from trainer.game.narration import narrate
from trainer.game.report import accident_text, as_recorded
from trainer.game.scenes import Scene
from trainer.game.script import ASIDES, HOLD, NOTE
from trainer.rules.record import Finding
from trainer.text import role_name, say, word, worded
from trainer.world.events import Event
from trainer.world.state import Accident

Case = Finding | Accident


class Moment(Struct):
    """A line of the timeline."""

    time: int
    kind: Literal["heard", "unseen", "tutor", "note", "finding", "accident", "hands"]
    text: str
    who: str = ""
    channel: str = ""  # of what was heard
    finding: Finding | None = None
    accident: Accident | None = None


class Debrief:
    def __init__(
        self, chronicle: Chronicle, lang: str, trainee: str = "", level: str = "", *, reader: str = ""
    ) -> None:
        """`level` is that of the help that was given. `reader` is who, of a hosted game's people, is reading."""
        self.chronicle, self.game, self.lang, self.trainee = chronicle, chronicle.game, lang, trainee
        self.level, self.reader = "" if self.game.setup.auto else level, reader
        self._scenes = cache(chronicle.scenes)

    @cached_property
    def report(self) -> dict[str, Any]:
        """As `Report.as_dict`, but the delay may be None."""
        return as_recorded(self.game, self.lang)

    @property
    def help_given(self) -> str:
        """In words. Outside an exam, the people of a hosted game each choose their own, and the host is not told."""
        if self.game.setup.hosted and self.level not in ("", "exam"):
            return say(self.lang, "debrief.own-level")
        return self.level and say(self.lang, f"screen.level.{self.level}.name")

    @property
    def people(self) -> dict[str, dict[str, Any]]:
        """Each one's result, if it was a hosted game."""
        return dict(self.report.get("people", {}))

    @cached_property
    def seats(self) -> tuple[str, ...]:
        """The reader's own come first."""
        if not self.people:
            return self.game.setup.seats
        return tuple(dict.fromkeys((*self.seats_of(self.reader), *self.game.judged_seats)))

    def seats_of(self, person: str) -> list[str]:
        return list(self.people[person]["seats"]) if person in self.people else []

    def people_in(self, seat: str) -> list[str]:
        return [name for name, result in self.people.items() if seat in result["seats"]]

    def verdict_on(self, person: str) -> Literal["passed", "failed", "unfinished", "no-duty"]:
        result = self.people[person]
        if not result["arose"]:
            return "no-duty"
        if any(finding.person == person and finding.level == "danger" for finding in self.findings):
            return "failed"
        # A game that is broken off has not reached its goals, and that is nobody's failure.
        broken_off = not self.game.over or self.game.progress.ended_early
        return "passed" if result["passed"] and self.game.over else "unfinished" if broken_off else "failed"

    @cached_property
    def taken_over(self) -> int | None:
        """When a person last took over, if computer staff had played the run until then."""
        marks, began = self.chronicle.marks, self.game.progress.began or 0
        changes = [after.time for before, after in pairwise(marks) if before.setup.auto and not after.setup.auto]
        return changes[-1] if changes and changes[-1] > began and not self.game.setup.auto else None

    @cached_property
    def _holders(self) -> dict[str, list[tuple[int, str]]]:
        """By seat: from which second each person's acts there begin. No name stands for computer staff."""
        found: dict[str, list[tuple[int, str]]] = {}
        for given in self.game.progress.given:
            spells = found.setdefault(given.seat, [(-1, "")])
            if given.command.verb == HOLD:
                # Whoever had the seat has already had his turn in this second.
                spells.append((given.time + 1, given.command.args[0]))
            elif given.command.verb not in ASIDES and spells[-1][0] > given.time:
                spells[:] = [*(spell for spell in spells if spell[0] <= given.time), (given.time, spells[-1][1])]
        return found

    def holder(self, seat: str, time: int) -> str:
        """Who had a seat of a hosted game, or nobody for computer staff."""
        spells = self._holders.get(seat, []) if self.game.setup.hosted else []
        passed = bisect_right(spells, time, key=lambda spell: spell[0])
        return spells[passed - 1][1] if passed else ""

    def is_own(self, seat: str, time: int) -> bool:
        """Whether what was done in the seat just then was done by "you"."""
        game, marks = self.game, self.chronicle.marks
        if game.setup.hosted:
            return bool(self.reader) and self.holder(seat, time) == self.reader
        then = marks[max(0, bisect_right(marks, time, key=lambda mark: mark.time) - 1)].setup
        return seat in self.seats and not (game.setup.auto or then.auto) and time >= (game.progress.began or 0)

    def _doer(self, event: Event) -> str:
        """In a hosted game, who it was that acted in a seat."""
        person = "" if event.staged else self.holder(event.seat, event.time)
        return f"{role_name(self.lang, event.seat)} ({person or say(self.lang, 'debrief.computer')})"

    @cached_property
    def findings(self) -> list[Finding]:
        return credit.judged_findings(self.game)

    @cached_property
    def cases(self) -> list[Case]:
        """The findings and accidents, in the order that they came."""
        cases: list[Case] = [*self.findings, *self.game.world.state.accidents]
        return sorted(cases, key=lambda case: case.time)

    def scene(self, place: str, time: int) -> Scene | None:
        """The place at the end of that second, or as it was last recorded before it."""
        marks = self.chronicle.marks
        for mark in range(bisect_left(marks, time + 1, key=lambda mark: mark.time), -1, -1):
            for scene in reversed(self._scenes(mark)):
                if scene.place == place and scene.time <= time:
                    return scene
        return None

    def timeline(self, seat: str) -> list[Moment]:
        """What the seat heard and did, and among it, as "unseen", what went on at its place without its knowledge."""
        game, lang, place = self.game, self.lang, seat.rpartition("/")[0]
        began, moments = game.progress.began or 0, []
        for event in game.world.events:
            if event.kind != "accident" and (event.place == place or event.kind == "fault"):
                if event.time >= began and (heard := self._heard(seat, event)):
                    moments.append(heard)
                elif (event.time >= began or event.kind == "fault") and (unseen := self._unseen(event)):
                    moments.append(unseen)
        for time, cue in game.progress.notes:
            if game.scenario.cues[cue].reader in ("", seat):
                moments.append(Moment(time, "tutor", " ".join(worded(game.scenario.cues[cue].say, lang).split())))
        notes = [given for given in game.progress.given if given.command.verb == NOTE and given.seat == seat]
        moments += [Moment(g.time, "note", g.command.args[0], g.ticket[0] if g.ticket else "") for g in notes]
        moments += self._changes_of_hands(seat)
        moments += [Moment(f.time, "finding", f.text.say(lang), finding=f) for f in self.findings if f.seat == seat]
        moments += [Moment(a.time, "accident", accident_text(a, lang), accident=a) for a in game.world.state.accidents]
        return sorted(moments, key=lambda moment: moment.time)

    def _changes_of_hands(self, seat: str) -> Iterator[Moment]:
        for given in self.game.progress.given if self.game.setup.hosted else ():
            if given.command.verb == HOLD and given.seat == seat:
                name = given.command.args[0]
                yield Moment(
                    given.time, "hands", say(self.lang, f"debrief.{'takes' if name else 'relieved'}", name=name)
                )

    def evidence(self, finding: Finding) -> list[Moment]:
        """The events that show a finding, as far as its seat knew of them."""
        events = self.game.world.events
        heard = (self._heard(finding.seat, events[index]) for index in finding.events if 0 <= index < len(events))
        return [moment for moment in heard if moment]

    def _heard(self, seat: str, event: Event) -> Moment | None:
        heard = narrate(self.game, seat, event, self.lang)
        if heard is None:
            return None
        who = heard.who
        if self.game.setup.hosted and event.seat and who and not event.kind.startswith("got-"):
            who = self._doer(event) + f" {who}" * who.startswith("→")
        elif who == word(self.lang, "you") and not self.is_own(seat, event.time):
            who = role_name(self.lang, seat)
        return Moment(event.time, "heard", heard.text, who, heard.channel)

    def _unseen(self, event: Event) -> Moment | None:
        if event.kind == "fault":
            text = say(
                self.lang, f"debrief.fault.{event.value}", place=event.place, thing=event.thing, train=event.train
            )
            return Moment(max(event.time, self.game.progress.began or 0), "unseen", text)
        witness = event.seat or self.game.world.crews[event.place][0].seat
        heard = narrate(self.game, witness, event, self.lang)
        if heard is None:
            return None
        # A message keeps its sender or addressee. All else is told under the name of whoever did or saw it.
        by_wire = heard.channel in ("telegraph", "telephone") and heard.who
        who = heard.who if by_wire else role_name(self.lang, witness)
        if self.game.setup.hosted and event.seat and not event.kind.startswith("got-"):
            who = self._doer(event) + f" {heard.who}" * heard.who.startswith("→")
        return Moment(event.time, "unseen", heard.text, who, heard.channel)
