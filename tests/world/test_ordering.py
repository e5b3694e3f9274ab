"""What the dispatcher's word orders, besides `route`."""

import pytest

TWO = "staff: [dispatcher, signalman]"


def ordered(berga):
    return sorted(setting.route.removeprefix("route ") for setting in berga.view.board.settings.values())


@pytest.mark.parametrize("shunting", [[], ["shunt far"]], ids=["waiting", "at work"])
def test_announcing_the_way_in_leaves_the_far_end_to_the_shunters(shift, shunting):
    berga = shift(TWO, events=["fault: shunters, thing: Dala"], duties="full")
    berga.accept()
    berga.do(*shunting, "route 101 in", "announce 101")
    assert ordered(berga) == ["a2"]


def test_announcing_orders_a_way_out_that_nobody_else_wants(shift):
    berga = shift(TWO)
    berga.accept()
    berga.do("route 101 in", "announce 101")
    assert ordered(berga) == ["a2", "d2"]


@pytest.mark.parametrize("before, after", [([], []), (["route 101 in"], ["a1"]), (["route 101"], ["a1", "d1"])])
def test_a_change_of_track_takes_along_what_was_ordered(shift, before, after):
    berga = shift(TWO)
    berga.do(*before, "track 101 1")
    assert ordered(berga) == after
