"""The screen's way to its catalogue."""

from __future__ import annotations

from dataclasses import dataclass

from trainer.line.model import Place
from trainer.text import Wording, catalogue, role_name, say, thing_name, word, worded


@dataclass(frozen=True)
class Words:
    lang: str

    def __call__(self, key: str, /, **values: object) -> str:
        return say(self.lang, f"screen.{key}", **values)

    def template(self, key: str) -> str:
        """With its placeholders left in."""
        return catalogue(self.lang, "screen")[key]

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

    def job(self, place: Place, seat: str) -> str:
        """The work of whoever is in charge depends on what the place has, and on who else is there."""
        role = seat.rpartition("/")[2].removesuffix("-2")
        blocks = [leg.line_block for leg in place.legs.values()]
        if role == "dispatcher":
            line = "line-block" if all(blocks) else "both" if any(blocks) else "telegraph"
            routes = next((other for other in ("signalman", "pointsman") if other in place.staff), "alone")
            return " ".join(self(f"job.station.{part}") for part in ("head", line, routes, "platform"))
        if role == "post-keeper" and place.reports and all(blocks):
            return self("job.line-block-post")
        return self(f"job.{place.kind if role == 'post-keeper' and not place.reports else role}")

    def broken(self, rule: str) -> str:
        """A rule's title says how things should be, and alone it would read as good news."""
        return self("broken", title=self.title(rule))

    def title(self, rule: str) -> str:
        from trainer.rules import RULES

        return RULES[rule].words("title", self.lang)

    def cite(self, rule: str) -> str:
        from trainer.rules import RULES

        return RULES[rule].words("cite", self.lang) if rule in RULES else ""


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
