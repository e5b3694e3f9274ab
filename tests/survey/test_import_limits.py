"""Spreadsheets that are too large, damaged or made to do harm, and those that only look so."""

import random
import struct
from contextlib import suppress
from zipfile import ZIP_BZIP2, ZipFile

import pytest
from python_calamine import CalamineWorkbook

from tests.survey.meetings import Meeting
from tests.survey.spreadsheets import ods_cell, ods_row, write_ods, write_xlsx
from trainer import UserError
from trainer.survey.xpln import archive, cells, import_timetable
from trainer.survey.xpln.meeting import SHEETS
from trainer.survey.xpln.workbook import read_sheets


def rows_of(path):
    return [(row.number, *filter(None, row.cells)) for row in read_sheets(path, SHEETS)["Trains"]]


def declare(path, size):
    """Make the zip say that its last part has this size."""
    packed = bytearray(path.read_bytes())
    struct.pack_into("<I", packed, packed.rindex(b"PK\x01\x02") + 24, size)
    path.write_bytes(packed)
    return path


@pytest.mark.parametrize(("write", "name"), [(write_ods, "a.ods"), (write_xlsx, "a.xlsx")])
def test_the_cells_are_those_that_a_spreadsheet_library_reads(tmp_path, write, name):
    path = write(tmp_path / name, Meeting(1, 6, 10).sheets)
    theirs = CalamineWorkbook.from_path(path).get_sheet_by_name("StationTrack").to_python(skip_empty_area=False)
    ours = read_sheets(path, SHEETS)["StationTrack"]
    assert {row.number: [*map(cells.text, row.cells[:8])] for row in ours} == {
        number: [*map(cells.text, row[:8])] for number, row in enumerate(theirs, 1) if any(row)
    }


def test_sheets_are_found_wherever_the_pieces_of_the_file_divide(tmp_path, monkeypatch):
    path = write_ods(tmp_path / "a.ods", {"XPLNSTACK0": [["old"]] * 9, " trains": [["new"]] * 3})
    for size in range(300, 340):
        monkeypatch.setattr(archive, "CHUNK", size)
        assert rows_of(path) == [(1, "new"), (2, "new"), (3, "new")]


def test_a_sheet_formatted_to_its_foot_is_read_and_other_sheets_are_not(tmp_path):
    trains = [ods_row(["a"], 2), ods_row([0, ""], 1_000_000), ["b"], ods_row([], 48_000)]
    path = write_ods(tmp_path / "a.ods", {"XPLNSTACK1": [ods_row(["x"], 10**12), "<<"], "Trains": trains})
    assert rows_of(path) == [(1, "a"), (2, "a"), (1_000_003, "b")]


def test_a_cell_in_the_far_corner_costs_nothing(tmp_path):
    corner = '<row r="1048576"><c r="B1048576" t="inlineStr"><is><t>b</t></is></c><c r="XFD1048576"><v>1</v></c></row>'
    assert rows_of(write_xlsx(tmp_path / "a.xlsx", {"Trains": [["a"], corner]})) == [(1, "a"), (1_048_576, "b")]


def test_a_comment_is_no_part_of_its_cell(tmp_path):
    cell = ods_cell("B").replace("<text:p>", "<office:annotation><text:p>Olle</text:p></office:annotation><text:p>")
    assert rows_of(write_ods(tmp_path / "a.ods", {"Trains": [f"<table:table-row>{cell}</table:table-row>"]})) == [
        (1, "B")
    ]


@pytest.mark.parametrize(
    ("rows", "limit"),
    [
        ([ods_row(["a"], 10**9)], "200000 rows"),
        ([ods_row([], 10**12), ["a"]], "200000 rows"),
        (["<table:table-row></table:table-row>" * 210_000], "200000 rows"),
        (["<a>" * 100_000], "32 levels"),
        ([["a" * 3_000_000]], "1 MB"),
        ([ods_row([1, *[""] * 7, "traindef"], 5001)], "too many trains: the limit is 5000"),
    ],
)
def test_a_sheet_past_a_limit_is_refused_by_name(tmp_path, rows, limit):
    with pytest.raises(UserError, match=limit):
        import_timetable(write_ods(tmp_path / "a.ods", {"Trains": rows}))


def test_a_file_is_refused_by_its_size_packed_or_unpacked(tmp_path):
    path = write_ods(tmp_path / "a.ods", {"Trains": [["a"]] * 100})
    with pytest.raises(UserError, match="500 MB unpacked"):
        import_timetable(declare(path, 500_000_001))
    with pytest.raises(UserError, match="damaged"):
        import_timetable(declare(path, 2000))
    with path.open("r+b") as file:
        file.truncate(50_000_001)
    with pytest.raises(UserError, match=r"is 50 MB\."):
        import_timetable(path)


def test_entities_and_unbounded_packing_are_refused(tmp_path):
    with ZipFile(tmp_path / "a.xlsx", "w") as packed:
        packed.writestr("xl/workbook.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
        packed.writestr("xl/_rels/workbook.xml.rels", "<a/>")
    with ZipFile(tmp_path / "a.ods", "w", ZIP_BZIP2) as packed:
        packed.writestr("content.xml", "<a/>")
    for name in ("a.xlsx", "a.ods"):
        with pytest.raises(UserError, match="damaged"):
            import_timetable(tmp_path / name)


@pytest.mark.parametrize("write", [write_ods, write_xlsx])
def test_a_damaged_file_never_gives_more_than_a_message(tmp_path, write):
    path, chance = write(tmp_path / "a", Meeting(1, 3, 3).sheets), random.Random(0)
    whole, refused = path.read_bytes(), 100
    for _ in range(100):
        at = chance.randrange(len(whole))
        path.write_bytes(whole[:at] + chance.randbytes(2) + whole[at + chance.choice((0, 2, 2, len(whole))) :])
        with suppress(UserError):
            import_timetable(path)
            refused -= 1
    assert refused > 50
