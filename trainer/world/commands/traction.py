"""Help for a train that is short of brakes or power (D.R. §§ 54 and 55)."""

from __future__ import annotations

from trainer.world.braking import SCREW_BRAKE_SPEED
from trainer.world.commands.declare import DISPATCHER, TRAIN, Refusal, command, visit
from trainer.world.core import World
from trainer.world.state import Person, Working
from trainer.world.workings import add_news

MANNING, SETTING_OFF, COUPLING, UNEXPECTED = 180, 360, 240, 300


def _in_trouble(world: World, person: Person, number: str, *troubles: str, standing: bool = True) -> Working:
    working = visit(world, person, number)
    if working.trouble not in troubles:
        raise Refusal("no-help" if working.trouble else "no-trouble", train=number)
    if working.departed is not None or (standing and not working.stopped):
        raise Refusal("not-standing", train=number)
    return working


def _work_on(world: World, person: Person, working: Working, seconds: int) -> None:
    for news in world.places[person.place].office.news:
        if (news.matter, news.train) == (working.trouble, working.train):
            news.told += ["controller", "inspector"]  # there is nothing left to ask them for
    run, working.trouble = world.state.runs[working.train], ""
    if working.stopped:
        working.ready, run.held_until = False, max(run.held_until, world.now + seconds)
        world.at(run.held_until, "guard-ready", run.number, person.place)


@command("brakes", "bromsa", TRAIN, roles=DISPATCHER, at="platform", takes=10)
def brakes(world: World, person: Person, number: str) -> None:
    working = _in_trouble(world, person, number, "brakes", "power-brake")
    world.act("brakes", person, number, value=working.trouble)
    too_fast = working.trouble == "power-brake" and world.network.trains[number].speed > SCREW_BRAKE_SPEED
    too_fast &= "speed" not in working.told
    _work_on(world, person, working, MANNING)
    working.trouble = "screw-brakes" if too_fast else ""


@command(
    "unload",
    "lätta",
    TRAIN,
    roles=DISPATCHER,
    at="platform",
    takes=10,
    where=lambda network, place: "siding" in place.spots,
)
def unload(world: World, person: Person, number: str) -> None:
    working = _in_trouble(world, person, number, "brakes", "overload")
    world.act("unload", person, number)
    _work_on(world, person, working, SETTING_OFF)
    world.at(world.now + SETTING_OFF - 1, "shunted", person.place, number)


def _take_engine(world: World, person: Person, verb: str, working: Working) -> None:
    board = world.places[person.place].board
    if not board.engine:
        raise Refusal("no-engine")
    world.act(verb, person, working.train)
    board.engine = False
    _work_on(world, person, working, COUPLING)


@command("bank", "skjut-på", TRAIN, roles=DISPATCHER, at="platform", takes=10)
def bank(world: World, person: Person, number: str) -> None:
    """Up the bank, and back. To a train that does not stop, the engine goes after it and joins it on the move."""
    _take_engine(world, person, "bank", _in_trouble(world, person, number, "power", standing=False))
    run, board = world.state.runs[number], world.places[person.place].board
    run.banker = "part"
    if board.fog or board.dark:
        run.troubles["banked blind"] = 0
    add_news(world, person.place, "banking", number)


@command("pilot", "förspänn", TRAIN, roles=DISPATCHER, at="platform", takes=10)
def pilot(world: World, person: Person, number: str) -> None:
    _take_engine(world, person, "pilot", _in_trouble(world, person, number, "power"))
    world.state.runs[number].trouble += UNEXPECTED  # unless the station ahead is ready to take it off
    add_news(world, person.place, "engine", number)
