"""The course, the trainee's record and the saves, as they are met on screen."""

from trainer.course.progress import Trainee, load_trainee, now, path_of, store_trainee
from trainer.game import library
from trainer.game.runner import play
from trainer.game.saves.contents import Label, Save, write_save
from trainer.tui.app import Continued, Fresh, Trainer

CREW = """
network: short-line
seat: Berga/dispatcher
crew: [Berga/signalman]
start: got-kan 101
events: [{when: route 101, to: Berga/signalman, say: Over to you.}]
goals: [{when: in 101}]
"""
EXAM = "network: short-line\nseat: Ekeby\nexam: yes\nstart: got-ut 101\ngoals: [{when: in 101}]\n"


def is_over(sitting):
    return sitting.game.over


def test_the_menu_offers_the_next_lesson_in_a_later_session(terminal):
    @terminal("01-signalman", until=is_over)
    async def _(screen):
        await screen.press("enter")
        assert "PASSED" in screen.text

    @terminal()
    async def _(screen):
        assert "Next lesson Out at the points" in screen.text
        assert "Continue" not in screen.text
        await screen.click("Lessons")
        assert "The first day 1 Your first signal ✓" in screen.text
        await screen.press("enter")
        assert "You are the pointsman" in screen.text


def test_a_practice_round_leads_from_drill_to_drill(terminal):
    trainee = Trainee()
    trainee.enter_duties({"DR-39.3b": (1, 1), "DR-41.3b": (2, 1)}, now())
    store_trainee(trainee)

    @terminal()
    async def _(screen):
        await screen.click("Practice round")
        assert "Practice round, 1 of 2: Signal to stop, then report in" in screen.text
        await screen.press("enter")
        await screen.follow(is_over)
        await screen.press("enter", "enter")
        assert "Practice round, 2 of 2: Ask before you send" in screen.text

    assert load_trainee("").rules["DR-41.3b"].runs == [False, True]


def test_each_trainee_has_a_record_and_a_name_that_stays_text(terminal):
    @terminal("DR-41.3b", until=is_over)
    async def _(screen):
        await screen.press("enter", "escape", "escape", "escape")
        await screen.click("Progress")
        await screen.click("See the record")
        assert "Signal to stop, then report in ✓ 1 of 1" in screen.text
        await screen.press("escape")
        await screen.click("New trainee")
        await screen.press("enter")
        assert "needs a letter" in screen.text
        await screen.press(*"[/b]o", "enter")
        assert "Progress [/b]o" in screen.text
        assert "Practice round" not in screen.text
        await screen.click("Progress")
        await screen.click("Change to the guest")
        assert "Practice round" in screen.text


def test_a_damaged_record_is_told_once_and_does_not_stop_play(terminal):
    store_trainee(Trainee())
    path_of("").write_text("{")

    @terminal()
    async def _(screen):
        assert "record of progress is damaged" in screen.text
        await screen.press("enter", "enter", "escape")
        assert "Start here" in screen.text


def test_a_named_save_stays_as_it_was_while_the_game_goes_on(terminal, saves):
    @terminal("short-line", until="09:55")
    async def _(screen):
        await screen.enter("save före mötet")
        assert "Saved as “före-mötet”" in screen.text
        await screen.follow("10:05")
        await screen.enter("save före mötet")
        await screen.click("Keep it")
        await screen.press("ctrl+q")
        await screen.click("To the menu")
        await screen.click("Saved games")
        await screen.click("före mötet")
        await screen.click("Continue")
        assert "The game stands at 09:55" in screen.text
        await screen.follow("10:00")
        await screen.press("ctrl+q")
        await screen.click("To the menu")

    assert sorted(Save(path).time // 60 for path in saves.glob("*.tagvag")) == [595, 600, 605]


def test_a_save_is_deleted_only_when_that_is_confirmed(terminal, saves):
    saves.mkdir()
    (saves / "junk.tagvag").write_text("junk")

    @terminal()
    async def _(screen):
        await screen.click("Saved games")
        assert "is not a saved game" in screen.text
        await screen.press("enter", "enter", "enter")
        assert (saves / "junk.tagvag").exists()
        await screen.press("enter")
        await screen.click("Delete it")
        assert not list(saves.iterdir())
        assert "Start here" in screen.text


def test_a_failing_autosave_says_so_and_asks_before_the_game_is_given_up(terminal, saves):
    saves.write_text("in the way")

    @terminal("short-line")
    async def _(screen):
        assert "cannot be written" in screen.text
        await screen.press("escape")
        assert "NOT SAVED" in screen.rows[0]
        left = screen.sitting
        await screen.press("ctrl+q")
        assert "the last of it is lost" in screen.text
        await screen.click("To the menu")
        await screen.press("escape")
        await screen.click("Start here")
        await screen.press("enter")
        await screen.click("Keep it")
        assert screen.sitting is left
        saves.unlink()
        await screen.click("Continue")
        assert "NOT SAVED" not in screen.text
        assert len(list(saves.iterdir())) == 1


def test_a_crew_is_played_by_turns_at_one_keyboard(terminal, write):
    @terminal(app=Trainer("en", Fresh(library.load(write(CREW)))))
    async def _(screen):
        assert "The whole crew, by turns" in screen.text
        await screen.press("enter")
        sitting = screen.sitting
        await screen.follow(lambda sitting: sitting.wanted and not sitting.step)
        assert sitting.held
        assert "dispatcher ⇄" in screen.text
        assert "Over to you." not in screen.text
        await screen.press("f10")
        assert "Over to you." in screen.text
        assert "signalman ⇄" in screen.text
        await screen.enter("seat pointsman")
        assert "none of the other seats" in screen.text
        await screen.enter("seat tågexpeditör")
        while not sitting.game.over:
            sitting.give([sitting.step.command]) if sitting.step else sitting.go_on()
            sitting.tick(0.1)
        await screen.look()
        await screen.press("enter")
        assert "PASSED Score 100" in screen.text


def test_one_of_a_crew_can_be_played_alone(terminal, write):
    @terminal(app=Trainer("en", Fresh(library.load(write(CREW)))))
    async def _(screen):
        await screen.press("f2", "end", "enter", "enter")
        assert screen.sitting.seats == ("Berga/signalman",)


def test_an_examination_offers_no_help_and_a_new_seed_each_time(terminal, write):
    @terminal(app=Trainer("en", Fresh(library.load(write(EXAM)))))
    async def _(screen):
        await screen.press("left")
        assert "Guided" not in screen.text
        await screen.press("enter")
        seeds = set()
        for _ in range(3):
            assert screen.sitting.level == "exam"
            seeds.add(screen.sitting.game.setup.seed)
            await screen.enter("finish")
            await screen.press("enter")
            await screen.click("Again")
        assert len(seeds) > 1


def test_a_finding_in_a_save_can_be_tried_again_or_drilled(terminal, tmp_path):
    path = tmp_path / "exam.tagvag"
    write_save(path, play(library.load("DR-48.4d"), example="breaks", keep=True).chronicle, Label("exam"))
    before = path.read_bytes()

    @terminal(app=Trainer("en", Continued(Save(path))))
    async def _(screen):
        await screen.click("Findings")
        await screen.click("Try again")
        assert (screen.sitting.level, screen.sitting.findings) == ("practice", [])
        await screen.follow(is_over)
        await screen.press("enter")
        assert "PASSED Score 100" in screen.text
        await screen.click("Debrief")
        assert "Timeline" in screen.text
        await screen.press("escape")
        assert "Every goal reached" in screen.text

    @terminal(app=Trainer("en", Continued(Save(path), debrief=True)))
    async def _(screen):
        await screen.click("Findings")
        await screen.click("Drill this rule")
        assert "Go on duty" in screen.text

    assert path.read_bytes() == before
