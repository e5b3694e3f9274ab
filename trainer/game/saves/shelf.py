"""The saves in the player's folder."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.game.saves.records import SUFFIX, looks_like_a_save
from trainer.game.storage import saves_folder
from trainer.line.names import UserError, find
from trainer.text import Text

if TYPE_CHECKING:
    from trainer.game.saves.contents import Save


FINISHED_KEPT = 50
LONGEST_NAME = 60
_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def file_name(name: str) -> str:
    """What a person has typed, as the stem of a file on any system."""
    stem = re.sub(r"[^\w-]+", "-", name).strip("-")[:LONGEST_NAME]
    return f"{stem}-" if _DEVICES.fullmatch(stem) else stem


def modified(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0


def latest_first(paths: Iterable[Path]) -> list[Path]:
    return sorted(paths, key=lambda path: (modified(path), path.name), reverse=True)


def shelved() -> list[Path]:
    return latest_first(saves_folder().glob(f"*{SUFFIX}"))


def path_for(name: str) -> Path:
    """Where a save that a player has named goes."""
    if not (stem := file_name(name.removesuffix(SUFFIX))):
        raise UserError(Text("problem.save-name"))
    return saves_folder() / f"{stem}{SUFFIX}"


def open_save(path: Path) -> Save:
    """It takes the whole engine, which the menu does without for as long as it can."""
    from trainer.game.saves.contents import Save

    return Save(path)


def unfinished(trainee: str) -> Save | None:
    """The game that this trainee was last at, unless it was played to its end."""
    for path in shelved():
        with suppress(UserError):
            save = open_save(path)
            if save.label.automatic and not save.label.hosted and save.label.trainee.casefold() == trainee.casefold():
                return None if save.over else save
    return None


def find_save(name: str) -> Path | None:
    """By its path, or by its name in the player's folder."""
    if looks_like_a_save(Path(name)):
        return Path(name)
    found = find(name.removesuffix(SUFFIX), paths := {path.stem: path for path in shelved()})
    return paths[found] if found else None


def clear_out() -> None:
    """Only the latest autosaves of finished games are kept. No other file is ever removed."""
    paths, finished = [path for path in shelved() if path.name.startswith("auto-")], 0
    for path in paths if len(paths) > FINISHED_KEPT else ():
        with suppress(UserError, OSError):
            save = open_save(path)
            if save.over and save.label.automatic and (finished := finished + 1) > FINISHED_KEPT:
                path.unlink()
