"""Lamps, and the signalman's own flag, lamp and detonators (D.R. § 47 pt 4 and 8, § 49 pt 4)."""

from __future__ import annotations

from trainer.world import driver, night
from trainer.world.commands.declare import Arg, Refusal, at_the_thing, command
from trainer.world.core import World
from trainer.world.state import Person, Sighting

AT_MAST = 30  # m
STICKS = 0.15  # the chance that a lamp stops short of the top
LAMP = Arg("lamp", lambda network, place: night.lamps_of(place) if network.night else ())


@command("light", "tänd", LAMP, at=at_the_thing, takes=30)
def light(world: World, person: Person, thing: str) -> None:
    """Whether a signal's lamp has gone right up shows only to someone who looks."""
    here, lamp = world.places[person.place], thing.replace("signal ", "lamp ")
    if thing not in here.unlit and thing not in here.board.to_light:
        raise Refusal("already-lit", thing=thing)
    world.act("light", person, thing=thing)
    by_chance = lamp != thing and world.state.chance and world.draw("hoist", person.place, world.now) < STICKS
    sticks = (here.flaws.pop(lamp, None) is not None or by_chance) and not world.staged
    here.unlit = [name for name in here.unlit if name != thing] + [thing] * sticks
    here.board.to_light = [name for name in here.board.to_light if name != thing]
    if lamp != thing and not world.staged:
        here.board.disturbed[lamp] = world.now
    driver.notice(world, person.place)


def look_at_signals(world: World, person: Person, thing: str) -> int:
    """From the platform the back lights show which lamps burn. The light itself is seen only at the mast."""
    place, here = world.layout(person), world.places[person.place]
    close = thing != "lamps" and abs(person.x - place.spots[thing]) <= AT_MAST
    seen = [name for name in night.lamps_of(place) if name != "platform"] if thing == "lamps" else [thing] * close
    out = [name for name in seen if name in here.unlit] if world.network.night else []
    here.board.to_light += [name for name in out if name not in here.board.to_light]
    notes = [f"unlit-{name}" if name in place.signals else "unlit-shunting-signal" for name in out]
    if thing == "lamps" or (close and world.network.night):
        person.seen["lamps" if thing == "lamps" else thing.replace("signal", "lamp")] = Sighting(world.now)
        notes = notes or ["burning"]
    if thing != "lamps":
        wings = here.board.hanging.get(thing, here.board.signals[thing])
        notes.insert(0, "in-fog" if here.board.fog and not close else f"wings-{wings}")
        person.seen[thing.replace("signal", "wings")] = Sighting(world.now)
    world.act("saw", person, thing=thing, value="unlit" if out else "", to=tuple(notes))
    return 3


@command("fetch", "hämta", roles=frozenset({"signalman"}), at="platform", takes=20)
def fetch(world: World, person: Person) -> None:
    if not person.lacks:
        raise Refusal("has-kit")
    world.act("fetch", person, to=tuple(dict.fromkeys(person.lacks)))
    person.lacks = []
