"""How a run was set up, and how far it has got. It is plain data, like the world and the judge's record."""

from __future__ import annotations

from msgspec import Struct
from msgspec.structs import force_setattr

from trainer.game.script import Given
from trainer.game.terms import Duties
from trainer.rules.record import Record
from trainer.world.state import State


class Setup(Struct, frozen=True):
    seats: tuple[str, ...]  # the players'
    seed: int = 0
    faults: int = 0
    auto: bool = False  # computer staff work the players' seats too
    duties: Duties | None = None  # None for the scenario's own
    hosted: bool = False  # people come and go, and `seats` are only those that the lesson is about

    def __post_init__(self) -> None:
        if not -(2**63) <= self.seed < 2**63:  # the world goes by these bits alone, and no more can be stored
            force_setattr(self, "seed", self.seed % 2**63)


Tally = dict[str, tuple[int, int]]  # by rule: how often it arose, and was met


class Bookmark(Struct):
    """How far a script has been followed."""

    first: int  # the first event that `until` may take
    line: int = 0
    wakes: int | None = None  # set once a `wait` or an `until` has begun: when the wait ends
    cursors: dict[str, int] = {}


class Progress(Struct):
    began: int | None = None
    ended: bool = False
    ended_early: bool = False
    cued: list[int] = []
    goals: list[int] = []
    stabled: int = 0
    bookmark: Bookmark | None = None
    unfinished: tuple[int, str] | None = None  # the line of a script that the run never got past
    notes: list[tuple[int, int]] = []  # when, and which cue had something to say
    idle: dict[str, int] = {}
    looking_in: dict[str, int] = {}
    chores: dict[str, list[str]] = {}  # what each player has handed over
    errands: dict[str, str] = {}  # what computer staff in a player's seat are walking to do
    given: list[Given] = []  # all that the players have done
    delay: tuple[int, int] | None = None  # when it was last reckoned, and the delay caused by then
    taken_at: dict[str, Tally] = {}  # each held seat's tally when its holder came
    earned: dict[str, dict[str, Tally]] = {}  # by person and seat, in the spells that have ended


class Snapshot(Struct):
    world: State
    record: Record
    progress: Progress
