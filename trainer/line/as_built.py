"""What a place's `as-built` key says: how the real thing differs from the plan, in what the game does not play.

Only the audit reads it. The planner is taken to have supplied every fitting that a place's circumstances call for.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from trainer.line.fields import Fields
from trainer.line.model import Place, short
from trainer.line.names import find, suggestion

SIGNAL_HAS = ("right-hand", "hidden-signal")
SIGNAL_LACKS = ("repeater", "three-aspects", "distant-coupling")
HAS = (
    "dense-traffic", "railway-crossing", "whistle-unheard", "outside-shunting", "central-shunting", "hidden-points",
    "t-signal", "electric-working", "transition-period",
    "unfenced-line", "busy-road", "hidden-road", "second-road", "tied-barriers",
    *SIGNAL_HAS,
)  # fmt: skip
LACKS = (
    "speed-boards", "telegraph", "telephone", "box-telephone", "approach-warning", "lighting", "clock",
    "marked-crossing", "headshunt", "trap-sidings", "catch-siding", "buffer-stops", "derailer", "bridge-guard",
    "point-marks", "padlocks", "locking-bars", "frame-lock", "interlocking",
    "home-signals", "exit-signals", "through-locking", "halt-signal", "crane-lamp",
    "barriers", "bell", "hand-lifting", "separate-winches", "barrier-lamps",
    *SIGNAL_LACKS,
)  # fmt: skip
# Whole numbers from 0, each with its highest value. All are metres unless marked.
MEASURES = {
    "fouling-gap": 10_000,  # mm
    "spare-cranks": 50,  # how many
    "barrier-clearance": 50_000,  # mm
    "worked-from": 5000,
    "warning-time": 600,  # s
    "warning-strokes": 600,  # how many
    "closing-time": 600,  # s
    "automatic-from": 10_000,
    "crossing-signals": 20,  # how many
    "repeater-sight": 5000,
    "marker": 5000,
}
SIGNAL_MEASURES = {"sight": 5000, "distant-sight": 5000}
EXIT_MEASURES = {"distant": 5000, "past-fouling": 1000}  # the game's own `signals` key places the other signals
AS_BUILT_KEYS = ("has", "lacks", "signals", *MEASURES)
SIGNAL_KEYS = ("name", "has", "lacks", *SIGNAL_MEASURES, *EXIT_MEASURES)


@dataclass
class AsBuilt:
    """Of a place, or of one of its signals. No word is in more than one of the lists above."""

    has: set[str] = field(default_factory=set)
    lacks: set[str] = field(default_factory=set)
    measures: dict[str, int] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)  # where each of these is written
    signals: dict[str, AsBuilt] = field(default_factory=dict)


def read_as_built(fields: Fields, place: Place, signals_known: bool = True) -> AsBuilt:
    given = fields.inner("as-built", AS_BUILT_KEYS)
    built = _read(given, HAS, LACKS, MEASURES)
    signals = {short(name): signal for name, signal in place.signals.items() if signal.kind != "limit"}
    for entry in given.each("signals", SIGNAL_KEYS, ("name",)) if signals_known else ():
        if not (letter := entry.choice("name", signals, "")):
            continue
        signal = signals[letter]
        for key in (key for key in EXIT_MEASURES if key in entry and signal.kind != "exit"):
            entry.complain(key, "exit-signal-only", name=letter)
        if signal.name in built.signals:
            entry.complain("name", "repeated-key", name=letter, first=built.signals[signal.name].lines["name"])
        own = built.signals[signal.name] = _read(entry, SIGNAL_HAS, SIGNAL_LACKS, SIGNAL_MEASURES | EXIT_MEASURES)
        own.lines["name"] = entry.line
    return built


def _read(fields: Fields, has: Collection[str], lacks: Collection[str], measures: dict[str, int]) -> AsBuilt:
    built = AsBuilt()
    for key, words, found in (("has", has, built.has), ("lacks", lacks, built.lacks)):
        for line, text in fields.texts(key):
            if word := find(text, words):
                found.add(word)
                built.lines[word] = line
            else:
                fields.problems.add(line, "want-choice", key=key, value=text, hint=suggestion(text, words))
    for key, most in measures.items():
        if key in fields:
            built.measures[key], built.lines[key] = fields.whole(key, 0, 0, most), fields.line_of(key)
    return built
