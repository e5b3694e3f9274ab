"""Where a place's main signals and their distants stand (B.F. § 08)."""

from __future__ import annotations

from string import ascii_uppercase
from typing import Literal

from msgspec.structs import replace

from trainer.line.graph import Link, Site
from trainer.line.model import SIGNALLED, Leg, Signal, short, sign
from trainer.line.names import find

HOME_DISTANCE = 200  # B.F. § 08 pt 11


def _distant(link: Link, bridge: bool) -> int:
    """B.F. § 08 pt 6 and the table of pt 17. An approaching train meets the gradient the other way round."""
    if link.speed <= 60 and not bridge:
        return 0
    climb = -link.gradient
    metres = 500 if climb >= 2.5 else 600 if climb >= -5 else 700
    return min(700, metres + 100) if link.speed > 90 else metres


def plan_signals(
    site: Site, ends: tuple[int, int], distance: int, wings: int, fouling: int, exits: list[int]
) -> tuple[dict[str, Leg], dict[str, Signal]]:
    """Home signals take the first letters and ways out the next, whether these have a signal or not."""
    links = sorted(site.links.values(), key=lambda link: link.side)
    kind: Literal["home", "protecting", "limit"] = (
        "home" if site.kind == "station" else "protecting" if site.kind in SIGNALLED else "limit"
    )
    legs, signals = {}, {}
    for index, link in enumerate(links):
        home, out = (f"signal {ascii_uppercase[index + offset]}" for offset in (0, len(links)))
        x = ends[link.side] + sign(link.side) * distance
        distant = 0 if kind == "limit" else _distant(link, site.kind == "bridge")
        signals[home] = Signal(home, kind, link.neighbour, x, wings, distant)
        if link.side in exits:
            signals[out] = Signal(out, "exit", link.neighbour, sign(link.side) * fouling, 1, 0)
        legs[link.neighbour] = Leg(
            link.neighbour, link.side, link.length, link.speed, link.gradient, link.section, link.station,
            link.block_place, home, out if link.side in exits else None, link.double, link.line_block,
        )  # fmt: skip
    homes = {short(name): signal for name, signal in signals.items() if signal.kind in ("home", "protecting")}
    for fields in site.fields.each("signals", ("name", "distance", "distant", "wings"), ("name",)):
        if (letter := find(fields.choice("name", homes, ""), homes)) is None:
            continue
        old, side = homes[letter], legs[homes[letter].leg].side
        signals[old.name] = replace(
            old,
            x=ends[side] + sign(side) * fields.whole("distance", distance, 20, 1000),
            distant=fields.whole("distant", old.distant, 0, 1000),
            wings=fields.whole("wings", old.wings, 1, 3),
        )
    return legs, dict(sorted(signals.items()))
