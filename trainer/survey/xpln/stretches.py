"""Joining the places into one railway, leading each train over it, and giving each stretch a length."""

from __future__ import annotations

import heapq
from collections import defaultdict
from itertools import count, pairwise
from statistics import median_low

from trainer.line.names import UserError
from trainer.line.timetable import LONGEST_WAY
from trainer.line.yard import MAX_LEGS
from trainer.survey.xpln.meeting import USUAL_SPEED, Meeting, Module, Stretch, Visit
from trainer.text import Text

GUESSED_MINUTES = 5
STARTING_AND_STOPPING = 1.5  # minutes of a running time
# m. The shortest leaves room for two yards, their home signals and a distant signal.
SHORTEST, LONGEST = 1800, 40_000
FARTHEST_SKIP = 12  # calls
Pair = frozenset[Module]
Ways = dict[Module, tuple[float, Module]]


def join_up(meeting: Meeting) -> None:
    for stretch in meeting.routes:
        first, second = stretch.ends
        if known := first.stretches.get(second):
            meeting.warn(stretch.origin, "stretch-twice", name=first.name, other=second.name, first=known.origin.row)
        else:
            _lay(meeting, stretch)
    _close_gaps(meeting)
    called = {visit.module for service in meeting.services for visit in service.visits}
    for module in meeting.modules:
        if not module.stretches and module not in called:
            meeting.warn(module.origin, "unused-place", name=module.name)
    meeting.modules = [module for module in meeting.modules if module.stretches or module in called]
    _join_islands(meeting)


def _ways(start: Module) -> Ways:
    """For each place that can be reached, nearest first: the minutes to it, and the place before it."""
    ways: Ways = {}
    order = count()
    queue = [(0.0, next(order), start, start)]
    while queue:
        minutes, _, module, before = heapq.heappop(queue)
        if module not in ways:
            ways[module] = minutes, before
            for other, stretch in module.stretches.items():
                heapq.heappush(queue, (minutes + (stretch.minutes or GUESSED_MINUTES), next(order), other, module))
    return ways


def _lay(meeting: Meeting, stretch: Stretch) -> None:
    ends = list(stretch.ends)
    for n, full in enumerate(stretch.ends):
        if len(full.stretches) >= MAX_LEGS:
            other, near = ends[1 - n], _ways(full)
            room = [module for module in near if len(module.stretches) < MAX_LEGS]
            if other in near or not room:
                meeting.warn(stretch.origin, "line-dropped", name=full.name, other=other.name, limit=MAX_LEGS)
                return
            ends[n] = room[0]
            meeting.warn(
                stretch.origin, "line-moved", name=full.name, other=other.name, new=room[0].name, limit=MAX_LEGS
            )
    stretch.ends = first, second = ends[0], ends[1]
    first.stretches[second] = second.stretches[first] = stretch


def _close_gaps(meeting: Meeting) -> None:
    """Trains show what lies next to what. The shortest runs count first, and those last that skip a known call."""
    runs: dict[Pair, list[tuple[Visit, Visit]]] = defaultdict(list)
    skips: set[Pair] = set()
    for service in meeting.services:
        for n, (here, there) in enumerate(pairwise(service.visits)):
            runs[frozenset((here.module, there.module))].append((here, there))
            passed = {here.module, there.module}
            for later in service.visits[n + 2 : n + FARTHEST_SKIP]:
                if later.module in passed:
                    break
                passed.add(later.module)
                skips.add(frozenset((here.module, later.module)))
    minutes = {pair: median_low(b.arr - a.dep for a, b in each) / 60 for pair, each in runs.items()}
    ways: dict[Module, Ways] = {}
    for pair in sorted(runs, key=lambda pair: (pair in skips, minutes[pair] or GUESSED_MINUTES)):
        here, there = runs[pair][0]
        if there.module in here.module.stretches:
            continue
        if here.module not in ways:
            ways[here.module] = _ways(here.module)
        way = ways[here.module].get(there.module)
        # With no Routes to say so, a ring shows only as a run that is far too quick for the way round.
        ring = way and not meeting.routes and pair not in skips and way[0] > 2 * minutes[pair] + GUESSED_MINUTES
        if way is None or ring:
            meeting.warn(there.origin, "gap", name=here.module.name, other=there.module.name)
            _lay(meeting, Stretch((here.module, there.module), there.origin, minutes[pair]))
            ways.clear()


def _join_islands(meeting: Meeting) -> None:
    """A network is in one piece, even where no train runs between its parts."""
    reached = _ways(meeting.modules[0])
    for module in meeting.modules:
        if module not in reached:
            here, there = (min(reversed(part), key=lambda m: len(m.stretches)) for part in (reached, _ways(module)))
            meeting.warn(there.origin, "island", name=there.name, other=here.name)
            stretch = Stretch((here, there), there.origin, GUESSED_MINUTES)
            here.stretches[there] = there.stretches[here] = stretch
            reached = _ways(meeting.modules[0])


def lead_trains(meeting: Meeting) -> None:
    """Give each train a visit at every place that it passes, by the quickest way."""
    ways: dict[Module, Ways] = {}
    for service in meeting.services:
        whole = service.visits[:1]
        for here, there in pairwise(service.visits):
            if there.module not in here.module.stretches:
                if there.module not in ways:
                    ways[there.module] = _ways(there.module)
                way = ways[there.module]
                total, module = way[here.module]
                while module is not there.module:
                    time = here.dep + int((there.arr - here.dep) * (1 - way[module][0] / total)) // 60 * 60
                    whole.append(Visit(module, there.origin, arr=time, dep=time, listed=False))
                    module = way[module][1]
            whole.append(there)
            if len(whole) > LONGEST_WAY:
                values = {"file": meeting.file, "train": service.number, "limit": LONGEST_WAY}
                raise UserError(Text("xpln.limit.way", values))
        service.visits = whole


def measure(meeting: Meeting) -> None:
    """As far as the running time allows, or less if most of the trains are given less."""
    covered: dict[Stretch, list[float]] = defaultdict(list)
    for service in meeting.services:
        for here, there in pairwise(service.visits):
            stretch = here.module.stretches[there.module]
            if there.arr > here.dep:
                speed = min(stretch.speed, service.speed or (stretch.speed if service.kind != "goods" else USUAL_SPEED))
                covered[stretch].append(_metres((there.arr - here.dep) / 60, speed))
    for module in meeting.modules:
        for stretch in module.stretches.values():
            lengths = [median_low(covered[stretch])] if covered[stretch] else []
            if stretch.minutes or not lengths:
                lengths.append(_metres(stretch.minutes or GUESSED_MINUTES, stretch.speed))
            stretch.metres = max(SHORTEST, min(LONGEST, int(min(lengths)) // 100 * 100))


def _metres(minutes: float, speed: int) -> float:
    return (minutes - STARTING_AND_STOPPING) * speed * 1000 / 60
