"""The wanted sheets of an .xlsx. Times are stored as days, so the cells' formats need not be read."""

from __future__ import annotations

import posixpath
from collections.abc import Collection
from string import ascii_uppercase, digits
from zipfile import ZipFile

from trainer.survey.xpln.archive import COLUMNS, Allowance, Cell, Reader, Row, add_rows, bare, number_or_text, unpack

PART, RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_COLUMN = {letter: n for n, letter in enumerate(ascii_uppercase[:COLUMNS])}


def read_xlsx(archive: ZipFile, wanted: Collection[str]) -> dict[str, list[Row]]:
    allowance, index, strings = Allowance(), _Index(), _Strings()
    for part in (PART, RELATIONS):
        index.read(allowance.keep(unpack(archive, part)))
    kept = {
        name: allowance.keep(unpack(archive, index.parts[key])) for name, key in index.sheets.items() if name in wanted
    }
    if index.strings in archive.namelist():
        strings.read(allowance.keep(unpack(archive, index.strings)))
    sheets = {}
    for name, chunks in kept.items():
        sheet = _Sheet(strings.texts)
        sheet.read(chunks)
        sheets[name] = sheet.rows
    return sheets


class _Index(Reader):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str, str] = {}
        self.parts: dict[str, str] = {}
        self.strings = "xl/sharedStrings.xml"

    def opens(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "sheet":
            self.sheets.setdefault(attributes["name"].strip().casefold(), bare(attributes)["id"])
        elif tag == "Relationship":
            part = posixpath.normpath(posixpath.join("/xl", attributes["Target"])).lstrip("/")
            self.parts[attributes["Id"]] = part
            if attributes.get("Type", "").endswith("/sharedStrings"):
                self.strings = part


class _Strings(Reader):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def opens(self, tag: str, attributes: dict[str, str]) -> None:
        self.listening = tag == "t"

    def closes(self, tag: str) -> None:
        self.listening = False
        if tag == "si":
            self.texts.append(self.words.strip())
            self.words = ""


class _Sheet(Reader):
    def __init__(self, strings: list[str]) -> None:
        super().__init__()
        self.strings = strings
        self.rows: list[Row] = []
        self.number, self.column, self.kind = 0, -1, "n"
        self.cells: list[Cell] = [""] * COLUMNS

    def opens(self, tag: str, attributes: dict[str, str]) -> None:
        self.listening = tag in ("v", "t")
        if tag == "c":
            given = attributes.get("r")
            self.column = _COLUMN.get(given.rstrip(digits), COLUMNS) if given else self.column + 1
            self.kind, self.words = attributes.get("t", "n"), ""
        elif tag == "row":
            self.number, self.column, self.cells = int(attributes.get("r", self.number + 1)), -1, [""] * COLUMNS

    def closes(self, tag: str) -> None:
        self.listening = False
        if tag == "c" and self.column < COLUMNS and (words := self.words.strip()) and self.kind != "e":
            self.cells[self.column] = (
                self.strings[int(words)] if self.kind == "s" else number_or_text(words) if self.kind == "n" else words
            )
        elif tag == "row":
            add_rows(self.rows, self.number, self.cells)
