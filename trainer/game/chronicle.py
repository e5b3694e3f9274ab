"""A run's past, kept as a chain of marks. Going back, saving and the debrief all work from it.

A mark holds a snapshot and what has been added since the mark before, so its size does not depend on the game's length.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterable
from typing import TypeVar

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from trainer.game.game import Game
from trainer.game.scenario import Scenario
from trainer.game.scenes import Scene, take_scene
from trainer.game.script import NOTE, Given, Line
from trainer.game.standing import Setup, Snapshot
from trainer.rules.judge import INQUIRY
from trainer.rules.record import Finding
from trainer.world.events import Event
from trainer.world.state import Entry, Refused

T = TypeVar("T")
MARK_EVERY = 1800  # s
LARGEST_PART = 200_000_000  # bytes, unpacked


class Past(Struct):
    """What is only ever added to. It is left out of the snapshots."""

    given: list[Given] = []
    findings: list[Finding] = []  # those that no inquiry can raise any more
    refused: list[Refused] = []
    closed: dict[str, list[Entry]] = {}


class Mark(Struct):
    number: int  # how many marks come before it
    time: int
    setup: Setup
    over: bool
    given: int  # how many inputs there had been
    heard: int  # and how many events
    snapshot: bytes
    past: bytes
    events: bytes
    scenes: bytes


def pack(value: object) -> bytes:
    return zlib.compress(msgspec.msgpack.encode(value), 1)


def unpack(packed: bytes, kind: type[T]) -> T:
    return msgspec.msgpack.decode(zlib.decompressobj().decompress(packed, LARGEST_PART), type=kind)


class Chronicle:
    """Watches a game from now on. `marks` are those that led up to it, and the last of them is where it stands."""

    def __init__(self, game: Game, marks: Iterable[Mark] = (), script: list[Line] | None = None) -> None:
        self.game, self.marks, self.script = game, list(marks), script or []
        state = game.world.state
        self._scenes: list[msgspec.Raw] = []
        self._heard, self._found = len(game.world.events), len(game.judge.record.findings)
        self._settled = self._settle(0) if self.marks else 0
        self._refused = len(state.refused) if self.marks else 0
        self._closed = {name: len(here.office.closed) if self.marks else 0 for name, here in state.places.items()}
        self._marked = self._standing()
        game.chronicle = self
        if not self.marks:
            self.look(self._players())
            self.mark()

    @classmethod
    def resume(
        cls, scenario: Scenario, marks: list[Mark], script: list[Line], events: list[Event] | None = None
    ) -> Chronicle:
        """The game as it stood at the last of the marks. Nothing is simulated."""
        saved, past = unpack(marks[-1].snapshot, Snapshot), Past()
        for part in (unpack(mark.past, Past) for mark in marks):
            past.given += part.given
            past.findings += part.findings
            past.refused += part.refused
            for name, entries in part.closed.items():
                saved.world.places[name].office.closed += entries
        saved.progress.given, saved.world.refused = past.given, past.refused
        saved.record.findings[:0] = past.findings
        game = Game(scenario, marks[-1].setup, saved)
        if events is None:
            events = [event for mark in marks for event in unpack(mark.events, list[Event])]
        game.world.events = events[: marks[-1].heard]
        return cls(game, marks, script)

    def mark(self) -> None:
        game, last = self.game, self.marks[-1] if self.marks else None
        state, record, progress = game.world.state, game.judge.record, game.progress
        settled = self._settle(self._settled)
        closed = {name: here.office.closed[self._closed[name] :] for name, here in state.places.items()}
        past = Past(
            progress.given[last.given if last else 0 :], record.findings[self._settled : settled],
            state.refused[self._refused :], {name: entries for name, entries in closed.items() if entries},
        )  # fmt: skip
        places = {name: replace(here, office=replace(here.office, closed=[])) for name, here in state.places.items()}
        snapshot = Snapshot(
            replace(state, places=places, refused=[]),
            replace(record, findings=record.findings[settled:]),
            replace(progress, given=[]),
        )
        parts = snapshot, past, game.world.events[last.heard if last else 0 :], self._scenes
        counts = len(progress.given), len(game.world.events)
        self.marks.append(Mark(len(self.marks), game.now, game.setup, game.over, *counts, *map(pack, parts)))
        self._scenes, self._settled, self._refused, self._marked = [], settled, len(state.refused), self._standing()
        self._closed = {name: len(here.office.closed) for name, here in state.places.items()}

    def close(self) -> None:
        """Mark where it stands, so that it can be taken up again with nothing simulated."""
        game, last = self.game, self.marks[-1]
        if self._marked != self._standing() or (last.time, last.given) != (game.now, len(game.progress.given)):
            self.look(self._players())
            self.mark()

    def change_hands(self, seats: tuple[str, ...], auto: bool, hosted: bool = False) -> None:
        """What follows a mark is replayed with that mark's seats, so a change of them needs a new one."""
        before = self.game.setup
        self.game.change_hands(seats, auto, hosted)
        if self.game.setup != before:
            self.look(self._players())
            self.mark()

    def rewound(self, time: int) -> Chronicle:
        """The same game as it stood at `time`, before any command given in that second."""
        game = self.game
        marks = self.marks[:1] + [mark for mark in self.marks[1:] if mark.time < time and not mark.over]
        earlier = Chronicle.resume(game.scenario, marks, self.script, game.world.events)
        earlier.game.replay((each for each in game.progress.given[marks[-1].given :] if each.time < time), time)
        for given in game.progress.given[len(earlier.game.progress.given) :]:
            if given.command.verb == NOTE:  # what one has thought is not undone with what one did
                earlier.game.submit(given.seat, given.command)
        earlier.change_hands(game.setup.seats, game.setup.auto, game.setup.hosted)
        return earlier

    def scenes(self, mark: int) -> list[Scene]:
        """Those that led up to a mark, or those since the last one."""
        return unpack(self.marks[mark].scenes if mark < len(self.marks) else pack(self._scenes), list[Scene])

    def _standing(self) -> bytes:
        return msgspec.msgpack.encode(replace(self.game.progress, given=[]))

    def _players(self) -> list[str]:
        return list(dict.fromkeys((*self.game.setup.seats, *self.game.players)))

    def _settle(self, count: int) -> int:
        findings, before = self.game.judge.record.findings, self.game.now - INQUIRY
        while count < len(findings) and findings[count].time <= before:
            count += 1
        return count

    def witness(self) -> None:
        game, events, findings = self.game, self.game.world.events, self.game.judge.record.findings
        if len(events) > self._heard or len(findings) > self._found or game.over:
            stirred = {event.place for event in events[self._heard :]}
            seats = [seat for seat in self._players() if game.over or seat.rpartition("/")[0] in stirred]
            seats += [finding.seat for finding in findings[self._found :]]
            seats += [game.world.crews[accident.place][0].seat for accident in game.world.state.accidents]
            self._heard, self._found = len(events), len(findings)
            self.look(seats)
        # A line of commands is given in one second, and no mark may fall in the middle of it.
        given = game.progress.given
        if game.now >= self.marks[-1].time + MARK_EVERY and not (given and given[-1].time == game.now):
            self.mark()

    def look(self, seats: list[str]) -> None:
        for place in dict.fromkeys(seat.rpartition("/")[0] for seat in seats):
            scene = take_scene(self.game.world, place, [*seats, *self._players()])
            self._scenes.append(msgspec.Raw(msgspec.msgpack.encode(scene)))
