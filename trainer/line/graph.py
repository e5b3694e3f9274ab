"""Which places there are and what joins them: the main line, its branches, and the sections between stations."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from trainer.line.fields import Fields
from trainer.line.model import BLOCK_PLACES, EAST, WEST, PlaceKind, Section
from trainer.line.names import find, suggestion

MAX_PLACES = 500
MAX_KM = 10_000
MAX_SPEED = 130
MAX_GRADIENT = 25
KINDS: tuple[PlaceKind, ...] = ("station", "block-post", "bridge", "signal-post", "halt", "siding", "level-crossing")
ANY_PLACE_KEYS = ("name", "km", "kind", "speed", "gradient", "signals", "as-built")
FEATURES = ("through-signals", "shunting-signal", "foot-crossing", "subway", "meal-stop", "engine", "authority")
KEYS_BY_KIND: dict[PlaceKind, tuple[str, ...]] = {
    "station": (
        "tracks", "main", "loop", "frame", "release", "staff", "exit-signals", "siding", "crane", "points", "routes",
        "double", "line-block", "outer-points", "level-crossing", *FEATURES,
    ),
    "block-post": (),
    "bridge": ("bridge", "vessels"),
    "signal-post": (),
    "halt": (),
    "siding": (),
    "level-crossing": ("sight",),
}  # fmt: skip
PLACE_KEYS = ANY_PLACE_KEYS + sum(KEYS_BY_KIND.values(), ())
BRANCH_KEYS = ("from", "side", "km", "speed", "gradient", "places", "to")
SIDES = {"west": WEST, "east": EAST}


@dataclass
class Link:
    neighbour: str
    side: int
    length: int
    speed: int
    gradient: float
    section: str = ""
    station: str = ""
    block_place: str = ""
    double: bool = False
    line_block: bool = False


@dataclass
class Site:
    """A place before its yard is planned."""

    name: str
    kind: PlaceKind
    km: float
    fields: Fields
    links: dict[str, Link] = field(default_factory=dict)


class Mark(NamedTuple):
    """A place on one line. A junction has its own km, speed and gradient for each line that meets there."""

    site: Site
    km: float
    fields: Fields


@dataclass
class Graph:
    sites: dict[str, Site] = field(default_factory=dict)
    lines: list[tuple[str, ...]] = field(default_factory=list)
    sections: dict[str, Section] = field(default_factory=dict)
    whole: bool = True  # every place is known and joined to the rest, so that ways through it can be found
    named: bool = True  # no place is missing for a mistake already noted
    _trees: dict[str, dict[str, str]] = field(default_factory=dict)

    def way(self, start: str, end: str) -> list[str]:
        """The places after `start` on the way to `end` that passes fewest."""
        if end not in self._trees:
            onward = self._trees[end] = {end: end}
            reached = [end]
            for name in reached:
                for neighbour in self.sites[name].links:
                    if neighbour not in onward:
                        onward[neighbour] = name
                        reached.append(neighbour)
        way = []
        while start != end:
            start = self._trees[end][start]
            way.append(start)
        return way


def read_graph(top: Fields) -> Graph:
    graph = Graph()
    speed = top.whole("speed", 60, 10, MAX_SPEED)
    main = _read_sites(top, graph)
    if len(main) < 2 and graph.named:
        top.complain("places", "two-stations")
        graph.named = False
    _join(graph, main, EAST, speed, WEST)
    for branch in top.each("branches", BRANCH_KEYS, ("from", "side")):
        _read_branch(branch, graph, speed)
    graph.named &= not top.in_doubt("branches")
    graph.whole &= graph.named
    if graph.whole:
        _find_sections(graph)
    return graph


def _read_sites(parent: Fields, graph: Graph) -> list[Mark]:
    if len(graph.sites) + len(parent.items("places")) > MAX_PLACES:
        parent.complain("places", "too-many", limit=MAX_PLACES)
        parent.problems.raise_any()
    chain = []
    taken = {name.casefold(): site for name, site in graph.sites.items()}
    for fields in parent.each("places", PLACE_KEYS, ("name", "km")):
        name, kind = fields.proper_name("name"), fields.choice("kind", KINDS, "station")
        site = Site(name, kind, _km(fields, math.nan), fields)
        if not fields.in_doubt("kind"):
            for key in fields.nodes:
                if key not in ANY_PLACE_KEYS + KEYS_BY_KIND[kind]:
                    fields.complain(key, "wrong-kind", kind=kind)
        # Points lead to a track, the siding or a neighbour, and only the name tells which.
        if name == "siding" or name.startswith("track "):
            fields.complain("name", "reserved-name", name=name)
        if name.casefold() in taken:
            fields.complain("name", "place-twice", name=name, first=taken[name.casefold()].fields.line)
        elif name:
            graph.sites[name] = taken[name.casefold()] = site
            chain.append(Mark(site, site.km, fields))
        graph.named &= not fields.in_doubt("name")
        graph.whole &= not fields.in_doubt("kind")
    graph.named &= not parent.in_doubt("places")
    return chain


def _km(fields: Fields, default: float) -> float:
    km = fields.number("km", default, -MAX_KM, MAX_KM)
    return math.nan if fields.in_doubt("km") else km


def _junction(fields: Fields, key: str, graph: Graph) -> Site | None:
    stations = [name for name, site in graph.sites.items() if site.kind == "station"]
    written = fields.name(key)
    name = find(written, stations)
    if name is None and written and graph.named:
        fields.complain(key, "no-junction", name=written, hint=suggestion(written, stations))
    return graph.sites[name] if name else None


def _read_branch(branch: Fields, graph: Graph, line_speed: int) -> None:
    junction = _junction(branch, "from", graph)
    side = SIDES[branch.choice("side", SIDES, "east")]
    speed = branch.whole("speed", line_speed, 10, MAX_SPEED)
    chain = _read_sites(branch, graph)
    to = branch.inner("to", ("at", "km", "side"), ("at", "km"))
    end = _junction(to, "at", graph)
    end_side = SIDES[to.choice("side", SIDES, "west" if side == EAST else "east")]
    if not branch.items("places") and "to" not in branch and not branch.in_doubt("places", "to"):
        branch.complain("places", "missing-key", name="places")
    if end:
        chain.append(Mark(end, _km(to, math.nan), to))
    if junction and chain and (end or "to" not in branch) and not branch.in_doubt("side"):
        _join(graph, [Mark(junction, _km(branch, 0), branch), *chain], side, speed, end_side)
    else:
        graph.whole = False


def _join(graph: Graph, chain: list[Mark], side: int, speed: int, end_side: int) -> None:
    """Link each place to the next. Speed and gradient given at a place hold as far as the next one.

    Double track and line block hold as far as the next station.
    """
    if len(chain) < 2:
        return
    for mark in (chain[0], chain[-1]):
        if mark.site.kind != "station" and graph.named:
            mark.fields.complain("kind", "end-not-station", name=mark.site.name)
            graph.whole = False
    # Most of the steps decide which way the km run, so that one slip is blamed once.
    rising = sum((b.km > a.km) - (b.km < a.km) for a, b in pairwise(chain)) >= 0
    double = line_block = False
    for (here, km, fields), (there, next_km, next_fields) in pairwise(chain):
        if here.kind == "station":
            double, line_block = _working(fields)
            graph.whole &= "double" not in fields.faulty
        metres = (next_km - km) * (1000 if rising else -1000)
        if there.name in here.links or there is here:
            next_fields.complain("at", "joined-twice", name=here.name, other=there.name)
            graph.whole = False
        elif metres <= 0:
            next_fields.complain("km", "km-order", name=there.name, previous=here.name)
        graph.whole &= metres > 0
        length = max(1, round(metres)) if metres > 0 else 0
        limit, gradient = _going(fields, speed)
        here.links[there.name] = Link(there.name, side, length, limit, gradient, double=double, line_block=line_block)
        far_side = end_side if next_fields is chain[-1].fields else 1 - side
        there.links[here.name] = Link(
            here.name, far_side, length, limit, -gradient, double=double, line_block=line_block
        )
    # These have no effect at the last place, but a slip should not wait for the line to be lengthened.
    _going(chain[-1].fields, speed)
    _working(chain[-1].fields)
    names = tuple(mark.site.name for mark in chain)
    graph.lines.append(names if side == EAST else names[::-1])


def _working(fields: Fields) -> tuple[bool, bool]:
    double, line_block = fields.flag("double", False), fields.flag("line-block", False)
    if line_block and not double and not fields.in_doubt("double"):
        fields.complain("line-block", "block-needs-double")
    return double, line_block


def _going(fields: Fields, speed: int) -> tuple[int, float]:
    return fields.whole("speed", speed, 10, MAX_SPEED), fields.number("gradient", 0, -MAX_GRADIENT, MAX_GRADIENT)


def _find_sections(graph: Graph) -> None:
    for line in graph.lines:
        stations = [index for index, name in enumerate(line) if graph.sites[name].kind == "station"]
        for first, last in pairwise(stations):
            places = line[first : last + 1]
            name = f"{places[0]}–{places[-1]}"
            if places[0] == places[-1] or {name, f"{places[-1]}–{places[0]}"} & graph.sections.keys():
                graph.sites[places[-1]].fields.complain("name", "joined-twice", name=places[0], other=places[-1])
            graph.sections[name] = Section(name, places)
            for way in (places, places[::-1]):
                for index, (here, there) in enumerate(pairwise(way), 1):
                    link = graph.sites[here].links[there]
                    link.section, link.station = name, way[-1]
                    link.block_place = next(p for p in way[index:] if graph.sites[p].kind in BLOCK_PLACES)
