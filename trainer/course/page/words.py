"""The page's way to its catalogue."""

from __future__ import annotations

from dataclasses import dataclass

from trainer.text import role_name, say


@dataclass(frozen=True)
class Words:
    lang: str

    def __call__(self, key: str, /, **values: object) -> str:
        return say(self.lang, f"page.{key}", **values)

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def seat(self, seat: str) -> str:
        return f"{seat.rpartition('/')[0]}, {role_name(self.lang, seat)}"
