"""Each accident comes of where things are and how fast they move, so the same slip at a lower speed may be none."""

import pytest

ALONE, BY_HAND = "staff: [dispatcher]", "staff: [dispatcher], frame: none"
THROUGH = "101: Alby 08:00, Berga (08:04) on 2, Dala 08:08"
OVER_THE_BRIDGE = "101: Alby 08:00, Dala 08:10"


def signal_through(berga, *moves):
    berga.do(*moves, "clear A 1")
    berga.accept()


def send_off(berga):
    berga.at("08:00")
    berga.do("depart 101")


def test_a_train_signalled_into_an_occupied_track_runs_into_the_train_there(shift):
    # A ── 1 ─┬────── track 1 ──────┬─ 2 ── B
    #  101 ▶  ╰─────── ◀ 102 ───────╯
    berga = shift(ALONE, THROUGH, "102: Berga 08:08 on 1, Alby 08:15", speed=90)
    berga.until("brought 102")
    berga.do("throw 1", "lock a1", "clear A")
    berga.accept()
    berga.do("depart 101")
    assert berga.ends_in() == "Train 101 has run into train 102 near Berga."


def test_two_trains_sent_into_one_section_meet_head_on(shift):
    berga = shift(ALONE, "101: Alby 08:00, Berga 08:06 on 1", "102: Berga 08:08 on 2, Alby 08:14")
    berga.accept()
    berga.do("depart 102")
    assert berga.ends_in().startswith(("Train 101 has run into train 102", "Train 102 has run into train 101"))


def test_a_train_sent_into_an_obstructed_section_runs_into_the_obstruction(shift):
    berga = shift(ALONE, "101: Berga 08:00 on 2, Dala 08:06", events=["at: 07:50, fault: obstruction, thing: Dala"])
    send_off(berga)
    assert berga.ends_in().startswith("Train 101 has run into the obstruction on the line near")


def test_a_slow_train_stops_short_of_the_same_obstruction_and_waits_for_it_to_be_cleared(shift):
    berga = shift(ALONE, "101: Berga 08:00 on 2, Dala 08:15", events=["at: 07:50, fault: obstruction, thing: Dala"])
    send_off(berga)
    assert berga.ends_in() == ""
    assert berga.events("stopped-short 101") or berga.events("stopped-short 101 at Dala")
    assert berga.events("stabled 101 at Dala")


@pytest.mark.parametrize(
    "fault, told",
    [
        ("obstacle, thing: track 2", "Train 101 has struck fallen timber at Berga, and left the rails."),
        ("object, thing: track 2", "Train 101 has struck a barrow at Berga, and left the rails."),
        ("wagon", "Train 101 has sideswiped a wagon that stood foul at Berga."),
        ("crane", "Train 101 has struck the arm of the water crane at Berga."),
        ("tongue, thing: 1", "Train 101 has split points 1 at Berga, whose tongue gaped, and left the rails."),
    ],
)
def test_what_nobody_put_right_is_found_by_the_train(shift, fault, told):
    berga = shift(f"{BY_HAND}, crane: yes", THROUGH, events=[f"fault: {fault}"])
    signal_through(berga)
    assert berga.ends_in() == told


@pytest.mark.parametrize("fault", ["object, thing: track 1", "tongue, thing: 2"])
def test_a_barrow_on_another_track_or_a_gaping_tongue_in_trailing_points_does_no_harm(shift, fault):
    berga = shift(BY_HAND, THROUGH, events=[f"fault: {fault}"])
    signal_through(berga)
    berga.until("left 101")


@pytest.mark.parametrize(
    "speed, told", [(60, ""), (90, "Train 101 has overturned at Berga, turned aside at full speed by points 1.")]
)
def test_one_wing_for_a_side_route_overturns_a_train_that_is_fast_enough(shift, speed, told):
    berga = shift(BY_HAND, THROUGH, speed=speed)
    signal_through(berga, "throw 1", "throw 2")
    assert berga.ends_in() == told


def test_trailing_points_that_are_locked_against_a_train_throw_it_off(shift):
    berga = shift(BY_HAND, THROUGH)
    signal_through(berga, "throw 2", "lock 2")
    assert berga.ends_in() == "Train 101 has left the rails at Berga on points 2, which were locked against it."


def test_hand_points_can_be_thrown_under_a_train(shift):
    berga = shift(BY_HAND)
    signal_through(berga)
    berga.do("go 1")
    berga.until_within(8, "points 1")
    berga.wait(2)
    berga.do("throw 1")
    assert berga.accident == "Train 101 has left the rails at Berga: points 1 were thrown under it."


def test_siding_points_left_open_turn_a_train_into_the_wagons(shift):
    berga = shift(BY_HAND, THROUGH)
    signal_through(berga, "take key", "unlock 3", "throw 3")
    assert berga.ends_in() == "Train 101 has been turned into the siding at Berga, and into the wagons there."


def test_junction_points_that_lie_wrong_turn_a_train_onto_the_wrong_line(shift):
    branch = "{from: Berga, side: east, places: [{name: Fors, km: 6}]}"
    berga = shift(f"{BY_HAND}, exit-signals: no", "101: Berga 08:00 on 2, Fors 08:08", branches=branch)
    send_off(berga)
    assert berga.ends_in() == "Train 101 has been turned onto the wrong line by points 3 at Berga."


def test_a_train_that_overruns_the_home_signal_of_a_terminus_on_a_fall_reaches_the_buffers(shift):
    places = "{name: Alby, km: 0, gradient: -15}, {name: Berga, km: 5, staff: [dispatcher], loop: 200}"
    berga = shift("", "101: Alby 08:00, Berga 08:05 on 2", places=places)
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until_within(20, "signal A")
    berga.do("restore A")
    assert berga.ends_in() == "Train 101 has run into the buffer stop at Berga."


@pytest.mark.parametrize(
    "moves, told",
    [
        (["lower"], "Train 101 has left the rails on Berga, whose rail ends did not meet."),
        (["lower", "open"], "Train 101 has run off the open bridge at Berga, into the water."),
    ],
)
def test_a_train_waved_past_the_signal_finds_the_bridge_as_it_is(shift, moves, told):
    bridge = shift("kind: bridge", OVER_THE_BRIDGE, seats=["bridge-keeper"])
    bridge.do("unlock bridge", *moves)
    bridge.until("waiting 101")
    bridge.do("show 51 101")
    assert bridge.ends_in() == told


def test_rail_ends_that_stand_proud_derail_a_train_though_the_bridge_is_locked(shift):
    bridge = shift("kind: bridge", OVER_THE_BRIDGE, seats=["bridge-keeper"], events=["fault: rail-ends"])
    bridge.do("clear A")
    assert bridge.ends_in() == "Train 101 has left the rails on Berga, whose rail ends did not meet."


@pytest.mark.parametrize("pause, told", [(0, "The bridge at Berga has closed on the passing vessel."), (60, "")])
def test_a_bridge_closed_too_soon_strikes_the_vessel(shift, pause, told):
    bridge = shift("kind: bridge", OVER_THE_BRIDGE, seats=["bridge-keeper"], events=["fault: vessel"])
    bridge.do("unlock bridge", "lower", "open", "wave")
    bridge.wait(pause)
    bridge.do("close")
    assert bridge.accident == told


def test_an_accident_ends_the_run_and_is_heard_all_along_the_line(shift):
    berga = shift(BY_HAND, THROUGH, events=["fault: wagon"])
    signal_through(berga)
    assert berga.ends_in() == berga.colleague("Dala/pointsman").log()[-1]
    assert berga.game.over
    assert berga.game.now == berga.events("accident")[0].time
