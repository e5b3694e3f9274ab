"""Hand signals to drivers, by their numbers in the Driftreglemente."""

from __future__ import annotations

from trainer.line.model import Call
from trainer.world import driver, running
from trainer.world.commands.declare import HEADS, TRAIN, Refusal, command, visit, words
from trainer.world.commands.speech import report_ready
from trainer.world.core import World
from trainer.world.state import Person, Working

HAND_SIGNAL = words("hand-signal", "46a", "46b", "46c", "48", "49", "50", "51", "52")
AT_MAST = 30  # m


def is_at_mast(world: World, person: Person, call: Call) -> bool:
    place = world.layout(person)
    return call.came_from is not None and abs(person.x - place.spots[place.legs[call.came_from].home]) <= AT_MAST


@command("show", "visa", HAND_SIGNAL, TRAIN)
def show(world: World, person: Person, signal: str, number: str) -> None:
    """A signal may be held ready for a train that is on its way: the driver obeys it when he sees it."""
    if signal == "48" and person.role.startswith("pointsman"):
        report_ready(world, person, number, signal)
        return
    working, run = visit(world, person, number), world.state.runs[number]
    call, station = world.network.trains[number].calls[working.call], world.layout(person).kind == "station"
    if working.left is not None:
        raise Refusal("train-gone", train=number)
    if working.coming is None and not working.on:
        raise Refusal("not-near", train=number)
    if signal == "49" and station:
        if call.goes_to is None:
            raise Refusal("ends-here", train=number)
        if (
            not working.stopped
            and not run.halted
            and (call.stops or working.by_hand or driver.knows(run, "stop", call))
        ):
            raise Refusal("not-stopped", train=number)
    if signal == "52" and not (station and running.can_set_back(world, run, working)):
        raise Refusal("no-setting-back", train=number)
    at_mast = is_at_mast(world, person, call) and not working.entered
    world.act("show", person, number, "mast" if at_mast else "", signal)
    if signal == "46b" and at_mast:
        working.mast = person.seat
        return
    if signal == "52":
        running.set_back(world, run)
        return
    working.hand[signal] = person.seat
    near = working.whistled is not None or bool(working.on)
    if signal in ("46a", "48"):
        working.asks_crossing = False
    if signal in ("46a", "46b") and working.departed is None and station:
        working.sent = None
    elif signal == "46a" and near:
        run.halted, working.sent = True, None
    elif signal == "49" or (
        signal == "50" and not working.stopped and not (station and call.place in world.network.stopping_places)
    ):
        _send_on(world, working, near)
    elif signal == "51" and working.departed is not None:
        if run.halted:
            _send_on(world, working, near)
    elif signal == "51" and not working.stopped:
        if near:
            driver.signal_on(world, run)
        if not working.entered:
            working.by_hand, working.admitted = True, working.admitted or world.now
    if near and signal != "46c":
        driver.drive(world, run, world.now, sudden=signal in ("46a", "46b"))


def _send_on(world: World, working: Working, near: bool) -> None:
    working.sent = world.now
    if working.held_up == "past-signal":
        working.held_up = ""
    working.hand.pop("46a", None)
    working.hand.pop("46b", None)
    run = world.state.runs[working.train]
    overran = not working.entered and run.s > world.course(working.train).stages[working.call].home
    if near and not overran:
        driver.signal_on(world, run)


@command("stop", "stoppa", TRAIN, roles=frozenset({"dispatcher"}), at="platform")
def stop(world: World, person: Person, number: str) -> None:
    working = visit(world, person, number)
    booked = world.network.trains[number].calls[working.call].stops and working.arrived is None
    show(world, person, "46c" if booked else "46a", number)


@command("depart", "avgång", TRAIN, roles=HEADS, at="platform")
def depart(world: World, person: Person, number: str) -> None:
    show(world, person, "49", number)
