"""Sets of states, and the moves between them, as binary decision diagrams."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeVar

from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import BooleanOperator

from trainer.line.model import Place
from trainer.survey.proof.states import Condition, Move, Part, Ranges, State, Value

States = BCDDFunction
Bit = tuple[Part, Value]  # set when the part has this value. Its first value is the one with no bit set.
T = TypeVar("T")

# OxiDD would set aside a gigabyte for the stack of each of its threads. Our deepest diagram has 4,000 levels.
os.environ.setdefault("OXIDD_STACK_SIZE", str(32 * 2**20))


class Relation(NamedTuple):
    """Pairs of a state and the next. The bits that are not `written` stay as they are."""

    pairs: BCDDFunction
    written: frozenset[int]


def bits_in_order(place: Place, ranges: Ranges) -> list[Bit]:
    """Track by track, as a train coming in meets their points, and then the signals.

    The diagrams then grow in step with the station, since little need be remembered from one track to the next.
    """
    outermost = {points.leads: abs(points.x) for points in place.points.values()}
    tracks = sorted(place.tracks, key=lambda track: (-outermost.get(f"track {track}", 0), track == place.main))
    rank = {f"track {track}": number for number, track in enumerate(tracks)} | {"siding": len(tracks)}
    routes = {name: (rank[f"track {route.track}"], n) for n, (name, route) in enumerate(place.routes.items())}
    signals = {name: number for number, name in enumerate(place.signals)}
    signals |= {leg.neighbour: signals[name] for name in place.signals if (leg := place.guards(name))}

    def position(bit: Bit) -> tuple[int, int]:
        (kind, thing), value = bit
        if thing in place.points:
            return rank.get(place.points[thing].leads, -1), -1
        # Leave by word of mouth is tied to no lever, and is best kept with its signal.
        if kind == "cleared" or (kind == "released" and place.release != "word"):
            thing = str(value) or thing
        return routes.get(thing) or (len(tracks), signals.get(thing, -1))

    return sorted(((part, value) for part, values in ranges.items() for value in values[1:]), key=position)


def _in_pairs(join: Callable[[T, T], T], items: list[T]) -> T:
    """Joined two and two, which keeps the diagrams small for longest."""
    while len(items) > 1:
        items = [*map(join, items[::2], items[1::2]), *items[len(items) // 2 * 2 :]]
    return items[0]


class Diagrams:
    """Bit number n is variable 2n, and in the state after a move 2n + 1."""

    def __init__(self, place: Place, ranges: Ranges) -> None:
        self.ranges, self.bits = ranges, bits_in_order(place, ranges)
        nodes = min(20_000 * len(self.bits), 2**25)  # only those in use take memory
        self._manager = manager = BCDDManager(nodes, nodes // 32, 1)
        self._vars = [manager.var(number) for number in manager.add_vars(2 * len(self.bits))]
        self._number = {bit: 2 * number for number, bit in enumerate(self.bits)}
        self.nothing, self._everything = manager.false(), manager.true()
        self._tests: dict[tuple[Part, frozenset[Value]], tuple[int, States]] = {}
        self._all_now = self._cube(dict.fromkeys(self._number.values(), True))

    def where(self, condition: Condition) -> States:
        states = self._everything
        # From the bottom of the diagram up, each test only adds to its top.
        for _, test in sorted(map(self._test, condition.items()), key=lambda each: -each[0]):
            states &= test
        return states

    def anywhere(self, conditions: Iterable[Condition]) -> States:
        return _in_pairs(States.__or__, [self.nothing, *map(self.where, conditions)])

    def exactly(self, state: State) -> States:
        return self._cube(self._encode(state))

    def count(self, states: States) -> int:
        return states.sat_count(2 * len(self.bits)) >> len(self.bits)

    def any_meets(self, states: States, condition: Condition) -> bool:
        return states.apply_exists(BooleanOperator.AND, self.where(condition), self._all_now).satisfiable()

    def pick(self, states: States) -> State:
        """The one nearest to rest, which also has the first of the staff hold the key."""
        state = {part: values[0] for part, values in self.ranges.items()}
        for part, value in reversed(self.bits):
            if (without := states & ~self._vars[self._number[part, value]]).satisfiable():
                states = without
            else:
                state[part] = value
        return state

    def relation(self, moves: list[Move]) -> Relation:
        alike: dict[frozenset[Bit], dict[object, Condition]] = {}
        for move in moves:
            alike.setdefault(frozenset(move.writes.items()), {})[frozenset(move.when.items())] = move.when
        relations = []
        for writes, conditions in alike.items():
            result = self._encode(dict(writes))
            after = self._cube({number + 1: is_set for number, is_set in result.items()})
            relations.append(Relation(self.anywhere(conditions.values()) & after, frozenset(result)))
        return _in_pairs(self._either, relations)

    def forwards(self, relation: Relation) -> Callable[[States], States]:
        """From a set of states to those that one move leads to."""
        old = self._cube(dict.fromkeys(relation.written, True))
        renamed = States.make_substitution((number + 1, self._vars[number]) for number in relation.written)
        return lambda states: states.apply_exists(BooleanOperator.AND, relation.pairs, old).substitute(renamed)

    def backwards(self, relation: Relation) -> Callable[[States], States]:
        new = self._cube({number + 1: True for number in relation.written})
        renamed = States.make_substitution((number, self._vars[number + 1]) for number in relation.written)
        return lambda states: states.substitute(renamed).apply_exists(BooleanOperator.AND, relation.pairs, new)

    def _either(self, one: Relation, other: Relation) -> Relation:
        written = one.written | other.written
        first, second = (each.pairs & self._unchanged(written - each.written) for each in (one, other))
        return Relation(first | second, written)

    def _unchanged(self, numbers: frozenset[int]) -> BCDDFunction:
        pairs = self._everything
        for number in sorted(numbers, reverse=True):
            pairs &= self._vars[number].equiv(self._vars[number + 1])
        return pairs

    def _encode(self, state: State) -> dict[int, bool]:
        return {self._number[part, value]: state[part] == value for part in state for value in self.ranges[part][1:]}

    def _cube(self, variables: dict[int, bool]) -> States:
        states = self._everything
        for number in sorted(variables, reverse=True):
            states &= self._vars[number] if variables[number] else ~self._vars[number]
        return states

    def _test(self, asked: tuple[Part, frozenset[Value]]) -> tuple[int, States]:
        """How far down the diagram it starts, and the states that pass. No state has two bits of one part set."""
        if asked not in self._tests:
            part, values = asked
            at_rest = self.ranges[part][0] in values
            numbers = [self._number[part, value] for value in self.ranges[part][1:] if (value in values) != at_rest]
            none = self._cube(dict.fromkeys(numbers, False))
            self._tests[asked] = min(numbers, default=0), none if at_rest else ~none
        return self._tests[asked]
