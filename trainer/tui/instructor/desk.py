"""How the instructor's screen is laid out. Whatever is clicked stands for a key or a place."""

from __future__ import annotations

from textual.geometry import Region

from trainer.course import truth
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board import plan
from trainer.tui.board.yard import draw_yard
from trainer.tui.canvas import Canvas, Row, Span, clip, flow, length, shorten
from trainer.tui.debrief.leaf import Key, box, control, fitted, is_roomy
from trainer.tui.instructor.panes import PANES, amiss_lines, pane_rows, reads_from_the_end
from trainer.tui.instructor.railway import draw_railway
from trainer.tui.instructor.watch import Watch
from trainer.tui.sheets.sheet import radio
from trainer.tui.words import Words

NARROWEST, LOWEST = 60, 20
LEAST_PANE = 5  # rows


class Desk:
    def __init__(self, words: Words, watch: Watch) -> None:
        self.words, self.watch = words, watch
        self.pane = PANES[0]
        self.scrolled = dict.fromkeys(PANES, 0)
        self.regions: dict[str, Region] = {}  # of the panes on show
        self.notice: Row = []

    def say(self, key: str, /, **values: object) -> str:
        return self.words.say(f"instructor.{key}", **values)

    def scroll(self, pane: str, down: int) -> None:
        self.scrolled[pane] = max(0, self.scrolled[pane] + (-down if reads_from_the_end(pane) else down))

    def draw(self, width: int, height: int) -> Canvas:
        if width < NARROWEST or height < LOWEST:
            return Canvas.of(flow([Span(self.words("too-small"))], width), width)
        canvas, roomy = Canvas(width, height), is_roomy(width, height - 6)
        self._draw_title(canvas)
        canvas.paste(railway := draw_railway(self.watch, width, height // 6), 0, 1)
        foot = height - 2
        top = self._draw_place(canvas, 1 + railway.height, foot - (height // 3 if roomy else LEAST_PANE))
        (self._draw_boxes if roomy else self._draw_tabs)(canvas, Region(0, top, width, foot - top))
        notice, paper = self._news()
        canvas.fill(0, foot, width, 1, paper)
        canvas.write(1, foot, clip(notice, width - 2))
        canvas.fill(0, foot + 1, width, 1, p.BAR)
        canvas.write(1, foot + 1, fitted(self._keys(), width))
        return canvas

    def _draw_title(self, canvas: Canvas) -> None:
        frame, client = self.watch.frame, self.watch.client
        right = [Span(clock(frame.time, True), p.STRONG), Span(" ")]
        if frame.clock != "running":
            right += [Span(f" {self.say(f'clock.{frame.clock}')} ", p.BUTTON, control("f6")), Span(" ")]
        right += [Span(" − ", p.QUIET_BUTTON, control("minus")), Span(f" ×{frame.speed} ", p.HEADING)]
        right += [Span(" + ", p.QUIET_BUTTON, control("plus")), Span(" ")]
        up = client.state == "up"
        right.append(
            Span(f"● {self.say('link.up')}", p.GREEN) if up else Span(f" {self.say('link.down')} ", p.RED_FIELD)
        )
        right += [Span(" "), Span(f" Q {self.say('key.leave')} ", p.QUIET_BUTTON, control("q"))]
        title = " ".join(self.words.of(client.scenario.title).split())
        canvas.fill(0, 0, canvas.width, 1, p.BAR)
        left = [Span(f" {self.say('title')}", p.HEADING), Span(f" · {title}")]
        canvas.write(0, 0, clip(left, canvas.width - length(right) - 2))
        canvas.write(canvas.width - length(right) - 1, 0, right)

    def _news(self) -> tuple[Row, str]:
        client, state = self.watch.client, self.watch.frame.clock
        if client.state != "up":
            return [Span(self.say("link.trying" if client.state == "down" else "link.closed"), p.BRIGHT)], p.WARNING
        if self.notice:
            return self.notice, p.ADVICE
        if client.lobby.unsaved:
            return [Span(self.words.of(client.lobby.unsaved), p.BRIGHT)], p.WARNING
        return [Span(self.say(f"hint.{state}"), p.DIM)], p.DESK

    def _keys(self) -> list[Key]:
        state = self.watch.frame.clock
        keys = [] if state == "over" else [Key({"f6": "F6"}, self.say(f"key.{state}"), True)]
        names = {"f": "fault", "r": "rewind", "d": "debrief", "e": "end", "l": "lobby", "c": "chat"}
        usable = (key for key in names if state != "over" or key not in "fe")
        return keys + [Key({key: key.upper()}, self.say(f"key.{names[key]}")) for key in usable]

    def _draw_place(self, canvas: Canvas, y: int, bottom: int) -> int:
        """Its name, its yard, its people and what is amiss there. Gives the row after them."""
        watch, words, width = self.watch, self.words, canvas.width
        self._draw_caption(canvas, y)
        sizes, allowed = plan.heights(watch.place), bottom - y - 3
        height = next((size for size in sizes if size <= allowed), allowed)
        canvas.fill(0, y + 1, width, height, p.GROUND)
        if scene := watch.here:
            role = watch.role or watch.place.head
            view = (truth.seen_view if watch.role else truth.true_view)(watch.network, scene, role)
            sight = scene.sights[role] if watch.role else scene.truth
            yard = draw_yard(view, sight, words, width, height, scene.time, watch.frame.accident, played=False)
            # A click on a signal or a train does nothing here, so nothing may light up as if it did.
            yard.cells = [[(char, ink, paper, None) for char, ink, paper, _ in row] for row in yard.cells]
            canvas.paste(yard, 0, y + 1)
        y += 1 + height
        canvas.write(1, y, clip(self._crew(), width - 2))
        amiss = [span for line in amiss_lines(watch, words) for span in (*line, Span("  "))][:-1]
        rows = flow(amiss or [Span(self.say("nothing-amiss") if watch.here else "", p.DIM)], width - 2)
        room = max(1, min(len(rows), bottom - y - 1))
        canvas.fill(0, y + 1, width, room, p.WARNING if amiss else p.DESK)
        for n, row in enumerate(rows[:room]):
            canvas.write(1, y + 1 + n, row)
        canvas.put(width - 1, y + room, "…" * (len(rows) > room), p.BRIGHT)
        return y + 1 + room

    def _draw_caption(self, canvas: Canvas, y: int) -> None:
        watch = self.watch
        light = self.say("seen-by", seat=watch.role) if watch.role else self.say("really")
        switch = [Span(" V ", p.QUIET_BUTTON, control("v")), Span(f" {light} ", p.HEADING, control("v"))]
        name = [Span(" ← ", p.QUIET_BUTTON, control("left")), Span(f" {watch.place.name} ", p.STRONG, control("g"))]
        name += [Span(" → ", p.QUIET_BUTTON, control("right")), Span(" ")]
        name += [Span(f" G {self.say('key.go')} ", p.QUIET_BUTTON, control("g")), Span(" ")]
        canvas.put(0, y, "─" * canvas.width, p.RULE)
        canvas.write(1, y, clip(name, canvas.width - length(switch) - 2))
        canvas.write(canvas.width - length(switch), y, switch)

    def _crew(self) -> Row:
        watch, holders, row = self.watch, self.watch.holders, []
        for n, role in enumerate(watch.place.staff):
            holder, target = holders.get(watch.place.seat(role)), control("role", n)
            row.append(Span(f"{radio(self.words.word(role), role == watch.role)} ", p.DIM, target))
            if holder is None:
                row.append(Span(f"{self.words.say('debrief.computer')}  ", p.TEXT, target))
            else:
                away = "" if holder.present else f" ({self.say('person.away')})"
                row.append(Span(f"☺{shorten(holder.name, 16)}{away}  ", p.STRONG, target))
        return row

    def _label(self, pane: str) -> str:
        watch = self.watch
        counts = {"findings": len(watch.findings), "faults": len(watch.faults) + len(watch.coming)}
        count = f" ({counts[pane]})" if counts.get(pane) else ""
        return f"{PANES.index(pane) + 1} {self.say(f'pane.{pane}')}{count}"

    def _draw_tabs(self, canvas: Canvas, room: Region) -> None:
        canvas.fill(0, room.y, room.width, 1, p.BAR)
        tabs = [
            Span(f" ►{self._label(pane)} ", p.NAME_BOARD)
            if pane == self.pane
            else Span(f"  {self._label(pane)} ", p.TEXT, control(str(n)))
            for n, pane in enumerate(PANES, 1)
        ]
        canvas.write(0, room.y, tabs)
        canvas.fill(0, room.y + 1, room.width, room.height - 1, p.SLATE)
        self.regions = {self.pane: Region(1, room.y + 1, room.width - 1, room.height - 1)}
        self._draw_pane(canvas, self.pane)

    def _draw_boxes(self, canvas: Canvas, room: Region) -> None:
        log, rest = room.split_vertical(room.width // 3)
        middle, right = rest.split_vertical(rest.width // 2)
        findings, faults = middle.split_horizontal(room.height * 3 // 5)
        people, chat = right.split_horizontal(room.height * 3 // 5)
        for n, (pane, region) in enumerate(zip(PANES, (log, findings, faults, people, chat), strict=True), 1):
            self.regions[pane], label = box(canvas, region, self._label(pane)), f" {self._label(pane)} "
            title = Span(f"►{label}", p.NAME_BOARD) if pane == self.pane else Span(label, p.HEADING, control(str(n)))
            canvas.write(region.x + 1, region.y, [title])
            self._draw_pane(canvas, pane)

    def _draw_pane(self, canvas: Canvas, pane: str) -> None:
        room = self.regions[pane]
        rows = pane_rows(pane, self.watch, self.words, room.width - 1, self.scrolled[pane] + room.height + 1)
        hidden = max(0, len(rows) - room.height)
        self.scrolled[pane] = min(self.scrolled[pane], hidden)
        first = hidden - self.scrolled[pane] if reads_from_the_end(pane) else self.scrolled[pane]
        for y, row in enumerate(rows[first : first + room.height], room.y):
            # The log's own targets are a player's menus, which an instructor has not got.
            canvas.write(room.x, y, [span._replace(target=None) for span in row] if pane == "log" else row)
        if first:
            canvas.put(room.right - 1, room.y, "▲", p.BRASS, control("pageup", PANES.index(pane)))
        if first < hidden:
            canvas.put(room.right - 1, room.bottom - 1, "▼", p.BRASS, control("pagedown", PANES.index(pane)))
