"""Manual line block (B.F. § 09): what its messages do where they arrive, and how it and the wires fail."""

from __future__ import annotations

from trainer.line.model import Call, Leg, Place
from trainer.world import wires
from trainer.world.core import World, happening
from trainer.world.state import Book, Fields, Message, PlaceState, Run, Working
from trainer.world.workings import close_if_done


def working_fields(place: Place, here: PlaceState, signal: str) -> Fields | None:
    """The fields that lock a signal, if there are any and they work."""
    leg = place.guards(signal)
    fields = here.office.books[leg.neighbour].fields if leg else None
    return fields if fields and not fields.failed else None


def arm_contact(world: World, place: Place, signal: str) -> None:
    """A train that has been through the block before must work the far rail contact anew."""
    leg = place.guards(signal)
    if leg and leg.line_block:
        back = wires.leg_to(world.network, world.network.places[leg.block_place], leg.section, place.name)
        if fields := world.places[leg.block_place].office.books[back.neighbour].fields:
            fields.contact = []


def stands_in(place: Place, here: PlaceState, call: Call, working: Working, run: Run) -> bool:
    """Whether the line block alone answers for a train that now leaves, so that it needs no reports (§ 40)."""
    book = here.office.books[call.goes_to or ""]
    if book.fields is None or book.fields.failed or book.single_line or run.banker:
        return False
    if place.tracks:
        signal, reported = place.legs[call.goes_to or ""].exit, book.outbound[working.train].klart is not None
    else:
        entry = here.office.books[call.came_from or ""].inbound.get(working.train)
        signal, reported = place.legs[call.came_from or ""].home, entry is None or entry.wired
    return (
        not reported
        and not working.wrong_out
        and (signal in here.board.cleared or book.fields.spent == working.train)
        and not run.wrong
    )


def books_along(world: World, section: str) -> list[tuple[str, Book]]:
    return [
        (name, world.places[name].office.books[leg.neighbour])
        for name in world.network.sections[section].places
        for leg in world.network.places[name].legs.values()
        if leg.section == section
    ]


def _block(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if book.fields and message.sender == leg.block_place:
        book.fields.coming.append(message.train)
    if message.value != "wired" and message.train:
        wires.read_ut(world, place, leg, book, message)


def _unblock(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    here, entry = world.places[place.name], book.outbound.get(message.train)
    if book.fields is None:
        if message.value != "wired":
            wires.overhear_arrival(here.office, leg, message)
        return
    book.fields.blocked, book.fields.empty = None, []
    if entry and not entry.wired:
        entry.in_ = entry.far_in = world.now
        wires.close(here.office, book, entry)
        if working := here.board.workings.get(message.train):
            working.reported_out = True
            close_if_done(here.board, working)


def _empty(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    assert book.fields
    if message.value == "answer":
        book.fields.empty.append(message.sender)
    else:
        book.fields.asked = True


def _reset(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    assert book.fields
    book.fields.coming, book.fields.asked = [], False
    if (entry := book.inbound.get(message.train)) and not entry.wired:
        entry.wired = True


def show_failure(world: World, section: str) -> None:
    """The fields are dead all along the section. The seals are broken, which leaves the signals free."""
    for _, book in books_along(world, section):
        if book.fields:
            book.fields = Fields(failed=True)
            for entry in (*book.inbound.values(), *book.outbound.values()):
                entry.wired = True
    for name in world.network.sections[section].places:
        if world.network.places[name].reports:
            world.emit("block-failed", name, value=section)


def is_empty(world: World, section: str) -> bool:
    """Of trains, and of any that has leave to enter."""
    places = world.network.sections[section].places
    for name in places:
        place = world.network.places[name]
        for working in world.places[name].board.workings.values():
            call = world.network.trains[working.train].calls[working.call]
            comes = call.came_from and place.legs[call.came_from].section == section
            goes = call.goes_to and place.legs[call.goes_to].section == section
            signalled = any(
                p.train == working.train
                for p in (*world.places[name].board.permits.values(), *world.places[name].board.cleared.values())
            )
            leaving = working.sent is not None or signalled or (working.admitted is not None and not working.stopped)
            if working.left is None and (
                (goes and leaving) or (comes and working.coming is not None and working.arrived is None)
            ):
                return False
    return not any(_is_on(world, run, section) for run in world.state.runs.values() if run.zones and run.call)


def _is_on(world: World, run: Run, section: str) -> bool:
    stage, call = world.course(run.number).stages[run.call], world.network.trains[run.number].calls[run.call]
    return stage.place.legs[call.came_from or ""].section == section and (call.on_line or run.s < stage.home)


def _compare_registers(world: World, section: str) -> None:
    """A train that turned while the wires were down may have left no "in" to be sent."""
    for name, book in books_along(world, section):
        place = world.network.places[name]
        for entry in [entry for entry in book.outbound.values() if entry.gone is not None and place.tracks]:
            far = world.places[place.legs[entry.leg].station]
            owed = far.office.books[world.network.places[place.legs[entry.leg].station].leg_towards(section).neighbour]
            if book.cut_off and entry.train not in owed.inbound and far.office.visits.get(entry.train):
                wires.close(world.places[name].office, book, entry)


@happening("wire-mended")
def _wire_mended(world: World, section: str, wire: str) -> None:
    """The lineman waits for a gap between trains, so that none is half reported."""
    if wire not in world.state.dead.get(section, ()):
        return
    books = books_along(world, section)
    open_entries = any(book.fields and (book.inbound or book.outbound) for _, book in books)
    if wire == "line-block" and (open_entries or "telegraph" in world.state.dead[section]):
        world.at(world.now + 30, "wire-mended", section, wire)
        return
    if not is_empty(world, section):
        world.at(world.now + 20, "wire-mended", section, wire)
        return
    world.state.dead[section].remove(wire)
    _compare_registers(world, section)
    known = []
    for name, book in books:
        if wire == "line-block" and book.fields and book.fields.failed:
            book.fields = Fields()
            known.append(name)
        elif wire in book.dead:
            book.dead.remove(wire)
            known.append(name)
    for name in dict.fromkeys(known):
        world.emit("block-mended" if wire == "line-block" else "wire-mended", name, thing=wire, value=section)


wires.READERS |= {"block": _block, "unblock": _unblock, "empty": _empty, "reset": _reset}
