"""Several targets at once, and saves, through the real command."""

import json
import os
import sys
from xml.etree import ElementTree

import pytest

from trainer.game import library

LESSON = 'title: <b>&"x\nnetwork: short-line\nseat: Ekeby\ngoals: [{when: in 101}]\n'


@pytest.fixture
def club(tmp_path):
    (folder := tmp_path / "club").mkdir()
    (folder / "a.yaml").write_text(LESSON, encoding="utf-8")
    (folder / "b.yml").write_text(LESSON.replace("in 101", "in 102"), encoding="utf-8")
    (folder / "notes.txt").write_text("not a target", encoding="utf-8")
    return folder


def test_a_folder_gives_a_line_for_each_lesson(trainer, club):
    done = trainer("run", "club", "DR-41.3b", "--auto")
    assert [row.split()[:3] for row in done.stdout.splitlines()[:3]] == [
        ["PASSED", "100", n] for n in ("a", "b", "DR-41.3b")
    ]
    assert (done.returncode, done.stdout.splitlines()[-1], done.stderr) == (0, "3 of 3 passed.", "")


def test_one_target_that_cannot_be_used_does_not_stop_the_rest(trainer, club, tmp_path):
    done = trainer("run", "nowhere", "DR-41.3b", "club/a.yaml", "--example", "breaks", "--json", "--junit", "out.xml")
    reports = json.loads(done.stdout)
    assert [(r["target"], r["passed"], bool(r["error"])) for r in reports[:2]] == [
        ("nowhere", False, True),
        ("DR-41.3b", False, False),
    ]
    assert (done.returncode, reports[1]["findings"][0]["rule"]) == (2, "DR-41.3b")
    assert '"nowhere" is not' in done.stderr
    suite = ElementTree.parse(tmp_path / "out.xml").find("testsuite")
    assert [suite.get(count) for count in ("tests", "failures", "errors")] == ["3", "1", "2"]
    assert "reported in while signal A" in suite.find("testcase/failure").text


def test_a_folder_of_recordings_passes_a_folder_of_lessons(trainer, club, tmp_path):
    (tmp_path / "out").mkdir()
    assert trainer("run", "club", "--auto", "--record", "one.txt").returncode == 2
    assert trainer("run", "club", "--auto", "--record", "out", "--save", "out").returncode == 0
    assert trainer("run", "club", "--script", "out", "--junit", "out.xml").returncode == 0
    assert '<b>&"x: PASSED' in ElementTree.parse(tmp_path / "out.xml").find(".//system-out").text
    assert trainer("run", "out").stdout.endswith("2 of 2 passed.\n")
    assert trainer("run", "club").returncode == 1


@pytest.mark.skipif(sys.platform == "win32", reason="pexpect needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(club):
    import pexpect

    command = ["-m", "trainer", "run", str(club), "--auto", "--lang", "en"]
    output = pexpect.spawn(sys.executable, command, cwd=library.SHIPPED, encoding="utf-8").read()
    assert all(shown in output for shown in ("Running", "1/2", "2/2", "2 of 2 passed."))


def test_a_run_is_saved_and_continued(trainer):
    day = ("uddevalla", "--auto", "--faults", "4", "--seed", "7")
    assert trainer("run", *day, "--until", "11:03", "--save", "noon").returncode == 1
    assert "A saved game of Öxnered/dispatcher at 11:03" in trainer("check", "noon").stdout
    assert "stands at 11:03" in trainer("debrief", "noon").stdout
    assert trainer("run", "noon", "--auto", "--json").stdout == trainer("run", *day, "--json").stdout


def test_a_save_in_the_players_folder_goes_by_its_name(trainer, saves):
    saves.mkdir()
    trainer("run", "DR-48.4d", "--example", "breaks", "--save", str(saves / "Olycka.tagvag"))
    done = trainer("debrief", "olycka")
    assert all(shown in done.stdout for shown in ("DR-48.4d", "Why: ", "ACCIDENT", "Route inspection"))
    assert (done.returncode, trainer("run", "olycka").returncode, trainer("debrief", "lycka").returncode) == (0, 1, 2)


@pytest.mark.parametrize("command", ["run", "play", "debrief", "check"])
def test_a_damaged_save_is_named_by_every_command(trainer, tmp_path, command):
    trainer("run", "DR-41.3b", "--save", "game.tagvag")
    damaged = bytearray((tmp_path / "game.tagvag").read_bytes())
    damaged[-50] ^= 1
    (tmp_path / "game.tagvag").write_bytes(damaged)
    done = trainer(command, "game.tagvag")
    assert (done.returncode, done.stdout, (tmp_path / "game.tagvag").read_bytes()) == (2, "", damaged)
    assert "game.tagvag: this save is damaged" in done.stderr


def test_no_output_is_written_over_another_kind_of_file(trainer, club):
    trainer("run", "DR-41.3b", "--save", "game.tagvag")
    for args in (("run", "DR-41.3b", "--save"), ("run", "DR-41.3b", "--junit"), ("debrief", "game.tagvag", "--html")):
        assert trainer(*args, "club/a.yaml").returncode == 2
    assert (club / "a.yaml").read_text(encoding="utf-8") == LESSON


def test_a_protected_save_is_not_written_over_and_the_report_is_not_lost(trainer, tmp_path):
    trainer("run", "DR-41.3b", "--save", "kept")
    (tmp_path / "kept").chmod(0o444)
    before, done = (tmp_path / "kept").read_bytes(), trainer("run", "DR-41.3b", "--auto", "--save", "kept")
    assert (done.returncode, "PASSED" in done.stdout, "still whole" in done.stderr) == (2, True, True)
    assert (tmp_path / "kept").read_bytes() == before


@pytest.mark.parametrize("options", ["--save no/such", "--junit no/such", "--save one --record one"])
def test_a_file_that_will_not_do_is_named_before_the_run(trainer, options):
    done = trainer("run", "DR-41.3b", *options.split())
    assert (done.returncode, done.stdout) == (2, "")


def test_a_recording_brings_its_own_seed(trainer):
    recorded = trainer("run", "33-exam-dispatcher", "--auto", "--seed", "5", "--record", "five.txt", "--json")
    again = trainer("run", "33-exam-dispatcher", "--script", "five.txt", "--json")
    kinds = [[fault["kind"] for fault in json.loads(done.stdout)["faults"]] for done in (recorded, again)]
    assert (again.returncode, kinds[0]) == (0, kinds[1])


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such file names")
def test_any_seed_and_any_file_name_can_be_saved(trainer, club):
    (club / "a.yaml").rename(odd := club / os.fsdecode(b"\xe5\xe4.yaml"))
    assert trainer("run", str(odd), "--auto", "--seed", "9" * 25, "--save", "odd").returncode == 0
    assert trainer("run", "odd", "--seed", "9" * 25).returncode == 0


def test_check_warns_of_a_goal_that_cannot_be_reached(trainer, club):
    (club / "a.yaml").write_text(LESSON + "start: 10:30\n", encoding="utf-8")
    done = trainer("check", "club/a.yaml", "club/b.yml")
    assert (done.returncode, done.stderr.count("do not reach the goal")) == (0, 1)
