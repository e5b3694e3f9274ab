"""A train's way laid out along one measure: where every signal, set of points and stopping place lies for it."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.lineside import sighting_distance
from trainer.line.model import STOPPING, Call, Network, Place, Train, sign
from trainer.world.braking import deceleration

WHISTLE = 1500  # m before the home signal
SIGHT = 150  # m before the distant (B.F. § 08 pt 17)
ROAD_WARNING = 75  # s that the bell gives a crossing keeper before a train at full speed is in sight
SERVICE_BRAKING = 0.75  # of what the brakes can do


class Mark(Struct, frozen=True, gc=False):
    s: float  # of the head, also where it is the tail that matters
    what: str
    call: int
    points: str = ""


class Stage(Struct, frozen=True, gc=False):
    """One place on the way. A train stops with its middle at the house, so turning there leaves `s` as it is."""

    place: Place
    centre: int
    heading_in: int  # +1 towards the east side
    heading_out: int
    sight: float
    home: int
    first_points: int
    stop: float
    last_points: int
    speed: float  # m/s on the stretch that leads here
    gradient: float
    branch_line: tuple[int, int] | None  # where it runs over junction points that lie reverse


class Course(Struct, frozen=True, gc=False):
    stages: tuple[Stage, ...]
    marks: tuple[Mark, ...]
    brake: float


def course_key(train: Train) -> tuple[object, ...]:
    return (train.length, train.speed, *((call.place, call.stops) for call in train.calls))


def lay_course(network: Network, train: Train) -> Course:
    legs = [network.places[call.place].legs[call.goes_to] for call in train.calls if call.goes_to]
    brake = SERVICE_BRAKING * deceleration(train.speed, min(0, *(leg.gradient for leg in legs)))
    # Far enough to stop from, whatever stands there.
    least_sight = (train.speed / 3.6) ** 2 / (2 * brake) + SIGHT
    stages: list[Stage] = []
    marks: list[Mark] = []
    centre = 0
    for index, call in enumerate(train.calls):
        place = network.places[call.place]
        way_in = place.legs[call.came_from] if call.came_from else None
        way_out = place.legs[call.goes_to] if call.goes_to else None
        centre += way_in.length if way_in else 0
        home = place.signals[way_in.home] if way_in else None
        heading_in = -sign(way_in.side) if way_in else sign(legs[0].side)
        at_home = centre - abs(home.x) if home else centre
        stage = Stage(
            place,
            centre,
            heading_in,
            sign(way_out.side) if way_out else heading_in,
            at_home - max(least_sight, home.distant + SIGHT if home else 0),
            at_home,
            centre - abs(place.ends[way_in.side]) if way_in else centre,
            centre + train.length / 2,
            centre + (abs(place.ends[way_out.side]) if way_out else place.fouling),
            min(train.speed, way_in.speed if way_in else train.speed) / 3.6,
            -way_in.gradient if way_in else 0,
            _over_the_junction(place, call, centre, train.length),
        )
        if way_in and not place.signalled:
            marks += _approach_marks(train, stages, stage, index)
        elif way_in:
            before = stages[-1]
            under_way = before.stop + 1 if before.place.kind == "station" else before.home + 1
            marks.append(Mark(min(max(at_home - WHISTLE, under_way), at_home - 16), "whistle", index))
            marks += [Mark(max(stage.sight, stages[0].stop + 1), "sight", index), Mark(at_home, "home", index)]
        marks += (
            _station_marks(stage, call, index, train.length)
            if place.kind == "station"
            else _post_marks(stage, call, index, train.length)
        )
        stages.append(stage)
    # Python reckons much faster with two floats than with a float and a whole number.
    marks = [Mark(float(mark.s), mark.what, mark.call, mark.points) for mark in marks]
    return Course(tuple(stages), tuple(sorted(marks, key=lambda mark: mark.s)), brake)


def _approach_marks(train: Train, stages: list[Stage], stage: Stage, index: int) -> list[Mark]:
    """To a place with no main signals."""
    under_way = next(stages[n].stop for n in range(index - 1, -1, -1) if train.calls[n].stops) + 1
    seen_from = sighting_distance(max(leg.speed for leg in stage.place.legs.values()))
    warning = WHISTLE if stage.place.road is None else seen_from + ROAD_WARNING * train.speed / 3.6
    marks = [
        Mark(max(stage.centre - warning, under_way), "whistle", index),
        Mark(max(stage.sight, under_way), "sight", index),
    ]
    if stage.place.road is not None:
        marks.append(Mark(max(stage.centre - seen_from, under_way), "road-in-sight", index))
    return marks


def _over_the_junction(place: Place, call: Call, centre: int, length: int) -> tuple[int, int] | None:
    ends = ((call.came_from, -1), (call.goes_to, 1))
    spots = [centre + way * abs(p.x) for p in place.points.values() for leg, way in ends if p.leads == leg]
    if place.near_main and place.main_for(call) == place.near_main and call.goes_to:
        # Where double track ends, the nearer main track joins the single line by points.
        spots += [
            centre + abs(p.x)
            for p in place.points.values()
            if p.leads == f"track {place.near_main}" and p.side == place.legs[call.goes_to].side
        ]
    return (min(spots), max(spots) + length) if spots else None


def _post_marks(stage: Stage, call: Call, index: int, length: int) -> list[Mark]:
    assert call.goes_to
    far_mast = abs(stage.place.signals[stage.place.legs[call.goes_to].home].x)
    return [
        Mark(stage.first_points, "span", index),
        Mark(stage.stop + 0.5 if stage.place.kind in STOPPING else stage.centre, "abreast", index),
        Mark(stage.last_points + length, "past", index),
        Mark(stage.centre + far_mast + length, "left", index),
    ]


def _station_marks(stage: Stage, call: Call, index: int, length: int) -> list[Mark]:
    place, marks = stage.place, []
    if call.came_from:
        side = place.legs[call.came_from].side
        marks.append(Mark(stage.first_points, "throat-in", index))
        marks += [
            Mark(stage.centre - abs(p.x), "points-in", index, p.name) for p in place.points.values() if p.side == side
        ]
        marks.append(Mark(stage.centre - place.fouling, "track", index))
        marks.append(Mark(stage.home + length, "inside", index))
        marks.append(Mark(stage.centre - place.fouling + length, "cleared", index))
    for points in place.points.values():
        if points.side is None and not points.derailer:
            if call.came_from and stage.centre + stage.heading_in * points.x <= stage.stop:
                marks.append(Mark(stage.centre + stage.heading_in * points.x, "siding-in", index, points.name))
            if stage.centre + stage.heading_out * points.x > stage.stop:
                marks.append(Mark(stage.centre + stage.heading_out * points.x, "siding-out", index, points.name))
    for leg, way in ((call.came_from, -1), (call.goes_to, 1)):
        if leg and place.road is not None and place.legs[leg].side == place.road_side:
            marks.append(Mark(stage.centre + way * abs(place.road), "road", index))
    if call.goes_to:
        side = place.legs[call.goes_to].side
        marks.append(Mark(stage.stop + 0.5, "away", index))
        marks.append(Mark(stage.centre + place.fouling, "throat-out", index))
        marks += [
            Mark(stage.centre + abs(p.x), "points-out", index, p.name) for p in place.points.values() if p.side == side
        ]
        marks.append(Mark(stage.last_points, "line", index))
        marks.append(Mark(stage.last_points + length, "left", index))
    else:
        marks.append(Mark(stage.last_points, "buffer", index))
    return marks
