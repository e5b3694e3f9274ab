"""The judge's record, and the scores that follow from it."""

from __future__ import annotations

from collections.abc import Collection
from typing import Literal

from msgspec import Struct

from trainer.text import Text

Level = Literal["remark", "breach", "danger"]
WEIGHTS: dict[Level, int] = {"remark": 2, "breach": 6, "danger": 20}


class Finding(Struct):
    rule: str
    level: Level
    seat: str
    time: int
    train: str
    text: Text
    events: list[int]  # those that show it, by their place in the run
    person: str = ""  # who held the seat, in a hosted game


class Due(Struct, frozen=True, array_like=True, gc=False):
    seat: str
    limit: int
    spot: str = "platform"  # the walk there is added to the limit
    train: str = ""
    thing: str = ""
    earns: bool = True  # False for putting right what one has needlessly done
    rule: str = ""  # a more specific one, which names the same duty in this case


class Deadline(Struct):
    rule: str
    place: str
    since: int
    limit: int  # the walk included
    due: Due
    shape: str  # a rule may set limits in more than one way


class Record(Struct):
    counting: bool = False
    findings: list[Finding] = []
    tally: dict[str, dict[str, list[int]]] = {}  # by seat and rule: arose and met
    deadlines: dict[str, Deadline] = {}
    counted: dict[str, dict[str, set[str]]] = {}
    notes: dict[str, dict[str, int]] = {}  # what the rules remember, by place
    excused: set[str] = set()  # colleagues whom a lesson has made to err
    holders: dict[str, str] = {}  # in a hosted game, who has each seat that a person has

    def duties(self, seats: Collection[str]) -> dict[str, tuple[int, int]]:
        """How often each duty arose and was met."""
        total: dict[str, tuple[int, int]] = {}
        for seat in seats:
            for rule, (arose, met) in self.tally.get(seat, {}).items():
                before = total.get(rule, (0, 0))
                total[rule] = (before[0] + arose, before[1] + met)
        return total
