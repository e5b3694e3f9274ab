"""Single-line working on double track (D.R. § 37), as the controller orders it.

The order lists the trains that share the open track, in a sequence that cannot lock the line up. It ends when they
are all through, and until then no other train enters the section.
"""

from __future__ import annotations

from trainer.line.model import Leg, Place, Turn
from trainer.line.sequence import workable
from trainer.world import hazards, wires
from trainer.world.core import World, happening
from trainer.world.state import Book, Message, Order, Slot, Subject
from trainer.world.workings import is_committed, next_call, note_tracks


def _still_to_go(world: World, place: Place, leg: Leg) -> list[Turn]:
    turns = world.state.sequence.sections.get(place.queue(leg.neighbour), [])
    return [turn for turn in turns if len(world.state.runs[turn.train].times) <= turn.call]


def _booked(world: World, turn: Turn) -> int:
    return world.network.trains[turn.train].calls[turn.call].dep


def _is_quiet(world: World, section: str) -> bool:
    for name in world.network.sections[section].places:
        place, here = world.network.places[name], world.places[name]
        for leg in (leg for leg in place.legs.values() if leg.section == section and place.reports):
            book = here.office.books[leg.neighbour]
            busy = book.inbound or book.outbound or book.single_line or book.banker or book.dead or here.tape
            if busy or is_committed(world.network, place, here.board, leg):
                return False
            if any(
                w.coming is not None
                and w.arrived is None
                and world.network.trains[w.train].calls[w.call].came_from == leg.neighbour
                for w in here.board.workings.values()
            ):
                return False
            if any(place.routes[s.route].leg == leg.neighbour for s in here.board.settings.values()):
                return False
    return True


def order(world: World, place: Place, leg: Leg, seconds: int, partial: bool) -> bool:
    """Close the track that leads out along `leg`. False if that cannot be done just now."""
    far = world.network.places[leg.station]
    ours, theirs = _still_to_go(world, place, leg), _still_to_go(world, far, far.leg_towards(leg.section))
    if not ours or not _is_quiet(world, leg.section):
        return False
    until = _booked(world, ours[0]) + (0 if partial else seconds)
    wrong = ours[:1] if partial else [turn for turn in ours if _booked(world, turn) <= until]
    right = [turn for turn in theirs if _booked(world, turn) <= until + (300 if partial else 0)]
    listed = sorted([*wrong, *right], key=lambda turn: _booked(world, turn))
    sequence = world.state.sequence.copy()
    for name, rest in (("ours", ours[len(wrong) :]), ("theirs", theirs[len(right) :])):
        sequence.sections[f"{leg.section} {world.now} {name}"] = listed + rest[:1]
    in_turn = [t for t in listed if t in wrong] == wrong and [t for t in listed if t in right] == right
    starts = [world.network.trains[turn.train].calls[turn.call].place for turn in listed]
    # An order names a train, not a visit.
    next_visit = all(
        next_call(world.network, world.places[p].office, p, t.train) == t.call
        for p, t in zip(starts, listed, strict=True)
    )
    if not (in_turn and next_visit and workable(sequence, world.network.places, world.network.trains)):
        return False
    world.state.sequence, kind = sequence, "partial" if partial else "full"
    for name in world.network.sections[leg.section].places:
        _enter(
            world, world.network.places[name], leg.section, list(zip(listed, starts, strict=True)), place.name, partial
        )
    for turn, start in zip(listed, starts, strict=True):
        others = " ".join(other.train for other in (right if turn in wrong else wrong)) if partial else ""
        subject: Subject = "wrong-track" if partial and turn in wrong else "single-line"
        world.places[start].office.orders.append(Order(turn.train, subject, start, place.name, others))
    closed = hazards.line_zone(world, place.name, leg.neighbour)[0]
    hazards.obstruct(world, closed, leg.length // 2, "track-work")
    trains = ", ".join(turn.train for turn in listed)
    for name in world.network.sections[leg.section].places:
        world.emit(
            "got-single-line", name, train=trains, thing=wires.CONTROLLER, value=kind, to=(place.name, leg.station)
        )
    world.at(world.now + 60, "double-line", leg.section, closed)
    return True


def _enter(
    world: World, place: Place, section: str, listed: list[tuple[Turn, str]], closed_from: str, partial: bool
) -> None:
    here = world.places[place.name]
    for leg in (leg for leg in place.legs.values() if leg.section == section):
        book: Book = here.office.books[leg.neighbour]
        first: list[Slot] = []
        for turn, start in listed:
            for slot in book.order:
                if (
                    slot.train == turn.train
                    and slot.outbound == (start == place.name)
                    and (slot.outbound or start == leg.station)
                ):
                    slot.listed, slot.wrong = True, start == closed_from
                    first.append(slot)
                    break
        book.order = first + [slot for slot in book.order if not slot.listed]
        book.shared, book.single_line = True, "partial" if partial else "full"
    for working in here.board.workings.values():
        if working.departed is None:
            note_tracks(here.office, working, world.network.trains[working.train].calls[working.call])


@happening("double-line")
def _double_line(world: World, section: str, closed: str) -> None:
    places = world.network.sections[section].places
    books = [
        (world.places[name].office.books[leg.neighbour], name)
        for name in places
        for leg in world.network.places[name].legs.values()
        if leg.section == section
    ]
    if any(
        any(slot.listed for slot in book.order) or any(entry.gone for entry in book.outbound.values())
        for book, name in books
        if world.network.places[name].tracks
    ):
        world.at(world.now + 20, "double-line", section, closed)
        return
    hazards.unobstruct(world, closed, "track-work")
    for book, _ in books:
        book.shared, book.single_line = False, ""
    for name in places:
        wires.send(world, name, Message("double-line", wires.CONTROLLER, value=section))
