"""Shunters over the points, wagons on a track, and trains that move at the platform."""

import pytest

ALONE, SIGNAL = "staff: [dispatcher]", "staff: [dispatcher], shunting-signal: yes"
SHUNTERS = "fault: shunters, thing: Alby, for: {}m"
WAGONS = "fault: wagons, thing: track 2, for: 1h"


def let_101_in(berga):
    berga.do("lock a2", "clear A")
    berga.accept()


@pytest.mark.parametrize("room, seconds", [("near", 240), ("far", 360)])
def test_shunters_wait_for_leave_and_take_longer_when_kept_from_the_platform(shift, room, seconds):
    berga = shift(events=[SHUNTERS.format(4)], duties="full")
    berga.wait(600)
    berga.do(f"shunt {room}")
    assert berga.until("shunters-done").time - berga.until("shunt").time == seconds
    assert berga.refusal(f"shunt {room}") == "No shunters are waiting for that word from you."


def test_shunters_who_are_stopped_take_up_their_work_where_they_left_it(shift):
    berga = shift(events=[SHUNTERS.format(4)], duties="full")
    berga.do("shunt near")
    berga.wait(100)
    berga.do("cease")
    berga.wait(600)
    berga.do("shunt near")
    done = berga.until("shunters-done").time
    first, second = berga.events("shunt")
    assert berga.until("cease").time - first.time + done - second.time == 240


def test_a_train_let_in_over_the_shunters_end_runs_into_them(shift):
    berga = shift(events=[SHUNTERS.format(40)], duties="full")
    berga.do("shunt far")
    let_101_in(berga)
    assert berga.ends_in() == "Train 101 has collided with a shunting move at Berga."


def test_shunters_who_have_drawn_clear_are_in_no_trains_way(shift):
    berga = shift(events=[SHUNTERS.format(40)], duties="full")
    berga.do("shunt far", "cease")
    let_101_in(berga)
    berga.until("stopped 101")


@pytest.mark.parametrize("moves, resumes", [([], True), (["look shunting-signal", "mend shunting-signal"], False)])
def test_shunters_go_by_a_shunting_signal_that_is_left_for_them(shift, moves, resumes):
    berga = shift(SIGNAL, events=[SHUNTERS.format(40)], duties="full")
    berga.do("shunt far", "cease", *moves)
    berga.wait(300)
    assert bool(berga.events("shunters-resume")) == resumes


@pytest.mark.parametrize(
    "fault, moves",
    [("dead", ["shunt far"]), ("stuck", ["shunt far", "cease", "look shunting-signal", "mend shunting-signal"])],
)
def test_a_failed_shunting_signal_comes_to_light_when_it_is_worked(shift, fault, moves):
    berga = shift(SIGNAL, events=[SHUNTERS.format(40), f"fault: shunting-signal-{fault}"], duties="full")
    berga.do(*moves[:-1])
    assert not berga.events("out-of-order")
    berga.do(moves[-1])
    assert berga.events("out-of-order shunting-signal")


def test_a_driver_who_is_not_told_of_wagons_on_his_track_runs_into_them(shift):
    berga = shift(events=[WAGONS], duties="full")
    assert berga.look("track 2") == "Track 2: wagons stand at one end of it."
    let_101_in(berga)
    assert berga.ends_in() == "Train 101 has run into the wagons standing on its track at Berga."


def test_a_driver_who_is_told_of_the_shortened_route_stops_before_the_wagons(shift):
    berga = shift(events=[WAGONS], duties="full")
    berga.do("request 101 short")
    let_101_in(berga)
    berga.until("stopped 101")
    assert berga.metres_to("platform") == pytest.approx(-20)
    assert not berga.accident


def test_wagons_are_taken_away_in_time(shift):
    berga = shift(events=["fault: wagons, thing: track 2, for: 5m"], duties="full")
    berga.until("wagons-gone")
    let_101_in(berga)
    berga.until("stopped 101")
    assert berga.metres_to("platform") == pytest.approx(-60)


@pytest.mark.parametrize("fault, whistle, way", [("forward", "41", 1), ("back", "42", -1)])
def test_a_train_that_asks_to_move_waits_for_48_and_comes_back_to_its_place(shift, fault, whistle, way):
    berga = shift(events=[f"fault: {fault}, train: 101"], duties="full")
    let_101_in(berga)
    berga.until(f"whistle 101 {whistle}")
    stood = berga.sees().head
    berga.wait(120)
    assert berga.sees().head == stood and not berga.events("guard-ready")
    berga.do("show 48 101")
    berga.wait(30)
    assert way * (berga.sees().head - stood) > 50
    berga.until("moved 101")
    assert berga.sees().head == stood
    berga.until("guard-ready 101")


def test_a_train_given_leave_to_move_into_the_shunters_end_hits_them(shift):
    berga = shift(events=["fault: forward, train: 101", "fault: shunters, thing: Dala, for: 40m"], duties="full")
    berga.do("shunt far")
    let_101_in(berga)
    berga.until("whistle 101 41")
    berga.do("show 48 101")
    assert berga.accident == "Train 101 has collided with a shunting move at Berga."
