"""The shipped real line: what it is made of, and that its timetable can be kept."""

import pytest

from trainer.game.library import load
from trainer.game.runner import play


@pytest.fixture(scope="module")
def scenario():
    return load("uddevalla")


def test_it_has_every_kind_of_working_and_no_warning(scenario):
    network = scenario.network
    stations = [place for place in network.places.values() if place.kind == "station"]
    assert {place.frame for place in stations} == {"crank", "lever", "none"}
    assert {place.release for place in stations} == {"block", "key", "word"}
    assert all(leg.speed <= 60 for place in stations if place.frame == "none" for leg in place.legs.values())
    assert not network.warnings


def test_the_morning_express_overtakes_the_goods_at_vanersborg(scenario):
    def order(section):
        return [turn.train for turn in scenario.network.sequence.sections[section] if turn.train in ("1", "101")]

    assert (order("Öxnered–Vänersborg"), order("Vänersborg–Vargön")) == (["101", "1"], ["1", "101"])


@pytest.mark.parametrize("seed", [0, 1])
def test_computer_staff_keep_time_and_pass_every_vessel(scenario, seed):
    world = play(scenario, auto=True, seed=seed).world
    assert not world.state.accidents
    assert not world.state.refused
    for number, train in scenario.network.trains.items():
        times = zip(world.state.runs[number].times, train.calls, strict=True)
        assert max(time - call.dep for time, call in times) <= 180, number
    called, through = ([event.time for event in world.events if event.kind == k] for k in ("vessel", "vessel-through"))
    assert sum(end - start > 600 for start, end in zip(called, through, strict=True)) == 1
