"""A train that stops on the line: at a halt, or to shunt a siding. Its own guard sends it on (D.R. § 53 pt 2 c)."""

from __future__ import annotations

from trainer.line.model import Call
from trainer.world import driver
from trainer.world.core import World, happening
from trainer.world.state import Run, Working

DWELL, SHUNTING, UNLIT = 30, 240, 60
GIVES_UP = 1200  # s that a guard waits for a siding to be opened


def arrive(world: World, run: Run, call: Call, working: Working) -> None:
    if working.stopped:
        return
    here = world.places[call.place]
    working.arrived, working.stopped, working.entered = world.now, True, True
    working.move = "draw-up" if call.shunt else ""
    world.emit("stopped", call.place, train=run.number, thing="line")
    dwell = DWELL + (UNLIT if here.board.dark and "platform" in here.unlit else 0)
    world.at(world.now + (5 if call.shunt else dwell), "guard-looks", run.number, call.place)


@happening("guard-looks")
def _guard_looks(world: World, number: str, place: str) -> None:
    here, run = world.places[place], world.state.runs[number]
    working = here.board.workings[number]
    lies = [points.reverse for points in here.points.values()]
    if working.move == "draw-up" and all(lies):
        working.move = "moving"
        world.at(world.now + SHUNTING, "guard-looks", number, place)
        return
    if working.move == "moving" or (working.move and world.now > (working.arrived or 0) + GIVES_UP):
        working.move = ""
        world.emit("shunted", place, train=number, thing="siding")
    if working.move or any(lies) or world.now < world.network.trains[number].earliest(working.call):
        world.at(world.now + 5, "guard-looks", number, place)
        return
    working.sent, working.ready = world.now, True
    driver.signal_on(world, run)
    driver.drive(world, run, world.now)
