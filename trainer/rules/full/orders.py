"""Orders that a place must think of for itself (D.R. §§ 46–48, 52 and 53)."""

from __future__ import annotations

from trainer.rules.duties import MET, Breach, Met, Verdict, duty
from trainer.rules.facts import Facts
from trainer.rules.full.word import leaving
from trainer.world.events import Event
from trainer.world.workings import cautions_over


def _is_warned(moment: Event, facts: Facts, subject: str) -> Verdict:
    working = facts.visit(moment)[0]
    if (
        not facts.is_station
        or moment.value == "signal"
        or subject not in cautions_over(facts.place, facts.board, facts.place.routes[moment.thing])
    ):
        return None
    thing = next(thing for thing, caution in facts.board.cautions.items() if caution == subject)
    return MET if subject in working.told else Breach(cause="order", thing=thing)


@duty("DR-46.12", "failures", "breach", on="letting-in sending")
def train_is_warned_of_points_that_will_not_lock(moment: Event, facts: Facts) -> Verdict:
    return _is_warned(moment, facts, "unlocked")


@duty("DR-46.13b", "failures", "breach", on="letting-in sending")
def train_is_warned_of_faulty_points(moment: Event, facts: Facts) -> Verdict:
    return _is_warned(moment, facts, "slow")


@duty("DR-53.22", "orders", "breach", on="letting-in sending")
def train_is_told_to_take_special_care(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    # It may instead be stopped outside, and let in with signal 47 (§ 49 pt 2).
    by_hand = moment.kind == "letting-in" and working.at_signal is not None and "47" in working.hand
    verdict = _is_warned(moment, facts, "care")
    return MET if verdict and by_hand else verdict


@duty("DR-47.1", "orders", "remark", on="sending")
def train_is_told_of_a_changed_signal(moment: Event, facts: Facts) -> Verdict:
    if (found := leaving(moment, facts)) is None or "changed" not in found[1].cautions:
        return None
    return MET if "changed" in found[0].told else Breach(cause="order", station=found[1].cautions["changed"])


@duty("DR-53.3n", "dispatch", "breach", on="sending")
def retimed_train_waits_for_its_special_order(moment: Event, facts: Facts) -> Verdict:
    if (found := leaving(moment, facts)) is None:
        return None
    return Breach(cause="order") if found[0].retimed else MET if "execution" in found[0].told else None


@duty("DR-53.3f", "dispatch", "breach", on="sending")
def line_knows_of_an_extra_train(moment: Event, facts: Facts) -> Verdict:
    if (found := leaving(moment, facts)) is None or not facts.train(moment).extra:
        return None
    if moment.train in found[1].warned:
        return MET
    if facts.train(moment).extra == "trial":
        return Breach("trial", cause="order")
    return MET if "unwarned" in found[0].told else Breach(cause="order")


@duty("DR-53.3e", "dispatch", "breach", on="sending")
def train_is_told_what_lies_on_the_line(moment: Event, facts: Facts) -> Verdict:
    if (found := leaving(moment, facts)) is None:
        return None
    owed = [subject for subject in found[1].cautions if subject not in found[0].told]
    return Breach("notice", cause="order", subject=f"subject.{owed[0]}") if owed else None


@duty("DR-52.3", "dispatch", "remark", on="sending", always=True)
def train_is_checked_at_its_origin(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    return None if working.call or moment.value == "signal" else MET if working.checked else Breach()


@duty("DR-53.9", "dispatch", "remark", on="left")
def departing_train_is_watched_for_signals_33_and_34(event: Event, facts: Facts) -> Verdict:
    """It is only held against him when there was a signal to be seen."""
    working = facts.visit(event)[0]
    if "extra" in working.watched_for:
        return Met(facts.head)
    return Breach(seat=facts.head, other=working.flagged) if working.flagged else None


@duty("DR-53.21b", "dispatch", "remark", on="signals-seen left stabled")
def arriving_train_is_checked_for_its_front_signals(event: Event, facts: Facts) -> Verdict:
    """The duty is met as soon as he has seen them, and not missed until the train has gone."""
    working = facts.visit(event)[0]
    if not facts.is_station or not working.call or not (working.wrong_in or facts.train(event).extra):
        return None
    if event.kind == "signals-seen":
        return Met(facts.head) if event.value.startswith("front") else None
    return None if "front" in working.watched_for else Breach(seat=facts.head)
