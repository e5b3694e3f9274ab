"""Reading a lesson or a drill from its file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import copy
from pathlib import Path
from typing import TypeVar, cast

from trainer.game.faults import FAULT_SPOTS, can_have, of_a_train, things_for
from trainer.game.heading import EXAMPLES, LESSON_KEYS
from trainer.game.patterns import Pattern, event_kind, parse_pattern
from trainer.game.scenario import GIVE_UP_AFTER, PASS_MARK, Cue, Goal, Lot, Scenario
from trainer.game.script import game_time, parse_for, parse_script
from trainer.game.terms import DUTIES
from trainer.line.document import Node, located, read_yaml
from trainer.line.fields import Fields, Problems, parse_time
from trainer.line.model import Network, Place, short
from trainer.line.names import UserError, find_seat, stem_of
from trainer.line.network import read_network
from trainer.rules import RULES
from trainer.text import LANGUAGES, Text
from trainer.world.faults import KINDS
from trainer.world.state import Fault

T = TypeVar("T")
CUE_KEYS = ("at", "when", "after", "say", "fault", "place", "thing", "train", "for", "as", "do", "idle", "to")
GOAL_KEYS = ("when", "text")
DRILL_OVERTIME = 900  # s after its last train was due
MOST_NAMED = 12  # places in a complaint
# What else a place may lack, as entries of `problem.fault-needs`, with the kinds of fault that need it.
FAULT_NEEDS = {
    "distant": ("distant", "distant-dead"),
    "through": ("through-stuck", "through-dead"),
    "shunting-signal": ("shunting-signal-stuck", "shunting-signal-dead"),
    "road": ("cart",),
    "bridge": ("bridge-lock",),
    "night": ("lamp", "hoist"),
    "signal": ("signal", "stuck"),
    "frame": ("interlocking",),
    "central": ("bolt",),
    "hand": ("misplaced",),
    "signalman": ("kit",),
    "line-block": ("line-block",),
    "double": ("single-line", "wrong-track"),
}


def read_lesson(node: Node, path: Path, find_network: Callable[[str, Path], Path]) -> Scenario:
    problems = Problems(str(path))
    top = Fields(node, LESSON_KEYS, problems, ("network", "seat"))
    top.check_format()
    network = _network(top, path, find_network)
    seat = _attempt(top, "seat", lambda text: find_seat(network, text)) if network else None
    if not network or not seat:
        _check_without_a_seat(top)
        problems.raise_any()
    assert network and seat
    place, rule = seat.rpartition("/")[0], top.choice("rule", RULES, "")
    start: int | Pattern | None = None
    if (time := parse_time(top.text("start"))) is not None:
        start = game_time(time, network, network.start)
    elif "start" in top:
        start = _pattern(top, "start", network, place)
    end = _time(top, "end", network) or network.last_due + (DRILL_OVERTIME if rule else GIVE_UP_AFTER)
    if min(end, network.last_due + 3600) <= (start if isinstance(start, int) else network.start):
        top.complain("end" if "end" in top else "start", "ends-before-start")
    cues, crew = (
        tuple(_cue(fields, network, place, lot) for fields, lot in _written_cues(top)),
        _crew(top, network, seat),
    )
    for reader in dict.fromkeys(cue.reader for cue in cues if cue.reader not in ("", seat, *crew)):
        top.complain("events", "not-in-crew", name=reader)
    goals = []
    for fields in top.each("goals", GOAL_KEYS, ("when",)):
        if when := _pattern(fields, "when", network, place):
            goals.append(Goal(when, fields.wording("text") or {"en": fields.text("when")}))
    examples, texts = {}, {name: top.text(name) for name in EXAMPLES if name in top}
    for name, text in texts.items():
        try:
            examples[name] = parse_script(text, network, seat, str(path), top.line_of(name) + top.nodes[name].block)
        except UserError as error:
            problems.include(top.line_of(name), error)
    title = top.wording("title") or (
        {lang: RULES[rule].words("title", lang) for lang in LANGUAGES} if rule else {"en": stem_of(path)}
    )
    scenario = Scenario(
        stem_of(path), "drill" if rule else "lesson", title, top.wording("briefing"), network, seat, end, start, cues,
        tuple(goals), top.whole("pass-mark", PASS_MARK, 1, 100), top.flag("chance", False),
        top.flag("controller", False), rule, examples,
        located(str(path), top.line_of("start"), "never-starts", event=top.text("start")),
        top.choice("duties", DUTIES, RULES[rule].part if rule else "core"),
        crew, top.flag("exam", False), top.wording("chapter"),
    )  # fmt: skip
    problems.raise_any()
    return scenario


def _network(top: Fields, path: Path, find_network: Callable[[str, Path], Path]) -> Network | None:
    if "network" not in top:
        return None
    inline, timetable = top.nodes["network"].mapping, None
    file = path if inline else _attempt(top, "network", lambda name: find_network(name, path.parent))
    if "trains" in top:
        # The network is given up at a mistake in its timetable, but not at one elsewhere in the lesson.
        timetable = copy(top)
        timetable.problems = Problems(str(path))
    try:
        return read_network(top.nodes["network"] if inline else read_yaml(file), str(file), timetable) if file else None
    except UserError as error:
        top.problems.include(top.line_of("network"), error)
        return None


def _check_without_a_seat(top: Fields) -> None:
    """What can be told of the rest of a lesson whose network or seat is unknown."""
    for key in ("title", "briefing", "chapter"):
        top.wording(key)
    for key in ("chance", "controller", "exam"):
        top.flag(key, False)
    top.time("end")
    top.whole("pass-mark", PASS_MARK, 1, 100)
    top.choice("rule", RULES, "")
    top.choice("duties", DUTIES, "core")
    for fields in top.each("goals", GOAL_KEYS, ("when",)):
        fields.wording("text")
        _attempt(fields, "when", event_kind)
    for fields, _ in _written_cues(top):
        fields.time("at")
        fields.wording("say")
        fields.choice("fault", KINDS, "")
        _attempt(fields, "when", event_kind)
        for key in ("after", "for", "idle"):
            fields.duration(key, 0)


def _attempt(fields: Fields, key: str, read: Callable[[str], T]) -> T | None:
    try:
        return read(fields.text(key)) if key in fields else None
    except UserError as error:
        fields.problems.adopt(fields.line_of(key), error)
        return None


def _pattern(fields: Fields, key: str, network: Network, place: str) -> Pattern | None:
    return _attempt(fields, key, lambda text: parse_pattern(text, network, place))


def _time(fields: Fields, key: str, network: Network) -> int | None:
    time = fields.time(key)
    return None if time is None else game_time(time, network, network.start)


def _crew(top: Fields, network: Network, seat: str) -> tuple[str, ...]:
    seats = []
    for line, text in top.texts("crew"):
        try:
            seats.append(find_seat(network, text))
        except UserError as error:
            top.problems.adopt(line, error)
    return tuple(other for other in dict.fromkeys(seats) if other != seat)


def _written_cues(top: Fields) -> Iterator[tuple[Fields, Lot | None]]:
    for number, fields in enumerate(top.each("events", (*CUE_KEYS, "one-of"))):
        if "one-of" not in fields:
            yield fields, None
            continue
        if others := [key for key in CUE_KEYS if key in fields]:
            fields.complain(others[0], "beside-one-of")
        if not (ways := fields.items("one-of")) and "one-of" not in fields.faulty:
            fields.complain("one-of", "no-alternatives")
        for way, node in enumerate(ways):
            several = not node.mapping and not isinstance(node.value, str)
            for each in cast("list[Node]", node.value) if several else [node]:
                yield Fields(each, CUE_KEYS, top.problems), Lot(number, way, len(ways))


def _cue(fields: Fields, network: Network, home: str, lot: Lot | None) -> Cue:
    if "at" in fields and "when" in fields:
        fields.complain("when", "at-or-when")
    seat = _attempt(fields, "as", lambda text: find_seat(network, text)) or ""
    if fields.garbled:
        pass
    elif not any(key in fields for key in ("say", "fault", "do", "idle")):
        fields.complain("at", "cue-does-nothing")
    elif ("do" in fields or "idle" in fields) and "as" not in fields:
        fields.complain("do", "missing-key", name="as")
    commands = []
    for line, text in fields.texts("do") if seat else ():
        try:
            command = parse_for(network, seat, text)
            commands.append(type(command)(command.verb, command.args, staged=True))
        except UserError as error:
            fields.problems.adopt(line, error)
    place = network.places[fields.choice("place", network.places, seat.rpartition("/")[0] or home)]
    return Cue(
        _time(fields, "at", network), _pattern(fields, "when", network, home), fields.duration("after", 0),
        fields.wording("say"), _fault(fields, network, place, seat), seat, tuple(commands), fields.duration("idle", 0),
        _attempt(fields, "to", lambda text: find_seat(network, text)) or "", lot,
    )  # fmt: skip


def _complain_of_place(fields: Fields, kind: str, network: Network, place: Place) -> None:
    others = [name for name, other in network.places.items() if can_have(kind, network, other)]
    where = Text("problem.fault-elsewhere", {"names": others[:MOST_NAMED]}) if others else Text("problem.fault-nowhere")
    if lack := FAULT_SPOTS.get(kind) or next((key for key, kinds in FAULT_NEEDS.items() if kind in kinds), ""):
        needs = Text(f"problem.fault-needs.{lack}")
        fields.complain("fault", "fault-lacks", kind=kind, name=place.name, needs=needs, where=where)
    else:
        fields.complain("fault", "fault-unfit", kind=kind, name=place.name, where=where)


def _fault(fields: Fields, network: Network, place: Place, seat: str) -> Fault | None:
    if not (kind := fields.choice("fault", KINDS, "")):
        return None
    things, thing, train = things_for(kind, network, place), "", ""
    names_a_train, anywhere = of_a_train(kind)
    if not can_have(kind, network, place):
        _complain_of_place(fields, kind, network, place)
    elif things:
        names = {name: name for name in things} | {short(name): name for name in things if name not in network.places}
        thing = names.get(fields.choice("thing", names, ""), "")
    elif kind in ("shunting", "watering"):
        thing = fields.choice("thing", ("wagon",) if kind == "shunting" else ("crane",), "")
    if names_a_train:
        train = fields.choice("train", network.trains, "")
    wanted = {"thing": bool(things), "train": names_a_train, "as": kind == "absent"}
    for key in (key for key, needed in wanted.items() if needed and key not in fields and not fields.garbled):
        fields.complain("fault", "missing-key", name=key)
    if (seat and seat.rpartition("/")[0] != place.name) or (kind == "absent" and seat == place.seat(place.head)):
        fields.complain("fault", "fault-place", kind=kind, name=seat)
    return Fault(kind, "" if anywhere else place.name, thing, train, fields.duration("for", 0), seat)
