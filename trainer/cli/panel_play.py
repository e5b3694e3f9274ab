"""The line to type, to play with a panel."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path

from trainer.game import library
from trainer.panel.file import locate
from trainer.panel.model import Panel


def play_line(panel: Panel, file: str, urls: Sequence[str] = (), target: str = "") -> str:
    if not target and panel.network:
        beside = locate(file).parent / panel.network
        target = os.path.normpath(beside) if os.path.isfile(beside) else panel.network
    words = [*_program(), "play", target or "TARGET", "--panel", file]
    words += [word for url in urls for word in ("--panel-port", url)]
    return " ".join(map(_quoted, words))


def _program() -> list[str]:
    """Whoever starts from a checkout has no `trainer` command."""
    script = library.SHIPPED / "run.py"
    if shutil.which("trainer") or not script.is_file():
        return ["trainer"]
    return ["py" if os.name == "nt" else "python3", script.name if script.parent == Path.cwd() else str(script)]


def _quoted(word: str) -> str:
    if os.name == "nt":
        return word if re.fullmatch(r"[\w/\\:.-]+", word) else f'"{word}"'
    return word if re.fullmatch(r"[\w/:.-]+", word) else shlex.quote(word)
