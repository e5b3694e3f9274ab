"""Trains that stop between stations, and stops that are made only on request."""

import pytest

ON_REQUEST = "101: Alby 08:00, Berga 08:06?, Dala 08:13"
THERE_AND_BACK = "101 goods: Alby 08:00, Berga 08:08-08:14 +shunt, Alby 08:22"
PASSENGERS = "at: 07:58, fault: passengers, train: 101"
OPEN_THE_SIDING = ("take key", "unlock 1", "unlock 2", "throw 1", "throw 2")
SHUT_THE_SIDING = ("throw 1", "throw 2", "lock 1", "lock 2", "return key")


def test_a_train_stops_at_a_halt_and_its_own_guard_sends_it_on_at_its_time(shift):
    halt = shift("kind: halt", "101: Alby 08:00, Berga 08:06-08:09, Dala 08:16", seats=["post-keeper"])
    halt.until("stopped 101")
    halt.at("08:08:55")
    assert halt.kmh() == 0
    halt.at("08:09:15")
    assert halt.kmh() > 0
    halt.until("stopped 101 at Dala")


@pytest.mark.parametrize("waiting", [[], [PASSENGERS]])
def test_a_train_that_is_not_asked_to_stop_leaves_behind_whoever_waits(shift, waiting):
    halt = shift("kind: halt", ON_REQUEST, seats=["post-keeper"], events=waiting)
    halt.until("passed 101")
    assert bool(halt.events("left-behind")) == bool(waiting)


@pytest.mark.parametrize("shown_after", ["got-ut 101", "whistle 101 40"])
def test_signal_14_is_answered_with_a_whistle_and_a_stop(shift, shown_after):
    halt = shift("kind: halt", ON_REQUEST, seats=["post-keeper"], events=[PASSENGERS])
    halt.until(shown_after)
    halt.do("show 14 101")
    assert halt.until("whistle 101 39").time < halt.until("stopped 101").time
    halt.until("departed 101")
    assert not halt.events("left-behind")


def test_signal_14_shown_too_late_stops_no_train(shift):
    halt = shift("kind: halt", ON_REQUEST, seats=["post-keeper"], events=[PASSENGERS])
    halt.kmh_at("platform", before=20)
    halt.do("show 14 101")
    halt.until("stopped 101 at Dala")
    assert not halt.events("stopped 101") and halt.events("left-behind 101")


@pytest.mark.parametrize("waiting, then", [([], "passed"), ([PASSENGERS], "stopped")])
def test_a_station_has_a_request_stop_made_only_when_someone_waits(shift, waiting, then):
    berga = shift("", ON_REQUEST, seats=[], events=waiting)
    berga.runs_out()
    assert [event.kind for event in berga.events("passed") + berga.events("stopped")] == [then]


def test_a_train_shunts_a_siding_once_it_is_opened_and_turns_back_once_it_is_shut(shift):
    keeper = shift("kind: siding", THERE_AND_BACK, seats=["post-keeper"])
    keeper.until("stopped 101")
    keeper.wait(300)
    assert not keeper.events("shunted")
    keeper.do(*OPEN_THE_SIDING)
    keeper.until("shunted 101")
    keeper.wait(300)
    assert not keeper.events("departed")
    keeper.do(*SHUT_THE_SIDING)
    keeper.until("stabled 101 at Alby")
    assert not keeper.events("whistle at Dala")


def test_a_guard_gives_up_on_a_siding_that_nobody_opens(shift):
    keeper = shift("kind: siding", THERE_AND_BACK, seats=["post-keeper"])
    assert 1200 < keeper.until("departed 101").time - keeper.until("stopped 101").time < 1300


def test_a_train_that_turns_on_the_line_holds_the_whole_section_until_it_is_back(shift):
    keeper = shift("kind: siding", THERE_AND_BACK, "102: Dala 08:15, Alby 08:27", seats=[])
    assert keeper.until("cleared 101 at Alby").time < keeper.until("departed 102 at Dala").time
    keeper.runs_out()


def test_a_siding_on_the_line_that_is_left_open_takes_the_next_train(shift):
    keeper = shift("kind: siding", "101: Alby 08:00, Dala 08:12", seats=["post-keeper"])
    keeper.do(*OPEN_THE_SIDING)
    assert keeper.ends_in() == "Train 101 has been turned into the siding at Berga, and into the wagons there."
