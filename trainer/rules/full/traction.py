"""A train that is short of brakes or of power (D.R. §§ 54 and 55)."""

from __future__ import annotations

from trainer.rules.duties import MET, Breach, Verdict, duty
from trainer.rules.facts import Facts
from trainer.rules.full.word import leaving, word_is_sent
from trainer.world.events import Event


def _is_put_right(moment: Event, facts: Facts, *troubles: str) -> Verdict:
    if (found := leaving(moment, facts)) is None or facts.news(troubles[0], moment.train) is None:
        return None
    return Breach(found[0].trouble, cause="order") if found[0].trouble in troubles else MET


@duty("DR-54.1", "failures", "breach", on="sending")
def driver_gets_the_brakes_that_he_asks_for(moment: Event, facts: Facts) -> Verdict:
    return _is_put_right(moment, facts, "brakes")


@duty("DR-54.3", "failures", "danger", on="sending")
def screw_brakes_stand_in_for_the_power_brake(moment: Event, facts: Facts) -> Verdict:
    return _is_put_right(moment, facts, "power-brake", "screw-brakes")


@duty("DR-54.2", "failures", "breach", on="sending")
def overloaded_train_goes_at_a_lower_speed(moment: Event, facts: Facts) -> Verdict:
    return _is_put_right(moment, facts, "overload")


@duty("DR-54.2", "failures", "breach", on="hand")
def speed_is_lowered_only_with_authority(act: Event, facts: Facts) -> Verdict:
    working = facts.visit(act)[0]
    if act.thing != "speed" or facts.news("power-brake", act.train):
        return None  # § 54 pt 3 asks for no authority
    return MET if "authority" in facts.place.features or "speed" in working.leave else Breach("authority")


word_is_sent("DR-54.2", "failures", "breach", "speed", "controller")


@duty("DR-55.1", "failures", "breach", on="sending pilot")
def help_is_found_within_his_authority(act: Event, facts: Facts) -> Verdict:
    if act.kind == "sending":
        return _is_put_right(act, facts, "power")
    return None if "authority" in facts.place.features or "pilot" in facts.visit(act)[0].leave else Breach("authority")


@duty("DR-55.4", "orders", "breach", on="sending")
def banking_is_made_known(moment: Event, facts: Facts) -> Verdict:
    found, news = leaving(moment, facts), facts.news("banking", moment.train)
    if found is None or news is None:
        return None
    if found[0].stopped and "banking" not in found[0].told:
        return Breach("train", cause="order")
    return MET if "line" in news.told else None if "telephone" in found[1].dead else Breach("line", cause="order")


@duty("DR-55.5", "failures", "breach", on="bank")
def engine_joins_a_moving_train_only_with_leave_and_in_full_view(act: Event, facts: Facts) -> Verdict:
    working = facts.visit(act)[0]
    if working.stopped:
        return None
    return (
        Breach("unseen")
        if facts.board.fog or facts.board.dark
        else MET
        if "join" in working.leave
        else Breach("no-leave")
    )


word_is_sent("DR-55.7", "orders", "remark", "engine", "controller", "foreman", "ahead", at_once=True)
word_is_sent("DR-55.7", "orders", "remark", "banking", "controller", "foreman")
