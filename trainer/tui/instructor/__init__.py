"""The instructor's screen in a hosted game: everything as it really is, and the means to disturb it."""

from trainer.tui.instructor.screen import InstructorScreen

__all__ = ["InstructorScreen"]
