"""A seat's view: all that its holder may know. Computer staff, hints and the screen read nothing else."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Call, Network, Place
from trainer.world.core import World
from trainer.world.state import Board, Lever, Office, Person, Working


class View(Struct, gc=False):
    """It shares its parts with the world, so it costs nothing to make, and must only be read."""

    now: int
    network: Network
    place: Place
    me: Person
    board: Board
    levers: dict[str, Lever]
    office: Office | None  # for whoever is in charge

    def call(self, working: Working) -> Call:
        return self.network.trains[working.train].calls[working.call]


def view_of(world: World, person: Person) -> View:
    network, here = world.network, world.places[person.place]
    place = network.places[person.place]
    levers = here.levers if person.levers is None else person.levers
    office = here.office if person.role == place.staff[0] else None
    return View(world.now, network, place, person, here.board, levers, office)
