"""Where a place's main signals and their distants stand (B.F. § 08)."""

from __future__ import annotations

import math
from itertools import takewhile
from string import ascii_uppercase
from typing import Literal

from msgspec.structs import replace

from trainer.line.fields import Fields
from trainer.line.graph import Link, Site
from trainer.line.model import SIGNALLED, Leg, Place, Signal, short, sign
from trainer.line.names import find

HOME_DISTANCE = 200  # B.F. § 08 pt 11
POST_DISTANCE = 25
FARTHEST_DISTANT = 1000  # pt 17
AVERAGED_OVER, LATE_RISE = 1000, 300  # m before a signal, in pt 17
SIGNAL_KEYS = ("name", "distance", "distant", "wings")


def tabled_distance(speed: int, climb: float) -> int | None:
    """Where the table of pt 17 puts a distant. It ends at 100 km/h, and has no entry for that speed on a steep fall."""
    if speed > 100 or (speed > 90 and climb < -5):
        return None
    return (500 if climb >= 2.5 else 600 if climb >= -5 else 700) + (100 if speed > 90 else 0)


def _distant(link: Link, bridge: bool) -> int:
    """B.F. § 08 pt 6. An approaching train meets the gradient the other way round."""
    return 0 if link.speed <= 60 and not bridge else _room_to_stop(link.speed, -link.gradient)


def _room_to_stop(speed: int, climb: float) -> int:
    """Beyond the table, 700 m is enough from 100 km/h on a fall of 10 ‰, and for nothing worse."""
    return tabled_distance(speed, climb) or (700 if speed <= 100 and climb >= -10 else FARTHEST_DISTANT)


def climb_towards(places: dict[str, Place], place: Place, leg: Leg, within: int) -> float:
    """The ‰ that counts under pt 17 for a signal `within` m of the station house. Of several ways, the worst counts."""
    worst = math.inf
    ways: list[tuple[Place, Leg, list[tuple[int, float]]]] = [(place, leg, [(leg.length - within, -leg.gradient)])]
    while ways:
        here, last, profile = ways.pop()
        there = places[last.neighbour]
        beyond = [each for each in there.legs.values() if each.side != there.legs[here.name].side]
        if beyond and sum(length for length, _ in profile) <= AVERAGED_OVER + LATE_RISE:
            ways += [(there, each, [*profile, (each.length, -each.gradient)]) for each in beyond]
        else:
            worst = min(worst, _ruling_gradient(profile))
    return worst


def _ruling_gradient(profile: list[tuple[int, float]]) -> float:
    """Lengths and gradients run backwards from the signal."""
    rising = list(takewhile(lambda piece: piece[1] > 0, profile))
    before = list(takewhile(lambda piece: piece[1] <= 0, profile[len(rising) :]))
    if sum(length for length, _ in rising) < LATE_RISE and sum(length for length, _ in before) > AVERAGED_OVER:
        profile = before  # a rise that begins so late is too short to help
    covered, height = 0, 0.0
    for length, climb in profile:
        part = max(0, min(length, AVERAGED_OVER - covered))
        covered, height = covered + part, height + part * climb
    return round(height / covered, 6) if covered else profile[0][1]


def set_back_distants(places: dict[str, Place], site: Site) -> None:
    """Where the last 1000 m before a signal reach past the next place, the gradient there may ask for more room."""
    place = places[site.name]
    given = {name for name, fields in signal_entries(site, place).items() if "distant" in fields}
    for leg in place.legs.values():
        home = place.signals[leg.home]
        if home.distant and home.name not in given:
            room = _room_to_stop(leg.speed, climb_towards(places, place, leg, abs(home.x)))
            place.signals[home.name] = replace(home, distant=max(home.distant, room))


def signal_entries(site: Site, place: Place) -> dict[str, Fields]:
    """What the long form says of each signal, once it is known to have no mistakes."""
    names = {short(name): name for name in place.signals}
    entries = site.fields.each("signals", SIGNAL_KEYS)
    return {names[find(fields.text("name"), names) or ""]: fields for fields in entries}


def plan_signals(
    site: Site, ends: tuple[int, int], distance: int, wings: int, fouling: int, exits: list[int]
) -> tuple[dict[str, Leg], dict[str, Signal]]:
    """Home signals take the first letters and ways out the next, whether these have a signal or not."""
    links = sorted(site.links.values(), key=lambda link: link.side)
    kind: Literal["home", "protecting", "limit"] = (
        "home" if site.kind == "station" else "protecting" if site.kind in SIGNALLED else "limit"
    )
    legs, signals = {}, {}
    for index, link in enumerate(links):
        home, out = (f"signal {ascii_uppercase[index + offset]}" for offset in (0, len(links)))
        x = ends[link.side] + sign(link.side) * distance
        distant = 0 if kind == "limit" else _distant(link, site.kind == "bridge")
        signals[home] = Signal(home, kind, link.neighbour, x, wings, distant)
        if link.side in exits:
            signals[out] = Signal(out, "exit", link.neighbour, sign(link.side) * fouling, 1, 0)
        legs[link.neighbour] = Leg(
            link.neighbour, link.side, link.length, link.speed, link.gradient, link.section, link.station,
            link.block_place, home, out if link.side in exits else None, link.double, link.line_block,
        )  # fmt: skip
    homes = {short(name): signal for name, signal in signals.items() if signal.kind in ("home", "protecting")}
    for fields in site.fields.each("signals", SIGNAL_KEYS, ("name",)):
        if (letter := find(fields.choice("name", homes, ""), homes)) is None:
            continue
        old, side = homes[letter], legs[homes[letter].leg].side
        signals[old.name] = replace(
            old,
            x=ends[side] + sign(side) * fields.whole("distance", distance, 20, 1000),
            distant=fields.whole("distant", old.distant, 0, 1500),
            wings=fields.whole("wings", old.wings, 1, 3),
        )
    return legs, dict(sorted(signals.items()))
