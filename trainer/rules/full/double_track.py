"""Which track a train takes on double line, and single-line working (D.R. §§ 37, 38, 40, 41 and 47 pt 17)."""

from __future__ import annotations

from trainer.line.model import GUARDING
from trainer.rules.duties import MET, Breach, Verdict, duty
from trainer.rules.facts import Facts
from trainer.rules.full.word import leaving
from trainer.rules.moments import (
    has_klart,
    train_before,
)
from trainer.world.events import Event
from trainer.world.state import Working
from trainer.world.workings import slot_of


@duty("DR-37.2", "reporting", "danger", on="sending")
def train_keeps_to_the_left_unless_ordered(moment: Event, facts: Facts) -> Verdict:
    call = facts.visit(moment)[1]
    if not facts.is_station or not facts.leg(call.goes_to).double:
        return None
    slot, route = slot_of(facts.book(call.goes_to), moment.train, outbound=True), facts.place.routes[moment.thing]
    over = (facts.place.routes[name] for name in facts.here.levers)
    goes_wrong = next(
        (each.wrong for each in over if (each.entry, each.leg, each.track) == (False, route.leg, route.track)),
        route.wrong,
    )
    if slot and facts.book(call.goes_to).single_line and not slot.listed:
        return Breach("unlisted", cause="section")
    if goes_wrong == bool(slot and slot.wrong):
        return MET
    return Breach("right" if goes_wrong else "closed", cause="inspection out")


@duty("DR-37.9", "orders", "breach", on="sending")
def each_train_is_told_of_single_line_working(moment: Event, facts: Facts) -> Verdict:
    if (found := leaving(moment, facts)) is None or not found[1].single_line:
        return None
    return MET if {"single-line", "wrong-track"} & {*found[0].told} else Breach(cause="order")


@duty("DR-40.7a", "failures", "danger", on="sending")
def single_line_working_has_full_reporting(moment: Event, facts: Facts) -> Verdict:
    book = facts.book(facts.visit(moment)[1].goes_to)
    if not facts.is_station or not book.single_line or book.cut_off or train_before(book, moment.train):
        return None
    return MET if has_klart(book, moment.train) else Breach("klart", cause="section")


@duty("DR-41.11", "reporting", "breach", on="kan klart")
def the_wrong_track_is_named(act: Event, facts: Facts) -> Verdict:
    slot = slot_of(facts.book(act.thing), act.train, outbound=act.kind == "kan")
    if slot and slot.wrong:
        question = facts.book(act.thing).inbound.get(act.train) if act.kind == "klart" else None
        if act.value == "right" and question and question.kan is not None and "right" not in question.notes:
            return Breach("unasked")
        return MET if act.value == "right" else Breach(word=act.kind)
    return Breach("needless", word=act.kind) if act.value == "right" else None


@duty("DR-38.1", "failures", "breach", on="ut")
def post_reports_a_train_on_the_wrong_track(report: Event, facts: Facts) -> Verdict:
    """That it does so in time is seen to with the other reports."""
    working = facts.working(report)
    return MET if working and working.wrong_in and working.departed is not None and not facts.is_station else None


def _waves_past(act: Event, facts: Facts) -> Working | None:
    working = facts.working(act)
    return (
        working
        if working
        and working.wrong_in
        and not (working.entered or working.overran)
        and act.value == "51"
        and facts.place.signalled
        else None
    )


@duty("DR-47.17b", "failures", "danger", on="show")
def wrong_track_train_stops_before_a_bridge(act: Event, facts: Facts) -> Verdict:
    if not facts.place.bridge or (working := _waves_past(act, facts)) is None:
        return None
    return MET if working.at_signal is not None else Breach(cause="waved in")


@duty("DR-47.17c", "failures", "breach", on="show")
def hand_signal_is_given_outside_the_outer_points(act: Event, facts: Facts) -> Verdict:
    working = _waves_past(act, facts)
    if working is None or not (outpost := facts.leg(facts.call(working).came_from).outpost):
        return None
    there = abs(facts.person(act.seat).x - facts.place.spots[outpost]) <= GUARDING
    return MET if there else Breach(cause="waved in", thing=outpost)


@duty("DR-47.17a", "failures", "breach", on="show clear")
def wrong_track_train_is_signalled_by_hand(act: Event, facts: Facts) -> Verdict:
    if act.kind == "clear":
        working = facts.working(act)
        return (
            Breach("cleared", cause="clearing")
            if working and working.wrong_in and facts.place.signals[act.thing].kind != "exit"
            else None
        )
    if (working := _waves_past(act, facts)) is None:
        return None
    if not working.mast:
        return Breach("no-guard", cause="waved in", thing=facts.leg(facts.call(working).came_from).home)
    return MET if working.whistled is not None else Breach("unheard", cause="waved in")
