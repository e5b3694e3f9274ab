"""Letting a train run through a station, or holding one that was booked to (D.R. § 53 pt 6, 12 and 17)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import awaited_train, by_hand, is_to_stop, what_hinders
from trainer.rules.record import Due
from trainer.world.events import Event


def _is_through(moment: Event, facts: Facts) -> bool:
    return facts.is_station and not facts.visit(moment)[1].stops and not by_hand(moment, facts)


def _is_to_pass(moment: Event, facts: Facts) -> bool:
    return _is_through(moment, facts) and not is_to_stop(moment, facts)


@duty("DR-53.17d", "dispatch", "danger", on="letting-in")
def untold_train_waits_outside_for_its_own_signal_43(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    if not _is_through(moment, facts) or "stop" in working.told or facts.call(working).request:
        return None
    if working.ready_to_stop:
        return MET if is_to_stop(moment, facts) else None
    if not what_hinders(facts, *facts.visit(moment)):
        return None  # it need not stop after all
    if "stop" in working.asked:
        return Breach("unconfirmed", cause="section")
    return Breach("early", cause="section") if "46b" in working.hand or "46a" in working.hand else None


@duty("DR-53.12a", "signals", "danger", on="letting-in")
def passing_train_has_nothing_in_its_way(moment: Event, facts: Facts) -> Verdict:
    if not _is_to_pass(moment, facts):
        facts.notes.pop(f"to pass {moment.train}", None)
        return None
    if hindrance := what_hinders(facts, *facts.visit(moment)):
        return Breach(hindrance, cause="section")
    facts.notes[f"to pass {moment.train}"] = facts.now
    return MET


@duty("DR-53.12b", "signals", "remark", on="letting-in")
def passing_train_is_not_let_through_too_early(moment: Event, facts: Facts) -> Verdict:
    if not _is_to_pass(moment, facts):
        return None
    working, train = facts.visit(moment)[0], facts.train(moment)
    run, stages, last_stop = (
        facts.run(moment.train),
        facts.world.course(moment.train).stages,
        train.last_stop_before(working.call),
    )
    if len(run.times) > last_stop:
        start, way = facts.now, stages[working.call].stop - facts.head_of(moment.train)
    else:
        start, way = max(facts.now, train.earliest(last_stop)), stages[working.call].stop - stages[last_stop].stop
    # He is not asked to reckon with a driver who suddenly runs faster than he has done so far.
    speed = min(train.speed / 3.6, run.cruise) if len(run.times) == working.call else train.speed / 3.6
    soonest = start + way / speed
    return MET if soonest >= train.earliest(working.call) - 30 else Breach(earliest=train.earliest(working.call))


@duty("DR-53.12c", "signals", "breach", on="letting-in")
def exit_signal_is_cleared_before_the_home_signal(moment: Event, facts: Facts) -> Verdict:
    signal = facts.way_out(facts.visit(moment)[0]).signal if _is_to_pass(moment, facts) else None
    return None if signal is None else MET if signal in facts.board.cleared else Breach(cause="section", thing=signal)


@duty("DR-53.17e", "dispatch", "danger", on="letting-in")
def stop_is_shown_before_a_held_train_is_let_in(moment: Event, facts: Facts) -> Verdict:
    if not _is_through(moment, facts) or not is_to_stop(moment, facts) or facts.visit(moment)[1].request:
        facts.notes.pop(f"held {moment.train}", None)
        return None
    working = facts.visit(moment)[0]
    signal = facts.way_out(working).signal
    facts.notes[f"held {moment.train}"] = facts.now
    return (
        MET
        if "46b" in working.hand or (signal and signal not in (*facts.board.cleared, *facts.board.hanging))
        else Breach("no-flag")
    )


@duty("DR-53.17e", "dispatch", "danger", on="stopped passed")
def held_train_is_stopped_with_46a(event: Event, facts: Facts) -> Verdict:
    if facts.notes.pop(f"held {event.train}", None) is None or event.kind == "passed":
        return None
    return Met(facts.head) if "46a" in facts.visit(event)[0].hand else Breach("no-46a", seat=facts.head)


@duty("DR-53.17b", "dispatch", "remark", on="request letting-in")
def train_that_must_stop_is_told_at_an_earlier_stop(act: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(act)
    if call.stops or call.request or not facts.is_station or (since := facts.book(call.goes_to).obstructed) is None:
        return None
    if act.kind == "request":
        return MET if act.thing == "stop" else None
    left = facts.left_last_stop(working)
    could_have = left is not None and left > since + facts.limits.promptly
    return Breach() if could_have and "stop" not in working.asked else None


def _is_right_answer(act: Event, facts: Facts) -> bool:
    return act.value == "46a" or (
        act.value == "48" and not awaited_train(facts.book(facts.visit(act)[1].goes_to), act.train)
    )


@timed("DR-53.6", "dispatch", "danger", after="whistle", met_by="show", counts=_is_right_answer)
def signal_44_is_answered(whistle: Event, facts: Facts) -> Iterator[Due]:
    if whistle.value != "44":
        return
    working, call = facts.visit(whistle)
    all_clear = "48" in working.hand and not awaited_train(facts.book(call.goes_to), whistle.train)
    if "46a" not in working.hand and not all_clear:
        yield Due(facts.head, facts.limits.at_once, "", whistle.train)


@duty("DR-53.6", "dispatch", "danger", on="show")
def signal_48_means_that_the_crossing_train_is_in(act: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(act)
    other = awaited_train(facts.book(call.goes_to), act.train) if act.value == "48" and working.asks_crossing else ""
    return Breach("not-in", other=other) if other else None
