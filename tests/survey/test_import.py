"""From a spreadsheet to a network: what is kept, what is mended, and what is said about it."""

from datetime import datetime, timedelta
from pathlib import Path

import pytest
from click.testing import CliRunner

from tests.survey.meetings import HEADERS, route, sheets, station, train
from tests.survey.spreadsheets import write_ods, write_xlsx
from trainer import UserError, cli
from trainer.survey.xpln import import_timetable
from trainer.text import LANGUAGES, clock

# A ── B ── C, in rows 2, 5 and 8 of StationTrack. A first train's calls begin in row 3 of Trains.
STATIONS = [*station("A", "Alby"), *station("B", "Berga"), *station("C", "Dala")]
ROUTES = [route("A", "B"), route("B", "C", 14)]


def run(number, *calls, **more):
    """Calls written as `B 7:08 7:10`, on no particular track."""
    words = [call.split() for call in calls]
    return train(number, *((each[0], "", each[1], each[-1]) for each in words), **more)


PLAIN = run(1, "A 7:00", "B 7:08 7:10", "C 7:24")


@pytest.fixture
def imported(tmp_path):
    def read(trains=PLAIN, stations=STATIONS, routes=ROUTES, write=write_ods):
        found = import_timetable(write(tmp_path / "meet.ods", sheets(stations, routes, trains)))
        said = {lang: [each.say(lang).partition(".ods: ")[2] for each in found.warnings] for lang in LANGUAGES}
        return found._replace(warnings=said["en"])

    return read


def times(found, number="1"):
    return [(call.place, clock(call.arr), clock(call.dep)) for call in found.network.trains[number].calls]


def neighbours(found, place):
    return {name: leg.side for name, leg in found.network.places[place].legs.items()}


@pytest.mark.parametrize("write", [write_ods, write_xlsx])
def test_a_tidy_file_gives_the_short_form_and_no_warning(imported, write):
    calls = [("A", 1, "6:30", "7:00"), ("B", 2, "7:08", "7:08"), ("C", 2, "7:22", "7:50")]
    found = imported(train(1, *calls, group="Godståg"), write=write)
    assert found.warnings == []
    assert found.text.partition("name: meet\n")[2] == (
        "speed: 60\n\nplaces:\n"
        "  - {name: Alby, km: 0, tracks: [2, 1]}  # A\n"
        "  - {name: Berga, km: 6.5, tracks: 2}  # B\n"
        "  - {name: Dala, km: 19, tracks: 2}  # C\n"
        "\ntrains:\n  - number: 1\n    kind: goods\n    calls:\n"
        "      - {at: Alby, dep: 07:00, track: 1}\n"
        "      - {at: Berga, pass: 07:08, track: 2}\n"
        "      - {at: Dala, arr: 07:22, track: 2}\n"
    )


@pytest.mark.parametrize("write", [write_ods, write_xlsx])
@pytest.mark.parametrize(
    "time", [timedelta(hours=5, minutes=29), datetime(1899, 12, 30, 5, 29), 0.228472222222222, "5:29", "05.29"]
)
def test_a_time_is_read_however_it_is_stored(imported, write, time):
    found = imported(train(1, ("A", 1, "", time), ("B", 1, "5:40", "")), write=write)
    assert (times(found)[0], found.warnings) == (("Alby", "05:29", "05:29"), [])


def test_repeated_headers_empty_rows_and_letter_case_change_nothing(imported):
    def untidy(name, rows):
        shouted = [[cell.upper() if cell in ("Track", "timetable") else cell for cell in row] for row in rows]
        return [each for row in shouted for each in (row, [], [0] * 10, HEADERS[name])]

    found = imported(untidy("Trains", PLAIN), untidy("StationTrack", STATIONS), untidy("Routes", ROUTES))
    assert (found.text, found.warnings) == (imported().text, [])


@pytest.mark.parametrize(
    ("calls", "warning", "berga"),
    [
        (["A 7:00", "B 6:08", "C 7:24"], "row 4: the times of train 1 go backwards at Berga", ("07:12", "07:12")),
        (["A 7:00", "B 17:08 7:10", "C 7:24"], "row 4: the times of train 1 go backwards", ("07:10", "07:10")),
        (["A 7:00", "B ?", "C 7:24"], "row 4: train 1 has no time that can be read", ("07:12", "07:12")),
        (["A 7:00", "B 7:08", "B 7:10", "C 7:24"], "row 5: train 1 calls at Berga twice", ("07:08", "07:10")),
    ],
)
def test_a_wrong_time_is_mended_and_the_others_are_kept(imported, calls, warning, berga):
    found = imported(run(1, *calls))
    assert times(found) == [("Alby", "07:00", "07:00"), ("Berga", *berga), ("Dala", "07:24", "07:24")]
    assert [each.startswith(f"sheet Trains, {warning}") for each in found.warnings] == [True]


def test_an_evening_meeting_runs_on_past_midnight(imported):
    found = imported([*run(1, "A 23:52", "B 0:00 0:02", "C 0:16"), *run(2, "C 0:30", "A 0:55")])
    assert [each.calls[-1].arr for each in found.network.trains.values()] == [87_360, 89_700]
    assert (found.warnings, found.network.warnings) == ([], ())


def test_a_train_with_one_call_is_named_and_one_with_a_used_number_is_kept(imported):
    found = imported([*run(1, "A 7:00", "B 7:08"), *run("Gt 9", "A 8:00"), *run(1, "B 9:00", "A 9:08")])
    assert list(found.network.trains) == ["1", "1b"]
    assert found.warnings == [
        "sheet Trains, row 7: train Gt9 is left out, since it does not call at two places.",
        "sheet Trains, row 11: train 1 is also given in row 2. This one is called 1b.",
    ]


def test_an_unknown_track_is_left_to_the_planner_and_an_unknown_place_is_added(imported):
    found = imported(train(1, ("c", 7, "", "7:00"), ("Ex", 3, "7:10", "")))
    assert times(found) == [("Dala", "07:00", "07:00"), ("Ex", "07:10", "07:10")]
    assert found.warnings[0].startswith("sheet Trains, row 3: train 1 calls at track 7, which Dala does not have")
    assert found.warnings[1].startswith("sheet Trains, row 4: Ex is not in the sheet StationTrack")


def test_a_station_given_twice_is_one_and_an_unused_one_is_left_out(imported):
    found = imported(stations=[*STATIONS, *station("B", "Berga", [2, 3]), *station("F", "Fors")])
    assert {name: len(place.tracks) for name, place in found.network.places.items()} == {
        "Alby": 2,
        "Berga": 3,
        "Dala": 2,
    }
    assert [each.partition(":")[0] for each in found.warnings] == [f"sheet StationTrack, row {n}" for n in (11, 14)]


def test_names_stay_text_and_owners_stay_out(imported):
    found = imported(stations=[*station("A", "null"), *station("B", 'x", km: [9} #1'), *station("C", "NULL")])
    assert list(found.network.places) == ["null", 'x", km: [9} 1', "NULL 2"]
    assert "Olle" not in found.text


def test_without_routes_the_line_follows_the_stopping_trains(imported):
    found = imported([*run(2, "A 6:00", "C 6:05"), *PLAIN], routes=None)
    assert found.network.lines == (("Alby", "Berga", "Dala"),)
    assert [place for place, _, _ in times(found, "2")] == ["Alby", "Berga", "Dala"]


def test_parts_that_no_train_joins_are_joined_all_the_same(imported):
    stations = [*STATIONS, *station("F", "Fors")]
    found = imported([*run(1, "A 7:00", "B 7:08"), *run(2, "C 7:00", "F 7:08")], stations, [ROUTES[0], route("C", "F")])
    assert (len(found.network.trains), len(found.network.sections)) == (2, 3)
    assert "nothing joins" in found.warnings[0]


def test_a_branch_leaves_by_the_end_that_spares_its_trains_a_turn(imported):
    # A ── B ── C     Train 3 has no call at B, and must be given a stop to turn there.
    # F ──╯
    trains = [*PLAIN, *run(2, "F 8:00", "B 8:08", "C 8:22"), *run(3, "A 9:00", "F 9:20")]
    found = imported(trains, [*STATIONS, *station("F", "Fors")], [*ROUTES, route("B", "F")])
    sides = neighbours(found, "Berga")
    assert sides["Alby"] == sides["Fors"] != sides["Dala"]
    assert [found.network.trains[number].calls[1].stops for number in "23"] == [False, True]


def test_round_a_ring_a_train_takes_the_quickest_way(imported):
    found = imported(run(1, "A 7:00", "F 7:30"), [*STATIONS, *station("F", "Fors"), *station("G", "Gle")],
                     [*ROUTES, route("C", "F"), route("F", "G", 30), route("G", "A", 30)])  # fmt: skip
    assert [place for place, _, _ in times(found)] == ["Alby", "Berga", "Dala", "Fors"]


@pytest.mark.parametrize(
    ("calls", "kind"),
    [
        (["A 7:00", "B 7:08", "C 7:24"], "block-post"),
        (["A 7:00", "B 7:08 7:10", "C 7:24"], "halt"),
        (["A 7:00", "B 7:08 7:10", "A 7:18"], "station"),
        (["B 7:10", "C 7:24"], "station"),
    ],
)
def test_a_block_becomes_what_its_trains_need(imported, calls, kind):
    stations = [*station("A", "Alby"), *station("B", "Berga", [1], "Block"), *station("C", "Dala")]
    assert imported(run(1, *calls), stations).network.places["Berga"].kind == kind


def test_three_tracks_are_double_track_but_not_at_an_end_with_a_branch(imported):
    routes = [route("A", "B", tracks=3), route("B", "C", tracks=2), route("B", "F")]
    trains = [*PLAIN, *run(2, "A 8:00", "B 8:08", "F 8:16")]
    found = imported(trains, [*STATIONS, *station("F", "Fors")], routes)
    assert [name for name, leg in found.network.places["Berga"].legs.items() if leg.double] == ["Alby"]
    assert [each.partition(":")[0] for each in found.warnings] == ["sheet Routes, row 2", "sheet Routes, row 3"]


def test_a_station_is_cut_to_twenty_tracks_and_eight_lines(imported):
    spokes = [f"S{n}" for n in range(10)]
    stations = [*station("A", "Alby", range(1, 26)), *(row for name in spokes for row in station(name))]
    trains = [
        row
        for n, name in enumerate(spokes)
        for row in train(n + 1, ("A", 25, "", f"{n + 6}:00"), (name, 1, f"{n + 6}:20", ""))
    ]
    network = imported(trains, stations, [route("A", name) for name in spokes]).network
    alby = network.places["Alby"]
    assert (len(alby.tracks), alby.main, len(alby.legs), len(network.trains)) == (20, "25", 8, 10)


def test_a_file_with_no_train_says_what_it_lacks(imported):
    with pytest.raises(UserError, match="no sheet called Trains"):
        imported(None)
    with pytest.raises(UserError, match=r"(?s)train 1 is left out.*no train with calls at two places"):
        imported(run(1, "A 7:00"))


def test_the_command_writes_over_nothing_but_an_unedited_import(tmp_path):
    source, target = write_ods(tmp_path / "meet.ods", sheets(STATIONS, None, PLAIN)), tmp_path / "line.yaml"

    def call(output: Path):
        return CliRunner().invoke(cli.trainer, ["import", str(source), "-o", str(output), "--lang", "en"])

    first = call(target)
    written, what_next = first.stdout.splitlines()
    assert (first.exit_code, written) == (0, f"Wrote {target}. Places: 3. Trains: 1.")
    assert what_next.startswith("To work it: trainer play ")
    assert "sheet Trains, row 4: no route joins Alby and Berga" in first.stderr
    assert call(target).exit_code == 0
    target.write_bytes(target.read_bytes().replace(b"Berga", b"Borga"))
    for path in (target, source):
        before = path.read_bytes()
        assert (call(path).exit_code, path.read_bytes()) == (2, before)


def test_of_two_lines_between_the_same_stations_one_gets_a_station(imported):
    stations = [*station("A", "Alby"), *station("B", "Berga", [1], "Block"), *station("C", "Dala")]
    found = imported(
        [*run(1, "A 7:00", "B 7:08", "C 7:24"), *run(2, "C 8:00", "A 8:09")], stations, [*ROUTES, route("A", "C")]
    )
    assert (found.network.places["Berga"].kind, len(found.network.sections)) == ("station", 3)


@pytest.mark.parametrize("typed", [(23.5, 23.58, 0.1, 0.24), ("23,50", "23,58", "0,10", "0,24"), (2350, 2358, 10, 24)])
def test_times_typed_as_numbers_are_hours_and_minutes(imported, typed):
    first, arr, dep, last = typed
    found = imported(train(1, ("A", 1, first, first), ("B", 1, arr, dep), ("C", 1, last, "")), write=write_xlsx)
    assert times(found) == [("Alby", "23:50", "23:50"), ("Berga", "23:58", "00:10"), ("Dala", "00:24", "00:24")]
    [warning] = found.warnings
    assert "read as hours and minutes" in warning


@pytest.mark.parametrize("minutes", ["5 min", "0:05", timedelta(minutes=5)])
def test_a_running_time_may_be_written_as_a_time(imported, minutes):
    assert imported(routes=[route("A", "B", minutes)]).text == imported(routes=[route("A", "B", 5)]).text


BACK = run(2, "C 8:00", "B 8:14", "A 8:22")


def test_calls_that_have_lost_their_traindef_are_a_train_of_their_own(imported):
    found = imported(PLAIN + BACK[1:])
    assert [times(found, number) for number in "12"] == [times(imported(PLAIN + BACK), number) for number in "12"]
    [warning] = found.warnings
    assert "row 8: the calls of train 2 have no traindef" in warning


def test_a_sheet_sorted_by_row_type_keeps_its_trains_apart(imported):
    found = imported(sorted(PLAIN + BACK, key=lambda row: row[8], reverse=True))
    assert (found.text, found.warnings) == (imported(PLAIN + BACK).text, [])


def test_calls_under_a_stale_number_stay_with_their_traindef(imported):
    found = imported(PLAIN + BACK[:1] + [[1, *row[1:]] for row in BACK[1:]])
    assert (found.text, found.warnings) == (imported(PLAIN + BACK).text, [])


def test_a_misspelt_signature_gets_a_suggestion(imported):
    assert 'Did you mean "C"?' in imported(run(1, "A 7:00", "Cc 7:24")).warnings[0]


def test_routes_that_lie_a_column_off_make_no_places(imported):
    found = imported(routes=[["", *row] for row in ROUTES])
    assert set(found.network.places) == {"Alby", "Berga", "Dala"}
    assert "columns C and E" in found.warnings[0]


@pytest.mark.parametrize("calls", [("A 7:00", "X 7:08", "B 7:16"), ("B 7:00", "C 7:08", "A 7:16")])
def test_a_block_in_a_ring_stays_a_block_post(imported, calls):
    ring = [route(*ends) for ends in ("AX", "XB", "BC", "CA")]
    found = imported(run(1, *calls), [*station("X", "Ekeby", ("1",), "Block"), *STATIONS], ring)
    assert (found.network.places["Ekeby"].kind, found.warnings) == ("block-post", [])


def test_a_spreadsheet_given_for_a_network_is_pointed_to_import(tmp_path):
    source = write_xlsx(tmp_path / "meet.xlsx", sheets(STATIONS, ROUTES, PLAIN))
    result = CliRunner().invoke(cli.trainer, ["check", str(source), "--lang", "en"])
    assert (result.exit_code, "trainer import" in result.stderr) == (2, True)
