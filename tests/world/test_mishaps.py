"""Trains that part, stall, slide or need a push."""

import pytest

ALONE, ENGINE = "staff: [dispatcher]", "staff: [dispatcher], engine: yes"
BANKED = "101 goods: Alby 08:00 +banked, Berga 08:08 on 2"


def take_101_in(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.do("watch 101")
    berga.until("stopped 101")


def send_101_on(berga):
    berga.do("kan 101")
    berga.until("guard-ready 101")
    berga.do("depart 101", "ut 101")


def test_a_parted_train_comes_in_without_its_tail_and_is_whole_only_when_the_wagons_are_fetched(shift):
    berga = shift(events=["fault: parting, train: 101, for: 15m"], duties="full")
    take_101_in(berga)
    assert berga.until("tail 101").value == "missing"
    berga.do("whole 101")
    assert berga.until("got-parted 101").time + 300 < berga.until("got-whole 101").time


def test_the_next_train_into_the_section_runs_into_the_parted_wagons(shift):
    trains = ("101: Alby 08:00, Berga 08:07 on 2", "103: Alby 08:10, Berga 08:15 on 1")
    berga = shift(ALONE, *trains, events=["fault: parting, train: 101, for: 30m"], duties="full")
    take_101_in(berga)
    berga.do("restore A", "in 101")
    berga.accept("103")
    assert berga.ends_in() == "Train 103 has run into wagons that another train had lost, near Alby."


def test_a_stalled_train_stands_half_way_until_it_has_steam_again(shift):
    berga = shift("", seats=[], events=["fault: stall, train: 101, for: 10m"])
    berga.at("08:12")
    assert berga.kmh() == 0 and 1500 < berga.metres_to("platform") < 2500
    berga.at("08:15")
    assert berga.kmh() > 30
    berga.runs_out()


def test_a_train_with_poor_brakes_slides_past_a_home_signal_at_stop(shift):
    berga = shift(events=["fault: overrun, train: 101"], duties="full")
    berga.accept()
    berga.until("overran 101 A")
    berga.wait(60)
    assert berga.kmh() == 0 and -100 < berga.metres_to("signal A") < 0


@pytest.mark.parametrize("remedy, slides", [([], True), (["brakes 101"], False), (["unload 101"], False)])
def test_a_train_sent_on_short_of_brakes_overruns_the_next_signal(shift, remedy, slides):
    berga = shift(seats=["dispatcher", "Dala/dispatcher"], events=["fault: brakes, train: 101"], duties="full")
    take_101_in(berga)
    berga.do(*remedy)
    send_101_on(berga)
    berga.until("waiting 101 at Dala")
    assert bool(berga.events("overran 101 at Dala")) == slides


@pytest.mark.parametrize("remedy, stalls", [([], True), (["bank 101"], False), (["pilot 101"], False)])
def test_a_train_sent_on_short_of_power_stalls(shift, remedy, stalls):
    berga = shift(ENGINE, events=["fault: power, train: 101"], duties="full")
    take_101_in(berga)
    berga.do(*remedy)
    send_101_on(berga)
    running_time = berga.until("whistle 101 at Dala").time - berga.until("departed 101").time
    assert (running_time > 900) == stalls


def test_help_is_given_only_to_a_train_that_needs_it_and_only_with_an_engine_to_spare(shift):
    berga = shift(events=["when: guard-ready 101, fault: power, train: 101"], duties="full")
    take_101_in(berga)
    assert berga.refusal("bank 101") == "The driver of train 101 has not asked for help."
    berga.until("trouble 101")
    assert berga.refusal("brakes 101") == "That would not help with what ails train 101."
    assert berga.refusal("pilot 101") == "There is no spare engine here. The controller can send one."
    berga.do("notify controller")
    berga.until("engine-came")
    berga.do("pilot 101")


def test_an_engine_that_banks_part_of_the_way_comes_back_to_its_station(shift):
    onward = "101: Alby 08:00, Berga 08:07-08:09 on 2, Dala 08:30"
    berga = shift(ENGINE, onward, events=["fault: power, train: 101"], duties="full")
    take_101_in(berga)
    berga.do("bank 101")
    send_101_on(berga)
    berga.until("left 101")
    assert not berga.view.board.engine
    berga.until("banker-back 101")
    assert berga.view.board.engine


@pytest.mark.parametrize(
    "weather, told",
    [
        ([], ""),
        (
            ["fault: fog, for: 1h"],
            "The banking engine has run into the rear of train 101 near Berga, unable to see it.",
        ),
    ],
)
def test_a_banker_can_join_a_moving_train_only_in_clear_weather(shift, weather, told):
    through = "101 goods: Alby 08:00, Berga (08:07) on 2, Dala 08:14"
    berga = shift(ENGINE, through, events=["fault: power, train: 101", *weather], duties="full")
    berga.do("lock a2")
    berga.accept()
    berga.until("trouble 101")
    berga.do("bank 101", "clear A")
    berga.until("passed 101")
    assert berga.accident == told


@pytest.mark.parametrize("faults, tail", [([], "seen"), (["fault: banker, train: 101"], "missing")])
def test_a_banked_train_is_whole_only_with_its_banker(shift, faults, tail):
    berga = shift(ALONE, BANKED, events=faults, duties="full")
    take_101_in(berga)
    assert berga.until("tail 101").value == tail
    if faults:
        berga.do("whole 101")
        assert berga.until("banker-back 101").time <= berga.until("got-whole 101").time


@pytest.mark.parametrize("moves, then", [([], "accident"), (["stop 101"], "boarder-safe")])
def test_a_passenger_who_clings_to_a_leaving_train_falls_unless_it_is_stopped(shift, moves, then):
    berga = shift(events=["fault: boarder, train: 101"], duties="full")
    take_101_in(berga)
    send_101_on(berga)
    berga.until("boarder 101")
    berga.do(*moves)
    berga.wait(120)
    assert [event.kind for event in berga.events("accident") + berga.events("boarder-safe")] == [then]


@pytest.mark.parametrize("orders", [("bank 101", "notify controller"), ("notify controller", "bank 101")])
def test_the_controller_sends_no_engine_to_a_train_that_has_been_given_a_push(shift, orders):
    berga = shift(ENGINE, events=["fault: power, train: 101"], duties="full")
    take_101_in(berga)
    berga.do(*orders)
    berga.wait(1000)
    assert not berga.events("got-answer") and not berga.events("engine-came")
