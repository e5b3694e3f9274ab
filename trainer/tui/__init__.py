"""The screen. Nothing outside this package imports Textual."""

from __future__ import annotations

from pathlib import Path

import click

from trainer.course import progress
from trainer.line.fields import plain
from trainer.panel.model import Panel
from trainer.text import say
from trainer.tui.app import Continued, First, Fresh, Trainer
from trainer.tui.together.starts import Hosted, Joining

__all__ = ["Continued", "Fresh", "Hosted", "Joining", "open_screen"]


def open_screen(
    lang: str, first: First = None, trainee: str | None = None, record: Path | None = None, panel: Panel | None = None
) -> None:
    if isinstance(first, Joining) and first.visitor:
        name = ""
    else:
        name = next(iter(progress.trainees()), "") if trainee is None else progress.trainee_name(trainee)
    app = Trainer(lang, first, name, record, panel)
    app.run()
    # After an unexpected error the game may be in any state, and the autosave is better left as it stands.
    if app.return_code:
        raise SystemExit(app.return_code)
    if app.doorway.failure:
        raise app.doorway.failure
    if app.doorway.saved:
        click.echo(plain(say(app.words.lang, "report.saved", file=str(app.doorway.saved))))
    if attendance := app.attendance:
        if error := attendance.leave():
            raise error
        click.echo(plain(say(app.words.lang, "report.saved", file=str(attendance.autosave.path))))
