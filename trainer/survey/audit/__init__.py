"""Whether a line is built as the Banförordning, the planning handbook and the 1955 crossing norms ask."""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module

from trainer.survey.audit.checks import CHECKS, Check, Level, Shortfall
from trainer.survey.audit.ground import Ground
from trainer.survey.audit.source import Source
from trainer.text import say

for _subject in ("tracks", "crossings", "wires", "signals", "distants", "locking", "frames"):
    import_module(f"{__name__}.{_subject}")


@dataclass(frozen=True)
class Finding:
    check: Check
    level: Level
    place: str
    shortfall: Shortfall

    def as_dict(self, lang: str) -> dict[str, object]:
        short = self.shortfall
        facts = {"measured": short.measured.say(lang), "required": short.required.say(lang)}
        facts["cite"] = self.check.words("cite", lang)
        where = say(lang, "audit.where", place=self.place, things=short.things) if short.things else self.place
        text = say(lang, f"audit.finding.{self.level}", where=where, **facts)
        if short.excuse:
            text += " " + say(lang, f"audit.excuse.{short.excuse}")
        return dict(rule=self.check.id, level=self.level, text=text, place=self.place, line=short.line, **facts)


@dataclass(frozen=True)
class Audit:
    findings: list[Finding]
    excused: list[Finding]  # shortfalls that are shown, but not held against the line

    @property
    def passed(self) -> bool:
        return all(finding.level != "shall" for finding in self.findings)


def all_checks() -> list[Check]:
    return sorted(CHECKS.values(), key=lambda check: check.order)


def audit(source: Source) -> Audit:
    checks, found = all_checks(), []
    for name in source.network.places:
        here = Ground(source, name)
        for check in checks:
            # The handbook tells how a frame is to be built, and not that there must be one.
            level = "should" if check.id.startswith("HB-191") and here.place.frame == "none" else check.level
            found += [Finding(check, level, name, shortfall) for shortfall in check.run(here)]
    found.sort(key=lambda finding: finding.shortfall.line)
    return Audit([f for f in found if not f.shortfall.excuse], [f for f in found if f.shortfall.excuse])
