"""Shunting and other moves beside a route (D.R. § 48 pt 5 and § 53 pt 3 m, 13 b, 20 and 24)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import PLATFORM, Route
from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, moment, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import is_to_stop
from trainer.rules.record import Deadline, Due
from trainer.world.driver import SHORTENED_STOP
from trainer.world.events import Event
from trainer.world.shunting import end_for
from trainer.world.state import NEVER


def _is_fouled(facts: Facts, route: Route, number: str) -> bool:
    return facts.board.fouled.get(route.side, number) != number


@duty("DR-48.5b", "inspection", "danger", on="letting-in")
def shortened_route_has_its_order_and_its_flag(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station or (route := facts.place.routes[moment.thing]).track not in facts.board.wagons:
        return None
    working, call = facts.visit(moment)
    if (
        facts.board.wagons[route.track] == route.side
        or not call.stops
        or facts.train(moment).length >= facts.place.fouling + SHORTENED_STOP
    ):
        return Breach("no-room", cause="inspection in", track=route.track)
    if "short" not in working.told:
        return Breach("untold", cause="inspection in", track=route.track)
    return MET if "46b" in working.hand else Breach("no-flag", cause="inspection in", track=route.track)


@duty("DR-53.11c", "signals", "danger", on="letting-in")
def no_train_is_let_in_over_shunting(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    working, call = facts.visit(moment)
    routes = [
        facts.place.routes[moment.thing],
        *([] if not call.goes_to or is_to_stop(moment, facts) else [facts.way_out(working)]),
    ]
    return (
        Breach("shunting", cause="inspection in")
        if any(_is_fouled(facts, route, moment.train) for route in routes)
        else None
    )


@duty("DR-53.3m", "dispatch", "danger", on="sending")
def nothing_else_is_known_to_be_in_the_way(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    route, board = facts.place.routes[moment.thing], facts.board
    if _is_fouled(facts, route, moment.train):
        return Breach("shunting", cause="inspection out")
    if board.wagons.get(route.track) == route.side:
        return Breach("wagons", cause="inspection out", track=route.track)
    return MET if board.shunt or facts.notes.pop(f"wagons {route.track}", None) else None


@moment(on="wagons")
def wagons_are_remembered(event: Event, facts: Facts) -> Iterator[Event]:
    facts.notes[f"wagons {event.thing.removeprefix('track ')}"] = facts.now
    return iter(())


def _has_leave_over(facts: Facts, side: int, but: str = "") -> str:
    """A train that may now run over the points at one end."""
    signalled = {permit.train for permit in (*facts.board.permits.values(), *facts.board.cleared.values())}
    for working in facts.board.workings.values():
        call = facts.call(working)
        if working.train == but or working.left is not None:
            continue
        if (
            call.came_from
            and facts.leg(call.came_from).side == side
            and not working.cleared
            and (working.admitted is not None or working.entered)
        ):
            return working.train
        runs_out = (
            working.sent is not None
            or working.departed is not None
            or (working.train in signalled and (working.stopped or not call.stops))
        )
        if call.goes_to and facts.leg(call.goes_to).side == side and runs_out:
            return working.train
    return ""


@duty("DR-46.11", "points", "danger", on="shunt")
def shunters_are_not_let_onto_a_route(act: Event, facts: Facts) -> Verdict:
    assert facts.board.shunt
    number = _has_leave_over(facts, facts.board.shunt.side)
    return Breach("shunt", train=number) if number else None


@duty("DR-48.5c", "inspection", "remark", on="letting-in shunt")
def shunting_keeps_its_distance_from_an_arriving_train(act: Event, facts: Facts) -> Verdict:
    shunt = facts.board.shunt
    if shunt is None or not (room := act.value if act.kind == "shunt" else shunt.room):
        return None
    entering = [w.train for w in facts.board.workings.values() if w.admitted is not None and w.arrived is None]
    number = act.train or next(iter(entering), "")
    return None if not number else Met(train=number) if room == "far" else Breach(train=number)


@duty("DR-53.13b", "signals", "breach", on="letting-in")
def train_is_heard_first_while_shunting_goes_on(moment: Event, facts: Facts) -> Verdict:
    if not (facts.board.shunt and facts.board.shunt.room):
        return None
    return MET if facts.visit(moment)[0].whistled is not None else Breach(cause="clearing")


@duty("DR-53.24", "dispatch", "breach", on="show")
def move_at_the_platform_is_allowed_only_when_nothing_hinders_it(act: Event, facts: Facts) -> Verdict:
    working = facts.visit(act)[0]
    if not facts.is_station or (working.move, act.value) not in (("41", "48"), ("42", "48"), ("draw-up", "51")):
        return None
    side = end_for(facts.world, working)
    if facts.board.wagons.get(working.on) == side:
        return Breach("wagons", track=working.on)
    if side in facts.board.fouled:
        return Breach("shunting")
    defects = facts.world.places[act.place].defects
    for thing in (f"track {working.on}", *["siding"] * (working.on == facts.place.main)):
        if thing in defects:
            return Breach("foul", thing=thing)
    if other := _has_leave_over(facts, side, but=act.train):
        return Breach(other=other)
    return None if working.move == "draw-up" else MET


def _is_hindered(deadline: Deadline, facts: Facts) -> Excuse:
    board, working = facts.board, facts.board.workings.get(deadline.due.train)
    if working and working.departed is None and working.move in ("", "moving"):
        return "void"
    others = any(
        w is not working
        and w.left is None
        and (w.admitted is not None or w.sent is not None)
        and not (w.stopped and w.sent is None)
        for w in board.workings.values()
    )
    busy = (
        others
        or board.fouled
        or board.wagons
        or board.permits
        or board.cleared
        or abs(facts.person(facts.head).x) > PLATFORM
        or (working and board.disturbed.get(f"track {working.on}", NEVER) > deadline.since)  # it needs a new look
    )
    return "later" if busy and working and working.departed is None else None


@timed(
    "DR-53.24", "dispatch", "breach", after="whistle", met_by="show", unless=_is_hindered,
    counts=lambda act, facts: act.value == "48",
)  # fmt: skip
def move_is_allowed_when_nothing_hinders_it(whistle: Event, facts: Facts) -> Iterator[Due]:
    if whistle.value in ("41", "42"):
        yield Due(facts.head, facts.limits.signing, train=whistle.train, earns=False)


@duty("DR-53.20", "dispatch", "remark", on="show moved")
def train_is_drawn_up_with_51_and_stopped_with_46c(event: Event, facts: Facts) -> Verdict:
    working = facts.visit(event)[0]
    if working.drawn != "far-enough":
        return None
    if event.kind == "moved":
        return Breach(seat=facts.head)
    return MET if event.value == "46c" and working.move == "moving" else None
