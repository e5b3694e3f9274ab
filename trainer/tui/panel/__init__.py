"""A panel on screen. The game takes it for a real one, since all that passes between them is C/MRI."""

from trainer.tui.panel.app import PanelApp
from trainer.tui.panel.hardware import Hardware

__all__ = ["Hardware", "PanelApp"]
