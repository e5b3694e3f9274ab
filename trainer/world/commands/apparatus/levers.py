"""Setting a route and locking it: points, route levers, padlocks and the siding key."""

from __future__ import annotations

from trainer.line.model import Place, Route
from trainer.world import faults, flaws
from trainer.world.commands.bridge import lock_bridge, unlock_bridge
from trainer.world.commands.declare import (
    STATION,
    Arg,
    Refusal,
    command,
    things,
    words,
)
from trainer.world.commands.looking import see_frame
from trainer.world.core import World
from trainer.world.hazards import train_on_points
from trainer.world.sight import glimpse, holding_lever
from trainer.world.state import Lever, Permit, Person, PlaceState

NO_PERMIT = Permit("", "", 0)
AT_POINTS = STATION | {"post-keeper"}
LOCKABLE = Arg(
    "lock",
    lambda network, place: [
        *(place.routes if place.frame != "none" else ()),
        *(name for name, points in place.points.items() if points.lock != "route"),
        *(["bridge"] if place.bridge else ()),
    ],
)
KEY = Arg("key", lambda network, place: ["key"] if "siding" in place.spots else [])


def _worked_from(world: World, person: Person, args: tuple[str, ...]) -> str:
    points = world.layout(person).points.get(args[0])
    return "frame" if points is None or points.central else args[0]


@command(
    "throw",
    "lägg",
    things("points", "points", "derailer"),
    words("lie", "normal", "reverse").maybe,
    roles=AT_POINTS,
    at=_worked_from,
    takes=6,
)
def throw(world: World, person: Person, name: str, lie: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    points, state, board = place.points[name], here.points[name], here.board
    reverse = lie == "reverse" if lie else not state.reverse
    if reverse == state.reverse:
        raise Refusal("already-lie", thing=name, lie=lie)
    if route := holding_lever(place, here, name):
        held = "derailer-held" if name.startswith("derailer") else "held"
        raise Refusal(held, thing=name, route=route.removeprefix("route "))
    if state.locked:
        raise Refusal("locked", thing=name)
    train = train_on_points(world, place, name)
    if train and points.central:
        raise Refusal("locking-bar", thing=name, train=train)
    world.act("throw", person, thing=name, value="reverse" if reverse else "normal")
    state.reverse = reverse
    glimpse(world, place, name)
    # Once a route is inspected, the dispatcher's eyes are on the train and not on its points.
    settings = board.settings.values()
    inspected = any(
        s.announced is not None and place.routes[s.route].needs.get(name) == (not reverse) for s in settings
    )
    if not inspected or person.role == place.head:
        board.disturbed[name] = world.now
    if person.role == place.head and name not in board.reserved and points.worker != person.role:
        board.reserved.append(name)
    if (
        not points.point_lock
        and world.state.chance
        and world.draw("tongue", place.name, world.now) < faults.GAPING_TONGUE
    ):
        here.defects[name] = "tongue"
    if here.flaws.get(name) == "cracked":
        flaws.comes_to_light(world, person, name)
    if train:
        world.accident("split", place.name, train, name)


@command("lock", "lås", LOCKABLE, at=_worked_from)
def lock(world: World, person: Person, name: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    if name == "bridge":
        lock_bridge(world, person)
    elif name in place.routes:
        _lock_route(world, person, place, here, place.routes[name])
    else:
        state, by_key = here.points[name], place.points[name].lock == "key"
        if state.locked:
            raise Refusal("already-locked", thing=name)
        if by_key and state.reverse:
            raise Refusal("key-lock-normal", thing=name)
        world.act("lock", person, thing=name)
        state.locked = True
        if by_key and all(here.points[p.name].locked for p in place.points.values() if p.lock == "key"):
            here.board.key = person.seat
        _lock_worked(world, person, place, name)


def _lock_worked(world: World, person: Person, place: Place, name: str) -> None:
    glimpse(world, place, name)
    if seen := person.seen.get(name):
        seen.locked = world.places[place.name].points[name].locked


def _lock_route(world: World, person: Person, place: Place, here: PlaceState, route: Route) -> None:
    if route.name in here.levers:
        raise Refusal("lever-over", thing=route.name)
    for other in place.conflicting[route.name]:
        if other in here.levers:
            raise Refusal("conflict", thing=route.name, other=other)
    for name, reverse in route.locks.items():
        if place.points[name].lock == "key" and here.board.key != "frame":
            raise Refusal("key-out", thing=route.name)
        if here.points[name].reverse != reverse:
            if (setting := here.board.settings.get(route.lane)) and setting.route == route.name:
                setting.reported = None  # the lever has shown the report to be wrong
            raise Refusal("points-against", thing=route.name, points=name, lie="reverse" if reverse else "normal")
    world.act("lock", person, thing=route.name)
    here.levers[route.name] = Lever(world.now, held=route.signal is not None and place.release != "word")
    see_frame(world, person)
    _bolts_move(world, place, route)
    for name in route.locks if here.flaws else ():
        if here.flaws.get(name) == "bolt" and not any(s in here.board.cleared for s in flaws.signals_over(place, name)):
            # The lever goes over, but the bolt does not, and the signals that depend on it stay locked.
            here.defects |= dict.fromkeys(flaws.signals_over(place, name), "signal")
            flaws.comes_to_light(world, person, name)


@command("unlock", "lås-upp", LOCKABLE, at=_worked_from)
def unlock(world: World, person: Person, name: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    if name == "bridge":
        unlock_bridge(world, person)
    elif name in place.routes:
        _unlock_route(world, person, place, here, place.routes[name])
    else:
        by_key = place.points[name].lock == "key"
        if not here.points[name].locked:
            raise Refusal("not-locked", thing=name)
        if by_key and here.board.key not in (person.seat, "lock"):
            raise Refusal("need-key", thing=name)
        world.act("unlock", person, thing=name)
        here.points[name].locked = False
        if by_key:
            here.board.key = "lock"
        _lock_worked(world, person, place, name)


def _bolts_move(world: World, place: Place, route: Route) -> None:
    for name in route.locks:
        if place.points[name].lock == "route":
            glimpse(world, place, name)


def is_cleared_for(here: PlaceState, route: Route) -> bool:
    return route.signal is not None and here.board.cleared.get(route.signal, NO_PERMIT).route == route.name


def held_by_signal(here: PlaceState, route: Route) -> None:
    if is_cleared_for(here, route):
        raise Refusal("signal-holds", thing=route.name, signal=route.signal)


def _unlock_route(world: World, person: Person, place: Place, here: PlaceState, route: Route) -> None:
    if route.name not in here.levers:
        raise Refusal("not-locked", thing=route.name)
    held_by_signal(here, route)
    if here.levers[route.name].held:
        raise Refusal(f"route-lock-{place.release}", thing=route.name)
    world.act("unlock", person, thing=route.name)
    del here.levers[route.name]
    withdraw(here, route)
    _bolts_move(world, place, route)


def withdraw(here: PlaceState, route: Route) -> None:
    permit = here.board.permits.get(route.signal or "")
    if permit and permit.route == route.name:
        del here.board.permits[route.signal or ""]
        not_admitted(here, permit, route.entry)


def not_admitted(here: PlaceState, permit: Permit, entry: bool) -> None:
    working = here.board.workings.get(permit.train)
    if entry and working and not working.entered and not working.by_hand:
        working.admitted = None


@command("take", "ta", KEY, roles=AT_POINTS, at="frame")
def take(world: World, person: Person, _: str) -> None:
    place, here = world.layout(person), world.places[person.place]
    if here.board.key != "frame":
        raise Refusal("key-gone")
    for name, points in place.points.items():
        if points.lock == "key" and (route := holding_lever(place, here, name)):
            raise Refusal("key-held", route=route.removeprefix("route "))
    world.act("take", person, thing="key")
    here.board.key, here.board.disturbed["frame"] = person.seat, world.now


@command("return", "lämna", KEY, roles=AT_POINTS, at="frame")
def return_key(world: World, person: Person, _: str) -> None:
    board = world.places[person.place].board
    if board.key != person.seat:
        raise Refusal("no-key")
    world.act("return", person, thing="key")
    board.key, board.disturbed["frame"] = "frame", world.now
