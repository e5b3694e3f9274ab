"""How a check is declared, and how it says what falls short."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from trainer.text import Text, say

if TYPE_CHECKING:
    from trainer.survey.audit.ground import Ground

Level = Literal["shall", "should"]


@dataclass(frozen=True)
class Shortfall:
    measured: Text
    required: Text
    line: int
    things: tuple[Text, ...] = ()
    excuse: Literal["", "transition", "by-hand", "headshunt"] = ""


Shortfalls = Iterator[Shortfall]
Run = Callable[["Ground"], Shortfalls]


@dataclass(frozen=True)
class Check:
    id: str
    area: str
    level: Level
    run: Run

    @property
    def order(self) -> tuple[str, list[int], str]:
        return self.id[:2], [int(number) for number in re.findall(r"\d+", self.id)], self.id

    def words(self, part: str, lang: str) -> str:
        return say(lang, f"audit.{self.id}.{part}")


CHECKS: dict[str, Check] = {}


def check(rule: str, area: str, level: Level = "shall") -> Callable[[Run], Run]:
    def declare(run: Run) -> Run:
        CHECKS[rule] = Check(rule, area, level, run)
        return run

    return declare


def found(key: str, /, **values: object) -> Text:
    return Text(f"audit.found.{key}", values)


def wanted(key: str, /, **values: object) -> Text:
    return Text(f"audit.wanted.{key}", values)


def named(things: Iterable[str]) -> tuple[Text, ...]:
    """Each kind is said once, as in "points 1, 2, derailer 4"."""
    kinds: dict[str, list[str]] = {}
    for kind, _, name in (thing.partition(" ") for thing in things):
        kinds.setdefault(kind, []).append(name)
    return tuple(
        Text("audit.things" if any(names) else "audit.thing", {"kind": kind, "names": names})
        for kind, names in kinds.items()
    )


def at_least(what: str, value: int, limit: int, unit: str, line: int, *things: str) -> Shortfalls:
    if value < limit:
        yield Shortfall(found(what, value=value), wanted(f"least-{unit}", limit=limit), line, named(things))


def at_most(what: str, value: int, limit: int, line: int, *things: str) -> Shortfalls:
    if value > limit:
        yield Shortfall(found(what, value=value), wanted("most-m", limit=limit), line, named(things))
