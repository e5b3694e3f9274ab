"""Playing a hosted seat with no screen: from a script, or as computer staff who have only the view to go by."""

from __future__ import annotations

import asyncio
from abc import ABC, abstractmethod
from itertools import takewhile

from trainer.game.game import SECOND_THOUGHTS
from trainer.game.narration import advice
from trainer.game.patterns import Pattern
from trainer.game.script import CHORES, Line
from trainer.line.fields import on_or_after
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.client import Client, Refused
from trainer.net.protocol import trouble
from trainer.world.commands.parsing import as_line
from trainer.world.commands.walking import is_idle
from trainer.world.events import Event


class Program(ABC):
    """It answers every frame with `ready`, and the host's clock gives it time to."""

    def __init__(self, client: Client, seats: list[str], one: bool = False) -> None:
        """With `one`, it plays only the first of the seats that is free."""
        self.client, self.seats, self._take = client, seats, p.Take(seats, one)
        self.declined: list[Refused] = []
        self._seated = False
        self._ended: asyncio.Future[None] = asyncio.get_running_loop().create_future()

    @abstractmethod
    def act(self, events: list[Event]) -> int | None:
        """Gives the time at which to be woken if nothing happens before."""

    async def run(self) -> None:
        """Until the game is over. Raises `UserError` if the seats cannot be had, or are taken away."""
        client = self.client
        client.listeners.append(self._hear)
        client.send(self._take)
        running = asyncio.create_task(client.run())
        try:
            await asyncio.wait([running, self._ended], return_when=asyncio.FIRST_COMPLETED)
        finally:
            await client.close()
            running.cancel()
            await asyncio.gather(running, return_exceptions=True)
        (self._ended if self._ended.done() else running).result()

    def _end(self, error: UserError | None = None) -> None:
        if not self._ended.done():
            self._ended.set_exception(error) if error else self._ended.set_result(None)

    def _hear(self, message: p.FromHost | None) -> None:
        match message:
            case None if not self._seated:
                self.client.send(self._take)
            case p.Over():
                self._end()
            case p.Declined() if not self._seated:
                self._end(Refused(message))
            case p.Declined():
                self.declined.append(Refused(message))
            case p.Frame():
                if self._take.one and not self._seated:
                    self.seats = [seat for seat in self.seats if seat in message.seats] or self.seats
                lacking, wake = [seat for seat in self.seats if seat not in message.seats], None
                if not lacking and message.clock != "over":
                    self._seated = True
                    wake = self.act([event for outline in message.outlines for event in outline.events])
                elif self._seated and message.clock != "over":
                    self._end(trouble("seat-lost", seat=lacking[0]))
                self.client.send(p.Ready(wake))


class Staff(Program):
    def __init__(self, client: Client, seats: list[str], one: bool = False) -> None:
        super().__init__(client, seats, one)
        self._rests: dict[str, int] = {}

    def act(self, events: list[Event]) -> int | None:
        client, wakes = self.client, list[int | None]()
        if self.declined:  # to ask again at once would only be declined again
            self._rests, self.declined = dict.fromkeys(self.seats, client.mirror.frame.time + SECOND_THOUGHTS), []
        if any(rest > client.mirror.frame.time + SECOND_THOUGHTS for rest in self._rests.values()):
            self._rests = {}  # the game has been taken back
        self._rests |= {event.seat: event.time + SECOND_THOUGHTS for event in events if event.kind == "refused"}
        for seat in (seat for seat in self.seats if all(order.seat != seat for order in client.unconfirmed)):
            view = client.mirror.view(seat)
            if (free := max(view.me.free_at, self._rests.get(seat, view.now))) > view.now or view.me.queue:
                wakes.append(free)
                continue
            step, wake = advice(view)
            wakes.append(wake)
            if step:  # much can change on a walk, so it decides again when it gets there
                client.do(seat, as_line([step.command]), "approach")
        return min((wake for wake in wakes if wake is not None), default=None)


class Script(Program):
    def __init__(self, client: Client, seats: list[str], lines: list[Line]) -> None:
        super().__init__(client, seats)
        self._lines = [line for line in lines if not line.duties]
        self._next, self._events, self._known = 0, list[Event](), set[Event]()
        self._cursors: dict[Pattern, int] = {}
        self._due: int | None = None  # set once a `wait` or an `until` has begun
        places = {seat.rpartition("/")[0] for seat in seats}
        for line in (line for line in lines if line.until and line.until.place not in places):
            raise trouble("until-elsewhere", line=line.number, text=line.text)

    @property
    def stuck_at(self) -> Line | None:
        """The line that it was still waiting at, if there were commands left."""
        return self._lines[self._next] if any(line.command for line in self._lines[self._next :]) else None

    def act(self, events: list[Event]) -> int | None:
        client, now = self.client, self.client.mirror.frame.time
        # Two seats can hear the same thing, and a link that comes back tells its last second again.
        self._events += (event for event in dict.fromkeys(events) if event not in self._known)
        self._known.update(events)
        while self._next < len(self._lines) and not client.unconfirmed:
            line = self._lines[self._next]
            me, patient = client.mirror.view(line.seat).me, not (line.command and line.command.verb == "halt")
            if line.at is not None:
                if now < (time := on_or_after(line.at, now)):
                    return time
            elif self._due is None and patient and not line.at_once and not is_idle(me, now):
                return me.free_at
            if line.wait is not None or line.until:
                self._due = now + (line.wait or 0) if self._due is None else self._due
                if now < self._due:
                    return self._due
                if line.until and not self._has_come(line.until):
                    return None
            self._next, self._due = self._next + 1, None
            if line.command and line.command.verb == CHORES:
                client.do(line.seat, " ".join(line.command.args) or "none", "chores")
            elif line.command:
                rest = list(takewhile(lambda later: later.command and later.command.chained, self._lines[self._next :]))
                self._next += len(rest)
                client.do(line.seat, as_line(each.command for each in (line, *rest) if each.command))
        return None

    def _has_come(self, pattern: Pattern) -> bool:
        for index in range(self._cursors.get(pattern, 0), len(self._events)):
            self._cursors[pattern] = index + 1
            if pattern.matches(self._events[index]):
                return True
        return False
