"""Made-up module meetings as XPLN sheets: rows to build one by hand, and whole untidy ones from a seed."""

from collections import defaultdict
from datetime import datetime, timedelta
from itertools import pairwise
from random import Random

HEADERS = {
    "StationTrack": ["Name", "Enum", "TrackName", "Length", "Remark", "Type", "SubType", "Owner"],
    "Routes": ["Routeid", "Enum", "Station", "Position", "Station", "Position", "Speed", "Tracks", "Time"],
    "Trains": ["Train number", "enum", "station", "track", "Arrival", "Departure", "Speed", "Object", "type", "Name"],
}
NAMES = ("Åby", "Berg, övre", "Nr #1", "[b]Ö", "no", "A: B", "siding", "Väst/Öst", "O'Hara", "1", "Åby", "Lång " * 12)


def station(signature, name="", tracks=("1", "2"), kind="Station"):
    head = [signature, 0, "", "", name, "Station", kind, "Olle Owner"]
    return [head, *([signature, n, track, 0, "", "Track", "Main"] for n, track in enumerate(tracks, 1))]


def route(first, second, minutes=8, tracks=1, speed=60):
    return [10, 1, first, 0, second, 0, speed, tracks, minutes]


def train(number, *calls, speed=60, group=""):
    """A call is a signature, a track, an arrival and a departure."""
    rows = [[number, 0, "", "", "", "", speed, f"id{number}", "traindef"]]
    rows += [[number, 10, *call, "", "", "timetable"] for call in calls]
    return [
        *rows,
        [number, 1000, "", "", 0, 0, "", "L1", "locomotive"],
        [number, 5000, "", "", 0, 0, 0, group, "group"],
    ]


def sheets(stations, routes, trains):
    given = {"Trains": trains, "StationTrack": stations, "Routes": routes}
    return {name: [HEADERS[name], *rows] for name, rows in given.items() if rows is not None}


class Meeting:
    """`kept` is how many of its trains call at two places."""

    def __init__(self, seed, places, trains):
        self.chance = chance = Random(seed)
        self.places = [f"P{n}" for n in range(places)]
        self.lines = defaultdict(dict)  # from each place to its neighbours: minutes, tracks and speed
        self.tracks, self.blocks, self.booked, self.kept = {}, set(), defaultdict(list), 0
        self.opening = chance.choice((300, 360, 360, 5, 1200))
        self.span = min(1080, max(60, trains * chance.choice((4, 6, 10))))
        self.careful = chance.random() < 0.7  # its planner kept opposing trains apart
        self.haste = chance.choice((1, 1, 0.6))
        self._build()
        rows = sheets(self._stations(), self._routes(), [row for n in range(trains) for row in self._train(n)])
        self.sheets = {name: self._disarrange(each) for name, each in rows.items()}

    def _sometimes(self, share):
        return self.chance.random() < share

    def _build(self):
        chance, double, speed = self.chance, 1, 60
        pairs = [(chance.choice(self.places[:n]) if self._sometimes(0.25) else self.places[n - 1], place)
                 for n, place in enumerate(self.places) if n]  # fmt: skip
        pairs += [tuple(chance.sample(self.places, 2)) for _ in range(chance.choice((0, 0, 1, 3)))]
        for first, second in pairs:
            if self._sometimes(0.3):
                double, speed = chance.choice((1, 1, 1, 2, 2, 3)), chance.choice((40, 60, 60, 90, 120))
            minutes = chance.choice((0.5, 1, 1, 2, 2.5, 3, 4, 5, 8, 12))
            self.lines[first][second] = self.lines[second][first] = (minutes, double, speed)
        for place in self.places:
            ends = len(self.lines[place])
            if self._sometimes(0.25 if ends == 2 else 0.05):
                self.blocks.add(place)
            count = chance.choice((1, 2, 2, 2, 3, 3, 4) if ends == 2 else (1, 2, 3, 4, 6, 8, 12, 24))
            self.tracks[place] = [1] if place in self.blocks else list(range(1, count + 1))
            if self._sometimes(0.1):
                self.tracks[place] = [f"{n} a" for n in self.tracks[place]]

    def _stations(self):
        rows = station("Far", "On no route")
        for place in self.places + self.chance.sample(self.places, 1):
            name = self.chance.choice(NAMES) if self._sometimes(0.3) else f"Ort {place}"
            if not self._sometimes(0.03):
                rows += station(place, name, self.tracks[place], "Block" if place in self.blocks else "Station")
        return rows

    def _routes(self):
        if self._sometimes(0.15):
            return None
        pairs = [(a, b) for a in self.places for b in self.lines[a] if a < b or self._sometimes(0.03)]
        return [route(a, b, *self.lines[a][b]) for a, b in pairs if not self._sometimes(0.04)]

    def _way(self):
        way = [self.chance.choice(self.places)]
        for _ in range(self.chance.choice((0, 1, 2, 3, 4, 5, 6, 8, 10, 14))):
            onward = [place for place in self.lines[way[-1]] if place not in way[-2:] or self._sometimes(0.05)]
            if onward:
                way.append(self.chance.choice(onward))
        return way

    def _depart(self, here, there, time, run):
        booked = self.booked[(here, there) if self.lines[here][there][1] > 1 else frozenset((here, there))]
        while self.careful and (ends := [end for start, end in booked if start < time + run and end > time]):
            time = max(ends)
        booked.append((time, time + run))
        return time

    def _time(self, minutes):
        if self._sometimes(0.01):
            return self.chance.choice(("", 0, "?", timedelta(minutes=max(0, minutes - 45) % 1440)))
        time = timedelta(minutes=minutes % 1440)
        return self.chance.choice((time, datetime(1899, 12, 30) + time, time / timedelta(days=1)))

    def _train(self, n):
        chance, way = self.chance, self._way()
        time, calls, stopping = self.opening + chance.randrange(self.span), [], chance.choice((0.1, 0.5, 0.9))
        for here, there in pairwise([*way, None]):
            arr, run = time, round(self.lines[here][there][0] * self.haste) if there else 0
            time += chance.choice((1, 2, 5, 10, 30)) if self._sometimes(stopping) and here not in self.blocks else 0
            time = self._depart(here, there, time, run) if there else time
            track = 99 if self._sometimes(0.02) else chance.choice(self.tracks[here])
            call = (here.lower() if self._sometimes(0.02) else here, track, self._time(arr), self._time(time))
            calls += [call] * (2 if self._sometimes(0.02) else 0 if calls and there and self._sometimes(0.04) else 1)
            time += run
        self.kept += len({call[0].upper() for call in calls}) > 1
        number = chance.choice((100 + n, 100 + n, f"Gt {100 + n}", 100 + n // 2))
        group = chance.choice(("Persontåg", "Godståg", "Snälltåg", "Blandat", ""))
        return train(number, *calls, speed=chance.choice((40, 60, "60", 90, 120, "")), group=group)

    def _disarrange(self, rows):
        untidy = []
        for row in rows:
            words = ("Station", "Track", "Block", "traindef", "timetable")
            untidy.append([cell.upper() if cell in words and self._sometimes(0.1) else cell for cell in row])
            if self._sometimes(0.03):
                untidy.append(self.chance.choice(([], [0] * 9, rows[0])))
        return untidy
