"""Whole lines through `trainer audit` and `trainer plan`."""

import json
import random
import re
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from msgspec.structs import replace

import trainer
from trainer import cli
from trainer.game import library
from trainer.line import as_built
from trainer.line.document import parse_yaml
from trainer.line.model import short
from trainer.line.names import UserError
from trainer.line.network import read_network
from trainer.survey.audit import all_checks, audit
from trainer.survey.audit.source import Source, open_source
from trainer.survey.plan.diagram import draw
from trainer.survey.plan.long_form import long_form

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs/audit.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
KINDS = ("station", "station", "station", "block-post", "signal-post", "bridge", "halt", "siding", "level-crossing")
each_network = pytest.mark.parametrize("name", sorted(library.networks()))


@pytest.fixture
def call(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*args, text=None, charset="utf-8"):
        if text:
            Path("mine.yaml").write_text(text, encoding="utf-8")
        return CliRunner(charset).invoke(cli.trainer, ["--lang", "en", *args], catch_exceptions=False)

    return run


def read(text):
    node = parse_yaml(text, "mine.yaml")
    return Source(read_network(node, "mine.yaml"), node, "mine.yaml")


def short_form(seed):
    """A line that says where things are and how fast the trains go, and leaves the rest to the planner."""
    chance, rows, km, double, stations = random.Random(seed), [], 0.0, False, []
    kinds = ["station", *chance.choices(KINDS, k=chance.randrange(6)), "station"]
    for n, kind in enumerate(kinds):
        keys = f"gradient: {chance.choice([0, 0, 3, -6, 10, -10])}"
        keys += chance.choice(["", "", f", speed: {chance.choice([40, 60, 90, 100, 120])}"])
        if kind == "station":
            was_double, double = double, chance.random() < 0.3
            keys += f", tracks: {chance.choice([1, 2, 2, 3, 4, 7, 12][was_double or double :])}"
            keys += chance.choice([", double: yes", ", double: yes, line-block: yes"]) * double
            stations += [f"P{n}"] * (not double and not was_double)
        rows.append(
            f"  - {{name: P{n}, km: {km:.1f}, kind: {'halt' if double and kind == 'siding' else kind}, {keys}}}"
        )
        km += chance.choice([1.8, 2.5, 6])
    rows += ["branches:"] * bool(stations)
    for n in range(chance.randint(1, 3) if stations else 0):
        side = chance.choice(["west", "east"])
        rows.append(f"  - {{from: {chance.choice(stations)}, side: {side}, places: [{{name: B{n}, km: 5}}]}}")
    rows.append("trains:")
    for n, (start, end) in enumerate([(0, len(kinds) - 1), (len(kinds) - 1, 0)]):
        train = f"kind: {chance.choice(['passenger', 'goods'])}, length: {chance.choice([120, 250, 600, 1000])}"
        rows.append(f"  - {{number: {n}, {train}, calls: [{{at: P{start}, dep: 9:00}}, {{at: P{end}, arr: 11:00}}]}}")
    return "\n".join([f"speed: {chance.choice([50, 70, 100])}", "crossing-norms: 1955", "places:", *rows])


def assert_the_long_form_is_the_same_line(source):
    again = read(long_form(source, "sv"))
    assert replace(again.network, warnings=()) == replace(source.network, warnings=())
    before, after = ([f.as_dict("en")["text"] for f in audit(each).findings] for each in (source, again))
    assert sorted(before) == sorted(after)


@pytest.mark.parametrize("seed", range(40))
def test_what_the_planner_makes_has_no_fault_and_needs_no_advice(seed):
    assert [finding.as_dict("en") for finding in audit(read(short_form(seed))).findings] == []


@pytest.mark.parametrize("seed", range(6))
def test_a_planned_line_loads_back_from_its_long_form(seed):
    assert_the_long_form_is_the_same_line(read(short_form(seed)))


@pytest.mark.parametrize("seed", range(15))
def test_a_diagram_names_every_track_set_of_points_signal_and_neighbour(seed):
    for place in read(short_form(seed)).network.places.values():
        picture = "\n".join(draw(place, "en"))
        numbers = re.findall(r"\d+", re.sub(r"track \d+|[PB]\d+", "", picture))
        assert sorted(numbers) == sorted(map(short, place.points))
        assert re.findall(r"track (\d+)", picture) == list(place.tracks)
        letters = [short(signal.name) for signal in place.signals.values() if signal.kind != "limit"]
        assert sorted(mark.strip("►◄") for mark in re.findall("[A-Z]►|◄[A-Z]", picture)) == letters
        assert all(name in picture for name in place.legs)


@each_network
def test_a_shipped_network_passes_and_loads_back_from_its_long_form(name):
    source = open_source(name)
    assert audit(source).passed
    for place in source.network.places.values():
        assert place.frame != "none" or all(leg.speed <= 60 for leg in place.legs.values())
    assert_the_long_form_is_the_same_line(source)


def test_awkward_names_and_signals_that_were_drawn_in_survive_the_long_form():
    text = """
    name: "a: [b] #c"
    about: {en: "two\\nlines", sv: "ja"}
    places:
      - {name: "null", km: 0+000, tracks: ["no", "010"], as-built: {lacks: clock}}
      - {name: "Å, 'x': {y}", km: "0,7", signals: [{name: a, distance: 180}]}
    trains: [{number: "007", length: 200, calls: [{at: "null", dep: 7.50}, {at: "Å, 'x': {y}", arr: 8:00}]}]
    """
    assert_the_long_form_is_the_same_line(read(text))


def test_a_broken_shall_exits_with_1_and_is_told_as_in_the_manual(call):
    done = call("audit", "mine.yaml", text=EXAMPLES[0])
    assert done.exit_code == 1
    assert f"```text\n{done.stdout.splitlines()[0]}\n```" in MANUAL
    assert trainer.run("mine.yaml", auto=True).passed


def test_json_gives_each_finding_with_its_line(call):
    report = json.loads(call("audit", "mine.yaml", "--json", text=EXAMPLES[1]).stdout)
    assert (report["file"], report["passed"], report["excused"]) == ("mine.yaml", False, [])
    found = [(finding["rule"], finding["level"], finding["line"]) for finding in report["findings"]]
    assert found == [("BF-05.4", "shall", 6), ("BF-010", "shall", 6), ("BF-08.6c", "shall", 8), ("BF-03.3", "shall", 9)]
    assert set(report["findings"][0]) == {"rule", "level", "text", "place", "line", "measured", "required", "cite"}


def test_advice_alone_exits_with_0(call):
    done = call("audit", "mine.yaml", text=EXAMPLES[0].replace("distance: 150", "distant: 300"))
    assert (done.exit_code, done.stdout.count("advice BF-08.17a")) == (0, 1)


@pytest.mark.parametrize(
    ("built", "says"),
    [
        ("{lacks: [clok]}", 'Did you mean "clock"?'),
        ("{marker: far}", "marker"),
        ("{signals: [{name: Z}]}", "Z"),
        ("{signals: [{name: A, distant: 500}]}", "exit signal"),
        ("{signals: [{name: A}, {name: a}]}", "line 6"),
    ],
)
def test_a_mistake_under_as_built_is_one_of_the_files_own(built, says):
    with pytest.raises(UserError, match=f"^mine.yaml:6: .*{re.escape(says)}"):
        read(EXAMPLES[0].replace("km: 8\n", f"km: 8\n    as-built: {built}\n"))


def test_the_manual_explains_every_word_of_as_built():
    words = (*as_built.HAS, *as_built.LACKS, *as_built.AS_BUILT_KEYS, *as_built.SIGNAL_KEYS)
    assert [word for word in words if f"`{word}`" not in MANUAL] == []


def test_a_lesson_stands_for_its_line_and_a_save_is_refused(call):
    lesson = (
        "network: mine.yaml\nseat: Berga\ntrains: [{number: 7, calls: [{at: Dala, dep: 9:00}, {at: Alby, arr: 9:30}]}]"
    )
    Path("lesson.yaml").write_text(lesson, encoding="utf-8")
    assert call("audit", "lesson.yaml", text=EXAMPLES[0]).stdout.startswith("mine.yaml:7: fault")
    for target in ("lesson.yaml", "HR-bridge.1"):
        assert_the_long_form_is_the_same_line(open_source(target))
    done = call("audit", str(ROOT / "tests/kept/saves-1/staff.tagvag"))
    assert (done.exit_code, done.stdout, "saved game" in done.stderr) == (2, "", True)


def test_the_rulebook_holds_the_checks(call):
    book = {rule["id"]: rule for rule in json.loads(call("rules", "--json").stdout)}
    listing = call("rules").stdout
    for check in all_checks():
        assert (book[check.id]["level"], book[check.id]["part"]) == (check.level, "audit")
        assert f"  {check.id} " in listing
    assert "B.F. § 08 pt 11" in call("rules", "bf-08.11A").stdout
    assert "yttersta växeln" in " ".join(call("rules", "BF-08.11a", "--lang", "sv").stdout.split())


def test_the_plan_is_as_in_the_manual(call, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    shown = call("plan", "short-line").stdout
    sample = re.findall(r"```text\n(.*?)```", MANUAL, re.DOTALL)[1]
    assert "".join(f"  {row}".rstrip() + "\n" for row in sample.splitlines()) in shown


def test_the_table_shows_points_that_a_route_needs_but_does_not_lock(call):
    shown = call("plan", "mine.yaml", text=EXAMPLES[0].replace("km: 8\n", "km: 8\n    frame: none\n")).stdout
    assert re.search(r"a1 +│ Alby → 1 +│ A/2 +│ \(-\)", shown)


def test_a_console_with_no_box_drawing_gets_ascii(call):
    shown = call("plan", "short-line", "--lang", "sv", charset="cp1252").stdout
    assert "--o--A>--" in shown
    assert "spår 1" in shown


def test_the_long_form_can_be_edited_and_is_never_written_over(call):
    assert call("plan", "short-line", "-o", "long.yaml").exit_code == 0
    edited = Path("long.yaml").read_text(encoding="utf-8").replace("distance: 200", "distance: 120", 1)
    Path("long.yaml").write_text(edited, encoding="utf-8")
    (finding,) = json.loads(call("audit", "long.yaml", "--json").stdout)["findings"]
    assert "distance: 120" in edited.splitlines()[finding["line"] - 1]
    assert call("plan", "short-line", "-o", "long.yaml").exit_code == 2
    assert Path("long.yaml").read_text(encoding="utf-8") == edited


def test_the_plan_does_not_import_textual():
    code = "import sys; from trainer import cli; cli.trainer(['plan', 'short-line'], standalone_mode=False); "
    code += "sys.exit('textual' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True).returncode == 0
