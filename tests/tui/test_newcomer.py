"""What someone needs who has only the screen to go by, and only a mouse or only a keyboard."""

import pytest
from rich.color import Color

from trainer.game.actions import SHORT_MENU, Menus
from trainer.text.lookalikes import lookalike
from trainer.tui import palette as p
from trainer.tui.board.board import Board
from trainer.tui.board.desk import draw_instrument
from trainer.tui.board.log import entry, last_entries
from trainer.tui.few_colours import GREEN, RED, contrast, of_256, of_sixteen
from trainer.tui.sheets.form import SUBJECTS
from trainer.tui.words import Words

WORDS = Words("en")


def asked(sitting):
    return sitting.step


def drawn(board, width=80, height=22):
    return " ".join(str(board.draw(width, height)).split())


def rgb(colour):
    return Color.parse(colour).get_truecolor()


@pytest.mark.parametrize("lang", ["en", "sv"])
def test_a_long_refusal_is_read_whole_under_a_note(sit, lang):
    sitting = sit("05-signals", level="guided", until=asked)
    sitting.give([sitting.parse(text, "en") for text in ("clear A", "clear B", "clear C", "clear D")])
    sitting.tick(1)
    refusal = next(line for line in sitting.log if line.channel == "refusal")
    assert sitting.cards
    assert refusal.text[lang] in drawn(Board(sitting, Words(lang)))


def test_an_entry_that_is_cut_keeps_its_beginning(sit):
    line = sit("05-signals", until=asked).log[-1]
    (row,) = last_entries([line], WORDS, 40, 1, [])
    assert row[:4] == entry(line, WORDS, 40)[0][:4]
    assert row[-1].text.endswith("…")


def test_one_row_has_every_ordered_route_and_every_lever(sit):
    view = sit("05-signals", until=asked).view
    assert str(draw_instrument("routes+", view, WORDS, 62, 1)).count("to be set") == 2
    assert all(f"{lever}↑" in str(draw_instrument("frame", view, WORDS, 66, 1)) for lever in ("a1", "a2", "d2"))


def test_a_click_on_the_mark_turns_a_panel_and_comes_round_again(sit):
    board = Board(sit("uddevalla"), WORDS)
    board.redraw = lambda: None
    pages = [drawn(board)]
    name = next(cell[3].name for row in board.draw(80, 22).cells for cell in row if cell[0] == "▼")
    while len(pages) == 1 or pages[-1] != pages[0]:
        board.turn_page(name)
        pages.append(drawn(board))
    assert "▲" in pages[-2]
    assert len(pages) > 2


def test_the_step_is_had_by_tab_by_the_menu_and_by_a_click_in_the_note(terminal):
    @terminal("01-signalman", level="guided", until=asked)
    async def _(screen):
        line = screen.app.screen.line
        assert "Tab fills in “lock a2”" in screen.text
        await screen.press("tab")
        assert line.value == "lock a2"
        await screen.click("Clear (Esc)")
        await screen.press("f2")
        assert "★ The next step lock a2" in screen.text
        await screen.click("Book")
        assert "Timetable, Berga" in screen.text
        await screen.press("escape")
        await screen.click("lock d2", after="Tutor")
        assert screen.sitting.game.commands[-1].command.args == ("route d2",)
        await screen.enter("lokk")
        await screen.press("enter")
        assert line.value == ""


def test_a_lever_says_what_each_act_does(sit):
    offers = Menus(sit("01-signalman").view, "en").for_routes(["route a2"])
    assert len({offer.gloss for offer in offers}) == len(offers) > 1
    assert all(offer.gloss and offer.about for offer in offers)


def test_a_trains_menu_keeps_wrong_acts_and_folds_those_with_no_occasion(sit):
    *usual, more = Menus(sit("03-dispatcher").view, "en").for_train("101")
    assert len(usual) <= SHORT_MENU
    assert {"klart 101", "nej 101", "announce 101"} <= {offer.typed for offer in usual}
    assert {"depart 101", "ut 101"} <= {offer.typed for offer in more.more()}


def test_a_form_knows_beforehand_what_can_be_filled_in(sit):
    sitting = sit("short-line", until="10:01")
    assert sitting.fillable("101", SUBJECTS) == {each for each in SUBJECTS if sitting.draft("101", each)}


def test_few_colours_keep_words_legible_and_levers_in_their_paint():
    for ink in (p.TEXT, p.DIM, p.BRASS, p.RED, p.BLUE):
        for paper in (p.DESK, p.ADVICE, p.BAR, p.CHOSEN, p.PLATFORM, p.WARNING, p.ROAD):
            assert contrast(*of_sixteen(rgb(ink), rgb(paper))) >= 3
    assert [of_sixteen(rgb(p.BRIGHT), rgb(p.LEVERS[kind]))[1] for kind in ("signal", "route")] == [RED, GREEN]
    assert of_256(rgb(p.ADVICE)) != of_256(rgb(p.DESK))
    assert [of_256(rgb(p.LEVERS[kind])) for kind in ("signal", "route")] == [124, 28]


def test_a_finding_is_titled_as_a_broken_rule():
    assert WORDS.broken("DR-39.3a") == "broke the rule “One train in a section”"


def test_plain_characters_tell_a_tick_from_an_arrow():
    assert lookalike("✓") != lookalike("▼")
    assert not lookalike("§").isalpha()
