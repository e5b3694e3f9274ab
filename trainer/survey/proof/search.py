"""All the states that a place can reach, and the shortest way to any of them."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from trainer.line.model import Place
from trainer.survey.proof.diagrams import Diagrams, States
from trainer.survey.proof.states import Condition, Move, Ranges, State, Step, holds

# Moves are tried round after round until nothing new is found. In the order of work, few rounds are needed.
SETTING = "take unlock throw lock release clear through runs-over restore blocked free".split()
UNDOING = "restore blocked unblocked free unlock throw lock return".split()


class Kind(NamedTuple):
    """The moves of one command or happening, for one way in or out. All ways at once would make too big a diagram."""

    name: str
    way: str
    moves: list[Move]
    after: Callable[[States], States]
    before: Callable[[States], States]

    @property
    def needs_no_train(self) -> bool:
        return self.moves[0].step.command is not None or self.name == "bridge-moves"


def _kind_of(place: Place, step: Step) -> tuple[str, str]:
    name, things = (step.command.verb, step.command.args) if step.command else (step.happens, (step.thing,))
    thing = things[0] if things else ""
    if route := place.routes.get(thing):
        return name, f"{route.leg} {route.entry} {route.wrong}"
    return name, thing if thing in place.signals else ""


def _words(move: Move) -> int:
    return sum(map(bool, move.step.command.args)) if move.step.command else 0


def _spread(found: States, kinds: list[Kind], back_within: States | None = None) -> States:
    """Until no move adds anything: forwards, or else backwards within a set of states."""
    fruitless = turn = 0
    while fruitless < len(kinds) and found != back_within:
        kind = kinds[turn % len(kinds)]
        more = found | (kind.after(found) if back_within is None else kind.before(found) & back_within)
        fruitless = fruitless + 1 if more == found else 0
        # One way has one route at a time, but any number of points can be thrown.
        turn += bool(fruitless or kind.way)
        found = more
    return found


class Search:
    def __init__(self, place: Place, ranges: Ranges, start: State, moves: list[Move]) -> None:
        self.sets = sets = Diagrams(place, ranges)
        self.start, self._signals = sets.exactly(start), frozenset(place.signals)
        alike: dict[tuple[str, str], list[Move]] = {}
        for move in (move for move in moves if move.writes):
            alike.setdefault(_kind_of(place, move.step), []).append(move)
        self._kinds = []
        for (name, way), each in alike.items():
            relation = sets.relation(each)
            self._kinds.append(Kind(name, way, each, sets.forwards(relation), sets.backwards(relation)))
        # What lingers after a train, such as a red field, is found most cheaply before any points are thrown.
        kinds = self._in_order(SETTING)
        self.reached = _spread(_spread(self.start, [kind for kind in kinds if kind.name != "throw"]), kinds)

    def meeting(self, conditions: list[Condition]) -> States:
        """The reached states that meet any of them. Those about the same signals are tried together."""
        alike: dict[frozenset[str], list[Condition]] = {}
        for condition in conditions:
            alike.setdefault(frozenset(thing for _, thing in condition) & self._signals, []).append(condition)
        found = self.sets.nothing
        for each in alike.values():
            found |= self.sets.anywhere(each) & self.reached
        return found

    def locked_up(self) -> States:
        """The states from which there is no way back to the start."""
        return self.reached & ~_spread(self.start, self._in_order(UNDOING[::-1]), self.reached)

    def shortest(self, goal: States) -> tuple[list[Move], State]:
        """The fewest moves to a goal that can be reached, and where they end. With no train, if it can be done."""
        kinds = [kind for kind in self._kinds if kind.needs_no_train]
        rings = self._rings(kinds, goal) or self._rings(kinds := self._kinds, goal)
        state = end = self.sets.pick(rings.pop() & goal)
        path: list[Move] = []
        for ring in reversed(rings):
            after, there = state, self.sets.exactly(state)
            kind, states = next((kind, each) for kind in kinds if (each := kind.before(there) & ring).satisfiable())
            state = self.sets.pick(states)
            fitting = (move for move in kind.moves if holds(move.when, state) and state | move.writes == after)
            path.insert(0, min(fitting, key=_words))
        return path, end

    def _in_order(self, order: list[str]) -> list[Kind]:
        return sorted(self._kinds, key=lambda kind: order.index(kind.name) if kind.name in order else len(order))

    def _rings(self, kinds: list[Kind], goal: States) -> list[States]:
        """The states reached within none, one, two… moves, as far as the goal. Empty if that is out of reach."""
        rings = [self.start]
        while not (rings[-1] & goal).satisfiable():
            wider = rings[-1]
            for kind in kinds:
                wider |= kind.after(rings[-1])
            if wider == rings[-1]:
                return []
            rings.append(wider)
        return rings
