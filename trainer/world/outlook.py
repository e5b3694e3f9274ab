"""The part of a seat's view that moves between events: trains and people as they are seen, and trains as reckoned."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Place
from trainer.world import motion
from trainer.world.commands.road import LOWERING
from trainer.world.core import World
from trainer.world.sight import whereabouts
from trainer.world.state import Person
from trainer.world.view import View

BEYOND_SIGNALS, IN_FOG = 600, 150  # m


class TrainInSight(Struct):
    number: str
    head: float  # x
    tail: float
    speed: float  # m/s
    track: str  # empty until it has taken one
    came_from: str
    goes_to: str
    wrong: bool = False  # it comes by the right-hand track of a double line
    wrong_out: bool = False  # it leaves by it


class Outlook(Struct):
    trains: list[TrainInSight]
    people: dict[str, float]  # role to x
    barrier: float = 0  # how far down the barriers are, from 0 to 1


class Reckoning(Struct):
    """A train thought to be `share` of the way from one place to its neighbour."""

    number: str
    place: str
    towards: str
    share: float
    wrong: bool = False  # on the right-hand track


def outlook(world: World, person: Person, time: float | None = None, all_seeing: bool = False) -> Outlook:
    """`time` may run a fraction of a second ahead of the world, for smooth movement. Only a debrief sees all."""
    now, place = world.now if time is None else time, world.layout(person)
    reach = max(place.road_seen, *(abs(signal.x) + BEYOND_SIGNALS for signal in place.signals.values()))
    if world.places[place.name].board.fog and not all_seeing:
        reach = abs(person.x) + IN_FOG
    trains = []
    for run in world.state.runs.values():
        if not run.zones:
            continue
        train, stages = world.network.trains[run.number], world.course(run.number).stages
        s, speed = motion.position(run, now)
        for index in range(max(0, run.call - 2), min(run.call + 2, len(stages))):
            stage, call = stages[index], train.calls[index]
            if stage.place is place and -reach < s - stage.centre < reach + train.length:
                heading = stage.heading_out if s >= stage.stop else stage.heading_in
                head = heading * (s - stage.centre)
                working = world.places[place.name].board.workings.get(run.number)
                track = working.on if working and working.on else run.track if s >= stage.first_points else ""
                if not track and place.near_main and s >= stage.first_points:
                    track = place.near_main if run.near else place.main
                wrong_in = wrong_out = run.wrong
                if place.tracks and working:
                    # Between the outermost points it is on neither line, and only the staff know which it takes.
                    wrong_in = run.wrong if s < stage.first_points else working.wrong_in
                    wrong_out = run.wrong if run.call > index else working.wrong_out
                tail, ways = head - heading * train.length, (call.came_from or "", call.goes_to or "")
                trains.append(TrainInSight(run.number, head, tail, speed, track, *ways, wrong_in, wrong_out))
                break
    crew = world.crews[place.name]
    people: dict[str, float] = {
        other.role: whereabouts(other, now) for other in crew if all_seeing or other is person or not other.astray
    }
    return Outlook(trains, people, _barrier(world, place, now))


def _barrier(world: World, place: Place, now: float) -> float:
    stage = world.places[place.name].board.barrier
    if stage != "lowering":
        return float(stage == "down")
    ends = (time for time, _, what, where, _ in world.state.queue if (what, where) == ("barrier-down", place.name))
    return min(1.0, max(0.0, 1 - (max(ends, default=now) - now) / LOWERING))


def reckon(view: View) -> list[Reckoning]:
    """Where the trains should be by the reports that this seat has had, and their booked running times."""
    found = []
    for working in view.board.workings.values():
        if working.coming is not None and working.arrived is None:
            calls, index = view.network.trains[working.train].calls, working.call
            left = 20 if working.at_signal is not None or working.entered else max(working.expected - view.now, 45)
            found.append(
                _along(
                    view,
                    working.train,
                    calls[index].arr - left,
                    view.network.next_station(working.train, index, -1),
                    index,
                )
            )
            found[-1].wrong = working.wrong_in
        elif working.arrived is not None and working.departed is None and working.left is None:
            found.append(Reckoning(working.train, view.place.name, view.call(working).goes_to or view.place.name, 0))
    for leg, book in view.office.books.items() if view.office else ():
        for entry in book.outbound.values():
            calls = view.network.trains[entry.train].calls
            here = next((i for i, c in enumerate(calls) if (c.place, c.goes_to) == (view.place.name, leg)), None)
            if entry.gone is not None and here is not None:
                end = view.network.next_station(entry.train, here)
                time = min(calls[here].dep + view.now - entry.gone, calls[end].arr - 20)
                found.append(_along(view, entry.train, time, here, end))
                working_out = view.board.workings.get(entry.train)
                found[-1].wrong = "right" in entry.notes or bool(working_out and working_out.wrong_out)
    return found


def _along(view: View, number: str, time: int, first: int, last: int) -> Reckoning:
    calls = view.network.trains[number].calls
    index = next((i for i in range(first, last) if time < calls[i + 1].arr), last - 1)
    share = (time - calls[index].dep) / max(1, calls[index + 1].arr - calls[index].dep)
    return Reckoning(number, calls[index].place, calls[index + 1].place, min(0.97, max(0.03, share)))
