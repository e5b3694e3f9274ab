"""Guarding signals, and signals that will not go back (D.R. § 47 pt 6–9 and 14–16, § 53 pt 10 and 23)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import GUARDING, PLATFORM
from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.full.word import word_is_sent
from trainer.rules.moments import what_hinders
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import Working


def _meets_another(facts: Facts, working: Working) -> bool:
    """At a crossing or an overtaking. Trains that pass each other on double track do neither."""
    call = facts.call(working)
    single = not all(facts.leg(leg).double for leg in (call.came_from, call.goes_to) if leg)
    others = (facts.board.workings[number] for number in facts.board.occupied.values() if number != working.train)
    return bool(working.crossing) or any(single or facts.call(other).goes_to == call.goes_to for other in others)


def _cleared_at_a_crossing(facts: Facts) -> Iterator[tuple[str, Working]]:
    for signal, permit in facts.board.cleared.items():
        working = facts.board.workings.get(permit.train)
        if working and facts.place.signals[signal].kind == "home" and _meets_another(facts, working):
            yield signal, working


@duty("DR-47.6", "signals", "breach", on="go restore", always=True)
def cleared_home_signal_is_guarded_at_a_crossing(act: Event, facts: Facts) -> Verdict:
    if act.seat != facts.signal_worker or not facts.board.cleared:
        return None
    for signal, working in _cleared_at_a_crossing(facts):
        if act.kind == "restore":
            return MET if act.thing == signal and facts.notes.pop(f"unguarded {signal}", None) is None else None
        frame, spot = facts.place.spots["frame"], facts.place.spots.get(act.thing, 0)
        if abs(facts.person(act.seat).x - frame) <= GUARDING + PLATFORM < abs(
            spot - frame
        ) and not facts.is_on_an_errand(act.seat):
            facts.notes[f"unguarded {signal}"] = facts.now
            return Breach(train=working.train, thing=signal)
    return None


@duty("DR-47.8", "signals", "remark", on="clear")
def signalman_has_his_flag_lamp_and_detonators(act: Event, facts: Facts) -> Verdict:
    if act.seat == facts.head:
        return None
    lacks = [thing for thing in facts.person(act.seat).lacks if thing != "lamp" or facts.board.dark]
    return Breach(things=lacks[:1]) if lacks else MET


def _cannot_see_it(deadline: Deadline, facts: Facts) -> Excuse:
    away = abs(facts.person(facts.head).x) > PLATFORM or facts.person(facts.head).walk is not None
    return "void" if away or facts.board.fog or deadline.due.thing not in facts.board.cleared else None


@timed("DR-47.9b", "signals", "remark", after="clear", met_by="look", about="thing", unless=_cannot_see_it, always=True)
def dispatcher_sees_what_his_word_has_cleared(act: Event, facts: Facts) -> Iterator[Due]:
    ordered = act.seat != facts.head and facts.place.release == "word" and act.thing in facts.board.permits
    if ordered and abs(facts.person(facts.head).x) <= PLATFORM and not facts.board.fog:
        yield Due(facts.head, facts.limits.at_once, "", act.train, act.thing)


@timed(
    "DR-47.14a", "failures", "danger", after="out-of-order", met_by="protect", about="thing",
    unless=lambda deadline, facts: None if deadline.due.thing in facts.board.hanging else "void",
)  # fmt: skip
def stop_signal_is_put_out_at_once(fault: Event, facts: Facts) -> Iterator[Due]:
    if fault.value == "stuck" and facts.place.signals[fault.thing].kind != "exit":
        facts.notes[f"could ask {fault.thing}"] = (
            facts.now + facts.walk_to(facts.head, "platform") + 2 * facts.limits.promptly
        )
        yield Due(facts.head, facts.limits.at_once, "", thing=fault.thing)


@duty("DR-47.14b", "failures", "breach", on="request letting-in")
def train_is_told_beforehand_that_the_signal_is_void(act: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(act)
    signal = facts.leg(call.came_from).home
    if signal not in facts.board.hanging or facts.is_cut_off(call.came_from):
        return None
    if act.kind == "request":
        return MET if act.thing == "void" else None
    left, last_stop = (
        facts.left_last_stop(working),
        facts.train(act).calls[facts.train(act).last_stop_before(working.call)].place,
    )
    could_have = left is not None and min(left, working.coming or left) > facts.notes.get(
        f"could ask {signal}", facts.now
    )
    asked = "void" in working.asked or last_stop == facts.place.name
    return Breach(cause="DR-47.13a", thing=signal, station=last_stop) if could_have and not asked else None


@duty("DR-47.14c", "failures", "breach", on="whistle")
def stop_signal_has_detonators_for_an_untold_train(whistle: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(whistle)
    signal = facts.leg(call.came_from).home if whistle.value == "40" else ""
    if signal not in facts.board.protected or "signal" in working.told:
        return None
    return Met(facts.head) if signal in facts.board.detonators else Breach(seat=facts.head, thing=signal)


@duty("DR-47.14d", "failures", "breach", on="letting-in sending")
def hanging_exit_signal_is_guarded_and_the_train_told(moment: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(moment)
    signal = facts.way_out(working).signal if facts.is_station and call.goes_to else None
    if signal is None or signal not in facts.board.hanging or signal not in facts.board.out_of_order:
        return None
    if signal not in facts.board.protected:
        return Breach("unguarded", cause="hanging exit", thing=signal)
    if moment.kind == "letting-in":
        return None
    return MET if "void" in working.told else Breach("untold", cause="DR-47.13a", thing=signal)


word_is_sent("DR-47.15", "failures", "breach", "distant", "lengthman", at_once=True)


def _through_signal(facts: Facts, working: Working) -> str:
    """How the through signal for this train is known to have failed, or "works". Empty if it has none."""
    came_from = facts.call(working).came_from
    if "through-signals" not in facts.place.features or came_from is None or working.by_hand:
        return ""
    return facts.board.out_of_order.get(facts.leg(came_from).home.replace("signal", "through"), "works")


@duty("DR-47.16a", "failures", "remark", on="passed stopped")
def signal_49_stands_in_for_a_dead_through_signal(event: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(event)
    if _through_signal(facts, working) != "through-dead" or f"to pass {event.train}" not in facts.notes:
        return None
    if event.kind == "stopped" and ({"46a", "46b", "47"} & working.hand.keys() or what_hinders(facts, working, call)):
        return None
    if "49" in working.hand:
        return Met(facts.head)
    del facts.notes[f"to pass {event.train}"]
    return Breach(seat=facts.head, cause="DR-53.1")


@duty("DR-47.16b", "failures", "breach", on="letting-in")
def train_is_told_that_the_through_signal_is_void(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    if _through_signal(facts, working) != "through-stuck" or working.wrong_in:
        return None
    return MET if "void" in working.told else Breach(cause="order")


@duty("DR-53.10", "signals", "breach", on="through passed")
def through_signal_is_for_trains_that_run_through(event: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(event)
    if event.kind == "through":
        return Breach("stops", cause="no stop") if call.stops or call.request else MET
    missed = _through_signal(facts, working) == "works" and not (
        working.allowed or working.wrong_out or call.stops or call.request or working.on != facts.place.main_for(call)
    )
    return (
        Breach("withheld", seat=facts.head, cause="DR-53.1")
        if missed and f"to pass {event.train}" in facts.notes
        else None
    )


@duty("DR-53.23", "failures", "breach", on="show release clear", always=True)
def overrunning_train_moves_only_on_51_or_52(act: Event, facts: Facts) -> Verdict:
    working = facts.working(act)
    if working and working.held_up == "past-signal" and act.kind == "show" and act.value in ("49", "50", "51"):
        return (
            Breach("unordered", cause="clearing")
            if act.seat != facts.head
            else MET
            if act.value == "51"
            else Breach("exit")
        )
    if working is None or not working.overran:
        return None
    home = facts.leg(facts.call(working).came_from).home
    if act.kind != "show":
        by_signal = act.kind == "clear" and act.thing == home and home not in facts.board.permits
        by_signal |= act.kind == "release" and facts.place.routes[act.thing].signal == home
        return Breach("signal", thing=home) if by_signal else None
    if act.value not in ("51", "52"):
        order_to_go = act.value == "49" or (act.value == "50" and not (facts.is_station and facts.gives_49))
        return Breach("exit") if order_to_go and working.entered else None
    ordered = act.seat == facts.signal_worker and home in facts.board.permits
    return MET if act.seat == facts.head or ordered else Breach("unordered", cause="clearing")
