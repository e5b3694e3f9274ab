"""Reading a file as people save it, into text with line numbers.

PyYAML's own conversions are left out: it reads 12:30 as 750 and NO as false, and drops repeated keys unseen.
"""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

import yaml
from msgspec import Struct

from trainer.line.names import UserError
from trainer.text import Loader, Text

MAX_BYTES = 10_000_000
MAX_DEPTH = 32
LONGEST_QUOTE = 120
# Text pasted from a web page or a forum brings these with it.
_FENCE = re.compile(r"\A(\s*)```\w*$|^```\s*\Z", re.MULTILINE)
_HARD_SPACE = re.compile("[\u00a0\u202f]")


class Node(Struct):
    line: int
    value: str | list[Node] | list[tuple[Node, Node]]
    mapping: bool = False
    size: int = 1  # with aliases expanded
    depth: int = 0
    block: bool = False  # text that starts on the line after its key


def located(file: str, line: int, key: str, /, **values: object) -> Text:
    for name, value in values.items():
        if isinstance(value, str) and len(value) > LONGEST_QUOTE:
            values[name] = value[:LONGEST_QUOTE] + "…"
    return at_line(file, line, Text(f"problem.{key}", values))


def at_line(file: str, line: int, problem: Text) -> Text:
    return Text("problem.at", {"file": file, "line": line, "problem": problem})


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UserError(Text("problem.unreadable", {"file": str(path), "cause": error.strerror})) from None
    if len(raw) > MAX_BYTES:
        raise UserError(Text("problem.too-big", {"file": str(path)}))
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and _is_mostly_utf8(raw):
                line = error.object.count(b"\n", 0, error.start) + 1
                raise UserError(located(str(path), line, "mixed-encoding")) from None
            continue
        if "\0" not in text:
            return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"))
    raise UserError(Text("problem.not-text", {"file": str(path)}))


def _is_mostly_utf8(raw: bytes) -> bool:
    """Read as Windows-1252 for the sake of a stray byte, such a file would have every å, ä and ö garbled."""
    text = raw.decode("utf-8", "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return b"\0" not in raw and beyond_ascii > 2 * text.count("\ufffd")


def read_yaml(path: Path) -> Node:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Node:
    text = _FENCE.sub(r"\1", _HARD_SPACE.sub(" ", text))
    try:
        return _compose(text, file)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        if error.context_mark and "flow" in (error.context or ""):
            line = error.context_mark.line + 1  # an open bracket is noticed lines later
        if "nesting depth" in (error.problem or ""):  # the scanner looks ahead, and may reach its own limit first
            raise UserError(located(file, line, "too-deep", limit=MAX_DEPTH)) from None
        rows = text.split("\n")
        key = "yaml-tab" if "\t" in rows[min(line, len(rows)) - 1] else "yaml"
        raise UserError(located(file, line, key, cause=error.problem)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise UserError(located(file, line, "control-character")) from None


def _compose(text: str, file: str) -> Node:
    anchors: dict[str, Node] = {}
    top: list[Node] = []
    stack: list[tuple[int, str | None, list[Node]]] = [(1, None, top)]
    for event in yaml.parse(text, Loader):
        line = event.start_mark.line + 1 if event.start_mark else 1
        anchor = getattr(event, "anchor", None)
        if isinstance(event, yaml.ScalarEvent):
            value = "" if event.value in ("~", "null") and not event.style else event.value
            node = Node(line, value, size=len(value) + 1, block=event.style in ("|", ">"))
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(stack) > MAX_DEPTH:
                raise UserError(located(file, line, "too-deep", limit=MAX_DEPTH))
            stack.append((line, anchor, []))
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            line, anchor, items = stack.pop()
            node = _collection(line, items, isinstance(event, yaml.MappingEndEvent))
            if node.size > MAX_BYTES:
                raise UserError(located(file, line, "aliases"))
            if node.depth > MAX_DEPTH:
                raise UserError(located(file, line, "too-deep", limit=MAX_DEPTH))
        elif isinstance(event, yaml.AliasEvent):
            if anchor not in anchors:
                raise UserError(located(file, line, "no-anchor", name=anchor))
            node, anchor = anchors[anchor], None
        else:
            continue
        if anchor:
            anchors[anchor] = node
        stack[-1][2].append(node)
    filled = [node for node in top if node.value != ""]
    if not filled:
        raise UserError(located(file, 1, "empty"))
    if len(filled) > 1:
        raise UserError(located(file, filled[1].line, "two-documents"))
    return filled[0]


def _collection(line: int, items: list[Node], mapping: bool) -> Node:
    value = list(zip(items[::2], items[1::2], strict=True)) if mapping else items
    size = 1 + sum(item.size for item in items)
    return Node(line, value, mapping, size, 1 + max((item.depth for item in items), default=0))
