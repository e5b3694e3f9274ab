"""Guided's question before a dangerous act."""

from __future__ import annotations

from trainer.rules import RULES
from trainer.rules.record import Finding
from trainer.tui import palette as p
from trainer.tui.canvas import Span
from trainer.tui.sheets.sheet import Question
from trainer.tui.words import Words


def danger_question(words: Words, command: str, danger: Finding) -> Question:
    rule = RULES[danger.rule]
    warning = [
        Span(f"{rule.words('title', words.lang)} ", p.STRONG),
        Span(f"({words.cite(rule.id)})\n\n", p.DIM),
        Span(f"{words('danger.would', command=command)} {danger.text.say(words.lang)}"),
    ]
    return Question(words, words("danger.title"), warning, {"close": words("danger.no"), "yes": words("danger.yes")})
