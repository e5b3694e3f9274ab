"""What a seat can know of orders beyond its view: how one would read, which lie ready, and the counterfoils."""

from __future__ import annotations

from collections.abc import Iterable

from trainer.game.game import Game
from trainer.world.commands.walking import stand_in
from trainer.world.events import Event
from trainer.world.state import Command, Order

RECEIPTS = ("write", "hand", "tell")


def drafts(game: Game, seat: str, number: str, subjects: Iterable[str]) -> dict[str, Order]:
    """The orders that `write` would now make, found by writing them in a copy. Those it would refuse are left out."""
    world, found = game.fork().world, {}
    me = world.state.people[seat]
    for subject in subjects:
        if stand_in(world, me, Command("write", ("J", number, subject))):
            about = next(event.to[0] for event in reversed(world.events) if event.kind == "write")
            wanted, orders = (number, subject, about, "J", False), world.places[me.place].office.orders
            found[subject] = next(o for o in orders if (o.train, o.subject, o.about, o.form, o.given) == wanted)
    return found


def lying_ready(game: Game, seat: str) -> list[Order]:
    place = seat.rpartition("/")[0]
    here = game.world.places[place]
    return [o for o in here.office.orders if o.form and o.about == place and o.train in here.board.workings]


def receipts(game: Game, seat: str) -> list[Event]:
    place = seat.rpartition("/")[0]
    events = game.world.events if game.view(seat).office else ()
    return [event for event in events if event.kind in RECEIPTS and event.place == place]
