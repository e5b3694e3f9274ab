"""Movements within a station that are not a train's arrival or departure."""

from __future__ import annotations

from math import ceil

from trainer.line.model import EAST, WEST, Place, sign
from trainer.world import driver, hazards, motion
from trainer.world.core import TRAINS, World, happening
from trainer.world.state import Run, Segment, Working

PACE = 2.5  # m/s
FROM_AFAR = 1.5  # times as long, when the shunters must keep away from the platform
RESUME_AFTER, BY_HAND = 240, 120  # the last is what it costs to work without the shunting signal
STANDING = 30  # s at the far end of a move
PAST_THE_POST, TO_THE_POINTS = 10, 24


def foul(world: World, place: Place, side: int, train: str = "") -> None:
    world.places[place.name].board.fouled[side] = train
    for near in (True, False):
        hazards.obstruct(
            world, hazards.throat_zone(place, side, near), sign(side) * (place.fouling + PAST_THE_POST), "shunting"
        )


def unfoul(world: World, place: Place, side: int) -> None:
    world.places[place.name].board.fouled.pop(side, None)
    for near in (True, False):
        hazards.unobstruct(world, hazards.throat_zone(place, side, near), "shunting")


def begin(world: World, place: Place, room: str) -> None:
    here = world.places[place.name]
    shunt = here.board.shunt
    assert shunt
    if shunt.room:
        _count_work(world, place)
    shunt.room, shunt.since = "near" if room == "near" else "far", world.now
    if "shunting-signal" in place.spots and not world.staged and "shunting-signal" not in here.board.out_of_order:
        here.defects["shunting-signal"] = "allows-shunting"
    foul(world, place, shunt.side)
    world.at(
        world.now
        + ceil(shunt.left * (1 if room == "near" else FROM_AFAR))
        + BY_HAND * ("shunting-signal" in here.board.out_of_order),
        "shunters-done",
        place.name,
        str(world.now),
    )


def _count_work(world: World, place: Place) -> None:
    shunt = world.places[place.name].board.shunt
    assert shunt
    shunt.left = max(1, shunt.left - int((world.now - shunt.since) / (1 if shunt.room == "near" else FROM_AFAR)))


def pause(world: World, place: Place) -> None:
    """Wagons have been moved, so the tracks must be looked over again (§ 48 pt 10)."""
    board = world.places[place.name].board
    assert board.shunt
    _count_work(world, place)
    board.shunt.room, board.shunt.since = "", world.now
    unfoul(world, place, board.shunt.side)
    for thing in place.spots:
        if thing.startswith(("track", "siding", "shunting-signal")):
            board.disturbed[thing] = world.now
    world.at(world.now + RESUME_AFTER, "shunters-resume", place.name, str(world.now))


@happening("shunters-done")
def _done(world: World, place: str, since: str) -> None:
    board = world.places[place].board
    if board.shunt and board.shunt.room and board.shunt.since == int(since):
        pause(world, world.network.places[place])
        board.shunt = None
        world.emit("shunters-done", place)


@happening("shunters-resume")
def _resume(world: World, place: str, since: str) -> None:
    """They go by the shunting signal, if it has been left for them."""
    here = world.places[place]
    shunt = here.board.shunt
    if (
        shunt
        and not shunt.room
        and shunt.since == int(since)
        and "shunting-signal" in here.defects
        and shunt.side not in here.board.fouled
    ):
        world.emit("shunters-resume", place)
        begin(world, world.network.places[place], "far")


def end_for(world: World, working: Working) -> int:
    """The end that a train's move at the platform would take it to."""
    stage = world.course(working.train).stages[working.call]
    return EAST if (stage.heading_out > 0) != (working.move == "42") else WEST


def move(world: World, run: Run, working: Working) -> None:
    """Out past the fouling post and back. The engine stands foul of that end meanwhile."""
    stage, length = world.course(run.number).stages[working.call], world.network.trains[run.number].length
    side, drawn = end_for(world, working), working.move == "draw-up"
    way = (stage.place.fouling + (TO_THE_POINTS if drawn else PAST_THE_POST) - length / 2) * (
        -1 if working.move == "42" else 1
    )
    working.move, working.drawn = "moving", "under-way" if drawn else ""
    foul(world, stage.place, side, run.number)
    _go_and_return(world, run, run.s, run.s + way, str(side))
    if drawn:
        world.at(world.now + ceil((stage.place.fouling - length / 2) / PACE), "drawn-up", stage.place.name, run.number)


@happening("drawn-up")
def _drawn_up(world: World, place: str, number: str) -> None:
    working = world.places[place].board.workings[number]
    if working.drawn == "under-way":
        working.drawn = "far-enough"
        world.emit("drawn-up", place, train=number)


def stop_move(world: World, run: Run, working: Working) -> None:
    board = world.places[world.network.trains[run.number].calls[working.call].place].board
    side = next(side for side, train in board.fouled.items() if train == run.number)
    if working.drawn in ("under-way", "far-enough"):
        working.drawn = "too-soon" if working.drawn == "under-way" else ""
    if world.now < run.motion[0].end:
        here = motion.position(run, world.now)[0]
        _go_and_return(world, run, here, here + 0.1, str(side))


def _go_and_return(world: World, run: Run, start: float, far: float, side: str) -> None:
    there = world.now + ceil(abs(far - start) / PACE)
    back = there + STANDING + max(1, ceil(abs(far - run.s) / PACE))
    run.motion = [
        Segment(world.now, start, (far - start) / (there - world.now), 0, there, far),
        Segment(there, far, 0, 0, there + STANDING, far),
        Segment(there + STANDING, far, (run.s - far) / (back - there - STANDING), 0, back, run.s),
    ]
    run.aim = "back"
    world.at(back, "moved", run.number, side, rank=TRAINS)


@happening("moved")
def _moved(world: World, number: str, side: str) -> None:
    run = world.state.runs[number]
    if run.aim != "back" or not run.motion or run.motion[-1].end != world.now:
        return
    place = world.course(number).stages[run.call].place
    working = world.places[place.name].board.workings[number]
    run.motion, run.aim, working.move = [], "", "draw-up" if working.drawn == "too-soon" else ""
    unfoul(world, place, int(side))
    world.emit("moved", place.name, train=number)
    if working.move:
        world.emit("draw-up", place.name, train=number, value=working.move)
    driver.drive(world, run, world.now)
