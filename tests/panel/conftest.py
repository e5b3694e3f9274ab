"""A board at the far end of a real pty, a bus that is plugged into it, and a workshop for simulated Arduinos."""

import math
import os
import select
import threading
import time

import pytest

from tests.panel.board import Workshop, need_tools
from trainer.panel import cmri, polling
from trainer.panel.bus import Bus, LinkChanged, Reading
from trainer.panel.mock import MockNode
from trainer.panel.wiring import Node, Port


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.002)
    return result


class PtyBoard:
    """`path` is a link to the pty, as in /dev/serial/by-id/. Replace `firmware` to make the board misbehave."""

    def __init__(self, path, nodes):
        self.path = path
        self.mocks = [MockNode(node) for node in nodes]
        self.mock = self.mocks[0]
        self.firmware = self.answer
        self.received = bytearray()
        self.history = []  # The first node's outputs, at each change.
        self.plugged = False

    def answer(self, data):
        replies = b""
        for byte in data:
            replies += b"".join(mock.feed(bytes([byte])) for mock in self.mocks)
            if self.history[-1:] != [self.mock.outputs]:
                self.history.append(self.mock.outputs)
        return replies

    def messages(self, kind):
        return [message for message in cmri.Decoder().feed(bytes(self.received)) if message.type == kind]

    def plug(self):
        import tty

        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)
        self.path.symlink_to(os.ttyname(self.slave))
        self.plugged = True
        self.thread = threading.Thread(target=self.serve, daemon=True)
        self.thread.start()

    def unplug(self):
        if self.plugged:
            self.plugged = False
            self.thread.join()
            self.path.unlink()
            os.close(self.master)
            os.close(self.slave)

    def serve(self):
        while self.plugged:
            if select.select([self.master], [], [], 0.01)[0]:
                data = os.read(self.master, 4096)
                self.received += data
                os.write(self.master, self.firmware(data))

    def more_polls(self, count=12):
        goal = self.mock.polls + count
        wait_until(lambda: self.mock.polls >= goal)


class Listener(list):
    __call__ = list.append

    def readings(self, address=0):
        return [(set(each.bits), each.baseline) for each in self if type(each) is Reading and each.address == address]

    def links(self, address):
        return [each for each in self if type(each) is LinkChanged and each.address == address]

    def states(self, address):
        return [link.state for link in self.links(address)]

    def reaches(self, address, state):
        return wait_until(lambda: [link for link in self.links(address)[-1:] if link.state == state])[0]

    def reads(self, bits, baseline=False, address=0):
        wait_until(lambda: self.readings(address)[-1:] == [(bits, baseline)])


@pytest.fixture
def unhurried(monkeypatch):
    """A busy machine can make any node look silent. So none is, until a test sets a limit of `polling` with this."""

    def limit(**seconds):
        for name, value in seconds.items():
            monkeypatch.setattr(polling, name, value)

    limit(SILENCE=math.inf, DEAFNESS=math.inf)
    monkeypatch.setattr("trainer.panel.bus.RETRY", 0.05)
    monkeypatch.setattr("trainer.panel.bus.CONNECT_TIMEOUT", 30)  # Closing waits for twice this.
    monkeypatch.setattr("trainer.panel.bus.LISTENER_GRACE", 60)
    return limit


@pytest.fixture
def pty_board(tmp_path):
    if not hasattr(os, "openpty"):
        pytest.skip("a pty needs POSIX")
    boards = []

    def make(*nodes, plugged=True):
        boards.append(board := PtyBoard(tmp_path / f"usb-board-{len(boards)}", nodes or [Node()]))
        if plugged:
            board.plug()
        return board

    yield make
    for board in boards:
        board.unplug()


@pytest.fixture
def bus_on(pty_board):
    """Starts a bus on a board or a URL, and gives it with its listener."""
    buses = []

    def start(board, *nodes, listener=None):
        heard = Listener() if listener is None else listener
        if isinstance(board, PtyBoard):
            board, nodes = board.path, nodes or [mock.node for mock in board.mocks]
        buses.append(bus := Bus(Port(str(board)), nodes or [Node()], heard))
        bus.start()
        return bus, heard

    yield start
    for bus in buses:
        bus.close()


@pytest.fixture(scope="session")
def workshop(tmp_path_factory):
    need_tools()
    return Workshop(tmp_path_factory.mktemp("arduino"))
