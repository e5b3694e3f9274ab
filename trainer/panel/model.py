"""A panel as its file describes it. Bits are counted from 0 here, however the file counts them."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.panel.wiring import Node, Port

InputKind = Literal["lever", "crank", "key", "button"]
OutputKind = Literal["lamp", "field", "repeater", "lock", "bell", "buzzer"]

INPUT_KINDS: tuple[InputKind, ...] = ("lever", "crank", "key", "button")
OUTPUT_KINDS: tuple[OutputKind, ...] = ("lamp", "field", "repeater", "lock", "bell", "buzzer")
SOUNDERS: tuple[OutputKind, ...] = ("bell", "buzzer")


class Chain(Struct, frozen=True):
    """A port and the nodes on it. An empty `url` is to be given on the command line."""

    port: Port
    nodes: tuple[Node, ...]


class Input(Struct, frozen=True):
    """A contact is closed when its bit is 1, or 0 if it is inverted. A crank has one for each way.

    `what` is a lever's thing, a crank's signal or its two routes, a button's command, or a key's two commands.
    """

    kind: InputKind
    what: tuple[str, ...]
    bits: tuple[int, ...]
    node: int = 0  # its address
    port: int = 0  # which of the panel's ports, since two of them may each have a node 0
    inverted: bool = False
    line: str = ""  # the neighbour whose trains a key or a button is for


class Output(Struct, frozen=True):
    kind: OutputKind
    what: str
    bit: int
    node: int = 0
    port: int = 0
    inverted: bool = False
    flashing: bool = False


class Panel(Struct, frozen=True):
    seat: str
    ports: tuple[Chain, ...]
    inputs: tuple[Input, ...] = ()
    outputs: tuple[Output, ...] = ()
    network: str = ""  # the network or lesson that it is built for, by id or by a path from the panel's file
    first_bit: int = 0  # what the file calls a node's first bit: 0 as on an Arduino, or 1 as in JMRI
