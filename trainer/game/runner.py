"""A run with no screen, from a script or by computer staff."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.game.game import Game, Setup
from trainer.game.reader import Reader
from trainer.game.scenario import Scenario
from trainer.game.script import HOLD, Line, parse_script
from trainer.game.terms import DUTIES, Duties
from trainer.line.fields import on_or_after
from trainer.line.names import UserError, find_seat, suggestion
from trainer.text import Text
from trainer.world.state import Command

if TYPE_CHECKING:
    from trainer.game.chronicle import Chronicle

MAX_FAULTS = 1000


def choose_seat(scenario: Scenario, seat: str | None) -> str:
    return scenario.seat if seat is None else find_seat(scenario.network, seat)


def check_faults(faults: int) -> None:
    if not 0 <= faults <= MAX_FAULTS:
        raise UserError(Text("problem.out-of-range", {"key": "faults", "value": faults, "low": 0, "high": MAX_FAULTS}))


def check_unchanged(game: Game, seed: int | None, faults: int, duties: Duties | None) -> None:
    """What a game was begun with cannot be changed when it is continued."""
    own = {"seed": game.setup.seed, "faults": game.setup.faults, "duties": "full" if game.world.state.full else "core"}
    for key, asked in (("seed", seed and Setup((), seed).seed), ("faults", faults), ("duties", duties)):
        if asked and asked not in (own[key], game.setup.duties):
            raise UserError(Text("problem.fixed-by-save", {"key": key, "value": own[key]}))


def play(
    target: Scenario | Chronicle,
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
    keep: bool = False,
) -> Game:
    """From the start, or from where a saved game stands. With `keep` the game has a chronicle, and can be saved."""
    if not isinstance(script, str | None):
        raise TypeError(f"script is the text of a script, not a {type(script).__name__}")
    if (script is not None) + auto + (example is not None) > 1:
        raise UserError(Text("problem.one-player"))
    check_faults(faults)
    if duties not in (None, *DUTIES):
        raise UserError(Text("problem.want-choice", {"key": "duties", "value": duties, "hint": suggestion("", DUTIES)}))
    scenario = target if isinstance(target, Scenario) else target.game.scenario
    chosen = choose_seat(scenario, seat) if isinstance(target, Scenario) or seat else target.game.setup.seats[0]
    if example is not None and example not in scenario.examples:
        raise UserError(Text("problem.no-example", {"name": scenario.id, "example": example}))
    lines = scenario.examples[example] if example else parse_script(script or "", scenario.network, chosen, file)
    duties = duties or next((line.duties for line in lines if line.duties), None)
    lines = [line for line in lines if not line.duties]
    seats = [line.seat for line in lines]
    if isinstance(target, Scenario):
        # A script that does not say otherwise works a network by the core duties.
        duties = duties or ("core" if script is not None and scenario.kind == "network" else None)
        # On a bare network, a script that names its own seats leaves the usual one to the computer.
        if not seats or seat is not None or scenario.kind != "network":
            seats[:0] = scenario.seats if seat is None else [chosen]
        game = Game(scenario, Setup(tuple(dict.fromkeys(seats)), seed, faults, auto, duties))
        if keep:
            from trainer.game import chronicle

            chronicle.Chronicle(game, script=lines)
    else:
        game = target.game
        check_unchanged(game, seed, faults, duties)
        if seat is not None or not (seats and game.setup.auto and scenario.kind == "network"):
            seats[:0] = game.setup.seats if seat is None else [chosen]
        as_before = script is None and not example and (seat is None or not (game.setup.auto or game.setup.hosted))
        lines = _take_over(target, tuple(dict.fromkeys(seats)), auto, None if as_before else lines)
        if game.over:
            return game
    end = scenario.end if until is None else min(scenario.end, on_or_after(until, max(0, game.now)))
    if end < game.now:
        raise UserError(Text("problem.until-before-start", {"until": end, "start": game.now}))
    Reader(game, end).follow(lines)
    game.advance(end)
    return game


def _take_over(chronicle: Chronicle, seats: tuple[str, ...], auto: bool, lines: list[Line] | None) -> list[Line]:
    """Unless told otherwise, a saved game goes on as it was played. The same script goes on from where it had got."""
    game = chronicle.game
    if game.setup.hosted and lines is None:
        for seat in list(game.players):  # its people are not here, so computer staff finish it
            game.submit(seat, Command(HOLD, ("",)))
    elif not game.over:
        if auto or lines not in (None, chronicle.script):
            chronicle.script, game.progress.bookmark = lines or [], None
        chronicle.change_hands(seats, auto or (game.setup.auto and lines is None))
    return chronicle.script
