"""The safety of passengers (D.R. § 49 and § 53 pt 3 i)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Due
from trainer.world.events import Event

STOP_WITHIN = 35  # s, for a train that is already gathering way


def _is_crossed(facts: Facts, track: str) -> bool:
    return "foot-crossing" in facts.place.features and track != facts.place.tracks[-1]


@duty("DR-49.1", "inspection", "breach", on="letting-in unbar")
def way_over_the_tracks_is_barred_while_a_train_passes(act: Event, facts: Facts) -> Verdict:
    if act.kind == "unbar":
        moving = (w for w in facts.board.workings.values() if w.admitted is not None and w.arrived is None)
        return next((Breach("opened", train=w.train) for w in moving if _is_crossed(facts, w.on or w.track)), None)
    if not facts.is_station or not _is_crossed(facts, facts.place.routes[act.thing].track):
        return None
    return MET if facts.board.barred else Breach()


@timed("DR-49.3", "failures", "danger", after="boarder", met_by="show", counts=lambda act, facts: act.value == "46a")
def train_is_stopped_for_a_passenger_in_danger(event: Event, facts: Facts) -> Iterator[Due]:
    busy = max(0, facts.person(facts.head).free_at - facts.now)
    yield Due(facts.head, STOP_WITHIN - busy, "", event.train)


@duty("DR-53.3i", "dispatch", "remark", on="sending")
def train_is_called_out_at_a_meal_stop(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    if (
        "meal-stop" not in facts.place.features
        or moment.value == "signal"
        or not working.stopped
        or facts.train(moment).kind == "goods"
    ):
        return None
    return MET if working.called else Breach()
