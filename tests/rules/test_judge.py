"""The judge's own machinery."""

import pytest

import trainer
from trainer.rules import judge
from trainer.rules.duties import CHECKS, MOMENTS, TIMED
from trainer.world.events import AUDIENCE

DERIVED = {"letting-in", "sending", "vouching"}


def test_no_rule_waits_for_an_event_that_does_not_exist():
    timed = (kind for each in TIMED for kind in (*each.starts, *each.met_by, *each.lapses_on))
    assert {*CHECKS, *MOMENTS, *timed} - AUDIENCE.keys() == DERIVED


@pytest.mark.parametrize("network", ["short-line", "main-line"])
def test_precedents_change_no_verdict(monkeypatch, network):
    by_precedent = trainer.run(network, auto=True, seed=1, faults=6).as_dict()
    monkeypatch.setattr(judge, "BY_PRECEDENT", {})
    monkeypatch.setattr(judge, "docket", judge.docket.__wrapped__)
    assert trainer.run(network, auto=True, seed=1, faults=6).as_dict() == by_precedent
