"""`trainer panel ports`, `monitor`, `test` and `sketch`, against boards on real ptys."""

import os
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from tests.panel.conftest import wait_until
from trainer.cli import trainer
from trainer.panel import cmri, ports
from trainer.panel.bench import Bench, changes, walk
from trainer.panel.file import on_ports, read_panel
from trainer.panel.wiring import Node

pytestmark = pytest.mark.usefixtures("unhurried")

PANEL = """format: 1
seat: Berga/signalman
network: 01-signalman
first-bit: 1
ports:
  - nodes: [{address: 0}]
inputs:
  - {bit: 1, lever: signal A, inverted: yes}
  - {bits: [2, 3], crank: [route a1, route a2]}
outputs:
  - {bit: 1, repeater: signal A}
  - {bit: 2, bell: alarm, inverted: yes}
"""
# A process of its own, in which a busy machine cannot make a node look silent.
UNHURRIED = "from trainer.panel import polling as p; p.SILENCE = p.DEAFNESS = 600; import trainer.__main__"


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "Min panel på vinden.yaml").write_text(PANEL, encoding="utf-8")
    return path


@pytest.fixture
def process():
    started = []

    def start(*args):
        command = [sys.executable, "-c", UNHURRIED, "panel", *map(str, args), "--lang", "sv"]
        started.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"))
        return started[-1]

    yield start
    for each in started:
        each.kill()
        each.communicate()


def panel(*args):
    return CliRunner().invoke(trainer, ["panel", *map(str, args), "--lang", "en"], catch_exceptions=False)


def hear(bench, condition):
    wait_until(lambda: (bench.next(0), condition())[1])


def test_monitor_prints_changes_alike_in_any_language_and_touches_no_output(pty_board, process):
    board = pty_board(Node(3, "susic", ("out", "in")))
    board.mock.inputs = {1}
    monitor = process("monitor", "--port", board.path, "--node", 3, "--kind", "susic", "--cards", "out,in")
    assert any("Slutna ingångar: 1." in line for line in monitor.stderr)
    board.mock.inputs = {1, 30}
    assert monitor.stdout.readline() == "node 3 input 30 closed\n"
    board.mock.inputs = {30}
    assert monitor.stdout.readline() == "node 3 input 1 open\n"
    monitor.terminate()
    assert (monitor.communicate(timeout=60)[0], monitor.returncode) == ("", 0)
    assert board.messages(cmri.TRANSMIT) == []


def test_monitor_names_levers_and_takes_what_moved_while_unplugged_for_no_change(pty_board, file):
    board, notes = pty_board(), []
    with Bench(on_ports(read_panel(file), [str(board.path)]), notes.append) as bench:
        lines = changes(bench, "en")
        hear(bench, lambda: bench.states[0, 0] == "up")
        board.mock.inputs = {0}
        assert next(lines) == "node 0 input 1 closed  Signal A: stop"
        board.unplug()
        hear(bench, lambda: notes[-1].key == "bus.port.unplugged")
        board.mock.inputs = {0, 1}
        board.plug()
        board.more_polls(40)
        board.mock.inputs = {0, 1, 2}
        assert next(lines) == "node 0 input 3 closed  Route lever a1/a2: Route a2"


def test_the_walk_never_leaves_an_inverted_bell_on_even_when_it_is_ended(pty_board, process, file):
    board = pty_board()
    walking = process("test", file, "--port", board.path, "--seconds", 60)
    assert walking.stdout.readline() == "nod 0 utgång 1  Återgivare: Signal A\n"
    wait_until(lambda: board.mock.outputs == {0, 1})
    walking.send_signal(signal.SIGTERM)
    assert walking.wait(60) == 0
    wait_until(lambda: board.mock.outputs == {1})
    assert all(1 in cmri.unpack(message.body) for message in board.messages(cmri.TRANSMIT))


def test_the_walk_holds_a_lamp_and_gives_a_bell_one_stroke(pty_board, file, monkeypatch):
    board, told = pty_board(), []
    # Time all but stands still until the outputs change, so that a busy machine misses none.
    clock = SimpleNamespace(monotonic=lambda: 100 * len(board.history) + time.monotonic() / 30)
    with Bench(on_ports(read_panel(file), [str(board.path)]), told.append) as bench:
        bench.show([], [(pin := bench.every_output()[1])])
        wait_until(lambda: board.history[-1:] == [{pin.bit}])
        monkeypatch.setattr("trainer.panel.bench.time", clock)

        def tell(text):
            wait_until(lambda: board.history[-1] == {1})
            told.append(text)

        assert walk(bench, None, 2, tell)
    assert board.history[-5:] == [{1}, {0, 1}, {1}, set(), {1}]
    assert [text.key for text in told[-3:]] == ["bench.test.named", "bench.test.named", "bench.test.done"]


def test_with_no_file_every_output_is_tried(pty_board):
    board = pty_board(Node(0, "cpnode", input_bytes=1, output_bytes=1))
    size = ("--kind", "cpnode", "--input-bytes", 1, "--output-bytes", 1)
    result = panel("test", "--port", board.path, *size, "--seconds", 0.1)
    assert result.exit_code == 0
    assert result.stdout.splitlines()[:-1] == [f"node 0 output {bit}" for bit in range(8)]
    wait_until(lambda: any(board.history))
    wait_until(lambda: board.mock.outputs == set())


def test_the_walk_fails_if_the_node_is_silent(pty_board, unhurried):
    unhurried(DEAFNESS=0.1)
    result = panel("test", "three-switches", "--port", pty_board(Node(5)).path)
    assert (result.exit_code, "does not answer" in result.stderr, "0 of 3" in result.stdout) == (1, True, True)


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ("monitor", "Say which port"),
        ("monitor three-switches", "Say which port"),
        ("monitor --port PORT", "There is no port"),
        ("test --port PORT", "There is no port"),
        ("monitor three-switches --port PORT --baud 9600", "leave out --baud"),
        ("monitor --port PORT --node 128", "from 0 to 127"),
        ("monitor --port PORT --kind usic", "with --cards"),
        ("monitor --port PORT --cards in", "takes no --cards"),
        ("monitor --port PORT --kind usic --cards in,up", '"in,up"'),
        ("test --port PORT --seconds nan", "--seconds must"),
        ("test --port PORT --kind usic --cards in", "no outputs"),
        ("sketch three-switches --board due", "uno, nano, mega"),
        ("sketch three-switches -o växlar", "cannot open a sketch"),
        ("sketch three-switches -o mine.ino", "Name a folder"),
        ("screen three-switches", "terminal"),
        ("learn 01-signalman --port PORT -o new.yaml", "There is no port"),
        ("learn 01-signalman --port PORT -o new.yaml --resume", "Leave out --resume"),
    ],
)
def test_what_cannot_be_used_is_refused_with_its_cause(args, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = panel(*(tmp_path / "missing" if arg == "PORT" else arg for arg in args.split()))
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_a_sketch_gets_a_name_that_the_ide_takes_and_an_edited_one_is_kept(file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "D2" in panel("sketch", file).stdout
    sketch = tmp_path / "min-panel-pa-vinden/min-panel-pa-vinden.ino"
    written = sketch.read_bytes()
    panel("sketch", file)
    assert list(sketch.parent.iterdir()) == [sketch]
    sketch.write_bytes(written + b"// my own pins\n")
    assert ".ino.1.bak" in panel("sketch", file).stdout
    assert sketch.read_bytes() == written
    assert sketch.with_suffix(".ino.1.bak").read_bytes().endswith(b"// my own pins\n")


@pytest.mark.parametrize("name", ["blink.ino", "other.ino"])
def test_another_sketch_is_left_alone(name, tmp_path):
    (folder := tmp_path / "blink").mkdir()
    (folder / name).write_text("void loop() {}")
    assert panel("sketch", "three-switches", "-o", folder).exit_code == 2
    assert {each.name: each.read_text() for each in folder.iterdir()} == {name: "void loop() {}"}


def test_with_no_port_the_usual_reasons_are_given(monkeypatch):
    monkeypatch.setattr("serialx.list_serial_ports", list)
    result = panel("ports")
    assert (result.exit_code, "No serial port" in result.stdout, "cable" in result.stdout) == (0, True, True)
    assert "CH340" in " ".join(text.say("en") for text in ports.survey([], "win32").usual)


def test_a_board_is_listed_by_its_lasting_name(monkeypatch, file):
    board = SimpleNamespace(device="by-id/uno", resolved_device=str(file), manufacturer=None, product=None, vid=0x1A86)
    monkeypatch.setattr("serialx.list_serial_ports", lambda: [board])
    assert panel("ports").stdout.startswith("by-id/uno  CH340")


@pytest.mark.skipif(os.name == "nt", reason="the folders are those of Linux")
def test_what_has_taken_a_port_is_named(tmp_path, file):
    for name, text in {
        "proc/7/comm": "brltty",
        "proc/8/comm": "java",
        "sys/bus/usb/devices/1-1/idVendor": "1a86",
    }.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "proc/8/fd").mkdir()
    (tmp_path / "proc/8/fd/3").symlink_to(file)
    survey = ports.survey([ports.Found("uno", str(file), usb=True)], "linux", tmp_path)
    assert survey.ports[0][1][0].say("en").startswith("The program java (process 8)")
    assert [text.key for text in survey.seen] == ["bench.seen.driver-linux", "bench.seen.brltty"]
    assert [text.key for text in survey.usual] == ["bench.usual.cable", "bench.usual.dialout"]
