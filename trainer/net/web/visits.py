"""The open pages: each has a WebSocket, with keys coming in and a screen's drawing going out."""

from __future__ import annotations

import asyncio
import os
from contextlib import suppress
from typing import Annotated

import msgspec
from aiohttp import WSMsgType, web
from msgspec import Meta, Struct

from trainer.line.names import UserError
from trainer.net.door import Allowance
from trainer.net.host import Host
from trainer.net.protocol import MOST_CONNECTIONS
from trainer.net.roster import Member
from trainer.net.web.screen import Screen, Ticket
from trainer.text import Text

MOST_VISITORS = 16  # unless TAGVAG_BROWSERS says otherwise. Each is a process of its own.
SMALLEST, LARGEST = (80, 24), (240, 80)  # columns and rows
LARGEST_MESSAGE = 4096  # bytes
KEYS_TO_A_MESSAGE = 100  # a longer one counts as several towards a flood
BEAT, PATIENCE = 2, 10  # s between signs of life, and without one
RELOAD_PATIENCE = 10  # s that a finished game stays open for a page that has gone


class Input(Struct):
    """What has happened at the page since its last message."""

    keys: str = ""
    size: tuple[Annotated[int, Meta(ge=0)], Annotated[int, Meta(ge=0)]] | None = None


def _fitted(columns: int, rows: int) -> tuple[int, int]:
    return max(SMALLEST[0], min(LARGEST[0], columns)), max(SMALLEST[1], min(LARGEST[1], rows))


def _number(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0


class Visit:
    def __init__(self, socket: web.WebSocketResponse, member: Member) -> None:
        self.socket, self.member = socket, member
        # With the last word for the page. With none, the page tries again by itself.
        self.ending: asyncio.Future[Text | None] = asyncio.get_running_loop().create_future()
        self.over = asyncio.Event()  # its process has gone

    def end(self, word: Text | None) -> None:
        if not self.ending.done():
            self.ending.set_result(word)

    async def run(self, screen: Screen) -> None:
        tasks = [asyncio.create_task(each) for each in (self._hear(screen), self._show(screen), self._beat())]
        for task in tasks:
            task.add_done_callback(lambda _: self.end(None))
        try:
            await asyncio.shield(self.ending)
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            await screen.stop()

    async def _hear(self, screen: Screen) -> None:
        allowance = Allowance()
        try:
            while True:
                async with asyncio.timeout(PATIENCE):
                    message = await self.socket.receive()
                    allowance.spend()
                    if message.type is WSMsgType.PING:
                        await self.socket.pong(message.data)
                    elif message.type in (WSMsgType.TEXT, WSMsgType.BINARY):
                        allowance.spend(len(message.data) // KEYS_TO_A_MESSAGE)
                        await _pass_on(msgspec.json.decode(message.data, type=Input), screen)
                    elif message.type is not WSMsgType.PONG:
                        return
        except UserError:
            self.end(Text("web.end.flood"))
        except (msgspec.MsgspecError, RecursionError, UnicodeError):
            self.end(Text("web.end.malformed"))

    async def _show(self, screen: Screen) -> None:
        async for drawing in screen.drawing():
            async with asyncio.timeout(PATIENCE):
                await self.socket.send_bytes(drawing)
        self.end(Text("web.end.left" if await screen.ended_well() else "web.end.failed"))

    async def _beat(self) -> None:
        while True:
            await self.socket.ping()
            await self.socket.send_str("")  # a page is not told of pings
            await asyncio.sleep(BEAT)


async def _pass_on(given: Input, screen: Screen) -> None:
    if given.size:
        await screen.resize(*_fitted(*given.size))
    if given.keys:
        await screen.type(given.keys)


class Visits:
    def __init__(self, host: Host) -> None:
        self._host = host
        self.address = ""  # where the screens reach the host
        self._most = min(MOST_CONNECTIONS, _number(os.environ.get("TAGVAG_BROWSERS", "")) or MOST_VISITORS)
        self.full = Text("web.end.full", {"limit": self._most})
        self._open: dict[Member, Visit] = {}
        self._closing = asyncio.Event()

    def has_room(self, member: Member | None) -> bool:
        return member in self._open or len(self._open) < self._most

    async def receive(self, request: web.BaseRequest, member: Member, token: str, lang: str) -> web.StreamResponse:
        socket = web.WebSocketResponse(timeout=1, autoping=False, compress=False, max_msg_size=LARGEST_MESSAGE)
        await socket.prepare(request)
        visit, transport = Visit(socket, member), request.transport
        size = _fitted(*(_number(request.query.get(name, "")) for name in ("columns", "rows")))
        with self._host.kept_open():
            await self._attend(visit, Ticket(self.address, token, member.name, lang), size)
            with suppress(ConnectionError, TimeoutError):
                async with asyncio.timeout(2):
                    if word := visit.ending.result():
                        await socket.send_str(word.say(lang))
                    await socket.close()
            if transport:
                transport.abort()
            if visit.ending.result() is None:
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._closing.wait(), RELOAD_PATIENCE)
        return socket

    async def _attend(self, visit: Visit, ticket: Ticket, size: tuple[int, int]) -> None:
        """A person has one process at a time, and the page that he opened last has it."""
        member = visit.member
        if self._closing.is_set() or not self.has_room(member):
            visit.end(Text("web.end.closed") if self._closing.is_set() else self.full)
            return
        earlier, self._open[member] = self._open.get(member), visit
        try:
            if earlier:
                earlier.end(Text("web.end.replaced"))
                await earlier.over.wait()
            if not visit.ending.done():
                await visit.run(await Screen.start(msgspec.json.encode(ticket), *size))
        except OSError:
            visit.end(Text("web.end.failed"))
        finally:
            visit.over.set()
            if self._open[member] is visit:
                del self._open[member]

    def end_the_removed(self) -> None:
        for visit in (visit for visit in self._open.values() if visit.member.removed):
            visit.end(Text("net.removed"))

    async def close(self) -> None:
        self._closing.set()
        visits = list(self._open.values())
        for visit in visits:
            visit.end(Text("web.end.closed"))
        for visit in visits:
            await visit.over.wait()
