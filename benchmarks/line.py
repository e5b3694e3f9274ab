"""The benchmarks' day. Two-track stations lie 8 km apart. Every 24 minutes a train leaves, from each end in turn."""

from __future__ import annotations

import sys
from pathlib import Path

import yaml

TRAINS, HEADWAY, RUNNING, DWELL = 60, 24, 6, 2  # minutes
APART, SPEED = 8000, 100


def calls_by_midnight(stations: int) -> int:
    times = (number * HEADWAY + n * (RUNNING + DWELL) for number in range(TRAINS) for n in range(stations))
    return sum(time - DWELL < 24 * 60 for time in times)


def write_network(folder: Path, stations: int) -> list[str]:
    """Gives the command that runs it until midnight."""

    def call(station: int, **minutes: int) -> dict[str, str]:
        return {"at": f"S{station}"} | {key: f"{time // 60}:{time % 60:02}" for key, time in minutes.items()}

    trains = []
    for number in range(TRAINS):
        way = sorted(range(stations), reverse=number % 2 == 1)
        departures = [number * HEADWAY + n * (RUNNING + DWELL) for n in range(stations)]
        calls = [
            call(station, arr=max(0, time - DWELL), dep=time) for station, time in zip(way, departures, strict=True)
        ]
        del calls[0]["arr"], calls[-1]["dep"]
        trains.append({"number": number + 1, "calls": calls})
    places = [{"name": f"S{n}", "km": n * APART / 1000} for n in range(stations)]
    (folder / "day.yaml").write_text(yaml.safe_dump({"speed": SPEED, "places": places, "trains": trains}))
    return [sys.executable, "-m", "trainer", "run", str(folder / "day.yaml"), "--auto", "--until", "24:00", "--json"]
