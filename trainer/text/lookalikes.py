"""For a terminal that cannot show a character: one that looks like it, and takes the same room."""

from __future__ import annotations

import codecs
import io
import sys
import unicodedata

_ALIKE = {
    "-": "─━┄–—−‐╸╺·",
    "=": "═▬",
    "|": "│┃┆┊╎║╹╻╿▌▐",
    "+": "┌┐└┘┏┓┗┛├┝┠┣┤┥┨┫┬┭┰┳┴┷┸┻┼┿╋╔╗╚╝╞╠╡╣╤╧╪╫╭╮╯╰",
    "/": "╱▟▛",
    "\\": "╲▙▜",
    "#": "█■◘§",
    "_": "▄▖▗▁▂▃",
    ":": "░▪",
    "<": "‹←◂◄«",
    ">": "›→▸►»",
    "^": "↑▲",
    "v": "↓▼▽",
    "x": "×✗╳",
    "*": "●◆★✸☼•✓",
    "o": "○◌□°",
    "@": "◉☻",
    "&": "☺",
    "P": "⚑¶",
    "T": "☏",
    "~": "≈↔⇄♪",
    "(": "☾",
    "h": "♞",
    "w": "✎",
    "%": "‰",
    "!": "¡",
    "R": "Ω",
    "'": "‘’˙",
    '"': "“”▀",
    ".": "…",
    " ": "\u2800",
}
_LOOKALIKES = {char: plain for plain, chars in _ALIKE.items() for char in chars}
_own_encodings: dict[io.TextIOWrapper, str] = {}


def lookalike(char: str) -> str:
    if char in _LOOKALIKES:
        return _LOOKALIKES[char]
    if "\u2800" < char <= "\u28ff":  # the dots that graphs are drawn with
        return "."
    if unicodedata.combining(char):
        return ""
    letter = unicodedata.normalize("NFKD", char)[0]
    return (letter if letter.isascii() else "?") * (2 if unicodedata.east_asian_width(char) in "WF" else 1)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(lookalike, error.object[error.start : error.end])), error.end


def fit_output(only_ascii: bool) -> None:
    """The screen and all else that is printed go through these. A screen that is open hides `sys.stdout`."""
    codecs.register_error("lookalike", _stand_in)
    for stream in (sys.__stdout__, sys.__stderr__):
        if isinstance(stream, io.TextIOWrapper):
            own = _own_encodings.setdefault(stream, stream.encoding)
            stream.reconfigure(encoding="ascii" if only_ascii else own, errors="lookalike")


def is_only_ascii() -> bool:
    return sys.__stdout__ is not None and codecs.lookup(sys.__stdout__.encoding).name == "ascii"
