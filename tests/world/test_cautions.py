"""What the orders of D.R. § 51 that call for care do to a train, and what comes of its going without them."""

import pytest

ALONE = "staff: [dispatcher]"
LEAVING = "101: Berga 08:00 on 2, Dala 08:05"
THROUGH = "101: Alby 08:00, Berga (08:05) on 2, Dala 08:10"


def send_101(berga, *orders):
    berga.at("07:58")
    berga.do("kan 101", *orders)
    berga.at("08:00")
    berga.do("depart 101", "ut 101")


@pytest.mark.parametrize(
    "subject, events, kmh",
    [
        ("unreported", [], 30),
        ("unreported", ["fault: fog, for: 1h"], 15),
        ("trolley", ["fault: trolley, thing: Dala"], 30),
        ("blocked", ["fault: blocked, thing: Dala"], 30),
        ("speed", [], 40),
    ],
)
def test_an_order_holds_a_train_to_its_speed_on_the_line(shift, subject, events, kmh):
    berga = shift(ALONE, LEAVING, events=events, duties="full")
    send_101(berga, f"write L 101 {subject}", "hand 101")
    assert round(berga.kmh_at("platform", before=-1500)) == kmh


@pytest.mark.parametrize("subject, kmh", [("unreported", 60), ("speed", 40)])
def test_running_at_sight_ends_at_the_next_station_but_a_lowered_speed_holds_to_the_end(shift, subject, kmh):
    alby = shift("", THROUGH, seats=["Alby/dispatcher"], alby=ALONE, duties="full")
    send_101(alby, f"tell 101 {subject}")
    alby.until("left 101 at Berga")
    assert round(alby.kmh_at("platform", before=-7500)) == kmh


@pytest.mark.parametrize("subject, accident", [("trolley", "trolley"), ("blocked", "track-work")])
def test_a_train_that_is_warned_stops_short_of_the_gang_and_one_that_is_not_hits_it(shift, subject, accident):
    warned, unwarned = (shift(ALONE, LEAVING, events=[f"fault: {subject}, thing: Dala"], duties="full") for _ in "ab")
    send_101(warned, f"tell 101 {subject}")
    warned.until("stopped 101 at Dala")
    assert warned.events("stopped-short 101") + warned.events("stopped-short 101 at Dala")
    send_101(unwarned)
    assert unwarned.ends_in().startswith("Train 101 has run")
    assert [each.kind for each in unwarned.game.world.state.accidents] == [accident]


@pytest.mark.parametrize("precaution, safe", [([], False), (["tell 101 unwarned"], True), (["notify line"], True)])
def test_an_extra_train_needs_the_line_warned_or_an_order_to_run_at_sight(shift, precaution, safe):
    berga = shift(ALONE, "101 extra: Berga 08:00 on 2, Dala 08:05", duties="full")
    send_101(berga, *precaution)
    assert (berga.ends_in() == "") == safe
    assert bool(berga.events("stopped 101 at Dala")) == safe


def test_a_train_with_the_flag_order_warns_the_line_of_the_extra_that_follows(shift):
    berga = shift("", LEAVING, "103 extra: Berga 08:15, Dala 08:20", seats=[])
    assert berga.until("hand 101 flag").to == ("guard",)
    berga.until("left 103")
    assert round(berga.kmh_at("platform", "103", before=-2500)) == 60
    berga.runs_out()


def test_a_train_that_runs_at_sight_slows_when_fog_comes_down_and_speeds_up_when_it_lifts(shift):
    events = ["fault: trolley, thing: Dala", "at: 08:02, fault: fog, for: 15m"]
    berga = shift(ALONE, LEAVING, events=events, duties="full")
    send_101(berga, "tell 101 trolley")
    berga.at("08:03")
    assert round(berga.kmh()) == 15
    berga.until("fog-lifted")
    berga.wait(20)
    assert round(berga.kmh()) == 30


@pytest.mark.parametrize(
    "subject, fault, moves, mishap",
    [
        ("care", "crowd, for: 1h", [], "near-miss"),
        ("slow", "cracked, thing: 1", ["throw 1", "throw 1"], "jolt"),
    ],
)
@pytest.mark.parametrize("told", [True, False])
def test_a_train_takes_a_station_at_25_only_if_it_is_told_to(shift, subject, fault, moves, mishap, told):
    berga = shift(ALONE, THROUGH, events=[f"fault: {fault}"], duties="full")
    berga.do(*moves, *[f"request 101 {subject}"] * told, "lock a2", "clear A")
    berga.accept()
    head_on, tail_off = berga.kmh_at("points 1"), berga.kmh_at("points 2", before=-110)
    assert round(head_on) == round(tail_off) == (25 if told else 60)
    assert bool(berga.events(mishap)) != told
    assert round(berga.kmh_at("platform", before=-1500)) == 60


def test_a_train_that_is_told_of_unlocked_points_takes_them_at_25(shift):
    berga = shift(ALONE, THROUGH, events=["fault: bolt, thing: 1"], duties="full")
    berga.do("lock a2", "request 101 unlocked", "request 101 signal")
    berga.accept()
    berga.do("show 51 101")
    assert round(berga.kmh_at("points 1")) == 25
    berga.until("stopped 101")
    assert not berga.events("jolt")


@pytest.mark.parametrize("orders, stops", [([], True), (["tell 101 changed"], False)])
def test_a_driver_stops_for_a_new_signal_that_he_has_not_been_told_of(shift, orders, stops):
    berga = shift(ALONE, LEAVING, events=["fault: new-signal, thing: Dala"], duties="full")
    send_101(berga, *orders)
    berga.until("stopped 101 at Dala")
    assert bool(berga.events("waiting 101 at Dala")) == stops


def test_a_driver_who_knows_that_a_hanging_signal_is_void_stops_at_it(shift):
    berga = shift(ALONE, THROUGH, events=["fault: stuck, thing: A"], duties="full")
    berga.do("lock a2", "clear A", "restore A", "request 101 void")
    berga.accept()
    berga.until("waiting 101 A")


def test_a_train_with_a_changed_timetable_is_held_for_the_order_to_carry_it_out(shift):
    berga = shift("", seats=[], events=["at: 08:01, fault: retimed, train: 101"])
    berga.runs_out()
    assert berga.until("got-order 101 timetable").time < berga.until("got-order 101 execution").time
    assert berga.events("got-order 101 execution")[0].time < berga.until("departed 101").time
