"""The order of the screens: menu, briefing, play and result."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import App
from textual.binding import Binding, BindingType
from textual.theme import Theme

from trainer.game import library
from trainer.game.coaching import usual_level
from trainer.game.scenario import Scenario
from trainer.game.script import Duties
from trainer.game.sitting import Sitting
from trainer.line.names import UserError
from trainer.rules.record import Finding
from trainer.text import LANGUAGES
from trainer.tui import palette as p
from trainer.tui.canvas import Span
from trainer.tui.menu import Menu, describe, following
from trainer.tui.play import Play
from trainer.tui.sheets.briefing import Briefing, Choice
from trainer.tui.sheets.result import Result
from trainer.tui.sheets.sheet import Question
from trainer.tui.words import Words

THEME = Theme(
    "dusk",
    primary=p.BRASS,
    foreground=p.TEXT,
    background=p.DESK,
    surface=p.DESK,
    panel=p.BAR,
    variables={"ink": p.INK, "dim": p.DIM, "rule": p.RULE, "bright": p.BRIGHT, "hover": p.HOVER, "iron": p.IRON},
)


class Trainer(App[None]):
    TITLE = "Tågväg"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+q,ctrl+c", "quit", priority=True)]

    def __init__(
        self, lang: str, first: tuple[Scenario, str, int] | None = None, faults: int = 0, duties: Duties | None = None
    ) -> None:
        """`first` is a game to open in place of the menu, with its seat and seed. The faults and duties are its too."""
        super().__init__()
        self.register_theme(THEME)
        self.theme, self.animation_level = THEME.name, "none"
        self.words, self._first = Words(lang), first
        self._first_settings = faults, duties
        self._free_duties: Duties = "core"  # as last chosen for free play
        self.sitting: Sitting | None = None  # the game in hand, also while it is left for the menu
        self._passed: set[str] = set()
        self._trail = [""]
        self._asking = False

    def on_mount(self) -> None:
        if self._first:
            self.brief(*self._first, *self._first_settings)
        else:
            self.show_menu()

    def show_menu(self) -> None:
        self.push_screen(Menu(self.words, self.sitting, self._passed, self._trail), self._chosen)

    def _chosen(self, choice: Path | str | None) -> None:
        if isinstance(choice, Path):
            self._open(choice)
        elif choice == "continue":
            self._play()
        elif choice == "language":
            self.words = Words(LANGUAGES[(LANGUAGES.index(self.words.lang) + 1) % len(LANGUAGES)])
            self._trail = [self.words("menu.language.label")]
            self.show_menu()
        else:
            self.exit()

    def _open(self, path: Path) -> None:
        try:
            scenario = library.load(path)
        except UserError as error:
            self._complain(error)
        else:
            self.brief(scenario, scenario.seat, 0, 0, self._free_duties if scenario.kind == "network" else None)

    def _complain(self, error: UserError) -> None:
        words = self.words
        notice = Question(words, words("unusable"), [Span(error.say(words.lang))], {"close": words("button.close")})
        self.push_screen(notice, lambda _: self.show_menu())

    def brief(self, scenario: Scenario, seat: str, seed: int, faults: int = 0, duties: Duties | None = None) -> None:
        offered = Choice(seat, seed, usual_level(scenario), faults, duties or scenario.duties)
        self.push_screen(Briefing(self.words, scenario, offered), partial(self._begin, scenario))

    def _begin(self, scenario: Scenario, choice: Choice | None) -> None:
        if choice is None:
            self.show_menu()
        elif self.sitting:
            words = self.words
            text = [Span(words("replace-game.text", game=describe(self.sitting, words)))]
            answers = {name: words(f"replace-game.{name}") for name in ("close", "yes")}
            question = Question(words, words("replace-game.title"), text, answers)
            self.push_screen(question, partial(self._replace, scenario, choice))
        else:
            self._sit_down(scenario, choice)

    def _replace(self, scenario: Scenario, choice: Choice, answer: str | None) -> None:
        if answer:
            self._sit_down(scenario, choice)
        else:
            self._trail = [""]
            self.show_menu()

    def _sit_down(self, scenario: Scenario, choice: Choice) -> None:
        if scenario.kind == "network":
            self._free_duties = choice.duties
        try:
            self.sitting = Sitting(scenario, *choice)
        except UserError as error:
            self._complain(error)
        else:
            self._play()

    def _play(self) -> None:
        assert self.sitting
        self.push_screen(Play(self.sitting, self.words), partial(self._show_result, self.sitting))

    def _show_result(self, sitting: Sitting, _: None) -> None:
        scenario = sitting.game.scenario
        later = following(scenario)
        result = Result(sitting, self.words, bool(later))
        if result.report["passed"]:
            self._passed.add(scenario.id)
        self.sitting = None
        self.push_screen(result, partial(self._after_result, sitting, later))

    def _after_result(self, sitting: Sitting, later: list[Path], choice: str | Finding | None) -> None:
        game = sitting.game
        if choice is None:
            self.show_menu()
        elif choice == "next":
            self._open(later[0])
        elif choice == "again":
            setup, duties = game.setup, game.setup.duties or game.scenario.duties
            self._begin(game.scenario, Choice(sitting.seat, setup.seed, sitting.level, setup.faults, duties))
        else:
            sitting.undo(choice if isinstance(choice, Finding) else None)
            self.sitting = sitting
            self._play()

    async def action_quit(self) -> None:
        """In mid-game it asks first. Asked twice, it goes."""
        if self._asking or self.sitting is None:
            self.exit()
            return
        words, playing = self.words, any(isinstance(screen, Play) for screen in self.screen_stack)
        names = ("quit", "menu", "finish", "close") if playing else ("quit", "close")
        answers = {name: words(f"leave-game.{name}") for name in names}
        self._asking = True
        self.push_screen(
            Question(words, words("leave-game.title"), [Span(words("leave-game.text"))], answers), self._leave
        )

    def _leave(self, answer: str | None) -> None:
        self._asking = False
        if answer == "quit":
            self.exit()
        elif answer == "finish":
            while not isinstance(self.screen, Play):
                self.pop_screen()
            self.screen.finish()
        elif answer == "menu":
            while len(self.screen_stack) > 1:
                self.pop_screen()
            self._trail = [""]
            self.show_menu()
