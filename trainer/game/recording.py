"""Writing what the players did as a script."""

from __future__ import annotations

from pathlib import Path

from trainer.game.game import Game
from trainer.game.script import RECORDED, write_script
from trainer.game.storage import write_whole
from trainer.line.document import read_text
from trainer.line.names import UserError
from trainer.text import Text


def check_recording(path: Path) -> None:
    """Before the run, and so that nothing but an earlier recording is ever written over."""
    if not path.parent.is_dir() or path.is_dir():
        raise UserError(Text("problem.no-folder", {"file": str(path)}))
    if path.is_file() and path.stat().st_size and not _is_recording(path):
        raise UserError(Text("problem.would-overwrite", {"file": str(path)}))


def _is_recording(path: Path) -> bool:
    try:
        return read_text(path).startswith(RECORDED)
    except UserError:
        return False


def recording(game: Game) -> str:
    scenario, setup = game.scenario, game.setup
    options = f" --seed {setup.seed}" * bool(setup.seed) + f" --faults {setup.faults}" * bool(setup.faults)
    if scenario.kind != "network" and setup.seats != scenario.seats and len(setup.seats) == 1:
        options += f" --seat {setup.seats[0]}"
    script = write_script(game.progress.given, game.world.state.full)
    if scenario.kind != "network" and scenario.duties == "full" and not game.world.state.full:
        script = script.replace("\n", "\nduties core\n", 1)
    return script.replace("\n", f"\n# Run it with{options}\n", 1) if options else script


def write_recording(path: Path, game: Game) -> None:
    write_whole(path, recording(game).encode())
