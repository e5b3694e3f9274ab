"""When a through signal goes back to "no passing" (B.F. § 08 pt 28)."""

from __future__ import annotations

from trainer.line.model import Network, Place
from trainer.world.state import PlaceState


def falls_behind(here: PlaceState, home: str) -> None:
    """By itself, once the train is in. One that has stuck is found when its home signal is restored."""
    if here.flaws.get(home.replace("signal", "through")) != "through-stuck":
        here.board.through.pop(home, None)


def falls(here: PlaceState, home: str) -> bool:
    """It takes back the order to go from a train that has not yet passed it. Tells whether it was up."""
    allowed = here.board.through.pop(home, None)
    if allowed and (working := here.board.workings.get(allowed)) and not working.entered:
        working.sent = None
    return bool(allowed)


def depending_on(network: Network, place: Place, here: PlaceState, signal: str) -> list[str]:
    """The home signals whose through signals fall when this signal is restored."""
    if "through-signals" not in place.features:
        return []
    if place.signals[signal].kind != "exit":
        return [signal]
    leg, homes = place.legs[place.signals[signal].leg], []
    for other in place.legs.values():
        working = here.board.workings.get(here.board.through.get(other.home, "")) if other.side != leg.side else None
        if working and network.trains[working.train].calls[working.call].goes_to == leg.neighbour:
            homes.append(other.home)
    return homes
