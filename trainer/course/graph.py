"""The time-distance graph: how each train was booked to run, and how it did. It is read from the record alone."""

from __future__ import annotations

from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from trainer.game.game import Game
from trainer.line.model import PlaceKind, Train, TrainKind
from trainer.world import motion
from trainer.world.course import Stage
from trainer.world.driver import SHORT_OF
from trainer.world.events import Event

Point = tuple[int, float]  # time and metres
Polyline = list[Point]

MARGIN = 300  # s shown before and after the run, so that a drill of two minutes still has its trains in context
MOVEMENTS = frozenset({"brought", "stopped", "departed", "passed", "waiting", "entered", "left", "taken-back"})


class Trace(NamedTuple):
    """A train may leave a line and come back to it, so it has several polylines."""

    number: str
    kind: TrainKind
    planned: list[Polyline]
    actual: list[Polyline]


class Graph(NamedTuple):
    places: list[tuple[str, int, PlaceKind]]  # with metres from the west end
    start: int
    end: int
    trains: list[Trace]  # those with something to show, cut to the time between start and end


def graphs(game: Game) -> list[Graph]:
    """One for each of the network's lines."""
    network, began = game.network, game.progress.began
    start = ((network.start if began is None else began) - MARGIN) // MARGIN * MARGIN
    end = -(-(game.now + MARGIN) // MARGIN) * MARGIN
    events: dict[str, list[Event]] = {number: [] for number in network.trains}
    for event in game.world.events:
        if event.kind in MOVEMENTS and event.train in events:
            events[event.train].append(event)
    journeys = []
    for number, train in network.trains.items():
        stages = game.world.course(number).stages
        journeys.append((train, stages, _booked(train, stages), _run(game, train, stages, events[number])))
    found = []
    for line in network.lines:
        lengths = (network.places[west].legs[east].length for west, east in pairwise(line))
        metres = dict(zip(line, accumulate(lengths, initial=0), strict=True))
        traces = []
        for train, stages, *both in journeys:
            planned, actual = (between(_on_line(points, stages, metres), start, end) for points in both)
            if planned or actual:
                traces.append(Trace(train.number, train.kind, planned, actual))
        found.append(Graph([(name, metres[name], network.places[name].kind) for name in line], start, end, traces))
    return found


def between(polylines: list[Polyline], start: int, end: int) -> list[Polyline]:
    """The parts that lie between two times."""
    parts = []
    for points in polylines:
        if points[0][0] < end and points[-1][0] > start:
            first = [(start, _metres_at(points, start))] if points[0][0] < start else []
            last = [(end, _metres_at(points, end))] if points[-1][0] > end else []
            parts.append([*first, *(point for point in points if start <= point[0] <= end), *last])
    return parts


def _metres_at(points: Polyline, time: int) -> float:
    (before, here), (after, there) = next(pair for pair in pairwise(points) if pair[1][0] > time)
    return here + (there - here) * (time - before) / (after - before)


def _booked(train: Train, stages: tuple[Stage, ...]) -> Polyline:
    """In metres along the train's own way."""
    calls = zip(train.calls, stages, strict=True)
    return [(time, stage.centre) for call, stage in calls for time in sorted({call.arr, call.dep})]


def _run(game: Game, train: Train, stages: tuple[Stage, ...], events: list[Event]) -> Polyline:
    """In metres along the train's own way. The record says when it was at each place, and at a signal that held it."""
    points: Polyline = []
    call, held = 0, False
    for event in events:
        stage = stages[call]
        if event.kind in ("entered", "left"):
            if held and (event.kind == "entered") == (event.place == stage.place.name):
                points.append((event.time, points[-1][1]))
                held = False
        elif event.kind == "taken-back":
            call, held = int(event.value), False
            points += [(event.time, points[-1][1]), (event.time, stages[call].centre)]
        elif event.kind == "waiting":
            # At a home signal, or else at the exit signal of the place that it has just moved off from.
            at_home = event.place == stage.place.name
            points.append((event.time, max(points[-1][1], stage.home - SHORT_OF) if at_home else points[-1][1]))
            held = True
        else:
            points.append((event.time, stage.centre))
            call, held = min(call + (event.kind in ("departed", "passed")), len(stages) - 1), False
    run = game.world.state.runs[train.number]
    if points and run.stage == "running":
        # It is where its head is, except that a train at a platform is at its place.
        s = min(motion.position(run, game.now)[0], stages[call].centre)
        points.append((game.now, max(s, points[-1][1])))
    return points


def _on_line(points: Polyline, stages: tuple[Stage, ...], metres: dict[str, int]) -> list[Polyline]:
    """The parts of a journey that are made on one line, in that line's metres."""
    parts = []
    for on_line, group in groupby(pairwise(stages), lambda leg: all(stage.place.name in metres for stage in leg)):
        legs = list(group)
        part = [(time, s) for time, s in points if legs[0][0].centre <= s <= legs[-1][1].centre]
        if on_line and len(part) > 1:
            parts.append([(time, _along(s, legs, metres)) for time, s in part])
    return parts


def _along(s: float, legs: list[tuple[Stage, Stage]], metres: dict[str, int]) -> float:
    behind, ahead = next(leg for leg in legs if s <= leg[1].centre)
    here, there = metres[behind.place.name], metres[ahead.place.name]
    return here + (there - here) * (s - behind.centre) / (ahead.centre - behind.centre)
