"""Faults in the apparatus: how each comes to light, what is then known of it, and the fitter who mends it."""

from __future__ import annotations

from trainer.line.model import Place, short
from trainer.world import driver
from trainer.world.core import World, happening
from trainer.world.state import Person, Subject
from trainer.world.workings import add_news

CAUTIONS: dict[str, Subject] = {"bolt": "unlocked", "cracked": "slow", "through-stuck": "void"}
UNBIDDEN = 3  # times as long, when the controller has had no word


def fitter_takes(world: World, place: str, *things: str) -> int:
    fault = next((f for f in reversed(world.state.faults) if f.place == place and f.thing in things), None)
    return fault.seconds if fault and fault.seconds else int(2400 + 2400 * world.draw("fitter", place, world.now))


def comes_to_light(world: World, person: Person, thing: str) -> None:
    """Whoever works a thing feels or sees that it has failed. Nobody else knows until he reports it."""
    here = world.places[person.place]
    if thing in here.board.out_of_order:
        return
    person.noticed[thing] = here.flaws[thing]
    world.act("fault-found", person, thing=thing, value=here.flaws[thing])
    if person.role == world.layout(person).head:
        take_note(world, person, thing)


def take_note(world: World, person: Person, thing: str) -> None:
    place, board = world.layout(person), world.places[person.place].board
    kind = person.noticed.pop(thing)
    if thing in board.out_of_order or thing not in world.places[place.name].flaws:
        return
    board.out_of_order[thing] = kind
    wait = fitter_takes(world, place.name, thing, f"signal {short(thing)}")
    if kind in CAUTIONS:
        board.cautions[thing] = CAUTIONS[kind]
    if kind in ("cracked", "distant"):
        add_news(world, place.name, "points" if kind == "cracked" else kind, thing=thing)
    for signal in [thing] if kind == "stuck" else signals_over(place, thing) if kind == "bolt" else ():
        call_the_fitter(world, place.name, signal, wait)
    world.at(world.now + wait * (UNBIDDEN if kind == "cracked" else 1), "apparatus-mended", place.name, thing)
    world.emit("out-of-order", place.name, thing=thing, value=kind)


def signals_over(place: Place, points: str) -> list[str]:
    return sorted({route.signal for route in place.routes.values() if route.signal and points in route.locks})


def _is_busy(world: World, place: str) -> bool:
    """The fitter keeps off the apparatus while a train is being worked past it."""
    return any(w.left is None and (w.coming is not None or w.on) for w in world.places[place].board.workings.values())


@happening("apparatus-mended")
def _apparatus_mended(world: World, place: str, thing: str) -> None:
    here = world.places[place]
    board = here.board
    if thing not in board.out_of_order:
        return
    if thing != "bridge" and _is_busy(world, place):
        world.at(world.now + 60, "apparatus-mended", place, thing)
        return
    for table in (here.flaws, board.out_of_order, board.cautions, board.hanging, board.protected):
        table.pop(thing, None)
    board.detonators = [name for name in board.detonators if name != thing]
    here.office.news = [news for news in here.office.news if news.thing != thing]
    world.emit("apparatus-mended", place, thing=thing)


@happening("protected")
def _protected(world: World, place: str, thing: str) -> None:
    if thing in world.places[place].board.protected:
        world.emit("protected", place, thing=thing, value=thing.partition(" ")[0])
        driver.notice(world, place)


def call_the_fitter(world: World, place: str, signal: str, wait: int = 0) -> None:
    board = world.places[place].board
    if signal not in board.faulty:
        board.faulty[signal] = world.now
        # Leave to clear it was given on an inspection that no longer holds (§ 48 pt 12).
        permit = board.permits.pop(signal, None)
        if permit and (working := board.workings.get(permit.train)) and not (working.entered or working.by_hand):
            working.admitted = working.sent = None
        wait = wait or fitter_takes(world, place, signal, "frame")
        world.at(world.now + wait, "signal-mended", place, signal)
        if world.places[place].flaws.pop("frame", None):
            world.emit("out-of-order", place, thing="frame", value="interlocking")
            for other in world.network.places[place].signals:
                call_the_fitter(world, place, other, wait)


@happening("signal-mended")
def _signal_mended(world: World, place: str, signal: str) -> None:
    here = world.places[place]
    if _is_busy(world, place):
        world.at(world.now + 60, "signal-mended", place, signal)
        return
    here.defects.pop(signal, None)
    here.board.faulty.pop(signal, None)
    for person in world.crews[place]:
        person.seen.pop(signal, None)
    world.emit("signal-mended", place, thing=signal)
