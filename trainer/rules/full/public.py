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


def _is_watched(facts: Facts) -> bool:
    return "platform" in facts.board.sent.values()


@duty("DR-49.1", "inspection", "breach", on="letting-in sending unbar")
def way_over_the_tracks_is_barred_or_watched_while_a_train_passes(act: Event, facts: Facts) -> Verdict:
    if act.kind == "unbar":
        for working in facts.board.workings.values():
            entering = working.admitted is not None and working.arrived is None
            leaving = working.stopped and working.sent is not None and working.departed is None
            if (entering or leaving) and _is_crossed(facts, working.on or working.track) and not _is_watched(facts):
                return Breach("opened", train=working.train)
        return None
    starts = act.kind == "sending" and act.value == "49" and facts.visit(act)[0].stopped
    if (
        not facts.is_station
        or not (starts or act.kind == "letting-in")
        or not _is_crossed(facts, facts.place.routes[act.thing].track)
    ):
        return None
    return MET if facts.board.barred or _is_watched(facts) else Breach("sent" if starts else "broken")


@timed(
    "DR-49.3",
    "failures",
    "danger",
    after="boarder",
    met_by="show",
    counts=lambda act, facts: act.value in ("46a", "46b"),
)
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
