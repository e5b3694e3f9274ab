"""Finishing what is being typed, and the words that steer the trainer rather than the railway."""

from __future__ import annotations

from msgspec import Struct

from trainer.game.actions import real_time, values_for
from trainer.game.occasions import subjects
from trainer.line.names import fold
from trainer.rules import rulebook
from trainer.text import LANGUAGES, say
from trainer.world.commands.declare import COMMANDS, TEXT, TIME, Spec
from trainer.world.commands.parsing import find_spec, is_usable, spelling, split_verb, usage, verb_of
from trainer.world.view import View

CONTROLS = """
    help actions register orders rules goals hint pause speed skip undo chores seat note chat lobby save finish quit
    """.split()
ALONE, TOGETHER = ("skip", "undo", "save"), ("chat", "lobby")


class Completion(Struct):
    start: str  # what stays as it is typed
    options: list[str]
    usage: str = ""
    help: str = ""


def controls(shared: bool) -> list[str]:
    """Those that are offered. The others are still understood, so that the player can be told why they do nothing."""
    return [name for name in CONTROLS if name not in (ALONE if shared else TOGETHER)]


def control_words(lang: str) -> list[str]:
    return [say(lang, f"screen.control.{name}.typed") for name in CONTROLS]


def find_control(typed: str) -> str | None:
    """Either language will do, as with the commands."""
    for lang in LANGUAGES:
        for name, spelled in zip(CONTROLS, control_words(lang), strict=True):
            if fold(typed) == fold(spelled):
                return name
    return None


def verbs(view: View, lang: str, shared: bool = False, start: str = "") -> list[str]:
    """`start` spares asking whether a command is of use here when it is not the one being typed."""
    fitting = (spec for spec in COMMANDS.values() if fold(verb_of(spec, lang)).startswith(fold(start)))
    specs = [spec for spec in fitting if is_usable(spec, view.network, view.place, view.me.role)]
    offered = [say(lang, f"screen.control.{name}.typed") for name in controls(shared)]
    return [verb_of(spec, lang) for spec in specs] + offered


def typed_parts(text: str) -> list[str]:
    """Semicolons part commands, but someone's own words run to the end of the line."""
    parts = text.split(";")
    for n, part in enumerate(parts):
        verb = part.strip().partition(" ")[0]
        if find_control(verb) in ("note", "chat") or ((spec := find_spec(verb)) and TEXT in spec.args):
            return [*parts[:n], ";".join(parts[n:])]
    return parts


def complete(text: str, view: View, lang: str, shared: bool = False) -> Completion:
    typing = typed_parts(text)[-1].lstrip()
    verb = split_verb(typing)[0]
    space, rest = typing[len(verb) :][:1], typing[len(verb) + 1 :]
    spec, control = find_spec(verb), find_control(verb)
    if spec and not is_usable(spec, view.network, view.place, view.me.role):
        spec = None
    if not space:
        options, rest = verbs(view, lang, shared, verb), verb
    elif spec:
        options, rest = _arguments(spec, rest.lstrip(), view, lang)
    else:
        options = [rule.id for rule in rulebook()] if control == "rules" else []
    fitting = [option for option in dict.fromkeys(options) if fold(option).startswith(fold(rest))]
    found = Completion(text[: len(text) - len(rest)], sorted(fitting, key=lambda option: fold(option) != fold(rest)))
    if space and (longer := [each for each in verbs(view, lang, shared, typing) if _goes_on(each, typing)]):
        # The second word of a verb may be what is being typed.
        found.options += [each[len(typing) - len(rest) :] for each in longer]
    if spec:
        found.usage, found.help = usage(spec, lang), say(lang, f"command.{spec.verb}.help")
    elif control in controls(shared):
        found.usage, found.help = (say(lang, f"screen.control.{control}.{part}") for part in ("usage", "help"))
    return found


def _goes_on(verb: str, typing: str) -> bool:
    return verb.casefold().startswith(typing.casefold())


def _arguments(spec: Spec, rest: str, view: View, lang: str) -> tuple[list[str], str]:
    """What may come next, and how much of it is typed."""
    options: list[str] = []
    first = rest.partition(" ")[0]
    for arg in spec.args:
        values = values_for(view, arg)
        if arg.name == "subject":
            likely = subjects(view, "")
            values.sort(key=lambda subject: subject not in likely)
        spelled = [spelling(arg, value, lang) for value in values]
        if arg.name == TIME.name:
            spelled = [real_time(view, spec.verb, first)]
        if done := next((each for each in spelled if rest.casefold().startswith(each.casefold() + " ")), None):
            options, rest = [], rest[len(done) :].lstrip()
            continue
        options += spelled
        if not arg.optional:
            break
    return options, rest
