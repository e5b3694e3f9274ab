"""Trains that meet each other or something on the track.

Correct working never puts two things on one piece of track. When it happens, the driver's lookout is worked second by
second: he brakes once he sees the thing, and whether that is enough is left to the physics.
"""

from __future__ import annotations

from typing import NamedTuple

from trainer.line.model import Place, sign
from trainer.world import driver, motion
from trainer.world.core import TRAINS, World, happening
from trainer.world.course import Stage
from trainer.world.state import Run, Zone

# From how many metres a driver makes each thing out.
SEEN_FROM = {"collision": 300, "obstruction": 250, "obstacle": 150, "object": 60, "wagon": 30, "crane": 20}
SEEN_FROM |= {"trolley": 250, "engine": 300, "shunting": 100, "wagons": 60, "parted": 250, "track-work": 250}
IN_FOG, BY_NIGHT, PROTECTED = 100, 200, 900  # m at most, and from how far a crew's detonators warn
GIVES_WAY = {"trolley": 60, "track-work": 300}  # s after a train has stopped short of it
OBJECT_X = -25


class Hazard(NamedTuple):
    near: float
    far: float
    kind: str
    thing: str


def line_zone(world: World, here: str, there: str, wrong: bool = False) -> tuple[str, bool]:
    """The name of the track from `here` to `there`, and whether its own coordinate is counted from `here`."""
    track = f" to {here if wrong else there}" if world.network.places[here].legs[there].double else ""
    return (f"{here}|line {there}{track}", True) if here < there else (f"{there}|line {here}{track}", False)


def throat_zone(place: Place, side: int, near: bool) -> str:
    double = near and place.near_main and any(leg.double and leg.side == side for leg in place.legs.values())
    return f"{place.name}|end {sign(side)}{' near' if double else ''}"


def obstruct(world: World, zone: str, at: int, kind: str = "obstruction") -> None:
    world.state.obstructions[zone], world.state.obstruction_kinds[zone] = at, kind
    warn_trains(world)


@happening("unobstruct")
def unobstruct(world: World, zone: str, kind: str) -> None:
    if world.state.obstruction_kinds.get(zone) == kind:
        del world.state.obstructions[zone], world.state.obstruction_kinds[zone]


def enter_zone(world: World, run: Run, zone: Zone) -> None:
    run.zones.append(zone)
    trains = world.state.zones.setdefault(zone.name, [])
    trains.append(run.number)
    if len(trains) > 1 or zone.name in world.state.obstructions or _defects(world, zone):
        for number in trains:
            look_out(world, world.state.runs[number])


def enter_track(world: World, run: Run, stage: Stage, heading: int) -> None:
    fouling, name = stage.place.fouling, f"{stage.place.name}|track {run.track}"
    enter_zone(world, run, Zone(name, stage.centre, heading, stage.centre - fouling, stage.centre + fouling))


def enter_throat(world: World, run: Run, stage: Stage) -> None:
    name = throat_zone(stage.place, int(stage.heading_in < 0), run.near)
    enter_zone(
        world, run, Zone(name, stage.centre, stage.heading_in, stage.first_points, stage.centre - stage.place.fouling)
    )


def enter_throat_out(world: World, run: Run, stage: Stage) -> None:
    name = throat_zone(stage.place, int(stage.heading_out > 0), run.near)
    enter_zone(
        world, run, Zone(name, stage.centre, stage.heading_out, stage.centre + stage.place.fouling, stage.last_points)
    )


def enter_line(world: World, run: Run, stage: Stage, ahead: Stage) -> None:
    name, forward = line_zone(world, stage.place.name, ahead.place.name, run.wrong)
    base, sign = (stage.centre, 1) if forward else (ahead.centre, -1)
    last = ahead.first_points if ahead.place.kind == "station" else ahead.centre
    first = stage.last_points if stage.place.kind == "station" else stage.centre
    enter_zone(world, run, Zone(name, base, sign, first, last))


def leave_zones(world: World, run: Run, count: int) -> None:
    for zone in run.zones[:count]:
        world.state.zones[zone.name].remove(run.number)
    del run.zones[:count]


def leave_zones_before(world: World, run: Run, s: int) -> None:
    leave_zones(world, run, sum(zone.last <= s for zone in run.zones[:-1]))


def look_out(world: World, run: Run) -> None:
    if not run.looking_out:
        run.looking_out = True
        world.at(world.now, "lookout", run.number, rank=TRAINS)


def warn_trains(world: World) -> None:
    """Something new is on the track."""
    for run in world.state.runs.values():
        if run.zones:
            look_out(world, run)


def extent(world: World, run: Run, zone: Zone) -> tuple[float, float] | None:
    """The part of a zone that a train covers, in the zone's own coordinate."""
    head = motion.position(run, world.now)[0]
    tail = max(zone.first, head - world.network.trains[run.number].length)
    head = min(head, zone.last)
    if head < tail:
        return None
    ends = zone.sign * (tail - zone.base), zone.sign * (head - zone.base)
    return min(ends), max(ends)


def train_on_points(world: World, place: Place, name: str) -> str:
    points = place.points[name]
    if points.derailer:
        return ""
    lanes = (True, False) if points.crossover else (True,)
    for near in lanes:
        where = f"{place.name}|track {place.main}" if points.side is None else throat_zone(place, points.side, near)
        for number in world.state.zones.get(where, ()):
            run = world.state.runs[number]
            spans = (extent(world, run, zone) for zone in run.zones if zone.name == where)
            if any(span and span[0] <= points.x <= span[1] for span in spans):
                return number
    return ""


def _defects(world: World, zone: Zone) -> list[tuple[int, str, str]]:
    name, _, part = zone.name.rpartition("|")
    here = world.places[name]
    if not here.defects or not part.startswith("track "):
        return []
    place, track = world.network.places[name], part.removeprefix("track ")
    found = [(OBJECT_X, here.defects[part], part)] if part in here.defects else []
    if "siding" in here.defects and track == place.main:
        found.append((place.spots["siding"] - 25, "wagon", "siding"))
    if "crane" in here.defects and track in place.crane_tracks:
        found.append((place.spots["crane"], "crane", "crane"))
    return found


def _hazards(world: World, run: Run) -> list[Hazard]:
    found = []
    for zone in run.zones:
        spans: list[tuple[float, float, str, str]] = [(x, x, kind, thing) for x, kind, thing in _defects(world, zone)]
        if (at := world.state.obstructions.get(zone.name)) is not None:
            spans.append((at, at, world.state.obstruction_kinds[zone.name], zone.name))
        for number in world.state.zones[zone.name]:
            other = world.state.runs[number]
            for its_zone in other.zones if other is not run else ():
                if its_zone.name == zone.name:
                    # It is kept though it has passed on, since it may still be just ahead.
                    spans.append((*(extent(world, other, its_zone) or (1e9, 1e9)), "collision", number))
        for low, high, kind, thing in spans:
            near, far = sorted((zone.base + zone.sign * low, zone.base + zone.sign * high))
            found.append(Hazard(near, far, kind, thing))
    return found


@happening("lookout")
def _lookout(world: World, number: str, _: str) -> None:
    run = world.state.runs[number]
    hazards = _hazards(world, run)
    s, v = motion.position(run, world.now)
    obstacle, tail = None, s - world.network.trains[number].length
    for hazard in sorted(hazards):
        # What lies within the last second's run has just been struck.
        ahead = v > 0 and hazard.near <= s and hazard.far >= s - v - 1
        if ahead or (v < 0 and hazard.kind == "collision" and hazard.near <= tail <= hazard.far):
            thing = f"train {hazard.thing}" if hazard.kind == "collision" else hazard.thing
            thing = "" if thing in world.state.obstructions else thing
            world.accident(hazard.kind, _nearest_place(world, run, s), number, thing)
            return
        if obstacle is None and s < hazard.near <= s + _seen_from(world, run, hazard):
            obstacle = hazard.near
    if obstacle != run.obstacle:
        sudden, run.obstacle = run.obstacle is None, obstacle
        driver.drive(world, run, world.now, sudden)
        if not run.motion and sudden:
            stopped_short(world, run)
    elif not run.motion and run.stands_before != obstacle:
        stopped_short(world, run)
    if not run.motion and (facing := _nose_to_nose(world, run)):
        world.accident("face-to-face", _nearest_place(world, run, s), number, f"train {facing}")
    run.looking_out = bool(hazards)
    if hazards:
        world.at(world.now + 1, "lookout", number, rank=TRAINS)


def _seen_from(world: World, run: Run, hazard: Hazard) -> int:
    if hazard.kind == "collision" and world.state.runs[hazard.thing].protected:
        return PROTECTED
    board = world.places[world.course(run.number).stages[run.call].place.name].board
    return min(SEEN_FROM[hazard.kind], IN_FOG if board.fog else BY_NIGHT if board.dark else PROTECTED)


def _nose_to_nose(world: World, run: Run) -> str:
    """The train that this one has met on the line. Both have stopped in time, and neither can go on."""
    zone = run.zones[-1] if run.aim == "obstacle" and run.zones else None
    for number in world.state.zones[zone.name] if zone and "|line " in zone.name else ():
        other = world.state.runs[number]
        if zone and not other.motion and any(its.name == zone.name and its.sign != zone.sign for its in other.zones):
            return number
    return ""


def _nearest_place(world: World, run: Run, s: float) -> str:
    return min(world.course(run.number).stages, key=lambda stage: abs(stage.centre - s)).place.name


def stopped_short(world: World, run: Run) -> None:
    hazard = next((hazard for hazard in _hazards(world, run) if hazard.near == run.obstacle), None)
    if hazard is None or run.aim != "obstacle":
        return
    place, run.stands_before = _nearest_place(world, run, run.s), run.obstacle
    if hazard.thing in world.places[place].defects:
        world.places[place].board.hindrances.setdefault(hazard.thing, world.now)
    working = world.places[place].board.workings.get(run.number)
    if hazard.kind == "collision" and working and working.entered and working.arrived is None:
        working.stopped_short = world.now
    if hazard.kind in GIVES_WAY:
        world.at(world.now + GIVES_WAY[hazard.kind], "unobstruct", hazard.thing, hazard.kind)
    world.emit("stopped-short", place, train=run.number, value=hazard.kind)
