"""The core duties and the full rulebook: choosing between them, and the help that each gives."""

import pytest

from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.scenario import has_core_duties
from trainer.game.sitting import Sitting
from trainer.rules import RULES
from trainer.text import LANGUAGES
from trainer.tui.app import Fresh, Trainer
from trainer.tui.sheets.help import TABS, Help
from trainer.tui.sheets.orders import Orders
from trainer.tui.sheets.register import Register
from trainer.tui.words import Words

LINES = ("main-line", "branch-line")
COLLEAGUES_VERBS = {"block", "unblock", "bar", "unbar", "light"}


def on_the_main_line(duties, level="guided"):
    return Sitting.begin(library.load("main-line"), Setup(("Lindesta/dispatcher",), 1, duties=duties), level)


def work(sitting, until, leave_out=()):
    """Do each step and skip the time between. Gives the verbs that were hinted."""
    hinted = []
    while not until(sitting):
        assert not sitting.game.over
        if sitting.step and sitting.step.command.verb not in leave_out:
            hinted.append(sitting.step.command.verb)
            sitting.give([sitting.step.command])
        else:
            sitting.skip()
            sitting.tick(1)
    return hinted


def for_hours(sitting, hours):
    end = sitting.game.now + hours * 3600
    return lambda sitting: sitting.game.now >= end


def test_a_colleagues_work_is_neither_hinted_nor_counted_in_the_core():
    sitting = on_the_main_line("core")
    assert not COLLEAGUES_VERBS & set(work(sitting, for_hours(sitting, 2)))
    assert {"block", "unblock"} <= {event.kind for event in sitting.game.world.events if event.seat == sitting.seat}
    assert "colleague" in {line.who["en"].partition(" ")[0] for line in sitting.log}
    assert sitting.findings == []
    assert {RULES[rule].part for rule in sitting.game.judge.record.tally[sitting.seat]} == {"core"}


def test_the_same_work_is_hinted_under_the_full_rulebook():
    sitting = on_the_main_line("full")
    assert {"block", "unblock"} <= set(work(sitting, for_hours(sitting, 2)))
    assert "colleague" not in {line.who["en"].partition(" ")[0] for line in sitting.log}
    assert sitting.findings == []


@pytest.mark.parametrize(("duties", "forgotten"), [("core", "stop"), ("full", "block")])
def test_going_back_keeps_the_duties_and_leaves_time_to_do_better(duties, forgotten):
    sitting = on_the_main_line(duties, "practice")
    work(sitting, lambda sitting: sitting.findings, leave_out=[forgotten])
    missed = sitting.findings[0]
    sitting.undo()
    assert (sitting.duties, sitting.findings) == (duties, [])
    work(sitting, lambda sitting: sitting.game.now > missed.time + 60)
    assert sitting.findings == []


@pytest.mark.parametrize("duties", ["core", "full"])
def test_a_fast_clock_slows_for_every_step(duties):
    sitting = on_the_main_line(duties, "practice")
    done = for_hours(sitting, 1)
    while not done(sitting):
        if sitting.step:
            assert sitting.speed == 1
            sitting.give([sitting.step.command])
            sitting.speed = 1
        else:
            sitting.set_speed(60)
            sitting.tick(1)


@pytest.mark.parametrize("name", LINES)
def test_the_briefing_knows_which_seats_have_core_duties(name):
    scenario = library.load(name)
    for seat in scenario.network.seats:
        game = Game(scenario, Setup((seat,), duties="core"))
        assert has_core_duties(scenario.network, seat) != game.world.state.full, seat


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", LINES)
def test_every_seat_has_its_help_and_its_sheets(name, lang):
    scenario, words = library.load(name), Words(lang)
    for seat in scenario.network.seats:
        sitting = Sitting.begin(scenario, Setup((seat,)), "practice")
        sheets = [
            *(Help(sitting, words, tab) for tab in TABS[:-1]),
            Register(sitting.view, words),
            Orders(sitting, words),
        ]
        assert all(sheet.write(74) for sheet in sheets), seat


def test_free_play_offers_the_core_first_and_then_what_was_last_chosen(terminal):
    @terminal()
    async def _(screen):
        await screen.click("Free play")
        await screen.click("Alby–Dala")
        assert "Duties ● Core (colleagues see to the rest) ○ Full rulebook" in screen.text
        await screen.press("f3", "enter")
        assert screen.sitting.duties == "full"
        await screen.press("ctrl+q")
        await screen.click("To the menu")
        await screen.click("Free play")
        await screen.click("Alby–Dala")
        assert "● Full rulebook" in screen.text
        await screen.click("Core (")
        await screen.press("enter")
        assert screen.sitting.duties == "core"


def test_a_seat_with_no_core_duties_says_so(terminal):
    @terminal()
    async def _(screen):
        screen.app.brief(Fresh(library.load("main-line"), "Kvarnvägen/crossing-keeper", duties="core"))
        await screen.press("f3")
        for shown in ("Kvarnvägen (level crossing)", "● Full rulebook", "This seat has no core duties"):
            assert shown in screen.text


@pytest.mark.parametrize(
    ("target", "given", "applies"), [("short-line", None, "full"), ("01-signalman", "core", "core")]
)
def test_the_command_lines_settings_reach_the_game(terminal, target, given, applies):
    scenario = library.load(target)

    @terminal(app=Trainer("en", Fresh(scenario, faults=2, duties=given)))
    async def _(screen):
        await screen.press("enter")
        assert (screen.sitting.duties, screen.sitting.game.setup.faults) == (applies, 2)
