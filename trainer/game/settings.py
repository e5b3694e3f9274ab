"""What has been chosen in the menu, for everyone at this computer."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec import Struct

from trainer.game.storage import saves_folder, write_whole
from trainer.line.names import UserError


class Settings(Struct, frozen=True):
    lang: str = ""  # empty for the system's
    ascii: bool = False


def _path() -> Path:
    return saves_folder() / "settings.json"


def settings() -> Settings:
    with suppress(OSError, msgspec.MsgspecError, RecursionError):
        return msgspec.json.decode(_path().read_bytes(), type=Settings)
    return Settings()


def remember(**chosen: object) -> None:
    """A choice that cannot be written still holds until the program is closed."""
    with suppress(UserError):
        write_whole(_path(), msgspec.json.encode(msgspec.structs.replace(settings(), **chosen)), make_folder=True)
