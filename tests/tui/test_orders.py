"""The orders sheet and the forms."""

from string import Formatter
from typing import get_args

import pytest

from trainer.rules.orders import FORMS
from trainer.text import LANGUAGES
from trainer.tui.sheets.blanks import BLANK, PRINTED, wording
from trainer.tui.words import Words
from trainer.world.state import Order, Subject

# Express 11 stands at Berga, and Dala has asked for it to be ordered to stop.
DRILL = "DR-51.3"


def has_orders(sitting):
    return sitting.view.office.orders


def sentence(order, view, lang="en"):
    return "".join(span.text for span in wording(order.subject, order, view, Words(lang), "", ""))


def last_command(screen):
    command = screen.sitting.game.commands[-1][2]
    return " ".join([command.verb, *command.args]).strip()


def test_every_subject_is_printed_on_the_form_that_the_judge_wants_it_on():
    assert {subject: form for form, printed in PRINTED.items() for subject in printed} == FORMS
    assert set(FORMS) == set(get_args(Subject))
    assert ["".join(dict.fromkeys(printed.values())) for printed in PRINTED.values()] == ["abcdefg", "abc", "abcdefghi"]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_blank_can_be_filled(sit, lang):
    view = sit(DRILL, until=has_orders).view
    view.board.cautions["platform"] = "care"
    for subject in FORMS:
        assert any(blank for _, blank, _, _ in Formatter().parse(Words(lang).template(f"form.line.{subject}")))
        assert BLANK not in sentence(Order("11", subject, "Berga", "Dala", "12"), view, lang), subject


def test_an_order_for_partial_single_line_working_names_the_crossings(sit, write):
    lesson = write("""
        title: Wrong track
        seat: Alby/dispatcher
        chance: no
        network:
          places: [{name: Alby, km: 0, double: yes}, {name: Berga, km: 6}]
          trains:
            - {number: 1, calls: [{at: Alby, dep: "08:00"}, {at: Berga, arr: "08:08"}]}
            - {number: 2, calls: [{at: Berga, dep: "08:02"}, {at: Alby, arr: "08:10"}]}
        events: [{fault: wrong-track, thing: Berga}]
    """)
    sitting = sit(lesson, until=has_orders)
    assert sentence(sitting.draft("1", "wrong-track"), sitting.view) == (
        "Partial single-line working from Alby to Berga: run on the wrong main track. Trains to cross: 2 at Berga."
    )


def test_looking_at_a_form_changes_nothing(sit):
    sitting = sit(DRILL, until=has_orders)
    before = sitting.game.snapshot()
    drafts = {subject: sitting.draft("11", subject) for subject in FORMS}
    assert (drafts["stop"].about, drafts["void"]) == ("Dala", None)
    assert sitting.game.snapshot() == before


def test_an_order_is_written_handed_over_and_signed_for_by_key(terminal):
    @terminal(DRILL, until=has_orders)
    async def _(screen):
        await screen.press("f4")
        assert "Not written yet." in screen.text
        await screen.press("j")
        assert "ALLMÄN ORDER TILL TÅG" in screen.text
        assert "[X] c) The train is to make an extra stop at Dala." in screen.text
        await screen.press("enter")
        assert last_command(screen) == "write J 11 stop"
        await screen.wait(25)
        await screen.press("f4", "2")
        await screen.wait(20)
        await screen.press("f4")
        assert "Written on form J. Signed for by: ✓ driver □ guard" in screen.text
        await screen.press("3")
        await screen.wait(20)
        await screen.press("f4", "1")
        assert last_command(screen) == "confirm 11"
        await screen.wait(6)
        await screen.press("f4")
        assert "J Train 11: an extra stop ✓ driver ✓ guard" in screen.text
        assert screen.sitting.findings == []


def test_a_matter_can_be_clicked_onto_the_wrong_form_and_is_judged(terminal):
    @terminal(DRILL, until=has_orders, lang="sv")
    async def _(screen):
        await screen.press("f4")
        await screen.click("Tåg 11")
        await screen.click("Bil. K")
        assert "[X]" not in screen.text
        while "stanna extra" not in screen.text:
            await screen.click("▼ mer")
        await screen.click("stanna extra")
        assert "[X] Tåget ska stanna extra i Dala." in screen.text
        await screen.click("Skriv (Enter)")
        await screen.wait(25)
        await screen.press("f4")
        await screen.click("Överlämna")
        await screen.wait(20)
        assert [finding.rule for finding in screen.sitting.findings] == ["DR-51.1"]


def test_a_matter_with_nothing_to_tell_says_so_and_is_not_written(terminal):
    @terminal(DRILL, until=has_orders)
    async def _(screen):
        await screen.press("f4", "j", "down", "enter")
        assert "Obey hand signals. There is nothing of the kind to fill in" in screen.text
        await screen.press("escape")
        assert "Not written yet." in screen.text


def test_in_an_exam_the_forms_differ_only_in_their_headings(terminal):
    @terminal(DRILL, until=has_orders, level="exam", size=(120, 45))
    async def _(screen):
        await screen.press("f4", "j")
        bodies = []
        for _ in PRINTED:
            bodies.append([row for row in screen.rows if "[ ]" in row or "[X]" in row])
            await screen.press("right")
        assert len(bodies[0]) == len(FORMS)
        assert bodies[0] == bodies[1] == bodies[2]
        assert "a)" not in screen.text


def test_a_seat_that_writes_no_orders_gets_no_form(terminal):
    @terminal("short-line", "Berga/signalman")
    async def _(screen):
        await screen.press("f4", "j", "1", "down")
        assert "No order is waiting." in screen.text
        assert "Form J" not in screen.text
