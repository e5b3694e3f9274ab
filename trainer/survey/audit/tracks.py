"""The line and the yards (B.F. §§ 01, 02, 04, 06, 07, 09, 010 and 011)."""

from __future__ import annotations

from bisect import bisect_left

from trainer.line.signalling import climb_towards
from trainer.survey.audit.checks import Shortfall, Shortfalls, at_least, check, found, named, wanted
from trainer.survey.audit.ground import Ground

FOULING_GAP = 2000  # mm
LONG_FALL = -5  # ‰ over the last 1000 m. The text gives no figure, and this is the steepest class of § 08 pt 17.


@check("BF-01.2", "line")
def speed_restrictions_have_boards(here: Ground) -> Shortfalls:
    for line in here.source.lines if here.lacks("speed-boards") else ():
        usual = max(leg.speed for _, leg in line)
        for start, leg in line:
            if leg.speed < usual and here.place.name in (start, leg.neighbour):
                slow = found("restriction", speed=leg.speed, usual=usual, length=leg.length)
                yield from here.without("speed-boards", because=slow)


@check("BF-02.1", "line")
def no_railway_crosses_on_the_line(here: Ground) -> Shortfalls:
    if here.has("railway-crossing") and not here.is_station:
        yield Shortfall(found("railway-crossing"), wanted("no-railway-crossing"), here.line("railway-crossing"))


def _public_crosses(here: Ground) -> bool:
    features = here.place.features
    return len(here.place.tracks) > 1 and ("foot-crossing" in features or "subway" not in features)


@check("BF-04.1", "tracks")
def the_way_over_the_tracks_is_marked(here: Ground) -> Shortfalls:
    if _public_crosses(here):
        yield from here.without("marked-crossing", because=found("public-crosses"))


@check("BF-06.1", "tracks", "should")
def the_main_track_lies_farthest_out(here: Ground) -> Shortfalls:
    place = here.place
    if _public_crosses(here) and place.main != place.tracks[-1]:
        measured = found(
            "main-track", track=place.main, number=place.tracks.index(place.main) + 1, of=len(place.tracks)
        )
        yield Shortfall(measured, wanted("main-track", track=place.tracks[-1]), here.line("main"))


@check("BF-06.2", "tracks", "should")
def much_shunting_has_a_headshunt(here: Ground) -> Shortfalls:
    if here.is_station and here.has("outside-shunting"):
        yield from here.without("headshunt", because=found("outside-shunting"))


@check("BF-06.3a", "tracks")
def the_end_of_double_track_has_a_trap_siding(here: Ground) -> Shortfalls:
    if here.place.near_main and not all(leg.double for leg in here.place.legs.values()):
        yield from here.without("trap-sidings", because=found("double-ends"))


@check("BF-06.3b", "tracks")
def an_overtaking_track_has_trap_sidings(here: Ground) -> Shortfalls:
    if here.place.near_main and len(here.place.tracks) > 2:
        yield from here.without("trap-sidings", f"track {here.place.tracks[-3]}", because=found("overtaking-track"))


@check("BF-06.4", "tracks", "should")
def a_fall_to_a_bridge_has_a_catch_siding(here: Ground) -> Shortfalls:
    for leg in here.place.legs.values() if here.place.bridge else ():
        climb = climb_towards(here.network.places, here.place, leg, abs(here.place.signals[leg.home].x))
        if climb < LONG_FALL:
            yield from here.without("catch-siding", because=found("fall", fall=-climb, name=leg.neighbour))


@check("BF-06.5", "tracks")
def dead_ends_have_buffer_stops(here: Ground) -> Shortfalls:
    if "siding" in here.place.spots or len({leg.side for leg in here.place.legs.values()}) == 1:
        yield from here.without("buffer-stops")


@check("BF-07.1", "points")
def points_are_numbered(here: Ground) -> Shortfalls:
    if here.place.points:
        yield from here.without("point-marks")


@check("BF-07.3", "points")
def points_can_be_locked(here: Ground) -> Shortfalls:
    place = here.place
    for name, points in place.points.items():
        if points.lock != "route" and not here.lacks("padlocks"):
            continue
        loose = [r.name for r in place.routes.values() if name in r.needs and not here.is_interlocked(r, name)]
        if loose:
            line = here.line("locks", "padlocks", "interlocking", thing=loose[0])
            yield Shortfall(found("no-lock-for", routes=named(loose)), wanted("lock"), line, named([name]))
        elif not here.is_station:
            yield from here.without("padlocks", name)


@check("BF-07.4", "points")
def fouling_marks_stand_where_tracks_are_clear(here: Ground) -> Shortfalls:
    if here.place.points:
        gap = here.measure("fouling-gap", FOULING_GAP)
        yield from at_least("fouling-gap", gap, FOULING_GAP, "mm", here.line("fouling-gap"))


@check("BF-09.1", "locking")
def dense_traffic_has_line_block(here: Ground) -> Shortfalls:
    if not here.has("dense-traffic"):
        return
    # Like a speed, it holds onwards from where it is written. At the last place it means the line that led there.
    order, legs = list(here.network.places), list(here.place.legs.values())
    leg = next((leg for leg in legs if order.index(leg.neighbour) > order.index(here.place.name)), legs[0])
    if not leg.line_block:
        times = sorted(
            [call.dep for _, call in here.calls if call.goes_to == leg.neighbour]
            + [call.arr for _, call in here.calls if call.came_from == leg.neighbour]
        )
        busiest = max((bisect_left(times, time + 3600) - n for n, time in enumerate(times)), default=0)
        measured = found("no-line-block", name=leg.station, trains=busiest)
        yield Shortfall(measured, wanted("line-block"), here.line("dense-traffic"))


@check("BF-010", "tracks")
def there_is_light_and_a_clock(here: Ground) -> Shortfalls:
    if here.place.kind in ("station", "halt", "siding"):
        yield from here.without("lighting")
    if here.is_station:
        yield from here.without("clock")
