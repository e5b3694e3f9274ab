"""Working the barriers of a level crossing, at a station or out on the line."""

from __future__ import annotations

from trainer.line.model import Route
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import is_leaving
from trainer.world.commands.road import WARNING
from trainer.world.state import Working

BEFORE_ARRIVAL, BEFORE_DEPARTURE = 240, 60  # s


def is_shut(mind: Mind, route: Route) -> bool:
    return route.side != mind.place.road_side or (
        mind.board.barrier == "down" and "road" not in mind.board.out_of_order
    )


def work_barriers(mind: Mind, wanted: bool, rule: str) -> Step | None:
    board = mind.board
    if board.barrier == "lowering":
        return None
    if "road" in board.out_of_order:
        return do("lift", why="lift-for-cart", rule="BF-03.4")
    if not wanted:
        return do("lift", rule="HR-crossing.2") if board.barrier == "down" or board.ringing is not None else None
    if board.barrier == "down":
        return None
    if board.ringing is None:
        return do("ring", rule=rule)
    return do("shut", rule="BF-03.4") if mind.is_time(board.ringing + WARNING) else None


def is_near(mind: Mind, working: Working) -> bool:
    return working.whistled is not None or (
        working.coming is not None and mind.is_time(working.expected - BEFORE_ARRIVAL)
    )


def _will_cross(mind: Mind, working: Working) -> bool:
    place, call = mind.place, mind.call(working)
    routes = [place.routes[s.route] for s in mind.board.settings.values() if s.train == working.train]
    entries = {route.entry for route in routes if route.side == place.road_side}
    if call.came_from and place.legs[call.came_from].side == place.road_side and not working.cleared:
        return working.admitted is not None or working.entered or (True in entries and is_near(mind, working))
    if not call.goes_to or place.legs[call.goes_to].side != place.road_side or working.left is not None:
        return False
    if is_leaving(mind, working, call):
        return True
    if working.stopped:
        return False in entries and working.ready and mind.is_time(call.dep - BEFORE_DEPARTURE)
    return False in entries and not call.stops and is_near(mind, working)


def tend_station_road(mind: Mind) -> Step | None:
    if mind.place.road is None:
        return None
    return work_barriers(mind, any(_will_cross(mind, working) for working in mind.workings), "DR-47.10c")
