"""A main signal that cannot show clear (D.R. § 47 pt 13 and 18)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Due
from trainer.world.events import Event


def _waves_in(act: Event, facts: Facts) -> str:
    """The signal that a train is being waved past, other than after running past it."""
    working, call = facts.visit(act)
    return (
        facts.leg(call.came_from).home
        if act.value == "51" and facts.place.signalled and not working.entered and not facts.has_overrun(working)
        else ""
    )


@timed("DR-47.18", "failures", "breach", after="signal-failed fault-found", met_by="report", about="thing")
def fault_is_reported_at_once(failure: Event, facts: Facts) -> Iterator[Due]:
    of_a_signal = failure.thing.startswith(("signal", "distant", "through"))
    if of_a_signal and failure.thing not in facts.board.faulty and failure.seat != facts.head:
        yield Due(failure.seat, facts.limits.at_once, "", failure.train, failure.thing)


@duty("DR-47.13a", "failures", "breach", on="signal-failed report request letting-in")
def train_is_told_at_an_earlier_stop_where_possible(event: Event, facts: Facts) -> Verdict:
    if event.kind in ("signal-failed", "report"):
        known = facts.board.faulty.get(event.thing, facts.now)
        if known == facts.now and event.thing in facts.place.signals:
            facts.notes[f"could ask {event.thing}"] = (
                facts.now + facts.walk_to(facts.head, "platform") + facts.limits.promptly
            )
        return None
    if event.kind == "request":
        return MET if event.thing == "signal" else None
    working, call = facts.visit(event)
    signal, left = facts.leg(call.came_from).home, facts.left_last_stop(working)
    if (
        signal not in facts.board.faulty
        or "signal" in working.asked
        or left is None
        or facts.is_cut_off(call.came_from)
    ):
        return None
    last_stop = facts.train(event).calls[facts.train(event).last_stop_before(working.call)].place
    # A train that has been reported out is taken to have left.
    left = min(left, left if working.coming is None else working.coming)
    could_have = (
        left > facts.notes.get(f"could ask {signal}", facts.now) >= facts.board.faulty[signal]
        and last_stop != facts.place.name
    )
    return Breach("earlier", thing=signal, station=last_stop) if could_have else None


@duty("DR-47.13a", "failures", "breach", on="sending")
def train_is_told_of_a_failed_exit_signal(moment: Event, facts: Facts) -> Verdict:
    signal = facts.place.routes[moment.thing].signal if moment.value == "49" else None
    if signal is None or signal not in facts.board.faulty:
        return None
    return MET if "exit" in facts.visit(moment)[0].told else Breach("exit", thing=signal)


@duty("DR-47.13b", "failures", "breach", on="show")
def guard_stands_at_the_mast(act: Event, facts: Facts) -> Verdict:
    if (signal := _waves_in(act, facts)) not in facts.board.faulty:
        return None
    return MET if facts.visit(act)[0].mast else Breach(cause="waved in", thing=signal)


@duty("DR-47.13c", "failures", "breach", on="show")
def signal_51_comes_in_its_turn(act: Event, facts: Facts) -> Verdict:
    if not (signal := _waves_in(act, facts)):
        return None
    working = facts.visit(act)[0]
    if "signal" not in working.told:
        return Breach("untold", cause="waved in", thing=signal)
    return Breach("unheard", cause="waved in") if working.whistled is None else MET
