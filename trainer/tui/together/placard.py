"""The address and the code, in figures that can be read from across a room."""

from __future__ import annotations

import re

from rich.cells import cell_len

from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, flow, pad

_SIGNS = "0123456789-.:"
_FIGURES = (
    "┏━┓|╺┓ |╺━┓|╺━┓|╻ ╻|┏━╸|┏━╸|╺━┓|┏━┓|┏━┓|   | | ",
    "┃ ┃| ┃ |┏━┛| ━┫|┗━┫|┗━┓|┣━┓|  ┃|┣━┫|┗━┫| ━ | |▪",
    "┗━┛|╺┻╸|┗━╸|╺━┛|  ╹|╺━┛|┗━┛|  ╹|┗━┛|╺━┛|   |▪|▪",
)
GAP = 3


def _large(text: str) -> list[str]:
    if not re.fullmatch(r"[0-9.:-]+", text):
        return []
    return ["".join(row.split("|")[_SIGNS.index(sign)] for sign in text) for row in _FIGURES]


def placard(entries: list[tuple[str, str]], width: int) -> list[Row]:
    """Each entry is a label and a value. The last has first claim to large figures, and all are written plainly too."""
    room = width - sum(cell_len(f"{label} {value}") + GAP for label, value in entries) + GAP
    if room < 0:
        return [row for a, b in entries for row in flow([Span(f"{a} ", p.HEADING), Span(b, p.STRONG)], width)]
    rows: list[Row] = [[] for _ in range(1 + len(_FIGURES))]
    for label, value in reversed(entries):
        large, column = _large(value), cell_len(f"{label} {value}")
        more = max(0, len(large[0]) - column) if large else 0
        large, more = (large, more) if more <= room else ([], 0)
        room, column = room - more, column + more + GAP * bool(rows[0])
        rows[0][:0] = [Span(f"{label} ", p.HEADING), Span(pad(value, column - cell_len(label) - 1), p.STRONG)]
        for row, figures in zip(rows[1:], large or [""] * len(_FIGURES), strict=True):
            row.insert(0, Span(pad(figures, column), p.STRONG))
    return [row for row in rows if any(span.text.strip() for span in row)]
