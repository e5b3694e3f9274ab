"""F3: the train register, a page for each neighbour, and the timetable."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.course.register import RegisterLine, RegisterPage, register_pages
from trainer.game.knowledge import timetable
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.instruments import booked
from trainer.tui.canvas import Row, Span, flow, length, pad
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell
from trainer.world.state import Command
from trainer.world.view import View

COLUMNS = {"train": 13, "klart": 7, "ut": 6, "in": 6, "signature": 10, "remarks": 0}
TIMETABLE = {"train": 7, "kind": 12, "time": 13, "track": 6, "way": 0}


class Register(Sheet[str]):
    """Closes with the command to sign, if the player asks for that."""

    def __init__(self, view: View, words: Words) -> None:
        super().__init__(
            words, words("register.title" if view.office else "register.only-timetable", place=view.place.name)
        )
        self.view = view

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        if self.view.me.role == "dispatcher":
            yield button(self.words.say("command.sign.label"), "sign")

    def keep_up(self, view: View) -> None:
        self.view = view
        self.rewrite()

    def choose(self, name: str) -> None:
        self.dismiss(spell(Command("sign"), self.words.lang))

    def write(self, width: int) -> list[Row]:
        if self.view.office is None:
            return self._timetable(width)[2:]
        return [*register_rows(self.view, self.words, width), *self._timetable(width)]

    def _timetable(self, width: int) -> list[Row]:
        words, view = self.words, self.view
        rows = heading(words("register.timetable"))
        rows += _ruled([Span(words(f"register.column.{name}"), p.DIM) for name in TIMETABLE], width, TIMETABLE)
        for visit in timetable(view.network, view.place.name):
            train, call = view.network.trains[visit.number], visit.call
            marks = [train.extra, *(work for work in ("request", "water", "shunt", "banked") if getattr(call, work))]
            way = [f"{train.calls[0].place} → {train.calls[-1].place}", *(words(f"register.{m}") for m in marks if m)]
            texts = (visit.number, words(f"kind.{train.kind}"), booked(call, words), call.track, ", ".join(way))
            rows += _ruled([Span(text, p.TEXT if call.dep >= view.now else p.DIM) for text in texts], width, TIMETABLE)
        return rows


def register_rows(view: View, words: Words, width: int) -> list[Row]:
    """The pages, without the timetable."""
    rows = [row for page in register_pages(view, words.lang) for row in _page(page, words, width)]
    return rows[1:] or paragraphs(words("register.not-yours"), width, p.DIM)


def _page(page: RegisterPage, words: Words, width: int) -> list[Row]:
    rows = heading(page.title)
    rows += _ruled([Span(words(f"register.column.{name}"), p.DIM) for name in COLUMNS], width)
    for n, track in enumerate(page.tracks):
        rows += [[Span("┼─".join("─" * (w or 14) for w in COLUMNS.values()), p.RULE)]] if n else []
        rows += [row for line in track for row in _line(line, words, width)]
    rows += [] if page.tracks else _ruled([Span("")] * len(COLUMNS), width)
    return rows + [row for notice in page.notices for row in paragraphs(notice, width, p.ALARM)]


def _line(line: RegisterLine, words: Words, width: int) -> list[Row]:
    klart, ut, in_ = (Span("" if time is None else clock(time)) for time in line.times)
    remarks, signature = Span(line.remarks), Span("")
    if line.cancelled:
        klart, remarks = Span(f"{klart.text} ✗", f"strike {p.RED}"), remarks._replace(ink=p.RED)
    if line.signature:
        signature = Span(words(f"register.{line.signature}"), p.GREEN if line.signature == "signed" else p.HEADING)
    return _ruled([Span(line.train, p.STRONG), klart, ut, in_, signature, remarks], width)


def _ruled(cells: list[Span], width: int, columns: dict[str, int] = COLUMNS) -> list[Row]:
    """The last column takes what room is left, and as many rows as it needs."""
    row: Row = []
    blank: Row = []
    for cell, room in zip(cells[:-1], columns.values(), strict=False):
        text = pad(cell.text, room)
        row += [cell._replace(text=text.rstrip()), Span(text[len(text.rstrip()) :] + "│ ", p.RULE)]
        blank.append(Span(" " * room + "│ ", p.RULE))
    first, *rest = flow(cells[-1:], width - length(blank))
    return [row + first, *(blank + more for more in rest)]
