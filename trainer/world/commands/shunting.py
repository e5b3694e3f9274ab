"""Leave for the shunters to work over the points at one end."""

from __future__ import annotations

from trainer.world import flaws, shunting
from trainer.world.commands.declare import DISPATCHER, Refusal, command, words
from trainer.world.core import World
from trainer.world.state import Person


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
