"""Each trainee's record: the lessons passed, and how every rule has gone. docs/saves.md describes the file."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from hashlib import blake2b
from pathlib import Path

import msgspec
from msgspec import Struct

from trainer.game import library
from trainer.game.saves.shelf import file_name, latest_first
from trainer.game.storage import saves_folder, write_whole
from trainer.game.terms import LEVELS, Level
from trainer.line.document import read_text
from trainer.line.fields import LONGEST_NAME, plain
from trainer.line.names import UserError
from trainer.text import Text

FORMAT = 1
RUNS_REMEMBERED = 6  # for each rule
ROUND, MOST_WEAK = 5, 3  # drills in a practice round, and how many of them weakness may claim first


class LessonRecord(Struct):
    last: datetime
    tries: int = 0
    best: int = 0
    passed: Level | None = None  # the hardest level of help that it has been passed at


class RuleRecord(Struct):
    last: datetime
    arose: int = 0
    met: int = 0
    runs: list[bool] = []  # whether it was kept throughout, in each of the latest runs that it arose in

    @property
    def weakness(self) -> float:
        """From 0 to 1. Each run counts twice as much as the one before, and three clean ones wipe the slate."""
        if all(self.runs[-3:]):
            return 0
        return sum(1 << n for n, kept in enumerate(self.runs) if not kept) / ((1 << len(self.runs)) - 1)


class Trainee(Struct):
    format: int = FORMAT
    name: str = ""  # empty until one is given
    lessons: dict[str, LessonRecord] = {}  # drills too
    rules: dict[str, RuleRecord] = {}

    @property
    def passed(self) -> set[str]:
        return {name for name, lesson in self.lessons.items() if lesson.passed}

    @property
    def latest_lesson(self) -> str:
        played = [name for name in library.lessons() if name in self.lessons]
        return max(played, key=lambda name: self.lessons[name].last.timestamp(), default="")

    def enter_duties(self, duties: Mapping[str, tuple[int, int]], when: datetime) -> None:
        for rule, (arose, met) in duties.items():
            record = self.rules.setdefault(rule, RuleRecord(when))
            record.last, record.arose, record.met = when, record.arose + arose, record.met + met
            record.runs = [*record.runs, arose == met][-RUNS_REMEMBERED:]

    def enter_lesson(self, name: str, score: int, passed: Level | None, when: datetime) -> None:
        record = self.lessons.setdefault(name, LessonRecord(when))
        record.last, record.tries = when, record.tries + 1
        if passed:
            record.best, record.passed = max(record.best, score), max(passed, record.passed or passed, key=LEVELS.index)

    def practice_round(self) -> list[str]:
        """The weakest rules, and then those that have gone longest without practice."""
        drills = library.drills() if self.rules else {}
        stale = sorted((r for r in self.rules if r in drills), key=lambda rule: self.rules[rule].last.timestamp())
        weak = sorted((r for r in stale if self.rules[r].weakness), key=lambda rule: -self.rules[rule].weakness)
        return list(dict.fromkeys([*weak[:MOST_WEAK], *stale]))[:ROUND]


class _Version(Struct):
    format: int


def now() -> datetime:
    return datetime.now(UTC)


def trainee_name(typed: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", plain(typed)).encode(errors="replace").decode().split())
    if len(name) > LONGEST_NAME or not any(mark.isalnum() for mark in name):
        raise UserError(Text("problem.trainee-name", {"limit": LONGEST_NAME}))
    return name


def path_of(name: str) -> Path:
    """Letter case does not matter. The hash keeps apart names that differ only in what a file's name cannot hold."""
    key = name.casefold()
    stem = f"{file_name(key)}-{blake2b(key.encode(), digest_size=3).hexdigest()}" if name else "trainee"
    return saves_folder() / "progress" / f"{stem}.json"


def read_progress(path: Path) -> Trainee:
    text = read_text(path)
    try:
        if (found := msgspec.json.decode(text, type=_Version).format) > FORMAT:
            raise UserError(Text("problem.newer-progress", {"file": str(path), "found": found, "known": FORMAT}))
        trainee = msgspec.json.decode(text, type=Trainee)
    except (msgspec.MsgspecError, RecursionError) as error:
        raise UserError(Text("problem.damaged-progress", {"file": str(path), "cause": str(error)})) from None
    trainee.name = plain(trainee.name)
    return trainee


def load_trainee(name: str) -> Trainee:
    return read_progress(path) if os.path.exists(path := path_of(name)) else Trainee(name=name)


def store_trainee(trainee: Trainee) -> None:
    write_whole(path_of(trainee.name), msgspec.json.format(msgspec.json.encode(trainee)) + b"\n", make_folder=True)


def trainees() -> list[str]:
    """Whoever was here last comes first."""
    names = []
    for path in latest_first((saves_folder() / "progress").glob("*.json")):
        with suppress(UserError):
            names.append(read_progress(path).name)
    return list(dict.fromkeys(names))
