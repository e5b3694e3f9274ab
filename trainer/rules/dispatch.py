"""Stopping a train and giving it the order to go (D.R. § 53 pt 1–5 and 14)."""

from __future__ import annotations

from trainer.line.model import PLATFORM
from trainer.rules.duties import MET, Breach, Met, Verdict, duty
from trainer.rules.facts import Facts
from trainer.rules.moments import what_hinders
from trainer.world.events import Event

RUNNING_IN = 90  # s from the home signal to the platform, for a train that has been held


@duty("DR-53.1", "dispatch", "breach", on="show")
def order_to_go_is_signal_49(act: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(act)
    if (
        act.seat != facts.head
        or call.goes_to is None
        or facts.place.kind == "block-post"
        or not facts.place.signalled
        or working.move
    ):
        return None
    needs_49 = facts.is_station and (working.stopped or facts.gives_49)
    if act.value == "49" or (act.value == "50" and not needs_49):
        return MET
    instead = act.value == "50" or (act.value == "51" and working.stopped and not working.held_up)
    return Breach("other-signal", signal=act.value) if instead else None


@duty("DR-53.1", "dispatch", "breach", on="stopped passed")
def passing_train_gets_its_hand_signal(event: Event, facts: Facts) -> Verdict:
    """At a block post none is needed: our lines have the traffic inspector's leave for that (pt 1 b)."""
    working, call = facts.visit(event)
    was_to_pass = facts.notes.pop(f"to pass {event.train}", None) is not None
    if event.kind == "passed":
        unsignalled = working.sent is None and not working.by_hand and facts.place.kind != "block-post"
        takes_50 = working.admitted is not None and not facts.gives_49 and "46a" not in working.hand
        return Breach("no-50", seat=facts.head) if unsignalled and takes_50 else None
    stopped_on_purpose = "46a" in working.hand or "46b" in working.hand or "49" in working.hand or working.answered
    return (
        Breach("no-49", seat=facts.head)
        if was_to_pass and not stopped_on_purpose and not what_hinders(facts, working, call)
        else None
    )


@duty("DR-53.2", "dispatch", "breach", on="show")
def order_to_go_comes_from_whoever_is_in_charge(act: Event, facts: Facts) -> Verdict:
    if act.value != "49":
        return None
    if act.seat != facts.head:
        return Breach("not-his")
    others = [number for number in facts.board.occupied.values() if number != act.train]
    return Breach("unclear", other=others[0]) if others and abs(facts.person(act.seat).x) > PLATFORM else MET


def _is_order_to_go(moment: Event, facts: Facts) -> bool:
    return moment.value == "49" and facts.visit(moment)[0].stopped


@duty("DR-53.5", "dispatch", "breach", on="sending")
def no_train_leaves_before_its_time(moment: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(moment)
    sent_on_the_move = moment.value == "49" and (
        f"held {moment.train}" in facts.notes or (call.stops and not working.stopped)
    )
    if not _is_order_to_go(moment, facts) and not sent_on_the_move:
        return None
    earliest = facts.train(moment).earliest(facts.visit(moment)[0].call)
    return (
        MET
        if facts.now + (RUNNING_IN if sent_on_the_move else 0) >= earliest
        else Breach(cause="too soon", earliest=earliest)
    )


@duty("DR-53.3j", "dispatch", "breach", on="sending")
def guard_has_reported_ready(moment: Event, facts: Facts) -> Verdict:
    if not _is_order_to_go(moment, facts):
        return None
    return MET if facts.visit(moment)[0].ready else Breach(cause="too soon")


@duty("DR-53.3h", "dispatch", "breach", on="sending")
def exit_signal_is_clear_before_the_order_to_go(moment: Event, facts: Facts) -> Verdict:
    signal = facts.place.routes[moment.thing].signal if moment.value == "49" else None
    if signal is None or signal in facts.board.faulty:
        return None
    return MET if signal in facts.board.cleared else Breach(cause="section", thing=signal)


@duty("DR-53.14", "dispatch", "remark", on="stopped")
def booked_stop_is_shown_with_46c(event: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(event)
    # The driver knows where the water crane is (pt 19), and nobody can be at the mast and the platform at once.
    if (
        not call.stops
        or call.on_line
        or working.hand.get("51") == facts.head
        or (call.water and "46c" not in working.hand)
    ):
        return None
    if "46c" not in working.hand:
        return Breach("none", seat=facts.head)
    return (
        Met(facts.head) if abs(facts.person(working.hand["46c"]).x) <= PLATFORM else Breach("unseen", seat=facts.head)
    )
