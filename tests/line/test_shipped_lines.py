"""The invented main line and branch line: what they are made of, and that their timetables can be kept."""

import pytest

from trainer.game.library import load
from trainer.game.runner import play
from trainer.line.graph import FEATURES, KINDS
from trainer.line.sequence import workable

LINES = ("main-line", "branch-line")


def test_between_them_they_have_every_kind_of_place_and_call():
    networks = [load(name).network for name in LINES]
    places = [place for network in networks for place in network.places.values()]
    calls = [call for network in networks for train in network.trains.values() for call in train.calls]
    assert {place.kind for place in places} == set(KINDS)
    assert {feature for place in places for feature in place.features} == set(FEATURES)
    assert {call.on_line for call in calls if call.request} == {True, False}
    assert any(call.banked for call in calls)
    assert all(network.has_extras for network in networks)


def test_the_main_line_narrows_from_line_block_to_single_track_and_runs_into_dusk():
    network = load("main-line").network
    legs = [network.places[s.places[0]].legs[s.places[1]] for s in network.sections.values()]
    assert [leg.double + leg.line_block for leg in legs] == [2, 2, 1, 0, 0]
    assert (network.is_night(network.start), network.is_night(network.last_due)) == (False, True)


def test_the_branch_is_worked_by_hand_and_starts_before_dawn():
    network = load("branch-line").network
    assert {place.frame for place in network.places.values() if place.tracks} == {"none"}
    assert network.turns_on_line("301", 0)
    assert (network.is_night(network.start), network.is_night(network.last_due)) == (True, False)


@pytest.mark.parametrize("name", LINES)
def test_computer_staff_keep_time(name):
    scenario = load(name)
    network, state = scenario.network, play(scenario, auto=True).world.state
    assert not network.warnings
    assert workable(network.sequence, network.places, network.trains)
    assert not state.accidents
    for number, train in network.trains.items():
        times = zip(state.runs[number].times, train.calls, strict=True)
        assert max(time - call.dep for time, call in times if not call.on_line) <= 300, number


@pytest.mark.parametrize("name", ["short-line", "uddevalla"])
def test_a_line_that_asks_for_none_of_this_gets_none(name):
    network = load(name).network
    assert (network.night, network.has_extras, network.conditional_klart) == (None, False, False)
    for place in network.places.values():
        assert (place.near_main, place.road, place.features) == ("", None, frozenset())
        assert not place.wrong_entries
        assert all(route.lanes == {route.side} for route in place.routes.values())
