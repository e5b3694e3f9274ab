"""Special reports, and working with the wires down (D.R. §§ 41–43 and § 53 pt 7 and 25)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import PLATFORM
from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.full.word import leaving, word_is_sent
from trainer.rules.moments import (
    awaited_train,
    has_klart,
    is_unreportable,
    train_before,
)
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import NEVER, Book, Working
from trainer.world.workings import mast_for, slot_of

INTERVAL, AFTER_HOLDING, HELD_TOO_LONG = 600, 1800, 600


@duty("DR-41.9", "reporting", "danger", on="kan sending")
def conditional_klart_waits_for_its_train(act: Event, facts: Facts) -> Verdict:
    if act.kind == "kan":
        book = facts.book(act.thing)
        on_its_way = [entry for entry in book.inbound.values() if entry.ut is not None and entry.in_ is None]
        follows = len(book.order) > 1 and book.order[1].train == act.train and book.order[1].outbound
        is_in = bool(book.order) and book.order[0].train == act.train
        return Breach("asked") if act.value == "when" and not (on_its_way and (follows or is_in)) else None
    book = facts.book(facts.visit(act)[1].goes_to)
    entry = book.outbound.get(act.train)
    if entry is None or entry.klart is None or "when" not in entry.notes:
        return None
    other = awaited_train(book, act.train)
    return Breach("used", cause="section", other=other) if other else MET


@duty("DR-41.14", "reporting", "danger", on="ut in klart nej sending")
def banking_engine_is_named_and_holds_the_section(act: Event, facts: Facts) -> Verdict:
    book = facts.book(facts.visit(act)[1].goes_to if act.kind == "sending" else act.thing)
    if act.kind == "nej":
        return MET if book.banker else None
    if act.kind in ("klart", "sending"):
        return (
            Breach("out", cause="klart" if act.kind == "klart" else "section", other=book.banker)
            if book.banker
            else None
        )
    working, entry = facts.working(act), (book.outbound if act.kind == "ut" else book.inbound).get(act.train)
    if working is None or (entry and entry.told):
        return None
    banked = working.banked if act.kind == "in" else facts.call(working).banked or book.banker == act.train
    if banked and act.kind == "in" and working.tail == "missing":
        return Breach("behind", cause="in")
    return None if not banked else MET if "banked" in act.to else Breach("unnamed", cause=act.kind, word=act.kind)


@duty("DR-41.15", "reporting", "danger", on="kan klart nej sending")
def train_over_part_of_a_section_is_named_so_and_holds_it(act: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    book = facts.book(facts.visit(act)[1].goes_to if act.kind == "sending" else act.thing)
    out = [
        e.train
        for e in (*book.outbound.values(), *book.inbound.values())
        if "part" in e.notes and e.train != act.train and (e.gone or e.ut) is not None
    ]
    if act.kind == "nej":
        return MET if out else None
    if out and act.kind != "kan":
        return Breach("out", cause="klart" if act.kind == "klart" else "section", other=out[0])
    slot = slot_of(book, act.train, outbound=act.kind == "kan")
    if act.kind == "sending" or slot is None or not slot.part:
        return None
    return MET if act.value == "part" else Breach("unnamed", word=act.kind)


@duty("DR-42.1", "failures", "remark", on="kan klart nej ut in")
def telephone_is_used_only_when_the_telegraph_is_out(report: Event, facts: Facts) -> Verdict:
    book = facts.book(report.thing)
    return None if not book.by_telephone else MET if "telegraph" in book.dead else Breach()


def _board_is_wrong(facts: Facts, leg: str) -> bool:
    return facts.book(leg).board_up != (facts.book(leg).obstructed is not None)


@timed(
    "DR-43.6", "failures", "remark", after="got-obstructed got-unobstructed", met_by="board", about="thing",
    counts=lambda act, facts: _board_is_wrong(facts, act.thing),
    unless=lambda deadline, facts: None if _board_is_wrong(facts, deadline.due.thing) else "void",
)  # fmt: skip
def obstruction_board_follows_the_obstruction(message: Event, facts: Facts) -> Iterator[Due]:
    for leg in facts.place.legs if facts.is_station else ():
        if _board_is_wrong(facts, leg):
            yield Due(facts.head, facts.limits.promptly, thing=leg)


@duty("DR-43.6", "failures", "remark", on="board")
def obstruction_board_stays_up(act: Event, facts: Facts) -> Verdict:
    return Breach("down") if act.value == "down" and facts.book(act.thing).obstructed is not None else None


def _without_reporting(moment: Event, facts: Facts) -> tuple[Working, Book] | None:
    found = leaving(moment, facts)
    return found if found and is_unreportable(found[1]) and not has_klart(found[1], moment.train) else None


def _waits_until(time: int, other: str, facts: Facts) -> Verdict:
    """He reckons from the register, which has no seconds."""
    earliest = time - time % 60
    return MET if facts.now >= earliest else Breach(cause="section", other=other, earliest=earliest)


@duty("DR-53.7d", "failures", "danger", on="sending")
def next_train_waits_half_an_hour_after_one_was_held(moment: Event, facts: Facts) -> Verdict:
    found = _without_reporting(moment, facts)
    held = [e for e in found[1].outbound.values() if e.held is not None and e.in_ is None] if found else []
    if not held:
        return None
    entry = max(held, key=lambda entry: entry.held or 0)
    return _waits_until((entry.held or 0) + AFTER_HOLDING, entry.train, facts)


@duty("DR-53.7c", "failures", "danger", on="sending")
def next_train_keeps_its_interval(moment: Event, facts: Facts) -> Verdict:
    found = _without_reporting(moment, facts)
    ahead = [e for e in found[1].outbound.values() if e.gone is not None and e.in_ is None] if found else []
    if not ahead:
        return None
    entry = max(ahead, key=lambda entry: entry.gone or 0)
    calls = facts.network.trains[entry.train].calls
    index = next(n for n, call in enumerate(calls) if (call.place, call.goes_to) == (facts.place.name, entry.leg))
    running_time = calls[facts.network.next_station(entry.train, index)].arr - calls[index].dep
    return _waits_until((entry.gone or 0) + running_time + INTERVAL, entry.train, facts)


@duty("DR-53.7b", "failures", "danger", on="sending")
def unreported_train_goes_in_its_turn_and_is_warned(moment: Event, facts: Facts) -> Verdict:
    if (found := _without_reporting(moment, facts)) is None:
        return None
    working, book = found
    if other := train_before(book, moment.train):
        return Breach("turn", cause="section", other=other)
    for other_train in facts.board.workings.values():
        if other_train.tail == "missing" and facts.call(other_train).came_from == facts.call(working).goes_to:
            return Breach("doubt", cause="section", other=other_train.train)
    return MET if "unreported" in working.told else Breach("untold", cause="order")


word_is_sent("DR-53.7e", "failures", "remark", "unreported", "inspector")


def _still_outside(deadline: Deadline, facts: Facts) -> Excuse:
    working = facts.board.workings.get(deadline.due.train)
    if (
        working is None
        or working.at_signal is None
        or working.admitted is not None
        or working.entered
        or working.held_reported
    ):
        return "void"
    if facts.book(facts.call(working).came_from).cut_off != (deadline.rule == "DR-53.25b"):
        return "void"
    moving = any(
        w.left is None and (w.admitted, w.sent, w.departed) != (None, None, None) and not (w.stopped and w.sent is None)
        for w in facts.board.workings.values()
    )
    head = facts.person(facts.head)
    at_hand = abs(head.x) <= PLATFORM or head.x == facts.place.spots[deadline.due.spot]
    away = (
        not at_hand
        or head.walk is not None
        or facts.board.bridge != "locked"
        or head.came > facts.now - facts.limits.at_once
    )
    return "later" if away or (moving and deadline.rule == "DR-53.25b") else None


def _held(event: Event, facts: Facts, cut_off: bool) -> Iterator[Due]:
    for working in facts.board.workings.values() if facts.place.signalled and not facts.board.reduced else ():
        call = facts.call(working)
        if working.at_signal is not None and not working.entered and facts.book(call.came_from).cut_off == cut_off:
            wait = max(0, max(working.expected, working.whistled or NEVER) + HELD_TOO_LONG - facts.now)
            spot = mast_for(facts.place, call, working) if cut_off else "platform"
            yield Due(facts.head, wait + facts.limits.promptly, spot, working.train)


@timed(
    "DR-53.25a", "failures", "breach", after="waiting wire-mended", met_by="held",
    unless=_still_outside, lapses_on="entered", always=True,
)  # fmt: skip
def place_behind_is_told_of_a_held_train(event: Event, facts: Facts) -> Iterator[Due]:
    return _held(event, facts, cut_off=False)


@timed(
    "DR-53.25b", "failures", "danger", after="waiting wire-dead", met_by="rear",
    unless=_still_outside, lapses_on="entered",
)  # fmt: skip
def held_train_protects_itself_when_nobody_can_be_told(event: Event, facts: Facts) -> Iterator[Due]:
    return _held(event, facts, cut_off=True)
