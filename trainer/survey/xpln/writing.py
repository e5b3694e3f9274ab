"""The meeting as a short-form network, laid out as a person would write it."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from trainer.line.model import EAST
from trainer.line.timetable import STOCK
from trainer.survey.xpln.layout import Line
from trainer.survey.xpln.meeting import Meeting, Module, Service, Visit
from trainer.text import say

_PLAIN = re.compile(r"[^\W_]([\w .-]*\w)?")
_NOT_TEXT = ("null", "true", "false", "yes", "no", "on", "off")
_SEAL = re.compile(r"# xpln ([0-9a-f]{16})\n")


def write_network(meeting: Meeting, lines: list[Line], name: str, lang: str) -> str:
    speeds = Counter(stretch.speed for module in meeting.modules for stretch in module.stretches.values())
    speed = speeds.most_common(1)[0][0]
    rows = [f"# {say(lang, 'xpln.heading')}", f"name: {_quoted(name)}", f"speed: {speed}", "", "places:"]
    rows += [f"  {row}" for row in _places(lines[0], 0, len(lines[0]), speed)]
    if len(lines) > 1:
        rows += ["", "branches:"]
    placed = set(lines[0])
    for line in lines[1:]:
        rows += _branch(line, line[-1] in placed or line[-1] in line[:-1], speed)
        placed.update(line)
    rows += ["", "trains:"]
    # Where there is more than one way, the network's own choice might not be the train's.
    has_rings = speeds.total() // 2 >= len(meeting.modules)
    for service in meeting.services:
        rows += _train(service, has_rings)
    body = "\n".join(rows) + "\n"
    return f"# xpln {_digest(body)}\n{body}"


def is_untouched(text: str) -> bool:
    """Whether a network is just as it was imported, so that nobody's work is lost with it."""
    seal = _SEAL.match(text)
    return seal is not None and seal[1] == _digest(text[seal.end() :])


def _digest(body: str) -> str:
    return hashlib.sha256(body.encode()).hexdigest()[:16]


def _quoted(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text.lower() not in _NOT_TEXT else json.dumps(text, ensure_ascii=False)


def _inline(values: dict[str, object]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in values.items() if value != "") + "}"


def _km(metres: int) -> str:
    return f"{metres / 1000:.1f}".removesuffix(".0")


def _side(module: Module, neighbour: Module) -> str:
    return "east" if module.sides[neighbour] == EAST else "west"


def _places(line: Line, first: int, end: int, speed: int) -> Iterator[str]:
    metres = 0
    for n, module in enumerate(line[:end]):
        onward = module.stretches[line[n + 1]] if n + 1 < len(line) else None
        values: dict[str, object] = {"name": _quoted(module.name), "km": _km(metres)}
        if module.kind == "station":
            tracks = list(module.tracks)
            counted = tracks == [str(number + 1) for number in range(len(tracks))]
            values["tracks"] = len(tracks) if counted else f"[{', '.join(map(_quoted, tracks))}]"
            values["double"] = "yes" if onward and onward.double else ""
        else:
            values["kind"] = module.kind
        values["speed"] = onward.speed if onward and onward.speed != speed else ""
        if n >= first:
            yield f"- {_inline(values)}" + (f"  # {module.signature}" if module.signature != module.name else "")
        metres += onward.metres if onward else 0


def _branch(line: Line, joins: bool, line_speed: int) -> list[str]:
    rows = [f"  - from: {_quoted(line[0].name)}", f"    side: {_side(line[0], line[1])}"]
    if (speed := line[0].stretches[line[1]].speed) != line_speed:
        rows.append(f"    speed: {speed}")
    if places := [f"      {row}" for row in _places(line, 1, len(line) - joins, speed)]:
        rows += ["    places:", *places]
    if joins:
        km = _km(sum(here.stretches[there].metres for here, there in pairwise(line)))
        rows.append(f"    to: {_inline({'at': _quoted(line[-1].name), 'km': km, 'side': _side(line[-1], line[-2])})}")
    return rows


def _train(service: Service, every_place: bool) -> list[str]:
    rows = [f"  - number: {_quoted(service.number)}"]
    if service.kind != "passenger":
        rows.append(f"    kind: {service.kind}")
    if service.speed and service.speed != STOCK[service.kind][1]:
        rows.append(f"    speed: {service.speed}")
    calls = (visit for visit in service.visits if visit.listed or every_place)
    return [*rows, "    calls:", *(f"      - {_call(service, visit)}" for visit in calls)]


def _call(service: Service, visit: Visit) -> str:
    values: dict[str, object] = {"at": _quoted(visit.module.name)}
    if visit.stops:
        values["arr"] = _time(visit.arr) if visit is not service.visits[0] else ""
        values["dep"] = _time(visit.dep) if visit is not service.visits[-1] else ""
    else:
        values["pass"] = _time(visit.dep)
    return _inline(values | {"track": visit.track and _quoted(visit.track)})


def _time(time: int) -> str:
    """The hours run on past 24, which leaves no doubt about the day."""
    return f"{time // 3600:02}:{time // 60 % 60:02}" + (f":{time % 60:02}" if time % 60 else "")
