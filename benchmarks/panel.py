"""`trainer play` with its screen and a panel on a pty: the time from a lever to its lamp, and what idling costs.

python benchmarks/panel.py [--pulls 500] [--idle 20]

The time runs from the closing or opening of a route lever's contact until the node is told that the route is locked
or free. It takes in polling, debouncing, the game and any redrawing that is in the way, but a pty has no time on the
wire. The clock runs throughout. It needs Linux, for /proc.
"""

from __future__ import annotations

import argparse
import os
import random
import select
import statistics
import subprocess
import sys
import tempfile
import time
import tty
from collections.abc import Callable
from pathlib import Path
from typing import Self

from host import processor_time

from trainer.panel.mock import MockNode
from trainer.panel.wiring import Node

# No train comes for hours, so that nothing stops the clock or holds the lever.
LESSON = """
network:
  places: [{name: Alby, km: 0}, {name: Berga, km: 5, staff: [dispatcher, signalman]}, {name: Dala, km: 10}]
  trains: [{number: 101, calls: [{at: Alby, dep: 20:00}, {at: Dala, arr: 20:20}]}]
seat: Berga/signalman
start: 08:00
"""
PANEL = """
format: 1
seat: Berga/signalman
ports: [{nodes: [{address: 0, kind: smini}]}]
inputs: [{bit: 0, lever: route d2}]
outputs: [{bit: 0, lamp: route d2 locked}, {bit: 1, lamp: on duty}]
"""
LEVER, LAMP, ON_DUTY = 0, 0, 1
REST = (0.4, 0.5)  # s between pulls. In the game each takes the signalman a moment, and the next would wait for that.
PATIENCE = 30  # s


class Desk:
    """The program on one pty, and a SMINI on another."""

    def __init__(self, folder: Path, game: list[str], with_panel: bool) -> None:
        self.node, self.shown = MockNode(Node()), bytearray()
        (self.terminal, screen), (self.wire, port) = os.openpty(), os.openpty()
        self._ends = (self.terminal, screen, self.wire, port)
        tty.setraw(port)
        command = [sys.executable, "-m", "trainer", *game, "--lang", "en"]
        command += ["--panel", str(folder / "panel.yaml"), "--panel-port", os.ttyname(port)] if with_panel else []
        settings = {"TAGVAG_SAVES": tempfile.mkdtemp(dir=folder), "TERM": "xterm", "COLUMNS": "140", "LINES": "45"}
        self.program = subprocess.Popen(command, stdin=screen, stdout=screen, stderr=screen, env=os.environ | settings)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.program.kill()
        self.program.wait()
        for end in self._ends:
            os.close(end)

    def serve(self, seconds: float, until: Callable[[], object] = lambda: False) -> None:
        end = time.perf_counter() + seconds
        while not until() and (left := end - time.perf_counter()) > 0:
            ready = select.select([self.wire, self.terminal], [], [], left)[0]
            if self.wire in ready:
                os.write(self.wire, self.node.feed(os.read(self.wire, 4096)))
            if self.terminal in ready:
                self.shown += os.read(self.terminal, 65536)

    def wait_for(self, what: str, condition: Callable[[], object]) -> None:
        self.serve(PATIENCE, condition)
        if not condition():
            raise SystemExit(f"Waited in vain for {what}. The screen ended with {bytes(self.shown[-1000:])!r}")

    def type(self, keys: str) -> None:
        os.write(self.terminal, keys.encode())

    def go_on_duty(self) -> None:
        self.wait_for("the briefing", lambda: b"Go on duty" in self.shown)
        self.serve(1)
        self.type("\x1b[C")  # Practice, since Guided would hurry through a quiet day
        self.serve(0.5)
        self.type("\r")
        self.wait_for("the clock to run", lambda: b"08:00:03" in self.shown)

    def idle_share(self, seconds: float) -> float:
        used = processor_time(self.program.pid)
        self.serve(seconds)
        return (processor_time(self.program.pid) - used) / seconds

    def pull(self, over: bool) -> float:
        """In milliseconds."""
        self.node.inputs, began = {LEVER} if over else set(), time.perf_counter()
        self.wait_for("the lamp", lambda: (LAMP in self.node.outputs) == over)
        return (time.perf_counter() - began) * 1000


def measure(folder: Path, pulls: int, idle: float) -> None:
    (folder / "quiet.yaml").write_text(LESSON)
    (folder / "panel.yaml").write_text(PANEL)
    game = ["play", str(folder / "quiet.yaml")]
    with Desk(folder, game, with_panel=False) as desk:
        desk.go_on_duty()
        without = desk.idle_share(idle)
    with Desk(folder, game, with_panel=True) as desk:
        desk.go_on_duty()
        desk.wait_for("the link", lambda: ON_DUTY in desk.node.outputs)
        polls = desk.node.polls
        share = desk.idle_share(idle)
        rate = (desk.node.polls - polls) / idle
        print(f"idle: {share:.1%} of a core at {rate:.0f} polls a second, and {without:.1%} with no panel")
        chance, waits = random.Random(0), []
        for count in range(pulls):
            desk.serve(chance.uniform(*REST))
            waits.append(desk.pull(over=count % 2 == 0))
    centiles = statistics.quantiles(waits, n=100, method="inclusive")
    print(
        f"lever to lamp, {pulls} times: p50 {centiles[49]:.1f} ms, p99 {centiles[98]:.1f} ms, worst {max(waits):.1f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--pulls", type=int, default=500, help="about two a second")
    parser.add_argument("--idle", type=float, default=20, metavar="SECONDS")
    options = parser.parse_args()
    if options.pulls < 2 or options.idle <= 0:
        parser.error("it takes at least two pulls, and some time idle")
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder), options.pulls, options.idle)


if __name__ == "__main__":
    main()
