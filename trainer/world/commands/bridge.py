"""Working a movable bridge, and the stations' leave to open it. The order of work is reconstructed."""

from __future__ import annotations

from trainer.line.model import Leg
from trainer.world import faults, flaws, wires
from trainer.world.commands.declare import BRIDGE_KEEPER, DISPATCHER, Arg, Refusal, command
from trainer.world.core import World, happening
from trainer.world.state import BridgeStage, Message, Person

SWING, SUPPORTS, VESSEL_PASSES = 120, 20, 90
BRIDGE = Arg(
    "bridge",
    lambda network, place: [
        name
        for leg in place.legs.values()
        for name in network.sections[leg.section].places
        if network.places[name].bridge
    ],
)


def _step(world: World, person: Person, verb: str, before: BridgeStage, after: BridgeStage) -> None:
    board = world.places[person.place].board
    if board.bridge != before:
        raise Refusal(f"bridge-{board.bridge}")
    world.act(verb, person, thing="bridge")
    board.bridge, board.bridge_since, board.disturbed["bridge"] = after, world.now, world.now


def _require_a_wire(world: World, leg: Leg) -> None:
    if {"telegraph", "telephone"} <= {*world.state.dead.get(leg.section, ())}:
        raise Refusal("telephone-dead", name=leg.station)


def unlock_bridge(world: World, person: Person) -> None:
    here = world.places[person.place]
    for signal in world.layout(person).signals:
        if signal in here.board.cleared:
            raise Refusal("signal-holds", thing="bridge", signal=signal)
    _step(world, person, "unlock", "locked", "unlocked")
    here.office.bridge_moved = True


def lock_bridge(world: World, person: Person) -> None:
    here = world.places[person.place]
    if "bridge" in here.flaws and here.board.bridge == "unlocked":
        flaws.comes_to_light(world, person, "bridge")
        world.act("lock-failed", person, thing="bridge")
        return
    _step(world, person, "lock", "unlocked", "locked")


@command("ask", "begär-öppning", roles=BRIDGE_KEEPER, at="platform", takes=10)
def ask(world: World, person: Person) -> None:
    place, office = world.layout(person), world.places[person.place].office
    legs = [leg for leg in place.legs.values() if office.books[leg.neighbour].leave.get(leg.station) != "given"]
    if not legs:
        raise Refusal("has-leave")
    _require_a_wire(world, legs[0])
    world.act("ask", person, to=tuple(leg.station for leg in legs))
    office.leave_asked = world.now
    for leg in legs:
        office.books[leg.neighbour].leave[leg.station] = "asked"
        wires.send(world, leg.station, Message("ask", place.name, section=leg.section))


def _answer(world: World, person: Person, verb: str, bridge: str) -> None:
    section = next(iter(world.network.places[bridge].legs.values())).section
    leg = world.layout(person).leg_towards(section)
    book = world.places[person.place].office.books[leg.neighbour]
    if book.leave.get(bridge) != "asked":
        raise Refusal("no-leave-asked", name=bridge)
    _require_a_wire(world, leg)
    world.act(verb, person, thing=leg.neighbour, to=(bridge,))
    if verb == "grant":
        book.leave[bridge] = "given"
    else:
        del book.leave[bridge]
    wires.send(world, bridge, Message(verb, person.place, section=section))


@command("grant", "medge", BRIDGE, roles=DISPATCHER, at="platform", takes=5)
def grant(world: World, person: Person, bridge: str) -> None:
    _answer(world, person, "grant", bridge)


@command("deny", "neka", BRIDGE, roles=DISPATCHER, at="platform", takes=5)
def deny(world: World, person: Person, bridge: str) -> None:
    _answer(world, person, "deny", bridge)


@command("lower", "sänk", roles=BRIDGE_KEEPER, at="bridge", takes=SUPPORTS)
def lower(world: World, person: Person) -> None:
    _step(world, person, "lower", "unlocked", "lowered")
    for working in world.places[person.place].board.workings.values():
        if working.arrived is not None and not working.cleared:
            world.accident("rail-ends", person.place, working.train)


@command("open", "öppna", roles=BRIDGE_KEEPER, at="bridge", takes=SWING)
def open_(world: World, person: Person) -> None:
    _step(world, person, "open", "lowered", "opening")
    world.at(world.now + SWING, "bridge-moved", person.place)


@command("wave", "vinka", roles=BRIDGE_KEEPER, at="bridge")
def wave(world: World, person: Person) -> None:
    board = world.places[person.place].board
    if not board.vessels:
        raise Refusal("no-vessel")
    if board.bridge != "open":
        raise Refusal("vessel-stays")
    world.act("wave", person)
    board.vessels, board.vessel_passing = [], world.now
    world.at(world.now + VESSEL_PASSES, "vessel-through", person.place)


@command("close", "stäng", roles=BRIDGE_KEEPER, at="bridge", takes=SWING)
def close(world: World, person: Person) -> None:
    _step(world, person, "close", "open", "closing")
    world.at(world.now + SWING, "bridge-moved", person.place)
    passing = world.places[person.place].board.vessel_passing
    # The span is in the fairway once it is a third of the way round.
    if passing is not None and passing + VESSEL_PASSES > world.now + SWING // 3:
        world.at(world.now + SWING // 3, "vessel-struck", person.place)


@command("raise", "höj", roles=BRIDGE_KEEPER, at="bridge", takes=SUPPORTS)
def raise_(world: World, person: Person) -> None:
    _step(world, person, "raise", "lowered", "unlocked")
    if world.state.chance and world.draw("rail ends", person.place, world.now) < faults.RAIL_ENDS_PROUD:
        world.places[person.place].defects["bridge"] = "rail-ends"


def report_bridge(world: World, person: Person) -> None:
    """The word that the bridge is locked gives the stations their line back."""
    place, office = world.layout(person), world.places[person.place].office
    if not any(book.leave for book in office.books.values()):
        raise Refusal("no-leave-to-return")
    world.act("report", person, thing="bridge", value="locked")
    office.bridge_moved = False
    for leg in place.legs.values():
        office.books[leg.neighbour].leave.clear()
        wires.send(world, leg.station, Message("locked", place.name, section=leg.section))


@happening("bridge-moved")
def bridge_moved(world: World, place: str, _: str) -> None:
    board = world.places[place].board
    board.bridge, board.bridge_since = "open" if board.bridge == "opening" else "lowered", world.now
    world.emit("bridge-open" if board.bridge == "open" else "bridge-shut", place)


@happening("vessel-through")
def _vessel_through(world: World, place: str, _: str) -> None:
    world.places[place].board.vessel_passing = None
    world.emit("vessel-through", place)


@happening("vessel-struck")
def _vessel_struck(world: World, place: str, _: str) -> None:
    world.accident("vessel", place)
