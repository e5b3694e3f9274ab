"""Stops that are left out, and stops on request (D.R. § 53 pt 8, 15 and 16)."""

from __future__ import annotations

from trainer.rules.duties import MET, Breach, Met, Verdict, duty
from trainer.rules.facts import Facts
from trainer.world.events import Event
from trainer.world.state import Working


@duty("DR-53.8", "dispatch", "breach", on="sending", always=True)
def stop_is_left_out_only_after_signal_48(moment: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(moment)
    if not call.stops or working.stopped or moment.value == "signal":
        return None
    return MET if working.no_traffic == "exchanged" else Breach(cause="no stop")


def _is_stopped_by_the_book(facts: Facts, working: Working) -> Verdict:
    if not working.answered:
        return Breach("no-14" if facts.place.kind == "halt" else "no-47", seat=facts.head)
    at_the_mast = working.hand.get("51") == facts.head
    return Met(facts.head) if "46c" in working.hand or at_the_mast else Breach("no-46c", seat=facts.head)


@duty("DR-53.15", "dispatch", "remark", on="stopped passed")
def request_stop_is_signalled_for_those_who_wait(event: Event, facts: Facts) -> Verdict:
    working = facts.visit(event)[0]
    return _is_stopped_by_the_book(facts, working) if working.wanted and not working.by_hand else None


@duty("DR-53.16", "dispatch", "breach", on="stopped passed")
def request_stop_train_that_cannot_go_on_is_warned(event: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(event)
    if (
        not (call.request and facts.is_station)
        or working.wanted
        or working.by_hand
        or f"to pass {event.train}" in facts.notes
    ):
        return None
    return None if event.kind == "passed" and working.sent is not None else _is_stopped_by_the_book(facts, working)
