"""A node's side of C/MRI with no I/O, for the panel on screen and for tests."""

from __future__ import annotations

from collections.abc import Set

from trainer.panel import cmri
from trainer.panel.wiring import Node


class MockNode:
    """Set `inputs` and read `outputs`, the bits that are 1. Several may be fed the same bytes, as on a real bus."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self.inputs: Set[int] = frozenset()
        self.outputs: frozenset[int] = frozenset()
        self.initialised = False
        self.polls = 0
        self._decoder = cmri.Decoder()

    def feed(self, data: bytes) -> bytes:
        """Takes what the host has sent, and gives what the node answers."""
        messages = self._decoder.feed(data)
        return b"".join(self.answer(message) for message in messages if message.address == self.node.address)

    def answer(self, message: cmri.Message) -> bytes:
        if message.type == cmri.INIT:
            self.initialised = True
        elif message.type == cmri.TRANSMIT and 8 * len(message.body) == self.node.outputs:
            self.outputs = cmri.unpack(message.body)
        elif message.type == cmri.POLL:
            self.polls += 1
            return cmri.reply(self.node, self.inputs)
        return b""
