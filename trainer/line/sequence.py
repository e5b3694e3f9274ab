"""The order of trains on every section and track, such that keeping to it can never lock the line up.

Trains are fitted one by one into what the earlier ones leave free. A sound timetable fits as it stands; in any other,
a train waits where there is room for it. If the booked times are so tight that keeping to their order would hold trains
up for hours, the trains are fitted again by the time that they really take.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import defaultdict

from msgspec.structs import replace

from trainer.line.forecast import Forecast, Pace, booked_pace, forecast, real_pace, station_calls, workable
from trainer.line.model import Place, Sequence, Train, Turn

__all__ = ["plan_sequence", "workable"]

CLEARANCE = 300  # s wanted between two trains on one track
BEARABLE = 3600  # s that a train may be foreseen to run late before another order is tried
Span = tuple[int, int]
Plan = tuple[Sequence, dict[str, Train], list[tuple[str, Turn, int]]]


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


def plan_sequence(places: dict[str, Place], trains: dict[str, Train]) -> Plan:
    """The order, the trains with a track at every station, and where either departs from the timetable."""
    real = {number: real_pace(train, places) for number, train in trains.items()}
    plan = _plan(places, trains, {number: booked_pace(train, places) for number, train in trains.items()})
    outlook = forecast(plan[0], places, trains, real)
    if outlook is None or outlook.worst > BEARABLE:
        roomy = _plan(places, trains, real)
        other = forecast(roomy[0], places, trains, real)
        if outlook is None or (other and other.total < outlook.total):
            plan, outlook = roomy, other
    plan[0].overtime = _overtime(outlook)
    return plan


def _overtime(outlook: Forecast | None) -> int:
    """Doubled, since the forecast does not see trains waiting for each other within a station."""
    return 2 * max(0, outlook.overrun - BEARABLE) if outlook else 0


def _plan(places: dict[str, Place], trains: dict[str, Train], paces: dict[str, Pace]) -> Plan:
    stations: dict[str, _Bookings] = defaultdict(_Bookings)
    ways: dict[tuple[str, str], _Bookings] = defaultdict(_Bookings)
    entering: dict[str, list[tuple[int, int, Turn]]] = defaultdict(list)
    staying: dict[str, list[tuple[int, int, Turn]]] = defaultdict(list)
    notes: list[tuple[str, Turn, int]] = []
    queued: dict[tuple[tuple[str, ...], tuple[int, ...]], int] = {}
    for train in sorted(trains.values(), key=lambda train: train.calls[0].dep):
        indexes, pace = station_calls(train, places), paces[train.number]
        # A train cannot get away before one just like it that was held up for hours, and need not try all that time.
        like = tuple(train.calls[index].place for index in indexes), tuple(pace.runs)
        start = max(train.calls[0].dep, queued.get(like, train.calls[0].dep))
        times = _fit(train, indexes, pace, start, places, stations, ways)
        if times[0][1] > train.calls[0].dep + BEARABLE:
            queued[like] = times[0][1]
        for n, (index, (arr, dep)) in enumerate(zip(indexes, times, strict=True)):
            call, turn = train.calls[index], Turn(train.number, index)
            stay = pace.on_track(n, arr, dep)
            stations[call.place].add(*stay)
            staying[call.place].append((*stay, turn))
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
    pace: Pace,
    start: int,
    places: dict[str, Place],
    stations: dict[str, _Bookings],
    ways: dict[tuple[str, str], _Bookings],
) -> list[Span]:
    calls = [train.calls[index] for index in indexes]
    runs, deps = pace.runs, [start, *(call.dep for call in calls[1:])]
    n = 0
    while n < len(calls):
        call, place = calls[n], places[calls[n].place]
        arr = deps[n - 1] + runs[n - 1] if n else deps[0]
        deps[n] = max(deps[n], arr + pace.stands[n])
        if call.goes_to:
            leg = place.legs[call.goes_to]
            same_way, opposing = (
                ways[leg.section, place.name],
                _Bookings() if leg.double else ways[leg.section, leg.station],
            )
            deps[n] = _first_free(deps[n], runs[n], same_way, opposing, pace.real)
            while calls[n + 1].place == call.place and (others := same_way.touching(deps[n], deps[n] + runs[n])):
                deps[n] = _first_free(max(end for _, end in others) + 1, runs[n], same_way, opposing, pace.real)
        else:
            deps[n] = arr
        arr = arr if n else deps[0]
        stay = pace.on_track(n, arr, deps[n])
        free = stations[place.name].full_until(*stay, len(place.tracks))
        if free is None:
            n += 1
        elif n:
            n -= 1
            deps[n] = max(deps[n] + 1, free + arr - stay[0] - runs[n])
        else:
            deps[0] = free + arr - stay[0]
    return [(deps[n - 1] + runs[n - 1] if n else deps[0], deps[n]) for n in range(len(calls))]


def _first_free(dep: int, run: int, same_way: _Bookings, opposing: _Bookings, alone: bool) -> int:
    """No train may meet another in a section, nor pass one; nor follow one into it, if it is to be `alone` there."""
    # Bookings are never withdrawn, so a queue need not be read again for each train that joins it.
    full_from, full_to = same_way.no_room.get(run, (dep, dep))
    wanted, dep = (full_from, full_to) if full_from <= dep <= full_to else (dep, dep)
    while True:
        later = [end for start, end in opposing.touching(dep, dep + run) if end > dep and start < dep + run]
        for start, end in same_way.touching(dep, dep + run):
            if alone:
                later.append(end + 1)
            elif not ((start < dep and end < dep + run) or (start > dep and end > dep + run)):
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
