"""One place as the audit sees it: what was planned, what the file says of it, and on which line."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from trainer.line.as_built import AsBuilt
from trainer.line.fields import Fields
from trainer.line.locking import ROUTE_KEYS
from trainer.line.model import Call, Leg, Points, Route, Signal, Train, short
from trainer.line.names import find
from trainer.line.signalling import signal_entries
from trainer.line.yard import POINTS_KEYS
from trainer.survey.audit.checks import Shortfall, Shortfalls, found, named, wanted
from trainer.survey.audit.source import Source
from trainer.text import Text

FAST = 60  # km/h, above which B.F. § 08 pt 6 and 20 ask for more
FAR_ENOUGH = 10_000  # m of sight, where the file gives none


class Ground:
    def __init__(self, source: Source, name: str) -> None:
        self.source, self.network = source, source.network
        self.place, self.fields = source.network.places[name], source.sites[name].fields
        self.built, self.calls = source.built[name], source.calls[name]
        self.is_station = self.place.kind == "station"
        self.speed = max(leg.speed for leg in self.place.legs.values())

    # What the file says, and where.

    def has(self, word: str, signal: str = "") -> bool:
        return word in self.built.has or word in self._of(signal).has

    def lacks(self, word: str, signal: str = "") -> bool:
        return word in self.built.lacks or word in self._of(signal).lacks

    def measure(self, key: str, planned: int, signal: str = "") -> int:
        return (self._of(signal) if signal else self.built).measures.get(key, planned)

    def _of(self, signal: str) -> AsBuilt:
        return self.built.signals.get(signal, self.built)

    def line(self, *keys: str, thing: str = "") -> int:
        """Where the first of these keys or words is written. What was left to the planner has the place's line."""
        entry, own = self.entries.get(thing), self._of(thing)
        for key in keys:
            if entry and key in entry:
                return entry.line_of(key)
            if line := own.lines.get(key) or self.built.lines.get(key):
                return line
            if key in self.fields:
                return self.fields.line_of(key)
        return self.fields.line

    @cached_property
    def entries(self) -> dict[str, Fields]:
        """The long form's entry for each signal, route and set of points that has one."""
        entries = signal_entries(self.source.sites[self.place.name], self.place)
        for key, keys, things in (
            ("points", POINTS_KEYS, self.place.points),
            ("routes", ROUTE_KEYS, self.place.routes),
        ):
            names = {short(name): name for name in things}
            for fields in self.fields.each(key, keys):
                written = fields.text("name")
                entries[names.get(written) or names[find(written, names) or ""]] = fields
        return entries

    def entry_keys(self, thing: str) -> set[str]:
        return set(self.entries[thing].nodes) if thing in self.entries else set()

    def for_a_time(self, shortfalls: Iterable[Shortfall]) -> Shortfalls:
        """The Banförordning ends by allowing a period of transition for § 08 pt 7 and 21–23, and for nothing else."""
        for shortfall in shortfalls:
            yield replace(shortfall, excuse="transition") if self.has("transition-period") else shortfall

    def without(self, fitting: str, *things: str, because: Text | None = None) -> Shortfalls:
        """A shortfall if the file says that a fitting is lacking, at the place or at the one signal named."""
        signal = things[0] if len(things) == 1 else ""
        if self.lacks(fitting, signal):
            name = Text(f"audit.fitting.{fitting}")
            measured = (
                found("lacking-though", fitting=name, because=because) if because else found("lacking", fitting=name)
            )
            yield Shortfall(measured, wanted("fitting", fitting=name), self.line(fitting, thing=signal), named(things))

    # What stands there.

    @cached_property
    def signals(self) -> list[Signal]:
        kinds = ["home", "protecting"] * (not self.lacks("home-signals")) + ["exit"] * (not self.lacks("exit-signals"))
        return [signal for signal in self.place.signals.values() if signal.kind in kinds]

    @cached_property
    def homes(self) -> list[Signal]:
        """Home and protecting signals."""
        return [signal for signal in self.signals if signal.kind != "exit"]

    @cached_property
    def exits(self) -> list[Signal]:
        return [signal for signal in self.signals if signal.kind == "exit"]

    def has_exit_signal(self, leg: Leg) -> bool:
        return leg.exit is not None and not self.lacks("exit-signals")

    def distant(self, signal: Signal) -> int:
        return self.measure("distant", signal.distant, signal.name)

    def outside(self, home: Signal) -> int:
        """Metres from the outermost points, or from the end of the bridge."""
        return abs(home.x) - abs(self.place.ends[self.place.legs[home.leg].side])

    def from_frame(self, x: int) -> int:
        return abs(x - self.place.spots["frame"])

    def facing(self, route: Route) -> set[str]:
        """A train that takes a crossover meets one of its two points facing, whichever way it runs."""
        return {name for name in route.needs if name in route.facing or self.place.points[name].crossover}

    def trailing(self, route: Route) -> set[str]:
        return route.needs.keys() - self.facing(route) - route.protecting

    def is_interlocked(self, route: Route, points: str) -> bool:
        return points in route.locks and not self.lacks("interlocking")

    def central_facing(self) -> list[Points]:
        facing = {name for route in self.place.routes.values() for name in self.facing(route)}
        return [points for points in self.place.points.values() if points.central and points.name in facing]

    # What the timetable brings.

    def routes_of(self, calls: Iterable[tuple[Train, Call]]) -> list[Route]:
        if not self.is_station:
            return []
        used = set()
        for _, call in calls:
            if call.came_from:
                used.add(self.place.way_in(call.came_from, call.track).name)
            if call.goes_to:
                used.add(self.place.way_out(call.goes_to, call.track).name)
        return [route for route in self.place.routes.values() if route.name in used]

    @cached_property
    def through_calls(self) -> list[tuple[Train, Call]]:
        return [(train, call) for train, call in self.calls if not call.stops]
