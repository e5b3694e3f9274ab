"""A spreadsheet as a zip of XML, read within limits that are checked before any work is done."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

MB = 1_000_000
MAX_FILE, MAX_UNPACKED = 50 * MB, 500 * MB
MAX_KEPT = 150 * MB  # of the sheets that are read
MAX_TAGS = 10_000_000
MAX_ROWS = 200_000  # forty for each train that a network may have
LAST_ROW = 2**24  # no spreadsheet program has more
MAX_DEPTH = 32
COLUMNS = 10  # A to J
LONGEST_CELL = 200
CHUNK = 1 << 20

Cell = str | float


class Row(NamedTuple):
    number: int
    cells: tuple[Cell, ...]


class PastLimit(Exception):
    """Names an entry of xpln.yaml, and the limit."""

    def __init__(self, key: str, limit: int) -> None:
        self.key, self.limit = key, limit


def unpack(archive: ZipFile, name: str) -> Iterator[bytes]:
    """Never more than the size that the zip declares, which has been checked."""
    if archive.getinfo(name).compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise BadZipFile(name)  # the other methods cannot be unpacked a piece at a time
    with archive.open(name) as part:
        while chunk := part.read(CHUNK):
            yield chunk


class Allowance:
    """Counting bytes is far quicker than parsing them, so all that is to be parsed is counted first."""

    def __init__(self) -> None:
        self.size = self.tags = 0

    def keep(self, chunks: Iterable[bytes], row_end: bytes = b"</row>") -> list[bytes]:
        kept, rows = [], 0
        for chunk in chunks:
            tags = chunk.count(b"<")
            self.size, self.tags, rows = self.size + len(chunk), self.tags + tags, rows + chunk.count(row_end)
            if rows > MAX_ROWS:
                raise PastLimit("rows", MAX_ROWS)
            if self.size > MAX_KEPT or self.tags > MAX_TAGS:
                raise PastLimit("sheets", MAX_KEPT // MB)
            if not tags and len(chunk) >= CHUNK:
                raise PastLimit("cell", CHUNK // MB)
            kept.append(chunk)
        return kept


class Reader:
    """Walks XML by the tags' own names, whatever prefix they are written with."""

    def __init__(self) -> None:
        self.depth = 0
        self.listening = False
        self.words = ""

    def read(self, chunks: Iterable[bytes]) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = self.hear, self._doctype
        for chunk in chunks:
            parser.Parse(chunk, False)
        parser.Parse(b"", True)

    def opens(self, tag: str, attributes: dict[str, str]) -> None:
        """A tag begins."""

    def closes(self, tag: str) -> None:
        """A tag ends."""

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise PastLimit("depth", MAX_DEPTH)
        self.opens(name.rpartition(":")[2], attributes)

    def _end(self, name: str) -> None:
        self.depth -= 1
        self.closes(name.rpartition(":")[2])

    def hear(self, text: str) -> None:
        if self.listening:
            self.words += text[: max(0, LONGEST_CELL - len(self.words))]

    def _doctype(self, *_: object) -> None:
        raise expat.ExpatError("DOCTYPE")  # no spreadsheet has one, and its entities could grow without end


def bare(attributes: dict[str, str]) -> dict[str, str]:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


def number_or_text(value: str) -> Cell:
    try:
        return float(value)
    except ValueError:
        return value[:LONGEST_CELL]


def add_rows(rows: list[Row], number: int, cells: list[Cell], count: int = 1) -> None:
    """Blank and all-zero rows are dropped here, so that a sheet formatted to its foot costs nothing."""
    filled = any(cells)
    if number + count - 1 > LAST_ROW or (filled and len(rows) + count > MAX_ROWS):
        raise PastLimit("rows", MAX_ROWS)
    if filled:
        whole = (*cells, *[""] * COLUMNS)[:COLUMNS]
        rows.extend(Row(number + n, whole) for n in range(count))
