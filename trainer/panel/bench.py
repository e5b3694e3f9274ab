"""A panel on the workbench, with no game: watching its inputs, and walking through its outputs."""

from __future__ import annotations

import queue
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple, Self

from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.bus import Bus, Reading, Report, State
from trainer.panel.controls import control
from trainer.panel.indications import output_name
from trainer.panel.model import SOUNDERS, Input, Output, Panel
from trainer.text import Text

STROKE = 0.25  # s that a bell is on, and so is an output that may be one
BLINK = 0.6  # s from one such stroke to the next
LONGEST_WAIT = 0.2  # s, since Windows does not break off a wait for Ctrl+C


class Pin(NamedTuple):
    port: int
    node: int
    bit: int


class Change(NamedTuple):
    """A `baseline` is how a node was found, and not something that was moved."""

    pins: frozenset[Pin]
    baseline: bool = False


class Bench:
    """The panel's buses, heard on one thread. A port that never opens is an error, and one that is lost is awaited."""

    def __init__(self, panel: Panel, note: Callable[[Text], None]) -> None:
        self.panel, self.note = panel, note
        self.nodes = {(n, node.address): node for n, chain in enumerate(panel.ports) for node in chain.nodes}
        self.states: dict[tuple[int, int], State] = dict.fromkeys(self.nodes, "waiting")
        self.closed: frozenset[Pin] = frozenset()
        self._opened: set[int] = set()
        self._heard: queue.SimpleQueue[tuple[int, Report] | str] = queue.SimpleQueue()
        self._buses = [Bus(chain.port, chain.nodes, partial(self._hear, n)) for n, chain in enumerate(panel.ports)]

    def __enter__(self) -> Self:
        for bus in self._buses:
            bus.start()
        try:
            while len(self._opened) < len(self._buses):
                self.next()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        for bus in self._buses:
            bus.close()

    def _hear(self, port: int, report: Report) -> None:
        self._heard.put((port, report))

    def type(self, line: str) -> None:
        """From any thread. It comes out of `next`, in turn with what is moved."""
        self._heard.put(line)

    def next(self, timeout: float = LONGEST_WAIT) -> Change | str | None:
        with suppress(queue.Empty):
            heard = self._heard.get(timeout=min(max(timeout, 0), LONGEST_WAIT))
            return heard if isinstance(heard, str) else self._take(*heard)
        return None

    def _take(self, port: int, report: Report) -> Change | None:
        if isinstance(report, Reading):
            before = frozenset(pin for pin in self.closed if pin[:2] == (port, report.address))
            after = frozenset(Pin(port, report.address, bit) for bit in report.bits)
            self.closed = self.closed - before | after
            self.states[port, report.address] = "up"
            if report.baseline:
                found = {"node": report.address, "bits": [pin.bit + self.panel.first_bit for pin in sorted(after)]}
                self.note(Text("bench.found.some" if after else "bench.found.none", found))
            return Change(before ^ after, report.baseline)
        if report.address is not None and report.state != "up":
            self.states[port, report.address] = report.state
        elif report.address is None and report.state == "up":
            self._opened.add(port)
        if report.cause and port not in self._opened:
            raise UserError(report.cause)
        # A node that is down has only its port's news to tell.
        if report.cause and (report.address is None or report.state != "down"):
            self.note(report.cause)
        return None

    def is_up(self, pin: Pin) -> bool:
        return self.states[pin.port, pin.node] == "up"

    def show(self, lit: Iterable[Pin], inverted: Iterable[Pin]) -> None:
        """Until this is first called, no output is touched."""
        both = list(lit), list(inverted)
        for port, address in self.nodes:
            steady, low = (frozenset(pin.bit for pin in pins if pin[:2] == (port, address)) for pins in both)
            self._buses[port].show(address, steady, inverted=low)

    def strike(self, pin: Pin, seconds: float = STROKE) -> None:
        self._buses[pin.port].pulse(pin.node, pin.bit, seconds)

    def every_output(self) -> list[Pin]:
        return [Pin(*where, bit) for where, node in self.nodes.items() for bit in range(node.outputs)]

    def number(self, pin: Pin) -> dict[str, int]:
        """As the panel file has it."""
        return {"node": pin.node, "bit": pin.bit + self.panel.first_bit}


def pins_of(each: Input) -> list[Pin]:
    return [Pin(each.port, each.node, bit) for bit in each.bits]


def pin_of(each: Output) -> Pin:
    return Pin(each.port, each.node, each.bit)


def inverted_pins(panel: Panel) -> list[Pin]:
    return [pin_of(each) for each in panel.outputs if each.inverted]


def changes(bench: Bench, lang: str) -> Iterator[str]:
    """A line for each contact that moves. Programs may read it up to the two spaces, so that part has no language."""
    wired = {pin: (each, way) for each in bench.panel.inputs for way, pin in enumerate(pins_of(each), 1)}
    while True:
        change = bench.next()
        for pin in sorted(change.pins) if isinstance(change, Change) and not change.baseline else ():
            closed = pin in bench.closed
            parts = ["node {node} input {bit} ".format(**bench.number(pin)) + ("closed" if closed else "open")]
            if pin in wired:
                each, way = wired[pin]
                lever = control(each.kind, each.what)
                position = lever.positions[way if closed != each.inverted else 0]
                parts.append(f"{lever.name.say(lang)}: {position.say(lang)}")
            if len(bench.panel.ports) > 1:
                parts.append(f"(port {pin.port + 1})")
            yield "  ".join(parts)


def walk(bench: Bench, network: Network | None, seconds: float, tell: Callable[[Text], None]) -> bool:
    """Work each output in turn: those of the panel file, or with no file all. Gives whether every node answered."""
    panel = bench.panel
    while any(state == "waiting" for state in bench.states.values()):
        bench.next()
    wired = {pin_of(each): each for each in panel.outputs}
    pins = list(wired) or bench.every_output()
    reached = list(filter(bench.is_up, pins))
    for pin in reached:
        each = wired.get(pin)
        name = {"name": output_name(each, network, panel.seat)} if each else {}
        while True:
            while not bench.is_up(pin):
                bench.next()
            tell(Text("bench.test.named" if each else "bench.test.bare", {**bench.number(pin), **name}))
            if _work(bench, pin, each, seconds):
                break
    tell(Text("bench.test.done" if reached == pins else "bench.test.missed", {"count": len(reached), "all": len(pins)}))
    return reached == pins


def _work(bench: Bench, pin: Pin, output: Output | None, seconds: float) -> bool:
    """What is not known to be a lamp may be a bell, and gets only short strokes. False if the node was lost."""
    steady, inverted = output is not None and output.kind not in SOUNDERS, inverted_pins(bench.panel)
    strike_at = time.monotonic()
    end = strike_at + seconds
    bench.show([pin] * steady, inverted)
    if not steady:
        bench.strike(pin, min(STROKE, seconds / 2))
    while bench.is_up(pin) and (now := time.monotonic()) < end:
        if output is None and strike_at + BLINK <= now <= end - STROKE:
            bench.strike(pin)
            strike_at = now
        bench.next(min(end - now, STROKE / 5))
    bench.show([], inverted)
    return bench.is_up(pin)
