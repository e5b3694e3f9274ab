"""Train reporting by telegraph, and the train register (D.R. §§ 41–44)."""

from __future__ import annotations

from collections.abc import Iterable

from trainer.line.model import Leg, Network, Place
from trainer.world import wires
from trainer.world.commands.declare import (
    BLOCK_HEADS,
    DISPATCHER,
    HEADS,
    TEXT,
    TIME,
    TRAIN,
    Arg,
    Failure,
    Refusal,
    command,
    visit,
)
from trainer.world.core import World
from trainer.world.state import Book, Entry, Message, Person
from trainer.world.workings import close_if_done, next_working

LINE_WALKED = 600
KEYING = 5  # s for a telegram


def _has_turns(network: Network, place: Place) -> bool:
    lines = (network.sections[leg.section].places for leg in place.legs.values())
    return any(network.places[name].kind in ("halt", "siding") for line in lines for name in line)


def _on_the_wire(network: Network, place: Place) -> list[str]:
    names = [name for leg in place.legs.values() for name in network.sections[leg.section].places]
    return [name for name in dict.fromkeys(names) if name != place.name and network.places[name].reports]


GRANT_NOTE = Arg(
    "note", lambda network, place: ["when", *["right"] * bool(place.near_main), *["part"] * _has_turns(network, place)]
)
BANKED = Arg("note", lambda network, place: ["banked"])
PLACE = Arg("place", _on_the_wire)
STATION = Arg("station", lambda network, place: [leg.station for leg in place.legs.values()])


def _book(world: World, person: Person, leg: Leg) -> Book:
    return world.places[person.place].office.books[leg.neighbour]


def require_wire(world: World, person: Person, leg: Leg, wire: str = "") -> None:
    book = _book(world, person, leg)
    # Those who have no choice of wire to make use the one that works.
    by_telephone = book.by_telephone if world.layout(person).reports else "telegraph" in book.dead
    wire = wire or ("telephone" if by_telephone else "telegraph")
    if wire in book.dead:
        raise Refusal(f"{wire}-dead", name=leg.station)
    if wire in world.state.dead.get(leg.section, ()):
        for other in world.layout(person).legs.values():
            if other.section == leg.section:
                _book(world, person, other).dead.append(wire)
        world.emit("wire-dead", person.place, thing=wire, value=leg.section)
        raise Failure


def _leg(world: World, person: Person, number: str, outbound: bool, answering: bool = False) -> Leg:
    leg = (_asked_from(world, person, number) if answering else None) or _line_of(world, person, number, outbound)
    if world.state.dead:
        require_wire(world, person, leg)
    return leg


def _asked_from(world: World, person: Person, number: str) -> Leg | None:
    for name, book in world.places[person.place].office.books.items():
        if (entry := book.inbound.get(number)) and entry.kan is not None and entry.klart is None:
            return world.layout(person).legs[name]
    return None


def _require_key(book: Book, leg: Leg) -> None:
    if book.board_up:
        raise Refusal("board-up", name=leg.station)


def _line_of(world: World, person: Person, number: str, outbound: bool) -> Leg:
    """The line by which a train next leaves or comes, unless the register has it open on another."""
    place, here = world.layout(person), world.places[person.place]
    in_hand = here.board.workings.get(number)
    has_come_back = outbound and in_hand is not None and in_hand.departed is None
    # A train that has turned may still be open on a line whose wires are down.
    books: Iterable[tuple[str, Book]] = here.office.books.items()
    if not outbound and in_hand and in_hand.left is not None:
        # It may already be asked for the other way, and that is not where its "in" is owed.
        came_from = world.network.trains[number].calls[in_hand.call].came_from
        books = sorted(books, key=lambda each: each[0] != came_from)
    for name, book in sorted(books, key=lambda each: each[1].cut_off) if here.board.eventful else books:
        entry = (book.outbound if outbound else book.inbound).get(number)
        if entry and not (has_come_back and entry.gone is not None):
            return place.legs[name]
    working = next_working(world, place.name, number)
    if working is None:
        raise Refusal("train-gone", train=number)
    calls = world.network.trains[number].calls[working.call :]
    if not outbound and working.entered:
        calls = calls[1:]
    for call in calls:
        if call.place == place.name and (neighbour := call.goes_to if outbound else call.came_from):
            return place.legs[neighbour]
    raise Refusal("ends-here" if outbound else "not-coming", train=number)


def _addressed(world: World, person: Person, leg: Leg, to: str, usual: tuple[str, ...]) -> tuple[str, ...]:
    place = world.layout(person)
    if to and (
        to not in world.network.sections[leg.section].places
        or wires.leg_to(world.network, place, leg.section, to) is not leg
    ):
        raise Refusal("other-line", name=to)
    return (to,) if to else usual


def _still_to_hear(world: World, person: Person, leg: Leg, entry: Entry, place: str) -> tuple[tuple[str, ...], bool]:
    """Who an "ut" or "in" goes to, and whether all who need it will then have had it."""
    usual = wires.addressees(leg) if person.role in DISPATCHER else (leg.block_place,)
    if not place and not entry.told:
        return usual, True
    to = tuple(name for name in _addressed(world, person, leg, place, usual) if name not in entry.told)
    if not to:
        raise Refusal("already-reported", train=entry.train)
    return to, all(name in entry.told or name in to for name in usual)


def _wire(
    world: World,
    person: Person,
    word: str,
    leg: Leg,
    to: tuple[str, ...],
    number: str = "",
    value: str = "",
    note: str = "",
) -> None:
    wires.send_along(
        world, to, Message(word, person.place, number, value, leg.section, towards=leg.station, notes=_notes(note))
    )


def _notes(note: str) -> tuple[str, ...]:
    return (note,) if note else ()


def _others_on(world: World, person: Person, leg: Leg) -> tuple[str, ...]:
    return tuple(name for name in world.network.sections[leg.section].places if name != person.place)


@command("kan", "kan", TRAIN, PLACE.maybe, GRANT_NOTE.maybe, roles=DISPATCHER, at="platform", takes=KEYING)
def kan(world: World, person: Person, number: str, place: str, note: str) -> None:
    leg = _leg(world, person, number, outbound=True)
    book, to = _book(world, person, leg), _addressed(world, person, leg, place, (leg.station,))
    entry = book.outbound.get(number)
    if entry and (entry.klart is not None or entry.gone is not None):
        raise Refusal("has-klart" if entry.gone is None else "train-gone", train=number)
    _require_key(book, leg)
    if note:
        world.expect_anything()
    world.act("kan", person, number, leg.neighbour, note, to)
    entry = book.outbound.setdefault(number, Entry(number, leg.neighbour, True))
    entry.kan, entry.nej = world.now, None
    wires.send(world, to[0], Message("kan", person.place, number, note, leg.section, notes=_notes(note)))


@command("klart", "klart", TRAIN, GRANT_NOTE.maybe, roles=BLOCK_HEADS, at="platform", takes=KEYING)
def klart(world: World, person: Person, number: str, note: str) -> None:
    leg = _leg(world, person, number, outbound=False, answering=True)
    entry = _book(world, person, leg).inbound.get(number)
    if entry is None or (entry.kan is None and entry.klart is None):
        raise Refusal("not-asked", train=number)
    if entry.klart is not None:
        raise Refusal("has-klart", train=number)
    _require_key(_book(world, person, leg), leg)
    if note:
        world.expect_anything()
    world.act("klart", person, number, leg.neighbour, note, (leg.station,))
    entry.klart = world.now
    next_working(world, person.place, number)
    if person.role in DISPATCHER:
        world.places[person.place].office.unsigned.append((number, "klart"))
    _wire(world, person, "klart", leg, (leg.station,), number, note, note)


@command("nej", "nej", TRAIN, roles=BLOCK_HEADS, at="platform", takes=KEYING)
def nej(world: World, person: Person, number: str) -> None:
    leg = _leg(world, person, number, outbound=False, answering=True)
    book = _book(world, person, leg)
    entry = book.inbound.get(number)
    if entry is None or entry.kan is None or entry.klart is not None:
        raise Refusal("not-asked" if entry is None or entry.klart is None else "has-klart", train=number)
    world.act("nej", person, number, leg.neighbour, to=(leg.station,))
    entry.kan = None
    if entry.ut is None:
        del book.inbound[number]
    wires.send(world, leg.station, Message("nej", person.place, number, section=leg.section))


@command("ut", "ut", TRAIN, TIME.maybe, PLACE.maybe, BANKED.maybe, roles=BLOCK_HEADS, at="platform", takes=KEYING)
def ut(world: World, person: Person, number: str, time: str, place: str, note: str) -> None:
    here, leg = world.places[person.place], _leg(world, person, number, outbound=True)
    book = _book(world, person, leg)
    entry = book.outbound.get(number) or Entry(number, leg.neighbour, True)
    to, completes = _still_to_hear(world, person, leg, entry, place)
    working = here.board.workings.get(number)
    if entry.gone is None and not (working and (working.on or working.coming is not None)):
        raise Refusal("not-near", train=number)
    world.act("ut", person, number, leg.neighbour, time, (*to, *_notes(note)))
    entry.wired, entry.by_telephone = True, book.by_telephone
    entry.notes += [each for each in _notes(note) if each not in entry.notes]
    book.outbound[number] = entry
    entry.ut = world.now if entry.ut is None else entry.ut
    entry.told += to
    if working and completes:
        working.reported_out = True
        close_if_done(here.board, working)
    _wire(world, person, "ut", leg, to, number, time, note)


@command("in", "in", TRAIN, TIME.maybe, PLACE.maybe, BANKED.maybe, roles=BLOCK_HEADS, at="platform", takes=KEYING)
def in_(world: World, person: Person, number: str, time: str, place: str, note: str) -> None:
    here = world.places[person.place]
    working = here.board.workings.get(number)
    if working and working.reported_in and not any(number in book.inbound for book in here.office.books.values()):
        starts_here = world.network.trains[number].calls[working.call].came_from is None
        raise Refusal("starts-here" if starts_here else "already-reported", train=number)
    leg = _leg(world, person, number, outbound=False)
    book = _book(world, person, leg)
    entry = book.inbound.get(number) or Entry(number, leg.neighbour, False)
    to, completes = _still_to_hear(world, person, leg, entry, place)
    if number not in book.inbound and not (working and working.coming is not None):
        raise Refusal("not-near", train=number)
    world.act("in", person, number, leg.neighbour, time, (*to, *_notes(note)))
    entry.by_telephone = book.by_telephone
    book.inbound[number] = entry
    if entry.in_ is None and person.role in DISPATCHER:
        here.office.unsigned.append((number, "in"))
    entry.in_ = world.now if entry.in_ is None else entry.in_
    entry.told += to
    if completes:
        wires.close(here.office, book, entry)
        if working := here.board.workings.get(number):
            working.reported_in = True
            close_if_done(here.board, working)
    _wire(world, person, "in", leg, to, number, time, note)


@command("cancel", "återta", TRAIN, roles=DISPATCHER, at="platform", takes=KEYING)
def cancel(world: World, person: Person, number: str) -> None:
    place, office = world.layout(person), world.places[person.place].office
    for name, book in office.books.items():
        entry = book.outbound.get(number)
        if entry and entry.gone is None:
            leg = place.legs[name]
            require_wire(world, person, leg)
            unsaid = "ut" if entry.klart is None and entry.ut is not None else ""
            world.act("cancel", person, number, name, unsaid, (leg.station,))
            entry.cancelled = world.now
            if working := world.places[person.place].board.workings.get(number):
                working.reported_out = False
            wires.close(office, book, entry)
            _wire(world, person, "cancel", leg, _others_on(world, person, leg), number, unsaid)
            return
    raise Refusal("no-grant", train=number)


@command("sign", "signera", roles=DISPATCHER, at="platform")
def sign(world: World, person: Person) -> None:
    office = world.places[person.place].office
    if not office.unsigned:
        raise Refusal("nothing-to-sign")
    world.act("sign", person, to=tuple(dict(office.unsigned)))
    office.unsigned = []


def _pass_on(world: World, person: Person, station: str, word: str) -> None:
    leg = next(leg for leg in world.layout(person).legs.values() if leg.station == station)
    book = _book(world, person, leg)
    if word == "unobstructed" and book.obstructed is None and book.to_pass_on != word:
        raise Refusal("not-obstructed", name=station)
    require_wire(world, person, leg)
    to = _others_on(world, person, leg)
    world.act(word, person, thing=leg.neighbour, value=station, to=to)
    passed_on, book.to_pass_on = book.to_pass_on == word, ""
    if word == "obstructed" and not passed_on:
        # Nobody has seen anything, so the lengthman walks the section and finds it clear.
        world.at(world.now + LINE_WALKED, "line-walked", person.place, leg.neighbour)
    if word == "unobstructed" or book.obstructed is None:
        book.obstructed = world.now if word == "obstructed" else None
        book.first_after = book.fields is not None
    _wire(world, person, word, leg, to, value=person.place)


@command("obstructed", "hinder", STATION, roles=DISPATCHER, at="platform", takes=KEYING)
def obstructed(world: World, person: Person, station: str) -> None:
    _pass_on(world, person, station, "obstructed")


@command("unobstructed", "hinderfritt", STATION, roles=DISPATCHER, at="platform", takes=KEYING)
def unobstructed(world: World, person: Person, station: str) -> None:
    _pass_on(world, person, station, "unobstructed")


@command("whole", "helt", TRAIN, roles=HEADS, at="platform", takes=KEYING)
def whole(world: World, person: Person, number: str) -> None:
    """The guard counts his wagons where the train stands, or at its next stop."""
    working, run = visit(world, person, number), world.state.runs[number]
    if not working.cleared:
        raise Refusal("not-in-yet", train=number)
    world.act("whole", person, number)
    working.tail_queried = True
    if person.place not in run.asking:
        run.asking.append(person.place)
        if not run.motion:
            world.at(world.now + 90, "counted", number)


@command("wire", "telegrafera", PLACE, TEXT, roles=HEADS, at="platform", takes=KEYING)
def wire(world: World, person: Person, place: str, text: str) -> None:
    legs = world.layout(person).legs.values()
    require_wire(world, person, next(leg for leg in legs if place in world.network.sections[leg.section].places))
    world.act("wire", person, value=text, to=(place,))
    wires.send(world, place, Message("say", person.place, value=text))
