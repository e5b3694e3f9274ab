"""The picture over the menu: the name, and a train that is given the road."""

from __future__ import annotations

from trainer.tui import palette as p
from trainer.tui.board import sprites
from trainer.tui.canvas import Canvas
from trainer.tui.picture import Picture
from trainer.tui.words import Words

NAME = (
    "        ▄               ▄ ▄      ",
    "▄▄▄▄▄  ▄▄▄   ▄▄▄ ▄   ▄  ▄▄▄   ▄▄▄",
    "  █   █   █ █    █   █ █   █ █   ",
    "  █   █▀▀▀█ █ ▀█ ▀▄ ▄▀ █▀▀▀█ █ ▀█",
    "  ▀   ▀   ▀  ▀▀▀   ▀   ▀   ▀  ▀▀▀",
)


class Banner(Picture):
    def __init__(self, words: Words) -> None:
        super().__init__()
        self.words = words

    def draw(self, width: int, height: int) -> Canvas:
        canvas, middle, rails = Canvas(width, height, p.GROUND), width // 2, height - 1
        top, motto = max(0, (height - 9) // 2), self.words("menu.motto")
        canvas.sprite(middle - len(NAME[0]) // 2, top, NAME, p.BRASS)
        canvas.put(middle - len(motto) // 2, top + len(NAME), motto, p.TEXT)
        canvas.put(0, rails, "═" * width, p.RAIL)
        sprites.house(canvas, width // 8, rails - 1, 2, "", None)
        sprites.semaphore(canvas, width - width // 10, rails - 1, min(7, height - 2), 2, 1, None)
        sprites.train(canvas, [(middle + 16 - n, rails) for n in range(26)], "101", "passenger", None)
        sprites.trees(canvas, [(3, rails - 1), (width // 8 + 9, rails - 1), (width - width // 10 - 8, rails - 1)])
        return canvas
