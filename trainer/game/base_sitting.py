"""What the play screen may ask of a player's game, whether it runs here or on a host."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any, Literal

from msgspec import Struct

from trainer.game.log import Line
from trainer.game.scenario import Scenario
from trainer.game.script import parse_for
from trainer.game.terms import Duties, Level
from trainer.rules.record import Finding
from trainer.staff import Step
from trainer.text import Wording
from trainer.world.commands.walking import is_idle
from trainer.world.events import Event
from trainer.world.outlook import Outlook
from trainer.world.state import Accident, Command, Order
from trainer.world.view import View

SPEEDS = (1, 2, 4, 8, 15, 30, 60)


class Card(Struct):
    """Something to be read before going on. News is of the seat itself, such as what was done in one's absence."""

    kind: Literal["tutor", "finding", "accident", "news"]
    text: Wording
    finding: Finding | None = None
    to: str = ""  # which of a crew it is for


class BaseSitting(ABC):
    shared = False  # others play too, so the clock waits for nobody and nothing can be undone

    def __init__(self, seat: str, level: Level) -> None:
        self.seat, self.level = seat, level
        self.speed, self.paused = 1, False
        self.cards: list[Card] = []
        self.reading = False  # the clock waits until the player goes on
        self.step: Step | None = None
        self.wanted = ""  # another of the player's seats that needs him
        self.hinted = False
        self.notice = ""  # an entry of `screen.notice`, shown until the next thing happens
        self.undone: list[Command] = []  # by the last going back
        self.saved_as = ""
        self.unsaved: Wording = {}  # why autosave is failing
        self.fraction = 0.0  # of a second, which the picture may run ahead of the game

    @property
    @abstractmethod
    def scenario(self) -> Scenario: ...

    @property
    @abstractmethod
    def seats(self) -> tuple[str, ...]: ...

    @property
    @abstractmethod
    def view(self) -> View: ...

    @property
    @abstractmethod
    def log(self) -> list[Line]: ...

    @property
    @abstractmethod
    def over(self) -> bool: ...

    @property
    @abstractmethod
    def held(self) -> bool:
        """Whether the clock stands still."""

    @property
    @abstractmethod
    def sight(self) -> Outlook: ...

    @property
    @abstractmethod
    def accident(self) -> Accident | None: ...

    @property
    @abstractmethod
    def tally(self) -> tuple[int, int]:
        """How many of the player's duties have arisen, and how many were met."""

    @property
    @abstractmethod
    def chores(self) -> list[str]:
        """Those that are handed over."""

    @property
    @abstractmethod
    def lying_ready(self) -> list[Order]:
        """The written orders about this place, which even those who are not in charge can know of."""

    @property
    @abstractmethod
    def receipts(self) -> list[Event]:
        """Each writing and giving of an order here."""

    @abstractmethod
    def goals(self, lang: str) -> list[dict[str, Any]]: ...

    @abstractmethod
    def draft(self, number: str, subject: str) -> Order | None:
        """The order that `write` would now make. None if it would be refused."""

    @abstractmethod
    def fillable(self, number: str, subjects: Iterable[str]) -> set[str]:
        """Those of the subjects that an order to this train could now be written about."""

    @abstractmethod
    def tick(self, seconds: float) -> None: ...

    @abstractmethod
    def give(self, commands: Iterable[Command], keep_cards: bool = False) -> None:
        """The commands of one line. If one of them is refused, those after it are dropped."""

    @abstractmethod
    def hand_over(self, chores: Iterable[str]) -> None: ...

    @abstractmethod
    def note(self, text: str) -> None:
        """For the debrief."""

    @abstractmethod
    def change_seat(self, seat: str = "") -> None:
        """To the one named, or else the one that is wanted, or else the next."""

    @abstractmethod
    def set_speed(self, speed: int) -> None: ...

    @abstractmethod
    def pause(self) -> None: ...

    @abstractmethod
    def go_on(self) -> None:
        """What a bare Enter does."""

    @abstractmethod
    def skip(self) -> None: ...

    @abstractmethod
    def undo(self, finding: Finding | None = None) -> None: ...

    @abstractmethod
    def end_early(self) -> None: ...

    @property
    def now(self) -> int:
        return self.view.now

    @property
    def duties(self) -> Duties:
        return "full" if self.view.board.full else "core"

    @property
    def busy(self) -> bool:
        return not is_idle(self.view.me, self.now)

    @property
    def skipping(self) -> bool:
        return False

    @property
    def only_a_note_holds(self) -> bool:
        return False

    @property
    def drifting(self) -> bool:
        """Whether a wait is passing by itself."""
        return False

    @property
    def shown_step(self) -> Step | None:
        return self.step if self.level == "guided" or (self.hinted and self.level != "exam") else None

    @property
    def rate(self) -> int:
        return self.speed

    def parse(self, text: str, lang: str) -> Command:
        return parse_for(self.scenario.network, self.seat, text, lang)

    def danger_in(self, commands: Sequence[Command]) -> Finding | None:
        return None

    def has_movement(self) -> bool:
        view = self.view
        if view.me.walk or view.board.bridge in ("opening", "closing") or view.board.vessel_passing is not None:
            return True
        return any(train.speed for train in self.sight.trains)

    def hint(self) -> None:
        """One that is asked for while there is no step is given with the next."""
        self.hinted = self.level != "exam"
        if self.level == "exam":
            self.notice = "no-hints"
        elif self.notice not in ("gone-back", "taken-back"):
            self.notice = ""

    def put_cards_away(self) -> None:
        self.reading, self.notice = False, ""
        self.cards = [card for card in self.cards if card.kind == "accident"]
