"""The results of several runs: as a table to read, as JSON and as JUnit XML."""

from __future__ import annotations

import re
import textwrap
from typing import Any

from msgspec import Struct

from trainer.text import say

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
LINES_SHOWN = 6  # of what went wrong in one run


class Outcome(Struct):
    target: str
    name: str
    title: str = ""
    report: dict[str, Any] | None = None
    troubles: list[str] = []
    totals: list[str] = []  # the verdict first
    error: str = ""
    seconds: float = 0

    @property
    def passed(self) -> bool:
        return bool(self.report and self.report["passed"]) and not self.error

    @property
    def summary(self) -> str:
        return "\n".join([*self.troubles, *self.totals])

    def as_dict(self) -> dict[str, Any]:
        return {"target": self.target, **(self.report or {}), "passed": self.passed, "error": self.error or None}


def table(outcomes: list[Outcome], lang: str) -> str:
    keys = ["unusable" if each.error else "passed" if each.passed else "failed" for each in outcomes]
    verdicts = [say(lang, f"report.{key}") for key in keys]
    first, second = max(map(len, verdicts)), max(len(each.name) for each in outcomes)
    rows = []
    for outcome, verdict in zip(outcomes, verdicts, strict=True):
        score = outcome.report["score"] if outcome.report else ""
        rows.append(f"{verdict:{first}}  {score:>3}  {outcome.name:{second}}  {outcome.title}".rstrip())
        troubles = outcome.troubles[:LINES_SHOWN] + ["…"] * (len(outcome.troubles) > LINES_SHOWN)
        rows += [textwrap.indent(trouble, "    ") for trouble in troubles]
    passed = sum(each.passed for each in outcomes)
    return "\n".join([*rows, "", say(lang, "report.tally", passed=passed, total=len(outcomes))])


def as_junit(outcomes: list[Outcome]) -> bytes:
    from xml.etree import ElementTree

    errors = sum(bool(each.error) for each in outcomes)
    totals = {
        "tests": str(len(outcomes)),
        "failures": str(sum(not each.passed for each in outcomes) - errors),
        "errors": str(errors),
        "time": f"{sum(each.seconds for each in outcomes):.3f}",
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", {"name": "tagvag", **totals, "skipped": "0"})
    for each in outcomes:
        case = ElementTree.SubElement(suite, "testcase", classname="tagvag", name=each.name, time=f"{each.seconds:.3f}")
        if each.error:
            ElementTree.SubElement(case, "error", message=each.error.partition("\n")[0]).text = each.error
        elif not each.passed:
            ElementTree.SubElement(case, "failure", message=each.totals[0]).text = each.summary
        else:
            ElementTree.SubElement(case, "system-out").text = each.summary
    ElementTree.indent(root)
    text = _NOT_XML.sub("?", ElementTree.tostring(root, "unicode"))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'.encode()
