"""One connection to a host. Its messages are made when there is room to send them, so a slow reader costs nothing."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from time import monotonic

from trainer.net.door import Allowance
from trainer.net.feed import Feed
from trainer.net.links import Link
from trainer.net.overview import Overview
from trainer.net.protocol import Hello, Message, encode
from trainer.net.roster import Member

FRAME_EVERY = 0.05  # s at least, unless it answers something that the player has done
MOST_WAITING = 300  # messages


class Guest:
    def __init__(self, link: Link, member: Member, hello: Hello) -> None:
        self.link, self.member, self.paced = link, member, hello.paced
        self.feed, self.allowance = Feed(member, not hello.paced, hello.since), Allowance()
        self.overview: Overview | None = None
        self.lobby = -1  # the edition that it has had
        self.wake: int | None = None
        self.asked: float | None = None  # when a program was sent the frame that it has not yet answered
        self.closing = False
        self._outbox: deque[bytes] = deque()
        self._stirred, self._due = asyncio.Event(), 0.0
        self._timer: asyncio.TimerHandle | None = None

    def tell(self, message: Message | bytes) -> None:
        if len(self._outbox) >= MOST_WAITING:  # it has stopped reading, and will get a fresh start if it comes back
            self._outbox.clear()
            self.closing = True
            self.link.abort()
        elif not self.closing:
            self._outbox.append(message if isinstance(message, bytes) else encode(message))
        self._stirred.set()

    def dismiss(self, message: Message | None = None) -> None:
        if message:
            self.tell(message)
        self.closing = True
        self._stirred.set()

    def stir(self, urgent: bool = False, turn: float = 0) -> None:
        """There may be news for it. `turn` is its place among the guests, from 0 to 1.

        They get their frames one after another, so that a command never has to wait for them all.
        """
        if urgent:
            self._stirred.set()
        elif self._timer is None:
            delay = max(self._due - monotonic(), turn * FRAME_EVERY)
            self._timer = asyncio.get_running_loop().call_later(delay, self._stirred.set)

    async def write(self, gather: Callable[[Guest], None]) -> None:
        """Until it is dismissed or its link goes. `gather` puts what is new in the outbox."""
        with suppress(ConnectionError):
            while not self.closing or self._outbox:
                await self._stirred.wait()
                if self._timer:
                    self._timer.cancel()
                self._timer, self._due = None, monotonic() + FRAME_EVERY
                if not self.closing:
                    gather(self)
                self._stirred.clear()
                while self._outbox:
                    await self.link.send(self._outbox.popleft())
