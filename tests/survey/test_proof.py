"""`trainer verify` as a line builder meets it."""

import json
import shlex

import pytest
from click.testing import CliRunner

from trainer.cli import trainer
from trainer.cli.options import resume
from trainer.game import library
from trainer.game.runner import play
from trainer.survey.proof import prove


def line(tmp_path, berga):
    path = tmp_path / "my line.yaml"
    path.write_text(
        f"places: [{{name: Alby, km: 0}}, {{name: Bergå, km: 8, {berga}}}, {{name: Dala, km: 16}}]\n"
        "trains: [{number: 1, calls: [{at: Alby, dep: 10:00}, {at: Dala, arr: 10:20}]}]\n",
        encoding="utf-8",
    )
    return str(path)


def verify(*args, lang="en"):
    return CliRunner().invoke(trainer, ["verify", *args, "--lang", lang], catch_exceptions=False)


@pytest.mark.parametrize("name", sorted(library.networks()))
def test_shipped_networks_are_proved(name):
    network, result = library.load(name).network, verify(name, "--json")
    data = json.loads(result.stdout)
    assert (result.exit_code, data["proved"], data["failures"]) == (0, True, [])
    assert [place["name"] for place in data["places"]] == [
        place.name for place in network.places.values() if place.kind not in ("halt", "level-crossing")
    ]
    ways = {
        (place.name, leg.block_place)
        for place in network.places.values()
        for leg in place.legs.values()
        if leg.line_block and place.reports
    }
    assert {(block["from"], block["to"]) for block in data["blocks"]} == ways


def test_it_says_what_is_left_to_discipline_at_a_hand_worked_station(tmp_path):
    result = verify(line(tmp_path, "frame: none"))
    assert result.exit_code == 0
    assert "- Bergå: The signals know nothing of the points." in result.stdout
    assert "- Bergå: Signals at opposite ends can be clear at once" in result.stdout


def test_padlocked_points_at_a_frame_are_left_to_discipline(tmp_path):
    proofs = prove(library.load(line(tmp_path, "points: [{name: 2, lock: padlock}]")).network)
    assert not proofs[1].failures
    assert any("padlocked points (2)" in text.say("en") for text in proofs[1].discipline)


def test_a_file_that_cannot_be_read_is_not_a_failed_proof(tmp_path):
    result = verify(line(tmp_path, "tracks: many"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert "tracks" in result.stderr


# A ──1──┬── track 1 ──┬──2── B
#        └── track 2 ──┘        with siding points 3 and derailer 4
FLAWS = {
    "points that no lever holds": (
        "routes: [{name: a1, locks: {}}]",
        "BF-08.22",
        ["lock a1", "release a1", "clear A"],
        lambda here: here.board.signals["signal A"] == 2 and not here.points["points 1"].reverse,
    ),
    "a way out with no signal": (
        "routes: [{name: d1, locks: {}}]",
        "BF-08.22",
        ["lock d1"],
        lambda here: "route d1" in here.levers and not here.points["points 2"].reverse,
    ),
    "a siding that is open": (
        "release: word, routes: [{name: a2, locks: {1: normal}}]",
        "BF-08.22",
        5,
        lambda here: here.board.signals["signal A"] and any(here.points[n].reverse for n in ("points 3", "derailer 4")),
    ),
    "two trains into one track": (
        "routes: [{name: a2, conflicts: [a1, c1, c2]}, {name: b2, conflicts: [b1, d1, d2]}]",
        "BF-08.26",
        6,
        lambda here: here.board.signals == {"signal A": 1, "signal B": 1},
    ),
    "an overrun": (
        "release: key, routes: [{name: a2, hostile: []}, {name: b1, hostile: []}]",
        "BF-08.26",
        7,
        lambda here: here.board.signals == {"signal A": 1, "signal B": 2},
    ),
}


@pytest.mark.parametrize(("flaw", "lang"), [*((flaw, "en") for flaw in FLAWS), ("an overrun", "sv")])
def test_a_failure_is_the_shortest_script_and_plays(tmp_path, flaw, lang):
    berga, rule, shortest, shown = FLAWS[flaw]
    path = line(tmp_path, berga)
    result = verify(path, "--json", lang=lang)
    (failure,) = json.loads(result.stdout)["failures"]
    assert (result.exit_code, failure["place"], failure["rule"]) == (1, "Bergå", rule)
    commands = [row for row in failure["script"].splitlines() if not row.startswith(("#", "as ", "wait", "duties"))]
    assert (len(commands) if isinstance(shortest, int) else commands) == shortest
    game = play(library.load(path), script=failure["script"], until=10 * 3600)
    assert [each for each in game.world.state.refused if each.seat.startswith("Bergå")] == []
    assert shown(game.world.places["Bergå"])


def test_the_printed_lines_can_be_given_to_trainer_run(tmp_path):
    path, script = line(tmp_path, "routes: [{name: a1, locks: {}}]"), tmp_path / "failure.txt"
    printed = verify(path).stdout
    assert f'trainer run "{path}" --script FILE' in printed
    script.write_text("\n".join(row for row in printed.splitlines() if row.startswith("    ")), encoding="utf-8")
    report = json.loads(CliRunner().invoke(trainer, ["run", path, "--script", str(script), "--json"]).stdout)
    assert report["refused"] == []
    assert any(finding["seat"] == "Bergå/dispatcher" for finding in report["findings"])


def test_the_printed_command_saves_a_game_that_stands_at_the_failure(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = verify(line(tmp_path, "routes: [{name: a1, locks: {}}]")).stdout.splitlines()
    (tmp_path / "FILE").write_text("\n".join(row for row in printed if row.startswith("    ")), encoding="utf-8")
    running, playing = (shlex.split(row)[1:] for row in printed[-2:])
    CliRunner().invoke(trainer, running)
    berga = resume(library.open_target(playing[1]), "en").game.world.places["Bergå"]
    assert berga.board.signals == {"signal A": 2, "signal B": 0}


def test_the_manual_shows_the_script_that_is_printed(tmp_path):
    page = (library.SHIPPED / "docs" / "proof.md").read_text(encoding="utf-8")
    network, script = (page.partition(f"```{kind}\n")[2].partition("```")[0] for kind in ("yaml", "text"))
    (tmp_path / "mine.yaml").write_text(network, encoding="utf-8")
    assert json.loads(verify(str(tmp_path / "mine.yaml"), "--json").stdout)["failures"][0]["script"] == script
