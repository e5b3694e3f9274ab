"""The screen. Nothing outside this package imports Textual."""

from __future__ import annotations

from typing import NamedTuple

from trainer.game.scenario import Scenario
from trainer.game.script import Duties
from trainer.tui.app import Trainer

__all__ = ["open_game", "open_menu"]


class Fresh(NamedTuple):
    scenario: Scenario
    seat: str | None
    seed: int | None
    faults: int
    duties: Duties | None


Continued = Fresh


def open_screen(lang: str, first: Fresh | None = None, trainee: str | None = None, record: object = None) -> None:
    if first:
        open_game(first.scenario, first.seat or first.scenario.seat, first.seed or 0, lang, first.faults, first.duties)
    else:
        open_menu(lang)


def open_menu(lang: str) -> None:
    _run(Trainer(lang))


def open_game(
    scenario: Scenario, seat: str, seed: int, lang: str, faults: int = 0, duties: Duties | None = None
) -> None:
    _run(Trainer(lang, (scenario, seat, seed), faults, duties))


def _run(app: Trainer) -> None:
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)
