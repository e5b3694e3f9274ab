"""A sheet to draw SVG on, which remembers what room is taken so that words go where they can be read."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple
from unicodedata import east_asian_width
from xml.etree.ElementTree import Element

from trainer.course.page.markup import tag

Spot = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

WIDTH = 720  # of every figure, so that lettering is of one size throughout
LETTER, LINE = 6.3, 12  # the room that a letter is given; the reader's fonts are not known


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: Box) -> bool:
        side_by_side = self.right <= other.left or other.right <= self.left
        return not side_by_side and self.top < other.bottom and other.top < self.bottom


def around(x: float, y: float, across: float, down: float) -> Box:
    return Box(x - across, y - down, x + across, y + down)


def text_width(text: str) -> float:
    return LETTER * sum(2 if east_asian_width(c) in "WF" else 1.3 if c.isupper() else 1 for c in text)


def shorten(text: str, room: float) -> str:
    if text_width(text) <= room:
        return text
    while text_width(text) > room - LETTER:
        text = text[:-1]
    return f"{text.rstrip()}…"


def text_box(text: str, x: float, y: float, anchor: Anchor = "middle") -> Box:
    width = text_width(text)
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    return Box(left, y - LINE + 3, left + width, y + 2)


class Drawing:
    def __init__(self) -> None:
        self.parts: list[Element] = []
        self.taken: list[Box] = []

    def line(self, kind: str, *spots: Spot) -> None:
        self.parts.append(tag(f"polyline.{kind}", points=_listed(spots)))

    def shape(self, kind: str, *spots: Spot) -> None:
        self.parts.append(tag(f"polygon.{kind}", points=_listed(spots)))

    def box(self, kind: str, box: Box, rounding: float = 0) -> None:
        size = {"width": box.right - box.left, "height": box.bottom - box.top}
        self.parts.append(tag(f"rect.{kind}", x=box.left, y=box.top, rx=rounding, **size))

    def disc(self, kind: str, x: float, y: float, radius: float) -> None:
        self.parts.append(tag(f"circle.{kind}", cx=x, cy=y, r=radius))

    def text(self, kind: str, text: str, x: float, y: float, anchor: Anchor = "middle") -> None:
        self.parts.append(tag(f"text.{kind}", text, x=x, y=y, text_anchor=anchor))
        self.taken.append(text_box(text, x, y, anchor))

    def is_free(self, box: Box) -> bool:
        return box.left >= 0 and box.right <= WIDTH and not any(box.meets(other) for other in self.taken)

    def label(self, kind: str, text: str, spots: Iterable[Spot], anchor: Anchor = "middle") -> None:
        """At the first of the spots that is free, and otherwise not at all."""
        if spot := next((spot for spot in spots if self.is_free(text_box(text, *spot, anchor))), None):
            self.text(kind, text, *spot, anchor)

    def svg(self, title: str, frame: Box) -> Element:
        view = " ".join(f"{n:.0f}" for n in (frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top))
        return tag("svg", tag("title", title), *self.parts, viewBox=view, role="img")


def _listed(spots: Iterable[Spot]) -> str:
    return " ".join(f"{round(x, 1):g},{round(y, 1):g}" for x, y in spots)
