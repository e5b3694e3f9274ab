"""Writing what the players did as a script."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise, zip_longest
from pathlib import Path

from trainer.game.game import Game
from trainer.game.script import CHORES, FAULT, HOLD, NOTE, Given
from trainer.game.storage import check_folder, write_whole
from trainer.line.document import read_text
from trainer.line.names import UserError
from trainer.text import Text, clock
from trainer.world.commands.parsing import as_line
from trainer.world.state import Command

RECORDED, RUN_WITH = "# Recorded by Tågväg", "# Run it with"
_OPTIONS = re.compile(
    rf"^{RUN_WITH}(?: --seed (-?\d{{1,20}}))?(?: --faults (\d{{1,4}}))?(?: --seat (.+))?$", re.MULTILINE
)


def check_recording(path: Path) -> None:
    """Before the run, and so that nothing but an earlier recording is ever written over."""
    check_folder(path)
    if path.is_file() and path.stat().st_size and not _is_recording(path):
        raise UserError(Text("problem.would-overwrite", {"file": str(path)}))


def _is_recording(path: Path) -> bool:
    try:
        return read_text(path).startswith(RECORDED)
    except UserError:
        return False


def recording(game: Game) -> str:
    scenario, setup, full = game.scenario, game.setup, game.world.state.full
    options = f" --seed {setup.seed}" * bool(setup.seed) + f" --faults {setup.faults}" * bool(setup.faults)
    if scenario.kind != "network" and setup.seats != scenario.seats and len(setup.seats) == 1:
        options += f" --seat {setup.seats[0]}"
    heading, first = [RUN_WITH + options] * bool(options), 0
    marks = game.chronicle.marks if game.chronicle else []
    for earlier, mark in pairwise(marks):
        if earlier.setup != mark.setup:
            heading, first = [f"# It begins at {clock(mark.time, True)}, where a saved game changed hands"], mark.given
    # A script works a network by the core duties unless it says otherwise, and a lesson by the lesson's own.
    if full != (scenario.kind != "network" and scenario.duties == "full"):
        heading.append(f"duties {'full' if full else 'core'}")
    return write_script(game.progress.given[first:], *heading)


def recorded_with(script: str) -> tuple[int | None, int | None, str | None]:
    """The seed, faults and seat that a recording names, each None if it does not."""
    found = _OPTIONS.search(script[:1000]) if script.startswith(RECORDED) else None
    seed, faults, seat = found.groups() if found else (None, None, None)
    return int(seed) if seed else None, int(faults) if faults else None, seat


def _spelled(command: Command) -> str:
    return as_line([command]).replace("#", "\\#")


def write_script(inputs: Iterable[Given], *heading: str) -> str:
    steps: list[Given] = []
    for given in (given for given in inputs if given.command.verb not in (HOLD, FAULT)):
        if given.how == "errand":
            # The walk is part of the command that it was made for, as it is when a person gives that command.
            walk = next(n for n in range(len(steps) - 1, -1, -1) if steps[n].seat == given.seat)
            steps[walk] = steps[walk]._replace(command=given.command)
        else:
            steps.append(given)
    rows, current = [RECORDED, *heading], ""
    for (time, seat, command, how, _), later in zip_longest(steps, steps[1:]):
        if command.verb == NOTE:
            rows.append(f"# {command.args[0]}")
        elif command.chained:
            rows[-1] += f"; {_spelled(command)}"
        else:
            if seat != current:
                rows.append(f"as {(current := seat)}")
            # Hours past 24 say which day is meant.
            rows.append(f"at {clock(time, True) if time < 86_400 else f'{time // 3600}{clock(time, True)[2:]}'}")
            if command.verb == CHORES:
                rows.append(f"{CHORES} {' '.join(command.args) or 'none'}")
            else:
                rows.append("then " * (how == "queued" or bool(later and later.command.chained)) + _spelled(command))
    return "".join(f"{row}\n" for row in rows)


def write_recording(path: Path, game: Game) -> None:
    write_whole(path, recording(game).encode())
