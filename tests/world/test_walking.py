import pytest

BY_HAND = "staff: [dispatcher], frame: none"


def test_staff_walk_at_a_metre_and_a_half_a_second(berga):
    began, way = berga.game.now, berga.view.place.spots["signal B"] - berga.view.me.x
    berga.do("go B")
    assert berga.game.now - began == pytest.approx(way / 1.5, abs=1)


def test_acting_on_a_distant_thing_walks_there_first(shift):
    berga = shift(BY_HAND)
    berga.do("throw 2")
    assert berga.log() == ["Walking to points 2.", "Points 2 thrown reverse."]


def test_central_points_are_thrown_from_the_frame(berga):
    berga.do("throw 2")
    assert abs(berga.view.me.x) < 60


def test_commands_wait_their_turn_and_a_refusal_does_not_drop_the_rest(shift):
    berga = shift(BY_HAND)
    berga.order("throw 2", "unlock 2", "lock 2")
    assert berga.log() == ["Walking to points 2."]
    berga.wait(200)
    assert berga.log()[1:] == ["Points 2 thrown reverse.", "Points 2: not locked.", "Points 2 locked."]


def test_halt_stops_a_walk_where_it_is_and_drops_what_was_waiting(shift):
    berga = shift(BY_HAND)
    began_at = berga.view.me.x
    berga.order("throw 2", "lock 2")
    berga.wait(60)
    berga.order("halt")
    berga.wait(300)
    assert berga.view.me.x == pytest.approx(began_at + 90, abs=1)
    assert not berga.events("throw")
    berga.do("throw 2")


def test_halt_does_not_cut_short_work_that_is_begun(berga):
    berga.order("look track 1", "halt")
    assert not berga.game.is_idle(berga.seat)


def test_telegrams_wait_on_the_tape_until_the_dispatcher_is_back(berga):
    berga.do("go B")
    berga.until("kan 101 at Alby")
    berga.wait(60)
    assert not berga.events("got-kan")
    berga.do("go platform")
    assert berga.log()[-1] == "Kan 101 avgå? (May it leave?)"


def test_the_tape_is_read_in_the_order_it_came(shift):
    berga = shift(seats=["dispatcher", "Alby/dispatcher"])
    berga.do("go B")
    berga.colleague("Alby/dispatcher").do("wire Berga first", "wire Berga second")
    berga.do("go platform")
    assert berga.log()[-2:] == ["first", "second"]


def test_a_colleague_goes_where_he_is_sent_and_comes_back_when_called(shift):
    berga = shift("")
    signalman, place = berga.colleague("signalman"), berga.view.place
    berga.do("send signalman A")
    berga.wait(400)
    assert signalman.view.me.x == place.spots["signal A"]
    berga.do("send signalman post")
    berga.wait(400)
    assert signalman.view.me.x == place.posts["signalman"]
