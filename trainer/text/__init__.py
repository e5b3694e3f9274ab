"""Every word that a player reads, in English and Swedish.

A key such as `refusal.held` names the file (`en/refusal.yaml`) and the entry in it. A placeholder may name how
its value is worded: `{time:clock}`, `{thing:thing}`, `{seat:role}`, or `{value:word}` for an entry of `word.yaml`.
"""

from __future__ import annotations

import locale
import os
import string
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
import yaml

LANGUAGES = ("en", "sv")
Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
Wording = dict[str, str]  # a file's own words, by language


class Text(msgspec.Struct, frozen=True):
    """A sentence whose language is not yet chosen."""

    key: str
    values: dict[str, Any] = {}

    def say(self, lang: str) -> str:
        return say(lang, self.key, **self.values)


def say(lang: str, key: str, /, *args: object, **values: object) -> str:
    book, _, entry = key.partition(".")
    template = catalogue(lang, book).get(entry) or catalogue("en", book)[entry]
    sentence = _Wording(lang).vformat(template, args, values)
    # A thing's name may open a sentence, but what a person typed is left as it is.
    opens_with_thing = template.startswith("{") and template.partition("}")[0].endswith((":thing", ":role"))
    return sentence[:1].upper() + sentence[1:] if opens_with_thing else sentence


def worded(wording: Wording, lang: str) -> str:
    return wording.get(lang) or wording.get("en") or next(iter(wording.values()), "")


def has(key: str) -> bool:
    book, _, entry = key.partition(".")
    return entry in catalogue("en", book)


@cache
def catalogue(lang: str, book: str) -> dict[str, str]:
    path = Path(__file__).parent / lang / f"{book}.yaml"
    flat: dict[str, str] = {}
    if book.isalpha() and path.exists() and (tree := yaml.compose(path.read_text(encoding="utf-8"), Loader)):
        _flatten(tree, "", flat)
    return flat


def _flatten(tree: yaml.Node, prefix: str, flat: dict[str, str]) -> None:
    for key, node in tree.value:
        if isinstance(node.value, str):
            flat[prefix + key.value] = node.value
        else:
            _flatten(node, f"{prefix}{key.value}.", flat)


def clock(time: int, seconds: bool = False) -> str:
    """A game time as the station clock shows it."""
    minutes, second = divmod(time % 86_400, 60)
    shown = f"{minutes // 60:02}:{minutes % 60:02}"
    return f"{shown}:{second:02}" if seconds else shown


def word(lang: str, key: str) -> str:
    return catalogue(lang, "word").get(key) or catalogue("en", "word").get(key, key)


def thing_name(lang: str, thing: str) -> str:
    """Things are known by a kind and a name, as in `points 1`, or by a kind alone, as in `crane`."""
    kind, _, name = thing.partition(" ")
    # A look at the staff names whoever is absent by his role.
    return f"{word(lang, kind)} {word(lang, name) if kind == 'absent' else name}".strip()


def role_name(lang: str, seat: str) -> str:
    return word(lang, seat.rpartition("/")[2])


def system_language() -> str:
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if chosen := os.environ.get(name):
            break
    else:
        chosen = locale.getlocale()[0] or ""
    return "sv" if chosen.lower().startswith(("sv", "swedish")) else "en"


class _Wording(string.Formatter):
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Text):
            return value.say(self.lang)
        if isinstance(value, list | tuple):
            return ", ".join(self.format_field(item, format_spec) for item in value)
        match format_spec:
            case "clock":
                return clock(int(value))
            case "thing":
                return thing_name(self.lang, value)
            case "role":
                return role_name(self.lang, value)
            case "word":
                return word(self.lang, value)
        return format(value, format_spec)
