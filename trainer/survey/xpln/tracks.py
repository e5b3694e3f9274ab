"""Each station's tracks, and which of them are its main tracks."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import count

from trainer.line.model import EAST, WEST
from trainer.line.yard import MAX_TRACKS
from trainer.survey.xpln.meeting import STATIONS, Meeting, Module

PASSING = 10  # a train that runs through counts for so many that stop


def choose_tracks(meeting: Meeting) -> None:
    used: dict[Module, tuple[Counter[str], Counter[str]]] = defaultdict(lambda: (Counter(), Counter()))
    for service in meeting.services:
        for n, visit in enumerate(service.visits):
            sides = visit.module.sides
            heading = 1 - sides[service.visits[n - 1].module] if n else sides[service.visits[1].module]
            if visit.track:
                used[visit.module][heading][visit.track] += 1 if visit.stops else PASSING
    for module in meeting.modules:
        if module.kind == "station":
            _choose(meeting, module, used[module])
        else:
            module.tracks = {}
    for service in meeting.services:
        for visit in service.visits:
            visit.track = visit.track if visit.track in visit.module.tracks else ""


def _choose(meeting: Meeting, module: Module, used: tuple[Counter[str], Counter[str]]) -> None:
    uses = used[WEST] + used[EAST]
    given = module.tracks or dict.fromkeys(sorted({name.casefold(): name for name in uses}.values()), True)
    tracks = [name for name, for_trains in given.items() if for_trains or uses[name]] or list(given)
    if len(tracks) > MAX_TRACKS:
        dropped = sorted(tracks, key=lambda name: -uses[name])[MAX_TRACKS:]
        meeting.warn(module.origin, "too-many-tracks", name=module.name, limit=MAX_TRACKS, tracks=dropped)
        tracks = [name for name in tracks if name not in dropped]
    double = any(stretch.double for stretch in module.stretches.values())
    while len(tracks) < (2 if double or not module.tracks else 1):
        tracks.append(next(name for name in map(str, count(1)) if name not in tracks))
        if module.origin.sheet == STATIONS:  # of any other it has been said that it is made up
            meeting.warn(module.origin, "track-added", name=module.name, track=tracks[-1])
    if double:
        # The network takes the last two as the main tracks, the eastbound one first.
        west = max(reversed(tracks), key=lambda name: used[WEST][name] - used[EAST][name])
        east = max((name for name in reversed(tracks) if name != west), key=lambda name: used[EAST][name])
        tracks = [*(name for name in tracks if name not in (east, west)), east, west]
    else:
        # The main track lies farthest from the station house (B.F. § 06 pt 1), and a network lists that one last.
        main = max(reversed(tracks), key=lambda name: uses[name])
        tracks = tracks[::-1] if main == tracks[0] else [*(name for name in tracks if name != main), main]
    module.tracks = dict.fromkeys(tracks, True)
