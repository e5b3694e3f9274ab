"""The order of trains on every section and track, such that keeping to it can never lock the line up.

Trains are fitted one by one into what the earlier ones leave free. A sound timetable fits as it stands; in any other,
a train waits where there is room for it.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from msgspec.structs import replace

from trainer.line.model import Place, Sequence, Train, Turn

CLEARANCE = 300  # s wanted between two trains on one track
Span = tuple[int, int]


class _Bookings:
    """Spans of time, kept so that those near a given one are found without reading the rest."""

    def __init__(self) -> None:
        self.spans: list[Span] = []
        self.longest = 0
        self.no_room: dict[int, Span] = {}  # by running time, the last stretch found to have no gap for it

    def add(self, start: int, end: int) -> None:
        insort(self.spans, (start, end))
        self.longest = max(self.longest, end - start)

    def touching(self, start: int, end: int) -> list[Span]:
        first, last = bisect_left(self.spans, (start - self.longest,)), bisect_left(self.spans, (end + 1,))
        return [span for span in self.spans[first:last] if span[1] >= start]

    def full_until(self, start: int, end: int, room: int) -> int | None:
        """When the first moment of the span at which there is no room has passed."""
        near = self.touching(start, end)
        for moment in [start, *(span[0] for span in near if span[0] > start)]:
            present = [span[1] for span in near if span[0] <= moment <= span[1]]
            if len(present) >= room:
                return min(present) + 1
        return None


def station_calls(train: Train, places: dict[str, Place]) -> list[int]:
    return [index for index, call in enumerate(train.calls) if places[call.place].kind == "station"]


def plan_sequence(
    places: dict[str, Place], trains: dict[str, Train]
) -> tuple[Sequence, dict[str, Train], list[tuple[str, Turn, int]]]:
    """The order, the trains with a track at every station, and where either departs from the timetable."""
    stations: dict[str, _Bookings] = defaultdict(_Bookings)
    ways: dict[tuple[str, str], _Bookings] = defaultdict(_Bookings)
    entering: dict[str, list[tuple[int, int, Turn]]] = defaultdict(list)
    staying: dict[str, list[tuple[int, int, Turn]]] = defaultdict(list)
    notes: list[tuple[str, Turn, int]] = []
    for train in sorted(trains.values(), key=lambda train: train.calls[0].dep):
        indexes = station_calls(train, places)
        times = _fit(train, indexes, places, stations, ways)
        for n, (index, (arr, dep)) in enumerate(zip(indexes, times, strict=True)):
            call, turn = train.calls[index], Turn(train.number, index)
            stations[call.place].add(arr, dep)
            staying[call.place].append((arr, dep, turn))
            if call.goes_to:
                leg = places[call.place].legs[call.goes_to]
                ways[leg.section, call.place].add(dep, times[n + 1][0])
                if train.calls[indexes[n + 1]].place == call.place:
                    ways[leg.section, leg.station].add(dep, times[n + 1][0])  # it turns on the line
                entering[places[call.place].queue(call.goes_to)].append((dep, times[n + 1][0], turn))
        waits = [
            (index, dep) for index, (_, dep) in zip(indexes, times, strict=True) if dep >= train.calls[index].dep + 60
        ]
        notes += [("waits", Turn(train.number, index), dep) for index, dep in waits[:1]]
    sections = {name: [use[2] for use in sorted(uses, key=lambda use: use[:2])] for name, uses in entering.items()}
    calls = {number: list(train.calls) for number, train in trains.items()}
    tracks = {name: _allot_tracks(places[name], stays, trains) for name, stays in staying.items()}
    for queues in tracks.values():
        for track, turns in queues.items():
            for turn in turns:
                booked = calls[turn.train][turn.call]
                if booked.track not in ("", track):
                    notes.append(("other-track", turn, booked.arr))
                calls[turn.train][turn.call] = replace(booked, track=track)
    placed = {number: replace(train, calls=tuple(calls[number])) for number, train in trains.items()}
    return Sequence(sections, tracks), placed, notes


def _fit(
    train: Train,
    indexes: list[int],
    places: dict[str, Place],
    stations: dict[str, _Bookings],
    ways: dict[tuple[str, str], _Bookings],
) -> list[Span]:
    calls = [train.calls[index] for index in indexes]
    runs = [max(1, b.arr - a.dep) for a, b in pairwise(calls)]
    deps = [call.dep for call in calls]
    n = 0
    while n < len(calls):
        call, place = calls[n], places[calls[n].place]
        arr = deps[n - 1] + runs[n - 1] if n else deps[0]
        deps[n] = max(deps[n], arr)
        if call.goes_to:
            leg = place.legs[call.goes_to]
            same_way, opposing = (
                ways[leg.section, place.name],
                _Bookings() if leg.double else ways[leg.section, leg.station],
            )
            deps[n] = _first_free(deps[n], runs[n], same_way, opposing)
            while calls[n + 1].place == call.place and (others := same_way.touching(deps[n], deps[n] + runs[n])):
                deps[n] = _first_free(max(end for _, end in others) + 1, runs[n], same_way, opposing)
        else:
            deps[n] = arr
        free = stations[place.name].full_until(arr if n else deps[0], deps[n], len(place.tracks))
        if free is None:
            n += 1
        elif n:
            n -= 1
            deps[n] = max(deps[n] + 1, free - runs[n])
        else:
            deps[0] = free
    return [(deps[n - 1] + runs[n - 1] if n else deps[0], deps[n]) for n in range(len(calls))]


def _first_free(dep: int, run: int, same_way: _Bookings, opposing: _Bookings) -> int:
    """No train may meet another in a section, nor pass one."""
    # Bookings are never withdrawn, so a queue need not be read again for each train that joins it.
    full_from, full_to = same_way.no_room.get(run, (dep, dep))
    wanted, dep = (full_from, full_to) if full_from <= dep <= full_to else (dep, dep)
    while True:
        later = [end for start, end in opposing.touching(dep, dep + run) if end > dep and start < dep + run]
        for start, end in same_way.touching(dep, dep + run):
            if not ((start < dep and end < dep + run) or (start > dep and end > dep + run)):
                later.append(max(start, end - run) + 1)
        if not later:
            same_way.no_room[run] = wanted, dep
            return dep
        dep = max(later)


def _allot_tracks(place: Place, stays: list[tuple[int, int, Turn]], trains: dict[str, Train]) -> dict[str, list[Turn]]:
    """Booked tracks first, then through trains to the main track (§ 45 pt 1), then whatever leaves most room."""
    stays.sort(key=lambda stay: stay[:2])
    queues: dict[str, list[Turn]] = {track: [] for track in place.tracks}
    free_at = dict.fromkeys(place.tracks, -(10**9))
    for n, (arr, dep, turn) in enumerate(stays):
        train = trains[turn.train]
        call = train.calls[turn.call]
        company, claimed = False, {}
        for later_arr, _, later in stays[n + 1 : n + 2 * len(place.tracks) + 2]:
            other = trains[later.train].calls[later.call]
            if later_arr <= dep + CLEARANCE + (600 if other.came_from is None else 0):
                company = True
                if other.track or not other.stops:
                    claimed[other.track or place.main_for(other)] = later_arr <= dep
        # Of two trains, the passenger train that is due first goes nearest the station house.
        by_the_house = company and call.stops and train.kind != "goods" and not place.near_main
        main = place.main_for(call)
        # On double line a train keeps to its own side, and above all off the other direction's main track.
        opposite = ({place.main, place.near_main} - {main}).pop() if place.near_main else ""
        ranks = [
            (
                track != call.track,
                claimed.get(track, False) and call.stops,
                track == opposite,
                bool(opposite) and main == place.main != track,
                not call.stops and track != main,
                track in claimed or free_at[track] + CLEARANCE + (0 if call.came_from else 600) > arr,
                position if by_the_house else abs(position - place.tracks.index(main)),
                track,
            )
            for position, track in enumerate(place.tracks)
            if free_at[track] < arr
        ]
        track = min(ranks)[-1]
        queues[track].append(turn)
        free_at[track] = dep
    return queues


def workable(sequence: Sequence, places: dict[str, Place], trains: dict[str, Train]) -> bool:
    """Whether every train gets through when each waits its turn for each track and section."""
    waits_for: dict[tuple[str, int], list[tuple[str, int]]] = defaultdict(list)
    # A train's step 2n takes the track at its call n, and step 2n + 1 leaves it for the section.
    next_station: dict[Turn, int] = {}
    for number, train in trains.items():
        indexes = station_calls(train, places)
        steps = [step for index in indexes for step in (2 * index, 2 * index + 1)]
        for earlier, later in pairwise(steps):
            waits_for[number, later].append((number, earlier))
        next_station.update((Turn(number, a), b) for a, b in pairwise(indexes))
    for turns in sequence.sections.values():
        for first, second in pairwise(turns):
            waits_for[second.train, 2 * second.call + 1].append((first.train, 2 * next_station[first]))
    for queues in sequence.tracks.values():
        for turns in queues.values():
            for first, second in pairwise(turns):
                waits_for[second.train, 2 * second.call].append((first.train, 2 * first.call + 1))
    try:
        TopologicalSorter(waits_for).prepare()
    except CycleError:
        return False
    return True
