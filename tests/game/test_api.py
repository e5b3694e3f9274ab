import json
import subprocess
import sys

import pytest

import trainer


def test_it_offers_little():
    assert sorted(trainer.__all__) == ["Report", "Shift", "UserError", "run", "stopping_distance"]


def test_the_core_never_imports_the_screen():
    code = "import sys, trainer, trainer.cli; trainer.run('short-line', auto=True); sys.exit('textual' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_report_is_plain_data_with_the_promised_keys():
    report = trainer.run("DR-41.8a", example="breaks").as_dict()
    assert json.loads(json.dumps(report)) == report
    assert report.keys() >= {
        "passed",
        "score",
        "trains",
        "accidents",
        "findings",
        "duties",
        "refused",
        "faults",
        "digest",
    }
    assert report["findings"][0].keys() >= {"rule", "level", "seat", "time", "text"}
    assert report["accidents"][0]["kind"] == "collision"


def test_a_refused_command_is_listed_and_the_run_goes_on():
    report = trainer.run(
        "short-line", script="clear A\nuntil got-kan 101\nklart 101", seat="berga/TÅGEXPEDITÖR"
    ).as_dict()
    assert [(refusal["command"], refusal["seat"]) for refusal in report["refused"]] == [("clear A", "Berga/dispatcher")]
    assert report["duties"]["DR-41.8a"] == {"arose": 1, "met": 1}


def test_a_script_that_waits_in_vain_is_named_by_its_line():
    report = trainer.run("short-line", script="until got-kan 101; klart 101\nuntil left 11\nsign").as_dict()
    assert report["unfinished"] == {"line": 2, "text": "until left 11"}
    assert trainer.run("DR-41.3b", example="keeps").as_dict()["unfinished"] is None


def test_a_script_can_change_seat():
    script = "as Ekeby/platsvakt\nclear A\nas Berga/vaxelvakt\nthrow 2\n"
    report = trainer.run("short-line", script=script).as_dict()
    assert {finding["seat"] for finding in report["findings"]} == {"Ekeby/post-keeper", "Berga/pointsman"}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"script": "wait 1m\nklrat 101"}, '<script>:2: "klrat" is not a command. Did you mean "klart"?'),
        ({"script": "look sidng"}, 'Did you mean "siding"?'),
        ({"script": "until wistle"}, 'Did you mean "whistle"?'),
        ({"script": "until clear Z"}, 'nothing at Berga is called "z"'),
        ({"script": "until 10:00"}, 'Use "at 10:00"'),
        ({"script": "at noon"}, "must be a time"),
        ({"seat": "Brega/signalman"}, 'Did you mean "Berga"?'),
        ({"seat": "Ekeby/signalman"}, "Ekeby/post-keeper"),
        ({"example": "keeps"}, 'has no "keeps" example'),
        ({"auto": True, "script": ""}, "not several"),
    ],
)
def test_input_that_cannot_be_used_names_its_cause(options, message):
    with pytest.raises(trainer.UserError) as error:
        trainer.run("short-line", **options)
    assert message in str(error.value)


def test_a_shift_is_stepped_from_one_seat():
    shift = trainer.Shift("short-line", seat="Ekeby/post-keeper")
    heard, early = [], shift.report()
    assert shift.time == "09:35:00"
    while not shift.over:
        heard += shift.advance(1)
        if command := shift.hint():
            shift.do(command)
    assert any("101 whistles" in line for line in heard)
    assert not any("Kan" in line for line in heard)  # that passes between the stations
    assert (shift.report().passed, shift.report().score) == (True, 100)
    assert early.as_dict()["trains"] == {"total": 3, "arrived": 0}


def test_delay_caused_is_measured_against_computer_staff():
    def delay(late):
        shift = trainer.Shift("short-line", seat="Ekeby/post-keeper")
        while not shift.over:
            shift.advance(1)
            if (command := shift.hint()) and not "10:30" < shift.time < late:
                shift.do(command)
        return shift.report().as_dict()["delay"]

    assert delay("10:30") < 10
    assert 480 < delay("10:44") < 720
