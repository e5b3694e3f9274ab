from datetime import UTC, datetime, timedelta

import pytest

from trainer.course import progress
from trainer.course.attendance import Attendance
from trainer.course.progress import Trainee, load_trainee, path_of, store_trainee, trainee_name, trainees
from trainer.course.syllabus import next_lesson
from trainer.game import library
from trainer.game.game import Setup
from trainer.game.runner import play
from trainer.game.sitting import Sitting
from trainer.line.names import UserError

DAY = datetime(2026, 1, 1, tzinfo=UTC)


def attend(target, level="practice", name="Åsa"):
    scenario = library.load(target)
    return Attendance(Sitting.begin(scenario, Setup(scenario.seats), level), name)


def work(sitting, until=lambda sitting: sitting.game.over, leave_out=""):
    while not until(sitting):
        if sitting.step and sitting.step.command.verb != leave_out:
            sitting.give([sitting.step.command])
        else:
            sitting.put_cards_away()
            sitting.skip()
            sitting.tick(0.01)


def test_a_pass_is_kept_at_the_hardest_level_and_leads_on():
    for level in ("practice", "guided"):
        attendance = attend("01-signalman", level)
        work(attendance.sitting)
        assert attendance.leave() is None
    trainee = load_trainee("åsa")
    record = trainee.lessons["01-signalman"]
    assert (trainee.name, record.passed, record.best, record.tries) == ("Åsa", "practice", 100, 2)
    assert next_lesson(trainee.passed, trainee.latest_lesson) == "02-pointsman"
    assert load_trainee("Asa").lessons == {}


def test_the_next_lesson_goes_on_from_the_last_one_played_and_then_back_to_those_skipped():
    first, second, *middle, last = library.lessons()
    assert next_lesson({second}, second) == middle[0]
    assert next_lesson({last}, last) == first
    assert next_lesson(set(library.lessons())) is None


def test_a_game_that_is_left_and_continued_counts_each_duty_once():
    attendance = attend("01-signalman")
    work(attendance.sitting, lambda sitting: len(sitting.game.commands) == 8)
    attendance.leave()
    attendance.leave()
    attendance = Attendance(attendance.sitting, "Åsa")
    work(attendance.sitting)
    attendance.leave()
    entered = {rule: (record.arose, record.met) for rule, record in load_trainee("Åsa").rules.items()}
    assert entered == attendance.sitting.game.judge.record.duties(["Berga/signalman"])


def test_a_mistake_that_is_undone_still_asks_for_practice():
    attendance = attend("01-signalman")
    sitting = attendance.sitting
    work(sitting, lambda sitting: sitting.findings, leave_out="restore")
    rule = sitting.findings[0].rule
    sitting.undo()
    work(sitting)
    attendance.leave()
    trainee = load_trainee("Åsa")
    assert (trainee.lessons["01-signalman"].best, trainee.practice_round()[0]) == (100, rule)


def test_an_examination_counts_only_without_help():
    exam = next(name for name in reversed(library.lessons()) if library.load(name).exam)
    for level, passed in (("practice", set()), ("exam", {exam})):
        attendance = attend(exam, level)
        work(attendance.sitting)
        attendance.leave()
        assert load_trainee("Åsa").passed == passed


def test_a_practice_round_has_the_weakest_rules_and_then_the_longest_unpractised():
    trainee, rules = Trainee(), list(library.drills())[:9]
    for day, rule in enumerate(rules):
        trainee.enter_duties({rule: (1, 1)}, DAY + timedelta(day))
    for rule, runs in zip(rules[4:], ([0, 1, 1, 1], [0, 1, 1], [0, 1], [0], [0, 0]), strict=True):
        for met in runs:
            trainee.enter_duties({rule: (1, met)}, DAY + timedelta(20))
    assert trainee.practice_round() == [rules[8], rules[7], rules[6], rules[0], rules[1]]
    assert trainee.rules[rules[4]].weakness == 0


@pytest.mark.parametrize("name", ["../../x", "CON", "a/b", "a b", "a-b", "[b]漢字", "x" * 40])
def test_any_name_gets_a_file_of_its_own_in_the_folder(name, saves):
    for each in (name, "a.b"):
        store_trainee(Trainee(name=trainee_name(each)))
    assert path_of(name).parent == saves / "progress"
    assert sorted(trainees()) == sorted([name, "a.b"])


@pytest.mark.parametrize("name", ["", " \x1b ", "…", "x" * 41])
def test_what_is_no_name_is_refused(name):
    with pytest.raises(UserError, match="needs a letter"):
        trainee_name(name)


@pytest.mark.parametrize(
    ("content", "words"),
    [("{", "damaged"), ('{"format": 1, "rules": 3}', "damaged"), (f'{{"format": {progress.FORMAT + 1}}}', "newer")],
)
def test_a_record_that_cannot_be_read_is_left_as_it_is(content, words):
    store_trainee(Trainee(name="Åsa"))
    path_of("Åsa").write_text(content)
    attendance = attend("DR-41.3b")
    work(attendance.sitting)
    assert words in str(attendance.leave())
    assert path_of("Åsa").read_text() == content
    assert attendance.autosave.path.exists()


def test_a_lesson_that_computer_staff_began_is_no_pass():
    chronicle = play(library.load("01-signalman"), auto=True, until=8 * 3600 + 900, keep=True).chronicle
    chronicle.change_hands(chronicle.game.setup.seats, auto=False)
    attendance = Attendance(Sitting(chronicle, "guided"), "Åsa")
    work(attendance.sitting)
    attendance.leave()
    assert (attendance.sitting.game.goals_reached, load_trainee("Åsa").passed) == (True, set())


def test_a_note_outlives_going_back():
    sitting = attend("01-signalman").sitting
    work(sitting, lambda sitting: sitting.game.commands)
    sitting.note("why that one?")
    sitting.undo()
    assert [given.command.args for given in sitting.game.progress.given] == [("why that one?",)]
