"""How long `trainer verify` takes, start-up included, on the shipped networks and on large stations.

python benchmarks/proof.py [--largest] [--locks NETWORK]
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from trainer.game import library
from trainer.survey.proof.locks import is_spare, locks_of, without
from trainer.survey.proof.place import prove_place

DOUBLE = {"double": "yes", "line-block": "yes"}


def line(middle: list[dict[str, object]], first: dict[str, str] | None = None, branches: int = 0) -> dict[str, object]:
    places = [{"name": f"S{n}", "km": 8 * n, **keys} for n, keys in enumerate([first or {}, *middle, {}])]
    lines = [
        {"from": "S1", "side": ("east", "west")[n % 2], "places": [{"name": f"B{n}", "km": 9}]} for n in range(branches)
    ]
    train = {"number": 1, "calls": [{"at": "S0", "dep": "10:00"}, {"at": "S1", "arr": "10:10"}]}
    return {"places": places, "branches": lines, "trains": [train]}


LINES = {
    "12 tracks": line([{"tracks": 12, "exit-signals": "yes"}]),
    "12 tracks, 4 lines": line([{"tracks": 12}], branches=2),
    "12 tracks, double line with line block": line([{"tracks": 12, **DOUBLE}], DOUBLE),
    "20 tracks": line([{"tracks": 20, "exit-signals": "yes"}]),
    "40 stations of 2 to 6 tracks": line([{"tracks": 2 + n % 5} for n in range(38)]),
}
LARGEST = {
    "20 tracks, double line with line block": line([{"tracks": 20, **DOUBLE}], DOUBLE),
    "20 tracks, 8 lines": line([{"tracks": 20}], branches=6),
}


def measure(title: str, target: str) -> None:
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "trainer", "verify", target, "--json"], capture_output=True, check=True
    )
    wall, after = time.perf_counter() - start, os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system  # 0 on Windows
    states = max(place["states"] for place in json.loads(done.stdout)["places"])
    print(f"{title:40} {wall:6.1f} s {cpu:6.1f} s of CPU   {states:.1e} states at the largest place", flush=True)


def take_out_every_lock(target: str) -> bool:
    network, sound = library.load(target).network, True
    for place in (place for place in network.places.values() if place.routes and place.frame != "none"):
        needed = [lock for lock in locks_of(place) if not is_spare(place, lock)]
        missed = [lock for lock in needed if not prove_place(network, without(place, lock)).failures]
        print(f"{place.name:20} {len(needed):4} needed locks, {len(missed)} unnoticed", *missed, flush=True)
        sound &= not missed
    return sound


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--largest", action="store_true", help="add the largest stations that a file can describe")
    parser.add_argument("--locks", metavar="NETWORK", help="instead, take each needed lock out in turn")
    options = parser.parse_args()
    if options.locks:
        sys.exit(not take_out_every_lock(options.locks))
    for name in library.networks():
        measure(name, name)
    with tempfile.TemporaryDirectory() as folder:
        for title, network in (LINES | LARGEST if options.largest else LINES).items():
            path = Path(folder) / "line.yaml"
            path.write_text(json.dumps(network), encoding="utf-8")
            measure(title, str(path))


if __name__ == "__main__":
    main()
