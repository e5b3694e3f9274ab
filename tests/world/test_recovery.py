"""No slip short of an accident may leave a train with no way to move again."""

import pytest

from trainer.world import driver

THROUGH = "101: Alby 08:00, Berga (08:05:40) on 2, Dala 08:12"
CROSSING = (
    "101: Alby 08:00, Berga 08:07-08:09 on 1, Dala 08:16",
    "102: Dala 07:55, Berga 08:02-08:09 on 2, Alby 08:16",
)
ALONE, BY_HAND = "staff: [dispatcher]", "staff: [dispatcher], frame: none"
EXIT_SIGNALS = "staff: [dispatcher], exit-signals: yes"


def take_the_signal_back_too_late(berga, metres):
    berga.until_within(metres, "signal A")
    berga.do("restore A")
    berga.until("overran 101 A")
    berga.wait(120)
    assert berga.kmh() == 0


@pytest.mark.parametrize("metres", [380, 200, 30])
def test_a_train_that_overran_the_home_signal_stands_until_it_is_waved_forward(shift, metres):
    berga = shift(ALONE, "101: Alby 08:00, Berga 08:05-08:09 on 2, Dala 08:16")
    berga.do("lock a2", "clear A")
    berga.accept()
    take_the_signal_back_too_late(berga, metres)
    assert not berga.events("stopped 101")
    berga.do("show 51 101")
    berga.until("stopped 101 track 2")
    berga.do("depart 101")
    berga.until("left 101")


@pytest.mark.parametrize("metres", [380, 30])
def test_after_a_signalmans_overrun_the_dispatcher_releases_again_and_the_signal_takes_the_train_on(shift, metres):
    signalman = shift("", "101: Alby 08:00, Berga 08:05-08:09 on 2, Dala 08:16", seats=["signalman"], start="clear A")
    take_the_signal_back_too_late(signalman, metres)
    signalman.do("clear A")
    signalman.until("stopped 101 track 2")


def test_a_train_that_overran_its_last_stopping_place_too_still_arrives(shift):
    places = "{name: Alby, km: 0}, {name: Berga, km: 5, staff: [dispatcher], signals: [{name: A, distance: 100}]}"
    berga = shift("", "101: Alby 08:00, Berga 08:05 on 2", places=places)
    berga.do("lock a2", "clear A")
    berga.accept()
    take_the_signal_back_too_late(berga, 50)
    assert berga.sees().head > 60
    berga.until("stabled 101")


@pytest.mark.parametrize("metres", [300, 30])
@pytest.mark.parametrize("kind, keeper", [("block-post", "post-keeper"), ("bridge", "bridge-keeper")])
def test_a_train_that_overran_a_protecting_signal_can_be_signalled_on(shift, kind, keeper, metres):
    berga = shift(f"kind: {kind}", "101: Alby 08:00, Dala 08:10", seats=[keeper])
    berga.until("got-ut 101")
    berga.do("clear A")
    take_the_signal_back_too_late(berga, metres)
    berga.do("show 51 101")
    berga.until("whistle 101 40 at Dala")


@pytest.mark.parametrize("seconds", [5, 25, 30])
def test_a_train_that_is_called_back_as_it_leaves_can_be_sent_off_again(berga, seconds):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("guard-ready 101")
    berga.do("in 101", "depart 101", "ut 101")
    berga.wait(seconds - 5)
    berga.do("stop 101")
    berga.wait(300)
    assert berga.kmh() == 0
    berga.do("depart 101")
    berga.until("left 101")
    berga.until("whistle 101 40 at Dala")


def test_a_through_train_that_is_stopped_too_late_for_the_platform_waits_beyond_it(shift):
    berga = shift(ALONE, THROUGH)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until_within(100, "platform")
    berga.do("stop 101")
    berga.wait(200)
    assert berga.kmh() == 0
    assert not berga.events("whistle 101 at Dala")
    berga.do("depart 101")
    berga.until("whistle 101 40 at Dala")


def leave_on_the_exit_signal(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("guard-ready 101")
    berga.do("kan 101")
    berga.until("got-klart 101")
    berga.do("restore A", "unlock a2", "lock d2", "clear D", "depart 101")


def test_a_train_whose_exit_signal_is_taken_back_goes_on_when_it_clears_again(shift):
    berga = shift(EXIT_SIGNALS)
    leave_on_the_exit_signal(berga)
    berga.do("restore D")
    berga.wait(120)
    assert berga.kmh() == 0
    berga.do("clear D")
    berga.until("left 101")


def test_a_train_that_has_drawn_up_to_a_failed_exit_signal_can_be_told_to_pass_it(shift):
    berga = shift(EXIT_SIGNALS, events=["when: restored D, fault: signal, thing: D"])
    leave_on_the_exit_signal(berga)
    berga.do("restore D")
    berga.wait(120)
    berga.do("clear D", "tell 101 signal")
    berga.until("left 101")


def test_a_train_that_overran_the_exit_signal_waits_for_a_new_order_to_go(shift):
    berga = shift(EXIT_SIGNALS)
    leave_on_the_exit_signal(berga)
    berga.wait(14)
    berga.do("restore D")
    berga.until("overran 101 D")
    berga.wait(120)
    assert berga.kmh() == 0
    berga.do("depart 101")
    berga.until("whistle 101 40 at Dala")


def test_braking_past_a_clear_exit_signal_is_no_overrun(shift):
    berga = shift(EXIT_SIGNALS)
    leave_on_the_exit_signal(berga)
    berga.wait(14)
    berga.do("stop 101")
    berga.wait(120)
    assert not berga.events("overran")


def test_a_train_that_was_led_into_the_wrong_empty_track_leaves_from_there(shift):
    berga = shift(BY_HAND)
    berga.do("throw 1", "throw 2", "clear A 2")
    berga.accept()
    berga.until("stopped 101 track 1")
    berga.do("depart 101")
    berga.until("left 101 d1")


def lead_101_up_to_102(berga):
    # A ── 1 ─┬─────── track 1 ───────┬─ 2 ── B
    #         ╰─ 101 ▶  ◀ 102 ────────╯
    berga.do("clear B")
    berga.accept("102")
    berga.accept("101")
    berga.until("stopped 102 track 2")
    berga.do("restore B", "in 102")
    berga.until("waiting 101")
    berga.do("show 51 101")
    berga.until("stopped-short 101")


@pytest.mark.parametrize("loop", [350, 700])
def test_a_train_that_stands_nose_to_nose_with_another_sets_back_and_comes_in_again(shift, loop):
    berga = shift(f"{BY_HAND}, loop: {loop}", *CROSSING)
    lead_101_up_to_102(berga)
    berga.do("show 52 101")
    berga.until("waiting 101")
    assert berga.sees().head < berga.view.place.spots["signal A"]
    assert berga.view.board.occupied == {"2": "102"}
    berga.do("throw 1", "clear A 2")
    berga.until("stopped 101 track 1")
    berga.do("restore A", "in 101", "throw 1", "depart 102", "throw 2", "depart 101")
    berga.until("left 102")
    berga.until("left 101")


def test_points_are_not_to_be_thrown_under_a_train_that_is_setting_back(shift):
    berga = shift(BY_HAND, *CROSSING)
    lead_101_up_to_102(berga)
    berga.do("go 1", "show 52 101")
    berga.until_within(40, "points 1")
    berga.do("throw 1")
    assert berga.accident == "Train 101 has left the rails at Berga: points 1 were thrown under it."


def test_only_a_train_that_has_come_to_grief_on_its_way_in_is_set_back(berga):
    berga.accept()
    berga.until("waiting 101")
    assert berga.refusal("show 52 101") == "Train 101 can set back only when it has stopped short on its way in."


def test_a_track_stays_occupied_by_the_train_that_was_let_in_behind_another(shift):
    berga = shift(BY_HAND, "101: Alby 08:00, Berga 08:07-08:20 on 2, Dala 08:27", "103: Alby 08:10, Berga 08:17 on 1")
    berga.do("clear A")
    berga.accept()
    berga.until("stopped 101")
    berga.do("restore A", "in 101")
    berga.accept("103")
    berga.until("waiting 103")
    berga.do("show 51 103")
    berga.until("stopped-short 103")
    berga.do("depart 101")
    berga.until("stopped 103 track 2")
    berga.until("left 101")
    assert berga.look("track 2") == "Track 2: train 103."


def test_an_exit_signal_put_back_before_a_train_that_has_moved_off_is_released_again(shift):
    signalman = shift("exit-signals: yes", seats=["signalman"], start="clear D")
    signalman.until("departed 101")
    signalman.do("restore D")
    signalman.until("waiting 101 D")
    signalman.wait(10)
    signalman.do("clear D")
    signalman.until("left 101")


def test_two_trains_that_meet_on_the_line_and_stop_in_time_end_the_run(shift):
    trains = ("101: Berga 08:05 on 2, Dala 08:13", "102: Dala 07:55, Berga 08:02 on 1")
    berga = shift(f"{ALONE}, signals: [{{name: B, distance: 600}}]", *trains, speed=30)
    berga.accept("102")
    berga.until("waiting 102")
    berga.do("depart 101")
    assert "Both stopped in time" in berga.ends_in()


def test_a_signal_put_back_in_the_very_second_that_a_train_stops_does_not_lose_its_arrival(shift):
    berga = shift(BY_HAND)
    berga.do("clear A")
    berga.accept()
    berga.until("cleared 101")
    run = berga.game.world.state.runs["101"]
    driver.drive(berga.game.world, run, run.motion[-1].end - 0.01)
    berga.until("stopped 101")


@pytest.mark.parametrize("waved_on", [True, False])
def test_a_train_that_overran_the_exit_signal_must_still_wait_for_an_obstruction(shift, waved_on):
    berga = shift(
        EXIT_SIGNALS, events=["when: overran 101, fault: obstruction, place: Dala, thing: Berga, for: 20 min"]
    )
    leave_on_the_exit_signal(berga)
    berga.wait(14)
    berga.do("restore D")
    berga.until("got-obstructed")
    if waved_on:
        berga.do("show 51 101")
    else:
        berga.game.change_hands((berga.seat,), auto=True)
        assert berga.until("whistle 101 40 at Dala").time > berga.events("got-unobstructed")[0].time
    assert ("DR-43.1" in [finding.rule for finding in berga.game.judge.record.findings]) == waved_on
