"""Computer staff keep every rule and bring every train in. The judge that says so shares no code with them."""

import random
from pathlib import Path

import pytest

from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.game.standstill import clearings
from trainer.rules import RULES
from trainer.world.clearing import clear_the_line, is_at_rest
from trainer.world.incidents import INCIDENTS


def assert_faultless(scenario, seed, faults=0):
    game = play(scenario, auto=True, seed=seed, faults=faults)
    assert_clean(game)
    assert not clearings(game)


def assert_clean(game):
    report = Report(game).as_dict()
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


@pytest.mark.parametrize("seed", [1225, 2357, 4423, 18263])
def test_when_a_train_turns_and_comes_back_before_it_could_be_reported_in(random_line, seed):
    assert_faultless(random_line(seed, long_form=True), seed, faults=5)


def test_the_crane_is_swung_in_before_a_watered_train_moves_at_the_platform(random_line):
    game = play(random_line(6875, long_form=True), auto=True, seed=6875, faults=5)
    assert game.world.state.accidents == []
    assert ("mend", "crane") in [(event.kind, event.thing) for event in game.world.events]


@pytest.mark.parametrize(("rich", "seed"), [(False, 6875), (False, 14943), (True, 13805), (True, 14115), (True, 15008)])
def test_when_a_time_limit_runs_out_just_after_what_hindered_them(random_line, rich_line, rich, seed):
    assert_faultless(rich_line(seed) if rich else random_line(seed, long_form=True), seed, faults=5)


def test_when_a_signal_station_has_asked_ahead_on_their_behalf(random_line):
    assert_faultless(random_line(870, long_form=True), 870, faults=3)


@pytest.mark.parametrize("seed", range(30))
def test_wherever_the_trains_stood_when_the_line_was_cleared(random_line, rich_line, seed):
    scenario = rich_line(seed) if seed % 3 else random_line(seed, long_form=True)
    game = Game(scenario, Setup((scenario.seat,), seed, faults=3, auto=True))
    game.advance(random.Random(seed).choice(list(scenario.network.trains.values())).calls[0].dep - 60)
    while not is_at_rest(game.world):
        game.step()
    clear_the_line(game.world)
    game.advance(scenario.end)
    assert_clean(game)


@pytest.mark.parametrize("seed", range(60))
def test_on_any_railway_that_can_be_built_and_whatever_fails(rich_line, seed):
    assert_faultless(rich_line(seed), seed, faults=8)


@pytest.mark.parametrize("network", library.networks())
def test_with_the_core_duties_only(network):
    report = Report(play(library.load(network), auto=True, faults=5, duties="core")).as_dict()
    assert (report["findings"], report["accidents"], report["passed"]) == ([], [], True)
    assert {RULES[rule].part for rule in report["duties"]} == {"core"}


def test_every_kind_of_incident_can_be_drawn_on_a_shipped_network():
    drawn = set()
    for network in ("main-line", "branch-line"):
        scenario = library.load(network)
        game = Game(scenario, Setup((scenario.seat,), faults=1000, auto=True))
        drawn |= {fault.kind for fault in game.world.state.planned_faults}
    assert set(INCIDENTS) <= drawn
