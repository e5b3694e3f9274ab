"""A hosted game of 24 hours, with the host's screen open, a panel attached, faults on, and players who come and go.

python benchmarks/evening.py [--speed 120]

The line is that of day.py, with a quiet station at its end for the panel. The host also has a pointsman's seat in the
middle of the line, where the keys are timed. Programs join other seats, work them for a while, and leave or are
killed. It needs Linux.
"""

from __future__ import annotations

import argparse
import itertools
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml
from line import write_network
from panel import ON_DUTY, PANEL, Desk

from trainer.game.saves.contents import Save

CODE, FAULTS, AT_ONCE = "11-22-33", 20, 3
ESCAPES = re.compile(rb"\x1b\[[0-9;?]*[A-Za-z]")


def write_line(folder: Path) -> None:
    write_network(folder, 10)
    line = yaml.safe_load((folder / "day.yaml").read_text())
    line["places"][5]["points"] = [{"name": 2, "worked": "central"}]  # which leaves its pointsman only to watch
    line["places"] += [{"name": "Berga", "km": 80, "staff": ["dispatcher", "signalman"]}, {"name": "End", "km": 88}]
    (folder / "day.yaml").write_text(yaml.safe_dump(line))
    (folder / "panel.yaml").write_text(PANEL)


def press(desk: Desk, key: str) -> float:
    desk.shown.clear()
    began = time.perf_counter()
    desk.type(key)
    desk.wait_for("the key", lambda: key.encode() in ESCAPES.sub(b"", desk.shown))
    took = (time.perf_counter() - began) * 1000
    desk.type("\x15")
    return took


def memory(desk: Desk) -> float:
    return int(re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{desk.program.pid}/status").read_text())[0]) * 1024 / 1e6


def measure(folder: Path, speed: int) -> None:
    write_line(folder)
    host = [
        "host",
        str(folder / "day.yaml"),
        "--port",
        "0",
        "--code",
        CODE,
        "--speed",
        str(speed),
        "--faults",
        str(FAULTS),
    ]
    host += ["--seat", "S5/pointsman", "--seat", "Berga/signalman"]
    chance, players, visits, hour = random.Random(0), [], 0, 0
    seats = itertools.cycle(f"S{n}/{role}" for role in ("dispatcher", "signalman") for n in range(10))
    with Desk(folder, host, with_panel=True) as desk:
        desk.wait_for("the lobby", lambda: b"Start (F6)" in desk.shown and b"127.0.0.1" in desk.shown)
        address = re.findall(rb"127\.0\.0\.1:\d+", ESCAPES.sub(b"", desk.shown))[0].decode()
        desk.type("\x1b[17~")
        desk.wait_for("the seat", lambda: b"Actions" in desk.shown)
        print("hours  key p50/p99 ms  lever p50/p99 ms  MB")
        try:
            keys, pulls, latest = [], [], 0
            while hour < 24:
                if time.monotonic() > latest + 600 / speed:
                    if len(players) == AT_ONCE:
                        chance.choice((players[0].kill, players[0].terminate))()
                        players.pop(0).wait()
                    join = ["-m", "trainer", "join", address, "--code", CODE, "--seat", next(seats), "--auto"]
                    # Their starting up is no part of the host's work, and would be on other computers.
                    players.append(
                        subprocess.Popen(
                            ["nice", sys.executable, *join], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
                        )
                    )
                    visits, latest = visits + 1, time.monotonic()
                for _ in range(8):
                    keys.append(press(desk, "$"))
                    desk.serve(chance.uniform(0.1, 0.2))
                desk.type("seat Berga\r")  # a panel rests while another seat is on the screen
                desk.wait_for("the panel", lambda: ON_DUTY in desk.node.outputs)
                for over in (True, False) * 2:
                    desk.serve(chance.uniform(0.1, 0.2))
                    pulls.append(desk.pull(over))
                desk.type("seat S5\r")
                desk.serve(0.3)
                shown = re.findall(rb"(\d\d):\d\d:\d\d", ESCAPES.sub(b"", desk.shown))
                if shown and (int(shown[-1]) - hour) % 24 in (4, 5):
                    cuts = [statistics.quantiles(each, n=100, method="inclusive") for each in (keys, pulls)]
                    figures = "".join(f"{cut[49]:8.0f} {cut[98]:4.0f}    " for cut in cuts)
                    print(f"{hour:2}–{hour + 4:2}{figures}{memory(desk):5.0f}", flush=True)
                    keys, pulls, hour = [], [], hour + 4
        finally:
            for player in players:
                player.kill()
                player.wait()
    (path,) = folder.glob("*/auto-*.tagvag")
    game = Save(path).resume().game
    record = f"{len(game.world.events)} events and {len(game.progress.given)} commands"
    print(
        f"{visits} visits, {game.progress.stabled} trains in; {record}, in a save of {path.stat().st_size / 1e6:.1f} MB"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--speed", type=int, default=120, help="120 takes twelve minutes")
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder), parser.parse_args().speed)


if __name__ == "__main__":
    main()
