"""What happens as a train comes to each mark on its course: signals, points, tracks and bridges."""

from __future__ import annotations

from collections.abc import Callable

from trainer.line.model import Call, Points, runs_near
from trainer.world import aspects, controller, driver, hazards, mishaps, motion, roads
from trainer.world.core import REACTION, World, happening
from trainer.world.course import Mark, Stage
from trainer.world.hazards import enter_line, enter_throat, enter_track
from trainer.world.sight import glimpse, see_tail
from trainer.world.state import Run
from trainer.world.visits import (
    ON_THE_WAY_OUT,
    OUT_OF_SIGHT,
    end_visit,
    note_arrival,
    note_departure,
    run_over,
    working_at,
)
from trainer.world.workings import close_if_done, comes_wrong, next_working, way_in, way_out

OVERTURNING = 65 / 3.6  # through points that lie reverse


def call_at(world: World, run: Run, mark: Mark) -> Call:
    return world.network.trains[run.number].calls[mark.call]


def _whistle(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    working = next_working(world, stage.place.name, run.number)
    assert working
    if run.wrong:
        comes_wrong(working)
    elif working.wrong_in and run.call == mark.call:
        working.wrong_in = False  # it was sent on the left after all
    working.whistled = world.now
    if working.coming is None:
        working.coming = world.now
    world.emit("whistle", stage.place.name, train=run.number, value="40")
    driver.ask_about_crossing(world, stage.place.name, working)
    if world.places[stage.place.name].board.eventful:
        mishaps.on_approach(world, run, stage.place, working)


def _sight(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    driver.drive(world, run, time)


def _home(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    place, working = stage.place, working_at(world, run, stage)
    signal = place.legs[call_at(world, run, mark).came_from or ""].home
    board, length = world.places[place.name].board, world.network.trains[run.number].length
    call = call_at(world, run, mark)
    wings = aspects.shown(world, run, call, board, signal, working) if board.eventful else board.signals[signal]
    if wings or working.by_hand:
        working.entered, working.mast, run.protected = True, "", False
        if not wings:
            run.slow = (stage.home, int(stage.stop), driver.CAUTION)
            board.permits.pop(signal, None)
        elif (permit := board.cleared.get(signal)) and permit.train != run.number:
            # It was cleared for another train than the one that came.
            if other := board.workings.get(permit.train):
                other.admitted = None
            permit.train, working.admitted = run.number, permit.time
        if wings > 1:
            run.slow = (stage.first_points, stage.last_points + length, driver.SIDE_ROUTE)
        world.emit("entered", place.name, train=run.number, thing=signal)
    else:
        run.halted = working.overran = True
        run.troubles.pop("overrun", None)
        world.emit("overran", place.name, train=run.number, thing=signal)


def _throat_in(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    run.track, run.near = "", runs_near(int(stage.heading_in < 0), True, run.wrong)
    working_at(world, run, stage).entered = True
    enter_throat(world, run, stage)


def _points_in(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    place, call = stage.place, call_at(world, run, mark)
    points = place.points[mark.points]
    double = place.legs[call.came_from or ""].double
    if points.crossover:
        if _cross_over(world, run, stage, points, True, time):
            enter_throat(world, run, stage)
    elif double and not run.near:
        return
    elif points.leads in place.legs:
        if (needed := place.entries[call.came_from or "", place.main].needs.get(points.name)) is not None:
            _trail(world, run, stage, points.name, needed)
    elif not run.track:
        if _face(world, run, stage, points.name, time):
            run.track = points.leads.removeprefix("track ")
        elif not any(p.side == points.side and abs(p.x) < abs(points.x) for p in place.points.values()):
            run.track = place.near_main if double else place.main
        if run.track:
            # The driver knows his road now, and sees along it.
            enter_track(world, run, stage, stage.heading_in)


def _cross_over(world: World, run: Run, stage: Stage, points: Points, entry: bool, time: float) -> bool:
    if not points.turns(run.near, entry):
        _trail(world, run, stage, points.name, False)
        return False
    turned = _face(world, run, stage, points.name, time)
    run.near ^= turned
    return turned


def _points_out(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    route, points = (
        stage.place.exits[call_at(world, run, mark).goes_to or "", run.track],
        stage.place.points[mark.points],
    )
    if points.crossover:
        if _cross_over(world, run, stage, points, False, time):
            hazards.enter_throat_out(world, run, stage)
    elif mark.points in route.facing:
        if _face(world, run, stage, mark.points, time) != route.needs[mark.points]:
            world.accident("wrong-line", stage.place.name, run.number, mark.points)
    elif mark.points in route.needs:
        _trail(world, run, stage, mark.points, route.needs[mark.points])


def _siding(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    if run.track != stage.place.main:
        return
    if (stage.heading_in if mark.what == "siding-in" else stage.heading_out) < 0:
        _trail(world, run, stage, mark.points, False)
    elif _face(world, run, stage, mark.points, time):
        world.accident("siding", stage.place.name, run.number, mark.points)


def _face(world: World, run: Run, stage: Stage, name: str, time: float) -> bool:
    """Run into facing points, and tell whether they turned the train."""
    here = world.places[stage.place.name]
    if name in here.defects:
        world.accident("tongue", stage.place.name, run.number, name)
    elif here.points[name].reverse and motion.position(run, time)[1] > OVERTURNING:
        world.accident("too-fast", stage.place.name, run.number, name)
    return here.points[name].reverse


def _trail(world: World, run: Run, stage: Stage, name: str, reverse: bool) -> None:
    """The wheels force loose points over. Points that are held throw the train off."""
    place, here = stage.place, world.places[stage.place.name]
    if here.points[name].reverse == reverse:
        return
    if here.points[name].locked or any(name in place.routes[route].locks for route in here.levers):
        world.accident("run-through", place.name, run.number, name)
    else:
        here.points[name].reverse = reverse
        glimpse(world, place, name)
        world.emit("trailed", place.name, train=run.number, thing=name)


def _track(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    seen_along = run.track != ""
    near = run.near and stage.place.legs[call_at(world, run, mark).came_from or ""].double
    run.track = working_at(world, run, stage).on = run.track or (stage.place.near_main if near else stage.place.main)
    run.wrong = False
    world.places[stage.place.name].board.occupied.setdefault(run.track, run.number)
    if not seen_along:
        enter_track(world, run, stage, stage.heading_in)


def _inside(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    working = working_at(world, run, stage)
    working.inside = True
    world.emit("inside", stage.place.name, train=run.number)
    # The man who waved it in sees its tail go by, and furls his flag.
    for person in world.crews[stage.place.name][1:] if working.by_hand else ():
        world.wake(person, world.now + 2 * REACTION)


def _cleared(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    leg, working = call_at(world, run, mark).came_from or "", working_at(world, run, stage)
    route = way_in(stage.place, call_at(world, run, mark), working)
    working.cleared = True
    hazards.leave_zones_before(world, run, stage.centre - stage.place.fouling)
    run_over(world, run, stage, route)
    note_arrival(world, stage, leg, run.number)
    world.emit("cleared", stage.place.name, train=run.number, thing=route.name)
    if world.places[stage.place.name].board.eventful:
        mishaps.on_entering(world, run, stage, working, motion.position(run, time)[1])


def _away(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    call, working, course = call_at(world, run, mark), working_at(world, run, stage), world.course(run.number)
    # Too fast to stop where he should, he will stand where he can.
    if run.aim == "emergency" and not driver.has_order_to_go(world, run, call, working):
        run.halted, working.sent = True, None
    note_departure(world, run, stage, call, working)
    if working.stopped:
        world.emit("departed", call.place, train=run.number)
    else:
        working.arrived = world.now
        world.emit("passed", call.place, train=run.number)
        see_tail(world, call.place, working)
    if world.places[call.place].board.eventful:
        mishaps.on_leaving(world, run, stage, call, working)
    if (
        run.track != stage.place.main
        if not stage.place.near_main
        else any(way_out(stage.place, call, working).needs.values())
    ):
        ordered = run.slow[2] if run.slow and run.slow[1] > stage.last_points else driver.SIDE_ROUTE
        run.slow = (
            stage.centre,
            stage.last_points + world.network.trains[run.number].length,
            min(ordered, driver.SIDE_ROUTE),
        )
    driver.set_pace(world, run, course, *motion.position(run, time))
    driver.drive(world, run, time)
    following = world.network.next_station(run.number, mark.call)
    controller.keep_an_eye_on(world, run.number, following)


def _throat_out(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    run.near = run.track != stage.place.main
    hazards.enter_throat_out(world, run, stage)
    working_at(world, run, stage).held_up = ""
    call, board = call_at(world, run, mark), world.places[stage.place.name].board
    if run.aim == "emergency" and not driver.way_out_is_clear(run, stage, call, board, working_at(world, run, stage)):
        run.halted, working_at(world, run, stage).held_up = True, "past-signal"
        world.emit("overran", call.place, train=run.number, thing=stage.place.legs[call.goes_to or ""].exit or "")


def _line(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    ahead = world.course(run.number).stages[mark.call + 1]
    run.call = mark.call + 1
    if stage.place.near_main and stage.place.legs[ahead.place.name].double:
        run.wrong = run.near != runs_near(int(stage.heading_out > 0), False)
        if run.wrong and (working := world.places[ahead.place.name].board.workings.get(run.number)):
            comes_wrong(working)
    enter_line(world, run, stage, ahead)
    if run.troubles:
        mishaps.on_the_line(world, run, stage, ahead)
    if ahead.speed != stage.speed or run.wrong or run.careful_to:
        driver.drive(world, run, time)


def _left(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    if stage.place.kind == "station":
        hazards.leave_zones_before(world, run, stage.last_points)
    if run.halted:
        # Those who stopped it must be able to signal it on, so it stays their train until they do.
        run.lingering.append(mark.call)
    else:
        _take_leave(world, run, mark.call)


@happening("left")
def _left_at_last(world: World, number: str, index: str) -> None:
    _take_leave(world, world.state.runs[number], int(index))


def _take_leave(world: World, run: Run, index: int) -> None:
    stage, call = world.course(run.number).stages[index], world.network.trains[run.number].calls[index]
    working, thing = working_at(world, run, stage), ""
    if stage.place.kind == "station":
        route = stage.place.way_out(call.goes_to, working.on, run.wrong and stage.place.legs[call.goes_to or ""].double)
        thing = route.name
        run_over(world, run, stage, route)
        if run.told:
            run.told = [told for told in run.told if told not in [f"{each}@{call.place}" for each in ON_THE_WAY_OUT]]
    end_visit(world, stage, working)
    world.emit("left", call.place, train=run.number, thing=thing)
    if not stage.place.reports:
        world.at(world.now + OUT_OF_SIGHT, "gone", call.place, run.number)
    close_if_done(world.places[call.place].board, working)


def _span(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    here = world.places[stage.place.name]
    working_at(world, run, stage).entered = True
    if here.board.bridge in ("opening", "open", "closing"):
        world.accident("canal", stage.place.name, run.number)
    elif here.board.bridge == "lowered" or "bridge" in here.defects:
        world.accident("rail-ends", stage.place.name, run.number)
    elif stage.place.road is not None:
        roads.cross(world, run, stage.place)
    elif stage.place.points and stage.heading_in < 0:
        _trail(world, run, stage, "points 1", False)
    elif stage.place.points and here.points["points 1"].reverse:
        world.accident("siding", stage.place.name, run.number, "points 1")


def _road(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    roads.cross(world, run, stage.place)


def _road_in_sight(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    board = world.places[stage.place.name].board
    world.emit("in-sight", stage.place.name, train=run.number)
    if stage.place.road_seen:
        if board.fog or board.barrier != "down":
            world.emit("whistle", stage.place.name, train=run.number, value="again")
        driver.drive(world, run, time, sudden=True)


def _abreast(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    call, working = call_at(world, run, mark), working_at(world, run, stage)
    working.arrived = working.arrived if working.stopped else world.now
    note_departure(world, run, stage, call, working)
    if working.stopped:
        driver.set_pace(world, run, world.course(run.number), *motion.position(run, time))
    _line(world, run, mark, stage, time)
    world.emit("departed" if working.stopped else "passed", call.place, train=run.number)
    if working.wanted and not working.stopped:
        world.emit("left-behind", call.place, train=run.number)
    if not stage.place.signalled:
        driver.drive(world, run, time)


def _past(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    working = working_at(world, run, stage)
    working.inside = working.cleared = True
    hazards.leave_zones_before(world, run, stage.centre)
    note_arrival(world, stage, call_at(world, run, mark).came_from or "", run.number)
    world.places[stage.place.name].board.disturbed["bridge" if stage.place.bridge else "line"] = world.now
    world.emit("cleared", stage.place.name, train=run.number)
    see_tail(world, stage.place.name, working)


def _buffer(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    world.accident("buffer", stage.place.name, run.number)


MARKS: dict[str, Callable[[World, Run, Mark, Stage, float], None]] = {
    "whistle": _whistle,
    "sight": _sight,
    "home": _home,
    "throat-in": _throat_in,
    "points-in": _points_in,
    "track": _track,
    "siding-in": _siding,
    "inside": _inside,
    "cleared": _cleared,
    "away": _away,
    "siding-out": _siding,
    "throat-out": _throat_out,
    "points-out": _points_out,
    "line": _line,
    "left": _left,
    "span": _span,
    "road": _road,
    "road-in-sight": _road_in_sight,
    "abreast": _abreast,
    "past": _past,
    "buffer": _buffer,
}
