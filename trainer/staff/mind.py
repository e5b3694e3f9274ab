"""What every role's thinking is made of."""

from __future__ import annotations

from functools import lru_cache

from msgspec import Struct

from trainer.line.model import PLATFORM, Call
from trainer.world.commands import COMMANDS
from trainer.world.state import NEVER, Command, Office, Working
from trainer.world.view import View

PATIENCE, NAGGING = 75, 180  # s before the first reminder, and between later ones


class Step(Struct, frozen=True, gc=False):
    command: Command
    why: str  # an entry of hint.yaml
    rule: str = ""


def later(one: int, other: int) -> int:
    """Three times as quick as `max`."""
    return one if one > other else other


@lru_cache(maxsize=4096)
def do(verb: str, *args: str, why: str = "", rule: str = "") -> Step:
    if left_out := len(COMMANDS[verb].args) - len(args):
        args += ("",) * left_out
    return Step(Command(verb, args), why or verb, rule)


class Mind:
    """A round of thought over a view. Nothing is carried over to the next."""

    __slots__ = (
        "alone", "board", "books", "levers", "me", "network", "now", "office", "own_in_route", "own_points", "place",
        "post", "trains", "view", "wake", "workings",
    )  # fmt: skip

    def __init__(self, view: View) -> None:
        self.view = view
        self.now, self.place = view.now, view.place
        self.me, self.board = view.me, view.board
        self.network, self.trains = view.network, view.network.trains
        self.levers, self.workings = view.levers, view.board.workings.values()
        self.post, self.own_points = view.place.posts[view.me.role], view.place.worked_by[view.me.role]
        self.own_in_route = view.place.thrown_by[view.me.role]
        self.alone = "signalman" not in view.place.staff  # at the frame
        self.wake: int | None = None
        if view.office is not None:
            self.office: Office = view.office  # the others have none to read
            self.books = view.office.books.values()

    def call(self, working: Working) -> Call:
        return self.trains[working.train].calls[working.call]

    def is_time(self, time: int) -> bool:
        """If it is not yet, think again when it is."""
        if self.now >= time:
            return True
        if self.wake is None or time < self.wake:
            self.wake = time
        return False

    def remind(self, number: str, matter: str, since: int) -> Step | None:
        due = later(since + PATIENCE, self.me.reminded.get(f"{number} {matter}", NEVER) + NAGGING)
        return do("remind", number, matter) if self.is_time(due) else None

    def back_to_post(self) -> Step | None:
        # Anywhere on the platform will do for those who belong there.
        near = self.me.x == self.post or abs(self.me.x - self.post) <= (PLATFORM // 2 if self.post else PLATFORM)
        return None if near and self.me.role not in self.board.sent else do("go", "post", why="go-post")

    def obey_summons(self) -> Step | None:
        """Go where the dispatcher has said, and decline to inspect for him."""
        if self.me.declines:
            return do("decline", rule="DR-48.1")
        if not self.board.sent:
            return None
        spot = self.board.sent.get(self.me.role)
        if spot == "post" or (spot and self.me.x != self.place.spots[spot]):
            return do("go", spot, why="go-sent")
        return None
