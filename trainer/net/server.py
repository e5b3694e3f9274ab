"""A host's listening socket."""

from __future__ import annotations

import asyncio
import errno
import ipaddress
import socket
import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from websockets.asyncio.server import ServerConnection, serve

from trainer.net.host import Host
from trainer.net.links import PING_EVERY, PING_PATIENCE, QUIET, Socket
from trainer.net.protocol import LARGEST, MOST_CONNECTIONS, trouble
from trainer.net.reception import HELLO_PATIENCE

AT_THE_DOOR = 100  # connections beyond the limit, so that a full host can still say that it is
FAREWELL = 5  # s for the last messages to get out


def server_tls(cert: Path | None, key: Path | None) -> ssl.SSLContext | None:
    if cert is None and key is None:
        return None
    if cert is None:
        raise trouble("key-alone")
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    try:
        context.load_cert_chain(cert, key, password=lambda: "")
    except (OSError, ValueError) as error:
        cause = getattr(error, "reason", None) or getattr(error, "strerror", None) or str(error)
        raise trouble("bad-certificate", cert=str(cert), key=str(key or cert), cause=cause) from None
    return context


def cannot_listen(error: Exception, listen: str, port: int) -> Exception:
    if getattr(error, "errno", None) == errno.EADDRINUSE:
        return trouble("port-busy", port=port)
    return trouble("cannot-listen", listen=listen, port=port, cause=getattr(error, "strerror", None) or str(error))


def address_to_share(listen: str) -> str:
    """For a host that listens everywhere, this machine's address on its local network."""
    with suppress(ValueError):
        if (address := ipaddress.ip_address(listen)).is_unspecified:
            return _own_address()
        return f"[{address}]" if address.version == 6 else listen
    return listen


def _own_address() -> str:
    """Of this machine's adapters, the one most likely to be on a local network. Nothing is sent to find it."""
    import ifaddr

    found = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips if isinstance(ip.ip, str))
    usable = [each for each in map(ipaddress.ip_address, found) if not (each.is_loopback or each.is_link_local)]
    # Home routers give out 192.168, and the other private ranges are often those of containers and tunnels.
    best = min(usable, key=lambda each: (not str(each).startswith("192.168."), not each.is_private), default=None)
    return socket.gethostname() if best is None else str(best)


@asynccontextmanager
async def listening(host: Host, tls: ssl.SSLContext | None = None) -> AsyncIterator[None]:
    """The game is hosted for as long as this lasts. The ledger then has the port, also where the system chose it."""
    ledger, transports = host.ledger, set[asyncio.BaseTransport]()

    class Counted(ServerConnection):
        def connection_made(self, transport: asyncio.BaseTransport) -> None:
            super().connection_made(transport)
            transports.add(transport)
            if len(transports) > MOST_CONNECTIONS + AT_THE_DOOR:
                self.transport.abort()

        def connection_lost(self, exc: Exception | None) -> None:
            transports.discard(self.transport)
            super().connection_lost(exc)

    async def handle(connection: ServerConnection) -> None:
        await host.serve(Socket(connection), (connection.remote_address or ("",))[0])

    try:
        # A browser always names the page that it acts for, and no page has any business here.
        server = await serve(
            handle, ledger.listen, ledger.port, ssl=tls, origins=[None], compression=None, max_size=LARGEST,
            open_timeout=HELLO_PATIENCE, ping_interval=PING_EVERY, ping_timeout=PING_PATIENCE, close_timeout=1,
            server_header=None, logger=QUIET, create_connection=Counted,
        )  # fmt: skip
    except (OSError, OverflowError, UnicodeError) as error:
        raise cannot_listen(error, ledger.listen, ledger.port) from None
    ledger.port = next(iter(server.sockets)).getsockname()[1]
    running = host.running = asyncio.create_task(host.run())
    await asyncio.sleep(0)
    try:
        yield
    finally:
        running.cancel()
        await asyncio.wait([running])
        server.close(close_connections=False)
        with suppress(TimeoutError):
            async with asyncio.timeout(FAREWELL):
                while host.connections:
                    await asyncio.sleep(0.01)
        for transport in list(transports):
            transport.close()
        if not running.cancelled():
            running.result()
