"""What befalls a train on its way, and what comes of sending it on with something left undone."""

from __future__ import annotations

from trainer.line.model import Call, Place, Turn
from trainer.world import aspects, driver, hazards, motion, wires
from trainer.world.core import TRAINS, World, happening
from trainer.world.course import Stage
from trainer.world.state import Message, Order, Run, Working
from trainer.world.workings import add_news, next_working, slot_of, way_in

WANTED = 0.6  # the chance that someone waits at a request stop
PASSENGERS_COME = 600  # s before the train
UNLIT_PLATFORM, FOUND_WANTING = 60, 300
STALLS_FOR, BANKER_AWAY, BANKER_BEHIND, WAGONS_FETCHED = 900, 720, 300, 1200
CLINGS_FOR, CRAWL = 45, 8 / 3.6
OPEN_LINE = 2000  # m between two places, for there to be any
COMPLAINTS = ("brakes", "overload", "power-brake", "power")


def extra_after(world: World, number: str, index: int) -> Turn | None:
    """The extra train that is next in the section that this one now enters."""
    call = world.network.trains[number].calls[index]
    if not call.goes_to or call.on_line or world.network.trains[number].extra:
        return None
    turns = world.state.sequence.sections[world.network.places[call.place].queue(call.goes_to)]
    following = turns[turns.index(Turn(number, index)) + 1 :][:1]
    return following[0] if following and world.network.trains[following[0].train].extra else None


def on_being_made_up(world: World, run: Run) -> None:
    train = world.network.trains[run.number]
    for index, call in enumerate(train.calls):
        if call.request and world.state.chance and world.draw("passengers", train.number, index) < WANTED:
            world.at(call.arr - PASSENGERS_COME, "passengers", call.place, train.number)
    if world.network.has_extras and any(extra_after(world, train.number, index) for index in range(len(train.calls))):
        order = Order(train.number, "flag", train.calls[0].place)
        wires.send(world, order.about, Message("order", wires.CONTROLLER, train.number, order.subject, order=order))


@happening("passengers")
def passengers_come(world: World, place: str, number: str) -> None:
    working = next_working(world, place, number)
    if working is None or not world.network.trains[number].calls[working.call].request:
        return
    if working.whistled is None and working.admitted is None and not working.wanted:
        working.wanted = True
        world.emit("passengers", place, train=number)


def on_approach(world: World, run: Run, place: Place, working: Working) -> None:
    call = world.network.trains[run.number].calls[working.call]
    working.banked = bool(place.tracks) and run.banker in ("through", "behind")
    if call.request and working.hand.keys() & {"47", "14"}:
        understand(world, run, call, working)
    straight_on = call.goes_to and place.legs[call.goes_to].side != place.legs[call.came_from or ""].side
    if place.tracks and call.stops and straight_on and run.troubles.pop(f"no-traffic@{place.name}", None) is not None:
        working.no_traffic = "shown"
        world.emit("guard-48", place.name, train=run.number)
    if place.tracks and not call.stops and working.admitted is None and f"power@{place.name}" in run.troubles:
        _complain(world, run, call, working, "power")


def understand(world: World, run: Run, call: Call, working: Working) -> None:
    """Signal 47 or 14 asks for a stop, and whistle 39 says that he will make it."""
    if not working.answered and working.arrived is None:
        working.answered = True
        run.told.append(f"stop@{call.place}")
        working.told.append("stop")
        world.emit("whistle", call.place, train=run.number, value="39")


def _complain(world: World, run: Run, call: Call, working: Working, trouble: str) -> None:
    run.troubles.pop(f"{trouble}@{call.place}")
    working.trouble = trouble
    world.emit("trouble", call.place, train=run.number, value=trouble)
    add_news(world, call.place, trouble, run.number)


def on_stopping(world: World, run: Run, call: Call) -> None:
    here = world.places[call.place]
    working = here.board.workings[run.number]
    if here.board.dark and "platform" in here.unlit and world.network.trains[run.number].kind != "goods":
        run.held_until += UNLIT_PLATFORM
    for trouble in COMPLAINTS:
        if f"{trouble}@{call.place}" in run.troubles and not working.trouble:
            _complain(world, run, call, working, trouble)
    for move in ("41", "42", "draw-up"):
        if not working.move and run.troubles.pop(f"{move}@{call.place}", None) is not None:
            working.move = move
            world.emit("draw-up" if move == "draw-up" else "whistle", call.place, train=run.number, value=move)


def is_kept_waiting(world: World, name: str, working: Working) -> bool:
    """In the end a crew does without its move, and passengers find their own way over."""
    place, train = world.network.places[name], world.network.trains[working.train]
    if working.move != "moving" and world.now > (working.arrived or 0) + 4 * FOUND_WANTING:
        working.move = ""
        return False
    cut_off = world.places[name].board.barred and working.on != place.tracks[0] and train.kind != "goods"
    return bool(working.move) or cut_off


def on_entering(world: World, run: Run, stage: Stage, working: Working, speed: float) -> None:
    place, here = stage.place, world.places[stage.place.name]
    call = world.network.trains[run.number].calls[working.call]
    if run.banker == "through" and run.troubles.pop("banker", None) is not None:
        run.banker = "behind"
        behind = hazards.line_zone(world, call.came_from or "", place.name, working.wrong_in)[0]
        hazards.obstruct(world, behind, place.legs[call.came_from or ""].length // 2, "engine")
        world.at(world.now + BANKER_BEHIND, "unobstruct", behind, "engine")
        world.at(world.now + BANKER_BEHIND, "banker-in", run.number, place.name)
    elif run.banker == "through":
        run.banker = ""
    if "front" in working.watched_for:
        see_front(world, run, place.name)
    careful = any(aspects.knows(run, subject, call) for subject in aspects.CARE)
    crossed = "foot-crossing" in place.features and working.on != place.tracks[-1] and not here.board.barred
    crossed &= "platform" not in here.board.sent.values()
    if here.board.shunt and here.board.shunt.room == "near":
        world.emit("near-miss", place.name, train=run.number, value="shunters")
    if crossed or ("platform" in here.board.cautions and not careful):
        world.emit("near-miss", place.name, train=run.number, value="public")
    for name in way_in(place, call, working).needs:
        if (
            here.flaws.get(name) in ("cracked", "bolt")
            and name in here.board.cautions
            and not careful
            and speed > aspects.AT_SIGHT
        ):
            world.emit("jolt", place.name, train=run.number, thing=name)
            run.trouble += FOUND_WANTING  # its crew will want to look it over


@happening("banker-in")
def _banker_in(world: World, number: str, place: str) -> None:
    run = world.state.runs[number]
    run.banker = ""
    world.emit("banker-back", place, train=number)
    for name, here in world.places.items():
        if (working := here.board.workings.get(number)) and working.tail == "missing" and name not in run.asking:
            run.asking.append(name)
    world.at(world.now, "counted", number)


def on_leaving(world: World, run: Run, stage: Stage, call: Call, working: Working) -> None:
    assert call.goes_to
    place, here, train = stage.place, world.places[call.place], world.network.trains[run.number]
    book, leg = here.office.books[call.goes_to], place.legs[call.goes_to]
    line = hazards.line_zone(world, place.name, leg.neighbour, working.wrong_out)[0]
    for start, end, speed in aspects.ordered_limits(run, stage, call, train.length):
        run.slow = (int(start), int(end), speed)  # it holds for the tail, when the head is already on the line
    if working.trouble == "power":
        run.troubles["stall"] = STALLS_FOR
    elif working.trouble:
        run.troubles["overrun"] = 0
    if "front" in run.troubles and working.call and train.extra:
        run.trouble += UNLIT_PLATFORM  # the line staff will flag it down, to ask what train it is
    if run.troubles.pop("unready", None) is not None:
        run.tail_missing = True
    uncalled = "meal-stop" in place.features and working.stopped and not working.called and train.kind != "goods"
    if uncalled or (not working.stopped and (working.wanted or (call.stops and not working.no_traffic))):
        world.emit("left-behind", place.name, train=run.number)
    if run.flags and (extra := extra_after(world, run.number, working.call)):
        _show_flag(world, run, call, working, extra)
    unexpected = train.extra and f"{leg.section} {run.number}" not in world.state.warned
    if (
        (unexpected or book.cautions.keys() & {"trolley", "blocked"})
        and leg.length >= OPEN_LINE
        and line not in world.state.obstructions
    ):
        hazards.obstruct(world, line, leg.length // 2, "track-work" if "blocked" in book.cautions else "trolley")
    if run.troubles.pop("banked blind", None) is not None and not working.stopped:
        world.accident("banker", place.name, run.number)
    elif run.banker == "part":
        _bank_part_way(world, run, place, call, line)
    if working.stopped and run.troubles.pop(f"boarder@{place.name}", None) is not None:
        working.boarder = True
        run.slow = None
        run.limit, run.troubles["limit"] = CRAWL, round(run.limit * 3.6)
        world.at(world.now + CLINGS_FOR, "boarder-falls", run.number, place.name)
        world.emit("boarder", place.name, train=run.number)


def _show_flag(world: World, run: Run, call: Call, working: Working, extra: Turn) -> None:
    """The line's staff see signal 33 or 34 as the train goes by. The station sees it only by looking."""
    leg = world.network.places[call.place].legs[call.goes_to or ""]
    world.state.warned.append(f"{leg.section} {extra.train}")
    working.flagged = extra.train
    if "extra" in working.watched_for:
        see_flag(world, call, working)


def see_flag(world: World, call: Call, working: Working) -> None:
    book = world.places[call.place].office.books[call.goes_to or ""]
    book.warned.append(working.flagged)
    follows = slot_of(book, working.flagged, outbound=True) is not None
    world.emit("signals-seen", call.place, train=working.train, thing=working.flagged, value="33" if follows else "34")


def see_front(world: World, run: Run, place: str) -> None:
    """A call from the platform has the fireman put up what is missing."""
    missing = run.troubles.pop("front", None) is not None
    world.emit("signals-seen", place, train=run.number, value="front-missing" if missing else "front")


def _bank_part_way(world: World, run: Run, place: Place, call: Call, line: str) -> None:
    world.places[place.name].office.books[call.goes_to or ""].banker = run.number
    world.at(world.now + BANKER_AWAY // 2, "banker-turns", run.number, line)
    world.at(world.now + BANKER_AWAY, "banker-back", place.name, f"{call.goes_to}|{line}")


@happening("banker-turns")
def _banker_turns(world: World, number: str, line: str) -> None:
    world.state.runs[number].banker = ""
    if number not in world.state.zones.get(line, ()) and line not in world.state.obstructions:
        here, _, there = line.partition("|line ")
        length = next(leg.length for name, leg in world.network.places[here].legs.items() if there.startswith(name))
        hazards.obstruct(world, line, length // 2, "engine")


@happening("banker-back")
def _banker_back(world: World, place: str, detail: str) -> None:
    leg, _, line = detail.partition("|")
    here = world.places[place]
    number, here.office.books[leg].banker, here.board.engine = here.office.books[leg].banker, "", True
    hazards.unobstruct(world, line, "engine")
    world.emit("banker-back", place, train=number)


@happening("boarder-falls")
def _boarder(world: World, number: str, place: str) -> None:
    run, working = world.state.runs[number], world.places[place].board.workings.get(number)
    if not (working and working.hand.keys() & {"46a", "46b"}):
        world.accident("passenger", place, number)
    else:
        working.boarder, run.limit = False, run.troubles.pop("limit") / 3.6
        world.emit("boarder-safe", place, train=number)


def on_the_line(world: World, run: Run, stage: Stage, ahead: Stage) -> None:
    """Half way to a station, which will hear of it in the ordinary way."""
    if ahead.place.tracks and run.troubles.keys() & {"stall", "parting"}:
        world.at(world.now + 10, "half-way", run.number, str((stage.centre + ahead.centre) // 2), rank=TRAINS)


@happening("half-way")
def _half_way(world: World, number: str, point: str) -> None:
    run, train = world.state.runs[number], world.network.trains[number]
    stage, s = world.course(number).stages[run.call], motion.position(run, world.now)[0]
    if s < int(point):
        world.at(world.now + 10, "half-way", number, point, rank=TRAINS)
    elif s > stage.sight - 300 or not run.zones:
        return  # too near the station; it will happen further on
    elif (seconds := run.troubles.pop("stall", None)) is not None:
        run.stalled = True
        driver.drive(world, run, world.now)
        world.at(world.now + (seconds or STALLS_FOR), "steam-up", number)
    elif (seconds := run.troubles.pop("parting", None)) is not None and run.zones[
        -1
    ].name not in world.state.obstructions:
        zone, until = run.zones[-1], world.now + (seconds or WAGONS_FETCHED)
        run.tail_missing, run.troubles["parted"] = True, until
        hazards.obstruct(world, zone.name, int(zone.sign * (s - train.length - 50 - zone.base)), "parted")
        world.at(until - 1, "unobstruct", zone.name, "parted")


@happening("steam-up")
def _steam_up(world: World, number: str, _: str) -> None:
    run = world.state.runs[number]
    run.stalled, run.cruise = False, world.network.trains[number].speed / 3.6
    driver.drive(world, run, world.now)


def _order(world: World, place: Place, message: Message) -> None:
    assert message.order
    world.places[place.name].office.orders.append(message.order)
    if message.order.subject in ("timetable", "execution") and (
        working := next_working(world, place.name, message.train)
    ):
        working.retimed = message.order.subject == "timetable"


wires.NOTES["order"] = _order
