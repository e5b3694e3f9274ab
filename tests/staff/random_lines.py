"""Lines and timetables drawn from a seed."""

import random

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


def random_line(folder, seed, long_form=False):
    """A line of 2 to 12 places, whose trains are booked with no regard for each other."""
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
    path = folder / f"line-{seed}.yaml"
    path.write_text("\n".join(rows), encoding="utf-8")
    return library.load(path)


FEATURES = ["through-signals", "shunting-signal", "foot-crossing", "meal-stop", "engine", "authority"]
INTERLOCKED = ["release: key", "release: word", "staff: [dispatcher]", "staff: [signalman, assistant]", "crane: yes"]
LINESIDE = ["block-post", "block-post", "bridge", "signal-post", "halt", "level-crossing"]


def _rich_places(chance):
    """Name, km, kind and the rest of each."""
    count, km, places = chance.randint(2, 5), 0, []
    double = [chance.random() < 0.45 for _ in range(count - 1)] + [False]
    for n in range(count):
        on_double = double[n] or double[n - 1]
        keys = [f"tracks: {chance.randint(1 + on_double, 4)}", chance.choice(INTERLOCKED + WORKINGS * (not on_double))]
        keys += [f"{feature}: yes" for feature in FEATURES if chance.random() < 0.2]
        keys += [f"level-crossing: {chance.choice(['west', 'east'])}"] * (chance.random() < 0.2)
        if double[n]:
            keys += ["double: yes", *["line-block: yes"] * (chance.random() < 0.7)]
            keys += ["outer-points: east"] * (chance.random() < 0.2)
        places.append((f"S{n}", km, "station", keys))
        for m in range(chance.randint(0, 2) if n < count - 1 else 0):
            km += chance.randint(2, 4)
            places.append((f"L{n}{m}", km, chance.choice(LINESIDE + ["siding"] * (not double[n])), []))
        km += chance.choice([2, 3, 5, 8])
    return places


def _rich_calls(chance, places, time, speed):
    first, last = chance.sample([n for n, place in enumerate(places) if place[2] == "station"], 2)
    step = 1 if last > first else -1
    way = [places[n] for n in range(first, last + step, step)]
    if way[1][2] == "siding" and chance.random() < 0.5:
        way = [way[0], way[1], way[0]]
    calls = [f"at: {way[0][0]}, dep: {_clock(time)}" + ", banked: yes" * (chance.random() < 0.1)]
    for n, (name, km, kind, _) in enumerate(way[1:], 1):
        time += 2 + int(abs(km - way[n - 1][1]) / min(speed, 60) * 60 * chance.uniform(1, 1.4))
        if n == len(way) - 1:
            calls.append(f"at: {name}, arr: {_clock(time)}")
        elif kind == "siding":
            calls.append(f"at: {name}, arr: {_clock(time)}, dep: {_clock(time := time + 8)}, shunt: yes")
        elif kind in ("station", "halt") and chance.random() < 0.4:
            calls.append(f"at: {name}, {chance.choice(['pass', 'request'])}: {_clock(time)}")
        elif kind in ("station", "halt"):
            calls.append(f"at: {name}, arr: {_clock(time)}, dep: {_clock(time := time + chance.choice([1, 2, 5]))}")
    return ", ".join(f"{{{call}}}" for call in calls)


def rich_line(folder, seed):
    """A line with anything that can be built: double track, line block, roads, halts and sidings, by day or night."""
    chance = random.Random(seed)
    speed, places, start = chance.choice([40, 60, 90, 100]), _rich_places(chance), chance.choice([5, 16, 23]) * 60
    options = [
        "night: {from: 17:00, to: 06:00}",
        "crossing-norms: 1955",
        "local-instructions: {conditional-klart: yes}",
    ]
    rows = [f"speed: {speed}", *(row for row in options if chance.random() < 0.5), "places:"]
    rows += [
        f"  - {{{', '.join([f'name: {name}, km: {km}, kind: {kind}', *keys])}}}" for name, km, kind, keys in places
    ]
    rows.append("trains:")
    for number in range(1, chance.randint(3, 8)):
        kind, extra = chance.choice(["passenger", "express", "mixed", "goods"]), chance.random() < 0.1
        calls = _rich_calls(chance, places, start + chance.randint(0, 150), speed)
        rows.append(f"  - {{number: {number}, kind: {kind}, extra: {extra}, calls: [{calls}]}}")
    path = folder / f"rich-{seed}.yaml"
    path.write_text("\n".join(rows), encoding="utf-8")
    return library.load(path)
