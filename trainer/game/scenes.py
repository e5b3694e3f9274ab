"""Pictures for the debrief: a place at one moment, with all that was known there and all that was not."""

from __future__ import annotations

from msgspec import Struct
from msgspec.structs import replace

from trainer.world import hazards, motion
from trainer.world.core import World
from trainer.world.outlook import Outlook, Reckoning, outlook
from trainer.world.state import Person, PlaceState

SLOTS_KEPT = 4  # of each line's order of trains


class Scene(Struct):
    time: int
    events: int  # how many there had been
    place: str
    state: PlaceState
    crew: list[Person]
    sights: dict[str, Outlook]  # by role, for the players and for whoever has just earned a finding
    truth: Outlook
    trains: list[Reckoning]  # where every train on the railway really is
    obstructions: list[tuple[str, str]] = []  # the neighbours between whom something is on the line


def take_scene(world: World, name: str, seats: list[str]) -> Scene:
    """It shares its parts with the world, and must be encoded at once. The long lists are left out."""
    here, crew = world.places[name], world.crews[name]
    books = {leg: replace(book, order=book.order[:SLOTS_KEPT]) for leg, book in here.office.books.items()}
    state = replace(here, office=replace(here.office, books=books, turns={}, closed=[]))
    sights: dict[str, Outlook] = {person.role: outlook(world, person) for person in crew if person.seat in seats}
    truth = outlook(world, crew[0], all_seeing=True)
    return Scene(
        world.now, len(world.events), name, state, crew, sights, truth, true_positions(world), _obstructed(world)
    )


def _obstructed(world: World) -> list[tuple[str, str]]:
    zones = world.state.obstructions
    pairs = ((name, leg) for name, place in world.network.places.items() for leg in place.legs) if zones else ()
    return sorted({(min(pair), max(pair)) for pair in pairs if hazards.line_zone(world, *pair)[0] in zones})


def true_positions(world: World) -> list[Reckoning]:
    found = []
    for number, run in world.state.runs.items():
        if run.zones:
            stages, s = world.course(number).stages, motion.position(run, world.now)[0]
            index = max((n for n, stage in enumerate(stages[:-1]) if stage.centre <= s), default=0)
            behind, ahead = stages[index], stages[index + 1]
            share = min(1.0, max(0.0, (s - behind.centre) / max(1, ahead.centre - behind.centre)))
            found.append(Reckoning(number, behind.place.name, ahead.place.name, round(share, 3), run.wrong))
    return found
