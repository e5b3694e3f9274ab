"""What comes of an order of trains: whether all get through when each waits its turn, and about how late."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from trainer.line.model import Place, Sequence, Train

# Seconds, as computer staff take them at a small station.
STOPPING, STANDING = 60, 60  # lost in braking, and spent at a stop
LETTING_IN, CLEARING = 90, 45  # for which a track is held before a train comes, and after it goes
MAKING_UP, STABLING = 150, 180
Step = tuple[str, int]  # a train's step 2n takes the track at its call n, and step 2n + 1 leaves it for the section


class Pace(NamedTuple):
    """A train's seconds from each station to the next, and the least that it stands at each."""

    runs: list[int]
    stands: list[int]
    real: bool

    def on_track(self, n: int, arr: int, dep: int) -> tuple[int, int]:
        if not self.real:
            return arr, dep
        return arr - (LETTING_IN if n else MAKING_UP), dep + (CLEARING if n < len(self.runs) else STABLING)


class Forecast(NamedTuple):
    """Seconds late: the latest train, all together, and the end of the day."""

    worst: int
    total: int
    overrun: int


def station_calls(train: Train, places: dict[str, Place]) -> list[int]:
    return [index for index, call in enumerate(train.calls) if places[call.place].kind == "station"]


def booked_pace(train: Train, places: dict[str, Place]) -> Pace:
    calls = [train.calls[index] for index in station_calls(train, places)]
    return Pace([max(1, b.arr - a.dep) for a, b in pairwise(calls)], [0] * len(calls), False)


def real_pace(train: Train, places: dict[str, Place]) -> Pace:
    """Every run allows for a start and a stop, which a late train seldom escapes."""
    runs, stands = [], [0]
    for first, last in pairwise(station_calls(train, places)):
        seconds = 0.0
        for call in train.calls[first:last]:
            leg = places[call.place].legs[call.goes_to or ""]
            speed = min(leg.speed, train.speed) / 3.6
            seconds += leg.length / speed + STANDING * (call.stops and call.on_line)
            if call.stops or not call.on_line:
                seconds += speed / train.acceleration / 2 + STOPPING
        # A train that turns must not find its own track still held from its last time there.
        runs.append(max(int(seconds), train.calls[last].arr - train.calls[first].dep, LETTING_IN + CLEARING + 1))
        stands.append(STANDING * train.calls[last].stops)
    return Pace(runs, stands, True)


def workable(sequence: Sequence, places: dict[str, Place], trains: dict[str, Train]) -> bool:
    """Whether every train gets through when each waits its turn for each track and section."""
    return _in_order(_followers(sequence, places, trains)) is not None


def forecast(
    sequence: Sequence, places: dict[str, Place], trains: dict[str, Train], paces: dict[str, Pace]
) -> Forecast | None:
    """None if the order is not workable."""
    followers = _followers(sequence, places, trains)
    if (steps := _in_order(followers)) is None:
        return None
    positions = {
        number: {index: n for n, index in enumerate(station_calls(train, places))} for number, train in trains.items()
    }
    earliest: dict[Step, int] = {}
    arrivals: dict[str, int] = {}
    for step in steps:
        number, (index, leaves) = step[0], divmod(step[1], 2)
        call, pace, n = trains[number].calls[index], paces[number], positions[number][index]
        booked = call.dep - (0 if leaves else MAKING_UP) if call.goes_to and (leaves or not n) else -(10**9)
        time = max(earliest.get(step, booked), booked)
        if not leaves:
            own, others = MAKING_UP if not n else pace.stands[n] if call.goes_to else STABLING, 0
            arrivals[number] = time
        else:
            own, others = pace.runs[n] if call.goes_to else 0, CLEARING + LETTING_IN
        for later in followers[step]:
            due = time + (own if later[0] == number else others)
            earliest[later] = max(earliest.get(later, due), due)
    late = [max(0, time - trains[number].calls[-1].arr) for number, time in arrivals.items()]
    last_due = max((train.calls[-1].arr for train in trains.values()), default=0)
    return Forecast(max(late, default=0), sum(late), max(arrivals.values(), default=0) - last_due)


def _followers(sequence: Sequence, places: dict[str, Place], trains: dict[str, Train]) -> dict[Step, list[Step]]:
    """For each step, those that wait for it."""
    followers: dict[Step, list[Step]] = {}
    next_station: dict[tuple[str, int], int] = {}
    for number, train in trains.items():
        indexes = station_calls(train, places)
        steps = [(number, step) for index in indexes for step in (2 * index, 2 * index + 1)]
        followers.update((earlier, [later]) for earlier, later in pairwise(steps))
        followers[steps[-1]] = []
        next_station.update(((number, a), b) for a, b in pairwise(indexes))
    for turns in sequence.sections.values():
        for first, second in pairwise(turns):
            followers[first.train, 2 * next_station[first.train, first.call]].append(
                (second.train, 2 * second.call + 1)
            )
    for queues in sequence.tracks.values():
        for turns in queues.values():
            for first, second in pairwise(turns):
                followers[first.train, 2 * first.call + 1].append((second.train, 2 * second.call))
    return followers


def _in_order(followers: dict[Step, list[Step]]) -> list[Step] | None:
    """Each step after all that it waits for, unless some wait for each other."""
    waits = Counter(later for each in followers.values() for later in each)
    steps = [step for step in followers if step not in waits]
    for step in steps:
        for later in followers[step]:
            waits[later] -= 1
            if not waits[later]:
                steps.append(later)
    return steps if len(steps) == len(followers) else None
