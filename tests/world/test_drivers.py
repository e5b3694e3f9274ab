import pytest

from trainer.text import clock

ALONE = "staff: [dispatcher]"
THROUGH = "101: Alby 08:00, Berga (08:05:40) on 2, Dala 08:12"
LATER_STOPPER = "103: Alby 09:00, Berga 09:07-09:09, Dala 09:16"


def test_a_train_whistles_that_it_is_coming_before_it_can_be_seen(berga):
    berga.accept()
    berga.until("whistle 101 40")
    assert berga.log()[-1] == "101 whistles: one long (40, train coming)."
    assert berga.sees() is None


def test_a_train_waits_just_outside_a_signal_at_stop_until_it_clears(berga):
    berga.accept()
    berga.until("waiting 101 A")
    berga.wait(1800)
    assert berga.view.place.spots["signal A"] - berga.sees().head == pytest.approx(15)
    berga.do("lock a2", "clear A")
    berga.until("stopped 101 track 2")
    assert (berga.sees().tail, berga.sees().head) == (-60, 60)


def test_only_a_through_train_that_is_held_outside_whistles_that_it_is_ready_to_stop(shift, berga):
    through = shift(ALONE, THROUGH)
    for station in (berga, through):
        station.accept()
        station.until("waiting 101")
    assert through.events("whistle 101 43")
    assert not berga.events("whistle 101 43")


@pytest.mark.parametrize("answer, then", [("48", "passed 101"), ("46a", "stopped 101")])
def test_a_train_signalled_through_its_crossing_place_asks_whether_the_other_is_in(shift, answer, then):
    berga = shift(ALONE, THROUGH, "102: Dala 07:55, Berga 08:02-08:09 on 1, Alby 08:16")
    berga.do("throw 2", "lock b1", "clear B")
    berga.accept("102")
    berga.accept("101")
    berga.until("stopped 102")
    berga.do("restore B", "unlock b1", "throw 2", "lock a2", "clear A")
    berga.until("whistle 101 44")
    berga.do(f"show {answer} 101")
    if answer == "48":
        berga.do("depart 101")
    berga.until(then)
    assert len(berga.events("whistle 101 44")) == 1


def test_a_train_stands_at_the_platform_until_it_has_the_order_to_go(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("guard-ready 101")
    berga.do("show 48 101", "show 50 101", "show 51 101")
    berga.at("08:30")
    assert not berga.events("departed")
    berga.do("depart 101")
    berga.until("left 101")


def test_a_train_that_is_booked_to_stop_cannot_be_waved_through(berga):
    berga.accept()
    assert berga.refusal("depart 101") == "Train 101 is to stop here first."


def test_a_train_runs_through_unbidden_where_no_train_stops(shift):
    berga = shift(ALONE, THROUGH)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("passed 101")
    assert berga.kmh() > 50


@pytest.mark.parametrize("orders, then", [([], "stopped 101"), (["depart 101"], "passed 101")])
def test_where_other_trains_stop_a_through_train_needs_the_order_to_go(shift, orders, then):
    berga = shift(ALONE, THROUGH, LATER_STOPPER)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.do(*orders)
    berga.until(then)


@pytest.mark.parametrize("signal", ["46a", "46b"])
def test_a_stop_signal_shown_in_time_stops_a_through_train_at_the_platform(shift, signal):
    berga = shift(ALONE, THROUGH)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.do(f"show {signal} 101")
    berga.until("stopped 101")
    assert berga.sees().head == 60


def test_a_red_flag_comes_down_when_its_holder_walks_off(shift):
    berga = shift(ALONE, THROUGH)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.do("show 46b 101", "go 1")
    berga.until("passed 101")


def test_a_train_is_waved_past_a_signal_at_stop_only_once_it_has_stopped_and_then_at_caution(berga):
    berga.accept()
    berga.do("show 51 101")
    berga.until("waiting 101")
    berga.until_within(10, "points 1")
    assert berga.kmh() == pytest.approx(25)
    berga.until("stopped 101")


def test_a_train_slows_to_40_for_a_side_route_until_its_tail_is_past_the_last_points(shift):
    berga = shift(ALONE, "101: Alby 08:00, Berga (08:04) on 1, Dala 08:08", speed=90)
    berga.do("throw 1", "throw 2", "lock a1", "clear A")
    berga.accept()
    berga.until("entered 101")
    assert berga.kmh() > 50
    berga.until_within(6, "points 1")
    assert berga.kmh() == pytest.approx(40, abs=1)
    berga.until("left 101")
    assert berga.kmh() == pytest.approx(40, abs=2)
    berga.wait(60)
    assert berga.kmh() == pytest.approx(90)


def test_a_signal_taken_back_in_good_time_is_obeyed(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until_within(500, "signal A")
    berga.do("restore A")
    berga.until("waiting 101")
    assert not berga.events("overran")


def test_the_order_to_go_does_not_take_a_train_past_its_exit_signal(shift):
    berga = shift("staff: [dispatcher], exit-signals: yes")
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("guard-ready 101")
    berga.do("depart 101")
    berga.wait(300)
    assert not berga.events("departed")
    berga.do("lock d2", "clear D")
    berga.until("left 101")


def test_a_driver_at_caution_stops_short_of_fallen_timber_and_goes_on_when_it_is_cleared(shift):
    berga = shift(events=["when: entered 101, fault: obstacle, thing: track 2"])
    berga.accept()
    berga.until("waiting 101")
    berga.do("show 51 101")
    berga.until("stopped-short 101")
    berga.wait(300)
    assert berga.kmh() == 0
    berga.do("mend track 2")
    berga.until("stopped 101")


@pytest.mark.parametrize("due", ["08:06", "08:08", "08:11"])
def test_a_driver_paces_himself_to_come_just_on_time(shift, due):
    berga = shift(ALONE, f"101: Alby 08:00, Berga {due} on 2")
    berga.do("lock a2", "clear A")
    berga.accept()
    assert -40 <= berga.until("stopped 101").time - berga.game.network.trains["101"].calls[1].arr <= 10


def test_a_late_driver_makes_up_time_but_keeps_to_the_line_speed(shift):
    berga = shift(ALONE, "101: Alby 08:00, Berga 08:10 on 2", events=["at: 07:55, fault: late, train: 101, for: 8m"])
    berga.accept()
    berga.wait(120)
    assert berga.kmh() == pytest.approx(60)


def test_a_goods_train_gathers_speed_more_slowly(shift):
    speeds = []
    for kind in ("passenger", "goods"):
        berga = shift("", f"101 {kind}: Berga 08:00, Dala 08:07", seats=[])
        berga.until("departed 101")
        before = berga.kmh()
        berga.wait(10)
        speeds.append((berga.kmh() - before) / 36)
    assert speeds == pytest.approx([0.5, 0.2])


def test_a_train_that_turns_leaves_by_the_end_it_came_in_at(shift):
    berga = shift("", "101: Alby 08:00, Berga 08:07-08:20 on 2, Alby 08:27", seats=[])
    berga.until("stopped 101")
    assert (berga.sees().tail, berga.sees().head) == (60, -60)
    berga.until("left 101 c2")
    berga.until("stabled 101 at Alby")


def test_a_stop_across_midnight_lasts_as_booked(shift):
    berga = shift("", "101: Alby 23:50, Berga 23:57-00:03, Dala 00:10", seats=[])
    came, went = berga.until("stopped 101").time, berga.until("departed 101").time
    assert clock(went) == "00:03"
    assert 360 <= went - came <= 420
    berga.until("stabled 101 at Dala")


def test_a_train_just_after_midnight_is_made_ready_the_evening_before(shift):
    berga = shift("", "101: Berga 00:02, Dala 00:09", seats=[])
    assert clock(berga.until("brought 101").time) == "23:52"
    assert clock(berga.until("departed 101").time) == "00:02"
