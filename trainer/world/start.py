"""The world as a shift finds it: signals at stop, points normal, everyone at their post."""

from __future__ import annotations

from trainer.line.model import Leg, Network, Place, Sequence, Turn
from trainer.world import drawing, faults, night, running  # noqa: F401  (they declare what can happen)
from trainer.world.core import World
from trainer.world.state import Board, Book, Fields, Lie, Office, Person, PlaceState, PointsState, Run, Slot, State
from trainer.world.visits import BROUGHT_BEFORE


def new_world(
    network: Network, seed: int, start: int, chance: bool = True, controller: bool = True, full: bool = False
) -> World:
    people = {}
    for place in network.places.values():
        for role in place.staff:
            x = place.posts[role]
            lies = {name: Lie(start - 3600, False, points.lock == "key") for name, points in place.points.items()}
            people[place.seat(role)] = Person(place.seat(role), place.name, role, x, start, x, lies=lies)
    places = {name: _place_state(network, place) for name, place in network.places.items()}
    runs = {number: Run(number) for number in network.trains}
    world = World(
        network, State(seed % 2**63, start, places, people, runs, network.sequence.copy(), chance, controller)
    )
    world.state.full = full
    for here in places.values():
        here.board.full = full
    if _has_more_than_the_core(network):
        world.expect_anything()
    night.begin(world)
    for number, train in network.trains.items():
        world.at(train.calls[0].dep - BROUGHT_BEFORE, "bring", number)
    for person in people.values():
        world.wake(person, start + 1)
    faults.leave_to_chance(world)
    return world


def _has_more_than_the_core(network: Network) -> bool:
    built = any(
        place.features or place.near_main or place.road is not None or "assistant" in place.staff
        or not (place.reports or place.bridge)
        for place in network.places.values()
    )  # fmt: skip
    run = any(call.request or call.banked for train in network.trains.values() for call in train.calls)
    return built or run or network.night is not None or network.has_extras or network.conditional_klart


def order_of_trains(network: Network, sequence: Sequence, place: Place, leg: Leg) -> list[Slot]:
    ends = network.sections[leg.section].places
    order = []
    for queue in (f"{leg.section}>{ends[0]}", f"{leg.section}>{ends[-1]}") if leg.double else (leg.section,):
        for turn in sequence.sections.get(queue, ()):
            call, part = network.trains[turn.train].calls[turn.call], network.turns_on_line(turn.train, turn.call)
            if place.kind == "station" or (call.place == leg.station and not part):
                order.append(Slot(turn.train, call.place == place.name, call.dep, part=part))
            if part and call.place == place.name:
                order.append(Slot(turn.train, False, call.dep, part=True))
    return order


def turns_on_tracks(sequence: Sequence, place: Place) -> dict[str, list[Turn]]:
    queues = sequence.tracks.get(place.name, {})
    return {track: list(queues.get(track, ())) for track in place.tracks}


def _place_state(network: Network, place: Place) -> PlaceState:
    books = {}
    for neighbour, leg in place.legs.items():
        fields = Fields() if leg.line_block and place.reports else None
        order = order_of_trains(network, network.sequence, place, leg)
        books[neighbour] = Book(order, shared=not leg.double, fields=fields)
    board = Board(dict.fromkeys(place.signals, 0), engine="engine" in place.features)
    return PlaceState(board, Office(books, turns_on_tracks(network.sequence, place)), normal_points(place))


def normal_points(place: Place) -> dict[str, PointsState]:
    return {name: PointsState(locked=each.lock == "key") for name, each in place.points.items()}
