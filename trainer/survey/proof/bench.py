"""A place on a test bench: the game's own commands are run on its traced state, which gives all its moves."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import product
from types import SimpleNamespace
from typing import Any, cast

from msgspec.structs import replace

from trainer.line.model import Call, Network, Place, Sequence, Train
from trainer.survey.proof import traced
from trainer.survey.proof.layout import zones_under
from trainer.survey.proof.states import (
    BRIDGE,
    BROKEN,
    NO,
    NONE,
    YES,
    Condition,
    Move,
    State,
    Step,
    ranges_of,
    runs_through,
    state_of,
)
from trainer.survey.proof.tracing import Trace, Unknown
from trainer.world import visits
from trainer.world.commands import bridge
from trainer.world.commands.declare import Arg, Failure, Refusal, Spec
from trainer.world.commands.parsing import available
from trainer.world.core import World
from trainer.world.start import new_world
from trainer.world.state import Board, Command, Run, Working, Zone

FAR = 100_000  # m, longer than any station


def world_of(network: Network, places: Iterable[str], trains: dict[str, Train], sequence: Sequence) -> World:
    """Some of a line's places as a shift finds them, with other trains and nothing left to chance."""
    network = replace(network, trains=trains, sequence=sequence, night=None)
    world = new_world(replace(network, places={name: network.places[name] for name in places}), 0, 0, chance=False)
    world.network = network
    return world


def commands_at(network: Network, place: Place) -> Iterator[tuple[Spec, tuple[str, ...]]]:
    """Each command that works the apparatus, and the roles that can give it here."""
    usable = {role: available(network, place, role) for role in place.staff}
    for spec in dict.fromkeys(spec for specs in usable.values() for spec in specs):
        if spec.group == "apparatus" or spec.spot == "bridge":
            yield spec, tuple(role for role, specs in usable.items() if spec in specs)


def choices(arg: Arg, network: Network, place: Place) -> tuple[str, ...]:
    assert arg.choices
    return (*[""] * arg.optional, *arg.choices(network, place))


def stand_in_trains(place: Place) -> dict[str, Train]:
    return {
        name: Train(name, "express", 100, 60, 1, (Call(place.name, way_in.neighbour, way_out.neighbour, 0, 0, False),))
        for name, (way_in, way_out) in runs_through(place).items()
    }


class Bench:
    def __init__(self, network: Network, place: Place) -> None:
        self.place, self.ranges = place, ranges_of(place)
        self.trace = trace = Trace(dict(self.ranges))
        network = replace(network, places=network.places | {place.name: place})
        around = [place.name, *(leg.block_place for leg in place.legs.values() if leg.line_block)]
        self.world = world = world_of(network, around, stand_in_trains(place), Sequence({}, {}))
        self.start = state_of(place, world.places[place.name])
        for name, signal in place.signals.items():
            trace.allow(("train", name), ("", *self.ranges["through", name][1:]))
            routes = tuple(route.name for route in place.routes.values() if route.signal == signal.name)
            trace.allow(("noted", name), routes or ("",))
        for zone in {zone for points in place.points.values() for zone in zones_under(place, points)}:
            trace.allow(("train on", zone), (False, True))
            world.network.trains[zone] = Train(zone, "goods", 2 * FAR, 60, 1, ())
            world.state.runs[zone] = Run(zone, s=FAR, zones=[Zone(zone, 0, 1, -FAR, FAR)])
        self.here = here = cast(Any, world.places[place.name])
        here.board, here.levers = traced.TracedBoard(trace, place), traced.Levers(trace, "over")
        here.points = {name: traced.Flags(trace, name) for name in place.points}
        for name, book in here.office.books.items():
            book.fields = book.fields and traced.BlockFields(trace, name)
        cast(Any, world.state).zones = traced.Zones(trace)
        world.crews[place.name] = []

    def moves(self) -> list[Move]:
        found = [move for spec, roles in commands_at(self.world.network, self.place) for move in self._of(spec, roles)]
        return [*found, *self._by_trains(), *self._by_the_bridge(), *self._by_the_line_block()]

    def _of(self, spec: Spec, roles: tuple[str, ...]) -> Iterator[Move]:
        trace, place = self.trace, self.place
        trace.allow(traced.WHO, roles)
        options: list[Iterable[object]] = []
        for arg in spec.args:
            trace.allow(("typed", arg.name), values := choices(arg, self.world.network, place))
            options.append([Unknown(trace, ("typed", arg.name), None)] if arg.optional else values)
        for args in product(*options):
            for known, writes in self._runs(partial(spec.handler, self.world, traced.Anyone(trace, place), *args)):
                role = self._first(known, traced.WHO)
                typed = (
                    self._first(known, ("typed", arg.name)) if arg.optional else str(value)
                    for arg, value in zip(spec.args, args, strict=True)
                )
                yield self._move(Step(place.seat(role), Command(spec.verb, tuple(typed))), known, writes)

    def _by_trains(self) -> Iterator[Move]:
        """A train may run over any route at any time, whatever the signals show."""
        stage = cast(Any, SimpleNamespace(place=self.place))
        for route in self.place.routes.values():
            step = Step(happens="runs-over", thing=route.name, place=self.place.name)
            for known, writes in self._runs(partial(visits.run_over, self.world, Run(""), stage, route), every=True):
                yield self._move(step, known, writes)

    def _by_the_bridge(self) -> Iterator[Move]:
        def comes_to_rest() -> None:
            if self.trace.value(BRIDGE) in ("opening", "closing"):
                bridge.bridge_moved(self.world, self.place.name, "")

        for known, writes in self._runs(comes_to_rest) if self.place.bridge else ():
            yield self._move(Step(happens="bridge-moves", thing="bridge", place=self.place.name), known, writes)

    def _by_the_line_block(self) -> Iterator[Move]:
        """All that the station's own apparatus can tell of a block: its fields turn. `block.py` proves when."""
        for signal in self.place.signals:
            if (leg := self.place.guards(signal)) and ("spent", leg.neighbour) in self.ranges:
                spent, blocked = ("spent", leg.neighbour), ("blocked", leg.neighbour)
                step = Step(happens="blocked", thing=signal, place=self.place.name)
                yield Move(step, {spent: YES, ("cleared", signal): NONE}, {spent: False, blocked: True}, {})
                yield Move(step._replace(happens="unblocked"), {blocked: YES, spent: NO}, {blocked: False}, {})

    def _runs(self, act: Callable[[], object], every: bool = False) -> Iterator[tuple[Condition, State]]:
        """Those that change anything, even on their way to a refusal."""
        world, trains = self.world, list(runs_through(self.place))

        def afresh() -> None:
            # The trains count as gone, so that no signal is named for them: which one a signal is for is left open.
            workings = {name: Working(name, 0, 0, "", "", "", departed=0) for name in trains}
            self.here.board.notes = Board({}, workings, eventful=True)
            for leftovers in (world.events, world.state.queue, world.state.accidents):
                leftovers.clear()
            try:
                act()
            except (Refusal, Failure):
                pass
            except KeyError:
                # The code may count on what always holds, such as that a raised wing has a route. That is proved too.
                self.trace.write(BROKEN, True)

        return ((known, writes) for known, writes in self.trace.runs(afresh) if writes or every)

    def _first(self, known: Condition, part: tuple[str, str]) -> str:
        return str(next(value for value in self.trace.ranges[part] if value in known.get(part, (value,))))

    def _move(self, step: Step, known: Condition, writes: State) -> Move:
        when = {part: values for part, values in known.items() if part in self.ranges}
        return Move(step, when, writes, {part: values for part, values in known.items() if part not in when})
