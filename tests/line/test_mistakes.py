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
        ("km: 16", "km: 8,9", 4, "decimal point"),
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
        ("number: 1", "number: 1\n    kind: freight", 7, "passenger, express, mixed, goods"),
        ("number: 1", "number: 1\n    length: 12.5", 7, "whole number"),
        ("number: 1", "kind: goods", 6, '"number" is missing'),
        ("places:", "format: 2\nsignalling: new\nplaces:", 1, "Upgrade"),
        ("km: 8}", "km: 8", 3, "brackets and quotes are closed"),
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
    assert "can only pass" in stop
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
