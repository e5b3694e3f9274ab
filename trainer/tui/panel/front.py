"""The front of the panel: a shelf of instruments over a frame of levers, as large as there is room for."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len

from trainer.line.model import Network, short
from trainer.panel.controls import GEAR, control, sort_of
from trainer.panel.file_fit import button_command
from trainer.panel.indications import output_name
from trainer.panel.model import Input, Output, Panel
from trainer.text import say
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.panel import art
from trainer.world.commands.parsing import spell

SHELF, CHOSEN = "#33220f", "#414854"
TILE_ROWS = art.HEIGHT + 3


class Scale(NamedTuple):
    tiles: bool  # or else a line for each instrument
    lever_rows: int  # with none, a lever is a plate like a button's
    margin: int = 0


SCALES = (
    *(Scale(True, 9, 1), Scale(True, 7, 1), Scale(True, 5, 1), Scale(True, 5), Scale(True, 3)),
    *(Scale(False, 5, 1), Scale(False, 5), Scale(False, 3), Scale(False, 0)),
)


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def middle(self) -> int:
        return self.x + (self.width - 1) // 2


def lean_of(each: Input, position: int) -> int:
    """A lever is up at rest. A crank is in the middle, and has its first way up and its second down."""
    return (0, -1, 1)[position] if each.kind == "crank" else (-1, 1)[position]


def _rows(widths: Sequence[int], room: int, top: int, height: int, gap: int) -> Iterator[Box]:
    """Side by side and centred, shared evenly between as few rows as will hold them."""
    rows: list[list[int]] = []
    for limit in range(room, max(widths, default=room) - 1, -1):
        filled: list[list[int]] = []
        for width in widths:
            if not filled or sum(filled[-1]) + width > limit:
                filled.append([])
            filled[-1].append(width)
        if rows and len(filled) > len(rows):
            break
        rows = filled
    for n, row in enumerate(rows or [[width] for width in widths]):
        x = max(0, (room - sum(row)) // 2)
        for width in row:
            yield Box(x, top + n * (height + gap), width, height)
            x += width


class Front:
    def __init__(self, panel: Panel, network: Network | None, lang: str) -> None:
        self.panel, self.lang = panel, lang
        self.controls = [control(each.kind, each.what) for each in panel.inputs]
        # A lock is shown on its lever, if the panel has that.
        levers = {thing: n for n, each in enumerate(panel.inputs) for thing in each.what if each.kind != "button"}
        self._locks = {levers[o.what]: n for n, o in enumerate(panel.outputs) if o.kind == "lock" and o.what in levers}
        self._names = {
            n: output_name(each, network, panel.seat).say(lang).partition(": ")[2]
            for n, each in enumerate(panel.outputs)
            if n not in self._locks.values()
        }
        self._commands = {
            n: spell(button_command(network, panel.seat, each.what[0]), lang) if network else each.what[0]
            for n, each in enumerate(panel.inputs)
            if each.kind in ("button", "key")
        }
        self.boxes: dict[int, Box] = {}  # of the inputs, in the order that they are seen
        self._shelf: dict[int, Box] = {}
        self.width = self.height = self._shelf_rows = 0
        self._scale = SCALES[0]

    @property
    def backdrop(self) -> str:
        """The paper of whatever room there is above it."""
        return SHELF if self._shelf else p.IRON

    def fit(self, width: int, height: int) -> None:
        """If no scale fits, it is left higher than it was asked to be."""
        for scale in SCALES:
            self._lay_out(width, scale)
            if self.height <= height:
                return

    def _lay_out(self, width: int, scale: Scale) -> None:
        self.width, self._scale, margin = width, scale, scale.margin
        boxes = self._tiles(width, margin) if scale.tiles else self._list(width, margin)
        self._shelf = dict(zip(self._names, boxes, strict=True))
        y = self._shelf_rows = max((box.y + box.height + margin for box in self._shelf.values()), default=0)
        y += bool(self._shelf)
        levers = [n for n, each in enumerate(self.panel.inputs) if scale.lever_rows and each.kind in ("lever", "crank")]
        widths = [max(7, *(cell_len(word) + 1 for word in self._lever_words(n))) for n in levers]
        spare = max(0, min(4, (width - sum(widths)) // max(1, len(widths))))
        tall = scale.lever_rows + 3 + bool(self._locks)
        self.boxes = dict(zip(levers, _rows([w + spare for w in widths], width, y + margin, tall, 1), strict=True))
        y = max((box.y + box.height + margin for box in self.boxes.values()), default=y)
        plates = [n for n in range(len(self.controls)) if n not in self.boxes]
        widths = [min(width, cell_len(self._plate(n, 0, False)) + 2) for n in plates]
        self.boxes |= zip(plates, _rows(widths, width, y + bool(levers), 1, scale.lever_rows > 3), strict=True)
        self.height = max((self.boxes[n].y + 1 + margin for n in plates), default=y)

    def _tiles(self, width: int, margin: int) -> Iterator[Box]:
        """Each is wide enough for its name in two lines."""
        least = max(13, min(16, width // max(1, len(self._names))))
        widths = [max(least, _narrowest(name) + 1) for name in self._names.values()]
        tight, airy = (list(_rows([w + gap for w in widths], width, margin, TILE_ROWS, margin)) for gap in (0, 2))
        return iter(airy if len({box.y for box in airy}) == len({box.y for box in tight}) else tight)

    def _list(self, width: int, margin: int) -> Iterator[Box]:
        """In as many columns as there is room for."""
        sizes = [min(width - 1, cell_len(self._listed(n)) + 3) for n in self._names]
        for rows in range(1, len(sizes) + 1):
            columns = [sizes[start : start + rows] for start in range(0, len(sizes), rows)]
            if (spare := width - 1 - sum(map(max, columns))) >= 0:
                x = 1
                for column in columns:
                    yield from (Box(x, margin + y, size, 1) for y, size in enumerate(column))
                    x += max(column) + spare // len(columns)
                return

    def side_of(self, box: Box, x: int, y: int) -> int:
        """Which way a click there turns a crank."""
        first = y - box.y <= self._scale.lever_rows // 2 + 1 if box.height > 1 else x <= box.middle
        return -1 if first else 1

    def draw(self, positions: Sequence[int], lit: Sequence[bool], chosen: int | None) -> Canvas:
        canvas = Canvas(self.width, self.height, p.IRON)
        canvas.fill(0, 0, self.width, self._shelf_rows + bool(self._shelf), SHELF)
        if self._shelf:
            canvas.put(0, self._shelf_rows, "▄" * self.width, p.TEAK)
        for n, box in self._shelf.items():
            self._draw_instrument(canvas, n, box, lit[n])
        for n, box in self.boxes.items():
            held = n in self._locks and lit[self._locks[n]]
            if n == chosen:
                canvas.fill(*box, CHOSEN)
            if box.height > 1:
                self._draw_lever(canvas, n, box, positions[n], held, n == chosen)
                continue
            target, pushed = Target("control", str(n)), positions[n] and self.controls[n].kind in ("button", "key")
            ink = p.BUTTON if pushed else f"bold {p.BRIGHT} on {self._colour(n)}"
            end = canvas.put(box.x + 1, box.y, shorten(self._plate(n, positions[n], held), box.width - 2), ink, target)
            if n == chosen:
                canvas.put(box.x, box.y, "▸", p.HEADING)
                canvas.put(end, box.y, "◂", p.HEADING)
        return canvas

    def _listed(self, n: int) -> str:
        """A line has no picture to say what kind of thing it is."""
        kind = self.panel.outputs[n].kind
        return self._names[n] if kind == "lamp" else say(self.lang, f"panel.kind.{kind}", what=self._names[n])

    def _draw_instrument(self, canvas: Canvas, n: int, box: Box, on: bool) -> None:
        output = self.panel.outputs[n]
        if not self._scale.tiles:
            canvas.put(box.x, box.y, *art.mark(output, on))
            canvas.put(box.x + 2, box.y, shorten(self._listed(n), box.width - 3), p.STRONG if on else p.DIM)
            return
        art.instrument(canvas, box.middle, box.y, output, on)
        name = textwrap.wrap(self._names[n], _narrowest(self._names[n]), max_lines=2, placeholder="…")
        for down, line in enumerate(name):
            _centre(canvas, box, art.HEIGHT + down, line, p.TEXT)
        _centre(canvas, box, art.HEIGHT + len(name), self._state(output, on), p.HEADING if on else p.DIM)

    def _state(self, output: Output, on: bool) -> str:
        if output.kind == "repeater":
            return control("lever", (output.what,)).positions[on].say(self.lang)
        return say(self.lang, f"bench.screen.{output.kind}.{'on' if on else 'off'}")

    def _lever_words(self, n: int) -> tuple[str, str, str]:
        """Its plate, and what stands at the top and at the bottom of its quadrant."""
        lever = self.controls[n]
        if len(lever.what) == 2:
            first, second = map(short, lever.what)
            return f" {first}/{second} ", first, second
        upper, lower = (position.say(self.lang) for position in lever.positions[-2:])
        return f" {lever.name.say(self.lang)} ", upper, lower

    def _colour(self, n: int) -> str:
        thing = self.controls[n].what[0]
        if self.controls[n].kind in ("button", "key"):
            return "#454b55"
        return p.LEVERS.get("bridge" if thing in GEAR and "bridge" in thing else sort_of(thing), p.LEVERS["road"])

    def _draw_lever(self, canvas: Canvas, n: int, box: Box, position: int, held: bool, chosen: bool) -> None:
        (plate, upper, lower), rows = self._lever_words(n), self._scale.lever_rows
        lean, colour, target = lean_of(self.panel.inputs[n], position), self._colour(n), Target("control", str(n))
        _centre(canvas, box, 0, upper, p.STRONG if lean < 0 else p.DIM, target)
        art.handle(canvas, box.middle, box.y + 1, rows, lean, colour)
        canvas.put(box.middle + 3, box.y + 1 + (lean + 1) * (rows // 2), "‹", p.TEXT)
        _centre(canvas, box, rows + 1, lower, p.STRONG if lean > 0 else p.DIM, target)
        _centre(canvas, box, rows + 2, f"▸{plate[1:-1]}◂" if chosen else plate, f"bold {p.BRIGHT} on {colour}", target)
        if n in self._locks:
            state = say(self.lang, "bench.screen.held" if held else "bench.screen.free")
            _centre(canvas, box, rows + 3, state, p.YELLOW_LIGHT if held else p.DIM)

    def _plate(self, n: int, position: int, held: bool) -> str:
        each = self.panel.inputs[n]
        if each.kind in ("button", "key"):
            line = f" · {each.line}" if each.line else ""
            return f" {('○●' if each.kind == 'button' else '│─')[position]} {self._commands[n]}{line} "
        lock = ("▼ " if held else "▽ ") * (n in self._locks)
        return f" {'↑·↓'[lean_of(each, position) + 1]}{self._lever_words(n)[0]}{lock}"


def _narrowest(name: str) -> int:
    return next((width for width in range(12, 28) if len(textwrap.wrap(name, width)) <= 2), 28)


def _centre(canvas: Canvas, box: Box, down: int, text: str, ink: str, target: Target | None = None) -> None:
    canvas.put(max(box.x, box.middle - cell_len(text) // 2), box.y + down, text, ink, target)
