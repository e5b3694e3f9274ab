"""What a menu shows of a lesson, read without the work of planning its line."""

from __future__ import annotations

from pathlib import Path

from trainer.line.document import read_yaml
from trainer.line.fields import Fields, Problems
from trainer.line.names import stem_of
from trainer.text import Wording

EXAMPLES = ("keeps", "breaks")
LESSON_KEYS = (
    "format", "title", "briefing", "network", "trains", "seat", "start", "end", "events", "goals", "pass-mark",
    "chance", "controller", "rule", "duties", "crew", "exam", "chapter", *EXAMPLES,
)  # fmt: skip


def read_heading(path: Path) -> tuple[Wording, Wording]:
    """The title and the briefing."""
    top = Fields(read_yaml(path), LESSON_KEYS, Problems(str(path)))
    return top.wording("title") or {"en": stem_of(path)}, top.wording("briefing")
