"""What a run's record tells of it."""

import pytest

from trainer.course import truth
from trainer.course.debrief import Debrief
from trainer.game import library
from trainer.game.knowledge import known_defect, known_points
from trainer.game.runner import play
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
