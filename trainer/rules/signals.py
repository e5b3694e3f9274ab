"""Clearing main signals (D.R. §§ 47, 50 and 53 pt 11–13)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import Route
from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import awaited_train, by_hand
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import NEVER, Permit, Working

TOO_EARLY, NOT_DUE = 900, 3600  # s before a train is expected
WALKING_SPEED = 15 / 3.6  # at which a train can no longer run into another


def _wait_for(facts: Facts, working: Working) -> int:
    return 0 if working.whistled is not None or working.on else working.expected - facts.now


def _order_for(act: Event, facts: Facts) -> tuple[Permit | None, Working | None]:
    """The dispatcher's order under which a signalman clears a signal or waves a train past it."""
    working = facts.working(act)
    signal = act.thing if act.kind == "clear" or working is None else facts.leg(facts.call(working).came_from).home
    permit = facts.board.permits.get(signal)
    forged = permit is not None and facts.notes.get(f"released by another {permit.route}") == permit.time
    return None if forged else permit, working


def _by_a_subordinate(act: Event, facts: Facts) -> bool:
    working = facts.working(act)
    waves_in = act.value == "51" and working is not None and not working.entered
    return act.seat != facts.head and (act.kind == "clear" or waves_in)


def obstacles_known(facts: Facts, seat: str, route: Route) -> list[str]:
    seen = facts.person(seat).seen
    things = facts.place.in_the_way_of[route.name]
    found = [thing for thing in things if thing in facts.board.hindrances or (thing in seen and seen[thing].defect)]
    for name, reverse in route.needs.items():
        fresh = name in seen and seen[name].time >= facts.board.disturbed.get(name, NEVER)
        if fresh and seen[name].reverse == facts.here.points[name].reverse != reverse:
            found.append(name)
    return found


def _occupant(facts: Facts, route: Route, number: str) -> str:
    other = facts.board.occupied.get(route.track, number)
    gone = other not in facts.board.workings or facts.board.workings[other].departed is not None
    return other if route.entry and other != number and not gone else ""


@duty("DR-47.5", "signals", "breach", on="release free clear through")
def block_and_key_are_the_dispatchers_own(act: Event, facts: Facts) -> Verdict:
    if act.kind == "through":
        return MET if act.seat == facts.head else Breach("through")
    if facts.place.release == "word":
        return None
    if act.kind == "clear":
        return MET if act.seat != facts.head and _order_for(act, facts)[0] else None
    if act.seat == facts.head:
        return MET
    if act.kind == "release":
        facts.notes[f"released by another {act.thing}"] = facts.now
    return Breach(facts.place.release)


@duty("DR-47.9a", "signals", "danger", on="clear show")
def signalman_clears_only_on_an_order(act: Event, facts: Facts) -> Verdict:
    if not _by_a_subordinate(act, facts):
        return None
    permit, _ = _order_for(act, facts)
    if permit and permit.train == act.train:
        return MET
    facts.notes[f"unordered {act.thing}"] = facts.now
    return Breach(act.kind, cause="clearing")


@duty("DR-47.10a", "signals", "breach", on="clear")
def order_for_another_route_is_not_obeyed(act: Event, facts: Facts) -> Verdict:
    permit, working = _order_for(act, facts)
    if act.seat == facts.head or permit is None or working is None:
        return None
    track, booked = facts.place.routes[permit.route].track, working.on or working.track
    return None if track == booked else Breach("obeyed", cause="clearing", track=track, booked=booked)


def _order_is_gone(deadline: Deadline, facts: Facts) -> Excuse:
    working, permits = facts.board.workings.get(deadline.due.train), facts.board.permits.values()
    stands = working and any(
        p.route == deadline.due.thing and facts.place.routes[p.route].track != working.track for p in permits
    )
    return None if stands else "void"


@timed("DR-47.10a", "signals", "breach", after="release", met_by="query", unless=_order_is_gone)
def order_for_another_route_is_queried(order: Event, facts: Facts) -> Iterator[Due]:
    working = facts.working(order)
    wrong = working is not None and facts.place.routes[order.thing].track != (working.on or working.track)
    if wrong and order.seat == facts.head != facts.signal_worker:
        yield Due(facts.signal_worker, facts.limits.promptly, "", order.train, order.thing)


@duty("DR-47.10b", "signals", "danger", on="clear")
def signalman_does_not_clear_towards_an_obstacle(act: Event, facts: Facts) -> Verdict:
    if act.seat == facts.head:
        return None
    route = facts.place.routes[act.value]
    things = obstacles_known(facts, act.seat, route) or (
        [f"track {route.track}"] if _occupant(facts, route, act.train) else []
    )
    if not things:
        return None
    facts.notes[f"cleared towards {things[0]}"] = facts.now
    return Breach("cleared", cause="clearing", thing=things[0])


def _no_longer_his_to_tell(deadline: Deadline, facts: Facts) -> Excuse:
    blamed = facts.notes.pop(f"cleared towards {deadline.due.thing}", None) is not None
    return (
        "void"
        if blamed or deadline.due.thing not in facts.here.defects or deadline.due.thing in facts.board.hindrances
        else None
    )


@timed(
    "DR-47.10b", "signals", "danger", after="noticed saw", met_by="report", about="thing", unless=_no_longer_his_to_tell
)
def signalman_reports_an_obstacle_at_once(sight: Event, facts: Facts) -> Iterator[Due]:
    if sight.seat == facts.signal_worker != facts.head and sight.value and sight.thing in facts.here.defects:
        yield Due(sight.seat, facts.limits.at_once, "", thing=sight.thing)


@duty("DR-47.2", "signals", "breach", on="release clear")
def signal_is_cleared_only_for_a_train_and_its_route(act: Event, facts: Facts) -> Verdict:
    working, permit = facts.working(act), facts.board.permits.get(act.thing)
    if permit is None and (working is None or _wait_for(facts, working) > NOT_DUE):
        return Breach("no-train", cause="clearing")
    if act.kind == "release" or working is None:
        return None
    if facts.is_station and facts.place.frame == "none" and (route := facts.place.routes[act.value]).entry:
        right = facts.place.routes[permit.route] if permit else facts.place.entries[route.leg, working.track]
        lies_so = all(facts.here.points[name].reverse == reverse for name, reverse in route.needs.items())
        if route.wings != right.wings and (permit or not lies_so):
            return Breach("wings", cause="inspection in", wings=route.wings, right=right.wings)
    return MET


@duty("DR-53.13", "signals", "breach", on="letting-in")
def signal_is_not_cleared_long_before_the_train(moment: Event, facts: Facts) -> Verdict:
    working = facts.visit(moment)[0]
    return MET if _wait_for(facts, working) <= TOO_EARLY else Breach(cause="clearing", expected=working.expected)


@duty("DR-53.13a", "signals", "breach", on="letting-in")
def first_train_at_a_crossing_has_whistled(moment: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(moment)
    if not working.crossing or not call.goes_to or not awaited_train(facts.book(call.goes_to), moment.train):
        return None
    return Breach(cause="clearing", other=working.crossing) if working.whistled is None else MET


@duty("DR-53.11c", "signals", "danger", on="letting-in")
def nothing_is_known_to_hinder_the_entry(moment: Event, facts: Facts) -> Verdict:
    if not facts.is_station:
        return None
    route = facts.place.routes[moment.thing]
    if other := _occupant(facts, route, moment.train):
        return Breach("occupied", cause="inspection in", other=other, track=route.track)
    if not facts.board.hindrances:
        return MET
    known = [thing for thing in obstacles_known(facts, facts.head, route) if thing in facts.board.hindrances]
    return Breach("obstacle", cause="inspection in", thing=known[0]) if known else MET


def _could_meet(facts: Facts, route: Route, other: Working) -> bool:
    call = facts.call(other)
    if other.arrived is None and (other.admitted is not None or other.entered):
        runs_on = call.goes_to and (not call.stops or other.sent is not None)
        theirs = facts.way_in(other).sweep | (facts.way_out(other).lanes if runs_on else frozenset())
        return bool(route.sweep & theirs) and not (other.cleared and facts.speed(other.train) < WALKING_SPEED)
    if not call.goes_to or other.left is not None or (other.sent is None and other.departed is None):
        return False
    return bool(facts.way_out(other).lanes & (route.sweep if other.departed is None else route.lanes))


@duty("DR-50.1", "signals", "danger", on="letting-in sending")
def trains_do_not_move_where_they_could_meet(moment: Event, facts: Facts) -> Verdict:
    others = [
        w
        for w in facts.board.workings.values()
        if w.train != moment.train and w.left is None and (w.on or w.whistled is not None or w.admitted is not None)
    ]
    if not facts.is_station or not others:
        return None
    route = facts.place.routes[moment.thing]
    by_signal = moment.value in ("release", "signal") and not (route.entry and by_hand(moment, facts))
    if by_signal and any(permit.route in route.hostile for permit in facts.board.cleared.values()):
        return None  # the interlocking keeps this signal at stop until the other is back
    other = next((other for other in others if _could_meet(facts, route, other)), None)
    return Breach(other=other.train) if other else MET
