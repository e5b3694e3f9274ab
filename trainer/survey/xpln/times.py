"""Making every train's times run forwards, with as few of them changed as can be."""

from __future__ import annotations

from bisect import bisect_left
from itertools import pairwise

from trainer.line.model import DAY
from trainer.survey.xpln.meeting import Meeting, Service

HOUR = 3600
OVER_MIDNIGHT = 6 * HOUR  # the longest step that is taken to cross midnight, and not to be a slip
NIGHT = 8 * HOUR  # the least pause that divides one day's traffic from the next
GUESSED_RUN = 300  # s between two calls, where nothing tells
LOOK_BACK = 12  # so many wrong times in a row can be stepped over


def mend_times(meeting: Meeting) -> None:
    given = {service: _given(service) for service in meeting.services}
    sound = {service: _forwards(times) for service, times in given.items()}
    _date_small_hours([times for times in sound.values() if times])
    opening = min((min(times.values()) for times in sound.values() if times), default=6 * HOUR)
    for service, kept in sound.items():
        times = _fill(kept or {0: opening}, len(given[service]))
        for n, visit in enumerate(service.visits):
            visit.arr, visit.dep = times[max(0, 2 * n - 1)], times[min(2 * n, len(times) - 1)]
            own = [index for index in (2 * n - 1, 2 * n) if 0 <= index < len(times)]
            visit.stops = visit.arr != visit.dep or len(own) == 1
            if wrong := [index for index in own if index not in kept]:
                key = "no-time" if given[service][wrong[0]] is None else "backwards"
                meeting.warn(visit.origin, key, train=service.number, name=visit.module.name, time=times[wrong[0]])


def _given(service: Service) -> list[int | None]:
    """Departure, arrival, departure and so on to the last arrival. One time at a call stands for both."""
    at_night = any(time and (time + 3 * HOUR) % DAY < 6 * HOUR for visit in service.visits for time in visit.given)
    times: list[int | None] = []
    for visit in service.visits:
        # A cell that was never filled in reads as midnight.
        arr, dep = (time if time or at_night else None for time in visit.given)
        times += [dep if arr is None else arr, arr if dep is None else dep]
    return times[1:-1]


def _step(earlier: int, later: int) -> int | None:
    if 0 <= later - earlier < DAY - OVER_MIDNIGHT:
        return later - earlier
    step = (later - earlier) % DAY
    return step if step <= OVER_MIDNIGHT else None


def _forwards(times: list[int | None]) -> dict[int, int]:
    """The most times that run forwards, by their position. Of equally many, those that lie closest together."""
    known = [(index, time) for index, time in enumerate(times) if time is not None]
    chains: list[tuple[int, int, int]] = []  # ending at each: their weight, minus their span, and minus the one before
    for n, (index, time) in enumerate(known):
        weight = 2 if index in (0, len(times) - 1) else 1  # so that every call counts the same
        options = [(weight, 0, 1)]
        for before in range(max(0, n - LOOK_BACK), n):
            if (step := _step(known[before][1], time)) is not None:
                options.append((chains[before][0] + weight, chains[before][1] - step, -before))
        chains.append(max(options))
    chosen = []
    n = max(range(len(chains)), key=lambda n: chains[n][:2], default=-1)
    while n >= 0:
        chosen.append(n)
        n = -chains[n][2]
    return {known[n][0]: known[chosen[-1]][1] - chains[n][1] for n in reversed(chosen)}


def _date_small_hours(trains: list[dict[int, int]]) -> None:
    """A meeting that runs from evening to morning has its day's end in the longest pause, and not at midnight."""
    starts = sorted(min(times.values()) for times in trains)
    pause, last = max(((b - a, a) for a, b in pairwise(starts)), default=(0, 0))
    if pause >= NIGHT and starts[-1] < DAY and starts[0] + DAY - starts[-1] <= OVER_MIDNIGHT:
        for times in trains:
            if min(times.values()) <= last:
                times.update({index: time + DAY for index, time in times.items()})


def _fill(kept: dict[int, int], count: int) -> list[int]:
    """A train whose time is lost does not wait at that call, and shares out its time between those that are known."""
    known, times = list(kept), []
    for index in range(count):
        at = bisect_left(known, index)
        before, after = known[max(0, at - 1)], known[min(at, len(known) - 1)]
        runs, all_runs = (index + 1) // 2 - (before + 1) // 2, (after + 1) // 2 - (before + 1) // 2
        if index in kept:
            times.append(kept[index])
        elif before == after:
            times.append(max(0, kept[before] + runs * GUESSED_RUN))
        else:
            times.append(kept[before] + (kept[after] - kept[before]) * runs // max(1, all_runs) // 60 * 60)
    return times
