"""From a network file to a planned railway."""

from __future__ import annotations

import math
from pathlib import Path

from msgspec.structs import replace

from trainer.line.document import Node, located, read_yaml
from trainer.line.fields import Fields, Problems
from trainer.line.graph import Graph, read_graph
from trainer.line.model import DAY, Limits, Network, Place, Train, sign
from trainer.line.names import find, stem_of, suggestion
from trainer.line.sequence import plan_sequence
from trainer.line.signalling import set_back_distants
from trainer.line.timetable import read_trains, too_fast
from trainer.line.yard import OUTPOST, Traffic, plan_place, read_tracks
from trainer.text import catalogue

NETWORK_KEYS = (
    "format",
    "name",
    "about",
    "speed",
    "places",
    "branches",
    "trains",
    "local-instructions",
    "night",
    "crossing-norms",
)
LIMIT_KEYS = ("grant", "inspection", "at-once", "promptly", "signing")
LONGEST_TRAIN = 1000
ROAD_GAP = 600  # m from a level crossing to the next place, so that its keeper has time for a train that starts there
SIGNAL_GAP = 40  # m between the signals of two places


def load_network(path: Path) -> Network:
    return read_network(read_yaml(path), str(path))


def read_network(node: Node, file: str, timetable: Fields | None = None) -> Network:
    """A lesson may bring its own `timetable`, in place of the network's trains."""
    problems = Problems(file)
    top = Fields(node, NETWORK_KEYS, problems, ("places",) if timetable else ("places", "trains"))
    top.check_format()
    name, about = top.name("name") or stem_of(file), top.wording("about")
    graph = read_graph(top)
    tracks = {name: read_tracks(site) for name, site in graph.sites.items()}
    if timetable:
        problems.raise_any()
    source = timetable or top
    known = {name: tracks[name] for name, site in graph.sites.items() if not site.fields.in_doubt("kind", "tracks")}
    written = read_trains(source, graph, known)
    trains = {number: train for number, (train, _) in written.items()}
    limits, rules_off, conditional_klart = _local_instructions(top)
    traffic = _traffic(graph, trains)
    night, norms_1955 = _night(top), top.choice("crossing-norms", ("1955",), "") != ""
    places = {
        name: plan_place(site, tracks[name], traffic[name], graph.whole, norms_1955)
        for name, site in graph.sites.items()
    }
    if graph.whole:
        _make_room(places, graph)
    problems.raise_any()
    source.problems.raise_any()
    for site in graph.sites.values():
        set_back_distants(places, site)
    sequence, trains, notes = plan_sequence(places, trains)
    file, warnings = source.problems.file, problems.warnings + (timetable.problems.warnings if timetable else [])
    for number, (train, line) in written.items():
        if run := too_fast(train, graph):
            warnings.append(located(file, line, "too-fast", train=number, name=run[0], booked=run[1], need=run[2]))
    for key, turn, time in notes:
        call, line = trains[turn.train].calls[turn.call], written[turn.train][1]
        warnings.append(located(file, line, key, train=turn.train, name=call.place, time=time, track=call.track))
    warnings.sort(key=lambda warning: (warning.values["file"], warning.values["line"]))
    stopping = frozenset(call.place for train in trains.values() for call in train.calls if call.stops)
    # A through signal at "no passing" stops a train too.
    stopping |= {name for name, place in places.items() if "through-signals" in place.features}
    lines = tuple(graph.lines)
    network = Network(
        name, about, places, lines, graph.sections, trains, sequence, stopping, limits, rules_off, tuple(warnings),
        night, conditional_klart, any(train.extra for train in trains.values()),
    )  # fmt: skip
    _date_vessels(network)
    return network


def _night(top: Fields) -> tuple[int, int] | None:
    night = top.inner("night", ("from", "to"), ("from", "to"))
    dusk, dawn = night.time("from"), night.time("to")
    return None if dusk is None or dawn is None else (dusk % DAY, dawn % DAY)


def _traffic(graph: Graph, trains: dict[str, Train]) -> dict[str, Traffic]:
    traffic = {name: Traffic() for name in graph.sites}
    for train in trains.values():
        for call in train.calls:
            here = traffic[call.place]
            here.longest_train = max(here.longest_train, train.length)
            here.water |= call.water and call.stops
    return traffic


def _date_vessels(network: Network) -> None:
    """In a run across midnight, a vessel in the small hours comes on the second day."""
    for name, place in network.places.items():
        if place.vessels:
            start, end = network.start, network.last_due
            times = (time + DAY if time < start <= time + DAY <= end else time for time in place.vessels)
            network.places[name] = replace(place, vessels=tuple(sorted(times)))


def _local_instructions(top: Fields) -> tuple[Limits, frozenset[str], bool]:
    local = top.inner("local-instructions", ("limits", "rules-off", "conditional-klart"))
    given, default = local.inner("limits", LIMIT_KEYS), Limits()
    seconds = {}
    for key in LIMIT_KEYS:
        field = key.replace("-", "_")
        seconds[field] = given.duration(key, getattr(default, field))
        # Any shorter, and correct working would no longer be possible.
        if seconds[field] < (least := getattr(default, field) // 2):
            given.complain(key, "limit-too-short", least=least)
    off = set()
    for line, text in local.texts("rules-off"):
        known = [key.removesuffix(".title") for key in catalogue("en", "rule") if key.endswith(".title")]
        if rule := find(text, known):
            off.add(rule)
        else:
            top.problems.add(line, "no-rule", name=text, hint=suggestion(text, known))
    return Limits(**seconds), frozenset(off), local.flag("conditional-klart", False)


def _reach(place: Place, side: int) -> int:
    """How far out lies the last thing that the home signal must protect."""
    return max(abs(place.ends[side]), abs(place.road or 0) if place.road_side == side else 0)


def _make_room(places: dict[str, Place], graph: Graph) -> None:
    """Where two places lie close, draw their signals in until they no longer overlap."""
    written = {name: index for index, name in enumerate(places)}
    for name in places:
        for neighbour, leg in places[name].legs.items():
            if written[neighbour] < written[name]:
                continue
            pair = [(places[a], places[a].legs[b]) for a, b in ((name, neighbour), (neighbour, name))]
            yards = [_reach(place, own.side) for place, own in pair]
            outside = [abs(place.signals[own.home].x) - yard for (place, own), yard in zip(pair, yards, strict=True)]
            room = leg.length - sum(yards) - SIGNAL_GAP
            least = sum(yards) + 3 * SIGNAL_GAP
            if any(place.kind == "level-crossing" for place, _ in pair):
                least = max(least, ROAD_GAP)
            elif any(place.kind in ("halt", "siding") for place, _ in pair):
                least = max(least, sum(yards) + LONGEST_TRAIN)
            # Outer points stand at a set distance from the home signal, so nothing is drawn in beside them.
            if outposts := sum(bool(own.outpost) for _, own in pair):
                least = max(least, sum(yards) + sum(outside) + SIGNAL_GAP + outposts * OUTPOST)
            if leg.length < least:
                need = math.ceil(least / 10) / 100
                graph.sites[neighbour].fields.complain("km", "too-close", name=neighbour, other=name, need=need)
            elif room < sum(outside):
                for (place, own), yard, distance in zip(pair, yards, outside, strict=True):
                    x = sign(own.side) * (yard + max(20, distance * room // sum(outside)))
                    place.signals[own.home] = replace(place.signals[own.home], x=x)
                    if place.signalled:
                        place.spots[own.home] = x
