"""Two listening sockets: the one for browsers, and one on loopback by which the visitors' screens reach the host."""

from __future__ import annotations

import asyncio
import errno
import ssl
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from typing import cast

from aiohttp import web
from websockets.asyncio.server import ServerConnection, serve

from trainer.line.names import UserError
from trainer.net.host import Host
from trainer.net.ledger import LOOPBACK
from trainer.net.links import QUIET, Socket
from trainer.net.protocol import LARGEST, MOST_CONNECTIONS
from trainer.net.server import address_to_share, cannot_listen
from trainer.net.web.site import Site
from trainer.net.web.visits import Visits
from trainer.text import Text

REQUEST_PATIENCE = 60  # s for a request and its answer
MOST_FROM_ONE = 50  # requests under way from one address, so that a stranger cannot take up all the room
HIGHEST_PORT = 65_535


@asynccontextmanager
async def serving(host: Host, port: int | None, tls: ssl.SSLContext | None) -> AsyncIterator[str]:
    visits, listen = Visits(host), host.ledger.listen
    pending: dict[asyncio.BaseTransport, str] = {}  # connections that carry no visitor's screen, and their addresses
    site = Site(host, visits, secure=tls is not None, on_visit=lambda transport: pending.pop(transport, None))
    handlers, loop = web.Server(site.answer), asyncio.get_running_loop()

    class Counted(web.RequestHandler):
        def connection_made(self, transport: asyncio.BaseTransport) -> None:
            super().connection_made(transport)
            self._own = cast(asyncio.Transport, transport)
            address = pending[transport] = (transport.get_extra_info("peername") or ("",))[0]
            crowded = len(pending) > MOST_CONNECTIONS or list(pending.values()).count(address) > MOST_FROM_ONE
            self._deadline = loop.call_later(0 if crowded else REQUEST_PATIENCE, self._give_up)

        def _give_up(self) -> None:
            if self._own in pending:
                self._own.abort()

        def connection_lost(self, exc: BaseException | None) -> None:
            self._deadline.cancel()
            pending.pop(self._own, None)
            super().connection_lost(exc)

    def accept() -> Counted:
        return Counted(handlers, loop=loop, logger=QUIET, access_log=QUIET, auto_decompress=False)

    async def join(connection: ServerConnection) -> None:
        await host.serve(Socket(connection), LOOPBACK)
        visits.end_the_removed()

    # Whatever else on this computer finds it must give the code, as at the game's own port.
    async with serve(
        join, LOOPBACK, 0, origins=[None], compression=None, max_size=LARGEST, ping_interval=None, close_timeout=1,
        open_timeout=REQUEST_PATIENCE, server_header=None, logger=QUIET,
    ) as inner:  # fmt: skip
        visits.address = f"ws://{LOOPBACK}:{next(iter(inner.sockets)).getsockname()[1]}"
        outer = await _listen(accept, listen, port, host.ledger.port + 1, tls)
        site.port = outer.sockets[0].getsockname()[1]
        try:
            yield f"{site.scheme}://{address_to_share(listen)}:{site.port}"
        finally:
            outer.close()
            await visits.close()
            for transport in list(pending):
                cast(asyncio.Transport, transport).abort()
            await handlers.shutdown(1)


async def _listen(
    accept: Callable[[], asyncio.Protocol], listen: str, asked: int | None, usual: int, tls: ssl.SSLContext | None
) -> asyncio.Server:
    loop = asyncio.get_running_loop()
    if asked is None and usual <= HIGHEST_PORT:
        with suppress(OSError):
            return await loop.create_server(accept, listen, usual, ssl=tls)
    try:
        return await loop.create_server(accept, listen, asked or 0, ssl=tls)
    except (OSError, OverflowError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise UserError(Text("web.port-busy", {"port": asked})) from None
        raise cannot_listen(error, listen, asked or 0) from None
