"""The rulebook accounts for every point of the paragraphs that survive."""

import re
import runpy
from pathlib import Path

import pytest

from trainer.rules import RULES
from trainer.rules.unjudged import unjudged
from trainer.text import LANGUAGES

DOCS = Path(__file__).parents[2] / "docs"
LAST_POINTS = {45: 6, 46: 13, 47: 18, 48: 15, 49: 4, 50: 1, 51: 7, 52: 3, 53: 25, 54: 3, 55: 8}
POINTS = {f"{paragraph}.{point}" for paragraph, last in LAST_POINTS.items() for point in range(1, last + 1)}


def points_in(cite):
    found = set()
    for paragraph, points in re.findall(r"§ (\d+) pt ([^;]+)", cite) if cite.startswith("D.R.") else ():
        for first, last in re.findall(r"(\d+)(?:–(\d+))?", points):
            found |= {f"{paragraph}.{point}" for point in range(int(first), int(last or first) + 1)}
    return {point for point in found if int(point[:2]) in LAST_POINTS}


def cited(lang):
    return {point for rule in RULES.values() for point in points_in(rule.words("cite", lang))}


def test_a_citation_is_read_with_its_ranges_and_without_its_letters():
    assert points_in("D.R. § 46 pt 5, 8–9; § 53 pt 3 a–b, 11 a") == {"46.5", "46.8", "46.9", "53.3", "53.11"}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_point_is_either_cited_by_a_rule_or_listed_as_not_judged(lang):
    left_out = {each.point for each in unjudged() if each.point[-1].isdigit()}
    assert cited(lang) | left_out == POINTS
    assert cited(lang) & left_out == set()


def test_a_lettered_entry_is_a_part_of_a_point_that_is_cited():
    assert {each.point[:-1] for each in unjudged() if each.point[-1].isalpha()} <= cited("en")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_what_is_not_judged_cites_its_own_point_and_gives_a_reason(lang):
    for each in unjudged():
        assert re.sub(r"[a-z]$", "", each.point) in points_in(each.words("cite", lang))
        assert each.words("reason", lang).endswith(".")


def test_the_rulebook_page_is_up_to_date():
    written = runpy.run_path(str(DOCS / "reference.py"))["rulebook_page"]()
    assert (DOCS / "rulebook.md").read_text(encoding="utf-8") == written, "run: python docs/reference.py"
    assert re.findall(r"^### ([\w.-]+)", written, re.MULTILINE).count("DR-48.3") == 1
    assert set(re.findall(r"^### ([\w.-]+)", written, re.MULTILINE)) == set(RULES)
