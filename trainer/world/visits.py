"""A train's dealings with a place: being brought there, stopping, being entered in the books, and being stabled."""

from __future__ import annotations

from trainer.line.model import Call, Place, Route, Turn
from trainer.world import controller, hazards, line_block, mishaps, relay, through
from trainer.world.aspects import CARE
from trainer.world.core import World, happening
from trainer.world.course import Stage
from trainer.world.hazards import enter_track
from trainer.world.sight import see_tail
from trainer.world.state import Board, Entry, Run, Working
from trainer.world.workings import add_news, close_if_done, give_up_track, next_working, strike

BROUGHT_BEFORE, STABLED_AFTER, PUT_AWAY = 600, 180, 300
DWELL, GOODS_DWELL, MAKING_UP, WATERING, SHUNTING = 40, 60, 120, 180, 240
ON_THE_WAY_OUT = ("exit", *CARE)  # orders that hold until the train is clear of the place
IDLE_ROUTE = 1800  # s that a train stands at the home signal before its route stops keeping a track
OUT_OF_SIGHT = 30  # s for which a tail signal can still be made out


@happening("bring")
def _bring(world: World, number: str, _: str) -> None:
    run, call = world.state.runs[number], world.network.trains[number].calls[0]
    _void_idle_routes(world, number, call)
    track = _free_track(world, number, call)
    if track is None:
        world.at(world.now + 20, "bring", number)
        return
    stage, here = world.course(number).stages[0], world.places[call.place]
    working = next_working(world, call.place, number)
    assert working
    run.stage, run.s, run.track, run.cruise = "running", stage.stop, track, stage.speed
    working.on = working.track = working.planned = working.driver_track = track
    working.entered = working.inside = working.cleared = working.stopped = True
    working.arrived = world.now
    here.board.occupied[track] = number
    enter_track(world, run, stage, stage.heading_out)
    world.emit("brought", call.place, train=number, thing=f"track {track}")
    _start_dwell(world, run, call, MAKING_UP)
    controller.keep_an_eye_on(world, number, 0)
    if here.board.eventful:
        mishaps.on_being_made_up(world, run)


def _void_idle_routes(world: World, number: str, call: Call) -> None:
    """A route that was ordered out of turn keeps this train off its track, while its own train waits for this one."""
    here, routes = world.places[call.place], world.network.places[call.place].routes
    for lane, setting in list(here.board.settings.items()):
        working, track = here.board.workings.get(setting.train), routes[setting.route].track
        if working is None or working.at_signal is None or working.admitted is not None or working.entered:
            continue
        if here.office.turns[track][:1] == [Turn(number, 0)] and world.now >= working.at_signal + IDLE_ROUTE:
            del here.board.settings[lane]
            here.board.disturbed[f"track {track}"] = world.now


def taken_tracks(place: Place, board: Board) -> set[str]:
    coming = {working.train for working in board.workings.values() if working.coming is not None}
    routes = [setting.route for setting in board.settings.values() if setting.train in coming]
    routes += [permit.route for permit in (*board.permits.values(), *board.cleared.values())]
    taken = {*board.occupied, *(place.routes[name].track for name in routes if place.routes[name].entry)}
    taken |= {
        working.on or working.track
        for working in board.workings.values()
        if working.admitted and working.left is None and (working.on or not working.stopped)
    }
    return taken | board.wagons.keys()


def _free_track(world: World, number: str, call: Call) -> str | None:
    place, here = world.network.places[call.place], world.places[call.place]
    taken, turns = taken_tracks(place, here.board), here.office.turns
    own = next(track for track, queue in turns.items() if Turn(number, 0) in queue)
    if own not in taken and turns[own][0] == Turn(number, 0):
        return own
    # Another train has been given its track. It may take any other, if it is sure to get away from there.
    assert call.goes_to
    book = here.office.books[call.goes_to]
    behind_another = any(entry.gone is not None and entry.in_ is None for entry in book.outbound.values())
    has_its_turn = next(slot for slot in book.order if slot.outbound or book.shared).train == number
    if world.now >= call.dep + 300 and has_its_turn and not behind_another:
        return next((track for track in place.tracks if track not in taken), None)
    return None


def put_away(world: World, run: Run, working: Working) -> None:
    place = world.course(run.number).stages[working.call].place
    here = world.places[place.name]
    hazards.leave_zones(world, run, len(run.zones))
    vacate(here.board, working)
    give_up_track(here.office, working)
    here.board.settings = {lane: s for lane, s in here.board.settings.items() if s.train != run.number}
    here.board.disturbed[f"track {working.on}"] = world.now
    working.on, working.ready = "", False
    world.at(world.now + PUT_AWAY, "bring-back", run.number, place.name)


@happening("bring-back")
def _bring_back(world: World, number: str, name: str) -> None:
    here, run = world.places[name], world.state.runs[number]
    working, stage = here.board.workings[number], world.course(number).stages[run.call]
    book = here.office.books[world.network.trains[number].calls[run.call].goes_to or ""]
    free = [track for track in stage.place.tracks if track not in taken_tracks(stage.place, here.board)]
    if not free or next(slot for slot in book.order if slot.outbound or book.shared).train != number:
        world.at(world.now + 20, "bring-back", number, name)
        return
    bring_out(world, run, working, free[0])


def bring_out(world: World, run: Run, working: Working, track: str) -> None:
    """A train that was stowed."""
    stage = world.course(run.number).stages[run.call]
    name = stage.place.name
    run.track = working.on = working.track = working.planned = track
    run.s, run.held_until, world.places[name].board.occupied[track] = stage.stop, world.now + DWELL, run.number
    enter_track(world, run, stage, stage.heading_out)
    world.emit("brought", name, train=run.number, thing=f"track {track}")
    world.at(run.held_until, "guard-ready", run.number, name)


def working_at(world: World, run: Run, stage: Stage) -> Working:
    return world.places[stage.place.name].board.workings[run.number]


def arrive(world: World, run: Run, stage: Stage, call: Call, working: Working) -> None:
    working.arrived, working.stopped, working.sent, run.slow = world.now, True, None, None
    working.stopped_short = None
    if stage.heading_out != stage.heading_in:
        hazards.leave_zones(world, run, len(run.zones))
        enter_track(world, run, stage, stage.heading_out)
    world.emit("stopped", call.place, train=run.number, thing=f"track {run.track}")
    working.hand.clear()
    see_tail(world, call.place, working)
    if run.asking:
        world.at(world.now + 90, "counted", run.number)
    if call.goes_to is None:
        run.stage = "ended"
        run.times.append(world.now)
        world.at(world.now + STABLED_AFTER, "stable", run.number)
    else:
        booked = GOODS_DWELL if world.network.trains[run.number].kind == "goods" else DWELL
        _start_dwell(world, run, call, booked if call.stops or working.wanted else 5)


def _start_dwell(world: World, run: Run, call: Call, dwell: int) -> None:
    for wanted, seconds, work in ((call.water, WATERING, "watered"), (call.shunt, SHUNTING, "shunted")):
        if wanted:
            dwell = max(dwell, seconds)
            world.at(world.now + seconds - 1, work, call.place, run.number)
    run.held_until = world.now + dwell
    if run.trouble:
        run.held_until, run.trouble = max(run.held_until, call.dep) + run.trouble, 0
    if world.places[call.place].board.eventful:
        mishaps.on_stopping(world, run, call)
    world.at(run.held_until, "guard-ready", run.number, call.place)


@happening("guard-ready")
def _guard_ready(world: World, number: str, place: str) -> None:
    working = world.places[place].board.workings.get(number)
    if (
        working
        and working.on
        and not working.ready
        and working.departed is None
        and world.now >= world.state.runs[number].held_until
    ):
        if world.places[place].board.eventful and mishaps.is_kept_waiting(world, place, working):
            world.at(world.now + 10, "guard-ready", number, place)
            return
        working.ready = True
        world.emit("guard-ready", place, train=number)


@happening("stable")
def _stable(world: World, number: str, _: str) -> None:
    run = world.state.runs[number]
    stage = world.course(number).stages[-1]
    working = working_at(world, run, stage)
    run.stage = "stabled"
    hazards.leave_zones(world, run, len(run.zones))
    end_visit(world, stage, working)
    world.emit("stabled", stage.place.name, train=number)
    close_if_done(world.places[stage.place.name].board, working)


def end_visit(world: World, stage: Stage, working: Working) -> None:
    here = world.places[stage.place.name]
    working.left = world.now
    here.office.visits[working.train] = here.office.visits.get(working.train, 0) + 1
    for permit in here.board.cleared.values():
        permit.spent |= permit.train == working.train
    vacate(here.board, working)
    for lane in [lane for lane, setting in here.board.settings.items() if setting.train == working.train]:
        del here.board.settings[lane]
    give_up_track(here.office, working)


def vacate(board: Board, working: Working) -> None:
    if board.occupied.get(working.on) == working.train:
        del board.occupied[working.on]
        for other in board.workings.values():
            if other is not working and other.on == working.on and other.left is None:
                board.occupied[other.on] = other.train


def run_over(world: World, run: Run, stage: Stage, route: Route) -> None:
    """The whole train is past the points at one end, which frees its route unless that takes a key."""
    place, here = stage.place, world.places[stage.place.name]
    board, setting = here.board, here.board.settings.get(route.lane)
    if setting and setting.train == run.number and place.routes[setting.route].entry == route.entry:
        del board.settings[route.lane]
    if lever := here.levers.get(route.name):
        lever.used, lever.held = True, lever.held and place.release == "key"
    if route.entry and board.through:
        through.falls_behind(here, place.legs[route.leg].home)
    for name in route.needs:
        if place.points[name].side is not None:
            board.disturbed[name] = world.now
            if name in board.reserved:
                board.reserved.remove(name)


def note_arrival(world: World, stage: Stage, leg: str, number: str) -> None:
    book = world.places[stage.place.name].office.books[leg]
    strike(book, number, outbound=False)
    if book.fields and not world.places[stage.place.name].board.workings[number].wrong_in:
        book.fields.contact = [*book.fields.contact[-2:], number]
    if relay.is_signal_post(world, stage.place):
        world.places[stage.place.name].board.workings[number].reported_in = True
        return
    if (sent := book.outbound.get(number)) and sent.gone is not None:
        world.places[stage.place.name].office.closed.append(book.outbound.pop(number))  # it has come back
    working, entry = world.places[stage.place.name].board.workings[number], book.inbound.get(number)
    behind = world.network.sections[stage.place.legs[leg].section].places
    others = {name: world.places[name].office.books.values() for name in behind if name != stage.place.name}
    waiting = [name for name, books in others.items() if any(number in b.outbound for b in books)]
    # An "in" that was sent too soon may have come before the other end was waiting for it, and must then go again.
    unheard = working.reported_in and (entry is not None or bool(waiting))
    if entry and entry.told:
        entry.told = [name for name in entry.told if name not in waiting]
    if unheard or (entry is None and not working.reported_in):
        book.inbound[number] = Entry(number, leg, False, in_=world.now if working.reported_in else None)
        working.reported_in = False


def note_departure(world: World, run: Run, stage: Stage, call: Call, working: Working) -> None:
    assert call.goes_to
    office = world.places[call.place].office
    working.departed = world.now
    run.times.append(world.now)
    if relay.is_signal_post(world, stage.place):
        working.reported_out = True
    elif stage.place.reports:
        book = office.books[call.goes_to]
        strike(book, run.number, outbound=True)
        entry = book.outbound.setdefault(run.number, Entry(run.number, call.goes_to, True))
        entry.gone = world.now
        if world.places[call.place].board.eventful:
            _note_how_it_went(world, run, stage, call, entry)
    for order in office.orders:
        order.missed |= order.train == run.number and not order.given
    if office.orders:
        office.orders = [order for order in office.orders if not (order.missed and order.about == call.place)]
    if run.told:
        run.told = [
            told
            for told in run.told
            if told.partition("@")[2] != call.place or told.partition("@")[0] in ON_THE_WAY_OUT
        ]


def _note_how_it_went(world: World, run: Run, stage: Stage, call: Call, entry: Entry) -> None:
    here, working = world.places[call.place], working_at(world, run, stage)
    book = here.office.books[entry.leg]
    if call.banked:
        run.banker = "through"
    entry.wired, book.first_after = not line_block.stands_in(stage.place, here, call, working, run), False
    if book.cut_off and entry.wired:
        working.reported_out = True
        if entry.klart is None and stage.place.tracks:
            add_news(world, call.place, "unreported", run.number, entry.leg)
    elif here.board.reduced:
        relay.train_has_left(world, stage.place, working, entry)


@happening("gone")
def _gone(world: World, place: str, number: str) -> None:
    """Only block places report trains. The others' dealings with one end when the train is out of sight."""
    board = world.places[place].board
    if (working := board.workings.get(number)) and working.left is not None:
        world.emit("gone", place, train=number)
        working.reported_in = working.reported_out = True
        close_if_done(board, working)
