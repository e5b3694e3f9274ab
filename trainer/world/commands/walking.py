"""Taking one's turn: commands queue, and whoever acts on a distant thing walks there first."""

from __future__ import annotations

from itertools import takewhile
from math import ceil

from msgspec.structs import replace

from trainer.line.model import PLATFORM, WALKING_PACE
from trainer.world import wires
from trainer.world.commands.declare import COMMANDS, Arg, Failure, Refusal, command
from trainer.world.core import REACTION, World, happening
from trainer.world.sight import glimpse, on_platform, whereabouts
from trainer.world.state import Command, Person, Refused

REACH = 8  # m
SPOT = Arg("spot", lambda network, place: ["post", *(s for s in place.spots if not s.startswith(("track", "line")))])


def spot_x(world: World, person: Person, spot: str) -> int:
    place = world.layout(person)
    return place.posts[person.role] if spot == "post" else place.spots[spot]


def walk_needed(world: World, person: Person, order: Command) -> str:
    """The spot that the person must first walk to, if any."""
    where = COMMANDS[order.verb].spot
    if not (spot := where if isinstance(where, str) else where(world, person, order.args)):
        return ""
    if spot == "platform" or spot.startswith(("track", "line")):
        return "" if -PLATFORM <= person.x <= PLATFORM else "platform"
    return "" if -REACH <= person.x - spot_x(world, person, spot) <= REACH else spot


def submit(world: World, person: Person, order: Command) -> None:
    if order.chained and not person.queue and (refusal := _just_refused(world, person)):
        refusal.dropped.append(order)
        return
    if order.verb == "halt":
        perform(world, person, order)
        return
    person.queue.append(order)
    if len(person.queue) == 1 and person.free_at <= world.now and person.walk is None:
        _next_command(world, person)


def _just_refused(world: World, person: Person) -> Refused | None:
    recent = takewhile(lambda refusal: refusal.time == world.now, reversed(world.state.refused))
    return next((each for each in recent if each.seat == person.seat and not each.command.staged), None)


def stand_in(world: World, person: Person, order: Command) -> bool:
    """A colleague does it for him, at no cost in time or walking. False if it could not be done."""
    world.staged = True
    try:
        COMMANDS[order.verb].handler(world, person, *order.args)
    except (Refusal, Failure):
        return False
    finally:
        world.staged = False
    return True


def is_idle(person: Person, now: int) -> bool:
    return not person.queue and person.free_at <= now


@happening("turn")
def _turn(world: World, seat: str, _: str) -> None:
    person = world.state.people[seat]
    if person.turn != world.now:
        return
    person.turn = None
    if person.free_at > world.now:
        world.wake(person, person.free_at)
        return
    if person.walk is not None:
        _arrive(world, person)
    if person.queue:
        _next_command(world, person)
    else:
        world.on_idle(person)


def _next_command(world: World, person: Person) -> None:
    order = person.queue[0]
    if spot := walk_needed(world, person, order):
        perform(world, person, Command("go", (spot,), order.staged))
    else:
        perform(world, person, person.queue.pop(0))


def perform(world: World, person: Person, order: Command) -> None:
    spec = COMMANDS[order.verb]
    world.staged = order.staged
    try:
        seconds = spec.handler(world, person, *order.args)
    except Refusal as refusal:
        seconds = 2
        world.refuse(person, order, refusal.text)
    except Failure:
        seconds = None
    world.staged = False
    if (done := world.now + (spec.seconds if seconds is None else seconds)) > person.free_at:
        person.free_at = done
    world.wake(person, done)


@command("go", "gå", SPOT)
def go(world: World, person: Person, spot: str) -> int:
    x, here = spot_x(world, person, spot), world.places[person.place]
    if person.role in here.board.missing:
        here.board.missing.remove(person.role)
    if spot == "post" and here.board.sent.pop(person.role, None) == "post":
        world.wake(world.crews[person.place][0], world.now + REACTION)  # who may now send him elsewhere
    if x == person.x:
        person.astray = False
        return 1
    world.act("go", person, thing=spot)
    seconds = ceil(abs(x - person.x) / WALKING_PACE)
    person.from_x, person.x, person.walk = person.x, x, (world.now, world.now + seconds)
    if not on_platform(person):
        if person.levers is None:
            person.levers = {name: replace(lever) for name, lever in here.levers.items()}
        # A flag that is held up comes down when its holder walks off.
        for working in here.board.workings.values():
            working.hand = {
                s: seat for s, seat in working.hand.items() if seat != person.seat or s not in ("46b", "46c")
            }
            if working.mast == person.seat:
                working.mast = ""
    return seconds


@command("halt", "halt", takes=0)
def halt(world: World, person: Person) -> None:
    world.act("halt", person)
    person.queue.clear()
    if person.walk is not None:
        person.x, person.free_at = round(whereabouts(person, world.now)), world.now
        _arrive(world, person)


def _arrive(world: World, person: Person) -> None:
    person.walk, person.from_x, place = None, person.x, world.layout(person)
    person.astray, person.came = False, world.now
    world.act("reached", person)
    for name in place.points:
        glimpse(world, place, name, person)
    if on_platform(person):
        person.levers = None
        if person.role == place.head:
            wires.read_tape(world, place.name)
