"""Where a player's files are kept, and how they are written so that a failure loses nothing."""

from __future__ import annotations

import errno
import os
import stat
from contextlib import suppress
from pathlib import Path

from trainer.line.names import UserError
from trainer.text import Text

_ABOVE = Path(__file__).resolve().parents[2]


def saves_folder() -> Path:
    if chosen := os.environ.get("TAGVAG_SAVES"):
        return Path(chosen)
    if (_ABOVE / "pyproject.toml").is_file() and (_ABOVE / "lessons").is_dir():
        return _ABOVE / "saves"
    import platformdirs

    return platformdirs.user_data_path("tagvag", appauthor=False) / "saves"


def check_folder(path: Path) -> None:
    """Before the work is done whose result is to go there."""
    if not os.path.isdir(path.parent) or os.path.isdir(path):
        raise UserError(Text("problem.no-folder", {"file": str(path)}))


def unwritable(path: Path, error: OSError | ValueError) -> UserError:
    cause = getattr(error, "strerror", None) or str(error)
    key = "-kept" if os.path.isfile(path) else "-folder" if saves_folder() in path.parents else ""
    return UserError(Text(f"problem.unwritable{key}", {"file": str(path), "cause": cause}))


def write_whole(path: Path, content: bytes, make_folder: bool = False) -> None:
    """The file is either all new or as it was."""
    draft = None
    try:
        if path.exists() and not path.is_file():  # a pipe or a device, which must not be replaced
            path.write_bytes(content)
            return
        target = path.resolve()
        mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
        if mode is not None and not mode & stat.S_IWUSR:
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{os.getpid()}.draft")
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if mode is not None:
            draft.chmod(mode)
        draft.replace(target)
    except (OSError, ValueError) as error:
        if draft:
            with suppress(OSError):
                draft.unlink()
        raise unwritable(path, error) from None


def append(path: Path, content: bytes, durable: bool) -> None:
    """All of it or none. What is not `durable` outlives the program, but perhaps not a power cut."""
    try:
        with path.open("r+b", buffering=0) as file:
            size, rest = file.seek(0, os.SEEK_END), memoryview(content)
            try:
                while rest:
                    rest = rest[file.write(rest) :]
                if durable:
                    os.fsync(file.fileno())
            except OSError:
                file.truncate(size)
                raise
    except OSError as error:
        raise unwritable(path, error) from None


def remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None
