"""A client's copy of its seats' views, kept up from the host's frames."""

from __future__ import annotations

from typing import Any

import msgspec

from trainer.game.log import BACKGROUND, Line
from trainer.game.scenario import Scenario
from trainer.net.protocol import Frame, Outline
from trainer.world.events import Event
from trainer.world.outlook import Outlook
from trainer.world.state import Board, Entry, Lever, Office, Order, Person
from trainer.world.view import View

LINES_KEPT = 2000
_KINDS = {
    "me": Person, "board": Board, "levers": dict[str, Lever], "office": Office | None, "sight": Outlook,
    "chores": list[str], "orders": list[Order],
}  # fmt: skip
_DECODERS = {name: msgspec.msgpack.Decoder(kind) for name, kind in _KINDS.items()}


class SeatCopy:
    def __init__(self) -> None:
        self.parts: dict[str, Any] = {}
        self.closed: list[Entry] = []
        self.log: list[Line] = []
        self.receipts: list[Event] = []

    def take(self, outline: Outline, time: int) -> None:
        if outline.fresh:
            # The host tells the last quarter of an hour again, but not what was said outside the game.
            kept = [line for line in self.log if line.time < time - BACKGROUND or line.channel == "chat"]
            self.log, self.closed, self.receipts = kept, [], []
        self.parts |= {name: _DECODERS[name].decode(raw) for name, raw in outline.parts.items() if name in _DECODERS}
        self.closed += outline.closed
        self.log += outline.lines
        self.receipts = outline.receipts or self.receipts
        if outline.fresh:
            self.log.sort(key=lambda line: line.time)
        del self.log[:-LINES_KEPT]
        if office := self.parts["office"]:
            office.closed = self.closed


class Mirror:
    def __init__(self) -> None:
        self.frame = Frame(0, "waiting", 1, 0, [])
        self.seats: dict[str, SeatCopy] = {}
        self.scenario: Scenario

    def take(self, frame: Frame) -> None:
        self.frame, self.seats = frame, {seat: self.seats.get(seat) or SeatCopy() for seat in frame.seats}
        for outline in frame.outlines:
            self.seats[outline.seat].take(outline, frame.time)

    def view(self, seat: str) -> View:
        network, parts = self.scenario.network, self.seats[seat].parts
        place = network.places[parts["me"].place]
        return View(self.frame.time, network, place, parts["me"], parts["board"], parts["levers"], parts["office"])
