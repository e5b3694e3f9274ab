"""An Arduino sketch for a panel, and the table to wire it by. The code is `node.ino`, with comments in any language."""

from __future__ import annotations

import re
import textwrap
from pathlib import Path
from string import Template

from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.model import SOUNDERS, Panel
from trainer.panel.sketch.pins import BLINKING_PIN, BOARDS, COILS, Board, Wire, wires_of
from trainer.text import Text, catalogue, say

__all__ = ["BOARDS", "write_sketch"]

QUIET_MS = 2000  # The host polls all the time, so this is long even on a bus where other nodes are silent.
STROKE_MS = 1000  # as long as the host's own longest stroke
WIDTH = 80


def write_sketch(panel: Panel, lang: str, board: str = "uno", network: Network | None = None) -> tuple[str, str]:
    """The text of the sketch, and its pin table. With the network, outputs are named in full words."""
    if board not in BOARDS:
        raise UserError(Text("sketch.problem.no-board", {"board": board, "boards": list(BOARDS)}))
    nodes = [(chain.port, node) for chain in panel.ports for node in chain.nodes]
    if len(nodes) > 1:
        raise UserError(Text("sketch.problem.several-nodes", {"count": len(nodes)}))
    if not nodes or not (wires := wires_of(panel, BOARDS[board], network)):
        raise UserError(Text("sketch.problem.nothing-wired"))
    port, node = nodes[0]
    table = _pin_table(wires, BOARDS[board], lang)
    head = say(lang, "sketch.code.head", seat=panel.seat, address=node.address, kind=node.kind, baud=port.baud)
    comments = {
        key.replace("about.", "about_"): _comment(_wrapped(words))
        for key, words in catalogue(lang, "sketch").items()
        if key.startswith("about.")
    }
    sketch = Template((Path(__file__).parent / "node.ino").read_text(encoding="utf-8")).substitute(
        comments,
        head=_comment("\n\n".join([_wrapped(head), table, _wrapped(say(lang, "sketch.code.again"))])),
        address=node.address,
        baud=port.baud,
        stop_bits=port.stop_bits,
        input_bytes=node.inputs // 8,
        output_bytes=node.outputs // 8,
        first_bit=panel.first_bit,
        quiet_ms=QUIET_MS,
        stroke_ms=STROKE_MS,
        wires="\n".join(_entry(wire, lang) for wire in wires),
    )
    return sketch, table


def _pin_table(wires: list[Wire], board: Board, lang: str) -> str:
    rows = [[say(lang, f"sketch.table.{heading}") for heading in ("pin", "bit", "what", "how")]]
    for wire in wires:
        bit = say(lang, "sketch.table.input" if wire.is_input else "sketch.table.output", number=wire.bit)
        rows.append([wire.pin, bit, _harmless(wire.name.say(lang)), say(lang, f"sketch.how.{_wiring(wire)}")])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    notes = ["coil" if wire.kind in COILS else _wiring(wire) for wire in wires]
    notes += ["lock" for wire in wires if wire.kind == "lock"]
    notes += ["moving" for wire in wires if wire.kind in ("field", "repeater")]
    notes += ["blinks" for wire in wires if wire.pin == BLINKING_PIN]
    said = [_wrapped(f"- {say(lang, f'sketch.note.{note}')}", "  ") for note in dict.fromkeys(notes)]
    return "\n".join([say(lang, "sketch.table.title", board=board.name), "", *lines, "", *said])


def _wiring(wire: Wire) -> str:
    sort = "switch" if wire.is_input else "coil" if wire.kind in COILS else "lamp"
    return f"{sort}-inverted" if wire.inverted else sort


def _entry(wire: Wire, lang: str) -> str:
    use = "SWITCH" if wire.is_input else "BELL" if wire.kind in SOUNDERS else "LAMP"
    # A closed switch is always reported as 1: it is the host that turns an inverted input round.
    active = "LOW" if wire.is_input or wire.inverted else "HIGH"
    entry = f"{{{wire.pin.removeprefix('D')}, {use}, {wire.bit}, {active}}},"
    return f"  {entry:<24} // {_harmless(wire.name.say(lang))}"


def _harmless(words: str) -> str:
    """A comment ends at a line break, and swallows the next line if it ends in a backslash or the trigraph for one."""
    shown = "".join(char if char.isprintable() else " " for char in words)
    return " ".join(re.sub(r"\?+/", "?/", shown.replace("\\", "/")).split())


def _wrapped(words: str, indent: str = "") -> str:
    return textwrap.fill(_harmless(words), WIDTH - len("// "), subsequent_indent=indent)


def _comment(text: str) -> str:
    return "\n".join(f"// {line}".rstrip() for line in text.split("\n"))
