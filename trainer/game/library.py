"""Finding the shipped lessons, drills and networks, and loading whatever a target names."""

from __future__ import annotations

import gc
import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, cast

from trainer.game.saves.records import looks_like_a_save
from trainer.line.document import Node, read_yaml
from trainer.line.names import UserError, find, fold, stem_of, suggestion
from trainer.text import Text

if TYPE_CHECKING:
    from trainer.game.saves.contents import Save
    from trainer.game.scenario import Scenario

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries them inside the package, and a checkout beside it.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent


def _files(folder: str) -> dict[str, Path]:
    return dict(_listed(SHIPPED / folder, frozenset(os.listdir(SHIPPED / folder))))


@lru_cache(maxsize=8)
def _listed(folder: Path, names: frozenset[str]) -> dict[str, Path]:
    """Making two hundred paths takes as long as reading a drill."""
    return {name.removesuffix(".yaml"): folder / name for name in sorted(names) if name.endswith(".yaml")}


def networks() -> dict[str, Path]:
    return _files("networks")


def lessons() -> dict[str, Path]:
    return _files("lessons")


def drills() -> dict[str, Path]:
    return _files("lessons/drills")


def shipped() -> dict[str, Path]:
    return networks() | lessons() | drills()


def _locate(name: str, folder: Path, known: dict[str, Path]) -> Path:
    path = folder / name
    try:
        if path.is_file():
            return path
    except (OSError, ValueError):
        pass
    if found := find(name, known):
        return known[found]
    # Notepad adds an ending of its own, and hides it.
    if meant := next((name + end for end in (".txt", ".yaml", ".yaml.txt") if os.path.isfile(f"{path}{end}")), None):
        raise UserError(Text("problem.no-file", {"name": name, "hint": suggestion(meant, [meant])}))
    if path.suffix.lower() in (".yaml", ".yml") or Path(name).name != name:
        try:
            hint = suggestion(path.name, [each.name for each in path.parent.glob("*.y*ml")])
        except (OSError, ValueError):
            hint = Text("problem.no-choices")
        close = hint.key == "problem.did-you-mean"
        raise UserError(Text("problem.no-file", {"name": name, "hint": hint if close else Text("problem.check-path")}))
    hint = suggestion(name, known)
    close = hint.key == "problem.did-you-mean"
    raise UserError(Text("problem.no-target", {"name": name, "hint": hint if close else Text("problem.try-list")}))


def _network_beside(name: str, folder: Path) -> Path:
    try:
        return _locate(name, folder, networks())
    except UserError:
        if path := _spelt_otherwise(name, folder):
            return path
        raise


def _spelt_otherwise(name: str, folder: Path) -> Path | None:
    """A path written on Windows or a Mac may differ in letter case, in its slashes, or in how å is stored."""
    path = folder
    try:
        for part in Path(name.replace("\\", "/")).parts:
            if not (path / part).exists():
                alike = [each.name for each in path.iterdir() if _caseless(each.name) == _caseless(part)]
                part = alike[0] if len(alike) == 1 else part
            path /= part
        return path if path.is_file() else None
    except (OSError, ValueError):
        return None


def _caseless(name: str) -> str:
    return unicodedata.normalize("NFD", name).casefold()


def open_target(target: str | Path) -> Scenario | Save:
    """A save in the player's folder can be named like anything shipped, but never hides it."""
    name = str(target)
    is_a_save = looks_like_a_save(Path(name))
    if not is_a_save and (os.path.isfile(name) or find(name, shipped())):
        return load(name)
    from trainer.game.saves.contents import Save
    from trainer.game.saves.shelf import find_save

    path = Path(name) if is_a_save else find_save(name)
    return Save(path) if path else load(name)


@contextmanager
def _no_collecting() -> Iterator[None]:
    """Reading makes many objects and no garbage. Searching them again and again would grow faster than the file."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@_no_collecting()
def load(target: str | Path) -> Scenario:
    path = _locate(str(target), Path(), shipped())
    node = read_yaml(path)
    pairs = cast("list[tuple[Node, Node]]", node.value) if node.mapping else []
    if {"network", "seat"} & {fold(key.value) for key, _ in pairs if isinstance(key.value, str)}:
        from trainer.game.lesson import read_lesson

        return read_lesson(node, path, _network_beside)
    from trainer.game.scenario import free_play
    from trainer.line.network import read_network

    return free_play(stem_of(path), read_network(node, str(path)))
