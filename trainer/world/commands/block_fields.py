"""Working the line block. The fields themselves keep its order, but cannot tell that a train is whole."""

from __future__ import annotations

from trainer.line.model import Leg, Network, Place
from trainer.world import line_block, wires
from trainer.world.commands.declare import BLOCK_HEADS, TRAIN, Arg, Failure, Refusal, command
from trainer.world.core import World
from trainer.world.state import Fields, Message, Person
from trainer.world.workings import close_if_done

BLOCK_PLACE = Arg("place", lambda network, place: [leg.block_place for leg in place.legs.values() if leg.line_block])


def _has_fields(network: Network, place: Place) -> bool:
    return place.reports and any(leg.line_block for leg in place.legs.values())


def _instruments(world: World, person: Person) -> list[tuple[Leg, Fields]]:
    books = world.places[person.place].office.books
    found = [(leg, fields) for name, leg in world.layout(person).legs.items() if (fields := books[name].fields)]
    if all(fields.failed for _, fields in found):
        raise Refusal("block-out")
    return found


def _turn_the_inductor(world: World, leg: Leg) -> None:
    if "line-block" in world.state.dead.get(leg.section, ()):
        line_block.show_failure(world, leg.section)
        raise Failure


@command("block", "blockera", TRAIN, roles=BLOCK_HEADS, at="platform", takes=5, where=_has_fields)
def block(world: World, person: Person, number: str) -> None:
    here = world.places[person.place]
    leg, fields = next((each for each in _instruments(world, person) if each[1].spent == number), (None, None))
    if leg is None or fields is None:
        raise Refusal("signal-not-back", train=number)
    _turn_the_inductor(world, leg)
    world.act("block", person, number, leg.neighbour, to=(leg.block_place,))
    fields.spent, fields.blocked = None, number
    entry = here.office.books[leg.neighbour].outbound.get(number)
    alone = entry is not None and entry.gone is not None and not entry.wired
    if entry and alone:
        entry.ut = world.now
        if working := here.board.workings.get(number):
            working.reported_out = True
            close_if_done(here.board, working)
    to = wires.addressees(leg) if world.layout(person).tracks else (leg.block_place,)
    wires.send_along(
        world, to, Message("block", person.place, number, "" if alone else "wired", leg.section, towards=leg.station)
    )


@command("unblock", "avblockera", TRAIN, roles=BLOCK_HEADS, at="platform", takes=5, where=_has_fields)
def unblock(world: World, person: Person, number: str) -> None:
    here = world.places[person.place]
    leg, fields = next((each for each in _instruments(world, person) if number in each[1].coming), (None, None))
    if leg is None or fields is None:
        raise Refusal("not-blocked", train=number)
    working, book = here.board.workings.get(number), here.office.books[leg.neighbour]
    running_in = working and working.entered and not working.cleared and not working.wrong_in
    if number not in fields.contact and not running_in:
        raise Refusal("contact", train=number)
    if here.board.signals[leg.home]:
        raise Refusal("signal-holds-field", thing=leg.home)
    _turn_the_inductor(world, leg)
    world.act("unblock", person, number, leg.neighbour, to=(leg.block_place,))
    fields.coming.remove(number)
    entry = book.inbound.get(number)
    if entry and not entry.wired:
        entry.in_ = world.now
        wires.close(here.office, book, entry)
        if working:
            working.reported_in = True
            close_if_done(here.board, working)
    wires.send_along(
        world,
        (leg.block_place,),
        Message("unblock", person.place, number, "wired" if entry and entry.wired else "", leg.section),
    )


def _towards(world: World, person: Person, name: str) -> tuple[Leg, Fields]:
    leg, fields = next(each for each in _instruments(world, person) if each[0].block_place == name)
    if fields.failed:
        raise Refusal("block-out")
    return leg, fields


@command("empty", "tom", BLOCK_PLACE, roles=BLOCK_HEADS, at="platform", takes=8, where=_has_fields)
def empty(world: World, person: Person, name: str) -> None:
    """One end says that it has no train in the block, and the other answers the same."""
    leg, fields = _towards(world, person, name)
    if not fields.asked and fields.spent is None and fields.blocked is None:
        raise Refusal("field-white", name=name)
    word = "answer" if fields.asked else "ask"
    world.act("empty", person, thing=leg.neighbour, value=word, to=(name,))
    fields.empty, fields.asked = fields.empty if fields.asked else [person.place], False
    wires.send(world, name, Message("empty", person.place, value=word, section=leg.section))


@command("reset", "nödutlös", BLOCK_PLACE, roles=BLOCK_HEADS, at="platform", takes=20, where=_has_fields)
def reset(world: World, person: Person, name: str) -> None:
    leg, fields = _towards(world, person, name)
    if fields.spent is None and fields.blocked is None:
        raise Refusal("field-white", name=name)
    number = fields.blocked or fields.spent or ""
    world.act("reset", person, number, leg.neighbour, to=(name,))
    fields.spent, fields.blocked, fields.empty = None, None, []
    entry = world.places[person.place].office.books[leg.neighbour].outbound.get(number)
    if entry and entry.gone is not None:
        entry.wired = True  # nothing but a report can now say that it is out of the block
    wires.send(world, name, Message("reset", person.place, number, section=leg.section))
