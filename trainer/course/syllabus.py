"""The order of the lessons and of the drills."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.game import library
from trainer.text import catalogue

if TYPE_CHECKING:
    from trainer.game.scenario import Scenario
    from trainer.rules import Rule


def drills_by_area() -> dict[str, list[Rule]]:
    """The core duties come first in each area."""
    from trainer.rules import rulebook

    drills = library.drills()
    rules = sorted((rule for rule in rulebook() if rule.id in drills), key=lambda rule: rule.part != "core")
    areas = [key.removeprefix("area.") for key in catalogue("en", "rule") if key.startswith("area.")]
    return {area: found for area in areas if (found := [rule for rule in rules if rule.area == area])}


def following(scenario: Scenario) -> list[Path]:
    """The lessons that come after a lesson, or the drills after a drill."""
    files = library.lessons()
    if scenario.kind == "drill":
        drills = library.drills()
        files = {rule.id: drills[rule.id] for rules in drills_by_area().values() for rule in rules}
    return list(files.values())[list(files).index(scenario.id) + 1 :] if scenario.id in files else []


def next_lesson(passed: Collection[str], latest: str = "") -> str | None:
    """The first that is not yet passed, counting from the one played last, so that a skipped one does not nag."""
    lessons = list(library.lessons())
    start = lessons.index(latest) if latest in lessons else 0
    return next((lesson for lesson in lessons[start:] + lessons[:start] if lesson not in passed), None)
