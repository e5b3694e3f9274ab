"""What the seat has seen and heard, with who said it and by what means."""

from __future__ import annotations

from collections.abc import Sequence

from trainer.game.log import Line
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, flow
from trainer.tui.words import Words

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


def log_rows(
    lines: Sequence[Line], words: Words, width: int, wanted: int, hidden: int = 0, tutor: bool = True
) -> list[Row]:
    """At least the last `wanted` rows, if there are so many. The latest `hidden` cards are left out."""
    rows: list[Row] = []
    for line in reversed(lines):
        if len(rows) >= wanted:
            break
        if hidden and line.channel in ("tutor", "finding"):
            hidden -= 1
            continue
        if line.channel == "tutor" and not tutor:
            continue
        (mark, ink), who = CHANNELS[line.channel], words.of(line.who)
        if line.channel == "refusal":
            who = words("log.refused")
        target = Target("telegram" if line.channel == "telegraph" else "train", line.train) if line.train else None
        if target is None and line.channel in ("telegraph", "telephone"):
            target = Target("place", line.who["en"])
        spans = [Span(f"{clock(line.time)} ", p.DIM), Span(f"{mark} ", ink)]
        spans += [Span(f"{who}: ", ink if ink.startswith("bold") else f"bold {ink}", target)] if who else []
        rows[:0] = flow([*spans, Span(words.of(line.text), ink)], width, 8)
    return rows
