"""Who comes and goes: the hello, the wait for players, and the grace of a seat whose link has gone."""

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING

import msgspec

from trainer.net import protocol as p
from trainer.net.feed import absence, public
from trainer.net.guest import Guest
from trainer.net.links import Link
from trainer.net.overview import Overview
from trainer.net.protocol import refusal, trouble
from trainer.net.release import internals
from trainer.net.roster import Member

if TYPE_CHECKING:
    from trainer.net.host import Host

HELLO_PATIENCE = 5  # s
GRACE, GRACE_IN_GAME = 5, 60  # real and game seconds before computer staff take a seat whose link has gone
AFTER_RESTART = 15  # s that the clock waits for those who were playing


def _hello(raw: bytes) -> p.Hello:
    try:
        if (theirs := msgspec.msgpack.decode(raw, type=p.Greeting).protocol) != p.VERSION:
            raise trouble("version", theirs=theirs, ours=p.VERSION)
        hello = msgspec.msgpack.decode(raw, type=p.Hello)
    except p.UNREADABLE:
        raise trouble("malformed") from None
    if hello.internals not in ("", internals()):
        raise trouble("release")
    return hello


class Reception:
    def __init__(self, host: Host, wait_for: int | None) -> None:
        self.host, self._wait_for, self.waiting = host, wait_for, True
        self.graces: dict[str, asyncio.TimerHandle] = {}  # by name, for those who may be back at any moment
        self._scenario = public(host.hosting.game.scenario)
        self._expected = [m for m in host.roster.members if m.name in host.hosting.holders.values()]

    @property
    def awaited(self) -> int:
        people = (guest.member for guest in self.host.guests if guest.member.role != "host")
        joined = sum(bool(member.seats or member.watching) or member.role == "instructor" for member in people)
        missing = sum(member.left is not None and bool(member.seats) for member in self._expected)
        return max(missing, (self._wait_for or 0) - joined) if self.waiting else 0

    def open(self) -> None:
        internals()  # it takes a moment, which is better spent before the clock starts
        if self._expected:
            asyncio.get_running_loop().call_later(AFTER_RESTART, self._stop_expecting)

    def _stop_expecting(self) -> None:
        for member in (member for member in self._expected if member.name not in self.graces):
            self._relieve(member)
        self._expected = []
        self.host.changed()

    def start_if_all_have_come(self) -> None:
        ledger = self.host.ledger
        if self.waiting and not self.awaited and (self._wait_for is not None or ledger.started):
            self.waiting, self._expected = False, []
        ledger.started |= not self.waiting

    async def admit(self, link: Link, address: str, own: bool) -> Guest:
        host, hosting = self.host, self.host.hosting
        async with asyncio.timeout(HELLO_PATIENCE):
            hello = _hello(await link.receive())
        member, token = host.roster.with_token(hello.token), hello.token
        if token and member is None:
            raise trouble("another-game")
        role = member.role if member else "host" if own else await host.door.admit(hello.code, address)
        if host.ledger.closed or (member and member.removed):
            raise trouble("closed" if host.ledger.closed else "removed")
        earlier = next((guest for guest in host.guests if guest.member is member), None)
        if len(host.guests) >= p.MOST_CONNECTIONS and not earlier:
            raise trouble("full", limit=p.MOST_CONNECTIONS)
        if member is None:
            seats = hosting.seats_named(hello.seats)
            hosting.check_free(None, seats)
            host.roster.make_room(keep=hosting.game.progress.earned)
            member, token = host.roster.enrol(hello.name, role, seats)
        else:
            seats = []
        if earlier:
            earlier.dismiss(refusal(trouble("replaced")))
            self.part(earlier)
        return self._seat(Guest(link, member, hello), seats, token, is_new=token != hello.token)

    def _seat(self, guest: Guest, seats: list[str], token: str, is_new: bool) -> Guest:
        host, member, hosting, game = self.host, guest.member, self.host.hosting, self.host.hosting.game
        relieved = [seat for seat in member.seats if hosting.holders.get(seat) != member.name]
        if member.left is not None:
            guest.feed.cards += [absence(game, seat, member.left) for seat in relieved]
        hosting.take(member, [*member.seats, *seats])
        member.left = None
        self.end_grace(member)
        if member.role == "instructor":
            guest.overview = Overview(game.scenario.seat.rpartition("/")[0])
        full, every = game.world.state.full, list(game.network.seats)
        guest.tell(p.Welcome(p.VERSION, member.name, token, member.role, member.applied, self._scenario, full, every))
        host.guests.append(guest)
        host.changed()
        if is_new:  # his token must outlive the host
            host.keep()
        host.herald.catch_up(guest)
        return guest

    def part(self, guest: Guest, for_good: bool = False) -> None:
        host, member = self.host, guest.member
        if guest in host.guests:
            host.guests.remove(guest)
            member.left = host.hosting.game.now
            if not for_good:
                self.graces[member.name] = asyncio.get_running_loop().call_later(GRACE, self._give_up, member)
            host.changed()

    def end_grace(self, member: Member) -> None:
        if timer := self.graces.pop(member.name, None):
            timer.cancel()

    def _give_up(self, member: Member) -> None:
        self.end_grace(member)
        self._relieve(member)
        self.host.herald.see_if_done()

    def _relieve(self, member: Member) -> None:
        host = self.host
        if member.left is not None and member.name in host.hosting.holders.values() and not host.ledger.closed:
            host.hosting.relieve(member)
            host.changed()

    def relieve_the_absent(self) -> int | None:
        """Those whose game minute of grace is up. Gives the time when the next one's is."""
        hosting, ends = self.host.hosting, []
        holders = set(hosting.holders.values())
        for member in self.host.roster.members:
            if member.left is not None and member.name in holders:
                if hosting.game.now >= member.left + GRACE_IN_GAME:
                    self._relieve(member)
                else:
                    ends.append(member.left + GRACE_IN_GAME)
        return min(ends, default=None)
