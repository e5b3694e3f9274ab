"""Orders to trains, and telling people of a change of track (D.R. §§ 45, 51 and 53 pt 3 e)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Due
from trainer.world.events import Event
from trainer.world.state import Order

_ON_FORM = {
    "J": "single-line wrong-track stop signal void changed flag status banking",
    "K": "crossing timetable execution",
    "L": "unreported unwarned blocked trolley track short unlocked slow speed care",
}
FORMS = {subject: form for form, subjects in _ON_FORM.items() for subject in subjects.split()}
ABOUT_THE_ENTRY = ("stop", "signal", "track", "short")


def _track(moment: Event, facts: Facts) -> str:
    return facts.place.routes[moment.thing].track if facts.is_station else ""


def _at_the_home_signal(act: Event, facts: Facts) -> bool:
    return not facts.visit(act)[0].entered and act.thing in ("track", "signal")


@duty("DR-45.5", "orders", "breach", on="letting-in")
def staff_are_told_of_another_track(moment: Event, facts: Facts) -> Verdict:
    (working, call), track = facts.visit(moment), _track(moment, facts)
    if len(facts.place.staff) == 1 or track == call.track == working.track:
        return None
    return MET if track == working.track else Breach(cause="track", track=track, booked=working.track)


def _untold_of_track(moment: Event, facts: Facts) -> bool:
    return _track(moment, facts) != facts.visit(moment)[0].driver_track


@duty("DR-51.5b", "orders", "breach", on="letting-in tell hand")
def unconfirmed_order_is_given_here(act: Event, facts: Facts) -> Verdict:
    working = facts.visit(act)[0]
    if act.kind != "letting-in":
        return (
            MET
            if _at_the_home_signal(act, facts) and act.thing in working.asked and act.thing not in working.told
            else None
        )
    return (
        Breach(cause="track", track=_track(act, facts))
        if "track" in working.asked and _untold_of_track(act, facts)
        else None
    )


@duty("DR-51.6", "orders", "breach", on="letting-in tell hand")
def signal_stays_at_stop_until_the_train_is_told(act: Event, facts: Facts) -> Verdict:
    if act.kind != "letting-in":
        return MET if _at_the_home_signal(act, facts) else None
    # Having written the order out, or being told by the driver's stop that he waits for it, he knew that it was due.
    working = facts.visit(act)[0]
    known = "track" in working.written or (working.at_signal is not None and working.track != working.driver_track)
    return Breach(cause="track", track=_track(act, facts)) if known and _untold_of_track(act, facts) else None


@duty("DR-45.6", "orders", "breach", on="letting-in")
def train_is_told_of_another_track(moment: Event, facts: Facts) -> Verdict:
    (working, call), track = facts.visit(moment), _track(moment, facts)
    if _untold_of_track(moment, facts):
        return Breach(cause="track", track=track, booked=working.driver_track)
    return MET if track != call.track else None


@duty("DR-51.1", "orders", "remark", on="hand")
def order_is_on_its_proper_form(act: Event, facts: Facts) -> Verdict:
    # A failed signal goes on the caution order when that is given as well (§ 47 pt 13).
    with_track = (act.thing, act.value) == ("signal", "L") and any(
        order.train == act.train and order.subject == "track" for order in facts.office.orders
    )
    return MET if act.value == FORMS[act.thing] or with_track else Breach(form=act.value, right=FORMS[act.thing])


@duty("DR-51.2", "orders", "breach", on="tell hand")
def order_is_written_unless_its_rule_allows_word_of_mouth(act: Event, facts: Facts) -> Verdict:
    facts.notes[f"had an order {act.train}"] = facts.now
    if act.kind == "hand":
        return MET
    own_place = act.to == (facts.place.name,)
    if own_place and act.thing == "stop":
        return None
    if own_place and act.thing == "banking":
        return MET  # over part of a section (§ 55 pt 4)
    onto_line_block = act.value in facts.place.signals and bool(
        (leg := facts.place.guards(act.value)) and leg.line_block
    )
    in_person = act.seat == facts.head and facts.is_station and not onto_line_block
    return MET if own_place and (act.thing == "track" or (act.thing == "signal" and in_person)) else Breach()


def _waiting(facts: Facts, number: str) -> list[Order]:
    return [order for order in facts.office.orders if order.train == number and not order.given and not order.missed]


@duty("DR-51.3", "orders", "breach", on="hand show")
def order_goes_to_driver_and_guard(act: Event, facts: Facts) -> Verdict:
    if act.kind == "hand":
        order = next(order for order in _waiting(facts, act.train) if order.subject == act.thing)
        needed = (
            {"driver"}
            if act.thing in ("track", "unlocked")
            else {"guard"}
            if act.thing == "flag"
            else {"driver", "guard"}
        )
        return MET if needed <= {*act.to, *order.handed} else None
    half_given = [order for order in _waiting(facts, act.train) if order.handed] if act.value in ("49", "51") else []
    return (
        Breach(cause="order", missing="guard" if "driver" in half_given[0].handed else "driver") if half_given else None
    )


@duty("DR-53.3e", "dispatch", "breach", on="sending")
def orders_are_handed_over_before_the_train_goes(moment: Event, facts: Facts) -> Verdict:
    if moment.value == "signal":
        return None
    had_one = facts.notes.pop(f"had an order {moment.train}", None) is not None
    # An order about the way in has no more to say once the train is in.
    unhanded = [
        o for o in _waiting(facts, moment.train) if o.about != facts.place.name or o.subject not in ABOUT_THE_ENTRY
    ]
    return Breach(cause="order") if unhanded else MET if had_one else None


@timed("DR-51.5a", "orders", "breach", after="departed passed got-request", met_by="confirm")
def place_that_asked_is_answered(event: Event, facts: Facts) -> Iterator[Due]:
    for order in facts.office.orders:
        if order.train == event.train and order.about != facts.place.name and (order.given or order.missed):
            yield Due(facts.head, facts.limits.promptly, train=event.train, thing=order.about, earns=False)


@duty("DR-51.5a", "orders", "breach", on="confirm")
def answer_is_sent(act: Event, facts: Facts) -> Verdict:
    return MET
