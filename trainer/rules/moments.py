"""The two moments at which most duties fall due, whichever act brings them about.

`letting-in` is when whoever is in charge gives a train leave to come in: by releasing its route, by clearing the
signal himself, or by hand. `sending` is when he gives it leave to go on into the section ahead.
"""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from trainer.line.model import Call
from trainer.rules.duties import moment
from trainer.rules.facts import Facts
from trainer.world.events import Event
from trainer.world.state import Book, Working
from trainer.world.workings import cautions_over


@moment(on="release clear show through")
def leave_is_given(act: Event, facts: Facts) -> Iterator[Event]:
    working = facts.working(act)
    if act.seat != facts.head or working is None or working.departed is not None or not facts.place.signalled:
        return
    call, place = facts.call(working), facts.place
    if act.kind == "through":
        yield replace(act, kind="sending", thing=facts.way_out(working).name, value="through")
    elif act.kind == "show":
        if act.value == "51" and not working.entered and (facts.board.full or not facts.has_overrun(working)):
            route = facts.way_in(working, working.track).name if facts.is_station else ""
            yield from _letting_in(act, facts, route, "51")
        elif (
            facts.is_station
            and call.goes_to
            and (act.value == "49" or (act.value == "50" and not facts.gives_49 and not working.stopped))
        ):
            yield replace(act, kind="sending", thing=facts.way_out(working).name)
    elif act.kind == "release" or act.thing not in facts.board.permits:
        name = act.thing if act.kind == "release" else act.value
        if act.kind == "clear" and name and place.frame == "none" and place.routes[name].entry:
            # With no interlocking it is the points, and not the wings, that say where the train will go.
            booked = place.entries[call.came_from or "", working.track] if call.came_from else place.routes[name]
            if all(facts.here.points[points].reverse == reverse for points, reverse in booked.needs.items()):
                name = booked.name
        if name and not place.routes[name].entry:
            yield replace(act, kind="sending", thing=name, value="signal")
        elif not working.entered:
            yield from _letting_in(act, facts, name, act.kind)


def _letting_in(act: Event, facts: Facts, route: str, how: str) -> Iterator[Event]:
    yield replace(act, kind="letting-in", thing=route, value=how)
    if not facts.is_station:
        yield replace(act, kind="sending", thing="", value="signal")


def by_hand(moment: Event, facts: Facts) -> bool:
    """Whether a train is let in past a signal at stop."""
    working, call = facts.visit(moment)
    return moment.value == "51" or working.wrong_in or facts.leg(call.came_from).home in facts.board.faulty


def train_before(book: Book, number: str) -> str:
    """The train whose turn it is to use the section, if not this one's."""
    first = next((slot for slot in book.order if book.shared or slot.outbound), None)
    return first.train if first and (first.train != number or not first.outbound) else ""


def awaited_train(book: Book, number: str) -> str:
    """An opposing train that must come in before this one leaves."""
    ahead = ""
    for slot in book.order if book.shared else ():
        if slot.outbound and slot.train == number:
            return ahead
        ahead = ahead or ("" if slot.outbound or slot.train == number else slot.train)
    return ""


def train_in_block(book: Book, number: str) -> str:
    following = (e.train for e in book.outbound.values() if e.train != number and e.gone is not None and e.in_ is None)
    opposing = (e.train for e in book.inbound.values() if e.in_ is None and (e.ut is not None or e.klart is not None))
    return next(following, "") or (next(opposing, "") if book.shared else "")


def has_klart(book: Book, number: str) -> bool:
    return number in book.outbound and book.outbound[number].klart is not None


def is_unreportable(book: Book) -> bool:
    return book.cut_off and (book.shared or book.first_after or book.fields is None or book.fields.failed)


def _is_kept_by_more(facts: Facts, working: Working, call: Call, book: Book) -> bool:
    """By something that only the further duties know of."""
    route, slot = facts.way_out(working), next((s for s in book.order if s.outbound and s.train == working.train), None)
    warnings = (*book.cautions, *cautions_over(facts.place, facts.board, route))
    unheralded = (
        facts.network.trains[working.train].extra and working.train not in book.warned and "telephone" in book.dead
    )
    return bool(
        any(subject not in working.told for subject in warnings)
        or (book.fields and (book.fields.spent is not None or book.fields.blocked is not None) and not route.wrong)
        or (book.single_line and not (slot and slot.listed))
        or facts.board.wagons.get(route.track) == route.side
        or is_unreportable(book) or book.banker or working.trouble or working.retimed or unheralded
    )  # fmt: skip


def what_hinders(facts: Facts, working: Working, call: Call) -> str:
    """Why a through train could not go on, as an entry under DR-53.12a in finding.yaml."""
    book, number = facts.book(call.goes_to), working.train
    reasons = {
        "obstructed": book.obstructed is not None,
        "bridge": "given" in book.leave.values(),
        "turn": train_before(book, number),
        "occupied": train_in_block(book, number),
        "klart": (book.shared or book.first_after) and not has_klart(book, number),
        "order": any(o.train == number and not o.given and not o.missed for o in facts.office.orders),
        "signal": facts.way_out(working).signal in facts.board.faulty,
        "further": facts.board.eventful and _is_kept_by_more(facts, working, call, book),
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


def is_to_stop(moment: Event, facts: Facts) -> bool:
    """Whether a train that is let in will stop at the station, by its timetable or because it is being held."""
    working, call = facts.visit(moment)
    if call.stops or by_hand(moment, facts) or "stop" in working.told or "46b" in working.hand:
        return True
    if call.request:
        return working.wanted or "stop" in working.asked or what_hinders(facts, working, call) != ""
    exit_signal = facts.way_out(working).signal
    at_stop = exit_signal is not None and exit_signal not in facts.board.cleared
    holding = "stop" in working.asked or what_hinders(facts, working, call) != ""
    return working.ready_to_stop and (at_stop or holding)
