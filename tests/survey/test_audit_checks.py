"""Every check, with a line just on each side of its limit."""

import csv
import re
from pathlib import Path

import pytest

from trainer.line.document import parse_yaml
from trainer.line.network import read_network
from trainer.rules import RULES
from trainer.survey.audit import all_checks, audit
from trainer.survey.audit.source import Source
from trainer.text import LANGUAGES

CHECKLIST = Path(__file__).parents[3] / "shared" / "rules.tsv"
# Alby ──────── Berga ──────── Dala. A case says what kind of place Berga is, and how the line differs.
LINE = """\
places:
  - {{name: Alby, km: 0, {alby}}}
  - {{name: Berga, km: {km}, {berga}}}
  - {{name: Dala, km: 16, {dala}}}
trains:
  - {{number: 1, {train}calls: [{{at: Alby, dep: 10:00}}, {call}{{at: Dala, arr: 11:00}}]}}
{top}
"""
ROAD, BRIDGE, POST, SIDING = "kind: level-crossing", "kind: bridge", "kind: block-post", "kind: siding"
FAST, NORMS, DOUBLE, BLOCK = "speed: 61", "crossing-norms: 1955", "double: yes", "double: yes, line-block: yes"
FORK = "branches: [{from: Berga, side: east, places: [{name: Fors, km: 9}]}]"
STOP = "{at: Berga, arr: 10:20, dep: 10:30, track: 2}, "
SHUNT = "{at: Berga, arr: 10:20, dep: 10:30, shunt: yes}, "
EXITS = "exit-signals: yes"


def line(berga="", built="", *, alby="", dala="", top="", train="", call="", km=8):
    berga = ", ".join(filter(None, [berga, built and f"as-built: {{{built}}}"]))
    return LINE.format(alby=alby, berga=berga, dala=dala, top=top, train=train, call=call, km=km)


def examine(text):
    node = parse_yaml(text, "mine.yaml")
    return audit(Source(read_network(node, "mine.yaml"), node, "mine.yaml"))


def findings(rule, text):
    return [finding for finding in examine(text).findings if finding.check.id == rule]


def limit(rule, keeps, breaks, *args, says="", **keys):
    """One line, with each of two values in place of its `?`."""
    text = line(*args, **keys)
    assert "?" in text
    return rule, text.replace("?", str(keeps)), text.replace("?", str(breaks)), says or str(breaks)


def needs(rule, fitting, berga="", has="", **keys):
    """A place that needs the fitting, with it and without it."""
    has = has and f"{has}, "
    return rule, line(berga, f"{has}lacks: []", **keys), line(berga, f"{has}lacks: {fitting}", **keys), "lacks"


def distant(keeps, breaks, speed, gradient, **keys):
    alby = f"speed: {speed}, gradient: {gradient}"
    return limit("BF-08.17a", keeps, breaks, "signals: [{name: A, distant: ?}]", alby=alby, **keys)


def seen(keeps, breaks, gradient):
    return limit("BF-08.6c", keeps, breaks, "", "signals: [{name: A, sight: ?}]", alby=f"gradient: {gradient}")


PADLOCKED = "points: [{name: 1, lock: padlock}]"
# The rule, a line that keeps it, one that breaks it, and something that the finding must say.
CASES = [
    needs("BF-01.2", "speed-boards", "speed: 40"),
    limit("BF-01.2", 60, 59, "speed: ?", "lacks: speed-boards"),
    limit("BF-02.1", "kind: station", POST, "?", "has: railway-crossing", says="crosses"),
    needs("BF-03.1", "barriers", ROAD),
    limit("BF-03.1", "unfenced-line", "[]", ROAD, "lacks: barriers, has: ?", says="fenced"),
    limit("BF-03.2", 500, 499, ROAD, "barrier-clearance: ?"),
    needs("BF-03.2", "hand-lifting", ROAD),
    limit("BF-03.3", 50, 51, ROAD, "lacks: bell, worked-from: ?"),
    needs("BF-03.3", "bell", ROAD, "has: hidden-road"),
    needs("BF-03.3", "bell", "level-crossing: west"),
    limit("BF-03.5", 15, 14, ROAD, "warning-time: ?"),
    limit("BF-03.5", 15, 14, ROAD, "closing-time: ?"),
    limit("BF-03.5", 10, 9, ROAD, "warning-strokes: ?"),
    limit("BF-03.7", 500, 499, ROAD, "automatic-from: ?", says="29.9 s"),
    limit("BF-03.7", 60, 61, ROAD, "automatic-from: 500", top="speed: 90", train="speed: ?, "),
    limit("BF-03.8", 400, 401, ROAD, "has: busy-road, worked-from: ?"),
    limit("BF-03.8", "[]", "busy-road", ROAD, "has: ?, worked-from: 900", says="900"),
    needs("BF-03.9", "separate-winches", ROAD, "has: second-road"),
    limit("BF-03.9", "[]", "second-road", ROAD, "has: ?, lacks: separate-winches", says="winch"),
    needs("BF-03.12", "barrier-lamps", ROAD),
    limit("BF-03.12", "automatic-from: 600", "has: []", ROAD, "lacks: barrier-lamps, ?", says="lamps"),
    needs("BF-04.1", "marked-crossing"),
    limit("BF-04.1", "yes", "no", "subway: ?", "lacks: marked-crossing", says="marked"),
    needs("BF-05.1", "telegraph"),
    limit("BF-05.1", BLOCK, DOUBLE, POST, "lacks: telegraph", alby="?", says="telegraph"),
    limit("BF-05.1", "", "telephone", POST, "lacks: [telegraph, ?]", alby=BLOCK, says="telegraph"),
    needs("BF-05.2", "telephone", ROAD),
    needs("BF-05.3", "box-telephone", "frame: lever"),
    limit("BF-05.3", "crank", "lever", "frame: ?", "lacks: box-telephone", says="house"),
    needs("BF-05.4", "approach-warning", has="has: whistle-unheard"),
    limit("BF-05.4", "[]", "whistle-unheard", "", "lacks: approach-warning, has: ?", says="whistle"),
    limit("BF-06.1", 3, 2, "tracks: 3, main: ?"),
    limit("BF-06.1", "yes", "no", "main: 1, subway: ?"),
    needs("BF-06.2", "headshunt", has="has: outside-shunting"),
    limit("BF-06.2", "[]", "outside-shunting", "", "lacks: headshunt, has: ?", says="headshunt"),
    needs("BF-06.3a", "trap-sidings", alby=DOUBLE),
    limit("BF-06.3a", "yes", "no", "double: ?", "lacks: trap-sidings", alby=DOUBLE, says="ends"),
    needs("BF-06.3b", "trap-sidings", f"tracks: 3, {DOUBLE}", alby=DOUBLE),
    limit("BF-06.3b", 2, 3, f"tracks: ?, {DOUBLE}", "lacks: trap-sidings", alby=DOUBLE, says="track 1"),
    needs("BF-06.4", "catch-siding", BRIDGE, alby="gradient: -10"),
    limit("BF-06.4", 5, 5.1, BRIDGE, "lacks: catch-siding", alby="gradient: -?"),
    needs("BF-06.5", "buffer-stops"),
    limit("BF-06.5", "no", "yes", "siding: ?", "lacks: buffer-stops", says="buffer"),
    needs("BF-07.1", "point-marks"),
    needs("BF-07.3", "padlocks", SIDING),
    limit("BF-07.3", "crank", "none", "frame: ?", "lacks: padlocks", says="neither locked"),
    limit("BF-07.3", "1: reverse", "", "routes: [{name: a1, locks: {?}}]", says="points 1"),
    limit("BF-07.4", 2000, 1999, "", "fouling-gap: ?"),
    needs("BF-08.1", "home-signals"),
    needs("BF-08.1", "home-signals", POST, alby=EXITS, dala=EXITS),
    limit("BF-08.1", "yes", "no", SIDING, "lacks: home-signals", alby=EXITS, dala="exit-signals: ?", says="each way"),
    limit("BF-08.1", 1, 2, "tracks: ?", "has: t-signal", says="3 sets"),
    limit("BF-08.3a", "yes", "no", "exit-signals: ?", top=FORK, says="2 lines"),
    ("BF-08.3b", line(BLOCK), line(BLOCK, "lacks: exit-signals"), "line block"),
    ("BF-08.3c", line(alby=DOUBLE), line("exit-signals: no", alby=DOUBLE), "towards Dala"),
    limit("BF-08.3d", "", "signalman", "exit-signals: no, staff: [?]", top=FORK, says="without the dispatcher"),
    limit("BF-08.3d", "yes", "no", f"{DOUBLE}, exit-signals: ?", "has: hidden-points", says="cannot watch"),
    needs("BF-08.4", "interlocking", BRIDGE),
    needs("BF-08.4", "home-signals", BRIDGE),
    needs("BF-08.5", "bridge-guard", BRIDGE, "has: outside-shunting"),
    limit("BF-08.5", "[]", "outside-shunting", BRIDGE, "lacks: bridge-guard", alby="as-built: {has: ?}", says="reach"),
    limit("BF-08.6a", 600, 0, BRIDGE + ", signals: [{name: A, distant: ?}]", says="no distant"),
    limit("BF-08.6b", 60, 61, "signals: [{name: A, distant: 0}]", alby="speed: ?"),
    limit("BF-08.6b", 600, 0, POST + ", signals: [{name: A, distant: ?}]", top=FAST, says="no distant"),
    seen(600, 599, 0),
    seen(500, 499, 2.5),
    seen(600, 599, 2.4),
    seen(600, 599, -5),
    seen(700, 699, -5.1),
    limit("BF-08.6d", 524, 523, EXITS, "signals: [{name: D, sight: ?}]", top="speed: 90"),
    limit("BF-08.6d", 60, 61, EXITS, "signals: [{name: D, sight: 100}]", top="speed: ?", says="100"),
    limit("BF-08.6d", 500, 0, EXITS, "signals: [{name: D, sight: 100, distant: ?}]", top=FAST),
    limit("BF-08.6d", "yes", "no", f"{EXITS}, through-signals: ?", "signals: [{name: D, sight: 9}]", top=FAST),
    limit("BF-08.6d", STOP, "", EXITS, "signals: [{name: D, sight: 9}]", top=FAST, call="?", says="9 m"),
    needs("BF-08.7", "three-aspects", top=FAST),
    limit("BF-08.7", 1, 2, "tracks: ?", "signals: [{name: A, lacks: three-aspects}]", top=FAST),
    limit("BF-08.8", "[]", "right-hand", "", "signals: [{name: B, has: ?}]", says="signal B"),
    limit("BF-08.10", 31, 30, "level-crossing: west, signals: [{name: A, distance: ?}]"),
    limit("BF-08.11a", 200, 199, "signals: [{name: A, distance: ?}]"),
    limit("BF-08.11a", "no", "yes", "siding: ?, signals: [{name: A, distance: 199}]", says="199"),
    limit("BF-08.11a", 0.84, 0.83, "", "lacks: headshunt", km="?", call=SHUNT, says="195"),
    limit("BF-08.11a", "no", "yes", "", "lacks: headshunt", km=0.7, call=SHUNT.replace("yes", "?"), says="130"),
    limit("BF-08.11a", "[]", "outside-shunting", "", "has: ?", km=0.7, says="130"),
    limit("BF-08.11a", 200, 199, "siding: no, signals: [{name: A, distance: ?}]", call=SHUNT),
    limit("BF-08.11b", 200, 199, BRIDGE + ", signals: [{name: A, distance: ?}]"),
    limit("BF-08.12", 0, 1, EXITS, "signals: [{name: C, past-fouling: ?}]"),
    needs("BF-08.15", "repeater", has="has: hidden-signal"),
    limit("BF-08.15", "[]", "hidden-signal", "", "lacks: repeater, signals: [{name: A, has: ?}]", says="signal A"),
    distant(1000, 1001, 80, 0),
    distant(524, 523, 90, 0),
    distant(618, 617, 100, 0),
    distant(455, 454, 90, 0, train="kind: goods, "),
    distant(500, 499, 90, 2.5),
    distant(513, 512, 90, 2.4),
    distant(600, 599, 100, 2.5),
    distant(700, 699, 90, -25),
    distant(665, 664, 90, -8),
    distant(700, 699, 90, -10),
    distant(700, 699, 70, -10),
    distant(700, 699, 100, -5),
    distant(700, 699, 100, -10),
    limit("BF-08.17b", 150, 149, "", "signals: [{name: A, distant-sight: ?}]", top=FAST),
    limit("BF-08.17c", 575, 576, EXITS, "signals: [{name: D, distant: ?}]"),
    limit("BF-08.18", "yes", "no", "shunting-signal: ?", "lacks: derailer", says="siding"),
    limit("BF-08.20a", 60, 61, "frame: none", alby="speed: ?"),
    limit("BF-08.20a", "route", "padlock", "points: [{name: 1, lock: ?}]", top=FAST, says="points 1"),
    limit("BF-08.20a", STOP, "", "routes: [{name: d2, locks: {3: normal}}]", top=FAST, call="?", says="points 2"),
    needs("BF-08.20a", "interlocking", SIDING),
    limit("BF-08.20b", 60, 61, "frame: none, speed: ?"),
    limit("BF-08.20b", "4: normal", "", "routes: [{name: a2, locks: {1: normal, ?}}]", top=FAST, says="derailer 4"),
    needs("BF-08.20b", "derailer", SIDING),
    needs("BF-08.20b", "derailer", top=FAST),
    limit("BF-08.20d", "yes", "no", "points: [{name: 1, point-lock: ?}]", says="tongues"),
    limit("BF-08.20d", "hand", "central", "points: [{name: 1, point-lock: no, worked: ?}]", says="tongues"),
    limit("BF-08.21", "key", "word", "release: ?"),
    limit("BF-08.21", "", "signalman", "frame: none, staff: [?]"),
    limit("BF-08.21", "transition-period", "[]", "release: word", "has: ?", says="word"),
    limit("BF-08.22", 2, 1, "routes: [{name: a1, wings: ?}]", says="side route"),
    limit("BF-08.22", 1, 2, "routes: [{name: a2, wings: ?}]", says="main route"),
    limit("BF-08.22", "word", "key", f"staff: [dispatcher], release: ?, {PADLOCKED}", says="points 1"),
    needs("BF-08.24", "frame-lock"),
    limit("BF-08.24", "lever", "none", "frame: ?", "lacks: frame-lock", says="lock"),
    needs("BF-08.25", "locking-bars", "staff: [dispatcher]"),
    limit("BF-08.25", "block", "word", "release: ?", "lacks: locking-bars", says="points 1"),
    limit("BF-08.26", "b2", "", "routes: [{name: a1, hostile: [?]}, {name: b2, hostile: []}]", says="a1, b2"),
    limit("BF-08.26", "b1", "", "routes: [{name: a1, conflicts: [?]}, {name: b1, conflicts: []}]", says="a1, b1"),
    limit("BF-08.26", "[]", "interlocking", "", "lacks: ?", says="signal A, B"),
    limit("BF-08.27", "yes", "no", "through-signals: ?", alby="through-signals: yes", says="Alby"),
    limit("BF-08.27", "yes", "no", alby="through-signals: yes, double: ?", says="Alby"),
    needs("BF-08.28", "through-locking", "through-signals: yes"),
    needs("BF-08.29", "distant-coupling", top=FAST),
    needs("BF-08.30", "halt-signal", "kind: halt"),
    needs("BF-08.31", "crane-lamp", "crane: yes"),
    limit("BF-08.31", "no", "yes", "crane: ?", "lacks: crane-lamp", says="crane"),
    limit("BF-09.1", BLOCK, DOUBLE, "?", "has: dense-traffic", says="towards Dala"),
    needs("BF-010", "lighting"),
    needs("BF-010", "clock"),
    limit("HB-187a", 400, 401, "signals: [{name: A, distance: ?, distant: 600}]", says="1201"),
    limit("HB-187a", "electric-working", "[]", "signals: [{name: A, distant: 900}]", "has: ?", says="1300"),
    limit("HB-187b", 650, 652, "frame: crank, loop: ?", says="351"),
    limit("HB-187b", 760, 762, "frame: lever, loop: ?", says="451"),
    limit("HB-187c", 950, 952, "frame: crank, loop: ?", says="501"),
    limit("HB-187d", 550, 552, "loop: ?", "has: central-shunting", says="301"),
    limit("HB-189", 8, 9, "frame: crank, tracks: ?", says="18"),
    limit("HB-189", 12, 13, "", "spare-cranks: ?", says="17"),
    limit("HB-191.1", "route", "padlock", "points: [{name: 1, lock: ?}]", says="points 1"),
    limit("HB-191.1", "goods", "express", PADLOCKED, train="kind: ?, ", says="points 1"),
    limit("HB-191.1", "4: normal", "", "routes: [{name: a2, locks: {1: normal, 3: normal, ?}}]", says="derailer 4"),
    limit("HB-191.2", "passenger", "mixed", PADLOCKED, train="kind: ?, ", says="points 1"),
    limit("HB-191.3", STOP, "", "points: [{name: 2, lock: padlock}]", call="?", says="points 2"),
    limit("VK-1", 1, 0, ROAD, "crossing-signals: ?", top=NORMS),
    limit("VK-1", 2, 1, ROAD, "crossing-signals: ?", top=NORMS, alby=DOUBLE),
    limit("VK-1", "tied-barriers", "[]", ROAD, "crossing-signals: 0, has: ?", top=NORMS, says="0"),
    limit("VK-1", "", NORMS, ROAD, "crossing-signals: 0", top="?", says="0"),
    limit("VK-2", 600, 599, ROAD + ", sight: ?", "lacks: repeater", top=NORMS, alby="speed: 90"),
    limit("VK-2", 800, 799, ROAD + ", sight: ?", "lacks: repeater", top=NORMS, alby="speed: 91"),
    limit("VK-2", 600, 599, ROAD + ", sight: 200", "repeater-sight: ?", top=NORMS),
    limit("VK-4a", 600, 599, ROAD, "marker: ?", top=NORMS),
    limit("VK-4a", "level-crossing: west", ROAD, "?", "marker: 0", top=NORMS, says="no marker"),
    limit("VK-4b", 800, 801, ROAD, "marker: ?", top=NORMS),
    limit("VK-4b", 900, 901, ROAD, "lacks: barriers, automatic-from: 900, marker: ?", top=NORMS),
    limit("VK-4b", 1100, 1099, ROAD, "automatic-from: ?", top=NORMS, says="599"),
    limit("VK-8", 600, 599, ROAD + ", sight: ?", "lacks: approach-warning", top=NORMS),
    needs("VK-8", "approach-warning", ROAD, "has: whistle-unheard", top=NORMS),
]


@pytest.mark.parametrize(("rule", "keeps", "breaks", "says"), CASES, ids=[case[0] for case in CASES])
def test_a_line_on_each_side_of_the_limit(rule, keeps, breaks, says):
    assert findings(rule, keeps) == []
    found = findings(rule, breaks)
    assert any(says in finding.as_dict("en")["text"] for finding in found), [f.as_dict("en") for f in found]
    for finding in found:
        assert (finding.place, finding.shortfall.line, finding.level) == ("Berga", 3, finding.check.level)
        for told in map(finding.as_dict, LANGUAGES):
            assert all(told[part] in told["text"] for part in ("measured", "required", "cite"))
            assert not re.search(r"[{}]|None|  ", told["text"])


def test_every_check_has_its_cases_and_an_id_of_its_own():
    ids = {check.id for check in all_checks()}
    assert ids == {case[0] for case in CASES}
    assert not ids & RULES.keys()


@pytest.mark.skipif(not CHECKLIST.exists(), reason="the checklist of rules is not part of the project")
def test_the_checks_are_those_of_the_checklist():
    rows = csv.DictReader(CHECKLIST.read_text(encoding="utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)
    listed = {(row["id"], row["area"], row["level"]) for row in rows if row["part"] == "audit"}
    assert {(check.id, check.area, check.level) for check in all_checks()} == listed


def test_the_handbook_only_advises_a_place_with_no_frame():
    by_hand, with_frame = examine(line("frame: none")), examine(line(f"staff: [dispatcher], {PADLOCKED}"))
    assert [(f.check.id, f.level) for f in by_hand.findings] == [("HB-191.1", "should"), ("HB-191.3", "should")]
    assert [(f.check.id, f.level) for f in with_frame.findings] == [("HB-191.1", "shall")]
    assert (by_hand.passed, with_frame.passed) == (True, False)


def test_a_period_of_transition_excuses_only_what_the_text_allows():
    result = examine(line("release: word", "has: transition-period, lacks: [three-aspects, clock]", top=FAST))
    assert {finding.check.id for finding in result.excused} == {"BF-08.7", "BF-08.21"}
    assert [finding.check.id for finding in result.findings] == ["BF-010"]


def test_shunting_where_the_planner_drew_a_signal_in_passes_with_the_shortfall_shown():
    result = examine(line(km=0.7, call=SHUNT))
    (note,) = (finding.as_dict("en") for finding in result.excused)
    assert (result.findings, note["rule"], note["place"]) == ([], "BF-08.11a", "Berga")
    assert all(part in note["text"] for part in ("130 m", "200 m", "headshunt"))
    assert examine(line(km=0.84, call=SHUNT)).excused == []


def test_an_exit_signal_under_line_block_needs_no_release():
    (finding,) = findings("BF-08.21", line(f"release: word, {BLOCK}, {EXITS}"))
    assert "signal A, B, C:" in finding.as_dict("en")["text"]


def test_signals_that_lock_points_opposite_ways_need_no_other_bar():
    routes = "routes: [{name: a1, conflicts: [a2, b1, c1]}, {name: c2, conflicts: [a2, c1]}]"
    assert findings("BF-08.26", line(f"{EXITS}, {routes}")) == []


def over_a_hill(km, before, after, signal=""):
    # Alby ── before ── Ekeby ── after ── A Berga, with A at km 7.6
    text = line(f"signals: [{{name: A, {signal}}}]", alby=f"gradient: {before}", top="speed: 90")
    return text.replace(
        "  - {name: Berga", f"  - {{name: Ekeby, km: {km}, {POST}, gradient: {after}}}\n  - {{name: Berga"
    )


@pytest.mark.parametrize(
    ("km", "before", "after", "mean"),
    [(7.1, -10, 4, "-3 ‰"), (7.3, -10, 20, "-1 ‰"), (7.301, -10, 20, "-10 ‰"), (6.6, -10, 4, "+4 ‰")],
)
def test_the_gradient_is_the_mean_of_the_last_kilometre_but_for_a_late_rise(km, before, after, mean):
    (finding,) = findings("BF-08.17a", over_a_hill(km, before, after, "distant: 300"))
    assert f"gradient of {mean}" in finding.as_dict("en")["text"]
    assert findings("BF-08.17a", over_a_hill(km, before, after)) == []
