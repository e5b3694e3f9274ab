"""F3: the train register, a page for each neighbour, and the timetable."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.game.knowledge import timetable
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.instruments import booked
from trainer.tui.canvas import Row, Span, flow, length, pad
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell
from trainer.world.state import Book, Command, Entry, Office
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
        if view.office and view.place.reports:
            for neighbour in view.office.books:
                rows += self._page(view.office, neighbour, width)
        else:
            rows += [[], *paragraphs(self.words("register.not-yours"), width, p.DIM)]
        return [*rows, *self._timetable(width)][1:]

    def _page(self, office: Office, neighbour: str, width: int) -> list[Row]:
        words, book, leg = self.words, office.books[neighbour], self.view.place.legs[neighbour]
        entries = [*(e for e in office.closed if e.leg == neighbour), *book.inbound.values(), *book.outbound.values()]
        # "Kan" is never entered, so a train has no line until it has more than that.
        entries = [entry for entry in entries if _times(entry) != (None, None, None)]
        entries.sort(key=lambda entry: min(time for time in _times(entry) if time is not None))
        title = [words("register.towards", place=leg.station if self.view.place.tracks else leg.block_place)]
        title += [words(f"register.{n}") for n, has in (("double", leg.double), ("line-block", book.fields)) if has]
        rows = heading(" · ".join(title))
        rows += _ruled([Span(words(f"register.column.{name}"), p.DIM) for name in COLUMNS], width)
        # On double track each direction is read by itself, since only the train ahead on its own track matters.
        tracks = [[e for e in entries if e.outbound == way] for way in (True, False)] if leg.double else [entries]
        for n, track in enumerate(filter(None, tracks)):
            rows += [[Span("┼─".join("─" * (w or 14) for w in COLUMNS.values()), p.RULE)]] if n else []
            rows += [row for entry in track for row in self._entry(office, entry, width)]
        rows += [] if entries else _ruled([Span("")] * len(COLUMNS), width)
        return rows + [row for notice in self._notices(book) for row in paragraphs(notice, width, p.ALARM)]

    def _notices(self, book: Book) -> list[str]:
        words = self.words
        holds = {
            f"single-line.{book.single_line}": book.single_line,
            "block-failed": book.fields and book.fields.failed,
            "cut-off": book.cut_off,
            "telephone": book.by_telephone and not book.cut_off,
        }
        notices = [] if book.obstructed is None else [words("register.obstructed", time=book.obstructed)]
        return notices + [words(f"register.{name}") for name in holds if holds[name]]

    def _entry(self, office: Office, entry: Entry, width: int) -> list[Row]:
        words = self.words
        klart, ut, in_ = (Span("" if time is None else clock(time)) for time in _times(entry))
        remarks = Span("; ".join(self._remarks(entry)))
        if entry.cancelled is not None:
            klart, remarks = Span(f"{klart.text} ✗", f"strike {p.RED}"), remarks._replace(ink=p.RED)
        signature = Span("")
        if any(number == entry.train for number, _ in office.unsigned):
            signature = Span(words("register.unsigned"), p.HEADING)
        elif self.view.me.role == "dispatcher":
            signature = Span(words("register.signed"), p.GREEN)
        # What the line block alone answers for is not signed.
        if entry.klart is None and (entry.in_ is None or not entry.wired):
            signature = Span("")
        train = words("register.outbound" if entry.outbound else "register.inbound", train=entry.train)
        return _ruled([Span(train, p.STRONG), klart, ut, in_, signature, remarks], width)

    def _remarks(self, entry: Entry) -> list[str]:
        words = self.words
        remarks = [] if entry.wired else [words("register.by-block")]
        remarks += [words(f"register.note.{note}") for note in dict.fromkeys(entry.notes)]
        remarks += [words("register.by-telephone")] if entry.by_telephone else []
        if entry.held is not None:
            remarks.append(words("register.held", place=self.view.place.legs[entry.leg].block_place, time=entry.held))
        if entry.cancelled is not None:
            remarks.append(words("register.cancelled", time=entry.cancelled))
        elif entry.far_in is not None and entry.far_in != entry.in_:
            remarks.append(words("register.far-in", place=self.view.place.legs[entry.leg].station, time=entry.far_in))
        return remarks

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


def _times(entry: Entry) -> tuple[int | None, int | None, int | None]:
    """Klart, ut and in. A train that leaves under the line block has no "ut", and is entered when it goes."""
    return entry.klart, entry.gone if entry.ut is None and not entry.wired else entry.ut, entry.in_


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
