"""One member of staff: where they are, what they are about to do, and what they have seen."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Role
from trainer.world.state.common import NEVER, often_set


class Command(Struct, frozen=True, gc=False):
    verb: str
    args: tuple[str, ...] = ()
    staged: bool = False  # part of a lesson's set-up, or a chore handed over: nobody is judged for it
    chained: bool = False  # given on one line with the command before it, and dropped if that is refused


class Sighting(Struct, gc=False):
    """What a proper look at a thing showed."""

    time: int
    defect: str = ""
    reverse: bool = False
    locked: bool = False
    guarded: bool = False
    reported: bool = False


class Lie(Struct, gc=False):
    """How points were last seen to lie, by standing near them or their lever."""

    time: int
    reverse: bool = False
    locked: bool = False


class Lever(Struct, gc=False):
    """A route lever that is over."""

    time: int
    held: bool  # by the route lock
    used: bool = False


@often_set
class Person(Struct, gc=False):
    seat: str
    place: str
    role: Role
    x: int  # where they stand, or are walking to
    free_at: int
    from_x: int = 0
    walk: tuple[int, int] | None = None  # start and end
    turn: int | None = None
    alarm: int | None = None
    queue: list[Command] = []
    seen: dict[str, Sighting] = {}
    lies: dict[str, Lie] = {}
    levers: dict[str, Lever] | None = None  # as last seen, while away from the frame
    came: int = NEVER  # when their last walk ended
    astray: bool = False
    declines: str = ""  # a train whose inspection they were wrongly asked to make
    reminded: dict[str, int] = {}
    noticed: dict[str, str] = {}  # faults in the apparatus that they have not yet reported
    lacks: list[str] = []  # of flag, lamp and detonators
