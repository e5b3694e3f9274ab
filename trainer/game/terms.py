"""The terms that a game is played on. Menus and flags offer them before the engine has been imported."""

from typing import Literal

Duties = Literal["core", "full"]
DUTIES: tuple[Duties, ...] = ("core", "full")
Level = Literal["guided", "practice", "exam"]
LEVELS: tuple[Level, ...] = ("guided", "practice", "exam")
