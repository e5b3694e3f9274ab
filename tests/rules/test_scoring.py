import csv
from pathlib import Path

import pytest

import trainer
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.narration import next_step
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.rules import RULES, score

CHECKLIST = Path(__file__).parents[3] / "shared" / "rules.tsv"


@pytest.mark.parametrize(
    ("duties", "expected"),
    [
        ({}, 0),
        ({"DR-41.12": (3, 3)}, 100),
        ({"DR-41.12": (9, 8)}, 80),  # a remark counts 2
        ({"DR-41.3b": (11, 10)}, 62),  # a breach 6, rounded down
        ({"DR-41.3a": (1, 0), "DR-41.12": (80, 80)}, 80),  # a danger 20
    ],
)
def test_the_score_weighs_what_was_missed(duties, expected):
    assert score(duties) == expected


@pytest.mark.skipif(not CHECKLIST.exists(), reason="the checklist of duties is kept outside the project")
@pytest.mark.parametrize("part", ["core", "full"])
def test_every_duty_is_judged_in_its_part_and_area_and_at_its_level(part):
    with CHECKLIST.open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE) if row["part"] == part]
    judged = {rule.id: (rule.area, rule.level) for rule in RULES.values() if rule.part == part}
    assert {row["id"]: (row["area"], row["level"]) for row in rows} == judged


def test_rules_without_their_own_text_are_marked_as_reconstructed():
    marked = {rule.id[:5] for rule in RULES.values() if rule.reconstructed}
    assert marked == {*(f"DR-{paragraph}" for paragraph in range(37, 44)), "HR-br", "HR-cr", "HR-or", "HR-ta"}
    assert all(rule.reconstructed for rule in RULES.values() if rule.id[:5] in marked)
    assert not RULES["BF-03.4"].reconstructed


def test_a_finding_points_to_the_events_that_show_it():
    game = play(library.load("DR-41.3b"), example="breaks")
    shown = [game.world.events[index] for index in game.judge.record.findings[0].events]
    assert (shown[-1].kind, shown[-1].train) == ("in", "101")


def test_repeating_an_act_earns_nothing_more():
    def met(times):
        script = "until got-ut 101\nlook line\n" + "clear A\nrestore A\n" * times
        return trainer.run("short-line", script=script, seat="Ekeby").as_dict()["duties"]

    assert met(1) == met(4)


def test_local_instructions_switch_a_rule_off(tmp_path):
    line = tmp_path / "line.yaml"
    line.write_bytes(library.networks()["short-line"].read_bytes() + b"\nlocal-instructions: {rules-off: [DR-41.12]}\n")
    assert "DR-41.12" in trainer.run("short-line", auto=True).as_dict()["duties"]
    assert "DR-41.12" not in trainer.run(line, auto=True).as_dict()["duties"]


def test_routine_that_is_handed_over_is_done_but_earns_nothing():
    seat = "Berga/dispatcher"
    game = Game(library.load("short-line"), Setup((seat,)))
    game.hand_over(seat, ["tail", "reports", "signing"])
    while not game.over:
        game.advance(game.now + 1)
        step = next_step(game, seat) if game.is_idle(seat) else None
        if step and step.command.verb not in ("watch", "in", "ut", "sign"):
            game.submit(seat, step.command)
    report = Report(game).as_dict()
    assert (report["passed"], report["findings"]) == (True, [])
    assert not report["duties"].keys() & {"DR-41.12", "DR-41.3c", "DR-41.4a", "DR-53.21a"}


def test_one_act_gives_one_finding_however_many_rules_it_breaks():
    # Too early, with no grant, no inspection and no word from the guard.
    report = trainer.run("short-line", script="until brought 101\ndepart 101", seat="Alby").as_dict()
    at_once = [finding for finding in report["findings"] if finding["time"] == "09:40:00"]
    assert [finding["level"] for finding in at_once] == ["danger"]
