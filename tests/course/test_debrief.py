"""What a run's record tells of it."""

import pytest

from trainer.course import truth
from trainer.course.debrief import Debrief
from trainer.course.page import write_page
from trainer.game import library
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.knowledge import known_defect, known_points
from trainer.game.runner import play
from trainer.game.script import HOLD
from trainer.text import LANGUAGES, say
from trainer.world.faults import KINDS
from trainer.world.state import Accident, Command


def debrief_of(target, **how):
    return Debrief(play(library.load(target), keep=True, **how).chronicle, "en")


@pytest.fixture(scope="module")
def wagon():
    """101 is let in with no look at the siding, where a wagon stands foul."""
    return debrief_of("DR-48.4d", example="breaks")


def at_the_finding(debrief):
    finding = debrief.findings[0]
    place, _, role = finding.seat.rpartition("/")
    return debrief.game.network, debrief.scene(place, finding.time), role


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_kind_of_fault_has_a_sentence(lang):
    sentences = {say(lang, f"debrief.fault.{kind}", place="Berga", thing="points 1", train="101") for kind in KINDS}
    assert len(sentences) == len(KINDS)


def test_the_timeline_runs_from_the_hidden_fault_to_the_accident(wagon):
    moments = wagon.timeline("Berga/dispatcher")
    assert [moment.time for moment in moments] == sorted(moment.time for moment in moments)
    fault = next(moment for moment in moments if "left too near" in moment.text)
    assert fault.kind == "unseen"
    assert [moment.finding or moment.accident for moment in moments if moment.kind in ("finding", "accident")] == (
        wagon.cases
    )
    assert isinstance(wagon.cases[-1], Accident)


def test_a_hidden_defect_is_in_the_true_view_alone(wagon):
    assert known_defect(truth.seen_view(*at_the_finding(wagon)), "siding") == ""
    assert known_defect(truth.true_view(*at_the_finding(wagon)), "siding") == "wagon"
    assert truth.amiss(*at_the_finding(wagon), "en") == [
        ("The siding: a wagon stands past the fouling post, free to roll", False)
    ]


def test_points_that_were_not_seen_lie_as_they_really_did():
    moment = at_the_finding(debrief_of("DR-48.4a", example="breaks"))
    assert not known_points(truth.seen_view(*moment), "points 1").reverse
    assert known_points(truth.true_view(*moment), "points 1").reverse
    assert ("Points 1: really reverse", False) in truth.amiss(*moment, "en")


def test_a_fault_that_has_been_reported_counts_as_known():
    assert truth.amiss(*at_the_finding(debrief_of("DR-47.14b", example="breaks")), "en") == [
        ("Signal A sticks at clear", True)
    ]


def test_a_finding_and_its_accident_name_the_thing_in_question(wagon):
    berga = wagon.game.network.places["Berga"]
    assert [truth.things_in_question(case, berga)[0] for case in wagon.cases] == ["siding", "siding"]


def test_the_evidence_for_a_finding_comes_before_it(wagon):
    finding = wagon.findings[0]
    evidence = wagon.evidence(finding)
    assert "released" in evidence[-1].text
    assert all(moment.time <= finding.time for moment in evidence)


def test_what_computer_staff_did_is_not_put_down_to_the_player():
    debrief = debrief_of("DR-48.4d", auto=True)
    own = {moment.who for moment in debrief.timeline("Berga/dispatcher") if moment.channel == "own"}
    assert own == {"dispatcher"}


def test_a_note_is_in_the_timeline_as_it_was_typed():
    debrief = debrief_of("short-line", script="", until=9 * 3600 + 40 * 60)
    debrief.game.submit(debrief.seats[0], Command("note", ("{place} [b]late",)))
    assert [m.text for m in debrief.timeline(debrief.seats[0]) if m.kind == "note"] == ["{place} [b]late"]


def test_a_place_that_nobody_played_has_no_scene():
    debrief = debrief_of("short-line", auto=True, until=10 * 3600)
    assert debrief.scene("Dala", debrief.game.now) is None


def shared_seat():
    """Karin has Berga from the start and hands it to computer staff. Bo comes later, and lets a train wait."""
    game = Game(library.load("short-line"), Setup(("Berga/dispatcher",), hosted=True))
    chronicle, seat = Chronicle(game), "Berga/dispatcher"
    game.submit(seat, Command(HOLD, ("Karin",)))
    game.submit(seat, game.parse(seat, "look track 1"))
    game.advance(game.now + 60)
    game.submit(seat, Command(HOLD, ("",)))
    while not any(event.kind == "klart" and event.seat == seat for event in game.world.events):
        game.step()
    game.submit(seat, Command(HOLD, ("Bo",)))
    game.submit("Dala/dispatcher", Command(HOLD, ("Åke",)))
    game.advance(game.scenario.end)
    chronicle.close()
    return chronicle


def test_a_hosted_timeline_tells_each_persons_acts_from_those_of_computer_staff():
    debrief = Debrief(shared_seat(), "en", reader="Karin")
    moments = debrief.timeline("Berga/dispatcher")
    assert [moment.text for moment in moments if moment.kind == "hands"] == [
        "Karin takes the seat.",
        "Computer staff take the seat.",
        "Bo takes the seat.",
    ]
    doers = [moment.who for moment in moments if moment.who.startswith("dispatcher (")]
    assert (doers[0], doers[-1]) == ("dispatcher (Karin)", "dispatcher (computer) → Alby")
    began = debrief.game.progress.began
    assert debrief.is_own("Berga/dispatcher", began) and not debrief.is_own("Berga/dispatcher", began + 61)


def test_each_person_has_a_verdict_and_the_readers_seat_comes_first():
    debrief = Debrief(shared_seat(), "en", level="practice", reader="Åke")
    assert debrief.help_given == "Each player's own choice"
    assert debrief.seats == ("Dala/dispatcher", "Berga/dispatcher")
    assert {finding.person for finding in debrief.findings} == {"Bo"}
    assert (debrief.verdict_on("Bo"), debrief.verdict_on("Karin")) == ("failed", "no-duty")
    page = write_page(debrief)
    assert all(told in page for told in ("Score for each person", "✗ not passed", "Bo · Berga, dispatcher"))


def test_it_is_told_what_help_was_given_and_that_computer_staff_played_a_part():
    chronicle = play(library.load("short-line"), auto=True, keep=True, until=10 * 3600).chronicle
    assert "Guided" not in write_page(Debrief(chronicle, "en", level="guided"))
    chronicle.change_hands(chronicle.game.setup.seats, auto=False)
    debrief = Debrief(chronicle, "en", level="guided")
    assert "you" not in {moment.who for moment in debrief.timeline(debrief.seats[0])}
    page = write_page(debrief)
    assert "Guided" in page and "Computer staff played until 10:00" in page
