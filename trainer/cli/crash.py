"""The last resort, for an error in the trainer itself."""

from __future__ import annotations

import platform
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from importlib import metadata
from pathlib import Path

from trainer.game.storage import saves_folder, write_whole
from trainer.line.names import UserError
from trainer.text import say


def _versions() -> str:
    found = [f"Python {platform.python_version()} on {platform.platform()}"]
    for package in ("tagvag", "textual"):
        with suppress(metadata.PackageNotFoundError):
            found.append(f"{package} {metadata.version(package)}")
    return ", ".join(found)


def explain(error: Exception, lang: str) -> str:
    """Writes the log. It leaves out the command line, which may hold a join code."""
    log = f"{_versions()}\n\n{''.join(traceback.format_exception(error))}"
    lines = [say(lang, "problem.crash", cause=f"{type(error).__name__}: {error}"[:200])]
    name = f"error-{datetime.now():%Y%m%d-%H%M%S}.log"
    for path in (saves_folder() / "logs" / name, Path(tempfile.gettempdir()) / f"tagvag-{name}"):
        with suppress(UserError):
            write_whole(path, log.encode(errors="replace"), make_folder=True)
            return "\n".join([*lines, say(lang, "problem.crash-log", file=str(path))])
    return "\n".join([*lines, log])
