import math
import socket
import subprocess
import sys
import threading

import pytest

from tests.panel.conftest import Listener, wait_until
from trainer.panel import cmri
from trainer.panel.bus import Bus, Reading
from trainer.panel.mock import MockNode
from trainer.panel.wiring import Node, Port

pytestmark = pytest.mark.usefixtures("unhurried")

EVERY_KIND = [
    Node(0, "smini"),
    Node(1, "usic", ("in", "out")),
    Node(2, "susic", ("out", "in", "in", "out", "out")),
    Node(127, "cpnode", input_bytes=2, output_bytes=3),
]


def test_every_kind_of_node_works_on_one_bus_beside_a_silent_one(pty_board, bus_on, unhurried):
    unhurried(DEAFNESS=0.1)
    board = pty_board(*EVERY_KIND)
    bus, heard = bus_on(board, Node(5), *EVERY_KIND)
    assert heard.reaches(5, "silent").say("en").startswith(f"Node 5 on {board.path} does not answer.")
    for mock in board.mocks:
        node = mock.node
        heard.reads(set(), baseline=True, address=node.address)
        mock.inputs = {1, node.inputs - 1}
        heard.reads(mock.inputs, address=node.address)
        bus.show(node.address, frozenset({4, node.outputs - 1}))
    wait_until(lambda: all(mock.initialised and mock.outputs == {4, mock.node.outputs - 1} for mock in board.mocks))


def test_a_missing_port_is_reported_once_and_used_when_it_comes(pty_board, bus_on):
    board = pty_board(plugged=False)
    board.mock.inputs = {0, 15}
    bus, heard = bus_on(board)
    assert f"There is no port {board.path}." in heard.reaches(0, "down").say("en")
    board.plug()
    heard.reads({0, 15}, baseline=True)
    bus.close()
    assert heard.states(None) == ["down", "up", "closed"]
    assert all(link.say("en") != link.say("sv") for link in heard.links(None) + heard.links(0))


def test_a_lever_moved_during_a_silence_is_a_baseline_and_no_old_stroke_is_sounded(pty_board, bus_on, unhurried):
    board = pty_board()
    bus, heard = bus_on(board)
    heard.reads(set(), baseline=True)
    bus.pulse(0, 2, 0.1, count=12)
    board.firmware = lambda data: board.answer(data) and b""
    unhurried(SILENCE=0, LONG_PATIENCE=0.08)
    heard.reaches(0, "silent")
    unhurried(SILENCE=math.inf)
    bus.pulse(0, 2, 0.1)
    board.more_polls(1)
    board.mock.inputs, board.firmware = {3}, board.answer
    heard.reads({3}, baseline=True)
    so_far = len(board.history)
    board.more_polls(30)
    assert board.history[so_far - 1 :] == [set()]


def test_a_bell_is_not_sent_again_after_an_unplugging(pty_board, bus_on):
    board = pty_board()
    bus, heard = bus_on(board)
    heard.reads(set(), baseline=True)
    bus.pulse(0, 2, 1, count=12)
    wait_until(lambda: board.mock.outputs == {2})
    board.unplug()
    heard.reaches(0, "down")
    board.received.clear()
    board.plug()
    heard.reaches(0, "up")
    board.more_polls(30)
    assert {message.body for message in board.messages("T")} == {bytes(6)}


def test_inverted_outputs_rest_high_from_the_first_frame_to_the_last(pty_board):
    board, heard = pty_board(), Listener()
    bus = Bus(Port(str(board.path)), [Node()], heard)
    bus.show(0, frozenset({0, 1}), inverted=frozenset({1, 2}))
    with bus:
        heard.reads(set(), baseline=True)
        bus.pulse(0, 2, 0.02, count=2)
        wait_until(lambda: len(board.history) == 6)
    wait_until(lambda: len(board.history) == 7)
    assert board.history == [set(), {0, 2}, {0}, {0, 2}, {0}, {0, 2}, {1, 2}]


def test_no_outputs_are_sent_until_some_are_shown(pty_board, bus_on):
    board = pty_board()
    bus, heard = bus_on(board)
    heard.reads(set(), baseline=True)
    bus.close()
    assert board.messages("T") == []


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        (cmri.reply(Node(0, "susic", ("in",)), {1}), "answers with 32 inputs, but 24 were expected"),
        (cmri.reply(Node(1), {1}), "does not answer"),
        (b"\xf8\x00\x80\xfe", "Is it set to 19200 baud"),
    ],
    ids=["wrong length", "wrong node", "wrong baud"],
)
def test_a_wrong_reply_is_dropped_and_explained(pty_board, bus_on, unhurried, reply, words):
    unhurried(DEAFNESS=0.1, LONG_PATIENCE=0.05)
    board = pty_board()
    board.firmware = lambda data: board.answer(data) and reply
    _, heard = bus_on(board)
    wait_until(lambda: any(words in link.say("en") for link in heard.links(0)))
    assert [report for report in heard if type(report) is Reading] == []


def test_an_adapter_that_echoes_the_host_does_no_harm(pty_board, bus_on):
    board = pty_board()
    board.mock.inputs = {6}
    board.firmware = lambda data: data + board.answer(data)
    _, heard = bus_on(board)
    heard.reads({6}, baseline=True)


def test_a_url_is_a_port_and_a_broken_connection_mends(bus_on):
    mock = MockNode(Node())
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(60)
        _, heard = bus_on(f"socket://127.0.0.1:{server.getsockname()[1]}")
        for lever in (1, 2):
            mock.inputs = {lever}
            with server.accept()[0] as peer:
                peer.settimeout(60)
                for _ in range(10_000):
                    if ({lever}, True) not in heard.readings():
                        peer.sendall(mock.feed(peer.recv(100)))
    assert heard.readings() == [({1}, True), ({2}, True)]
    assert any("was broken" in link.say("en") for link in heard.links(None))


@pytest.mark.parametrize("url", ["nonsense://127.0.0.1:1", "socket://127.0.0.1"])
def test_a_url_that_makes_no_sense_is_explained(bus_on, url):
    assert "is not the name of a port" in bus_on(url)[1].reaches(None, "down").say("en")


def test_a_url_where_nothing_listens_is_explained(bus_on):
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        bus, heard = bus_on(f"socket://127.0.0.1:{taken.getsockname()[1]}")
        assert "cannot be reached" in heard.reaches(None, "down").say("en")
        bus.close()


def test_a_file_given_as_the_port_is_left_alone(bus_on, tmp_path):
    (file := tmp_path / "panel.yaml").write_text("format: 1")
    assert "is not a serial port" in bus_on(file)[1].reaches(None, "down").say("en")
    assert file.read_text() == "format: 1"


def test_an_unexpected_error_is_a_state_that_mends(pty_board, bus_on, monkeypatch):
    board = pty_board()
    bus, heard = bus_on(board)
    bus.show(0, frozenset({1}))
    heard.reads(set(), baseline=True)
    wait_until(lambda: board.mock.outputs == {1})
    with monkeypatch.context() as patch:
        patch.setattr(cmri, "unpack", lambda body, real=cmri.unpack: 1 / 0 if len(body) == 3 else real(body))
        wait_until(lambda: "fault" in heard.states(None))
        assert "ZeroDivisionError" in heard.links(None)[1].say("en")
        wait_until(lambda: board.history[:3] == [set(), {1}, set()])
    wait_until(lambda: len(heard.readings()) > 1)
    assert heard.readings() == [(set(), True)] * 2


def test_a_listener_that_fails_is_told_so_and_gets_a_new_baseline(pty_board, bus_on):
    board, heard = pty_board(), Listener()

    def clumsy(report):
        if type(report) is Reading and not report.baseline:
            raise KeyError("lever")
        heard(report)

    bus_on(board, listener=clumsy)
    heard.reads(set(), baseline=True)
    board.mock.inputs = {1}
    heard.reads({1}, baseline=True)
    assert heard.states(None) == ["up", "fault", "up"]


def test_a_listener_that_hangs_leaves_no_bell_on(pty_board):
    board, freed = pty_board(), threading.Event()

    def hang(report):
        if type(report) is Reading:
            bus.pulse(0, 2, 0.05)
            freed.wait(60)

    bus = Bus(Port(str(board.path)), [Node()], hang)
    with bus:
        assert wait_until(lambda: board.history == [set(), {2}, set()])
        freed.set()


@pytest.mark.parametrize(("nodes", "words"), [([Node(1), Node(1)], "same address"), ([Node(200)], "0 to 127")])
def test_impossible_nodes_are_refused(nodes, words):
    with pytest.raises(ValueError, match=words):
        Bus(Port("unused"), nodes, print)


def test_serialx_is_not_imported_until_a_port_is_opened():
    check = "import sys, trainer.panel.bus; sys.exit('serialx' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0
