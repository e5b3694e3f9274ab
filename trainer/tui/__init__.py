"""The screen. Nothing outside this package imports Textual."""

from __future__ import annotations

import gc
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.course import progress
from trainer.line.fields import plain
from trainer.text import say
from trainer.tui.app import Continued, First, Fresh, Trainer
from trainer.tui.together.starts import Hosted, Joining

if TYPE_CHECKING:
    from trainer.panel.model import Panel

__all__ = ["Continued", "Fresh", "Hosted", "Joining", "open_screen"]


def _settle() -> None:
    """While the first screen is being read, the rest is imported."""
    import_module("trainer.tui.play")
    # On a screen, many short searches for garbage are better than a few that can be felt.
    gc.freeze()
    gc.set_threshold(700)
    gc.enable()


def open_screen(
    lang: str, first: First = None, trainee: str | None = None, record: Path | None = None, panel: Panel | None = None
) -> None:
    if isinstance(first, Joining) and first.visitor:
        name = ""
    else:
        name = next(iter(progress.trainees()), "") if trainee is None else progress.trainee_name(trainee)
    app = Trainer(lang, first, name, record, panel)
    app.when_shown = _settle
    app.run()
    attendance, doorway = app.attendance, app.together

    def tell_of(save: Path | None) -> None:
        if save:
            print(plain(say(app.words.lang, "report.saved", file=str(save))))

    if app.crash:
        tell_of(attendance.rescue() if attendance else doorway.hosted_save if doorway else None)
        raise app.crash
    if doorway and doorway.failure:
        raise doorway.failure
    tell_of(doorway.saved if doorway else None)
    if attendance:
        if error := attendance.leave():
            raise error
        tell_of(attendance.autosave.path)
