"""Looking at things, and putting right what is found. An inspection is nothing but these looks."""

from __future__ import annotations

from trainer.line.model import GUARDING, Network, Place
from trainer.world import flaws, mishaps
from trainer.world.commands.declare import (
    DISPATCHER,
    HEADS,
    TRAIN,
    Arg,
    Refusal,
    at_the_thing,
    command,
    things,
    visit,
    words,
)
from trainer.world.commands.lamps import look_at_signals
from trainer.world.core import World, happening
from trainer.world.sight import glimpse, is_locked, see_tail, stands_near
from trainer.world.state import Person, Sighting, Working
from trainer.world.visits import OUT_OF_SIGHT

SECONDS = {"track": 15, "line": 10, "bridge": 12, "staff": 4, "frame": 4}
SEEN_FROM = {"staff": "", "signal": "", "frame": "platform", "lamps": "platform"}  # the rest, from beside them
AT_POST = GUARDING + 40


def _sights(network: Network, place: Place) -> list[str]:
    hidden = ("platform", "outpost", "line" if place.bridge else "", "" if place.tracks else "frame")
    sights = [s for s in place.spots if s.partition(" ")[0] not in hidden] + (["staff"] if place.staff[1:] else [])
    return sights + (["lamps"] if network.night and place.signalled else [])


def _where(world: World, person: Person, args: tuple[str, ...]) -> str:
    return SEEN_FROM.get(args[0].partition(" ")[0], args[0])


def see_frame(world: World, person: Person) -> None:
    """The levers or their block fields, and the siding key."""
    if not world.crews[person.place]:
        return  # the proof works a place with no staff, since what they see moves nothing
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
        and other.role != "assistant"
        and (other.astray or (other.role not in sent and abs(other.x - place.posts[other.role]) > AT_POST))
    ]


@command("look", "se", Arg("thing", _sights), at=_where)
def look(world: World, person: Person, thing: str) -> int:
    place, here = world.layout(person), world.places[person.place]
    world.act("look", person, thing=thing)
    if thing == "lamps" or thing in place.signals:
        return look_at_signals(world, person, thing)
    seen = person.seen[thing] = Sighting(world.now, here.defects.get(thing, ""))
    notes = [seen.defect or "in-order"]
    if thing == "frame":
        see_frame(world, person)
        notes = [route for route, lever in here.levers.items() if not lever.used] or ["no-route"]
        notes = [] if place.frame == "none" else notes
        notes += [("key-in" if here.board.key == "frame" else "key-out")] if "siding" in place.spots else []
    elif thing == "staff":
        absent = absentees(world, person)
        seen.defect, notes = ",".join(absent), [f"absent {role}" for role in absent] or ["at-posts"]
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
        notes = ["wagons"] if thing.removeprefix("track ") in here.board.wagons else notes
    if thing == "bridge" and here.board.bridge != "locked":
        seen.defect, notes = "unlocked", ["unlocked"]
    world.act("saw", person, thing=thing, value=seen.defect, to=tuple(notes or ["no-route"]))
    return SECONDS.get(thing.partition(" ")[0], 6)


@command(
    "mend",
    "åtgärda",
    things("thing", "points", "track", "siding", "crane", "bridge", "shunting-signal"),
    at=at_the_thing,
)
def mend(world: World, person: Person, thing: str) -> int:
    here = world.places[person.place]
    seen = person.seen.get(thing)
    if thing not in here.defects or not ((seen and seen.defect) or thing in here.board.hindrances):
        raise Refusal("nothing-found", thing=thing)
    if thing in here.board.blocked:
        raise Refusal("gang-at-work", thing=thing)
    world.act("mend", person, thing=thing, value=here.defects[thing])
    if here.flaws.get(thing) == "shunting-signal-stuck":
        flaws.comes_to_light(world, person, thing)  # so he hangs a sack over it
    seconds = {"obstacle": 90, "allows-shunting": 5}.get(here.defects[thing], 30)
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


@command("watch", "slutsignal", TRAIN, words("signals", "front", "extra").maybe, roles=HEADS, takes=1)
def watch(world: World, person: Person, number: str, signals: str) -> None:
    working = visit(world, person, number)
    call = world.network.trains[number].calls[working.call]
    if signals:
        _watch_for(world, person, working, signals)
        return
    if call.came_from is None:
        raise Refusal("starts-here", train=number)
    if working.left is not None and world.now > working.left + OUT_OF_SIGHT and not working.tail:
        raise Refusal("out-of-sight", train=number)
    world.act("watch", person, number)
    working.watched = True
    if working.arrived is not None and working.cleared:
        see_tail(world, person.place, working)


def _watch_for(world: World, person: Person, working: Working, signals: str) -> None:
    run = world.state.runs[working.train]
    if working.left is not None:
        raise Refusal("train-gone", train=run.number)
    if working.coming is None and not working.on:
        raise Refusal("not-near", train=run.number)
    world.act("watch-for", person, run.number, value=signals)
    if signals in working.watched_for:
        return
    working.watched_for.append(signals)
    if signals == "extra" and working.flagged:
        mishaps.see_flag(world, world.network.trains[run.number].calls[working.call], working)
    elif signals == "front" and working.entered:
        mishaps.see_front(world, run, person.place)


@command("check", "kontrollera", TRAIN, roles=DISPATCHER, at="platform", takes=15)
def check(world: World, person: Person, number: str) -> None:
    """Along the train before it starts: its signals, and that its guard is there."""
    working, run = visit(world, person, number), world.state.runs[number]
    if working.call or not working.on or working.departed is not None:
        raise Refusal("not-made-up", train=number)
    world.act("check", person, number, value="wanting" if "unready" in run.troubles else "in-order")
    working.checked = True
    if run.troubles.pop("unready", None) is not None:
        working.ready, run.held_until = False, max(run.held_until, world.now + mishaps.FOUND_WANTING)
        world.at(run.held_until, "guard-ready", number, person.place)
