"""From typed words to a command and back, in either language."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, lru_cache

from trainer.line.fields import parse_time, plain
from trainer.line.model import Network, Place, short
from trainer.line.names import ROLE_NAMES, UserError, fold, suggestion
from trainer.text import LANGUAGES, Text, clock, thing_name, word
from trainer.world.commands.declare import COMMANDS, TEXT, TIME, Arg, Spec
from trainer.world.commands.guessing import did_you_mean, readings
from trainer.world.state import Command

LONGEST_LINE = 500
NAMED_KINDS = ("points", "derailer", "signal", "route")  # a number or a letter alone is enough for these
DEFINITE = ("n", "en", "et")
FITTINGS = ("shunting-signal", "foot-crossing", "crane", "siding", "bridge", "road")  # which a place may be without
LACKING = Arg("thing", lambda _, at: [name for name in FITTINGS if name not in (*at.spots, *at.features)])
PROPER_NAMES = ("train", "place", "station", "bridge", "track")


@cache
def _verbs() -> dict[str, Spec]:
    return {fold(verb): spec for spec in reversed(COMMANDS.values()) for verb in (spec.verb, spec.swedish)}


def find_spec(verb: str) -> Spec | None:
    return _verbs().get(fold(verb))


def verb_of(spec: Spec, lang: str) -> str:
    """As it is shown. A Swedish verb of two words is declared with a hyphen, and may be typed either way."""
    return spec.swedish.replace("-", " ") if lang == "sv" else spec.verb


def split_verb(text: str) -> tuple[str, str]:
    """The verb, which may be of two words as in "lås upp a1", and what follows it."""
    verb, _, rest = text.lstrip().partition(" ")
    second, _, after = rest.lstrip().partition(" ")
    return (
        (f"{verb} {second}", after) if fold(verb) and fold(second) and find_spec(f"{verb} {second}") else (verb, rest)
    )


def available(network: Network, place: Place, role: str) -> list[Spec]:
    """The commands that this role has something to use on here."""
    return [spec for spec in COMMANDS.values() if is_usable(spec, network, place, role)]


def is_usable(spec: Spec, network: Network, place: Place, role: str) -> bool:
    return bool(
        role in spec.roles
        and spec.where(network, place)
        and (not isinstance(spec.spot, str) or spec.spot in ("", *place.spots))
        and all(arg.optional or arg.choices is None or any(arg.choices(network, place)) for arg in spec.args)
    )


def spelling(arg: Arg, value: str, lang: str) -> str:
    """The shortest way to type a value."""
    if arg.choices is None or arg.name in PROPER_NAMES:
        return value
    if value.partition(" ")[0] in NAMED_KINDS and " " in value:
        return short(value)
    return thing_name(lang, value) if " " in value else word(lang, f"typed.{value}").removeprefix("typed.")


def spell(command: Command, lang: str = "en") -> str:
    spec = COMMANDS[command.verb]
    values = [spelling(arg, value, lang) for arg, value in zip(spec.args, command.args, strict=False) if value]
    return " ".join([verb_of(spec, lang), *values])


def as_line(commands: Iterable[Command]) -> str:
    """As a script and the wire have it. A semicolon in someone's own words is escaped."""
    return "; ".join(spell(command).replace(";", "\\;") for command in commands)


def parts_of(line: str) -> list[str]:
    return [part.strip().replace("\\;", ";") for part in re.split(r"(?<!\\);", line) if part.strip()]


def usage(spec: Spec, lang: str) -> str:
    names = [(word(lang, f"arg.{arg.name}"), arg.optional) for arg in spec.args]
    return " ".join([verb_of(spec, lang), *(f"[{n}]" if maybe else n for n, maybe in names)])


@lru_cache(maxsize=256)
def _spellings(arg: Arg, values: tuple[str, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for value in values:
        ways = {value, *(spelling(arg, value, lang) for lang in LANGUAGES)}
        if arg.name == "track":
            ways |= {thing_name(lang, f"track {value}") for lang in LANGUAGES}
        elif arg.name == "hand-signal":
            ways.add(f"{value[:2]} {value[2:]}")
        elif arg.name not in PROPER_NAMES:
            ways |= {thing_name(lang, value) for lang in LANGUAGES}
            ways |= {name for role, names in ROLE_NAMES.items() if role == value for name in names}
            if thing_name("en", value).startswith("the "):
                # As it would be said: "take the key", "ta nyckeln".
                ways.add(f"the {spelling(arg, value, 'en')}")
                ways |= {spelling(arg, value, "sv") + ending for ending in DEFINITE}
        for way in ways:
            found[way.casefold()] = value
            found.setdefault(fold(way), value)
    return found


def _take(arg: Arg, rest: list[str], network: Network, place: Place) -> tuple[str, int]:
    """The value that the next words make for this argument, and how many they are."""
    if arg.name == TEXT.name:
        return " ".join(rest), len(rest)
    if arg.name == TIME.name:
        time = parse_time(rest[0])
        return ("", 0) if time is None else (clock(time), 1)
    assert arg.choices
    spellings = _spellings(arg, tuple(arg.choices(network, place)))
    for count in range(min(len(rest), 8), 0, -1):
        typed = " ".join(rest[:count])
        if value := spellings.get(typed.casefold()) or spellings.get(fold(typed)):
            return value, count
    return "", 0


def _words(text: str) -> list[str]:
    return unicodedata.normalize("NFC", plain(text)).split()


def _split(text: str) -> tuple[str, list[str]]:
    verb, after = split_verb(" ".join(_words(text)))
    rest = after.split()
    # The set phrases work as they are written: "101 ut", "Kan 101 avgå?".
    if rest and fold(rest[0]) in ("ut", "in") and find_spec(verb) is None:
        verb, rest[0] = rest[0], verb
    if fold(verb) == "kan":
        rest = [part.rstrip("?") for part in rest if fold(part.rstrip("?")) not in ("avga", "")]
    return verb, rest


def spec_of(text: str, verbs_to_suggest: Iterable[str]) -> Spec:
    verb = _split(text)[0]
    if (spec := find_spec(verb)) is None:
        offered = list(verbs_to_suggest)
        hint = _verbs_meant(text, offered) or suggestion(verb, offered)
        raise UserError(Text("problem.no-command", {"name": verb, "hint": hint}))
    return spec


def _verbs_meant(text: str, offered: list[str]) -> Text | None:
    for verbs, _ in readings(_words(text)):
        names = [fold(verb_of(COMMANDS[verb], lang)) for verb in verbs for lang in LANGUAGES]
        if found := [each for name in names for each in offered if fold(each) == name]:
            return did_you_mean(found)
    return None


def _lines_meant(text: str, network: Network, place: Place, role: str, lang: str) -> Text | None:
    """Whole commands that the line would be with another verb. What it names tells "pull A" from "pull 1"."""
    for verbs, rest in readings(_words(text)):
        lines = []
        for spec in (COMMANDS[verb] for verb in verbs if is_usable(COMMANDS[verb], network, place, role)):
            with suppress(UserError):
                lines.append(spell(_with_arguments(spec, rest, network, place, lang), lang))
        if lines:
            return did_you_mean(lines)
    return None


def parse(text: str, network: Network, place: Place, role: str, lang: str = "en", also: Iterable[str] = ()) -> Command:
    """`also` has further words that may be suggested for a mistyped one."""
    if len(text) > LONGEST_LINE:
        raise UserError(Text("problem.long-command", {"limit": LONGEST_LINE}))
    verb, rest = _split(text)
    offered = (verb_of(each, lang) for each in COMMANDS.values() if is_usable(each, network, place, role))
    try:
        spec = find_spec(verb) or spec_of(text, [*offered, *also])
        if not is_usable(spec, network, place, role):
            hint = _verbs_meant(text, list(offered)) or Text("problem.try-help")
            values = {"name": verb, "role": role, "place": place.name, "hint": hint}
            raise UserError(Text("problem.not-your-command", values))
        return _with_arguments(spec, rest, network, place, lang)
    except UserError as error:
        problem = error.problems[0]
        if "hint" in problem.values and (meant := _lines_meant(text, network, place, role, lang)):
            raise UserError(Text(problem.key, {**problem.values, "hint": meant})) from None
        raise


def _with_arguments(spec: Spec, rest: list[str], network: Network, place: Place, lang: str) -> Command:
    values = [""] * len(spec.args)
    while rest:
        for position, arg in enumerate(spec.args):
            if values[position]:
                continue
            # The last word is left for an argument that needs it: "send pointsman 2" sends him to points 2.
            shared = arg.choices and sum(not (a.optional or v) for a, v in zip(spec.args, values, strict=True)) > 1
            value, count = _take(arg, rest[:-1], network, place) if shared else ("", 0)
            if not count:
                value, count = _take(arg, rest, network, place)
            if count:
                values[position], rest = value, rest[count:]
                break
        else:
            raise _stray_words(spec, values, rest, network, place, lang)
    for arg, value in zip(spec.args, values, strict=True):
        if not value and not arg.optional:
            hint = suggestion("", choices(arg, network, place, lang)) if arg.choices else ""
            raise UserError(Text("problem.missing-argument", {"usage": usage(spec, lang), "hint": hint}))
    return Command(spec.verb, tuple(values))


def choices(arg: Arg, network: Network, place: Place, lang: str) -> list[str]:
    return [spelling(arg, value, lang) for value in arg.choices(network, place)] if arg.choices else []


def _stray_words(
    spec: Spec, values: list[str], rest: list[str], network: Network, place: Place, lang: str
) -> UserError:
    open_args = [arg for arg, value in zip(spec.args, values, strict=True) if not value]
    wanted = [arg for arg in open_args if not arg.optional][:1] or open_args
    options = [choice for arg in wanted for choice in choices(arg, network, place, lang)]
    typed = " ".join(rest)
    if TIME.maybe in open_args and re.fullmatch(r"\d+[:.]\d*", rest[0]):
        return UserError(Text("problem.bad-time", {"value": rest[0]}))
    if any(arg.name not in PROPER_NAMES for arg in wanted) and _take(LACKING, rest, network, place)[1] == len(rest):
        return UserError(Text("problem.none-here", {"name": typed, "place": place.name}))
    hint = suggestion(typed, options) if options else ""
    return UserError(Text("problem.bad-argument", {"name": typed, "usage": usage(spec, lang), "hint": hint}))
