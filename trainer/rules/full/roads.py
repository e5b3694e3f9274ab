"""Level crossings (D.R. § 47 pt 10, B.F. § 03, and house rules for the vägvakt)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Due
from trainer.world.events import Event
from trainer.world.state import Working

RINGING = 15  # s, which at one stroke a second is more than the ten strokes asked for
CLOSING = 45  # s that he has from the first warning, however near the train starts


def _is_closed(facts: Facts) -> bool:
    return facts.board.barrier == "down"


def _runs_over_the_road(facts: Facts, working: Working) -> bool:
    """With leave to, and not yet past it."""
    call, side = facts.call(working), facts.place.road_side
    if not facts.is_station:
        return f"in sight {working.train}" in facts.notes and not working.cleared
    signalled = {permit.route for permit in facts.board.cleared.values() if permit.train == working.train}
    if call.came_from and facts.leg(call.came_from).side == side and not working.cleared:
        return working.entered or working.by_hand or facts.way_in(working).name in signalled
    if call.goes_to and facts.leg(call.goes_to).side == side and working.left is None:
        return (
            working.sent is not None
            or working.departed is not None
            or (bool(signalled) and not call.stops and f"to pass {working.train}" in facts.notes)
        )
    return False


@duty("DR-47.10c", "signals", "danger", on="clear show through lift")
def road_is_closed_before_the_signal(act: Event, facts: Facts) -> Verdict:
    if not facts.is_station or facts.place.road is None:
        return None
    if act.kind == "lift":
        number = next((w.train for w in facts.board.workings.values() if _runs_over_the_road(facts, w)), "")
        return Breach("lifted", train=number) if number and "road" not in facts.board.out_of_order else None
    if (working := facts.working(act)) is None or (act.kind == "show" and act.value not in ("49", "50", "51")):
        return None
    call = facts.call(working)
    inward = facts.place.routes[act.value].entry if act.kind == "clear" else act.value == "51" and not working.entered
    outward = not inward or (act.kind == "clear" and f"to pass {act.train}" in facts.notes)
    legs = [
        call.came_from if inward else None,
        call.goes_to if outward and working.departed is None and not working.move else None,
    ]
    if not any(leg and facts.leg(leg).side == facts.place.road_side for leg in legs):
        return None
    return Breach("cart") if "road" in facts.board.out_of_order else MET if _is_closed(facts) else Breach()


@duty("BF-03.4", "signals", "breach", on="shut")
def bell_is_rung_and_the_barriers_come_down_slowly(act: Event, facts: Facts) -> Verdict:
    rung = 0 if facts.board.ringing is None else facts.now - facts.board.ringing
    return Breach("bell", seconds=rung) if rung < RINGING else Breach("fast") if act.value else MET


@timed("HR-crossing.1", "signals", "danger", after="in-sight", met_by="barrier-down", about="")
def road_is_closed_as_soon_as_it_can_be(event: Event, facts: Facts) -> Iterator[Due]:
    left = (facts.visit(event)[0].whistled or facts.now) + CLOSING - facts.now
    if left > 0 and not _is_closed(facts):
        yield Due(facts.head, left - max(0, facts.person(facts.head).free_at - facts.now), "", event.train)


@duty("HR-crossing.1", "signals", "danger", on="in-sight lift")
def road_is_closed_before_the_train_is_in_sight(event: Event, facts: Facts) -> Verdict:
    if event.kind == "lift":
        number = next((w.train for w in facts.board.workings.values() if _runs_over_the_road(facts, w)), "")
        return (
            Breach("lifted", train=number)
            if number and not facts.is_station and "road" not in facts.board.out_of_order
            else None
        )
    facts.notes[f"in sight {event.train}"] = facts.now
    if _is_closed(facts):
        return Met(facts.head)
    return Breach(seat=facts.head) if facts.now >= (facts.visit(event)[0].whistled or facts.now) + CLOSING else None


def _is_wanted(facts: Facts) -> bool:
    return any(working.whistled is not None and not working.cleared for working in facts.board.workings.values())


@timed(
    "HR-crossing.2", "signals", "remark", after="cleared", met_by="lift", about="",
    unless=lambda deadline, facts: "void" if _is_wanted(facts) or facts.board.barrier == "up" else None,
)  # fmt: skip
def road_is_opened_behind_the_train(event: Event, facts: Facts) -> Iterator[Due]:
    facts.notes.pop(f"in sight {event.train}", None)
    if facts.place.kind == "level-crossing" and _is_closed(facts) and not _is_wanted(facts):
        yield Due(facts.head, facts.limits.promptly, "frame", event.train)
