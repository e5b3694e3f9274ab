"""What the parts of the state have in common."""

from __future__ import annotations

from typing import Literal, TypeVar

from msgspec import Struct

NEVER = -(10**9)  # a time before all others, for comparing with what has not happened
S = TypeVar("S", bound=Struct)

Subject = Literal[
    "stop", "signal", "track", "crossing",
    "single-line", "wrong-track", "void", "changed", "flag", "status", "banking", "timetable", "execution",
    "unreported", "unwarned", "blocked", "trolley", "short", "unlocked", "slow", "speed", "care",
]  # fmt: skip


def often_set(cls: type[S]) -> type[S]:
    """msgspec tells the garbage collector of each field that is set. With `gc=False` that only costs time."""
    for method in ("__setattr__", "__delattr__"):
        setattr(cls, method, getattr(object, method))
    return cls
