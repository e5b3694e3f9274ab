"""Tågväg, a Swedish railway signalling trainer.

What this module exports is the whole Python API. Everything in the subpackages is internal, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.game.api import Report, Shift, UserError, run, stopping_distance

__all__ = ["Report", "Shift", "UserError", "run", "stopping_distance"]

if not TYPE_CHECKING:
    # Every command imports this package, and none of them needs the API.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("trainer.game.api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
