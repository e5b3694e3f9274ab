"""The line block instrument. For each line it has a field for the block ahead and one for the block behind."""

from __future__ import annotations

from typing import NamedTuple

from rich.cells import cell_len

from trainer.line.model import WEST, Leg
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, flow, length, shorten
from trainer.tui.words import Words
from trainer.world.state import Fields
from trainer.world.view import View

ROWS, WIDEST = 3, 26  # of the cabinet, and its columns for one line


class Window(NamedTuple):
    way: str
    face: str
    ink: str
    target: Target


def instruments(view: View) -> list[tuple[Leg, Fields]]:
    books = view.office.books if view.office else {}
    return [(view.place.legs[name], book.fields) for name, book in books.items() if book.fields]


def _windows(leg: Leg, fields: Fields, words: Words) -> list[Window]:
    """A field is red, and names the train, for as long as a train has the block."""
    found = []
    for way, trains in (("out", [fields.blocked] if fields.blocked else []), ("in", fields.coming)):
        arrow = "◄" if (way == "out") == (leg.side == WEST) else "►"
        title = arrow + words.say(f"board.block.{way}")
        if trains:
            found.append(Window(title, f" ● {' '.join(trains)} ", p.RED_FIELD, Target("telegram", trains[0])))
        else:
            found.append(Window(title, " ○ ", p.WHITE_FIELD, Target("place", leg.block_place)))
    return found


def _remark(leg: Leg, fields: Fields, words: Words) -> Span | None:
    place = Target("place", leg.block_place)
    if fields.failed:
        return Span(words.say("board.block.failed"), p.ALARM, place)
    if fields.spent:
        return Span(words.say("board.block.locked", train=fields.spent), p.HEADING, Target("telegram", fields.spent))
    if fields.asked:
        return Span(words.say("board.block.asked"), p.HEADING, place)
    if fields.empty:
        return Span(words.say(f"board.block.{'empty' if len(fields.empty) > 1 else 'asking'}"), p.BLUE, place)
    return None


def draw_line_block(view: View, words: Words, width: int, height: int) -> Canvas:
    lines = instruments(view)
    pitch = min(WIDEST, (width + 1) // len(lines))
    if height >= ROWS and pitch >= 17:
        canvas = Canvas(width, ROWS)
        for n, (leg, fields) in enumerate(lines):
            _cabinet(canvas, n * pitch, pitch - 1, leg, fields, words)
        return canvas
    for longest in (12, 5, 3):
        row = [span for leg, fields in lines for span in _spans(leg, fields, words, longest)]
        if length(row) <= width + 2:
            break
    return Canvas.of(flow(row, width), width)


def _spans(leg: Leg, fields: Fields, words: Words, longest: int) -> Row:
    row = [Span(shorten(leg.block_place, longest) + " ", p.TEXT, Target("place", leg.block_place))]
    for window in () if fields.failed else _windows(leg, fields, words):
        row += [
            Span(f"{window.way} " if longest > 5 else window.way[0], p.DIM, window.target),
            Span(*window[1:]),
            Span(" "),
        ]
    remark = _remark(leg, fields, words)
    return [*row, *([remark, Span(" ")] if remark else []), Span(" ")]


def _cabinet(canvas: Canvas, x: int, width: int, leg: Leg, fields: Fields, words: Words) -> None:
    def centre(span: Span, left: int, room: int, y: int) -> None:
        text = shorten(span.text, room)
        canvas.put(left + (room - cell_len(text)) // 2, y, text, span.ink, span.target)

    place = Target("place", leg.block_place)
    canvas.fill(x, 0, width, ROWS, p.CABINET, place)
    centre(Span(leg.block_place, p.HEADING, place), x, width, 0)
    remark = _remark(leg, fields, words)
    for n, window in enumerate(_windows(leg, fields, words)):
        left = x + n * width // 2
        centre(Span(" ╳ ", p.QUIET_BUTTON, place) if fields.failed else Span(*window[1:]), left, width // 2, 1)
        if remark is None:
            centre(Span(window.way, p.TEXT, window.target), left, width // 2, 2)
    if remark:
        centre(remark, x, width, 2)
