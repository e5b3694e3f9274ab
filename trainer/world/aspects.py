"""What a driver makes of the signals when something is amiss with them, with the weather or with his train."""

from __future__ import annotations

from math import inf

from trainer.line.model import Call, short
from trainer.world.core import World
from trainer.world.course import Stage
from trainer.world.state import Board, Run, Working

Limit = tuple[float, float, float]  # from, to, m/s

AT_SIGHT, AT_SIGHT_IN_FOG, WITH_CARE, IN_FOG = 30 / 3.6, 15 / 3.6, 25 / 3.6, 30 / 3.6
MADE_OUT = 200  # m from which a home signal is seen with no distant to warn of it, or in fog
SLIDES = 55  # m past the place where he meant to stop
CARE = ("unlocked", "slow", "care")


def knows(run: Run, subject: str, call: Call) -> bool:
    return f"{subject}@{call.place}" in run.told


def _is_warned(world: World, board: Board, thing: str) -> bool:
    put_out = board.protected.get(thing, inf) <= world.now
    return put_out and (thing in board.detonators or not board.fog or thing.startswith("distant"))


def shown(world: World, run: Run, call: Call, board: Board, signal: str, working: Working | None) -> int:
    """The wings that he takes to be raised for him."""
    if run.wrong:
        return 0
    if signal in board.hanging and not knows(run, "signal", call) and not _is_warned(world, board, signal):
        return 0 if working and working.at_signal is not None else board.hanging[signal]
    permit = board.cleared.get(signal)
    ahead = board.workings.get(permit.train) if permit and permit.train != run.number else None
    # Running at sight, he has seen the train ahead take this signal.
    return 0 if ahead and ahead.entered and run.careful_to >= run.call > 0 else board.signals[signal]


def doubts(world: World, run: Run, call: Call, signal: str, working: Working | None) -> bool:
    """A signal with no light, or one that he does not know, stops him until he has had a close look."""
    here = world.places[call.place]
    strange = here.flaws.get(signal) == "changed" and not knows(run, "changed", call)
    return (strange or (here.board.dark and signal in here.unlit)) and not (working and working.at_signal is not None)


def home_signal(
    world: World, run: Run, stage: Stage, call: Call, working: Working | None, s: float, limits: list[Limit]
) -> int:
    board, signal = world.places[call.place].board, stage.place.legs[call.came_from or ""].home
    near, distant = stage.home - MADE_OUT, f"distant {short(signal)}"
    if board.fog or world.places[call.place].flaws.get(distant) == "distant-dead":
        limits.append((near, stage.home, IN_FOG))
    if distant in board.hanging and not _is_warned(world, board, distant) and s < near - 0.01:
        limits.append((s, near, inf))  # which has him look again there
        return 1
    return 0 if doubts(world, run, call, signal, working) else shown(world, run, call, board, signal, working)


def ordered_limits(run: Run, stage: Stage, call: Call, length: int) -> list[Limit]:
    careful = run.told and any(knows(run, subject, call) for subject in CARE)
    return [(stage.first_points, stage.last_points + length, WITH_CARE)] if careful else []


def top_speed(world: World, run: Run, stage: Stage) -> float:
    """By his orders."""
    at_sight = AT_SIGHT_IN_FOG if world.places[stage.place.name].board.fog else AT_SIGHT
    return min(run.limit or inf, at_sight if run.careful_to >= run.call and run.careful_to else inf)


def road_is_open(world: World, stage: Stage, s: float) -> bool:
    """Whether he sees red in a crossing signal, or yellow in its repeater (1955 norms, pt 2 and 4)."""
    board, seen = world.places[stage.place.name].board, stage.place.road_seen
    return board.barrier != "down" and 0 < stage.centre - s <= (min(seen, MADE_OUT) if board.fog else seen) + 0.01
