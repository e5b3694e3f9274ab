"""The time-distance graph, drawn as a graphic timetable is: time across, and the places down the side."""

from __future__ import annotations

from itertools import pairwise
from math import atan2, ceil, cos, degrees, hypot, sin
from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.graph import Graph, Trace, between, graphs
from trainer.course.page import symbols
from trainer.course.page.drawing import WIDTH, Box, Drawing, Spot, around, shorten, text_width
from trainer.course.page.findings import numbered
from trainer.course.page.markup import section, tag
from trainer.course.page.words import Words
from trainer.text import clock

HOUR = 3600
LONGEST_PANEL = 3  # hours
RIGHT, NAMES = WIDTH - 18, 130
LOWEST, HIGHEST, ROW = 110, 820, 23  # the highest still fits on a sheet of A4
# The longest panel that each ruling suits, the time between its lines, and between those that are named.
RULINGS = ((1200, 60, 300), (HOUR, 300, 600), (LONGEST_PANEL * HOUR, 600, 1800))
CROWDED = 26  # findings that lie closer than this share a mark


def running(debrief: Debrief, words: Words) -> Element:
    figures, lines = [], graphs(debrief.game)
    for graph in lines:
        for start, end in periods(graph.start, graph.end):
            panel = Panel(debrief, graph, start, end)
            if panel.traces or panel.findings or panel.accidents:
                title = words("graph.panel", west=graph.places[0][0], east=graph.places[-1][0], start=start, end=end)
                figures.append(tag("figure.graph", tag("figcaption", title), tag("div.wide", panel.svg(title))))
    if not figures:
        return section("graph", words("graph.title"), tag("p", words("graph.none")))
    return section("graph", words("graph.title"), tag("p.lead", words("graph.about")), _key(words), *figures)


def periods(start: int, end: int) -> list[tuple[int, int]]:
    """A long day is cut at whole hours, into panels of one scale."""
    if end - start <= LONGEST_PANEL * HOUR:
        return [(start, end)]
    first = start // HOUR * HOUR
    hours = ceil((end - first) / HOUR)
    span = ceil(hours / ceil(hours / LONGEST_PANEL)) * HOUR
    return [(time, time + span) for time in range(first, end, span)]


def _key(words: Words) -> Element:
    drawings = {name: Drawing() for name in ("planned", "actual", "finding", "accident", "off-duty")}
    for name in ("planned", "actual"):
        drawings[name].line(name, (0, 10), (30, 10))
    _mark(drawings["finding"], "1", 15, 10)
    symbols.crash(drawings["accident"], 15, 10, 9)
    drawings["off-duty"].box("off-duty", Box(2, 2, 28, 18))
    names = {name: words(f"graph.{name}") for name in drawings}
    return tag("ul.legend", *(tag("li", drawings[n].svg(names[n], Box(0, 0, 30, 20)), names[n]) for n in names))


def _mark(drawing: Drawing, text: str, x: float, y: float) -> None:
    box = around(x, y, max(7.5, text_width(text) / 2 + 3), 7.5)
    drawing.box("mark", box, 7.5)
    drawing.text("on-dark", text, x, y + 3.7)
    drawing.taken.append(box)


class Panel:
    def __init__(self, debrief: Debrief, graph: Graph, start: int, end: int) -> None:
        self.debrief, self.graph, self.start, self.end, self.drawing = debrief, graph, start, end, Drawing()
        self.metres = {name: metres for name, metres, _ in graph.places}
        self.left = min(NAMES, max(text_width(name) for name in self.metres)) + 16
        self.height = min(HIGHEST, max(LOWEST, ROW * len(graph.places)))
        cut = (
            t._replace(planned=between(t.planned, start, end), actual=between(t.actual, start, end))
            for t in graph.trains
        )
        self.traces = [trace for trace in cut if trace.planned or trace.actual]
        found = ((number, f.seat.rpartition("/")[0], f.time) for number, f in numbered(debrief))
        self.findings = [(number, place, time) for number, place, time in found if self._shows(place, time)]
        self.accidents = [a for a in debrief.game.world.state.accidents if self._shows(a.place, a.time)]

    def _shows(self, place: str, time: int) -> bool:
        return place in self.metres and self.start <= time < self.end

    def _at(self, time: float, metres: float) -> Spot:
        x = self.left + (RIGHT - self.left) * (time - self.start) / (self.end - self.start)
        return x, self.height * metres / self.graph.places[-1][1]

    def svg(self, title: str) -> Element:
        self._hours()
        self._places()
        for trace in self.traces:
            for kind, polylines in (("planned", trace.planned), ("actual", trace.actual)):
                for points in polylines:
                    self.drawing.line(kind, *(self._at(*point) for point in points))
        self._accidents()
        self._findings()
        for trace in self.traces:
            self._number(trace)
        return self.drawing.svg(title, Box(0, -34, WIDTH, self.height + 16))

    def _hours(self) -> None:
        drawing, game = self.drawing, self.debrief.game
        began = game.now if game.progress.began is None else game.progress.began
        for first, last in ((self.start, min(began, self.end)), (max(game.now, self.start), self.end)):
            if first < last:
                drawing.box("off-duty", Box(self._at(first, 0)[0], 0, self._at(last, 0)[0], self.height))
        step, named = next((step, named) for longest, step, named in RULINGS if self.end - self.start <= longest)
        for time in range(ceil(self.start / step) * step, self.end + 1, step):
            x, kind = self._at(time, 0)[0], "hour" if time % HOUR == 0 else "minute"
            drawing.line(kind, (x, -16 if time % named == 0 else 0), (x, self.height))
            if time % named == 0:
                drawing.text("strong" if kind == "hour" else "", clock(time), x, -21)

    def _places(self) -> None:
        """Where names would crowd each other, the players' places come first and then the stations."""
        own = {seat.rpartition("/")[0] for seat in self.debrief.seats}
        for name, metres, kind in sorted(self.graph.places, key=lambda p: (p[0] not in own, p[2] != "station")):
            y = self._at(self.start, metres)[1]
            self.drawing.line("station" if kind == "station" else "post", (self.left - 4, y), (RIGHT, y))
            ink = "strong" if name in own else "" if kind == "station" else "aside"
            spots = [(self.left - 7, y + 3.5 + shift) for shift in (0, -3, 3, -6, 6)]
            self.drawing.label(ink, shorten(name, NAMES), spots, "end")

    def _accidents(self) -> None:
        for accident in self.accidents:
            # Out on the line, it is where its train stopped.
            ends = [part[-1] for trace in self.traces if trace.number == accident.train for part in trace.actual]
            metres = next((metres for time, metres in ends if time == accident.time), self.metres[accident.place])
            symbols.crash(self.drawing, *self._at(accident.time, metres), 10)

    def _findings(self) -> None:
        groups: list[tuple[Spot, list[int]]] = []
        for number, place, time in self.findings:
            x, y = self._at(time, self.metres[place])
            if groups and groups[-1][0][1] == y and x - groups[-1][0][0] < CROWDED and groups[-1][1][-1] == number - 1:
                groups[-1][1].append(number)
            else:
                groups.append(((x, y), [number]))
            self.drawing.disc("mark", x, y, 2.4)
        for (x, y), numbers in groups:
            text = f"{numbers[0]}–{numbers[-1]}" if numbers[1:] else str(numbers[0])
            half = max(8, text_width(text) / 2 + 3)
            spots = [(x + dx, y + dy) for dx in (0, -20, 20) for dy in (-17, 17, -34, 34) if 0 < y + dy < self.height]
            spot = next((spot for spot in spots if self.drawing.is_free(around(*spot, half, 8))), spots[0])
            self.drawing.line("leader", (x, y), spot)
            _mark(self.drawing, text, *spot)

    def _number(self, trace: Trace) -> None:
        """Along the train's line, on the longest piece of it that has room."""
        text = shorten(trace.number, 70)
        half = text_width(text) / 2
        pieces = [(self._at(*a), self._at(*b)) for points in trace.actual or trace.planned for a, b in pairwise(points)]
        pieces.sort(
            key=lambda piece: (piece[0][1] == piece[1][1], -hypot(*(b - a for a, b in zip(*piece, strict=True))))
        )
        choices = []
        for share in (0.5, 0.25, 0.75):
            for (x0, y0), (x1, y1) in pieces:
                angle = atan2(y1 - y0, x1 - x0)
                x, y = x0 + (x1 - x0) * share + 7 * sin(angle), y0 + (y1 - y0) * share - 7 * cos(angle)
                choices.append((x, y, angle, around(x, y, half * cos(angle) + 5, half * abs(sin(angle)) + 5)))
        x, y, angle, box = next((choice for choice in choices if self.drawing.is_free(choice[3])), choices[0])
        self.drawing.taken.append(box)
        turned = f"translate({x:.1f} {y:.1f}) rotate({degrees(angle):.0f})"
        self.drawing.parts.append(tag("text.number", text, y=3.5, text_anchor="middle", transform=turned))
