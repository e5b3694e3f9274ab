"""One train in a section, in its turn (D.R. §§ 39, 41 and 43): sending a train, and granting one the line.

Each of the two acts is one mistake however many rules it breaks, and the rules stand most specific first.
"""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import has_klart, is_unreportable, train_before, train_in_block
from trainer.rules.record import Due
from trainer.world.events import Event
from trainer.world.state import Book
from trainer.world.workings import slot_of


def _ahead(moment: Event, facts: Facts) -> Book:
    return facts.book(facts.visit(moment)[1].goes_to)


@duty("DR-43.1", "failures", "danger", on="sending klart nej")
def no_train_is_sent_towards_an_obstruction(act: Event, facts: Facts) -> Verdict:
    book = _ahead(act, facts) if act.kind == "sending" else facts.book(act.thing)
    if book.obstructed is None:
        return None
    return MET if act.kind == "nej" else Breach(act.kind, cause="section" if act.kind == "sending" else "klart")


def _waves_on(act: Event, facts: Facts) -> bool:
    """A train that has run past the signal into a section needs no other leave to go on."""
    working = facts.working(act)
    if working is None or act.value not in ("49", "50", "51"):
        return False
    return working.held_up == "past-signal" if facts.is_station else working.overran


@duty("DR-43.1", "failures", "danger", on="show")
def train_that_overran_is_not_waved_towards_an_obstruction(act: Event, facts: Facts) -> Verdict:
    obstructed = _waves_on(act, facts) and _ahead(act, facts).obstructed is not None
    return Breach("sending", cause="section") if obstructed else None


@timed(
    "DR-43.1",
    "failures",
    "danger",
    after="got-obstructed",
    met_by="obstructed",
    about="",
    counts=lambda act, facts: facts.book(act.thing).to_pass_on == "obstructed",
)
def obstruction_is_reported_to_the_other_end(message: Event, facts: Facts) -> Iterator[Due]:
    if any(book.to_pass_on == "obstructed" for book in facts.office.books.values()):
        yield Due(facts.head, facts.limits.promptly)


@duty("DR-43.1", "failures", "danger", on="obstructed unobstructed")
def line_is_called_clear_only_on_word_from_the_spot(act: Event, facts: Facts) -> Verdict:
    book, note = facts.book(act.thing), f"own alarm {act.thing}"
    if act.kind == "obstructed":
        if book.obstructed is None:
            facts.notes[note] = facts.now
        return None
    if book.to_pass_on == "unobstructed":
        return MET
    return None if facts.notes.get(note) == book.obstructed else Breach("called-clear", station=act.value)


@duty("HR-bridge.2", "bridge", "danger", on="sending")
def no_train_is_sent_while_the_bridge_has_leave(moment: Event, facts: Facts) -> Verdict:
    given = [name for name, leave in _ahead(moment, facts).leave.items() if leave == "given"]
    return Breach("sent", cause="section", bridge=given[0]) if given and facts.is_station else None


@duty("DR-39.1", "reporting", "danger", on="sending")
def trains_leave_in_their_order(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    book = _ahead(moment, facts)
    other = train_before(book, moment.train)
    if other and (entry := book.inbound.get(other)) and entry.ut is not None and entry.in_ is None:
        return Breach("opposing", cause="section", other=other)
    return Breach(cause="section", other=other) if other else MET


@duty("DR-39.3a", "reporting", "danger", on="sending")
def train_before_has_left_the_section(moment: Event, facts: Facts) -> Verdict:
    if (
        not facts.place.reports
        or (facts.board.reduced and not facts.is_station)
        or is_unreportable(_ahead(moment, facts))
    ):
        return None
    other = train_in_block(_ahead(moment, facts), moment.train)
    return Breach(cause="section", other=other) if other else MET


@duty("DR-39.3a", "reporting", "danger", on="show")
def train_that_overran_waits_for_the_block(act: Event, facts: Facts) -> Verdict:
    verdict = train_before_has_left_the_section(act, facts) if _waves_on(act, facts) else None
    return verdict if isinstance(verdict, Breach) else None


@duty("DR-39.3b", "reporting", "danger", on="sending")
def section_has_been_granted(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station or not (book := _ahead(moment, facts)).shared or book.cut_off:
        return None
    if has_klart(book, moment.train):
        return MET
    return Breach(cause="section", station=facts.leg(facts.visit(moment)[1].goes_to).station)


@duty("DR-41.5a", "reporting", "breach", on="kan klart nej")
def only_block_stations_ask_and_grant(act: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return MET if act.kind == "nej" else Breach("granted", cause="klart")
    station = facts.leg(act.thing).station
    return (
        None if act.kind == "nej" else MET if act.to == (station,) else Breach("asked", post=act.to[0], station=station)
    )


@duty("DR-41.13", "reporting", "breach", on="klart cancel")
def unused_grant_is_cancelled_first(act: Event, facts: Facts) -> Verdict:
    book = facts.book(act.thing)
    # A train will not go if it has lost its turn, or if it cannot be got ready.
    for entry in (entry for entry in book.outbound.values() if book.shared and "when" not in entry.notes):
        working = facts.board.workings.get(entry.train)
        stays = train_before(book, entry.train) or (working and working.stopped and not working.ready)
        if entry.klart is not None and entry.gone is None and stays:
            if act.kind == "cancel":
                return MET if entry.train == act.train else None
            if train_before(book, entry.train):
                return Breach(cause="klart", other=entry.train)
    return None


def _shares_the_track(act: Event, facts: Facts) -> bool:
    """Whether our own trains stand in the way of a grant. A conditional one allows for one that has left."""
    book = facts.book(act.thing)
    allowed_for = (
        act.value == "when" and len(book.outbound) == 1 and all(e.gone is not None for e in book.outbound.values())
    )
    return facts.is_station and book.shared and not allowed_for


@duty("DR-41.10", "reporting", "danger", on="klart nej")
def far_station_has_said_that_the_opposing_train_is_in(act: Event, facts: Facts) -> Verdict:
    leg = facts.leg(act.thing)
    if not _shares_the_track(act, facts) or leg.block_place == leg.station:
        return None
    past_the_post = [entry.train for entry in facts.book(act.thing).outbound.values() if entry.in_ is not None]
    if past_the_post:
        return (
            MET
            if act.kind == "nej"
            else Breach(cause="klart", other=past_the_post[0], post=leg.block_place, station=leg.station)
        )
    last = next((entry for entry in reversed(facts.office.closed) if entry.leg == act.thing), None)
    return (
        MET if act.kind == "klart" and last and last.far_in is not None and not facts.book(act.thing).outbound else None
    )


@duty("DR-41.8a", "reporting", "danger", on="klart nej")
def no_opposing_train_has_the_section(act: Event, facts: Facts) -> Verdict:
    if not _shares_the_track(act, facts):
        return None
    opposing = [e for e in facts.book(act.thing).outbound.values() if e.klart is not None or e.gone is not None]
    if act.kind == "nej":
        return MET if opposing else None
    return (
        Breach("granted" if opposing[0].gone is None else "gone", cause="klart", other=opposing[0].train)
        if opposing
        else MET
    )


@duty("HR-order.1", "orders", "danger", on="klart nej")
def only_the_controller_moves_a_crossing(act: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    book = facts.book(act.thing)
    under_way = {
        e.train for e in book.inbound.values() if e.train != act.train and (e.klart is not None or e.ut is not None)
    }
    due = next((slot for slot in book.order if (book.shared if slot.outbound else slot.train not in under_way)), None)
    if due and (due.outbound or due.train != act.train):
        return MET if act.kind == "nej" else Breach("unordered", cause="klart", other=due.train)
    if act.kind == "nej" or act.train not in book.moved:
        return None
    for working in facts.board.workings.values():
        call = facts.call(working)
        running_through = (
            working.admitted is not None and not call.stops and "46b" not in working.hand and "46a" not in working.hand
        )
        if (
            call.goes_to == act.thing
            and working.departed is None
            and (working.sent is not None or (running_through and not working.stopped))
        ):
            return Breach("not-held", cause="klart", other=working.train)
    return MET


@duty("DR-41.8b", "reporting", "remark", on="kan klart")
def section_is_not_taken_long_before_it_is_needed(act: Event, facts: Facts) -> Verdict:
    slot = slot_of(facts.book(act.thing), act.train, outbound=act.kind == "kan") if facts.is_station else None
    if slot is None:
        return None
    early = facts.now < slot.dep - facts.limits.grant
    return Breach(act.kind, cause=act.kind, due=slot.dep, limit=facts.limits.grant // 60) if early else MET
