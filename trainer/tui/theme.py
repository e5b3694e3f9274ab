"""The palette, as Textual's own widgets take it."""

from __future__ import annotations

from textual.theme import Theme

from trainer.tui import palette as p

THEME = Theme(
    "dusk",
    primary=p.BRASS,
    foreground=p.TEXT,
    background=p.DESK,
    surface=p.DESK,
    panel=p.BAR,
    variables={"ink": p.INK, "dim": p.DIM, "rule": p.RULE, "bright": p.BRIGHT, "hover": p.HOVER, "iron": p.IRON},
)
