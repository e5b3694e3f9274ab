"""Reading the state of the station and its sections: what is in use, and what stands in a train's way."""

from __future__ import annotations

from trainer.line.model import Call, Route
from trainer.staff.mind import Mind
from trainer.world.state import Book, Working


def has_exit_signal(mind: Mind, working: Working, call: Call) -> bool:
    signal = mind.place.legs[call.goes_to].exit if call.goes_to else None
    permit = signal and (mind.board.cleared.get(signal) or mind.board.permits.get(signal))
    return bool(permit and permit.train == working.train)


def is_leaving(mind: Mind, working: Working, call: Call) -> bool:
    sent = working.sent is not None and (working.entered or working.admitted is not None)
    return working.left is None and (sent or working.departed is not None or has_exit_signal(mind, working, call))


def is_entering(working: Working) -> bool:
    return (working.admitted is not None or working.entered) and working.arrived is None


def user_of(mind: Mind, side: int) -> Working | None:
    """The train that has leave to run over the points at one end, and has not yet done so."""
    legs = mind.place.legs
    for working in mind.board.workings.values():
        call = mind.view.call(working)
        coming_in = (working.admitted is not None or working.entered) and not working.cleared
        if coming_in and call.came_from and legs[call.came_from].side == side:
            return working
        if call.goes_to and legs[call.goes_to].side == side and is_leaving(mind, working, call):
            return working
    return None


def may_set(mind: Mind, route: Route, number: str) -> bool:
    """An order to clear may come before its route is set, but nothing is touched in front of a moving train."""
    user = user_of(mind, route.side)
    if user is None:
        return True
    moving = (user.entered or user.by_hand) if route.entry else (user.sent is not None or not user.cleared)
    return user.train == number and not moving and route.signal not in mind.board.cleared


def opposing_train(book: Book) -> bool:
    return any((e.klart is not None or e.ut is not None) and e.in_ is None for e in book.inbound.values())


def line_hindrance(book: Book, number: str) -> str:
    """Why the section may not even be asked for."""
    if book.obstructed is not None:
        return "obstructed"
    if book.leave and "given" in book.leave.values():
        return "bridge"
    if not book.order or book.order[0].train != number or not book.order[0].outbound:
        return "turn"
    if book.inbound and opposing_train(book):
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
    return line_hindrance(book, working.train) or ("" if entry and entry.klart is not None else "klart")


def has_orders(mind: Mind, number: str) -> bool:
    return any(order.train == number and not order.given and not order.missed for order in mind.office.orders)


def obstacles(mind: Mind, route: Route) -> list[str]:
    """What this person knows to be in the way of a route."""
    things = [f"track {route.track}", *(name for name in route.needs if name in route.facing)]
    things += ["siding"] if route.track == mind.place.main else []
    things += ["crane"] if route.track in mind.place.crane_tracks else []
    seen = mind.me.seen
    return [thing for thing in things if thing in mind.board.hindrances or (thing in seen and seen[thing].defect)]


def others_are_still(mind: Mind, number: str, exit_side: int | None) -> bool:
    """One movement at a time (§ 50), though two trains may leave by opposite ends together."""
    for other in mind.board.workings.values():
        if other.train == number or other.left is not None:
            continue
        call = mind.view.call(other)
        if is_entering(other):
            return False
        if call.goes_to and is_leaving(mind, other, call):
            same_end = exit_side in (None, mind.place.legs[call.goes_to].side)
            if same_end or not other.stopped:
                return False
    return True


def train_at_hand(mind: Mind) -> bool:
    """Whether a train needs the dispatcher on the platform just now."""
    for working in mind.board.workings.values():
        if is_entering(working) or (working.sent is not None and working.stopped and working.departed is None):
            return True
        # A route under his own key or lever is put back before he goes anywhere.
        if working.departed is not None and working.left is None and not mind.is_time(working.departed + 60):
            return True
        if working.arrived is not None and not working.reported_in and not mind.is_time(working.arrived + 30):
            return True
    return False
