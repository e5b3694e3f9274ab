"""Opening a movable bridge. The sources are silent on the working, so these are house rules."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.workings import is_committed

LONG_ENOUGH = 900  # s before the next train is due into the section. An opening takes about half of that.


@duty("HR-bridge.1", "bridge", "danger", on="unlock")
def bridge_is_unlocked_only_with_leave_and_no_train(act: Event, facts: Facts) -> Verdict:
    if act.thing != "bridge":
        return None
    for working in facts.board.workings.values():
        if (working.entered or working.by_hand) and working.left is None:
            return Breach("train", train=working.train)
    if hanging := [name for name in facts.board.hanging if name in facts.place.signals]:
        return Breach("hanging", thing=hanging[0])
    legs = facts.place.legs.values()
    without = [leg.station for leg in legs if facts.book(leg.neighbour).leave.get(leg.station) != "given"]
    return Breach("no-leave", stations=without) if without else MET


@duty("HR-bridge.1", "bridge", "danger", on="close")
def bridge_is_not_closed_on_a_vessel(act: Event, facts: Facts) -> Verdict:
    return MET if facts.board.vessel_passing is None else Breach("vessel")


@duty("HR-bridge.2", "bridge", "danger", on="grant deny")
def leave_is_given_only_for_an_empty_section(act: Event, facts: Facts) -> Verdict:
    book = facts.book(act.thing)
    entries = [entry for entry in book.inbound.values() if entry.in_ is None] + list(book.outbound.values())
    trains = [e.train for e in entries if e.klart is not None or e.ut is not None or e.gone is not None]
    trains += filter(
        None,
        (
            book.banker,
            "" if book.shared else is_committed(facts.network, facts.place, facts.board, facts.leg(act.thing)),
        ),
    )
    if act.kind == "deny":
        return MET if trains else None
    return Breach("leave", train=trains[0], bridge=act.to[0]) if trains else MET


@duty("HR-bridge.3", "bridge", "breach", on="report")
def bridge_is_checked_before_it_is_reported_locked(act: Event, facts: Facts) -> Verdict:
    if act.thing != "bridge" or not facts.office.bridge_moved:
        return None
    seen = facts.person(act.seat).seen.get("bridge")
    if facts.board.bridge != "locked":
        return Breach("unlocked")
    return (
        Breach("unseen")
        if seen is None or seen.time < facts.board.bridge_since
        else Breach("defect")
        if seen.defect
        else MET
    )


def _is_gap(facts: Facts, length: int) -> bool:
    books = facts.office.books.values()
    return (
        bool(facts.board.vessels)
        and not facts.board.hanging
        and all(
            not book.inbound
            and not book.leave
            and not book.cut_off
            and (not book.order or book.order[0].dep >= facts.now + length)
            for book in books
        )
    )


def _gap_has_closed(deadline: Deadline, facts: Facts) -> Excuse:
    return None if _is_gap(facts, 0) else "void"


@timed(
    "HR-bridge.4",
    "bridge",
    "remark",
    after="vessel got-in got-cancel gone",
    met_by="ask",
    about="",
    unless=_gap_has_closed,
)
def waiting_vessel_gets_the_first_gap(event: Event, facts: Facts) -> Iterator[Due]:
    if facts.place.bridge and _is_gap(facts, LONG_ENOUGH + facts.walk_to(facts.head, "platform")):
        yield Due(facts.head, facts.limits.promptly)
