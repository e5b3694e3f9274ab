"""What there is to tell of a run, from its record alone. Nothing here simulates anything."""

from __future__ import annotations

from bisect import bisect_left
from functools import cache, cached_property
from typing import Any, Literal

from msgspec import Struct

from trainer.game import credit
from trainer.game.chronicle import Chronicle
from trainer.game.narration import narrate
from trainer.game.report import accident_text, as_recorded
from trainer.game.scenario import worded
from trainer.game.scenes import Scene
from trainer.game.script import NOTE
from trainer.rules.record import Finding
from trainer.text import role_name, say, word
from trainer.world.events import Event
from trainer.world.state import Accident

Case = Finding | Accident


class Moment(Struct):
    """A line of the timeline."""

    time: int
    kind: Literal["heard", "unseen", "tutor", "note", "finding", "accident"]
    text: str
    who: str = ""
    channel: str = ""  # of what was heard
    finding: Finding | None = None
    accident: Accident | None = None


class Debrief:
    def __init__(self, chronicle: Chronicle, lang: str, trainee: str = "") -> None:
        self.chronicle, self.game, self.lang, self.trainee = chronicle, chronicle.game, lang, trainee
        self._scenes = cache(chronicle.scenes)

    @cached_property
    def report(self) -> dict[str, Any]:
        """As `Report.as_dict`, but the delay may be None."""
        return as_recorded(self.game, self.lang)

    @property
    def seats(self) -> tuple[str, ...]:
        return tuple(self.game.judged_seats) if credit.people(self.game) else self.game.setup.seats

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
        moments += [Moment(given.time, "note", given.command.args[0]) for given in notes]
        moments += [Moment(f.time, "finding", f.text.say(lang), finding=f) for f in self.findings if f.seat == seat]
        moments += [Moment(a.time, "accident", accident_text(a, lang), accident=a) for a in game.world.state.accidents]
        return sorted(moments, key=lambda moment: moment.time)

    def evidence(self, finding: Finding) -> list[Moment]:
        """The events that show a finding, as far as its seat knew of them."""
        events = self.game.world.events
        heard = (self._heard(finding.seat, events[index]) for index in finding.events if 0 <= index < len(events))
        return [moment for moment in heard if moment]

    def _heard(self, seat: str, event: Event) -> Moment | None:
        heard = narrate(self.game, seat, event, self.lang)
        if heard is None:
            return None
        # What computer staff did in the seat was not done by "you".
        by_staff = self.game.setup.auto or event.time < (self.game.progress.began or 0)
        who = role_name(self.lang, seat) if by_staff and heard.who == word(self.lang, "you") else heard.who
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
        return Moment(event.time, "unseen", heard.text, who, heard.channel)
