"""What is behind the front of the panel on screen: its contacts, its nodes, and a socket for each cable.

The nodes answer on a thread of their own, so that drawing never makes them late.
"""

from __future__ import annotations

import math
import re
import selectors
import socket
import threading
import time
from contextlib import suppress
from typing import Literal, Self

from trainer.line.names import UserError
from trainer.panel.mock import MockNode
from trainer.panel.model import SOUNDERS, Input, Output, Panel
from trainer.text import Text

ADDRESS = "127.0.0.1"
QUIET = 2.0  # s without a word from the host, after which outputs drop, as with our sketch
PRESS = 0.25  # s that a click holds a button down
PRESS_POLLS = 6  # and at least so many polls, however busy the computer is
RING = 0.2  # s that a stroke is shown for at least
TICK = 0.05  # s


class Hardware:
    def __init__(self, panel: Panel) -> None:
        self.panel, self.plugged = panel, True
        self.positions = [0] * len(panel.inputs)
        self.strokes = 0
        self._mocks = [{node.address: MockNode(node) for node in chain.nodes} for chain in panel.ports]
        self._heard = [-math.inf] * len(panel.ports)
        self._hosts: dict[int, socket.socket] = {}
        self._pressed: dict[int, tuple[float, int]] = {}
        self._ringing: dict[Output, float] = {}
        self._lock, self._closing = threading.RLock(), threading.Event()
        self._thread = threading.Thread(target=self._serve, name="panel on screen", daemon=True)
        self._selector = selectors.DefaultSelector()
        try:
            self._sockets = [socket.create_server((ADDRESS, 0)) for _ in panel.ports]
        except OSError as error:
            raise UserError(Text("bench.problem.listening", {"error": error.strerror or str(error)})) from None
        self.urls = [f"socket://{ADDRESS}:{each.getsockname()[1]}" for each in self._sockets]
        for port, listening in enumerate(self._sockets):
            listening.setblocking(False)
            self._selector.register(listening, selectors.EVENT_READ, port)
            self._drop_outputs(port)
        self._set_contacts()

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.set()
        self._thread.join()
        self._selector.close()
        for each in (*self._hosts.values(), *self._sockets):
            each.close()

    @property
    def link(self) -> Literal["pulled", "waiting", "up"]:
        return "pulled" if not self.plugged else "waiting" if -math.inf in self._heard else "up"

    def move(self, number: int, position: int) -> None:
        """A button springs back by itself."""
        with self._lock:
            each = self.panel.inputs[number]
            self.positions[number] = position
            if each.kind == "button" and position:
                self._pressed[number] = time.monotonic() + PRESS, self._mock(each).polls + PRESS_POLLS
            self._set_contacts()

    def is_on(self, output: Output) -> bool:
        return self._is_driven(output) or output in self._ringing

    def _is_driven(self, output: Output) -> bool:
        return (output.bit in self._mock(output).outputs) != output.inverted

    def _mock(self, wire: Input | Output) -> MockNode:
        return self._mocks[wire.port][wire.node]

    def _set_contacts(self) -> None:
        closed: dict[MockNode, set[int]] = {}
        for each, position in zip(self.panel.inputs, self.positions, strict=True):
            bits = (bit for way, bit in enumerate(each.bits, 1) if (way == position) != each.inverted)
            closed.setdefault(self._mock(each), set()).update(bits)
        for mock, inputs in closed.items():
            mock.inputs = inputs

    def _drop_outputs(self, port: int) -> None:
        self._heard[port] = -math.inf
        for mock in self._mocks[port].values():
            mock.outputs = frozenset(o.bit for o in self.panel.outputs if o.inverted and self._mock(o) is mock)

    def _serve(self) -> None:
        while not self._closing.is_set():
            # A host that has left makes room for one that comes at the same moment.
            ready = sorted((key for key, _ in self._selector.select(TICK)), key=lambda k: k.fileobj in self._sockets)
            with self._lock:
                for key in ready:
                    (self._accept if key.fileobj in self._sockets else self._answer)(key.data)
                self._keep_time(time.monotonic())

    def _accept(self, port: int) -> None:
        """A cable has one end, so a second host is turned away."""
        with suppress(OSError):
            host, _ = self._sockets[port].accept()
            if port in self._hosts:
                host.close()
                return
            host.setblocking(False)
            host.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._hosts[port] = host
            self._selector.register(host, selectors.EVENT_READ, port)

    def _answer(self, port: int) -> None:
        host, mocks = self._hosts[port], self._mocks[port].values()
        with suppress(OSError):
            if data := host.recv(4096):
                if self.plugged:
                    self._heard[port] = time.monotonic()
                    # A frame at a time, or a stroke that comes together with its end would be missed.
                    for piece in re.split(b"(?<=\x03)", data):
                        host.sendall(b"".join(mock.feed(piece) for mock in mocks))
                        self._ring(time.monotonic())
                return
        self._selector.unregister(self._hosts.pop(port))
        host.close()
        self._drop_outputs(port)

    def _keep_time(self, now: float) -> None:
        for port, heard in enumerate(self._heard):
            if heard > -math.inf and (now - heard > QUIET or not self.plugged):
                self._drop_outputs(port)
        for number, (until, polls) in list(self._pressed.items()):
            button = self.panel.inputs[number]
            if now >= until and (self._mock(button).polls >= polls or self._heard[button.port] == -math.inf):
                del self._pressed[number]
                self.move(number, 0)
        self._ring(now)

    def _ring(self, now: float) -> None:
        for bell in (each for each in self.panel.outputs if each.kind in SOUNDERS):
            if self._is_driven(bell) and bell not in self._ringing:
                self._ringing[bell] = now + RING
                self.strokes += 1
            elif not self._is_driven(bell) and now >= self._ringing.get(bell, math.inf):
                del self._ringing[bell]
