"""Looking after the passengers (D.R. § 49 and § 53 pt 3 i)."""

from __future__ import annotations

from trainer.world.commands.declare import STATION, TRAIN, Refusal, command, having, visit
from trainer.world.core import World
from trainer.world.state import Person


def _chain(world: World, person: Person, barred: bool) -> None:
    board = world.places[person.place].board
    if board.barred == barred:
        raise Refusal("already-barred" if barred else "not-barred")
    world.act("bar" if barred else "unbar", person)
    board.barred = barred


@command("bar", "spärra", roles=STATION, at="platform", takes=5, where=having("foot-crossing"))
def bar(world: World, person: Person) -> None:
    _chain(world, person, True)


@command("unbar", "släpp-fram", roles=STATION, at="platform", takes=5, where=having("foot-crossing"))
def unbar(world: World, person: Person) -> None:
    _chain(world, person, False)


@command("call", "ropa-ut", TRAIN, roles=STATION, at="platform", takes=20, where=having("meal-stop"))
def call(world: World, person: Person, number: str) -> None:
    working = visit(world, person, number)
    if not working.stopped or working.departed is not None:
        raise Refusal("not-standing", train=number)
    world.act("call", person, number)
    working.called = True
