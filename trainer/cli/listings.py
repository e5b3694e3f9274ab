"""What the commands print."""

from __future__ import annotations

import textwrap
from itertools import groupby
from typing import Any

from trainer.game import library
from trainer.game.game import Game
from trainer.game.scenario import worded
from trainer.line.names import UserError, find, fold, suggestion
from trainer.rules import RULES, Rule, rulebook
from trainer.rules.unjudged import Unjudged, unjudged
from trainer.text import Text, say

Shelves = dict[str, list[dict[str, str]]]


def summary(game: Game, report: dict[str, Any], lang: str) -> str:
    verdict = say(lang, "report.passed" if report["passed"] else "report.failed")
    arose, met = (sum(duty[key] for duty in report["duties"].values()) for key in ("arose", "met"))
    rows = [say(lang, "report.refused", **refusal) for refusal in report["refused"]]
    for finding in report["findings"]:
        worded_finding = finding | {"level": say(lang, f"rule.level.{finding['level']}")}
        rows.append(say(lang, "report.finding", cite=RULES[finding["rule"]].words("cite", lang), **worded_finding))
    rows += [say(lang, "report.accident", **accident) for accident in report["accidents"]]
    rows += [say(lang, "report.unfinished", **report["unfinished"])] if report["unfinished"] else []
    rows += [say(lang, "report.goal-missed", **goal) for goal in report["goals"] if not goal["reached"]]
    rows.append(
        say(lang, "report.headline", title=worded(game.scenario.title, lang), verdict=verdict, score=report["score"])
    )
    # A lesson ends at its own goals, wherever the trains have got to.
    rows.append("" if game.scenario.goals else say(lang, "report.trains", **report["trains"]) + " ")
    rows[-1] += say(lang, "report.duties", arose=arose, met=met)
    if not game.setup.auto:
        rows[-1] += " " + say(lang, "report.delay", minutes=round(report["delay"] / 60))
    areas = [
        say(lang, "report.area", area=say(lang, f"rule.area.{a}"), score=score) for a, score in report["areas"].items()
    ]
    rows.append(say(lang, "report.areas", areas=areas) if areas else say(lang, "report.no-duty"))
    return "\n".join(rows)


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


def chosen_rules(name: str | None) -> list[Rule]:
    if name is None:
        return rulebook()
    if found := find(name, RULES):
        return [RULES[found]]
    hint = suggestion(name, RULES)
    close = hint.key == "problem.did-you-mean"
    raise UserError(Text("problem.no-such-rule", {"name": name, "hint": hint if close else Text("problem.try-rules")}))


def rule_data(rule: Rule, lang: str) -> dict[str, object]:
    words = {part: rule.words(part, lang) for part in ("text", "title", "cite")}
    marks = {"reconstructed": rule.reconstructed, "part": rule.part}
    return {"id": rule.id, "area": rule.area, "level": rule.level, **words, **marks}


def unjudged_point(name: str) -> Unjudged | None:
    """Also by the id that it would have had as a rule."""
    wanted = fold(name).removeprefix("dr ").lstrip("§ ")
    return next((each for each in unjudged() if each.point == wanted and not find(name, RULES)), None)


def unjudged_text(point: Unjudged, lang: str) -> str:
    facts = f"{point.words('cite', lang)} · {say(lang, 'report.part.unjudged')}"
    return f"{point.point}  {point.words('title', lang)}\n{facts}\n\n{_fill(point.words('reason', lang))}"


def _fill(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 78, initial_indent=indent, subsequent_indent=indent)


def rule_text(rule: Rule, lang: str) -> str:
    facts = [rule.words("cite", lang), say(lang, f"rule.area.{rule.area}"), say(lang, f"rule.level.{rule.level}")]
    facts.append(say(lang, f"report.part.{rule.part}"))
    facts += [say(lang, "report.reconstructed")] if rule.reconstructed else []
    paragraphs = [rule.words("text", lang), say(lang, "report.why", why=rule.words("why", lang))]
    heading = f"{rule.id}  {rule.words('title', lang)}\n{' · '.join(facts)}"
    return "\n\n".join([heading, *map(_fill, paragraphs), say(lang, "report.try-drill", rule=rule.id)])


def rulebook_text(rules: list[Rule], lang: str) -> str:
    rows = []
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
    return "\n\n".join(["\n".join(rows), *(_fill(say(lang, f"report.book.{n}")) for n in ("parts", "reconstructed"))])
