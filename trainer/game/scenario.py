"""What is to be played: a line, a seat, a start, what happens on cue, and the goals."""

from __future__ import annotations

import os
from typing import Literal

from msgspec import Struct

from trainer.game.patterns import Pattern
from trainer.game.script import Line
from trainer.game.terms import Duties
from trainer.line.model import Network
from trainer.text import Text, Wording
from trainer.world.state import Command, Fault

GIVE_UP_AFTER = 6 * 3600  # s after the last train was due
PASS_MARK = 80


class Lot(Struct, frozen=True):
    """One of several ways that a lesson can go, of which the seed draws one."""

    number: int
    way: int
    ways: int


class Cue(Struct, frozen=True):
    """Something that a lesson makes happen, at a time or a while after an event."""

    at: int | None
    when: Pattern | None
    after: int
    say: Wording
    fault: Fault | None
    seat: str
    commands: tuple[Command, ...]
    idle: int
    reader: str = ""  # the one seat that a note is for
    lot: Lot | None = None


class Goal(Struct, frozen=True):
    when: Pattern
    text: Wording


class Scenario(Struct, frozen=True):
    id: str
    kind: Literal["network", "lesson", "drill"]
    title: Wording
    briefing: Wording
    network: Network
    seat: str
    end: int
    start: int | Pattern | None = None  # computer staff work every seat until then
    cues: tuple[Cue, ...] = ()
    goals: tuple[Goal, ...] = ()
    pass_mark: int = PASS_MARK
    chance: bool = True
    controller: bool = True
    rule: str = ""
    examples: dict[str, list[Line]] = {}
    never_starts: Text = Text("problem.empty")  # what to say if the start event does not come
    duties: Duties = "full"
    crew: tuple[str, ...] = ()  # the seats of the other players
    exam: bool = False
    chapter: Wording = {}  # the heading that it opens in the course

    @property
    def seats(self) -> tuple[str, ...]:
        return (self.seat, *self.crew)

    def seed_for_a_try(self, usual: int = 0) -> int:
        """An examination must not be the same twice."""
        return 1 + int.from_bytes(os.urandom(2)) if self.exam else usual


def has_core_duties(network: Network, seat: str) -> bool:
    """A seat that has none is always worked by the full rulebook."""
    place, _, role = seat.rpartition("/")
    return network.places[place].signalled and role != "assistant"


def free_play(name: str, network: Network) -> Scenario:
    """Unless a seat is chosen, the player has the station where most trains come and go."""
    traffic = dict.fromkeys((name for name, place in network.places.items() if place.tracks), 0)
    for train in network.trains.values():
        for call in train.calls:
            if call.place in traffic:
                traffic[call.place] += (call.came_from is not None) + (call.goes_to is not None)
    seat = network.places[max(traffic, key=lambda place: traffic[place])].seat("dispatcher")
    return Scenario(
        name,
        "network",
        {"en": network.name},
        network.about,
        network,
        seat,
        network.last_due + network.sequence.overtime + GIVE_UP_AFTER,
    )
