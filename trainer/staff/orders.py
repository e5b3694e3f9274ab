"""Orders to trains: giving those that wait here, and asking earlier stops to give ours."""

from __future__ import annotations

from trainer.line.model import Call
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import is_unreportable
from trainer.world.driver import SHORTENED_STOP
from trainer.world.state import Book, Working
from trainer.world.workings import cautions_over, next_call, way_out

# Each subject with its form (§ 51 pt 1) and the rule that calls for it.
ORDERS = {
    "stop": ("J", "DR-51.1"), "signal": ("J", "DR-51.1"), "crossing": ("K", "DR-51.1"), "track": ("L", "DR-51.1"),
    "single-line": ("J", "DR-37.9"), "wrong-track": ("J", "DR-37.9"), "void": ("J", "DR-47.14b"),
    "changed": ("J", "DR-47.1"), "flag": ("J", "DR-53.3e"), "status": ("J", "DR-53.3e"), "banking": ("J", "DR-55.4"),
    "timetable": ("K", "DR-53.3n"), "execution": ("K", "DR-53.3n"),
    "unreported": ("L", "DR-53.7b"), "unwarned": ("L", "DR-53.3f"), "blocked": ("L", "DR-53.3e"),
    "trolley": ("L", "DR-53.3e"), "short": ("L", "DR-48.5b"), "unlocked": ("L", "DR-46.12"), "slow": ("L", "DR-46.13b"),
    "speed": ("L", "DR-54.2"), "care": ("L", "DR-53.22"),
}  # fmt: skip
CORE = ("stop", "signal", "crossing", "track")
REQUEST_AHEAD = 1800  # s before the train leaves its last stop


def write(number: str, subject: str) -> Step:
    form, rule = ORDERS[subject]
    return do("write", form, number, subject, why=f"write-{subject}", rule=rule)


def can_shorten(mind: Mind, call: Call, number: str, track: str) -> bool:
    """Whether a train can stop short of the wagons on a track, and still be inside the fouling post."""
    legs = mind.place.legs
    if not (call.stops and call.came_from) or mind.board.wagons.get(track, -1) != 1 - legs[call.came_from].side:
        return False
    turns = call.goes_to is not None and legs[call.goes_to].side == legs[call.came_from].side
    return not turns and mind.trains[number].length < mind.place.fouling + SHORTENED_STOP


def _for_the_entry(mind: Mind, call: Call, number: str, track: str, wrong: bool = False) -> list[str]:
    owed: list[str] = [*cautions_over(mind.place, mind.board, mind.place.way_in(call.came_from, track, wrong))]
    return owed + ["short"] * can_shorten(mind, call, number, track)


def owed_on_entering(mind: Mind, working: Working, call: Call) -> list[str]:
    if not (mind.board.cautions or mind.board.wagons) or working.entered:
        return []
    owed = _for_the_entry(mind, call, working.train, working.track, working.wrong_in)
    return [subject for subject in owed if subject not in working.told]


def owed_on_leaving(mind: Mind, working: Working, call: Call) -> list[str]:
    """The orders that are this station's own to think of."""
    number, leg, book = working.train, mind.place.legs[call.goes_to or ""], mind.office.books[call.goes_to or ""]
    entry, route = book.outbound.get(number), way_out(mind.place, call, working)
    unreported = is_unreportable(book) and not (entry and entry.klart is not None)
    may_lower = "authority" in mind.place.features or "speed" in working.leave
    owed = {
        "unreported": unreported,
        "status": unreported and leg.block_place != leg.station,
        "void": route.signal in mind.board.hanging,
        "unwarned": mind.trains[number].extra and number not in book.warned and "telephone" in book.dead,
        "banking": working.stopped and any((n.matter, n.train) == ("banking", number) for n in mind.office.news),
        "speed": working.trouble == "screw-brakes" or (working.trouble == "overload" and may_lower),
    }
    subjects = [*book.cautions, *cautions_over(mind.place, mind.board, route), *(name for name in owed if owed[name])]
    # An order of the same name may have been about the home signal, or have come before the driver's complaint.
    again = {"void": "exit" not in working.told, "speed": owed["speed"]}
    return [subject for subject in subjects if subject not in working.told or again.get(subject)]


def write_what_is_owed(mind: Mind) -> Step | None:
    for working in mind.workings:
        if (working.whistled is None and not working.on) or working.departed is not None or working.sent is not None:
            continue
        call = mind.call(working)
        owed = owed_on_entering(mind, working, call) if call.came_from and working.admitted is None else []
        owed += owed_on_leaving(mind, working, call) if call.goes_to and working.stopped else []
        for subject in owed:
            if not any(
                (o.train, o.subject, o.about) == (working.train, subject, mind.place.name) for o in mind.office.orders
            ):
                return write(working.train, subject)
    return None


def request_warnings(mind: Mind) -> Step | None:
    for subject in (*mind.board.cautions.values(), *["short"] * bool(mind.board.wagons)):
        for book in mind.books:
            if step := _request(mind, book, subject, ORDERS[subject][1], warning=True):
                return step
    return None


def give_orders(mind: Mind, only_further: bool = False) -> Step | None:
    for order in mind.office.orders:
        if only_further and order.subject in CORE:
            continue
        if order.given or order.missed:
            if order.about != mind.place.name:
                return do("confirm", order.train, rule="DR-51.5a")
            continue
        working = mind.board.workings.get(order.train)
        if working is None or not (working.on or working.whistled is not None) or working.departed is not None:
            continue
        if order.form != ORDERS[order.subject][0] and not order.handed:
            return write(order.train, order.subject)
        if working.stopped and working.sent is None:
            return do("hand", order.train, rule="DR-53.3e")
    return None


def request_orders(mind: Mind) -> Step | None:
    for signal in mind.board.faulty:
        if mind.place.signals[signal].kind != "exit":
            book = mind.office.books[mind.place.signals[signal].leg]
            subject, rule = ("void", "DR-47.14b") if signal in mind.board.hanging else ("signal", "DR-47.13a")
            if step := _request(mind, book, subject, rule):
                return step
    for book in mind.books:
        if book.obstructed is not None and mind.place.tracks and (step := _request(mind, book, "stop", "DR-53.17b")):
            return step
    for working in mind.workings:
        if working.track == working.driver_track:
            continue
        if (leg := mind.call(working).came_from) and (
            step := _request(mind, mind.office.books[leg], "track", "DR-45.6")
        ):
            return step
    return None


def _request(mind: Mind, book: Book, subject: str, rule: str, warning: bool = False) -> Step | None:
    for slot in book.order:
        if slot.outbound != (subject == "stop"):
            continue
        working, train = mind.board.workings.get(slot.train), mind.trains[slot.train]
        index = working.call if working else next_call(mind.network, mind.office, mind.place.name, slot.train)
        if not index or (working and (subject in working.asked or working.entered or working.whistled is not None)):
            continue
        call, last_stop = train.calls[index], train.calls[train.last_stop_before(index)]
        leg = call.goes_to if subject == "stop" else call.came_from
        if leg is None or mind.office.books[leg] is not book or (subject == "stop" and call.stops):
            continue
        if subject == "track" and (working is None or working.track == working.driver_track):
            continue
        if mind.office.books[call.came_from or ""].cut_off or (slot.part and mind.place.name != last_stop.place):
            continue
        if warning and subject not in _for_the_entry(mind, call, slot.train, working.track if working else call.track):
            continue
        has_left = working is not None and working.coming is not None
        if not has_left and last_stop.place != mind.place.name and mind.is_time(last_stop.dep - REQUEST_AHEAD):
            return do("request", slot.train, subject, why=f"request-{subject}", rule=rule)
    return None
