"""The lobby's seats and people: how each reads, and what can be done about it."""

from __future__ import annotations

from functools import partial

from rich.cells import cell_len
from textual.content import Content

from trainer.game.actions import Offer
from trainer.game.scenario import has_core_duties
from trainer.line.fields import plain
from trainer.net.client import Client
from trainer.net.protocol import Company
from trainer.tui import palette as p
from trainer.tui.canvas import pad
from trainer.tui.words import Words

WIDEST_PLACE = 12


class Seating:
    """An offer's `typed` is an act, a space and the seat or person that it is about."""

    def __init__(self, words: Words, client: Client) -> None:
        self.words, self.client, self.own = words, client, client.own
        self.owners = {seat: each for each in client.lobby.people for seat in (*each.seats, *each.kept)}

    def _say(self, key: str, **values: object) -> str:
        return self.words.say(f"together.{key}", **values)

    def _can_be_played(self, seat: str) -> bool:
        return self.client.welcome.full or has_core_duties(self.client.scenario.network, seat)

    def _holder(self, seat: str) -> tuple[str, str]:
        owner = self.owners.get(seat)
        if owner is self.own:
            return f"☻ {self.words.word('you')}", p.HEADING
        if owner and owner.present:
            return f"☺ {plain(owner.name)}", p.STRONG
        if owner:
            return self._say("seat.kept", name=plain(owner.name)), p.BLUE
        return self._say("seat.free" if self._can_be_played(seat) else "seat.computer"), p.DIM

    def lines(self) -> list[Content]:
        """One for each seat, in their order along the line. A star marks those that a lesson is about."""
        scenario, lines = self.client.scenario, []
        places = scenario.network.places.values()
        first = min(WIDEST_PLACE, max(cell_len(place.name) for place in places if place.staff))
        second = max(cell_len(self.words.word(role)) for place in places for role in place.staff)
        for place, role in ((each, role) for each in places for role in each.staff):
            seat = place.seat(role)
            star = "★" if scenario.kind != "network" and seat in scenario.seats else " "
            line = Content.assemble(
                (pad(place.name, first), p.BRASS if role == next(iter(place.staff)) else p.DIM),
                f" {pad(self.words.word(role), second)} ",
                (star, p.BRASS),
                " ",
                self._holder(seat),
                (f" · {self._say('seat.watched')}" * (seat == self.own.watching), p.HEADING),
            )
            lines.append(line)
        return lines

    def for_seat(self, seat: str) -> list[Offer]:
        own, owner, acts = self.own, self.owners.get(seat), []
        if owner is own:
            acts += ["duty", "leave"]
        elif self._can_be_played(seat) and not (owner and owner.present):
            acts += ["change", "add"] if own.seats else ["take"]
        if not own.seats:
            acts.append("unwatch" if seat == own.watching else "watch")
        steward = own.role != "player" and owner and owner is not own
        offers = [Offer(self._say(f"act.{act}"), f"{act} {seat}") for act in acts + ["free"] * bool(steward)]
        return offers + self._removal(owner) if owner else offers

    def _removal(self, person: Company) -> list[Offer]:
        if self.own.role == "player" or person.role == "host" or person is self.own:
            return []
        return [Offer(self._say("act.remove", name=plain(person.name)), f"remove {person.name}")]

    def named(self, person: Company) -> str:
        marks = [person.role] * (person.role != "player") + ["watching"] * bool(person.watching)
        notes = [self._say(f"person.{mark}") for mark in marks + ["away"] * (not person.present)]
        return plain(person.name) + (f" ({', '.join(notes)})" if notes else "")

    def people(self) -> list[Offer]:
        offers = []
        for person in self.client.lobby.people:
            seats = ", ".join(map(self.words.seat, (*person.seats, *person.kept))) or self._say("person.no-seat")
            more = partial(self._removal, person) if self._removal(person) else None
            offers.append(Offer(f"{self.named(person)}: {seats}", more=more))
        return offers
