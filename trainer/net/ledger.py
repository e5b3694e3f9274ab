"""What a host must know to carry on after it has died. It lies beside the autosave, which is free of secrets."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from time import time

import msgspec
from msgspec import Struct

from trainer.game.saves.shelf import latest_first, modified
from trainer.game.storage import saves_folder, write_whole
from trainer.net.protocol import DEFAULT_PORT
from trainer.net.roster import Member

FORMAT = 1
LOOPBACK = "127.0.0.1"
TAKEN_UP_WITHIN = 3600  # s since the host died


class Ledger(Struct):
    """The host's settings are here from the start. The rest is filled in as it goes."""

    format: int = FORMAT
    listen: str = LOOPBACK
    port: int = DEFAULT_PORT
    speed: int = 1
    paused: bool = False
    started: bool = False
    codes: dict[str, str] = {}
    members: list[Member] = []
    origin: str = ""  # the target and the options that it was begun with
    save: str = ""
    web: bool = False
    closed: bool = False  # on purpose


def _path(save: Path) -> Path:
    return saves_folder() / "hosting" / f"{save.stem}.json"


def _read(path: Path) -> Ledger | None:
    with suppress(OSError, msgspec.MsgspecError, RecursionError):
        ledger = msgspec.json.decode(path.read_bytes(), type=Ledger)
        return ledger if ledger.format <= FORMAT else None
    return None


def write_ledger(ledger: Ledger) -> None:
    path = _path(Path(ledger.save))
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, exist_ok=True)
    write_whole(path, msgspec.json.encode(ledger))


def drop_ledger(save: Path) -> None:
    with suppress(OSError):
        _path(save).unlink()


def ledger_of(save: Path) -> Ledger | None:
    return _read(_path(save))


def broken_off(origin: str, port: int) -> Ledger | None:
    """The same game on the same port, if its host has died lately."""
    for path in latest_first((saves_folder() / "hosting").glob("*.json")):
        if (ledger := _read(path)) and ledger.port == port:
            fresh = os.path.isfile(ledger.save) and modified(Path(ledger.save)) > time() - TAKEN_UP_WITHIN
            return ledger if ledger.origin == origin and fresh and not ledger.closed else None
    return None
