"""What a terminal shows of all that a program has sent it."""

import pyte


class _Colourless(pyte.Screen):
    def select_graphic_rendition(self, *_, **__):
        """Most of what is sent is colour, and following it takes longer than running the program."""


class Terminal:
    def __init__(self, columns=80, rows=24):
        self.screen, self._rows = _Colourless(columns, rows), [" " * columns] * rows
        self.feed = pyte.ByteStream(self.screen).feed

    @property
    def rows(self):
        screen = self.screen
        while screen.dirty:
            y = screen.dirty.pop()
            self._rows[y] = "".join([screen.buffer[y][x].data for x in range(screen.columns)])
        return self._rows

    @property
    def text(self):
        return "\n".join(self.rows)
