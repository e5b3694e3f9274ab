"""A hosted game, apart from its sockets and its clock: who has which seat, and what they may do."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from pathlib import Path

from msgspec.structs import replace

from trainer.game import coaching, faults
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game
from trainer.game.saves.autosave import Autosave
from trainer.game.saves.contents import Label, Save
from trainer.game.scenario import has_core_duties
from trainer.game.script import CHORES, FAULT, HOLD, NOTE, parse_chores
from trainer.line.fields import plain
from trainer.line.names import UserError, find_seat
from trainer.net.door import Ration
from trainer.net.ledger import Ledger, drop_ledger, write_ledger
from trainer.net.protocol import Do, in_words, trouble
from trainer.net.roster import Member, Roster
from trainer.text import Text, Wording
from trainer.world.commands.parsing import LONGEST_LINE, parts_of
from trainer.world.commands.walking import walk_needed
from trainer.world.state import Command, Fault

MOST_QUEUED = 30  # commands in one seat
LONGEST_FAULT = 6 * 3600  # s
LETTERS_TO_A_COMMAND = 50  # how long a text counts as one more command


def one_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", plain(text)).split())


class Hosting:
    def __init__(self, chronicle: Chronicle, ledger: Ledger, save: Save | None = None) -> None:
        """`save` is where the game was continued from."""
        self.chronicle, self.ledger, self.roster = chronicle, ledger, Roster(ledger.members)
        chronicle.script = []
        chronicle.change_hands(self.game.setup.seats, auto=False, hosted=True)
        self.autosave = Autosave(Label("exam" if self.game.scenario.exam else "practice", hosted=True), save)
        self.unsaved: Wording = {}
        self.on_unsaved: Callable[[UserError], None] = lambda error: None
        self.ledger_is_kept = False
        self._rations: dict[str, Ration] = {}
        numbers = dict(given.ticket for given in self.game.progress.given if given.ticket)
        for member in ledger.members:
            member.applied = max(member.applied, numbers.get(member.name, 0))
            member.left = self.game.now if member.left is None else min(member.left, self.game.now)
        owners = {seat: member.name for member in ledger.members for seat in member.seats}
        self._seat_the_holders({seat: owners[seat] for seat in self.holders if seat in owners})

    @property
    def game(self) -> Game:
        return self.chronicle.game

    @property
    def holders(self) -> dict[str, str]:
        return self.game.judge.record.holders

    def seat_named(self, typed: str) -> str:
        return find_seat(self.game.network, one_line(typed[:LONGEST_LINE]))

    def seats_named(self, typed: list[str]) -> list[str]:
        known = set(self.game.network.seats)
        return list(dict.fromkeys(each if each in known else self.seat_named(each) for each in typed[: 2 * len(known)]))

    def check_holds(self, member: Member, seat: str) -> None:
        if self.holders.get(seat) != member.name:
            raise trouble("not-your-seat", seat=one_line(seat[:100]))

    def _draw(self, member: Member, count: int) -> None:
        if member.name not in self._rations:
            self._rations[member.name] = Ration(self.game.now, len(self.game.network.seats))
        self._rations[member.name].draw(count, self.game.now, len(member.seats))

    def first_free(self, member: Member, typed: list[str]) -> list[str]:
        """His own if he has one of them. A seat that is kept for someone who is away comes last."""
        seats = self.seats_named(typed)
        owners = {seat: self.roster.owner(seat) for seat in seats}
        own = [seat for seat, owner in owners.items() if owner is member]
        free = [seat for seat, owner in owners.items() if owner is None]
        kept = [seat for seat, owner in owners.items() if owner and owner.left is not None]
        return [*own, *free, *kept, *seats][:1]

    def check_free(self, member: Member | None, seats: list[str]) -> None:
        for seat in seats:
            if (owner := self.roster.owner(seat)) and owner is not member and owner.left is None:
                raise trouble("seat-taken", seat=seat, name=owner.name)
            if not self.game.world.state.full and not has_core_duties(self.game.network, seat):
                raise trouble("seat-not-core", seat=seat)

    def take(self, member: Member, typed: list[str]) -> None:
        """All of them or none. The seat of someone who is away can be taken."""
        seats = self.seats_named(typed)
        self.check_free(member, seats)
        if new := set(seats) - set(member.seats):
            self._draw(member, len(new))
        for seat in seats:
            if (owner := self.roster.owner(seat)) is not member:
                if owner:
                    owner.seats.remove(seat)
                member.seats.append(seat)
            member.watching = ""
            self._hold(seat, member.name)

    def leave(self, member: Member, seat: str) -> None:
        if seat in member.seats:
            member.seats.remove(seat)
            self._hold(seat, "")

    def leave_all(self, member: Member) -> None:
        for seat in list(member.seats):
            self.leave(member, seat)

    def relieve(self, member: Member) -> None:
        """Computer staff work his seats until he is back."""
        for seat in member.seats:
            self._hold(seat, "")

    def _hold(self, seat: str, name: str) -> None:
        if self.holders.get(seat, "") != name:
            self.game.submit(seat, Command(HOLD, (name,)))

    def _seat_the_holders(self, holders: dict[str, str]) -> None:
        for seat in dict.fromkeys((*self.holders, *holders)):
            self._hold(seat, holders.get(seat, ""))

    def do(self, member: Member, order: Do) -> bool:
        """False if it has been done before. One that is declined counts as dealt with too."""
        if order.number <= member.applied:
            return False
        member.applied, game = order.number, self.game
        self.check_holds(member, order.seat)
        if len(order.line) > LONGEST_LINE:
            raise UserError(Text("problem.long-command", {"limit": LONGEST_LINE}))
        commands = self._commands(order.seat, one_line(order.line), order.kind)
        self._draw(member, len(commands) + len(order.line) // LETTERS_TO_A_COMMAND)
        for command in commands:
            game.submit(order.seat, command, (member.name, order.number))
        return True

    def _commands(self, seat: str, line: str, kind: str) -> list[Command]:
        game = self.game
        if kind == NOTE:
            return [Command(NOTE, (line,))]
        if kind == CHORES:
            if game.scenario.exam:
                raise UserError(Text("screen.notice.no-chores-in-exam"))
            return [parse_chores(line)]
        me = game.world.state.people[seat]
        commands = coaching.one_line(game.parse(seat, part) for part in parts_of(line))
        if len(me.queue) + len(commands) > MOST_QUEUED and [command.verb for command in commands] != ["halt"]:
            raise trouble("long-queue", limit=MOST_QUEUED)
        if kind == "approach" and commands and (spot := walk_needed(game.world, me, commands[0])):
            return [Command("go", (spot,))]
        return commands

    def inject(self, member: Member, fault: Fault) -> None:
        game = self.game
        wanted, places = replace(fault, seconds=0, time=0), game.network.places
        if not 0 <= fault.seconds <= LONGEST_FAULT or not any(
            fault.kind in faults.injectable(game.network, place, game.world.state.full)
            and wanted in faults.faults_of(fault.kind, game.network, place)
            for name, place in places.items()
            if fault.place in ("", name)
        ):
            raise trouble("no-such-fault")
        if fault.train and game.world.state.runs[fault.train].stage not in ("due", "running"):
            raise trouble("train-done", train=fault.train)
        self._draw(member, 1)
        details = fault.kind, fault.place, fault.thing, fault.train, str(fault.seconds), fault.seat
        game.submit(game.setup.seats[0], Command(FAULT, details))

    def rewind(self, time: int, seat: str = "", rule: str = "") -> None:
        """With a seat, to before its mistake at that time. Everyone keeps the seat that he has now."""
        # Those who have come or gone since the end count too, though a game that is over takes no note of them.
        present = (m for m in self.roster.members if m.left is None or m.name in self.holders.values())
        holders = {each: member.name for member in present for each in member.seats}
        chronicle, time = self.chronicle, max(self.game.progress.began or 0, min(time, self.game.now))
        self.chronicle = coaching.before_mistake(chronicle, seat, time, rule) if seat else chronicle.rewound(time)
        self._seat_the_holders(holders)
        for member in (member for member in self.roster.members if member.left is not None):
            member.left = min(member.left or 0, self.game.now)

    def keep(self, ledger: bool = False, closing: bool = False) -> None:
        """Write the autosave, and the ledger if that has changed. A failure never stops the game."""
        before, over = self.autosave.path, self.game.over
        self.ledger_is_kept &= not ledger
        try:
            (self.autosave.close if closing or over else self.autosave.keep)(self.chronicle)
            assert self.autosave.path
            if over:
                drop_ledger(self.autosave.path)
            elif not self.ledger_is_kept or before != self.autosave.path:
                self.ledger.save = str(Path(self.autosave.path).resolve())
                write_ledger(self.ledger)
                self.ledger_is_kept = True
        except UserError as error:
            known, self.unsaved = self.unsaved, in_words(error)
            if not known:
                self.on_unsaved(error)
        else:
            self.unsaved = {}
