"""Planning the places between stations: posts, bridges, halts, sidings and level crossings."""

from __future__ import annotations

from typing import Literal

from msgspec.structs import replace

from trainer.line.fields import Fields, parse_time
from trainer.line.graph import Site
from trainer.line.model import WEST, Place, PlaceKind, Points, Role
from trainer.line.signalling import HOME_DISTANCE, POST_DISTANCE, plan_signals

BRIDGES: tuple[Literal["swing", "bascule"], ...] = ("swing", "bascule")
KEEPERS: dict[PlaceKind, Role] = {"bridge": "bridge-keeper", "level-crossing": "crossing-keeper"}
REACH: dict[PlaceKind, int] = {"bridge": 25, "siding": 30}


def sighting_distance(speed: int) -> int:
    """From how far a crossing signal must be seen (1955 norms, pt 2)."""
    return 600 if speed <= 90 else 800


def plan_lineside(site: Site, norms_1955: bool) -> Place:
    role, reach = KEEPERS.get(site.kind, "post-keeper"), REACH.get(site.kind, 5)
    distance = HOME_DISTANCE if site.kind == "bridge" else POST_DISTANCE
    legs, signals = plan_signals(site, (-reach, reach), distance, 1, 0, [])
    spots = {"platform": 0, "frame": 0, "line": 0}
    spots |= {name: signal.x for name, signal in signals.items() if signal.kind != "limit"}
    place = Place(site.name, site.kind, site.km, legs, signals, (role,), {role: 0}, spots, (-reach, reach))
    if site.kind == "bridge":
        kind = site.fields.choice("bridge", BRIDGES, "swing")
        return replace(place, bridge=kind, vessels=_read_vessels(site.fields), spots=spots | {"bridge": 0})
    if site.kind == "siding":
        if any(leg.double for leg in legs.values()):
            site.fields.complain("kind", "siding-on-double", name=site.name)
        points = {
            name: Points(name, x, None, WEST, "siding", False, "key", True, role)
            for name, x in (("points 1", -reach), ("derailer 2", 0))
        }
        return replace(
            place, points=points, spots=spots | {name: p.x for name, p in points.items()} | {"siding": reach}
        )
    if site.kind == "level-crossing":
        wanted = sighting_distance(max((leg.speed for leg in legs.values()), default=0))
        hidden = site.fields.whole("sight", wanted, 50, 5000) < wanted
        return replace(place, road=0, road_seen=wanted if norms_1955 else 0, repeater=norms_1955 and hidden)
    return place


def _read_vessels(fields: Fields) -> tuple[int, ...] | None:
    times = []
    for line, text in fields.texts("vessels"):
        if (time := parse_time(text)) is None:
            fields.problems.add(line, "want-time", key="vessels", value=text)
        else:
            times.append(time)
    return tuple(times) if "vessels" in fields else None
