"""What the staff of one place say to each other, aloud or by the telephones at their posts."""

from __future__ import annotations

from trainer.line.model import EAST, GUARDING, WEST, Network, Place, Route
from trainer.world import flaws, wires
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
from trainer.world.commands.reporting import require_wire
from trainer.world.commands.walking import SPOT
from trainer.world.core import World
from trainer.world.state import Board, Message, Person, Setting, Working
from trainer.world.workings import awaited, far_end_is_wanted, give_up_track, way_in, way_out

HELPERS = STATION - DISPATCHER
TRACK = Arg("track", lambda network, place: place.tracks)
SIGNALMANS_SIGNAL = Arg("signal", lambda network, place: place.signals if "signalman" in place.staff else ())
PART = words("part", "in", "out", "both")
LINE = Arg("line", lambda network, place: ("left", "right") if place.near_main else ())
REMINDERS = ("points", "lever", "signal", "restore", "waiting", "key", "in", "inspection")


def _routes(world: World, place: Place, working: Working, part: str) -> list[Route]:
    """Unless told otherwise: the way in, and the way out too where no crossing train needs that end first."""
    call, track = world.network.trains[working.train].calls[working.call], working.on or working.track
    entry = way_in(place, call, working, track) if call.came_from and not working.cleared else None
    out = way_out(place, call, working, track) if call.goes_to and working.left is None else None
    if entry and out:
        crossing = awaited(world.places[place.name].office.books[out.leg], working.train)
        if entry.side == out.side or part == "in" or (crossing and not part):
            out = None
    return [route for route in (None if part == "out" else entry, None if part == "in" else out) if route]


@command("route", "tågväg", TRAIN, PART.maybe, LINE.maybe, roles=DISPATCHER)
def route(world: World, person: Person, number: str, part: str, line: str) -> None:
    place, working = world.layout(person), visit(world, person, number)
    if line:
        goes_to = world.network.trains[number].calls[working.call].goes_to
        if not (goes_to and place.legs[goes_to].double) or working.sent is not None or working.departed is not None:
            raise Refusal("no-route-needed", train=number)
        working.wrong_out = line == "right"
    routes = _routes(world, place, working, part)
    if not routes:
        raise Refusal("no-route-needed", train=number)
    _order(world, person, number, routes)


def _order(world: World, person: Person, number: str, routes: list[Route]) -> None:
    place, board = world.layout(person), world.places[person.place].board
    world.act("route", person, number, f"track {routes[0].track}", to=tuple(route.name for route in routes))
    for each in routes:
        old = board.settings.get(each.lane)
        if old is None or (old.train, old.route) != (number, each.name):
            # A newer order overrides any that cannot stand with it.
            board.settings = {lane: s for lane, s in board.settings.items() if s.route not in each.conflicts}
            board.settings[each.lane] = Setting(number, each.name, world.now)
            if board.reserved:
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
    place, board = world.layout(person), here.board
    ordered = {place.routes[s.route].entry for s in board.settings.values() if s.train == number}
    moved = name != working.track
    if moved:
        board.settings = {lane: s for lane, s in board.settings.items() if s.train != number}
    working.track = working.planned = name
    for permit in board.permits.values():
        permit.queried = False
    # What was ordered for the old track is ordered for the new, unless that would override another train's order.
    routes = [each for each in _routes(world, place, working, "both") if each.entry in ordered] if moved else []
    if routes and not any(_is_taken(place, board, each) for each in routes):
        _order(world, person, number, routes)


def _is_taken(place: Place, board: Board, route: Route) -> bool:
    crossed = place.near_main and any(setting.route in route.conflicts for setting in board.settings.values())
    return bool(crossed) or route.lane in board.settings


def _way_out_must_wait(world: World, place: Place, number: str, out: Route) -> bool:
    """While others have or want the far end, only an order that names it takes it from them."""
    here = world.places[place.name]
    shunters = here.board.shunt is not None and here.board.shunt.side == out.side
    return shunters or far_end_is_wanted(world.network, place, here.board, here.office, number, out)


@command("announce", "tillkännage", TRAIN, roles=STATION)
def announce(world: World, person: Person, number: str) -> None:
    place, board = world.layout(person), world.places[person.place].board
    working = visit(world, person, number)
    world.act("announce", person, number)
    if person.role != place.head:
        for setting in board.settings.values():
            if setting.train == number and setting.delegated and person.role == "assistant":
                setting.announced = world.now
        return
    # A dispatcher who set the route with his own hands makes it known in the same breath. Others report their own.
    routes = _routes(world, place, working, "")
    if len(routes) == 2 and _way_out_must_wait(world, place, number, routes[1]):
        del routes[1]
    for each in routes:
        if not _is_taken(place, board, each):
            by_hand = [p for name in each.needs if (p := place.points[name]).side is not None and not p.central]
            own = all(points.worker == person.role for points in by_hand)
            board.settings[each.lane] = Setting(number, each.name, world.now, world.now if own else None)
    for setting in board.settings.values():
        if setting.train == number:
            setting.announced = world.now


@command("ready", "lagd", TRAIN, roles=STATION - {"signalman", "assistant"})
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
    if place.bridge:
        return ["bridge"]
    homes = [place.signals[leg.home] for leg in place.legs.values()]
    parts = [home.name.replace("signal", "distant") for home in homes if home.distant]
    parts += [home.name.replace("signal", "through") for home in homes if "through-signals" in place.features]
    return [s for s in place.spots if s.partition(" ")[0] not in ("platform", "frame", "outpost")] + parts


@command("report", "anmäl", Arg("thing", _reportable), roles=HELPERS | {"bridge-keeper"})
def report(world: World, person: Person, thing: str) -> None:
    if thing == "bridge":
        report_bridge(world, person)
        return
    if thing in person.noticed:
        world.act("report", person, thing=thing, value=person.noticed[thing])
        flaws.take_note(world, person, thing)
        return
    board, seen = world.places[person.place].board, person.seen.get(thing)
    occupant = board.occupied.get(thing.removeprefix("track ")) if thing.startswith("track") else None
    if not (seen and seen.defect) and thing not in board.hindrances and not occupant:
        raise Refusal("nothing-found", thing=thing)
    defect = seen.defect if seen and seen.defect else "obstacle" if thing in board.hindrances else "occupied"
    world.act("report", person, thing=thing, value=defect)
    if seen:
        seen.reported = True
    board.put_back.clear()
    if defect == "signal":
        flaws.call_the_fitter(world, person.place, thing)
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
    board = world.places[person.place].board
    board.sent[role] = spot
    board.missing = [each for each in board.missing if each != role]


@command("delegate", "överlåt", COLLEAGUE, TRAIN, roles=DISPATCHER)
def delegate(world: World, person: Person, role: str, number: str) -> None:
    other = world.state.people[world.layout(person).seat(role)]
    settings = [s for s in world.places[person.place].board.settings.values() if s.train == number]
    if role == "assistant" and not settings:
        raise Refusal("no-route-ordered", train=number)
    world.act("delegate", person, number, to=(other.seat,))
    if role != "assistant":
        other.declines = number
    for setting in settings if role == "assistant" else ():
        setting.delegated, setting.vouched = True, None


@command("inspected", "klar", TRAIN, PART, roles=frozenset({"assistant"}))
def inspected(world: World, person: Person, number: str, part: str) -> None:
    """The assistant inspector's report, in the set words of § 48 pt 14."""
    routes = world.layout(person).routes
    settings = [s for s in world.places[person.place].board.settings.values() if s.train == number and s.delegated]
    if not settings:
        raise Refusal("nothing-to-decline")
    named = [setting for setting in settings if part in ("both", "in" if routes[setting.route].entry else "out")]
    world.act("inspected", person, number, value=part, to=tuple(setting.route for setting in named))
    for setting in named:
        setting.vouched = world.now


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
    if matter == "in" and leg:
        require_wire(world, person, leg)
    world.act("remind", person, number, value=matter)
    person.reminded[f"{number} {matter}"] = world.now
    if matter == "in" and leg:
        reported = books[leg.neighbour].outbound[number].in_ is not None
        wires.send(world, leg.station if reported else leg.block_place, Message("remind", place.name, number))
    elif person.role == place.head:
        _hear_who_answers(world, person)


def _hear_who_answers(world: World, person: Person) -> None:
    board = world.places[person.place].board
    board.missing = [other.role for other in world.crews[person.place] if other.astray and other is not person]
    for role in board.missing:
        world.emit("no-answer", person.place, value=role)


@command("say", "säg", TEXT)
def say(world: World, person: Person, text: str) -> None:
    world.act("say", person, value=text)
