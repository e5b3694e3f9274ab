"""Every key that the source can ask for is in the catalogues, found by reading the source."""

import ast
import re
from functools import cache
from pathlib import Path
from string import Formatter
from typing import get_args

import pytest

import trainer
from trainer.rules.duties import CHECKS, TIMED
from trainer.staff.failures import WORD
from trainer.staff.frame import RULES as RESTORING
from trainer.text import catalogue, has
from trainer.world.commands.orders import ASKED
from trainer.world.commands.speech import REMINDERS
from trainer.world.commands.trouble import HEEDS
from trainer.world.events import AUDIENCE
from trainer.world.mishaps import COMPLAINTS
from trainer.world.state import BridgeStage, Subject

SOURCE = Path(trainer.__file__).parent
SILENT = {"inside", "cleared", "gone", "restored", "reached", "look", "refused", "fault", "news"}


@cache
def trees(folder):
    return [ast.parse(path.read_text(encoding="utf-8")) for path in sorted((SOURCE / folder).rglob("*.py"))]


def calls(node, *names):
    return [
        call
        for call in ast.walk(node)
        if isinstance(call, ast.Call) and getattr(call.func, "id", getattr(call.func, "attr", "")) in names
    ]


def calls_in(folder, *names):
    return [call for tree in trees(folder) for call in calls(tree, *names)]


def keyword(call, name):
    return next((each.value for each in call.keywords if each.arg == name), None)


def patterns(node):
    """What an expression may come to, as regular expressions. Nothing where it is wholly computed."""
    match node:
        case ast.Constant(value=str(text)):
            return [re.escape(text)]
        case ast.IfExp():
            return patterns(node.body) + patterns(node.orelse)
        case ast.JoinedStr():
            return ["".join((patterns(part) or [".+"])[0] for part in node.values)]
    return []


def entries(book, pattern):
    return {key: text for key, text in catalogue("en", book).items() if re.fullmatch(pattern, key)}


def lacking(book, pattern, given=None):
    """A key that is missing, or else the placeholders in its sentence that nothing fills."""
    found = entries(book, pattern)
    if not found:
        return [pattern.replace("\\", "")]
    names = {(key, name) for key, text in found.items() for _, name, _, _ in Formatter().parse(text) if name}
    return [f"{key} {{{name}}}" for key, name in names if given is not None and name not in given]


def named(call):
    return {each.arg for each in call.keywords}


def breaches(function, functions, seen):
    """Those of a rule's check, and of the helpers beside it that it calls."""
    seen.add(function.name)
    found = calls(function, "Breach")
    for call in calls(function, *functions):
        helper = getattr(call.func, "id", None)
        if helper in functions and helper not in seen:
            found += breaches(functions[helper], functions, seen)
    return found


def test_every_breach_has_its_sentence():
    missing, rules = [], set()
    for tree in trees("rules"):
        functions = {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}
        for function in functions.values():
            for declared in (c for each in function.decorator_list for c in calls(each, "duty", "of_the_route")):
                rule = declared.args[0].value
                rules.add(rule)
                for breach in breaches(function, functions, set()):
                    for how in patterns(breach.args[0]) if breach.args else ["broken"]:
                        given = {"train", "thing", "place"} | named(breach)
                        missing += lacking("finding", re.escape(f"{rule}.") + how, given)
    assert missing == []
    assert rules == {rule for checks in CHECKS.values() for rule, _ in checks}


def test_every_limit_has_its_sentence():
    by_wire = next(n for tree in trees("rules") for n in tree.body if getattr(n, "name", "") == "_why_by_wire")
    renamed = re.findall(r"DR-[\d.]+[a-z]?", ast.unparse(by_wire))
    given = {"train", "thing", "place", "minutes"}
    rules = {*renamed, *(timed.rule for timed in TIMED)}
    assert [gap for rule in rules for gap in lacking("finding", re.escape(f"{rule}.late"), given)] == []


def test_every_reason_to_hold_a_through_train_has_its_sentence():
    hinders = next(n for tree in trees("rules") for n in tree.body if getattr(n, "name", "") == "what_hinders")
    reasons = next(node for node in ast.walk(hinders) if isinstance(node, ast.Dict))
    assert [key.value for key in reasons.keys if not has(f"finding.DR-53.12a.{key.value}")] == []


def test_every_refusal_has_its_sentence():
    missing = []
    for call in calls_in("world", "Refusal"):
        for key in patterns(call.args[0]):
            # A key that is partly computed may match sentences that it never comes to.
            missing += lacking("refusal", key, None if ".+" in key else named(call))
    assert missing == []


def test_every_problem_has_its_sentence():
    complaints = [call for folder in ("line", "game") for call in calls_in(folder, "complain")]
    assert [gap for call in complaints for key in patterns(call.args[1]) for gap in lacking("problem", key)] == []


def test_every_step_has_its_reason():
    missing = []
    for call in calls_in("staff", "do"):
        why, verbs = keyword(call, "why"), patterns(call.args[0])
        for key in verbs if why is None else patterns(why):
            missing += [gap for each in ([key] if key else verbs) for gap in lacking("hint", each)]
    assert missing == []


def test_every_objection_has_its_reason():
    texts = (node.value for tree in trees("staff") for node in ast.walk(tree) if isinstance(node, ast.Constant))
    assert [t for t in texts if re.fullmatch(r"(nej|look)-[a-z-]+", str(t)) and not has(f"hint.{t}")] == []


def test_every_event_has_a_line():
    def is_worded(kind):
        return entries("event", re.escape(kind) + r"(\..+)?")

    kinds = AUDIENCE.keys() - SILENT - {"got-say"}
    assert [kind for kind in kinds if not is_worded(kind) and not is_worded(kind.removeprefix("got-"))] == []


def test_every_accident_and_every_whistle_has_a_line():
    kinds = [f"accident.{kind}" for call in calls_in("world", "accident") for kind in patterns(call.args[0])]
    kinds += [f"accident.{k}" for c in calls_in("world", "obstruct") for a in c.args[3:] for k in patterns(a)]
    whistles = [call for call in calls_in("world", "emit") if "whistle" in patterns(call.args[0])]
    kinds += [f"whistle.{signal}" for call in whistles for signal in patterns(keyword(call, "value"))]
    assert [gap for kind in kinds for gap in lacking("event", kind)] == []


@pytest.mark.parametrize(
    ("key", "values"),
    [
        ("word.subject.{}", get_args(Subject)),
        ("word.typed.{}", get_args(Subject)),
        ("hint.write-{}", get_args(Subject)),
        ("hint.request-{}", ASKED),
        ("hint.notify-{}", WORD),
        ("hint.{}", RESTORING),
        ("event.notify.{}", [matter for _, matter in HEEDS]),
        ("word.choice.whom.{}", [whom for whom, _ in HEEDS]),
        ("event.remind.{}", REMINDERS),
        ("event.trouble.{}", COMPLAINTS),
        ("refusal.bridge-{}", get_args(BridgeStage)),
    ],
)
def test_keys_that_are_made_from_a_table_are_all_there(key, values):
    assert [value for value in values if not has(key.format(value))] == []
