"""Orders to trains: giving those that wait here, and asking earlier stops to give ours."""

from __future__ import annotations

from trainer.staff.mind import Mind, Step, do
from trainer.world.state import Book
from trainer.world.workings import next_call

FORMS = {"stop": "J", "signal": "J", "crossing": "K", "track": "L"}
REQUEST_AHEAD = 1800  # s before the train leaves its last stop


def give_orders(mind: Mind) -> Step | None:
    for order in mind.office.orders:
        if order.given or order.missed:
            if order.about != mind.place.name:
                return do("confirm", order.train, rule="DR-51.5a")
            continue
        working = mind.board.workings.get(order.train)
        if working is None or not (working.on or working.whistled is not None) or working.departed is not None:
            continue
        if order.form != FORMS[order.subject] and not order.handed:
            return do(
                "write", FORMS[order.subject], order.train, order.subject, why=f"write-{order.subject}", rule="DR-51.1"
            )
        if working.stopped and working.sent is None:
            return do("hand", order.train, rule="DR-53.3e")
    return None


def request_orders(mind: Mind) -> Step | None:
    for signal in mind.board.faulty:
        if mind.place.signals[signal].kind != "exit":
            book = mind.office.books[mind.place.signals[signal].leg]
            if step := _request(mind, book, "signal", "DR-47.13a"):
                return step
    for book in mind.office.books.values():
        if book.obstructed is not None and mind.place.tracks and (step := _request(mind, book, "stop", "DR-53.17b")):
            return step
    for working in mind.board.workings.values():
        leg = mind.view.call(working).came_from if working.track != working.driver_track else None
        if leg and (step := _request(mind, mind.office.books[leg], "track", "DR-45.6")):
            return step
    return None


def _request(mind: Mind, book: Book, subject: str, rule: str) -> Step | None:
    for slot in book.order:
        if slot.outbound != (subject == "stop"):
            continue
        working, train = mind.board.workings.get(slot.train), mind.trains[slot.train]
        index = working.call if working else next_call(mind.view.network, mind.office, mind.place.name, slot.train)
        if not index or (working and (subject in working.asked or working.entered or working.whistled is not None)):
            continue
        call, last_stop = train.calls[index], train.calls[train.last_stop_before(index)]
        leg = call.goes_to if subject == "stop" else call.came_from
        if leg is None or mind.office.books[leg] is not book or (subject == "stop" and call.stops):
            continue
        if subject == "track" and (working is None or working.track == working.driver_track):
            continue
        has_left = working is not None and working.coming is not None
        if not has_left and last_stop.place != mind.place.name and mind.is_time(last_stop.dep - REQUEST_AHEAD):
            return do("request", slot.train, subject, why=f"request-{subject}", rule=rule)
    return None
