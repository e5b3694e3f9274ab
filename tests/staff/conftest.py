import random

import pytest

from trainer.game import library

# Ways to work a station, beyond what the short form plans.
WORKINGS = [
    "frame: none",
    "frame: none, staff: [dispatcher]",
    "frame: none, exit-signals: yes",
    "release: key",
    "release: word",
    "staff: [dispatcher]",
    "staff: [signalman]",
    "frame: lever, exit-signals: yes",
    "staff: [dispatcher], release: key, exit-signals: yes",
    "crane: yes",
]


def _clock(minutes):
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _calls(chance, way, kind, speed, time, long_form):
    calls = [f"at: {way[0][0]}, dep: {_clock(time)}"]
    for n, (name, km) in enumerate(way[1:], 1):
        time += 2 + int(abs(km - way[n - 1][1]) / min(speed, 60) * 60 * chance.uniform(1, 1.5))
        if n == len(way) - 1:
            calls.append(f"at: {name}, arr: {_clock(time)}")
        elif way[n - 1] != way[n + 1] and chance.random() < (0.7 if kind == "express" else 0.15):
            calls.append(f"at: {name}, pass: {_clock(time)}")
        else:
            work = chance.choice(["", "", ", water: yes", ", shunt: yes"]) if long_form else ""
            calls.append(
                f"at: {name}, arr: {_clock(time)}, dep: {_clock(time := time + chance.choice([1, 2, 5, 10]))}{work}"
            )
    return ", ".join(f"{{{call}}}" for call in calls)


@pytest.fixture
def random_line(tmp_path):
    """A line of 2 to 12 places, whose trains are booked with no regard for each other."""

    def make(seed, long_form=False):
        chance = random.Random(seed)
        count, speed, km = chance.randint(2, 12), chance.choice([40, 60, 70, 100]), 0
        rows, stations = [f"speed: {speed}", "places:"], []
        for n in range(count):
            kind = "station" if n in (0, count - 1) else chance.choice(["station"] * 3 + ["block-post", "bridge"])
            extra = f", tracks: {chance.choice([1, 2, 2, 3, 8])}" if kind == "station" else ""
            if kind == "station":
                stations.append((f"P{n}", km))
                extra += f", {chance.choice(WORKINGS)}" if long_form else ""
            rows.append(f"  - {{name: P{n}, km: {km}, kind: {kind}{extra}}}")
            km += chance.choice([1, 1.5, 3, 5, 8, 12])
        rows.append("trains:")
        morning = chance.choice([0, 6, 23]) * 60
        for number in range(1, chance.randint(2, 9)):
            first, last = chance.sample(range(len(stations)), 2)
            way = stations[min(first, last) : max(first, last) + 1][:: 1 if first < last else -1]
            if long_form and chance.random() < 0.1:
                way += way[-2::-1]
            kind = chance.choice(["passenger", "express", "mixed", "goods"])
            calls = _calls(chance, way, kind, speed, morning + chance.randint(0, 150), long_form)
            rows.append(f"  - {{number: {number}, kind: {kind}, calls: [{calls}]}}")
        path = tmp_path / f"line-{seed}.yaml"
        path.write_text("\n".join(rows), encoding="utf-8")
        return library.load(path)

    return make
