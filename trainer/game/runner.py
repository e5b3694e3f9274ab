"""A run with no screen, from a script or by computer staff."""

from __future__ import annotations

from trainer.game.game import Game, Setup
from trainer.game.patterns import Pattern
from trainer.game.scenario import Scenario
from trainer.game.script import DUTIES, Duties, Line, parse_script
from trainer.line.fields import on_or_after
from trainer.line.names import UserError, find_seat, suggestion
from trainer.text import Text

MAX_FAULTS = 1000


def choose_seat(scenario: Scenario, seat: str | None) -> str:
    return scenario.seat if seat is None else find_seat(scenario.network, seat)


def play(
    scenario: Scenario,
    *,
    script: str | None = None,
    file: str = "<script>",
    auto: bool = False,
    example: str | None = None,
    seat: str | None = None,
    seed: int = 0,
    faults: int = 0,
    until: int | None = None,
    duties: Duties | None = None,
) -> Game:
    if not isinstance(script, str | None):
        raise TypeError(f"script is the text of a script, not a {type(script).__name__}")
    if (script is not None) + auto + (example is not None) > 1:
        raise UserError(Text("problem.one-player"))
    if not 0 <= faults <= MAX_FAULTS:
        raise UserError(Text("problem.out-of-range", {"key": "faults", "value": faults, "low": 0, "high": MAX_FAULTS}))
    chosen = choose_seat(scenario, seat)
    if example is not None and example not in scenario.examples:
        raise UserError(Text("problem.no-example", {"name": scenario.id, "example": example}))
    lines = scenario.examples[example] if example else parse_script(script or "", scenario.network, chosen, file)
    if duties not in (None, *DUTIES):
        raise UserError(Text("problem.want-choice", {"key": "duties", "value": duties, "hint": suggestion("", DUTIES)}))
    # A script that does not say otherwise works a network by the core duties.
    usual: Duties | None = "core" if script is not None and scenario.kind == "network" else None
    duties = duties or next((line.duties for line in lines if line.duties), usual)
    lines = [line for line in lines if not line.duties]
    seats = [line.seat for line in lines]
    # On a bare network, a script that names its own seats leaves the usual one to the computer.
    if not seats or seat is not None or scenario.kind != "network":
        seats[:0] = scenario.seats if seat is None else [chosen]
    game = Game(scenario, Setup(tuple(dict.fromkeys(seats)), seed, faults, auto, duties))
    end = scenario.end if until is None else min(scenario.end, on_or_after(until, max(0, game.now)))
    if end < game.now:
        raise UserError(Text("problem.until-before-start", {"until": end, "start": game.now}))
    _Reader(game, end).follow(lines)
    game.advance(end)
    return game


class _Reader:
    def __init__(self, game: Game, end: int) -> None:
        self.game, self.end = game, end
        # The event that started a lesson may be waited for like any other.
        self.first = next(
            (n for n, event in enumerate(game.world.events) if event.time >= game.now), len(game.world.events)
        )
        self.cursors: dict[Pattern, int] = {}

    @property
    def running(self) -> bool:
        return not self.game.over and self.game.now < self.end

    def follow(self, lines: list[Line]) -> None:
        game = self.game
        for index, line in enumerate(lines):
            if line.at is not None:
                game.advance(min(self.end, on_or_after(line.at, game.now)))
            elif not line.at_once and (line.command is None or line.command.verb != "halt"):
                while self.running and not game.is_idle(line.seat):
                    game.step(self.end)
            if not self.running:
                if line.at is not None:
                    self._note_if_stuck(lines, index)
                return
            if line.command:
                game.submit(line.seat, line.command)
            elif line.wait is not None:
                game.advance(min(self.end, game.now + line.wait))
            elif line.until:
                self._wait_for(line.until)
            self._note_if_stuck(lines, index)

    def _note_if_stuck(self, lines: list[Line], index: int) -> None:
        line = lines[index]
        if line.command is None and not self.running and any(later.command for later in lines[index:]):
            self.game.progress.unfinished = (line.number, line.text)

    def _wait_for(self, pattern: Pattern) -> None:
        """An event that has already happened will do, unless the same `until` has had it."""
        events, cursor = self.game.world.events, self.cursors.get(pattern, self.first)
        while self.running:
            for index in range(cursor, len(events)):
                if pattern.matches(events[index]):
                    self.cursors[pattern] = index + 1
                    return
            cursor = len(events)
            self.game.step(self.end)
