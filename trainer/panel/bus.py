"""One serial port and its nodes, kept working on a thread of its own whatever happens to them."""

from __future__ import annotations

import atexit
import queue
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Self

from trainer.panel.connection import CONNECT_TIMEOUT, Connection, PortError, clock
from trainer.panel.image import Image
from trainer.panel.polling import Poller
from trainer.panel.reports import LinkChanged, Reading, Report, State
from trainer.panel.wiring import Node, Port
from trainer.text import Text

__all__ = ["Bus", "LinkChanged", "Reading", "Report", "State"]

RETRY = 0.5  # s between attempts to open the port
HANDOVER = 0.005  # s that `show` may wait for new outputs to be sent
LISTENER_GRACE = 1.0  # s that closing waits for the listener to hear the last reports


class Bus:
    """The listener is called in order on a second thread, so that however long it takes, no bell is left on."""

    def __init__(self, port: Port, nodes: Iterable[Node], listener: Callable[[Report], object]) -> None:
        self.port = port
        self.nodes = tuple(nodes)
        self._images = {node.address: Image() for node in self.nodes}
        for node in self.nodes:
            if flaw := node.flaw():
                raise ValueError(flaw.say("en"))
        if len(self._images) < len(self.nodes):
            raise ValueError("two nodes on one port have the same address")
        self._listener = listener
        self._listener_error: Exception | None = None
        self._links: dict[int | None, LinkChanged] = {}
        self._reports: queue.SimpleQueue[Report | None] = queue.SimpleQueue()
        self._closing = threading.Event()
        self._stirred = threading.Event()
        self._sent = threading.Event()
        # Python waits for other threads before it runs its exit handlers, and it is one of those that ends these.
        self._worker = threading.Thread(target=self._work, name="panel bus", daemon=True)
        self._teller = threading.Thread(target=self._tell, name="panel listener", daemon=True)

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> None:
        atexit.register(self.close)
        self._teller.start()
        self._worker.start()

    def close(self) -> None:
        """Turns every output off, and then lets go of the port."""
        self._closing.set()
        self._stirred.set()
        for thread, patience in ((self._worker, 2 * CONNECT_TIMEOUT), (self._teller, LISTENER_GRACE)):
            if thread.is_alive() and thread is not threading.current_thread():
                thread.join(patience)
        atexit.unregister(self.close)

    def show(
        self,
        address: int,
        steady: frozenset[int],
        flashing: frozenset[int] = frozenset(),
        inverted: frozenset[int] = frozenset(),
    ) -> None:
        """Sets all of a node's outputs. It is sent none before this, so it can first be told which are inverted."""
        if not self._images[address].show(steady, flashing, inverted):
            return
        self._sent.clear()
        self._stirred.set()
        # The caller is about to redraw the screen, and Python would make the lamp wait its turn during that.
        if self._links.get(None) == LinkChanged(None, "up"):
            self._sent.wait(HANDOVER)

    def pulse(self, address: int, bit: int, seconds: float, count: int = 1) -> None:
        """Sounds a bell, within the limits in `image`, if its node is up. From then on `show` cannot turn it on."""
        self._images[address].pulse(bit, seconds, count)
        self._stirred.set()

    def _work(self) -> None:
        lost: Text | None = None
        while not self._closing.is_set():
            try:
                connection = Connection(self.port)
            except PortError as error:
                # That it was unplugged says more than that it is now missing.
                self._lose("down", lost if lost and error.cause.key.startswith("bus.port.missing") else error.cause)
            except Exception as error:
                self._lose("fault", _unexpected(error))
            else:
                lost = self._serve(connection)
            self._closing.wait(RETRY)
        self._report(LinkChanged(None, "closed"))
        self._reports.put(None)

    def _serve(self, connection: Connection) -> Text | None:
        """Works the port until it is closed or lost, and gives the cause if it was lost."""
        try:
            self._poll(connection)
        except PortError as error:
            self._lose("down", error.cause)
            return error.cause
        except Exception as error:
            self._lose("fault", _unexpected(error))
        finally:
            with suppress(Exception):
                connection.close()
        return None

    def _poll(self, connection: Connection) -> None:
        self._listener_error = None
        self._report(LinkChanged(None, "up"))
        poller = Poller(connection, self.nodes, self._images, self._report, self._closing)
        try:
            while not self._closing.is_set():
                if self._listener_error:
                    # It has missed something, and starting again gives it a new baseline.
                    raise self._listener_error
                self._stirred.clear()
                pause = poller.work()
                if not self._stirred.is_set():
                    self._sent.set()
                    self._stirred.wait(pause)
        finally:
            with suppress(PortError):
                poller.turn_off()

    def _lose(self, state: State, cause: Text) -> None:
        for image in self._images.values():
            image.allow_bells(False, clock())
        self._report(LinkChanged(None, state, cause))
        for address in self._images:
            self._report(LinkChanged(address, "down", cause))

    def _report(self, report: Report) -> None:
        if isinstance(report, LinkChanged):
            if self._links.get(report.address) == report:
                return
            self._links[report.address] = report
        self._reports.put(report)

    def _tell(self) -> None:
        while report := self._reports.get():
            try:
                self._listener(report)
            except Exception as error:
                self._listener_error = error


def _unexpected(error: Exception) -> Text:
    return Text("bus.port.fault", {"error": f"{type(error).__name__}: {error}"})
