"""What must never happen at a place (B.F. § 08 pt 4 and 22–28, § 09), and what must be possible."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from trainer.line.model import Call, Place
from trainer.survey.proof.layout import Way, clash, zones_under
from trainer.survey.proof.states import (
    BRIDGE,
    BROKEN,
    KEY,
    NO,
    NONE,
    YES,
    Condition,
    Move,
    Part,
    Ranges,
    Value,
    is_interlocked,
    runs_through,
)
from trainer.text import Text


class Danger(NamedTuple):
    """States that must be out of reach, or with a `move`, states from which that move must never be made."""

    claim: str
    text: Text
    when: Condition
    move: Move | None = None


def _danger(claim: str, key: str, when: Condition, move: Move | None = None, **values: object) -> Danger:
    return Danger(claim, Text(f"proof.failure.{key}", values), when, move)


def _is(value: Value) -> frozenset[Value]:
    return frozenset({value})


def in_use(way: Way) -> Condition:
    """Its signal is clear for it. A route with no signal is vouched for by its lever alone."""
    return {("cleared", way.signal): _is(way.route.name)} if way.signal else {("over", way.route.name): YES}


def ready(place: Place, way: Way) -> Condition:
    """A train can take the route."""
    lies: Condition = {("reverse", name): _is(reverse) for name, reverse in way.lies.items()}
    if is_interlocked(place):
        return lies | in_use(way)
    shown: Condition = {("wings", way.signal): _is(way.route.wings)} if way.signal else {}
    return lies | {("locked", name): YES for name in way.lies} | shown


class Claims:
    def __init__(self, place: Place, ways: list[Way], ranges: Ranges) -> None:
        self.place, self.ranges = place, ranges
        self.ways = ways if is_interlocked(place) else []

    def dangers(self, moves: list[Move]) -> Iterator[Danger]:
        yield _danger("usable", "broken", {BROKEN: YES})
        for each in (self._points, self._conflicts, self._signals, self._wings, self._key, self._through):
            yield from each()
        for move in moves:
            for check in (self._thrown, self._route_lock, self._line_block, self._passed):
                for danger in check(move):
                    # What the move did not ask, it does not care about.
                    both = {part: values & move.when.get(part, values) for part, values in danger.when.items()}
                    if all(both.values()):
                        yield danger._replace(when=move.when | both, move=move)

    def _but(self, part: Part, *values: Value) -> Condition:
        return {part: frozenset(self.ranges[part]) - frozenset(values)}

    def _clear(self, signal: str) -> Condition:
        return self._but(("wings", signal), 0)

    def _points(self) -> Iterator[Danger]:
        """Points that are not locked can be thrown, so this finds them too."""
        for way in self.ways:
            key, names = "points" if way.signal else "points-lever", {"route": way.route.name, "signal": way.signal}
            for name, reverse in way.lies.items():
                if self.place.points[name].lock != "padlock":
                    when = in_use(way) | {("reverse", name): _is(not reverse)}
                    yield _danger("points", key, when, None, points=name, **names)
            if way.signal:
                yield _danger("points", "unlocked", in_use(way) | {("over", way.route.name): NO}, None, **names)
            if way.signal and self.place.release != "word":
                when = {("released", way.signal): _is(way.route.name), ("over", way.route.name): NO}
                yield _danger("release", "released-loose", when, route=way.route.name)

    def _conflicts(self) -> Iterator[Danger]:
        for one, other in combinations(self.ways, 2):
            why, signalled = clash(one, other), one.signal and other.signal
            if (why == "shared" or (why and signalled)) and not (signalled and one.signal == other.signal):
                when = in_use(one) | in_use(other)
                yield _danger("conflicts", why, when, route=one.route.name, other=other.route.name)

    def _signals(self) -> Iterator[Danger]:
        """Where there are no route levers."""
        place = self.place
        for one, other in combinations(place.signals.values() if place.signalled and not self.ways else (), 2):
            legs = place.legs[one.leg], place.legs[other.leg]
            if legs[0].side == legs[1].side if place.tracks else not legs[0].double:
                when = self._clear(one.name) | self._clear(other.name)
                yield _danger("conflicts", "signals", when, signal=one.name, other=other.name)
        for name in place.signals if place.bridge else ():
            yield _danger("bridge", "bridge", self._clear(name) | self._but(BRIDGE, "locked"), signal=name)

    def _wings(self) -> Iterator[Danger]:
        for way in (way for way in self.ways if way.route.signal):
            route, signal = way.route, way.route.signal or ""
            when = {("cleared", signal): _is(route.name)} | self._but(
                ("wings", signal), route.wings * (not route.wrong)
            )
            yield _danger("wings", "wings", when, signal=signal, route=route.name)
        for name in self.place.signals if self.ways else ():
            yield _danger("points", "no-route", self._clear(name) | {("cleared", name): NONE}, signal=name)

    def _key(self) -> Iterator[Danger]:
        for name in (name for name, points in self.place.points.items() if points.lock == "key"):
            for wrong in ({("locked", name): NO}, {("reverse", name): YES}):
                yield _danger("key", "key", self._but(KEY, "lock") | wrong, points=name)

    def _through(self) -> Iterator[Danger]:
        place = self.place
        for run, (way_in, way_out) in runs_through(place).items():
            up: Condition = {("through", way_in.home): _is(run)}
            for signal in filter(None, (way_in.home, way_out.exit)):
                when = up | {("wings", signal): _is(0)}
                yield _danger("through", "through-at-stop", when, signal=way_in.home, other=signal)
            main = place.main_for(Call(place.name, way_in.neighbour, way_out.neighbour, 0, 0, False))
            if self.ways:
                side = self._but(("cleared", way_in.home), place.way_in(way_in.neighbour, main).name, None)
                yield _danger("through", "through-side", up | side, signal=way_in.home)

    def _thrown(self, move: Move) -> Iterator[Danger]:
        for name in (name for kind, name in move.writes if kind == "reverse"):
            points, moved = self.place.points[name], {("reverse", name): _is(not move.writes["reverse", name])}
            if points.central and any(move.given.get(("train on", z)) != NO for z in zones_under(self.place, points)):
                yield _danger("under-train", "under-train", moved, points=name)
            if points.lock != "route":
                yield _danger("key", "thrown-locked", moved | {("locked", name): YES}, points=name)

    def _route_lock(self, move: Move) -> Iterator[Danger]:
        """Lock, release, clear; and only the dispatcher's release or the train frees the route again."""
        if self.place.release == "word":
            return
        verb = move.step.command.verb if move.step.command else ""
        for (kind, thing), value in move.writes.items():
            if kind == "released" and isinstance(value, str):
                yield _danger("release", "released-loose", {("held", value): NO}, route=value)
            elif kind == "cleared" and isinstance(value, str):
                yield _danger("release", "not-released", self._but(("released", thing), value), route=value)
            elif kind == "held" and not value and verb != "free" and (verb or self.place.release == "key"):
                yield _danger("release", "freed", {("held", thing): YES}, route=thing)

    def _line_block(self, move: Move) -> Iterator[Danger]:
        for (kind, signal), value in move.writes.items():
            leg = self.place.guards(signal) if kind == "wings" else None
            if leg is None or ("spent", leg.neighbour) not in self.ranges:
                continue
            for field in ("spent", "blocked") if value else ():
                yield _danger("line-block", "field-red", {(field, leg.neighbour): YES}, signal=signal)
            if not value and not move.writes.get(("spent", leg.neighbour)):
                yield _danger("line-block", "not-locked-back", self._clear(signal), signal=signal)

    def _passed(self, move: Move) -> Iterator[Danger]:
        route = self.place.routes[move.step.thing] if move.step.happens == "runs-over" else None
        if route and route.entry and route.signal and ("through", route.signal) not in move.writes:
            when = self._but(("through", route.signal), None)
            yield _danger("through", "through-stays", when, signal=route.signal)
