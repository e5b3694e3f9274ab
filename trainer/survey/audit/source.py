"""A planned line together with the file that it was planned from."""

from __future__ import annotations

import os
from collections import defaultdict
from functools import cached_property
from itertools import groupby
from pathlib import Path

from trainer.game import library
from trainer.game.heading import LESSON_KEYS
from trainer.game.saves.contents import Save
from trainer.line.as_built import AsBuilt, read_as_built
from trainer.line.document import Node, read_yaml
from trainer.line.fields import Fields, Problems
from trainer.line.graph import read_graph
from trainer.line.model import Call, Leg, Network, Train
from trainer.line.names import UserError, find
from trainer.line.network import NETWORK_KEYS
from trainer.text import Text


class Source:
    """The model keeps no line numbers, so the places are read once more for theirs."""

    def __init__(self, network: Network, node: Node, file: str, trains: Node | None = None) -> None:
        self.network, self.file = network, file
        self.top = Fields(node, NETWORK_KEYS, Problems(file))
        self.sites = read_graph(self.top).sites
        self.trains = trains or self.top.nodes["trains"]  # a lesson may have its own

    @cached_property
    def built(self) -> dict[str, AsBuilt]:
        return {name: read_as_built(self.sites[name].fields, place) for name, place in self.network.places.items()}

    @cached_property
    def calls(self) -> dict[str, list[tuple[Train, Call]]]:
        calls = defaultdict(list)
        for train in self.network.trains.values():
            for call in train.calls:
                calls[call.place].append((train, call))
        return calls

    @cached_property
    def lines(self) -> list[list[tuple[str, Leg]]]:
        """The main line and each branch, as every place but the last with its leg to the next."""
        places = self.network.places
        return [
            [(name, places[name].legs[line[index + 1]]) for index, name in enumerate(line[:-1])]
            for line in self.network.lines
        ]

    @cached_property
    def through_signalled(self) -> dict[str, str]:
        """The places within a stretch that uses through signals, each with a station there that has them.

        A stretch is a run of line that is worked in one way: single, double, or double with line block.
        """
        within: dict[str, str] = {}
        for line in self.lines:
            for _, steps in groupby(line, key=lambda step: (step[1].double, step[1].line_block)):
                names, legs = zip(*steps, strict=True)
                inner = names[1:]
                # Signals at the border between two stretches may be there for the other one.
                ends = [name for name in (names[0], legs[-1].neighbour) if len(self.network.places[name].legs) == 1]
                users = [name for name in (*inner, *ends) if "through-signals" in self.network.places[name].features]
                within |= dict.fromkeys(inner, users[0]) if users else {}
        return within


def open_source(target: str) -> Source:
    """A network, or the one that a lesson is played on."""
    if isinstance(scenario := library.open_target(target), Save):
        raise UserError(Text("audit.not-a-save", {"file": target}))
    path = _path(target, Path(), library.shipped())
    node, trains = read_yaml(path), None
    if scenario.kind != "network":
        lesson = Fields(node, LESSON_KEYS, Problems(str(path)))
        node, trains = lesson.nodes["network"], lesson.nodes.get("trains")
        if not node.mapping:
            path = _path(lesson.text("network"), path.parent, library.networks())
            node = read_yaml(path)
    return Source(scenario.network, node, str(path), trains)


def _path(name: str, folder: Path, shipped: dict[str, Path]) -> Path:
    known = None if os.path.isfile(folder / name) else find(name, shipped)
    return shipped[known] if known else folder / name
