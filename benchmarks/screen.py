"""The screen on a pseudo-terminal: how soon it comes, how soon it answers a key, and what it uses when paused.

pip install pexpect
python benchmarks/screen.py [--rounds 15] [--keys 600]

It needs Linux, for /proc.
"""

from __future__ import annotations

import argparse
import os
import random
import re
import statistics
import sys
import tempfile
import time
from pathlib import Path

import pexpect

from trainer.game import library

BARE = """
from textual.app import App
from textual.widgets import Label

class Bare(App):
    def compose(self):
        yield Label("Start here")

Bare().run()
"""
ROWS, COLUMNS = 45, 140
ESCAPES = re.compile(rb"\x1b\[[0-9;?]*[A-Za-z]")


class Terminal:
    def __init__(self, *args: str) -> None:
        settings = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "COLUMNS": str(COLUMNS), "LINES": str(ROWS)}
        self.child = pexpect.spawn(sys.executable, list(args), dimensions=(ROWS, COLUMNS), env=os.environ | settings)
        self.child.delaybeforesend = self.child.delayafterread = None

    def until(self, text: str) -> None:
        drawn = b""
        while text.encode() not in ESCAPES.sub(b"", drawn):
            drawn += self.child.read_nonblocking(1 << 20, 60)

    def watch(self, seconds: float) -> bytes:
        end, drawn = time.perf_counter() + seconds, b""
        while (left := end - time.perf_counter()) > 0:
            try:
                drawn += self.child.read_nonblocking(1 << 20, left)
            except pexpect.TIMEOUT:
                break
        return ESCAPES.sub(b"", drawn)

    def cpu(self) -> float:
        fields = Path(f"/proc/{self.child.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def start_up(*args: str) -> float:
    began, terminal = time.perf_counter(), Terminal(*args)
    terminal.until("Start here")
    took = time.perf_counter() - began
    terminal.child.close(force=True)
    return took


def beside_textual(rounds: int) -> str:
    pairs = [(start_up("-m", "trainer", "--lang", "en"), start_up("-c", BARE)) for _ in range(rounds)]
    ours, bare = (statistics.median(pair[side] for pair in pairs) for side in (0, 1))
    return f"{ours:.2f} s, bare Textual {bare:.2f} s: {statistics.median(a / b for a, b in pairs):.2f}×"


def play(keys: int) -> tuple[str, list[float], int, float]:
    """The busiest dispatcher is left idle at ×60, and typed at. At the level Exam no note stops the clock."""
    line = max(library.networks(), key=lambda name: len(library.load(name).network.places))
    terminal = Terminal("-m", "trainer", "--lang", "en", "play", line)
    terminal.until("Go on duty")
    terminal.child.send("\x1b[C")
    terminal.until("Silent")
    terminal.child.send("\r")
    terminal.until("F1 Help")
    waits, chance, minutes = [], random.Random(0), set()
    while len(waits) < keys:
        terminal.child.send("\x15speed 60\r")  # again and again, since it drops to ×1 when the player is needed
        for key in "$%&#@":  # which are nowhere else on the screen
            minutes |= set(re.findall(rb"(\d\d:\d\d):\d\d", terminal.watch(chance.uniform(0.03, 0.12))))
            began = time.perf_counter()
            terminal.child.send(key)
            terminal.until(key)
            waits.append(time.perf_counter() - began)
    terminal.child.send("\x15pause\r")
    terminal.watch(2)
    before = terminal.cpu()
    terminal.watch(20)
    share = (terminal.cpu() - before) / 20
    terminal.child.close(force=True)
    return line, waits, len(minutes), share


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--keys", type=int, default=600)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TAGVAG_SAVES"] = folder
        print(f"first screen  {beside_textual(args.rounds)}")
        if args.keys:
            line, waits, minutes, share = play(args.keys)
            cuts = [round(1000 * cut) for cut in statistics.quantiles(waits, n=100)]
            print(f"key to screen {cuts[49]} ms, p99 {cuts[98]} ms, over {minutes} minutes of {line}")
            print(f"paused        {share:.1%} of a core")
            print(f"first screen, with that game to continue  {beside_textual(args.rounds)}")


if __name__ == "__main__":
    main()
