"""Leave for the shunters to work over the points at one end, and a train put out of the way."""

from __future__ import annotations

from trainer.world import flaws, shunting
from trainer.world.commands.declare import DISPATCHER, TRAIN, Refusal, command, visit, words
from trainer.world.core import World
from trainer.world.state import Person
from trainer.world.visits import put_away


@command(
    "shunt", "växla", words("room", "near", "far"), roles=DISPATCHER, where=lambda network, place: place.tracks[1:]
)
def shunt(world: World, person: Person, room: str) -> None:
    board = world.places[person.place].board
    if board.shunt is None or board.shunt.room == room:
        raise Refusal("no-shunters" if board.shunt is None else "already-shunting")
    if board.fouled.get(board.shunt.side):
        raise Refusal("end-in-use", train=board.fouled[board.shunt.side])
    world.act("shunt", person, value=room)
    if world.places[person.place].flaws.get("shunting-signal") == "shunting-signal-dead":
        flaws.comes_to_light(world, person, "shunting-signal")
    shunting.begin(world, world.layout(person), room)


@command("cease", "avbryt", roles=DISPATCHER, takes=20, where=lambda network, place: place.tracks[1:])
def cease(world: World, person: Person) -> None:
    board = world.places[person.place].board
    if board.shunt is None or not board.shunt.room:
        raise Refusal("no-shunters")
    world.act("cease", person)
    shunting.pause(world, world.layout(person))


@command("stow", "undanställ", TRAIN, roles=DISPATCHER, at="platform", takes=30)
def stow(world: World, person: Person, number: str) -> None:
    """Out of the way of a train that has no track to come in on. It is brought back when its turn comes."""
    working, run = visit(world, person, number), world.state.runs[number]
    if not (working.stopped and working.on) or working.sent is not None or working.departed is not None or run.motion:
        raise Refusal("not-standing", train=number)
    if run.stage != "running":
        raise Refusal("ends-here", train=number)
    permits = world.places[person.place].board.cleared
    if signal := next((name for name, permit in permits.items() if permit.train == number), None):
        raise Refusal("signal-holds", thing=f"train {number}", signal=signal)
    world.act("stow", person, number, f"track {working.on}")
    put_away(world, run, working)
