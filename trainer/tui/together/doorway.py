"""The way from the menu or the command line into a shared game, and out again."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from textual.app import App
from textual.worker import Worker

from trainer.game import library
from trainer.line.names import UserError
from trainer.net.hosting import Hosting
from trainer.tui.canvas import Span
from trainer.tui.ironwork import Ironwork
from trainer.tui.sheets.sheet import Question
from trainer.tui.together.evening import Evening
from trainer.tui.together.forms import Entrance, HostForm, JoinForm
from trainer.tui.together.starts import Hosted, Joining
from trainer.tui.words import Words


class Doorway:
    def __init__(self, app: App[None], show_menu: Callable[[], None], iron: Ironwork | None = None) -> None:
        self.app, self._show_menu, self._iron = app, show_menu, iron
        self.evening: Evening | None = None
        self.failure: UserError | None = None  # to be told when the screen has closed
        self.saved: Path | None = None  # likewise
        self._hosting: Hosting | None = None
        self._worker: Worker[None] | None = None

    @property
    def hosted_save(self) -> Path | None:
        """Of the game that was last hosted here."""
        return self._hosting.autosave.path if self._hosting else None

    def offer(self, words: Words, trainee: str, target: str | None) -> None:
        """The form for hosting a target, or with none for joining."""

        def enter(start: Hosted | Joining) -> None:
            self.enter(words, trainee, start, form)

        form = (
            HostForm(words, trainee, enter, library.open_target(target)) if target else JoinForm(words, trainee, enter)
        )
        self.app.push_screen(form, lambda _: self._turn_back(self._show_menu))

    def enter(self, words: Words, trainee: str, start: Hosted | Joining, form: Entrance | None = None) -> None:
        self.evening = Evening(self.app, words, start, trainee, self._iron)
        self._hosting = start.venue.hosting if isinstance(start, Hosted) else None
        if form is None:
            text, answers = [Span(words.say("together.form.busy"))], {"close": words.say("together.form.cancel")}
            waiting = Question(words, words("menu.together.label"), text, answers)
            self.app.push_screen(waiting, lambda _: self._turn_back(self.app.exit))
        self._worker = self.app.run_worker(self._spend(self.evening, form))

    def ask_to_leave(self) -> bool:
        """False if there is no game to leave."""
        if self.evening and self.evening.lobby:
            self.evening.ask_to_leave()
            return True
        return False

    def _turn_back(self, then: Callable[[], None]) -> None:
        if self._worker:
            self._worker.cancel()
        self.evening = None
        then()

    async def _spend(self, evening: Evening, form: Entrance | None) -> None:
        app, words, party, error = self.app, evening.words, evening.party, None
        try:
            await evening.run(form.admitted if form else lambda: None)
        except UserError as trouble:
            error = trouble
        self.evening = None
        if error and evening.lobby is None and form:
            form.fail(error)
        elif error and evening.lobby is None and not party.visitor:
            self.failure = error
            app.exit()
        elif evening.leaving == "quit":
            if party.venue and not party.venue.hosting.unsaved:
                self.saved = party.venue.hosting.autosave.path
            app.exit()
        else:
            while len(app.screen_stack) > 1:
                await app.pop_screen()
            then = app.exit if party.visitor else self._show_menu
            if error:
                text, answers = [Span(error.say(words.lang))], {"close": words("button.close")}
                app.push_screen(Question(words, words("menu.together.label"), text, answers), lambda _: then())
            else:
                then()
