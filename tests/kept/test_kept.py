"""What was stored with any release opens, whole, in this one. These files are never changed or written anew."""

import json
import runpy
from pathlib import Path

import pytest

import trainer
from trainer.course import progress
from trainer.course.debrief import Debrief
from trainer.course.page import write_page
from trainer.game.report import as_recorded
from trainer.game.saves import records
from trainer.game.saves.contents import Save

KEPT = Path(__file__).parent
each_version = pytest.mark.parametrize(
    "folder", [KEPT / f"saves-{n + 1}" for n in range(records.FORMAT)], ids=lambda p: p.name
)


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


def without_wording(value):
    if isinstance(value, dict):
        return {key: without_wording(each) for key, each in value.items() if key != "text"}
    return [without_wording(each) for each in value] if isinstance(value, list) else value


@each_version
def test_a_closed_save_tells_what_it_told_when_it_was_made(folder):
    for name, report in without_wording(read(folder / "reports.json")).items():
        now = without_wording(as_recorded(Save(folder / f"{name}.tagvag").resume().game, "en"))
        assert {key: now[key] for key in report} == report


@each_version
@pytest.mark.parametrize("name", ["staff", "script", "broken-off"])
def test_an_unfinished_game_can_be_played_to_its_end(folder, name):
    report = trainer.run(folder / f"{name}.tagvag", auto=name == "broken-off").as_dict()
    assert (report["passed"], report["findings"]) == (True, [])


@each_version
def test_each_has_its_debrief(folder):
    pages = {}
    for path in folder.glob("*.tagvag"):
        save = Save(path)
        pages[path.stem] = write_page(Debrief(save.resume(), "en", save.label.trainee))
    assert "sideswiped" in pages["accident"]
    assert all(text in pages["broken-off"] for text in ("Åsa [b]", "&lt;b&gt;mind the siding"))


@each_version
def test_no_name_that_a_save_can_hold_has_been_dropped(folder):
    """To drop one, raise the format's version and give older saves a migration."""
    then, now = read(folder / "names.json"), runpy.run_path(str(KEPT / "keep.py"))["stored_names"]()
    for kind, names in then.items():
        assert {name.rstrip("?") for name in names} <= {name.rstrip("?") for name in now[kind]}, kind
    classes, fields = {name.partition(".")[0] for name in then["fields"]}, {name.rstrip("?") for name in then["fields"]}
    added = [name for name in now["fields"] if name.partition(".")[0] in classes and name.rstrip("?") not in fields]
    assert [name for name in added if not name.endswith("?")] == [], "a new field needs a default"


@pytest.mark.parametrize("version", range(1, progress.FORMAT + 1))
def test_a_record_of_progress_opens_whole(version):
    trainee = progress.read_progress(KEPT / f"progress-{version}.json")
    assert (trainee.name, trainee.passed) == ("Åsa [b]", {"03-dispatcher", "DR-41.3b"})
    assert trainee.rules.keys() == read(KEPT / f"progress-{version}.json")["rules"].keys()
    assert trainee.rules["DR-41.3b"].runs == [True, True]
    assert len(trainee.practice_round()) == progress.ROUND
