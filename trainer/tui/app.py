"""The order of the screens: menu, briefing, play, result and debrief.

The engine and each screen but the menu are imported when first wanted, so that the menu comes quickly.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType
from textual.filter import LineFilter
from textual.worker import WorkerFailed

from trainer.course import progress
from trainer.course.syllabus import following
from trainer.game import library
from trainer.game.saves.shelf import open_save
from trainer.game.settings import remember
from trainer.game.storage import remove
from trainer.game.terms import Duties, Level
from trainer.line.names import UserError
from trainer.text import LANGUAGES
from trainer.text.lookalikes import fit_output, is_only_ascii
from trainer.tui.canvas import Span
from trainer.tui.few_colours import filters_for
from trainer.tui.menu import Menu
from trainer.tui.sheets.sheet import Question
from trainer.tui.shelves import Pick, Shelves, describe
from trainer.tui.theme import THEME
from trainer.tui.together.starts import Hosted, Joining
from trainer.tui.words import Words

if TYPE_CHECKING:
    from trainer.course.attendance import Attendance
    from trainer.game.chronicle import Chronicle
    from trainer.game.saves.contents import Save
    from trainer.game.scenario import Scenario
    from trainer.game.sitting import Sitting
    from trainer.panel.model import Panel
    from trainer.rules.record import Finding
    from trainer.tui.debrief import Wish
    from trainer.tui.ironwork import Ironwork
    from trainer.tui.play import Play
    from trainer.tui.sheets.briefing import Choice
    from trainer.tui.together.doorway import Doorway

AUTOSAVE_EVERY = 0.5  # s
SETTLE_AFTER = 0.2  # s, by when the first screen has reached the terminal


class Fresh(NamedTuple):
    """A game to begin. Without a seat the whole of its crew is played."""

    scenario: Scenario
    seat: str | None = None
    seed: int | None = None
    faults: int = 0
    duties: Duties | None = None


class Continued(NamedTuple):
    save: Save
    seat: str | None = None
    debrief: bool = False


First = Fresh | Continued | Hosted | Joining | None


class Trainer(App[None]):
    TITLE = "Tågväg"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+q,ctrl+c", "quit", priority=True)]

    def __init__(
        self, lang: str, first: First = None, trainee: str = "", record: Path | None = None, panel: Panel | None = None
    ) -> None:
        """`first` opens in place of the menu, and is the game that `record` is for."""
        super().__init__()
        self.register_theme(THEME)
        # Assigning the theme would have the styles read once more.
        self.set_reactive(App.theme, THEME.name)
        self.stylesheet.set_variables(self.get_css_variables())
        self.animation_level = "none"
        self.words, self.trainee, self._first, self._record = Words(lang), trainee, first, record
        self.attendance: Attendance | None = None  # of the game in hand, also while it is left for the menu
        self.iron: Ironwork | None = None
        if panel:
            from trainer.tui import ironwork

            self.iron = ironwork.Ironwork(self, panel)
        self.together: Doorway | None = None
        self._free_duties: Duties = "core"  # as last chosen for free play
        self._round: list[str] = []  # the drills of a practice round
        self._trail = [""]
        self._asking = self._from_the_menu = False
        self._told: set[str] = set()
        self.when_shown: Callable[[], object] = lambda: None
        self.crash: Exception | None = None
        self._few_colours = filters_for(self.console.color_system)

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._few_colours]

    @property
    def sitting(self) -> Sitting | None:
        return self.attendance.sitting if self.attendance else None

    @property
    def doorway(self) -> Doorway:
        from trainer.tui.together.doorway import Doorway

        self.together = self.together or Doorway(self, self.show_menu, self.iron)
        return self.together

    def on_mount(self) -> None:
        self.set_interval(AUTOSAVE_EVERY, self._autosave)
        if self.iron:
            self.iron.start()
        if isinstance(self._first, Fresh):
            self.brief(self._first)
        elif isinstance(self._first, Hosted | Joining):
            self.doorway.enter(self.words, self.trainee, self._first)
        elif self._first:
            self._attempt(partial(self._take_up, self._first))
        else:
            self.show_menu()

    def on_ready(self) -> None:
        self.set_timer(SETTLE_AFTER, self.when_shown)

    def _handle_exception(self, error: Exception) -> None:
        """Textual restores the terminal, and would then fill it with a traceback."""
        cause = error.error if isinstance(error, WorkerFailed) else error
        self.crash = self.crash or (cause if isinstance(cause, Exception) else error)
        super()._handle_exception(error)
        self._exit_renderables.clear()

    def on_unmount(self) -> None:
        if self.iron:
            self.iron.close()

    def on_app_blur(self, event: events.AppBlur) -> None:
        """Screens come up by themselves in a shared game, and Textual would leave them without a focus."""
        event.prevent_default()

    @property
    def playing(self) -> Play | None:
        from trainer.tui.play import Play

        return next((screen for screen in self.screen_stack if isinstance(screen, Play)), None)

    def _autosave(self) -> None:
        if self.attendance and (play := self.playing):
            failing = bool(self.attendance.sitting.unsaved)
            if error := self.attendance.keep():
                from trainer.tui.saving import not_saved

                text = f"{error.say(self.words.lang)}\n\n{self.words('unsaved.text')}"
                self.push_screen(not_saved(self.words, text))
            elif failing and not self.attendance.sitting.unsaved:
                play.board.redraw()

    def _tell(self, error: UserError | None, then: Callable[[], None], title: str = "unusable") -> None:
        if error is None:
            then()
            return
        words = self.words
        notice = Question(words, words(title), [Span(error.say(words.lang))], {"close": words("button.close")})
        self.push_screen(notice, lambda _: then())

    def _attempt(self, act: Callable[[], object]) -> None:
        try:
            act()
        except UserError as error:
            self._tell(error, self.show_menu)

    def show_menu(self) -> None:
        self._from_the_menu = True
        self._round, self._record = [], self._record if self.attendance else None
        try:
            trainee = progress.load_trainee(self.trainee)
        except UserError as error:
            if self.trainee not in self._told:
                self._told.add(self.trainee)
                self._tell(error, self.show_menu)
                return
            trainee = progress.Trainee(name=self.trainee)
        menu = Menu(Shelves(self.words, trainee, self.sitting), self._trail)
        self.push_screen(menu, lambda pick: self._attempt(partial(self._chosen, pick or Pick("quit"), trainee)))

    def _chosen(self, pick: Pick, trainee: progress.Trainee) -> None:
        words, path = self.words, Path(pick.name)
        self._record = self._record if pick.act in ("return", "language", "characters") else None
        match pick.act:
            case "open":
                self._open(path)
            case "round":
                self._round = trainee.practice_round()
                self._open(library.drills()[self._round[0]])
            case "return":
                self._play()
            case "continue" | "debrief":
                self._take_up(Continued(open_save(path), debrief=pick.act == "debrief"))
            case "host" | "join":
                self._put_away(partial(self.doorway.offer, words, self.trainee, pick.name))
            case "remove":
                self._remove(path)
            case "trainee":
                self._put_away(partial(self._change_trainee, pick.name))
            case "language":
                self.words = Words(LANGUAGES[(LANGUAGES.index(words.lang) + 1) % len(LANGUAGES)])
                remember(lang=self.words.lang)
                self._trail = [""]
                self.show_menu()
            case "characters":
                remember(ascii=not is_only_ascii())
                fit_output(not is_only_ascii())
                self.show_menu()
            case _:
                self._put_away(self.exit)

    def _remove(self, path: Path) -> None:
        remove(path)
        if self.attendance and self.attendance.autosave.path == path:
            self.attendance = None
        self.show_menu()

    def _change_trainee(self, name: str) -> None:
        trainee = progress.load_trainee(name)
        self.trainee, self._trail = trainee.name, [""]
        progress.store_trainee(trainee)  # which also marks who was here last
        self.show_menu()

    def _drill(self, rule: str | None) -> None:
        self._record = None
        if rule in library.drills():
            self._attempt(partial(self._open, library.drills()[rule]))
        else:
            self.show_menu()

    def _open(self, path: Path) -> None:
        scenario = library.load(path)
        self.brief(Fresh(scenario, duties=self._free_duties if scenario.kind == "network" else None))

    def brief(self, fresh: Fresh) -> None:
        from trainer.game.coaching import usual_level
        from trainer.tui.sheets.briefing import Briefing, Choice

        scenario, seat, seed, faults, duties = fresh
        seats, seed = (seat,) if seat else scenario.seats, scenario.seed_for_a_try() if seed is None else seed
        offered = Choice(seats, seed, usual_level(scenario), faults, duties or scenario.duties)
        title = self.words.of(scenario.title)
        if scenario.id in self._round:
            title = self.words("round", title=title, number=self._round.index(scenario.id) + 1, total=len(self._round))
        self.push_screen(Briefing(self.words, title, scenario, offered), partial(self._begin, scenario))

    def _begin(self, scenario: Scenario, choice: Choice | None) -> None:
        from trainer.game.game import Setup
        from trainer.game.sitting import Sitting

        def begin(choice: Choice) -> None:
            setup = Setup(choice.seats, choice.seed, choice.faults, duties=choice.duties)
            self.sit_down(Sitting.begin(scenario, setup, choice.level))

        if choice is None:
            self.show_menu()
            return
        if scenario.kind == "network":
            self._free_duties = choice.duties
        self._put_away(partial(begin, choice))

    def _put_away(self, then: Callable[[], None]) -> None:
        """The game in hand is among the saved games, unless saving has failed. Only then is there anything to ask."""

        def answered(yes: str | None) -> None:
            self.attendance = None if yes else self.attendance
            self._attempt(then if yes else self.show_menu)

        if self.sitting and self.sitting.unsaved:
            words = self.words
            text = [Span(words("replace-game.text", game=describe(self.sitting, words)))]
            answers = {name: words(f"replace-game.{name}") for name in ("close", "yes")}
            self.push_screen(Question(words, words("replace-game.title"), text, answers), answered)
        else:
            answered("yes")

    def _take_up(self, wanted: Continued) -> None:
        save, seat, only_look = wanted
        chronicle = save.resume()
        carry_on = partial(self._carry_on, chronicle, save, seat)
        if only_look or chronicle.game.over:
            self._debrief(chronicle, save.label.level, save.label.trainee, self.show_menu, carry_on)
        else:
            carry_on()

    def _carry_on(self, chronicle: Chronicle, save: Save, seat: str | None) -> None:
        from trainer.game.sitting import Sitting

        def sit_down() -> None:
            chronicle.change_hands((seat,) if seat else chronicle.game.setup.seats, auto=False)
            chronicle.script, chronicle.game.progress.unfinished = [], None
            own = save.label.trainee.casefold() == self.trainee.casefold()
            self.sit_down(Sitting(chronicle, save.label.level), save if own else None)

        self._put_away(sit_down)

    def sit_down(self, sitting: Sitting, save: Save | None = None) -> None:
        from trainer.course.attendance import Attendance

        self.attendance = Attendance(sitting, self.trainee, save, self._record)
        self._play()

    def _play(self) -> None:
        from trainer.tui.play import Play

        assert self.attendance
        self.push_screen(
            Play(self.attendance.sitting, self.words, self.attendance, self.iron),
            partial(self._finish, self.attendance),
        )
        self.call_later(self._autosave)

    def _finish(self, attendance: Attendance, _: None) -> None:
        self.attendance, self._trail = None, self._trail if attendance.sitting.game.scenario.kind == "drill" else [""]
        self._tell(attendance.leave(), partial(self._show_result, attendance.sitting), "unsaved.title")

    def _show_result(self, sitting: Sitting) -> None:
        from trainer.tui.sheets.result import Result

        scenario = sitting.game.scenario
        later = following(scenario)
        if scenario.id in self._round:
            later = [library.drills()[rule] for rule in self._round[self._round.index(scenario.id) + 1 :]]
        self.push_screen(Result(sitting, self.words, bool(later)), partial(self._after_result, sitting, later))

    def _after_result(self, sitting: Sitting, later: list[Path], choice: str | Finding | None) -> None:
        from trainer.tui.sheets.briefing import Choice

        scenario, setup = sitting.game.scenario, sitting.game.setup
        if choice is None:
            self.show_menu()
        elif choice == "next":
            self._record = None
            self._attempt(partial(self._open, later[0]))
        elif choice == "again":
            level, seed = "exam" if scenario.exam else sitting.level, scenario.seed_for_a_try(setup.seed)
            self._begin(scenario, Choice(setup.seats, seed, level, setup.faults, setup.duties or scenario.duties))
        elif choice == "debrief":
            self._debrief(sitting.chronicle, sitting.level, self.trainee, partial(self._show_result, sitting))
        else:
            self._try_again(sitting.chronicle, sitting.level, None if isinstance(choice, str) else choice)

    def _debrief(
        self,
        chronicle: Chronicle,
        level: Level,
        trainee: str,
        back: Callable[[], None],
        carry_on: Callable[[], None] | None = None,
    ) -> None:
        from trainer.course.debrief import Debrief
        from trainer.tui.debrief import DebriefScreen

        def wished(wish: Wish | None) -> None:
            if wish is None and isinstance(self._first, Continued) and self._first.debrief:
                self.exit()
            elif wish is None:
                back()
            elif wish.kind == "retry":
                self._put_away(partial(self._try_again, chronicle, level, wish.finding))
            elif wish.kind == "drill":
                self._drill(wish.finding.rule if wish.finding else None)
            else:
                (carry_on or back)()
            self._first = None

        self.push_screen(DebriefScreen(self.words, Debrief(chronicle, self.words.lang, trainee, level)), wished)

    def _try_again(self, chronicle: Chronicle, level: Level, finding: Finding | None) -> None:
        """It is a new game, so the one that went wrong is still there to look at. An exam goes on as practice."""
        from trainer.game.sitting import Sitting

        seats = chronicle.game.setup.seats
        chronicle.change_hands((finding.seat,) if finding and finding.seat not in seats else seats, auto=False)
        sitting = Sitting(chronicle, "practice" if level == "exam" else level)
        sitting.undo(finding)
        self.sit_down(sitting)

    async def action_quit(self) -> None:
        """In mid-game it asks first. Asked twice, it goes."""
        sitting, words, playing = self.sitting, self.words, self.playing
        if self.together and self.together.ask_to_leave():
            return
        if self._asking or sitting is None or not (playing or sitting.unsaved):
            self.exit()
            return
        self._autosave()
        names = ["quit", "menu", "finish", "close"] if playing else ["quit", "close"]
        if playing and self._from_the_menu:
            names[:2] = "menu", "quit"
        answers = {name: words(f"leave-game.{name}") for name in names}
        text = (
            f"{words('leave-game.lost')} {words.of(sitting.unsaved)}" if sitting.unsaved else words("leave-game.text")
        )
        self._asking = True
        self.push_screen(Question(words, words("leave-game.title"), [Span(text)], answers), self._leave)

    def _leave(self, answer: str | None) -> None:
        self._asking = False
        if answer == "quit":
            self.exit()
        elif answer == "finish" and (play := self.playing):
            while self.screen is not play:
                self.pop_screen()
            play.finish()
        elif answer == "menu" and (attendance := self.attendance):
            while len(self.screen_stack) > 1:
                self.pop_screen()
            self._trail, self.attendance = [""], None if attendance.sitting.game.over else attendance
            self._tell(attendance.leave(), self.show_menu, "unsaved.title")
