"""The panel on screen, with a real bus at the other end of its socket."""

import asyncio
import os
import re
import socket
import sys
import time

import pyte
import pytest

from tests.panel.conftest import wait_until
from trainer.panel import cmri
from trainer.panel.file import network_of, read_panel, shipped_panels
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.wiring import Node, Port
from trainer.text import LANGUAGES
from trainer.tui.panel import Hardware, PanelApp
from trainer.tui.panel.app import Desk

pytestmark = pytest.mark.usefixtures("unhurried")


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    monkeypatch.setattr("trainer.tui.panel.hardware.QUIET", 600)


def connect(url):
    return socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2])), timeout=60)


async def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        await asyncio.sleep(0.01)


async def click(pilot, words):
    rows = str(pilot.app.desk.canvas).splitlines()
    y = max(y for y, row in enumerate(rows) if words in row)
    await pilot.click(offset=(rows[y].index(words) + 1, y))


def test_mouse_and_keyboard_close_contacts_and_the_host_lights_lamps(bus_on):
    panel = read_panel("station")

    async def work(hardware):
        app = PanelApp(hardware, network_of(panel, "station"), "trainer play it", "en")
        async with app.run_test(size=(80, 24)) as pilot:

            def shown():
                return str(app.desk.canvas)

            async def reads(*bits):
                await until(lambda: heard.readings()[-1:] == [(set(bits), False)])

            await until(lambda: "trainer play it" in shown())
            bus, heard = bus_on(hardware.urls[0])
            await until(lambda: heard.readings() and "connected" in shown())
            await click(pilot, "two wings")
            await reads(1)
            await pilot.press("up")  # A crank passes through the middle.
            await reads()
            await pilot.press("up", "right", "right", "space")
            await reads(0, 4)
            await click(pilot, "query")
            await until(lambda: heard.readings()[-2:] == [({0, 4, 14}, False), ({0, 4}, False)])
            bus.show(0, frozenset({12, 18}))
            await until(lambda: "● Track 1 occupied" in shown() and shown().count("▼ held") == 1)
            await click(pilot, "Unplug")
            await until(lambda: "○ Track 1 occupied" in shown() and "cable pulled out" in shown())
            await pilot.press("u")
            await until(lambda: "● Track 1 occupied" in shown())

    with Hardware(panel) as hardware:
        asyncio.run(work(hardware))


def test_each_port_has_its_own_nodes_and_inversion_works_both_ways(bus_on):
    nodes = (Node(0), Node(2, "susic", ("in", "out")))
    bell = Output("bell", "alarm", 31, node=2, port=1, inverted=True)
    lever = Input("lever", ("signal A",), (30,), node=2, port=1, inverted=True)
    panel = Panel("Berga/signalman", (Chain(Port(""), nodes[:1]), Chain(Port(""), nodes)), (lever,), (bell,))
    with Hardware(panel) as hardware:
        assert not hardware.is_on(bell)
        bus, heard = bus_on(hardware.urls[1], *nodes)
        heard.reads(set(), baseline=True)
        heard.reads({30}, baseline=True, address=2)
        bus.show(2, frozenset(), inverted=frozenset({31}))
        bus.pulse(2, 31, 0.05)
        wait_until(lambda: hardware.strokes == 1 and not hardware.is_on(bell))
        assert hardware.link == "waiting"


def test_it_answers_byte_for_byte_to_one_host_and_goes_dark_without_one(monkeypatch):
    panel = read_panel("three-switches")
    with Hardware(panel) as hardware:
        hardware.move(1, 1)
        for ending in ("leaves", "falls quiet"):
            with connect(hardware.urls[0]) as host, host.makefile("rb") as replies:
                host.sendall(b"noise" + cmri.transmit(Node(), {0}) + bytes.fromhex("FF FF 02 41 50 03"))
                assert replies.read(10) == bytes.fromhex("FF FF 02 41 52 10 02 00 00 03")
                assert hardware.is_on(panel.outputs[0])
                with connect(hardware.urls[0]) as second:
                    assert second.recv(1) == b""
                if ending == "falls quiet":
                    monkeypatch.setattr("trainer.tui.panel.hardware.QUIET", 0)
                    wait_until(lambda: hardware.link == "waiting")
            wait_until(lambda: not hardware.is_on(panel.outputs[0]))


@pytest.mark.parametrize("name", shipped_panels())
def test_a_shipped_panel_is_whole_on_the_smallest_screen_and_can_be_reached_on_any(name):
    panel = read_panel(name)
    network = network_of(panel, name)
    with Hardware(panel) as hardware:
        for lang in LANGUAGES:
            desk = Desk(hardware, network, "trainer play " * 7, lang)
            assert not any(re.search("…|PgDn", str(desk.draw(*size))) for size in ((80, 24), (140, 45)))
            desk.draw(30, 12)
            for _ in panel.inputs:
                desk.choose(1)
                assert "▸" in str(desk.draw(30, 12))


def test_the_line_that_it_shows_names_a_port_that_answers():
    pexpect = pytest.importorskip("pexpect")
    if not hasattr(pexpect, "spawn"):
        pytest.skip("a pty needs POSIX")
    args = ["-m", "trainer", "panel", "screen", "three-switches", "--lang", "en"]
    env = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
    with pexpect.spawn(sys.executable, args, env=env, encoding="utf-8", timeout=60) as screen:
        terminal = pyte.Screen(80, 24)
        stream = pyte.Stream(terminal)

        def shows(pattern):
            while not (found := re.search(pattern, "\n".join(terminal.display))):
                stream.feed(screen.read_nonblocking(1 << 16, 60))
            return found

        url = shows(r"(?s)play\s+01-signalman\s+--panel\s+three-switches\s+--panel-port\s+(\S+).*Quit")[1]
        screen.send(" ")
        shows("Route a2: locked")
        with connect(url) as host, host.makefile("rb") as replies:
            host.sendall(cmri.poll(Node()))
            assert replies.read(9) == cmri.reply(Node(), {0})
        screen.send("\x11")
        screen.expect(pexpect.EOF)
        assert screen.wait() == 0
