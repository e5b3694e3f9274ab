"""The saves in the player's folder."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from trainer.game.saves.contents import Save
from trainer.game.saves.records import SUFFIX, looks_like_a_save
from trainer.game.storage import saves_folder
from trainer.line.names import UserError, find

FINISHED_KEPT = 50
LONGEST_NAME = 60
_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def file_name(name: str) -> str:
    """What a person has typed, as the stem of a file on any system."""
    stem = re.sub(r"[^\w-]+", "-", name).strip("-")[:LONGEST_NAME]
    return f"{stem}-" if _DEVICES.fullmatch(stem) else stem


def _modified(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0


def shelved() -> list[Path]:
    """The latest first."""
    return sorted(saves_folder().glob(f"*{SUFFIX}"), key=lambda path: (_modified(path), path.name), reverse=True)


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
            save = Save(path)
            if save.over and save.label.automatic and (finished := finished + 1) > FINISHED_KEPT:
                path.unlink()
