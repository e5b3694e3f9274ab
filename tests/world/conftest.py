"""A shift on a tiny line. The test holds some seats, and computer staff work the rest.

Unless a test says otherwise the line is Alby–Berga–Dala, 5 km apart at 60 km/h, and Berga is:

                    ╭──── track 1 ────╮
    Alby ── A ──── 1 ──── track 2 ──── 2 ──── B ── Dala
                      ╰ 3 ── 4 ── siding
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

import pytest

from trainer.game.game import Game, Setup
from trainer.game.lesson import read_lesson
from trainer.game.narration import narrate
from trainer.game.patterns import parse_pattern
from trainer.line.document import parse_yaml
from trainer.line.fields import on_or_after, parse_time
from trainer.text import clock
from trainer.world import motion
from trainer.world.events import Event
from trainer.world.outlook import TrainInSight, outlook
from trainer.world.view import View

STOPPING = "101: Alby 08:00, Berga 08:07-08:09 on 2, Dala 08:16"
PATIENCE = 3600  # s that a test waits for an event


class Seat:
    def __init__(self, game: Game, seat: str) -> None:
        self.game, self.seat, self.place = game, seat, seat.partition("/")[0]
        self._awaited: dict[str, int] = {}

    def colleague(self, role: str) -> Seat:
        return Seat(self.game, role if "/" in role else f"{self.place}/{role}")

    def order(self, *commands: str) -> None:
        """Type commands without waiting for them to be done."""
        for text in commands:
            self.game.submit(self.seat, self.game.parse(self.seat, text))

    def do(self, *commands: str) -> None:
        for text in commands:
            assert self.refusal(text) is None, f"{text!r} was refused: {self.log()[-1]}"

    def refusal(self, text: str, lang: str = "en") -> str | None:
        assert not self.game.over, f"the run was over before {text!r}: {self.accident}"
        refused = self.game.world.state.refused
        before = len(refused)
        self.order(text)
        while not (self.game.is_idle(self.seat) or self.game.over):
            self.game.step()
        return next((each.reason.say(lang) for each in refused[before:] if each.seat == self.seat), None)

    def wait(self, seconds: int) -> None:
        self.game.advance(self.game.now + seconds)

    def at(self, time: str) -> None:
        self.game.advance(on_or_after(parse_time(time), self.game.now))

    def events(self, text: str) -> list[Event]:
        pattern = parse_pattern(text, self.game.network, self.place)
        return [event for event in self.game.world.events if pattern.matches(event)]

    def until(self, text: str) -> Event:
        """As in a script: an event that has already happened will do, but only once."""
        had, limit = self._awaited.get(text, 0), self.game.now + PATIENCE
        self._awaited[text] = had + 1
        pattern, events, read = parse_pattern(text, self.game.network, self.place), self.game.world.events, 0
        found: list[Event] = []
        while True:
            found += filter(pattern.matches, events[read:])
            read = len(events)
            if len(found) > had:
                return found[had]
            assert not self.game.over and self.game.now < limit, f"no {text!r} by {self.clock}: {self.log()[-6:]}"
            self.game.step(limit)

    def until_within(self, metres: float, thing: str, train: str = "101") -> None:
        spot = self.view.place.spots[thing]
        while not ((seen := self.sees(train)) and abs(seen.head - spot) <= metres):
            assert not self.game.over, f"{train} never came near {thing}"
            self.wait(1)

    def sees(self, train: str = "101") -> TrainInSight | None:
        return next((each for each in outlook(self.game.world, self.view.me).trains if each.number == train), None)

    def kmh(self, train: str = "101") -> float:
        return 3.6 * motion.position(self.game.world.state.runs[train], self.game.now)[1]

    def metres_to(self, thing: str, train: str = "101") -> float:
        """From the head of an eastbound train. It is negative once the train is past."""
        stage = next(each for each in self.game.world.course(train).stages if each.place.name == self.place)
        head = motion.position(self.game.world.state.runs[train], self.game.now)[0]
        return stage.centre + stage.place.spots[thing] - head

    def kmh_at(self, thing: str, train: str = "101", before: float = 0) -> float:
        limit = self.game.now + PATIENCE
        while self.metres_to(thing, train) > before:
            assert not self.game.over and self.game.now < limit, f"{train} never came to {thing}: {self.log()[-6:]}"
            self.wait(1)
        return self.kmh(train)

    def log(self, lang: str = "en") -> list[str]:
        heard = (narrate(self.game, self.seat, event, lang) for event in self.game.world.events)
        return [each.text for each in heard if each]

    def look(self, thing: str) -> str:
        self.do(f"look {thing}")
        return narrate(self.game, self.seat, self.events("saw")[-1], "en").text

    def accept(self, train: str = "101") -> None:
        self.until(f"got-kan {train}")
        self.do(f"klart {train}")
        self.until(f"got-ut {train}")

    def ends_in(self) -> str:
        """Let things take their course, and tell of the accident that they lead to."""
        self.wait(PATIENCE)
        return self.accident

    def runs_out(self) -> None:
        """Let computer staff finish the day, which must see every train home and no rule broken."""
        self.game.advance(self.game.scenario.end)
        assert not self.accident
        assert self.game.progress.stabled == len(self.game.network.trains)
        assert [finding.text.say("en") for finding in self.game.judge.record.findings] == []

    @property
    def accident(self) -> str:
        return self.log()[-1] if self.game.world.state.accidents else ""

    @property
    def view(self) -> View:
        return self.game.view(self.seat)

    @property
    def clock(self) -> str:
        return clock(self.game.now, True)


def _train(text: str) -> str:
    """From `102 goods: Dala 08:00, Berga 08:07-08:09 on 1, Ekeby (08:12), Alby 08:16`.

    Brackets mean passing, `08:04?` is a request stop, and `+shunt` or `+banked` adds that to a call.
    The kind `extra` is an extra passenger train.
    """
    head, _, way = text.partition(": ")
    number, _, kind = head.partition(" ")
    calls = []
    for call in way.split(", "):
        plain, *extras = call.split(" +")
        place, times, *track = plain.split()
        arr, _, dep = times.partition("-")
        when = f"pass: {times[1:-1]}" if times.startswith("(") else f"arr: {arr}, dep: {dep or arr}"
        when = f"request: {times[:-1]}" if times.endswith("?") else when
        when += "".join(f", {extra}: yes" for extra in extras)
        calls.append(f"{{at: {place}, {when}{f', track: {track[1]}' if track else ''}}}")
    what = "extra: yes" if kind == "extra" else f"kind: {kind or 'passenger'}"
    return f"{{number: {number}, {what}, calls: [{', '.join(calls)}]}}"


def _in_charge(place: str) -> str:
    kind = place.partition("kind: ")[2].partition(",")[0]
    return {"": "dispatcher", "bridge": "bridge-keeper", "level-crossing": "crossing-keeper"}.get(kind, "post-keeper")


@pytest.fixture(scope="session")
def shift() -> Callable[..., Seat]:
    def begin(
        berga: str = "staff: [dispatcher]",
        *trains: str,
        seats: Iterable[str] = ("dispatcher",),
        events: Iterable[str] = (),
        speed: int = 60,
        alby: str = "",
        places: str = "",
        branches: str = "",
        start: str = "",
        controller: bool = False,
        night: str = "",
        norms: bool = False,
        duties: str = "core",
    ) -> Seat:
        """Gives the first of `seats`. With no seats, computer staff do it all while Berga's head looks on."""
        held = tuple(seat if "/" in seat else f"Berga/{seat}" for seat in seats)
        seat = held[0] if held else f"Berga/{_in_charge(berga)}"
        places = places or f"{{name: Alby, km: 0, {alby}}}, {{name: Berga, km: 5, {berga}}}, {{name: Dala, km: 10}}"
        rows = [
            "network:",
            f"  speed: {speed}",
            "  night: {{from: {}, to: {}}}".format(*night.split("-")) if night else "",
            "  crossing-norms: 1955" if norms else "",
            f"  places: [{places}]",
            f"  branches: [{branches}]" if branches else "",
            f"  trains: [{', '.join(map(_train, trains or [STOPPING]))}]",
            f"seat: {seat}",
            f"start: {start}" if start else "",
            f"duties: {duties}",
            f"controller: {'yes' if controller else 'no'}",
            f"events: [{', '.join(f'{{{event}}}' for event in events)}]",
        ]
        scenario = read_lesson(parse_yaml("\n".join(rows), "shift.yaml"), Path("shift.yaml"), lambda name, at: at)
        return Seat(Game(scenario, Setup(held)), seat)

    return begin


@pytest.fixture
def berga(shift) -> Seat:
    """The dispatcher, alone with a crank frame that works all the points."""
    return shift()
