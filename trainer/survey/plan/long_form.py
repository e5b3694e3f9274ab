"""A network file with the planner's choices spelt out. It loads as the same line."""

from __future__ import annotations

from textwrap import wrap
from typing import Any, cast

import yaml

from trainer.line.as_built import AS_BUILT_KEYS
from trainer.line.document import Node
from trainer.line.fields import Fields
from trainer.line.graph import BRANCH_KEYS, PLACE_KEYS
from trainer.line.model import Place, Route, short
from trainer.line.signalling import HOME_DISTANCE, POST_DISTANCE
from trainer.survey.audit.frames import is_electric
from trainer.survey.audit.ground import Ground
from trainer.survey.audit.source import Source
from trainer.text import say

WIDTH = 120
Mapping = dict[str, Any]


class Row(dict[str, Any]):
    """A mapping that is written on one line, so that a list of them reads as a table."""


class _Writer(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: object) -> bool:
        return True

    def analyze_scalar(self, scalar: str) -> yaml.emitter.ScalarAnalysis:
        analysis = super().analyze_scalar(scalar)
        # Our reader takes 07:50 as it stands, inside braces too.
        if scalar.replace(":", "").isdigit() and not scalar.endswith(":") and not scalar.startswith(":"):
            analysis.allow_flow_plain = True
        return analysis


def _text(writer: _Writer, text: str) -> yaml.ScalarNode:
    # Our reader converts nothing but these, so nothing else needs quotes to stay text.
    return writer.represent_scalar("tag:yaml.org,2002:str", text, "'" if text in ("~", "null") else None)


_Writer.yaml_implicit_resolvers = {}
_Writer.add_representer(str, _text)
_Writer.add_representer(int, lambda writer, number: _text(writer, str(number)))
_Writer.add_representer(bool, lambda writer, flag: _text(writer, "yes" if flag else "no"))
_Writer.add_representer(Row, lambda writer, row: writer.represent_mapping("tag:yaml.org,2002:map", row, True))


def long_form(source: Source, lang: str) -> str:
    top: Mapping = {"format": 1, "name": source.network.name} | _as_written(source.top)
    top["places"] = _places(source, source.top)
    if "branches" in top:
        top["branches"] = [
            _as_written(branch) | ({"places": _places(source, branch)} if "places" in branch else {})
            for branch in source.top.each("branches", BRANCH_KEYS)
        ]
    top.pop("trains", None)
    top["trains"] = _plain(source.trains)
    opening = "".join(f"# {row}\n" for row in wrap(say(lang, "audit.plan.long-form"), WIDTH - 2))
    return opening + yaml.dump(
        top, Dumper=_Writer, allow_unicode=True, sort_keys=False, default_flow_style=None, width=WIDTH
    )


def _plain(node: Node) -> object:
    if node.mapping:
        return {str(key.value): _plain(value) for key, value in cast("list[tuple[Node, Node]]", node.value)}
    return node.value if isinstance(node.value, str) else [_plain(item) for item in cast("list[Node]", node.value)]


def _as_written(fields: Fields) -> Mapping:
    return {key: _plain(node) for key, node in fields.nodes.items()}


def _places(source: Source, parent: Fields) -> list[Mapping]:
    return [_place(Ground(source, fields.name("name"))) for fields in parent.each("places", PLACE_KEYS)]


def _place(here: Ground) -> Mapping:
    place = here.place
    written = {"name": place.name, "km": "", "kind": place.kind} | _as_written(here.fields)
    for key in ("points", "signals", "routes"):
        written.pop(key, None)
    if here.is_station:
        written |= _station(place)
    elif place.bridge:
        written["bridge"] = place.bridge
    if is_electric(here) and not here.has("electric-working"):
        built = _as_written(here.fields.inner("as-built", AS_BUILT_KEYS))
        written["as-built"] = built | {"has": [*sorted(here.built.has), "electric-working"]}
    lists = {"points": _points(place), "signals": _signals(here), "routes": _routes(place)}
    return written | {key: rows for key, rows in lists.items() if rows}


def _station(place: Place) -> Mapping:
    # The key is for the whole station, so it is left out where the ends differ.
    exits = {leg.exit is not None for leg in place.legs.values()}
    return {
        "tracks": list(place.tracks),
        "main": place.main,
        "loop": 2 * place.fouling,
        "frame": place.frame,
        "release": place.release,
        "staff": list(place.staff),
        **({"exit-signals": exits.pop()} if len(exits) == 1 else {}),
        "siding": "siding" in place.spots,
        "crane": bool(place.crane_tracks),
    }


def _points(place: Place) -> list[Row]:
    single_ends = {leg.side for leg in place.legs.values() if not leg.double}
    return [
        Row(
            {
                "name": short(p.name),
                "worked": "central" if p.central else "hand",
                "lock": p.lock,
                "point-lock": p.point_lock,
            }
        )
        for p in place.points.values()
        if p.side in single_ends
    ]


def _signals(here: Ground) -> list[Row]:
    rows, planned = [], HOME_DISTANCE if here.is_station or here.place.bridge else POST_DISTANCE
    for signal in (signal for signal in here.place.signals.values() if signal.kind in ("home", "protecting")):
        # The distance that was asked for. If the next place leaves no room for it, it is drawn in again as before.
        entry = here.entries.get(signal.name)
        distance = entry.whole("distance", planned, 0, 10_000) if entry else planned
        rows.append(Row(name=short(signal.name), distance=distance, distant=signal.distant, wings=signal.wings))
    return rows


def _routes(place: Place) -> list[Row]:
    return [Row(name=short(route.name), wings=route.wings, **_locking(place, route)) for route in place.routes.values()]


def _locking(place: Place, route: Route) -> Mapping:
    if place.frame == "none":
        return {}
    return {
        "locks": {short(name): "reverse" if reverse else "normal" for name, reverse in route.locks.items()},
        "conflicts": [short(name) for name in place.routes if name in route.conflicts],
        "hostile": [short(name) for name in place.routes if name in route.hostile],
    }
