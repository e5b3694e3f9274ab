"""The screen's way to its catalogue."""

from __future__ import annotations

from dataclasses import dataclass

from trainer.game.scenario import Wording, worded
from trainer.rules import RULES
from trainer.text import role_name, say, thing_name, word


@dataclass(frozen=True)
class Words:
    lang: str

    def __call__(self, key: str, /, **values: object) -> str:
        return say(self.lang, f"screen.{key}", **values)

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def word(self, key: str) -> str:
        return word(self.lang, key)

    def thing(self, thing: str) -> str:
        return thing_name(self.lang, thing)

    def of(self, wording: Wording) -> str:
        return worded(wording, self.lang).strip()

    def seat(self, seat: str) -> str:
        return f"{seat.rpartition('/')[0]} · {role_name(self.lang, seat)}"

    def cite(self, rule: str) -> str:
        return RULES[rule].words("cite", self.lang) if rule in RULES else ""


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
