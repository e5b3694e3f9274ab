"""Each slip gets one message, with its line, its cause and a way to mend it."""

import pytest

POST = ("  - {name: Berga", "  - {name: Ekeby, km: 4, kind: block-post}\n  - {name: Berga")
BERGA_CALL = "{at: Berga, arr: 10:10, dep: 10:12}"


def test_a_misspelt_place_is_named_with_the_one_that_was_meant(mistakes):
    assert mistakes(("at: Berga", "at: Brega")) == [
        'mine.yaml:9: train 1 calls at "Brega", which is not a place. Did you mean "Berga"?'
    ]


@pytest.mark.parametrize(
    ("old", "new", "number", "words"),
    [
        ("places", "plaecs", 1, 'Did you mean "places"?'),
        ("trains", "tarins", 5, 'Did you mean "trains"?'),
        ("calls", "cals", 7, 'Did you mean "calls"?'),
        ("name: Berga", "nmae: Berga", 3, 'Did you mean "name"?'),
        ("name: Berga", 'name: " "', 3, '"name" is missing'),
        ("name: Berga", "name: Alby", 3, "already a place, on line 2"),
        ("name: Berga", "name: [Berga]", 3, "single value"),
        ("name: Berga", "name: Berga|C", 3, "Leave that out"),
        ("name: Berga", "name: track 1", 3, "part of a station"),
        ("name: Berga", "name: " + "B" * 41, 3, "at most 40"),
        ("{name: Berga, km: 8}", "Berga", 3, "expected keys with values"),
        (", km: 0", "", 2, '"km" is missing'),
        ("km: 8", 'km: " "', 3, '"km" is missing'),
        ("km: 16", "km: far", 4, "must be a number"),
        ("km: 16", "km: nan", 4, "must be a number"),
        ("km: 16", "km: 1e99", 4, "must be from"),
        ("km: 16", "km: 8, 9", 4, "decimal point"),
        ("km: 16", "km: 1.6", 4, "in order of their km"),
        ("km: 16", "km: 8.3", 4, "at least 0.52 km apart"),
        ("km: 16", "km: 16, speed: fast", 4, "must be a number"),
        ("km: 16", "km: 16, km: 17", 4, "given twice"),
        ("dep: 10:00", "dpe: 10:00", 8, 'Did you mean "dep"?'),
        ("dep: 10:00", "dep:10:00", 8, "needs a space"),
        ("dep: 10:00", "dep: 10:61", 8, "must be a time"),
        ("dep: 10:00", "pass: 10:00", 8, "where it starts or ends"),
        (", dep: 10:00", "", 8, 'needs "arr" and "dep"'),
        ("arr: 10:10", "arr: 09:10", 9, "goes back in time"),
        ("arr: 10:10", "pass: 10:10", 9, '"pass" alone'),
        ("arr: 10:10, dep: 10:12", "pass: 10:10, water: yes", 9, "cannot apply"),
        ("dep: 10:12", "dep: 10:12, track: 3", 9, "Choose from: 1, 2."),
        ("dep: 10:12", "dep: 10:12, track: [1]", 9, "single value"),
        ("dep: 10:12", "dep: 10:12, shunt: maybe", 9, "yes or no"),
        (BERGA_CALL, "Berga", 9, "expected keys with values"),
        ("at: Berga", "at: Alby", 9, "twice in a row"),
        ("number: 1", "number: 1\n    kind: railbus", 7, "passenger, express, mixed, goods"),
        ("number: 1", "number: 1\n    kind: freight", 7, 'Did you mean "goods"?'),
        ("number: 1", "number: 1\n    length: 12.5", 7, "whole number"),
        ("number: 1", "kind: goods", 6, '"number" is missing'),
        ("places:", "format: 2\nsignalling: new\nplaces:", 1, "Upgrade"),
        ("km: 8}", "km: [8}", 3, "brackets and quotes are closed"),
        ("km: 8}", "km: 8", 3, "curly bracket at each end. Try: - {name: Berga, km: 8}"),
        ("{name: Berga, km: 8}", "(name: Berga, km: 8)", 3, "Try: - {name: Berga, km: 8}"),
        ("{name: Berga, km: 8}", "name: Berga, km: 8", 3, "Try: - {name: Berga, km: 8}"),
        ("Berga, km", "Berga km", 3, "comma is missing between two keys. Try: - {name: Berga, km: 8}"),
        ("Berga, km", "Berga; km", 3, "Try: - {name: Berga, km: 8}"),
        ("- {name: Berga", "– {name: Berga", 3, "a hyphen and a space"),
        ("- {name: Berga", "-{name: Berga", 3, "a hyphen and a space"),
        ("- {name: Berga", "{name: Berga", 3, "a hyphen and a space"),
        ("- {name: Berga", " - {name: Berga", 3, "Spaces to put before it: 2."),
        ("trains:", "trains", 5, "Try: trains:"),
        ("places:", "name: Club: north\nplaces:", 1, 'Try: name: "Club: north"'),
        ("km: 8", "km = 8", 3, "Try: km: 8"),
        ("km: 8", "km: 8 km", 3, "with no unit"),
        ("dep: 10:00", "dep: 1000", 8, "Did you mean 10:00?"),
        ("dep: 10:00", "dep: 9,50", 8, "Did you mean 09:50?"),
        ("trains:", "branches: [{from: Berga, places: [{name: Fors, km: 9}]}]\ntrains:", 5, '"side: east"'),
        ("    calls", "\tcalls", 7, "not tabs"),
        ("Berga, km", "Ber\x07ga, km", 3, "control character"),
        ("km: 8", "km: *far", 3, '"&far"'),
        ("trains:", "---\ntrains:", 6, "second document"),
    ],
)
def test_one_slip_gives_one_message(mistakes, old, new, number, words):
    [message] = mistakes((old, new))
    assert message.startswith(f"mine.yaml:{number}: ")
    assert words in message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("kind: brige, vessels: [10:00]", 'Did you mean "bridge"?'),
        ("vessels: [10:00]", "does not apply to a station"),
        ("tracks: 21, main: 21, routes: [{name: a21}]", "from 1 to 20"),
        ("trakcs: 3, main: 3, points: [{name: 4}]", 'Did you mean "tracks"?'),
        ("tracks: [a, A]", "different names"),
        ("tracks: {a: b}", "must be a list"),
        ("main: 3", "Choose from: 1, 2."),
        ("frame: none, release: key", "needs an interlocking frame"),
        ("frame: none, routes: [{name: a1, hostile: [b2]}]", "needs an interlocking frame"),
        ("staff: [signalmn]", 'Did you mean "signalman"?'),
        ("tracks: 1, staff: [pointsman]", "more pointsmen than ends"),
        ("points: [{name: 9}]", "Choose from: 1, 2."),
        ("points: [{name: 1, lock: padlock, worked: central}]", "hand"),
        ("signals: [{name: A, wings: 4}]", "from 1 to 3"),
        ("routes: [{name: a1, locks: {1: normal}}]", "could never be used"),
        ("routes: [{name: a1, locks: {1: revrse}}]", 'Did you mean "reverse"?'),
        ("routes: [{name: a1, conflicts: [x9]}]", "Choose from: a1"),
    ],
)
def test_one_slip_at_a_station_gives_one_message(mistakes, keys, words):
    [message] = mistakes(berga=keys)
    assert message.startswith("mine.yaml:3: ")
    assert words in message


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("branches: [{from: Brega, side: east, places: [{name: Fors, km: 5, points: [{name: 1}]}]}]", '"Berga"?'),
        ("branches: [{from: Berga, places: [{name: Fors, km: 5}]}]", '"side" is missing'),
        ("branches: [{from: Berga, side: east}]", '"places" is missing'),
        ("branches: [{from: Berga, side: east, places: Fors}]", "must be a list"),
        ("branches: [{from: Berga, side: east, speed: 5, places: [{name: Fors, km: 5}]}]", "from 10 to 130"),
        ("branches: [{from: Berga, side: east, places: [{name: Fors, km: 5, kind: bridge}]}]", "not a station"),
        ("branches: [{from: Berga, side: east, to: {at: Dala, km: 9}}]", "joined by two lines"),
        ("branches: [{from: Berga, side: east, to: {at: Berga, km: 9}}]", "joined by two lines"),
        ("branches: [{from: Alby, side: east, to: {at: Dlaa, km: 9}}]", '"Dala"?'),
        ("branches: [{from: Alby, side: east, places: [{name: Fors, km: 9}], to: {at: Dala, km: 8}}]", "beyond"),
        ("local-instructions: {limits: {grant: 15}}", "such as 90s or 5m"),
        ("local-instructions: {limits: {grant: 1m}}", "at least 450s"),
        ("local-instructions: {rules-off: [DR-41.122]}", 'Did you mean "DR-41.12"?'),
        ("  - {number: 1, calls: [{at: Dala, dep: 11:00}, {at: Alby, arr: 11:30}]}", "already given on line 6"),
        ("  - {number: 2, calls: [{at: Dala, dep: 11:00}]}", "at least two calls"),
        ("  - {number: 2, calls: Dala}", "must be a list"),
    ],
)
def test_one_slip_further_down_gives_one_message(mistakes, more, words):
    [message] = mistakes(more=more)
    assert message.startswith("mine.yaml:11: ")
    assert words in message


def test_unrelated_mistakes_come_together_in_the_order_of_the_file(mistakes):
    said = mistakes(("km: 16", "km: 8.2"), ("at: Alby", "at: Albi"), ("10:22", "soon"), berga="frame: electric")
    assert [message.split(":")[1] for message in said] == ["3", "4", "8", "10"]


def test_a_track_is_not_judged_by_a_count_that_could_not_be_read(mistakes):
    assert len(mistakes(("dep: 10:12", "dep: 10:12, track: 3"), berga="tracks: three")) == 1


def test_a_mistake_behind_an_alias_is_told_once(mistakes):
    assert len(mistakes(("km: 0", "km: 0, staff: &few [porter]"), ("km: 16", "km: 16, staff: *few"))) == 1


def test_a_train_cannot_stop_or_turn_at_a_block_post(mistakes):
    [stop] = mistakes(POST, ("at: Berga", "at: Ekeby"))
    [turn] = mistakes(POST, (BERGA_CALL, "{at: Ekeby, pass: 10:05}"), ("at: Dala", "at: Alby"))
    assert 'use "pass"' in stop
    assert "turn at a station" in turn


def test_a_train_must_fit_the_loop_and_find_a_crane(mistakes):
    [loop] = mistakes(("number: 1", "number: 1\n    length: 400"), berga="loop: 350")
    [crane] = mistakes(("dep: 10:12", "dep: 10:12, water: yes"), berga="crane: no")
    assert "at least 420" in loop
    assert "has no crane" in crane


def test_what_a_file_says_is_never_echoed_as_control_codes_or_at_length(mistakes):
    [message] = mistakes(berga='frame: "\\e[2J' + "x" * 5000 + '"')
    assert "\x1b" not in message
    assert len(message) < 300


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (("km: 16", "km: 160"), "given 10 min to reach Dala, but needs at least 152"),
        (("km: 8", "km: 8, routes: [{name: a1, locks: {}}]"), "needs points 1 but does not lock them"),
        (("km: 8", "km: 8, speed: 90, signals: [{name: B, wings: 1}]"), "route b1 at Berga leads to a side track"),
    ],
)
def test_what_can_be_run_but_is_unwise_gives_a_warning(line, change, words):
    [warning] = line(change).warnings
    assert words in warning.say("en")


DOUBLE = ("km: 0", "km: 0, double: yes")
AT_EKEBY = (BERGA_CALL, "{at: Ekeby, arr: 10:05}")
AND_BACK = ("at: Dala", "at: Alby")


def berga(keys):
    return "km: 8", f"km: 8, {keys}"


def between(*places):
    rows = "".join(f"  - {{name: {name}, km: {km}, kind: {kind}}}\n" for name, km, kind in places)
    return "  - {name: Berga", rows + "  - {name: Berga"


HALT, SIDING = between(("Ekeby", 4, "halt")), between(("Ekeby", 4, "siding"))
BRANCH = ("trains:", "branches: [{from: Berga, side: west, places: [{name: Fors, km: 6}]}]\ntrains:")


@pytest.mark.parametrize(
    ("changes", "number", "words"),
    [
        ([berga("line-block: yes")], 3, "only for double track"),
        ([berga("double: twice, line-block: yes, outer-points: east")], 3, "yes or no"),
        ([("km: 16", "km: 16, double: twice")], 4, "yes or no"),
        ([DOUBLE, berga("tracks: 1")], 3, "at least two"),
        ([DOUBLE, berga("main: 1")], 3, 'leave "main" out'),
        ([DOUBLE, berga("frame: none")], 3, "needs an interlocking frame"),
        ([DOUBLE, berga("points: [{name: 1, worked: hand}]")], 3, "cannot be changed"),
        ([DOUBLE, berga("outer-points: east")], 3, "double track at that end"),
        ([DOUBLE, BRANCH], 3, "same end as a double line"),
        ([DOUBLE, SIDING], 3, "double track"),
        ([("km: 0", "km: 7, double: yes"), berga("outer-points: west")], 3, "km apart"),
        ([berga("level-crossing: yes")], 3, 'cannot be "yes"'),
        ([berga("sight: 400")], 3, "does not apply to a station"),
        ([between(("Ekeby", 4, "halt, double: yes"))], 3, "does not apply to a halt"),
        ([between(("Ekeby", 4, "halt"), ("Lund", 4.2, "halt"))], 4, "at least 1.01 km apart"),
        ([between(("Ekeby", 0.5, "level-crossing"))], 3, "at least 0.60 km apart"),
        ([("dep: 10:00", "request: 10:00")], 8, "where it starts or ends"),
        ([("dep: 10:12", "dep: 10:12, request: yes")], 9, '"request" alone'),
        ([("arr: 10:10, dep: 10:12", "request: 10:10, banked: yes")], 9, "no fixed stop"),
        ([("arr: 10:22", "arr: 10:22, banked: yes")], 10, "cannot be banked from there"),
        ([POST, (BERGA_CALL, "{at: Ekeby, request: 10:05}")], 10, 'use "pass"'),
        ([HALT, ("at: Alby", "at: Ekeby")], 9, "starts and ends at stations"),
        ([HALT, (BERGA_CALL, "{at: Ekeby, arr: 10:05, shunt: yes}")], 10, "a station or a siding"),
        ([SIDING, (BERGA_CALL, "{at: Ekeby, arr: 10:05, banked: yes}")], 10, "banking need a station"),
        ([HALT, (BERGA_CALL, "{at: Ekeby, request: 10:05}"), AND_BACK], 9, "without a stop"),
        ([between(("Lund", 2, "bridge"), ("Ekeby", 4, "siding")), AT_EKEBY, AND_BACK], 10, "straight from a station"),
        ([("number: 1", "number: 1\n    extra: trail")], 7, 'Did you mean "trial"?'),
        ([("number: 1", "number: 1\n    extra: perhaps")], 7, "yes, no, trial"),
        ([("trains:", "night: {from: 17:00}\ntrains:")], 5, '"to" is missing'),
        ([("trains:", "night: yes\ntrains:")], 5, "from, to"),
        ([("trains:", "crossing-norms: yes\ntrains:")], 5, "1955"),
    ],
)
def test_a_slip_with_double_track_or_between_stations_gives_one_message(mistakes, changes, number, words):
    [message] = mistakes(*changes)
    assert message.startswith(f"mine.yaml:{number}: ")
    assert words in message


def test_keys_that_ask_for_nothing_are_no_mistake(line):
    assert line(("km: 16", "km: 16, double: yes")) == line()
    assert line(HALT, (BERGA_CALL, "{at: Ekeby, arr: 10:05, banked: no}")) == line(HALT, AT_EKEBY)


def test_slips_of_punctuation_are_all_listed_at_once(mistakes):
    said = mistakes(("Berga, km", "Berga km"), ("trains:", "trains"), ("10:12}", "10:12"))
    assert [message.split(":")[1] for message in said] == ["3", "5", "9"]
