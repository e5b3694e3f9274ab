"""How a rule is declared. Each is one of two shapes here: a check at some moment, or a thing to be done in time."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable
from typing import Literal

from msgspec import Struct

from trainer.rules.facts import Facts
from trainer.rules.record import WEIGHTS, Deadline, Due, Level
from trainer.text import say
from trainer.world.events import Event


class Met:
    """The duty arose and was kept: by whoever acted, unless another seat is named."""

    __slots__ = ("seat", "train")

    def __init__(self, seat: str = "", train: str = "") -> None:
        self.seat, self.train = seat, train


class Breach:
    """`how` names the sentence in finding.yaml. Breaches that share a `cause` are one mistake, and the first counts."""

    __slots__ = ("cause", "how", "seat", "values")

    def __init__(
        self, how: str = "broken", *, seat: str = "", cause: str = "", **values: str | int | list[str]
    ) -> None:
        self.how, self.seat, self.cause, self.values = how, seat, cause, values


MET = Met()
Verdict = Met | Breach | None  # None where the duty did not arise
Check = Callable[[Event, Facts], Verdict]
When = Callable[[Event, Facts], Iterable[Due]]
Derive = Callable[[Event, Facts], Iterable[Event]]
Case = Callable[[Event, Facts], Hashable | None]
Excuse = Literal["void", "later"] | None


class Rule(Struct, frozen=True):
    id: str
    area: str
    level: Level
    part: Literal["core", "full"] = "core"

    @property
    def reconstructed(self) -> bool:
        """Only a commentary survives of D.R. §§ 37–44, and house rules have no source at all."""
        return self.id.startswith("HR") or (self.id.startswith("DR") and 37 <= int(self.id[3:5]) <= 44)

    def words(self, part: Literal["title", "cite", "text", "why"], lang: str) -> str:
        return say(lang, f"rule.{self.id}.{part}")


class Timed(Struct, frozen=True):
    rule: str
    when: When
    starts: tuple[str, ...]
    met_by: tuple[str, ...]
    about: Literal["train", "thing", ""]
    counts: Callable[[Event, Facts], bool] | None
    unless: Callable[[Deadline, Facts], Excuse] | None
    lapses_on: tuple[str, ...]


RULES: dict[str, Rule] = {}
CHECKS: dict[str, list[tuple[str, Check]]] = {}
TIMED: list[Timed] = []
MOMENTS: dict[str, list[Derive]] = {}
# Checks that give the same verdict whenever their function names the same case, and never a breach. It only saves time.
BY_PRECEDENT: dict[Check, Case] = {}


# Most of the further duties cannot arise on a plain line with no faults, where asking about them would only cost time.
EVENTFUL: set[Callable[..., object]] = set()


def _declare(rule: str, area: str, level: Level, function: Callable[..., object], always: bool) -> None:
    """The rules in the package `full` are those that a game limited to the core leaves out."""
    further = ".full." in function.__module__
    declared = RULES.setdefault(rule, Rule(rule, area, level, "full" if further else "core"))
    assert (declared.area, declared.level) == (area, level), f"{rule} is declared in two ways"
    if further and not always:
        EVENTFUL.add(function)


def duty(rule: str, area: str, level: Level, *, on: str, always: bool = False) -> Callable[[Check], Check]:
    """Before or at each of the events named in `on`, something must hold."""

    def declare(check: Check) -> Check:
        _declare(rule, area, level, check, always)
        for kind in on.split():
            CHECKS.setdefault(kind, []).append((rule, check))
        return check

    return declare


def timed(
    rule: str,
    area: str,
    level: Level,
    *,
    after: str,
    met_by: str,
    about: Literal["train", "thing", ""] = "train",
    counts: Callable[[Event, Facts], bool] | None = None,
    unless: Callable[[Deadline, Facts], Excuse] | None = None,
    lapses_on: str = "",
    always: bool = False,
) -> Callable[[When], When]:
    """After one of some events, another must follow within a limit, `about` the same train or thing.

    `unless` is asked when the time is up. A lesson waits for that, so a long limit also names what it `lapses_on`.
    """

    def declare(when: When) -> When:
        _declare(rule, area, level, when, always)
        starts, ends, lapses = (tuple(kinds.split()) for kinds in (after, met_by, lapses_on))
        TIMED.append(Timed(rule, when, starts, ends, about, counts, unless, lapses))
        return when

    return declare


def moment(*, on: str) -> Callable[[Derive], Derive]:
    """Several acts may amount to the same thing in the rulebook's eyes, such as letting a train in."""

    def declare(derive: Derive) -> Derive:
        for kind in on.split():
            MOMENTS.setdefault(kind, []).append(derive)
        return derive

    return declare


def rulebook() -> list[Rule]:
    """In the order of the paragraphs."""
    return sorted(
        RULES.values(), key=lambda r: (r.id[:2] != "DR", re.sub(r"\d+", lambda number: number[0].zfill(3), r.id))
    )


def score(duties: dict[str, tuple[int, int]]) -> int:
    met = sum(met for _, met in duties.values())
    missed = sum((arose - met) * WEIGHTS[RULES[rule].level] for rule, (arose, met) in duties.items())
    return 100 * met // (met + missed) if met else 0
