"""The driver: he obeys what he can see and what he has been told, and brakes as hard as he must."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, inf, sqrt

from trainer.line.model import STOPPING, Call, Train
from trainer.world import aspects, motion
from trainer.world.aspects import knows
from trainer.world.braking import brake_delay, deceleration, distance_to_stop
from trainer.world.core import TRAINS, World
from trainer.world.course import Course, Mark, Stage
from trainer.world.state import Board, Run, Segment, Working

SIDE_ROUTE = 40 / 3.6
CAUTION = 25 / 3.6  # when let in by hand signal
SHORT_OF = 15  # m that he leaves before a signal or an obstacle
SHORTENED_STOP = 20  # m past the station house, with wagons on the track beyond
SLOWEST_PACE = 0.45  # of his top speed, however slack the timetable


def set_pace(world: World, run: Run, course: Course, s: float, v: float) -> None:
    """Run no faster than is needed to be on time at the next station."""
    train = world.network.trains[run.number]
    index = next(n for n in range(run.call + 1, len(train.calls)) if train.calls[n].stops or not train.calls[n].on_line)
    way, time = course.stages[index].stop - s, train.calls[index].arr - world.now - 20
    losses = (0 if v > 5 else 1 / (2 * train.acceleration)) + (
        1 / (2 * course.brake) if train.calls[index].stops else 0
    )
    top, square = train.speed / 3.6, time * time - 4 * losses * way
    needed = 2 * way / (time + sqrt(square)) if time > 0 and square > 0 else top
    slowest_stretch = min(stage.speed for stage in course.stages[run.call + 1 : index + 1])
    run.cruise = top if needed > slowest_stretch else max(needed, SLOWEST_PACE * slowest_stretch)


def drive(world: World, run: Run, time: float, sudden: bool = False) -> None:
    """Decide afresh how to run. `sudden` is for a stop that he had no warning of."""
    if run.stage != "running" or (run.aim in ("emergency", "back") and run.motion):
        return
    train, course = world.network.trains[run.number], world.course(run.number)
    s, v = motion.position(run, time)
    stop, aim, limits = _look_ahead(world, run, train, course, s)
    stage = course.stages[run.call]
    cap = stage.speed if stage.speed < run.cruise else run.cruise
    goal, goal_v, run.review = stop, 0.0, None
    if run.limit or run.careful_to:
        cap = min(cap, aspects.top_speed(world, run, stage))
    for start, end, limit in limits:
        if start <= s + 0.01 < end:
            cap = min(cap, limit)
            run.review = end if run.review is None else min(end, run.review)
        elif start > s and limit * limit + 2 * course.brake * start < goal_v * goal_v + 2 * course.brake * goal:
            goal, goal_v, aim = start, limit, "limit"
    warned = not sudden or (run.stop is not None and stop >= run.stop)
    if v > 0.01 and stop < inf and stop - s < _room_needed(train, stage, v, warned) - 0.01:
        run.motion = motion.emergency(time, s, v, brake_delay(train.speed), deceleration(train.speed, stage.gradient))
        aim = "emergency"
    elif stop - s < 0.01:
        # A train within a hair of its stop must still be seen to come to it.
        run.motion = [Segment(time, s, 0, 0, time, s)] if run.motion else []
    else:
        far = s + 1e6 if goal == inf else goal
        run.motion = motion.plan(time, s, v, cap, far, goal_v, train.acceleration, course.brake)
    run.s, run.aim, run.stop = s, aim, None if stop == inf else stop
    schedule(world, run, course)


def _room_needed(train: Train, stage: Stage, v: float, warned: bool) -> float:
    if warned:
        return v * v / (2 * deceleration(train.speed, stage.gradient))
    return distance_to_stop(v, train.speed, stage.gradient)


def schedule(world: World, run: Run, course: Course) -> None:
    if run.motion:
        wake_at(world, run, motion.time_at(run, next_point(run, course.marks)[0]))
    else:
        run.wakes = None


def wake_at(world: World, run: Run, time: float) -> None:
    wakes = ceil(time) if time > world.now else world.now
    if wakes != run.wakes:
        run.wakes = wakes
        world.at(wakes, "move", run.number, "", TRAINS)


def next_point(run: Run, marks: Sequence[Mark]) -> tuple[float, Mark | None]:
    """Where something next happens, and the mark that stands there if one does."""
    point = run.motion[-1].end_s
    if run.review is not None and run.review < point:
        point = run.review
    if run.mark < len(marks) and (mark := marks[run.mark]).s <= point:
        return mark.s, mark
    return point, None


def _look_ahead(
    world: World, run: Run, train: Train, course: Course, s: float
) -> tuple[float, str, list[tuple[float, float, float]]]:
    """Where he must stop, why, and the speed limits (from, to, m/s) before that."""
    limits: list[tuple[float, float, float]] = [run.slow] if run.slow and run.slow[1] > s + 0.01 else []
    if run.halted or run.stalled:
        return s, "halt" if run.halted else "stall", limits
    stop, aim = inf, "open"
    for stage in course.stages[run.call - 1 if run.call else 0 : run.call + 2]:
        if stage.branch_line:
            limits.append((*stage.branch_line, SIDE_ROUTE))
    for index in range(run.call, len(train.calls)):
        stage, call = course.stages[index], train.calls[index]
        board = world.places[call.place].board
        working = board.workings.get(run.number)
        if working and working.call != index:
            working = None
        if index > run.call:
            limits.append((course.stages[index - 1].last_points, stage.home, stage.speed))
        if board.eventful:
            limits += aspects.ordered_limits(run, stage, call, train.length)
        if not stage.place.signalled:
            if s < stage.sight - 0.01 and stage.place.road is None:
                break
            if (point := _stop_on_the_line(world, run, stage, call, working, s, limits)) is not None:
                stop, aim = point, "road" if stage.place.road is not None else "platform"
                break
            if s < stage.sight - 0.01:
                break
        elif call.came_from and s < stage.home:
            if s < stage.sight - 0.01:
                break
            leg = stage.place.legs[call.came_from]
            wings = (
                aspects.home_signal(world, run, stage, call, working, s, limits)
                if board.eventful
                else board.signals[leg.home]
            )
            if (
                working
                and working.by_hand
                and not wings
                and (working.at_signal is not None or run.wrong or knows(run, "signal", call))
            ):
                limits.append((stage.home, stage.stop, CAUTION))
            elif not wings:
                mast = stage.centre - abs(stage.place.spots[leg.outpost]) if run.wrong and leg.outpost else stage.home
                slides = aspects.SLIDES if "overrun" in run.troubles and run.motion and stage.place.tracks else 0
                stop, aim = max(s, mast - SHORT_OF + slides), "signal"
                break
            elif wings > 1:
                limits.append((stage.first_points, stage.last_points + train.length, SIDE_ROUTE))
        if stage.place.kind == "station":
            if not (working and working.departed is not None):
                if not (
                    has_order_to_go(world, run, call, working) and way_out_is_clear(run, stage, call, board, working)
                ):
                    stop, aim = (
                        _stopping_place(run, stage, call, working, s) if board.eventful else stage.stop,
                        "platform",
                    )
                    break
            elif s < stage.centre + stage.place.fouling and not way_out_is_clear(run, stage, call, board, working):
                stop, aim = max(s, stage.centre + stage.place.fouling - 1), "exit"
                break
    if run.obstacle is not None and run.obstacle - SHORT_OF < stop:
        stop, aim = max(s, run.obstacle - SHORT_OF), "obstacle"
    return stop, aim, limits


def _stop_on_the_line(
    world: World, run: Run, stage: Stage, call: Call, working: Working | None, s: float, limits: list[aspects.Limit]
) -> float | None:
    if stage.place.kind in STOPPING:
        wanted = (call.stops or knows(run, "stop", call)) and not (working and working.sent is not None)
        return stage.stop if wanted and s <= stage.stop else None
    if stage.place.road_seen and s < stage.centre - aspects.MADE_OUT - 0.01 and world.places[call.place].board.fog:
        limits.append((s, stage.centre - aspects.MADE_OUT, inf))
    return max(s, stage.centre - SHORT_OF) if aspects.road_is_open(world, stage, s) else None


def _stopping_place(run: Run, stage: Stage, call: Call, working: Working | None, s: float) -> float:
    if working and working.stopped and s < stage.stop:
        return s
    return (
        max(s, min(stage.stop, stage.centre + SHORTENED_STOP))
        if knows(run, "short", call) and stage.heading_in == stage.heading_out
        else stage.stop
    )


def has_order_to_go(world: World, run: Run, call: Call, working: Working | None) -> bool:
    if not call.goes_to:
        return False
    if working and working.stopped:
        return working.sent is not None
    if knows(run, "stop", call) or (working and working.by_hand):
        return False
    if call.stops:
        return working is not None and working.sent is not None
    if working and working.sent is None and not working.hand and _through_signal_hangs(world, run, call):
        return True
    if call.place in world.network.stopping_places:
        return working is not None and working.sent is not None
    # Where no train has a booked stop, he runs through unless he is stopped (§ 53 pt 1 b).
    return not (working and ("46a" in working.hand or "46b" in working.hand))


def _through_signal_hangs(world: World, run: Run, call: Call) -> bool:
    hanging = world.places[call.place].board.hanging
    home = world.network.places[call.place].legs[call.came_from or ""].home
    return bool(hanging) and home.replace("signal", "through") in hanging and not knows(run, "void", call)


def way_out_is_clear(run: Run, stage: Stage, call: Call, board: Board, working: Working | None) -> bool:
    assert call.goes_to
    signal = stage.place.legs[call.goes_to].exit
    if signal is None or knows(run, "exit", call) or (working and working.wrong_out):
        return True
    if signal in board.hanging and signal not in board.protected:
        return True
    permit = board.cleared.get(signal)
    return permit is not None and not (working and working.on and stage.place.routes[permit.route].track != working.on)


def signal_on(world: World, run: Run) -> None:
    run.halted = False
    while run.lingering:
        world.at(world.now, "left", run.number, str(run.lingering.pop()), rank=TRAINS)


def notice(world: World, place: str, sudden: bool = False) -> None:
    """Something has changed at a place, and the drivers who are near it look again."""
    for working in list(world.places[place].board.workings.values()):
        if working.whistled is not None or working.on:
            drive(world, world.state.runs[working.train], world.now, sudden)
            ask_about_crossing(world, place, working)


def ask_about_crossing(world: World, place: str, working: Working) -> None:
    """Whistle 44, from a train that is signalled through a station where its crew know of a crossing (§ 53 pt 6)."""
    if not working.crossing or working.asked_crossing or working.entered or working.whistled is None:
        return
    call = world.network.trains[working.train].calls[working.call]
    assert call.came_from
    signal = world.network.places[place].legs[call.came_from].home
    run = world.state.runs[working.train]
    if working.crossing_moved and not knows(run, "crossing", call):
        return
    if not call.stops and world.places[place].board.signals[signal] and not knows(run, "stop", call):
        working.asks_crossing = working.asked_crossing = True
        world.emit("whistle", place, train=working.train, value="44")


def can_stop_at(world: World, run: Run, point: float) -> bool:
    s, v = motion.position(run, world.now)
    gradient = world.course(run.number).stages[run.call].gradient
    return s + distance_to_stop(v, world.network.trains[run.number].speed, gradient) <= point
