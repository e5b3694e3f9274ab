"""What the staff of one place say to each other, aloud or by the telephones at their posts."""

from __future__ import annotations

from trainer.line.model import EAST, GUARDING, WEST, Network, Place, Route
from trainer.world import faults, wires
from trainer.world.commands.bridge import report_bridge
from trainer.world.commands.declare import (
    COLLEAGUE,
    DISPATCHER,
    STATION,
    TEXT,
    TRAIN,
    Arg,
    Refusal,
    command,
    visit,
    words,
)
from trainer.world.commands.walking import SPOT
from trainer.world.core import World
from trainer.world.state import Message, Person, Setting, Working
from trainer.world.workings import awaited, give_up_track

HELPERS = STATION - DISPATCHER
TRACK = Arg("track", lambda network, place: place.tracks)
SIGNALMANS_SIGNAL = Arg("signal", lambda network, place: place.signals if "signalman" in place.staff else ())
REMINDERS = ("points", "lever", "signal", "restore", "waiting", "key", "in")


def _routes(world: World, place: Place, working: Working, part: str) -> list[Route]:
    """Unless told otherwise: the way in, and the way out too where no crossing train needs that end first."""
    call, track = world.network.trains[working.train].calls[working.call], working.on or working.track
    entry = place.entries[call.came_from, track] if call.came_from and not working.cleared else None
    out = place.exits[call.goes_to, track] if call.goes_to and working.left is None else None
    if entry and out:
        crossing = awaited(world.places[place.name].office.books[out.leg], working.train)
        if entry.side == out.side or part == "in" or (crossing and not part):
            out = None
    return [route for route in (None if part == "out" else entry, None if part == "in" else out) if route]


@command("route", "tågväg", TRAIN, words("part", "in", "out", "both").maybe, roles=DISPATCHER)
def route(world: World, person: Person, number: str, part: str) -> None:
    place, board = world.layout(person), world.places[person.place].board
    working = visit(world, person, number)
    routes = _routes(world, place, working, part)
    if not routes:
        raise Refusal("no-route-needed", train=number)
    world.act("route", person, number, f"track {routes[0].track}", to=tuple(route.name for route in routes))
    for each in routes:
        old = board.settings.get(each.side)
        if old is None or (old.train, old.route) != (number, each.name):
            # A newer order overrides any that cannot stand with it.
            board.settings = {side: s for side, s in board.settings.items() if s.route not in each.conflicts}
            board.settings[each.side] = Setting(number, each.name, world.now)
            board.reserved = [name for name in board.reserved if place.points[name].side != each.side]


@command("track", "spår", TRAIN, TRACK, roles=DISPATCHER)
def track(world: World, person: Person, number: str, name: str) -> None:
    here, working = world.places[person.place], visit(world, person, number)
    if working.entered:
        raise Refusal("already-in", train=number)
    world.act("track", person, number, f"track {name}")
    if name != working.planned:
        give_up_track(here.office, working)
        here.office.turns[name].insert(0, working.turn)
    if name != working.track:
        here.board.settings = {side: s for side, s in here.board.settings.items() if s.train != number}
    working.track = working.planned = name
    for permit in here.board.permits.values():
        permit.queried = False


@command("announce", "tillkännage", TRAIN, roles=STATION)
def announce(world: World, person: Person, number: str) -> None:
    place, board = world.layout(person), world.places[person.place].board
    working = visit(world, person, number)
    world.act("announce", person, number)
    if person.role != place.head:
        return
    # A dispatcher who set the route with his own hands makes it known in the same breath. Others report their own.
    for each in _routes(world, place, working, ""):
        if each.side not in board.settings:
            by_hand = [p for name in each.needs if (p := place.points[name]).side is not None and not p.central]
            own = all(points.worker == person.role for points in by_hand)
            board.settings[each.side] = Setting(number, each.name, world.now, world.now if own else None)
    for setting in board.settings.values():
        if setting.train == number:
            setting.announced = world.now


@command("ready", "lagd", TRAIN, roles=STATION - {"signalman"})
def ready(world: World, person: Person, number: str) -> None:
    report_ready(world, person, number, "")


def report_ready(world: World, person: Person, number: str, signal: str) -> None:
    place, side = world.layout(person), EAST if person.x > 0 else WEST
    if not any(p.side == side and abs(p.x - person.x) <= GUARDING for p in place.points.values()):
        raise Refusal("not-at-points")
    setting = world.places[place.name].board.settings.get(side)
    if setting is None or setting.train != number:
        raise Refusal("no-route-ordered", train=number)
    world.act("ready", person, number, setting.route, signal)
    setting.reported = world.now


def _reportable(network: Network, place: Place) -> list[str]:
    return ["bridge"] if place.bridge else [s for s in place.spots if s not in ("platform", "frame")]


@command("report", "anmäl", Arg("thing", _reportable), roles=HELPERS | {"bridge-keeper"})
def report(world: World, person: Person, thing: str) -> None:
    if thing == "bridge":
        report_bridge(world, person)
        return
    board, seen = world.places[person.place].board, person.seen.get(thing)
    occupant = board.occupied.get(thing.removeprefix("track ")) if thing.startswith("track") else None
    if not (seen and seen.defect) and thing not in board.hindrances and not occupant:
        raise Refusal("nothing-found", thing=thing)
    defect = seen.defect if seen and seen.defect else "obstacle" if thing in board.hindrances else "occupied"
    world.act("report", person, thing=thing, value=defect)
    if seen:
        seen.reported = True
    if defect == "signal":
        faults.call_the_fitter(world, person.place, thing)
    elif defect != "occupied":
        board.hindrances.setdefault(thing, world.now)
    for permit in board.permits.values():
        permit.queried |= defect == "occupied"


@command("query", "ifrågasätt", TRAIN, roles=frozenset({"signalman"}))
def query(world: World, person: Person, number: str) -> None:
    board = world.places[person.place].board
    permit = next((permit for permit in board.permits.values() if permit.train == number), None)
    if permit is None:
        raise Refusal("no-order-to-query", train=number)
    world.act("query", person, number, permit.route, visit(world, person, number).track)
    permit.queried = True


@command("recall", "återkalla", SIGNALMANS_SIGNAL, roles=DISPATCHER)
def recall(world: World, person: Person, signal: str) -> None:
    permit = world.places[person.place].board.cleared.get(signal)
    if permit is None:
        raise Refusal("already-stop", thing=signal)
    world.act("recall", person, permit.train, signal)
    permit.recalled = True


@command("send", "skicka", COLLEAGUE, SPOT, roles=DISPATCHER)
def send(world: World, person: Person, role: str, spot: str) -> None:
    other = world.state.people[world.layout(person).seat(role)]
    world.act("send", person, thing=spot, to=(other.seat,))
    person.reminded[role] = world.now
    world.places[person.place].board.sent[role] = spot


@command("delegate", "överlåt", COLLEAGUE, TRAIN, roles=DISPATCHER)
def delegate(world: World, person: Person, role: str, number: str) -> None:
    other = world.state.people[world.layout(person).seat(role)]
    world.act("delegate", person, number, to=(other.seat,))
    other.declines = number


@command("decline", "avböj", roles=HELPERS)
def decline(world: World, person: Person) -> None:
    if not person.declines:
        raise Refusal("nothing-to-decline")
    world.act("decline", person, person.declines)
    person.declines = ""


@command("remind", "påminn", TRAIN, words("matter", *REMINDERS))
def remind(world: World, person: Person, number: str, matter: str) -> None:
    place, books = world.layout(person), world.places[person.place].office.books
    leg = next((place.legs[name] for name, book in books.items() if number in book.outbound), None)
    if matter == "in" and leg is None:
        raise Refusal("not-sent", train=number)
    world.act("remind", person, number, value=matter)
    person.reminded[f"{number} {matter}"] = world.now
    if matter == "in" and leg:
        reported = books[leg.neighbour].outbound[number].in_ is not None
        wires.send(world, leg.station if reported else leg.block_place, Message("remind", place.name, number))


@command("say", "säg", TEXT)
def say(world: World, person: Person, text: str) -> None:
    world.act("say", person, value=text)
