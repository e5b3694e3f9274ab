"""Manual line block (D.R. § 40)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import (
    has_klart,
    train_in_block,
)
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import Working
from trainer.world.workings import is_unprotected


def _has_gone_out(facts: Facts, working: Working) -> bool:
    """A train that has moved off can still be kept in by its exit signal."""
    if working.departed is None:
        return False
    if working.left is not None or not facts.is_station:
        return True
    stage = facts.world.course(working.train).stages[working.call]
    return facts.head_of(working.train) > stage.centre + facts.place.fouling


def _is_moot(deadline: Deadline, facts: Facts) -> Excuse:
    locked = any(
        b.fields and b.fields.spent == deadline.due.train and deadline.due.train in b.outbound
        for b in facts.office.books.values()
    )
    return None if locked else "void"


@timed("DR-40.1a", "reporting", "breach", after="restored", met_by="block", unless=_is_moot)
def section_is_blocked_behind_the_train(event: Event, facts: Facts) -> Iterator[Due]:
    leg, working = facts.place.guards(event.thing), facts.working(event)
    if leg and leg.line_block and working and _has_gone_out(facts, working):
        yield Due(facts.head, facts.limits.promptly, train=event.train)


@duty("DR-40.1a", "reporting", "breach", on="block")
def section_is_not_blocked_for_a_train_that_has_not_gone(act: Event, facts: Facts) -> Verdict:
    working, entry = facts.working(act), facts.book(act.thing).outbound.get(act.train)
    if working is None or (working.departed is None and entry and entry.gone):
        return None
    return None if _has_gone_out(facts, working) else Breach("early")


@duty("DR-40.1b", "reporting", "danger", on="unblock")
def section_is_freed_only_behind_a_whole_train(act: Event, facts: Facts) -> Verdict:
    working = facts.working(act)
    if working is None or facts.call(working).came_from != act.thing:  # it has been through, and has turned
        return None
    if not working.inside:
        return Breach("outside", cause="in")
    if working.tail not in ("seen", "whole"):
        return Breach("missing" if working.tail else "unseen", cause="in")
    home = facts.leg(act.thing).home
    return Breach("hanging", cause="in", thing=home) if is_unprotected(facts.board, home, facts.now) else MET


@duty("DR-40.5", "failures", "breach", on="empty reset")
def block_is_reset_only_when_both_ends_find_it_empty(act: Event, facts: Facts) -> Verdict:
    book = facts.book(act.thing)
    assert book.fields
    if act.value == "answer":
        trains = [n for n in book.fields.coming if n in book.inbound and book.inbound[n].ut is not None]
    else:
        held_up = [working.train for working in facts.board.workings.values() if working.held_up == "at-signal"]
        trains = [
            e.train for e in book.outbound.values() if e.gone is not None and e.in_ is None and e.train not in held_up
        ]
    if trains:
        return Breach("occupied", train=trains[0])
    if act.kind == "reset" and act.to[0] not in book.fields.empty:
        return Breach("alone", other=act.to[0])
    return None if act.value == "ask" else MET


@duty("DR-40.6", "failures", "danger", on="sending")
def reports_take_the_place_of_a_failed_block(moment: Event, facts: Facts) -> Verdict:
    book = facts.book(facts.visit(moment)[1].goes_to)
    if not (book.fields and book.fields.failed) or book.cut_off or facts.board.reduced:
        return None
    other = train_in_block(book, moment.train)
    return Breach("sent", cause="section", other=other) if other else MET


@duty("DR-40.7b", "failures", "breach", on="sending")
def first_train_after_an_obstruction_is_fully_reported(moment: Event, facts: Facts) -> Verdict:
    book = facts.book(facts.visit(moment)[1].goes_to)
    if not facts.is_station or not book.first_after or book.obstructed is not None or book.cut_off:
        return None
    return MET if has_klart(book, moment.train) else Breach(cause="section")
