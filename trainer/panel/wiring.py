"""What is plugged in: a serial port, and the C/MRI nodes on it. Bits are counted from 0."""

from __future__ import annotations

from typing import Literal

import msgspec

from trainer.text import Text

Kind = Literal["smini", "usic", "susic", "cpnode"]
Card = Literal["in", "out"]

KINDS: tuple[Kind, ...] = ("smini", "usic", "susic", "cpnode")
BAUDS = (9600, 19200, 28800, 38400, 57600, 115200)
HIGHEST_ADDRESS = 127
MOST_CARDS = 64
MOST_CPNODE_BYTES = 255
CARD_BYTES = {"usic": 3, "susic": 4}


class Port(msgspec.Struct, frozen=True):
    """`url` is a device name (`COM3`, `/dev/ttyACM0`) or a URL (`socket://HOST:PORT`, `rfc2217://HOST:PORT`)."""

    url: str
    baud: int = 19200
    stop_bits: int = 2


class Node(msgspec.Struct, frozen=True):
    """A SMINI has one size, a USIC or SUSIC that of its `cards` (slot by slot), and a cpNode is given in bytes."""

    address: int = 0
    kind: Kind = "smini"
    cards: tuple[Card, ...] = ()
    input_bytes: int = 0
    output_bytes: int = 0

    @property
    def inputs(self) -> int:
        return 8 * self._bytes("in", smini=3, cpnode=self.input_bytes)

    @property
    def outputs(self) -> int:
        return 8 * self._bytes("out", smini=6, cpnode=self.output_bytes)

    def _bytes(self, card: Card, smini: int, cpnode: int) -> int:
        if self.kind in CARD_BYTES:
            return CARD_BYTES[self.kind] * self.cards.count(card)
        return smini if self.kind == "smini" else cpnode

    def flaw(self) -> Text | None:
        """Why there can be no such node, if that is so."""
        if not 0 <= self.address <= HIGHEST_ADDRESS:
            return Text("bus.flaw.address", {"address": self.address, "most": HIGHEST_ADDRESS})
        if self.kind in CARD_BYTES and not 1 <= len(self.cards) <= MOST_CARDS:
            return Text("bus.flaw.cards", {"address": self.address, "most": MOST_CARDS})
        sizes = (self.input_bytes, self.output_bytes)
        if self.kind == "cpnode" and not (any(sizes) and all(0 <= size <= MOST_CPNODE_BYTES for size in sizes)):
            return Text("bus.flaw.bytes", {"address": self.address, "most": MOST_CPNODE_BYTES})
        return None
