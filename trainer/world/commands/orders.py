"""Orders to trains: written on a form and signed for, told by word, or given by an earlier stop (D.R. § 51)."""

from __future__ import annotations

from contextlib import suppress
from typing import cast, get_args

from trainer.world import driver, wires
from trainer.world.braking import SCREW_BRAKE_SPEED
from trainer.world.commands.declare import DISPATCHER, HEADS, TRAIN, Refusal, command, signalled, visit, words
from trainer.world.core import World
from trainer.world.state import Message, Order, Person, Subject, Working
from trainer.world.workings import add_news, mast_for

SUBJECT = words("subject", *get_args(Subject))
ASKED = ("stop", "signal", "track", "void", "short", "unlocked", "slow", "care")
LOWERED_SPEED = 40  # km/h
AT_SIGHT = ("unreported", "unwarned", "blocked", "trolley")
FORM = words("form", "J", "K", "L")
CREW = ("driver", "guard")


def at_the_train(world: World, person: Person, args: tuple[str, ...]) -> str:
    working = world.places[person.place].board.workings.get(args[0])
    if working is None or working.stopped or working.left is not None:
        return "platform"
    call = world.network.trains[working.train].calls[working.call]
    return mast_for(world.layout(person), call, working) if call.came_from and not working.entered else "platform"


def _standing(world: World, person: Person, number: str) -> Working:
    working, run = visit(world, person, number), world.state.runs[number]
    has_come = working.arrived is not None or working.at_signal is not None
    if (
        (run.motion and working.move != "moving")
        or not has_come
        or (working.departed is not None and run.call != working.call)
    ):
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
    details = {"signal": failed or None, "track": working.track if place.tracks else None, "stop": ""}
    detail = details[subject] if subject in details else _further_matter(world, person, working, subject, signals)
    if detail is None:
        raise Refusal("nothing-to-tell", train=working.train)
    return Order(working.train, cast("Subject", subject), place.name, detail)


def _further_matter(world: World, person: Person, working: Working, subject: str, signals: list[str]) -> str | None:
    """What such an order would name, or None if there is no such thing to tell."""
    here, train = world.places[person.place], world.network.trains[working.train]
    board, call, station = here.board, train.calls[working.call], bool(world.layout(person).tracks)
    things = [thing for thing, caution in board.cautions.items() if caution == subject]
    if subject == "void":
        return next(iter([signal for signal in signals if signal in board.hanging] + things), None)
    if subject in ("unlocked", "slow"):
        return next(iter(things), None)
    if subject == "short":
        return working.track if working.track in board.wagons and not working.entered else None
    if subject == "care" or not (call.goes_to and station):
        return "" if subject == "care" and station else None
    leg, book = world.layout(person).legs[call.goes_to], here.office.books[call.goes_to]
    if subject == "speed":
        return str(SCREW_BRAKE_SPEED if working.trouble == "screw-brakes" else LOWERED_SPEED)
    if subject == "status" and book.cut_off and leg.block_place != leg.station:
        return leg.block_place
    applies = {"unreported": True, "unwarned": train.extra, "banking": world.state.runs[train.number].banker}
    return leg.station if applies.get(subject) else book.cautions.get(cast("Subject", subject))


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
    if order.subject not in ("stop", "signal", "track", "crossing"):
        world.expect_anything()
    world.act("write", person, number, order.subject, form, (order.about,))
    order.form = form
    if order.about == person.place:
        working.written += dict.fromkeys([order.subject, *wires.told_by(world.layout(person), order)])
    if not waiting:
        world.places[person.place].office.orders.append(order)


@command("hand", "överlämna", TRAIN, words("crew", *CREW).maybe, at=at_the_train, takes=15, where=signalled)
def hand(world: World, person: Person, number: str, who: str) -> None:
    written = [order for order in _waiting(world, person, number) if order.form]
    if not written:
        raise Refusal("nothing-written", train=number)
    working = _standing(world, person, number)
    for order in written:
        needed = {"track": CREW[:1], "unlocked": CREW[:1], "flag": CREW[1:]}.get(order.subject, CREW)
        to = (who,) if who else needed
        world.act("hand", person, number, order.subject, order.form, to)
        order.handed += [each for each in to if each not in order.handed]
        if needed[0] in to:
            _driver_learns(world, person, working, order)
        if all(each in order.handed for each in needed):
            _given(world, person, order)


@command("tell", "underrätta", TRAIN, SUBJECT.maybe, at=at_the_train, takes=10, where=signalled)
def tell(world: World, person: Person, number: str, subject: str) -> None:
    working, waiting = _standing(world, person, number), _waiting(world, person, number, subject)
    if not working.entered:
        waiting = [order for order in waiting if order.about == person.place]
    order = waiting[0] if waiting else _own_matter(world, person, working, subject)
    world.act("tell", person, number, order.subject, order.detail, (order.about,))
    _driver_learns(world, person, working, order)
    _given(world, person, order)


def _driver_learns(world: World, person: Person, working: Working, order: Order) -> None:
    run, subjects = world.state.runs[order.train], wires.told_by(world.network.places[order.about], order)
    run.told += [f"{subject}@{order.detail if subject == 'changed' else order.about}" for subject in subjects]
    if order.about == person.place:
        working.told += subjects
        if order.subject == "track":
            working.driver_track = order.detail
    if order.subject in AT_SIGHT:
        run.careful_to = world.network.next_station(run.number, working.call)
    elif order.subject == "flag":
        run.flags = True
    elif order.subject == "speed":
        run.limit, working.trouble = (
            int(order.detail) / 3.6,
            "" if working.trouble in ("overload", "screw-brakes") else working.trouble,
        )
        add_news(world, person.place, "speed", run.number)
    driver.drive(world, run, world.now)


def _given(world: World, person: Person, order: Order) -> None:
    order.given = True
    office = world.places[person.place].office
    # An order for another place stays in hand until that place has been told of it.
    office.orders = [each for each in office.orders if each is not order or order.about != person.place]


@command("request", "begär", TRAIN, words("subject", *ASKED), roles=HEADS, at="platform", takes=8)
def request(world: World, person: Person, number: str, subject: str) -> None:
    working, train = visit(world, person, number), world.network.trains[number]
    if working.entered or working.call == 0:
        raise Refusal("already-in" if working.call else "starts-here", train=number)
    order = _own_matter(world, person, working, subject)
    station = train.calls[train.last_stop_before(working.call)].place
    if world.places[person.place].office.books[train.calls[working.call].came_from or ""].cut_off:
        raise Refusal("telephone-dead", name=station)
    world.act("request", person, number, subject, to=(station,))
    working.asked |= dict.fromkeys([subject, *wires.told_by(world.layout(person), order)], world.now)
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
