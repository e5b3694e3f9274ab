"""Reading a file as people save it, into text with line numbers.

PyYAML's own conversions are left out: it reads 12:30 as 750 and NO as false, and drops repeated keys unseen.
"""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import yaml
from msgspec import Struct

from trainer.line.names import UserError, fold
from trainer.line.slips import find_slips, line_of
from trainer.text import Loader, Text

MAX_BYTES = 10_000_000
MAX_DEPTH = 32
# Lists are counted as they are read, so that an endless one is refused long before its end.
MOST_ITEMS = {"places": 500, "trains": 5000, "calls": 1000}
LONGEST_LIST = 50_000  # any other list or mapping
MOST_ACCENTS = 100  # on one letter
LONGEST_QUOTE = 120
# Text pasted from a web page or a forum brings these with it.
_FENCE = re.compile(r"\A(\s*)```\w*$|^```\s*\Z", re.MULTILINE)
_HARD_SPACE = re.compile("[\u00a0\u202f]")
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark begins it
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# An accented letter, a dash or a quotation mark in UTF-8. In Windows-1252 these bytes spell nothing.
_UTF8_SIGN = re.compile(rb"(\xc3[\x80-\xbf]|\xe2\x80[\x90-\xa6])")
_BEFORE_COMMA = re.compile(r"[-−+]?\d{1,9}(?:\+\d{1,3})?")


class Node(Struct, gc=False):
    line: int
    value: str | list[Node] | list[tuple[Node, Node]]
    mapping: bool = False
    size: int = 1  # with aliases expanded
    depth: int = 0
    block: bool = False  # text that starts on the line after its key


def located(file: str, line: int, key: str, /, **values: object) -> Text:
    return at_line(file, line, Text(f"problem.{key}", values))


def at_line(file: str, line: int, problem: Text) -> Text:
    values = {
        name: value[:LONGEST_QUOTE] + "…"
        if isinstance(value, str) and len(value) > LONGEST_QUOTE and name not in ("file", "usage")
        else value
        for name, value in problem.values.items()
    }
    return Text("problem.at", {"file": file, "line": line, "problem": Text(problem.key, values)})


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UserError(Text("problem.unreadable", {"file": str(path), "cause": error.strerror})) from None
    if raw.startswith(b"PK\3\4") and path.suffix.lower() in (".ods", ".xlsx"):
        raise UserError(Text("slip.spreadsheet", {"file": str(path)}))
    if len(raw) > MAX_BYTES:
        raise UserError(Text("problem.too-big", {"file": str(path)}))
    try:
        text = _decode(raw, str(path))
    except UnicodeDecodeError:
        text = None
    if text is None or "\0" in text:
        raise UserError(Text("problem.not-text", {"file": str(path)}))
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    return composed(text, str(path))


def _decode(raw: bytes, file: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS.items() if raw.startswith(mark)), None)
    if marked in ("utf-16", "utf-32"):
        return raw.decode(marked)
    if b"\0" in raw:
        # In UTF-16 with no mark, every other byte of a Latin letter is zero.
        first, second = raw[::2].count(0), raw[1::2].count(0)
        if abs(first - second) * 4 > len(raw):
            return raw.decode("utf-16-be" if first > second else "utf-16-le")
        return "\0"
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError as error:
        if marked or _is_mostly_utf8(raw):
            line = len(raw[: error.start + 1].splitlines())
            raise UserError(located(file, line, "mixed-encoding")) from None
    # An old file may have been added to in a newer editor.
    return "".join(part.decode("utf-8" if n % 2 else "cp1252") for n, part in enumerate(_UTF8_SIGN.split(raw)))


def _is_mostly_utf8(raw: bytes) -> bool:
    """Then the stray bytes may be of any code page, or mere damage."""
    text = raw.decode("utf-8", "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return beyond_ascii > 2 * text.count("\ufffd")


def composed(text: str, file: str, line: int = 1) -> str:
    """With å, ä and ö as one character each. Composing takes the square of the accents on a letter, so they are few."""
    if text.isascii():
        return text
    accents = "".join(sorted(c for c in set(text) if unicodedata.combining(unicodedata.normalize("NFKD", c)[0])))
    if accents and (heap := re.search(f"(?<![{accents}])[{accents}]{{{MOST_ACCENTS + 1}}}", text)):
        raise UserError(located(file, line + text.count("\n", 0, heap.start()), "accents", limit=MOST_ACCENTS))
    return unicodedata.normalize("NFC", text)


def unpasted(text: str) -> str:
    return _FENCE.sub(r"\1", _HARD_SPACE.sub(" ", text))


def read_yaml(path: Path) -> Node:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Node:
    text = unpasted(text)
    try:
        return _compose(text, file)
    except yaml.MarkedYAMLError as error:
        line = line_of(error)
        if "nesting depth" in (error.problem or ""):  # the scanner looks ahead, and may reach its own limit first
            raise UserError(located(file, line, "too-deep", limit=MAX_DEPTH)) from None
        if named := list(_named_slips(text, file, line)):
            raise UserError(*named) from None
        rows = text.split("\n")
        key = "yaml-tab" if "\t" in rows[min(line, len(rows)) - 1] else "yaml"
        raise UserError(located(file, line, key, cause=error.problem)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise UserError(located(file, line, "control-character")) from None


def _named_slips(text: str, file: str, line: int) -> Iterator[Text]:
    for slip in find_slips(text, line):
        mended = slip.mended.lstrip()
        values = {"mended": mended, "spaces": len(slip.mended) - len(mended)}
        yield at_line(file, slip.line, Text(f"slip.{slip.kind}", values))


class _Open(Struct):
    """A list or a mapping whose end has not been read yet."""

    line: int
    anchor: str | None
    mapping: bool
    key: str  # that it stands under
    room: int  # for items, keys and values counted alike
    items: list[Node] = []

    def closed(self) -> Node:
        items = self.items
        value = list(zip(items[::2], items[1::2], strict=True)) if self.mapping else items
        size = 1 + sum([item.size for item in items])
        return Node(self.line, value, self.mapping, size, 1 + max([item.depth for item in items], default=0))

    def opening(self, line: int, anchor: str | None, mapping: bool) -> _Open:
        written = self.items[-1].value if self.mapping and len(self.items) % 2 else self.key
        key = written[:LONGEST_QUOTE] if isinstance(written, str) else self.key
        counted = self.mapping and not mapping
        room = MOST_ITEMS.get(fold(key), LONGEST_LIST) if counted else LONGEST_LIST * (1 + mapping)
        return _Open(line, anchor, mapping, key, room)


def _compose(text: str, file: str) -> Node:
    anchors: dict[str, Node] = {}
    stack = [top := _Open(1, None, False, "", LONGEST_LIST)]
    figures = -1  # where the last value ended, if a decimal comma could follow it
    split = False  # YAML has taken the digits after that comma for a key
    for event in yaml.parse(text, Loader):
        assert event.start_mark and event.end_mark
        line, anchor, inside = event.start_mark.line + 1, getattr(event, "anchor", None), stack[-1]
        after, figures, was_split, split = figures, -1, split, False
        if isinstance(event, yaml.ScalarEvent):
            value, style = event.value, event.style
            if style == '"':
                value = composed(value, file, line)  # it may have been written with escapes
            elif not style:
                if was_split and not value:
                    decimals = inside.items.pop()
                    inside.items[-1].value = f"{inside.items[-1].value},{decimals.value}"
                    continue
                if value in ("~", "null"):
                    value = ""
                elif inside.mapping and value[-1:].isdigit() and not anchor:
                    if len(inside.items) % 2:
                        figures = event.end_mark.index if _BEFORE_COMMA.fullmatch(value) else -1
                    elif value.isdigit() and event.start_mark.index == after + 1 and event.start_mark.column > 0:
                        split = True
            node = Node(line, value, False, len(value) + 1, 0, style in ("|", ">"))
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(stack) > MAX_DEPTH:
                raise UserError(located(file, line, "too-deep", limit=MAX_DEPTH))
            stack.append(inside.opening(line, anchor, isinstance(event, yaml.MappingStartEvent)))
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            node, anchor = inside.closed(), stack.pop().anchor
            inside = stack[-1]
            if node.size > MAX_BYTES:
                raise UserError(located(file, node.line, "aliases"))
            if node.depth > MAX_DEPTH:
                raise UserError(located(file, node.line, "too-deep", limit=MAX_DEPTH))
        elif isinstance(event, yaml.AliasEvent):
            if anchor not in anchors:
                raise UserError(located(file, line, "no-anchor", name=anchor))
            node, anchor = anchors[anchor], None
        else:
            continue
        if anchor:
            anchors[anchor] = node
        inside.items.append(node)
        if len(inside.items) > inside.room:
            limit, problem = inside.room // (1 + inside.mapping), "too-many" if inside.key else "too-long"
            raise UserError(located(file, inside.line, problem, key=inside.key, limit=limit))
    filled = [node for node in top.items if node.value != ""]
    if not filled:
        raise UserError(located(file, 1, "empty"))
    if len(filled) > 1:
        raise UserError(located(file, filled[1].line, "two-documents"))
    return filled[0]
