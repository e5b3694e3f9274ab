"""What was written during the run: the train register, and the players' own notes."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.page.markup import row, section, table, tag
from trainer.course.page.words import Words
from trainer.course.register import COLUMNS, RegisterLine, register_pages, register_words
from trainer.game.script import NOTE
from trainer.text import clock


def register(debrief: Debrief, words: Words) -> Element:
    """It is the place's book, whichever seat there the player had."""
    game, parts = debrief.game, []
    columns = [register_words(words.lang, f"column.{name}") for name in COLUMNS]
    for name in dict.fromkeys(seat.rpartition("/")[0] for seat in debrief.seats):
        place = game.network.places[name]
        for page in register_pages(game.view(place.seat(place.head)), words.lang):
            bodies = [[_line(line, words) for line in track] for track in page.tracks]
            empty = [[tag("tr", tag("td.small", words("register.empty"), colspan=len(columns)))]]
            parts.append(table("register", columns, *(bodies or empty), title=f"{name} · {page.title}"))
            parts += [tag("p.notice", notice) for notice in page.notices]
    about = tag("p.lead", words("register.about")) if parts else tag("p", words("register.none"))
    return section("register", words("register.title"), about, *parts)


def _line(line: RegisterLine, words: Words) -> Element:
    klart, ut, in_ = ("" if time is None else clock(time) for time in line.times)
    signature = words(f"register.{line.signature}") if line.signature else ""
    signed = tag("b", signature) if line.signature == "unsigned" else signature
    return row(line.train, tag("s", klart) if line.cancelled else klart, ut, in_, signed, line.remarks)


def notes(debrief: Debrief, words: Words) -> Element | None:
    entries = []
    for given in debrief.game.progress.given:
        if given.command.verb == NOTE:
            writer = given.ticket[0] if given.ticket else words.seat(given.seat) if len(debrief.seats) > 1 else ""
            by = tag("span.small", f" — {writer}") if writer else None
            text = tag("dd", tag("bdi", given.command.args[0]), by)
            entries.append(tag("div", tag("dt", clock(given.time, True)), text))
    return section("notes", words("notes"), tag("dl", *entries)) if entries else None
