"""How loading grows with the job: ten times the places and trains may take at most twelve times as long.

python benchmarks/loading.py
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

from trainer.game import library

SMALL, GROWTH, LIMIT, REPEATS = (50, 500), 10, 12, 5  # ten times as many is the most that a network may have
CALLS, HEADWAY, RUNNING, APART = 5, 60, 10, 8  # minutes and km


def line(places: int, trains: int, spelling: str = "Ås") -> str:
    """Local trains shuttle over each stretch of five stations, so that a train is as much work on any line."""
    rows = ["places:", *(f"  - {{name: Ås {n}, km: {n * APART}}}" for n in range(places)), "trains:"]
    stretches = places // CALLS
    for number in range(trains):
        turn, stretch = divmod(number, stretches)
        way = sorted(range(stretch * CALLS, (stretch + 1) * CALLS), reverse=turn % 2 == 1)
        rows += [f"  - number: {number + 1}", "    calls:"]
        for n, place in enumerate(way):
            if turn % 3 == 2 and 0 < n < CALLS - 1:
                continue  # every third runs through, and its way is found for it
            hours, minutes = divmod(240 + turn * HEADWAY // 3 + n * RUNNING, 60)
            rows.append(f"      - {{at: {spelling} {place}, dep: {hours}:{minutes:02}}}")
    return "\n".join(rows) + "\n"


def seconds(path: Path, loads: int) -> float:
    start = time.process_time()
    for _ in range(loads):
        library.load(path)
    return (time.process_time() - start) / loads


def main() -> int:
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.yaml"), Path(folder, "large.yaml")
        for title, spelling in (("names as given", "Ås"), ("names in capitals", "ÅS")):
            small.write_text(line(*SMALL, spelling), encoding="utf-8")
            large.write_text(line(*(size * GROWTH for size in SMALL), spelling), encoding="utf-8")
            # Taken in turns and for as long each, so that a busy computer slows both alike.
            times = [(seconds(small, GROWTH), seconds(large, 1)) for _ in range(REPEATS)]
            short, long = (min(each) for each in zip(*times, strict=True))
            worst = max(worst, long / short)
            print(
                f"{title}: {SMALL[0]} places and {SMALL[1]} trains in {short:.3f} s of CPU, "
                f"{GROWTH} times as many in {long:.3f} s: {long / short:.1f} times as long (limit {LIMIT})"
            )
    return int(worst > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
