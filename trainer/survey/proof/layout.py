"""What the track itself demands, found by following the rails. Nothing here looks at a locking table."""

from __future__ import annotations

from typing import Literal, NamedTuple

from trainer.line.model import Place, Points, Route, runs_near
from trainer.world.hazards import throat_zone

Piece = tuple[int, bool]  # an end of the station, and whether it is the nearer lane of a double one


class Way(NamedTuple):
    route: Route
    lies: dict[str, bool]  # the points on it and those that protect it, and whether they must lie reverse
    pieces: frozenset[Piece]
    overrun: frozenset[Piece]  # where a train would come that did not stop in its track

    @property
    def signal(self) -> str | None:
        """None can be cleared for the right-hand track."""
        return None if self.route.wrong else self.route.signal


def way_of(place: Place, route: Route) -> Way:
    leg = place.legs[route.leg]
    inwards = sorted((each for each in place.points.values() if each.side == leg.side), key=lambda each: -abs(each.x))
    lies: dict[str, bool] = {}
    # The other lines join the first one, so a train meets only the junction points from its own line inwards.
    junction = [each for each in inwards if each.leads in place.legs]
    own = next((n for n, each in enumerate(junction) if each.leads == leg.neighbour), 0)
    lies |= {each.name: each.leads == leg.neighbour for each in junction[own:]}
    to_near = route.track != place.main
    near = line_near = runs_near(leg.side, route.entry, route.wrong)
    for points in inwards:
        if points.crossover:
            lies[points.name] = near != to_near and to_near == (points.leads == "track near lane")
            near ^= lies[points.name]
        elif points not in junction and (near or not leg.double):
            lies[points.name] = points.leads == f"track {route.track}"
            if lies[points.name]:
                break
    if route.track == place.main:
        lies |= {each.name: False for each in place.points.values() if each.side is None}
    pieces = frozenset(_piece(place, leg.side, lane) for lane in (line_near, to_near))
    return Way(route, lies, pieces, frozenset([_piece(place, 1 - leg.side, to_near)] * route.entry))


def _piece(place: Place, side: int, near: bool) -> Piece:
    return side, near and any(leg.double and leg.side == side for leg in place.legs.values())


def clash(one: Way, other: Way) -> Literal["", "shared", "overrun"]:
    """Why two routes may not be used at once."""
    same_track = one.route.track == other.route.track
    if one.pieces & other.pieces or (same_track and one.route.entry and other.route.entry):
        return "shared"
    if same_track:
        return ""  # a run through, or two trains that leave it opposite ways
    return "overrun" if (one.pieces | one.overrun) & (other.pieces | other.overrun) else ""


def zones_under(place: Place, points: Points) -> set[str]:
    """The pieces of track on which a train can be standing over these points."""
    if points.side is None:
        return {f"{place.name}|track {place.main}"}
    return {throat_zone(place, points.side, near) for near in (True, not points.crossover)}
