"""One day on a single line, in the trainer and in SUMO by turns: whole processes, with time and peak memory.

pip install eclipse-sumo
python benchmarks/day.py [--stations 10 100] [--rounds 5]
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import sumo
from line import APART, HEADWAY, SPEED, TRAINS, calls_by_midnight, write_network

TOOLS = Path(sumo.SUMO_HOME) / "bin"
# A station as an eastbound train meets it: metres from the house, and whether a signal stands there for it.
THROUGH_A_STATION = {"home": (-650, True), "in": (-450, False), "rear": (-350, False), "exit": (350, True)}
THROUGH_A_STATION |= {"out": (450, False), "limit": (650, False)}
SAME_POINT_WESTBOUND = {"home": "limit", "in": "out", "out": "in", "limit": "home"}


def write_sumo(folder: Path, stations: int) -> list[str]:
    files = {name: ElementTree.Element(name) for name in ("nodes", "edges", "connections", "routes")}

    def add(file: str | ElementTree.Element, tag: str, values: dict[str, object]) -> ElementTree.Element:
        parent = files[file] if isinstance(file, str) else file
        return ElementTree.SubElement(parent, tag, {key: str(value) for key, value in values.items()})

    add("routes", "vType", {"id": "train", "vClass": "rail", "length": 120, "accel": 0.5, "decel": 0.6, "sigma": 0})
    nodes: dict[str, dict[str, object]] = {}
    for heading in (1, -1):
        way: list[tuple[str, str, bool]] = []
        for station in range(stations)[::heading]:
            for part, (x, signal) in THROUGH_A_STATION.items():
                shared = part in SAME_POINT_WESTBOUND
                name = (
                    f"{station}.{SAME_POINT_WESTBOUND[part] if heading < 0 else part}"
                    if shared
                    else f"{station}.{part}{heading}"
                )
                node = nodes.setdefault(
                    name, {"id": name, "x": station * APART + heading * x, "y": 0 if shared else 5 * heading}
                )
                node |= {"type": "rail_signal"} if signal else {}
                way.append((name, part, signal))
        way = way[2:-2]
        edges = [f"{start[0]}to{end[0]}" for start, end in pairwise(way)]
        route = add("routes", "route", {"id": heading, "edges": " ".join(edges)})
        for edge, (start, end) in zip(edges, pairwise(way), strict=True):
            add(
                "edges",
                "edge",
                {
                    "id": edge,
                    "from": start[0],
                    "to": end[0],
                    "speed": SPEED / 3.6,
                    "allow": "rail",
                    "spreadType": "center",
                },
            )
            if end[1] == "exit" and edge != edges[0]:
                add(route, "stop", {"edge": edge, "endPos": -50, "duration": 60})
        for (before, after), (_, part, _) in zip(pairwise(edges), way[1:], strict=False):
            joint = {"from": before, "to": after, "fromLane": 0, "toLane": 0, "uncontrolled": part == "limit"}
            add("connections", "connection", joint)
    for node in nodes.values():
        add("nodes", "node", node)
    for number in range(TRAINS):
        add(
            "routes",
            "vehicle",
            {"id": number, "type": "train", "route": -1 if number % 2 else 1, "depart": number * HEADWAY * 60},
        )
    for name, root in files.items():
        ElementTree.ElementTree(root).write(folder / f"{name}.xml")
    inputs = ["-n", "nodes.xml", "-e", "edges.xml", "-x", "connections.xml", "-X", "never", "--no-turnarounds"]
    subprocess.run([TOOLS / "netconvert", *inputs, "-o", "day.net.xml"], cwd=folder, check=True, capture_output=True)
    options = [
        "--end",
        "86400",
        "--time-to-teleport",
        "-1",
        "--no-step-log",
        "-X",
        "never",
        "--xml-validation.net",
        "never",
    ]
    return [str(TOOLS / "sumo"), "-n", str(folder / "day.net.xml"), "-r", str(folder / "routes.xml"), *options]


def measure(command: list[str]) -> tuple[float, float, bytes]:
    """Seconds, peak megabytes, and what it printed."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    # The trainer exits 1 here, since the last trains are still out at midnight.
    if os.waitstatus_to_exitcode(status) not in ((0, 1) if "trainer" in command else (0,)):
        raise SystemExit(f"{command[0]} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output


def compare(stations: int, rounds: int) -> float:
    """Gives the trainer's seconds for each call at a station."""
    with tempfile.TemporaryDirectory() as name:
        ours, theirs = write_network(Path(name), stations), write_sumo(Path(name), stations)
        pairs = [(measure(ours), measure(theirs)) for _ in range(rounds)]
        measure([*theirs, "--tripinfo-output", f"{name}/trips.xml"])
        sumo_arrived = len(ElementTree.parse(f"{name}/trips.xml").getroot())
    report, calls = json.loads(pairs[0][0][2]), calls_by_midnight(stations)
    print(f"{stations} stations, {calls} calls")
    seconds = [statistics.median(pair[side][0] for pair in pairs) for side in (0, 1)]
    for label, side, arrived in (("trainer", 0, report["trains"]["arrived"]), ("SUMO", 1, sumo_arrived)):
        memory = max(pair[side][1] for pair in pairs)
        print(f"{label:8}{seconds[side]:6.2f} s {memory:5.0f} MB {arrived:3} trains in")
    print(f"ratio   {statistics.median(a[0] / b[0] for a, b in pairs):6.2f}, with {len(report['findings'])} findings")
    return seconds[0] / calls


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--stations", type=int, nargs="+", default=[10, 100])
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    first, *others = (compare(stations, args.rounds) for stations in args.stations)
    for stations, each in zip(args.stations[1:], others, strict=True):
        print(f"a call takes {each / first:.2f}× as long on {stations} stations as on {args.stations[0]}")


if __name__ == "__main__":
    main()
