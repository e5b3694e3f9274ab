"""What each player heard and did, with what went on unseen set apart."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from itertools import groupby
from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief, Moment
from trainer.course.page.findings import numbered
from trainer.course.page.markup import row, section, table, tag
from trainer.course.page.words import Words
from trainer.text import clock

LONGEST = 200  # lines that are printed in full
FEW_SEATS = 4  # With more, only the reader's own are ever printed in full.
LONG, SHORT = 180, 60  # s kept on the two sides of whatever matters in a longer run


def timeline(debrief: Debrief, words: Words) -> Element:
    numbers = {id(finding): number for number, finding in numbered(debrief)}
    columns, parts = [words(f"timeline.{name}") for name in ("time", "who", "what")], []
    for seat in debrief.seats:
        moments, rows = debrief.timeline(seat), []
        in_full = len(debrief.seats) <= FEW_SEATS or seat in debrief.seats_of(debrief.reader)
        kept = _worth_printing(debrief, moments, LONGEST if in_full else 0)
        if not all(kept):
            key = "timeline.shortened" if any(kept) else "timeline.uneventful"
            parts.append(tag("p.lead", words(key, seat=words.seat(seat), count=len(moments))))
        for keep, group in groupby(zip(moments, kept, strict=True), lambda pair: pair[1]):
            run = [moment for moment, _ in group]
            rows += [_line(moment, numbers, words) for moment in run] if keep else [_gap(run, words)]
        if any(kept):
            parts.append(table("timeline", columns, rows, title=words.seat(seat)))
    about = tag("p.lead", words("timeline.about")) if parts else tag("p", words("timeline.none"))
    return section("timeline", words("timeline.title"), about, *parts)


def _worth_printing(debrief: Debrief, moments: list[Moment], longest: int) -> list[bool]:
    if len(moments) <= longest:
        return [True] * len(moments)
    began = debrief.game.progress.began or 0
    # What led up to a finding tells most, and what followed a fault.
    starts = [moment.time - LONG for moment in moments if moment.kind in ("finding", "accident", "note")]
    starts = sorted([*starts, *(max(fault.time, began) - SHORT for fault in debrief.game.world.state.faults)])
    return [bisect_left(starts, m.time - LONG - SHORT) < bisect_right(starts, m.time) for m in moments]


def _gap(left_out: list[Moment], words: Words) -> Element:
    text = words("timeline.gap", start=left_out[0].time, end=left_out[-1].time, count=len(left_out))
    return tag("tr.gap", tag("td", text, colspan=3))


def _line(moment: Moment, numbers: dict[int, int], words: Words) -> Element:
    who, text = moment.who, tag("bdi", moment.text)
    if moment.finding:
        who = words("timeline.finding", number=numbers[id(moment.finding)])
        who += f" ({moment.finding.person})" if moment.finding.person else ""
    elif moment.kind == "note" and who:
        who = words.say("debrief.who.note-by", name=who)
    elif moment.kind in ("accident", "note", "tutor"):
        who = words(f"timeline.{moment.kind}")
    elif moment.kind == "unseen":
        text = tag("span", tag("span.label", words("timeline.unseen")), " ", text)
    elif moment.channel in ("telegraph", "telephone", "refusal"):
        text = tag("span", text, " ", tag("span.label", words(f"timeline.{moment.channel}")))
    return row(clock(moment.time, True), who, text, kind=moment.kind)
