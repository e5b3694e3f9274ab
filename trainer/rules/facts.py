"""What the rules may ask about one place. They read the world, and never change it."""

from __future__ import annotations

from collections.abc import Callable
from math import ceil
from typing import TYPE_CHECKING, cast

from trainer.line.model import PLATFORM, WALKING_PACE, Call, Leg, Route, Train
from trainer.world import motion
from trainer.world.core import World
from trainer.world.events import Event
from trainer.world.state import Book, News, Person, Run, Working
from trainer.world.workings import way_in, way_out

if TYPE_CHECKING:
    from trainer.rules.inspected import Inspected


class Facts:
    def __init__(self, world: World, place: str, notes: dict[str, int]) -> None:
        self.world, self.notes = world, notes
        self.now = world.now  # the judge sets it before he asks
        self.network, self.limits, self.trains = world.network, world.network.limits, world.network.trains
        self.place, self.here = world.network.places[place], world.places[place]
        self.board, self.office = self.here.board, self.here.office
        # These are asked so often that a method's own cost would show.
        self.person: Callable[[str], Person] = world.state.people.__getitem__
        self.leg = cast("Callable[[str | None], Leg]", self.place.legs.__getitem__)
        self.book = cast("Callable[[str | None], Book]", self.office.books.__getitem__)
        self.head = self.place.seat(self.place.head)
        self.signal_worker = self.place.seat(self.place.signal_worker)
        self.gives_49 = place in self.network.stopping_places  # to through trains (§ 53 pt 1 b)
        self.inspected_at: Event | None = None  # twenty rules ask about the same moment
        self.inspected: Inspected | None = None
        self.is_station = self.place.kind == "station"
        posted = (role for role in reversed(self.place.staff) if role.startswith("pointsman"))
        self.pointsmen = {int(self.place.posts[role] > 0): self.place.seat(role) for role in posted}  # by side

    def working(self, event: Event) -> Working | None:
        return self.board.workings.get(event.train)

    def visit(self, event: Event) -> tuple[Working, Call]:
        """For events that cannot happen without one."""
        working = self.board.workings[event.train]
        return working, self.trains[event.train].calls[working.call]

    def call(self, working: Working) -> Call:
        return self.trains[working.train].calls[working.call]

    def train(self, event: Event) -> Train:
        return self.network.trains[event.train]

    def run(self, number: str) -> Run:
        return self.world.state.runs[number]

    def speed(self, number: str) -> float:
        return motion.position(self.run(number), self.now)[1]

    def head_of(self, number: str) -> float:
        return motion.position(self.run(number), self.now)[0]

    def has_overrun(self, working: Working) -> bool:
        """Whether a train stands beyond a home signal that it had no leave to pass."""
        return (
            not working.entered
            and self.head_of(working.train) > self.world.course(working.train).stages[working.call].home
        )

    def way_in(self, working: Working, track: str = "") -> Route:
        return way_in(self.place, self.call(working), working, track)

    def way_out(self, working: Working, track: str = "") -> Route:
        return way_out(self.place, self.call(working), working, track)

    def is_cut_off(self, neighbour: str | None) -> bool:
        """Whether no report can go this way, whether or not that has been found out yet."""
        dead = self.world.state.dead
        return bool(dead) and {"telegraph", "telephone"} <= {*dead.get(self.leg(neighbour).section, ())}

    def news(self, matter: str, train: str = "") -> News | None:
        return next((news for news in self.office.news if news.matter == matter and train in ("", news.train)), None)

    def walk_to(self, seat: str, spot: str) -> int:
        """Seconds to finish what the person is doing, and then to get there."""
        person = self.person(seat)
        metres = abs(person.x - self.place.spots[spot]) if spot else 0
        if spot == "platform" and metres <= PLATFORM:
            metres = 0
        busy = person.free_at - self.now if person.free_at > self.now else 0
        return busy + ceil(metres / WALKING_PACE)

    def is_on_an_errand(self, seat: str) -> bool:
        """Sent away by the dispatcher, or on the way back."""
        person = self.person(seat)
        return person.role in self.board.sent or (person.walk is not None and person.x == self.place.posts[person.role])

    def left_last_stop(self, working: Working) -> int | None:
        train = self.network.trains[working.train]
        times, index = self.run(working.train).times, train.last_stop_before(working.call)
        return times[index] if index < len(times) else None
