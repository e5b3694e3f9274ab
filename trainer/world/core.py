"""The event queue, and the few things that every part of the world needs from it."""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable, Iterable
from hashlib import blake2b
from itertools import takewhile
from typing import TypeVar

from trainer.line.model import Network, Place
from trainer.text import Text
from trainer.world.course import Course, course_key, lay_course
from trainer.world.events import (
    STIRS_HEAD,
    STIRS_HEAD_OF_A_CREW,
    STIRS_POINTSMAN,
    STIRS_ROAD_WORKER,
    STIRS_SIGNALMAN,
    Event,
)
from trainer.world.state import Accident, Command, Person, Refused, State

# Within one second trains move first, then other things happen, and people act last.
TRAINS, THINGS, PEOPLE, AFTERWARDS = 0, 1, 2, 3
REACTION = 2
FEW = 7

Handler = Callable[["World", str, str], None]
Listener = Callable[[Event], None]
Audience = tuple[list[Listener], list[Person]]  # who is told of an event, and who is stirred by it
H = TypeVar("H", bound=Handler)
_HANDLERS: dict[str, Handler] = {}


def happening(name: str) -> Callable[[H], H]:
    """The queue holds names, not functions, so that it stays plain data."""

    def register(handler: H) -> H:
        _HANDLERS[name] = handler
        return handler

    return register


def can_happen(name: str) -> bool:
    return name in _HANDLERS


class World:
    def __init__(self, network: Network, state: State) -> None:
        self.network = network
        self.state = state
        state.queue.sort()  # an older save holds it as a heap
        self.places, self.now = state.places, state.now  # only `advance` moves the clock, here and in the state
        self.events: list[Event] = []
        self.staged = False
        self._courses: dict[object, Course] = {}  # by train, and by way so that like trains share one
        self.paused = False  # set by a listener to have `advance` return at the end of this second
        self._listeners: dict[str, list[Listener]] = {}  # by kind of event
        self.on_idle: Callable[[Person], None] = lambda person: None
        self.hooks: dict[str, Callable[[str], None]] = {}  # for timers that the layers above have set
        self.crews = {name: [state.people[p.seat(role)] for role in p.staff] for name, p in network.places.items()}
        self._audiences: dict[str, dict[str, Audience]] = {name: {} for name in self.crews}  # by kind of event

    def layout(self, person: Person) -> Place:
        return self.network.places[person.place]

    def listen(self, kinds: Iterable[str], listener: Listener) -> None:
        for kind in kinds:
            self._listeners.setdefault(kind, []).append(listener)

    def course(self, number: str) -> Course:
        try:
            return self._courses[number]
        except KeyError:
            train = self.network.trains[number]
        if (key := course_key(train)) not in self._courses:
            self._courses[key] = lay_course(self.network, train)
        return self._courses.setdefault(number, self._courses[key])

    def at(self, time: int, name: str, subject: str, detail: str = "", rank: int = THINGS) -> None:
        insort(self.state.queue, (time if time > self.now else self.now, rank, name, subject, detail))

    def next_time(self) -> int | None:
        return self.state.queue[0][0] if self.state.queue else None

    def advance(self, until: int) -> None:
        state, queue, accidents = self.state, self.state.queue, self.state.accidents
        self.paused = False
        while queue and queue[0][0] <= until and not accidents:
            if self.paused and queue[0][0] > self.now:
                return
            self.now, _, name, subject, detail = queue.pop(0)
            state.now = self.now
            _HANDLERS[name](self, subject, detail)
        if not self.paused and not accidents:
            self.now = state.now = max(self.now, until)

    def emit(
        self,
        kind: str,
        place: str,
        seat: str = "",
        train: str = "",
        thing: str = "",
        value: str = "",
        to: tuple[str, ...] = (),
    ) -> None:
        event = Event(self.now, kind, place, seat, train, thing, value, to, self.staged and seat != "")
        self.events.append(event)
        try:
            listeners, stirred = self._audiences[place][kind]
        except KeyError:
            listeners, stirred = self._audiences[place][kind] = self._audience(kind, self.network.places[place])
        for listener in listeners:
            listener(event)
        for person in stirred:
            if person.seat != seat and (person.turn is None or person.turn > self.now + REACTION):
                self.wake(person, self.now + REACTION)

    def _audience(self, kind: str, place: Place) -> Audience:
        stirred = [person for person in self.crews[place.name] if kind in _stirs(person, place)]
        return self._listeners.setdefault(kind, []), stirred

    def act(
        self, verb: str, person: Person, train: str = "", thing: str = "", value: str = "", to: tuple[str, ...] = ()
    ) -> None:
        self.emit(verb, person.place, person.seat, train, thing, value, to)

    def refuse(self, person: Person, command: Command, reason: Text) -> None:
        dropped = [] if command.staged else list(takewhile(lambda each: each.chained, person.queue))
        del person.queue[: len(dropped)]
        self.state.refused.append(Refused(self.now, person.seat, command, reason, dropped))
        self.act("refused", person, thing=command.verb, value=str(len(self.state.refused) - 1))

    def wake(self, person: Person, time: int) -> None:
        if time < person.free_at:
            time = person.free_at
        if person.turn is None or time < person.turn:
            person.turn, queue = time, self.state.queue
            # A turn is nearly always among the first few, which saves searching the rest.
            among = FEW if len(queue) > FEW and time < queue[FEW][0] else len(queue)
            insort(queue, (time, PEOPLE, "turn", person.seat, ""), 0, among)

    def set_alarm(self, person: Person, time: int | None) -> None:
        if person.alarm != time:
            person.alarm = time
            if time is not None:
                self.at(time, "alarm", person.seat)

    def expect_anything(self) -> None:
        if not next(iter(self.places.values())).board.eventful:
            for here in self.places.values():
                here.board.eventful = True

    def draw(self, *about: object) -> float:
        """Chance from 0 to 1. It depends on the seed and the question alone, not on what was drawn before."""
        key = "|".join(map(str, (self.state.seed, *about))).encode()
        return int.from_bytes(blake2b(key, digest_size=6).digest()) / 2**48

    def accident(self, kind: str, place: str, train: str = "", thing: str = "") -> None:
        if not self.state.accidents:
            self.state.accidents.append(Accident(kind, self.now, place, train, thing))
            self.emit("accident", place, train=train, thing=thing, value=kind)


def _stirs(person: Person, place: Place) -> frozenset[str]:
    if person.role == "signalman":
        return STIRS_SIGNALMAN if place.road is None else STIRS_ROAD_WORKER
    if person.role == "assistant":
        return STIRS_HEAD
    if person.role.startswith("pointsman"):
        return STIRS_POINTSMAN
    own_points = any(points.worker == person.role and points.side is not None for points in place.points.values())
    return STIRS_HEAD if own_points or "signalman" not in place.staff else STIRS_HEAD_OF_A_CREW


@happening("hook")
def _hook(world: World, name: str, detail: str) -> None:
    world.hooks[name](detail)


@happening("alarm")
def _alarm(world: World, seat: str, _: str) -> None:
    person = world.state.people[seat]
    if person.alarm == (now := world.now):
        person.alarm = None
        world.wake(person, now)
