"""The controller's last resort, when mistakes have left trains waiting for each other for good. It is our invention.

Every train goes back to a station and is stowed, and all that was granted or ordered is void. What is left of the
planned order of trains is then workable, since a stowed train holds no track until its turn.
"""

from __future__ import annotations

from collections import Counter

from trainer.line.model import Place, Sequence, Turn
from trainer.text import clock
from trainer.world import hazards, wires
from trainer.world.core import World, happening
from trainer.world.marks import MARKS
from trainer.world.start import normal_points, order_of_trains, turns_on_tracks
from trainer.world.state import Fields, Lie, Run
from trainer.world.visits import PUT_AWAY, bring_out, taken_tracks
from trainer.world.workings import next_working

# What was still to happen to a train where it stood.
VOID = frozenset("move lookout left gone guard-looks guard-ready bring-back bring-on half-way steam-up counted".split())
BLOCK_WORDS = ("block", "unblock", "empty", "reset")


def is_at_rest(world: World) -> bool:
    """No train moves or is about to be stabled, nobody clings to one, and no engine or wagons are loose on the line."""
    state = world.state
    return not (
        any(run.motion or run.stage == "ended" or run.banker in ("part", "behind") for run in state.runs.values())
        or any(working.boarder for here in world.places.values() for working in here.board.workings.values())
        or {"engine", "parted"} & set(state.obstruction_kinds.values())
    )


def notice_given(world: World) -> bool:
    return next(iter(world.places.values())).board.clearing is not None


def give_notice(world: World, trains: list[str], time: int | None) -> None:
    """That the line will be cleared unless these trains get away. With no time, the notice lapses."""
    for name, here in world.places.items():
        here.board.clearing = time
        if time is not None:
            world.emit("jam", name, value=clock(time), to=tuple(trains))


def clear_the_line(world: World) -> None:
    state = world.state
    stowed = {number: _last_station(world, run) for number, run in state.runs.items() if run.stage == "running"}
    for number, index in stowed.items():
        _take_back(world, state.runs[number], index)
    state.queue[:] = [queued for queued in state.queue if queued[2] not in VOID]
    state.sequence = _still_to_come(world)
    visits = Counter(
        (call.place, number)
        for number, run in state.runs.items()
        for call in world.network.trains[number].calls[: len(run.times)]
    )
    for place in world.network.places.values():
        _void_the_register(world, place)
        _put_everything_back(world, place)
    for (name, number), count in visits.items():
        world.places[name].office.visits[number] = count
    for number, index in stowed.items():
        _stow(world, number, world.network.trains[number].calls[index].place)
    for name, crew in world.crews.items():
        world.emit("standstill", name)
        for person in crew:
            world.wake(person, world.now + 1)
    for number, index in stowed.items():
        world.emit("taken-back", world.network.trains[number].calls[index].place, train=number, value=str(index))


def _last_station(world: World, run: Run) -> int:
    """The one that it has stopped at, or else the one that it last left."""
    calls = world.network.trains[run.number].calls
    working = world.places[calls[run.call].place].board.workings.get(run.number)
    reached = run.call + 1 if working and working.call == run.call and working.stopped else len(run.times)
    return next(index for index in reversed(range(reached)) if not calls[index].on_line)


def _take_back(world: World, run: Run, index: int) -> None:
    course = world.course(run.number)
    stage = course.stages[index]
    hazards.leave_zones(world, run, len(run.zones))
    world.state.runs[run.number] = Run(
        run.number,
        "running",
        index,
        stage.stop,
        mark=next(n for n, mark in enumerate(course.marks) if mark.s > stage.stop),
        cruise=stage.speed,
        times=run.times[:index],
        troubles=run.troubles,
        limit=run.limit,
        flags=run.flags,
    )


def _still_to_come(world: World) -> Sequence:
    planned, runs = world.network.sequence, world.state.runs

    def rest(queues: dict[str, list[Turn]]) -> dict[str, list[Turn]]:
        return {name: [t for t in turns if t.call >= len(runs[t.train].times)] for name, turns in queues.items()}

    return Sequence(rest(planned.sections), {name: rest(queues) for name, queues in planned.tracks.items()})


def _void_the_register(world: World, place: Place) -> None:
    here, sequence = world.places[place.name], world.state.sequence
    office = here.office
    here.tape = [message for message in here.tape if not message.train and message.word not in BLOCK_WORDS]
    for neighbour, book in office.books.items():
        for entry in (*book.inbound.values(), *book.outbound.values()):
            entry.cancelled = world.now
            wires.close(office, book, entry)
        book.moved = []
        book.order = order_of_trains(world.network, sequence, place, place.legs[neighbour])
        book.fields = book.fields and Fields(failed=book.fields.failed)
    office.turns = turns_on_tracks(sequence, place)
    office.visits, office.orders = {}, []
    office.news = [news for news in office.news if not news.train]


def _put_everything_back(world: World, place: Place) -> None:
    """Signals, levers, points and keys. What has failed stays failed."""
    here = world.places[place.name]
    board = here.board
    board.disturbed |= dict.fromkeys((*place.points, *(f"track {track}" for track in place.tracks)), world.now)
    board.signals, board.key, here.points = dict.fromkeys(board.signals, 0), "frame", normal_points(place)
    for table in (
        here.levers, board.workings, board.settings, board.permits, board.cleared, board.occupied, board.put_back,
        board.through, board.reserved,
    ):  # fmt: skip
        table.clear()
    for person in world.crews[place.name]:
        person.levers = None if person.levers is None else {}
        person.seen = {thing: seen for thing, seen in person.seen.items() if thing not in place.points}
        person.lies = {name: Lie(world.now, False, points.locked) for name, points in here.points.items()}


def _stow(world: World, number: str, name: str) -> None:
    working = next_working(world, name, number)
    assert working
    working.entered = working.inside = working.cleared = working.stopped = working.reported_in = True
    working.arrived, working.tail, working.crossing, working.watched_for = world.now, "whole", "", ["front"]
    world.at(world.now + PUT_AWAY, "bring-on", number, name)


@happening("bring-on")
def _bring_on(world: World, number: str, name: str) -> None:
    """Onto its own track in its own turn, like a train that starts here."""
    here, run, course = world.places[name], world.state.runs[number], world.course(number)
    working = here.board.workings[number]
    track = working.planned
    if here.office.turns[track][0] != working.turn or track in taken_tracks(world.network.places[name], here.board):
        world.at(world.now + 20, "bring-on", number, name)
        return
    bring_out(world, run, working, track)
    # A train that was not to stop here whistles for a crossing beyond before it gets to the platform.
    for mark in course.marks[: run.mark]:
        if mark.call > run.call and mark.what == "whistle":
            MARKS["whistle"](world, run, mark, course.stages[mark.call], world.now)
