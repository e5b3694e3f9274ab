"""Write commands.md and rulebook.md from the commands' and rules' own declarations: `python docs/reference.py`."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path
from textwrap import fill

from trainer.rules import Rule, rulebook
from trainer.rules.unjudged import unjudged
from trainer.survey.audit import all_checks
from trainer.text import say, word
from trainer.world.commands import COMMANDS
from trainer.world.commands.declare import EVERYONE
from trainer.world.commands.parsing import usage, verb_of

PAGE = Path(__file__).with_name("commands.md")
RULEBOOK = Path(__file__).with_name("rulebook.md")
ROLES = ("dispatcher", "assistant", "signalman", "pointsman", "post-keeper", "bridge-keeper", "crossing-keeper")
WIDTH = 120
OPENING = """\
# Commands

<!-- Written by reference.py. -->

Either language works at any time, and letter case does not matter. Points, signals and routes go by their number or
letter alone, and a track as `track 1`. The set phrases work as they are written: `Kan 101 avgå?`, `101 ut`.
A command that is done somewhere else walks you there first. Arguments in brackets may be left out.
"""
RULEBOOK_OPENING = """\
# Rulebook

<!-- Written by reference.py. -->

There are {total} rules, of which {core} are **core**. {parts}

\\{reconstructed}

D.R. is the Driftreglemente and B.F. the Banförordning. `trainer rules --lang sv` gives the rules in Swedish, and
`trainer play ID` starts a rule's drill.
"""


def page() -> str:
    rows = [OPENING]
    for group, specs in groupby(sorted(COMMANDS.values(), key=lambda spec: spec.group), key=lambda spec: spec.group):
        rows += [
            f"## {say('en', f'command.group.{group}')}\n",
            "| Command | Swedish | Who | Does |",
            "|---|---|---|---|",
        ]
        for spec in specs:
            who = "anyone" if spec.roles == EVERYONE else ", ".join(word("en", r) for r in ROLES if r in spec.roles)
            typed = usage(spec, "en").replace("|", "\\|")
            rows.append(f"| `{typed}` | `{verb_of(spec, 'sv')}` | {who} | {say('en', f'command.{spec.verb}.help')} |")
        rows.append("")
    return "\n".join(rows)


def _rule(rule: Rule) -> str:
    facts = [rule.words("cite", "en"), say("en", f"rule.level.{rule.level}")]
    facts += ["**core**"] * (rule.part == "core") + ["reconstructed"] * rule.reconstructed
    title = "### " + rule.id + "\\*" * rule.reconstructed + " " + rule.words("title", "en")
    why = say("en", "report.why", why=rule.words("why", "en"))
    return "\n\n".join([title, " · ".join(facts), fill(rule.words("text", "en"), WIDTH), fill(why, WIDTH)]) + "\n"


def rulebook_page() -> str:
    rules, areas = rulebook(), dict[str, list[Rule]]()
    for rule in rules:
        areas.setdefault(say("en", f"rule.area.{rule.area}"), []).append(rule)
    notes = {name: say("en", f"report.book.{name}") for name in ("parts", "reconstructed")}
    opening = RULEBOOK_OPENING.format(total=len(rules), core=sum(rule.part == "core" for rule in rules), **notes)
    rows = [
        "\n\n".join(fill(part, WIDTH) for part in opening.split("\n\n")),
        "",
        "| Area | Rules | Core |",
        "|---|---|---|",
    ]
    for area, group in areas.items():
        core = sum(rule.part == "core" for rule in group)
        rows.append(f"| [{area}](#{area.lower().replace(' ', '-')}) | {len(group)} | {core} |")
    rows += ["", "After them come the points of D.R. §§ 45–55 that are [not judged](#not-judged), and the checks of"]
    rows += ["[how a line must be built](#how-a-line-must-be-built).", ""]
    for area, group in areas.items():
        rows += [f"## {area}\n", *map(_rule, group)]
    rows += ["## Not judged\n", "A letter after a point means that only a part of it is left out.\n"]
    rows += ["| Point | Subject | Paragraph | Why |", "|---|---|---|---|"]
    for each in unjudged():
        rows.append(f"| {each.point} | {' | '.join(each.words(part, 'en') for part in ('title', 'cite', 'reason'))} |")
    return "\n".join([*rows, "", *_checks()])


def _checks() -> list[str]:
    checks = all_checks()
    about = f"There are {len(checks)} checks. {say('en', 'audit.book.about')} See [Audit and plan](audit.md)."
    rows = [f"## {say('en', 'audit.book.heading')}\n", fill(about, WIDTH), ""]
    for area in dict.fromkeys(check.area for check in checks):
        rows += [
            f"**{say('en', f'audit.area.{area}')}**\n",  # the third level of heading is for rules alone
            "| Check | Level | Paragraph | Asks |",
            "|---|---|---|---|",
        ]
        for check in (check for check in checks if check.area == area):
            cite, title, text = (check.words(part, "en") for part in ("cite", "title", "text"))
            rows.append(f"| {check.id} | {check.level} | {cite} | **{title}.** {text} |")
        rows.append("")
    return rows


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    RULEBOOK.write_text(rulebook_page(), encoding="utf-8")
