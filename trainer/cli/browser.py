"""The screen of someone in a browser. A host starts it as `python -m trainer.cli.browser`, with a ticket as input."""

from __future__ import annotations

import os
from contextlib import suppress
from threading import Thread

import msgspec
from msgspec.structs import replace

from trainer.net import protocol as p
from trainer.net.client import dialler
from trainer.net.links import Link
from trainer.net.web.screen import Ticket


class Vouched:
    """A link whose hello carries the visitor's token. He gave the code at the page, and it never comes here."""

    def __init__(self, link: Link, token: str) -> None:
        self._link, self._token = link, token

    async def send(self, message: bytes) -> None:
        if self._token:
            message, self._token = (
                p.encode(replace(msgspec.msgpack.decode(message, type=p.Hello), token=self._token)),
                "",
            )
        await self._link.send(message)

    async def receive(self) -> bytes:
        return await self._link.receive()

    async def close(self) -> None:
        await self._link.close()

    def abort(self) -> None:
        self._link.abort()


def _read_ticket() -> Ticket:
    """A byte at a time, since what follows is the screen's."""
    line = b""
    while (byte := os.read(0, 1)) not in (b"\n", b""):
        line += byte
    if not byte:
        raise SystemExit(1)  # the host has gone already
    return msgspec.json.decode(line, type=Ticket)


def _end_with_the_host() -> None:
    """The input ends when the host does, however it dies. Textual would go on, so the input goes by way of us."""
    source, (outlet, inlet) = os.dup(0), os.pipe()
    os.dup2(outlet, 0)

    def pass_on() -> None:
        with suppress(OSError):
            while data := os.read(source, 4096):
                os.write(inlet, data)
        os._exit(0)

    Thread(target=pass_on, daemon=True).start()


def main() -> None:
    ticket = _read_ticket()
    _end_with_the_host()
    from trainer.tui import Joining, open_screen

    dial = dialler(ticket.address)

    async def vouched() -> Link:
        return Vouched(await dial(), ticket.token)

    open_screen(ticket.lang, Joining(vouched, "", ticket.name, [], visitor=True))


if __name__ == "__main__":
    main()
