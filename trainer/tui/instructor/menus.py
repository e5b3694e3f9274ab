"""The instructor's menus: what can be sprung on whom, and how far to go back."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from msgspec.structs import replace

from trainer.game.actions import Offer
from trainer.game.faults import LEFT_FOUL, faults_of, injectable
from trainer.line.model import Call, Place
from trainer.net.protocol import Inject, Inspect, Rewind
from trainer.text import clock
from trainer.tui.instructor.panes import fault_text, finding_line
from trainer.tui.instructor.watch import Watch
from trainer.tui.words import Words, capital
from trainer.world.state import Fault

GROUPS = {
    "delays": "late stall retimed crossing",
    "trains": "tail front parting overrun unready banker",
    "stops": "brakes overload power-brake power forward back draw-up no-traffic passengers boarder",
    "signals": "signal stuck distant distant-dead through-stuck through-dead shunting-signal-stuck "
    "shunting-signal-dead lamp hoist new-signal",
    "points": "tongue cracked bolt interlocking",
    "yard": "obstacle shunting watering shunters wagons crowd absent kit",
    "line": "obstruction trolley blocked single-line wrong-track signal-station fog cart vessel bridge-lock",
    "wires": "telegraph telephone wires line-block",
}
LASTING = frozenset(
    """
    late stall retimed parting obstacle shunters wagons crowd obstruction trolley blocked single-line wrong-track
    signal-station fog telegraph telephone wires line-block new-signal
    """.split()
)
# These would never show on a train that does not stand at the place and then go on.
AT_A_STOP = frozenset("brakes overload power-brake forward back draw-up no-traffic boarder".split())
LENGTHS, WAYS_BACK = (5, 10, 15, 20, 30, 45, 60, 120), (1, 2, 5, 10, 15, 30, 60)  # minutes
LATEST = 30  # findings that can be gone back to from here


@dataclass(frozen=True)
class Choice(Offer):
    message: Inject | Inspect | Rewind | None = None


def _branch(label: str, more: Callable[[], list[Offer]]) -> Offer:
    return Offer(f"{label} …", more=more)


class Menus:
    def __init__(self, words: Words, watch: Watch) -> None:
        self.words, self.watch = words, watch

    def say(self, key: str, /, **values: object) -> str:
        return self.words.say(f"instructor.{key}", **values)

    def _manned(self, name: str) -> str:
        names = [each.name for seat, each in self.watch.holders.items() if seat.rpartition("/")[0] == name]
        return f"{name} (☺{', '.join(dict.fromkeys(names))})" if names else name

    def places(self) -> list[Offer]:
        return [Choice(self._manned(name), message=Inspect(name)) for name in self.watch.places]

    def faults(self) -> list[Offer]:
        """The place on show comes first."""
        names, places = dict.fromkeys((self.watch.place.name, *self.watch.places)), self.watch.network.places
        return [_branch(self._manned(name), partial(self._groups, places[name])) for name in names]

    def _groups(self, place: Place) -> list[Offer]:
        watch, offers = self.watch, []
        kinds = injectable(watch.network, place, watch.client.welcome.full)
        ways = {kind: list(filter(self._can_tell, faults_of(kind, watch.network, place))) for kind in kinds}
        for group, members in GROUPS.items():
            if found := [self._kind(ways[kind]) for kind in members.split() if ways.get(kind)]:
                offers.append(_branch(self.say(f"group.{group}"), found.copy))
        return offers or [Offer(self.say("no-faults"))]

    def _can_tell(self, fault: Fault) -> bool:
        """Whether its train has still to come where the fault would show."""
        if not fault.train:
            return True
        calls = self.watch.network.trains[fault.train].calls
        ahead = calls[self.watch.runs.get(fault.train, len(calls)) :]
        return any(_would_show(fault.kind, call) for call in ahead if fault.place in ("", call.place))

    def _kind(self, faults: list[Fault]) -> Offer:
        label = self.say(f"kind.{faults[0].kind}")
        if not self._detail(faults[0]):
            return _branch(label, partial(self._lengths, faults[0]))
        return _branch(label, lambda: [self._way(fault) for fault in faults])

    def _way(self, fault: Fault) -> Offer:
        label = capital(self._detail(fault))
        if fault.kind in LASTING:
            return _branch(label, partial(self._lengths, fault))
        return Choice(label, message=Inject(fault))

    def _detail(self, fault: Fault) -> str:
        network = self.watch.network
        if fault.train:
            calls = network.trains[fault.train].calls
            call = next((call for call in calls if call.place == fault.place), calls[0])
            return self.say("train", train=fault.train, start=calls[0].place, end=calls[-1].place, time=call.dep)
        if fault.seat:
            return self.words.word(fault.seat.rpartition("/")[2])
        if fault.thing in network.places:
            return self.say("towards", place=fault.thing)
        return "" if fault.kind in LEFT_FOUL else self.words.thing(fault.thing)

    def _lengths(self, fault: Fault) -> list[Offer]:
        if fault.kind not in LASTING:
            return [Choice(fault_text(fault, self.words), message=Inject(fault))]
        usual = Choice(self.say("until-cleared" if fault.kind == "obstacle" else "usual"), message=Inject(fault))
        timed = (Choice(self.say("minutes", count=n), message=Inject(replace(fault, seconds=n * 60))) for n in LENGTHS)
        return [usual, *timed]

    def ways_back(self) -> list[Offer]:
        watch, now = self.watch, self.watch.frame.time
        offers: list[Offer] = []
        if accident := watch.frame.accident:
            place = watch.network.places[accident.place]
            dangers = [finding.seat for finding in watch.findings if finding.level == "danger"]
            seat = dangers[-1] if dangers else place.seat(place.head)
            offers.append(Choice(self.say("back.accident"), message=Rewind(accident.time, seat)))
        findings: list[Offer] = [
            Choice("".join(span.text for span in finding_line(f, self.words)), message=Rewind(f.time, f.seat, f.rule))
            for f in reversed(watch.findings[-LATEST:])
        ]
        offers += [_branch(self.say("back.finding"), findings.copy)] if findings else []
        for minutes in (minutes for minutes in WAYS_BACK if now - minutes * 60 > watch.began):
            time = now - minutes * 60
            offers.append(Choice(f"{self.say('minutes', count=minutes)} ({clock(time)})", message=Rewind(time)))
        return [*offers, Choice(self.say("back.start", time=watch.began), message=Rewind(watch.began))]


def _would_show(kind: str, call: Call) -> bool:
    if kind in AT_A_STOP:
        return call.stops and call.goes_to is not None
    needs = {"passengers": call.request, "banker": call.banked, "tail": True, "overrun": True}
    return bool(needs.get(kind, call.goes_to))
