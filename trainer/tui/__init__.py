"""The screen. Nothing outside this package imports Textual."""

from __future__ import annotations

from trainer.game.scenario import Scenario
from trainer.game.script import Duties
from trainer.tui.app import Trainer

__all__ = ["open_game", "open_menu"]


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
