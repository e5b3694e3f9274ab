"""The train register as it reads: a page for each neighbour. The screen and the printed page only rule it."""

from __future__ import annotations

from typing import Literal, NamedTuple

from trainer.text import say
from trainer.world.state import Book, Entry, Office
from trainer.world.view import View

COLUMNS = ("train", "klart", "ut", "in", "signature", "remarks")


class RegisterLine(NamedTuple):
    train: str  # and which way it runs
    times: tuple[int | None, int | None, int | None]  # klart, ut and in
    cancelled: bool
    signature: Literal["", "signed", "unsigned"]
    remarks: str


class RegisterPage(NamedTuple):
    title: str
    # On double track each direction is read by itself, since only the train ahead on its own track matters.
    tracks: list[list[RegisterLine]]
    notices: list[str]


def register_pages(view: View, lang: str) -> list[RegisterPage]:
    """None for a seat that keeps no register."""
    if not (view.office and view.place.reports):
        return []
    return [_page(view, view.office, neighbour, lang) for neighbour in view.office.books]


def register_words(lang: str, key: str, /, **values: object) -> str:
    return say(lang, f"screen.register.{key}", **values)


def _page(view: View, office: Office, neighbour: str, lang: str) -> RegisterPage:
    book, leg = office.books[neighbour], view.place.legs[neighbour]
    entries = [*(e for e in office.closed if e.leg == neighbour), *book.inbound.values(), *book.outbound.values()]
    # "Kan" is never entered, so a train has no line until it has more than that.
    entries = [entry for entry in entries if _times(entry) != (None, None, None)]
    entries.sort(key=lambda entry: min(time for time in _times(entry) if time is not None))
    title = [register_words(lang, "towards", place=leg.station if view.place.tracks else leg.block_place)]
    title += [register_words(lang, name) for name, has in (("double", leg.double), ("line-block", book.fields)) if has]
    tracks = [[e for e in entries if e.outbound == way] for way in (True, False)] if leg.double else [entries]
    lines = [[_line(view, office, entry, lang) for entry in track] for track in tracks if track]
    return RegisterPage(" · ".join(title), lines, _notices(book, lang))


def _times(entry: Entry) -> tuple[int | None, int | None, int | None]:
    """A train that leaves under the line block has no "ut", and is entered when it goes."""
    return entry.klart, entry.gone if entry.ut is None and not entry.wired else entry.ut, entry.in_


def _line(view: View, office: Office, entry: Entry, lang: str) -> RegisterLine:
    train = register_words(lang, "outbound" if entry.outbound else "inbound", train=entry.train)
    remarks = "; ".join(_remarks(view, entry, lang))
    return RegisterLine(train, _times(entry), entry.cancelled is not None, _signature(view, office, entry), remarks)


def _signature(view: View, office: Office, entry: Entry) -> Literal["", "signed", "unsigned"]:
    # What the line block alone answers for is not signed.
    if entry.klart is None and (entry.in_ is None or not entry.wired):
        return ""
    if any(number == entry.train for number, _ in office.unsigned):
        return "unsigned"
    return "signed" if view.me.role == "dispatcher" else ""


def _remarks(view: View, entry: Entry, lang: str) -> list[str]:
    leg = view.place.legs[entry.leg]
    remarks = [] if entry.wired else [register_words(lang, "by-block")]
    remarks += [register_words(lang, f"note.{note}") for note in dict.fromkeys(entry.notes)]
    remarks += [register_words(lang, "by-telephone")] if entry.by_telephone else []
    if entry.held is not None:
        remarks.append(register_words(lang, "held", place=leg.block_place, time=entry.held))
    if entry.cancelled is not None:
        remarks.append(register_words(lang, "void" if entry.klart is None else "cancelled", time=entry.cancelled))
    elif entry.far_in is not None and entry.far_in != entry.in_:
        remarks.append(register_words(lang, "far-in", place=leg.station, time=entry.far_in))
    return remarks


def _notices(book: Book, lang: str) -> list[str]:
    holds = {
        f"single-line.{book.single_line}": book.single_line,
        "block-failed": book.fields and book.fields.failed,
        "cut-off": book.cut_off,
        "telephone": book.by_telephone and not book.cut_off,
    }
    notices = [] if book.obstructed is None else [register_words(lang, "obstructed", time=book.obstructed)]
    return notices + [register_words(lang, name) for name in holds if holds[name]]
