"""F3: the train register, a page for each neighbour, and the timetable."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.game.knowledge import timetable
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.instruments import booked
from trainer.tui.canvas import Row, Span, pad
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell
from trainer.world.state import Command, Entry, Office
from trainer.world.view import View

COLUMNS = {"train": 13, "klart": 7, "ut": 6, "in": 6, "signature": 10, "remarks": 0}
TIMETABLE = {"train": 7, "kind": 12, "time": 13, "track": 6, "way": 0}


class Register(Sheet[str]):
    """Closes with the command to sign, if the player asks for that."""

    def __init__(self, view: View, words: Words) -> None:
        super().__init__(words, words("register.title", place=view.place.name))
        self.view = view

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        if self.view.me.role == "dispatcher":
            yield button(self.words.say("command.sign.label"), "sign")

    def choose(self, name: str) -> None:
        self.dismiss(spell(Command("sign"), self.words.lang))

    def write(self, width: int) -> list[Row]:
        view, rows = self.view, []
        if view.office and not view.place.bridge:
            for neighbour in view.office.books:
                rows += self._page(view.office, neighbour)
        else:
            rows += [[], *paragraphs(self.words("register.not-yours"), width, p.DIM)]
        return [*rows, *self._timetable()][1:]

    def _page(self, office: Office, neighbour: str) -> list[Row]:
        words, book = self.words, office.books[neighbour]
        entries = [*(e for e in office.closed if e.leg == neighbour), *book.inbound.values(), *book.outbound.values()]
        # "Kan" is never entered, so a train has no line until it has more than that.
        entries = [e for e in entries if any(time is not None for time in (e.klart, e.ut, e.in_))]
        leg = self.view.place.legs[neighbour]
        rows = heading(words("register.towards", place=leg.station if self.view.place.tracks else leg.block_place))
        rows.append(_ruled([Span(words(f"register.column.{name}"), p.DIM) for name in COLUMNS]))
        rows += [self._entry(office, entry) for entry in entries] or [_ruled([Span("")] * len(COLUMNS))]
        if book.obstructed is not None:
            rows.append([Span(words("register.obstructed", time=book.obstructed), p.ALARM)])
        return rows

    def _entry(self, office: Office, entry: Entry) -> Row:
        words = self.words
        klart, ut, in_ = (Span("" if time is None else clock(time)) for time in (entry.klart, entry.ut, entry.in_))
        remark = Span("")
        if entry.cancelled is not None:
            klart = Span(f"{klart.text} ✗", f"strike {p.RED}")
            remark = Span(words("register.cancelled", time=entry.cancelled), p.RED)
        elif entry.far_in is not None and entry.far_in != entry.in_:
            remark = Span(words("register.far-in", place=self.view.place.legs[entry.leg].station, time=entry.far_in))
        signature = Span("")
        if self.view.me.role == "dispatcher" and (entry.klart is not None or entry.in_ is not None):
            unsigned = any(number == entry.train for number, _ in office.unsigned)
            signature = (
                Span(words("register.unsigned"), p.HEADING) if unsigned else Span(words("register.signed"), p.GREEN)
            )
        train = words("register.outbound" if entry.outbound else "register.inbound", train=entry.train)
        return _ruled([Span(train, p.STRONG), klart, ut, in_, signature, remark])

    def _timetable(self) -> list[Row]:
        words, view = self.words, self.view
        rows = heading(words("register.timetable"))
        rows.append(_ruled([Span(words(f"register.column.{name}"), p.DIM) for name in TIMETABLE], TIMETABLE))
        for visit in timetable(view.network, view.place.name):
            train, call = view.network.trains[visit.number], visit.call
            way = f"{train.calls[0].place} → {train.calls[-1].place}"
            way += "".join(f", {words(f'register.{work}')}" for work in ("water", "shunt") if getattr(call, work))
            texts = (visit.number, words(f"kind.{train.kind}"), booked(call, words), call.track, way)
            rows.append(_ruled([Span(text, p.TEXT if call.dep >= view.now else p.DIM) for text in texts], TIMETABLE))
        return rows


def _ruled(cells: list[Span], columns: dict[str, int] = COLUMNS) -> Row:
    row: Row = []
    for cell, width in zip(cells, columns.values(), strict=True):
        text = pad(cell.text, width) if width else cell.text
        row += [cell._replace(text=text.rstrip()), Span(text[len(text.rstrip()) :] + "│ " * bool(width), p.RULE)]
    return row
