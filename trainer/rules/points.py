"""Tracks and points (D.R. §§ 45 and 46), apart from what the inspection must find."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import GUARDING, Points, Route, Turn
from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.moments import is_to_stop
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.hazards import train_on_points
from trainer.world.state import NEVER, Working


@duty("DR-45.1a", "points", "remark", on="letting-in")
def through_train_takes_the_main_track(moment: Event, facts: Facts) -> Verdict:
    place, (working, call) = facts.place, facts.visit(moment)
    if call.stops or len(place.tracks) < 2:
        return None
    track = place.routes[moment.thing].track
    main = place.main_for(call)
    if track == main:
        return MET
    booked = Turn(moment.train, working.call) in facts.world.state.sequence.tracks[place.name][track]
    main_is_taken = main in (*facts.board.occupied, *facts.board.wagons) or f"track {main}" in facts.board.hindrances
    return None if booked or main_is_taken or is_to_stop(moment, facts) else Breach(track=track, main=main)


def _routes_of(facts: Facts, working: Working) -> Iterator[Route]:
    """Those that a train has still to run over."""
    call, track = facts.call(working), working.on or working.track
    if call.came_from and not working.cleared:
        yield facts.way_in(working, track)
    if call.goes_to and working.left is None:
        yield facts.way_out(working, track)


def _is_spare(facts: Facts, points: Points, lever_going_back: str = "") -> bool:
    """Whether points that lie reverse are neither wanted nor held so, and their keeper could put them back."""
    board, place = facts.board, facts.place
    if points.side is None or points.name in board.reserved:
        return False
    if any(points.name in place.routes[setting.route].needs for setting in board.settings.values()):
        return False
    for working in board.workings.values():
        near = working.coming is not None or working.on
        under_way = (
            working.admitted is not None or working.sent is not None or (working.entered and working.arrived is None)
        )
        for route in _routes_of(facts, working) if near else ():
            if route.needs.get(points.name) or (
                under_way and route.side == points.side and (route.entry or working.sent)
            ):
                return False
    return all(
        name == lever_going_back
        or points.name not in place.routes[name].locks
        or (points.central and lever.used and not lever.held)
        for name, lever in facts.here.levers.items()
    )


def _wanted_after_all(deadline: Deadline, facts: Facts) -> Excuse:
    points = facts.place.points[deadline.due.thing]
    if not facts.here.points[points.name].reverse or not _is_spare(facts, points):
        return "void"
    busy = (
        any(w.left is None for w in facts.board.workings.values()) or facts.notes.get("last busy", 0) > deadline.since
    )
    worker = facts.person(deadline.due.seat)
    lighting_up = facts.board.dark and facts.board.to_light and worker.free_at > deadline.since
    more_urgent = points.worker == "dispatcher" and (busy or lighting_up)
    on_his_way = worker.walk is not None and abs(worker.x - points.x) <= GUARDING
    at_work = not points.central and _has_other_points_in_hand(deadline, facts)
    return "later" if more_urgent or on_his_way or at_work or facts.is_on_an_errand(deadline.due.seat) else None


def _has_other_points_in_hand(deadline: Deadline, facts: Facts) -> bool:
    """In a large yard one man cannot reach them all in time, and an ordered route goes first."""
    place, seat = facts.place, deadline.due.seat
    return facts.notes.get(f"threw {seat}", NEVER) > deadline.since or any(
        place.seat(place.points[name].worker) == seat and facts.here.points[name].reverse != reverse
        for setting in facts.board.settings.values()
        for name, reverse in place.routes[setting.route].needs.items()
    )


@timed(
    "DR-46.2",
    "points",
    "remark",
    after="cleared left unlock free throw",
    met_by="throw",
    about="thing",
    unless=_wanted_after_all,
)
def points_go_back_to_normal(event: Event, facts: Facts) -> Iterator[Due]:
    if event.kind == "left" or event.value == "normal":
        facts.notes["last busy"] = facts.now
    if thrown := event.kind == "throw" and event.thing:
        facts.notes[f"threw {event.seat}"] = facts.now
    for name, state in facts.here.points.items():
        if state.reverse != (name == thrown) and _is_spare(
            facts, points := facts.place.points[name], event.thing if event.kind == "unlock" else ""
        ):
            spot = "frame" if points.central else name
            yield Due(
                facts.place.seat(points.worker), facts.limits.promptly, spot, thing=name, earns=event.kind != "throw"
            )


@duty("DR-46.3", "points", "danger", on="ready")
def points_are_reported_only_when_they_lie_right(report: Event, facts: Facts) -> Verdict:
    for name, reverse in facts.place.routes[report.thing].needs.items():
        points = facts.place.points[name]
        if points.side is not None and not points.central and facts.here.points[name].reverse != reverse:
            return Breach("reported", thing=name, lie="reverse" if reverse else "normal")
    return MET


@duty("DR-46.3", "points", "danger", on="lock")
def signalman_locks_the_ordered_route(act: Event, facts: Facts) -> Verdict:
    for setting in facts.board.settings.values() if act.seat != facts.head else ():
        if setting.route == act.thing:
            return Met(train=setting.train)
    return None


@duty("DR-46.10", "points", "breach", on="go")
def pointsman_does_not_leave_inspected_points(walk: Event, facts: Facts) -> Verdict:
    person = facts.person(walk.seat)
    if not person.role.startswith("pointsman") or person.role in facts.board.sent or walk.thing == "post":
        return None
    post = facts.place.posts[person.role]
    setting = facts.board.settings.get(int(post > 0))
    if (
        setting is None
        or setting.announced is None
        or not abs(person.x - post) <= GUARDING < abs(facts.place.spots[walk.thing] - post)
    ):
        return None
    facts.notes[f"left points {walk.seat}"] = facts.now
    return Breach(train=setting.train)


def _kept_watch(event: Event, facts: Facts) -> str:
    """The pointsman who has stood by his points while a train ran over them."""
    seat = facts.pointsmen.get(facts.place.routes[event.thing].side, "") if event.thing else ""
    person = facts.person(seat) if seat else None
    return seat if person and abs(person.x - facts.place.posts[person.role]) <= GUARDING else ""


@duty("DR-46.10", "points", "breach", on="cleared left")
def pointsman_has_stayed(event: Event, facts: Facts) -> Verdict:
    seat = _kept_watch(event, facts)
    return Met(seat) if seat and facts.notes.pop(f"left points {seat}", None) is None else None


@duty("DR-46.5", "points", "breach", on="send")
def guard_is_not_called_from_unlocked_points(order: Event, facts: Facts) -> Verdict:
    place, guard = facts.place, facts.person(order.to[0])
    if order.thing == "post":
        return None
    for working in facts.board.workings.values():
        for route in _routes_of(facts, working):
            if working.admitted is None if route.entry else working.sent is None:
                continue
            for points in (place.points[name] for name in route.needs if name in route.facing):
                left = abs(place.posts[guard.role] - points.x) <= GUARDING < abs(place.spots[order.thing] - points.x)
                if left and points.lock == "padlock" and not facts.here.points[points.name].locked:
                    return Breach("called-away", train=working.train, thing=points.name)
    return None


@duty("DR-46.5", "points", "breach", on="cleared")
def pointsman_has_guarded_facing_points(event: Event, facts: Facts) -> Verdict:
    return Met(seat) if (seat := _kept_watch(event, facts)) else None


@duty("DR-46.11", "points", "danger", on="throw unlock")
def inspected_route_is_left_alone(act: Event, facts: Facts) -> Verdict:
    """The dispatcher needs nobody's leave, until a train has his to run over the route."""
    if not facts.is_station or (act.thing in facts.here.levers and facts.here.levers[act.thing].used):
        return None
    board, routes = facts.board, facts.place.routes
    if act.kind == "throw" and (number := train_on_points(facts.world, facts.place, act.thing)):
        return Breach("throw", train=number)
    guarded = [
        (s.train, routes[s.route])
        for s in board.settings.values()
        if s.announced is not None and act.seat != facts.head
    ]
    for working in board.workings.values():
        for route in _routes_of(facts, working):
            permit = board.cleared.get(route.signal or "")
            signalled = working.entered or working.by_hand or (permit is not None and permit.train == working.train)
            runs_through = working.admitted is not None and f"to pass {working.train}" in facts.notes
            if signalled if route.entry else working.sent is not None or runs_through:
                guarded.append((working.train, route))
    for number, route in guarded:
        spoils_points = act.thing in route.needs and facts.here.points[act.thing].reverse == route.needs[act.thing]
        if spoils_points or act.thing == route.name:
            facts.notes[f"meddled {act.seat}"] = facts.now
            return Breach(act.kind, train=number)
    return None


@duty("DR-48.5a", "inspection", "breach", on="throw")
def way_out_is_kept_clear_until_the_train_has_stopped(act: Event, facts: Facts) -> Verdict:
    for working in facts.board.workings.values() if act.seat == facts.head else ():
        if working.admitted is not None and working.arrived is None and f"way out {working.train}" in facts.notes:
            route = facts.way_out(working)
            if route.needs.get(act.thing) == facts.here.points[act.thing].reverse:
                return Breach("thrown", train=working.train)
    return None


@duty("DR-46.11", "points", "danger", on="cleared left")
def route_has_been_left_alone(event: Event, facts: Facts) -> Verdict:
    if not event.thing:
        return None
    seat = _kept_watch(event, facts) or facts.signal_worker
    return Met(seat) if facts.notes.pop(f"meddled {seat}", None) is None else None
