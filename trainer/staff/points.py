"""Throwing points for an ordered route and putting them back, for whoever works them."""

from __future__ import annotations

from trainer.line.model import GUARDING, Points, Route
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import may_set, user_of
from trainer.world.state import Setting


def _throw(mind: Mind, points: Points, reverse: bool, why: str, rule: str) -> Step | None:
    """None while a route lever holds them."""
    locked = mind.me.lies[points.name].locked
    if points.lock == "route" and mind.me.levers is None and abs(points.x - mind.me.x) > GUARDING:
        locked = any(points.name in mind.place.routes[lever].locks for lever in mind.levers)
    if not locked:
        return do("throw", points.name, "reverse" if reverse else "normal", why=why, rule=rule)
    if points.lock == "padlock":
        return do("unlock", points.name, why="unlock-points")
    # In a wide yard he sees all his points only from his post, and they may have been freed since he last saw them.
    unseen = not points.central and abs(points.x - mind.me.x) > GUARDING >= abs(points.x - mind.post)
    return do("go", "post", why="go-post") if unseen else None


def needs_report(mind: Mind, route: Route) -> bool:
    """Hand points are reported to the frame, or to the inspector unless he throws them himself."""
    for name in route.needs:
        points = mind.place.points[name]
        if points.side is not None and not points.central and (points.lock == "route" or points.worker != "dispatcher"):
            return True
    return False


def set_route(mind: Mind, setting: Setting) -> Step | None:
    route, me, by_hand = mind.place.routes[setting.route], mind.me, None
    for points, reverse in mind.own_in_route[setting.route]:
        name, lie = points.name, me.lies[points.name]
        if lie.reverse != reverse:
            return _throw(mind, points, reverse, "throw", "DR-46.3") if may_set(mind, route, setting.train) else None
        loose = points.lock == "padlock" and name in route.facing and not lie.locked
        if loose and (me.role == "dispatcher" or abs(points.x - mind.post) > GUARDING):
            return do("lock", name, why="lock-points", rule="DR-46.5")
        if not points.central:
            by_hand = points
    if by_hand and setting.reported is None and needs_report(mind, route):
        if abs(by_hand.x - me.x) > GUARDING:
            return do("go", by_hand.name, why="go-points")
        return do("ready", setting.train, rule="DR-48.7e")
    return None


def set_routes(mind: Mind) -> Step | None:
    for setting in mind.board.settings.values() if mind.own_points else ():
        if step := set_route(mind, setting):
            return step
    return None


def put_points_back(mind: Mind, far_too: bool = True) -> Step | None:
    for name in mind.own_points:
        if mind.me.lies[name].reverse:
            return _put_nearest_back(mind, far_too)
    return None


def _put_nearest_back(mind: Mind, far_too: bool) -> Step | None:
    me, place = mind.me, mind.place
    reverse = [name for name in mind.own_points if me.lies[name].reverse]
    for name in sorted(reverse, key=lambda name: abs(place.spots[name] - me.x)):
        points = place.points[name]
        if name in mind.board.reserved:
            continue
        wanted = any(name in mind.place.routes[setting.route].needs for setting in mind.board.settings.values())
        if wanted or user_of(mind, mind.place.lanes_at(points)):
            continue
        if (points.central or far_too) and (step := _throw(mind, points, False, "throw-back", "DR-46.2")):
            return step
    return None


def return_key(mind: Mind) -> Step | None:
    return do("return", "key") if mind.board.key == mind.me.seat else None


def secure_siding(mind: Mind) -> Step | None:
    """Someone has left the siding open, with its key in the lock."""
    keyed = [points for points in mind.place.points.values() if points.lock == "key"]
    if mind.board.key != "lock":
        return None
    for points in keyed:
        lie = mind.me.lies[points.name]
        if lie.reverse:
            return do("throw", points.name, "normal", why="secure-siding", rule="DR-48.4c")
        if not lie.locked:
            return do("lock", points.name, why="secure-siding", rule="DR-48.4c")
    return do("go", keyed[0].name, why="secure-siding", rule="DR-48.4c")
