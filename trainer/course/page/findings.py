"""What went wrong: any accident, and each finding with its rule and its moment."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.page.markup import section, tag
from trainer.course.page.moment import key_to_the_diagrams, moment
from trainer.course.page.words import Words
from trainer.game.report import accident_text
from trainer.rules import RULES
from trainer.rules.record import Finding
from trainer.text import clock, say
from trainer.world.state import Accident


def numbered(debrief: Debrief) -> list[tuple[int, Finding]]:
    """In order of time. The graph and the timeline use the same numbers."""
    return list(enumerate(sorted(debrief.findings, key=lambda finding: finding.time), 1))


def findings(debrief: Debrief, words: Words) -> Element:
    articles = [_accident(debrief, accident, words) for accident in debrief.game.world.state.accidents]
    first: dict[str, int] = {}
    for number, finding in numbered(debrief):
        articles.append(_finding(debrief, number, finding, first.setdefault(finding.rule, number), words))
    none = None if debrief.findings else tag("p", words("findings.none"))
    key = key_to_the_diagrams(words) if articles else None
    return section("findings", words("findings.title"), none, key, *articles)


def _accident(debrief: Debrief, accident: Accident, words: Words) -> Element:
    heading = tag(
        "h3", tag("span.number", "✸"), tag("span.name", words("accident")), tag("time", clock(accident.time, True))
    )
    return tag(
        "article.accident",
        heading,
        tag("p.what", accident_text(accident, words.lang)),
        moment(debrief, f"{accident.place}/", accident.time, accident.train, accident),
    )


def _finding(debrief: Debrief, number: int, finding: Finding, first: int, words: Words) -> Element:
    """A rule that is broken again is not spelled out again."""
    rule, lang = RULES[finding.rule], words.lang
    broken = say(lang, "screen.broken", title=rule.words("title", lang))
    heading = tag(
        "h3",
        tag("span.number", str(number)),
        tag("span.name", broken[:1].upper() + broken[1:]),
        tag(f"span.level.{finding.level}", words.say(f"rule.level.{finding.level}")),
        tag("time", clock(finding.time, True)),
    )
    facts = [words.seat(finding.seat), rule.id, rule.words("cite", lang), words.say(f"rule.area.{rule.area}")]
    facts[:0] = [finding.person] if debrief.people else []
    facts += [words.say("report.reconstructed")] if rule.reconstructed else []
    entries: dict[str, Element | str] = {"rule": words("findings.as-above", number=first)}
    if first == number:
        entries = {"rule": rule.words("text", lang), "why": rule.words("why", lang)}
        entries |= {"source": words("findings.reconstructed")} if rule.reconstructed else {}
    entries["drill"] = tag("code", f"trainer play {rule.id}")
    return tag(
        "article.finding",
        heading,
        tag("p.facts", " · ".join(facts)),
        tag("p.what", finding.text.say(lang)),
        moment(debrief, finding.seat, finding.time, finding.train),
        tag("dl", *(tag("div", tag("dt", words(f"findings.{name}")), tag("dd", entries[name])) for name in entries)),
        id=f"finding-{number}",
    )
