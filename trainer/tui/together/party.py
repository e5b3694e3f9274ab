"""One person's part in a shared game: his link to it, what he has been told, and the host if that runs here."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager

from trainer.game.base_sitting import Card
from trainer.game.coaching import usual_level
from trainer.game.terms import LEVELS, Level
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.client import Client
from trainer.net.host import Host
from trainer.net.links import Link, pipes
from trainer.net.remote import Pulse, RemoteSitting
from trainer.text import Wording
from trainer.tui.together.starts import Hosted, Joining

SAID_KEPT = 200


class Party:
    def __init__(self, start: Hosted | Joining, trainee: str, stir: Callable[[], None]) -> None:
        """`stir` is called whenever there is something new to show."""
        self.venue = start.venue if isinstance(start, Hosted) else None
        self.visitor = isinstance(start, Joining) and start.visitor
        name, seats = trainee if start.name is None else start.name, start.seats
        if isinstance(start, Joining):
            self.client = Client(start.dial, p.Hello(p.VERSION, start.code, name, seats=seats))
        else:
            # In a game that is taken up he has his seats again, whatever he calls himself this time.
            own = [each for each in start.venue.hosting.ledger.members if each.role == "host"]
            name = next((each.name for each in reversed(own) if each.named and start.name is None), name)
            seats = seats or [seat for each in own for seat in each.seats]
            self.client = Client(self._dial_own_host, p.Hello(p.VERSION, name=name, seats=seats))
        self.client.listeners.append(self._hear)
        self.pulse, self._stir = Pulse(self.client), stir
        self.sitting: RemoteSitting | None = None  # from his first seat on
        self.said: deque[p.Said] = deque(maxlen=SAID_KEPT)
        self.declined: Wording = {}  # the host's answer to what he last asked for
        self.records: list[bytes] = []  # that have come, and have not been seen to
        self.frames_since_record = 0
        self.informed = False  # the first frame has come
        self.parted: UserError | None = None  # why the link has gone for good
        self.level: Level = "practice"
        self.most_help: Level = "exam"  # that he has played with, which is what a pass counts as
        self._cards: list[Card] = []
        self._changing_to = ""
        self._tasks: list[asyncio.Task[None]] = []
        self._host: Host

    @property
    def frame(self) -> p.Frame:
        return self.client.mirror.frame

    @property
    def steward(self) -> bool:
        return self.client.welcome.role != "player"

    def choose_level(self, level: Level) -> None:
        self.level = level
        if self.sitting:
            self.sitting.set_level(level)

    def change_to(self, seat: str) -> None:
        """His other seats are left only when he has got this one."""
        self._changing_to = seat if self.client.send(p.Take([seat])) else ""

    @asynccontextmanager
    async def joined(self) -> AsyncIterator[None]:
        """Raises `UserError` if the game cannot be hosted or joined."""
        async with AsyncExitStack() as stack:
            stack.push_async_callback(self._end_tasks)
            if self.venue:
                self._host = await stack.enter_async_context(self.venue.opened(self.venue.wait_for))
                assert self._host.running
                self._watch(self._host.running)
            else:
                # The host's own player says no goodbye, so that his seats are his when the game is taken up again.
                stack.push_async_callback(self.client.close)
            await self.client.join()
            self.level = usual_level(self.client.scenario)
            self._watch(asyncio.create_task(self._listen()))
            yield

    def check(self) -> None:
        """Raises whatever has gone wrong in the host or the client, which would otherwise just stand still."""
        for task in self._tasks:
            if task.done() and not task.cancelled():
                task.result()

    def _watch(self, task: asyncio.Task[None]) -> None:
        self._tasks.append(task)
        task.add_done_callback(lambda _: self._stir())

    async def _end_tasks(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    async def _dial_own_host(self) -> Link:
        near, far = pipes()
        self._watch(asyncio.create_task(self._host.serve(far, "", own=True)))
        return near

    async def _listen(self) -> None:
        try:
            await self.client.run()
        except UserError as error:
            self.parted = error

    def _hear(self, message: p.FromHost | None) -> None:
        self.pulse.hear(message)
        if self.sitting:
            self.sitting.hear(message)
        match message:
            case p.Frame():
                self._take(message)
            case p.Lobby() if self._changing_to in self.client.own.seats:
                for seat in set(self.client.own.seats) - {self._changing_to}:
                    self.client.send(p.Leave(seat))
                self._changing_to = ""
            case p.Said():
                self.said.append(message)
            case p.Declined():
                self.declined, self._changing_to = message.text, ""
            case p.Record(save):
                self.records.append(save)
                self.frames_since_record = 0
        self._stir()

    def _take(self, frame: p.Frame) -> None:
        self.informed, self.frames_since_record = True, self.frames_since_record + 1
        if self.sitting is None:
            self._cards += frame.cards
            if frame.seats:
                self.sitting = RemoteSitting(self.client, self.level)
                self.sitting.show(self._cards)
        if frame.clock == "running" and self.client.own.seats:
            self.most_help = min(self.most_help, self.level, key=LEVELS.index)
