"""What the commands print."""

from __future__ import annotations

import textwrap
from itertools import groupby
from typing import TYPE_CHECKING, Any

from trainer.game import library
from trainer.game.game import Game
from trainer.game.scenario import Scenario
from trainer.game.standstill import clearings
from trainer.line.names import UserError, find, fold, suggestion
from trainer.rules import RULES, Rule, rulebook
from trainer.rules.unjudged import Unjudged, unjudged
from trainer.text import Text, say, worded

if TYPE_CHECKING:
    from trainer.course.debrief import Debrief
    from trainer.survey.audit.checks import Check

Shelves = dict[str, list[dict[str, str]]]


def troubles(report: dict[str, Any], lang: str, reasons: bool = False) -> list[str]:
    rows = [say(lang, "report.refused", **refusal) for refusal in report["refused"]]
    for finding in report["findings"]:
        rule, level = RULES[finding["rule"]], say(lang, f"rule.level.{finding['level']}")
        rows.append(say(lang, "report.finding", cite=rule.words("cite", lang), **finding | {"level": level}))
        if reasons:
            paragraphs = rule.words("text", lang), say(lang, "report.why", why=rule.words("why", lang))
            rows += [_fill(text, " " * 4) for text in (*paragraphs, say(lang, "report.try-drill", rule=rule.id))]
    rows += [say(lang, "report.accident", **accident) for accident in report["accidents"]]
    rows += (
        [say(lang, "report.unfinished", **report["unfinished"])]
        if report["unfinished"] and (report["over"] or not reasons)
        else []
    )
    return rows + [say(lang, "report.goal-missed", **goal) for goal in report["goals"] if not goal["reached"]]


def totals(scenario: Scenario, report: dict[str, Any], lang: str, game: Game | None = None) -> list[str]:
    verdict = say(lang, "report.passed" if report["passed"] else "report.failed")
    title = worded(scenario.title, lang)
    arose, met = (sum(duty[key] for duty in report["duties"].values()) for key in ("arose", "met"))
    # A lesson ends at its own goals, wherever the trains have got to.
    counts = [] if scenario.goals else [say(lang, "report.trains", **report["trains"])]
    counts.append(say(lang, "report.duties", arose=arose, met=met))
    if not (game and game.setup.auto) and report["delay"] is not None:
        counts.append(say(lang, "report.delay", minutes=round(report["delay"] / 60)))
    counts += [say(lang, "report.cleared", time=time) for time in (clearings(game) if game else ())]
    areas = [
        say(lang, "report.area", area=say(lang, f"rule.area.{a}"), score=score) for a, score in report["areas"].items()
    ]
    return [
        say(lang, "report.headline", title=title, verdict=verdict, score=report["score"]),
        " ".join(counts),
        say(lang, "report.areas", areas=areas) if areas else say(lang, "report.no-duty"),
        *(_person(name, person, lang) for name, person in report.get("people", {}).items()),
        *([say(lang, "report.so-far", time=game.now)] if game and not game.over else []),
    ]


def _person(name: str, person: dict[str, Any], lang: str) -> str:
    verdict = say(lang, "report.passed" if person["passed"] else "report.failed")
    return say(lang, "report.person", name=name, verdict=verdict, **person)


def debrief_text(debrief: Debrief) -> str:
    game, report, lang = debrief.game, debrief.report, debrief.lang
    return "\n".join([*troubles(report, lang, reasons=True), *totals(game.scenario, report, lang, game)])


def shelves(lang: str) -> Shelves:
    return {
        shelf: [
            {"id": name, "title": worded(library.load(path).title, lang), "path": str(path)}
            for name, path in files.items()
        ]
        for shelf, files in (("lessons", library.lessons()), ("networks", library.networks()))
    }


def shelves_text(found: Shelves, lang: str) -> str:
    width = max(len(item["id"]) for items in found.values() for item in items)
    rows = []
    for shelf, items in found.items():
        rows += [say(lang, f"report.{shelf}"), *(f"  {item['id']:{width}}  {item['title']}" for item in items), ""]
    return "\n".join([*rows, say(lang, "report.drills")])


def chosen_rules(name: str | None) -> list[Rule | Check]:
    from trainer.survey.audit import all_checks

    book: list[Rule | Check] = [*rulebook(), *all_checks()]
    if name is None:
        return book
    known = {rule.id: rule for rule in book}
    if found := find(name, known):
        return [known[found]]
    hint = suggestion(name, known)
    close = hint.key == "problem.did-you-mean"
    raise UserError(Text("problem.no-such-rule", {"name": name, "hint": hint if close else Text("problem.try-rules")}))


def rule_data(rule: Rule | Check, lang: str) -> dict[str, object]:
    words = {part: rule.words(part, lang) for part in ("text", "title", "cite")}
    reconstructed, part = (rule.reconstructed, rule.part) if isinstance(rule, Rule) else (False, "audit")
    return {
        "id": rule.id,
        "area": rule.area,
        "level": rule.level,
        **words,
        "reconstructed": reconstructed,
        "part": part,
    }


def unjudged_point(name: str) -> Unjudged | None:
    """Also by the id that it would have had as a rule."""
    wanted = fold(name).removeprefix("dr ").lstrip("§ ")
    return next((each for each in unjudged() if each.point == wanted and not find(name, RULES)), None)


def unjudged_text(point: Unjudged, lang: str) -> str:
    facts = f"{point.words('cite', lang)} · {say(lang, 'report.part.unjudged')}"
    return f"{point.point}  {point.words('title', lang)}\n{facts}\n\n{_fill(point.words('reason', lang))}"


def _fill(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 78, initial_indent=indent, subsequent_indent=indent)


def _check_text(check: Check, lang: str) -> str:
    facts = [say(lang, f"audit.{key}") for key in (f"area.{check.area}", f"level.{check.level}", "book.part")]
    heading = f"{check.id}  {check.words('title', lang)}\n{' · '.join([check.words('cite', lang), *facts])}"
    return f"{heading}\n\n{_fill(check.words('text', lang))}"


def _checks_text(checks: list[Check], lang: str) -> str:
    rows = [say(lang, "audit.book.heading"), _fill(say(lang, "audit.book.about"))]
    for area in dict.fromkeys(check.area for check in checks):
        rows += ["", say(lang, f"audit.area.{area}")]
        for check in (check for check in checks if check.area == area):
            rows.append(f"  {check.id:14} {say(lang, f'audit.level.{check.level}'):17} {check.words('title', lang)}")
    return "\n".join(rows)


def rule_text(rule: Rule | Check, lang: str) -> str:
    if not isinstance(rule, Rule):
        return _check_text(rule, lang)
    facts = [rule.words("cite", lang), say(lang, f"rule.area.{rule.area}"), say(lang, f"rule.level.{rule.level}")]
    facts.append(say(lang, f"report.part.{rule.part}"))
    facts += [say(lang, "report.reconstructed")] if rule.reconstructed else []
    paragraphs = [rule.words("text", lang), say(lang, "report.why", why=rule.words("why", lang))]
    heading = f"{rule.id}  {rule.words('title', lang)}\n{' · '.join(facts)}"
    return "\n\n".join([heading, *map(_fill, paragraphs), say(lang, "report.try-drill", rule=rule.id)])


def rulebook_text(book: list[Rule | Check], lang: str) -> str:
    rules, rows = [rule for rule in book if isinstance(rule, Rule)], []
    for area, group in groupby(sorted(rules, key=lambda rule: rule.area), key=lambda rule: rule.area):
        rows.append(say(lang, f"rule.area.{area}"))
        for rule in group:
            name, level = rule.id + "*" * rule.reconstructed, say(lang, f"rule.level.{rule.level}")
            core = say(lang, "report.tag.core") if rule.part == "core" else ""
            rows.append(f"  {name:14} {core:5} {level:11} {rule.words('title', lang)}")
        rows.append("")
    rows.append(say(lang, "report.book.unjudged"))
    for point in unjudged():
        rows += [f"  {point.point:6} {point.words('title', lang)}", _fill(point.words("reason", lang), " " * 9)]
    notes = [_fill(say(lang, f"report.book.{note}")) for note in ("parts", "reconstructed")]
    return "\n\n".join(["\n".join(rows), *notes, _checks_text([c for c in book if not isinstance(c, Rule)], lang)])
