import pytest

import trainer
from trainer.game import library
from trainer.rules import RULES
from trainer.text import LANGUAGES

each_drill = pytest.mark.parametrize("rule", sorted(library.drills()))


def test_every_rule_has_a_drill():
    assert set(library.drills()) == set(RULES)


@each_drill
def test_keeping_the_rule_passes_with_no_finding(rule):
    report = trainer.run(rule, example="keeps").as_dict()
    assert (report["findings"], report["refused"], report["accidents"]) == ([], [], [])
    assert report["duties"][rule]["met"] >= 1
    assert (report["passed"], report["score"]) == (True, 100)


@each_drill
def test_breaking_the_rule_is_one_finding_against_the_player(rule):
    report = trainer.run(rule, example="breaks").as_dict()
    assert [(finding["rule"], finding["seat"]) for finding in report["findings"]] == [(rule, library.load(rule).seat)]
    assert not report["passed"]
    assert report["refused"] == []


@each_drill
def test_doing_nothing_does_not_pass(rule):
    assert not trainer.run(rule, script="").passed


@each_drill
def test_computer_staff_pass_it_so_the_hints_lead_somewhere(rule):
    report = trainer.run(rule, auto=True).as_dict()
    assert report["findings"] == []
    assert report["passed"]


@each_drill
def test_it_is_briefed_in_both_languages(rule):
    drill = library.load(rule)
    assert drill.rule == rule
    assert drill.goals
    assert all(set(wording) == set(LANGUAGES) for wording in (drill.briefing, *(goal.text for goal in drill.goals)))
