"""The telegraph and the telephone between places, and what a message changes where it is read."""

from __future__ import annotations

from collections.abc import Callable

from msgspec.structs import replace

from trainer.line.fields import on_or_after, parse_time
from trainer.line.model import Leg, Network, Place
from trainer.world.core import World, happening
from trainer.world.sight import on_platform
from trainer.world.state import Book, Entry, Message, Office, Order
from trainer.world.workings import close_if_done, is_unprotected, next_working, slot_of, strike, working_for

CONTROLLER, LENGTHMAN, GUARD = "controller", "lengthman", "guard"


def send(world: World, to: str, message: Message) -> None:
    """A message to an empty office stays on the tape until someone comes back to read it."""
    if on_platform(world.crews[to][0]):
        _read(world, to, message)
    else:
        world.places[to].tape.append(replace(message, left_on_tape=world.now))


def send_along(world: World, to: tuple[str, ...], message: Message) -> None:
    """The places that do not divide the line are on the same wire, and overhear the train reports."""
    for name in world.network.sections[message.section].places:
        if name in to or not world.network.places[name].reports:
            send(world, name, message)


def read_tape(world: World, place: str) -> None:
    tape = world.places[place].tape
    while tape:
        _read(world, place, tape.pop(0))


def addressees(leg: Leg) -> tuple[str, ...]:
    """Who needs a station's "ut" or "in": the next block place, and the far station if that is another."""
    return (leg.block_place,) if leg.block_place == leg.station else (leg.block_place, leg.station)


def leg_to(network: Network, place: Place, section: str, other: str) -> Leg:
    if place.kind == "station":
        return place.leg_towards(section)
    along = network.sections[section].places
    here = along.index(place.name)
    return place.legs[along[here + 1 if along.index(other) > here else here - 1]]


def close(office: Office, book: Book, entry: Entry) -> None:
    del (book.outbound if entry.outbound else book.inbound)[entry.train]
    office.closed.append(entry)


def _read(world: World, name: str, message: Message) -> None:
    place = world.network.places[name]
    staged, world.staged = world.staged, False
    if reader := READERS.get(message.word):
        leg = leg_to(world.network, place, message.section, message.sender)
        reader(world, place, leg, world.places[name].office.books[leg.neighbour], message)
    elif note := NOTES.get(message.word):
        note(world, place, message)
    world.emit(
        f"got-{message.word}",
        name,
        "",
        message.train,
        message.sender,
        message.value,
        message.notes if message.word in ("ut", "in") else (),
    )
    if world.places[name].board.reduced and (relay := NOTES.get("relay")):
        relay(world, place, message)
    world.staged = staged


def _inbound(book: Book, leg: Leg, number: str) -> Entry:
    entry = book.inbound.get(number)
    if entry is None or entry.in_ is not None:
        entry = book.inbound[number] = Entry(number, leg.neighbour, False)
    return entry


def _kan(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if place.reports:
        entry = _inbound(book, leg, message.train)
        entry.kan, entry.nej, entry.notes = world.now, None, [*message.notes]


def _klart(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if not place.reports:
        behind = place.legs[place.other_leg(leg.neighbour)]
        _inbound(world.places[place.name].office.books[behind.neighbour], behind, message.train).klart = world.now
    elif message.sender == leg.station:
        entry = book.outbound.setdefault(message.train, Entry(message.train, leg.neighbour, True))
        entry.klart, entry.nej, entry.notes = world.now, None, [*message.notes]
        world.places[place.name].office.unsigned.append((message.train, "klart"))


def _nej(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if (entry := book.outbound.get(message.train)) and entry.klart is None:
        entry.kan, entry.nej = None, world.now


def read_ut(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    calls = world.network.trains[message.train].calls
    done = world.places[place.name].board.workings.get(message.train)
    if message.word == "ut" and message.towards != leg.station and message.train in book.inbound:
        book.inbound[message.train].wired = True
    if message.towards == leg.station or (done and done.entered and calls[done.call].came_from == leg.neighbour):
        return  # it is going away from here, or came before the word of it
    working = next_working(world, place.name, message.train)
    if working is None and (part := book.inbound.get(message.train)):
        part.ut = world.now  # it will turn before it gets here
    if working is None or calls[working.call].came_from != leg.neighbour:
        return
    if working.reported_in and message.sender != (leg.station if place.tracks else leg.block_place):
        return  # it was reported in too soon, and that cannot be unsaid
    working.reported_in = False
    entry = _inbound(book, leg, message.train)
    entry.wired = message.word == "ut" or (entry.wired and entry.ut is not None)
    entry.notes += message.notes
    stated = parse_time(message.value) if message.value else None
    came = message.left_on_tape if message.left_on_tape is not None and world.state.full else world.now
    left = came if stated is None else min(world.now, on_or_after(stated, world.now))
    if entry.ut is None:
        entry.ut = left
    stages = world.course(message.train).stages
    sender = next((i for i in range(working.call - 1, -1, -1) if calls[i].place == message.sender), working.call)
    quickest = (stages[working.call].centre - stages[sender].centre) / stages[working.call].speed
    if working.at_signal is None:
        working.expected = max(calls[working.call].arr, left + int(quickest) + 30)
    if working.coming is None:
        working.coming = world.now


def _in(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    office = world.places[place.name].office
    if not place.reports:
        overhear_arrival(office, leg, message)
        return
    entry = book.outbound.get(message.train)
    if entry is None:
        slot = slot_of(book, message.train, outbound=False)
        if slot and slot.part and slot_of(book, message.train, outbound=True) is None:
            strike(book, message.train, outbound=False)
            if message.train in book.inbound:
                close(office, book, book.inbound[message.train])
        return
    if entry.in_ is None and message.sender in (leg.block_place, leg.station):
        entry.in_ = world.now
    if place.kind == "station":
        office.unsigned.append((message.train, "in"))
    if message.sender == (leg.station if place.kind == "station" else leg.block_place):
        entry.far_in = world.now
        close(office, book, entry)
        board = world.places[place.name].board
        # Once it is in at the far end, it is too late to report it out.
        if (working := board.workings.get(message.train)) and working.departed is not None:
            working.reported_out = True
            close_if_done(board, working)


def overhear_arrival(office: Office, leg: Leg, message: Message) -> None:
    for book in office.books.values() if message.sender == leg.station else ():
        book.inbound.pop(message.train, None)


def _held(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if entry := book.outbound.get(message.train):
        entry.held = world.now


def _cancel(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    here = world.places[place.name]
    entry = book.inbound.get(message.train)
    if entry and entry.gone is None:
        entry.cancelled = world.now
        close(here.office, book, entry)
        if (working := here.board.workings.get(message.train)) and working.whistled is None and not working.on:
            working.coming = working.admitted = None


def _obstructed(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    """A post cannot tell on which side of it the obstruction lies, and so stops trains both ways."""
    books = [book] if place.kind == "station" else list(world.places[place.name].office.books.values())
    for each in books:
        each.obstructed = world.now if message.word == "obstructed" else None
        each.first_after = each.fields is not None and place.kind == "station"
    if message.sender == LENGTHMAN:
        book.to_pass_on = "obstructed" if message.word == "obstructed" else "unobstructed"


def _leave(world: World, place: Place, leg: Leg, book: Book, message: Message) -> None:
    if message.word == "locked":
        book.leave.pop(message.sender, None)
    elif message.word == "ask":
        book.leave.setdefault(message.sender, "asked")
    elif message.sender in book.leave:
        book.leave[message.sender] = "given" if message.word == "grant" else "refused"


def _whole(world: World, place: Place, message: Message) -> None:
    if working := world.places[place.name].board.workings.get(message.train):
        working.tail = "whole"


def _remind(world: World, place: Place, message: Message) -> None:
    """A train that turned and came back before it could be reported in has its "in" from the register."""
    here, number = world.places[place.name], message.train
    leg = next((leg for leg in place.legs.values() if leg.station == message.sender), None)
    if leg is None or is_unprotected(here.board, leg.home, world.now):
        return
    book, working = here.office.books[leg.neighbour], here.board.workings.get(number)
    comes_again = working and world.network.trains[number].calls[working.call].came_from == leg.neighbour
    past = (e for e in reversed(here.office.closed) if (e.train, e.leg, e.outbound) == (number, leg.neighbour, False))
    if comes_again or number in book.inbound or (entry := next(past, None)) is None:
        return
    if entry.ut is not None and entry.in_ is None and entry.cancelled is None:
        entry.in_ = world.now
        send_along(world, addressees(leg), Message("in", place.name, number, "", leg.section, towards=leg.station))


def _request(world: World, place: Place, message: Message) -> None:
    assert message.order
    working = working_for(world, place.name, message.train)
    message.order.missed = working is None or working.departed is not None
    world.places[place.name].office.orders.append(message.order)


def told_by(place: Place, order: Order) -> list[str]:
    """What a train knows from an order about a place. A signal that is void cannot show clear either."""
    if order.subject not in ("signal", "void") or order.detail not in place.signals:
        return [order.subject]
    signal = "exit" if place.signals[order.detail].kind == "exit" else "signal"
    return [signal, "void"] if order.subject == "void" else [signal]


def _confirm(world: World, place: Place, message: Message) -> None:
    order, working = message.order, world.places[place.name].board.workings.get(message.train)
    if order and working and order.given:
        working.told += told_by(place, order)
        if order.subject in ("track", "crossing") and order.detail:
            working.driver_track = order.detail


@happening("counted")
def _counted(world: World, number: str, _: str) -> None:
    """The guard has gone along his train, and hung a new tail signal on it."""
    run = world.state.runs[number]
    if run.banker == "behind":
        return
    if (wait := run.troubles.get("parted", 0) - world.now) > 0:
        for place in run.asking:
            send(world, place, Message("parted", GUARD, number, str(wait // 60 + 1)))
        world.at(world.now + wait, "counted", number)
        return
    asking, run.asking, run.tail_missing = run.asking, [], False
    for place in asking:
        send(world, place, Message("whole", GUARD, number))


READERS: dict[str, Callable[[World, Place, Leg, Book, Message], None]] = {
    "kan": _kan,
    "klart": _klart,
    "nej": _nej,
    "ut": read_ut,
    "in": _in,
    "held": _held,
    "cancel": _cancel,
    "obstructed": _obstructed,
    "unobstructed": _obstructed,
    "ask": _leave,
    "grant": _leave,
    "deny": _leave,
    "locked": _leave,
}
NOTES: dict[str, Callable[[World, Place, Message], None]] = {
    "whole": _whole,
    "remind": _remind,
    "request": _request,
    "confirm": _confirm,
}
