"""A train as it really is, which no member of staff can read."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.world.state.common import often_set


class Segment(Struct, array_like=True, gc=False):
    """Motion at a steady acceleration, from one time and distance to the next."""

    time: float
    s: float
    v: float
    a: float
    end: float
    end_s: float


class Zone(Struct, array_like=True, gc=False):
    """A piece of track that a train is on. Its own coordinate is `sign * (s - base)`, from `first` to `last`."""

    name: str
    base: int
    sign: int
    first: int
    last: int


@often_set
class Run(Struct, gc=False):
    """A train under way. `s` is how far its head has come, in metres from its first station house."""

    number: str
    stage: Literal["due", "running", "ended", "stabled"] = "due"
    call: int = 0  # where it stands, or comes to next
    s: float = 0
    motion: list[Segment] = []
    aim: str = ""  # why the motion ends
    stop: float | None = None  # where the driver knows that he must stop
    review: float | None = None  # where the driver may speed up again
    mark: int = 0
    wakes: int | None = None
    cruise: float = 0
    slow: tuple[int, int, float] | None = None
    track: str = ""
    zones: list[Zone] = []
    looking_out: bool = False
    obstacle: float | None = None
    stands_before: float | None = None  # the obstacle that he has been seen to stop for
    halted: bool = False  # until he is signalled on
    lingering: list[int] = []  # calls that it has run out of while halted
    told: list[str] = []  # "subject@place"
    tail_missing: bool = False
    asking: list[str] = []  # places that want to know that it is whole
    trouble: int = 0  # s that its next stop will be drawn out
    held_until: int = 0
    times: list[int] = []  # when it left or passed each place, and came to its last
    near: bool = False  # the lane that it is in at a double end
    wrong: bool = False
    troubles: dict[str, int] = {}  # what is or will be amiss with it, and for how many seconds
    careful_to: int = 0  # the call up to which it runs at sight
    limit: float = 0  # m/s, by order, for the rest of its run
    stalled: bool = False
    protected: bool = False  # from behind, by its crew
    flags: bool = False  # it has the order to carry signals 33 and 34
    banker: Literal["", "part", "through", "behind"] = ""
