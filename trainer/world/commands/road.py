"""The bell and the barriers of a level crossing (B.F. § 03)."""

from __future__ import annotations

from trainer.line.model import Network, Place
from trainer.world import driver, roads
from trainer.world.commands.declare import Refusal, command, words
from trainer.world.core import World
from trainer.world.state import Person

ROAD_WORKERS = frozenset({"dispatcher", "signalman", "crossing-keeper"})
WARNING, LOWERING, DROPPING = 15, 15, 4  # s


def _has_a_road(network: Network, place: Place) -> bool:
    return place.road is not None


@command("ring", "ring", roles=ROAD_WORKERS, at="frame", takes=1, where=_has_a_road)
def ring(world: World, person: Person) -> None:
    """It rings on until the barriers are down."""
    board = world.places[person.place].board
    if board.barrier != "up" or board.ringing is not None:
        raise Refusal("ringing" if board.barrier == "up" else f"barrier-{board.barrier}")
    world.act("ring", person)
    board.ringing = world.now


@command("shut", "fäll", words("pace", "quickly").maybe, roles=ROAD_WORKERS, at="frame", where=_has_a_road)
def shut(world: World, person: Person, pace: str) -> int:
    board = world.places[person.place].board
    if board.barrier != "up":
        raise Refusal(f"barrier-{board.barrier}")
    world.act("shut", person, value=pace)
    warned = not pace and board.ringing is not None and world.now - board.ringing >= WARNING
    board.barrier, seconds = "lowering", DROPPING if pace else LOWERING
    world.at(world.now + seconds, "barrier-down", person.place, "" if warned else "unwarned")
    return seconds


@command("lift", "lyft", roles=ROAD_WORKERS, at="frame", takes=8, where=_has_a_road)
def lift(world: World, person: Person) -> None:
    here = world.places[person.place]
    if here.board.barrier == "up" and here.board.ringing is None:
        raise Refusal("barrier-up")
    world.act("lift", person)
    was_down = here.board.barrier == "down"
    here.board.barrier, here.board.ringing = "up", None
    here.flaws.pop("road", None)
    here.board.out_of_order.pop("road", None)
    if was_down:
        roads.opened(world, world.layout(person))
    driver.notice(world, person.place, sudden=True)
