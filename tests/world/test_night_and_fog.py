import pytest

from trainer.text import clock

ALONE = "staff: [dispatcher]"
DARK, DUSK_AT_8 = "20:00-10:00", "08:00-16:00"
LAMP_OUT = "fault: lamp, thing: A"


def let_101_in(berga):
    berga.do("lock a2", "clear A")
    berga.accept()


def test_a_shift_that_starts_in_the_dark_finds_the_lamps_lit(shift):
    berga = shift(night=DARK, duties="full")
    assert berga.view.board.dark
    assert berga.look("lamps") == "The signal lamps: burning clearly."
    assert berga.refusal("light A") == "There is a light at signal A already."


@pytest.mark.parametrize("dusk, dawn", [("23:50", "00:10"), ("00:00", "00:20"), ("23:45", "00:00")])
def test_dusk_and_dawn_come_on_time_across_midnight(shift, dusk, dawn):
    berga = shift("", "101: Alby 23:55, Berga 00:02-00:20, Dala 00:27", seats=[], night=f"{dusk}-{dawn}")
    assert not berga.view.board.dark
    assert clock(berga.until("dusk").time) == dusk and berga.view.board.dark
    assert clock(berga.until("dawn").time) == dawn and not berga.view.board.dark


def test_the_lamps_are_put_out_at_dawn_and_must_be_lit_for_the_next_night(shift):
    berga = shift(night="20:00-07:50", duties="full")
    berga.until("dawn")
    assert berga.look("lamps") == "The signal lamps: NO LIGHT IN SIGNAL A, NO LIGHT IN SIGNAL B."


@pytest.mark.parametrize("lit, stops", [([], True), (["light A"], False)])
def test_a_driver_stops_at_a_clear_signal_that_has_no_light_and_then_goes_on(shift, lit, stops):
    berga = shift(night=DUSK_AT_8, duties="full")
    berga.do(*lit)
    let_101_in(berga)
    berga.until("stopped 101")
    assert bool(berga.events("waiting 101")) == stops


def test_an_unlit_signal_is_nothing_to_a_driver_by_day(shift):
    berga = shift(night="20:00-06:00", duties="full")
    let_101_in(berga)
    berga.until("stopped 101")
    assert not berga.events("waiting")


def test_a_lamp_that_has_gone_out_is_found_by_its_back_light(shift):
    berga = shift(night=DARK, events=[LAMP_OUT], duties="full")
    berga.wait(60)
    assert berga.view.board.to_light == []
    assert berga.look("lamps") == "The signal lamps: NO LIGHT IN SIGNAL A."
    berga.do("light A")
    assert berga.look("lamps") == "The signal lamps: burning clearly."


def test_a_lamp_that_nobody_has_missed_is_reported_by_the_driver_that_it_stops(shift):
    berga = shift(night=DARK, events=[LAMP_OUT], duties="full")
    let_101_in(berga)
    assert berga.until("lamp-out A").time == berga.until("waiting 101").time
    assert berga.view.board.to_light == ["signal A"]


def test_a_lamp_that_sticks_on_its_way_up_shows_only_to_a_look(shift):
    berga = shift(night=DUSK_AT_8, events=["fault: hoist, thing: A"], duties="full")
    berga.do("light A")
    assert "signal A" not in berga.view.board.to_light
    assert berga.look("A") == "Signal A: at stop, NO LIGHT IN SIGNAL A."
    berga.do("light A")
    assert berga.look("A") == "Signal A: at stop, burning clearly."


def test_passengers_take_a_minute_longer_on_a_dark_platform(shift):
    dwells = []
    for lamps in (["light platform"], []):
        berga = shift(night=DUSK_AT_8, duties="full")
        berga.do(*lamps)
        let_101_in(berga)
        dwells.append(berga.until("guard-ready 101").time - berga.until("stopped 101").time)
    assert dwells[1] == dwells[0] + 60


def test_a_signalman_needs_his_hand_lamp_to_signal_in_the_dark(shift):
    signalman = shift("", seats=["signalman"], night=DUSK_AT_8, duties="full")
    signalman.until("whistle 101")
    assert signalman.refusal("show 46b 101") == "A flag cannot be seen in the dark. Fetch your hand lamp."
    signalman.do("fetch", "show 46b 101")


def test_in_fog_a_signal_is_made_out_only_from_its_mast(shift):
    berga = shift(events=["fault: fog, for: 10m"], duties="full")
    assert berga.look("A") == "Signal A: hidden in the fog."
    berga.do("go A")
    assert berga.look("A") == "Signal A: at stop."
    berga.do("go platform")
    assert berga.until("fog-lifted").time - berga.until("fog").time == 600
    assert berga.look("A") == "Signal A: at stop."


def test_in_fog_a_driver_feels_his_way_up_to_the_home_signal(shift):
    berga = shift(ALONE, "101: Alby 08:00, Berga 08:05 on 2", events=["fault: fog, for: 1h"], duties="full")
    let_101_in(berga)
    assert berga.kmh_at("signal A", before=1500) > 55
    assert round(berga.kmh_at("signal A", before=150)) == 30


def test_fog_that_comes_down_on_fog_lasts_until_the_later_one_lifts(shift):
    berga = shift(events=["at: 07:46, fault: fog, for: 5m", "at: 07:48, fault: fog, for: 10m"])
    assert clock(berga.until("fog-lifted").time) == "07:58"
