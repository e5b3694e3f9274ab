"""When notes come, where skipping stops, and what going back says."""

import pytest

from trainer.text import worded


def give(sitting, line):
    sitting.give([sitting.game.parse(sitting.seat, text) for text in line.split(";")])


def notes(sitting):
    return [worded(line.text, "en") for line in sitting.log if line.channel == "tutor"]


def run_until(sitting, done):
    while not done():
        assert not sitting.game.over
        sitting.put_cards_away()
        sitting.tick(1 / sitting.rate)


@pytest.mark.parametrize("level", ["guided", "practice"])
@pytest.mark.parametrize("lesson", ["02-pointsman", "03-dispatcher"])
def test_the_first_step_comes_together_with_its_note(sit, lesson, level):
    sitting = sit(lesson, level=level)
    assert sitting.step
    assert [card.kind for card in sitting.cards] == ["tutor"]


def test_a_player_who_is_ahead_gets_no_note_that_has_been_overtaken(sit):
    sitting = sit("03-dispatcher")
    give(sitting, "klart 101; route 101; look track 2; look siding; mend siding; look staff; announce 101; release a2")
    run_until(sitting, lambda: "101 is near" in notes(sitting)[-1])
    told = " ".join(notes(sitting))
    assert "now belongs to 101" not in told
    assert told.index("A route is inspected") < told.index("Now the staff know") < told.index("where to stop")


def test_a_note_that_asks_for_something_is_not_contradicted(terminal):
    @terminal("03-dispatcher", until=lambda sitting: "guard is ready" in notes(sitting)[-1])
    async def _(screen):
        await screen.enter("speed 1")
        assert "The guard is ready" in screen.text
        assert "It is not yet time for your next step." in screen.text


def test_skipping_passes_over_telegrams_that_are_only_overheard(sit):
    sitting = sit("uddevalla", "Kanalbron/bridge-keeper")
    sitting.skip()
    while sitting.skipping:
        sitting.tick(1)
    assert sitting.step
    assert any(line.channel == "telegraph" for line in sitting.log)


def test_skipping_stops_for_what_is_said_to_the_player(sit, write):
    lesson = write("""
        title: A word
        seat: Berga/signalman
        network: short-line
        start: "09:30"
        events: [{at: "09:33", as: Berga/dispatcher, do: [say Kaffe]}]
    """)
    sitting = sit(lesson)
    sitting.skip()
    sitting.tick(60)
    assert "Kaffe" in sitting.log[-1].text["en"]


def test_a_guided_lesson_takes_about_one_enter_for_each_note(sit):
    sitting, enters = sit("02-pointsman", level="guided"), 0
    while not sitting.game.over:
        if sitting.step:
            sitting.give([sitting.step.command])
        elif sitting.reading or not (sitting.busy or sitting.skipping):
            sitting.go_on()
            enters += 1
        sitting.tick(1)
    assert enters <= len(notes(sitting)) + 3


def test_going_back_says_what_was_undone_and_why(terminal):
    @terminal("short-line", until="10:01")
    async def _(screen):
        await screen.enter("look staff")
        await screen.press("f9")
        assert "Back at 10:01. Undone: “look staff”." in screen.text
        await screen.enter("depart 101")
        await screen.press("f9")
        assert "to leave you time to avoid the mistake. Undone: “depart 101”." in screen.text
