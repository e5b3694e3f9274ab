"""The wanted sheets of an .ods. All its sheets lie in one part, so the others are passed over as bytes, unparsed."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from zipfile import ZipFile

from trainer.survey.xpln.archive import (
    COLUMNS,
    LONGEST_CELL,
    Allowance,
    Cell,
    Reader,
    Row,
    add_rows,
    bare,
    number_or_text,
    unpack,
)

PART = "content.xml"
LONGEST_TAG = 4096
_PREFIX = re.compile(rb"""xmlns:([\w.-]+)=["']urn:oasis:names:tc:opendocument:xmlns:table:""")
_NAME = re.compile(rb"""\s[\w.-]+:name\s*=\s*["']([^"']*)""")


def read_ods(archive: ZipFile, wanted: Collection[str]) -> dict[str, list[Row]]:
    content, allowance = _Content(unpack(archive, PART)), Allowance()
    kept: dict[str, list[bytes]] = {}
    while (name := content.next_sheet()) is not None:
        if name in wanted and name not in kept:
            kept[name] = allowance.keep(content.sheet(), b"</" + content.table + b"-row>")
        else:
            for _ in content.sheet():
                pass
    sheets = {}
    for name, chunks in kept.items():
        sheet = _Sheet()
        sheet.read(chunks)
        sheets[name] = sheet.rows
    return sheets


class _Content:
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self.chunks, self.ahead = chunks, next(chunks, b"")
        prefix = _PREFIX.search(self.ahead)
        self.table = (prefix[1] if prefix else b"table") + b":table"
        self.opening = re.compile(b"<" + re.escape(self.table) + rb"\s[^<>]{0,%d}>" % LONGEST_TAG)

    def next_sheet(self) -> str | None:
        while True:
            if tag := self.opening.search(self.ahead):
                if not tag[0].endswith(b"/>"):
                    self.ahead = self.ahead[tag.start() :]
                    name = _NAME.search(tag[0])
                    return name[1].decode("utf-8", "replace").strip().casefold() if name else ""
                self.ahead = self.ahead[tag.end() :]
            elif chunk := next(self.chunks, b""):
                self.ahead = self.ahead[-2 * LONGEST_TAG :] + chunk
            else:
                return None

    def sheet(self) -> Iterator[bytes]:
        closing = b"</" + self.table + b">"
        while (found := self.ahead.find(closing)) < 0:
            yield self.ahead[: -len(closing)]
            if not (chunk := next(self.chunks, b"")):
                raise EOFError(PART)
            self.ahead = self.ahead[-len(closing) :] + chunk
        end = found + len(closing)
        yield self.ahead[:end]
        self.ahead = self.ahead[end:]


class _Sheet(Reader):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.number, self.count = 1, 1
        self.cells: list[Cell] = []
        self.cell: dict[str, str] = {}
        self.cell_depth = 0

    def opens(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table-cell", "covered-table-cell"):
            self.cell, self.cell_depth, self.words = attributes, self.depth, ""
        elif tag == "table-row":
            self.cells, self.count = [], max(1, int(bare(attributes).get("number-rows-repeated", 1)))
        elif tag == "p" and self.depth == self.cell_depth + 1:  # those that lie deeper are comments on the cell
            self.listening = True
        elif tag in ("s", "tab", "line-break"):
            self.hear(" ")

    def closes(self, tag: str) -> None:
        if tag == "p" and self.depth == self.cell_depth:
            self.hear(" ")
            self.listening = False
        elif tag in ("table-cell", "covered-table-cell") and len(self.cells) < COLUMNS:
            cell = bare(self.cell)
            self.cells += [self._value(cell)] * min(COLUMNS, int(cell.get("number-columns-repeated", 1)))
        elif tag == "table-row":
            add_rows(self.rows, self.number, self.cells[:COLUMNS], self.count)
            self.number += self.count

    def _value(self, cell: dict[str, str]) -> Cell:
        """A formula is stored with its result, and a time with its value, however they are shown."""
        if "value" in cell and cell.get("value-type") != "string":
            return number_or_text(cell["value"])
        given = cell.get("time-value") or cell.get("date-value") or cell.get("string-value")
        return (given or self.words).strip()[:LONGEST_CELL]
