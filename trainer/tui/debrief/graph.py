"""The time-distance graph: time from left to right, the places from top to bottom, and a line for each train."""

from __future__ import annotations

from functools import cached_property

from rich.cells import cell_len

from trainer.course.debrief import Case, Debrief
from trainer.course.graph import Graph, Polyline, between, graphs
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, clip, shorten
from trainer.tui.debrief.dots import ACROSS, DOWN, Dot, dots_along, draw_dots
from trainer.tui.debrief.leaf import Key, Leaf, Spot, control, number_in
from trainer.tui.words import Words
from trainer.world.state import Accident

SHORTEST_SPAN, FIRST_SPAN = 300, 120  # s across the page, and to a column when it opens
TICKS = (60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 21_600, 43_200, 86_400)  # s
TICK_ROOM, LONGEST_NAME = 9, 16  # columns
DOTTED = 3  # one dot in so many
NEAR, APART = [(dx, dy) for dx in range(-3, 4) for dy in (-1, 0, 1)], 4  # cells
GRID, OWN_PLACE = "#30343b", "#5a4d2e"
PLANNED, ACTUAL = p.BLUE, p.BRIGHT


def place_of(case: Case) -> str:
    return case.place if isinstance(case, Accident) else case.seat.rpartition("/")[0]


class Running(Leaf):
    def __init__(self, words: Words, debrief: Debrief) -> None:
        super().__init__(words, debrief)
        self._home = debrief.seats[0].rpartition("/")[0]
        self.line = next(n for n, line in enumerate(debrief.game.network.lines) if self._home in line)
        self.start = self.span = 0  # of the time on show. They are chosen when the width is first known.
        self._chosen: int | None = None
        self._follow: str | None = self._home  # a place to bring into view

    @cached_property
    def _graphs(self) -> list[Graph]:
        return graphs(self.debrief.game)

    @property
    def graph(self) -> Graph:
        return self._graphs[self.line]

    @property
    def case(self) -> Case | None:
        return None if self._chosen is None else self.debrief.cases[self._chosen]

    def keys(self) -> list[Key]:
        keys = [Key({"left": "←", "right": "→"}, self.say("key.time"))]
        keys.append(Key({"plus": "+", "minus": "−"}, self.say("key.zoom")))
        keys += [Key({"l": "L"}, self.say("key.line"))] if self._graphs[1:] else []
        keys += [Key({"n": "N"}, self.say("key.next-finding"))] if self.debrief.cases else []
        keys += [Key({"enter": "Enter"}, self.say("key.explain"), True)] if self.case else []
        return keys + ([Key({"up": "↑", "down": "↓"}, self.say("key.scroll"))] if self.overflows else [])

    def press(self, key: str) -> None:
        whole, cases = self.graph.end - self.graph.start, self.debrief.cases
        moves = {"left": -self.span // 4, "right": self.span // 4, "home": -whole, "end": whole}
        if move := (moves | {"wheel-up": -self.span // 8, "wheel-down": self.span // 8}).get(key):
            self._frame(self.start + self.span // 2 + move, self.span)
        elif key in ("plus", "equals_sign", "minus"):
            in_view = self.case and self.start <= self.case.time <= self.start + self.span
            middle = self.case.time if self.case and in_view else self.start + self.span // 2
            self._frame(middle, self.span * 2 if key == "minus" else self.span // 2)
        elif key == "l":
            self.line, self.scrolled = (self.line + 1) % len(self._graphs), 0
        elif key in ("n", "b") and cases:
            step = 1 if key == "n" else -1
            self.pick((min(step, 0) if self._chosen is None else self._chosen + step) % len(cases))
        else:
            super().press(key)

    def pick(self, number: int) -> None:
        case, lines = self.debrief.cases[number], self.debrief.game.network.lines
        self._chosen, self._follow = number, place_of(case)
        if self._follow not in lines[self.line]:
            self.line = next(n for n, line in enumerate(lines) if self._follow in line)
        if not self.start <= case.time < self.start + self.span:
            self._frame(case.time, self.span)

    def spot(self) -> Spot:
        chosen = 0 if self._chosen is None else self._chosen + 1
        return super().spot() | {"line": self.line, "start": self.start, "span": self.span, "chosen": chosen}

    def follow(self, spot: Spot) -> None:
        super().follow(spot)
        chosen, start = number_in(spot, "chosen", len(self.debrief.cases) + 1), spot.get("start")
        self.line, self._chosen = number_in(spot, "line", len(self._graphs)), chosen - 1 if chosen else None
        if (span := number_in(spot, "span", 10**7)) and isinstance(start, int):
            self._frame(start + span // 2, span)

    def _frame(self, middle: int, span: int) -> None:
        graph = self.graph
        self.span = min(max(span, SHORTEST_SPAN), graph.end - graph.start)
        self.start = max(graph.start, min(middle - self.span // 2, graph.end - self.span))

    def draw(self, width: int, height: int) -> Canvas:
        canvas, graph, room = Canvas(width, height), self.graph, height - 3
        left = min(LONGEST_NAME, width // 6, max(cell_len(name) for name, _, _ in graph.places)) + 2
        if not self.span:
            cases = self.debrief.cases
            self._frame(cases[0].time if cases else graph.start, FIRST_SPAN * (width - left))
        # A line of many places is taller than the page, and is scrolled.
        plot = Canvas(width - left - 1, max(room, len(graph.places) * 5 // 4), p.SLATE)
        rows = self._draw_grid(plot)
        if self._follow in rows:
            self.scrolled = max(0, rows[self._follow] - room // 2)
        self._follow, self.scrolled = None, min(self.scrolled, plot.height - room)
        self.overflows = plot.height > room
        self._draw_trains(plot, range(self.scrolled, self.scrolled + room))
        self._draw_cases(plot, rows)
        canvas.paste(plot, left, 2, self.scrolled, room)
        self._name_places(canvas, rows, left, room)
        for time in self._ticks(plot):
            x = left + self._dot(plot, time, 0)[0] // ACROSS
            canvas.put(min(x - 2, width - 5), 1, clock(time), p.DIM)
        if self.scrolled:
            canvas.put(width - 1, 2, "▲", p.BRASS, control("up"))
        if self.scrolled < plot.height - room:
            canvas.put(width - 1, height - 2, "▼", p.BRASS, control("down"))
        canvas.write(1, 0, clip(self._title(), width - 2))
        foot = self.headline(self.case, control("enter")) if self.case else [Span(self.say("graph.reading"), p.DIM)]
        canvas.write(1, height - 1, clip(foot, width - 2))
        return canvas

    def _title(self) -> Row:
        places, count = self.graph.places, f" ({self.line + 1}/{len(self._graphs)})" if self._graphs[1:] else ""
        row = [Span(f"{shorten(places[0][0], 16)}–{shorten(places[-1][0], 16)}{count}", p.HEADING)]
        row += [Span("  ⠂⠐⠀⠂ ", PLANNED), Span(self.say("graph.planned"))]
        row += [Span("  ⠒⠒⠒⠒ ", ACTUAL), Span(self.say("graph.actual"))]
        if self.debrief.findings:
            row += [Span("  "), Span("§", p.RED_FIELD), Span(f" {self.say('graph.finding')}")]
        if self.debrief.report["accidents"]:
            row += [Span("  "), Span("╳", p.RED_FIELD), Span(f" {self.say('who.accident')}")]
        return row

    def _dot(self, plot: Canvas, time: float, metres: float) -> Dot:
        """The end places lie in the middle of the first and last rows."""
        x = (time - self.start) * (plot.width * ACROSS - 1) / self.span
        return round(x), round(1 + metres * (plot.height - 1) * DOWN / max(1, self.graph.places[-1][1]))

    def _ticks(self, plot: Canvas) -> range:
        step = next((tick for tick in TICKS if tick * plot.width >= TICK_ROOM * self.span), TICKS[-1])
        return range(-(-self.start // step) * step, self.start + self.span + 1, step)

    def _draw_grid(self, plot: Canvas) -> dict[str, int]:
        """Gives the row of each place."""
        rows = {name: self._dot(plot, 0, metres)[1] // DOWN for name, metres, _ in self.graph.places}
        for time in self._ticks(plot):
            for y in range(plot.height):
                plot.put(self._dot(plot, time, 0)[0] // ACROSS, y, "│", GRID)
        for name, _, kind in self.graph.places:
            if kind == "station" or name == self._home:
                plot.put(0, rows[name], "─" * plot.width, GRID)
        if self._home in rows:
            plot.put(0, rows[self._home], "─" * plot.width, OWN_PLACE)
        return rows

    def _name_places(self, canvas: Canvas, rows: dict[str, int], left: int, room: int) -> None:
        """Of places that share a row, the player's own is named, or else a station."""
        ranked = sorted(self.graph.places, key=lambda place: (place[0] == self._home, place[2] == "station"))
        for y, (name, _, kind) in {rows[place[0]] - self.scrolled: place for place in ranked}.items():
            if 0 <= y < room:
                ink = p.HEADING if name == self._home else p.TEXT if kind == "station" else p.DIM
                text = shorten(name.upper() if name == self._home else name, left - 2)
                canvas.put(left - 1 - cell_len(text), 2 + y, text, ink)

    def _lines(self, plot: Canvas, polylines: list[Polyline]) -> list[list[Dot]]:
        parts = between(polylines, self.start, self.start + self.span)
        return [dots_along([self._dot(plot, *point) for point in part]) for part in parts]

    def _draw_trains(self, plot: Canvas, on_show: range) -> None:
        traces = [(t.number, self._lines(plot, t.planned), self._lines(plot, t.actual)) for t in self.graph.trains]
        for _, planned, _ in traces:
            draw_dots(plot, [dot for line in planned for dot in line[::DOTTED]], PLANNED)
        for _, _, actual in traces:
            draw_dots(plot, [dot for line in actual for dot in line], ACTUAL)
        for number, _, actual in traces:
            for line in actual:
                _name_train(plot, number, _cells(line, on_show), p.HEADING)
        # A planned line is named where the train has strayed from it, so that it is not taken for another's.
        for number, planned, actual in traces:
            near = {(x + dx, y + dy) for line in actual for x, y in _cells(line, on_show) for dx, dy in NEAR}
            for line in planned:
                if len(apart := [cell for cell in _cells(line, on_show) if cell not in near]) > APART or not actual:
                    _name_train(plot, f"({number})", apart[len(apart) // 2 :] + apart, PLANNED)

    def _draw_cases(self, plot: Canvas, rows: dict[str, int]) -> None:
        for n, case in sorted(enumerate(self.debrief.cases), key=lambda pair: pair[0] == self._chosen):
            if place_of(case) in rows and self.start <= case.time <= self.start + self.span:
                x, mark = self._dot(plot, case.time, 0)[0] // ACROSS, "╳" if isinstance(case, Accident) else "§"
                y = self._row_of(plot, case, rows[place_of(case)])
                if n == self._chosen:
                    plot.put(x - 1, y, f"►{mark}◄", p.BUTTON, control("enter"))
                else:
                    plot.put(x, y, mark, p.RED_FIELD, control("pick", n))

    def _row_of(self, plot: Canvas, case: Case, nearest_place: int) -> int:
        """An accident is marked where its train's line ends, which may be far out between two places."""
        ends = (line[-1] for trace in self.graph.trains if trace.number == case.train for line in trace.actual)
        end = next((point for point in ends if point[0] >= case.time), None)
        return self._dot(plot, *end)[1] // DOWN if end and isinstance(case, Accident) else nearest_place


def _cells(line: list[Dot], rows: range) -> list[tuple[int, int]]:
    return list(dict.fromkeys((x // ACROSS, y // DOWN) for x, y in line if y // DOWN in rows))


def _name_train(plot: Canvas, number: str, cells: list[tuple[int, int]], ink: str) -> None:
    """Beside its line, as near its start as there is room, and never so near another that it could be that one's."""
    size = cell_len(number)
    spots = [(y, x + 1, x + 1) for x, y in cells] + [(y, x - size, x - size - 1) for x, y in cells]
    for y, x, clear in spots:
        if all(plot.char(clear + n, y) in (" ", "─", "│") for n in range(size + 1)):
            plot.put(x, y, number, ink)
            return
