"""Following a script. Its place is kept in the game, so that a run can be saved in the middle of any line."""

from __future__ import annotations

from trainer.game.game import Game
from trainer.game.patterns import Pattern
from trainer.game.script import Line, game_time
from trainer.game.standing import Bookmark


class Reader:
    def __init__(self, game: Game, end: int) -> None:
        self.game, self.end = game, end
        events = game.world.events
        # The event that started a lesson may be waited for like any other.
        first = next((n for n in range(len(events), 0, -1) if events[n - 1].time < game.now), 0)
        self.place = game.progress.bookmark = game.progress.bookmark or Bookmark(first)
        game.progress.unfinished = None

    @property
    def running(self) -> bool:
        return not self.game.over and self.game.now < self.end

    def follow(self, lines: list[Line]) -> None:
        game, place = self.game, self.place
        while place.line < len(lines):
            line = lines[place.line]
            if line.at is not None:
                game.advance(min(self.end, game_time(line.at, game.network, game.now)))
            elif place.wakes is None and not line.at_once and (line.command is None or line.command.verb != "halt"):
                while self.running and not game.is_idle(line.seat):
                    game.step(self.end)
            if not self.running:
                if line.at is not None:
                    self._note_if_stuck(lines)
                return
            if line.wait is not None:
                place.wakes = game.now + line.wait if place.wakes is None else place.wakes
                game.advance(min(self.end, place.wakes))
            elif line.until:
                place.wakes = game.now
                self._wait_for(line.until)
            if line.command is None and not self.running:
                self._note_if_stuck(lines)
                return
            place.line, place.wakes = place.line + 1, None
            if line.command:
                game.submit(line.seat, line.command)

    def _note_if_stuck(self, lines: list[Line]) -> None:
        line = lines[self.place.line]
        if any(later.command for later in lines[self.place.line :]):
            self.game.progress.unfinished = (line.number, line.text)

    def _wait_for(self, pattern: Pattern) -> None:
        """An event that has already happened will do, unless the same `until` has had it."""
        key = " ".join((pattern.kind, *sorted(pattern.words), "at", pattern.place))
        events, cursor = self.game.world.events, self.place.cursors.get(key, self.place.first)
        while self.running:
            for index in range(cursor, len(events)):
                if pattern.matches(events[index]):
                    self.place.cursors[key] = index + 1
                    return
            cursor = len(events)
            self.game.step(self.end)
