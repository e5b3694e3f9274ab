"""What the seat has seen and heard, with who said it and by what means."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from trainer.game.log import Line
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, clip, flow
from trainer.tui.words import Words

FRESH = 30  # s
MOST_URGENT = 2
CHANNELS = {
    "telegraph": ("≈", p.BLUE),
    "telephone": ("☏", "#9fd6c9"),
    "speech": ("»", p.BRIGHT),
    "seen": ("·", p.TEXT),
    "own": ("›", "#b9b3a4"),
    "refusal": ("✗", p.BRASS),
    "alarm": ("!", p.ALARM),
    "finding": ("§", p.RED),
    "tutor": ("¶", p.NOTE),
    "chat": ("#", "#d7a8e8"),
}


def latest_first(lines: Sequence[Line], hidden: int = 0, tutor: bool = True) -> Iterator[Line]:
    """The latest `hidden` cards are left out."""
    for line in reversed(lines):
        if hidden and line.channel in ("tutor", "finding"):
            hidden -= 1
        elif tutor or line.channel != "tutor":
            yield line


def urgent_lines(lines: Sequence[Line], now: int) -> list[Line]:
    """Fresh refusals and alarms that the player has done nothing since, the latest first. They must be read whole."""
    fresh = takewhile(lambda line: line.time >= now - FRESH and line.channel != "own", reversed(lines))
    return [line for line in fresh if line.channel in ("refusal", "alarm")][:MOST_URGENT]


def log_rows(lines: Iterable[Line], words: Words, width: int, wanted: int) -> list[Row]:
    """At least the last `wanted` rows, if there are so many. The lines come with the latest first."""
    rows: list[Row] = []
    for line in lines:
        if len(rows) >= wanted:
            break
        rows[:0] = entry(line, words, width)
    return rows


def last_entries(lines: Iterable[Line], words: Words, width: int, height: int, urgent: Sequence[Line]) -> list[Row]:
    """What fits of the latest. An entry that is cut loses its end and not its beginning."""
    kept = {id(line): len(entry(line, words, width)) for line in urgent}
    rows: list[Row] = []
    for line in lines:
        is_urgent = kept.pop(id(line), None)
        if (room := height - len(rows) - (0 if is_urgent else sum(kept.values()))) > 0:
            whole = entry(line, words, width)
            if len(whole) > room:
                last = whole[room - 1]
                gap = [] if last[-1].text.isspace() else [Span(" ")]
                whole[room - 1 :] = [clip([*last, *gap, *whole[room][1:]], width)]
            rows[:0] = whole
        elif not kept:
            break
    return rows


def entry(line: Line, words: Words, width: int) -> list[Row]:
    (mark, ink), who = CHANNELS[line.channel], words.of(line.who)
    if line.channel == "refusal":
        who = words("log.refused")
    target = Target("telegram" if line.channel == "telegraph" else "train", line.train) if line.train else None
    if target is None and line.channel in ("telegraph", "telephone"):
        target = Target("place", line.who["en"])
    spans = [Span(f"{clock(line.time)} ", p.DIM), Span(f"{mark} ", ink)]
    spans += [Span(f"{who}: ", ink if ink.startswith("bold") else f"bold {ink}", target)] if who else []
    return flow([*spans, Span(words.of(line.text), ink)], width, 8)
