"""Signals that will not clear, and signals that will not go back. Berga's dispatcher works the frame himself."""

import pytest

ALONE = "staff: [dispatcher]"
THROUGH_SIGNALS = "staff: [dispatcher], through-signals: yes"
ENDS_HERE = "101: Alby 08:00, Berga 08:05 on 2"
THROUGH = ("101: Alby 08:00, Berga (08:05:40) on 2, Dala 08:12", "102: Dala 09:30, Berga 09:37 on 1")
FOG = "fault: fog, for: 2h"


@pytest.fixture
def failing(shift):
    def begin(fault, *trains, berga=ALONE, events=(), **more):
        return shift(berga, *trains, events=[f"fault: {fault}", *events], duties="full", **more)

    return begin


def leave_it_hanging(berga):
    berga.do("lock a2", "clear A", "restore A")
    return berga


@pytest.mark.parametrize(
    "fault, moves",
    [
        ("stuck, thing: A", ["lock a2", "clear A", "restore A"]),
        ("distant, thing: A", ["lock a2", "clear A", "restore A"]),
        ("distant-dead, thing: A", ["lock a2", "clear A"]),
        ("interlocking", ["lock a2", "clear A"]),
        ("bolt, thing: 1", ["lock a2"]),
        ("cracked, thing: 1", ["throw 1"]),
    ],
)
def test_a_fault_comes_to_light_only_when_the_thing_is_worked(failing, fault, moves):
    # The one to compare with has its fault at the other end, where nothing is touched.
    berga, sound = failing(fault, speed=90), failing("stuck, thing: B", speed=90)
    for seat in (berga, sound):
        seat.wait(60)
        seat.do(*moves[:-1])
    assert berga.view.board == sound.view.board and berga.log() == sound.log()
    berga.do(moves[-1])
    assert berga.events("out-of-order")


def test_a_hanging_signal_shows_clear_though_its_crank_is_back(failing):
    berga = leave_it_hanging(failing("stuck, thing: A"))
    assert berga.look("A") == "Signal A: clear, with one wing."
    berga.do("unlock a2", "throw 1")


def test_only_a_signal_that_hangs_can_be_protected(failing):
    assert failing("stuck, thing: A").refusal("protect A") == "Signal A is not known to hang at clear."


@pytest.mark.parametrize(
    "weather, protection, then",
    [
        ([], [], "entered"),
        ([], ["protect A"], "waiting"),
        ([FOG], ["protect A"], "entered"),
        ([FOG], ["protect A detonators"], "waiting"),
    ],
)
def test_a_driver_trusts_a_hanging_signal_unless_he_sees_a_board_or_hears_detonators(
    failing, weather, protection, then
):
    berga = leave_it_hanging(failing("stuck, thing: A", events=weather))
    berga.do(*protection)
    berga.accept()
    berga.at("08:15")
    assert [event.kind for event in berga.events("entered") + berga.events("waiting")] == [then]


def test_a_stop_board_is_no_use_until_the_man_has_got_there_with_it(failing):
    berga = leave_it_hanging(failing("stuck, thing: A"))
    berga.accept()
    berga.until("whistle 101 40")
    berga.do("protect A")
    assert berga.until("entered 101").time < berga.until("protected").time


@pytest.mark.parametrize("protection, then", [([], "left 101"), (["protect D"], "")])
def test_a_hanging_exit_signal_lets_a_train_out_unless_a_man_stands_by_it(failing, protection, then):
    berga = failing("stuck, thing: D", "101: Berga 08:00 on 2, Dala 08:07", berga=f"{ALONE}, exit-signals: yes")
    berga.do("lock d2", "clear D", "restore D", *protection)
    berga.at("08:00")
    berga.do("depart 101")
    berga.wait(180)
    assert bool(berga.events("left 101")) == bool(then)


@pytest.mark.parametrize("warned, then", [(False, "overran"), (True, "waiting")])
def test_a_hanging_distant_brings_a_train_too_fast_to_a_signal_at_stop(failing, warned, then):
    berga = leave_it_hanging(failing("distant, thing: A", ENDS_HERE, speed=90))
    if warned:
        berga.do("notify lengthman")
    berga.accept()
    berga.at("08:10")
    assert berga.events(then) and bool(berga.events("overran")) != warned


def test_a_dead_distant_slows_a_train_until_it_sees_that_the_home_signal_is_clear(failing, shift):
    speeds = []
    for berga in (shift(ALONE, ENDS_HERE, speed=90), failing("distant-dead, thing: A", ENDS_HERE, speed=90)):
        berga.do("lock a2", "clear A")
        berga.accept()
        speeds.append(berga.kmh_at("signal A", before=150))
    assert speeds[0] > 60 and round(speeds[1]) == 30


@pytest.mark.parametrize("faults, then", [([], "passed"), (["fault: through-dead, thing: A"], "stopped")])
def test_a_through_signal_is_the_order_to_go_unless_it_is_dead(shift, faults, then):
    berga = shift(THROUGH_SIGNALS, *THROUGH, events=faults, duties="full")
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.do("through A")
    assert bool(berga.events("out-of-order through")) == bool(faults)
    berga.until(f"{then} 101")


@pytest.mark.parametrize("orders, then", [([], "passed"), (["request 101 void"], "stopped")])
def test_a_hanging_through_signal_sends_a_train_on_unless_it_is_declared_void(failing, orders, then):
    berga = failing("through-stuck, thing: A", *THROUGH, berga=THROUGH_SIGNALS)
    berga.do("lock a2", "clear A", "through A", "restore A", *orders, "clear A")
    berga.accept()
    berga.until(f"{then} 101")


def test_a_failed_interlocking_keeps_every_signal_at_stop_until_it_is_mended(failing):
    berga = failing("interlocking, for: 5m")
    berga.do("lock a2", "clear A", "unlock a2", "lock b2", "clear B", "unlock b2")
    assert not any(berga.view.board.signals.values())
    berga.until("signal-mended A")
    berga.do("lock a2", "clear A")
    assert berga.view.board.signals["signal A"] == 1


@pytest.mark.parametrize("fault", ["stuck", "distant", "distant-dead"])
def test_the_fitter_comes_only_once_a_fault_is_known(failing, fault):
    berga = failing(f"{fault}, thing: A, for: 10m", speed=90)
    berga.wait(1800)
    assert not berga.events("apparatus-mended")
    leave_it_hanging(berga)
    assert berga.until("apparatus-mended").time - berga.until("out-of-order").time == 600
    berga.do("clear A", "restore A")
    assert len(berga.events("out-of-order")) == 1 and not berga.events("signal-failed")
    assert berga.look("A") == "Signal A: at stop."


def test_what_a_signalman_finds_brings_no_fitter_until_he_reports_it(failing):
    signalman = failing("stuck, thing: A, for: 1m", berga="", seats=["signalman"], start="cleared 101")
    signalman.do("restore A")
    signalman.wait(600)
    assert signalman.events("fault-found") and not signalman.events("out-of-order")
    signalman.do("report A")
    assert signalman.events("out-of-order A")


def test_the_fitter_keeps_off_the_apparatus_while_a_train_is_on_its_way(failing):
    berga = failing("distant-dead, thing: A, for: 1m", speed=90)
    berga.accept()
    berga.do("lock a2", "clear A")
    berga.until("guard-ready 101")
    berga.do("depart 101")
    assert berga.until("left 101").time <= berga.until("apparatus-mended").time


@pytest.mark.parametrize(
    "fault, moves, told, untrue",
    [
        ("signal, thing: A", ["clear A"], "Tries to clear signal A.", "Signal A is set to clear."),
        ("stuck, thing: A", ["clear A", "restore A"], "Tries to put signal A back to stop.", "Signal A back at stop."),
    ],
)
def test_the_log_does_not_say_that_a_failed_signal_obeyed(failing, fault, moves, told, untrue):
    berga = failing(fault)
    berga.do("lock a2", *moves)
    assert told in berga.log() and untrue not in berga.log()
