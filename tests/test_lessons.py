import re
from contextlib import suppress
from itertools import pairwise
from unittest.mock import patch

import pytest

import trainer
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.narration import narrate
from trainer.game.recording import recording
from trainer.game.report import Report
from trainer.game.runner import play
from trainer.game.sitting import Sitting
from trainer.text import LANGUAGES
from trainer.world.commands.parsing import spell

LESSONS = {name: library.load(name) for name in library.lessons()}
FIRST_LESSONS = ("01-signalman", "02-pointsman", "03-dispatcher")
LONGEST_NOTE = 220  # characters that fit on a screen of 80 by 24
LONGEST_BRIEFING = 6 * 70
TIME_TO_READ = 10  # s

each_lesson = pytest.mark.parametrize("lesson", sorted(library.lessons()))
each_first_lesson = pytest.mark.parametrize("lesson", FIRST_LESSONS)


def lessons_with(test):
    return pytest.mark.parametrize("lesson", [name for name, lesson in LESSONS.items() if test(lesson)])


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


def is_flawless(game):
    findings = [finding for finding in game.judge.record.findings if finding.seat in game.judged_seats]
    return Report(game).passed and not findings and not game.world.state.refused


def runs_flawlessly(lesson, script, **options):
    """A finding or a refusal is never taken back, so the run is broken off at the first."""

    class Noticed(Exception):
        pass

    def advance(game, time):
        usual(game, time)
        if game.world.state.refused or any(each.seat in game.judged_seats for each in game.judge.record.findings):
            raise Noticed

    usual = Game.advance
    with suppress(Noticed), patch.object(Game, "advance", advance):
        return is_flawless(play(LESSONS[lesson], script=script, **options))
    return False


def test_the_course_has_every_main_role_crews_and_examinations():
    lessons = list(LESSONS.values())
    roles = {"dispatcher", "signalman", "pointsman", "post-keeper"}
    assert len(lessons) >= 24
    assert lessons[0].chapter
    assert roles == {lesson.seat.rpartition("/")[2] for lesson in lessons if lesson.exam}
    assert roles | {"bridge-keeper"} <= {lesson.seat.rpartition("/")[2] for lesson in lessons if not lesson.exam}
    assert sum(bool(lesson.crew) for lesson in lessons) >= 2


@lessons_with(lambda lesson: "keeps" in lesson.examples)
def test_its_example_passes_with_full_marks(lesson):
    assert_flawless(trainer.run(lesson, example="keeps"))


@lessons_with(lambda lesson: "breaks" in lesson.examples)
def test_the_accident_can_be_repeated_and_is_laid_at_the_players_door(lesson):
    report = trainer.run(lesson, example="breaks").as_dict()
    assert report["accidents"]
    assert ("danger", LESSONS[lesson].seat) in [(finding["level"], finding["seat"]) for finding in report["findings"]]


@each_lesson
@pytest.mark.parametrize("seed", range(4))
def test_a_recording_of_computer_staff_passes_and_an_empty_script_fails(lesson, seed):
    game = play(LESSONS[lesson], auto=True, seed=seed)
    assert_flawless(Report(game))
    assert_flawless(Report(play(LESSONS[lesson], script=recording(game), seed=seed)))
    assert not Report(play(LESSONS[lesson], script="", seed=seed)).passed


@each_lesson
def test_a_command_that_is_left_out_is_noticed_nine_times_in_ten(lesson):
    rows = recording(play(LESSONS[lesson], auto=True)).splitlines()
    commands = [n for n, row in enumerate(rows) if row.split()[0] not in ("#", "as", "at", "duties")]
    unnoticed = [rows[n] for n in commands if runs_flawlessly(lesson, "\n".join(rows[:n] + rows[n + 1 :]))]
    assert len(unnoticed) * 10 <= len(commands) > 0, unnoticed


@lessons_with(lambda lesson: not lesson.exam)
@pytest.mark.parametrize("seed", range(2))
def test_following_guided_help_alone_passes(lesson, seed):
    scenario = LESSONS[lesson]
    for seats in {scenario.seats, *((seat,) for seat in scenario.seats)}:
        sitting = Sitting.begin(scenario, Setup(seats, seed), "guided")
        while not sitting.game.over:
            if sitting.step:
                sitting.give([sitting.step.command])
            elif sitting.held or not (sitting.busy or sitting.skipping):
                sitting.go_on()
            sitting.tick(1)
        assert_flawless(Report(sitting.game))


@each_lesson
def test_a_beginner_who_takes_twenty_seconds_over_each_hint_passes(lesson):
    assert follow_hints(lesson, pause=20).passed


@lessons_with(lambda lesson: lesson.exam)
def test_an_examination_cannot_be_learnt_by_heart(lesson):
    learnt = recording(play(LESSONS[lesson], auto=True))
    assert sum(runs_flawlessly(lesson, learnt, seed=seed) for seed in range(1, 13)) <= 3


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


@each_lesson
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


def test_the_first_train_moves_within_half_a_minute():
    game = play(LESSONS["01-signalman"], example="keeps")
    began = game.progress.began
    assert next(event.time for event in game.world.events if event.kind == "departed") <= began + 30


@lessons_with(lambda lesson: not lesson.exam)
def test_the_tutor_spells_a_command_as_the_hint_does(lesson):
    scenario = LESSONS[lesson]
    game = play(scenario, auto=True)
    for cue in (cue for cue in scenario.cues if cue.say):
        for lang, note in cue.say.items():
            hints = {spell(given.command, lang) for given in game.commands}
            for quoted in re.findall('["”]([^"”]+)["”]', note):
                # A set phrase, such as "101 ut", is quoted as it is written.
                with suppress(trainer.UserError):
                    if quoted[0].islower():
                        assert quoted == spell(game.parse(cue.reader or scenario.seat, quoted), lang)
                        assert quoted in hints or not any(hint.startswith(f"{quoted} ") for hint in hints)


def test_signing_can_be_handed_over_as_the_tutor_says():
    rows = recording(play(LESSONS["04-inspection"], auto=True)).splitlines()
    assert rows.count("sign") == 2
    script = "\n".join([*rows[: rows.index("sign")], "chores signing", *rows[rows.index("sign") :]])
    assert_flawless(trainer.run("04-inspection", script=re.sub("(?m)^sign$", "", script)))


def test_a_train_passes_a_level_crossing_and_does_not_leave_it():
    game = play(LESSONS["12-level-crossing"], auto=True)
    heard = (narrate(game, game.scenario.seat, event, "sv") for event in game.world.events if event.train == "31")
    assert {"31 passerar.", "31 har fortsatt sin färd."} <= {each.text for each in heard if each}


def test_the_wagon_that_the_dispatcher_does_not_look_for_is_struck():
    script = "klart 101\nroute 101\nlook track 2\nlook staff\nannounce 101\nuntil whistle 101\nrelease a2\n"
    assert trainer.run("03-dispatcher", script=script).as_dict()["accidents"]


def test_announcing_without_a_look_does_not_reach_the_goal_of_inspecting():
    goals = trainer.run("03-dispatcher", script="klart 101\nroute 101\nannounce 101\n").as_dict()["goals"]
    assert [goal["reached"] for goal in goals if "Inspect" in goal["text"]] == [False]


def test_the_seed_draws_one_of_several_ways(tmp_path):
    events = "events: [{one-of: [{fault: wagon}, [{fault: fog}, {fault: signal, thing: A}], []]}]"
    (tmp_path / "lots.yaml").write_text(f"network: short-line\nseat: Berga\nend: 09:40\n{events}")
    runs = [trainer.run(tmp_path / "lots.yaml", seed=seed).as_dict()["faults"] for seed in range(20)]
    assert {tuple(fault["kind"] for fault in faults) for faults in runs} == {("wagon",), ("fog", "signal"), ()}


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("events: [{at: 10:00, one-of: [{say: a}]}]", '"at" cannot stand beside "one-of"'),
        ("events: [{one-of: [[{fault: wagn}]]}]", 'Did you mean "wagon"'),
        ("events: [{say: a, to: Berga/cook}]", "cook"),
        ("crew: [Alby, Brega]", 'Did you mean "Berga"'),
    ],
)
def test_a_slip_in_a_crew_or_a_lot_is_named(tmp_path, line, complaint):
    (tmp_path / "slip.yaml").write_text(f"network: short-line\nseat: Berga\n{line}")
    with pytest.raises(trainer.UserError, match=f"slip.yaml:3: .*{complaint}"):
        trainer.run(tmp_path / "slip.yaml")
