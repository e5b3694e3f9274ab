"""What saving costs on the ten-station day: opening a whole day's save against running it, and autosave by the hour.

python benchmarks/saves.py [--stations 10] [--rounds 5]
"""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from line import write_network

from trainer.game import library
from trainer.game.runner import play
from trainer.game.saves.autosave import Autosave
from trainer.game.saves.contents import Label, Save

STRIDE = 30  # s of the game between two writes, as at the highest speed


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(label: str, opening: Callable[[], object], running: Callable[[], object], rounds: int) -> None:
    pairs = [(timed(opening), timed(running)) for _ in range(rounds)]
    opened, ran = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"{label:16}open {opened:5.2f} s, run {ran:5.2f} s, ratio {statistics.median(a / b for a, b in pairs):.2f}")


def autosave_by_quarter(line: Path) -> None:
    game, autosave = play(library.load(line), auto=True, until=0, keep=True), Autosave(Label())
    chronicle = game.chronicle
    assert chronicle
    autosave.keep(chronicle)
    assert autosave.path
    for quarter in range(1, 5):
        size, writes = autosave.path.stat().st_size, []
        while game.now < quarter * 6 * 3600 and not game.over:
            game.advance(game.now + STRIDE)
            writes.append(timed(lambda: autosave.keep(chronicle)))
        grown, mean = (autosave.path.stat().st_size - size) / 1000, statistics.mean(writes) * 1000
        print(f"autosave to {quarter * 6:02}:00  {grown:4.0f} kB, {mean:.2f} ms a write")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--stations", type=int, default=10)
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        os.environ["TAGVAG_SAVES"] = name
        day, line, save = write_network(Path(name), args.stations), Path(name, "day.yaml"), Path(name, "day.tagvag")

        def call(*command: str) -> None:
            if subprocess.run(command, stdout=subprocess.DEVNULL).returncode > 1:
                raise SystemExit(f"{' '.join(command)} failed")

        call(*day, "--save", str(save))
        print(f"the save is {save.stat().st_size / 1e6:.1f} MB")
        debrief = (sys.executable, "-m", "trainer", "debrief", str(save))
        compare("whole processes", lambda: call(*debrief), lambda: call(*day), args.rounds)
        compare(
            "in one process",
            lambda: Save(save).resume(),
            lambda: play(library.load(line), auto=True, until=86_400),
            args.rounds,
        )
        autosave_by_quarter(line)


if __name__ == "__main__":
    main()
