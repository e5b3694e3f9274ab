"""Looking at things, and putting right what is found. An inspection is nothing but these looks."""

from __future__ import annotations

from trainer.line.model import GUARDING, Network, Place
from trainer.world.commands.declare import HEADS, TRAIN, Arg, Refusal, at_the_thing, command, things, visit
from trainer.world.core import World, happening
from trainer.world.sight import glimpse, is_locked, see_tail, stands_near
from trainer.world.state import Person, Sighting
from trainer.world.visits import OUT_OF_SIGHT

SECONDS = {"track": 15, "line": 10, "bridge": 12, "staff": 4, "frame": 4}
AT_POST = GUARDING + 40


def _sights(network: Network, place: Place) -> list[str]:
    hidden = ("platform", "signal", "line" if place.bridge else "", "" if place.tracks else "frame")
    return [s for s in place.spots if s.partition(" ")[0] not in hidden] + (["staff"] if place.staff[1:] else [])


def _where(world: World, person: Person, args: tuple[str, ...]) -> str:
    return {"staff": "", "frame": "platform"}.get(args[0], args[0])


def see_frame(world: World, person: Person) -> None:
    """The levers or their block fields, and the siding key."""
    here = world.places[person.place]
    person.seen["frame"] = Sighting(world.now, locked=here.board.key == "frame")
    for route in here.levers:
        person.seen[route] = Sighting(world.now, locked=True)


def absentees(world: World, person: Person) -> list[str]:
    place, sent = world.layout(person), world.places[person.place].board.sent
    return [
        other.role
        for other in world.crews[place.name][1:]
        if other is not person
        and (other.astray or (other.role not in sent and abs(other.x - place.posts[other.role]) > AT_POST))
    ]


@command("look", "se", Arg("thing", _sights), at=_where)
def look(world: World, person: Person, thing: str) -> int:
    place, here = world.layout(person), world.places[person.place]
    world.act("look", person, thing=thing)
    seen = person.seen[thing] = Sighting(world.now, here.defects.get(thing, ""))
    notes = [seen.defect or "in-order"]
    if thing == "frame":
        see_frame(world, person)
        notes = [route for route, lever in here.levers.items() if not lever.used] or ["no-route"]
        notes = [] if place.frame == "none" else notes
        notes += [("key-in" if here.board.key == "frame" else "key-out")] if "siding" in place.spots else []
    elif thing == "staff":
        seen.defect = ",".join(absentees(world, person))
        notes = [f"absent {role}" for role in absentees(world, person)] or ["at-posts"]
    elif points := place.points.get(thing):
        crew = world.crews[place.name][1:]
        seen.reverse, seen.locked = here.points[thing].reverse, is_locked(place, here, thing)
        near = any(o is not person and not o.astray and stands_near(o, points.x, GUARDING) for o in crew)
        seen.guarded = near or points.central  # § 46 pt 8
        glimpse(world, place, thing, person)
        lie = ("off" if seen.reverse else "on") if points.derailer else ("reverse" if seen.reverse else "normal")
        notes = [lie, "locked" if seen.locked else "guarded" if seen.guarded else "loose"]
        notes += [] if points.derailer else [seen.defect or "closes"]
    elif not seen.defect:
        on_track = here.board.occupied.get(thing.removeprefix("track "))
        notes = [f"train {on_track}" if on_track else f"clear-{thing.partition(' ')[0]}"]
    if thing == "bridge" and here.board.bridge != "locked":
        seen.defect, notes = "unlocked", ["unlocked"]
    world.act("saw", person, thing=thing, value=seen.defect, to=tuple(notes or ["no-route"]))
    return SECONDS.get(thing.partition(" ")[0], 6)


@command("mend", "åtgärda", things("thing", "points", "track", "siding", "crane", "bridge"), at=at_the_thing)
def mend(world: World, person: Person, thing: str) -> int:
    here = world.places[person.place]
    seen = person.seen.get(thing)
    if thing not in here.defects or not ((seen and seen.defect) or thing in here.board.hindrances):
        raise Refusal("nothing-found", thing=thing)
    if thing in here.board.blocked:
        raise Refusal("gang-at-work", thing=thing)
    world.act("mend", person, thing=thing, value=here.defects[thing])
    seconds = 90 if here.defects[thing] == "obstacle" else 30
    world.at(world.now + seconds, "mended", person.seat, thing)
    return seconds


@happening("mended")
def _mended(world: World, seat: str, thing: str) -> None:
    person = world.state.people[seat]
    here = world.places[person.place]
    if thing in here.board.blocked:
        return  # more fell while he worked
    defect = here.defects.pop(thing, "")
    here.board.hindrances.pop(thing, None)
    for other in world.crews[person.place]:
        if thing in other.seen:
            other.seen[thing].defect = ""
    if seen := person.seen.get(thing):
        seen.time = world.now
    world.emit("mended", person.place, thing=thing, value=defect)


@command("watch", "slutsignal", TRAIN, roles=HEADS, takes=1)
def watch(world: World, person: Person, number: str) -> None:
    working = visit(world, person, number)
    call = world.network.trains[number].calls[working.call]
    if call.came_from is None:
        raise Refusal("starts-here", train=number)
    if working.left is not None and world.now > working.left + OUT_OF_SIGHT and not working.tail:
        raise Refusal("out-of-sight", train=number)
    world.act("watch", person, number)
    working.watched = True
    if working.arrived is not None and working.cleared:
        see_tail(world, person.place, working)
