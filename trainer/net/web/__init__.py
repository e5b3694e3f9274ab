"""A seat in the browser. Each visitor's screen is a process on the host's computer, and the page is its terminal.

Of textual-serve only the terminal is used. Its server has no login or limits, and starts processes through a shell.
"""

from __future__ import annotations

import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.util import find_spec

from trainer.line.names import UserError
from trainer.net.host import Host
from trainer.text import Text

__all__ = ["is_installed", "require", "serving_pages"]


def is_installed() -> bool:
    return all(find_spec(name) for name in ("aiohttp", "textual_serve"))


def require() -> None:
    if not is_installed():
        raise UserError(Text("web.not-installed"))


@asynccontextmanager
async def serving_pages(host: Host, port: int | None, tls: ssl.SSLContext | None) -> AsyncIterator[str]:
    """Gives the address to share. With no `port`, it takes the one after the game's, or else any that is free."""
    require()
    from trainer.net.web.listener import serving

    async with serving(host, port, tls) as address:
        yield address
