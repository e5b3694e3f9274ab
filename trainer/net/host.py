"""The host: it joins the parts of a hosted game together, and sees each connection through."""

from __future__ import annotations

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.clock import Clock
from trainer.net.door import Door
from trainer.net.guest import Guest
from trainer.net.herald import Herald
from trainer.net.hosting import Hosting
from trainer.net.links import Link
from trainer.net.protocol import in_words, reason_of, refusal, trouble
from trainer.net.reception import Reception
from trainer.net.requests import hear

SAVE_EVERY = 0.25  # s
LAST_WORDS = 2  # s
DEAR = p.Draft | p.Rewind | p.Gather | p.Take  # these can be much work for the host
REST_AFTER, LONGEST_REST = 4, 1.0  # times as long as such a message took, and s


class Host:
    def __init__(self, hosting: Hosting, wait_for: int | None = 0) -> None:
        """With `wait_for` None, the clock waits until the host's player or an instructor starts it."""
        self.hosting, self.ledger, self.roster = hosting, hosting.ledger, hosting.roster
        self.door = Door(self.ledger.codes.get("player"), self.ledger.codes.get("instructor"))
        self.ledger.codes, self.ledger.closed = self.door.codes, False
        self.guests: list[Guest] = []
        self.connections = 0  # with those that are being greeted, or bidden farewell
        self.holds = 0  # of `kept_open`
        self.done = asyncio.Event()  # the game is over, and nobody is left who could take it up again
        self.running: asyncio.Task[None] | None = None  # it ends only with an error, or when the host is closed
        self.clock, self.reception, self.herald = Clock(self), Reception(self, wait_for), Herald(self)
        self._saving: asyncio.TimerHandle | None = None

    @property
    def state(self) -> p.Clock:
        if self.hosting.game.over:
            return "over"
        return "waiting" if self.reception.waiting else "paused" if self.ledger.paused else "running"

    async def run(self) -> None:
        """Until it is cancelled, when the game is saved and everyone is told."""
        self.reception.open()
        self.changed()
        self.keep()
        try:
            await self.clock.run()
        finally:
            self.ledger.closed = True
            self.hosting.keep(ledger=True, closing=True)
            for guest in self.guests:
                guest.dismiss(refusal(trouble("closed")))

    @contextmanager
    def kept_open(self) -> Iterator[None]:
        """While this lasts the host is not done, for someone reads the debrief on a screen that runs here."""
        self.holds += 1
        try:
            yield
        finally:
            self.holds -= 1
            self.herald.see_if_done()

    def changed(self) -> None:
        """The people, their seats or the clock's settings have."""
        if not self.ledger.closed:
            self.reception.start_if_all_have_come()
            self.hosting.ledger_is_kept = False
            self.herald.edition += 1
            self.publish()
            self.clock.stir()

    def publish(self, place: str | None = None) -> None:
        """The game has moved on, everywhere or at one place."""
        self._keep_soon()
        self.herald.publish(place)

    def keep(self) -> None:
        if self._saving:
            self._saving.cancel()
        self._saving = None
        if not self.ledger.closed:
            self.hosting.keep()
            self.herald.tell_unsaved()
            if self.hosting.unsaved:
                self._keep_soon()

    def _keep_soon(self) -> None:
        self._saving = self._saving or asyncio.get_running_loop().call_later(SAVE_EVERY, self.keep)

    async def serve(self, link: Link, address: str, own: bool = False) -> None:
        """One connection from its hello to its end. `own` is the host's player, in this very process."""
        self.connections += 1
        try:
            await self._converse(await self.reception.admit(link, address, own))
        except UserError as error:
            with suppress(ConnectionError):
                await link.send(p.encode(refusal(error)))
        except (ConnectionError, TimeoutError):
            pass
        except Exception as error:  # a fault of ours costs one link, and is not hushed up
            asyncio.get_running_loop().call_exception_handler({"message": "A link failed", "exception": error})
        finally:
            try:
                await link.close()
            finally:
                self.connections -= 1

    async def _converse(self, guest: Guest) -> None:
        reading = asyncio.create_task(self._read(guest))
        try:
            await guest.write(self.herald.gather)
            if not guest.closing:  # the link has gone, but what came before that still counts
                await asyncio.wait([reading], timeout=LAST_WORDS)
        finally:
            reading.cancel()
            self.reception.part(guest)
        if reading.done() and not reading.cancelled():
            reading.result()

    async def _read(self, guest: Guest) -> None:
        try:
            while True:
                raw = await guest.link.receive()
                if guest.closing:  # it was sent away while this was on its way
                    return
                guest.allowance.spend()
                try:
                    message = p.read_from_client(raw)
                except p.UNREADABLE:
                    raise trouble("malformed") from None
                began = monotonic()
                try:
                    hear(self, guest, message)
                except UserError as error:
                    guest.tell(p.Declined(reason_of(error), in_words(error)))
                # Neither a heap of messages from one client nor dear ones may keep the others waiting.
                await asyncio.sleep(min(LONGEST_REST, REST_AFTER * (monotonic() - began) * isinstance(message, DEAR)))
        except UserError as error:
            guest.dismiss(refusal(error))
        except ConnectionError:
            pass
        finally:
            guest.dismiss()
            self.reception.part(guest)
