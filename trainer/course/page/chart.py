"""The time-distance graph, drawn as a graphic timetable is: time across, and the places down the side."""

from __future__ import annotations

from itertools import accumulate, pairwise, product
from math import atan2, ceil, cos, degrees, dist, sin
from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.graph import Graph, Polyline, between, graphs
from trainer.course.page import symbols
from trainer.course.page.drawing import LINE, WIDTH, Box, Drawing, Spot, around, shorten, text_width
from trainer.course.page.findings import numbered
from trainer.course.page.markup import section, tag
from trainer.course.page.plan import height_at
from trainer.course.page.words import Words
from trainer.text import clock

HOUR = 3600
BUSY_PANEL, QUIET_PANEL = 3, 6  # hours at most, with more and with less than a train an hour
RIGHT, NAMES = WIDTH - 18, 130
LOWEST, HIGHEST, ROW = 110, 820, 23  # the highest still fits on a sheet of A4
# The longest panel that each ruling suits, the time between its lines, and between those that are named.
RULINGS = ((1800, 60, 300), (HOUR, 300, 600), (BUSY_PANEL * HOUR, 600, 1800), (QUIET_PANEL * HOUR, 1800, HOUR))
PIECES_TRIED = 8
CROWDED = 26  # findings that lie closer than this share a mark


def running(debrief: Debrief, words: Words) -> Element:
    figures, lines = [], graphs(debrief.game)
    for graph in lines:
        for start, end in periods(graph):
            panel = Panel(debrief, graph, start, end)
            if panel.traces or panel.findings or panel.accidents:
                title = words("graph.panel", west=graph.places[0][0], east=graph.places[-1][0], start=start, end=end)
                figures.append(tag("figure.graph", tag("figcaption", title), tag("div.wide", panel.svg(title))))
    if not figures:
        return section("graph", words("graph.title"), tag("p", words("graph.none")))
    return section("graph", words("graph.title"), tag("p.lead", words("graph.about")), _key(words), *figures)


def periods(graph: Graph) -> list[tuple[int, int]]:
    """A long day is cut at whole hours, into panels of one scale."""
    start, end = graph.start, graph.end
    longest = BUSY_PANEL if len(graph.trains) * HOUR > end - start else QUIET_PANEL
    if end - start <= longest * HOUR:
        return [(start, end)]
    first = start // HOUR * HOUR
    hours = ceil((end - first) / HOUR)
    span = ceil(hours / ceil(hours / longest)) * HOUR
    return [(time, time + span) for time in range(first, end, span)]


def _apart(heights: list[float]) -> list[float]:
    """Moved as little as will leave a line of lettering between each two, and kept between the first and the last."""

    def pushed(wanted: list[float]) -> list[float]:
        return list(accumulate(wanted, lambda before, y: max(y, before + LINE)))

    down, up = pushed(heights), [-y for y in pushed([-y for y in heights[::-1]])[::-1]]
    first, last, count = heights[0], heights[-1], len(heights) - 1
    halfway = ((a + b) / 2 for a, b in zip(down, up, strict=True))
    return [min(max(y, first + LINE * n), last - LINE * (count - n)) for n, y in enumerate(halfway)]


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
        self.left = min(NAMES, max(text_width(name) for name in debrief.game.network.places)) + 16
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
        self._numbers()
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
        """Where there is no room for every name, the players' places come first and then the stations."""
        own, places = {seat.rpartition("/")[0] for seat in self.debrief.seats}, self.graph.places
        heights = [self._at(self.start, metres)[1] for _, metres, _ in places]
        names_at = _apart(heights) if LINE * len(places) < self.height else heights
        rows = zip(places, heights, names_at, strict=True)
        for (name, _, kind), y, name_at in sorted(rows, key=lambda row: (row[0][0] not in own, row[0][2] != "station")):
            self.drawing.line(
                "station" if kind == "station" else "post", (self.left - 8, name_at), (self.left, y), (RIGHT, y)
            )
            ink = "strong" if name in own else "" if kind == "station" else "aside"
            self.drawing.label(ink, shorten(name, NAMES), [(self.left - 11, name_at + 3.5)], "end")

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

    def _numbers(self) -> None:
        for trace in self.traces:
            if choices := self._along(trace.number, trace.actual):
                free = (choice for choice in choices if self.drawing.is_free(choice[1]))
                self._letter("number", *next(free, choices[0]))
        # A booked line is named too, where the train is too far from it for the eye to pair them.
        for trace in self.traces:
            ran = [[self._at(*point) for point in points] for points in trace.actual]
            for lettering, box in self._along(trace.number, trace.planned):
                x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
                gaps = (abs(height_at(spots, x + aside) - y) for spots in ran for aside in range(-16, 17, 4))
                if all(gap > 14 for gap in gaps) and self.drawing.is_free(box):
                    self._letter("aside", lettering, box)
                    break

    def _letter(self, kind: str, lettering: Element, box: Box) -> None:
        lettering.set("class", kind)
        self.drawing.parts.append(lettering)
        self.drawing.taken.append(box)

    def _along(self, number: str, polylines: list[Polyline]) -> list[tuple[Element, Box]]:
        """The ways of writing a number along a train's line, beginning with the longest piece where it moves."""
        text = shorten(number, symbols.LONGEST_NUMBER)
        half = text_width(text) / 2
        pieces = [(self._at(*a), self._at(*b)) for points in polylines for a, b in pairwise(points)]
        pieces.sort(key=lambda piece: (piece[0][1] == piece[1][1], -dist(*piece)))
        choices = []
        for share, ((x0, y0), (x1, y1)) in product((0.5, 0.25, 0.75), pieces[:PIECES_TRIED]):
            angle = atan2(y1 - y0, x1 - x0)
            x, y = x0 + (x1 - x0) * share + 7 * sin(angle), y0 + (y1 - y0) * share - 7 * cos(angle)
            turned = f"translate({x:.1f} {y:.1f}) rotate({degrees(angle):.0f})"
            lettering = tag("text", text, y=3.5, text_anchor="middle", transform=turned)
            choices.append((lettering, around(x, y, half * cos(angle) + 5, half * abs(sin(angle)) + 5)))
        return choices
