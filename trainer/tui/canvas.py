"""A grid of characters to draw on, each of which may stand for something that can be clicked.

Text is only ever put into cells, so nothing that a player types or a file holds can be read as markup.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size

from trainer.tui.palette import DESK, TEXT

# Letters, dashes, arrows, lines and blocks that are known to take one column each, as nearly all that is drawn does.
NARROW = re.compile(r"[ -~\u00ae-\u017f\u2013-\u2026\u2190-\u21ff\u2500-\u25fb]*")


class Target(NamedTuple):
    kind: Literal["thing", "routes", "train", "telegram", "place", "colleague", "command", "control", "rule", "more"]
    name: str


class Span(NamedTuple):
    text: str
    ink: str = TEXT
    target: Target | None = None


Row = list[Span]
Cell = tuple[str, str, str, Target | None]  # character, ink, paper


class Canvas:
    def __init__(self, width: int, height: int, paper: str = DESK) -> None:
        self.width, self.height = max(0, width), max(0, height)
        blank: Cell = (" ", TEXT, paper, None)
        self.cells = [[blank] * self.width for _ in range(self.height)]

    @classmethod
    def of(cls, rows: Sequence[Row], width: int, paper: str = DESK) -> Canvas:
        canvas = cls(width, len(rows), paper)
        for y, row in enumerate(rows):
            canvas.write(0, y, clip(row, width))
        return canvas

    def put(self, x: int, y: int, text: str, ink: str = TEXT, target: Target | None = None) -> int:
        """Whatever falls outside is left out. Gives the column after the text."""
        if not 0 <= y < self.height:
            return x + cell_len(text)
        row = self.cells[y]
        if 0 <= x <= self.width - len(text) and NARROW.fullmatch(text):
            for char in text:
                row[x] = (char, ink, row[x][2], target)
                x += 1
            return x
        for char in text:
            size = 1 if " " <= char <= "~" else cell_len(char)
            if size and x >= 0 and x + size <= self.width:
                row[x] = (char, ink, row[x][2], target)
                if size == 2:
                    row[x + 1] = ("", ink, row[x][2], target)
            x += size
        return x

    def write(self, x: int, y: int, row: Iterable[Span]) -> int:
        for span in row:
            x = self.put(x, y, *span)
        return x

    def sprite(self, x: int, y: int, rows: Iterable[str], ink: str, target: Target | None = None) -> None:
        """Spaces let what is behind show through."""
        for down, row in enumerate(rows):
            for along, char in enumerate(row):
                if char != " ":
                    self.put(x + along, y + down, char, ink, target)

    def fill(self, x: int, y: int, width: int, height: int, paper: str, target: Target | None = None) -> None:
        left, right = max(0, x), min(self.width, x + width)
        for row in self.cells[max(0, y) : max(0, y + height)]:
            row[left:right] = [(" ", TEXT, paper, target)] * (right - left)

    def char(self, x: int, y: int) -> str:
        return self.cells[y][x][0] if 0 <= x < self.width and 0 <= y < self.height else "\0"

    def is_free(self, x: int, y: int, width: int) -> bool:
        return all(self.char(column, y) == " " for column in range(x, x + width))

    def label(self, spots: Iterable[tuple[int, int]], text: str, ink: str, target: Target | None = None) -> bool:
        """Put the text at the first of the spots where it covers nothing and touches no other word."""
        for x, y in spots:
            beside = self.char(x - 1, y) + self.char(x + cell_len(text), y)
            if self.is_free(x, y, cell_len(text)) and not re.search(r"[\w+−?!✓╚]", beside):
                self.put(x, y, text, ink, target)
                return True
        return False

    def tint(self, x: int, y: int, ink: str) -> None:
        if 0 <= x < self.width and 0 <= y < self.height:
            char, _, paper, target = self.cells[y][x]
            self.cells[y][x] = (char, ink, paper, target)

    def shade(self, x: int, y: int, paper: str) -> None:
        if 0 <= x < self.width and 0 <= y < self.height:
            char, ink, _, target = self.cells[y][x]
            self.cells[y][x] = (char, ink, paper, target)

    def recolour(self, change: Callable[[str], str]) -> None:
        self.cells = [[(char, change(ink), change(paper), to) for char, ink, paper, to in row] for row in self.cells]

    def paste(self, other: Canvas, x: int, y: int, first: int = 0, rows: int | None = None) -> None:
        width = min(other.width, self.width - x)
        for down, row in enumerate(other.cells[first : None if rows is None else first + max(0, rows)]):
            if 0 <= y + down < self.height and width > 0:
                self.cells[y + down][x : x + width] = row[:width]

    def target_at(self, x: int, y: int) -> Target | None:
        return self.cells[y][x][3] if 0 <= x < self.width and 0 <= y < self.height else None

    def __str__(self) -> str:
        return "\n".join("".join(cell[0] for cell in row) for row in self.cells)


def length(row: Iterable[Span]) -> int:
    return sum(cell_len(span.text) for span in row)


def shorten(text: str, width: int) -> str:
    return text if cell_len(text) <= width else set_cell_size(text, max(0, width - 1)).rstrip() + "…"


def pad(text: str, width: int) -> str:
    return set_cell_size(shorten(text, width), width)


def clip(row: Row, width: int) -> Row:
    if length(row) <= width:
        return row
    kept: Row = []
    for span in row:
        if cell_len(span.text) >= width:
            return [*kept, span._replace(text=shorten(span.text + " ", width))]
        kept.append(span)
        width -= cell_len(span.text)
    return kept


def flow(spans: Iterable[Span], width: int, indent: int = 0) -> list[Row]:
    """Break spans into rows between words. A span with a paper of its own is a button, and stays whole."""
    rows: list[Row] = [[]]
    used, width = 0, max(width, indent + 4)
    for span in spans:
        whole = " on " in span.ink
        for token in [span.text] if whole else re.findall(r"\n| +|[^ \n]+", span.text):
            for piece in chop_cells(token, width - indent) if cell_len(token) > width - indent else [token]:
                gap = not whole and not piece.strip(" \n")
                if piece == "\n" or (not gap and used + cell_len(piece) > width):
                    rows.append([Span(" " * indent)])
                    used = indent
                if piece != "\n" and used + cell_len(piece) <= width:
                    rows[-1].append(span._replace(text=piece))
                    used += cell_len(piece)
    return rows
