"""Which signals a place has, and where they stand (B.F. § 08)."""

from __future__ import annotations

from dataclasses import replace

from trainer.line.model import Leg
from trainer.line.signalling import HOME_DISTANCE
from trainer.survey.audit.checks import Shortfall, Shortfalls, at_least, check, found, named, wanted
from trainer.survey.audit.ground import Ground
from trainer.text import Text


def _covered_from_the_stations(here: Ground) -> bool:
    """Pt 2: the exit signals on either side are interlocked with the post's points."""
    places = here.network.places
    covers = [
        places[leg.station].leg_towards(leg.section).exit and "exit-signals" not in here.source.built[leg.station].lacks
        for leg in here.place.legs.values()
    ]
    return here.place.kind in ("signal-post", "siding") and all(covers) and not here.lacks("interlocking")


@check("BF-08.1", "signals")
def a_place_is_protected_each_way(here: Ground) -> Shortfalls:
    place = here.place
    if (place.points or place.kind in ("block-post", "signal-post")) and not _covered_from_the_stations(here):
        yield from here.without("home-signals")
    in_main_track = sum(not points.derailer for points in place.points.values())
    if here.has("t-signal") and in_main_track > 1:
        yield Shortfall(found("t-signal", points=in_main_track), wanted("own-masts"), here.line("t-signal"))


def _no_exit_signal(here: Ground, leg: Leg, because: Text) -> Shortfalls:
    if not here.has_exit_signal(leg):
        line = here.built.lines.get("exit-signals") or here.line("exit-signals", "hidden-points")
        yield Shortfall(found("no-exit-signal", name=leg.neighbour, because=because), wanted("exit-signal"), line)


@check("BF-08.3a", "signals")
def lines_that_part_have_exit_signals(here: Ground) -> Shortfalls:
    legs = here.place.legs.values()
    for leg in legs:
        # All the lines at one end are reached over the same points.
        if (lines := sum(other.side == leg.side for other in legs)) > 1:
            yield from _no_exit_signal(here, leg, found("lines-part", lines=lines))


@check("BF-08.3b", "signals")
def line_block_has_exit_signals(here: Ground) -> Shortfalls:
    for leg in here.place.legs.values():
        if leg.line_block and here.is_station:
            yield from _no_exit_signal(here, leg, found("line-block"))


@check("BF-08.3c", "signals")
def the_way_onto_single_track_has_an_exit_signal(here: Ground) -> Shortfalls:
    for leg in here.place.legs.values():
        if here.place.near_main and not leg.double:
            yield from _no_exit_signal(here, leg, found("double-ends"))


@check("BF-08.3d", "signals")
def unwatched_facing_points_have_an_exit_signal(here: Ground) -> Shortfalls:
    place = here.place
    for leg in place.legs.values():
        facing = {
            name
            for route in place.exits.values()
            if route.leg == leg.neighbour
            for name in here.facing(route)
            if here.is_interlocked(route, name) and place.points[name].side is not None
        }
        if here.has("hidden-points") and facing:
            yield from _no_exit_signal(here, leg, found("unwatched", points=named(sorted(facing))))
        # A crossover lies normal for every train that keeps to its own line, and its lever is in view of the platform.
        elif others := [p for p in sorted(facing) if place.points[p].worker != place.head and not leg.double]:
            yield from _no_exit_signal(here, leg, found("worked-by-another", points=named(others)))


@check("BF-08.4", "bridge")
def a_bridge_is_locked_with_its_signals(here: Ground) -> Shortfalls:
    if here.place.bridge:
        yield from here.without("home-signals")
        yield from here.without("interlocking")


@check("BF-08.5", "bridge")
def a_bridge_is_guarded_against_shunting(here: Ground) -> Shortfalls:
    near = (here.place.name, *here.place.legs)
    if here.place.bridge and any("outside-shunting" in here.source.built[name].has for name in near):
        yield from here.without("bridge-guard", because=found("shunting-reaches"))


@check("BF-08.8", "signals", "should")
def signals_stand_to_the_left(here: Ground) -> Shortfalls:
    shunting = ["shunting-signal"] * ("shunting-signal" in here.place.features)
    for name in [signal.name for signal in here.signals] + shunting:
        if here.has("right-hand", name):
            yield Shortfall(
                found("right-hand"), wanted("left-hand"), here.line("right-hand", thing=name), named([name])
            )


@check("BF-08.10", "signals", "should")
def a_home_signal_stands_before_the_danger(here: Ground) -> Shortfalls:
    # No file can put a signal inside its points, but a road crosses outside them.
    place = here.place
    for home in here.homes if place.road is not None else ():
        past = abs(place.road or 0) - abs(home.x)
        if place.road_side == place.legs[home.leg].side and past >= 0:
            line = here.line("distance", thing=home.name)
            required = wanted("before-road", limit=here.outside(home) + past)
            yield Shortfall(found("outside-points", value=here.outside(home)), required, line, named([home.name]))


@check("BF-08.11a", "signals")
def shunting_has_room_inside_the_home_signal(here: Ground) -> Shortfalls:
    on_the_route = here.has("outside-shunting") or here.has("central-shunting")
    booked = any(call.shunt for _, call in here.calls)
    for home in here.homes if here.is_station else ():
        entry = here.entries.get(home.name)
        by_choice = entry is not None and entry.whole("distance", HOME_DISTANCE, 0, 10_000) < HOME_DISTANCE
        if not (on_the_route or booked or (by_choice and "siding" in here.place.spots)):
            continue
        # The 200 m are room to draw wagons out. Where the next place leaves none, a headshunt has to give it.
        headshunt = not (by_choice or on_the_route or here.lacks("headshunt"))
        line = here.line("distance", thing=home.name) if by_choice else here.line("headshunt", "km")
        for shortfall in at_least("outside-points", here.outside(home), HOME_DISTANCE, "m", line, home.name):
            yield replace(shortfall, excuse="headshunt") if headshunt else shortfall


@check("BF-08.11b", "bridge", "should")
def a_bridge_signal_leaves_a_margin(here: Ground) -> Shortfalls:
    for home in here.homes if here.place.bridge else ():
        line = here.line("distance", thing=home.name)
        yield from at_least("before-bridge", here.outside(home), HOME_DISTANCE, "m", line, home.name)


@check("BF-08.12", "signals", "should")
def an_exit_signal_stands_before_the_fouling_point(here: Ground) -> Shortfalls:
    for signal in here.exits:
        if past := here.measure("past-fouling", 0, signal.name):
            line = here.line("past-fouling", thing=signal.name)
            yield Shortfall(found("past-fouling", value=past), wanted("before-fouling"), line, named([signal.name]))


@check("BF-08.15", "signals")
def a_hidden_signal_has_a_repeater(here: Ground) -> Shortfalls:
    for signal in here.signals:
        if here.has("hidden-signal", signal.name):
            yield from here.without("repeater", signal.name, because=found("hidden-signal"))


@check("BF-08.18", "signals", "should")
def an_open_siding_has_a_shunting_signal(here: Ground) -> Shortfalls:
    place = here.place
    if (
        here.is_station
        and "siding" in place.spots
        and here.lacks("derailer")
        and "shunting-signal" not in place.features
    ):
        yield Shortfall(found("open-siding"), wanted("shunting-signal"), here.line("derailer"))


@check("BF-08.27", "signals")
def through_signals_are_used_all_along_a_stretch(here: Ground) -> Shortfalls:
    model = here.source.through_signalled.get(here.place.name)
    if model and here.is_station and "through-signals" not in here.place.features:
        yield Shortfall(
            found("no-through-signals", name=model), wanted("through-signals"), here.line("through-signals")
        )


@check("BF-08.30", "signals")
def a_halt_has_its_signal(here: Ground) -> Shortfalls:
    if here.place.kind == "halt":
        yield from here.without("halt-signal")


@check("BF-08.31", "signals")
def a_water_crane_has_its_lamp(here: Ground) -> Shortfalls:
    if here.place.crane_tracks:
        yield from here.without("crane-lamp")
