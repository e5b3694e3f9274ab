"""Double track all the way, with trains reported by telegraph. Berga is:

→ ── A ──┬─────┬── track 1 ──┬─────┬─────── →
         1     2             3     4
← ───────┴─────┴── track 2 ──┴─────┴── B ── ←
"""

import pytest

DOUBLE, ALONE = "double: yes", "double: yes, staff: [dispatcher], siding: no"
EAST, WEST = "101: Alby 08:00, Berga (08:06), Dala 08:12", "102: Dala 08:00, Berga (08:06), Alby 08:12"
OPPOSING = ("101: Alby 08:00, Berga 08:07", "102: Berga 08:02, Alby 08:09")
LATER = ("103: Alby 08:50, Berga 08:57", "104: Berga 08:50, Alby 08:57")
CLOSED = "fault: single-line, place: Alby, thing: Berga, for: 20m"


def test_two_trains_pass_each_other_on_the_line(shift):
    berga = shift(DOUBLE, *OPPOSING, alby=DOUBLE, seats=[])
    berga.at("08:04")
    assert berga.kmh("101") > 30 and berga.kmh("102") > 30
    berga.runs_out()
    assert not berga.events("waiting") and not berga.events("stopped-short")


def test_two_trains_run_through_a_station_at_once(shift):
    berga = shift(ALONE, EAST, WEST, alby=DOUBLE)
    berga.do("lock a1", "lock d1", "lock b2", "lock c2", "clear A", "clear B")
    berga.at("08:01")
    assert berga.kmh_at("platform", before=300) > 40
    assert abs(berga.until("passed 101").time - berga.until("passed 102").time) < 10
    berga.until("left 101")
    berga.until("left 102")
    assert not berga.accident


def test_a_route_over_a_crossover_locks_out_the_other_direction(shift):
    berga = shift(ALONE, EAST, WEST, alby=DOUBLE)
    berga.do("lock c2")
    assert berga.refusal("lock a2") == "Route a2 cannot be locked while route c2 is locked."
    assert berga.refusal("throw 1") == "Points 1 are held by route lever c2."


def test_no_signal_clears_for_a_train_from_the_wrong_track(shift):
    berga = shift(ALONE, EAST, alby=DOUBLE)
    berga.do("lock a2-x")
    assert (
        berga.refusal("clear A")
        == "Signal A cannot be cleared for route a2-x, on the wrong track. The train must be signalled by hand."
    )


def send_101_over_the_crossover(shift, *trains):
    berga = shift(ALONE, "101: Berga 08:00 on 1, Dala 08:07", *trains, alby=DOUBLE)
    for name, reverse in berga.view.place.routes["route d1-x"].needs.items():
        if reverse:
            berga.do(f"throw {name}")
    berga.at("08:00")
    berga.do("depart 101")
    return berga


def test_a_crossover_turns_a_train_to_the_wrong_track_where_no_signal_speaks_to_it(shift):
    berga = send_101_over_the_crossover(shift)
    assert berga.until("left 101").thing == "route d1-x"
    berga.until("whistle 101 40 at Dala")
    assert berga.colleague("Dala/dispatcher").view.board.workings["101"].wrong_in


def test_a_train_on_the_wrong_track_meets_the_one_that_belongs_there(shift):
    berga = send_101_over_the_crossover(shift, "102: Dala 08:00, Berga 08:07")
    assert berga.ends_in() == "Train 101 has run into train 102 near Dala."


def test_under_single_line_working_trains_take_turns_on_the_open_track(shift):
    berga = shift(DOUBLE, *OPPOSING, alby=DOUBLE, seats=[], events=[CLOSED])
    assert berga.until("got-single-line").train == "101, 102"
    assert berga.until("left 101 at Alby").thing.endswith("-x")
    assert berga.until("cleared 101").time < berga.until("departed 102").time
    assert not berga.until("left 102").thing.endswith("-x")
    berga.runs_out()


def test_single_line_working_ends_when_the_listed_trains_are_through(shift):
    berga = shift(DOUBLE, *OPPOSING, *LATER, alby=DOUBLE, seats=[], events=[CLOSED])
    assert berga.until("cleared 102 at Alby").time < berga.until("got-double-line").time
    assert not berga.until("left 103 at Alby").thing.endswith("-x")
    assert berga.until("departed 104").time < berga.until("cleared 103").time
    berga.runs_out()


def test_single_line_working_waits_for_a_train_that_is_in_the_section(shift):
    berga = shift(DOUBLE, OPPOSING[0], *LATER, alby=DOUBLE, seats=[], events=[f"at: 08:03, {CLOSED}"])
    order = berga.until("got-single-line")
    assert order.time > berga.until("cleared 101").time
    assert order.train == "103, 104"


def test_a_train_sent_on_the_closed_track_finds_the_track_gang(shift):
    berga = shift(ALONE, "101: Berga 08:00 on 1, Dala 08:06", alby=DOUBLE, events=["fault: wrong-track, thing: Dala"])
    berga.at("08:00")
    berga.do("depart 101")
    assert berga.ends_in() == "Train 101 has run into the works on the closed track near Dala."


@pytest.mark.parametrize("signal, then", [("", "waiting 101"), ("51", "stopped 101")])
def test_a_train_on_the_wrong_track_is_let_in_only_by_hand(shift, signal, then):
    berga = shift(ALONE, OPPOSING[0], alby=DOUBLE, events=[CLOSED])
    berga.until("got-kan 101")
    berga.do("klart 101 right", "lock a2-x")
    berga.until("got-ut 101")
    if signal:
        berga.do("show 51 101")
    berga.at("08:15")
    assert [event.kind for event in berga.events("waiting") + berga.events("stopped")] == [then.split()[0]]


@pytest.mark.parametrize("question, found", [("kan 101", ["DR-41.11"]), ("kan 101 right", [])])
def test_the_wrong_track_is_granted_only_to_a_question_that_names_it(shift, question, found):
    wrong = "fault: wrong-track, place: Alby, thing: Berga"
    seats = ["dispatcher", "Alby/dispatcher"]
    berga = shift("", "101: Alby 08:00, Berga 08:07", alby=DOUBLE, seats=seats, events=[wrong], duties="full")
    berga.until("got-single-line")
    berga.colleague("Alby/dispatcher").do(question)
    berga.do("klart 101 right")
    assert [finding.rule for finding in berga.game.judge.record.findings if finding.seat == berga.seat] == found
