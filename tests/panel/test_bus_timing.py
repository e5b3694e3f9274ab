"""Debouncing, bells and the sharing of the wire, on a clock that the test holds."""

import math
import random
import threading
from itertools import groupby, pairwise

import pytest

from trainer.panel import cmri, polling
from trainer.panel.bus import LinkChanged, Reading
from trainer.panel.debounce import Debouncer
from trainer.panel.image import LONGEST_STROKE, MOST_STROKES, SHORTEST_REST, Image
from trainer.panel.mock import MockNode
from trainer.panel.wiring import Node, Port

NONE = frozenset()


class Wire:
    """A connection at 19200 baud whose time passes only when the host waits."""

    port, name = Port("wire"), "wire"

    def __init__(self, monkeypatch, delays):
        """`delays` says how long each node takes to answer, or None if it never does."""
        monkeypatch.setattr(polling, "clock", lambda: self.now)
        self.now = self.free_at = 0.0
        self.delays = delays
        self.mocks = {address: MockNode(Node(address)) for address in delays}
        self.images = {address: Image() for address in delays}
        self.contacts = lambda now: set()
        self.spoil = lambda reply: reply
        self.coming, self.reports, self.shown = [], [], []
        nodes = [mock.node for mock in self.mocks.values()]
        self.poller = polling.Poller(self, nodes, self.images, self.reports.append, threading.Event())

    def wire_time(self, size):
        return size * 11 / 19200

    def write(self, data):
        self.free_at = max(self.free_at, self.now) + self.wire_time(len(data))
        for address, mock in self.mocks.items():
            mock.inputs = self.contacts(self.free_at)
            if (reply := mock.feed(data)) and self.delays[address] is not None:
                self.coming.append((self.free_at + self.delays[address] + self.wire_time(9), self.spoil(reply)))
        self.shown.append((self.free_at, self.mocks[0].outputs))

    def read(self, timeout):
        self.now = max(self.now, min([self.now + timeout, *(when for when, _ in self.coming)]))
        come = b"".join(reply for when, reply in sorted(self.coming) if when <= self.now)
        self.coming = [(when, reply) for when, reply in self.coming if when > self.now]
        return come

    def run(self, seconds):
        end = self.now + seconds
        while self.now < end:
            pause = self.poller.work()
            self.now += max(pause, 1e-6)

    def readings(self, address=0):
        return [set(each.bits) for each in self.reports if type(each) is Reading and each.address == address]

    def states(self):
        return [state for state, _ in groupby(each.state for each in self.reports if type(each) is LinkChanged)]


@pytest.mark.parametrize("seed", range(10))
def test_bounce_and_noise_give_no_false_change_and_lose_no_pull(monkeypatch, seed):
    chance = random.Random(seed)

    def lever(now):
        pulls, since = divmod(now, 0.5)
        return {5} if (chance.random() < 0.5 if pulls and since < 0.012 else pulls % 2) else set()

    def spoil(reply):
        at, noise = chance.randrange(len(reply)), chance.randbytes(1)
        spoilt = [reply[:at], reply[:at] + reply[at + 1 :], reply[:at] + noise + reply[at:]]
        return chance.choice([*spoilt, reply[:at] + noise + reply[at + 1 :]]) if chance.random() < 0.03 else reply

    wire = Wire(monkeypatch, {0: 0})
    wire.contacts, wire.spoil = lever, spoil
    wire.run(9.9)
    assert wire.readings() == [set(), {5}] * 10


@pytest.mark.parametrize(("delays", "tap"), [({0: 0}, 0.04), ({0: 0, 1: 0}, 0.04), ({0: 0.05}, 0.12)])
def test_no_short_tap_is_lost(monkeypatch, delays, tap):
    wire = Wire(monkeypatch, delays)
    wire.contacts = lambda now: {7} if now > 0.5 and now % 0.503 < tap else set()
    wire.run(20.5)
    assert wire.readings() == [set()] + [{7}, set()] * 40


@pytest.mark.parametrize("delay", [None, 0.3])
def test_silent_and_hopelessly_slow_nodes_take_little_of_the_wire(monkeypatch, delay):
    def polls(delays):
        wire = Wire(monkeypatch, delays)
        wire.run(5)
        before = wire.mocks[0].polls
        wire.run(20)
        return wire.mocks[0].polls - before

    assert polls({0: 0, 1: delay, 2: None, 3: None, 4: None}) > 0.88 * polls({0: 0})


@pytest.mark.parametrize("delay", [0, 0.03, 0.066, 0.1, 0.155, 0.2])
def test_a_slow_node_that_is_switched_on_late_joins_a_busy_bus(monkeypatch, delay):
    wire = Wire(monkeypatch, {0: 0, 1: None})
    wire.contacts = lambda now: {3}
    wire.run(5)
    wire.delays[1] = delay
    wire.run(10)
    assert wire.readings(0) == wire.readings(1) == [{3}]


@pytest.mark.parametrize(("deaf", "states"), [(3, ["waiting", "up"]), (4, ["waiting", "silent", "up"])])
def test_an_arduino_is_given_time_to_start_before_it_is_called_silent(monkeypatch, deaf, states):
    wire = Wire(monkeypatch, {0: None})
    wire.run(deaf)
    wire.delays[0] = 0
    wire.run(2)
    assert wire.states() == states


@pytest.mark.parametrize(("gap", "states"), [(0.5, []), (1.5, ["silent", "up"])])
def test_a_node_is_called_silent_after_a_second(monkeypatch, gap, states):
    wire = Wire(monkeypatch, {0: 0})
    for delay, seconds in ((0, 1), (None, gap), (0, 2)):
        wire.delays[0] = delay
        wire.run(seconds)
    assert wire.states() == ["waiting", "up", *states]


@pytest.mark.parametrize("delays", [{0: 0.066}, {0: 0.066, 1: 0.066}])
def test_arduinocmri_behind_a_usb_adapter_is_never_missed(monkeypatch, delays):
    wire = Wire(monkeypatch, delays)
    for _ in range(50):
        wire.run(0.1)
        assert not any(peer.misses for peer in wire.poller.peers.values())


def test_late_replies_that_trickle_in_count_as_one_look_at_the_pins(monkeypatch):
    wire = Wire(monkeypatch, {0: 0})
    wire.run(1)
    wire.delays[0] = None
    wire.coming = [(wire.now + 0.4 + 0.02 * n, cmri.reply(Node(), {8})) for n in range(3)]
    wire.run(0.45)
    wire.delays[0] = 0
    wire.run(1)
    assert wire.readings() == [set()]


def test_a_chattering_input_holds_up_neither_the_baseline_nor_the_others():
    inputs = Debouncer()
    polls = [frozenset({1} if step % 2 else ()) | ({2} if step > 150 else set()) for step in range(200)]
    believed = [inputs.take(bits, step / 100) for step, bits in enumerate(polls)]
    assert [bits for bits in believed if bits is not None] == [set(), {2}]


def spells(shown, bit):
    """Whether the bit was on and for how long, in turn."""
    edges = [(on, next(group)[0]) for on, group in groupby(shown, lambda each: bit in each[1])]
    return [(on, end - start) for (on, start), (_, end) in pairwise(edges)]


@pytest.mark.parametrize("delays", [{0: 0}, {0: 0.05, 1: None}, {0: 0.2}])
def test_a_bell_has_a_limit_and_a_rest_whatever_it_is_asked(monkeypatch, delays):
    wire, chance = Wire(monkeypatch, delays), random.Random(1)
    wire.run(2)
    for _ in range(100):
        wire.images[0].pulse(4, chance.choice([0.01, 0.3, 99, math.inf, math.nan, -1]), chance.choice([-1, 1, 10**12]))
        wire.images[0].show(frozenset({4}), frozenset({4}), NONE)
        wire.run(0.3)
    strokes = [(stroke, rest) for (on, stroke), (_, rest) in pairwise(spells(wire.shown, 4)) if on]
    assert len(strokes) > 10
    assert max(stroke for stroke, _ in strokes) < LONGEST_STROKE + 0.1
    assert all(rest > max(stroke, SHORTEST_REST) - 0.03 for stroke, rest in strokes)


def test_only_so_many_strokes_wait(monkeypatch):
    wire = Wire(monkeypatch, {0: 0})
    wire.run(1)
    wire.images[0].pulse(4, 0.1, 1000)
    wire.run(20)
    assert [length for on, length in spells(wire.shown, 4) if on] == pytest.approx([0.1] * MOST_STROKES, abs=0.03)


def test_a_lamp_flashes_once_a_second(monkeypatch):
    wire = Wire(monkeypatch, {0: 0})
    wire.images[0].show(NONE, frozenset({9}), NONE)
    wire.run(4.2)
    assert [length for _, length in spells(wire.shown, 9)][-6:] == pytest.approx([0.5] * 6, abs=0.03)


def test_a_node_that_is_deaf_for_half_a_second_after_each_init_comes_up(monkeypatch):
    wire = Wire(monkeypatch, {0: 0})
    write, inits = wire.write, []

    def deaf_after_init(data):
        if data == cmri.init(Node()):
            inits.append(wire.now)
        wire.delays[0] = 0 if wire.now > inits[-1] + 0.5 else None
        write(data)

    wire.write = deaf_after_init
    wire.run(10)
    assert (wire.readings(), len(inits), wire.reports[-2].state) == ([set()], 2, "up")
