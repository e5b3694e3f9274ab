"""A simulated Arduino with a panel's sketch in it, wired by the pin table as a person would."""

import os
import re
import select
from itertools import pairwise

from tests.panel.board import Arduino
from trainer.panel import cmri
from trainer.panel.sketch import write_sketch


class Wired(Arduino):
    def __init__(self, workshop, panel, board="uno", lang="en"):
        sketch, table = write_sketch(panel, lang, board)
        super().__init__(workshop, sketch, board)
        self.node = panel.ports[0].nodes[0]
        rows = re.findall(r"^([AD]\d+) +(\w+) (\d+) ", table, re.MULTILINE)
        self.inputs = {int(bit) - panel.first_bit: pin for pin, side, bit in rows if side == "in"}
        self.outputs = {int(bit) - panel.first_bit: pin for pin, side, bit in rows if side != "in"}

    def close_only(self, bits):
        for bit, pin in self.inputs.items():
            self.switch(pin, bit in bits)
        self.let_pass(10)

    def send(self, data):
        assert os.write(self.line, data) == len(data)

    def poll(self, after=b""):
        """All that the board says, up to the end of a frame. By then it has dealt with what was sent before."""
        self.send(after + cmri.poll(self.node))
        decoder, said = cmri.Decoder(), b""
        end = self.ms + 5000
        while self.ms < end:
            self.let_pass(10)
            if select.select([self.line], [], [], 0)[0]:
                said += (more := os.read(self.line, 1000))
                if decoder.feed(more):
                    break
        return said

    def high(self):
        return {bit for bit, pin in self.outputs.items() if self.state(pin) == "high"}

    def strokes(self, bit, on="high"):
        """When each began and ended."""
        return [(start, end) for (start, state), (end, _) in pairwise(self.history(self.outputs[bit])) if state == on]
