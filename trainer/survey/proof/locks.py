"""Taking one lock out of a locking table, to show that the proof notices. For the tests and the benchmark."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec.structs import replace

from trainer.line.model import Place


class Lock(NamedTuple):
    kind: Literal["locks", "conflicts", "hostile"]
    route: str
    other: str  # points, or a route


def locks_of(place: Place) -> Iterator[Lock]:
    """A conflict or a hostility is one lock, whether one of the two routes names it or both."""
    for name, route in place.routes.items():
        yield from (Lock("locks", name, points) for points in route.locks)
        for other, rival in place.routes.items():
            if name < other and (other in route.conflicts or name in rival.conflicts):
                yield Lock("conflicts", name, other)
            if name < other and (other in route.hostile or name in rival.hostile):
                yield Lock("hostile", name, other)


def without(place: Place, lock: Lock) -> Place:
    routes = dict(place.routes)
    if lock.kind == "locks":
        locks = {name: lie for name, lie in routes[lock.route].locks.items() if name != lock.other}
        routes[lock.route] = replace(routes[lock.route], locks=locks)
    else:
        for name, other in ((lock.route, lock.other), (lock.other, lock.route)):
            routes[name] = replace(routes[name], **{lock.kind: getattr(routes[name], lock.kind) - {other}})
    return replace(place, routes=routes)


def is_spare(place: Place, lock: Lock) -> bool:
    """Whether, by the table alone, another lock does its work or it has nothing to act on."""
    route = place.routes[lock.route]
    if lock.kind == "locks":
        # The siding's points and derailer share one key.
        keyed = [name for name in route.locks if place.points[name].lock == "key"]
        return lock.other in keyed and len(keyed) > 1
    other = place.routes[lock.other]
    if any(other.locks.get(name, lie) != lie for name, lie in route.locks.items()):
        return True  # the two need the same points different ways
    return lock.kind == "hostile" and any(each.signal is None or each.wrong for each in (route, other))
