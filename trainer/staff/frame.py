"""Work at the frame: for the signalman, or for whoever is in charge where there is none."""

from __future__ import annotations

from trainer.line.model import Route
from trainer.staff.mind import Mind, Step, do
from trainer.staff.points import needs_report
from trainer.staff.traffic import is_held, is_obstructed, may_set, user_of
from trainer.world.state import Permit

NOT_COMING = 900
RULES = {
    "restore": "DR-47.11a",
    "restore-danger": "DR-47.12a",
    "restore-unwanted": "DR-47.2",
    "restore-recalled": "DR-47.12b",
}


def due_back(mind: Mind, signal: str, permit: Permit) -> str:
    """Why a clear signal should go back to stop, if it should."""
    working = mind.board.workings.get(permit.train)
    leaving = mind.place.signals[signal].kind == "exit"
    if (
        permit.spent
        or working is None
        or (not leaving and (working.cleared or working.admitted is None or working.wrong_in))
    ):
        return "restore"
    if not leaving and working.coming is None and mind.is_time(permit.time + NOT_COMING):
        return "restore-unwanted"
    # He cannot tell how near a train is once it has whistled, unless it stands.
    if permit.recalled and (is_held(working) if leaving else working.whistled is None):
        return "restore-recalled"
    passed = working.departed is not None if leaving else working.entered
    if permit.route and not passed and is_obstructed(mind, mind.place.routes[permit.route]):
        return "restore-danger"
    return ""


def homes_first(mind: Mind) -> list[tuple[str, Permit]]:
    """In danger it is the home signal that keeps a train out."""
    return sorted(mind.board.cleared.items(), key=lambda each: mind.place.signals[each[0]].kind == "exit")


def restore_signals(mind: Mind) -> Step | None:
    for signal, permit in homes_first(mind) if len(mind.board.cleared) > 1 else mind.board.cleared.items():
        if why := due_back(mind, signal, permit):
            return do("restore", signal, why=why, rule=RULES[why])
    return None


def can_clear(mind: Mind, route: Route) -> bool:
    place = mind.place
    lever = mind.levers.get(route.name)
    if place.frame != "none" and (lever is None or lever.used):
        return False
    return not any(
        other.route in route.hostile or route.name in place.routes[other.route].hostile
        or place.routes[other.route].lanes & route.lanes
        for other in mind.board.cleared.values()
    )  # fmt: skip


def in_the_way(mind: Mind, lever: str) -> bool:
    conflicting, own_lane = mind.place.conflicting[lever], mind.place.routes[lever].lane
    for lane, setting in mind.board.settings.items():
        if setting.route in conflicting or (lever != setting.route and own_lane == lane):
            return True
    return False


def is_done_with(mind: Mind, name: str) -> bool:
    route, lever = mind.place.routes[name], mind.levers[name]
    cleared = mind.board.cleared
    if route.signal in cleared and cleared[route.signal].route == name:
        return False
    if lever.used:
        return True
    setting = mind.board.settings.get(route.lane)
    return not (setting and setting.route == name) and in_the_way(mind, name) and user_of(mind, route.lanes) is None


def put_levers_back(mind: Mind) -> Step | None:
    for name, lever in mind.levers.items():
        if not lever.held and is_done_with(mind, name):
            return do("unlock", name, why="unlock-route", rule="DR-46.2")
    return None


def lock_routes(mind: Mind) -> Step | None:
    place, levers = mind.place, mind.levers
    if place.frame == "none":
        return None
    for setting in mind.board.settings.values():
        if setting.route in levers:
            continue
        route = place.routes[setting.route]
        if setting.reported is None and needs_report(mind, route):
            continue
        if not levers.keys().isdisjoint(place.conflicting[route.name]):
            continue
        for name, reverse in route.locks.items():
            points = place.points[name]
            if (points.central and mind.me.lies[name].reverse != reverse) or (
                points.lock == "key" and mind.board.key != "frame"
            ):
                break
        else:
            if may_set(mind, route, setting.train):
                return do("lock", route.name, why="lock-route", rule="DR-46.5")
    return None
