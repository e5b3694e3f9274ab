"""The proof of one block of line block (B.F. § 09): a plain search, on the game's own state of its two ends."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial

import msgspec

from trainer.line.model import Call, Leg, Network, Place, Sequence, Train, Turn
from trainer.survey.proof.bench import FAR, world_of
from trainer.survey.proof.findings import Failure, Proof
from trainer.survey.proof.states import Step
from trainer.text import Text
from trainer.world import marks, visits, wires
from trainer.world.commands import COMMANDS
from trainer.world.commands.declare import Failure as Failed
from trainer.world.commands.declare import Refusal
from trainer.world.course import Mark
from trainer.world.state import Command, PlaceState, Run, Working
from trainer.world.workings import next_working

TRAINS = ("1", "2")
BEFORE, IN_BLOCK, PAST_SIGNAL, PAST_CONTACT = range(4)


class Standing(msgspec.Struct, array_like=True):
    near: PlaceState
    far: PlaceState
    trains: dict[str, int]
    taken: bool = False  # a train has passed the signal since it was cleared


def blocks(network: Network) -> Iterator[tuple[Place, str]]:
    """Each signal that lets trains into a block, with its place."""
    for place in network.places.values():
        for signal in place.signals if place.reports else ():
            if (leg := place.guards(signal)) and leg.line_block:
                yield place, signal


def _stand_in(network: Network, number: str, names: tuple[str, ...]) -> Train:
    calls = []
    for came_from, name, goes_to in zip((None, *names), names, (*names[1:], None), strict=False):
        place = network.places[name]
        call = Call(name, came_from, goes_to, 0, 0, bool(place.tracks), on_line=not place.tracks)
        calls.append(msgspec.structs.replace(call, track=place.main_for(call)))
    return Train(number, "passenger", 100, 60, 0.5, tuple(calls))


class Block:
    """Two trains, in either order, and every order of the keepers' commands and of their reading the wire."""

    def __init__(self, network: Network, place: Place, signal: str) -> None:
        leg: Leg | None = place.guards(signal)
        assert leg
        self.near, self.far, self.signal = place, network.places[leg.block_place], signal
        names = network.sections[leg.section].places
        names = names if names[-1] == leg.station else names[::-1]
        trains = {number: _stand_in(network, number, names) for number in TRAINS}
        sequence = Sequence({f"{leg.section}>{leg.station}": [Turn(number, 0) for number in TRAINS]}, {})
        self.world = world_of(network, names, trains, sequence)
        self.leg, self.calls = leg, trains[TRAINS[0]].calls
        self.first, self.last = names.index(place.name), names.index(self.far.name)
        for crew in self.world.crews.values():
            crew[0].x = FAR  # so that every message waits on the tape, for as long as the search likes
        for number in TRAINS:
            self._working(place, number)
        self.now = Standing(self.world.places[place.name], self.world.places[self.far.name], dict.fromkeys(TRAINS, 0))

    def starts(self) -> list[bytes]:
        """As the day begins, and with the contact as the same trains left it on an earlier trip."""
        fresh = msgspec.msgpack.encode(self.now)
        fields = self.now.far.office.books[self.calls[self.last].came_from or ""].fields
        assert fields
        fields.contact = list(TRAINS)
        return [fresh, msgspec.msgpack.encode(self.now)]

    def put(self, standing: Standing) -> None:
        self.now = standing
        self.world.places[self.near.name], self.world.places[self.far.name] = standing.near, standing.far

    def steps(self) -> Iterator[tuple[Step, Callable[[], bool]]]:
        """Each tells whether it could be done, and changes nothing if it could not."""
        near, far, given = self.near, self.far, []
        if near.tracks:
            route = near.way_out(self.leg.neighbour, self.calls[0].track).name
            given += [(near, "lock", route), *[(near, "release", route)] * (near.release != "word")]
        given += [(near, "restore", self.signal)]
        given += [(place, verb, number) for place, verb in ((near, "block"), (far, "unblock")) for number in TRAINS]
        commands = [(place, Command(verb, (thing,))) for place, verb, thing in given]
        for place, command in [*commands, (near, Command("clear", (self.signal, "")))]:
            yield Step(place.seat(place.head), command), partial(self._give, place, command)
        for place in (near, far):
            yield Step(happens="reads-tape", place=place.name), partial(self._read, place)
        for number in TRAINS:
            thing = f"train {number}"
            yield Step(happens="enters-block", thing=thing, place=near.name), partial(self._enter, number)
            yield Step(happens="leaves-block", thing=thing, place=far.name), partial(self._leave, number)
            yield Step(happens="works-contact", thing=thing, place=far.name), partial(self._contact, number)

    @property
    def clear(self) -> bool:
        return bool(self.now.near.board.signals[self.signal])

    def _give(self, place: Place, command: Command) -> bool:
        try:
            COMMANDS[command.verb].handler(self.world, self.world.crews[place.name][0], *command.args)
        except (Refusal, Failed):
            return False
        self.now.taken &= self.clear
        return True

    def _read(self, place: Place) -> bool:
        waiting = bool(self.world.places[place.name].tape)
        wires.read_tape(self.world, place.name)
        return waiting

    def _working(self, place: Place, number: str) -> Working:
        working = next_working(self.world, place.name, number)
        assert working
        return working

    def _pass_home_signal(self, number: str, index: int) -> None:
        stage = self.world.course(number).stages[index]
        marks.MARKS["home"](self.world, Run(number), Mark(stage.home, "home", index), stage, 0)

    def _enter(self, number: str) -> bool:
        if self.now.trains[number] != BEFORE or not self.clear or self.now.taken:
            return False
        working, stage = self._working(self.near, number), self.world.course(number).stages[self.first]
        if not self.near.tracks:
            self._pass_home_signal(number, self.first)
        visits.note_departure(self.world, Run(number), stage, self.calls[self.first], working)
        self.now.trains[number], self.now.taken = IN_BLOCK, True
        return True

    def _leave(self, number: str) -> bool:
        if self.now.trains[number] != IN_BLOCK:
            return False
        self._working(self.far, number).by_hand = True  # a clear home signal would only hold the field for longer
        self._pass_home_signal(number, self.last)
        self.now.trains[number] = PAST_SIGNAL
        return True

    def _contact(self, number: str) -> bool:
        if self.now.trains[number] != PAST_SIGNAL:
            return False
        self._working(self.far, number).cleared = True
        stage = self.world.course(number).stages[self.last]
        visits.note_arrival(self.world, stage, self.calls[self.last].came_from or "", number)
        self.now.trains[number] = PAST_CONTACT
        return True


def prove_block(network: Network, place: Place, signal: str) -> Proof:
    block, decode = Block(network, place, signal), msgspec.msgpack.Decoder(Standing).decode
    steps, names = list(block.steps()), {"signal": signal, "to": block.far.name}
    paths: dict[bytes, list[Step]] = {start: [] for start in block.starts()}
    waiting, failures, usable = deque(paths), list[Failure](), False
    while waiting and not failures:
        standing = waiting.popleft()
        block.put(decode(standing))
        usable |= set(block.now.trains.values()) == {PAST_CONTACT}
        for step, take in steps:
            if not take():
                continue
            if (after := msgspec.msgpack.encode(block.now)) not in paths:
                paths[after] = [*paths[standing], step]
                waiting.append(after)
                if block.clear and not block.now.taken and IN_BLOCK in block.now.trains.values():
                    failures.append(Failure("line-block", Text("proof.failure.block-occupied", names), paths[after]))
                    break
            block.put(decode(standing))
        block.world.events.clear()
    if not (usable or failures):
        failures.append(
            Failure("line-block", Text("proof.failure.block-unusable", names), max(paths.values(), key=len))
        )
    return Proof(place.name, block.far.name, len(paths), failures, [Text("proof.discipline.line-block")])
