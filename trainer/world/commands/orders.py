"""Orders to trains: written on a form and signed for, told by word, or given by an earlier stop (D.R. § 51)."""

from __future__ import annotations

from contextlib import suppress
from typing import cast

from trainer.world import driver, wires
from trainer.world.commands.declare import DISPATCHER, HEADS, TRAIN, Refusal, command, visit, words
from trainer.world.core import World
from trainer.world.state import Message, Order, Person, Subject, Working

SUBJECT = words("subject", "stop", "signal", "track", "crossing")
FORM = words("form", "J", "K", "L")
CREW = ("driver", "guard")


def _at_the_train(world: World, person: Person, args: tuple[str, ...]) -> str:
    working = world.places[person.place].board.workings.get(args[0])
    if working is None or working.stopped or working.left is not None:
        return "platform"
    came_from = world.network.trains[working.train].calls[working.call].came_from
    return world.layout(person).legs[came_from].home if came_from and not working.entered else "platform"


def _standing(world: World, person: Person, number: str) -> Working:
    working, run = visit(world, person, number), world.state.runs[number]
    has_come = working.arrived is not None or working.at_signal is not None
    if run.motion or not has_come or (working.departed is not None and run.call != working.call):
        raise Refusal("not-standing", train=number)
    return working


def _own_matter(world: World, person: Person, working: Working, subject: str) -> Order:
    """An order about this place. With no subject named, it is the one that the train still needs."""
    place, board = world.layout(person), world.places[person.place].board
    call = world.network.trains[working.train].calls[working.call]
    signals = [place.legs[call.came_from].home] if call.came_from and not working.entered else []
    signals += [place.legs[call.goes_to].exit or ""] if call.goes_to else []
    failed = next((signal for signal in signals if signal in board.faulty), "")
    other_track = not working.entered and working.track != working.driver_track
    if not subject:
        untold = failed and ("exit" if place.signals[failed].kind == "exit" else "signal") not in working.told
        subject = "signal" if untold else "track" if other_track else ""
    if (subject == "signal" and not failed) or subject in ("", "crossing") or (subject == "track" and not place.tracks):
        raise Refusal("nothing-to-tell", train=working.train)
    detail = {"signal": failed, "track": working.track}.get(subject, "")
    return Order(working.train, cast("Subject", subject), place.name, detail)


def _waiting(world: World, person: Person, number: str, subject: str = "") -> list[Order]:
    orders = world.places[person.place].office.orders
    return [o for o in orders if o.train == number and not o.given and not o.missed and subject in ("", o.subject)]


@command("write", "skriv", FORM, TRAIN, SUBJECT.maybe, roles=HEADS, takes=20)
def write(world: World, person: Person, form: str, number: str, subject: str) -> None:
    """Writing one again, before it is handed over, tears up the first."""
    waiting = sorted(_waiting(world, person, number, subject), key=lambda order: order.form != "")
    working = visit(world, person, number)
    if waiting and waiting[0].form and subject and not working.entered and subject not in working.written:
        # Those are for places further on, and this place may have the same thing to tell.
        with suppress(Refusal):
            _own_matter(world, person, working, subject)
            waiting = []
    order = waiting[0] if waiting else _own_matter(world, person, working, subject)
    world.act("write", person, number, order.subject, form, (order.about,))
    order.form = form
    if order.about == person.place:
        working.written.append(order.subject)
    if not waiting:
        world.places[person.place].office.orders.append(order)


@command("hand", "överlämna", TRAIN, words("crew", *CREW).maybe, at=_at_the_train, takes=15)
def hand(world: World, person: Person, number: str, who: str) -> None:
    written = [order for order in _waiting(world, person, number) if order.form]
    if not written:
        raise Refusal("nothing-written", train=number)
    working = _standing(world, person, number)
    for order in written:
        needed = CREW[:1] if order.subject == "track" else CREW
        to = (who,) if who else needed
        world.act("hand", person, number, order.subject, order.form, to)
        order.handed += [each for each in to if each not in order.handed]
        if "driver" in to:
            _driver_learns(world, person, working, order)
        if all(each in order.handed for each in needed):
            _given(world, person, order)


@command("tell", "underrätta", TRAIN, SUBJECT.maybe, at=_at_the_train, takes=10)
def tell(world: World, person: Person, number: str, subject: str) -> None:
    working, waiting = _standing(world, person, number), _waiting(world, person, number, subject)
    if not working.entered:
        waiting = [order for order in waiting if order.about == person.place]
    order = waiting[0] if waiting else _own_matter(world, person, working, subject)
    world.act("tell", person, number, order.subject, order.detail, (order.about,))
    _driver_learns(world, person, working, order)
    _given(world, person, order)


def _driver_learns(world: World, person: Person, working: Working, order: Order) -> None:
    run, subject = world.state.runs[order.train], str(order.subject)
    if subject == "signal" and world.network.places[order.about].signals[order.detail].kind == "exit":
        subject = "exit"
    run.told.append(f"{subject}@{order.about}")
    if order.about == person.place:
        working.told.append(subject)
        if subject == "track":
            working.driver_track = order.detail
    driver.drive(world, run, world.now)


def _given(world: World, person: Person, order: Order) -> None:
    order.given = True
    office = world.places[person.place].office
    # An order for another place stays in hand until that place has been told of it.
    office.orders = [each for each in office.orders if each is not order or order.about != person.place]


@command("request", "begär", TRAIN, words("subject", "stop", "signal", "track"), roles=HEADS, at="platform", takes=8)
def request(world: World, person: Person, number: str, subject: str) -> None:
    working, train = visit(world, person, number), world.network.trains[number]
    if working.entered or working.call == 0:
        raise Refusal("already-in" if working.call else "starts-here", train=number)
    order = _own_matter(world, person, working, subject)
    station = train.calls[train.last_stop_before(working.call)].place
    world.act("request", person, number, subject, to=(station,))
    working.asked[subject] = world.now
    wires.send(world, station, Message("request", person.place, number, subject, order=order))


@command("confirm", "bekräfta", TRAIN, roles=DISPATCHER, at="platform", takes=5)
def confirm(world: World, person: Person, number: str) -> None:
    office = world.places[person.place].office
    asked = [order for order in office.orders if order.train == number and order.about != person.place]
    if not asked:
        raise Refusal("nothing-to-confirm", train=number)
    settled = [order for order in asked if order.given or order.missed]
    if not settled:
        raise Refusal("not-given-yet", train=number)
    for order in settled:
        value = "given" if order.given else "not-given"
        world.act("confirm", person, number, order.subject, value, (order.about,))
        office.orders = [each for each in office.orders if each is not order]
        wires.send(world, order.about, Message("confirm", person.place, number, value, order=order))
