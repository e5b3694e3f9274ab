from itertools import pairwise

import pytest

import trainer
from trainer.game import library
from trainer.game.runner import play
from trainer.game.script import write_script
from trainer.text import LANGUAGES

FIRST_LESSONS = ("01-signalman", "02-pointsman", "03-dispatcher")
LONGEST_NOTE = 220  # characters that fit on a screen of 80 by 24
LONGEST_BRIEFING = 6 * 70
TIME_TO_READ = 10  # s

each_lesson = pytest.mark.parametrize("lesson", sorted(library.lessons()))
each_first_lesson = pytest.mark.parametrize("lesson", FIRST_LESSONS)


def assert_flawless(report):
    result = report.as_dict()
    assert (result["findings"], result["refused"], result["accidents"]) == ([], [], [])
    assert (result["passed"], result["score"]) == (True, 100)


def follow_hints(lesson, pause):
    shift = trainer.Shift(lesson)
    while not shift.over:
        if hint := shift.hint():
            shift.do(hint)
        shift.advance(pause)
    return shift.report()


@each_lesson
def test_its_example_passes_with_full_marks(lesson):
    assert_flawless(trainer.run(lesson, example="keeps"))


@each_lesson
@pytest.mark.parametrize("seed", range(5))
def test_computer_staff_pass_it_on_any_seed(lesson, seed):
    assert_flawless(trainer.run(lesson, auto=True, seed=seed))


@each_lesson
def test_doing_nothing_does_not_pass(lesson):
    assert not trainer.run(lesson, script="").passed


@each_lesson
def test_a_recording_of_computer_staff_passes_as_a_script(lesson):
    game = play(library.load(lesson), auto=True)
    assert_flawless(trainer.run(lesson, script=write_script(game.progress.given)))


@each_lesson
def test_following_the_hints_alone_passes(lesson):
    assert_flawless(follow_hints(lesson, pause=1))


@each_first_lesson
def test_a_beginner_who_takes_twenty_seconds_over_each_hint_passes(lesson):
    assert follow_hints(lesson, pause=20).passed


@each_lesson
def test_all_its_wording_is_in_both_languages(lesson):
    scenario = library.load(lesson)
    notes = [cue.say for cue in scenario.cues if cue.say]
    for wording in (scenario.title, scenario.briefing, *notes, *(goal.text for goal in scenario.goals)):
        assert set(wording) == set(LANGUAGES)


@each_first_lesson
def test_there_is_something_to_do_within_seconds(lesson):
    shift = trainer.Shift(lesson)
    shift.advance(5)
    assert shift.hint()


@each_first_lesson
def test_its_wording_fits_a_small_screen(lesson):
    scenario = library.load(lesson)
    assert [text for text in scenario.briefing.values() if len(text) > LONGEST_BRIEFING] == []
    assert [text for cue in scenario.cues if cue.say for text in cue.say.values() if len(text) > LONGEST_NOTE] == []


@each_first_lesson
@pytest.mark.parametrize("player", [{"auto": True}, {"example": "keeps"}], ids=["auto", "keeps"])
def test_every_note_comes_up_with_time_to_read_it(lesson, player):
    scenario = library.load(lesson)
    progress = play(scenario, **player).progress
    times = [time for time, _ in progress.notes]
    assert len(times) == sum(bool(cue.say) for cue in scenario.cues)
    assert times[0] >= progress.began
    assert min(later - earlier for earlier, later in pairwise(times)) >= TIME_TO_READ


def test_the_wagon_that_the_dispatcher_does_not_look_for_is_struck():
    script = "klart 101\nroute 101\nlook track 2\nlook staff\nannounce 101\nuntil whistle 101\nrelease a2\n"
    assert trainer.run("03-dispatcher", script=script).as_dict()["accidents"]


def test_announcing_without_a_look_does_not_reach_the_goal_of_inspecting():
    goals = trainer.run("03-dispatcher", script="klart 101\nroute 101\nannounce 101\n").as_dict()["goals"]
    assert [goal["reached"] for goal in goals if "Inspect" in goal["text"]] == [False]
