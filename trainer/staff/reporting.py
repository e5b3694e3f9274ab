"""The telegraph and the register, as every block place works them."""

from __future__ import annotations

from trainer.line.model import PLATFORM, Leg
from trainer.staff.mind import Mind, Step, do, later
from trainer.staff.traffic import has_exit_signal, is_held, line_hindrance, needs_klart, next_out, opposing_train
from trainer.text import clock
from trainer.world.state import NEVER, Book, Entry, Working
from trainer.world.visits import OUT_OF_SIGHT
from trainer.world.workings import goes_by_wire, is_committed, is_unprotected, slot_of

ASK_AHEAD, ASK_AHEAD_BY_HAND = 480, 720  # s before departure
ASK_AGAIN, UNANSWERED = 60, 180
TRY_AHEAD = 180  # s before the next train is due into the section
HELD_TOO_LONG = 600  # s after its running time (§ 53 pt 25)


def _stated(time: int, booked: int) -> str:
    return clock(time) if abs(time // 60 - booked // 60) >= 2 else ""


def watch_for_tails(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.reported_in or working.tail in ("seen", "whole") or working.tail_queried:
            continue
        too_late = working.left is not None and mind.now > working.left + OUT_OF_SIGHT - 2
        if working.tail == "missing" or (too_late and mind.place.reports):
            return do("whole", working.train, rule="HR-tail.1")
        if not working.watched and not too_late and (working.entered or working.admitted is not None):
            return do("watch", working.train, rule="DR-53.21a")
    return None


def _may_wire(mind: Mind, leg: str, working: Working, outbound: bool) -> bool:
    if not mind.board.eventful:
        return True
    book = mind.office.books[leg]
    entry = (book.outbound if outbound else book.inbound).get(working.train)
    exposed = not outbound and is_unprotected(mind.board, mind.place.legs[leg].home, mind.now)
    return goes_by_wire(book, entry) and not book.cut_off and not exposed


def is_held_too_long(mind: Mind, working: Working) -> bool:
    outside = working.at_signal is not None and not (working.entered or working.inside)
    waits = outside and working.admitted is None and not working.held_reported
    return waits and mind.is_time(max(working.expected, working.whistled or NEVER) + HELD_TOO_LONG)


def _report_held(mind: Mind, working: Working) -> Step | None:
    book = mind.office.books[mind.call(working).came_from or ""]
    if is_held_too_long(mind, working) and not book.cut_off and abs(mind.me.x) <= PLATFORM:
        return do("held", working.train, rule="DR-53.25a")
    return None


def report_trains(mind: Mind) -> Step | None:
    if mind.board.reduced == "announced":
        return None
    for working in mind.workings:
        if working.arrived is None:
            if working.at_signal is not None and mind.board.full and (step := _report_held(mind, working)):
                return step
            continue
        if (working.reported_in and (working.reported_out or working.departed is None)) or not mind.place.reports:
            continue
        call = mind.call(working)
        if not working.reported_in and working.tail in ("seen", "whole") and call.came_from:
            permit = mind.board.cleared.get(mind.place.legs[call.came_from].home)
            if (permit is None or permit.train != working.train) and _may_wire(mind, call.came_from, working, False):
                time, note = _stated(working.arrived, call.arr), "banked" * working.banked
                return do("in", working.train, time, "", note, why="in-time" if time else "in", rule="DR-41.3c")
        # At a post the tail is past in a moment, and the signal and the "in" come first.
        if (
            not (working.reported_out or working.boarder)
            and working.departed is not None
            and (working.cleared or mind.is_time(working.departed + 45))
            and _may_wire(mind, call.goes_to or "", working, True)
        ):
            time = _stated(working.departed, call.dep)
            note = "banked" * (call.banked or mind.office.books[call.goes_to or ""].banker == working.train)
            return do("ut", working.train, time, "", note, why="ut-time" if time else "ut", rule="DR-41.4a")
    return None


def sign_register(mind: Mind) -> Step | None:
    workings = mind.board.workings
    for number, word in mind.office.unsigned:
        if number not in workings or (working := workings[number]).departed is not None or working.left is not None:
            return do("sign", rule="DR-41.12")
        # Either it ends here, or this is from the last visit of a train that has turned.
        if (working.reported_out and working.reported_in) or (word == "in" and working.arrived is None):
            return do("sign", rule="DR-41.12")
    return None


def answer(mind: Mind) -> Step | None:
    for neighbour, book in mind.office.books.items():
        if not (book.inbound or book.leave or book.to_pass_on) or (book.dead and book.cut_off):
            continue
        if book.to_pass_on:
            return do(book.to_pass_on, mind.place.legs[neighbour].station, rule="DR-43.1")
        for entry in book.inbound.values():
            if entry.klart is None and entry.kan is not None and not _is_passed_on(mind, entry):
                why, rule = _objection(mind, mind.place.legs[neighbour], book, entry)
                if why:
                    return do("nej", entry.train, why=why, rule=rule)
                note = _grant_note(book, entry.train, False) or (
                    "when" if _own_train_has_it(book) and book.shared else ""
                )
                return do(
                    "klart",
                    entry.train,
                    note,
                    why=f"klart-{note}" if note else "",
                    rule=NOTE_RULES.get(note, "DR-41.8a"),
                )
        if book.leave and (step := _answer_bridge(mind, mind.place.legs[neighbour], book)):
            return step
    return None


def _answer_bridge(mind: Mind, leg: Leg, book: Book) -> Step | None:
    for bridge, leave in book.leave.items():
        if leave == "asked":
            committed = not book.shared and is_committed(mind.network, mind.place, mind.board, leg)
            busy = opposing_train(book) or _own_train_has_it(book) or book.banker or committed
            return do("deny" if busy else "grant", bridge, rule="HR-bridge.2")
    return None


NOTE_RULES = {"right": "DR-41.11", "part": "DR-41.15", "when": "DR-41.9"}


def _is_passed_on(mind: Mind, entry: Entry) -> bool:
    return bool(mind.board.reduced) and any(entry.train in book.outbound for book in mind.books)


def _grant_note(book: Book, number: str, outbound: bool) -> str:
    slot = slot_of(book, number, outbound)
    return "" if slot is None else "right" if slot.wrong else "part" if slot.part else ""


def _own_train_has_it(book: Book) -> bool:
    return any(entry.klart is not None or entry.gone is not None for entry in book.outbound.values())


def _objection(mind: Mind, leg: Leg, book: Book, entry: Entry) -> tuple[str, str]:
    if mind.place.kind != "station":
        return "nej-post", "DR-41.5a"
    if book.obstructed is not None or "given" in book.leave.values():
        return "nej-closed", "DR-43.1" if book.obstructed is not None else "HR-bridge.2"
    on_its_way = (
        "when" in entry.notes and len(book.outbound) == 1 and all(e.gone is not None for e in book.outbound.values())
    )
    if book.banker or (book.shared and _own_train_has_it(book) and not on_its_way):
        return "nej-opposing", "DR-41.8a"
    if mind.board.full and (note := _grant_note(book, entry.train, False)) and note not in entry.notes:
        return "nej-unnamed", NOTE_RULES[note]
    granted = [e for e in book.inbound.values() if e is not entry and (e.klart is not None or e.ut is not None)]
    under_way = [e.train for e in granted if e.in_ is None]
    slot = next((s for s in book.order if (book.shared if s.outbound else s.train not in under_way)), None)
    if slot is None or slot.outbound or slot.train != entry.train or (book.single_line and not slot.listed):
        return "nej-turn", "HR-order.1"
    if under_way and (leg.block_place == leg.station or slot.part or any("part" in e.notes for e in granted)):
        return "nej-following", "DR-39.3a"
    if mind.now < slot.dep - mind.network.limits.grant:
        return "nej-early", "DR-41.8b"
    return "", ""


def ask_for_sections(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.departed is not None or (working.coming is None and not working.stopped):
            continue
        if (call := mind.trains[working.train].calls[working.call]).goes_to is None:
            continue
        book, when = mind.office.books[call.goes_to], False
        entry = book.outbound.get(working.train)
        if entry and entry.gone is not None:
            continue  # from its last time here: it has turned on the line, and is not yet back
        if mind.board.eventful and (book.cut_off or book.to_pass_on or mind.board.reduced == "announced"):
            continue
        if entry and entry.ut is not None and _is_falsely_out(book, entry, working):
            return do("cancel", working.train, why="cancel-ut", rule="DR-41.13")
        if (mind.board.eventful and not needs_klart(book)) or (working.coming is None and not working.on):
            continue
        if entry and entry.klart is not None:
            slot = book.order[1] if "when" in entry.notes and not book.order[0].outbound else next_out(book)
            if slot and slot.outbound and slot.train == working.train:
                continue
            if working.sent is None and not has_exit_signal(mind, working, call):
                return do("cancel", working.train, rule="DR-41.13")
        elif not line_hindrance(book, working.train) or (when := _may_ask_ahead(mind, book, working)):
            ahead = ASK_AHEAD_BY_HAND if mind.place.frame == "none" else ASK_AHEAD
            due = later(call.dep, NEVER if working.whistled or working.on else working.expected)
            time = due - min(ahead, mind.network.limits.grant - 30)
            if entry and entry.kan is not None:
                time = max(entry.kan + UNANSWERED, call.dep - mind.network.limits.grant)
            elif entry and entry.nej is not None:
                time = max(time, entry.nej + ASK_AGAIN)
            if mind.is_time(time):
                note = "when" if when else _grant_note(book, working.train, True)
                return do(
                    "kan",
                    working.train,
                    "",
                    note,
                    why=f"kan-{note}" if note else "",
                    rule=NOTE_RULES.get(note, "DR-39.3b"),
                )
    return None


def _is_falsely_out(book: Book, entry: Entry, working: Working) -> bool:
    """Reported out, though it can be held here and has no leave to go. Until that is unsaid it holds the section."""
    return is_held(working) and (entry.klart is None or line_hindrance(book, working.train) != "")


def _may_ask_ahead(mind: Mind, book: Book, working: Working) -> bool:
    """Where the line's instructions have it, for a train that will leave as soon as the one on its way is in."""
    if not (mind.network.conditional_klart and mind.board.full and working.stopped) or len(book.order) < 2:
        return False
    coming, ours = book.order[:2]
    entry = book.inbound.get(coming.train)
    plain = not (
        book.single_line
        or book.leave
        or book.banker
        or book.outbound.keys() - {working.train}
        or coming.part
        or ours.part
        # Its grant was no use the last time, because the far station takes the other train to be in.
        or any(e.train == working.train and e.cancelled is not None for e in mind.office.closed[-1:])
    )
    reported = entry is not None and entry.ut is not None and entry.in_ is None
    on_its_way = not coming.outbound and reported and len(book.inbound) == 1
    return plain and on_its_way and book.obstructed is None and ours.outbound and ours.train == working.train


def chase_reports(mind: Mind) -> Step | None:
    for book in mind.books:
        for entry in book.outbound.values():
            if (
                entry.gone is not None
                and book.order
                and entry.held is None
                and not book.cut_off
                and "part" not in entry.notes
            ):
                leg = mind.place.legs[entry.leg]
                places = len(mind.network.sections[leg.section].places)
                running = places * leg.length // 10
                since = entry.gone + 600 + running
                # The last wire may have failed too, and that shows only when it is tried.
                if book.dead and (slot := next_out(book)):
                    since = min(since, max(slot.dep - TRY_AHEAD, entry.gone + running // 2))
                if step := mind.remind(entry.train, "in", since):
                    return step
    return None
