"""Faults drawn from the seed. None arises where nobody could have found it, nor on top of another."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import Call, Place, Train
from trainer.world import line_block
from trainer.world.core import World, happening
from trainer.world.faults import KINDS, between_trains, inject, pick, section_between
from trainer.world.incidents import INCIDENTS, Incident
from trainer.world.state import NEVER, Fault
from trainer.world.workings import is_committed

CORE_KINDS = ("signal", "signal", "tail", "obstruction", "late", "late", "shunting")
CORE_SHARE = 0.25  # of the faults in a game with the whole rulebook
TRUSTED = 3600
HOME_SHARE = 0.6  # of the others, at the player's own place
PATIENCE = 2400  # s that a fault waits for a fair moment, before engine trouble takes its place
OF_A_LINE = ("obstruction", "telegraph", "telephone", "wires", "line-block", "trolley", "blocked", "new-signal")


def draw_faults(world: World, count: int, home: str) -> None:
    """Each fault is tied to a train, so that it is met and does not pass unnoticed. Many fall at `home`."""
    trains = [train for train in world.network.trains.values() if train.calls[-1].arr > world.now]
    for n in range(count if trains else 0):
        train = pick(world, trains, "fault train", n)
        further = world.state.full and world.draw("fault part", n) >= CORE_SHARE
        at = (
            home if world.draw("fault home", n) < HOME_SHARE and any(call.place == home for call in train.calls) else ""
        )
        index, fault = _further_fault(world, train, n, at) if further else _core_fault(world, train, n)
        if further or fault.kind in ("obstruction", "late"):
            fault.seconds = int(600 + 1200 * world.draw("fault length", n))
        time = (
            train.calls[train.last_stop_before(index) if index else 0].dep
            - 780
            - int(600 * world.draw("fault time", n))
        )
        fault.time = train.calls[0].dep + 60 if fault.kind == "tail" else max(time, world.now)
        plan_fault(world, fault)


def plan_fault(world: World, fault: Fault) -> None:
    """It falls at its time, or at the first moment after it that is fair."""
    world.state.planned_faults.append(fault)
    world.at(fault.time, "fault", str(len(world.state.planned_faults) - 1))


def _core_fault(world: World, train: Train, n: int) -> tuple[int, Fault]:
    kind = pick(world, CORE_KINDS, "fault kind", n)
    index = pick(
        world, [i for i, c in enumerate(train.calls) if i and world.network.places[c.place].signalled], "fault call", n
    )
    call = train.calls[index]
    place = world.network.places[call.place]
    leg = place.legs[call.came_from or ""]
    if kind == "signal" or (kind == "shunting" and "siding" not in place.spots):
        return index, Fault("signal", place.name, leg.home)
    if kind == "obstruction":
        return index, Fault(
            kind, leg.station, place.name if place.tracks else place.legs[place.other_leg(leg.neighbour)].station
        )
    return index, Fault(kind, place.name, "wagon") if kind == "shunting" else Fault(kind, train=train.number)


def _further_fault(world: World, train: Train, n: int, at: str) -> tuple[int, Fault]:
    choices: dict[str, list[tuple[int, str]]] = {}
    for index, call in enumerate(train.calls):
        if at not in ("", call.place):
            continue
        place = world.network.places[call.place]
        met = _things_met(place, call)
        for kind, incident in INCIDENTS.items():
            if incident.suits is None or incident.suits(world.network, train, call):
                for thing in (thing for thing in incident.things(world.network, place) if thing in met):
                    choices.setdefault(kind, []).append((index, thing))
        for kind, thing in _core_faults_met(place, call):
            choices.setdefault(kind, []).append((index, thing))
    kind = pick(world, sorted(choices), "fault kind", n)
    index, thing = pick(world, choices[kind], "fault call", n)
    incident = INCIDENTS.get(kind) or Incident(lambda network, place: ())
    return index, Fault(
        kind, "" if incident.anywhere else train.calls[index].place, thing, train.number * incident.train
    )


def _core_faults_met(place: Place, call: Call) -> Iterator[tuple[str, str]]:
    """Those that the everyday draw leaves out: an exit signal that will not clear, and points that gape."""
    if call.goes_to and (signal := place.legs[call.goes_to].exit):
        yield "signal", signal
    if call.came_from and place.tracks:
        route = place.entries[call.came_from, call.track]
        yield from (
            ("tongue", name) for name in route.needs if name in route.facing and not place.points[name].point_lock
        )


def _things_met(place: Place, call: Call) -> set[str]:
    met = {"", f"track {call.track}"}
    if call.came_from:
        met.add(place.legs[call.came_from].home)
        met |= (
            {name for name, reverse in place.entries[call.came_from, call.track].needs.items() if reverse}
            if place.tracks
            else set()
        )
    if call.goes_to:
        met |= {place.legs[call.goes_to].exit or "", place.legs[call.goes_to].station}
    return met


@happening("fault")
def _planned_fault(world: World, index: str, _: str) -> None:
    fault = world.state.planned_faults[int(index)]
    if _is_fair(world, fault) and (not world.state.full or _has_the_field(world, fault)):
        inject(world, fault)
        if fault.kind == "bridge-lock":
            world.at(world.now, "vessel", fault.place)
        elif fault.kind.startswith("shunting-signal"):
            station = next(iter(world.network.places[fault.place].legs.values())).station
            KINDS["shunters"](world, world.network.places[fault.place], Fault("shunters", fault.place, station))
    elif world.state.full and not fault.patient and world.now >= fault.time + PATIENCE:
        running = [number for number, run in world.state.runs.items() if run.stage in ("due", "running")]
        inject(
            world, Fault("late", train=running[0] if running else next(iter(world.state.runs)), seconds=fault.seconds)
        )
    else:
        world.at(world.now + 60, "fault", index)


def _is_fair(world: World, fault: Fault) -> bool:
    if fault.kind in OF_A_LINE:
        section = section_between(world, fault.place, fault.thing)
        for name, book in line_block.books_along(world, section):
            place, here = world.network.places[name], world.places[name]
            entries = (*book.inbound.values(), *book.outbound.values())
            # Wires may break behind a train that is known to be out, but not in the middle of an exchange.
            settled = fault.kind == "wires" and all(entry.ut is not None and not entry.notes for entry in entries)
            if here.tape or (entries and not settled) or book.to_pass_on or book.obstructed is not None:
                return False
            further = fault.kind != "obstruction" or not book.shared
            if further and (
                book.leave or any(is_committed(world.network, place, here.board, leg) for leg in place.legs.values())
            ):
                return False
        return not world.state.full or fault.kind == "wires" or line_block.is_empty(world, section)
    if fault.kind == "tongue":
        # Whoever has looked at them lately has a right to trust what he saw.
        looks = (person.seen[fault.thing].time for person in world.crews[fault.place] if fault.thing in person.seen)
        disturbed = world.places[fault.place].board.disturbed.get(fault.thing, NEVER)
        return between_trains(world, fault.place) and all(time < max(disturbed, world.now - TRUSTED) for time in looks)
    if fault.kind == "signal":
        return fault.thing not in world.places[fault.place].defects
    return not fault.place or fault.kind in ("fog", "passengers") or between_trains(world, fault.place)


def _has_the_field(world: World, fault: Fault) -> bool:
    """Whether the place and the lines round it are free of other trouble."""
    if not fault.place:
        return True
    place = world.network.places[fault.place]
    sections = (
        [section_between(world, fault.place, fault.thing)]
        if fault.kind in OF_A_LINE
        else [leg.section for leg in place.legs.values()]
    )
    names = world.network.sections[sections[0]].places if fault.kind in OF_A_LINE else (fault.place,)
    for here in (world.places[name] for name in names):
        board = here.board
        troubles = (
            board.out_of_order,
            board.faulty,
            board.cautions,
            board.shunt,
            board.wagons,
            board.reduced,
            here.office.offer,
        )
        if any(troubles) or "signal" in here.defects.values():
            return False
    books = [book for section in sections for _, book in line_block.books_along(world, section)]
    return not any(map(world.state.dead.get, sections)) and not any(book.single_line or book.cautions for book in books)
