"""The schemas say what the readers do."""

import json
import re
import runpy
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.files.odd import Oddity, text_of
from trainer.game import library
from trainer.line.fields import Fields
from trainer.panel.file import read_panel, shipped_panels

ROOT = Path(__file__).parents[2]
SCHEMAS = {
    kind: json.loads((ROOT / f"schemas/{kind}.schema.json").read_text(encoding="utf-8"))
    for kind in ("network", "lesson", "panel")
}
SHIPPED = {"network": library.networks(), "lesson": library.lessons() | library.drills(), "panel": shipped_panels()}
SHORT_LINE = SHIPPED["network"]["short-line"].read_text(encoding="utf-8")
AS_BUILT = SHORT_LINE.replace("tracks: 3", "as-built: {fouling-gap: 3000, signals: [{name: A, sight: 100}]}")


def objections(kind, text):
    data = json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))))
    return [error.message for error in Draft7Validator(SCHEMAS[kind]).iter_errors(data)]


def mappings(part):
    if isinstance(part, dict) and "properties" in part:
        yield part["properties"]
    for inner in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from mappings(inner)


def test_they_are_up_to_date(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "schemas")
    made = runpy.run_path(str(ROOT / "schemas/make.py"))["schemas"]()
    assert made == {f"{kind}.schema.json": schema for kind, schema in SCHEMAS.items()}, "run python schemas/make.py"


@pytest.mark.parametrize("kind", SCHEMAS)
def test_each_is_sound_and_describes_every_key(kind):
    Draft7Validator.check_schema(SCHEMAS[kind])
    assert all(form["description"] for keys in mappings(SCHEMAS[kind]) for form in keys.values())


@pytest.mark.parametrize("kind", SCHEMAS)
def test_shipped_files_fit(kind):
    found = {name: objections(kind, path.read_text(encoding="utf-8")) for name, path in SHIPPED[kind].items()}
    assert found == {name: [] for name in SHIPPED[kind]} != {}


def test_documented_examples_and_swedish_figures_fit():
    examples = re.findall(r"```yaml\n(.*?places:.*?)```", (ROOT / "docs/networks.md").read_text("utf-8"), re.DOTALL)
    swedish = SHORT_LINE.replace("4.1", "4,1").replace("10.2", "10+200").replace("09:50", "9.50")
    whole = [text for text in examples if "trains:" in text and "```" not in text]
    assert [objections("network", text) for text in (swedish, AS_BUILT, *whole)] == [[]] * (len(whole) + 2)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("tracks: 3", "trakcs: 3"),
        ("tracks: 3", "tracks: 21"),
        ("goods", "freight"),
        ("09:50", "soon"),
        ("km: 0.0,", ""),
    ],
)
def test_a_slip_does_not_fit(old, new):
    assert objections("network", SHORT_LINE.replace(old, new))


def test_the_readers_ask_for_the_keys_ranges_and_choices_that_the_schemas_give(monkeypatch, tmp_path):
    known = {frozenset(keys): keys for schema in SCHEMAS.values() for keys in mappings(schema)}
    ranges, choices, met = set(), set(), set()
    init, number, choice = Fields.__init__, Fields.number, Fields.choice

    def noting_keys(self, node, keys, *rest):
        init(self, node, keys, *rest)
        self.keys = frozenset(keys)
        if not all(key.isdigit() for key in keys):  # the points of a route
            met.add(self.keys)

    def noting_range(self, key, default, low, high):
        ranges.add((self.keys, key, low, high))
        return number(self, key, default, low, high)

    def noting_choices(self, key, options, default):
        choices.add((self.keys, key, frozenset(options)))
        return choice(self, key, options, default)

    monkeypatch.setattr(Fields, "__init__", noting_keys)
    monkeypatch.setattr(Fields, "number", noting_range)
    monkeypatch.setattr(Fields, "choice", noting_choices)
    long_form = "tracks: 3, points: [{name: 1}], signals: [{name: A}], routes: [{name: a1, locks: {}}]"
    lesson = Oddity(0).lesson(Oddity(0).network()) | {"events": [{"one-of": [{"say": {"en": "Now."}}]}]}
    for text in (AS_BUILT, SHORT_LINE.replace("tracks: 3", long_form), text_of(lesson)):
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        library.load(tmp_path / "mine.yaml")
    for name in (*library.networks(), "01-signalman"):
        library.load(name)
    read_panel("station")

    assert met == set(known)
    for keys, key, low, high in ranges:
        form = known[keys][key].get("anyOf", [known[keys][key]])[0]
        if key in ("format", "wings", "port"):  # the most depends on the rest of the file
            assert form["minimum"] == low
        elif key != "baud":
            assert (key, form["minimum"], form["maximum"]) == (key, low, high)
    listed = {(keys, key) for keys, key, _ in choices if "enum" in known.get(keys, {}).get(key, {}) and key != "extra"}
    for keys, key in listed:
        read = {option for each in choices if each[:2] == (keys, key) for option in each[2]}
        assert (key, set(map(str, known[keys][key]["enum"]))) == (key, read)
