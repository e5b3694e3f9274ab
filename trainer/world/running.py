"""What happens as a train comes to each mark on its way, from being brought to the platform to being stabled."""

from __future__ import annotations

from collections.abc import Callable
from math import ceil

from trainer.line.model import Call, Route, Turn
from trainer.world import controller, driver, hazards, motion
from trainer.world.core import TRAINS, World, happening
from trainer.world.course import Mark, Stage
from trainer.world.sight import glimpse, see_tail
from trainer.world.state import Board, Entry, Run, Segment, Working, Zone
from trainer.world.workings import close_if_done, give_up_track, next_working, strike

BROUGHT_BEFORE, STABLED_AFTER = 600, 180
DWELL, GOODS_DWELL, MAKING_UP, WATERING, SHUNTING = 40, 60, 120, 180, 240
OUT_OF_SIGHT = 30  # s for which a tail signal can still be made out
SETTING_BACK = 2.5  # m/s
OVERTURNING = 65 / 3.6  # through points that lie reverse


@happening("bring")
def _bring(world: World, number: str, _: str) -> None:
    run, call = world.state.runs[number], world.network.trains[number].calls[0]
    track = _free_track(world, number, call)
    if track is None:
        world.at(world.now + 20, "bring", number)
        return
    stage, here = world.course(number).stages[0], world.places[call.place]
    working = next_working(world, call.place, number)
    assert working
    run.stage, run.s, run.track, run.cruise = "running", stage.stop, track, stage.speed
    working.on = working.track = working.planned = working.driver_track = track
    working.entered = working.inside = working.cleared = working.stopped = True
    working.arrived = world.now
    here.board.occupied[track] = number
    _enter_track(world, run, stage, stage.heading_out)
    world.emit("brought", call.place, train=number, thing=f"track {track}")
    _start_dwell(world, run, call, MAKING_UP)
    controller.keep_an_eye_on(world, number, 0)


def _free_track(world: World, number: str, call: Call) -> str | None:
    place, here = world.network.places[call.place], world.places[call.place]
    board, turns = here.board, here.office.turns
    routes = [setting.route for setting in board.settings.values() if setting.train != number]
    routes += [permit.route for permit in (*board.permits.values(), *board.cleared.values())]
    taken = {*board.occupied, *(place.routes[name].track for name in routes if place.routes[name].entry)}
    taken |= {working.track for working in board.workings.values() if working.admitted and working.left is None}
    own = next(track for track, queue in turns.items() if Turn(number, 0) in queue)
    if own not in taken and turns[own][0] == Turn(number, 0):
        return own
    # Another train has been given its track. It may take any other, if it is sure to get away from there.
    assert call.goes_to
    if world.now >= call.dep + 300 and here.office.books[call.goes_to].order[0].train == number:
        return next((track for track in place.tracks if track not in taken), None)
    return None


@happening("move")
def _move(world: World, number: str, _: str) -> None:
    run, state = world.state.runs[number], world.state
    if run.wakes != state.now:
        return
    run.wakes = None
    course = world.course(number)
    marks = course.marks
    while run.motion and not state.accidents:
        point = driver.next_point(run, course)
        time = motion.time_at(run, point)
        if time > state.now:
            break
        if run.mark < len(marks) and marks[run.mark].s <= point:
            mark = marks[run.mark]
            run.mark += 1
            _MARKS[mark.what](world, run, mark, course.stages[mark.call], time)
        elif run.aim == "limit" or point < run.motion[-1].end_s:
            run.review = None
            driver.drive(world, run, time)
        else:
            _come_to_a_stand(world, run, point)
    driver.schedule(world, run, course)


def _working(world: World, run: Run, stage: Stage) -> Working:
    return world.places[stage.place.name].board.workings[run.number]


def _call(world: World, run: Run, mark: Mark) -> Call:
    return world.network.trains[run.number].calls[mark.call]


def _come_to_a_stand(world: World, run: Run, s: float) -> None:
    aim, run.motion, run.s, run.aim = run.aim, [], s, ""
    stage, call = world.course(run.number).stages[run.call], world.network.trains[run.number].calls[run.call]
    if aim in ("emergency", "obstacle"):
        driver.drive(world, run, world.now)
        if run.motion:
            return
        aim = run.aim
    working = world.places[call.place].board.workings.get(run.number)
    if aim == "obstacle":
        hazards.stopped_short(world, run)
    elif working is None or working.call != run.call:
        return
    elif not working.stopped and (aim == "platform" or (call.goes_to is None and s >= stage.stop)):
        driver.signal_on(world, run)
        _arrive(world, run, stage, call, working)
    elif aim in ("signal", "halt") and s > stage.home - 100 and working.at_signal is None and working.arrived is None:
        working.at_signal = world.now
        world.emit("waiting", call.place, train=run.number, thing=stage.place.legs[call.came_from or ""].home)
        if not call.stops and stage.place.kind == "station":
            working.ready_to_stop = True
            world.emit("whistle", call.place, train=run.number, value="43")
        driver.drive(world, run, world.now)


def _arrive(world: World, run: Run, stage: Stage, call: Call, working: Working) -> None:
    working.arrived, working.stopped, working.sent, run.slow = world.now, True, None, None
    if stage.heading_out != stage.heading_in:
        hazards.leave_zones(world, run, len(run.zones))
        _enter_track(world, run, stage, stage.heading_out)
    world.emit("stopped", call.place, train=run.number, thing=f"track {run.track}")
    working.hand.clear()
    see_tail(world, call.place, working)
    if run.asking:
        world.at(world.now + 90, "counted", run.number)
    if call.goes_to is None:
        run.stage = "ended"
        run.times.append(world.now)
        world.at(world.now + STABLED_AFTER, "stable", run.number)
    else:
        booked = GOODS_DWELL if world.network.trains[run.number].kind == "goods" else DWELL
        _start_dwell(world, run, call, booked if call.stops else 5)


def _start_dwell(world: World, run: Run, call: Call, dwell: int) -> None:
    for wanted, seconds, work in ((call.water, WATERING, "watered"), (call.shunt, SHUNTING, "shunted")):
        if wanted:
            dwell = max(dwell, seconds)
            world.at(world.now + seconds - 1, work, call.place, run.number)
    run.held_until = world.now + dwell
    if run.trouble:
        run.held_until, run.trouble = max(run.held_until, call.dep) + run.trouble, 0
    world.at(run.held_until, "guard-ready", run.number, call.place)


@happening("guard-ready")
def _guard_ready(world: World, number: str, place: str) -> None:
    working = world.places[place].board.workings.get(number)
    if working and not working.ready and working.departed is None and world.now >= world.state.runs[number].held_until:
        working.ready = True
        world.emit("guard-ready", place, train=number)


@happening("stable")
def _stable(world: World, number: str, _: str) -> None:
    run = world.state.runs[number]
    stage = world.course(number).stages[-1]
    working = _working(world, run, stage)
    run.stage = "stabled"
    hazards.leave_zones(world, run, len(run.zones))
    _end_visit(world, stage, working)
    world.emit("stabled", stage.place.name, train=number)
    close_if_done(world.places[stage.place.name].board, working)


def _end_visit(world: World, stage: Stage, working: Working) -> None:
    here = world.places[stage.place.name]
    working.left = world.now
    here.office.visits[working.train] = here.office.visits.get(working.train, 0) + 1
    for permit in here.board.cleared.values():
        permit.spent |= permit.train == working.train
    _vacate(here.board, working)
    for side in [side for side, setting in here.board.settings.items() if setting.train == working.train]:
        del here.board.settings[side]
    give_up_track(here.office, working)


def _vacate(board: Board, working: Working) -> None:
    if board.occupied.get(working.on) == working.train:
        del board.occupied[working.on]
        for other in board.workings.values():
            if other is not working and other.on == working.on and other.left is None:
                board.occupied[other.on] = other.train


def can_set_back(world: World, run: Run, working: Working) -> bool:
    inside = run.call == working.call and run.s > world.course(run.number).stages[run.call].home
    return inside and working.arrived is None and not run.motion


def set_back(world: World, run: Run) -> None:
    """Out beyond the home signal, to come in afresh. Nobody keeps a lookout at the tail."""
    before, stage = world.course(run.number).stages[run.call - 1 : run.call + 1]
    if _working(world, run, stage).cleared:
        hazards.leave_zones(world, run, len(run.zones))
        _enter_line(world, run, before, stage)
        _enter_throat(world, run, stage)
        _enter_track(world, run, stage, stage.heading_in)
    goal = stage.home - driver.SHORT_OF
    seconds = ceil((run.s - goal) / SETTING_BACK)
    run.motion = [Segment(world.now, run.s, (goal - run.s) / seconds, 0, world.now + seconds, goal)]
    run.aim = "back"
    world.at(world.now + seconds, "set-back", run.number, rank=TRAINS)


@happening("set-back")
def _has_set_back(world: World, number: str, _: str) -> None:
    run, course = world.state.runs[number], world.course(number)
    before, stage = course.stages[run.call - 1 : run.call + 1]
    working = _working(world, run, stage)
    hazards.leave_zones(world, run, len(run.zones))
    _enter_line(world, run, before, stage)
    _vacate(world.places[stage.place.name].board, working)
    working.entered = working.inside = working.cleared = working.by_hand = False
    working.admitted = working.sent = working.at_signal = None
    working.on, working.hand = "", {}
    run.mark = course.marks.index(Mark(stage.home, "home", run.call))
    run.track, run.slow, run.halted, run.aim = "", None, True, "halt"
    _come_to_a_stand(world, run, run.motion[-1].end_s)


def _whistle(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    working = next_working(world, stage.place.name, run.number)
    assert working
    working.whistled = world.now
    if working.coming is None:
        working.coming = world.now
    world.emit("whistle", stage.place.name, train=run.number, value="40")
    driver.ask_about_crossing(world, stage.place.name, working)


def _sight(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    driver.drive(world, run, time)


def _home(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    place, working = stage.place, _working(world, run, stage)
    signal = place.legs[_call(world, run, mark).came_from or ""].home
    board, length = world.places[place.name].board, world.network.trains[run.number].length
    if board.signals[signal] or working.by_hand:
        working.entered, working.mast = True, ""
        if not board.signals[signal]:
            run.slow = (stage.home, int(stage.stop), driver.CAUTION)
            board.permits.pop(signal, None)
        elif (permit := board.cleared[signal]).train != run.number:
            # It was cleared for another train than the one that came.
            if other := board.workings.get(permit.train):
                other.admitted = None
            permit.train, working.admitted = run.number, permit.time
        if board.signals[signal] > 1:
            run.slow = (stage.first_points, stage.last_points + length, driver.SIDE_ROUTE)
        world.emit("entered", place.name, train=run.number, thing=signal)
    else:
        run.halted = True
        world.emit("overran", place.name, train=run.number, thing=signal)


def _throat_in(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    run.track = ""
    _working(world, run, stage).entered = True
    _enter_throat(world, run, stage)


def _enter_throat(world: World, run: Run, stage: Stage) -> None:
    name = f"{stage.place.name}|end {-stage.heading_in}"
    hazards.enter_zone(
        world, run, Zone(name, stage.centre, stage.heading_in, stage.first_points, stage.centre - stage.place.fouling)
    )


def _points_in(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    place, call = stage.place, _call(world, run, mark)
    points = place.points[mark.points]
    if points.leads in place.legs:
        if (needed := place.entries[call.came_from or "", place.main].needs.get(points.name)) is not None:
            _trail(world, run, stage, points.name, needed)
    elif not run.track:
        if _face(world, run, stage, points.name, time):
            run.track = points.leads.removeprefix("track ")
        elif not any(p.side == points.side and abs(p.x) < abs(points.x) for p in place.points.values()):
            run.track = place.main
        if run.track:
            # The driver knows his road now, and sees along it.
            _enter_track(world, run, stage, stage.heading_in)


def _points_out(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    route = stage.place.exits[_call(world, run, mark).goes_to or "", run.track]
    if mark.points in route.facing:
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


def _enter_track(world: World, run: Run, stage: Stage, heading: int) -> None:
    fouling, name = stage.place.fouling, f"{stage.place.name}|track {run.track}"
    hazards.enter_zone(world, run, Zone(name, stage.centre, heading, stage.centre - fouling, stage.centre + fouling))


def _track(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    seen_along = run.track != ""
    run.track = _working(world, run, stage).on = run.track or stage.place.main
    world.places[stage.place.name].board.occupied.setdefault(run.track, run.number)
    if not seen_along:
        _enter_track(world, run, stage, stage.heading_in)


def _inside(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    _working(world, run, stage).inside = True
    world.emit("inside", stage.place.name, train=run.number)


def _run_over(world: World, run: Run, stage: Stage, route: Route) -> None:
    """The whole train is past the points at one end, which frees its route unless that takes a key."""
    place, here = stage.place, world.places[stage.place.name]
    board, setting = here.board, here.board.settings.get(route.side)
    if setting and setting.train == run.number and place.routes[setting.route].entry == route.entry:
        del board.settings[route.side]
    if lever := here.levers.get(route.name):
        lever.used, lever.held = True, lever.held and place.release == "key"
    for name in route.needs:
        if place.points[name].side is not None:
            board.disturbed[name] = world.now
            if name in board.reserved:
                board.reserved.remove(name)


def _cleared(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    leg, working = _call(world, run, mark).came_from or "", _working(world, run, stage)
    route = stage.place.entries[leg, working.on]
    working.cleared = True
    hazards.leave_zones_before(world, run, stage.centre - stage.place.fouling)
    _run_over(world, run, stage, route)
    _note_arrival(world, stage, leg, run.number)
    world.emit("cleared", stage.place.name, train=run.number, thing=route.name)


def _note_arrival(world: World, stage: Stage, leg: str, number: str) -> None:
    book = world.places[stage.place.name].office.books[leg]
    strike(book, number, outbound=False)
    working, entry = world.places[stage.place.name].board.workings[number], book.inbound.get(number)
    if entry is None or working.reported_in:
        # An "in" that was sent too soon may have come before the other end was waiting for it, so it can go again.
        book.inbound[number] = Entry(number, leg, False, in_=world.now if working.reported_in else None)
        working.reported_in = False


def _note_departure(world: World, run: Run, stage: Stage, call: Call, working: Working) -> None:
    assert call.goes_to
    office = world.places[call.place].office
    working.departed = world.now
    run.times.append(world.now)
    if stage.place.kind != "bridge":
        book = office.books[call.goes_to]
        strike(book, run.number, outbound=True)
        book.outbound.setdefault(run.number, Entry(run.number, call.goes_to, True)).gone = world.now
    for order in office.orders:
        order.missed |= order.train == run.number and not order.given
    if office.orders:
        office.orders = [order for order in office.orders if not (order.missed and order.about == call.place)]
    if run.told:
        run.told = [told for told in run.told if told.partition("@")[2] != call.place or told.startswith("exit@")]


def _away(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    call, working, course = _call(world, run, mark), _working(world, run, stage), world.course(run.number)
    # Too fast to stop where he should, he will stand where he can.
    run.halted |= run.aim == "emergency" and not driver.has_order_to_go(world, run, call, working)
    _note_departure(world, run, stage, call, working)
    if working.stopped:
        world.emit("departed", call.place, train=run.number)
    else:
        working.arrived = world.now
        world.emit("passed", call.place, train=run.number)
        see_tail(world, call.place, working)
    if run.track != stage.place.main:
        run.slow = (stage.centre, stage.last_points + world.network.trains[run.number].length, driver.SIDE_ROUTE)
    driver.set_pace(world, run, course, *motion.position(run, time))
    driver.drive(world, run, time)
    following = next(i for i in range(mark.call + 1, len(course.stages)) if course.stages[i].place.kind == "station")
    controller.keep_an_eye_on(world, run.number, following)


def _throat_out(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    name = f"{stage.place.name}|end {stage.heading_out}"
    hazards.enter_zone(world, run, Zone(name, stage.centre, stage.heading_out, int(mark.s), stage.last_points))
    call, board = _call(world, run, mark), world.places[stage.place.name].board
    if run.aim == "emergency" and not driver.way_out_is_clear(run, stage, call, board, _working(world, run, stage)):
        run.halted = True
        world.emit("overran", call.place, train=run.number, thing=stage.place.legs[call.goes_to or ""].exit or "")


def _enter_line(world: World, run: Run, stage: Stage, ahead: Stage) -> None:
    name, forward = hazards.line_zone(stage.place.name, ahead.place.name)
    base, sign = (stage.centre, 1) if forward else (ahead.centre, -1)
    last = ahead.first_points if ahead.place.kind == "station" else ahead.centre
    first = stage.last_points if stage.place.kind == "station" else stage.centre
    hazards.enter_zone(world, run, Zone(name, base, sign, first, last))


def _line(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    ahead = world.course(run.number).stages[mark.call + 1]
    run.call = mark.call + 1
    _enter_line(world, run, stage, ahead)
    if ahead.speed != stage.speed:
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
    working, thing = _working(world, run, stage), ""
    if stage.place.kind == "station":
        route = stage.place.exits[call.goes_to or "", working.on]
        thing = route.name
        _run_over(world, run, stage, route)
        if run.told and f"exit@{call.place}" in run.told:
            run.told.remove(f"exit@{call.place}")
    _end_visit(world, stage, working)
    world.emit("left", call.place, train=run.number, thing=thing)
    if stage.place.kind == "bridge":
        world.at(world.now + OUT_OF_SIGHT, "gone", call.place, run.number)
    close_if_done(world.places[call.place].board, working)


@happening("gone")
def _gone(world: World, place: str, number: str) -> None:
    """A bridge reports no trains, so its dealings with one end when the train is out of sight."""
    board = world.places[place].board
    if (working := board.workings.get(number)) and working.left is not None:
        world.emit("gone", place, train=number)
        working.reported_in = working.reported_out = True
        close_if_done(board, working)


def _span(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    here = world.places[stage.place.name]
    _working(world, run, stage).entered = True
    if here.board.bridge in ("opening", "open", "closing"):
        world.accident("canal", stage.place.name, run.number)
    elif here.board.bridge == "lowered" or "bridge" in here.defects:
        world.accident("rail-ends", stage.place.name, run.number)


def _abreast(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    call, working = _call(world, run, mark), _working(world, run, stage)
    working.arrived = world.now
    _note_departure(world, run, stage, call, working)
    _line(world, run, mark, stage, time)
    world.emit("passed", call.place, train=run.number)


def _past(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    working = _working(world, run, stage)
    working.inside = working.cleared = True
    hazards.leave_zones_before(world, run, stage.centre)
    _note_arrival(world, stage, _call(world, run, mark).came_from or "", run.number)
    world.places[stage.place.name].board.disturbed["bridge" if stage.place.bridge else "line"] = world.now
    world.emit("cleared", stage.place.name, train=run.number)
    see_tail(world, stage.place.name, working)


def _buffer(world: World, run: Run, mark: Mark, stage: Stage, time: float) -> None:
    world.accident("buffer", stage.place.name, run.number)


_MARKS: dict[str, Callable[[World, Run, Mark, Stage, float], None]] = {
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
    "abreast": _abreast,
    "past": _past,
    "buffer": _buffer,
}
