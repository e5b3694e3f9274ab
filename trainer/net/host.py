"""The host: it keeps the clock, hears the clients and tells each what its seats may know."""

from __future__ import annotations

import asyncio
from contextlib import suppress
from time import monotonic

import msgspec
from msgspec import Raw
from msgspec.structs import replace

from trainer.game import paperwork
from trainer.game.report import Report
from trainer.game.saves.contents import whole_save
from trainer.line.fields import plain
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.clock import Clock
from trainer.net.door import Door, new_code
from trainer.net.feed import absence, public
from trainer.net.guest import Guest
from trainer.net.hosting import Hosting
from trainer.net.links import Link
from trainer.net.overview import Overview
from trainer.net.protocol import in_words, reason_of, trouble
from trainer.net.roster import Member
from trainer.staff.orders import ORDERS
from trainer.text import LANGUAGES, Text

HELLO_PATIENCE = 5  # s
GRACE, GRACE_IN_GAME = 5, 60  # real and game seconds before computer staff take a seat whose link has gone
AFTER_RESTART = 15  # s that the clock waits for those who were playing
DEAR = 25  # what a message that is much work for the host counts as


class Host:
    def __init__(self, hosting: Hosting, wait_for: int | None = 0) -> None:
        """With `wait_for` None, the clock waits until the host's player or an instructor starts it."""
        self.hosting, self.ledger, self.roster = hosting, hosting.ledger, hosting.roster
        self.door = Door(self.ledger.codes.get("player"), self.ledger.codes.get("instructor"))
        self.ledger.codes, self.ledger.closed = self.door.codes, False
        self.guests: list[Guest] = []
        self.clock = Clock(self)
        self.done = asyncio.Event()  # the game is over, and nobody is left who could take it up again
        self.running: asyncio.Task[None] | None = None  # it ends only with an error, or when the host is closed
        self._wait_for, self._scenario = wait_for, public(hosting.game.scenario)
        self._expected = [m for m in self.roster.members if m.name in hosting.holders.values()]
        self._waiting, self._edition = True, 0
        self._ending: list[bytes] = []
        self._graces: dict[str, asyncio.TimerHandle] = {}

    @property
    def state(self) -> p.Clock:
        if self.hosting.game.over:
            return "over"
        return "waiting" if self._waiting else "paused" if self.ledger.paused else "running"

    @property
    def awaited(self) -> int:
        people = (guest.member for guest in self.guests if guest.member.role != "host")
        joined = sum(bool(member.seats or member.watching) or member.role == "instructor" for member in people)
        missing = sum(member.left is not None for member in self._expected)
        return max(missing, (self._wait_for or 0) - joined) if self._waiting else 0

    async def run(self) -> None:
        """Until it is cancelled, when the game is saved and everyone is told."""
        if self._expected:
            asyncio.get_running_loop().call_later(AFTER_RESTART, self._stop_expecting)
        self._changed()
        try:
            await self.clock.run()
        finally:
            self.ledger.closed = True
            self.hosting.keep(ledger=True, closing=True)
            for guest in self.guests:
                guest.dismiss(_refusal(trouble("closed")))

    def _stop_expecting(self) -> None:
        for member in self._expected:
            self._relieve(member)
        self._expected = []
        self._changed()

    async def serve(self, link: Link, address: str, own: bool = False) -> None:
        """One connection from its hello to its end. `own` is the host's player, in this very process."""
        try:
            guest = await self._admit(link, address, own)
        except UserError as error:
            with suppress(ConnectionError):
                await link.send(p.encode(_refusal(error)))
        except (ConnectionError, TimeoutError):
            pass
        else:
            reading = asyncio.create_task(self._read(guest))
            try:
                await guest.write(self._gather)
            finally:
                reading.cancel()
                self._part(guest)
        await link.close()

    async def _admit(self, link: Link, address: str, own: bool) -> Guest:
        async with asyncio.timeout(HELLO_PATIENCE):
            raw = await link.receive()
        try:
            if (theirs := msgspec.msgpack.decode(raw, type=p.Greeting).protocol) != p.VERSION:
                raise trouble("version", theirs=theirs, ours=p.VERSION)
            hello = msgspec.msgpack.decode(raw, type=p.Hello)
        except p.UNREADABLE:
            raise trouble("malformed") from None
        member, token = self.roster.with_token(hello.token), hello.token
        role = member.role if member else "host" if own else await self.door.admit(hello.code, address)
        if member and member.removed:
            raise trouble("removed")
        if len(self.guests) >= p.MOST_CONNECTIONS and not any(guest.member is member for guest in self.guests):
            raise trouble("full", limit=p.MOST_CONNECTIONS)
        hosting, seats = self.hosting, [] if member else list(map(self.hosting.seat_named, hello.seats[:500]))
        if member is None:
            hosting.check_free(None, seats)
            member, token = self.roster.enrol(hello.name, role, seats)
        for earlier in [guest for guest in self.guests if guest.member is member]:
            earlier.dismiss(_refusal(trouble("replaced")))
            self._part(earlier)
        guest, game = Guest(link, member, hello), hosting.game
        if member.left is not None:
            relieved = [seat for seat in member.seats if hosting.holders.get(seat) != member.name]
            guest.feed.cards += [absence(game, seat, member.left) for seat in relieved]
        member.left = None
        hosting.take(member, [*member.seats, *seats])
        if member.role == "instructor":
            guest.overview = Overview(game.scenario.seat.rpartition("/")[0])
        guest.tell(
            p.Welcome(p.VERSION, member.name, token, member.role, member.applied, self._scenario, game.world.state.full)
        )
        self.guests.append(guest)
        self._changed()
        self._tell_ending(guest)
        return guest

    def _part(self, guest: Guest) -> None:
        if guest in self.guests:
            self.guests.remove(guest)
            member = guest.member
            member.left = self.hosting.game.now
            if earlier := self._graces.get(member.name):
                earlier.cancel()
            self._graces[member.name] = asyncio.get_running_loop().call_later(GRACE, self._relieve, member)
            self._changed()

    def _relieve(self, member: Member) -> None:
        if member.left is not None and member.name in self.hosting.holders.values():
            self.hosting.relieve(member)
            self._changed()

    def relieve_the_absent(self) -> int | None:
        """Those whose game minute of grace is up. Gives the time when the next one's is."""
        holders, now, ends = set(self.hosting.holders.values()), self.hosting.game.now, []
        for member in self.roster.members if len(holders) else ():
            if member.left is not None and member.name in holders:
                ends += [member.left + GRACE_IN_GAME] * (now < member.left + GRACE_IN_GAME)
                if now >= member.left + GRACE_IN_GAME:
                    self._relieve(member)
        return min(ends, default=None)

    async def _read(self, guest: Guest) -> None:
        try:
            while not guest.closing:
                raw = await guest.link.receive()
                guest.allowance.spend()
                try:
                    message = p.read_from_client(raw)
                except p.UNREADABLE:
                    raise trouble("malformed") from None
                guest.allowance.spend(DEAR * isinstance(message, p.Draft | p.Rewind | p.Gather))
                try:
                    self._hear(guest, message)
                except UserError as error:
                    guest.tell(p.Declined(reason_of(error), in_words(error)))
                await asyncio.sleep(0)  # a heap of messages from one client must not keep the others waiting
        except UserError as error:
            guest.dismiss(_refusal(error))
        except ConnectionError:
            self._part(guest)
        finally:
            guest.dismiss()

    def _hear(self, guest: Guest, message: p.FromClient) -> None:
        hosting, member = self.hosting, guest.member
        match message:
            case p.Do():
                guest.stir(urgent=True)
                hosting.do(member, message)
                self.publish(message.seat.rpartition("/")[0])
            case p.Ready(wake):
                guest.asked, guest.wake = None, wake and max(wake, hosting.game.now + 1)
                self._prompt(guest)
                self.clock.stir()
            case p.Chat(text):
                if text := " ".join(plain(text[: p.LONGEST_CHAT]).split()):
                    self._broadcast(p.Said(member.name, {"en": text}, hosting.game.now))
            case p.Draft(seat, train):
                if hosting.holders.get(seat) != member.name or train not in hosting.game.network.trains:
                    raise trouble("not-your-seat", seat=plain(seat[:100]))
                guest.tell(p.Drafts(seat, train, paperwork.drafts(hosting.game, seat, train, ORDERS)))
            case p.Take() | p.Leave() | p.Watch() | p.Bye():
                self._change_seats(guest, message)
            case p.Pace() | p.Free() | p.Remove() | p.End() if member.role != "player":
                self._steer(member, message)
            case p.Inspect() | p.Inject() | p.Rewind() | p.Gather() | p.Lead() if member.role == "instructor":
                self._instruct(guest, message)
            case _:
                raise trouble("not-allowed")

    def _change_seats(self, guest: Guest, message: p.Take | p.Leave | p.Watch | p.Bye) -> None:
        hosting, member = self.hosting, guest.member
        match message:
            case p.Take(seats):
                hosting.take(member, seats)
            case p.Leave(seat):
                hosting.leave(member, seat)
            case p.Watch(seat):
                if seat and member.seats:
                    raise trouble("watch-seated")
                member.watching = seat and hosting.seat_named(seat)
            case p.Bye():
                for seat in list(member.seats):
                    hosting.leave(member, seat)
                guest.dismiss()
        self._changed()

    def _steer(self, member: Member, message: p.Stewards) -> None:
        hosting = self.hosting
        match message:
            case p.Pace(speed, paused):
                self.ledger.speed = self.ledger.speed if speed is None else max(1, min(p.FASTEST, speed))
                self.ledger.paused = self.ledger.paused if paused is None else paused
                self._waiting &= paused is not False
            case p.Free(seat):
                if owner := self.roster.owner(seat):
                    hosting.leave(owner, seat)
                    self._announce("freed", seat=seat, name=owner.name, by=member.name)
            case p.Remove(name):
                if (unwanted := self.roster.named(name)) is None or unwanted.role == "host" or unwanted is member:
                    raise trouble("not-allowed")
                for seat in list(unwanted.seats):
                    hosting.leave(unwanted, seat)
                # He knows the code, and could otherwise come straight back under another name.
                unwanted.removed, self.door.codes[unwanted.role] = True, new_code(3 + (unwanted.role == "instructor"))
                for guest in (guest for guest in self.guests if guest.member is unwanted):
                    guest.dismiss(_refusal(trouble("removed")))
                self._announce("has-removed", name=unwanted.name, by=member.name)
            case p.End() if not hosting.game.over:
                hosting.game.progress.ended = hosting.game.progress.ended_early = True
        self._changed()

    def _instruct(self, guest: Guest, message: p.Instructors) -> None:
        hosting = self.hosting
        match message:
            case p.Inspect(place):
                guest.overview = Overview(hosting.seat_named(place).rpartition("/")[0])
            case p.Inject(fault):
                hosting.inject(fault)
            case p.Rewind(time):
                hosting.rewind(time)
                self.ledger.paused, self._ending = True, []
                self._announce("rewound", time=hosting.game.now, by=guest.member.name)
                self._changed()
            case p.Gather():
                self.ledger.paused = True
                self._changed()
                self._broadcast(self._record(), screens=True)
            case p.Lead():
                self._broadcast(message, screens=True)
        guest.stir(urgent=True)

    def _announce(self, key: str, **values: object) -> None:
        self._broadcast(p.Said("", in_words(Text(f"net.{key}", values)), self.hosting.game.now))

    def _broadcast(self, message: p.Message, screens: bool = False) -> None:
        packed = p.encode(message)
        for guest in (guest for guest in self.guests if not (screens and guest.paced)):
            guest.tell(packed)

    def _record(self) -> p.Record:
        self.hosting.chronicle.close()
        return p.Record(whole_save(self.hosting.chronicle, replace(self.hosting.autosave.label, automatic=False)))

    def _changed(self) -> None:
        """The people, their seats or the clock's settings have."""
        if self._waiting and not self.awaited and (self._wait_for is not None or self.ledger.started):
            self._waiting, self._expected = False, []
        self.ledger.started |= not self._waiting
        self._edition += 1
        self.hosting.keep(ledger=True)
        self.publish()
        self.clock.stir()

    def publish(self, place: str | None = None) -> None:
        """The game has moved on. What was done at one place cannot be news elsewhere until the next second."""
        for guest in self.guests:
            member = guest.member
            here = place is not None and any(seat.startswith(f"{place}/") for seat in (*member.seats, member.watching))
            if guest.paced:
                self._prompt(guest)
            elif here or place is None or guest.overview:
                guest.stir(urgent=here)
        if self.hosting.game.over:
            self._finish()

    def _prompt(self, guest: Guest) -> None:
        """A program has one frame at a time, so that the clock can wait for its answer."""
        if guest.asked is None and (
            frame := guest.feed.frame(self.hosting.chronicle, self.state, self.ledger.speed, guest.wake)
        ):
            guest.asked, guest.wake = monotonic(), None
            guest.allowance.grant(1 + len(frame.seats))
            guest.tell(frame)
        elif guest.lobby != self._edition:
            guest.stir()

    def _gather(self, guest: Guest) -> None:
        hosting = self.hosting
        if guest.lobby != self._edition:
            guest.lobby = self._edition
            guest.tell(self._lobby(guest.member))
        if not guest.paced and (frame := guest.feed.frame(hosting.chronicle, self.state, self.ledger.speed)):
            guest.tell(frame)
        if guest.overview and (truth := guest.overview.truth(hosting.game)):
            guest.tell(truth)

    def _lobby(self, reader: Member) -> p.Lobby:
        holders, people = self.hosting.holders, []
        for each in (each for each in self.roster.members if each.left is None or each.seats):
            held = [seat for seat in each.seats if holders.get(seat) == each.name]
            kept = [seat for seat in each.seats if seat not in held]
            people.append(p.Company(each.name, each.role, each.left is None, held, kept, each.watching))
        steward = reader.role != "player"
        return p.Lobby(
            people, self.awaited, self.hosting.unsaved if steward else {}, self.door.codes if steward else {}
        )

    def tell_unsaved(self) -> None:
        self._edition += 1
        self.publish()

    def _finish(self) -> None:
        if not self._ending:
            report = Report(self.hosting.game)
            over = p.Over({lang: Raw(p.encode(report.as_dict(lang))) for lang in LANGUAGES})
            self.hosting.keep()
            self._ending = [p.encode(self._record()), p.encode(over)]
            for guest in self.guests:
                self._tell_ending(guest)
        if all(guest.member.role == "player" or guest.paced for guest in self.guests):
            self.done.set()

    def _tell_ending(self, guest: Guest) -> None:
        if self._ending:
            self._gather(guest)
            for message in self._ending[guest.paced :]:
                guest.tell(message)


def _refusal(error: UserError) -> p.Refusal:
    return p.Refusal(reason_of(error), in_words(error))
