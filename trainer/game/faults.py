"""What each kind of fault can be set on, by a lesson or by an instructor."""

from __future__ import annotations

from trainer.line.model import Network, Place
from trainer.world.faults import KINDS
from trainer.world.incidents import INCIDENTS
from trainer.world.state import Fault

FAULT_SPOTS = {
    "wagon": "siding", "shunting": "siding", "crane": "crane", "watering": "crane", "rail-ends": "bridge",
    "vessel": "bridge",
}  # fmt: skip
# Staff may trust an earlier look at these, so in mid-game they must come of work that can be seen or heard.
ONLY_FROM_THE_START = ("object", "wagon", "crane", "rail-ends", "misplaced")
LEFT_FOUL = {"shunting": "wagon", "watering": "crane"}


def things_for(kind: str, network: Network, place: Place) -> list[str] | None:
    """What a fault of this kind can be set on. None where it names no thing."""
    if incident := INCIDENTS.get(kind):
        things = [*incident.things(network, place)]
        return None if things == [""] else things
    tracks = [f"track {track}" for track in place.tracks]
    return {
        "signal": list(place.signals),
        "tongue": [name for name, points in place.points.items() if not points.point_lock],
        "misplaced": [name for name, points in place.points.items() if not points.central],
        "object": tracks,
        "obstacle": tracks,
        "obstruction": [leg.station for leg in place.legs.values()] if place.tracks else [],
    }.get(kind)


def can_have(kind: str, network: Network, place: Place) -> bool:
    has_spot = FAULT_SPOTS.get(kind, "platform") in place.spots
    return has_spot and things_for(kind, network, place) != [] and (kind != "crossing" or bool(place.tracks))


def of_a_train(kind: str) -> tuple[bool, bool]:
    """Whether it names a train, and whether it then follows that train and names no place."""
    if incident := INCIDENTS.get(kind):
        return incident.train, incident.anywhere
    return kind in ("tail", "late", "crossing"), kind in ("tail", "late")


def injectable(network: Network, place: Place, full: bool) -> list[str]:
    """The kinds that can be sprung on this place in mid-game. The further ones need the full rulebook."""
    kinds = (kind for kind in KINDS if kind not in ONLY_FROM_THE_START and (full or kind not in INCIDENTS))
    return [kind for kind in kinds if can_have(kind, network, place) and (kind != "absent" or len(place.staff) > 1)]


def faults_of(kind: str, network: Network, place: Place) -> list[Fault]:
    """Every way to set one of the injectable kinds here, but for how long it lasts."""
    if kind == "absent":
        return [Fault(kind, place.name, seat=place.seat(role)) for role in place.staff[1:]]
    (names_a_train, anywhere), things = of_a_train(kind), things_for(kind, network, place) or [LEFT_FOUL.get(kind, "")]
    calling = [number for number, train in network.trains.items() if any(c.place == place.name for c in train.calls)]
    return [
        Fault(kind, "" if anywhere else place.name, thing, train)
        for thing in things
        for train in (calling if names_a_train else [""])
    ]
