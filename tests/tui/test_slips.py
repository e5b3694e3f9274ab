"""What the player is told when something goes amiss, and what spares them from routine."""

import pytest

from trainer.course.syllabus import following
from trainer.game import library
from trainer.game.actions import Menus
from trainer.game.game import Setup
from trainer.game.narration import reason_for
from trainer.game.sitting import Sitting
from trainer.line.names import UserError
from trainer.staff import chores_for
from trainer.staff.mind import do
from trainer.text import LANGUAGES, has
from trainer.tui import play
from trainer.tui.sheets.blanks import PRINTED, letters
from trainer.tui.words import Words
from trainer.world.commands.speech import REMINDERS


def give(sitting, line):
    sitting.give([sitting.game.parse(sitting.seat, part) for part in line.split(";")])


def test_a_finding_outlasts_a_hasty_key_and_then_stays_in_the_log(terminal, monkeypatch):
    @terminal("DR-47.17a")
    async def _(screen):
        monkeypatch.setattr(play, "GRACE", 3600)
        await screen.enter("look line; clear A")
        await screen.wait(60)
        await screen.press("f7", "f7", "escape", "enter")
        await screen.enter("halt")
        assert "BREACH: Signal A was cleared" in screen.text
        monkeypatch.setattr(play, "GRACE", 0)
        await screen.press("f7")
        assert "BREACH" not in screen.text
        assert "should have been signalled by hand" in screen.text


def test_a_refusal_drops_the_rest_of_its_line_only(sit):
    sitting = sit("DR-46.6")
    give(sitting, "unlock 1; throw 1 reverse; unlock 2")
    give(sitting, "take key")
    while sitting.busy:
        sitting.tick(1)
    game = sitting.game
    assert len(game.world.state.refused) == 1
    assert sitting.view.board.key == sitting.seat
    refusal = next(line.text["en"] for line in sitting.log if line.channel == "refusal")
    assert "dropped: “throw 1 reverse; unlock 2”" in refusal
    assert sitting.chronicle.rewound(game.now).game.world.events == game.world.events


def test_a_refusal_at_the_end_of_a_line_leaves_the_next_line_alone(sit):
    sitting = sit("DR-46.6")
    give(sitting, "unlock 1")
    give(sitting, "take key; unlock 1")
    while sitting.busy:
        sitting.tick(1)
    assert len(sitting.game.commands) == 3


def test_what_was_staged_before_the_start_is_the_players_own(sit):
    assert [line.who["en"] for line in sit("DR-40.5").log if "back at stop" in line.text["en"]] == ["you"]


def test_lamps_lit_before_the_start_are_a_colleagues_work_under_the_core_duties():
    sitting = Sitting.begin(library.load("DR-48.4h"), Setup(("Berga/dispatcher",), duties="core"), "practice")
    assert {line.who["en"] for line in sitting.log if "Lighting" in line.text["en"]} == {"colleague"}


@pytest.mark.parametrize("matter", REMINDERS)
def test_a_reminder_is_hinted_with_its_matter(matter):
    assert has(f"hint.remind-{matter}")
    assert "someone else" not in reason_for(do("remind", "101", matter), "en")


def test_a_form_says_that_it_was_not_written(terminal):
    @terminal("DR-53.7b")
    async def _(screen):
        await screen.press("f4", "l")
        await screen.click("b) The line staff")
        await screen.press("enter")
        assert "Not written." in screen.text
        await screen.press("up")
        assert "Not written." not in screen.text


@pytest.mark.parametrize("form", PRINTED)
def test_no_two_alternatives_are_lettered_alike(form):
    assert len(set(letters(form).values())) == len(PRINTED[form])


@pytest.mark.parametrize(
    ("drill", "said", "unsaid"),
    [("DR-40.1a", "line block", "By telegraph"), ("DR-41.3b", "own hands", "release"), ("DR-55.1", "release", "block")],
)
def test_the_job_fits_the_place(sit, drill, said, unsaid):
    sitting = sit(drill)
    job = Words("en").job(sitting.view.place, sitting.seat)
    assert said in job
    assert unsaid not in job


def test_a_thing_may_be_named_as_it_is_said_and_one_that_is_lacking_is_called_so(sit):
    game, seat = sit("short-line").game, "Berga/dispatcher"
    assert game.parse(seat, "ta nyckeln") == game.parse(seat, "take the key") == game.parse(seat, "take key")
    with pytest.raises(UserError) as error:
        game.parse(seat, "look shunting-signal")
    assert 'there is no "shunting-signal" at Berga' in error.value.say("en")


@pytest.mark.parametrize(
    ("kind", "said"),
    [("cart", "needs a level crossing. No place"), ("through-stuck", "through-signals"), ("bridge-lock", "bridge")],
)
def test_a_fault_that_cannot_be_set_names_what_is_lacking(write, kind, said):
    with pytest.raises(UserError) as error:
        library.load(write(f"network: short-line\nseat: Berga\nevents:\n  - {{fault: {kind}}}\n"))
    assert said in error.value.say("en")


@pytest.mark.parametrize(("drill", "train", "first"), [("DR-55.1", "201", "brakes"), ("DR-53.25a", "101", "held")])
def test_a_trains_menu_begins_with_what_has_an_occasion(sit, drill, train, first):
    assert Menus(sit(drill).view, "en").for_train(train)[0].typed == f"{first} {train}"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_small_screen_shows_every_key(terminal, lang):
    @terminal("short-line", lang=lang)
    async def _(screen):
        assert all(f"F{n} " in screen.rows[-1] for n in range(1, 10))
        assert screen.rows[-1].rstrip().endswith(Words(lang)("control.quit.key"))


def test_chores_are_offered_where_the_place_has_them(sit):
    assert chores_for(sit("short-line").view) == ["tail", "reports", "signing"]
    assert "block" in chores_for(sit("DR-40.1a").view)
    assert "public" in chores_for(sit("DR-49.1").view)


@pytest.mark.parametrize(
    ("drill", "chore", "verb"),
    [("DR-40.1a", "block", "block"), ("DR-49.1", "public", "bar"), ("DR-53.21b", "tail", "watch")],
)
def test_a_colleague_does_the_further_chores(sit, follow, drill, chore, verb):
    sitting = sit(drill)
    sitting.hand_over([chore])
    follow(sitting, lambda sitting: sitting.game.over)
    assert any(event.kind == verb and event.staged for event in sitting.game.world.events)
    assert verb not in [command.verb for _, _, command, *_ in sitting.game.commands]
    assert not sitting.findings


def test_a_drill_leads_on_to_the_next(terminal):
    @terminal("DR-41.3b")
    async def _(screen):
        later = following(screen.sitting.game.scenario)
        await screen.follow(lambda sitting: sitting.game.over)
        await screen.press("enter")
        await screen.click("Next drill")
        assert screen.app.screen.scenario.id == later[0].stem
