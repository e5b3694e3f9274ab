"""The frames of C/MRI (CMRInet, NMRA LCS-9.10.1), with no I/O.

A frame is `FF FF 02 <65 + address> <type> <body> 03`, and has no checksum.
"""

from __future__ import annotations

from collections.abc import Iterable

import msgspec

from trainer.panel.wiring import HIGHEST_ADDRESS, Node

STX, ETX, DLE = 0x02, 0x03, 0x10
START = bytes([0xFF, 0xFF, STX])
FIRST_ADDRESS = 65
LONGEST_BODY = 256

INIT, TRANSMIT, POLL, REPLY = "I", "T", "P", "R"
NODE_LETTERS = {"smini": b"M", "usic": b"N", "susic": b"X", "cpnode": b"C"}
CARD_TYPES = {"in": 1, "out": 2}


class Message(msgspec.Struct, frozen=True):
    address: int
    type: str
    body: bytes = b""


def encode(message: Message) -> bytes:
    if not 0 <= message.address <= HIGHEST_ADDRESS or len(message.body) > LONGEST_BODY:
        raise ValueError(f"no C/MRI frame holds {len(message.body)} bytes for node {message.address}")
    frame = bytearray([*START, FIRST_ADDRESS + message.address, ord(message.type)])
    for byte in message.body:
        if byte in (STX, ETX, DLE):
            frame.append(DLE)
        frame.append(byte)
    frame.append(ETX)
    return bytes(frame)


def init(node: Node) -> bytes:
    no_delay = bytes(2)
    return encode(Message(node.address, INIT, NODE_LETTERS[node.kind] + no_delay + _fittings(node)))


def _fittings(node: Node) -> bytes:
    if node.kind == "smini":
        return bytes([0])  # No searchlight pairs.
    if node.kind == "cpnode":
        return bytes([0, 0, node.input_bytes, node.output_bytes]) + b"\xff" * 6
    slots = sum(CARD_TYPES[card] << 2 * slot for slot, card in enumerate(node.cards))
    size = (len(node.cards) + 3) // 4
    return bytes([size]) + slots.to_bytes(size, "little")


def poll(node: Node) -> bytes:
    return encode(Message(node.address, POLL))


def transmit(node: Node, outputs: Iterable[int]) -> bytes:
    return encode(Message(node.address, TRANSMIT, pack(outputs, node.outputs)))


def reply(node: Node, inputs: Iterable[int]) -> bytes:
    return encode(Message(node.address, REPLY, pack(inputs, node.inputs)))


def pack(bits: Iterable[int], size: int) -> bytes:
    """The bytes of `size` bits, of which `bits` are set. A bit that the node does not have is left out."""
    return sum(1 << bit for bit in set(bits) if 0 <= bit < size).to_bytes(size // 8, "little")


def unpack(body: bytes) -> frozenset[int]:
    return frozenset(8 * at + bit for at, byte in enumerate(body) if byte for bit in range(8) if byte >> bit & 1)


class Decoder:
    """Finds the frames in a stream, however it is cut into pieces, and passes over all else.

    ArduinoCMRI does not escape 02 in its replies, so even `FF FF 02` is data inside a frame. A frame that was cut off
    therefore runs on into the next, and the two come out as one that is too long to be believed.
    """

    def __init__(self) -> None:
        self._latest = b""
        self._frame: bytearray | None = None
        self._escaped = False

    def feed(self, data: bytes) -> list[Message]:
        return [message for byte in data if (message := self._take(byte))]

    def _take(self, byte: int) -> Message | None:
        frame = self._frame
        if frame is None:
            self._hunt(byte)
        elif len(frame) < 2:
            if _fits_heading(len(frame), byte):
                frame.append(byte)
            else:
                self._hunt(byte)
        elif byte == DLE and not self._escaped:
            self._escaped = True
        elif byte == ETX and not self._escaped:
            self._frame = None
            return Message(frame[0] - FIRST_ADDRESS, chr(frame[1]), bytes(frame[2:]))
        elif len(frame) - 2 == LONGEST_BODY:
            self._hunt(byte)
        else:
            frame.append(byte)
            self._escaped = False
        return None

    def _hunt(self, byte: int) -> None:
        self._frame, self._escaped = None, False
        self._latest = self._latest[-2:] + bytes([byte])
        if self._latest == START:
            self._frame, self._latest = bytearray(), b""


def _fits_heading(place: int, byte: int) -> bool:
    return 0 <= byte - FIRST_ADDRESS <= HIGHEST_ADDRESS if place == 0 else ord("A") <= byte <= ord("Z")
