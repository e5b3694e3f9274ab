"""The train register of the player's place, as it stood at the end."""

from __future__ import annotations

from textual.geometry import Region

from trainer.course.debrief import Debrief
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Span
from trainer.tui.debrief.leaf import Key, Leaf, Spot
from trainer.tui.sheets.register import register_rows
from trainer.tui.sheets.sheet import paragraphs
from trainer.tui.words import Words

WIDEST = 104  # columns


class Register(Leaf):
    def __init__(self, words: Words, debrief: Debrief) -> None:
        super().__init__(words, debrief)
        self._places = list(dict.fromkeys(seat.rpartition("/")[0] for seat in debrief.seats))

    def keys(self) -> list[Key]:
        return super().keys() + ([Key({"s": "S"}, self.say("key.place"))] if self._places[1:] else [])

    def press(self, key: str) -> None:
        if key == "s":
            self._places, self.scrolled = self._places[1:] + self._places[:1], 0
        super().press(key)

    def spot(self) -> Spot:
        return super().spot() | {"place": self._places[0]}

    def follow(self, spot: Spot) -> None:
        super().follow(spot)
        first = next((n for n, name in enumerate(self._places) if name == spot.get("place")), 0)
        self._places = self._places[first:] + self._places[:first]

    def draw(self, width: int, height: int) -> Canvas:
        canvas, game = Canvas(width, height), self.debrief.game
        place = game.network.places[self._places[0]]
        room = Region(max(1, (width - WIDEST) // 2), 1, min(WIDEST, width - 1), height - 1)
        rows = [[Span(self.say("register.title", place=place.name, time=game.now), p.STRONG)]]
        rows += [*paragraphs(self.say("register.reading"), room.width - 2, p.DIM), []] if place.reports else [[]]
        # It is kept by whoever is in charge, whichever seat the player had.
        rows += register_rows(game.view(place.seat(place.head)), self.words, room.width - 2)
        self.show(canvas, rows, room)
        return canvas
