"""What one seat has seen and heard, as lines to read."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from trainer.game.game import Game
from trainer.game.narration import as_background, narrate
from trainer.text import LANGUAGES, Wording, say
from trainer.world.commands.parsing import spell

NOTE_AGAIN = 30  # lines within which a note that is shown again is not written again
BACKGROUND = 900  # s of what went before that a new log begins with


class Line(Struct):
    """A line of the log, in every language, since the language can be changed in mid-game."""

    time: int
    mark: int  # how many events there had been
    channel: str
    who: Wording
    text: Wording
    train: str = ""


class Stir(NamedTuple):
    """What new lines ask of the player."""

    pressing: bool = False  # a fast clock should slow
    summons: bool = False  # a skip should stop
    alarm: bool = False


class Log:
    def __init__(self, game: Game, seat: str, came_on_duty: int, by_staff: Callable[[int], bool] | None = None) -> None:
        """`came_on_duty` is how many events there had been when the run began.

        `by_staff` says whether someone else had the seat at a given time since then.
        """
        self.seat, self._background, self._by_staff = seat, came_on_duty, by_staff
        self.lines: list[Line] = []
        self._events = bisect_left(game.world.events, game.now - BACKGROUND, key=lambda event: event.time)

    def go_back(self, game: Game) -> None:
        self._events = len(game.world.events)
        self.lines = [line for line in self.lines if line.time <= game.now and line.mark <= self._events]

    def add(self, time: int, channel: str, who: Wording, text: Wording) -> None:
        if channel != "tutor" or all(line.text != text for line in self.lines[-NOTE_AGAIN:]):
            self.lines.append(Line(time, self._events, channel, who, text))

    def catch_up(self, game: Game) -> Stir:
        events, seat, stir = game.world.events, self.seat, Stir()
        for mark, event in enumerate(events[self._events :], self._events + 1):
            if mark <= self._background:
                event = as_background(game, seat, event)
            elif self._by_staff and event.seat == seat and self._by_staff(event.time):
                event = replace(event, staged=True)
            if (first := narrate(game, seat, event, LANGUAGES[0])) is None:
                continue
            heard = {lang: narrate(game, seat, event, lang) or first for lang in LANGUAGES}
            who, text = {lang: h.who for lang, h in heard.items()}, {lang: h.text for lang, h in heard.items()}
            # What a colleague does in the player's stead is told as his, and never hurries or holds the player.
            by_a_colleague = event.staged and event.seat == seat
            if by_a_colleague:
                to = {lang: f" {name}" if name.startswith("→") else "" for lang, name in who.items()}
                who = {lang: say(lang, "screen.log.colleague") + to[lang] for lang in LANGUAGES}
            if first.channel == "refusal" and (dropped := game.world.state.refused[int(event.value)].dropped):
                for lang in LANGUAGES:
                    rest = "; ".join(spell(command, lang) for command in dropped)
                    text[lang] += " " + say(lang, "screen.log.dropped", commands=rest)
            self.lines.append(Line(event.time, mark, first.channel, who, text, event.train))
            if not by_a_colleague or first.channel == "alarm":
                alarm = first.channel == "alarm" and event.kind != "saw"
                stir = Stir(stir.pressing or first.pressing, stir.summons or first.summons, stir.alarm or alarm)
        self._events = len(events)
        return stir
