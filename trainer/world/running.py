"""Moving a train from mark to mark, and bringing it to a stand."""

from __future__ import annotations

from math import ceil

from trainer.line.model import STOPPING, Call
from trainer.world import driver, halts, hazards, motion, night
from trainer.world.core import TRAINS, World, happening
from trainer.world.course import Mark
from trainer.world.hazards import enter_line, enter_throat, enter_track
from trainer.world.marks import MARKS
from trainer.world.state import Run, Segment, Working
from trainer.world.visits import (
    arrive,
    vacate,
    working_at,
)

SETTING_BACK = 2.5  # m/s


@happening("move")
def _move(world: World, number: str, _: str) -> None:
    run = world.state.runs[number]
    if run.wakes != world.now:
        return
    run.wakes = None
    course, accidents = world.course(number), world.state.accidents
    marks = course.marks
    while run.motion and not accidents:
        point, mark = driver.next_point(run, marks)
        time = motion.time_at(run, point)
        if time > world.now:
            driver.wake_at(world, run, time)
            return
        if mark:
            run.mark += 1
            MARKS[mark.what](world, run, mark, course.stages[mark.call], time)
        elif run.aim == "limit" or point < run.motion[-1].end_s:
            run.review = None
            driver.drive(world, run, time)
        else:
            _come_to_a_stand(world, run, point)
    driver.schedule(world, run, course)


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
    elif call.on_line and (aim == "platform" or (stage.place.kind in STOPPING and abs(s - stage.stop) < 0.02)):
        halts.arrive(world, run, call, working)
    elif not working.stopped and (aim == "platform" or (call.goes_to is None and s >= stage.stop)):
        driver.signal_on(world, run)
        arrive(world, run, stage, call, working)
    elif aim == "exit":
        working.held_up = "at-signal"
        world.emit("waiting", call.place, train=run.number, thing=stage.place.legs[call.goes_to or ""].exit or "")
    elif (
        aim in ("signal", "halt")
        and s > stage.home - (300 if run.wrong else 100)
        and working.at_signal is None
        and working.arrived is None
        and stage.place.signalled
    ):
        working.at_signal = world.now
        night.complain_of_lamp(world, stage.place, stage.place.legs[call.came_from or ""].home)
        world.emit("waiting", call.place, train=run.number, thing=stage.place.legs[call.came_from or ""].home)
        if stage.place.kind == "block-post" and (facing := _across_the_post(world, call, run.number)):
            world.accident("face-to-face", call.place, run.number, f"train {facing}")
        if not call.stops and stage.place.kind == "station":
            working.ready_to_stop = True
            world.emit("whistle", call.place, train=run.number, value="43")
        driver.drive(world, run, world.now)


def _across_the_post(world: World, call: Call, number: str) -> str:
    """A train that stands at the other signal, on the same track. Neither can go on."""
    here = world.places[call.place]
    for other in here.board.workings.values() if here.office.books[call.goes_to or ""].shared else ():
        opposing = world.network.trains[other.train].calls[other.call].came_from == call.goes_to
        if other.train != number and opposing and other.at_signal is not None and not other.entered:
            return other.train
    return ""


def can_set_back(world: World, run: Run, working: Working) -> bool:
    inside = run.call == working.call and run.s > world.course(run.number).stages[run.call].home
    return inside and working.arrived is None and not run.motion


def set_back(world: World, run: Run) -> None:
    """Out beyond the home signal, to come in afresh. Nobody keeps a lookout at the tail."""
    before, stage = world.course(run.number).stages[run.call - 1 : run.call + 1]
    if working_at(world, run, stage).cleared:
        hazards.leave_zones(world, run, len(run.zones))
        enter_line(world, run, before, stage)
        enter_throat(world, run, stage)
        enter_track(world, run, stage, stage.heading_in)
    goal = stage.home - driver.SHORT_OF
    seconds = ceil((run.s - goal) / SETTING_BACK)
    run.motion = [Segment(world.now, run.s, (goal - run.s) / seconds, 0, world.now + seconds, goal)]
    run.aim = "back"
    world.at(world.now + seconds, "set-back", run.number, rank=TRAINS)


@happening("set-back")
def _has_set_back(world: World, number: str, _: str) -> None:
    run, course = world.state.runs[number], world.course(number)
    before, stage = course.stages[run.call - 1 : run.call + 1]
    working = working_at(world, run, stage)
    hazards.leave_zones(world, run, len(run.zones))
    enter_line(world, run, before, stage)
    vacate(world.places[stage.place.name].board, working)
    working.entered = working.inside = working.cleared = working.by_hand = working.overran = False
    working.admitted = working.sent = working.at_signal = None
    working.on, working.hand = "", {}
    run.mark = course.marks.index(Mark(stage.home, "home", run.call))
    run.track, run.slow, run.halted, run.aim = "", None, True, "halt"
    _come_to_a_stand(world, run, run.motion[-1].end_s)
