"""The process that draws one visitor's screen. It speaks the packets of Textual's web driver on its pipes."""

from __future__ import annotations

import asyncio
import json
import os
import subprocess
import sys
from collections.abc import AsyncIterator
from contextlib import suppress

from msgspec import Struct

PRELUDE = b"__GANGLION__\n"
EXIT_PATIENCE = 5  # s
# What Python may need in order to start. Nothing else of the host's environment is handed on.
INHERITED = ("SYSTEMROOT", "PYTHONHOME", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PYTHONDONTWRITEBYTECODE")
# Ctrl+C at the host's terminal must not reach it, or the visitor would give up his seats.
APART = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Ticket(Struct):
    """The first line of the process's input. A command line can be read by anyone on the computer."""

    address: str
    token: str
    name: str
    lang: str


def _environment(columns: int, rows: int) -> dict[str, str]:
    return {name: os.environ[name] for name in INHERITED if name in os.environ} | {
        "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
        "PYTHONUTF8": "1",
        "TAGVAG_SAVES": os.devnull,
        "TEXTUAL_DRIVER": "textual.drivers.web_driver:WebDriver",
        "TEXTUAL_COLOR_SYSTEM": "truecolor",
        "TEXTUAL_FPS": "30",
        "COLUMNS": str(columns),
        "ROWS": str(rows),
    }


class Screen:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        assert process.stdin and process.stdout
        self._process, self._input, self._output = process, process.stdin, process.stdout

    @classmethod
    async def start(cls, ticket: bytes, columns: int, rows: int) -> Screen:
        # A traceback is for the host and never for the visitor, but must not be written over the host's own screen.
        errors = None if sys.stderr is sys.__stderr__ else subprocess.DEVNULL
        process = await asyncio.create_subprocess_exec(
            sys.executable, "-P", "-m", "trainer.cli.browser", env=_environment(columns, rows),
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, start_new_session=True, creationflags=APART,
        )  # fmt: skip
        screen = cls(process)
        screen._input.write(ticket + b"\n")
        return screen

    async def type(self, keys: str) -> None:
        await self._send(b"D", keys.encode(errors="replace"))

    async def resize(self, columns: int, rows: int) -> None:
        await self._send(b"M", json.dumps({"type": "resize", "width": columns, "height": rows}).encode())

    async def _send(self, kind: bytes, payload: bytes) -> None:
        with suppress(ConnectionError):  # that it has ended is seen from its output
            if not self._input.is_closing():
                self._input.write(kind + len(payload).to_bytes(4, "big") + payload)
                await self._input.drain()

    async def drawing(self) -> AsyncIterator[bytes]:
        """Until it ends. Its other packets, which could offer a file or open an address, are dropped."""
        with suppress(asyncio.IncompleteReadError, asyncio.LimitOverrunError):
            await self._output.readuntil(PRELUDE)
            while True:
                head = await self._output.readexactly(5)
                payload = await self._output.readexactly(int.from_bytes(head[1:], "big"))
                if head.startswith(b"D"):
                    yield payload
                elif head.startswith(b"M") and json.loads(payload).get("type") == "exit":
                    return

    async def ended_well(self) -> bool:
        with suppress(TimeoutError):
            async with asyncio.timeout(EXIT_PATIENCE):
                await self._process.wait()
        return not self._process.returncode

    async def stop(self) -> None:
        """It gets no time to say goodbye to the host, and so the seats are kept for the visitor."""
        with suppress(ProcessLookupError):
            self._process.kill()
        self._input.close()
        await self._output.read()
        await self._process.wait()
