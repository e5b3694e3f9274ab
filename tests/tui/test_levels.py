"""The three levels of help, going back, and the result."""

import pytest

from trainer.game import library
from trainer.game.base_sitting import Card
from trainer.game.report import Report
from trainer.text import LANGUAGES, worded
from trainer.tui.board.board import Board
from trainer.tui.words import Words

LINE = "short-line"
# 101 stands on track 1, and 102 has the line that it is to leave by.
BEFORE_THE_CROSSING = "10:01"


def asked(sitting):
    return sitting.step


def test_guided_shows_the_step_and_waits_for_it(terminal):
    @terminal(LINE, level="guided", until=asked)
    async def _(screen):
        assert "Next: The section is free and it is the turn of 101. Grant it." in screen.text
        assert "D.R. § 41" in screen.text
        await screen.press("enter")
        await screen.wait(30)
        assert "09:42:00 clock waits" in screen.text
        await screen.click("klart 101")
        await screen.wait(30)
        assert "klart 102" in screen.text


def test_a_note_comes_before_the_step_that_it_explains(sit):
    sitting = sit("02-pointsman", level="guided")
    sitting.tick(60)
    assert sitting.step.command.verb == "throw"
    assert [card.kind for card in sitting.cards] == ["tutor"]


def test_guided_asks_before_a_dangerous_act(terminal):
    @terminal(LINE, level="guided", until=BEFORE_THE_CROSSING)
    async def _(screen):
        await screen.enter("depart 101")
        assert "That would be dangerous" in screen.text
        await screen.press("enter")
        assert screen.sitting.game.commands[-1][2].verb != "depart"
        await screen.enter("depart 101")
        await screen.click("Do it all the same")
        assert screen.sitting.game.commands[-1][2].verb == "depart"


def test_practice_tells_of_a_mistake_and_goes_back_to_before_it(terminal):
    @terminal(LINE, until=BEFORE_THE_CROSSING)
    async def _(screen):
        assert "Nothing to do just now." in screen.text
        await screen.enter("depart 101")
        assert "DANGER:" in screen.text
        assert "D.R. §" in screen.text
        await screen.click("Back to just before that")
        assert "Back at 10:01" in screen.text
        assert "DANGER" not in screen.text
        assert "signal 49" not in screen.text
        assert not screen.sitting.findings


def test_practice_gives_a_hint_only_on_request(terminal):
    @terminal(LINE, until=asked)
    async def _(screen):
        assert "Something needs doing." in screen.text
        assert "Grant it." not in screen.text
        await screen.press("f2", "end", "enter")
        await screen.click("Show the next step")
        assert "Hint: The section is free" in screen.text


def test_an_exam_is_silent_until_the_result(terminal):
    @terminal(LINE, level="exam", until=BEFORE_THE_CROSSING)
    async def _(screen):
        assert "✓" not in screen.rows[0]
        await screen.enter("hint")
        assert "An exam gives no hints." in screen.text
        await screen.enter("depart 101")
        assert "DANGER" not in screen.text
        await screen.enter("undo")
        assert "no going back" in screen.text
        await screen.wait(600)
        assert "ACCIDENT: Train 10" in screen.text
        await screen.press("enter")
        for shown in ("NOT PASSED", "There was an accident.", "Danger:", "Why:", "Delay caused"):
            assert shown in screen.text
        assert "Back to" not in screen.text


def test_the_result_leads_back_to_before_a_finding(terminal):
    @terminal(LINE, until=BEFORE_THE_CROSSING, size=(100, 36))
    async def _(screen):
        await screen.enter("depart 101")
        while not screen.sitting.game.over:
            screen.sitting.put_cards_away()
            screen.sitting.tick(1)
        await screen.press("enter")
        await screen.click("Back to just before this")
        assert "10:01:00" in screen.rows[0]


def test_going_back_from_an_omission_leaves_time_to_put_it_right(sit, follow):
    sitting = sit(LINE, "Berga/signalman", until=lambda s: s.step and s.step.command.verb == "restore")
    while not sitting.findings:
        sitting.tick(1)
    sitting.undo()
    follow(sitting, lambda s: s.game.over)
    assert not sitting.findings
    assert Report(sitting.game).passed


def test_a_chore_that_is_handed_over_is_no_longer_asked_for(terminal):
    @terminal(LINE, level="guided", until="10:04")
    async def _(screen):
        await screen.enter("chores")
        await screen.click("Hand over: signing the register")
        await screen.follow("10:12")
        assert not screen.sitting.view.office.unsigned
        assert all(command.verb != "sign" for _, _, command, *_ in screen.sitting.game.commands)


def test_skipping_stops_where_the_player_is_needed_and_speed_drops_there(sit):
    skipping, hurrying = sit(LINE), sit(LINE)
    skipping.skip()
    hurrying.set_speed(60)
    for sitting in (skipping, hurrying):
        sitting.tick(60)
        assert (sitting.step.command.verb, sitting.rate) == ("klart", 1)
    assert skipping.game.now == hurrying.game.now


def test_the_pace_does_not_change_the_outcome(sit):
    digests = set()
    for speed, frame in ((1, 0.37), (60, 0.1), (8, 5)):
        sitting = sit("01-signalman", level="guided")
        while not sitting.game.over:
            if sitting.step:
                sitting.give([sitting.step.command])
            else:
                sitting.set_speed(speed)
                sitting.tick(frame)
        digests.add(Report(sitting.game).as_dict()["digest"])
    assert len(digests) == 1


@pytest.mark.parametrize("lesson", [name for name in library.lessons() if library.load(name).exam])
def test_following_the_guide_would_pass_an_examination(sit, lesson):
    """The other lessons are held to full marks in test_lessons.py."""
    assert Report(sit(lesson, level="guided", until=lambda sitting: sitting.game.over).game).passed


@pytest.mark.parametrize("lesson", library.lessons())
def test_every_note_can_be_read_in_full_on_a_small_screen(sit, lesson):
    sitting = sit(lesson, level="guided", until=asked)
    for lang in LANGUAGES:
        board = Board(sitting, Words(lang))
        for cue in sitting.scenario.cues:
            sitting.cards = [Card("tutor", cue.say)]
            assert " ".join(worded(cue.say, lang).split()) in " ".join(str(board.draw(80, 22)).split())
