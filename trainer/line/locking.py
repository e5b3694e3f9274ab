"""A station's routes and its locking table (B.F. § 08 pt 20–26)."""

from __future__ import annotations

from string import ascii_lowercase

from msgspec.structs import replace

from trainer.line.fields import Fields
from trainer.line.model import NEAR, Leg, Place, Route, runs_near, short
from trainer.line.names import find, suggestion

LIES = ("normal", "reverse")
ROUTE_KEYS = ("name", "wings", "locks", "conflicts", "hostile")
UNWARNED_SPEED = 60  # km/h at which a driver can be turned into a side track unawares


def plan_routes(place: Place, fields: Fields) -> Place:
    routes = [
        _route(place, leg, track, entry, ascii_lowercase[index + (0 if entry else len(place.legs))], wrong)
        for wrong in (False, True)
        for entry in (True, False)
        for index, leg in enumerate(place.legs.values())
        if leg.double or not wrong
        for track in place.tracks
    ]
    table = {route.name: route for route in routes}
    if place.frame != "none":
        table = {route.name: _interlock(place, route, routes) for route in routes}
    _override(place, table, fields)
    for route in table.values():
        fast = route.entry and place.legs[route.leg].speed > UNWARNED_SPEED
        if fast and route.wings == 1 and route.track not in (place.main, place.near_main):
            fields.problems.warn(fields.line, "one-wing", name=short(route.name), place=place.name)
            break
    entries, exits, wrong_entries, wrong_exits = (
        {(route.leg, route.track): route for route in table.values() if (route.entry, route.wrong) == (entry, wrong)}
        for wrong in (False, True)
        for entry in (True, False)
    )
    return replace(
        place, routes=table, entries=entries, exits=exits, wrong_entries=wrong_entries, wrong_exits=wrong_exits
    )


def _lane(place: Place, side: int, near: bool) -> int:
    return side + NEAR if near and any(leg.double and leg.side == side for leg in place.legs.values()) else side


def straight_track(place: Place, leg: Leg, entry: bool, wrong: bool = False) -> str:
    return place.near_main if leg.double and runs_near(leg.side, entry, wrong) else place.main


def _route(place: Place, leg: Leg, track: str, entry: bool, letter: str, wrong: bool) -> Route:
    line_near, track_near = runs_near(leg.side, entry, wrong), track != place.main
    own = sorted((p for p in place.points.values() if p.side == leg.side), key=lambda p: abs(p.x))
    needs: dict[str, bool] = {}
    if leg.double:
        from_near = line_near if entry else track_near
        needs = {p.name: line_near != track_near and p.turns(from_near, entry) for p in own if p.crossover}
        own = [p for p in own if track_near and not p.crossover]
    # A train passes the junction points from its own line inwards, and the others as far in as its own track.
    for group, goal in (
        ([p for p in own if p.leads in place.legs], leg.neighbour),
        ([p for p in reversed(own) if p.leads not in place.legs], f"track {track}"),
    ):
        for points in group:
            needs[points.name] = points.leads == goal
            if needs[points.name]:
                break
    protecting = set()
    if track == place.main:
        for points in place.points.values():
            if points.side is None:
                needs[points.name] = False
                if points.derailer:
                    protecting.add(points.name)
    comes_from = leg.side if entry else 1 - leg.side
    facing = frozenset(name for name in needs if place.points[name].toe == comes_from and name not in protecting)
    steps = abs(place.tracks.index(track) - place.tracks.index(straight_track(place, leg, entry, wrong)))
    lane = _lane(place, leg.side, line_near)
    lanes = frozenset({lane, _lane(place, leg.side, track_near)})
    sweep = lanes | {_lane(place, 1 - leg.side, track_near)} if entry else lanes
    wings = min(1 + steps, place.signals[leg.home].wings) if entry else 1
    signal, none = leg.home if entry else None if wrong else leg.exit, frozenset[str]()
    name = f"route {letter}{track.lower()}{'-x' if wrong else ''}"
    return Route(
        name, entry, leg.neighbour, leg.side, track, signal, wings, needs, facing, frozenset(protecting), {},
        none, none, lane, lanes, sweep, wrong,
    )  # fmt: skip


def _interlock(place: Place, route: Route, routes: list[Route]) -> Route:
    locks = {name: lie for name, lie in route.needs.items() if place.points[name].lock != "padlock"}
    others = [other for other in routes if other is not route]
    conflicts = frozenset(other.name for other in others if in_conflict(route, other))
    hostile = frozenset(other.name for other in others if other.name not in conflicts and in_reach(route, other))
    return replace(route, locks=locks, conflicts=conflicts, hostile=hostile)


def in_conflict(route: Route, other: Route) -> bool:
    return bool(other.lanes & route.lanes) or (route.entry and other.entry and other.track == route.track)


def in_reach(route: Route, other: Route) -> bool:
    """Nothing would stop a train that overran its track from meeting one at the far end (§ 50)."""
    return bool(route.sweep & other.sweep) and (route.entry == other.entry or other.track != route.track)


def _override(place: Place, table: dict[str, Route], station: Fields) -> None:
    names = {short(name): name for name in table}
    for fields in station.each("routes", ROUTE_KEYS, ("name",)):
        if not (name := fields.choice("name", names, "")):
            continue
        route = table[names[name]]
        most = place.signals[route.signal].wings if route.signal else 1
        route = replace(route, wings=fields.whole("wings", route.wings, 1, most))
        if place.frame == "none" and (key := next((k for k in ("locks", "conflicts", "hostile") if k in fields), "")):
            fields.complain(key, "release-needs-frame")
            continue
        if "locks" in fields:
            lockable = {short(name): name for name, points in place.points.items() if points.lock != "padlock"}
            lies = fields.inner("locks", lockable)
            locks = {lockable[number]: lies.choice(number, LIES, "normal") == "reverse" for number in lies.nodes}
            for points, reverse in locks.items():
                if route.needs.get(points, False) != reverse and not lies.in_doubt(short(points)):
                    lies.complain(short(points), "lock-against-route", name=name, points=short(points))
            if loose := [short(points) for points in route.locks if points not in locks]:
                fields.problems.warn(fields.line_of("locks"), "loose-points", name=name, points=loose)
            route = replace(route, locks=locks)
        if "conflicts" in fields:
            route = replace(route, conflicts=_named_routes(fields, "conflicts", names) - {route.name})
        if "hostile" in fields:
            route = replace(route, hostile=_named_routes(fields, "hostile", names) - {route.name})
        table[route.name] = route


def _named_routes(fields: Fields, key: str, names: dict[str, str]) -> frozenset[str]:
    found = set()
    for line, text in fields.texts(key):
        if name := find(text, names):
            found.add(names[name])
        else:
            fields.problems.add(line, "want-choice", key=key, value=text, hint=suggestion(text, names))
    return frozenset(found)
