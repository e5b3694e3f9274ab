"""Level crossings (B.F. § 03, and the norms of 1955 where the line has chosen them)."""

from __future__ import annotations

import math

from trainer.line.lineside import sighting_distance
from trainer.survey.audit.checks import Shortfall, Shortfalls, at_least, at_most, check, found, wanted
from trainer.survey.audit.ground import FAR_ENOUGH, Ground

CLEARANCE = 500  # mm
WITHIN_CALL = 50  # m
WARNING, STROKES, CLOSING, AUTOMATIC_WARNING = 15, 10, 15, 30
BUSY_ROAD = 400  # m: the text has "300 to 400"
FARTHEST_MARKER = 800


def _has_barriers(here: Ground) -> bool:
    return here.place.road is not None and not here.lacks("barriers")


def _is_automatic(here: Ground) -> bool:
    return here.place.road is not None and "automatic-from" in here.built.measures


def _is_guarded(here: Ground) -> bool:
    return _has_barriers(here) and not _is_automatic(here)


def _worked_from(here: Ground) -> int:
    return here.measure("worked-from", here.from_frame(here.place.road or 0))


def _fastest(here: Ground) -> int:
    """In km/h. Where no train is booked, one may still come at the line's speed."""
    legs = here.place.legs
    speeds = (min(train.speed, legs[call.came_from].speed) for train, call in here.calls if call.came_from)
    return max(speeds, default=here.speed)


@check("BF-03.1", "crossing")
def a_fenced_line_has_barriers(here: Ground) -> Shortfalls:
    if here.place.road is not None and not here.has("unfenced-line"):
        yield from here.without("barriers", because=found("fenced"))


@check("BF-03.2", "crossing")
def barriers_stand_clear_and_can_be_lifted(here: Ground) -> Shortfalls:
    if _has_barriers(here):
        clearance = here.measure("barrier-clearance", CLEARANCE)
        yield from at_least("barrier-clearance", clearance, CLEARANCE, "mm", here.line("barrier-clearance"))
        yield from here.without("hand-lifting")


@check("BF-03.3", "crossing")
def far_or_hidden_barriers_have_a_bell(here: Ground) -> Shortfalls:
    if _is_guarded(here) and (metres := _worked_from(here)) > WITHIN_CALL:
        yield from here.without("bell", because=found("out-of-call", value=metres, limit=WITHIN_CALL))
    elif _is_guarded(here) and here.has("hidden-road"):
        yield from here.without("bell", because=found("hidden-road"))


@check("BF-03.5", "crossing")
def barriers_give_the_road_time(here: Ground) -> Shortfalls:
    limits = [("closing-time", CLOSING, "s")]
    if not here.lacks("bell"):
        limits += [("warning-time", WARNING, "s"), ("warning-strokes", STROKES, "count")]
    for key, limit, unit in limits if _has_barriers(here) else ():
        yield from at_least(key, here.measure(key, limit), limit, unit, here.line(key))


@check("BF-03.7", "crossing")
def an_automatic_bell_starts_in_time(here: Ground) -> Shortfalls:
    if not _is_automatic(here):
        return
    yield from here.without("bell")
    metres, speed = here.measure("automatic-from", 0), _fastest(here)
    if metres < (need := math.ceil(AUTOMATIC_WARNING * speed * 10 / 36)):
        measured = found("automatic-bell", seconds=metres * 36 // speed / 10, value=metres, speed=speed)
        required = wanted("automatic-bell", seconds=AUTOMATIC_WARNING, limit=need)
        yield Shortfall(measured, required, here.line("automatic-from"))


@check("BF-03.8", "crossing", "should")
def a_busy_road_is_worked_from_near_by(here: Ground) -> Shortfalls:
    if _is_guarded(here) and here.has("busy-road"):
        yield from at_most("worked-from", _worked_from(here), BUSY_ROAD, here.line("worked-from", "busy-road"))


@check("BF-03.9", "crossing")
def each_road_is_shut_by_itself(here: Ground) -> Shortfalls:
    if _is_guarded(here) and here.has("second-road"):
        yield from here.without("separate-winches")


@check("BF-03.12", "crossing")
def guarded_barriers_show_how_they_stand(here: Ground) -> Shortfalls:
    if _is_guarded(here):
        yield from here.without("barrier-lamps")


def _under_1955(here: Ground) -> bool:
    return "crossing-norms" in here.source.top and (_has_barriers(here) or _is_automatic(here))


def _needs_crossing_signals(here: Ground) -> bool:
    return _under_1955(here) and not here.has("tied-barriers")


def _sight(here: Ground) -> int:
    return here.fields.whole("sight", FAR_ENOUGH, 0, FAR_ENOUGH)


def _needs_a_marker(here: Ground) -> bool:
    return _needs_crossing_signals(here) and (_is_automatic(here) or not here.is_station)


def _marker(here: Ground) -> int:
    return here.measure("marker", sighting_distance(here.speed))


@check("VK-1", "crossing")
def each_track_has_a_crossing_signal(here: Ground) -> Shortfalls:
    if _needs_crossing_signals(here):
        legs = [leg for leg in here.place.legs.values() if not here.is_station or leg.side == here.place.road_side]
        tracks = 2 if any(leg.double for leg in legs) else 1
        signals = here.measure("crossing-signals", tracks)
        yield from at_least("crossing-signals", signals, tracks, "count", here.line("crossing-signals"))


@check("VK-2", "crossing")
def the_crossing_signal_is_seen_in_time(here: Ground) -> Shortfalls:
    if _needs_crossing_signals(here):
        need = sighting_distance(here.speed)
        repeater = 0 if here.lacks("repeater") else here.measure("repeater-sight", need)
        line = here.line("repeater" if here.lacks("repeater") else "repeater-sight")
        yield from at_least("crossing-sight", max(_sight(here), repeater), need, "m", line)


@check("VK-4a", "crossing")
def a_marker_stands_where_the_sight_begins(here: Ground) -> Shortfalls:
    if _needs_a_marker(here):
        need = sighting_distance(here.speed)
        yield from at_least("marker" if _marker(here) else "no-marker", _marker(here), need, "m", here.line("marker"))


@check("VK-4b", "crossing")
def the_marker_is_not_too_far_out(here: Ground) -> Shortfalls:
    if not _needs_a_marker(here):
        return
    limit = FARTHEST_MARKER
    if _is_automatic(here):
        # The signal changes once the road is shut: at once for a bell alone, and otherwise when the barriers are down.
        seconds = here.measure("warning-time", WARNING) + here.measure("closing-time", CLOSING)
        run = math.ceil(seconds * _fastest(here) * 10 / 36) if _has_barriers(here) else 0
        limit = max(0, here.measure("automatic-from", 0) - run)
    yield from at_most("marker", _marker(here), limit, here.line("marker", "automatic-from"))


@check("VK-8", "crossing")
def a_keeper_who_cannot_see_or_hear_is_warned(here: Ground) -> Shortfalls:
    if not (_under_1955(here) and _is_guarded(here)):
        return
    if _sight(here) < (need := sighting_distance(here.speed)):
        yield from here.without("approach-warning", because=found("poor-sight", value=_sight(here), limit=need))
    elif here.has("whistle-unheard"):
        yield from here.without("approach-warning", because=found("whistle-unheard"))
