"""From the menu into a game and back, in both languages."""

from string import Formatter

import pytest

from trainer.game.completion import control_words
from trainer.text import LANGUAGES, catalogue
from trainer.world.commands.parsing import find_spec


def test_a_game_left_for_the_menu_can_be_continued_in_the_other_language(terminal):
    @terminal()
    async def _(screen):
        assert "Continue" not in screen.text
        await screen.click("Free play")
        await screen.click("Alby–Dala")
        await screen.click("Berga · dispatcher")
        await screen.click("Berga (station)", after="Ekeby (block post)")
        await screen.click("Signalman")
        await screen.click("Exam")
        await screen.click("Go on duty")
        assert "Berga · signalman" in screen.text
        assert "Exam" in screen.text
        await screen.enter("lock a2")
        await screen.press("f1", "ctrl+q")
        await screen.click("To the menu")
        await screen.click("Settings")
        await screen.click("På svenska")
        await screen.click("Fortsätt")
        for shown in ("Berga · signalvakt", "Vevapparat", "Prov", "F1 Hjälp", "du: "):
            assert shown in screen.text
        await screen.enter("paus")
        assert "PAUS" in screen.text


def test_quitting_in_mid_game_asks_first(terminal):
    @terminal("short-line")
    async def _(screen):
        await screen.enter("quit")
        assert "Go off duty?" in screen.text
        await screen.press("escape")
        assert "Berga · dispatcher" in screen.text
        await screen.press("ctrl+q")
        assert screen.app.return_code is None
        await screen.pilot.press("ctrl+q")
        assert screen.app.return_code == 0


def test_a_drill_is_found_by_its_area_and_from_the_rulebook(terminal):
    @terminal()
    async def _(screen):
        await screen.click("Drills")
        await screen.click("Train reporting")
        await screen.click("DR-39.3a")
        assert "Keep the rule: One train in a section." in screen.text
        assert "● Practice" in screen.text
        await screen.press("escape", "escape", "escape")
        await screen.click("Rulebook")
        await screen.press(*"39.3b", "enter")
        assert "Keep the rule: Ask before you send." in screen.text


def test_a_passed_lesson_leads_to_the_next(terminal):
    @terminal("01-signalman", level="guided", until=lambda sitting: sitting.game.over)
    async def _(screen):
        await screen.press("enter")
        assert "PASSED Score 100" in screen.text
        await screen.press("enter")
        assert "You are the pointsman" in screen.text
        assert "● Guided" in screen.text


def test_the_two_catalogues_have_the_same_entries_and_placeholders():
    def shape(lang):
        entries = catalogue(lang, "screen").items()
        return {key: ({field[1] for field in Formatter().parse(text)} - {None}, " | " in text) for key, text in entries}

    assert shape("sv") == shape("en")


def test_no_word_of_the_trainer_hides_a_command():
    assert not [word for lang in LANGUAGES for word in control_words(lang) if find_spec(word)]


def test_arrows_choose_the_level_and_enter_goes_on_duty_even_after_a_click(terminal):
    @terminal()
    async def _(screen):
        await screen.press("enter", "left")
        assert "● Exam" in screen.text
        assert "← → level of help · Enter go on duty" in screen.text
        await screen.press("right")
        assert "● Guided" in screen.text
        await screen.click("Practice")
        await screen.press("enter")
        assert screen.sitting.level == "practice"


def test_seat_seed_and_faults_are_explained_and_can_be_chosen_by_key(terminal):
    @terminal()
    async def _(screen):
        await screen.click("Free play")
        await screen.click("Alby–Dala")
        assert "The same seed gives the same day." in screen.text
        await screen.press("f2")
        assert "Sundsbron (bridge)" in screen.text
        await screen.press("down", "enter", "enter")
        assert "You are the post keeper at Ekeby (block post)." in screen.text
        await screen.press("tab", "7", "tab", "3", "right", "enter")
        sitting = screen.sitting
        assert (sitting.seat, sitting.game.setup.seed, sitting.level) == ("Ekeby/post-keeper", 7, "exam")
        assert len(sitting.game.world.state.planned_faults) == 3


@pytest.mark.parametrize("way", ["key", "menu", "word"])
def test_a_shift_can_be_ended_early_for_its_score(terminal, way):
    @terminal("short-line", until="10:04")
    async def _(screen):
        if way == "key":
            await screen.press("f1", "ctrl+q")
        elif way == "menu":
            await screen.press("f2", "end", "enter")
            await screen.click("End the shift")
        else:
            await screen.enter("finish")
        await screen.click("End the shift and see the result")
        assert "ENDED EARLY Score 100" in screen.text
        assert "You ended the shift early, at 10:04." in screen.text
