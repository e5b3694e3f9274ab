"""Reading the state of the station and its sections: what is in use, and what stands in a train's way."""

from __future__ import annotations

from itertools import pairwise

from trainer.line.model import Call, Route
from trainer.staff.mind import Mind
from trainer.world.aspects import AT_SIGHT
from trainer.world.state import Book, Slot, Working
from trainer.world.workings import way_in, way_out

INTERVAL, AFTER_HOLDING = 600, 1800  # s, with no reporting (§ 53 pt 7)


def has_exit_signal(mind: Mind, working: Working, call: Call) -> bool:
    signal = mind.place.legs[call.goes_to].exit if call.goes_to else None
    permit = signal and (mind.board.cleared.get(signal) or mind.board.permits.get(signal))
    return bool(permit and permit.train == working.train)


def is_leaving(mind: Mind, working: Working, call: Call) -> bool:
    if working.left is not None:
        return False
    if working.departed is not None or (working.sent is not None and (working.entered or working.admitted is not None)):
        return True
    return has_exit_signal(mind, working, call)


def is_entering(working: Working) -> bool:
    return (working.admitted is not None or working.entered) and working.arrived is None


def is_held(working: Working) -> bool:
    """It stands with no order to go, or has no leave to come in."""
    return working.sent is None if working.stopped else working.admitted is None and not working.entered


def user_of(mind: Mind, lanes: frozenset[int]) -> Working | None:
    """The train that has leave to run over the points at one end, and has not yet done so."""
    place = mind.place
    for working in mind.workings:
        call = mind.call(working)
        coming_in = (working.admitted is not None or working.entered) and not working.cleared
        if coming_in and call.came_from and way_in(place, call, working).lanes & lanes:
            return working
        waits = working.held_up == "at-signal" and not has_exit_signal(mind, working, call)
        if (
            call.goes_to
            and not waits
            and is_leaving(mind, working, call)
            and way_out(place, call, working).lanes & lanes
        ):
            return working
    return None


def may_set(mind: Mind, route: Route, number: str) -> bool:
    """An order to clear may come before its route is set, but nothing is touched in front of a moving train."""
    user = user_of(mind, route.lanes)
    if user is None:
        return True
    moving = (user.entered or user.by_hand) if route.entry else (user.sent is not None or not user.cleared)
    return user.train == number and not moving and route.signal not in mind.board.cleared


def opposing_train(book: Book) -> bool:
    return any((e.klart is not None or e.ut is not None) and e.in_ is None for e in book.inbound.values())


def next_out(book: Book) -> Slot | None:
    """Whose turn it is on the track that leaves here. On single track that may be a train coming in."""
    if book.shared:
        return book.order[0] if book.order else None
    return next((slot for slot in book.order if slot.outbound), None)


def needs_klart(book: Book) -> bool:
    return book.shared or book.first_after


def is_unreportable(book: Book) -> bool:
    return book.cut_off and (book.fields is None or book.fields.failed or needs_klart(book))


def line_hindrance(book: Book, number: str) -> str:
    """Why the section may not even be asked for."""
    if book.obstructed is not None:
        return "obstructed"
    if book.leave and "given" in book.leave.values():
        return "bridge"
    slot = next_out(book)
    if slot is None or slot.train != number or not slot.outbound or (book.single_line and not slot.listed):
        return "turn"
    if book.banker:
        return "banker"
    if book.dead and is_unreportable(book):
        return ""
    return other_train(book, number)


def other_train(book: Book, number: str) -> str:
    """Whether the register has an "opposing" train in the section, or one that this would be "following"."""
    if book.inbound and book.shared and opposing_train(book):
        return "opposing"
    for entry in book.outbound.values():
        if entry.train != number and entry.gone is not None and entry.in_ is None:
            return "following"
    return ""


def hindrance(mind: Mind, working: Working, call: Call) -> str:
    """Why a train may not leave, orders and time apart."""
    assert call.goes_to
    book = mind.office.books[call.goes_to]
    entry = book.outbound.get(working.train)
    if why := line_hindrance(book, working.train) or (
        mind.board.eventful and _further_hindrance(mind, working, call, book)
    ):
        return why
    return "" if (entry and entry.klart is not None) or not needs_klart(book) or book.cut_off else "klart"


def _further_hindrance(mind: Mind, working: Working, call: Call, book: Book) -> str:
    leg, board = mind.place.legs[call.goes_to or ""], mind.board
    locked = book.fields and (book.fields.spent is not None or book.fields.blocked is not None)
    unheralded = mind.trains[working.train].extra == "trial" and working.train not in book.warned
    reasons = {
        "block": locked and not working.wrong_out,
        "retimed": working.retimed,
        "trouble": working.trouble,
        "wagons": board.wagons.get(working.on or working.track) == leg.side,
        "unheralded": unheralded,
        "interval": is_unreportable(book) and not _interval_is_up(mind, book, leg.neighbour),
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


def _interval_is_up(mind: Mind, book: Book, leg: str) -> bool:
    """He reckons that the train ahead has run at sight too."""
    if any(w.tail == "missing" and mind.call(w).came_from == leg for w in mind.workings):
        return False
    places = mind.network.sections[mind.place.legs[leg].section].places
    metres = sum(mind.network.places[a].legs[b].length for a, b in pairwise(places))
    for entry in book.outbound.values():
        if entry.gone is not None and entry.in_ is None:
            calls = mind.trains[entry.train].calls
            index = next(n for n, call in enumerate(calls) if (call.place, call.goes_to) == (mind.place.name, leg))
            booked = calls[mind.network.next_station(entry.train, index)].arr - calls[index].dep
            due = max(entry.gone + max(booked, int(metres / AT_SIGHT)) + INTERVAL, (entry.held or 0) + AFTER_HOLDING)
            if not mind.is_time(due):
                return False
    return True


def has_orders(mind: Mind, number: str) -> bool:
    orders = mind.office.orders
    return bool(orders) and any(order.train == number and not order.given and not order.missed for order in orders)


def is_obstructed(mind: Mind, route: Route) -> bool:
    """Whether this person knows of anything in the way."""
    seen = mind.me.seen
    for thing in mind.place.in_the_way_of[route.name]:
        if thing in mind.board.hindrances or (thing in seen and seen[thing].defect):
            return True
    return False


def others_are_still(mind: Mind, number: str, routes: list[Route]) -> bool:
    """One movement at a time (§ 50), unless their routes have no track in common and could not be overrun into."""
    place, ours = mind.place, routes[0].sweep | routes[-1].sweep
    for other in mind.workings:
        if other.train == number or other.left is not None:
            continue
        call = mind.call(other)
        if is_entering(other) and ours & way_in(place, call, other).sweep:
            return False
        if call.goes_to and (is_leaving(mind, other, call) or (is_entering(other) and not call.stops)):
            theirs = (
                way_out(place, call, other).lanes
                if other.stopped or not call.came_from
                else way_in(place, call, other).sweep | way_out(place, call, other).lanes
            )
            if ours & theirs:
                return False
    return True


def train_at_hand(mind: Mind) -> bool:
    """Whether a train needs the dispatcher on the platform just now."""
    for working in mind.workings:
        if working.arrived is None and (working.admitted is not None or working.entered):
            return True
        if (working.sent is not None and working.stopped and working.departed is None) or (
            working.drawn and working.move == "moving"
        ):
            return True
        # A route under his own key or lever is put back before he goes anywhere.
        if working.departed is not None and working.left is None and not mind.is_time(working.departed + 60):
            return True
        if not working.reported_in and working.arrived is not None and not mind.is_time(working.arrived + 30):
            return True
    return False
