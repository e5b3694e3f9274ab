"""You know what you can see."""

import msgspec
import pytest

BY_HAND = "staff: [dispatcher], frame: none, crane: yes"
HIDDEN = [
    ("object, thing: track 1", "track 1", "A BARROW LIES FOUL OF THE RAILS"),
    ("wagon", "siding", "A WAGON STANDS PAST THE FOULING POST"),
    ("crane", "crane", "ITS ARM IS SWUNG OUT OVER THE TRACK"),
    ("tongue, thing: 1", "1", "THE TONGUE GAPES"),
]


def all_that_is_known(seat):
    view = seat.view
    return msgspec.to_builtins((view.me, view.board, view.levers, view.office)), seat.log(), seat.log("sv")


@pytest.mark.parametrize("fault", [*(fault for fault, _, _ in HIDDEN), "signal, thing: A", "misplaced, thing: 2"])
def test_a_hidden_defect_leaves_no_trace_in_the_view_or_the_log(shift, fault):
    sound, faulty = shift(BY_HAND), shift(BY_HAND, events=[f"at: 07:46, fault: {fault}"])
    for berga in (sound, faulty):
        berga.do("go 1", "go siding", "go crane", "go platform")
    assert faulty.events("fault")
    assert all_that_is_known(faulty) == all_that_is_known(sound)


@pytest.mark.parametrize("fault, thing, seen", HIDDEN)
def test_a_defect_must_be_found_by_a_look_before_it_can_be_put_right(shift, fault, thing, seen):
    berga = shift(BY_HAND, events=[f"fault: {fault}"])
    assert berga.refusal(f"mend {thing}").startswith("You have found nothing wrong with")
    assert seen in berga.look(thing)
    berga.do(f"mend {thing}")
    assert seen not in berga.look(thing)


def test_what_one_man_finds_the_others_learn_only_when_he_reports_it(shift):
    berga = shift("", seats=["dispatcher", "pointsman"], events=["fault: wagon"])
    pointsman = berga.colleague("pointsman")
    pointsman.look("siding")
    assert berga.log() == []
    assert not berga.view.board.hindrances
    pointsman.do("report siding")
    assert "A WAGON STANDS PAST THE FOULING POST" in berga.log()[-1]
    assert "siding" in berga.view.board.hindrances


def test_distant_points_are_remembered_as_they_last_lay_until_one_goes_there(shift):
    berga = shift(BY_HAND, events=["fault: misplaced, thing: 2"])
    berga.wait(60)
    assert not berga.view.me.lies["points 2"].reverse
    berga.do("go 2")
    assert berga.view.me.lies["points 2"].reverse


def test_the_levers_are_remembered_as_they_stood_while_one_is_away_from_the_frame(shift):
    berga = shift("", seats=["dispatcher", "signalman"])
    berga.do("go 1")
    berga.colleague("signalman").do("lock a2")
    assert not berga.view.levers
    berga.do("go platform")
    assert list(berga.view.levers) == ["route a2"]


def test_a_failed_signal_shows_itself_to_whoever_tries_to_clear_it(shift):
    berga = shift("release: word", seats=["dispatcher", "signalman"], events=["fault: signal, thing: A"])
    signalman, failure = berga.colleague("signalman"), "The wire is pulled, but the wing of signal A stays at stop."
    signalman.do("lock a2", "clear A")
    assert failure in signalman.log()
    assert failure not in berga.log()
    assert not berga.view.board.faulty
    signalman.do("report A")
    assert "signal A" in berga.view.board.faulty


def test_a_missing_tail_signal_is_seen_only_by_looking_for_it(shift):
    berga = shift(events=["fault: tail, train: 101"])
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("stopped 101")
    assert not berga.view.board.workings["101"].tail
    berga.do("watch 101")
    assert berga.log()[-1] == "101 has NO TAIL SIGNAL."
    berga.do("whole 101")
    berga.until("got-whole 101")


def test_the_telegraph_and_the_register_are_for_whoever_is_in_charge(shift):
    berga = shift("", seats=[])
    berga.until("got-ut 101")
    signalman = berga.colleague("signalman")
    assert "Kan 101 avgå? (May it leave?)" in berga.log()
    assert not [line for line in signalman.log() if "101 avgå" in line or "101 ut" in line]
    assert signalman.view.office is None


def test_nothing_is_heard_of_what_happens_at_another_station(shift):
    berga = shift(events=["at: 07:55, fault: late, train: 101, for: 20m"])
    berga.until("delayed 101 at Alby")
    assert not [line for line in berga.log() if "trouble" in line or "brought" in line]
    assert berga.sees() is None
