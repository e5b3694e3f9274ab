"""A panel on a real pty beside the screen: in play alone, at a host, and in a joined seat."""

import asyncio
import os
import re
import signal
import sys
from time import monotonic

import pytest

from tests.panel.conftest import wait_until
from tests.panel.frame_desk import begin
from tests.screens import Terminal
from trainer.course.attendance import Attendance
from trainer.game import library
from trainer.game.saves.contents import Save
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.panel.file import on_ports, read_panel
from trainer.tui import Continued, Fresh, Hosted
from trainer.tui.app import Trainer
from trainer.world.commands.parsing import spell

pytestmark = pytest.mark.usefixtures("unhurried")
PATIENCE = 60  # s
D2, POINTS_2, A = 0, 1, 2
D2_LOCKED, OUT_OF_STEP, BUZZER, ON_DUTY = 0, 1, 2, 3
PANEL = """
seat: berga/signalvakt
ports: [{nodes: [{kind: smini}]}]
inputs: [{bit: 0, lever: d2}, {bit: 1, lever: points 2}, {bit: 2, lever: signal A}]
outputs:
  - {bit: 0, lamp: route d2 locked}
  - {bit: 1, lamp: out of step}
  - {bit: 2, buzzer: out of step}
  - {bit: 3, lamp: on duty}
"""
# The trainer as it is, but that it takes nobody for silent on a machine that is only busy.
PATIENT = """
from trainer import cli
from trainer.net import client, remote, server
from trainer.panel import polling
polling.SILENCE = polling.DEAFNESS = remote.SILENCE = client.PING_PATIENCE = server.PING_PATIENCE = 600
cli.main()
"""


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "mine.yaml").write_text(PANEL, encoding="utf-8")
    return str(path)


class Console:
    def __init__(self, *args):
        import pexpect

        self._terminal, self._nothing, self.text = Terminal(), (pexpect.TIMEOUT, pexpect.EOF), ""
        environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24", "PYTHONUTF8": "1"}
        arguments = ["-c", PATIENT, "--lang", "en", *args]
        self.child = pexpect.spawn(sys.executable, arguments, dimensions=(24, 80), env=environment, cwd=library.SHIPPED)

    def until(self, condition):
        deadline = monotonic() + PATIENCE
        while not (result := condition()):
            assert monotonic() < deadline, self._terminal.text
            try:
                self._terminal.feed(self.child.read_nonblocking(1 << 20, 0.02))
            except self._nothing:
                continue
            self.text = " ".join(self._terminal.text.split())
        return result

    def see(self, text):
        self.until(lambda: text in self.text)


@pytest.fixture
def console(pty_board):
    consoles = []

    def start(*args):
        consoles.append(Console(*args))
        return consoles[-1]

    yield start
    for each in consoles:
        each.child.close(force=True)


def work_the_frame(screen, board):
    """Signal A is found clear. Route d2 is then locked, and its points are pulled against it."""

    def lamps(*bits):
        screen.until(lambda: board.mock.outputs == {*bits, ON_DUTY})

    screen.see("Panel: connected Out of step: Signal A → stop")
    lamps(OUT_OF_STEP)
    board.mock.inputs = frozenset()
    lamps()
    board.mock.inputs = frozenset({D2})
    lamps(D2_LOCKED)
    before = len(board.history)
    board.mock.inputs = frozenset({D2, POINTS_2})
    screen.see("Out of step: Points 2 → normal Points 2 are held")
    screen.until(lambda: any(BUZZER in outputs for outputs in board.history[before:]))
    lamps(D2_LOCKED, OUT_OF_STEP)
    board.mock.inputs = frozenset({D2})
    lamps(D2_LOCKED)
    screen.until(lambda: "Out of step" not in screen.text)


def test_play_in_a_real_terminal(console, pty_board, file, saves):
    board = pty_board(plugged=False)
    board.mock.inputs = frozenset({A})
    screen = console("play", "01-signalman", "--panel", file, "--panel-port", str(board.path))
    screen.see("It is your first morning")
    screen.child.send("\r")
    screen.see("Panel: not connected There is no port")
    screen.see("lock a2")  # the game goes on without it, until Guided waits for the first step
    board.plug()
    work_the_frame(screen, board)
    screen.child.send("\x11")
    screen.see("Go off duty?")
    screen.child.send("\x11")
    screen.until(lambda: not screen.child.isalive())
    assert screen.child.exitstatus == 0
    wait_until(lambda: not board.mock.outputs)
    game = Save(next(path for path in saves.rglob("*") if path.is_file() and path.suffix != ".json")).resume().game
    assert [spell(each.command) for each in game.commands] == ["lock d2", "throw 2 reverse"]


@pytest.mark.parametrize("ending", ["SIGHUP", "SIGTERM"])
def test_no_output_is_left_on_when_the_game_is_ended_from_outside(console, pty_board, file, ending):
    board = pty_board()
    screen = console("play", "01-signalman", "--panel", file, "--panel-port", str(board.path))
    screen.see("It is your first morning")
    screen.child.send("\r")
    screen.until(lambda: board.mock.outputs == {ON_DUTY})
    screen.child.kill(getattr(signal, ending))
    screen.until(lambda: not screen.child.isalive())
    assert screen.child.signalstatus == getattr(signal, ending)
    wait_until(lambda: not board.mock.outputs)


def test_a_joined_seat_in_a_real_terminal(console, pty_board, file):
    host = console(
        "host", "01-signalman", "--headless", "--port", "0", "--code", "1-2-3", "--speed", "3", "--wait-for", "1"
    )
    address = host.until(lambda: re.search(r"(127\.0\.0\.1:\d+)\D", host.text))[1]
    board = pty_board()
    board.mock.inputs = frozenset({A})
    screen = console(
        "join", address, "--code", "1-2-3", "--name", "Bo", "--panel", file, "--panel-port", str(board.path)
    )
    work_the_frame(screen, board)
    host.child.close(force=True)
    screen.see("At rest until the host answers")
    screen.until(lambda: not board.mock.outputs)


def drive(first, panel, board, test):
    async def run():
        app = Trainer("en", first, panel=on_ports(panel, [str(board.path)]))

        async def see(wanted):
            deadline = monotonic() + PATIENCE
            while True:
                text = " ".join(" ".join(strip.text for strip in app.screen._compositor.render_strips()).split())
                if wanted in text if isinstance(wanted, str) else wanted():
                    return await pilot.pause()
                assert monotonic() < deadline, text
                await asyncio.sleep(0.02)

        async with app.run_test() as pilot:
            await test(app, pilot, see)

    asyncio.run(run())


def test_the_hosts_panel_works_from_the_lobby_on(pty_board, file):
    board, scenario = pty_board(), library.load("01-signalman")
    board.mock.inputs = frozenset({A})
    venue = Venue(*open_hosting(scenario, Wishes(port=0)), None)

    async def test(app, pilot, see):
        await see("Out of step: Signal A → stop")
        board.mock.inputs = frozenset({D2})
        await see(lambda: board.mock.outputs == {D2_LOCKED, ON_DUTY})
        assert "route d2" in venue.hosting.game.view("Berga/signalman").levers

    drive(Hosted(venue, "Anna", ["Berga/signalman"]), read_panel(file, scenario.network), board, test)


def test_a_loaded_save_finds_the_iron_wrong_and_so_does_going_back(pty_board, file):
    board, sitting = pty_board(), begin("01-signalman")
    sitting.tick(1)
    sitting.give([sitting.parse("lock d2", "en")])
    attendance = Attendance(sitting, "")
    assert attendance.leave() is None

    async def test(app, pilot, see):
        await see("Out of step: Route d2 → locked")
        board.mock.inputs = frozenset({D2})
        await see(lambda: board.mock.outputs == {D2_LOCKED, ON_DUTY})
        assert len(app.sitting.game.commands) == 1
        await pilot.press("f9")
        await see("Out of step: Route d2 → unlocked")
        assert app.sitting.game.commands == []

    drive(Continued(Save(attendance.autosave.path)), read_panel(file, sitting.scenario.network), board, test)


def test_guideds_question_goes_when_the_lever_is_put_back_and_can_be_answered(pty_board):
    board = pty_board()

    async def test(app, pilot, see):
        await pilot.press("enter")
        await see("Panel: connected")
        await see(lambda: app.iron.frame._bits and app.sitting.step)
        for bits, wanted in (({0}, "That would be dangerous"), ((), lambda: app.playing.is_active), ({0}, "Leave it")):
            board.mock.inputs = frozenset(bits)
            await see(wanted)
        assert app.sitting.game.commands == []
        await pilot.press("right", "enter")
        await see(lambda: 0 in board.mock.outputs)

    drive(Fresh(library.load("08-block-post")), read_panel("block-post"), board, test)
