"""A block place that no longer divides the line (D.R. § 38).

At a signal station the wire is switched through, so that the stations on each side work with each other.
"""

from __future__ import annotations

from trainer.line.model import Leg, Place
from trainer.world import wires
from trainer.world.core import World
from trainer.world.state import Entry, Message, Office, Working
from trainer.world.workings import close_if_done


def is_signal_post(world: World, place: Place) -> bool:
    return place.kind == "block-post" and world.places[place.name].board.reduced != ""


def is_switched_through(world: World, place: Place) -> bool:
    single = len(place.legs) == 2 and not place.near_main
    return place.kind == "station" and single and world.places[place.name].board.reduced == "announced"


def runs_straight_through(office: Office) -> bool:
    """Whether the next train on one side is the next on the other, with no crossing or overtaking here."""
    firsts = [book.order[0] for book in office.books.values() if book.order]
    return len(firsts) == 2 and firsts[0].train == firsts[1].train and firsts[0].outbound != firsts[1].outbound


def _pass_on(world: World, place: Place, leg: Leg, word: str, message: Message) -> None:
    to = wires.addressees(leg) if word in ("ut", "in") else (leg.station,)
    onward = Message(
        word, place.name, message.train, message.value, leg.section, towards=leg.station, notes=message.notes
    )
    if word in ("kan", "nej"):
        wires.send(world, leg.station, onward)
    else:
        wires.send_along(world, to, onward)


def _relay_request(world: World, place: Place, came: Leg, leg: Leg, message: Message) -> None:
    office, number = world.places[place.name].office, message.train
    book, inbound = office.books[leg.neighbour], office.books[came.neighbour].inbound
    # The dispatcher may have asked on his own account, for this train or another.
    held = [entry for entry in book.outbound.values() if entry.klart is not None or entry.gone is not None]
    if not (
        runs_straight_through(office)
        and book.order[0].train == number
        and book.obstructed is None
        and not book.leave
        and all(entry.train == number and entry.gone is None for entry in held)
    ):
        inbound.pop(number, None)
        _pass_on(world, place, came, "nej", message)
    elif held:
        inbound[number].klart = world.now
        _pass_on(world, place, came, "klart", message)
    else:
        book.outbound[number] = Entry(number, leg.neighbour, True, kan=world.now)
        _pass_on(world, place, leg, "kan", message)


def _relay(world: World, place: Place, message: Message) -> None:
    if not is_switched_through(world, place) or message.word not in ("kan", "klart", "nej", "in", "cancel"):
        return
    here, number = world.places[place.name], message.train
    came = place.leg_towards(message.section)
    leg = place.legs[place.other_leg(came.neighbour)]
    book = here.office.books[leg.neighbour]
    entry = book.inbound.get(number)
    if book.dead or message.sender != came.station:
        return
    if message.word == "kan":
        _relay_request(world, place, came, leg, message)
        return
    if message.word == "cancel" and number in book.outbound and book.outbound[number].gone is None:
        wires.close(here.office, book, book.outbound[number])
        _pass_on(world, place, leg, "cancel", message)
    if entry is None or message.word == "cancel":
        return
    if message.word == "klart":
        entry.klart = world.now
    elif message.word == "nej":
        del book.inbound[number], here.office.books[came.neighbour].outbound[number]
    else:
        entry.in_ = world.now
        wires.close(here.office, book, entry)
        if working := here.board.workings.get(number):
            working.reported_in = True
            close_if_done(here.board, working)
    _pass_on(world, place, leg, message.word, message)


def train_has_left(world: World, place: Place, working: Working, entry: Entry) -> None:
    if is_switched_through(world, place):
        entry.ut, working.reported_out = world.now, True
        _pass_on(world, place, place.legs[entry.leg], "ut", Message("ut", place.name, working.train))


def _status(world: World, place: Place, message: Message) -> None:
    book = world.places[place.name].office.books[place.leg_towards(message.section).neighbour]
    if message.value == "signal" and place.tracks:
        book.cautions["status"] = message.sender
    else:
        book.cautions.pop("status", None)


def _offer(world: World, place: Place, message: Message) -> None:
    world.places[place.name].office.offer = "signal" if message.value == "signal" else "block"


wires.NOTES |= {"relay": _relay, "status": _status, "offer": _offer}
