"""A client's end: the link to a host, which comes back by itself, and all that the host has told it."""

from __future__ import annotations

import asyncio
import ssl
import zlib
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path
from time import monotonic
from typing import Any, Literal
from urllib.parse import urlsplit

import msgspec
from msgspec.structs import replace
from websockets.asyncio.client import connect
from websockets.exceptions import InvalidMessage, WebSocketException

from trainer.game.chronicle import unpack
from trainer.game.scenario import Scenario
from trainer.line.fields import plain
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.links import PING_EVERY, PING_PATIENCE, QUIET, Link, Socket
from trainer.net.mirror import Mirror
from trainer.net.protocol import trouble
from trainer.net.release import internals
from trainer.text import Text

Dial = Callable[[], Awaitable[Link]]
FIRST_PATIENCE = 4  # s for a host that is only just starting
RETRY_EVERY = 0.3  # s
WELCOME_PATIENCE = 25  # s, which allows for a queue behind wrong codes
AT_ONE_GO, THEN_EVERY = 40, 0.025  # messages and s, so that a pasted page is not taken for a flood


class Refused(UserError):
    """The host has said no, in its own words."""

    def __init__(self, refusal: p.Refusal | p.Declined) -> None:
        super().__init__(Text("net.as-told"))
        self.reason, self._text = refusal.reason, refusal.text

    def say(self, lang: str) -> str:
        return plain(self._text.get(lang) or self._text.get("en", self.reason))


def dialler(address: str, cert: Path | None = None) -> Dial:
    """`address` is HOST:PORT. With `wss://` or a certificate to trust it must be TLS, and otherwise it may be."""
    try:
        parts = urlsplit(address.strip() if "://" in address else f"//{address.strip()}")
        name, port = parts.hostname, parts.port or p.DEFAULT_PORT
        if not name or parts.scheme not in ("", "ws", "wss"):
            raise ValueError
    except ValueError:
        raise trouble("bad-address", address=address) from None
    where, secure = f"{f'[{name}]' if ':' in name else name}:{port}", parts.scheme == "wss" or cert is not None

    async def open_link(secure: bool) -> Link:
        try:
            tls = ssl.create_default_context(cafile=cert) if secure else None
        except (OSError, ValueError) as error:
            raise trouble("bad-trust", cert=str(cert), cause=getattr(error, "strerror", None) or str(error)) from None
        if tls and cert:
            tls.check_hostname = False  # the certificate itself is what is trusted, at whatever address
            tls.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN  # and whoever has signed it
        try:
            connection = await connect(
                f"ws{'s' * secure}://{where}", ssl=tls, proxy=None, compression=None, max_size=p.LARGEST_FROM_HOST,
                open_timeout=5, ping_interval=PING_EVERY, ping_timeout=PING_PATIENCE, close_timeout=1, logger=QUIET,
            )  # fmt: skip
        except ssl.SSLCertVerificationError as error:
            raise trouble("untrusted", address=where, cause=error.verify_message) from None
        return Socket(connection)

    async def dial() -> Link:
        try:
            try:
                return await open_link(secure)
            except (InvalidMessage, ConnectionResetError):
                if secure or parts.scheme:
                    raise
                return await open_link(True)
        except (OSError, WebSocketException, UnicodeError) as error:
            answered = isinstance(error, WebSocketException | ssl.SSLError)
            raise ConnectionError(Text("net.no-game" if answered else "net.no-host", {"address": where})) from error

    return dial


class Client:
    def __init__(self, dial: Dial, hello: p.Hello, patience: float | None = None) -> None:
        """`patience` is how long to go on trying when the link has gone, or None for ever."""
        code, name = (text.encode(errors="replace").decode() for text in (hello.code, hello.name))
        self._hello = replace(hello, code=code, name=name, internals=hello.internals or internals())
        self._dial, self._patience = dial, patience
        self.state: Literal["joining", "up", "down", "closed"] = "joining"
        self.listeners: list[Callable[[p.FromHost | None], None]] = []  # None says that the link has changed
        self.mirror = Mirror()
        self.lobby = p.Lobby([], 0)
        self.reports: dict[str, dict[str, Any]] = {}  # by language, once the game is over
        self.unconfirmed: list[p.Do] = []
        self._number = 0
        self._outbox: asyncio.Queue[bytes] = asyncio.Queue()
        self._link: Link | None = None
        self.welcome: p.Welcome
        self.scenario: Scenario

    @property
    def own(self) -> p.Company:
        name = self.welcome.name
        return next((each for each in self.lobby.people if each.name == name), p.Company(name, self.welcome.role, True))

    def send(self, message: p.Message) -> bool:
        """False if the link is down. Only commands are ever sent again."""
        if self.state == "up":
            self._outbox.put_nowait(p.encode(message))
        return self.state == "up"

    def do(self, seat: str, line: str, kind: Literal["commands", "approach", "chores", "note"] = "commands") -> None:
        self._number += 1
        self.unconfirmed.append(order := p.Do(self._number, seat, line, kind))
        self.send(order)

    async def join(self) -> None:
        """Raises `UserError` if it cannot."""
        await self._connect(FIRST_PATIENCE)

    async def run(self) -> None:
        """Until `close`. Raises `UserError` if the host sends it away or cannot be found again."""
        try:
            while self._link:
                with suppress(ConnectionError):
                    await self._converse(self._link)
                if self.state == "closed":
                    return
                self._set_state("down")
                await self._link.close()
                await self._connect(self._patience)
        finally:
            self._set_state("closed")
            if self._link:
                await self._link.close()

    async def close(self) -> None:
        """Leave for good, so that the seats are free at once."""
        up, self.state = self.state == "up", "closed"
        if self._link:
            with suppress(ConnectionError):
                while up and not self._outbox.empty():
                    await self._link.send(self._outbox.get_nowait())
                if up:
                    await self._link.send(p.encode(p.Bye()))
            await self._link.close()

    def _set_state(self, state: Literal["up", "down", "closed"]) -> None:
        self.state = state
        self._notify(None)

    def _notify(self, message: p.FromHost | None) -> None:
        for listener in list(self.listeners):
            listener(message)

    async def _connect(self, patience: float | None) -> None:
        started = monotonic()
        while self.state != "closed":
            try:
                await self._greet()
                return
            except (ConnectionError, TimeoutError) as error:
                if patience is not None and monotonic() > started + patience:
                    cause = error.args[0] if error.args and isinstance(error.args[0], Text) else Text("net.silent")
                    raise UserError(*[Text("net.lost")] * (self.state == "down"), cause) from None
            await asyncio.sleep(RETRY_EVERY)

    async def _greet(self) -> None:
        link = await self._dial()
        try:
            await link.send(p.encode(self._hello))
            async with asyncio.timeout(WELCOME_PATIENCE):
                welcome = _read(await link.receive())
            if not isinstance(welcome, p.Welcome):
                raise trouble("nonsense")
            if self.state == "closed":  # while the welcome was on its way
                await link.send(p.encode(p.Bye()))
                raise ConnectionError
            self.scenario = self.mirror.scenario = _scenario(welcome)
        except BaseException:
            await link.close()
            raise
        self._link, self.welcome, self._outbox = link, welcome, asyncio.Queue()
        self._hello, self._number = replace(self._hello, token=welcome.token), max(self._number, welcome.applied)
        # What a program decided on an old view may be wrong by now, and it will decide again.
        self.unconfirmed = [o for o in self.unconfirmed if o.number > welcome.applied and o.kind != "approach"]
        for order in self.unconfirmed:
            self._outbox.put_nowait(p.encode(order))
        self._set_state("up")

    async def _converse(self, link: Link) -> None:
        async def write() -> None:
            due = 0.0
            with suppress(ConnectionError):
                while True:
                    await link.send(await self._outbox.get())
                    due = max(due, monotonic() - AT_ONE_GO * THEN_EVERY) + THEN_EVERY
                    if not self._hello.paced and due > monotonic():
                        await asyncio.sleep(due - monotonic())

        writing = asyncio.create_task(write())
        try:
            while True:
                self._hear(_read(await link.receive()))
        finally:
            writing.cancel()

    def _hear(self, message: p.FromHost) -> None:
        try:
            if isinstance(message, p.Frame):
                self.mirror.take(message)
                self._hello.since = message.time
                self.unconfirmed = [order for order in self.unconfirmed if order.number > message.applied]
                self.reports = self.reports if message.clock == "over" else {}
            elif isinstance(message, p.Lobby):
                self.lobby = message
            elif isinstance(message, p.Over):
                self.reports = {lang: msgspec.msgpack.decode(raw) for lang, raw in message.reports.items()}
        except (*p.UNREADABLE, LookupError):
            raise trouble("nonsense") from None
        self._notify(message)


def _scenario(welcome: p.Welcome) -> Scenario:
    try:
        return unpack(welcome.scenario, Scenario)
    except (*p.UNREADABLE, zlib.error):
        raise trouble("nonsense") from None


def _read(raw: bytes) -> p.FromHost:
    try:
        message = p.read_from_host(raw)
    except p.UNREADABLE:
        raise trouble("nonsense") from None
    if isinstance(message, p.Refusal):
        raise Refused(message)
    return message
