"""Computer staff keep every rule and bring every train in. The judge that says so shares no code with them."""

from pathlib import Path

import pytest

from trainer.game import library
from trainer.game.report import Report
from trainer.game.runner import play


def assert_faultless(scenario, seed, faults=0):
    report = Report(play(scenario, auto=True, seed=seed, faults=faults)).as_dict()
    assert (report["findings"], report["accidents"], report["refused"]) == ([], [], [])
    assert report["trains"]["arrived"] == report["trains"]["total"]
    assert (report["passed"], report["score"]) == (True, 100)


@pytest.mark.parametrize("faults", [0, 5])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("network", library.networks())
def test_on_the_shipped_networks(network, seed, faults):
    assert_faultless(library.load(network), seed, faults)


@pytest.mark.parametrize(
    ("line", "seed", "faults"),
    [
        ("moved-crossing-at-a-failed-signal", 4, 4),
        ("following-train-at-hand-points", 2, 3),
        ("lone-dispatcher-at-a-failed-signal", 4, 6),
        ("far-points-and-a-route-lock-key", 0, 0),
    ],
)
def test_where_the_dispatcher_is_needed_in_two_places_at_once(line, seed, faults):
    assert_faultless(library.load(Path(__file__).parent / "lines" / f"{line}.yaml"), seed, faults)


@pytest.mark.parametrize("seed", range(40))
def test_on_any_short_form_line(random_line, seed):
    assert_faultless(random_line(seed), seed)


@pytest.mark.parametrize("seed", range(40))
def test_however_the_stations_are_worked_and_whatever_fails(random_line, seed):
    assert_faultless(random_line(seed, long_form=True), seed, faults=4)
