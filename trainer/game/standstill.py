"""Telling a standstill that will never end from one that waits for a repair or a player, by trying it in a copy."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.world.clearing import clear_the_line, is_at_rest
from trainer.world.core import AFTERWARDS, World

if TYPE_CHECKING:
    from trainer.game.game import Game

HOOK = "standstill"
LOOKS_EVERY, TOO_LONG, FORESIGHT = 300, 1800, 6 * 3600  # s


def keep_watch(game: Game) -> None:
    world = game.world
    world.hooks[HOOK] = lambda _: _look(game)
    if not any(queued[2:4] == ("hook", HOOK) for queued in world.state.queue):
        _look_again(world)


def _look_again(world: World) -> None:
    world.at(world.now - world.now % LOOKS_EVERY + LOOKS_EVERY, "hook", HOOK, rank=AFTERWARDS)


def _look(game: Game) -> None:
    world = game.world
    _look_again(world)
    held = _held_trains(world)
    if held and is_at_rest(world) and _outcome(game, held, False) == "stands" and _outcome(game, held, True) == "moves":
        clear_the_line(world)


def _held_trains(world: World) -> dict[str, int]:
    """If no train has got anywhere for long: those that should have, and how many places each has behind it."""
    since, runs = world.now - TOO_LONG, world.state.runs
    if any(run.times and run.times[-1] > since for run in runs.values()):
        return {}
    return {
        number: len(run.times)
        for number, run in runs.items()
        if run.stage in ("due", "running") and world.network.trains[number].calls[len(run.times)].dep <= since
    }


def _outcome(game: Game, held: dict[str, int], cleared: bool) -> str:
    """What becomes of those trains with computer staff in every seat."""
    trial = game.fork()
    trial.change_hands(game.setup.seats, auto=True)
    world, until = trial.world, max(game.scenario.end, game.now + FORESIGHT)
    world.hooks[HOOK] = lambda _: None
    if cleared:
        clear_the_line(world)
    while world.now < until:
        world.advance(world.now + LOOKS_EVERY)
        if world.state.accidents:
            return "accident"
        if any(len(world.state.runs[number].times) > count for number, count in held.items()):
            return "moves"
    return "stands"
