"""Everything above the command line, laid out for the room there is."""

from __future__ import annotations

from textual import events
from textual.geometry import Region

from trainer.game.base_sitting import BaseSitting
from trainer.tui import palette as p
from trainer.tui.board import desk, notices, plan
from trainer.tui.board.coach import draw_advice, draw_cards
from trainer.tui.board.log import entry, last_entries, latest_first, log_rows, urgent_lines
from trainer.tui.board.status import draw_status
from trainer.tui.board.strip import draw_strip
from trainer.tui.board.yard import draw_yard
from trainer.tui.canvas import Canvas, Row, Span, Target, flow, shorten
from trainer.tui.picture import Picture
from trainer.tui.words import Words

ROOMY_WIDTH, ROOMY_HEIGHT = 116, 30  # from here on the log stands beside the instruments, in boxes
LEAST_LOG = 2  # rows
BOXED_LOG = 7  # rows that the goals leave to the log and its box
NOTE_ROWS = 3  # kept free for a lesson's notes


def goal_rows(sitting: BaseSitting, words: Words, width: int) -> list[Row]:
    rows = []
    for goal in sitting.goals(words.lang):
        reached = goal["reached"] and sitting.level != "exam"
        spans = [Span("✓ " if reached else "□ ", p.GREEN if reached else p.DIM), Span(goal["text"], p.TEXT)]
        rows += flow(spans, width, 2)
    return rows


class Board(Picture):
    def __init__(self, sitting: BaseSitting, words: Words) -> None:
        super().__init__()
        self.sitting, self.words = sitting, words
        self._panels: dict[str, Region] = {}
        self._scrolled: dict[str, int] = {}
        self._roomy = False
        self._hidden: dict[str, int] = {}  # the rows that each panel has no room for
        self.names: dict[str, str] = {}  # of the colleagues who are people, by role

    def draw(self, width: int, height: int) -> Canvas:
        sitting, words, canvas = self.sitting, self.words, Canvas(width, height)
        if width < 40 or height < 12:
            return Canvas.of(flow([Span(words("too-small"))], width), width)
        view, self._panels, self._hidden = sitting.view, {}, {}
        self._roomy = roomy = width >= ROOMY_WIDTH and height >= ROOMY_HEIGHT
        strip = draw_strip(view, words, width, height >= 36)
        cards, advice = draw_cards(sitting, words, width), draw_advice(sitting, words, width)
        top = 1 + strip.height + roomy
        canvas.paste(draw_status(sitting, words, width), 0, 0)
        canvas.paste(strip, 0, top - strip.height)
        bottom = height - advice.height
        canvas.paste(advice, 0, bottom)

        urgent = [] if roomy else urgent_lines(sitting.log, view.now)
        least_log = max(1, sum(len(entry(line, words, width - 2)) for line in urgent))
        yard = self._yard_height(height - top, bottom - top - cards.height - least_log + 1)
        self._draw_yard(canvas, top, yard)
        top += yard
        shown = min(cards.height, bottom - top)
        bottom -= shown
        self._show("cards", canvas, cards, Region(0, bottom, width, shown))
        if roomy:
            self._draw_side_by_side(canvas, Region(0, top, width, bottom - top))
        else:
            # The log takes up the slack, so that the instruments keep still as advice and notes come and go.
            room = bottom - top
            usual = room - max(0, 2 - advice.height)
            if sitting.scenario.kind == "lesson" and sitting.level != "exam":
                usual -= max(0, NOTE_ROWS - shown)
            # Where notices take a row of the log, the instruments give one back.
            ribbon = bool(notices.notices(view, words))
            height = min(room, max(min(usual - 1, 7 - ribbon), usual - LEAST_LOG - ribbon - max(0, usual - 10) // 2))
            used = self._draw_desk(canvas, Region(0, top, width, min(height, room - least_log)))
            used += self._draw_ribbon(canvas, Region(0, top + used, width, room - used - least_log + 1))
            self._draw_log(canvas, Region(0, top + used, width, room - used))
        return canvas

    @property
    def has_more(self) -> bool:
        return any(self._hidden.values())

    def _yard_height(self, room: int, free: int) -> int:
        """The yard keeps its size as notes come and go, unless one is too long to be read otherwise."""
        place = self.sitting.view.place
        sizes, tracks = plan.heights(place), len(place.tracks)
        # The rows that are kept for all that comes below it. A large yard is worth more of them.
        kept = (13 if tracks > 10 else 20) if self._roomy else (10 if tracks > 2 else 11)
        allowed = min(room - kept, max(room * 9 // 20, sizes[-1]), free - 3)
        height = next((size for size in sizes if size <= allowed), max(allowed, min(6, sizes[-1])))
        return max(height, min(allowed, height + 2)) if self._roomy else height

    def _draw_yard(self, canvas: Canvas, top: int, height: int) -> None:
        view, sight, accident = self.sitting.view, self.sitting.sight, self.sitting.accident
        time = view.now + self.sitting.fraction
        canvas.paste(draw_yard(view, sight, self.words, canvas.width, height, time, accident, names=self.names), 0, top)

    def _draw_side_by_side(self, canvas: Canvas, room: Region) -> None:
        left, right = room.split_vertical(max(76, room.width * 3 // 5))
        self._draw_desk(canvas, left)
        rows = goal_rows(self.sitting, self.words, right.width - 4)
        above, below = right.split_horizontal(min(len(rows) + 2, max(right.height // 3, right.height - BOXED_LOG)))
        inside = self._frame(canvas, above, self.words("panel.goals"))
        self._show("goals", canvas, Canvas.of(rows, inside.width), inside)
        if rows := notices.listed(notices.notices(self.sitting.view, self.words), right.width - 4):
            above, below = below.split_horizontal(min(len(rows) + 2, max(3, below.height // 2)))
            inside = self._frame(canvas, above, self.words.say("board.panel.notices"))
            self._show("notices", canvas, Canvas.of(rows, inside.width), inside)
        self._draw_log(canvas, below)

    def _draw_ribbon(self, canvas: Canvas, room: Region) -> int:
        """On a small screen the notices take the first rows of the log. Gives how many."""
        found = notices.notices(self.sitting.view, self.words)
        if not found or room.height < 2:  # the last row stays the log's, since refusals appear there
            return 0
        rows = notices.ribbon(found, room.width - 2, max(1, room.height - LEAST_LOG - 1))
        canvas.fill(room.x, room.y, room.width, len(rows), p.BAR)
        canvas.paste(Canvas.of(rows, room.width - 1, p.BAR), room.x + 1, room.y)
        return len(rows)

    def _draw_desk(self, canvas: Canvas, room: Region) -> int:
        view, trim, y = self.sitting.view, 2 if self._roomy else 1, room.y
        shelves = desk.shelves(view, room.width, self._roomy)
        heights = desk.fit(shelves, room.height, trim)
        if self._roomy:
            # What is left over goes to the longest list, so that the boxes end level with the log.
            longest = next((n for n, shelf in enumerate(shelves) if "trains" in shelf.shares), 0)
            heights[longest] += max(0, room.height - sum(rows + trim for rows in heights if rows))
        for shelf, rows in zip(shelves, heights, strict=True):
            height = shelf.height(rows, trim)
            if not rows or y + height > room.bottom:
                continue
            x, shares = room.x, sum(shelf.shares.values())
            for n, (name, share) in enumerate(shelf.shares.items(), 1):
                width = room.right - x if n == len(shelf.shares) else room.width * share // shares
                inside = self._frame(canvas, Region(x, y, width, height), desk.title(name, view, self.words))
                self._show(name, canvas, desk.draw_instrument(name, view, self.words, *inside.size), inside)
                x += width
            y += height
        return y - room.y

    def _draw_log(self, canvas: Canvas, room: Region) -> None:
        if room.height <= 0:
            return
        if self._roomy:
            inside = self._frame(canvas, room, self.words("panel.log"), Target("control", "log"))
        else:
            canvas.fill(*room, p.SLATE)
            inside = Region(room.x + 1, room.y, room.width - 2, room.height)
        back = self._scrolled.get("log", 0)
        # A card is not repeated while it is on show. On a small screen the tutor's notes would fill the log.
        hidden = 0 if back else sum(card.kind != "accident" for card in self.sitting.cards)
        tutor = self._roomy or back > 0
        lines = latest_first(self.sitting.log, hidden, tutor)
        if back:
            rows = log_rows(lines, self.words, inside.width, inside.height + back)
        else:
            urgent = urgent_lines(self.sitting.log, self.sitting.now)
            rows = last_entries(lines, self.words, inside.width, inside.height, urgent)
        self._scrolled["log"] = back = max(0, min(back, len(rows) - inside.height))
        for y, row in enumerate(rows[: len(rows) - back][-inside.height :], inside.y):
            canvas.write(inside.x, y, row)
        self._panels["log"] = inside
        if back:
            canvas.put(inside.right, inside.bottom - 1, "▼", p.BRASS, Target("more", "log"))

    def _frame(self, canvas: Canvas, room: Region, title: str, target: Target | None = None) -> Region:
        """Draw a box, or only a heading where rows are scarce. Gives the room inside."""
        x, y, width, height = room
        if self._roomy and height > 2:
            canvas.put(x, y, f"╭{'─' * (width - 2)}╮", p.RULE)
            canvas.put(x, room.bottom - 1, f"╰{'─' * (width - 2)}╯", p.RULE)
            for row in range(y + 1, room.bottom - 1):
                canvas.put(x, row, "│", p.RULE)
                canvas.put(room.right - 1, row, "│", p.RULE)
            inside = Region(x + 2, y + 1, width - 4, height - 2)
        elif height == 1:
            start = canvas.put(x + 1, y, title, p.HEADING) + 1
            return Region(start, y, room.right - start - 1, 1)
        else:
            canvas.put(x, y, "─" * width, p.RULE)
            inside = Region(x + 1, y + 1, width - 2, height - 1)
        canvas.put(inside.x - 1, y, f" {shorten(title, inside.width - 1)} ", p.HEADING, target)
        return inside

    def _show(self, name: str, canvas: Canvas, content: Canvas, room: Region) -> None:
        """What does not fit can be scrolled to."""
        hidden = self._hidden[name] = max(0, content.height - room.height)
        first = self._scrolled[name] = min(self._scrolled.get(name, 0), hidden)
        canvas.paste(content, room.x, room.y, first, room.height)
        self._panels[name] = room
        if hidden and room.height > 0:
            mark = "▼" if first < hidden else "▲"
            canvas.put(min(room.right, canvas.width - 1), room.bottom - 1, mark, p.BRASS, Target("more", name))

    def turn_page(self, name: str) -> None:
        """From its last page a panel goes back to its first, and the log goes to its end."""
        at_the_end = name == "log" or self._scrolled.get(name, 0) >= self._hidden.get(name, 0)
        self._scrolled[name] = 0 if at_the_end else self._scrolled[name] + self._panels[name].height
        self.redraw()

    def scroll_panel(self, name: str, rows: int) -> None:
        self._scrolled[name] = max(0, self._scrolled.get(name, 0) + (-rows if name == "log" else rows))
        self.redraw()

    def scroll_instruments(self, rows: int) -> None:
        for name in self._panels.keys() - {"log"}:
            self.scroll_panel(name, rows)

    def follow_log(self) -> None:
        self._scrolled["log"] = 0

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._wheel(event, -1)

    def _wheel(self, event: events.MouseEvent, rows: int) -> None:
        if name := next((name for name, room in self._panels.items() if room.contains(event.x, event.y)), None):
            self.scroll_panel(name, rows)
