"""The points of D.R. §§ 45–55 that no rule judges. They are only words, and so are kept in the catalogue."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.text import catalogue, say


class Unjudged(Struct, frozen=True):
    point: str  # as in "45.2". A letter after it means that the rest of the point is judged.

    def words(self, part: Literal["title", "cite", "reason"], lang: str) -> str:
        return say(lang, f"unjudged.{self.point}.{part}")


def unjudged() -> list[Unjudged]:
    """In the order of the paragraphs."""
    return [Unjudged(key.removesuffix(".title")) for key in catalogue("en", "unjudged") if key.endswith(".title")]
