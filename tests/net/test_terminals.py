"""A host process and three real terminals work a crossing, each typing what its Guided line shows."""

import asyncio
import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack, suppress
from time import monotonic

import pytest

from tests.screens import Terminal
from trainer.course import progress
from trainer.game import library
from trainer.game.saves.contents import Save
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.client import Client, dialler
from trainer.text import clock

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="pexpect needs a pseudo-terminal")
PATIENCE = 120  # s for any one thing
SPEED, SHORT, LONG = 40, 3, 12  # and the game seconds between two looks at the screens, at work and when idle
CREW = {"Anna": "tågexpeditör", "Bo": "signalvakt", "Cia": "växelvakt"}
#        Åkerby ──A──┬── track 1 ──┬──B── Vikmon
#        11 ►        ├── track 2 ──┤         ◄ 12
#                    └── track 3 ──┘
LESSON = """
format: 1
title: A crossing
network:
  places:
    - {name: Åkerby, km: 0}
    - {name: Tallhed, km: 4, tracks: 3, loop: 150, siding: no}
    - {name: Vikmon, km: 8}
  trains:
    - number: 12
      length: 90
      calls:
        - {at: Vikmon, dep: "12:00"}
        - {at: Tallhed, arr: "12:06", dep: "12:11", track: 1}
        - {at: Åkerby, arr: "12:17"}
    - number: 11
      length: 90
      calls:
        - {at: Åkerby, dep: "12:04"}
        - {at: Tallhed, arr: "12:10", dep: "12:12", track: 2}
        - {at: Vikmon, arr: "12:18"}
seat: Tallhed/dispatcher
crew: [Tallhed/signalman, Tallhed/pointsman]
duties: full
start: route 12
goals:
  - {when: in 12, text: Bring 12 in.}
  - {when: in 11, text: Bring 11 in.}
  - {when: left 12, text: Send 12 on.}
  - {when: left 11, text: Send 11 on.}
"""


class Console:
    def __init__(self, saves, *args):
        import pexpect

        self.terminal, self.typed, self._nothing = Terminal(), [], (pexpect.TIMEOUT, pexpect.EOF)
        environment = os.environ | {
            "TERM": "xterm-256color",
            "COLUMNS": "80",
            "LINES": "24",
            "TAGVAG_SAVES": str(saves),
        }
        arguments = ["-m", "trainer", "--lang", "en", *args]
        self.child = pexpect.spawn(sys.executable, arguments, dimensions=(24, 80), env=environment, cwd=library.SHIPPED)
        self.child.delaybeforesend, self.text = None, ""

    def read(self):
        """Whether anything came."""
        try:
            self.terminal.feed(self.child.read_nonblocking(1 << 20, 0))
        except self._nothing:
            return False
        self.text = self.terminal.text
        return True

    def has_typed(self, command):
        return self.terminal.rows[-2].startswith(f" › {command}")

    @property
    def step(self):
        found = re.search(r"Type or click\s+(\S.*?)  ", self.text)
        return found and found[1]


class Club:
    """The test is the instructor. It runs the clock in short spells, so that slow terminals are never late."""

    def __init__(self, instructor, consoles):
        self.instructor, self.consoles, self._paused = instructor, consoles, True
        instructor.listeners.append(lambda message: None if message else self.pause(self._paused))

    def pause(self, paused):
        """It is said again if the link goes and comes back, as it may on a very busy machine."""
        self._paused = paused
        self.instructor.send(p.Pace(paused=paused))

    @property
    def frame(self):
        return self.instructor.mirror.frame

    async def until(self, test):
        """On screens that have come to rest."""
        deadline = monotonic() + PATIENCE
        while sum(console.read() for console in self.consoles) or not test():
            assert monotonic() < deadline, "\n".join(console.text for console in self.consoles)
            await asyncio.sleep(0.01)

    async def all_show(self, pattern):
        await self.until(lambda: all(re.search(pattern, console.text) for console in self.consoles))

    async def run_for(self, seconds):
        end, deadline = self.frame.time + seconds, monotonic() + PATIENCE
        self.pause(False)
        while self.frame.time < end and self.frame.clock != "over":
            assert monotonic() < deadline
            await asyncio.sleep(0.005)
        self.pause(True)
        await self.until(lambda: self.frame.clock != "running")
        if self.frame.clock == "paused":
            await self.all_show(rf"{clock(self.frame.time, seconds=True)} +PAUSED")

    async def follow_the_guide(self, console):
        if not (command := console.step):
            return False
        console.child.send(command)
        await self.until(lambda: console.has_typed(command))
        if console.step != command:  # it was read from a screen that was only half painted
            console.child.sendcontrol("u")
            await self.until(lambda: not console.has_typed(command))
            return True
        console.typed.append(command)
        console.child.send("\r")
        await self.until(lambda: console.step != command and "You are on duty" not in console.text)
        return True


async def work_the_crossing(address, consoles):
    instructor = Client(dialler(address), p.Hello(p.VERSION, "teacher", "Ida"))
    await instructor.join()
    listening, club = asyncio.create_task(instructor.run()), Club(instructor, consoles)
    await club.all_show("waiting for 1 more")
    consoles[0].child.send("chat god kväll\r")
    await club.all_show("Anna: god kväll")
    await club.run_for(1)
    for _ in range(1000):
        if club.frame.clock == "over":
            break
        acted = [await club.follow_the_guide(console) for console in consoles]
        busy = any(acted) or any("Busy:" in console.text for console in consoles)
        await club.run_for(SHORT if busy else LONG)
    await club.all_show("Debrief")
    await instructor.close()
    with suppress(UserError):
        await listening
    for console in consoles:
        console.child.sendcontrol("q")
    await club.all_show(r"Leave the game\?")
    for console in consoles:
        console.child.send("\r")
    await club.until(lambda: not any(console.child.isalive() for console in consoles))


@pytest.mark.long
def test_three_terminals_work_a_crossing(tmp_path, monkeypatch):
    (lesson := tmp_path / "crossing.yaml").write_text(LESSON, encoding="utf-8")
    options = f"--headless --json --port 0 --code 11-22 --instructor-code teacher --wait-for 5 --speed {SPEED}"
    command = [sys.executable, "-m", "trainer", "--lang", "en", "host", str(lesson), *options.split()]
    with ExitStack() as stack:
        host = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=library.SHIPPED, text=True)
        stack.enter_context(host)
        stack.callback(host.kill)
        address, consoles = re.search(r"127\.0\.0\.1:\d+", host.stderr.readline())[0], []
        for name, role in CREW.items():
            seat = f"Tallhed/{role}"
            consoles.append(
                Console(tmp_path / name, "join", address, "--code", "11-22", "--name", name, "--seat", seat)
            )
            stack.callback(consoles[-1].child.close, force=True)
        asyncio.run(work_the_crossing(address, consoles))
        report = json.loads(host.communicate(timeout=PATIENCE)[0])
        assert [console.child.exitstatus for console in consoles] == [0, 0, 0]

    assert all(goal["reached"] for goal in report["goals"])
    assert report["accidents"] == []
    dispatcher, signalman, pointsman = (set(console.typed) for console in consoles)
    assert {"announce 12", "announce 11"} <= dispatcher
    assert {"lock b1", "restore A", "restore B"} <= signalman
    assert {"ready 12", "ready 11"} <= pointsman
    for name in CREW:
        monkeypatch.setenv("TAGVAG_SAVES", str(tmp_path / name))
        result, record = report["people"][name], progress.load_trainee("")
        assert sum(rule.arose for rule in record.rules.values()) == result["arose"] > 0
        assert record.lessons["crossing"].passed == ("guided" if result["passed"] else None)
        assert [Save(path).over for path in (tmp_path / name).glob("*.tagvag")] == [True]
