"""Telling a jam that will never end from a wait for a repair or a player, by trying it in a copy of the game."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.world.clearing import clear_the_line, give_notice, is_at_rest, notice_given
from trainer.world.core import AFTERWARDS, World

if TYPE_CHECKING:
    from trainer.game.game import Game

HOOK = "standstill"
# All in seconds.
LOOKS_EVERY, LOOKS_FOR_A_LULL = 300, 20
OVERDUE, NOTICE, FORESIGHT = 900, 900, 6 * 3600
Held = dict[str, int]  # trains, and how many places each has behind it


def keep_watch(game: Game) -> None:
    world = game.world
    world.hooks[HOOK] = lambda _: _look_in(world, _look(game))
    if not any(queued[2:4] == ("hook", HOOK) for queued in world.state.queue):
        _look_in(world, LOOKS_EVERY - world.now % LOOKS_EVERY)


def clearings(game: Game) -> list[int]:
    """When the line has been cleared."""
    return sorted({event.time for event in game.world.events if event.kind == "standstill"})


def _look_in(world: World, seconds: int) -> None:
    world.at(world.now + seconds, "hook", HOOK, rank=AFTERWARDS)


def _look(game: Game) -> int:
    """Tells how long it can be until the next look."""
    world, warned = game.world, notice_given(game.world)
    held = _held_trains(game)
    if warned and held and not is_at_rest(world):
        return LOOKS_FOR_A_LULL
    jammed, took = _try(game, held) if held else ({}, LOOKS_EVERY)
    if jammed and _try(game, jammed, cleared=True)[0] == jammed:
        jammed, took = {}, 2 * NOTICE  # they wait for something that no clearing would change
    if jammed and not warned:
        give_notice(world, list(jammed), world.now + NOTICE)
        return NOTICE
    if warned:
        give_notice(world, [], None)
    if jammed:
        clear_the_line(world)
    return LOOKS_EVERY if jammed else min(took, 2 * NOTICE)


def _held_trains(game: Game) -> Held:
    """Those that stand, and should have left or passed their next place long ago."""
    world = game.world
    since, runs = world.now - OVERDUE, world.state.runs
    # Where nobody has erred, only a stop to all traffic is worth the time of a trial.
    faultless = game.setup.auto and not game.judge.record.findings
    if faultless and any(run.times and run.times[-1] > since for run in runs.values()):
        return {}
    return {
        number: len(run.times)
        for number, run in runs.items()
        if run.stage in ("due", "running")
        and not run.motion
        and max((world.network.trains[number].calls[len(run.times)].dep, *run.times[-1:])) <= since
    }


def _try(game: Game, held: Held, cleared: bool = False) -> tuple[Held, int]:
    """Those that get no further with computer staff in every seat, and for how long it had to be tried."""
    trial = game.fork()
    trial.change_hands(game.setup.seats, auto=True)
    world, still, to_clear = trial.world, held, cleared
    world.hooks[HOOK] = lambda _: None
    while still and world.now < game.now + FORESIGHT and not world.state.accidents:
        if to_clear and is_at_rest(world):
            clear_the_line(world)
            to_clear = False
        world.advance(world.now + (LOOKS_FOR_A_LULL if to_clear else LOOKS_EVERY))
        still = {number: count for number, count in still.items() if len(world.state.runs[number].times) <= count}
    if world.state.accidents:  # it is not for the controller to foresee one, nor to bring one about
        still = held if cleared else {}
    return still, max(world.now - game.now, LOOKS_EVERY)
