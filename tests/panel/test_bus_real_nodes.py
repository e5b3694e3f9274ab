"""The ways in which real nodes stray from the specification, each on a real pty."""

import errno
import math
import os
import subprocess
import sys
import time

import pytest

from tests.panel.conftest import wait_until
from trainer.panel import cmri
from trainer.panel.connection import why_lost, why_not_open
from trainer.panel.mock import MockNode
from trainer.panel.polling import Poller
from trainer.panel.wiring import Node

pytestmark = pytest.mark.usefixtures("unhurried")

SMINI = Node()
POLL = cmri.poll(SMINI)


def scripted(board, replies):
    """Gives these replies to the next polls, one each, and waits until they and some honest ones have gone."""
    left = list(replies)
    board.firmware = lambda data: left.pop(0) if (honest := board.answer(data)) and left else honest
    wait_until(lambda: not left)
    board.more_polls()


@pytest.fixture
def patient(monkeypatch):
    """Every reply is heard, however late a busy machine makes it. To be asked for before `linked`."""
    monkeypatch.setattr(Poller, "_patience", lambda *_: 60)


@pytest.fixture
def linked(pty_board, bus_on):
    board = pty_board()
    bus, heard = bus_on(board)
    heard.reads(set(), baseline=True)
    return board, bus, heard


def test_arduinocmri_does_not_escape_02_in_replies(linked):
    board, _, heard = linked
    board.firmware = lambda data: board.answer(data).replace(b"\x10\x02", b"\x02")
    for body in (b"\x02\x00\x00", b"\xff\xff\x02"):
        board.mock.inputs = cmri.unpack(body)
        heard.reads(cmri.unpack(body))
    assert len(heard.readings()) == 3


def test_it_ignores_a_frame_that_starts_with_one_or_three_ff(linked):
    board, bus, _ = linked
    bus.show(0, frozenset(range(48)))
    wait_until(lambda: len(board.mock.outputs) == 48)
    bus.close()
    wait_until(lambda: not board.mock.outputs)
    board.unplug()
    frames = bytes(board.received).split(b"\x03")[:-1]
    assert {frame[:5] for frame in frames} == {b"\xff\xff\x02A" + kind for kind in (b"I", b"T", b"P")}


def test_it_may_wait_50_ms_before_it_answers(pty_board, bus_on):
    def slow(data):
        if reply := board.answer(data):
            time.sleep(0.05)
        return reply

    board = pty_board(Node(0), Node(1))
    board.firmware = slow
    _, heard = bus_on(board)
    for address, mock in enumerate(board.mocks):
        heard.reads(set(), baseline=True, address=address)
        mock.inputs = {address}
        heard.reads({address}, address=address)
    assert heard.states(0) == heard.states(1) == ["waiting", "up"]


def test_after_a_cut_off_transmit_it_takes_the_next_poll_as_output_data(linked, unhurried):
    board, bus, _ = linked
    unhurried(REFRESH=math.inf, REPEAT=math.inf)  # Only the missed poll can bring the image again.
    whole, spoilt = cmri.transmit(SMINI, {1}), cmri.unpack(POLL)
    stream = bytearray()

    def cut_off(data):
        stream.extend(data)
        if whole not in stream:
            return board.answer(data)
        if stream.count(whole) == 1:
            board.mock.outputs = spoilt
            return b""
        board.firmware = board.answer
        return board.answer(stream[stream.rindex(whole) :])

    board.firmware = cut_off
    bus.show(0, frozenset({1}))
    assert wait_until(lambda: board.mock.outputs == {1})


def test_a_node_that_has_rebooted_gives_no_sign(linked):
    board, bus, heard = linked
    bus.show(0, frozenset({1, 40}))
    wait_until(lambda: len(board.messages("T")) >= 2)
    board.more_polls(2)
    board.mock.outputs = frozenset()  # It misses no poll, so only the refresh can mend this.
    wait_until(lambda: board.mock.outputs == {1, 40})
    assert heard.states(0) == ["waiting", "up"]


def test_a_rebooted_node_that_needs_its_init_gets_it_and_gives_a_baseline(linked, unhurried):
    board, bus, heard = linked
    bus.show(0, frozenset({6}))
    fresh = MockNode(SMINI)
    fresh.inputs = {2}
    board.firmware = lambda data: reply if (reply := fresh.feed(data)) and fresh.initialised else b""
    unhurried(SILENCE=0, REFRESH=0.1, LONG_PATIENCE=0.08)
    heard.reads({2}, baseline=True)
    assert heard.states(0)[:4] == ["waiting", "up", "silent", "up"]
    assert wait_until(lambda: fresh.outputs == {6})


def test_opening_the_port_resets_an_arduino_which_is_deaf_for_3_s(pty_board, bus_on):
    board = pty_board()
    board.mock.inputs = {4}
    wakes = time.monotonic() + 3
    board.firmware = lambda data: board.answer(data) if time.monotonic() > wakes else b""
    bus, heard = bus_on(board)
    bus.show(0, frozenset({7}))
    heard.reads({4}, baseline=True)
    assert "takes a few seconds to start" in heard.links(0)[0].say("en")
    assert (board.mock.initialised, board.mock.outputs) == (True, {7})


def test_usb_drops_out_and_returns_under_another_name_but_the_same_stable_one(linked, pty_board):
    board, bus, heard = linked
    bus.show(0, frozenset({3}))
    first = board.path.resolve()
    spare = pty_board()  # Opened while the first name is taken, so it has another.
    board.unplug()
    assert "has been unplugged" in heard.reaches(0, "down").say("en")
    spare.mock.inputs = {9}
    board.path.symlink_to(spare.path.resolve())
    heard.reads({9}, baseline=True)
    assert board.path.resolve() != first
    assert (heard.states(None), spare.mock.outputs) == (["up", "down", "up"], {3})
    assert "/dev/serial/by-id/" in why_lost("/dev/ttyUSB0").say("en")


def test_a_second_program_on_the_port_is_kept_out(linked, bus_on):
    board, first, _ = linked
    _, second = bus_on(board)
    assert "Another program is using the port" in second.reaches(None, "down").say("en")
    first.close()
    second.reads(set(), baseline=True)


@pytest.mark.skipif(sys.platform != "linux", reason="asks Linux whether the port is exclusive")
def test_a_second_program_that_ignores_locks_is_kept_out_too(linked):
    import fcntl

    board, bus, _ = linked
    tiocgexcl = 0x80045440
    assert any(fcntl.ioctl(board.slave, tiocgexcl, bytes(4)))
    bus.close()
    assert not any(fcntl.ioctl(board.slave, tiocgexcl, bytes(4)))


def test_a_second_program_on_the_port_steals_bytes(linked, unhurried):
    board, _, heard = linked
    board.mock.inputs = {0, 15}
    heard.reads({0, 15})
    whole = cmri.reply(SMINI, {0, 15})
    unhurried(PATIENCE=0.02)
    scripted(board, [each for at in range(9) for each in (whole[:at] + whole[at + 1 :], whole, whole)])
    assert heard.readings() == [(set(), True), ({0, 15}, False)]


@pytest.mark.skipif(sys.platform != "linux", reason="brltty is a trouble of Linux")
def test_brltty_is_a_usual_reason_for_no_port(pty_board, bus_on):
    _, heard = bus_on(pty_board(plugged=False))
    assert all("brltty" in heard.reaches(None, "down").say(lang) for lang in ("en", "sv"))


@pytest.mark.skipif(sys.platform != "linux", reason="dialout is a group of Linux")
def test_a_missing_dialout_group_is_a_usual_reason_for_no_port(pty_board, bus_on, monkeypatch):
    board, real_open = pty_board(), os.open

    def refuse(path, *args, **kwargs):
        # No file's mode would stop root, who runs the tests in CI.
        if path == str(board.path):
            raise PermissionError(errno.EACCES, "Permission denied")
        return real_open(path, *args, **kwargs)

    with monkeypatch.context() as patch:
        patch.setattr(os, "open", refuse)
        _, heard = bus_on(board)
        assert all("usermod -aG dialout" in heard.reaches(None, "down").say(lang) for lang in ("en", "sv"))
    heard.reads(set(), baseline=True)


def test_an_address_without_its_scheme_is_not_blamed_on_the_cable():
    assert "socket://HOST:PORT" in why_not_open("127.0.0.1:2000", FileNotFoundError(errno.ENOENT, "")).say("en")


def test_windows_gets_no_advice_about_linux():
    assert "Another program" in why_not_open("COM3", PermissionError(errno.EACCES, ""), "win32").say("en")
    assert "brltty" not in why_not_open("COM3", FileNotFoundError(errno.ENOENT, ""), "win32").say("en")


def test_a_busy_sketch_answers_queued_polls_late_and_in_a_burst(linked):
    board, _, heard = linked
    queued = []

    def busy(data):
        if reply := board.answer(data):
            queued.append(reply)
        if len(queued) == 3:
            board.firmware = board.answer
            # All from one look at a contact that was shaking.
            return cmri.reply(SMINI, {8}) * len(queued)
        return b""

    board.firmware = busy
    wait_until(lambda: len(queued) == 3)
    board.more_polls()
    board.mock.inputs = {1}
    heard.reads({1})
    assert heard.readings() == [(set(), True), ({1}, False)]


def test_contacts_bounce(patient, linked):
    board, _, heard = linked
    scripted(board, [cmri.reply(SMINI, bits) for bits in [{5}, set()] * 5])
    assert heard.readings() == [(set(), True)]
    scripted(board, [cmri.reply(SMINI, bits) for bits in [{5}, set()] * 3 + [{5}] * 8])
    heard.reads(set())
    assert heard.readings() == [(set(), True), ({5}, False), (set(), False)]


def test_slow_polling_loses_short_taps(patient, linked):
    board, _, heard = linked
    # Eight polls of an input that is settling take about 30 ms.
    scripted(board, [cmri.reply(SMINI, {5})] * 8)
    heard.reads(set())
    assert heard.readings() == [(set(), True), ({5}, False), (set(), False)]


def test_a_bells_solenoid_burns_if_left_on(linked):
    board, bus, _ = linked
    bus.pulse(0, 2, seconds=3600)
    bus.show(0, frozenset({2}))
    wait_until(lambda: board.history == [set(), {2}, set()])
    board.more_polls(30)
    assert board.history == [set(), {2}, set()]


def test_a_bell_is_turned_off_when_the_program_ends_without_closing(pty_board):
    board = pty_board()
    program = f"""
import sys
from trainer.panel.bus import Bus, Reading
from trainer.panel.wiring import Node, Port
bus = Bus(Port({str(board.path)!r}), [Node()], lambda report: type(report) is Reading and bus.pulse(0, 2, 1, 12))
bus.show(0, frozenset([1]), inverted=frozenset([7]))
bus.start()
sys.stdin.read()
raise RuntimeError
"""
    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL):
        wait_until(lambda: board.mock.outputs == {1, 2, 7})
    assert wait_until(lambda: board.mock.outputs == {7})
