"""The fixed railway. Nothing here changes during a run.

Within a place, `x` is metres from the station house, growing from the west side (0) to the east side (1).
A thing is known by its kind and name, as in `points 1`, `signal A`, `route a1` or `track 2`.
"""

from __future__ import annotations

from functools import cached_property
from typing import Literal

from msgspec import Struct

from trainer.text import Text

Role = Literal[
    "dispatcher",
    "signalman",
    "pointsman",
    "pointsman-2",
    "assistant",
    "post-keeper",
    "bridge-keeper",
    "crossing-keeper",
]
PlaceKind = Literal["station", "block-post", "bridge", "signal-post", "halt", "siding", "level-crossing"]
Frame = Literal["crank", "lever", "none"]
Release = Literal["block", "key", "word"]  # how the dispatcher gives leave to clear a signal
TrainKind = Literal["express", "passenger", "mixed", "goods"]

WEST, EAST = 0, 1
NEAR = 2  # added to a side, it names the lane of a double line that lies nearer the station house
DAY = 86_400
SIGNALLED: tuple[PlaceKind, ...] = ("station", "block-post", "bridge", "signal-post")
BLOCK_PLACES: tuple[PlaceKind, ...] = ("station", "block-post")
STOPPING: tuple[PlaceKind, ...] = ("station", "halt", "siding")
WALKING_PACE = 1.5  # m/s
PLATFORM = 60  # m each way from the station house
GUARDING = 80  # m within which a man can keep others from his points (§ 46 pt 8)


def sign(side: int) -> int:
    return 1 if side == EAST else -1


def runs_near(side: int, entry: bool, wrong: bool = False) -> bool:
    """Trains keep left, which puts those bound east on the side of the station house."""
    return ((side == WEST) == entry) != wrong


def short(thing: str) -> str:
    return thing.partition(" ")[2] or thing


class Limits(Struct, frozen=True):
    """Seconds. The sources give no figures, so these are ours and local instructions may change them."""

    grant: int = 900
    inspection: int = 600
    at_once: int = 60
    promptly: int = 120
    signing: int = 300


class Points(Struct, frozen=True):
    """A set of points or a derailer. A derailer's normal position is on the rail."""

    name: str
    x: int
    side: int | None  # None in the siding
    toe: int  # facing for a train that comes from this side
    leads: str  # the track, the neighbour or the siding reached when they lie reverse
    central: bool
    lock: Literal["route", "key", "padlock"]
    point_lock: bool
    worker: Role

    @property
    def derailer(self) -> bool:
        return self.name.startswith("derailer")

    @property
    def crossover(self) -> bool:
        """A pair worked as one, which `leads` a train on its way in to the near or the far lane."""
        return self.leads in ("track near lane", "track far lane")

    def turns(self, near: bool, entry: bool) -> bool:
        """Whether this crossover is facing for a train in the given lane."""
        return ((self.leads == "track near lane") == near) != entry


class Signal(Struct, frozen=True):
    name: str
    kind: Literal["home", "exit", "protecting", "limit"]  # a limit marks where a place with no main signals begins
    leg: str
    x: int
    wings: int
    distant: int  # m before the signal, or 0


class Route(Struct, frozen=True):
    name: str
    entry: bool
    leg: str
    side: int
    track: str
    signal: str | None
    wings: int
    needs: dict[str, bool]  # points to whether they must lie reverse, protection included
    facing: frozenset[str]
    protecting: frozenset[str]
    locks: dict[str, bool]  # the locking table: what the route lever holds
    conflicts: frozenset[str]  # route levers that cannot be over together with this one
    hostile: frozenset[str]  # routes whose signals cannot be clear together with this one's
    lane: int = 0  # the piece of line that it joins: its side, or at a double end one of two
    lanes: frozenset[int] = frozenset()  # all that it runs over
    sweep: frozenset[int] = frozenset()  # those, and where a train that overran it would come
    wrong: bool = False  # to or from the right-hand track, for which no signal can be cleared


class Leg(Struct, frozen=True):
    """The line that leaves a place towards one neighbour."""

    neighbour: str
    side: int
    length: int  # m between the two places
    speed: int
    gradient: float  # ‰, uphill away from this place
    section: str
    station: str  # the next block station this way
    block_place: str  # the next station or block post this way
    home: str
    exit: str | None
    double: bool = False
    line_block: bool = False
    outpost: str = ""  # where a train on the wrong track is hand-signalled, if not at the mast (§ 47 pt 17)


class Place(Struct, frozen=True, dict=True):
    name: str
    kind: PlaceKind
    km: float
    legs: dict[str, Leg]
    signals: dict[str, Signal]
    staff: tuple[Role, ...]  # whoever is in charge comes first
    posts: dict[Role, int]
    spots: dict[str, int]  # everything that can be walked to
    ends: tuple[int, int]  # the outermost points, or what stands for them
    tracks: tuple[str, ...] = ()
    main: str = ""
    fouling: int = 0  # the fouling posts stand this far each way
    points: dict[str, Points] = {}
    routes: dict[str, Route] = {}
    entries: dict[tuple[str, str], Route] = {}  # by neighbour and track
    exits: dict[tuple[str, str], Route] = {}
    frame: Frame = "crank"
    release: Release = "word"
    crane_tracks: tuple[str, ...] = ()
    bridge: Literal["swing", "bascule", ""] = ""
    vessels: tuple[int, ...] | None = None  # None leaves their times to chance
    near_main: str = ""  # the second main track of a station on double line
    wrong_entries: dict[tuple[str, str], Route] = {}
    wrong_exits: dict[tuple[str, str], Route] = {}
    road: int | None = None  # where a level crossing in this place's care lies
    road_seen: int = 0  # m from which a driver sees its crossing signal or repeater; 0 if it has none
    repeater: bool = False
    features: frozenset[str] = frozenset()  # of `graph.FEATURES`

    @cached_property
    def head(self) -> Role:
        return self.staff[0]

    @cached_property
    def signal_worker(self) -> Role:
        return "signalman" if "signalman" in self.staff else self.staff[0]

    @cached_property
    def signalled(self) -> bool:
        return self.kind in SIGNALLED

    @cached_property
    def reports(self) -> bool:
        """Whether it divides the line. The other places only overhear the train reports."""
        return self.kind in BLOCK_PLACES

    @cached_property
    def has_loose_tongues(self) -> bool:
        return any(not points.point_lock for points in self.points.values())

    @cached_property
    def worked_by(self) -> dict[str, dict[str, Points]]:
        """By role, its points at the station's ends."""
        at_ends = [points for points in self.points.values() if points.side is not None]
        return {role: {each.name: each for each in at_ends if each.worker == role} for role in self.staff}

    @cached_property
    def thrown_by(self) -> dict[str, dict[str, list[tuple[Points, bool]]]]:
        """By role and route, those of its points that the route needs, and whether reverse."""
        return {
            role: {
                name: [(own[points], reverse) for points, reverse in route.needs.items() if points in own]
                for name, route in self.routes.items()
            }
            for role, own in self.worked_by.items()
        }

    @cached_property
    def in_the_way_of(self) -> dict[str, tuple[str, ...]]:
        """By route, the things that obstruct it if anything is wrong with them."""
        return {
            name: (
                f"track {route.track}",
                *(points for points in route.needs if points in route.facing),
                *["siding"] * (route.track == self.main),
                *["crane"] * (route.track in self.crane_tracks),
            )
            for name, route in self.routes.items()
        }

    @cached_property
    def levers_over(self) -> dict[str, list[str]]:
        """By points, the route levers that hold them."""
        return {
            points: [name for name, route in self.routes.items() if points in route.locks] for points in self.points
        }

    @cached_property
    def conflicting(self) -> dict[str, list[str]]:
        """By route, the levers that cannot be over with it, whichever of the two the locking table says it of."""
        return {
            name: [other for other, rival in self.routes.items() if other in route.conflicts or name in rival.conflicts]
            for name, route in self.routes.items()
        }

    @cached_property
    def hostile_to(self) -> dict[str, list[Route]]:
        """Likewise, the routes whose signals cannot be clear with its own."""
        return {
            name: [rival for rival in self.routes.values() if rival.name in route.hostile or name in rival.hostile]
            for name, route in self.routes.items()
        }

    @cached_property
    def routes_from(self) -> dict[str, list[Route]]:
        """By signal, with those over the wrong track last."""
        routes = sorted(self.routes.values(), key=lambda route: route.wrong)
        return {name: [route for route in routes if route.signal == name] for name in self.signals}

    @cached_property
    def unproved(self) -> dict[str, list[str]]:
        """By route, the points that its lever or the key does not show to lie right and, if facing, to close."""
        return {
            name: [
                each.name
                for each in map(self.points.__getitem__, route.needs)
                if not (each.name in route.locks or each.lock == "key")
                or (each.name in route.facing and not each.point_lock)
            ]
            for name, route in self.routes.items()
        }

    @cached_property
    def walk_through(self) -> float:
        """Seconds from one end to the other."""
        return (self.ends[1] - self.ends[0]) / WALKING_PACE

    @property
    def road_side(self) -> int | None:
        return None if self.road is None else int(self.road > 0)

    def way_in(self, leg: str | None, track: str, wrong: bool = False) -> Route:
        return (self.wrong_entries if wrong else self.entries)[leg or "", track]

    def way_out(self, leg: str | None, track: str, wrong: bool = False) -> Route:
        return (self.wrong_exits if wrong else self.exits)[leg or "", track]

    def main_for(self, call: Call) -> str:
        if not self.near_main:
            return self.main
        side = self.legs[call.came_from or call.goes_to or ""].side
        return self.near_main if runs_near(side, call.came_from is not None) else self.main

    def lanes_at(self, points: Points) -> frozenset[int]:
        assert points.side is not None
        if not self.near_main or not any(leg.double and leg.side == points.side for leg in self.legs.values()):
            return frozenset({points.side})
        return frozenset({points.side + NEAR, *[points.side] * points.crossover})

    def guards(self, signal: str) -> Leg | None:
        """The block that a signal lets trains into."""
        leg = self.signals[signal].leg
        if self.kind == "block-post":
            return self.legs[self.other_leg(leg)]
        return self.legs[leg] if self.signals[signal].kind == "exit" else None

    def queue(self, leg: str) -> str:
        """The key of the sequence that trains leaving this way take their turn in."""
        out = self.legs[leg]
        return f"{out.section}>{out.station}" if out.double else out.section

    def seat(self, role: str) -> str:
        return f"{self.name}/{role}"

    def other_leg(self, leg: str) -> str:
        return next(name for name in self.legs if name != leg)

    def leg_towards(self, section: str) -> Leg:
        return self._legs_by_section[section]

    @cached_property
    def _legs_by_section(self) -> dict[str, Leg]:
        return {leg.section: leg for leg in reversed(self.legs.values())}


class Section(Struct, frozen=True):
    """The line between two block stations, with the places along it, stations included."""

    name: str
    places: tuple[str, ...]


class Call(Struct, frozen=True):
    """A train at one place on its way, whether it stops there or not."""

    place: str
    came_from: str | None
    goes_to: str | None
    arr: int
    dep: int
    stops: bool
    track: str = ""
    water: bool = False
    shunt: bool = False
    request: bool = False  # it stops only if someone wants it to
    on_line: bool = False  # not at a station
    banked: bool = False  # from here to the next station


class Train(Struct, frozen=True):
    number: str
    kind: TrainKind
    length: int
    speed: int
    acceleration: float
    calls: tuple[Call, ...]
    extra: Literal["", "extra", "trial"] = ""

    def last_stop_before(self, index: int) -> int:
        return next(i for i in range(index - 1, -1, -1) if self.calls[i].stops and not self.calls[i].on_line)

    def earliest(self, index: int) -> int:
        """A train that takes up no passengers at a place may go three minutes early (§ 53 pt 5)."""
        call = self.calls[index]
        return call.dep if (call.stops or call.request) and self.kind != "goods" else call.dep - 180


class Turn(Struct, frozen=True, array_like=True):
    """A train's place in a queue for a section or a track: its number, and the call that it leaves or makes."""

    train: str
    call: int


class Sequence(Struct):
    """The order in which trains use each section, and each track of each station."""

    sections: dict[str, list[Turn]]
    tracks: dict[str, dict[str, list[Turn]]]
    overtime: int = 0  # s added to the day for a timetable that the line cannot carry in time

    def copy(self) -> Sequence:
        tracks = {name: {track: list(turns) for track, turns in each.items()} for name, each in self.tracks.items()}
        return Sequence({name: list(turns) for name, turns in self.sections.items()}, tracks)


class Network(Struct, frozen=True, dict=True):
    name: str
    about: dict[str, str]
    places: dict[str, Place]
    lines: tuple[tuple[str, ...], ...]  # the main line and each branch, west to east
    sections: dict[str, Section]
    trains: dict[str, Train]
    sequence: Sequence
    stopping_places: frozenset[str]
    limits: Limits
    rules_off: frozenset[str]
    warnings: tuple[Text, ...] = ()
    night: tuple[int, int] | None = None  # dusk and dawn, in s from midnight
    conditional_klart: bool = False
    has_extras: bool = False

    def is_night(self, time: int) -> bool:
        return self.night is not None and (time - self.night[0]) % DAY < (self.night[1] - self.night[0]) % DAY

    def turns_on_line(self, number: str, index: int) -> bool:
        """Whether a train that leaves a station runs only part of the section, and comes back."""
        calls = self.trains[number].calls
        return calls[index + 1].on_line and calls[self.next_station(number, index)].place == calls[index].place

    @cached_property
    def start(self) -> int:
        return min(train.calls[0].dep for train in self.trains.values()) - 900

    @cached_property
    def last_due(self) -> int:
        return max(train.calls[-1].arr for train in self.trains.values())

    @cached_property
    def trains_at(self) -> dict[str, list[str]]:
        """By place, those that call there, and at a station those that turn on a line that leads there."""
        found: dict[str, dict[str, None]] = {name: {} for name in self.places}
        for train in self.trains.values():
            for call in train.calls:
                found[call.place][train.number] = None
                if call.came_from == call.goes_to and (place := self.places[call.place]).kind != "station":
                    for leg in place.legs.values():
                        found[leg.station][train.number] = None
        return {name: list(trains) for name, trains in found.items()}

    def next_station(self, number: str, index: int, way: int = 1) -> int:
        """Which of a train's calls is at the first station after this one, or with `way` -1 the last before it."""
        calls = self.trains[number].calls
        index += way
        while self.places[calls[index].place].kind != "station":
            index += way
        return index

    @property
    def seats(self) -> list[str]:
        return [place.seat(role) for place in self.places.values() for role in place.staff]
