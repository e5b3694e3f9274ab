"""What is imported is worked by computer staff: every train in, no finding and no accident."""

from pathlib import Path

import pytest

import trainer
from tests.survey.meetings import Meeting
from tests.survey.spreadsheets import write_ods, write_xlsx
from trainer.game import library
from trainer.line.sequence import workable
from trainer.survey.xpln import import_timetable

SHARED = Path(__file__).parents[3] / "shared" / "xpln"


def outcome(folder, text, seed=0):
    (folder / "line.yaml").write_text(text, encoding="utf-8")
    report = trainer.run(folder / "line.yaml", auto=True, seed=seed).as_dict()
    return report["trains"]["arrived"], report["passed"], report["findings"] + report["accidents"] + report["refused"]


@pytest.mark.parametrize(("name", "trains"), [("Varnamo2017", 40), ("Timmele2015", 37), ("Rotebro2015", 39)])
def test_a_real_meeting_gets_all_its_trains_in(tmp_path, name, trains):
    if not SHARED.is_dir():
        pytest.skip("the real timetables are not part of the project")
    assert outcome(tmp_path, import_timetable(SHARED / f"{name}.ods").text) == (trains, True, [])


@pytest.mark.parametrize(
    ("seed", "places", "trains"),
    [
        pytest.param(53, 11, 29, id="trains that come to a station several times"),
        pytest.param(32, 12, 29, id="an order by the booked times would lock up"),
        pytest.param(40, 9, 35, id="a pointsman with a large yard"),
        pytest.param(57, 4, 11, id="a train that starts on another's track"),
        pytest.param(137, 7, 29, id="a crossing moved for a train that goes round a ring"),
    ],
)
def test_an_untidy_meeting_gets_all_its_trains_in(tmp_path, seed, places, trains):
    meeting = Meeting(seed, places, trains)
    text = import_timetable(write_ods(tmp_path / "meeting.ods", meeting.sheets)).text
    assert outcome(tmp_path, text, seed) == (meeting.kept, True, [])


def test_any_meeting_keeps_its_trains_in_a_workable_order_from_either_format(tmp_path):
    for seed in range(15):
        meeting = Meeting(seed, 2 + 2 * seed, 12)
        text, network, _ = import_timetable(write_ods(tmp_path / "meeting.ods", meeting.sheets))
        assert len(network.trains) == meeting.kept, seed
        assert workable(network.sequence, network.places, network.trains), seed
        assert import_timetable(write_xlsx(tmp_path / "meeting.xlsx", meeting.sheets)).text == text, seed


def test_the_day_is_lengthened_only_for_more_trains_than_the_line_can_carry(tmp_path):
    def shuttles(count):
        calls = "[{at: A, dep: 7:00}, {at: B, arr: 7:40}]"
        trains = "".join(f"- {{number: {n}, calls: {calls}}}\n" for n in range(1, count + 1))
        return "places: [{name: A, km: 0}, {name: B, km: 36}]\ntrains:\n" + trains

    assert outcome(tmp_path, shuttles(14)) == (14, True, [])
    (tmp_path / "few.yaml").write_text(shuttles(2), encoding="utf-8")
    few = library.load(str(tmp_path / "few.yaml"))
    assert few.end == few.network.last_due + 6 * 3600
