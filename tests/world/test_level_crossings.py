"""Alby ── 101 ▶ ──╫── Dala, where Berga is a road with barriers and a keeper."""

import pytest

FAST = "101: Alby 08:00, Dala 08:10"
CART, FOG = "fault: cart", "fault: fog, for: 1h"


@pytest.fixture
def crossing(shift):
    def begin(*events, norms=False, speed=60):
        return shift("kind: level-crossing", FAST, seats=["crossing-keeper"], events=events, norms=norms, speed=speed)

    return begin


def close_the_road(keeper):
    keeper.do("ring")
    keeper.wait(15)
    keeper.do("shut")


def test_a_carter_who_is_rung_for_gets_clear_before_the_barriers_fall(crossing):
    keeper = crossing(CART)
    close_the_road(keeper)
    keeper.until("passed 101")
    assert not (keeper.events("cart") or keeper.events("near-miss") or keeper.accident)


@pytest.mark.parametrize("moves", [["shut"], ["ring", "shut"], ["ring", "shut quickly"]])
def test_a_carter_who_gets_too_little_warning_is_trapped_and_run_down(crossing, moves):
    keeper = crossing(CART)
    keeper.do(*moves)
    keeper.until("cart")
    assert keeper.ends_in() == "Train 101 has struck a cart on the level crossing at Berga."


def test_lifting_the_barriers_lets_a_trapped_cart_out(crossing):
    keeper = crossing(CART)
    keeper.do("shut quickly", "lift")
    assert keeper.events("cart")
    close_the_road(keeper)
    keeper.until("cleared 101")


def test_barriers_go_only_one_way_at_a_time(crossing):
    keeper = crossing()
    assert keeper.refusal("lift") == "The barriers are already up."
    close_the_road(keeper)
    assert keeper.refusal("shut") == keeper.refusal("ring") == "The barriers are already down."


def test_without_the_norms_a_driver_runs_over_an_open_road_at_full_speed(crossing):
    keeper = crossing()
    assert keeper.kmh_at("platform") > 59
    assert keeper.until("near-miss 101").value == "road"
    assert not keeper.events("whistle again")


def test_without_the_norms_a_cart_on_an_open_road_is_run_down(crossing):
    assert crossing(CART).ends_in() == "Train 101 has struck a cart on the level crossing at Berga."


@pytest.mark.parametrize("speed, seen_from", [(60, 600), (90, 600), (100, 800)])
def test_under_the_norms_a_driver_whistles_again_and_again_and_stops_short_of_an_open_road(crossing, speed, seen_from):
    keeper = crossing(CART, norms=True, speed=speed)
    keeper.until("whistle 101 again")
    assert keeper.metres_to("platform") > seen_from - 30
    keeper.wait(180)
    assert keeper.kmh() == 0 and 0 < keeper.metres_to("platform") < 100
    close_the_road(keeper)
    keeper.until("cleared 101")


def test_under_the_norms_a_closed_road_costs_a_train_nothing(crossing):
    keeper = crossing(norms=True)
    close_the_road(keeper)
    assert keeper.kmh_at("platform") > 59
    assert not keeper.events("whistle again")


def test_in_fog_a_driver_whistles_from_the_mark_even_for_a_closed_road(crossing):
    keeper = crossing(FOG, norms=True)
    close_the_road(keeper)
    keeper.until("whistle 101 again")
    assert keeper.metres_to("platform") > 570
    assert keeper.kmh_at("platform") > 59


def test_in_fog_a_fast_train_sees_the_red_too_late_to_stop(crossing):
    keeper = crossing(FOG, CART, norms=True, speed=90)
    assert keeper.kmh_at("platform", before=230) > 59
    assert keeper.ends_in() == "Train 101 has struck a cart on the level crossing at Berga."


def test_in_fog_a_slow_train_still_stops_short(crossing):
    keeper = crossing(FOG, CART, norms=True, speed=30)
    keeper.until("whistle 101 again")
    keeper.wait(180)
    assert keeper.kmh() == 0 and keeper.metres_to("platform") > 0 and not keeper.accident


def test_a_driver_whistles_and_brakes_when_the_barriers_are_lifted_in_front_of_him(crossing):
    keeper = crossing(norms=True)
    close_the_road(keeper)
    keeper.kmh_at("platform", before=560)
    keeper.do("lift")
    assert keeper.events("whistle 101 again")
    keeper.wait(120)
    assert keeper.kmh() == 0 and keeper.metres_to("platform") > 0


def test_a_road_at_a_station_is_not_interlocked_with_the_signals(shift):
    berga = shift("staff: [dispatcher], level-crossing: west", events=[CART], duties="full")
    berga.do("lock a2", "clear A")
    berga.accept()
    assert berga.ends_in() == "Train 101 has struck a cart on the level crossing at Berga."
