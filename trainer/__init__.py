"""Tågväg, a Swedish railway signalling trainer.

What this module exports is the whole Python API. Everything in the subpackages is internal, and may change.
"""

from trainer.game.api import Shift, run
from trainer.game.report import Report
from trainer.line.names import UserError
from trainer.world.braking import stopping_distance

__all__ = ["Report", "Shift", "UserError", "run", "stopping_distance"]
