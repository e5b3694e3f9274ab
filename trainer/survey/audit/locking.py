"""What is interlocked with what (B.F. § 08 pt 20–28, handbook § 191)."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import combinations

from trainer.line.locking import in_conflict, in_reach, straight_track
from trainer.line.model import Route, TrainKind
from trainer.survey.audit.checks import Shortfall, Shortfalls, check, found, named, wanted
from trainer.survey.audit.ground import FAST, Ground
from trainer.text import Text


def _free_points(
    here: Ground, routes: Iterable[Route], which: Callable[[Route], Iterable[str]], required: Text
) -> Shortfalls:
    """One shortfall for each line of the file that leaves points out of the interlocking."""
    by_line: dict[int, tuple[set[str], dict[str, None]]] = {}
    for route in routes:
        for name in (name for name in which(route) if not here.is_interlocked(route, name)):
            if here.place.frame == "none":
                line = here.line("frame")
            elif here.place.points[name].lock == "padlock":
                line = here.line("lock", thing=name)
            else:
                line = here.line("interlocking", "locks", thing=route.name)
            points, free_in = by_line.setdefault(line, (set(), {}))
            points.add(name)
            free_in[route.name] = None
    for line, (points, free_in) in by_line.items():
        things = named(name for name in here.place.points if name in points)
        yield Shortfall(found("not-interlocked", routes=named(free_in)), required, line, things)


def _open_siding(here: Ground, routes: list[Route], required: Text) -> Shortfalls:
    if not here.lacks("derailer"):
        yield from _free_points(here, routes, lambda route: route.protecting, required)
    elif any(route.protecting for route in routes):
        yield from here.without("derailer")


@check("BF-08.20a", "locking")
def points_on_a_fast_line_are_interlocked(here: Ground) -> Shortfalls:
    if here.place.kind == "siding":
        yield from here.without("interlocking", because=found("on-the-line"))
    elif here.speed > FAST:
        through = {route.name for route in here.routes_of(here.through_calls)}
        yield from _free_points(
            here,
            here.place.routes.values(),
            lambda route: here.facing(route) | (here.trailing(route) if route.name in through else set()),
            wanted("interlocked-fast", speed=here.speed, limit=FAST),
        )


@check("BF-08.20b", "locking")
def a_siding_on_a_fast_line_is_shut_off(here: Ground) -> Shortfalls:
    if here.place.kind == "siding":
        yield from here.without("derailer", because=found("on-the-line"))
    elif here.speed > FAST:
        required = wanted("interlocked-fast", speed=here.speed, limit=FAST)
        yield from _open_siding(here, list(here.place.routes.values()), required)


@check("BF-08.20d", "locking")
def central_facing_points_have_their_tongues_proved(here: Ground) -> Shortfalls:
    for points in here.central_facing():
        if not points.point_lock:
            line = here.line("point-lock", thing=points.name)
            yield Shortfall(found("no-detection"), wanted("detection"), line, named([points.name]))


@check("BF-08.21", "locking")
def no_signal_is_cleared_without_the_dispatcher(here: Ground) -> Shortfalls:
    place = here.place
    if place.signal_worker == place.head or place.release != "word":
        return
    signals = [s.name for s in here.signals if not (s.kind == "exit" and place.legs[s.leg].line_block)]
    if signals:
        line = here.line("staff" if place.frame == "none" else "release")
        yield from here.for_a_time([Shortfall(found("by-word"), wanted("release"), line, named(signals))])


@check("BF-08.22", "locking")
def a_released_route_is_locked_and_shown_as_it_is(here: Ground) -> Shortfalls:
    if here.place.release != "word":
        routes = [route for route in here.place.routes.values() if route.signal and not route.wrong]
        yield from here.for_a_time(_free_points(here, routes, lambda route: route.needs, wanted("locked-first")))
        yield from here.for_a_time(_wrong_wings(here, routes))


def _wrong_wings(here: Ground, routes: list[Route]) -> Shortfalls:
    for route in (route for route in routes if route.entry):
        is_main = route.track == straight_track(here.place, here.place.legs[route.leg], True)
        if is_main != (route.wings == 1):
            own = "wings" in here.entry_keys(route.name)
            line = here.line("wings", thing=route.name if own else route.signal or "")
            required = wanted("one-wing" if is_main else "more-wings")
            yield Shortfall(found("route-wings", wings=route.wings), required, line, named([route.name]))


@check("BF-08.24", "locking")
def an_outdoor_frame_can_be_locked(here: Ground) -> Shortfalls:
    if here.place.signalled and here.place.frame != "lever":
        yield from here.without("frame-lock")


@check("BF-08.25", "locking")
def central_points_cannot_be_thrown_under_a_train(here: Ground) -> Shortfalls:
    for points in here.central_facing() if here.lacks("locking-bars") else ():
        # Only a route that is released to a signal stays locked until the dispatcher or the train frees it.
        unheld = [
            route.name
            for route in here.place.routes.values()
            if points.name in here.facing(route)
            and not (route.signal and here.place.release != "word" and here.is_interlocked(route, points.name))
        ]
        if unheld:
            yield from here.without(
                "locking-bars", points.name, because=found("no-route-locking", routes=named(unheld))
            )


def _kept_apart(route: Route, other: Route) -> bool:
    """By a bar between their levers or their signals, or by points that they lock opposite ways."""
    return (
        other.name in route.conflicts
        or other.name in route.hostile
        or route.name in other.conflicts
        or route.name in other.hostile
        or any(other.locks.get(name, lie) != lie for name, lie in route.locks.items())
    )


@check("BF-08.26", "locking")
def no_two_signals_allow_moves_that_meet(here: Ground) -> Shortfalls:
    standing, by_hand = {signal.name for signal in here.signals}, here.place.frame == "none"
    routes = [route for route in here.place.routes.values() if route.signal in standing and not route.wrong]
    meeting = [
        (route, other)
        for route, other in combinations(routes, 2)
        if route.signal != other.signal and (in_conflict(route, other) or in_reach(route, other))
    ]
    if by_hand or here.lacks("interlocking"):
        # The winches of the signals at one end bar each other.
        signals = {each.signal or "" for pair in meeting if pair[0].side != pair[1].side for each in pair}
        if signals:
            line, things = here.line("frame" if by_hand else "interlocking"), named(sorted(signals))
            yield Shortfall(found("clear-together"), wanted("kept-apart"), line, things, "by-hand" if by_hand else "")
        return
    for route, other in meeting:
        if not _kept_apart(route, other):
            line = here.line(
                *(("conflicts", "hostile") if in_conflict(route, other) else ("hostile",)), thing=route.name
            )
            yield Shortfall(found("clear-together"), wanted("kept-apart"), line, named([route.name, other.name]))


@check("BF-08.28", "locking")
def a_through_signal_follows_the_others(here: Ground) -> Shortfalls:
    if "through-signals" in here.place.features:
        yield from here.without("through-locking")


def _for_trains(here: Ground, kinds: tuple[TrainKind, ...], required: Text) -> Shortfalls:
    calls = [(train, call) for train, call in here.calls if train.kind in kinds]
    if here.place.kind == "siding" and calls:
        yield from here.without("interlocking")
        yield from here.without("derailer")
    routes = here.routes_of(calls)
    if here.lacks("derailer"):
        yield from _open_siding(here, routes, required)
    protected = not here.lacks("derailer")
    yield from _free_points(here, routes, lambda r: here.facing(r).union(r.protecting if protected else ()), required)


@check("HB-191.1", "locking")
def passenger_routes_are_interlocked(here: Ground) -> Shortfalls:
    yield from _for_trains(here, ("express", "passenger"), wanted("interlocked-passenger"))


@check("HB-191.2", "locking", "should")
def goods_routes_are_interlocked(here: Ground) -> Shortfalls:
    yield from _for_trains(here, ("mixed", "goods"), wanted("interlocked-goods"))


@check("HB-191.3", "locking")
def through_routes_have_their_trailing_points_interlocked(here: Ground) -> Shortfalls:
    yield from _free_points(here, here.routes_of(here.through_calls), here.trailing, wanted("interlocked-through"))
