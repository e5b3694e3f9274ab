"""What the judge makes of the situations in the shipped lessons."""

import trainer
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.runner import play


def test_the_limit_for_reporting_a_held_train_lapses_when_it_comes_in():
    lesson = library.load("22-obstruction")
    game, was_open = Game(lesson, Setup(lesson.seats, auto=True)), False
    while not any(event.kind == "stopped" for event in game.world.events if event.time >= game.progress.began):
        was_open |= game.judge.is_waiting(lesson.seats, "DR-53.25a")
        game.step()
    assert was_open and not game.judge.is_waiting(lesson.seats, "DR-53.25a")
    assert "DR-53.25a" not in game.judge.record.duties(lesson.seats)


def test_points_that_lead_into_the_siding_are_named_before_their_derailer():
    (finding,) = trainer.run("28-holmsveden", example="breaks").as_dict()["findings"]
    assert (finding["rule"], finding["level"]) == ("DR-48.4a", "danger")
    assert "points 3 lying for the siding" in finding["text"]


def test_a_crew_that_has_not_heard_of_a_moved_crossing_does_not_ask_about_it():
    events = play(library.load("26-lagerlunda"), example="breaks").world.events
    assert "44" not in [event.value for event in events if event.kind == "whistle"]
