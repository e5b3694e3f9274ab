"""Lay down the files that every later release must open. Run it once, when a format gets a new version.

python tests/kept/keep.py
"""

import json
import os
import shutil
import tempfile
from pathlib import Path

import msgspec.inspect

from trainer.course import progress
from trainer.course.attendance import Attendance
from trainer.game import library
from trainer.game.chronicle import Mark, Past
from trainer.game.game import Setup
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.game.saves import records
from trainer.game.saves.contents import Label, Tick, write_save
from trainer.game.scenario import Scenario
from trainer.game.scenes import Scene
from trainer.game.sitting import Sitting
from trainer.game.standing import Snapshot
from trainer.rules import RULES
from trainer.rules.duties import TIMED
from trainer.text import catalogue
from trainer.world import core
from trainer.world.commands import COMMANDS
from trainer.world.events import AUDIENCE, Event

KEPT = Path(__file__).parent


def _fields(kind, found):
    """Each stored field as `Class.name`, or with its place where only that is stored. `?` marks a default."""
    if hasattr(kind, "fields") and kind.cls.__name__ not in found:
        by_place = getattr(kind, "array_like", True)
        names = found[kind.cls.__name__] = []
        for place, field in enumerate(kind.fields):
            names.append(f"{f'{place}:' * by_place}{field.name}{'?' * (not field.required)}")
            _fields(field.type, found)
    inner = [getattr(kind, part, None) for part in ("item_type", "key_type", "value_type")]
    for each in filter(None, (*inner, *getattr(kind, "types", ()), *getattr(kind, "item_types", ()))):
        _fields(each, found)
    return found


def stored_names():
    """Every name that a save can hold, and that the program must therefore go on knowing."""
    fields = {}
    for kind in msgspec.inspect.multi_type_info([Label, Scenario, Mark, Tick, Snapshot, Past, Event, Scene]):
        _fields(kind, fields)
    names = {
        "fields": [f"{name}.{field}" for name, own in fields.items() for field in own],
        "happenings": core._HANDLERS,
        "deadlines": {timed.when.__name__ for timed in TIMED},
        "events": AUDIENCE,
        "commands": COMMANDS,
        "rules": RULES,
        "findings": catalogue("en", "finding"),
        "refusals": catalogue("en", "refusal"),
    }
    return {kind: sorted(each) for kind, each in names.items()}


def _played(target, until):
    scenario = library.load(target)
    sitting = Sitting.begin(scenario, Setup(scenario.seats, 1), "practice")
    attendance = Attendance(sitting, "Åsa [b]")
    sitting.note("<b>mind the siding</b>")
    sitting.give([sitting.game.parse(sitting.seat, text) for text in ("throw 3", "look siding")])
    while not until(sitting):
        sitting.give([sitting.step.command]) if sitting.step else sitting.go_on()
        sitting.tick(0.2)
        attendance.keep()
    return attendance


def _write(path, content):
    path.write_text(json.dumps(content, indent=0, ensure_ascii=False) + "\n", encoding="utf-8")


def keep_saves(folder):
    folder.mkdir()
    games = {
        "accident": play(library.load("DR-48.4d"), example="breaks", keep=True),
        "staff": play(library.load("main-line"), auto=True, faults=12, seed=2, until=17 * 3600, keep=True),
        "script": play(library.load("03-dispatcher"), example="keeps", until=8 * 3600 + 200, keep=True),
    }
    reports = {name: Report(game).as_dict() for name, game in games.items()}
    for name, game in games.items():
        write_save(folder / f"{name}.tagvag", game.chronicle, Label())
    attendance = _played("03-dispatcher", lambda sitting: len(sitting.game.commands) > 9)
    shutil.copy(attendance.autosave.path, folder / "broken-off.tagvag")
    _write(folder / "reports.json", reports)
    _write(folder / "names.json", stored_names())


def keep_progress(path):
    for target in ("03-dispatcher", "DR-41.3b"):
        _played(target, lambda sitting: sitting.game.over).leave()
    shutil.copy(progress.path_of("Åsa [b]"), path)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["TAGVAG_SAVES"] = scratch
        if not (saves := KEPT / f"saves-{records.FORMAT}").exists():
            keep_saves(saves)
        if not (record := KEPT / f"progress-{progress.FORMAT}.json").exists():
            keep_progress(record)
