"""Computer staff notice what goes wrong around them, and give no command that nobody needs."""

import pytest

from trainer import staff

ALONE, TWO = "staff: [dispatcher]", "staff: [dispatcher, signalman]"
NIGHT = "20:00-09:00"


def test_the_dispatcher_does_not_release_again_before_the_signalman_has_said_why_he_restored(shift):
    fall = "when: whistle 101, after: 10s, fault: obstacle, thing: track 2, as: Berga/signalman"
    signalman = shift(TWO, seats=["signalman"], events=[fall], start="clear A")
    signalman.until("noticed")
    signalman.do("restore A")
    signalman.wait(30)
    signalman.do("report track 2")
    mended = signalman.until("mended")
    signalman.wait(5)
    assert [release.time >= mended.time for release in signalman.events("release")] == [False, True]


def test_a_release_is_taken_back_before_anything_else_when_the_route_is_obstructed(shift):
    berga = shift(TWO, seats=[], events=["when: release 101, fault: obstacle, thing: track 2, as: Berga/signalman"])
    report = berga.until("report")
    berga.runs_out()
    later = berga.game.world.events[berga.game.world.events.index(report) :]
    assert next(event.kind for event in later if event.seat == berga.seat) == "free"


def test_a_lamp_that_blows_out_after_the_first_look_is_found_and_lit(shift):
    gust = "when: saw lamps, after: 20s, fault: lamp, thing: B"
    berga = shift(TWO, seats=[], events=[gust], night=NIGHT, duties="full")
    berga.runs_out()
    assert berga.events("gust")[0].time < berga.events("light B")[0].time < berga.events("clear A")[0].time


@pytest.mark.parametrize("looks_again", [True, False])
def test_a_look_at_the_lamps_lapses_with_a_gust(shift, looks_again):
    berga = shift(ALONE, events=["when: got-ut 101, fault: lamp, thing: B"], night=NIGHT, duties="full")
    berga.do("look lamps", "look track 2", "look siding", "lock a2", "lock d2")
    berga.accept()
    berga.until("gust")
    berga.do(*["look lamps", "light B", "look B"] * looks_again, "clear A")
    assert ("DR-48.4h" in [finding.rule for finding in berga.game.judge.record.findings]) != looks_again


@pytest.mark.parametrize("when", ["got-kan 101", "announce 101"])
def test_a_signalman_who_does_not_answer_a_reminder_is_sent_to_his_post(shift, when):
    berga = shift(TWO, seats=[], events=[f"when: {when}, fault: absent, as: Berga/signalman"])
    berga.runs_out()
    assert len(berga.events("remind")) == len(berga.events("send")) == 1
    assert "There is no answer from the signalman. He is not at his post." in berga.log()


def test_the_last_wire_is_tried_when_the_next_train_is_due(shift):
    trains = ("101: Berga 08:00 on 2, Dala 08:06", "103: Berga 08:14 on 1, Dala 08:20")
    faults = ["fault: telegraph, thing: Dala", "when: ut 101, after: 10s, fault: telephone, thing: Dala"]
    berga = shift(TWO, *trains, seats=[], events=faults, duties="full")
    berga.at("08:14")
    assert berga.events("wire-dead telephone")
    berga.runs_out()


def test_one_look_at_the_staff_serves_both_trains_of_a_crossing(shift):
    trains = (
        "101: Alby 08:00, Berga 08:07-08:09 on 2, Dala 08:16",
        "102: Dala 08:00, Berga 08:07-08:09 on 1, Alby 08:16",
    )
    berga = shift(TWO, *trains, seats=[])
    berga.until("announce 101")
    berga.until("announce 102")
    assert len(berga.events("look staff")) == 1
    berga.runs_out()


def test_a_man_at_the_mast_is_neither_reminded_on_his_way_nor_sent_back(shift):
    berga = shift(TWO, seats=[], events=["fault: signal, thing: A"])
    berga.runs_out()
    assert [event.thing for event in berga.events("send")] == ["signal A"]
    assert not berga.events("remind")
    assert berga.events("go post")[-1].time < berga.events("inside 101")[0].time + 10


def test_the_release_of_a_route_from_the_wrong_track_is_a_look_at_the_frame(shift):
    wrong = "fault: wrong-track, place: Alby, thing: Berga"
    berga = shift(TWO, "101: Alby 08:00, Berga 08:07", alby="double: yes", seats=[], events=[wrong], duties="full")
    berga.runs_out()
    assert berga.events("release")[0].thing.endswith("-x")
    assert not berga.events("look frame")


def test_a_dispatcher_alone_with_a_frame_looks_at_a_track_once_a_shift(shift):
    trains = ("101: Alby 08:00, Berga 08:07 on 2", "103: Alby 08:40, Berga 08:47 on 2")
    berga = shift(ALONE, *trains, seats=[])
    berga.runs_out()
    assert len(berga.events("look track 2")) == 1


def test_a_dispatcher_who_has_been_out_to_a_train_walks_straight_to_the_frame(shift):
    berga = shift(ALONE, seats=["dispatcher"], start="clear A")
    berga.do("restore A", "track 101 1")
    berga.game.change_hands((berga.seat,), auto=True)
    told = berga.until("tell 101")
    berga.until("entered 101")
    assert [event.thing for event in berga.events("go") if event.time > told.time] == ["frame"]


def test_a_train_that_takes_water_is_not_shown_where_to_stop(shift):
    berga = shift(f"{TWO}, crane: yes", "101: Alby 08:00, Berga 08:07-08:12 on 2 +water, Dala 08:19", seats=[])
    berga.runs_out()
    assert not berga.events("show 46c")


def test_in_danger_the_home_signal_goes_back_before_the_exit_signal(shift):
    fall = "when: clear A, after: 1s, fault: obstacle, thing: track 2"
    through = "101: Alby 08:00, Berga (08:05) on 2, Dala 08:12"
    berga = shift(f"{ALONE}, exit-signals: yes", through, seats=[], events=[fall])
    assert [berga.until("restore").thing for _ in range(2)] == ["signal A", "signal D"]


def test_a_late_signal_49_comes_before_the_signal_behind_the_train(shift):
    berga = shift(
        ALONE, "101: Alby 08:00, Berga (08:05) on 2, Dala 08:12", "103: Alby 09:00, Berga 09:07", start="clear A"
    )
    berga.until("cleared 101")
    assert staff.decide(berga.view)[0].command.verb == "depart"
