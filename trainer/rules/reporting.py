"""Reporting trains out and in, and the register (D.R. §§ 41 and 44; the tail signal, § 53 pt 21)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from trainer.line.fields import parse_time
from trainer.line.model import PLATFORM
from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import Entry, Working
from trainer.world.workings import goes_by_wire, is_unprotected

MINUTES_A_DAY = 1440


def _entry(report: Event, facts: Facts) -> Entry | None:
    book = facts.book(report.thing)
    return (book.outbound if report.kind == "ut" else book.inbound).get(report.train)


def _first(report: Event, facts: Facts) -> Working | None:
    """The train, unless this only repeats a report to someone who was left out."""
    entry = _entry(report, facts)
    return None if entry and entry.told else facts.working(report)


def _home_is_clear(facts: Facts, working: Working) -> bool:
    came_from = facts.call(working).came_from
    permit = facts.board.cleared.get(facts.leg(came_from).home) if came_from else None
    exposed = came_from is not None and is_unprotected(facts.board, facts.leg(came_from).home, facts.now)
    return exposed or (permit is not None and permit.train == working.train)


def _why_by_wire(facts: Facts, working: Working, leg: str | None) -> str:
    """The rule that calls for reports where the line block or simple reporting would otherwise do."""
    book = facts.book(leg)
    if working.wrong_in and not facts.is_station:
        return "DR-38.1"
    return "DR-40.7a" if book.single_line else "DR-40.6" if book.fields and book.fields.failed else ""


def _trains_of(event: Event, facts: Facts) -> Iterable[Working]:
    if event.kind in ("block-failed", "protected"):
        return facts.board.workings.values()
    return [working] if (working := facts.working(event)) else []


@duty("DR-41.3a", "reporting", "danger", on="in")
def whole_train_is_inside(report: Event, facts: Facts) -> Verdict:
    working = _first(report, facts)
    return None if working is None else MET if working.inside else Breach(cause="in")


@duty("HR-tail.1", "failures", "danger", on="in whole")
def train_without_tail_signal_is_not_reported_in(act: Event, facts: Facts) -> Verdict:
    working = facts.working(act)
    if working is None or working.tail != "missing":
        return None
    return MET if act.kind == "whole" else Breach(cause="in")


@duty("HR-tail.1", "failures", "danger", on="klart")
def section_stays_closed_behind_a_train_that_may_have_parted(act: Event, facts: Facts) -> Verdict:
    leg = facts.leg(act.thing)
    for working in facts.board.workings.values() if leg.block_place == leg.station else ():
        if working.tail == "missing" and not working.reported_in and facts.call(working).came_from == act.thing:
            return Breach("klart", cause="klart", other=working.train)
    return None


@duty("DR-53.21a", "dispatch", "danger", on="watch in unblock gone")
def tail_signal_is_checked(event: Event, facts: Facts) -> Verdict:
    if not facts.place.signalled:
        return None
    if event.kind == "watch":
        facts.notes["tail left to a colleague"] = int(event.staged)
        return None
    working = _first(event, facts) if event.kind == "in" else facts.working(event)
    if working and not working.tail:
        return Breach("gone" if event.kind == "gone" else "in", seat=facts.head, cause="in")
    return Met(facts.head) if working and not facts.notes.get("tail left to a colleague") else None


@duty("DR-41.3b", "reporting", "breach", on="in")
def home_signal_is_restored(report: Event, facts: Facts) -> Verdict:
    working = _first(report, facts)
    if working is None:
        return None
    home = facts.leg(report.thing).home
    how = "hanging" if is_unprotected(facts.board, home, facts.now) else "broken"
    return Breach(how, cause="in", thing=home) if _home_is_clear(facts, working) else MET


def _may_be_reported_in(facts: Facts, working: Working | None) -> bool:
    if (
        working is None
        or working.arrived is None
        or not working.cleared
        or working.reported_in
        or not facts.place.reports
    ):
        return False
    came_from = facts.call(working).came_from
    entry = facts.book(came_from).inbound.get(working.train)
    if facts.board.reduced or (facts.is_cut_off(came_from) and goes_by_wire(facts.book(came_from), entry)):
        return False
    in_doubt = working.tail == "missing" or (working.tail_queried and working.tail != "whole")
    return entry is not None and entry.in_ is None and not in_doubt and not _home_is_clear(facts, working)


def _in_must_wait(deadline: Deadline, facts: Facts) -> Excuse:
    if not _may_be_reported_in(facts, facts.board.workings.get(deadline.due.train)):
        return "void"
    head = facts.person(facts.head)
    if facts.notes.get("protected") == deadline.since and (head.walk is not None or abs(head.x) > PLATFORM):
        return "later"  # he could not know when the man with the stop board would be there
    # The limit runs from the guard's word, if he had to be asked.
    return "later" if facts.notes.pop(f"whole {deadline.due.train}", deadline.since) > deadline.since else None


@timed(
    "DR-41.3c",
    "reporting",
    "breach",
    after="restored stopped passed cleared got-whole block-failed protected",
    met_by="in unblock",
    counts=lambda act, facts: act.kind == "in" or not goes_by_wire(facts.book(act.thing), _entry(act, facts)),
    unless=_in_must_wait,
)
def in_is_sent_promptly(event: Event, facts: Facts) -> Iterator[Due]:
    if event.kind == "got-whole":
        facts.notes[f"whole {event.train}"] = facts.now
    elif event.kind == "protected":
        facts.notes["protected"] = facts.now
    for working in _trains_of(event, facts):
        if _may_be_reported_in(facts, working):
            yield Due(
                facts.head,
                facts.limits.promptly,
                train=working.train,
                rule=_why_by_wire(facts, working, facts.call(working).came_from),
            )


@duty("DR-41.4a", "reporting", "breach", on="ut")
def ut_is_not_sent_before_the_train_has_left(report: Event, facts: Facts) -> Verdict:
    entry = _entry(report, facts)
    return None if entry and entry.gone is not None else Breach("early")


def _already_in(deadline: Deadline, facts: Facts) -> Excuse:
    books = facts.office.books.items()
    return (
        None
        if any(deadline.due.train in book.outbound and not facts.is_cut_off(leg) for leg, book in books)
        else "void"
    )


@timed("DR-41.4a", "reporting", "breach", after="departed passed block-failed", met_by="ut", unless=_already_in)
def ut_is_sent_promptly(event: Event, facts: Facts) -> Iterator[Due]:
    for working in _trains_of(event, facts):
        if working.departed is not None and not working.reported_out:
            leg = facts.call(working).goes_to
            entry = facts.book(leg).outbound.get(working.train)
            if entry and entry.ut is None and entry.wired:
                yield Due(
                    facts.head, facts.limits.promptly, train=working.train, rule=_why_by_wire(facts, working, leg)
                )


@duty("DR-41.4b", "reporting", "remark", on="ut in")
def time_is_given_only_off_the_timetable(report: Event, facts: Facts) -> Verdict:
    """A minute either way is too fine to judge by a station clock."""
    working = _first(report, facts)
    real = None if working is None else working.departed if report.kind == "ut" else working.arrived
    if working is None or real is None:
        return None
    booked = facts.call(working).dep if report.kind == "ut" else facts.call(working).arr
    off, stated = abs(real // 60 - booked // 60), parse_time(report.value)
    if stated is None:
        return (
            Breach("missing", cause=f"time {report.kind}", word=report.kind, real=real, booked=booked)
            if off > 1
            else MET
        )
    if off == 0:
        return Breach("needless", cause=f"time {report.kind}", word=report.kind, booked=booked)
    right = (stated // 60 - real // 60 + 1) % MINUTES_A_DAY <= 2
    return MET if right else Breach("wrong", cause=f"time {report.kind}", word=report.kind, real=real, stated=stated)


def _still_untold(report: Event, facts: Facts) -> list[str]:
    leg = facts.leg(report.thing)
    needed = (leg.block_place, leg.station) if report.kind == "ut" and facts.is_station else (leg.block_place,)
    if needed[0] in report.to and needed[-1] in report.to:
        return []
    entry = _entry(report, facts)
    return [name for name in needed if name not in report.to and not (entry and name in entry.told)]


@duty("DR-41.5b", "reporting", "breach", on="ut in")
def report_goes_to_all_who_need_it(report: Event, facts: Facts) -> Verdict:
    return MET if _first(report, facts) and not _still_untold(report, facts) else None


@timed(
    "DR-41.5b",
    "reporting",
    "breach",
    after="ut in",
    met_by="ut in",
    counts=lambda act, facts: not _still_untold(act, facts),
)
def those_left_out_are_told_promptly(report: Event, facts: Facts) -> Iterator[Due]:
    for name in _still_untold(report, facts)[:1]:
        yield Due(facts.head, facts.limits.promptly, train=report.train, thing=name)


def _note_lateness(deadline: Deadline, facts: Facts) -> Excuse:
    facts.notes["signed late"] = facts.now
    return None


@timed(
    "DR-41.12", "reporting", "remark", after="left stabled got-in in", met_by="sign", about="", unless=_note_lateness
)
def register_is_signed_once_the_train_is_dealt_with(event: Event, facts: Facts) -> Iterator[Due]:
    working = facts.working(event)
    dealt_with = (
        working is None or working.left is not None or (event.kind == "in" and facts.call(working).goes_to is None)
    )
    if not (facts.is_station and dealt_with):
        return
    first_in = event.kind == "in" and _first(event, facts) is not None
    if first_in or event.train in dict(facts.office.unsigned):
        yield Due(facts.head, facts.limits.signing, train=event.train, earns=False)


@duty("DR-41.12", "reporting", "remark", on="sign")
def register_is_signed(act: Event, facts: Facts) -> Verdict:
    return MET if facts.notes.pop("signed late", None) is None else None
