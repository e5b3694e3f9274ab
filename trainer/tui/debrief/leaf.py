"""What the debrief's pages have in common. Whatever is clicked stands for a key, so both do the same."""

from __future__ import annotations

from typing import NamedTuple

from textual.geometry import Region

from trainer.course.debrief import Case, Debrief
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, length, shorten
from trainer.tui.words import Words
from trainer.world.state import Accident

ROOMY_WIDTH, ROOMY_HEIGHT = 116, 30
CHOSEN = p.CHOSEN
GRAVE = "bold #ffa99b"  # the usual red is too dark for a chosen line
LEVEL_INKS = {"remark": p.HEADING, "breach": GRAVE, "danger": GRAVE}
WHEEL = 3  # rows
Spot = dict[str, str | int | bool]


class Key(NamedTuple):
    caps: dict[str, str]  # how each key is shown, by its name
    label: str
    main: bool = False


def control(key: str, number: int | None = None) -> Target:
    return Target("control", key if number is None else f"{key}:{number}")


class Leaf:
    def __init__(self, words: Words, debrief: Debrief) -> None:
        self.words, self.debrief = words, debrief
        self.scrolled, self.overflows = 0, False
        self._pageful = 1

    @property
    def case(self) -> Case | None:
        """The finding or accident in hand."""
        return None

    def say(self, key: str, /, **values: object) -> str:
        return self.words.say(f"debrief.{key}", **values)

    def draw(self, width: int, height: int) -> Canvas:
        raise NotImplementedError

    def keys(self) -> list[Key]:
        """The most needed first, since a narrow screen has no room for the last."""
        scroll = [Key({"up": "↑", "down": "↓"}, self.say("key.scroll"))] if self.overflows else []
        return [*scroll, Key({"tab": "Tab"}, self.say("key.page"))]

    def press(self, key: str) -> None:
        far, page = 10**6, self._pageful
        moves = {"up": -1, "down": 1, "pageup": -page, "pagedown": page, "home": -far, "end": far}
        self.scrolled = max(0, self.scrolled + (moves | {"wheel-up": -WHEEL, "wheel-down": WHEEL}).get(key, 0))

    def pick(self, number: int) -> None:
        """A line of the page's own list was clicked."""

    def spot(self) -> Spot:
        """Where the reader is on this page, for others to follow."""
        return {"scrolled": self.scrolled}

    def follow(self, spot: Spot) -> None:
        """The spot comes from another computer, and may hold anything."""
        self.scrolled = number_in(spot, "scrolled", 10**6)

    def show(self, canvas: Canvas, rows: list[Row], room: Region) -> None:
        """As many of the rows as fit, from where they are scrolled to. The last column tells of the rest."""
        hidden, self._pageful = max(0, len(rows) - room.height), max(1, room.height - 1)
        self.scrolled = first = min(self.scrolled, hidden)
        self.overflows = hidden > 0
        for y, row in enumerate(rows[first : first + room.height], room.y):
            canvas.write(room.x, y, clip(row, room.width - 1))
        if first:
            canvas.put(room.right - 1, room.y, "▲", p.BRASS, control("pageup"))
        if first < hidden:
            canvas.put(room.right - 1, room.bottom - 1, "▼", p.BRASS, control("pagedown"))

    def headline(self, case: Case, target: Target | None = None) -> Row:
        time = Span(f"{clock(case.time, True)} ", p.DIM, target)
        if isinstance(case, Accident):
            return [time, Span(self.say("accident", place=case.place), GRAVE, target)]
        level = Span(f"{self.words.say(f'rule.level.{case.level}')}: ", LEVEL_INKS[case.level], target)
        person = [Span(f"{shorten(case.person, 16)} · ", p.BRIGHT, target)] if self.debrief.people else []
        return [time, *person, level, Span(self.words.broken(case.rule), p.STRONG, target)]


def number_in(spot: Spot, name: str, count: int) -> int:
    value = spot.get(name)
    return max(0, min(value, count - 1)) if isinstance(value, int) else 0


def is_roomy(width: int, height: int) -> bool:
    return width >= ROOMY_WIDTH and height >= ROOMY_HEIGHT


def box(canvas: Canvas, room: Region, title: str) -> Region:
    """Gives the room inside."""
    x, y, width, height = room
    canvas.put(x, y, f"╭{'─' * (width - 2)}╮", p.RULE)
    canvas.put(x, room.bottom - 1, f"╰{'─' * (width - 2)}╯", p.RULE)
    for row in range(y + 1, room.bottom - 1):
        canvas.put(x, row, "│", p.RULE)
        canvas.put(room.right - 1, row, "│", p.RULE)
    canvas.put(x + 1, y, f" {shorten(title, width - 5)} ", p.HEADING)
    return Region(x + 2, y + 1, width - 3, height - 2)


def fitted(keys: list[Key], width: int) -> Row:
    """Keys are left out from the end until the rest fit. They work all the same."""
    row: Row = []
    for caps, label, main in keys:
        ink, first = p.BUTTON if main else p.QUIET_BUTTON, next(iter(caps))
        if len(caps) == 1:
            spans = [Span(f" {caps[first]} {label} ", ink, control(first))]
        else:
            spans = [*(Span(f" {cap} ", ink, control(key)) for key, cap in caps.items()), Span(f"{label} ", ink)]
        if length(row) + length(spans) > width:
            break
        row += [*spans, Span(" ")]
    return row
