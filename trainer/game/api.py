"""The Python API."""

from __future__ import annotations

import os
from math import floor

from trainer.game.game import Game, Setup
from trainer.game.library import open_target
from trainer.game.narration import narrate, next_step
from trainer.game.report import Report
from trainer.game.runner import check_unchanged, choose_seat, play
from trainer.game.saves.contents import Save
from trainer.game.terms import Duties
from trainer.line.names import UserError
from trainer.text import clock
from trainer.world.braking import stopping_distance
from trainer.world.commands.parsing import spell

__all__ = ["Report", "Shift", "UserError", "run", "stopping_distance"]


def run(
    target: str | os.PathLike[str],
    *,
    script: str | None = None,
    auto: bool = False,
    example: str | None = None,
    seat: str | None = None,
    seed: int = 0,
    faults: int = 0,
    duties: Duties | None = None,
) -> Report:
    """Run a lesson, drill, network or save to its end. `script` is text. Unusable input raises `UserError`."""
    found = open_target(os.fspath(target))
    start = found.resume() if isinstance(found, Save) else found
    return Report(
        play(start, script=script, auto=auto, example=example, seat=seat, seed=seed, faults=faults, duties=duties)
    )


class Shift:
    """A game that is stepped from one seat, with computer staff in the others."""

    def __init__(
        self, target: str | os.PathLike[str], *, seat: str | None = None, seed: int = 0, duties: Duties | None = None
    ) -> None:
        found = open_target(os.fspath(target))
        if isinstance(found, Save):
            self._game = found.resume().game
            check_unchanged(self._game, seed, 0, duties)
            self._seat = choose_seat(self._game.scenario, seat or found.setup.seats[0])
            self._game.chronicle = None
            self._game.change_hands((self._seat,), auto=False)
        else:
            self._seat = choose_seat(found, seat)
            usual: Duties | None = "core" if found.kind == "network" else None
            self._game = Game(found, Setup((self._seat,), seed, duties=duties or usual))
        self._clock = float(self._game.now)
        self._heard = len(self._game.world.events)

    @property
    def time(self) -> str:
        """The station clock, as HH:MM:SS."""
        return clock(self._game.now, seconds=True)

    @property
    def over(self) -> bool:
        return self._game.over

    def do(self, command: str) -> None:
        """Give a command as it would be typed. It is carried out when the ones before it are done."""
        self._game.submit(self._seat, self._game.parse(self._seat, command))

    def advance(self, seconds: float) -> list[str]:
        """Let game time pass, and get what the seat has seen and heard since the last call."""
        if not 0 <= seconds < float("inf"):
            raise ValueError(f"time cannot be advanced by {seconds} s")
        # Rounding keeps ten steps of 0.1 s equal to one of 1 s.
        self._clock = round(self._clock + seconds, 6)
        self._game.advance(floor(self._clock))
        events = self._game.world.events
        heard = [narrate(self._game, self._seat, event, "en") for event in events[self._heard :]]
        self._heard = len(events)
        return [f"{clock(h.time, True)} {h.who + ': ' if h.who else ''}{h.text}" for h in heard if h]

    def hint(self) -> str | None:
        """The command that computer staff would give now, or None if they would wait or the seat is busy."""
        step = next_step(self._game, self._seat) if self._game.is_idle(self._seat) and not self.over else None
        return spell(step.command) if step else None

    def report(self) -> Report:
        """How it has gone so far."""
        # The game goes on, and must not change a report that has been made of it.
        frozen = self._game.fork()
        frozen.world.events += self._game.world.events
        return Report(frozen)
