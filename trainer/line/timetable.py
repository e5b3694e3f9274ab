"""Reading trains, and filling in every place that they pass between their calls."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import Literal

from msgspec.structs import replace

from trainer.line.document import MOST_ITEMS
from trainer.line.fields import Fields, on_or_after
from trainer.line.graph import MAX_SPEED, Graph
from trainer.line.model import DAY, SIGNALLED, STOPPING, Call, Train, TrainKind
from trainer.line.names import Index, find, suggestion
from trainer.text import clock

MAX_TRAINS, LONGEST_WAY = MOST_ITEMS["trains"], MOST_ITEMS["calls"]
SMALL_HOURS = 3 * 3600  # a train that starts before this may be meant for the end of the day
OVERLOOKED = 120  # s that a run may be too short without a warning
TRAIN_KEYS = ("number", "kind", "length", "speed", "calls", "extra")
CALL_KEYS = ("at", "arr", "dep", "pass", "track", "water", "shunt", "request", "banked")
WORK = {"water": ("station",), "shunt": ("station", "siding"), "banked": ("station",)}  # and where it can be done
# Length in m, top speed in km/h, acceleration in m/s².
STOCK: dict[TrainKind, tuple[int, int, float]] = {
    "passenger": (120, MAX_SPEED, 0.5),
    "express": (120, MAX_SPEED, 0.5),
    "mixed": (180, 60, 0.3),
    "goods": (250, 60, 0.2),
}


def read_trains(parent: Fields, graph: Graph, tracks: dict[str, tuple[str, ...]]) -> dict[str, tuple[Train, int]]:
    """Each train with the line where it is written."""
    if len(parent.items("trains")) > MAX_TRAINS:
        parent.complain("trains", "too-many", limit=MAX_TRAINS)
        parent.problems.raise_any()
    if not parent.items("trains") and not parent.in_doubt("trains"):
        parent.complain("trains", "no-trains")
    trains: dict[str, tuple[Train, int]] = {}
    seen: dict[str, int] = {}
    places = Index(graph.sites)
    for fields in parent.each("trains", TRAIN_KEYS, ("number", "calls")):
        number, kind = fields.proper_name("number"), fields.choice("kind", STOCK, "passenger")
        if number and number.casefold() in seen:
            fields.complain("number", "train-twice", name=number, first=seen[number.casefold()])
        seen.setdefault(number.casefold(), fields.line)
        length, speed, acceleration = STOCK[kind]
        length, speed = fields.whole("length", length, 10, 1000), fields.whole("speed", speed, 10, MAX_SPEED)
        extra = _read_extra(fields)
        calls = _read_calls(fields, number or "?", graph, places, tracks)
        if graph.whole and calls and (whole_way := _fill_in(calls, graph, fields, number or "?")):
            fastest = max(graph.sites[a.place].links[b.place].speed for a, b in pairwise(whole_way))
            trains[number] = (
                Train(number, kind, length, min(speed, fastest), acceleration, whole_way, extra),
                fields.line,
            )
    _warn_of_small_hours(parent, trains)
    return trains


def _warn_of_small_hours(parent: Fields, trains: dict[str, tuple[Train, int]]) -> None:
    """00:10 is the morning of the first day. After an evening's trains it was more likely meant as 24:10."""
    starts = sorted((train.calls[0].dep, line, number) for number, (train, line) in trains.items())
    early = [start for start in starts if start[0] < SMALL_HOURS]
    rest = [time for time, _, _ in starts[len(early) :]]
    if early and rest and early[0][0] + DAY - rest[-1] < rest[0] - early[-1][0]:
        for time, line, number in early:
            later = f"{24 + time // 3600}{clock(time)[2:]}"
            parent.problems.warn(line, "small-hours", train=number, time=time, later=later)


def _read_extra(train: Fields) -> Literal["", "extra", "trial"]:
    if train.is_flag("extra"):
        return "extra" if train.flag("extra", False) else ""
    return "trial" if train.choice("extra", ("yes", "no", "trial"), "no") == "trial" else ""


def _read_calls(
    train: Fields, number: str, graph: Graph, places: Index, tracks: dict[str, tuple[str, ...]]
) -> list[Call]:
    """Empty if a mistake leaves the train's way unknown."""
    if len(train.items("calls")) > LONGEST_WAY:
        train.complain("calls", "long-way", train=number, limit=LONGEST_WAY)
        return []
    rows = train.each("calls", CALL_KEYS, ("at",))
    if len(rows) < 2:
        if not train.in_doubt("calls"):
            train.complain("calls", "two-calls", train=number)
        return []
    calls: list[Call] = []
    before: str | None = None
    for index, fields in enumerate(rows):
        written = fields.name("at")
        place = written if written in graph.sites else places.find(written)
        arr, dep = _read_times(fields, number, place or written, calls[-1].dep if calls else None)
        request, kind = "request" in fields, graph.sites[place].kind if place else "station"
        stops, at_an_end = "pass" not in fields and not request, index in (0, len(rows) - 1)
        if place is None:
            if written and graph.named:
                fields.complain("at", "no-place", train=number, name=written, hint=suggestion(written, graph.sites))
        elif fields.in_doubt("pass"):
            pass
        elif (
            (kind not in STOPPING and (stops or request))
            or (kind == "siding" and request)
            or (kind != "station" and at_an_end)
        ):
            fields.complain("at", "stop-on-line", train=number, name=place)
        elif at_an_end and not stops:
            fields.complain("pass", "pass-at-end", train=number, name=place)
        elif before == place:
            fields.complain("at", "same-place", train=number, name=place)
        before = place
        water, shunt, banked = (fields.flag(key, False) for key in WORK)
        for key in (key for key in WORK if fields.flag(key, False) and not fields.in_doubt("at", "pass")):
            if kind not in WORK[key]:
                fields.complain(key, "work-at-station", train=number, name=written)
            elif not stops:
                fields.complain(key, "work-needs-stop", train=number, name=written)
            elif key == "banked" and index == len(rows) - 1:
                fields.complain(key, "banked-at-end", train=number, name=written)
        track = _read_track(fields, place, tracks[place]) if place in tracks else ""
        calls.append(Call(place or "", None, None, arr, dep, stops, track, water, shunt, request, banked=banked))
    known = all(call.place for call in calls) and not any(row.in_doubt("at", "pass") for row in rows)
    return calls if known else []


def _read_track(fields: Fields, place: str, tracks: tuple[str, ...]) -> str:
    written = fields.text("track")
    track = find(written, tracks) if written else None
    if written and not track:
        fields.complain("track", "no-track", name=place, track=written, hint=suggestion("", tracks))
    return track or ""


def _read_times(fields: Fields, number: str, place: str, previous: int | None) -> tuple[int, int]:
    given = [key for key in ("arr", "dep", "pass", "request") if key in fields]
    if (not given and not fields.garbled) or ({"pass", "request"} & {*given} and len(given) > 1):
        fields.complain("pass", "call-times", train=number, name=place)
        given = []
    times: list[int] = []
    for key in given:
        if (time := fields.time(key)) is None:
            continue
        if previous is not None:
            time = on_or_after(time, previous)
            if time < previous:
                fields.complain(key, "time-backwards", train=number, value=clock(time), previous=clock(previous))
        times.append(previous := time)
    return (times[0], times[-1]) if times else (previous or 0, previous or 0)


def _fill_in(calls: list[Call], graph: Graph, fields: Fields, number: str) -> tuple[Call, ...]:
    whole = [replace(calls[0], arr=calls[0].dep)]
    for start, end in pairwise(calls):
        way = [end.place] if end.place in graph.sites[start.place].links else graph.way(start.place, end.place)
        if len(whole) + len(way) > LONGEST_WAY:
            fields.complain("calls", "long-way", train=number, limit=LONGEST_WAY)
            return ()
        lengths = [graph.sites[a].links[b].length for a, b in pairwise([start.place, *way])]
        run, total = 0, sum(lengths)
        for place, length in zip(way[:-1], lengths, strict=False):
            run += length
            time = start.dep + (end.arr - start.dep) * run // total
            time = max(start.dep, time - time % 60)
            whole.append(Call(place, None, None, time, time, False))
        whole.append(end)
    whole[-1] = replace(whole[-1], dep=whole[-1].arr)
    for index, call in enumerate(whole):
        came_from = whole[index - 1].place if index else None
        goes_to = whole[index + 1].place if index + 1 < len(whole) else None
        links = graph.sites[call.place].links
        if came_from and goes_to and not call.stops and links[came_from].side == links[goes_to].side:
            problem = "turn-needs-stop" if graph.sites[call.place].kind == "station" else "turn-on-line"
            fields.complain("calls", problem, train=number, name=call.place)
        elif came_from and came_from == goes_to and graph.sites[call.place].kind != "station":
            _check_turn_on_line(whole[:index], graph, fields, number, call.place)
        whole[index] = replace(
            call, came_from=came_from, goes_to=goes_to, on_line=graph.sites[call.place].kind != "station"
        )
    return tuple(whole)


def _check_turn_on_line(before: list[Call], graph: Graph, fields: Fields, number: str, place: str) -> None:
    """It must come straight from a station on single track, and go straight back."""
    since = next(
        call for call in reversed(before) if graph.sites[call.place].kind in SIGNALLED or call.came_from == call.goes_to
    )
    if graph.sites[since.place].kind != "station" or graph.sites[place].links[before[-1].place].double:
        fields.complain("calls", "turn-at-siding", train=number, name=place)


def too_fast(train: Train, graph: Graph) -> tuple[str, int, int] | None:
    """The first run between two stops that not even top speed could make: where to, and minutes given and needed."""
    start, need = train.calls[0], 0.0
    for here, there in pairwise(train.calls):
        link = graph.sites[here.place].links[there.place]
        need += link.length * 3.6 / min(link.speed, train.speed)
        if there.stops:
            if need > there.arr - start.dep + OVERLOOKED:
                return there.place, (there.arr - start.dep) // 60, math.ceil(need / 60)
            start, need = there, 0.0
    return None
