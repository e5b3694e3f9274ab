"""Dusk, dawn and fog, and the lamps."""

from __future__ import annotations

from trainer.line.model import DAY, Place
from trainer.world import driver
from trainer.world.core import World, happening

LIGHTING_UP = 4500  # s before dusk from which lamps are lit
OVERTIME = 6 * 3600


def lamps_of(place: Place) -> list[str]:
    signals = [name for name in place.spots if name in place.signals or name == "shunting-signal"]
    return [*(["platform"] if place.kind in ("station", "halt") else []), *signals]


def begin(world: World) -> None:
    """A shift that starts in the dark finds the lamps lit."""
    network = world.network
    if network.night is None:
        return
    for name, time in zip(("dusk", "dawn"), network.night, strict=True):
        first = world.now + (time - world.now - 1) % DAY + 1
        for moment in range(first, network.last_due + network.sequence.overtime + OVERTIME, DAY):
            world.at(moment, name, "")
    for place in network.places.values():
        here = world.places[place.name]
        here.board.dark = network.is_night(world.now)
        if not here.board.dark:
            _put_out(world, place)


def _put_out(world: World, place: Place) -> None:
    here = world.places[place.name]
    here.unlit, here.board.to_light = lamps_of(place), lamps_of(place)
    if "signalman" in place.staff:
        world.state.people[place.seat("signalman")].lacks.append("lamp")


@happening("dusk")
def _dusk(world: World, _: str, __: str) -> None:
    for name, here in world.places.items():
        here.board.dark, here.board.disturbed["lamps"] = True, world.now
        world.emit("dusk", name)


@happening("dawn")
def _dawn(world: World, _: str, __: str) -> None:
    for place in world.network.places.values():
        world.places[place.name].board.dark = False
        _put_out(world, place)
        world.emit("dawn", place.name)


@happening("fog")
def _fog_lifts(world: World, lifting: str, _: str) -> None:
    """Unless more has come down since."""
    if not any(name == "fog" for _time, _rank, name, *_ in world.state.queue):
        set_fog(world, lifting)


def set_fog(world: World, lifting: str) -> None:
    for name, here in world.places.items():
        if here.board.fog == bool(lifting):
            here.board.fog = not lifting
            world.emit("fog-lifted" if lifting else "fog", name)
    # The speed of a train that runs at sight goes by how far its driver can see.
    for run in world.state.runs.values():
        if run.motion and run.careful_to >= max(run.call, 1):
            driver.drive(world, run, world.now)


def gust(world: World, place: Place) -> None:
    """Everyone feels what blows a lamp out. That is a change which calls for a new look (§ 48 pt 10)."""
    world.places[place.name].board.disturbed["lamps"] = world.now
    world.emit("gust", place.name)


def complain_of_lamp(world: World, place: Place, signal: str) -> None:
    here = world.places[place.name]
    if here.board.dark and signal in here.unlit and signal not in here.board.to_light:
        here.board.to_light.append(signal)
        world.emit("lamp-out", place.name, thing=signal)
