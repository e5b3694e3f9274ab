"""The `trainer` command, as a real process."""

import json
from pathlib import Path

import pytest

from trainer.game import library
from trainer.rules import RULES
from trainer.survey.audit import all_checks


def test_the_exit_status_tells_passed_from_failed(trainer):
    kept, broken = (trainer("run", "dr-41.3B", "--example", example) for example in ("keeps", "breaks"))
    assert (kept.returncode, broken.returncode) == (0, 1)
    assert "PASSED, score 100" in kept.stdout
    assert "DR-41.3b (D.R. § 41 pt 3), Berga/dispatcher: 101 was reported in while signal A" in broken.stdout


def test_a_recorded_script_plays_again(trainer):
    assert trainer("run", "short-line", "--auto", "--seat", "Berga/signalvakt", "--record", "day.txt").returncode == 0
    assert trainer("check", "short-line", "day.txt").returncode == 0
    again = trainer("run", "short-line", "--script", "day.txt", "--json")
    assert (again.returncode, json.loads(again.stdout)["seats"]) == (0, {"Berga/signalman": 100})


def test_only_an_earlier_recording_is_written_over(trainer, tmp_path):
    (tmp_path / "mine.txt").write_text("klart 101\n", encoding="utf-8")
    assert trainer("run", "short-line", "--auto", "--record", "mine.txt").returncode == 2
    assert (tmp_path / "mine.txt").read_text(encoding="utf-8") == "klart 101\n"
    assert [trainer("run", "short-line", "--auto", "--record", "new.txt").returncode for _ in range(2)] == [0, 0]


def test_until_stops_the_run_early(trainer):
    done = trainer("run", "short-line", "--auto", "--until", "10:20", "--json")
    assert (done.returncode, json.loads(done.stdout)["trains"]) == (1, {"total": 3, "arrived": 1})


def test_list_gives_ids_titles_and_paths(trainer):
    shelves = json.loads(trainer("list", "--json").stdout)
    assert [item["id"] for item in shelves["networks"]] == list(library.networks())
    assert all(item["title"] and Path(item["path"]).is_file() for item in shelves["lessons"] + shelves["networks"])
    assert "01-signalman" in trainer("list").stdout


def test_rules_gives_the_book_or_one_rule(trainer):
    book = json.loads(trainer("rules", "--json").stdout)
    assert {rule["id"] for rule in book} == {*RULES, *(check.id for check in all_checks())}
    assert all(rule["area"] and rule["level"] and rule["text"] for rule in book)
    assert "reconstructed" in trainer("rules", "DR-39.1").stdout
    assert "reconstructed" not in trainer("rules", "DR-48.3").stdout
    duties = [rule for rule in book if rule["part"] != "audit"]
    assert {rule["id"]: rule["part"] for rule in duties} == {rule.id: rule.part for rule in RULES.values()}


def test_rules_marks_the_core_and_gives_the_reason_for_what_is_not_judged(trainer):
    book = " ".join(trainer("rules").stdout.split())
    assert "DR-39.1* core Danger" in book
    assert "DR-37.2* Danger" in book
    assert "46.7 Who is called a pointsman It is a definition and holds no duty." in book
    assert "not judged" in trainer("rules", "DR-46.7").stdout
    assert trainer("rules", "46.7", "--json").returncode == 2


def test_the_language_follows_the_flag_or_the_locale(trainer):
    swedish = trainer("rules", "DR-48.3", "--lang", "sv").stdout
    assert "tågväg" in swedish.lower()
    assert trainer("rules", "DR-48.3", LC_ALL="sv_SE.UTF-8").stdout == swedish


def test_check_names_file_line_cause_and_cure_for_every_file(trainer, tmp_path):
    text = library.networks()["short-line"].read_text(encoding="utf-8")
    (tmp_path / "mine.yaml").write_text(
        text.replace("at: Berga, arr: 10:00", "at: Brega, arr: 10:00"), encoding="utf-8"
    )
    (tmp_path / "mine.txt").write_text("# a shift\nwait 5m\nrelase a1\n", encoding="utf-8")
    done = trainer("check", "mine.yaml", "short-line", "mine.txt")
    assert done.returncode == 2
    assert done.stderr.splitlines() == [
        'mine.yaml:19: train 101 calls at "Brega", which is not a place. Did you mean "Berga"?',
        'mine.txt:3: "relase" is not a command. Did you mean "release"?',
    ]
    assert "short-line: fine" in done.stdout


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["run", "short-lin"], 'Did you mean "short-line"?'),
        (["run", "missing.yaml"], 'There is no file "missing.yaml"'),
        (["run", "short-line", "--script", "missing.txt"], "missing.txt: cannot be read"),
        (["run", "short-line", "--auto", "--until", "noon"], "must be a time"),
        (["run", "short-line", "--auto", "--record", "no/such/folder"], "cannot be written"),
        (["run", "short-line", "--auto", "--until", "08:00"], "before the run starts"),
        (["rules", "DR-48.4x"], "Did you mean"),
        (["play", "short-line"], "needs a terminal"),
        (["play", "short-line", "--duties", "core", "--faults", "3"], "needs a terminal"),
        (["play", "short-line", "--faults", "-1"], "1000"),
        (["play", "short-line", "--duties", "some"], "core"),
    ],
)
def test_input_that_cannot_be_used_exits_2_with_a_message(trainer, args, message):
    done = trainer(*args)
    assert done.returncode == 2
    assert message in done.stderr
