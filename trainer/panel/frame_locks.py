"""Lever locks: the interlocking as far as the seat knows it. Nothing that lies hidden can show in them."""

from __future__ import annotations

from trainer.game.knowledge import known_points
from trainer.line.model import Route
from trainer.panel.controls import GEAR, position_in
from trainer.world.view import View

# The stage that a bridge must be in for a lever to be pulled, and for it to be put back.
STAGES = {
    "bridge lock": ("locked", "unlocked"),
    "bridge supports": ("unlocked", "lowered"),
    "bridge span": ("lowered", "open"),
}


def is_held(view: View, what: tuple[str, ...]) -> bool:
    """Whether the lever of these things is known to be unable to leave the position that it has in the game."""
    way = position_in(view, "lever", what)
    if way is None:
        return False
    if way:
        return not _can_move(view, what[way - 1], True)
    return not any(_can_move(view, thing, False) for thing in what)


def _can_move(view: View, thing: str, back: bool) -> bool:
    place, board = view.place, view.board
    if thing in STAGES:
        return board.bridge == STAGES[thing][back] and not (thing == "bridge lock" and board.cleared)
    if thing == "siding key":
        keyed = (name for name, points in place.points.items() if points.lock == "key")
        return board.key == view.me.seat if back else not any(_under_a_route(view, name) for name in keyed)
    if thing in GEAR:
        return True
    if thing in place.points:
        return not (known_points(view, thing).locked or _under_a_route(view, thing))
    if thing in place.routes:
        return (_can_unlock if back else _can_lock)(view, place.routes[thing])
    return back or _can_clear(view, thing)


def _under_a_route(view: View, points: str) -> bool:
    return any(points in view.place.routes[name].locks for name in view.levers)


def _can_lock(view: View, route: Route) -> bool:
    place = view.place
    if any(other in route.conflicts or route.name in place.routes[other].conflicts for other in view.levers):
        return False
    if view.board.key != "frame" and any(place.points[name].lock == "key" for name in route.locks):
        return False
    return all(known_points(view, name).reverse in (reverse, None) for name, reverse in route.locks.items())


def _can_unlock(view: View, route: Route) -> bool:
    cleared = view.board.cleared.get(route.signal or "")
    return not view.levers[route.name].held and not (cleared and cleared.route == route.name)


def _can_clear(view: View, signal: str) -> bool:
    place, board = view.place, view.board
    leg, ahead = place.legs[place.signals[signal].leg], place.guards(signal)
    fields = view.office.books[ahead.neighbour].fields if view.office and ahead else None
    if fields and not fields.failed and (fields.spent is not None or fields.blocked is not None):
        return False
    if place.bridge and board.bridge != "locked":
        return False
    if not place.routes:
        return leg.double or not board.cleared
    cleared = [place.routes[permit.route] for permit in board.cleared.values()]
    if place.frame == "none":
        return all(other.side != leg.side for other in cleared)
    locked = (place.routes[name] for name in view.levers)
    route = next((route for route in locked if route.signal == signal and not route.wrong), None)
    if route is None or any(other.name in route.hostile or route.name in other.hostile for other in cleared):
        return False
    permit = board.permits.get(signal)
    return place.release == "word" or (permit is not None and permit.route == route.name)
