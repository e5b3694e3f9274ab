"""The debrief in the terminal: five pages on a run, all read from its record."""

from trainer.tui.debrief.screen import DebriefScreen, Wish
from trainer.tui.debrief.shared import SharedDebrief

__all__ = ["DebriefScreen", "SharedDebrief", "Wish"]
