"""The state of one place's apparatus as named parts, and the moves that lead from one state to another."""

from __future__ import annotations

from typing import NamedTuple, get_args

from trainer.line.model import Leg, Place
from trainer.world.state import BridgeStage, Command, PlaceState

Value = bool | int | str | None
Part = tuple[str, str]  # what is asked, and of which thing: ("reverse", "points 1")
State = dict[Part, Value]
Condition = dict[Part, frozenset[Value]]  # each part named has one of its values
Ranges = dict[Part, tuple[Value, ...]]

KEY: Part = ("key", "")
BRIDGE: Part = ("bridge", "")
BROKEN: Part = ("broken", "")  # the code has looked for something that was not there
YES: frozenset[Value] = frozenset({True})
NO: frozenset[Value] = frozenset({False})
NONE: frozenset[Value] = frozenset({None})


class Step(NamedTuple):
    """A command from a seat, or with no command something that `happens`, by its key in the catalogue."""

    seat: str = ""
    command: Command | None = None
    happens: str = ""
    thing: str = ""
    place: str = ""


class Move(NamedTuple):
    """One way through the real code: in any state that meets `when`, the step makes these changes."""

    step: Step
    when: Condition
    writes: State
    given: Condition  # what it asked that is no part of the apparatus, such as where trains stand


def holds(condition: Condition, state: State) -> bool:
    return all(state[part] in values for part, values in condition.items())


def runs_through(place: Place) -> dict[str, tuple[Leg, Leg]]:
    """A name for each way that a through signal can let a train take."""
    legs = place.legs.values() if "through-signals" in place.features else ()
    pairs = [(way_in, way_out) for way_in in legs for way_out in legs if way_in.side != way_out.side]
    return {f"through {number}": pair for number, pair in enumerate(pairs)}


def is_interlocked(place: Place) -> bool:
    return bool(place.routes) and place.frame != "none"


def ranges_of(place: Place) -> Ranges:
    """Every part, with the values that it can take."""
    either = (False, True)
    ranges: Ranges = {KEY: ("frame", "lock", *map(place.seat, place.staff)), BRIDGE: get_args(BridgeStage)}
    ranges[BROKEN] = either
    for name in place.points:
        ranges["reverse", name] = ranges["locked", name] = either
    for name in place.routes if is_interlocked(place) else ():
        ranges["over", name] = ranges["held", name] = ranges["used", name] = either
    for name in place.signals:
        routes = [route.name for route in place.routes.values() if route.signal == name]
        ranges["wings", name] = (0, 1, 2, 3)
        ranges["released", name] = (None, *routes)
        # With no levers, which route a signal is taken to be clear for is only a note in the books.
        ranges["cleared", name] = (None, *routes) if is_interlocked(place) else (None, "")
        ranges["through", name] = (None, *(run for run, (leg, _) in runs_through(place).items() if leg.home == name))
    for name, leg in place.legs.items():
        if leg.line_block and place.reports:
            ranges["spent", name] = ranges["blocked", name] = either
    return ranges


def state_of(place: Place, here: PlaceState, through: dict[str, str] | None = None) -> State:
    """The same parts, read from a place in a game. `through` names the way that each through signal is up for."""
    board = here.board
    state: State = {KEY: board.key, BRIDGE: board.bridge, BROKEN: False}
    for name, points in here.points.items():
        state["reverse", name], state["locked", name] = points.reverse, points.locked
    for name in place.routes if is_interlocked(place) else ():
        lever = here.levers.get(name)
        state["over", name] = lever is not None
        state["held", name], state["used", name] = (lever.held, lever.used) if lever else (False, False)
    for name in place.signals:
        released, cleared = board.permits.get(name), board.cleared.get(name)
        state["wings", name] = board.signals[name]
        state["released", name] = released.route if released else None
        state["cleared", name] = None if cleared is None else cleared.route if is_interlocked(place) else ""
        state["through", name] = (board.through if through is None else through).get(name)
    for name, book in here.office.books.items():
        if book.fields:
            state["spent", name] = book.fields.spent is not None
            state["blocked", name] = book.fields.blocked is not None
    return state
