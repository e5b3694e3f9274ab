"""Which places there are and what joins them: the main line, its branches, and the sections between stations."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise

from trainer.line.fields import Fields
from trainer.line.model import EAST, WEST, PlaceKind, Section
from trainer.line.names import find, suggestion

MAX_PLACES = 500
MAX_SPEED = 130
MAX_GRADIENT = 25
KINDS: tuple[PlaceKind, ...] = ("station", "block-post", "bridge")
ANY_PLACE_KEYS = ("name", "km", "kind", "speed", "gradient", "signals")
KEYS_BY_KIND: dict[PlaceKind, tuple[str, ...]] = {
    "station": ("tracks", "main", "loop", "frame", "release", "staff", "exit-signals", "siding", "crane", "points", "routes"),
    "block-post": (),
    "bridge": ("bridge", "vessels"),
}  # fmt: skip
PLACE_KEYS = ANY_PLACE_KEYS + KEYS_BY_KIND["station"] + KEYS_BY_KIND["bridge"]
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


@dataclass
class Site:
    """A place before its yard is planned."""

    name: str
    kind: PlaceKind
    km: float
    fields: Fields
    links: dict[str, Link] = field(default_factory=dict)


@dataclass
class Graph:
    sites: dict[str, Site] = field(default_factory=dict)
    lines: list[tuple[str, ...]] = field(default_factory=list)
    sections: dict[str, Section] = field(default_factory=dict)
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
    if "places" in top and len(top.items("places")) < 2:
        top.complain("places", "two-stations")
    _join(graph, [(site, site.km) for site in main], EAST, speed, None, WEST)
    for branch in top.each("branches", BRANCH_KEYS, ("from", "side")):
        _read_branch(branch, graph, speed)
    if not top.problems.found:
        _find_sections(graph)
    return graph


def _read_sites(parent: Fields, graph: Graph) -> list[Site]:
    sites = []
    if len(graph.sites) + len(parent.items("places")) > MAX_PLACES:
        parent.complain("places", "too-many", limit=MAX_PLACES)
        parent.problems.raise_any()
    taken = {name.casefold(): site for name, site in graph.sites.items()}
    for fields in parent.each("places", PLACE_KEYS, ("name", "km")):
        name, kind = fields.name("name"), fields.choice("kind", KINDS, "station")
        site = Site(name, kind, fields.number("km", float("nan"), -10_000, 10_000), fields)
        for key in fields.nodes:
            if key not in ANY_PLACE_KEYS + KEYS_BY_KIND[kind]:
                fields.complain(key, "wrong-kind", kind=kind)
        if name.casefold() in taken:
            fields.complain("name", "place-twice", name=name, first=taken[name.casefold()].fields.line)
        elif any(mark in name for mark in ";#"):
            fields.complain("name", "bad-name", name=name)
        elif name:
            graph.sites[name] = taken[name.casefold()] = site
            sites.append(site)
    return sites


def _junction(fields: Fields, key: str, graph: Graph) -> Site | None:
    stations = [name for name, site in graph.sites.items() if site.kind == "station"]
    name = find(fields.name(key), stations)
    if name is None and key in fields:
        fields.complain(key, "no-junction", name=fields.name(key), hint=suggestion(fields.name(key), stations))
    return graph.sites[name] if name else None


def _read_branch(branch: Fields, graph: Graph, line_speed: int) -> None:
    junction = _junction(branch, "from", graph)
    side = SIDES[branch.choice("side", SIDES, "east")]
    to = branch.inner("to", ("at", "km", "side"), ("at", "km"))
    end = _junction(to, "at", graph)
    chain = [(site, site.km) for site in _read_sites(branch, graph)]
    if end:
        chain.append((end, to.number("km", float("nan"), -10_000, 10_000)))
    if not chain:
        branch.complain("places", "missing-key", name="places")
    elif junction:
        chain.insert(0, (junction, branch.number("km", 0, -10_000, 10_000)))
        end_side = SIDES[to.choice("side", SIDES, "west" if side == EAST else "east")]
        _join(graph, chain, side, branch.whole("speed", line_speed, 10, MAX_SPEED), branch, end_side)


def _join(graph: Graph, chain: list[tuple[Site, float]], side: int, speed: int, first: Fields | None, end: int) -> None:
    """Link each place to the next. Speed and gradient given at a place hold as far as the next one."""
    if len(chain) < 2:
        return
    for site, _ in (chain[0], chain[-1]):
        if site.kind != "station":
            site.fields.complain("kind", "end-not-station", name=site.name)
    direction = 1 if chain[-1][1] >= chain[0][1] else -1
    for index, ((here, km), (there, next_km)) in enumerate(pairwise(chain)):
        fields = first if first and index == 0 else here.fields
        metres = (next_km - km) * direction * 1000
        if metres <= 0:
            there.fields.complain("km", "km-order", name=there.name, previous=here.name)
        if there.name in here.links or there is here:
            fields.complain("name", "joined-twice", name=here.name, other=there.name)
        length = round(metres) if metres > 0 else 0
        limit = fields.whole("speed", speed, 10, MAX_SPEED)
        gradient = fields.number("gradient", 0, -MAX_GRADIENT, MAX_GRADIENT)
        here.links[there.name] = Link(there.name, side, length, limit, gradient)
        far_side = end if index == len(chain) - 2 else 1 - side
        there.links[here.name] = Link(here.name, far_side, length, limit, -gradient)
    names = tuple(site.name for site, _ in chain)
    graph.lines.append(names if side == EAST else names[::-1])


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
                    link.block_place = next(p for p in way[index:] if graph.sites[p].kind != "bridge")
