"""Write commands.md from the commands' own declarations: `python docs/reference.py`."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path

from trainer.text import say, word
from trainer.world.commands import COMMANDS
from trainer.world.commands.declare import EVERYONE
from trainer.world.commands.parsing import usage

PAGE = Path(__file__).with_name("commands.md")
ROLES = ("dispatcher", "signalman", "pointsman", "post-keeper", "bridge-keeper")
OPENING = """\
# Commands

<!-- Written by reference.py. -->

Either language works at any time, and letter case does not matter. Points, signals and routes go by their number or
letter alone, and a track as `track 1`. The set phrases work as they are written: `Kan 101 avgå?`, `101 ut`.
A command that is done somewhere else walks you there first. Arguments in brackets may be left out.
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
            rows.append(f"| `{typed}` | `{spec.swedish}` | {who} | {say('en', f'command.{spec.verb}.help')} |")
        rows.append("")
    return "\n".join(rows)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
