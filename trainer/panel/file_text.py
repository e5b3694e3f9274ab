"""Writing a panel file as a person would, with one line for each wire."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence

from trainer.panel.model import Input, Output, Panel
from trainer.panel.wiring import Node

_BARE = re.compile(r"[\w/][\w/. -]*(?<! )")


def panel_text(panel: Panel) -> str:
    rows = ["format: 1", f"seat: {_value(panel.seat)}"]
    rows += [f"network: {_value(panel.network)}"] if panel.network else []
    rows += [f"first-bit: {panel.first_bit}", "", "ports:"]
    for chain in panel.ports:
        port = chain.port
        settings = [f"port: {_value(port.url)}"] if port.url else []
        settings += [f"baud: {port.baud}", f"stop-bits: {port.stop_bits}", "nodes:"]
        rows += [f"  {' ' if n else '-'} {setting}" for n, setting in enumerate(settings)]
        rows += [f"      - {_node(node)}" for node in chain.nodes]
    for title, wires in (("inputs", panel.inputs), ("outputs", panel.outputs)):
        if wires:
            rows += ["", f"{title}:", *(f"  - {_wire(panel, each)}" for each in wires)]
    return "\n".join(rows) + "\n"


def _node(node: Node) -> str:
    parts: dict[str, str | int] = {"address": node.address, "kind": node.kind}
    if node.kind == "cpnode":
        parts |= {"input-bytes": node.input_bytes, "output-bytes": node.output_bytes}
    elif node.kind != "smini":
        parts["cards"] = f"[{', '.join(node.cards)}]"
    return _mapping(parts)


def _wire(panel: Panel, each: Input | Output) -> str:
    parts: dict[str, str | int] = {}
    if len(panel.ports) > 1:
        parts["port"] = each.port + 1
    if len(panel.ports[each.port].nodes) > 1:
        parts["node"] = each.node
    bits, what = (each.bits, each.what) if isinstance(each, Input) else ((each.bit,), (each.what,))
    parts["bits" if bits[1:] else "bit"] = _values([str(bit + panel.first_bit) for bit in bits])
    parts[each.kind] = _values(what)
    if isinstance(each, Input) and each.line:
        parts["line"] = _value(each.line)
    if isinstance(each, Output) and each.flashing:
        parts["flashing"] = "yes"
    if each.inverted:
        parts["inverted"] = "yes"
    return _mapping(parts)


def _mapping(parts: dict[str, str | int]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in parts.items()) + "}"


def _values(texts: Sequence[str]) -> str:
    return _value(texts[0]) if len(texts) == 1 else f"[{', '.join(map(_value, texts))}]"


def _value(text: str) -> str:
    return text if _BARE.fullmatch(text) and text != "null" else json.dumps(text, ensure_ascii=False)
