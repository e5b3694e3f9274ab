"""The debrief on the screen."""

from functools import cache

import pytest
from textual.app import App

from trainer.course.debrief import Debrief
from trainer.game import library
from trainer.game.runner import play
from trainer.game.saves.contents import Label, Save, write_save
from trainer.tui.debrief import DebriefScreen, Wish
from trainer.tui.words import Words
from trainer.world.core import World
from trainer.world.state import Command

CREW = "as Berga/signalman\nwait 1s\nas Ekeby/post-keeper\nwait 1s"
PAGES = "12345"


@cache
def run(target, **how):
    return play(library.load(target), keep=True, **how).chronicle


def wagon():
    """101 is let in with no look at the siding, and strikes a wagon."""
    return run("DR-48.4d", example="breaks")


def morning():
    return run("uddevalla", auto=True, seat="Öxnered/signalman", until=9 * 3600)


class Host(App):
    def __init__(self, debrief):
        super().__init__()
        self.debrief, self.wishes = debrief, []

    def on_mount(self):
        self.push_screen(DebriefScreen(Words(self.debrief.lang), self.debrief), self.wishes.append)


@pytest.fixture
def debrief(terminal):
    def start(chronicle, lang="en", trainee="", size=(80, 24)):
        return terminal(app=Host(Debrief(chronicle, lang, trainee)), size=size)

    return start


def test_the_scores_give_the_trainee_the_verdict_and_the_areas(debrief):
    @debrief(wagon(), trainee="[b]Karin[/x] {name}")
    async def _(t):
        for told in ("NOT PASSED", "There was an accident.", "[b]Karin[/x] {name}", "✗ Keep the rule", "100 ✓"):
            assert told in t.text
        await t.press("c", "r", "d")
        assert t.app.wishes == []
        await t.click("Esc Close")
        assert t.app.wishes == [None]


def test_the_scores_tell_of_the_help_and_of_what_computer_staff_played(terminal):
    chronicle = play(library.load("short-line"), auto=True, keep=True, until=10 * 3600).chronicle
    chronicle.change_hands(chronicle.game.setup.seats, auto=False)

    @terminal(app=Host(Debrief(chronicle, "en", "", "exam")))
    async def _(t):
        assert "Help Exam" in t.text and "Computer staff played until 10:00" in t.text


def test_an_unfinished_run_has_no_verdict_and_can_be_continued(debrief):
    @debrief(run("short-line", script=CREW, until=10 * 3600 + 900))
    async def _(t):
        assert "NOT FINISHED" in t.text and "PASSED" not in t.text
        assert "Score by seat" in t.text
        await t.press("c")
        assert t.app.wishes == [Wish("continue")]


def test_a_finding_has_its_rule_its_reason_and_a_pointer_to_the_thing(debrief):
    @debrief(wagon())
    async def _(t):
        await t.click("Vehicles stand clear", after="08:01:55")
        for told in ("no look at the wagons", "§ 48 pt 4 d", "Why A wagon just past the post"):
            assert told in t.text
        pointer = next(y for y, row in enumerate(t.rows) if "The siding" in row)
        assert t.rows[pointer - 1][t.rows[pointer].index("↑")] in "siding !"


@pytest.mark.parametrize(("button", "kind"), [("Try again", "retry"), ("Drill this rule", "drill")])
def test_a_finding_can_be_tried_again_or_drilled(debrief, button, kind):
    @debrief(wagon())
    async def _(t):
        await t.press("2")
        await t.click(button)
        assert t.app.wishes == [Wish(kind, t.app.debrief.findings[0])]


def test_an_accident_can_be_tried_again_but_has_no_drill(debrief):
    @debrief(wagon())
    async def _(t):
        await t.press("2", "right", "d")
        assert "sideswiped" in t.text and "Drill" not in t.text
        await t.press("r")
        assert t.app.wishes == [Wish("retry")]


def test_the_timeline_hides_what_was_not_seen_until_the_truth_is_asked_for(debrief):
    @debrief(wagon())
    async def _(t):
        await t.press("3")
        assert "unseen" not in t.text and "siding !" not in t.text
        await t.click("As it really was")
        assert "unseen: A wagon in the siding" in t.text
        await t.press("n")
        assert "siding !" in t.text and "free to roll (not known then)" in t.text
        await t.press("enter")
        assert "§ 48 pt 4 d" in t.text


def test_the_true_line_shows_trains_that_the_seat_knew_nothing_of(debrief):
    @debrief(run("uddevalla", auto=True, seat="Öxnered/signalman", until=6 * 3600 + 1800), size=(140, 45))
    async def _(t):
        await t.press("3", "end")
        assert "◄12" not in t.rows[4]
        await t.press("v")
        assert "◄12" in t.rows[4]


def test_each_seat_of_a_crew_has_its_own_timeline_and_register(debrief):
    @debrief(run("short-line", script=CREW, until=10 * 3600 + 900))
    async def _(t):
        await t.press("3")
        assert "Berga · signalman" in t.text
        await t.press("s")
        assert "Ekeby · post keeper" in t.text
        await t.press("5")
        assert "register at Berga" in t.text
        await t.press("s")
        assert "register at Ekeby" in t.text and "101" in t.text


def test_a_players_note_stays_text(debrief):
    game = play(library.load("short-line"), script="", until=9 * 3600 + 2400, keep=True)
    game.submit(game.setup.seats[0], Command("note", ("[@click=app.quit]x[/] [/b]",)))

    @debrief(game.chronicle)
    async def _(t):
        await t.press("3", "end")
        assert "your note: [@click=app.quit]x[/] [/b]" in t.text


def test_the_graph_scrolls_zooms_and_turns_to_the_branch(debrief):
    @debrief(morning())
    async def _(t):
        await t.press("4")
        assert "Uddevalla–Grästorp (1/2)" in t.text and "141" not in t.text and "31" in t.text and "08:30" not in t.text
        await t.press("end")
        assert "08:30" in t.text and "06:00" not in t.text
        await t.press("minus")
        assert "09:00" in t.text and "06:00" in t.text
        await t.press("l")
        assert "Bjurhem" in t.text and "Grästorp" not in " ".join(t.rows[1:])


def test_a_finding_on_the_graph_leads_to_its_explanation(debrief):
    @debrief(wagon())
    async def _(t):
        await t.press("4")
        await t.click("§", after="BERGA")
        assert "►§◄" in t.text
        await t.click("Explain")
        assert "no look at the wagons" in t.text


def test_each_page_to_print_gets_a_new_file(debrief, tmp_path, monkeypatch):
    monkeypatch.setenv("TAGVAG_SAVES", str(tmp_path / "saves"))

    @debrief(wagon())
    async def _(t):
        await t.press("p", "p")
        assert "debrief-DR-48.4d-2.html" in "".join(row.strip() for row in t.rows)

    assert ["<svg" in path.read_text(encoding="utf-8") for path in (tmp_path / "saves").iterdir()] == [True, True]


def test_a_page_that_cannot_be_written_is_told_of(debrief, tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("TAGVAG_SAVES", str(tmp_path / "file"))

    @debrief(wagon())
    async def _(t):
        await t.press("p")
        assert "be written" in t.text and "web browser" not in t.text


@pytest.mark.parametrize(("lang", "size"), [("sv", (80, 24)), ("en", (140, 45))])
def test_a_closed_save_is_debriefed_with_nothing_simulated(debrief, tmp_path, monkeypatch, lang, size):
    write_save(tmp_path / "run", play(library.load("HR-bridge.3"), example="breaks", keep=True).chronicle, Label())
    monkeypatch.delattr(World, "advance")

    @debrief(Save(tmp_path / "run").resume(), lang, size=size)
    async def _(t):
        for page in PAGES:
            await t.press(page, "n", "v")
            assert f"►{page}" in t.rows[1]
            assert "Sundsbron" in t.text.title()
