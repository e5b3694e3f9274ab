"""Telling the guests: frames, the lobby, announcements, and how the game ended."""

from __future__ import annotations

import asyncio
from time import monotonic
from typing import TYPE_CHECKING

from msgspec import Raw
from msgspec.structs import replace

from trainer.game.report import Report
from trainer.game.saves.contents import whole_save
from trainer.net import protocol as p
from trainer.net.guest import Guest
from trainer.net.roster import Member
from trainer.text import LANGUAGES, Text, Wording

if TYPE_CHECKING:
    from trainer.net.host import Host

LINGER = 10  # s after the end for programs to take their leave, which shows that they have had the report


class Herald:
    def __init__(self, host: Host) -> None:
        self.host = host
        self.edition = 0  # of the lobby
        self._record = self._over = b""  # for those who come during a debrief, or after the end
        self._unsaved: Wording = {}
        self._lingering: asyncio.TimerHandle | None = None

    def publish(self, place: str | None) -> None:
        """What was done at one place cannot be news elsewhere until the next second."""
        guests = self.host.guests
        for number, guest in enumerate(guests):
            member = guest.member
            here = place is not None and any(seat.startswith(f"{place}/") for seat in (*member.seats, member.watching))
            if here or place is None or guest.overview:
                self.prompt(guest) if guest.paced else guest.stir(urgent=here, turn=number / len(guests))
        if self.host.hosting.game.over:
            self._finish()

    def prompt(self, guest: Guest) -> None:
        """A program has one frame at a time, so that the clock can wait for its answer."""
        if guest.asked is None and (frame := self._frame(guest)):
            guest.asked, guest.wake = monotonic(), None
            guest.allowance.grant(1 + len(frame.seats), frame.time)
            guest.tell(frame)
        elif guest.lobby != self.edition:
            guest.stir()

    def _frame(self, guest: Guest) -> p.Frame | None:
        host = self.host
        return guest.feed.frame(host.hosting.chronicle, host.state, host.ledger.speed, guest.wake)

    def gather(self, guest: Guest) -> None:
        """Put what is new in a guest's outbox."""
        if guest.lobby != self.edition:
            guest.lobby = self.edition
            guest.tell(self._lobby(guest.member))
        if not guest.paced and (frame := self._frame(guest)):
            guest.tell(frame)
        if guest.overview and (truth := guest.overview.truth(self.host.hosting.game)):
            guest.tell(truth)

    def _lobby(self, reader: Member) -> p.Lobby:
        host, holders, people = self.host, self.host.hosting.holders, []
        for each in (each for each in host.roster.members if each.left is None or each.seats):
            held = [seat for seat in each.seats if holders.get(seat) == each.name]
            kept = [seat for seat in each.seats if seat not in held]
            people.append(p.Company(each.name, each.role, each.left is None, held, kept, each.watching))
        if reader.role == "player":
            return p.Lobby(people, host.reception.awaited)
        return p.Lobby(people, host.reception.awaited, host.hosting.unsaved, host.door.codes)

    def tell_unsaved(self) -> None:
        if self._unsaved != self.host.hosting.unsaved:
            self._unsaved, self.edition = self.host.hosting.unsaved, self.edition + 1
            for guest in self.host.guests:
                guest.stir()

    def announce(self, key: str, **values: object) -> None:
        self.broadcast(p.Said("", p.in_words(Text(f"net.{key}", values)), self.host.hosting.game.now))

    def broadcast(self, message: p.Message, screens: bool = False) -> None:
        packed = p.encode(message)
        for guest in (guest for guest in self.host.guests if not (screens and guest.paced)):
            guest.tell(packed)

    def open_debrief(self) -> None:
        self._record = self._record if self._over else self._whole_game()
        for guest in (guest for guest in self.host.guests if not guest.paced):
            self.gather(guest)
            guest.tell(self._record)

    def close_debrief(self) -> None:
        """Unless the game is over, for then it stays open."""
        if not self.host.hosting.game.over:
            self._record = self._over = b""
            self.host.done.clear()

    def _whole_game(self) -> bytes:
        hosting = self.host.hosting
        hosting.chronicle.close()
        return p.encode(p.Record(whole_save(hosting.chronicle, replace(hosting.autosave.label, automatic=False))))

    def _finish(self) -> None:
        if not self._over:
            report = Report(self.host.hosting.game)
            self._over = p.encode(p.Over({lang: Raw(p.encode(report.as_dict(lang))) for lang in LANGUAGES}))
            self.host.keep()
            self._record = self._whole_game()
            if self._lingering:
                self._lingering.cancel()
            self._lingering = asyncio.get_running_loop().call_later(LINGER, self._stop_lingering)
            for guest in self.host.guests:
                self.catch_up(guest)
        self.see_if_done()

    def catch_up(self, guest: Guest) -> None:
        """With the debrief that is open, and the end if it has come."""
        if self._record:
            self.gather(guest)
            if not guest.paced:
                guest.tell(self._record)
            elif self._over and (frame := self._frame(guest)):
                guest.tell(frame)
        if self._over:
            guest.tell(self._over)

    def _stop_lingering(self) -> None:
        self._lingering = None
        self.see_if_done()

    def see_if_done(self) -> None:
        """Someone whose link has only just gone gets the time to come back for the report."""
        host = self.host
        holding = (self._lingering if guest.paced else guest.member.role != "player" for guest in host.guests)
        if self._over and not any(holding) and not host.reception.graces and not host.holds:
            host.done.set()
