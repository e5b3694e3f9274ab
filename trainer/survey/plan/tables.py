"""A place on paper: its diagram, its apparatus and its locking table."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import zip_longest
from textwrap import wrap

from trainer.line.model import Network, Place, Route, short
from trainer.survey.plan.diagram import draw
from trainer.text import say

NARROWEST_LIST = 16  # columns for a list of routes, however wide the rest of the table


def plan_text(network: Network, lang: str, width: int) -> str:
    rows = [network.name, "═" * len(network.name)]
    for place in network.places.values():
        rows += ["", *_place(place, lang, width)]
    rows += ["", *(row for key in ("symbols", "legend", "legend-more") for row in wrap(_say(lang, key), width))]
    return "\n".join(rows)


def _say(lang: str, key: str, /, **values: object) -> str:
    return say(lang, f"audit.plan.{key}", **values)


def _place(place: Place, lang: str, width: int) -> list[str]:
    km = f"{place.km:.3f}".rstrip("0").rstrip(".")
    heading = _say(lang, "heading", name=place.name, km=km, kind=_say(lang, f"kind.{place.kind}"))
    facts = [row for fact in _facts(place, lang) for row in wrap(fact, width - 2, subsequent_indent="   ")]
    table = _locking_table(place, lang, width - 2) if place.routes else _signal_table(place, lang)
    body = ["", *draw(place, lang), "", *facts, *[""] * bool(table), *table]
    return [f"── {heading} ".ljust(width, "─"), *(f"  {row}".rstrip() for row in body)]


def _facts(place: Place, lang: str) -> Iterator[str]:
    if place.tracks:
        frame, release = _say(lang, f"frame.{place.frame}"), _say(lang, f"release.{place.release}")
        yield _say(lang, "facts", frame=frame, release=release, loop=2 * place.fouling)
    yield _say(lang, "staff", staff=place.staff)
    ways: dict[str, list[str]] = {}
    for points in place.points.values():
        ways.setdefault("central" if points.central else points.lock, []).append(short(points.name))
    for way, names in ways.items():
        yield _say(lang, f"points.{way}", names=names)
    for signal in (signal for signal in place.signals.values() if signal.kind != "limit"):
        distance = abs(signal.x) - abs(place.ends[place.legs[signal.leg].side])
        what = _say(lang, f"signal.{signal.kind}", name=signal.leg, distance=distance, wings=signal.wings)
        distant = _say(lang, "signal.distant", distant=signal.distant) if signal.distant else ""
        yield f"{short(signal.name)}  {what} {distant}"


def _locking_table(place: Place, lang: str, width: int) -> list[str]:
    lists = [key for key in ("conflicts", "hostile") if any(getattr(route, key) for route in place.routes.values())]
    heads = [_say(lang, f"column.{key}") for key in ("route", "way", "signal")]
    heads += [short(name) for name in place.points]
    body = [
        [short(route.name), _way(route), _aspect(route), *(_lie(route, name) for name in place.points)]
        for route in place.routes.values()
    ]
    used = sum(max(map(len, column)) + 1 for column in zip(heads, *body, strict=True)) + 6
    room = max(NARROWEST_LIST, (width - used) // max(1, len(lists)) - 3)
    rows = [[*heads, *(_say(lang, f"column.{key}") for key in lists)]]
    for cells, route in zip(body, place.routes.values(), strict=True):
        wrapped = [wrap(_routes(place, getattr(route, key)), room, break_on_hyphens=False) for key in lists]
        for n, parts in enumerate(list(zip_longest(*wrapped, fillvalue="")) or [("",) * len(lists)]):
            rows.append([*([""] * len(cells) if n else cells), *parts])
    return _ruled(rows, range(3, len(heads)))


def _way(route: Route) -> str:
    return f"{route.leg} → {route.track}" if route.entry else f"{route.track} → {route.leg}"


def _aspect(route: Route) -> str:
    return f"{short(route.signal)}/{route.wings}" if route.signal and not route.wrong else ""


def _lie(route: Route, points: str) -> str:
    if points in route.locks:
        return "-" if route.locks[points] else "+"
    return "" if points not in route.needs else "(-)" if route.needs[points] else "(+)"


def _routes(place: Place, names: Collection[str]) -> str:
    """In the table's order, with three or more that follow each other there given by the first and last."""
    runs: list[list[str]] = [[]]
    for name in place.routes:
        if name not in names or (runs[-1] and runs[-1][-1][0] != short(name)[0]):
            runs.append([])
        if name in names:
            runs[-1].append(short(name))
    return " ".join(f"{run[0]}…{run[-1]}" if len(run) > 2 else " ".join(run) for run in runs if run)


def _signal_table(place: Place, lang: str) -> list[str]:
    rows = [[_say(lang, f"column.{key}") for key in ("signal", "way", "needs")]]
    for leg in place.legs.values() if place.signalled else ():
        onward = place.legs[place.other_leg(leg.neighbour)]
        needs = [_say(lang, "line.bridge")] * bool(place.bridge)
        needs += [_say(lang, "line.other", name=short(onward.home))] * (not leg.double)
        needs += [_say(lang, "line.block")] * (place.reports and onward.line_block)
        rows.append([short(leg.home), f"{leg.neighbour} → {onward.neighbour}", ", ".join(needs)])
    return _ruled(rows, range(0)) if place.signalled else []


def _ruled(rows: list[list[str]], narrow: range) -> list[str]:
    """The `narrow` columns are centred, and have no rule between them."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]

    def line(cells: list[str], gap: str, rule: str) -> str:
        fitted = (cell.center(widths[n]) if n in narrow else cell.ljust(widths[n]) for n, cell in enumerate(cells))
        return "".join((gap if n in narrow[1:] else rule if n else "") + cell for n, cell in enumerate(fitted))

    under = line(["─" * each for each in widths], "─", "─┼─")
    return [line(rows[0], " ", " │ "), under, *(line(row, " ", " │ ") for row in rows[1:])]
