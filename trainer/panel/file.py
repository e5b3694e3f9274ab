"""Reading a panel file, with all its mistakes at once."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar, cast

from msgspec.structs import replace

from trainer.game import library
from trainer.line import document
from trainer.line.fields import Fields, Problems
from trainer.line.model import Network
from trainer.line.names import UserError, find, find_seat, fold, suggestion
from trainer.panel.controls import thing_text
from trainer.panel.file_fit import Fitter, fitted
from trainer.panel.file_text import panel_text
from trainer.panel.model import INPUT_KINDS, OUTPUT_KINDS, Chain, Input, Output, Panel
from trainer.panel.wiring import BAUDS, CARD_BYTES, HIGHEST_ADDRESS, KINDS, MOST_CPNODE_BYTES, Card, Node, Port
from trainer.text import Text

__all__ = ["fitted", "is_panel", "network_of", "on_ports", "panel_text", "read_panel", "shipped_panels"]

Kind = TypeVar("Kind", bound=str)
PANEL_KEYS = ("format", "seat", "network", "first-bit", "ports", "inputs", "outputs")
PORT_KEYS = ("port", "baud", "stop-bits", "nodes")
NODE_KEYS = ("address", "kind", "cards", "input-bytes", "output-bytes")
INPUT_KEYS = ("bit", "bits", *INPUT_KINDS, "line", "inverted", "node", "port")
OUTPUT_KEYS = ("bit", *OUTPUT_KINDS, "flashing", "inverted", "node", "port")
CARDS: tuple[Card, ...] = ("in", "out")
MOST_PORTS = 16


def shipped_panels() -> dict[str, Path]:
    return {path.stem: path for path in sorted((library.SHIPPED / "panels").glob("*.yaml"))}


def locate(name: str | Path) -> Path:
    if os.path.isfile(name):
        return Path(name)
    panels = shipped_panels()
    if found := find(str(name), panels):
        return panels[found]
    if os.path.isfile(f"{name}.txt"):
        raise UserError(Text("panel.problem.notepad", {"name": str(name)}))
    raise UserError(Text("panel.problem.no-panel", {"name": str(name), "names": list(panels)}))


def is_panel(name: str) -> bool:
    """Told by its keys. A file that cannot be read at all raises that."""
    if not os.path.isfile(name):
        if name.lower().endswith(".yaml") and os.path.isfile(f"{name}.txt"):
            return is_panel(f"{name}.txt")
        return find(name, shipped_panels()) is not None and find(name, library.shipped()) is None
    node = document.read_yaml(Path(name))
    pairs = cast("list[tuple[document.Node, document.Node]]", node.value) if node.mapping else []
    keys = {fold(key.value) for key, _ in pairs if isinstance(key.value, str)}
    return bool(keys & {"ports", "inputs", "outputs"})


def network_of(panel: Panel, file: str | Path) -> Network | None:
    """That which the panel read from this file is built for, if it says."""
    if not panel.network:
        return None
    beside = locate(file).parent / panel.network
    return library.load(beside if os.path.isfile(beside) else panel.network).network


def on_ports(panel: Panel, urls: Sequence[str]) -> Panel:
    """With these in place of the file's ports, in their order."""
    if len(urls) > len(panel.ports):
        raise UserError(Text("panel.problem.too-many-ports", {"given": len(urls), "count": len(panel.ports)}))
    moved = [replace(chain, port=replace(chain.port, url=url)) for chain, url in zip(panel.ports, urls, strict=False)]
    ports = (*moved, *panel.ports[len(moved) :])
    names = [chain.port.url for chain in ports if chain.port.url]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise UserError(Text("panel.problem.port-twice", {"name": twice}))
    return replace(panel, ports=ports)


def read_panel(
    file: str | Path, network: Network | None = None, *, otherwise: Network | None = None, alone: bool = False
) -> Panel:
    """Checked against `network`, the one that it names, or `otherwise`. With none or `alone`, names stay as written."""
    path = locate(file)
    problems = Problems(str(path))
    top = Fields(document.read_yaml(path), PANEL_KEYS, problems, ("seat", "ports"))
    top.check_format()
    ports, seat = _ports(top), top.name("seat")
    panel = Panel(seat, ports, network=top.text("network"), first_bit=top.whole("first-bit", 0, 0, 1))
    fitter, key = None, "network"
    try:
        network = None if alone else network or network_of(panel, path) or otherwise
        key = "seat"
        fitter = Fitter(network, seat) if network and seat else None
    except UserError as error:
        if key == "seat" and _has_its_seat(panel, path):
            raise UserError(Text("panel.problem.other-game", {"seat": seat, "game": panel.network})) from None
        problems.adopt(top.line_of(key), error)
    wires = _Wires(panel, fitter, top.in_doubt("ports", "first-bit"))
    inputs = [wires.input(fields) for fields in top.each("inputs", INPUT_KEYS)]
    outputs = [wires.output(fields) for fields in top.each("outputs", OUTPUT_KEYS)]
    if not inputs and not outputs and not top.in_doubt("inputs", "outputs"):
        _complain(top, "inputs", "nothing")
    problems.raise_any()
    seat = fitter.seat if fitter else seat
    return replace(panel, seat=seat, inputs=tuple(filter(None, inputs)), outputs=tuple(filter(None, outputs)))


def _has_its_seat(panel: Panel, file: Path) -> bool:
    """If the network that it is built for has the seat, the mistake is in the choice of game and not in the file."""
    try:
        network = network_of(panel, file)
        return bool(network and find_seat(network, panel.seat))
    except UserError:
        return False


def _complain(fields: Fields, key: str, problem: str, /, **values: object) -> None:
    fields.faulty.add(key)
    said = Text(f"panel.problem.{problem}", {"key": key, **values})
    fields.problems.adopt(fields.line_of(key), UserError(said))


def _ports(top: Fields) -> tuple[Chain, ...]:
    chains: list[Chain] = []
    for fields in top.each("ports", PORT_KEYS, ("nodes",)):
        url, baud = fields.text("port"), fields.whole("baud", Port("").baud, 1, 10**7)
        if baud not in BAUDS:
            fields.complain("baud", "want-choice", value=baud, hint=Text("problem.choose-from", {"names": BAUDS}))
        if url and any(chain.port.url == url for chain in chains):
            _complain(fields, "port", "port-twice", name=url)
        nodes: list[Node] = []
        for inner in fields.each("nodes", NODE_KEYS):
            node = _node(inner)
            if any(node.address == other.address for other in nodes) and not inner.in_doubt("address"):
                _complain(inner, "address", "address-twice", address=node.address)
            nodes.append(node)
            if inner.in_doubt(*NODE_KEYS):
                top.faulty.add("ports")
        if not nodes:
            top.faulty.add("ports")
            if not fields.in_doubt("nodes"):
                _complain(fields, "nodes", "empty-list")
        chains.append(Chain(Port(url, baud, fields.whole("stop-bits", Port("").stop_bits, 1, 2)), tuple(nodes)))
    if not chains and not top.in_doubt("ports"):
        _complain(top, "ports", "empty-list")
    if len(chains) > MOST_PORTS:
        _complain(top, "ports", "most-ports", most=MOST_PORTS)
    return tuple(chains)


def _node(fields: Fields) -> Node:
    kind = fields.choice("kind", KINDS, "smini")
    own = ("cards",) if kind in CARD_BYTES else ("input-bytes", "output-bytes") if kind == "cpnode" else ()
    for key in ("cards", "input-bytes", "output-bytes"):
        if key in fields and key not in own and not fields.in_doubt("kind"):
            _complain(fields, key, "not-for-node", kind=kind)
    cards: list[Card] = []
    for _, written in fields.texts("cards"):
        if card := find(fold(written).removesuffix("put"), CARDS):
            cards.append(cast("Card", card))
        else:
            fields.complain("cards", "want-choice", value=written, hint=suggestion(written, CARDS))
    sizes = (fields.whole(key, 0, 0, MOST_CPNODE_BYTES) for key in ("input-bytes", "output-bytes"))
    node = Node(fields.whole("address", 0, 0, HIGHEST_ADDRESS), kind, tuple(cards), *sizes)
    if (flaw := node.flaw()) and not fields.in_doubt(*NODE_KEYS):
        _complain(fields, "kind", "node", flaw=flaw)
    return node


class _Wires:
    """Reads inputs and outputs, and keeps count of the bits and the things that are taken."""

    def __init__(self, panel: Panel, fitter: Fitter | None, in_doubt: bool) -> None:
        self._panel, self._fitter, self._in_doubt = panel, fitter, in_doubt
        self._bits: dict[tuple[str, int, int, int], int] = {}
        self._things: dict[str, int] = {}

    def input(self, fields: Fields) -> Input | None:
        if (kind := self._kind(fields, INPUT_KINDS)) is None:
            return None
        what = tuple(" ".join(text.split()) for _, text in fields.texts(kind))
        key = "bits" if "bits" in fields or (kind == "crank" and "bit" not in fields) else "bit"
        if "bit" in fields and "bits" in fields:
            _complain(fields, "bit", "bit-and-bits")
        port, node, bits = self._where(fields, key, "inputs", 2 if kind == "crank" else 1)
        if "line" in fields and kind in ("lever", "crank"):
            _complain(fields, "line", "not-for", kind=kind)
        each = Input(kind, what, bits, node, port, fields.flag("inverted", False), fields.name("line"))
        if len(what) not in {"crank": (1, 2), "key": (2,)}.get(kind, (1,)) or not all(what):
            if not fields.in_doubt(kind):
                _complain(fields, kind, kind if kind in ("crank", "key") else "one-thing")
            return None
        try:
            each = self._fitter.input(each) if self._fitter else each
        except UserError as error:
            fields.problems.adopt(fields.line_of(kind), error)
            return None
        for thing in each.what if kind in ("lever", "crank") else ():
            if thing in self._things:
                _complain(fields, kind, "lever-twice", name=thing_text(thing), first=self._things[thing])
            self._things.setdefault(thing, fields.line)
        return each

    def output(self, fields: Fields) -> Output | None:
        if (kind := self._kind(fields, OUTPUT_KINDS)) is None:
            return None
        port, node, bits = self._where(fields, "bit", "outputs", 1)
        flashing, what = fields.flag("flashing", False), fields.name(kind)
        if flashing and kind != "lamp":
            _complain(fields, "flashing", "not-for", kind=kind)
        each = Output(kind, what, bits[0] if bits else 0, node, port, fields.flag("inverted", False), flashing)
        try:
            return self._fitter.output(each) if self._fitter and what else each
        except UserError as error:
            fields.problems.adopt(fields.line_of(kind), error)
            return None

    def _kind(self, fields: Fields, kinds: tuple[Kind, ...]) -> Kind | None:
        named = [kind for kind in kinds if kind in fields]
        if len(named) == 1:
            return named[0]
        if named or not fields.garbled:
            _complain(fields, named[1] if named else "bit", "one-kind", names=kinds)
        return None

    def _where(self, fields: Fields, key: str, side: str, count: int) -> tuple[int, int, tuple[int, ...]]:
        first, written = self._panel.first_bit, [text for _, text in fields.texts(key)]
        if len(written) != count or not all(text.isdecimal() and len(text) < 6 for text in written):
            if pin := next((text for text in written if re.fullmatch(r"[ADad]\d\d?", text)), None):
                _complain(fields, key, "pin", name=pin)
            elif not fields.in_doubt(key):
                _complain(fields, key, "want-bit" if count == 1 else "want-bits")
            return 0, 0, ()
        bits = tuple(int(text) - first for text in written)
        if (found := self._node(fields)) is None:
            return 0, 0, bits
        port, node = found
        size = node.inputs if side == "inputs" else node.outputs
        for bit in bits:
            slot = side, port, node.address, bit
            if not 0 <= bit < size:
                problem = f"no-{side}" if not size else f"outside-{side}"
                _complain(fields, key, problem, bit=bit + first, address=node.address, low=first, high=size - 1 + first)
            elif slot in self._bits:
                _complain(fields, key, "bit-twice", bit=bit + first, first=self._bits[slot])
            self._bits.setdefault(slot, fields.line_of(key))
        return port, node.address, bits

    def _node(self, fields: Fields) -> tuple[int, Node] | None:
        """`node` and `port` may be left out where that leaves only one."""
        ports = self._panel.ports
        address = fields.whole("node", -1, 0, HIGHEST_ADDRESS)
        number = 0 if self._in_doubt else fields.whole("port", 0, 1, len(ports))
        if self._in_doubt or fields.in_doubt("node", "port"):
            return None
        near = [(n, node) for n, chain in enumerate(ports) for node in chain.nodes if number in (0, n + 1)]
        found = [(n, node) for n, node in near if address in (-1, node.address)]
        if len(found) == 1:
            return found[0]
        addresses = sorted({node.address for _, node in found or near})
        problem = "no-node" if not found else "which-node" if len(addresses) > 1 else "which-port"
        _complain(fields, "node", problem, address=address if not found else addresses[0], names=addresses)
        return None
