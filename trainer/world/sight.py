"""Where people are, and what they take in without going to look."""

from __future__ import annotations

from trainer.line.model import GUARDING, PLATFORM, Place
from trainer.world.core import World
from trainer.world.state import Lie, Person, PlaceState, Working

EARSHOT = 100  # m. Farther off, staff use the telephones at their posts.


def whereabouts(person: Person, now: float) -> float:
    if person.walk is None or now >= person.walk[1]:
        return person.x
    return person.from_x + (person.x - person.from_x) * (now - person.walk[0]) / (person.walk[1] - person.walk[0])


def stands_near(person: Person, x: int, reach: int) -> bool:
    """Someone who walks about within reach still counts."""
    return -reach <= person.x - x <= reach and (person.walk is None or abs(person.from_x - x) <= reach)


def on_platform(person: Person) -> bool:
    return -PLATFORM <= person.x <= PLATFORM and (person.walk is None or abs(person.from_x) <= PLATFORM)


def holding_lever(place: Place, here: PlaceState, points: str) -> str:
    for name in place.levers_over[points]:
        if name in here.levers:
            return name
    return ""


def is_locked(place: Place, here: PlaceState, points: str) -> bool:
    return here.points[points].locked or holding_lever(place, here, points) != ""


def glimpse(world: World, place: Place, name: str, only: Person | None = None) -> None:
    """Those who stand by a set of points, or by its lever, see how it lies."""
    points, here = place.points[name], world.places[place.name]
    for person in [only] if only else world.crews[place.name]:
        if stands_near(person, points.x, GUARDING) or (points.central and on_platform(person)):
            person.lies[name] = Lie(world.now, here.points[name].reverse, is_locked(place, here, name))


def see_tail(world: World, place: str, working: Working) -> None:
    if working.watched and not working.tail:
        run = world.state.runs[working.train]
        working.tail = "missing" if run.tail_missing or run.banker == "behind" else "seen"
        world.emit("tail", place, train=working.train, value=working.tail)
