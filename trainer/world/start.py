"""The world as a shift finds it: signals at stop, points normal, everyone at their post."""

from __future__ import annotations

from copy import deepcopy

from trainer.line.model import Network, Place
from trainer.world import faults, running  # noqa: F401  (it declares how trains move)
from trainer.world.core import World
from trainer.world.state import Board, Book, Lie, Office, Person, PlaceState, PointsState, Run, Slot, State
from trainer.world.visits import BROUGHT_BEFORE


def new_world(network: Network, seed: int, start: int, chance: bool = True, controller: bool = True) -> World:
    people = {}
    for place in network.places.values():
        for role in place.staff:
            x = place.posts[role]
            lies = {name: Lie(start - 3600, False, points.lock == "key") for name, points in place.points.items()}
            people[place.seat(role)] = Person(place.seat(role), place.name, role, x, start, x, lies=lies)
    places = {name: _place_state(network, place) for name, place in network.places.items()}
    runs = {number: Run(number) for number in network.trains}
    world = World(
        network, State(seed % 2**63, start, places, people, runs, deepcopy(network.sequence), chance, controller)
    )
    for number, train in network.trains.items():
        world.at(train.calls[0].dep - BROUGHT_BEFORE, "bring", number)
    for person in people.values():
        world.wake(person, start + 1)
    faults.leave_to_chance(world)
    return world


def _place_state(network: Network, place: Place) -> PlaceState:
    books = {}
    for neighbour, leg in place.legs.items():
        order = []
        for turn in network.sequence.sections.get(leg.section, ()):
            call = network.trains[turn.train].calls[turn.call]
            if call.place == leg.station or place.kind == "station":
                order.append(Slot(turn.train, call.place == place.name, call.dep))
        books[neighbour] = Book(order)
    queues = network.sequence.tracks.get(place.name, {})
    turns = {track: list(queues.get(track, ())) for track in place.tracks}
    points = {name: PointsState(locked=each.lock == "key") for name, each in place.points.items()}
    return PlaceState(Board(dict.fromkeys(place.signals, 0)), Office(books, turns), points)
