"""The clock of a hosted game. It keeps to the wall clock, and gives programs a moment to answer in."""

from __future__ import annotations

import asyncio
from contextlib import suppress
from time import monotonic
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.net.host import Host

BEAT = 0.02  # s at least between two steps, however fast the game
PATIENCE = 3.0  # s that a program may take over one frame before the game goes on without it
MOST_BEHIND = 0.25  # s that programs may hold up a game that people are playing
GIVES_WAY = 1.0  # s behind, past which lost time is not made up


class Clock:
    def __init__(self, host: Host) -> None:
        self.host, self._stirred = host, asyncio.Event()
        self._origin = 0.0  # the wall time at which the game's clock, at this speed, showed zero
        self._setting: object = None

    def stir(self) -> None:
        self._stirred.set()

    async def _rest(self, seconds: float | None) -> None:
        self._stirred.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._stirred.wait()

    async def run(self) -> None:
        host = self.host
        while True:
            game, speed = host.hosting.game, host.ledger.speed
            setting, behind = (game, speed, host.state), monotonic() - self._origin - (game.now + 1) / speed
            if setting != self._setting:
                self._setting, self._origin = setting, monotonic() - game.now / speed
            elif host.state != "running":
                await self._rest(None)
            elif behind < 0:
                await self._rest(max(-behind, BEAT))
            elif (patience := self._patience(behind)) > 0:
                await self._rest(patience)
            else:
                self._origin += max(0.0, behind - GIVES_WAY)
                self.step(game.now + 1 + int(min(behind, GIVES_WAY) * speed))
                await asyncio.sleep(0)

    def _patience(self, behind: float) -> float:
        guests, now = self.host.guests, monotonic()
        asked = (guest.asked for guest in guests if guest.asked is not None and guest.member.seats)
        left = max(asked, default=now - PATIENCE) + PATIENCE - now
        return left if all(guest.paced for guest in guests) else min(left, MOST_BEHIND - behind)

    def step(self, target: int) -> None:
        host = self.host
        game = host.hosting.game
        programs = [guest for guest in host.guests if guest.paced and guest.asked is None and guest.member.seats]
        stops = [target, host.reception.relieve_the_absent()]
        if programs:  # they see every second in which anything happens, as computer staff on the host do
            stops += [game.world.next_time(), *(guest.wake for guest in programs)]
        game.advance(max(game.now + 1, min(stop for stop in stops if stop is not None)))
        host.reception.relieve_the_absent()
        host.publish()
