"""Hand signals to drivers, by their numbers in the Driftreglemente."""

from __future__ import annotations

from trainer.line.model import Call
from trainer.world import driver, mishaps, running, shunting
from trainer.world.aspects import knows
from trainer.world.commands.declare import HEADS, TRAIN, Arg, Refusal, command, visit
from trainer.world.commands.speech import report_ready
from trainer.world.core import World
from trainer.world.state import Person, Working
from trainer.world.workings import mast_for

HAND_SIGNAL = Arg(
    "hand-signal",
    lambda network, place: (*["14"] * (place.kind == "halt"), "46a", "46b", "46c", "47", "48", "49", "50", "51", "52"),
)
AT_MAST = 30  # m


def is_at_mast(world: World, person: Person, call: Call, working: Working) -> bool:
    place = world.layout(person)
    if call.came_from is None or not place.signalled:
        return False
    return any(
        abs(person.x - place.spots[spot]) <= AT_MAST
        for spot in (place.legs[call.came_from].home, mast_for(place, call, working))
    )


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
    if working.stopped and not working.on and station:
        raise Refusal("stowed", train=number)
    if working.coming is None and not working.on:
        raise Refusal("not-near", train=number)
    if "lamp" in person.lacks and world.places[person.place].board.dark:
        raise Refusal("no-lamp")
    if signal == "49" and station:
        if call.goes_to is None:
            raise Refusal("ends-here", train=number)
        if (
            not working.stopped
            and not run.halted
            and (
                (call.stops and not _may_skip_its_stop(world, person, call))
                or working.by_hand
                or knows(run, "stop", call)
            )
        ):
            raise Refusal("not-stopped", train=number)
    if signal == "52" and not (station and running.can_set_back(world, run, working)):
        raise Refusal("no-setting-back", train=number)
    at_mast = not working.entered and is_at_mast(world, person, call, working)
    world.act("show", person, number, "mast" if at_mast else "", signal)
    if signal == "46b" and at_mast:
        working.mast = person.seat
        _take_back_51(world, person, working)
        return
    if signal == "52":
        running.set_back(world, run)
        working.at_signal = working.stopped_short = None
        return
    if station and working.move and _answer_move(world, person, working, signal):
        return
    working.hand[signal] = person.seat
    if signal == "48" and working.no_traffic:
        working.no_traffic = "exchanged"
    if signal in ("47", "14") and call.request and working.whistled is not None:
        mishaps.understand(world, run, call, working)
    elif signal == "47" and working.at_signal is not None and not working.entered:
        run.told.append(f"care@{call.place}")
    near = working.whistled is not None or bool(working.on)
    if signal in ("46a", "48"):
        working.asks_crossing = False
    if signal == "46a" and _take_back_51(world, person, working):
        del working.hand["46a"]
    elif signal in ("46a", "46b") and working.departed is None and station:
        working.sent = None
    elif near and (signal == "46a" or (signal == "46b" and working.boarder)):
        run.halted, working.sent = True, None
    elif not world.layout(person).signalled and signal in ("49", "50", "51"):
        working.hand.pop("46a", None)
        working.sent = world.now if working.ready else working.sent
        driver.signal_on(world, run)
    elif signal == "49" or (
        signal == "50" and not working.stopped and not (station and call.place in world.network.stopping_places)
    ):
        _send_on(world, working, near)
    elif signal == "51" and working.departed is not None:
        working.overran = False
        if run.halted:
            _send_on(world, working, near)
    elif signal == "51" and not working.stopped:
        if near:
            driver.signal_on(world, run)
        if working.entered:
            working.overran = False
        else:
            if working.overran:
                world.places[person.place].board.permits.pop(world.layout(person).legs[call.came_from or ""].home, None)
            working.overran = False
            working.by_hand, working.admitted = True, working.admitted or world.now
    if near and signal != "46c":
        driver.drive(world, run, world.now, sudden=signal in ("46a", "46b"))


def _take_back_51(world: World, person: Person, working: Working) -> bool:
    """From a train that has not seen it, or could not act on it."""
    near = working.whistled is not None or bool(working.on)
    if not working.by_hand or (near and (world.state.runs[working.train].motion or working.entered)):
        return False
    working.by_hand = False
    working.hand.pop("51", None)
    place, cleared = world.layout(person), world.places[person.place].board.cleared
    if not any(
        permit.train == working.train and place.signals[name].kind != "exit" for name, permit in cleared.items()
    ):
        working.admitted = None
    return True


def _may_skip_its_stop(world: World, person: Person, call: Call) -> bool:
    legs = world.layout(person).legs
    return world.state.full and legs[call.came_from or call.goes_to or ""].side != legs[call.goes_to or ""].side


def _answer_move(world: World, person: Person, working: Working, signal: str) -> bool:
    run, fouled = world.state.runs[working.train], world.places[person.place].board.fouled
    if working.move == "moving":
        if signal in ("46a", "46c"):
            shunting.stop_move(world, run, working)
        return signal in ("46a", "46c")
    if signal != ("51" if working.move == "draw-up" else "48") or run.motion:
        return False
    if shunting.end_for(world, working) in fouled:
        world.accident("shunting", person.place, run.number)
    else:
        shunting.move(world, run, working)
    return True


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
    call = world.network.trains[number].calls[working.call]
    booked = ((call.stops or call.request) and working.arrived is None) or working.move == "moving"
    show(world, person, "46c" if booked else "46a", number)


@command("depart", "avgång", TRAIN, roles=HEADS, at="platform")
def depart(world: World, person: Person, number: str) -> None:
    show(world, person, "49", number)
