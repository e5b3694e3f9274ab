"""Networks and lessons that nobody would write, drawn from a seed. Most of them pass `check`."""

import random

import yaml

from trainer.game.faults import can_have, of_a_train, things_for
from trainer.line.document import parse_yaml
from trainer.line.graph import FEATURES
from trainer.line.model import short
from trainer.line.names import UserError
from trainer.line.network import read_network
from trainer.rules import RULES
from trainer.world.commands.parsing import available, spell
from trainer.world.faults import KINDS
from trainer.world.state import Command

NAMES = [
    "Åby", "Aby", "NO", "1", "101", "[/b]", "[red]x", "a/b", "A–B", "S:t Olof", "Track 1", "signal A", "points 1", "in",
    "at", "x at y", "{0}", "100%", "駅", "<i>&", "O'Hara", "a\\b", "platform", "frame", "A", "a1", "line", "dispatcher",
    "Norra Västerbottens östra lastageplats", "a>b", "route a1", "crane", "İz", "-x", "ß", "road", "bridge",
]  # fmt: skip
NUMBERS = ["1", "2", "010", "101", "7a", "Gt 12", "[b]", "A", "ut", "12:30", "1/2", "å", "1.5", "-3", "{}x", "40"]
TRACKS = ["I", "II", "1", "2", "10", "01", "Å", "A", "x", "norra", "near", "²", "İ", "siding", "T" * 20]
BETWEEN = ["block-post", "bridge", "signal-post", "halt", "siding", "level-crossing"]
EVENTS = ["left", "whistle", "got-ut", "stabled", "entered", "departed", "accident", "dusk", "brought"]


def text_of(data):
    return yaml.dump(data, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True, sort_keys=False)


def planned(data):
    try:
        return read_network(parse_yaml(text_of(data), "odd.yaml"), "odd.yaml")
    except UserError:
        return None


def written_time(minutes):
    return f"{minutes // 60}:{minutes % 60:02}"


class Oddity(random.Random):
    def some(self, share, keys):
        """A share of the keys, each with one of its values."""
        return {key: self.choice(values) for key, values in keys.items() if self.random() < share}

    def network(self):
        """A plain one is made odder by steps, of which those that `check` would refuse are dropped."""
        names = self.sample(NAMES, 16)
        data = {"places": self._line(names, self.randint(1, 3), 0, True)}
        ends = [{"at": data["places"][end]["name"], "dep": "9:00"} for end in (0, -1)]
        data["trains"] = [{"number": 1, "calls": ends}]
        for _ in range(self.choice([0, 0, 1, 2])):
            stations = [place["name"] for place in data["places"] if "kind" not in place]
            branch = {"from": self.choice(stations), "side": self.choice(["west", "east"])}
            branch["places"] = self._line(names, 1, 3, False)
            branch |= self.some(0.3, {"to": [{"at": self.choice(stations), "km": 40, "side": branch["side"]}]})
            self._try(data, data, {"branches": [*data.get("branches", ()), branch]})
        places = [place for line in (data, *data.get("branches", ())) for place in line["places"]]
        data["trains"] = []
        start = self.choice([0, 5, 600, 1425, 2870])
        for number in self.sample(NUMBERS, self.randint(1, 4)):
            while not self._try(data, data, {"trains": [*data["trains"], self._train(number, places, start)]}):
                if data["trains"] and self.random() < 0.3:
                    break
        top = {"speed": [10, 61, 130], "crossing-norms": [1955], "name": NAMES, "about": NAMES}
        top["night"] = [{"from": "0:00", "to": "0:00"}, {"from": written_time(start + 5), "to": "9:00"}]
        top["local-instructions"] = [{"conditional-klart": "yes"}, {"limits": {"at-once": "30s", "grant": "99h"}}]
        data |= self.some(0.3, top)
        for place in self.choices(places, k=2 * len(places)):
            self._try(data, place, self._short_form(place))
        network = planned(data)
        for place in self.choices(places, k=len(places)) if self.random() < 0.6 else ():
            self._try(data, place, self._long_form(network.places[place["name"]]))
        return data

    def _try(self, data, part, keys):
        before = dict(part)
        part |= keys
        if planned(data):
            return True
        part.clear()
        part |= before
        return False

    def _line(self, names, sections, km, first):
        places = [{"name": names.pop(), "km": km}] * first
        for _ in range(sections):
            for kind in [*self.choices(BETWEEN, k=self.choice([0, 0, 1, 2])), None]:
                km += self.choice([1.4, 2, 5] if kind or (places and "kind" in places[-1]) else [0.7, 1.4, 6])
                places.append({"name": names.pop(), "km": round(km, 1)} | ({"kind": kind} if kind else {}))
        return places

    def _train(self, number, places, time):
        stations = [place for place in places if "kind" not in place]
        way = [self.choice(stations), *self.choices(places, k=self.choice([0, 1, 1, 2, 3])), self.choice(stations)]
        calls, time = [], time + self.choice([0, 0, 1, 10, 40])
        for place in way:
            key = self.choice(["dep", "dep", "pass", "request"]) if 0 < len(calls) < len(way) - 1 else "dep"
            work = {"track": [1, 2], "water": ["yes"], "shunt": ["yes"], "banked": ["yes"]}
            calls.append({"at": place["name"], key: written_time(time)} | self.some(0.08, work))
            time += self.choice([0, 1, 6, 15])
        keys = {"kind": ["goods", "mixed", "express"], "length": [10, 100, 400, 1000], "speed": [10, 130]}
        return {"number": number, "calls": calls} | self.some(0.25, keys | {"extra": ["yes", "trial"]})

    def _short_form(self, place):
        keys = {"speed": [10, 60, 130], "gradient": [-25, 25, 0.1]}
        if place.get("kind") == "bridge":
            keys |= {"bridge": ["bascule"], "vessels": [[], ["0:00", "0:00", "10:05", "23:59"]]}
        elif place.get("kind") == "level-crossing":
            keys |= {"sight": [50, 5000]}
        elif "kind" not in place:
            roles = ["signalman", "pointsman", "pointsman-2", "assistant"]
            keys |= {
                "tracks": [1, 1, 3, 5, self.sample(TRACKS, self.randint(1, 4))], "main": [1, 2], "loop": [150, 2000],
                "frame": ["none", "crank", "lever"], "release": ["block", "key", "word"], "siding": ["no"],
                "staff": [self.sample(roles, count) for count in range(5)], "exit-signals": ["yes", "no"],
                "crane": ["yes"], "double": ["yes"], "level-crossing": ["west", "east"],
            } | {feature: ["yes"] for feature in FEATURES}  # fmt: skip
            if "double" in place:
                return self.some(0.6, {"line-block": ["yes"], "outer-points": ["east"]})
        return self.some(0.14, keys)

    def _long_form(self, place):
        def changes(names, keys):
            chosen = self.choices([short(name) for name in names], k=2) if names else []
            return [{"name": name} | self.some(0.5, keys) for name in chosen]

        routes = [[], [short(name) for name in place.routes if self.random() < 0.4]]
        points = {"worked": ["hand", "central"], "lock": ["route", "padlock"], "point-lock": ["yes", "no"]}
        signals = {"distance": [20, 1000], "distant": [0, 1, 1000], "wings": [1, 2, 3]}
        forms = {
            "signals": changes([name for name, each in place.signals.items() if each.kind != "exit"], signals),
            "points": changes([name for name, each in place.points.items() if each.side is not None], points),
            "routes": changes(place.routes, {"wings": [1, 2], "locks": [{}], "conflicts": routes, "hostile": routes}),
        }
        key = self.choice(list(forms))
        return {key: forms[key]}

    def lesson(self, data):
        network = planned(data)
        seat, minutes = self.choice(network.seats), max(0, network.start // 60)
        times = [written_time(minutes + self.randint(0, 50)) for _ in range(4)]
        events = [f"{self.choice(EVENTS)} at {self.choice(list(network.places))}" for _ in range(4)]
        when = [{}, *({"at": time} for time in times), *({"when": event} for event in events[:2])]
        cues = [self.choice(when) | self._cue(network) for _ in range(self.randint(0, 9))]
        keys = {"start": times + events[:1], "chance": ["yes"], "controller": ["yes"], "duties": ["full"]}
        keys |= {"rule": list(RULES), "exam": ["yes"], "crew": [self.sample(network.seats, 2)], "title": NAMES}
        keys |= {"goals": [[{"when": events[3], "text": self.choice(NAMES)}]], "briefing": NAMES}
        keys |= {"end": [written_time(minutes + 60)], "pass-mark": [1, 100]}
        cues += self.choice([[], [{"one-of": [[], self._cue(network), [self._cue(network)] * 2]}]])
        keeps = "\n".join(f"{self.command(network, seat)}; wait {self.choice([0, 9, 99])}s" for _ in range(30))
        return {"network": data, "seat": seat, "events": cues, "keeps": keeps} | self.some(0.3, keys)

    def _cue(self, network):
        seat = self.choice(network.seats)
        place, lasting = network.places[seat.rpartition("/")[0]], ["0s", "1s", "10m", "99h"]
        if self.random() < 0.25:
            doing = {"do": [self.command(network, seat) for _ in range(3)]}
            return {"as": seat, "say": self.choice(NAMES)} | self.choice([doing, {"idle": self.choice(lasting)}])
        kind = self.choice([kind for kind in KINDS if can_have(kind, network, place)])
        cue = {"fault": kind, "place": place.name} | self.some(0.4, {"for": lasting, "after": lasting})
        if kind == "absent" or self.random() < 0.1:
            cue["as"] = place.seat(place.staff[-1])
        if things := things_for(kind, network, place):
            cue["thing"] = self.choice(things)
        if of_a_train(kind)[0]:
            cue["train"] = self.choice(list(network.trains))
        return cue

    def command(self, network, seat):
        name, _, role = seat.rpartition("/")
        place = network.places[name]
        spec = self.choice(available(network, place, role))
        args = []
        for arg in spec.args:
            values = list(arg.choices(network, place)) if arg.choices else ["10:00"]
            args.append("" if arg.optional and (not values or self.random() < 0.7) else self.choice(values))
        return spell(Command(spec.verb, tuple(args)))
