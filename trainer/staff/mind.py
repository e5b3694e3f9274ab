"""What every role's thinking is made of."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import PLATFORM
from trainer.world.commands import COMMANDS
from trainer.world.state import NEVER, Command, Office
from trainer.world.view import View

PATIENCE, NAGGING = 75, 180  # s before the first reminder, and between later ones


class Step(Struct, gc=False):
    command: Command
    why: str  # an entry of hint.yaml
    rule: str = ""


def do(verb: str, *args: str, why: str = "", rule: str = "") -> Step:
    if left_out := len(COMMANDS[verb].args) - len(args):
        args += ("",) * left_out
    return Step(Command(verb, args), why or verb, rule)


class Mind:
    """A round of thought over a view. Nothing is carried over to the next."""

    __slots__ = ("board", "me", "now", "office", "place", "trains", "view", "wake")

    def __init__(self, view: View) -> None:
        self.view = view
        self.now, self.place = view.now, view.place
        self.me, self.board = view.me, view.board
        self.trains = view.network.trains
        self.wake: int | None = None
        if view.office is not None:
            self.office: Office = view.office  # the others have none to read

    def is_time(self, time: int) -> bool:
        """If it is not yet, think again when it is."""
        if self.now >= time:
            return True
        if self.wake is None or time < self.wake:
            self.wake = time
        return False

    def remind(self, number: str, matter: str, since: int) -> Step | None:
        due = max(since + PATIENCE, self.me.reminded.get(f"{number} {matter}", NEVER) + NAGGING)
        return do("remind", number, matter) if self.is_time(due) else None

    def back_to_post(self) -> Step | None:
        post = self.place.posts[self.me.role]
        # Anywhere on the platform will do for those who belong there.
        near = self.me.x == post or abs(self.me.x - post) <= (PLATFORM if post == 0 else PLATFORM // 2)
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
