"""Road traffic at a level crossing."""

from __future__ import annotations

from trainer.line.model import Place
from trainer.world import driver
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
