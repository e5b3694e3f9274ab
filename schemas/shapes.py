"""The kinds of value that `Fields` reads, as JSON Schema.

An editor sees a file after YAML's own conversions, which the trainer leaves out: there `9.50` is a number, `101` an
integer, and to an older YAML `12:30` is 750 and `yes` is true.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from trainer.line.fields import DURATION_FORM, FLAGS, TIME_FORM
from trainer.text import LANGUAGES

Schema = dict[str, Any]
TEXT: Schema = {"type": ["string", "number", "boolean"]}
TIME: Schema = {"type": ["string", "number"], "pattern": f"^{TIME_FORM.pattern}$", "minimum": 0}
DURATION: Schema = {"type": "string", "pattern": f"^{DURATION_FORM.pattern}$", "minLength": 2}
FLAG: Schema = {"enum": [*FLAGS, True, False]}


def whole(low: int, high: int) -> Schema:
    return {"type": ["integer", "string"], "pattern": r"^\d+$", "minimum": low, "maximum": high}


def number(low: int, high: int) -> Schema:
    form = r"^[-−+]?\d+(\+\d+)?([.,]\d+)?$"
    return {"type": ["number", "string"], "pattern": form, "minimum": low, "maximum": high}


def choice(choices: Iterable[object]) -> Schema:
    return {"enum": list(choices)}


def each(item: Schema, least: int = 0, most: int | None = None) -> Schema:
    return {"type": "array", "items": item, "minItems": least} | ({"maxItems": most} if most else {})


def either(*forms: Schema) -> Schema:
    return {"anyOf": list(forms)}


def several(item: Schema = TEXT) -> Schema:
    return either(item, each(item))


def named(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def mapping(keys: Iterable[str], described: dict[str, tuple[Schema, str]], *required: str) -> Schema:
    """`keys` are the reader's own, so that one which is added there must be described here."""
    if odd := set(keys) ^ set(described):
        raise LookupError(f"the reader and the schema differ in {sorted(odd)}")
    # Whatever stands beside a reference is ignored.
    properties = {
        key: {"description": words} | ({"allOf": [form]} if "$ref" in form else form)
        for key, (form, words) in described.items()
    }
    schema: Schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if "km" in properties:
        schema["patternProperties"] = {r"^\d+$": {"type": "null", "description": "The decimals of {km: 4,1}."}}
    return schema | ({"required": list(required)} if required else {})


WORDING = either(TEXT, mapping(LANGUAGES, {"en": (TEXT, "In English."), "sv": (TEXT, "In Swedish.")}))
