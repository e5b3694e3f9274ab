"""Trains that wait for each other for good are taken back by the controller.

Alby ── 101 ▶ Ekeby ────── Fors ◀ 102 ── Dala      a block post and a signal post
"""

import pytest

from trainer.course.debrief import Debrief
from trainer.course.graph import graphs
from trainer.course.page import write_page
from trainer.game.chronicle import Chronicle
from trainer.game.report import Report
from trainer.text import clock

PLACES = """{name: Alby, km: 0, staff: [dispatcher]}, {name: Ekeby, km: 4, kind: block-post},
    {name: Fors, km: 7, kind: signal-post}, {name: Dala, km: 20}"""
TRAINS = ("101: Alby 08:00, Dala 08:24", "102: Dala 07:59, Alby 08:23")


@pytest.fixture
def alby(shift):
    return shift("", *TRAINS, places=PLACES, seats=["Alby/dispatcher"])


def send_one_against_the_other(alby):
    alby.accept("102")
    alby.do("depart 101")
    alby.until("departed 101")
    alby.do("ut 101")
    alby.until("waiting 101 at Ekeby")
    alby.until("waiting 102 at Fors")


def test_opposing_trains_at_two_posts_go_back_and_the_day_can_be_finished(alby):
    send_one_against_the_other(alby)
    warned = alby.until("jam").time
    assert alby.log()[-1].startswith("Controller: 101")
    assert alby.view.board.clearing == warned + 900 == alby.until("standstill").time
    assert alby.view.board.clearing is None
    assert alby.log()[-1] == "101 is stowed here. It will be brought to its track when its turn comes."
    assert alby.events("taken-back 102 at Dala")
    assert not any(book.inbound or book.outbound for book in alby.view.office.books.values())
    findings = list(alby.game.judge.record.findings)
    alby.game.change_hands(alby.game.setup.seats, auto=True)
    alby.game.advance(alby.game.scenario.end)
    assert (alby.game.progress.stabled, alby.accident) == (2, "")
    assert alby.game.judge.record.findings == findings
    assert {finding.seat for finding in findings} == {"Alby/dispatcher"}
    assert not Report(alby.game).as_dict()["passed"]


def test_the_finding_names_the_train_that_was_on_the_line(alby):
    send_one_against_the_other(alby)
    assert alby.game.judge.record.findings[0].text.say("en").startswith("101 was sent against 102")


def test_trains_that_run_elsewhere_do_not_put_it_off(shift):
    shuttle = [
        f"{200 + n}: Dala {8 + n // 3:02}:{n % 3 * 20 + 1:02}, Gimo {8 + n // 3:02}:{n % 3 * 20 + 8:02}"
        for n in range(1, 15)
    ]
    places = PLACES.replace("km: 20", "km: 20, tracks: 4") + ", {name: Gimo, km: 25}"
    alby = shift("", *TRAINS, *shuttle, places=places, seats=["Alby/dispatcher"])
    send_one_against_the_other(alby)
    assert alby.until("standstill").time < 9 * 3600
    alby.game.change_hands(alby.game.setup.seats, auto=True)
    alby.game.advance(alby.game.scenario.end)
    assert alby.game.progress.stabled == 16
    assert {finding.seat for finding in alby.game.judge.record.findings} == {"Alby/dispatcher"}


def test_a_signal_post_reports_a_held_train_by_telephone_when_the_telegraph_is_dead(shift):
    events = ["at: 08:10, fault: telegraph, place: Alby, thing: Dala"]
    alby = shift("", *TRAINS, places=PLACES, seats=["Alby/dispatcher"], events=events, duties="full")
    send_one_against_the_other(alby)
    alby.until("held 102 at Fors")
    assert alby.game.world.state.refused == []


def test_the_debrief_tells_of_it(alby):
    chronicle = Chronicle(alby.game)
    send_one_against_the_other(alby)
    cleared = alby.until("standstill").time
    chronicle.close()
    assert f"The controller had to clear the line at {clock(cleared)}." in write_page(Debrief(chronicle, "en"))


def test_the_same_mistake_is_a_new_one_afterwards(alby):
    send_one_against_the_other(alby)
    alby.until("standstill")
    alby.wait(400)
    alby.do("depart 101")
    first, again = (f for f in alby.game.judge.record.findings if f.level == "danger")
    assert (again.rule, again.train) == (first.rule, "101")


def test_the_graph_shows_the_train_going_back(alby):
    send_one_against_the_other(alby)
    cleared = alby.until("standstill").time
    trace = next(trace for trace in graphs(alby.game)[0].trains if trace.number == "101")
    before, after = [metres for time, metres in trace.actual[0] if time == cleared][:2]
    assert 3500 < before < 4000
    assert after == 0


def test_going_back_in_time_leads_to_the_same_clearing(alby):
    chronicle = Chronicle(alby.game)
    send_one_against_the_other(alby)
    cleared = alby.until("standstill").time
    alby.wait(600)
    again = chronicle.rewound(cleared - 100).game
    again.advance(alby.game.now)
    assert again.world.events == alby.game.world.events


def test_the_controller_does_not_step_in_for_a_player_who_is_merely_slow(alby):
    alby.accept("102")
    alby.wait(3 * 3600)
    assert alby.events("waiting 102")
    assert not alby.events("jam")


@pytest.mark.parametrize("lasts", ["90 min", "20 h"])
def test_nor_for_a_repair_however_long(shift, lasts):
    berga = shift("", seats=(), events=[f"at: 07:46, fault: obstruction, place: Berga, thing: Dala, for: {lasts}"])
    berga.game.advance(berga.game.scenario.end)
    assert berga.game.now > 9 * 3600
    assert not berga.events("jam")
