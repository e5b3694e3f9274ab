"""Our sketch, compiled by avr-gcc and run in simavr."""

import random
from itertools import pairwise

import pytest
from msgspec.structs import replace

from tests.panel.board import DEADLINE, need_tools
from tests.panel.board.wired import Wired
from trainer.panel import cmri
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.sketch import QUIET_MS, STROKE_MS
from trainer.panel.wiring import Node, Port

NODE = Node(5)
LAMP, LOW_LAMP, BELL, LOW_BELL = 0, 1, 4, 47
ALL_OFF = {LOW_LAMP, LOW_BELL}
BENCH = Panel(
    "Berga/signalman",
    (Chain(Port(""), (NODE,)),),
    tuple(Input("button", ("watch",), (bit,), 5, inverted=bit == 15) for bit in (0, 1, 4, 15, 23)),
    (
        Output("lamp", "a name that ends in \\", LAMP, 5),
        Output("lock", "*/ ??/", LOW_LAMP, 5, inverted=True),
        Output("bell", "alarm\n#error", BELL, 5),
        Output("buzzer", "out of step", LOW_BELL, 5, inverted=True),
    ),
)
SLACK = 20  # ms of the board's own time


@pytest.fixture
def uno(workshop):
    with Wired(workshop, BENCH) as board:
        yield board


def test_from_reset_no_output_is_ever_on_and_every_input_is_pulled_up(uno):
    def states(pin):
        return [state for _, state in uno.history(pin)]

    uno.let_pass(100)
    assert [states(uno.outputs[bit]) for bit in (LAMP, BELL)] == [["floating", "low"]] * 2
    assert [states(uno.outputs[bit]) for bit in ALL_OFF] == [["floating", "pulled up", "high"]] * 2
    assert {uno.state(pin) for pin in uno.inputs.values()} == {"pulled up"}


def test_a_poll_is_answered_with_the_closed_switches_and_escaped(uno):
    bodies = {(): "00 00 00", (0, 15): "01 80 00", (1,): "10 02 00 00", (0, 1): "10 03 00 00", (4, 23): "10 10 00 80"}
    for closed, body in bodies.items():
        uno.close_only(closed)
        assert uno.poll(after=cmri.init(NODE)) == bytes.fromhex(f"FF FF 02 46 52 {body} 03")


def test_outputs_follow_the_host_through_its_escapes(uno):
    bodies = {"02 03 10 FF 00 80": ALL_OFF, "03 FF FF 02 10 80": {LAMP, *ALL_OFF}, "10 10 10 10 10 10": {BELL}}
    for body, high in bodies.items():
        uno.poll(after=cmri.encode(cmri.Message(5, "T", bytes.fromhex(body))))
        assert uno.high() == high


def test_what_is_meant_for_another_node_is_neither_answered_nor_obeyed(uno):
    other = Node(6)
    hidden_poll = cmri.encode(cmri.Message(6, "T", cmri.poll(NODE)))
    uno.send(cmri.poll(other) + cmri.transmit(other, range(48)) + hidden_poll + cmri.reply(NODE, range(24)))
    uno.let_pass(100)
    uno.close_only({0})
    assert uno.poll() == cmri.reply(NODE, {0})
    assert uno.high() == ALL_OFF


def test_a_frame_cut_off_anywhere_is_dropped_and_the_next_is_understood(uno):
    whole = cmri.transmit(NODE, {LAMP, 1, 9, 20})
    for length in range(1, len(whole)):
        assert uno.poll(after=whole[:length]) == cmri.reply(NODE, ())
    assert uno.high() == ALL_OFF
    assert uno.strokes(LAMP) == []
    uno.poll(after=whole[:7] + whole)
    assert uno.high() == {LAMP, LOW_LAMP}


def test_noise_and_frames_of_the_wrong_length_work_nothing(uno):
    wrong = b"".join(cmri.encode(cmri.Message(5, "T", b"\x11" * size)) for size in (0, 5, 7, 256))
    assert uno.poll(after=wrong + random.Random(1).randbytes(500)) == cmri.reply(NODE, ())
    assert uno.high() == ALL_OFF
    assert uno.strokes(LAMP) == uno.strokes(BELL) == []


def test_outputs_drop_when_the_host_goes_quiet_and_return_only_when_it_sends_them(uno):
    uno.poll(after=cmri.transmit(NODE, {LAMP, LOW_BELL}))
    assert uno.high() == {LAMP, LOW_BELL}
    while not uno.strokes(LAMP):
        assert uno.ms < 10 * QUIET_MS
        uno.send(cmri.poll(Node(6)))
        uno.let_pass(100)
    [(lit, dark)] = uno.strokes(LAMP)
    assert dark - lit == pytest.approx(QUIET_MS, abs=SLACK)
    uno.poll()
    assert uno.high() == ALL_OFF
    uno.poll(after=cmri.transmit(NODE, {LAMP, *ALL_OFF}))
    assert uno.high() == {LAMP, *ALL_OFF}


def test_polls_alone_keep_a_lamp_lit_but_never_a_bell_ringing(uno):
    uno.poll(after=cmri.transmit(NODE, {LAMP, LOW_LAMP, BELL}))
    end = uno.ms + QUIET_MS + 300
    while uno.ms < end:
        uno.poll()
    uno.poll(after=cmri.transmit(NODE, {LAMP, LOW_LAMP, BELL}))
    assert uno.high() == {LAMP, *ALL_OFF}
    assert uno.strokes(LAMP) == []
    for [(start, end)] in (uno.strokes(BELL), uno.strokes(LOW_BELL, on="low")):
        assert end - start == pytest.approx(STROKE_MS, abs=SLACK)


def test_a_bell_rests_as_long_as_it_rang_however_soon_it_is_asked_again(uno):
    while len(uno.strokes(BELL)) < 3:
        assert uno.ms < 30_000
        uno.poll(after=cmri.transmit(NODE, ALL_OFF))
        uno.poll(after=cmri.transmit(NODE, {BELL, *ALL_OFF}))
        uno.let_pass(200)
    for (start, end), (again, _) in pairwise(uno.strokes(BELL)):
        assert again - end >= end - start - 2  # the two clocks tick apart


@pytest.mark.parametrize(
    ("board", "lang", "node", "port", "size"),
    [
        ("nano", "sv", Node(127, "cpnode", input_bytes=2, output_bytes=2), Port("", 9600, 1), 9),
        ("mega", "en", Node(1, "susic", ("in", "out", "out", "in")), Port("", 115200, 2), 34),
    ],
)
def test_every_pin_of_a_full_board_is_what_the_table_says(workshop, board, lang, node, port, size):
    inputs = tuple(Input("button", ("watch",), (bit,), node.address) for bit in range(size))
    outputs = tuple(Output("lamp", "fault", bit, node.address) for bit in range(size))
    panel = Panel("Berga/signalman", (Chain(port, (node,)),), inputs, outputs, first_bit=1)
    with Wired(workshop, panel, board, lang) as arduino:
        assert arduino.uart == (pytest.approx(port.baud, rel=0.025), port.stop_bits)
        # Each bit is in a different choice of these rounds, so no two wires can be mixed up unseen.
        for place in range(size.bit_length()):
            some = {bit for bit in range(size) if (bit + 1) >> place & 1}
            arduino.close_only(some)
            assert arduino.poll(after=cmri.transmit(node, some)) == cmri.reply(node, some)
            assert arduino.high() == some


@pytest.mark.parametrize("missing", ["inputs", "outputs"])
def test_a_node_may_have_only_inputs_or_only_outputs(workshop, missing):
    node = Node(5, "usic", ("out", "out") if missing == "inputs" else ("in",))
    with Wired(workshop, replace(BENCH, ports=(Chain(Port(""), (node,)),), **{missing: ()})) as arduino:
        assert arduino.poll(after=cmri.transmit(node, ())) == cmri.reply(node, ())


def test_the_simulator_ends_when_its_test_has_gone(uno):
    uno.process.stdin.close()
    assert uno.process.wait(DEADLINE) == 0


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)])
def test_without_the_tools_these_tests_skip_but_in_ci_they_fail(monkeypatch, tmp_path, ci, outcome):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match=r"apt install .*gcc-avr") as caught:
        need_tools()
    assert caught.type is outcome
