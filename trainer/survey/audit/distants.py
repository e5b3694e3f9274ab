"""Distant signals (B.F. § 08 pt 6, 7, 17 and 29)."""

from __future__ import annotations

import math

from trainer.line.model import Leg, Signal
from trainer.line.signalling import FARTHEST_DISTANT, climb_towards, tabled_distance
from trainer.survey.audit.checks import Shortfall, Shortfalls, at_least, at_most, check, found, named, wanted
from trainer.survey.audit.ground import FAR_ENOUGH, FAST, Ground
from trainer.text import Text
from trainer.world.braking import distance_to_stop

DISTANT_SIGHT = 150  # m
BRAKED_FOR = 700  # m from top speed, on a fall of 10 ‰, or of 5 ‰ above 90 km/h (the commentary on pt 17)


def _approach(here: Ground, home: Signal) -> tuple[Leg, float]:
    leg = here.place.legs[home.leg]
    return leg, climb_towards(here.network.places, here.place, leg, abs(home.x))


def _braking(speed: int, top_speed: int, climb: float) -> int:
    metres = distance_to_stop(speed / 3.6, top_speed, climb)
    if climb < 0:
        # On a fall the commentary counts on weaker brakes than on the level, so gravity alone gives too little.
        rated, share = min(max(top_speed, FAST), 100), min(1, -climb / (10 if top_speed <= 90 else 5))
        longer = BRAKED_FOR / distance_to_stop(rated / 3.6, rated, 0) - 1
        metres = max(metres, min(BRAKED_FOR, distance_to_stop(speed / 3.6, top_speed, 0) * (1 + longer * share)))
    # The table's own figures must not be pushed up a metre by the arithmetic.
    return math.ceil(min(metres, FAR_ENOUGH) - 1e-6)


def _no_distant(here: Ground, signal: Signal, because: Text) -> Shortfalls:
    if not here.distant(signal):
        line = here.line("distant", "sight", thing=signal.name)
        yield Shortfall(found("no-distant", because=because), wanted("distant"), line, named([signal.name]))


@check("BF-08.6a", "signals")
def a_bridge_has_distants(here: Ground) -> Shortfalls:
    for home in here.homes if here.place.bridge else ():
        yield from _no_distant(here, home, found("protects-bridge"))


@check("BF-08.6b", "signals")
def a_fast_line_has_distants(here: Ground) -> Shortfalls:
    for home in () if here.place.bridge else here.homes:
        if (speed := here.place.legs[home.leg].speed) > FAST:
            yield from _no_distant(here, home, found("fast", speed=speed, limit=FAST))


@check("BF-08.6c", "signals")
def a_signal_that_is_seen_late_has_a_distant(here: Ground) -> Shortfalls:
    for home in () if here.place.bridge else here.homes:
        leg, climb = _approach(here, home)
        sight, need = here.measure("sight", FAR_ENOUGH, home.name), tabled_distance(leg.speed, climb) or 0
        if leg.speed <= FAST and sight < need:
            yield from _no_distant(here, home, found("poor-sight", value=sight, limit=need))


@check("BF-08.6d", "signals")
def an_exit_signal_that_is_seen_late_has_a_distant(here: Ground) -> Shortfalls:
    legs = here.place.legs
    for signal in () if "through-signals" in here.place.features else here.exits:
        ways_in = {call.came_from for _, call in here.through_calls if call.goes_to == signal.leg and call.came_from}
        runs = [(min(legs[way].speed, legs[signal.leg].speed), -legs[way].gradient) for way in ways_in]
        need = max((_braking(speed, speed, climb) for speed, climb in runs if speed > FAST), default=0)
        if (sight := here.measure("sight", FAR_ENOUGH, signal.name)) < need:
            yield from _no_distant(here, signal, found("poor-sight", value=sight, limit=need))


@check("BF-08.7", "signals")
def a_distant_tells_which_route(here: Ground) -> Shortfalls:
    for home in here.homes:
        if home.distant and home.wings > 1:
            yield from here.for_a_time(
                here.without("three-aspects", home.name, because=found("wings", wings=home.wings))
            )


@check("BF-08.17a", "signals", "should")
def a_distant_leaves_room_to_stop(here: Ground) -> Shortfalls:
    for home in (home for home in here.homes if home.distant):
        leg, climb = _approach(here, home)
        line, tabled = here.line("distant", thing=home.name), tabled_distance(leg.speed, climb)
        tops = {train.speed for train, call in here.calls if call.came_from == leg.neighbour} or {leg.speed}
        braking = max(_braking(min(top, leg.speed), top, climb) for top in tops)
        yield from at_most("distant", home.distant, FARTHEST_DISTANT, line, home.name)
        if home.distant < min(braking, tabled or braking):
            measured = found("distant-on", value=home.distant, speed=leg.speed, climb=round(climb, 2) + 0.0)
            key = "beyond-table" if tabled is None else "table-or-braking" if braking < tabled else "table"
            yield Shortfall(measured, wanted(key, limit=tabled, braking=braking), line, named([home.name]))


@check("BF-08.17b", "signals", "should")
def a_distant_is_seen_in_time(here: Ground) -> Shortfalls:
    for signal in filter(here.distant, here.signals):
        sight, line = (
            here.measure("distant-sight", FAR_ENOUGH, signal.name),
            here.line("distant-sight", thing=signal.name),
        )
        yield from at_least("distant-sight", sight, DISTANT_SIGHT, "m", line, signal.name)


@check("BF-08.17c", "signals")
def an_exit_signals_distant_stands_within_the_home_signal(here: Ground) -> Shortfalls:
    for signal in here.exits:
        x = abs(signal.x) + here.measure("past-fouling", 0, signal.name)
        if behind := [x + abs(home.x) for home in here.homes if home.x * signal.x < 0]:
            line = here.line("distant", thing=signal.name)
            if (distant := here.distant(signal)) > min(behind):
                required = wanted("within-home", limit=min(behind))
                yield Shortfall(found("distant", value=distant), required, line, named([signal.name]))


@check("BF-08.29", "locking")
def a_distant_moves_with_its_signal(here: Ground) -> Shortfalls:
    for signal in filter(here.distant, here.signals):
        yield from here.without("distant-coupling", signal.name)
