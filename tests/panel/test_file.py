"""Reading panel files, and what `trainer check` and `--panel` say of those that are wrong."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from tests.panel.frame_desk import begin
from trainer import cli
from trainer.course.attendance import Attendance
from trainer.game import library
from trainer.line.names import UserError, find_seat
from trainer.net.client import Refused
from trainer.net.protocol import refusal
from trainer.panel.controls import controls_of
from trainer.panel.file import fitted, on_ports, panel_text, read_panel, shipped_panels
from trainer.panel.indications import indications_of
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.wiring import Node, Port
from trainer.text import LANGUAGES

PAGE = (Path(__file__).parents[2] / "docs/panel-file.md").read_text(encoding="utf-8")
HEAD = "format: 1\nseat: Berga/signalman\nnetwork: 01-signalman\nports: [{nodes: [{}]}]\n"
TWO_PORTS = """
seat: berga/signalvakt
network: 01-signalman
first-bit: 1
ports:
  - {port: COM3, baud: 57600, stop-bits: 1, nodes: [{address: 0}, {address: 7, kind: SUSIC, cards: [in, out, out]}]}
  - {port: "socket://127.0.0.1:2000", nodes: [{kind: cpNode, input-bytes: 1, output-bytes: 2}]}
inputs:
  - {node: 7, bit: 32, lever: växel 1, inverted: yes}
  - {port: 2, bits: [1, 2], crank: [a1, A2]}
  - {port: 1, node: 0, bit: 1, key: [gå A, go post]}
outputs:
  - {node: 7, bit: 64, lamp: Signal A Stop, flashing: yes}
"""


@pytest.fixture
def write(tmp_path):
    def to_file(text, encoding="utf-8"):
        (path := tmp_path / "mine.yaml").write_text(text, encoding=encoding)
        return str(path)

    return to_file


def run(*args):
    return CliRunner().invoke(cli.trainer, ["--lang", "en", *args])


def test_several_ports_and_nodes_with_names_as_people_write_them(write):
    panel = read_panel(write(TWO_PORTS))
    assert panel.seat == "Berga/signalman"
    assert panel.ports == (
        Chain(Port("COM3", 57600, 1), (Node(0), Node(7, "susic", ("in", "out", "out")))),
        Chain(Port("socket://127.0.0.1:2000"), (Node(0, "cpnode", (), 1, 2),)),
    )
    assert panel.inputs == (
        Input("lever", ("points 1",), (31,), 7, inverted=True),
        Input("crank", ("route a1", "route a2"), (0, 1), port=1),
        Input("key", ("go A", "go post"), (0,)),
    )
    assert panel.outputs == (Output("lamp", "signal A stop", 63, 7, flashing=True),)
    assert read_panel(write(panel_text(panel))) == panel
    assert [chain.port.url for chain in on_ports(panel, ["COM9"]).ports] == ["COM9", "socket://127.0.0.1:2000"]


@pytest.mark.parametrize("name", shipped_panels())
def test_a_shipped_panel_fits_its_game_and_is_in_the_manual(name, write):
    panel = read_panel(name)
    assert f"| `{name}` | {panel.seat} | `{panel.network}` |" in PAGE
    assert read_panel(write(panel_text(panel))) == panel


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_is_read_as_notepad_saves_it(write, encoding):
    text = shipped_panels()["block-post"].read_text(encoding="utf-8")
    assert read_panel(write(text, encoding)) == read_panel("block-post")


@pytest.mark.parametrize("command", ["check", "panel sketch", "play 01-signalman --panel"])
def test_the_ending_that_notepad_adds_is_pointed_out(tmp_path, command):
    (tmp_path / "mine.yaml.txt").write_bytes(shipped_panels()["three-switches"].read_bytes())
    result = run(*command.split(), str(tmp_path / "mine.yaml"))
    assert (result.exit_code, "Notepad adds that ending" in result.stderr) == (2, True)


def test_the_manuals_example(write):
    result = run("check", write(re.search(r"```yaml\n(.*?)```", PAGE, re.DOTALL)[1]))
    assert "a panel for Berga/signalman, with 4 inputs and 5 outputs. It fits 01-signalman." in result.output


@pytest.mark.parametrize("target", ["short-line", "15-double-track", "12-level-crossing"])
def test_all_that_a_seat_is_offered_fits_it_and_has_words(target):
    network = library.load(target).network
    for seat in network.seats:
        controls, indications = controls_of(network, seat), indications_of(network, seat)
        inputs = tuple(Input(each.kind, each.what, (0,)) for each in controls if each.kind != "crank")
        panel = Panel(seat, (), inputs, tuple(Output(each.kind, each.what, 0) for each in indications))
        assert fitted(panel, network) == panel
        assert all(each.name.say(lang) for each in (*controls, *indications) for lang in LANGUAGES)


@pytest.mark.parametrize(
    ("rest", "told"),
    [
        ("", 'no "inputs" and no "outputs"'),
        ("inputs: [{bit: 0, lever: signal X}]", ':5: Berga/signalman has no lever "signal X"'),
        ("inputs: [{bit: 0, lever: Signal C}]", "Choose from: signal A, signal B."),
        ("inputs: [{bit: D4, lever: signal A}]", '"D4" is a pin'),
        ("inputs: [{bit: 24, lever: signal A}]", "no input bit 24. Its inputs are 0 to 23"),
        ("inputs: [{bit: -1, lever: signal A}]", "the number of one bit"),
        ("inputs:\n- {bit: 0, lever: A}\n- {bit: 0, lever: B}", ":7: bit 0 is already used on line 6"),
        ("inputs:\n- {bit: 0, lever: a1}\n- {bits: [1, 2], crank: [a1, a2]}", "already has a lever on line 6"),
        ("inputs: [{bit: 0, crank: signal A}]", "a crank needs two bits"),
        ("inputs: [{bits: [0, 1], crank: [a2, d2]}]", "can be locked at the same time"),
        ("inputs: [{bit: 0, lever: A, button: halt}]", "exactly one of"),
        ("inputs: [{bit: 0, button: kan}]", 'cannot give the command "kan"'),
        ("inputs: [{bit: 0, button: lock a2; lock d2}]", "one command at a time"),
        ("inputs: [{bit: 0, key: siding key}]", "a key takes two commands"),
        ("inputs: [{bit: 0, lever: A, node: 3}]", "there is no node 3"),
        ("inputs: [{bit: 0, lever: A, invertd: yes}]", 'Did you mean "inverted"'),
        ("outputs: [{bit: 0, lamp: kan from Alby}]", 'cannot have "lamp: kan from Alby"'),
        ("outputs: [{bit: 0, bell: alarm, flashing: yes}]", '"flashing" cannot be used with "bell"'),
    ],
)
def test_a_mistake_is_told_once_with_its_line(write, rest, told):
    with pytest.raises(UserError) as caught:
        read_panel(write(HEAD + rest))
    assert told in caught.value.say("en")
    assert len(caught.value.problems) == 1
    assert caught.value.say("sv") != caught.value.say("en")


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("57600", "57000", "57000"),
        ("address: 7", "address: 0", "two nodes on this port have address 0"),
        (", cards: [in, out, out]", "", "cards"),
        ('"socket://127.0.0.1:2000"', "COM3", "given as a port twice"),
        ("port: 1, node: 0", "node: 0", "several ports have a node 0"),
        ("port: 1, node: 0", "port: 1", "there are several nodes"),
        ("bit: 32", "bit: 0", "Its inputs are 1 to 32"),
        ("berga/", "Brega/", '"Berga"'),
        ("first-bit: 1", "first-bit: 1\nformat: 2", "format"),
    ],
)
def test_a_mistake_in_the_wiring(write, old, new, told):
    result = run("check", write(TWO_PORTS.replace(old, new)))
    assert (result.exit_code, told in result.stderr) == (2, True)


def test_check_takes_the_network_before_a_panel_that_names_none(write):
    path = write(HEAD.replace("network: 01-signalman\n", "") + "inputs: [{bit: 0, lever: siding key}]")
    assert "Its names are not checked" in run("check", path).output
    result = run("check", "short-line", path, "bridge")
    assert result.exit_code == 0
    assert "It fits short-line" in result.output and "It fits 09-bridge" in result.output
    result = run("check", "01-signalman", path)
    assert (result.exit_code, "Siding key cannot be worked by Berga/signalman" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("play 01-signalman --panel nothing.yaml", 'no panel file "nothing.yaml"'),
        ("play 01-signalman --panel-port X", "--panel-port needs --panel"),
        ("play 01-signalman --panel three-switches --panel-port X --panel-port Y", "given 2 times"),
        ("play 08-block-post --panel three-switches", "built for that seat in 01-signalman"),
        ("host 09-bridge --port 0 --panel block-post", "This game has no Ormkärr/post-keeper"),
        ("play 01-signalman --panel station", "Siding key cannot be worked"),
        ("play 01-signalman --panel three-switches --seat Berga/dispatcher", "--seat Berga/signalman"),
        ("host 01-signalman --port 0 --panel three-switches --seat Berga/dispatcher", "--seat Berga/signalman"),
        ("host 01-signalman --port 0 --panel three-switches --headless", "cannot be used with --headless"),
        ("join 127.0.0.1:1 --code 1 --panel three-switches --auto", "cannot be used with --auto"),
    ],
)
def test_a_panel_that_cannot_be_used_is_refused_before_the_game(line, told):
    result = run(*line.split())
    assert (result.exit_code, told in result.stderr) == (2, True)


def test_check_takes_a_folder(write, tmp_path):
    (tmp_path / "empty").mkdir()
    path = Path(write(HEAD + "inputs: [{bit: 0, lever: A}]"))
    result = run("check", str(tmp_path / "empty"), str(path.parent))
    assert (result.exit_code, "holds no lesson" in result.stderr) == (2, True)
    assert f"{path}: a panel for Berga/signalman" in result.output


def test_one_who_joins_with_another_games_panel_is_told_that_it_is_the_panel(monkeypatch):
    def turned_away(lang, joining, trainee, panel):
        try:
            find_seat(library.load("09-bridge").network, joining.seats[0])
        except UserError as error:
            raise Refused(refusal(error)) from None

    monkeypatch.setattr("trainer.cli.together.need_terminal", lambda: None)
    monkeypatch.setattr("trainer.tui.open_screen", turned_away)
    result = run("join", "127.0.0.1:1", "--code", "1", "--panel", "three-switches")
    assert (result.exit_code, "The panel three-switches is built for Berga/signalman" in result.stderr) == (2, True)


def test_a_saved_game_does_not_change_seats_for_a_panel_unasked():
    attendance = Attendance(begin("01-signalman", "Berga/dispatcher"), "")
    assert attendance.leave() is None
    result = run("play", str(attendance.autosave.path), "--panel", "three-switches")
    assert (result.exit_code, "played as Berga/dispatcher" in result.stderr) == (2, True)
