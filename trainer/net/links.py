"""What carries the messages: a WebSocket, or a pair of queues to a host in the same process."""

from __future__ import annotations

import asyncio
import logging
from contextlib import suppress
from typing import Protocol

from websockets.asyncio.connection import Connection
from websockets.exceptions import ConnectionClosed

PING_EVERY, PING_PATIENCE = 2, 4  # s
SEND_PATIENCE, SLOWEST = 10, 50_000  # s, and bytes a second beyond that
QUIET = logging.getLogger("trainer.net")  # a stranger's nonsense is not worth a traceback on the screen
QUIET.addHandler(logging.NullHandler())
QUIET.propagate = False


class Link(Protocol):
    """Each raises `ConnectionError` once the other end is gone."""

    async def send(self, message: bytes) -> None: ...

    async def receive(self) -> bytes: ...

    async def close(self) -> None: ...

    def abort(self) -> None:
        """At once, and whatever has not yet been sent."""


class Socket:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    async def send(self, message: bytes) -> None:
        try:
            async with asyncio.timeout(SEND_PATIENCE + len(message) / SLOWEST):
                await self._connection.send(message)
        except (ConnectionClosed, TimeoutError) as error:
            self.abort()
            raise ConnectionError from error

    async def receive(self) -> bytes:
        try:
            return await self._connection.recv(decode=False)
        except ConnectionClosed as error:
            raise ConnectionError from error

    async def close(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(1):
                await self._connection.close()
        self.abort()

    def abort(self) -> None:
        self._connection.transport.abort()


class Pipe:
    def __init__(self, incoming: asyncio.Queue[bytes | None], outgoing: asyncio.Queue[bytes | None]) -> None:
        self._incoming, self._outgoing = incoming, outgoing

    async def send(self, message: bytes) -> None:
        self._outgoing.put_nowait(message)

    async def receive(self) -> bytes:
        if (message := await self._incoming.get()) is None:
            self._incoming.put_nowait(None)
            raise ConnectionError
        return message

    async def close(self) -> None:
        self.abort()

    def abort(self) -> None:
        self._incoming.put_nowait(None)
        self._outgoing.put_nowait(None)


def pipes() -> tuple[Pipe, Pipe]:
    one, other = asyncio.Queue[bytes | None](), asyncio.Queue[bytes | None]()
    return Pipe(one, other), Pipe(other, one)
