"""All that the host has told an instructor, and where he is looking."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable

import msgspec

from trainer.game.log import Line
from trainer.game.scenes import Scene
from trainer.line.model import Network, Place
from trainer.net import protocol
from trainer.net.client import Client
from trainer.rules.record import Finding
from trainer.world.state import Fault

LINES_KEPT = 500


class Watch:
    def __init__(self, client: Client, said: Iterable[protocol.Said] = ()) -> None:
        self.client = client
        self.place: Place = self.network.places[client.scenario.seat.rpartition("/")[0]]
        self.role = ""  # through whose eyes the place is seen. Nobody's shows it as it really is.
        self.scene: Scene | None = None  # the latest, which is of another place until the host has answered
        self.log: deque[Line] = deque(maxlen=LINES_KEPT)
        self.said: deque[protocol.Said] = deque(said, LINES_KEPT)
        self.findings: list[Finding] = []
        self.faults: list[Fault] = []
        self.coming: list[Fault] = []
        self.scores: dict[str, tuple[int, int, int]] = {}
        self.runs: dict[str, int] = {}
        self.began = 0

    @property
    def network(self) -> Network:
        return self.client.scenario.network

    @property
    def frame(self) -> protocol.Frame:
        return self.client.mirror.frame

    @property
    def here(self) -> Scene | None:
        return self.scene if self.scene and self.scene.place == self.place.name else None

    @property
    def holders(self) -> dict[str, protocol.Company]:
        """By seat, those who are away included."""
        return {seat: each for each in self.client.lobby.people for seat in (*each.seats, *each.kept)}

    @property
    def places(self) -> list[str]:
        return list(dict.fromkeys(name for line in self.network.lines for name in line))

    def take(self, truth: protocol.Truth) -> list[Finding]:
        """Gives the findings that have just been earned."""
        self.scene, self.began = msgspec.msgpack.decode(truth.scene, type=Scene), truth.began
        if truth.fresh:
            self.log.clear()
        self.log += truth.lines
        new = [] if truth.fresh or truth.findings is None else truth.findings[len(self.findings) :]
        self.findings = self.findings if truth.findings is None else truth.findings
        self.faults = self.faults if truth.faults is None else truth.faults
        self.coming = self.coming if truth.coming is None else truth.coming
        self.scores = self.scores if truth.scores is None else truth.scores
        self.runs = self.runs if truth.runs is None else truth.runs
        return new
