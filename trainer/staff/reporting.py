"""The telegraph and the register, as every block place works them."""

from __future__ import annotations

from trainer.line.model import Leg
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import has_exit_signal, line_hindrance, opposing_train
from trainer.text import clock
from trainer.world.state import NEVER, Book, Entry
from trainer.world.visits import OUT_OF_SIGHT

ASK_AHEAD, ASK_AHEAD_BY_HAND = 480, 720  # s before departure
ASK_AGAIN, UNANSWERED = 60, 180


def _stated(time: int, booked: int) -> str:
    return clock(time) if abs(time // 60 - booked // 60) >= 2 else ""


def watch_for_tails(mind: Mind) -> Step | None:
    for working in mind.board.workings.values():
        if working.reported_in or working.tail in ("seen", "whole") or working.tail_queried:
            continue
        too_late = working.left is not None and mind.now > working.left + OUT_OF_SIGHT - 2
        if working.tail == "missing" or (too_late and not mind.place.bridge):
            return do("whole", working.train, rule="HR-tail.1")
        if not working.watched and not too_late and (working.entered or working.admitted is not None):
            return do("watch", working.train, rule="DR-53.21a")
    return None


def report_trains(mind: Mind) -> Step | None:
    if mind.place.bridge:
        return None
    for working in mind.board.workings.values():
        if working.arrived is None:
            continue
        call = mind.view.call(working)
        if not working.reported_in and working.tail in ("seen", "whole") and call.came_from:
            permit = mind.board.cleared.get(mind.place.legs[call.came_from].home)
            if permit is None or permit.train != working.train:
                time = _stated(working.arrived, call.arr)
                return do("in", working.train, time, why="in-time" if time else "in", rule="DR-41.3c")
        # At a post the tail is past in a moment, and the signal and the "in" come first.
        if (
            not working.reported_out
            and working.departed is not None
            and (working.cleared or mind.is_time(working.departed + 45))
        ):
            time = _stated(working.departed, call.dep)
            return do("ut", working.train, time, why="ut-time" if time else "ut", rule="DR-41.4a")
    return None


def sign_register(mind: Mind) -> Step | None:
    for number, word in mind.office.unsigned:
        working = mind.board.workings.get(number)
        if working is None or working.departed is not None or working.left is not None:
            return do("sign", rule="DR-41.12")
        # Either it ends here, or this is from the last visit of a train that has turned.
        if (working.reported_in and working.reported_out) or (word == "in" and working.arrived is None):
            return do("sign", rule="DR-41.12")
    return None


def answer(mind: Mind) -> Step | None:
    for neighbour, book in mind.office.books.items():
        leg = mind.place.legs[neighbour]
        if book.to_pass_on:
            return do(book.to_pass_on, leg.station, rule="DR-43.1")
        for entry in book.inbound.values():
            if entry.kan is not None and entry.klart is None:
                why, rule = _objection(mind, leg, book, entry)
                return do("nej", entry.train, why=why, rule=rule) if why else do("klart", entry.train, rule="DR-41.8a")
        for bridge, leave in book.leave.items():
            if leave == "asked":
                busy = opposing_train(book) or _own_train_has_it(book)
                return do("deny" if busy else "grant", bridge, rule="HR-bridge.2")
    return None


def _own_train_has_it(book: Book) -> bool:
    return any(entry.klart is not None or entry.gone is not None for entry in book.outbound.values())


def _objection(mind: Mind, leg: Leg, book: Book, entry: Entry) -> tuple[str, str]:
    if mind.place.kind != "station":
        return "nej-post", "DR-41.5a"
    if book.obstructed is not None or "given" in book.leave.values():
        return "nej-closed", "DR-43.1" if book.obstructed is not None else "HR-bridge.2"
    if _own_train_has_it(book):
        return "nej-opposing", "DR-41.8a"
    granted = [e for e in book.inbound.values() if e is not entry and (e.klart is not None or e.ut is not None)]
    under_way = [e.train for e in granted if e.in_ is None]
    slot = next((slot for slot in book.order if slot.outbound or slot.train not in under_way), None)
    if slot is None or slot.outbound or slot.train != entry.train:
        return "nej-turn", "HR-order.1"
    if under_way and leg.block_place == leg.station:
        return "nej-following", "DR-39.3a"
    if mind.now < slot.dep - mind.view.network.limits.grant:
        return "nej-early", "DR-41.8b"
    return "", ""


def ask_for_sections(mind: Mind) -> Step | None:
    for working in mind.board.workings.values():
        call = mind.view.call(working)
        if call.goes_to is None or working.departed is not None or (working.coming is None and not working.on):
            continue
        book = mind.office.books[call.goes_to]
        entry = book.outbound.get(working.train)
        if entry and entry.ut is not None and working.sent is None and working.stopped and entry.klart is None:
            return do("cancel", working.train, why="cancel-ut", rule="DR-41.13")
        if entry and entry.klart is not None:
            overtaken = book.order[0].train != working.train or not book.order[0].outbound
            if overtaken and working.sent is None and not has_exit_signal(mind, working, call):
                return do("cancel", working.train, rule="DR-41.13")
        elif not line_hindrance(book, working.train):
            ahead = ASK_AHEAD_BY_HAND if mind.place.frame == "none" else ASK_AHEAD
            due = max(call.dep, NEVER if working.whistled or working.on else working.expected)
            time = due - min(ahead, mind.view.network.limits.grant - 30)
            if entry and entry.kan is not None:
                time = entry.kan + UNANSWERED
            elif entry and entry.nej is not None:
                time = max(time, entry.nej + ASK_AGAIN)
            if mind.is_time(time):
                return do("kan", working.train, rule="DR-39.3b")
    return None


def chase_reports(mind: Mind) -> Step | None:
    for book in mind.office.books.values():
        for entry in book.outbound.values():
            if entry.gone is not None and book.order:
                leg = mind.place.legs[entry.leg]
                places = len(mind.view.network.sections[leg.section].places)
                if step := mind.remind(entry.train, "in", entry.gone + 600 + places * leg.length // 10):
                    return step
    return None
