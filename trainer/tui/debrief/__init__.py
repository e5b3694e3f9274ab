"""The debrief in the terminal: five pages on a run, all read from its record."""

from trainer.tui.debrief.screen import DebriefScreen, Wish

__all__ = ["DebriefScreen", "Wish"]
