"""Road traffic at a level crossing."""

from __future__ import annotations

from trainer.line.model import Place
from trainer.world import aspects, driver, motion
from trainer.world.core import World, happening
from trainer.world.state import Run

BUSY = 0.5  # the chance that a cart is on an open crossing as a train comes


def cross(world: World, run: Run, place: Place) -> None:
    here = world.places[place.name]
    if here.flaws.get("road") == "trapped":
        world.accident("road", place.name, run.number)
    elif here.board.barrier == "up":
        if "road" in here.flaws or (world.state.chance and world.draw("cart", place.name, run.number) < BUSY):
            world.accident("road", place.name, run.number)
        else:
            world.emit("near-miss", place.name, train=run.number, value="road")


def opened(world: World, place: Place) -> None:
    """A driver who sees the crossing signal go back to red whistles again and again (1955 norms, pt 2)."""
    for working in world.places[place.name].board.workings.values():
        run = world.state.runs[working.train]
        stage = world.course(run.number).stages[working.call]
        if working.whistled is not None and aspects.road_is_open(world, stage, motion.position(run, world.now)[0]):
            world.emit("whistle", place.name, train=run.number, value="again")


@happening("barrier-down")
def _barrier_down(world: World, place: str, how: str) -> None:
    """A carter who gets no warning is caught between the barriers."""
    here = world.places[place]
    if here.board.barrier != "lowering":
        return
    here.board.barrier, here.board.ringing = "down", None
    if how == "unwarned" and (
        "road" in here.flaws or (world.state.chance and world.draw("cart", place, world.now) < BUSY)
    ):
        here.flaws["road"] = here.board.out_of_order["road"] = "trapped"
        world.emit("cart", place)
    world.emit("barrier-down", place)
    driver.notice(world, place)
