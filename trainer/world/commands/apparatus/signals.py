"""Releasing a locked route, clearing its signal, and taking both back."""

from __future__ import annotations

from trainer.line.model import Place, Route
from trainer.world import driver, flaws, line_block
from trainer.world import through as through_signals
from trainer.world.commands.apparatus.levers import held_by_signal, is_cleared_for, not_admitted, withdraw
from trainer.world.commands.declare import (
    DISPATCHER,
    HEADS,
    STATION,
    Arg,
    Refusal,
    command,
    having,
    things,
    words,
)
from trainer.world.commands.looking import see_frame
from trainer.world.core import World
from trainer.world.state import Permit, Person, PlaceState, Sighting
from trainer.world.workings import next_in, next_working

SIGNAL = things("signal", "signal")
SIGNALLED_ROUTE = Arg(
    "route", lambda network, place: [r.name for r in place.routes.values() if r.signal and _released(place)]
)


def _released(place: Place) -> bool:
    """With no signalman and no apparatus, there is nobody and nothing to release a signal to."""
    return place.release != "word" or "signalman" in place.staff


def _release_spot(world: World, person: Person, args: tuple[str, ...]) -> str:
    return {"block": "platform", "key": "frame", "word": ""}[world.layout(person).release]


def _train_for(world: World, place: Place, leg: str, entry: bool, track: str) -> str:
    here = world.places[place.name]
    if entry:
        # Put back too late, the signal is cleared again for the train that has run past it.
        for working in here.board.workings.values() if place.legs[leg].home in here.board.put_back else ():
            came_from = world.network.trains[working.train].calls[working.call].came_from
            if working.overran and working.arrived is None and came_from == leg:
                return working.train
        return next_in(world.network, place, here.board, here.office, leg)
    for working in here.board.workings.values():
        if working.held_up == "at-signal" and working.left is None and track in ("", working.on):
            return working.train
    turns = [slot.train for slot in here.office.books[leg].order if slot.outbound]
    leaving = [
        (bool(track) and working.on != track, bool(track) and working.track != track, turns.index(working.train))
        for working in here.board.workings.values()
        if working.departed is None and world.network.trains[working.train].calls[working.call].goes_to == leg
    ]
    return turns[min(leaving)[2]] if leaving else ""


def _admit(world: World, place: Place, number: str) -> None:
    if (working := next_working(world, place.name, number) if number else None) and working.admitted is None:
        working.admitted = world.now


@command("release", "frige", SIGNALLED_ROUTE, roles=STATION, at=_release_spot)
def release(world: World, person: Person, name: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    route, lever = place.routes[name], here.levers.get(name)
    assert route.signal
    if place.release != "word":
        if lever is None:
            raise Refusal("release-unlocked", thing=name)
        if lever.used:
            raise Refusal("route-used", thing=name)
        see_frame(world, person)
    elif person.role not in DISPATCHER:
        raise Refusal("word-is-dispatchers")
    if route.signal in here.board.cleared:
        raise Refusal("already-clear", thing=route.signal)
    number = _train_for(world, place, route.leg, route.entry, route.track)
    if number:
        next_working(world, place.name, number)
    world.act("release", person, number, name, place.release)
    here.board.permits[route.signal] = Permit(number, name, world.now)
    if route.entry:
        _admit(world, place, number)


@command("free", "utlös", SIGNALLED_ROUTE, roles=STATION, at=_release_spot)
def free(world: World, person: Person, name: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    route, lever = place.routes[name], here.levers.get(name)
    permit = here.board.permits.get(route.signal or "")
    if not (lever and lever.held) and not (permit and permit.route == name):
        raise Refusal("not-held", thing=name)
    held_by_signal(here, route)
    world.act("free", person, thing=name, value=place.release)
    if lever and lever.held:
        lever.held, lever.used = False, True
    withdraw(here, route)


def _route_to_clear(place: Place, here: PlaceState, name: str) -> Route | None:
    """The route that the interlocking lets this signal be cleared for. None where nothing is interlocked with it."""
    leg = place.legs[place.signals[name].leg]
    for other in place.signals.values() if place.frame == "none" or not place.routes else ():
        opposed = place.legs[other.leg].side == leg.side if place.routes else not leg.double
        if opposed and other.name in here.board.cleared:
            raise Refusal("hostile", thing=name, other=other.name)
    if (fields := line_block.working_fields(place, here, name)) and (
        fields.spent is not None or fields.blocked is not None
    ):
        raise Refusal("block-holds" if fields.blocked is not None else "signal-spent", thing=name)
    if place.bridge and here.board.bridge != "locked":
        raise Refusal("bridge-not-locked", thing=name)
    if place.frame == "none" or not place.routes:
        return None
    route = next((each for each in place.routes_from[name] if each.name in here.levers), None)
    if route is None:
        raise Refusal("no-route", thing=name)
    if route.wrong:
        raise Refusal("no-signal-for-route", thing=name, route=route.name.removeprefix("route "))
    for rival in place.hostile_to[route.name]:
        if is_cleared_for(here, rival):
            raise Refusal("hostile", thing=name, other=rival.signal)
    given = here.board.permits.get(name)
    if place.release != "word" and (given is None or given.route != route.name):
        raise Refusal(f"not-released-{place.release}", thing=name, route=route.name.removeprefix("route "))
    return route


def _unlocked_route(place: Place, here: PlaceState, name: str, number: str, wings: str) -> Route:
    """What a signal that is not interlocked is taken to be cleared for."""
    signal, permit, working = place.signals[name], here.board.permits.get(name), here.board.workings.get(number)
    routes = [route for route in place.routes.values() if route.signal == name]
    track = place.routes[permit.route].track if permit else (working.on or working.track) if working else place.main
    if wings and not any(route.wings == int(wings) for route in routes):
        raise Refusal("wings", thing=name, wings=signal.wings)
    return min(routes, key=lambda route: (bool(wings) and route.wings != int(wings), route.track != track))


@command("clear", "kör", SIGNAL, words("wings", "1", "2", "3").maybe, roles=HEADS | {"signalman"}, at="frame", takes=4)
def clear(world: World, person: Person, name: str, wings: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    signal, board = place.signals[name], here.board
    if board.signals[name]:
        raise Refusal("already-clear", thing=name)
    route = _route_to_clear(place, here, name)
    if wings and (route or not place.routes) and int(wings) != (route.wings if route else 1):
        raise Refusal("wings", thing=name, wings=route.wings if route else 1)
    entry = signal.kind != "exit"
    number = _train_for(world, place, signal.leg, entry, route.track if route else "")
    if number:
        next_working(world, place.name, number)
    if route is None and place.routes:
        route = _unlocked_route(place, here, name, number, wings)
    if place.tracks:
        see_frame(world, person)
    route_name = route.name if route else ""
    world.act("clear", person, number, name, route_name)
    if name in here.defects or name in board.hanging:
        person.seen[name] = Sighting(world.now, "signal", reported=name in board.faulty)
        if person.role == place.head:
            flaws.call_the_fitter(world, place.name, name)
        world.act("signal-failed", person, number, name)
        return
    board.permits.pop(name, None)
    board.put_back.pop(name, None)
    line_block.arm_contact(world, place, name)
    if here.flaws and here.flaws.get(distant := name.replace("signal", "distant")) == "distant-dead":
        flaws.comes_to_light(world, person, distant)
    board.signals[name], board.cleared[name] = route.wings if route else 1, Permit(number, route_name, world.now)
    if entry:
        _admit(world, place, number)
        # It also takes on a train that has overrun it, and stands too far in to be the one that it is cleared for.
        for working in board.workings.values():
            came_from = world.network.trains[working.train].calls[working.call].came_from
            if came_from == signal.leg and working.whistled is not None and working.arrived is None:
                working.overran = False
                driver.signal_on(world, world.state.runs[working.train])
    driver.notice(world, place.name)


def _goes_back(world: World, person: Person, name: str, permit: Permit) -> None:
    """The lever locks itself for the line block, and takes the distant and the through signal with it."""
    place, here = world.layout(person), world.places[person.place]
    if fields := line_block.working_fields(place, here, name):
        fields.spent = permit.train
    allowed = False
    for home in through_signals.depending_on(world.network, place, here, name):
        # One that has stuck stays up until its own home signal is restored, and is found then.
        if home == name or here.flaws.get(home.replace("signal", "through")) != "through-stuck":
            allowed |= through_signals.falls(here, home) and home == name
    for part, kind in (("signal", "stuck"), ("distant", "distant"), ("through", "through-stuck" if allowed else None)):
        thing = name.replace("signal", part)
        if kind and here.flaws.get(thing) == kind:
            here.board.hanging[thing] = here.board.signals[name]
            flaws.comes_to_light(world, person, thing)


THROUGH_SIGNAL = Arg("signal", lambda network, place: [leg.home for leg in place.legs.values()])


@command(
    "through",
    "genomfart",
    THROUGH_SIGNAL,
    roles=DISPATCHER | {"signalman"},
    at="platform",
    where=having("through-signals"),
)
def through(world: World, person: Person, name: str) -> None:
    """To a driver, "passing allowed" is the order to go (§ 53 pt 1 c). It goes back with either main signal."""
    place, here, thing = world.layout(person), world.places[person.place], name.replace("signal", "through")
    permit = here.board.cleared.get(name)
    working = here.board.workings.get(permit.train) if permit else None
    goes_to = world.network.trains[working.train].calls[working.call].goes_to if working else None
    if (
        working is None
        or goes_to is None
        or working.entered
        or place.legs[goes_to].side == place.legs[place.signals[name].leg].side
    ):
        raise Refusal("through-needs-home", thing=name)
    assert permit
    if place.routes[permit.route].track != place.main_for(world.network.trains[working.train].calls[working.call]):
        raise Refusal("through-needs-main", thing=name)
    if (signal := place.legs[goes_to].exit) and signal not in here.board.cleared:
        raise Refusal("through-needs-exit", thing=signal)
    if name in here.board.through or thing in here.board.out_of_order:
        raise Refusal("already-clear" if name in here.board.through else "out-of-order", thing=thing)
    if here.flaws.get(thing) == "through-dead":
        flaws.comes_to_light(world, person, thing)
        return
    world.act("through", person, working.train, name)
    here.board.through[name], working.sent, working.allowed = working.train, world.now, True
    driver.notice(world, place.name)


@command("restore", "återställ", SIGNAL, roles=HEADS | {"signalman"}, at="frame")
def restore(world: World, person: Person, name: str) -> None:
    here = world.places[person.place]
    if not here.board.signals[name]:
        raise Refusal("already-stop", thing=name)
    permit = here.board.cleared[name]
    world.act("restore", person, permit.train, name, permit.route)
    if here.board.eventful:
        _goes_back(world, person, name, permit)
    here.board.signals[name] = 0
    del here.board.cleared[name]
    place, working = world.layout(person), here.board.workings.get(permit.train)
    entry = place.signals[name].kind != "exit"
    still_to_pass = working and not (working.entered if entry else working.left is not None)
    if still_to_pass and person.role != place.head and not (permit.recalled or permit.spent):
        here.board.put_back[name] = world.now
    not_admitted(here, permit, entry)
    world.emit("restored", person.place, train=permit.train, thing=name)
    driver.notice(world, person.place, sudden=True)
