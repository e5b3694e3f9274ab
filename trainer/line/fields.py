"""Typed values out of a YAML mapping, with every problem kept until the whole file has been read."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from typing import TypeVar, cast

from trainer.line.document import LONGEST_QUOTE, MAX_BYTES, Node, at_line, located
from trainer.line.names import UserError, find, fold, suggestion
from trainer.text import LANGUAGES, Text

Choice = TypeVar("Choice", bound=str)
FORMAT = 1
# What a key that does not exist was probably meant as. These are only ever suggested.
SYNONYMS = {
    "stations": "places", "stops": "calls", "station": "at", "place": "at", "type": "kind", "timetable": "trains",
    "arrival": "arr", "departure": "dep", "namn": "name", "platser": "places", "stationer": "places", "tag": "trains",
    "nummer": "number", "ank": "arr", "ankomst": "arr", "avg": "dep", "avgang": "dep", "spar": "track", "slag": "kind",
    "typ": "kind", "hastighet": "speed", "langd": "length", "lutning": "gradient", "uppehall": "calls",
}  # fmt: skip
CHOICE_SYNONYMS = {
    "terminus": "station", "junction": "station", "bro": "bridge", "hallplats": "halt", "blockpost": "block-post",
    "lastplats": "siding", "hand": "none", "no": "none", "freight": "goods", "godstag": "goods", "snalltag": "express",
    "persontag": "passenger", "blandat": "mixed", "vaster": "west", "oster": "east",
}  # fmt: skip
MOST_PROBLEMS = 100
MOST_ECHOES = 300  # of problems already noted
LONGEST_NAME = 40
LONGEST_TEXT = 20_000  # characters shown. The screen would take minutes to lay out a megabyte.
TIME_FORM = re.compile(r"(\d{1,3})[:.]([0-5]\d)(?:[:.]([0-5]\d))?")
DURATION_FORM = re.compile(r"(?:(\d{1,3}) ?h)? ?(?:(\d{1,4}) ?m(?:in)?)? ?(?:(\d{1,6}) ?s)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},000")
_WITH_UNIT = re.compile(r"\d[\d.,]* ?(?:km(?:/[ht]|/tim)?|m)", re.IGNORECASE)
_NEARLY_TIME = re.compile(r"([01]?\d|2[0-4])[,; ]?([0-5]\d)")
_NO_COLON = re.compile(r"([\w-]+)(?: ?[=;] ?| )(.+)")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
FLAGS = {"true": True, "yes": True, "on": True, "ja": True, "false": False, "no": False, "off": False, "nej": False}


def parse_time(text: str) -> int | None:
    match = TIME_FORM.fullmatch(text.strip())
    return int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0) if match else None


def parse_duration(text: str) -> int | None:
    match = DURATION_FORM.fullmatch(text.strip().lower())
    if not match or not any(match.groups()):
        return None
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    return hours * 3600 + minutes * 60 + seconds


def on_or_after(time: int, reference: int) -> int:
    """The game time that a clock time means. One that is over twelve hours back means the next day."""
    if reference < 0 and 82_800 <= time < 86_400:
        return time - 86_400  # a run may start just before midnight
    return time + 86_400 * max(0, -((time - reference + 43_200) // 86_400))


def parse_number(text: str) -> float:
    """With a decimal point or comma, or as km+metres. NaN if it is none of these."""
    text = text.replace(",", ".").replace("−", "-")
    km, plus, metres = text.rpartition("+")
    try:
        return (int(km) * 1000 + float(metres)) / 1000 if plus and km else float(text)
    except (ValueError, OverflowError):
        return math.nan


def plain(text: str) -> str:
    """Users' text must never reach a terminal as control codes."""
    return text if text.isascii() and text.isprintable() else _CONTROL.sub(" ", _INVISIBLE.sub("", text))


class Problems:
    def __init__(self, file: str) -> None:
        self.file = file
        self.found: list[tuple[int, Text]] = []
        self.warnings: list[Text] = []
        self._echoes = 0

    def add(self, line: int, key: str, /, **values: object) -> None:
        self._note(line, located(self.file, line, key, **values))

    def add_slip(self, line: int, kind: str, /, **values: object) -> None:
        self._note(line, at_line(self.file, line, Text(f"slip.{kind}", values)))

    def warn(self, line: int, key: str, /, **values: object) -> None:
        self.warnings.append(located(self.file, line, key, **values))

    def adopt(self, line: int, error: UserError) -> None:
        for problem in error.problems:
            self._note(line, at_line(self.file, line, problem))

    def include(self, line: int, error: UserError) -> None:
        """Problems that name their own file and line. Those of another file are listed where it is referred to."""
        for problem in error.problems:
            own = problem.values.get("file") == self.file
            self.found.append((problem.values.get("line", MAX_BYTES) if own else line, problem))

    def _note(self, line: int, problem: Text) -> None:
        # An alias brings the same mistake round again.
        if (line, problem) in self.found:
            self._echoes += 1
        else:
            self.found.append((line, problem))
        if len(self.found) >= MOST_PROBLEMS or self._echoes >= MOST_ECHOES:
            count = len(self.found) if len(self.found) >= MOST_PROBLEMS else len(self.found) + self._echoes
            raise UserError(*self._in_order(), Text("problem.many-problems", {"file": self.file, "limit": count}))

    def raise_any(self) -> None:
        if self.found:
            raise UserError(*self._in_order())

    def _in_order(self) -> list[Text]:
        return [text for _, text in sorted(self.found, key=lambda found: found[0])]


def _shown(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else text[:LONGEST_TEXT] + "…"


def _key_hint(written: str, keys: Collection[str]) -> Text:
    hint = suggestion(SYNONYMS.get(fold(written), written), keys)
    return hint if hint.key == "problem.did-you-mean" else suggestion(written, keys)


def _choice_hint(written: str, choices: Collection[str]) -> Text:
    meant = CHOICE_SYNONYMS.get(fold(written), written)
    return suggestion(meant if meant in choices else written, choices)


def _has_figure(parts: re.Match[str], keys: Collection[str]) -> bool:
    """A key and then a figure is hardly the rest of a sentence that a comma has cut."""
    return find(parts[1], keys) is not None and parts[2][0].isdigit()


class Fields:
    """A mapping with known keys. A bad value is noted and the default given, so that reading can go on."""

    def __init__(self, node: Node, keys: Collection[str], problems: Problems, required: Sequence[str] = ()) -> None:
        self.line = node.line
        self.problems = problems
        self.nodes: dict[str, Node] = {}
        self.faulty: set[str] = set()
        self.garbled = not node.mapping  # something here could not be read, and may have been meant as any key
        if not node.mapping:
            problems.add(node.line, "want-mapping", names=list(required or keys)[:6])
            return
        name: str | None = None
        for key, value in cast("list[tuple[Node, Node]]", node.value):
            written = plain(key.value[:LONGEST_QUOTE]) if isinstance(key.value, str) else "…"
            before, name = name, written if written in keys else find(written, keys)
            if name is None:
                self.garbled = True
                if before and written.isdigit() and value.value == "":
                    problems.add(key.line, "decimal-comma")
                    self.faulty.add(before)
                elif ":" in written and find(written.partition(":")[0], keys):
                    problems.add(key.line, "missing-space", name=written)
                elif value.value == "" and (parts := _NO_COLON.fullmatch(written)) and _has_figure(parts, keys):
                    problems.add_slip(key.line, "no-colon", name=written, mended=f"{parts[1]}: {parts[2]}")
                elif before and value.value == "" and " " in written:
                    problems.add(key.line, "comma-in-text", key=before)
                else:
                    problems.add(key.line, "unknown-key", name=written, hint=_key_hint(written, keys))
            elif name in self.nodes:
                self.faulty.add(name)
                problems.add(key.line, "repeated-key", name=written, first=self.nodes[name].line)
            elif not isinstance(value.value, str) or plain(value.value).strip():
                self.nodes[name] = value
        for name in required:
            if name in self.nodes or self.garbled:
                continue
            if name == "side":  # the one required key whose name does not say what to write
                self._slip(name, "side")
            else:
                self.complain(name, "missing-key", name=name)

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def in_doubt(self, *keys: str) -> bool:
        """Whether a mistake already noted hides what one of these was meant to be. Nothing is then judged by it."""
        return any(key in self.faulty or (self.garbled and key not in self.nodes) for key in keys)

    def set_aside(self, *keys: str) -> None:
        """Leave unread what cannot be judged until a mistake already noted is mended."""
        for key in keys:
            self.nodes.pop(key, None)

    def line_of(self, key: str) -> int:
        return self.nodes[key].line if key in self.nodes else self.line

    def complain(self, key: str, problem: str, /, **values: object) -> None:
        self.faulty.add(key)
        self.problems.add(self.line_of(key), problem, key=key, **values)

    def _slip(self, key: str, kind: str, /, **values: object) -> None:
        self.faulty.add(key)
        self.problems.add_slip(self.line_of(key), kind, key=key, **values)

    def check_format(self) -> None:
        if (version := self.whole("format", FORMAT, 1, 10_000)) > FORMAT:
            raise UserError(located(self.problems.file, self.line_of("format"), "newer", found=version, known=FORMAT))

    def text(self, key: str, default: str = "") -> str:
        node = self.nodes.get(key)
        if node is None:
            return default
        if not isinstance(node.value, str):
            self.complain(key, "want-value")
            return default
        return plain(node.value).strip()

    def name(self, key: str) -> str:
        return " ".join(_shown(self.text(key)).split())

    def proper_name(self, key: str) -> str:
        """The name of a place or a train, which players must be able to type in a command."""
        name = self.name(key)
        if any(mark in name for mark in ";#@|"):
            self.complain(key, "bad-name", name=name)
        elif name and (len(name) > LONGEST_NAME or not any(mark.isalnum() for mark in name)):
            self.complain(key, "name-length", name=name, limit=LONGEST_NAME)
        return name

    def wording(self, key: str) -> dict[str, str]:
        """Text given once, or for each language."""
        if key in self.nodes and self.nodes[key].mapping:
            inner = Fields(self.nodes[key], LANGUAGES, self.problems)
            return {lang: _shown(inner.text(lang)) for lang in inner.nodes}
        return {"en": _shown(self.text(key))} if key in self.nodes else {}

    def number(self, key: str, default: float, low: float, high: float) -> float:
        if not (text := self.text(key)):
            return default
        value = parse_number(text)
        if math.isnan(value) and _WITH_UNIT.fullmatch(text):
            self._slip(key, "unit", value=text)
        elif math.isnan(value):
            self.complain(key, "want-number", value=text)
        elif not low <= value <= high:
            self.complain(key, "out-of-range", value=text, low=low, high=high)
        else:
            return value
        return default

    def whole(self, key: str, default: int, low: int, high: int) -> int:
        if _THOUSANDS.fullmatch(text := self.text(key)):
            self.complain(key, "thousands", value=text, small=text.partition(",")[0], large=text.replace(",", ""))
            return default
        value = self.number(key, default, low, high)
        if value != int(value):
            self.complain(key, "want-whole", value=self.text(key))
        return int(value)

    def time(self, key: str) -> int | None:
        if not (text := self.text(key)):
            return None
        if (time := parse_time(text)) is None and (nearly := _NEARLY_TIME.fullmatch(text)):
            self._slip(key, "time", value=text, mended=f"{nearly[1]:0>2}:{nearly[2]}")
        elif time is None:
            self.complain(key, "want-time", value=text)
        return time

    def duration(self, key: str, default: int) -> int:
        if not (text := self.text(key)):
            return default
        if (seconds := parse_duration(text)) is None:
            self.complain(key, "want-duration", value=text)
        return default if seconds is None else seconds

    def flag(self, key: str, default: bool) -> bool:
        text = self.text(key)
        if text and fold(text) not in FLAGS:
            self.complain(key, "want-flag", value=text)
        return FLAGS.get(fold(text), default)

    def is_flag(self, key: str) -> bool:
        return fold(self.text(key)) in FLAGS

    def choice(self, key: str, choices: Collection[Choice], default: Choice) -> Choice:
        if not (text := self.text(key)):
            return default
        if (found := find(text, choices)) is None:
            self.complain(key, "want-choice", value=text, hint=_choice_hint(text, choices))
        return default if found is None else cast("Choice", found)

    def items(self, key: str) -> list[Node]:
        node = self.nodes.get(key)
        if node is None:
            return []
        if node.mapping or isinstance(node.value, str):
            self.complain(key, "want-list")
            return []
        return cast("list[Node]", node.value)

    def texts(self, key: str) -> list[tuple[int, str]]:
        """A list of plain values, or one alone, each with its line."""
        alone = key in self.nodes and isinstance(self.nodes[key].value, str)
        found = []
        for node in [self.nodes[key]] if alone else self.items(key):
            if isinstance(node.value, str):
                found.append((node.line, plain(node.value).strip()))
            else:
                self.faulty.add(key)
                self.problems.add(node.line, "want-value", key=key)
        return found

    def each(self, key: str, keys: Collection[str], required: Sequence[str] = ()) -> list[Fields]:
        return [Fields(node, keys, self.problems, required) for node in self.items(key)]

    def inner(self, key: str, keys: Collection[str], required: Sequence[str] = ()) -> Fields:
        node = self.nodes.get(key)
        return Fields(node or Node(self.line, [], mapping=True), keys, self.problems, required if node else ())
