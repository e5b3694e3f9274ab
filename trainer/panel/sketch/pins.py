"""Which pin of an Arduino each of a panel's bits gets."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.controls import control
from trainer.panel.indications import output_name
from trainer.panel.model import SOUNDERS, InputKind, OutputKind, Panel
from trainer.text import Text

# A board blinks this pin as it starts, and its own LED spoils the pull-up. So it is the last resort, and for a lamp.
BLINKING_PIN = "D13"
COILS = (*SOUNDERS, "lock")


class Board(Struct, frozen=True):
    name: str
    pins: tuple[str, ...]


def _board(name: str, digital: int, analogue: int) -> Board:
    """D0 and D1 carry the USB link."""
    pins = [*(f"D{n}" for n in range(2, digital)), *(f"A{n}" for n in range(analogue))]
    return Board(name, tuple(pin for pin in pins if pin != BLINKING_PIN))


# A Nano's A6 and A7 cannot be used as digital pins.
BOARDS = {
    "uno": _board("Arduino Uno", 14, 6),
    "nano": _board("Arduino Nano", 14, 6),
    "mega": _board("Arduino Mega", 54, 16),
}


class Wire(Struct, frozen=True):
    pin: str
    kind: InputKind | OutputKind
    bit: int  # as the panel file counts
    inverted: bool
    name: Text
    is_input: bool = False


def wires_of(panel: Panel, board: Board, network: Network | None = None) -> list[Wire]:
    """Inputs take pins from the first upwards and outputs from the last downwards, each in the order of their bits.

    Until the board is full, a panel can then grow by a bit of either kind without moving a soldered wire.
    """
    contacts = [(bit, way, each) for each in panel.inputs for way, bit in enumerate(each.bits, 1)]
    contacts.sort(key=lambda contact: contact[0])
    outputs = sorted(panel.outputs, key=lambda output: output.bit)
    lamps = [output for output in outputs if output.kind not in COILS]
    needed, spare = len(contacts) + len(outputs), min(len(lamps), 1)
    if needed > len(board.pins) + spare:
        raise UserError(
            Text("sketch.problem.too-many", {"needed": needed, "board": board.name, "room": len(board.pins) + spare}),
            Text(f"sketch.problem.{'take-a-mega' if needed <= len(BOARDS['mega'].pins) + spare else 'share-out'}"),
        )

    free, wires = list(board.pins), []
    for bit, way, each in contacts:
        lever = control(each.kind, each.what)
        values = {"name": lever.name, "position": lever.positions[way], "line": each.line}
        name = Text("sketch.table.contact-for" if each.line else "sketch.table.contact", values)
        wires.append(Wire(free.pop(0), each.kind, bit + panel.first_bit, each.inverted, name, is_input=True))
    for output in outputs:
        pin = BLINKING_PIN if needed > len(board.pins) and output is lamps[-1] else free.pop()
        name = output_name(output, network, panel.seat)
        wires.append(Wire(pin, output.kind, output.bit + panel.first_bit, output.inverted, name))
    return wires
