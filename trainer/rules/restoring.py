"""Putting main signals back to stop (D.R. § 47 pt 11 and 12)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import what_hinders
from trainer.rules.record import Deadline, Due
from trainer.rules.signals import obstacles_known
from trainer.world.driver import can_stop_at
from trainer.world.events import Event
from trainer.world.state import Working


def _keeper_is_away(deadline: Deadline, facts: Facts) -> Excuse:
    return "later" if facts.is_on_an_errand(deadline.due.seat) else None


@timed("DR-47.11a", "signals", "breach", after="cleared left", met_by="restore", about="thing", unless=_keeper_is_away)
def signal_goes_back_behind_the_train(event: Event, facts: Facts) -> Iterator[Due]:
    for name, permit in facts.board.cleared.items():
        if permit.train == event.train and (facts.place.signals[name].kind == "exit") == (event.kind == "left"):
            yield Due(facts.signal_worker, facts.limits.promptly, "frame", event.train, name)


def _has_passed(facts: Facts, signal: str, working: Working) -> bool:
    if facts.place.signals[signal].kind != "exit":
        return working.entered
    stage = facts.world.course(working.train).stages[working.call]
    return working.departed is not None and facts.head_of(working.train) > stage.centre + facts.place.fouling


@duty("DR-47.11b", "signals", "breach", on="restore")
def signal_holds_its_points_until_the_train_is_past(act: Event, facts: Facts) -> Verdict:
    working = facts.working(act)
    if not act.value or not facts.place.routes[act.value].locks:
        return None
    if working is None:
        return MET if act.train else None
    if not _has_passed(facts, act.thing, working):
        return None
    past_the_points = working.cleared if facts.place.routes[act.value].entry else working.left is not None
    return MET if past_the_points or facts.speed(act.train) == 0 else Breach()


@duty("DR-47.9a", "signals", "danger", on="entered")
def signal_left_clear_does_not_admit_the_next_train(event: Event, facts: Facts) -> Verdict:
    permit, note = facts.board.cleared.get(event.thing), f"passed at clear {event.thing}"
    if permit is None:
        return None
    stale, facts.notes[note] = facts.notes.get(note) == permit.time, permit.time
    return Breach("left-clear", seat=facts.signal_worker) if stale else None


def _dangers(facts: Facts, seat: str, signal: str) -> list[str]:
    permit = facts.board.cleared.get(signal)
    working = facts.board.workings.get(permit.train) if permit else None
    if permit is None or not permit.route or working is None or _has_passed(facts, signal, working):
        return []
    return obstacles_known(facts, seat, facts.place.routes[permit.route])


def _danger_is_over(deadline: Deadline, facts: Facts) -> Excuse:
    return None if _dangers(facts, deadline.due.seat, deadline.due.thing) else "void"


@timed(
    "DR-47.12a",
    "signals",
    "danger",
    after="obstacle noticed saw report",
    met_by="restore",
    about="thing",
    unless=_danger_is_over,
)
def signal_goes_back_at_once_in_danger(event: Event, facts: Facts) -> Iterator[Due]:
    for signal, permit in facts.board.cleared.items():
        if seat := next((seat for seat in (facts.signal_worker, facts.head) if _dangers(facts, seat, signal)), ""):
            yield Due(seat, facts.limits.at_once, "frame", permit.train, signal)


def _runs_on_to_an_obstruction(facts: Facts, working: Working | None) -> bool:
    if working is None or working.departed is not None or not (goes_to := facts.call(working).goes_to):
        return False
    home = facts.leg(facts.call(working).came_from or goes_to).home
    let_in = working.entered or home in facts.board.cleared
    needs_no_order = not (facts.gives_49 or working.stopped or "46a" in working.hand or "46b" in working.hand)
    exit_signal = facts.leg(goes_to).exit
    way_out = exit_signal is None or exit_signal in facts.board.cleared
    return (
        facts.book(goes_to).obstructed is not None
        and let_in
        and way_out
        and (working.sent is not None or needs_no_order)
    )


def _has_been_stopped(deadline: Deadline, facts: Facts) -> Excuse:
    working = facts.board.workings.get(deadline.due.train)
    ran_on = working is None or (working.departed is not None and working.departed > deadline.since + 20)
    return None if ran_on or _runs_on_to_an_obstruction(facts, working) else "void"


@timed(
    "DR-47.12a",
    "signals",
    "danger",
    after="got-obstructed",
    met_by="restore show",
    counts=lambda act, facts: act.kind == "restore" or act.value in ("46a", "46b"),
    unless=_has_been_stopped,
)
def train_is_stopped_at_once_for_an_obstruction_ahead(message: Event, facts: Facts) -> Iterator[Due]:
    for working in facts.board.workings.values() if facts.is_station else ():
        if _runs_on_to_an_obstruction(facts, working):
            leg = facts.leg(facts.call(working).goes_to)
            signal = leg.exit or facts.leg(facts.call(working).came_from or leg.neighbour).home
            yield Due(facts.head, facts.limits.at_once, "platform", working.train, signal)


@duty("DR-47.12b", "signals", "breach", on="restore")
def signal_is_taken_back_only_while_the_driver_can_stop(act: Event, facts: Facts) -> Verdict:
    working, permit = facts.working(act), facts.board.cleared[act.thing]
    if (
        working is None
        or permit.spent
        or _has_passed(facts, act.thing, working)
        or _dangers(facts, act.seat, act.thing)
    ):
        return None
    call, leaving = facts.call(working), facts.place.signals[act.thing].kind == "exit"
    if not facts.is_station and facts.book(call.goes_to).obstructed is not None:
        return None
    if facts.is_station and call.goes_to and (leaving or not call.stops) and what_hinders(facts, working, call):
        return None  # danger beyond the station is danger too
    stage = facts.world.course(act.train).stages[working.call]
    if not can_stop_at(
        facts.world, facts.run(act.train), stage.centre + facts.place.fouling if leaving else stage.home
    ):
        return Breach()
    # Undoing what he had no order to do needs no order either.
    his_to_decide = (
        act.seat == facts.head or permit.recalled or facts.notes.get(f"unordered {act.thing}") == permit.time
    )
    return MET if his_to_decide else Breach("unordered") if working.coming is not None or working.on else None
