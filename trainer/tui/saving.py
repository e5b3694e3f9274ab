"""Saving a game under a name, and telling the player when saving fails."""

from __future__ import annotations

import os
from collections.abc import Callable

from textual.app import App

from trainer.course.attendance import Attendance
from trainer.game.saves.shelf import path_for
from trainer.line.names import UserError
from trainer.text import clock
from trainer.tui.canvas import Span
from trainer.tui.sheets.sheet import Prompt, Question
from trainer.tui.words import Words

LONGEST_TITLE = 50  # so that the time still fits in the name


def ask_to_save(app: App[object], attendance: Attendance, words: Words, name: str, done: Callable[[], None]) -> None:
    """It asks for a name if there is none, and before it writes over another save."""
    sitting = attendance.sitting

    def write(name: str | None) -> None:
        if name:
            try:
                attendance.save_as(path_for(name))
            except UserError as error:
                app.push_screen(not_saved(words, error.say(words.lang)))
            else:
                sitting.notice, sitting.saved_as = "saved", path_for(name).stem
                done()

    def named(name: str | None) -> None:
        if name and os.path.exists(path_for(name)):
            text = [Span(words("save.taken", name=path_for(name).stem))]
            answers = {answer: words(f"save.{answer}") for answer in ("close", "yes")}
            app.push_screen(Question(words, words("save.title"), text, answers), lambda yes: write(yes and name))
        else:
            write(name)

    if name:
        named(name)
    else:
        offered = f"{words.of(sitting.game.scenario.title)[:LONGEST_TITLE]} {clock(sitting.game.now).replace(':', '')}"
        app.push_screen(Prompt(words, words("save.title"), words("save.ask"), offered, path_for), named)


def not_saved(words: Words, text: str) -> Question:
    return Question(words, words("unsaved.title"), [Span(text)], {"close": words("button.close")})
