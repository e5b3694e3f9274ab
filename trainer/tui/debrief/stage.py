"""A place at a recorded moment: the line, the yard, and a pointer to what is in question."""

from __future__ import annotations

from typing import NamedTuple

from rich.cells import cell_len

from trainer.course import truth
from trainer.course.debrief import Case, Debrief
from trainer.game.knowledge import local_name
from trainer.game.scenes import Scene
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board import plan
from trainer.tui.board.strip import draw_strip
from trainer.tui.board.yard import draw_yard
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, flow, length, shorten
from trainer.tui.debrief.leaf import control
from trainer.tui.sheets.sheet import radio
from trainer.tui.words import Words, capital
from trainer.world.state import Accident

SPOTLIGHT = "#5a4514"
LEAST_YARD = 6  # rows


class Stage(NamedTuple):
    words: Words
    debrief: Debrief
    seat: str
    time: int
    really: bool

    @property
    def place(self) -> str:
        return self.seat.rpartition("/")[0]

    @property
    def role(self) -> str:
        return self.seat.rpartition("/")[2]

    @property
    def played(self) -> bool:
        return self.debrief.is_own(self.seat, self.time)

    @property
    def scene(self) -> Scene | None:
        return self.debrief.scene(self.place, self.time)

    def amiss(self) -> list[Row]:
        """A line for each thing that was wrong."""
        words, scene, rows = self.words, self.scene, []
        for text, known in truth.amiss(self.debrief.game.network, scene, self.role, words.lang) if scene else ():
            mark = Span("! " if known else "? ", p.ALARM)
            note = Span(f" ({words.say('debrief.known' if known else 'debrief.unknown')})", p.DIM)
            rows.append([mark, Span(text, p.TEXT if known else p.BRIGHT), note])
        return rows

    def draw(self, width: int, most: int, case: Case | None, roomy: bool) -> Canvas:
        """It keeps its height from one moment to the next. The last row is the pointer's."""
        words, network, scene = self.words, self.debrief.game.network, self.scene
        sight = scene and (scene.truth if self.really else scene.sights.get(self.role))
        view = scene and (truth.true_view if self.really else truth.seen_view)(network, scene, self.role)
        strip = draw_strip(view, words, width, roomy, scene if self.really else None) if view else Canvas(width, 2)
        top, sizes = 1 + strip.height, plan.heights(network.places[self.place])
        allowed = most - top - 1
        height = next((size for size in sizes if size <= allowed), max(allowed, min(LEAST_YARD, sizes[-1])))
        canvas = Canvas(width, top + height + 1)
        self._caption(canvas, scene)
        if not (scene and view and sight):
            canvas.fill(0, top, width, height, p.GROUND)
            for y, row in enumerate(flow([Span(words.say("debrief.no-scene"), p.DIM)], width - 4), top + height // 2):
                canvas.write((width - length(row)) // 2, y, row)
            return canvas
        accident = next((a for a in self.debrief.game.world.state.accidents if a.time <= scene.time), None)
        canvas.paste(strip, 0, 1)
        canvas.paste(draw_yard(view, sight, words, width, height, scene.time, accident, self.played), 0, top)
        if case:
            self._point_out(canvas, case, top)
        # Here a click on a train or a signal does nothing, so nothing may light up as if it did.
        canvas.cells[1:] = [[(char, ink, paper, None) for char, ink, paper, _ in row] for row in canvas.cells[1:]]
        return canvas

    def _caption(self, canvas: Canvas, scene: Scene | None) -> None:
        say = self.words.say
        lights = {False: say("debrief.seen" if self.played else "debrief.seen-by-staff"), True: say("debrief.really")}
        switch = [Span(" V ", p.QUIET_BUTTON, control("v"))]
        for really, name in lights.items():
            chosen = really == self.really
            switch.append(
                Span(f" {radio(name, chosen)} ", p.HEADING if chosen else p.DIM, None if chosen else control("v"))
            )
        time = Span(f" {clock(scene.time if scene else self.time, True)} ", p.STRONG)
        canvas.put(0, 0, "─" * canvas.width, p.RULE)
        holder = self.debrief.holder(self.seat, self.time)
        seat = [Span(f"{holder} · " if holder else "", p.BRIGHT), Span(f"{self.words.seat(self.seat)} ")]
        canvas.write(0, 0, clip([time, *seat], canvas.width - length(switch) - 1))
        canvas.write(canvas.width - length(switch), 0, switch)

    def _point_out(self, canvas: Canvas, case: Case, top: int) -> None:
        """The thing in question, or else the train, or else whoever had the duty."""
        words, place = self.words, self.debrief.game.network.places[self.place]
        things, train = truth.things_in_question(case, place), Target("train", case.train)
        names = {Target("thing", thing): words.thing(local_name(place, thing)) for thing in things}
        names[train] = words.thing(f"train {case.train}")
        if not isinstance(case, Accident):
            names[Target("colleague", self.role)] = words.word("you" if self.played else self.role)
        elif case.train:
            names = {train: names[train]} | names
        for target, name in names.items():
            if cells := _cells(canvas, target, top, canvas.height):
                _draw_pointer(canvas, cells, capital(name))
                return
            if cells := _cells(canvas, target, 1, top):
                _mark_on_the_line(canvas, cells, words.say("debrief.on-the-line", train=case.train))
                return


def _cells(canvas: Canvas, target: Target, first: int, last: int) -> list[tuple[int, int]]:
    return [(x, y) for y in range(first, last) for x, cell in enumerate(canvas.cells[y]) if cell[3] == target]


def _mark_on_the_line(canvas: Canvas, cells: list[tuple[int, int]], name: str) -> None:
    """A pointer that ran down through the yard would seem to say that the train was there."""
    (first, y), (last, _) = cells[0], cells[-1]
    for x, _ in cells:
        canvas.tint(x, y, p.BUTTON)
    canvas.put(first - 1, y, "[", p.BUTTON)
    canvas.put(last + 1, y, "]", p.BUTTON)
    label = f" {shorten(name, canvas.width - 2)} "
    canvas.put((canvas.width - cell_len(label)) // 2, canvas.height - 1, label, p.NAME_BOARD)


def _draw_pointer(canvas: Canvas, cells: list[tuple[int, int]], name: str) -> None:
    for x, y in cells:
        if canvas.cells[y][x][2] != p.WATER:  # which counts as part of its bridge
            canvas.shade(x, y, SPOTLIGHT)
    column = sorted(x for x, _ in cells)[len(cells) // 2]
    lowest, foot = max(y for x, y in cells if x == column), canvas.height - 1
    free = [y for y in range(lowest + 1, foot) if canvas.is_free(column - 1, y, 3)]
    for y in free:
        canvas.put(column, y, "↑" if y == free[0] else "┆", p.HEADING)
    label = f" {shorten(name, canvas.width // 2 - 4)} "
    if column + 2 + cell_len(label) <= canvas.width:
        canvas.write(column, foot, [Span("╰─" if free else "↑ ", p.HEADING), Span(label, p.NAME_BOARD)])
    else:
        left = column - 1 - cell_len(label)
        canvas.write(left, foot, [Span(label, p.NAME_BOARD), Span("─╯" if free else " ↑", p.HEADING)])
