import pytest

ALONE = "staff: [dispatcher]"
THROUGH = "101: Alby 08:00, Berga (08:05:40) on 2, Dala 08:12"
CROSSING = ("101: Alby 08:00, Berga 08:07-08:09, Dala 08:16", "102: Dala 08:00, Berga 08:07-08:09, Alby 08:16")


def test_a_stop_order_given_at_an_earlier_station_stops_a_through_train(shift):
    berga = shift(ALONE, THROUGH)
    berga.do("request 101 stop", "lock a2", "clear A")
    berga.accept()
    assert "101 has had the order." in berga.log()
    berga.until("stopped 101")


@pytest.mark.parametrize("handed_to, then", [("driver", "stopped 101"), ("guard", "passed 101")])
def test_a_train_obeys_only_what_its_driver_has_been_told(shift, handed_to, then):
    berga = shift(ALONE, THROUGH, seats=["dispatcher", "Alby/dispatcher"])
    alby = berga.colleague("Alby/dispatcher")
    berga.do("request 101 stop", "lock a2", "clear A")
    alby.until("guard-ready 101")
    alby.do("write J 101", f"hand 101 {handed_to}")
    assert alby.refusal("confirm 101") == "Train 101 has not had the whole order yet."
    alby.do("depart 101")
    berga.until(then)


def test_an_order_that_is_asked_for_too_late_is_answered_as_not_given(shift):
    berga = shift(ALONE, THROUGH)
    berga.accept()
    berga.do("request 101 stop")
    berga.until("got-confirm 101")
    assert berga.log()[-1] == "101 left without the order."


def test_an_order_must_be_written_and_the_train_standing_before_it_is_handed_over(berga):
    assert berga.refusal("write J 101") == "There is nothing of that kind to tell train 101."
    berga.do("track 101 1")
    assert berga.refusal("hand 101") == "No order is written out for train 101."
    berga.do("write J 101")
    assert berga.refusal("hand 101") == "Train 101 is not standing where you can reach it."
    berga.do("go platform")
    berga.accept()
    berga.until("waiting 101")
    berga.do("hand 101")
    assert berga.view.me.x == berga.view.place.spots["signal A"]
    assert berga.view.board.workings["101"].driver_track == "1"


def test_a_driver_who_knows_of_a_failed_signal_is_waved_in_without_stopping(shift):
    berga = shift(events=["fault: signal, thing: A"])
    berga.do("lock a2", "clear A", "request 101 signal")
    berga.accept()
    berga.do("show 51 101")
    berga.until("stopped 101")
    assert not berga.events("waiting")


def late_102(shift, minutes, controller=True):
    # Alby ── 101 ▶ ── Berga ─────── Dala, where 102 stands with engine trouble
    trouble = f"at: 07:52, fault: late, train: 102, for: {minutes}m"
    return shift("", *CROSSING, seats=[], events=[trouble], controller=controller)


def test_the_controller_moves_the_crossing_for_a_train_that_is_very_late(shift):
    berga = late_102(shift, 40)
    berga.until("got-crossing 101")
    assert berga.log()[-1] == "101 is to cross 102 at Dala, and goes first. Give the crossing order."
    assert berga.until("hand 101 K").time < berga.until("departed 101").time
    assert berga.until("stopped 101 at Dala").time < berga.until("departed 102 at Dala").time
    assert berga.events("hand 102 K at Dala")
    berga.until("stabled 102 at Alby")
    assert not berga.game.judge.record.findings


@pytest.mark.parametrize("minutes, controller", [(5, True), (40, False)])
def test_otherwise_a_train_waits_for_its_booked_crossing(shift, minutes, controller):
    berga = late_102(shift, minutes, controller)
    berga.at("08:00")
    assert berga.until("cleared 102").time < berga.until("departed 101").time
    assert not berga.events("got-crossing")
