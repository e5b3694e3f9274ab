"""The lists under the yard, as rows of text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from rich.cells import cell_len

from trainer.course import truth
from trainer.game.report import accident_text
from trainer.net.protocol import Said
from trainer.rules.record import Finding
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.log import log_rows
from trainer.tui.canvas import Row, Span, Target, flow, pad
from trainer.tui.debrief.leaf import LEVEL_INKS
from trainer.tui.instructor.watch import Watch
from trainer.tui.words import Words
from trainer.world.state import Fault

PANES = ("log", "findings", "faults", "people", "chat")
LONGEST_NAME = 16  # columns


def finding_line(finding: Finding, words: Words) -> Row:
    target = Target("place", finding.seat.rpartition("/")[0])
    return [
        Span(f"{clock(finding.time)} ", p.DIM, target),
        Span(f"{finding.person or words.say('debrief.computer')} ", p.STRONG, target),
        Span(f"({words.seat(finding.seat)}) ", p.DIM, target),
        Span(f"{words.say(f'rule.level.{finding.level}')}: ", LEVEL_INKS[finding.level], target),
        Span(words.broken(finding.rule), p.BRIGHT, target),
    ]


def fault_text(fault: Fault, words: Words) -> str:
    key = "instructor.absent" if fault.kind == "absent" and fault.seat else f"debrief.fault.{fault.kind}"
    told = words.say(key, place=fault.place, thing=fault.thing, train=fault.train, seat=fault.seat)
    return f"{told} ({words.say('instructor.minutes', count=fault.seconds // 60)})" if fault.seconds else told


def said_line(said: Said, words: Words) -> Row:
    text = " ".join(words.of(said.text).split())
    return [Span(f"{said.name}: ", p.STRONG), Span(text)] if said.name else [Span(text, p.BRASS)]


def amiss_lines(watch: Watch, words: Words) -> list[Row]:
    """Known, that is, to the seat that he looks through, or else to whoever is in charge."""
    scene, rows = watch.here, []
    for text, known in truth.amiss(watch.network, scene, watch.role or watch.place.head, words.lang) if scene else ():
        note = Span(f" ({words.say('instructor.known' if known else 'instructor.unknown')})", p.DIM)
        rows.append([Span("! " if known else "? ", p.ALARM), Span(text, p.BRIGHT), note])
    return rows


def reads_from_the_end(pane: str) -> bool:
    return pane in ("log", "chat")


def pane_rows(pane: str, watch: Watch, words: Words, width: int, wanted: int) -> list[Row]:
    """At least `wanted` rows if there are so many, counted from the end that the pane is read from."""
    if pane == "log":
        rows = log_rows(reversed(watch.log) if watch.here else [], words, width, wanted)
    elif pane == "chat":
        lines = ([Span(f"{clock(said.time)} ", p.DIM), *said_line(said, words)] for said in list(watch.said)[-wanted:])
        rows = [row for line in lines for row in flow(line, width, 6)]
    elif pane == "people":
        rows = _first(_people(watch, words), width, 4, wanted)
    else:
        rows = _first((_findings if pane == "findings" else _faults)(watch, words), width, 6, wanted)
    return rows or flow([Span(words.say(f"instructor.empty.{pane}"), p.DIM)], width)


def _first(lines: Iterable[Row], width: int, indent: int, wanted: int) -> list[Row]:
    rows: list[Row] = []
    for line in lines:
        if len(rows) >= wanted:
            break
        rows += flow(line, width, indent)
    return rows


def _findings(watch: Watch, words: Words) -> Iterator[Row]:
    if accident := watch.frame.accident:
        told = accident_text(accident, words.lang)
        yield [Span(f"{clock(accident.time)} ", p.DIM), Span(told, p.ALARM, Target("place", accident.place))]
    for finding in reversed(watch.findings):
        yield finding_line(finding, words)
        yield [Span(" " * 6), Span(finding.text.say(words.lang))]


def _faults(watch: Watch, words: Words) -> Iterator[Row]:
    for fault in sorted(watch.coming, key=lambda fault: fault.time):
        due = fault.time <= watch.frame.time + 1
        note = words.say("instructor.waits" if due else "instructor.planned", time=fault.time)
        yield [
            Span("…     ", p.BRASS),
            Span(fault_text(fault, words), p.TEXT, _place(fault)),
            Span(f" {note}", p.BRASS),
        ]
    for fault in reversed(watch.faults):
        yield [Span(f"{clock(fault.time)} ", p.DIM), Span(fault_text(fault, words), p.BRIGHT, _place(fault))]


def _place(fault: Fault) -> Target | None:
    return Target("place", fault.place) if fault.place else None


def _people(watch: Watch, words: Words) -> Iterator[Row]:
    """With those who have played and left, since their scores still count."""
    company = {each.name: each for each in watch.client.lobby.people if each.role != "instructor" or each.seats}
    names = list(dict.fromkeys((*company, *watch.scores)))
    column = min(LONGEST_NAME, max(map(cell_len, names), default=0))
    for name in names:
        each, (score, arose, met) = company.get(name), watch.scores.get(name, (0, 0, 0))
        sign, ink = ("✓", p.GREEN) if score >= watch.client.scenario.pass_mark else ("✗", p.RED)
        row = [Span(f"{pad(name, column)} ", p.STRONG)]
        row += [Span(f"{score:3} {sign} ", ink), Span(f"{met}/{arose} ", p.DIM)] if arose else [Span("  –   ", p.DIM)]
        for n, seat in enumerate((*each.seats, *each.kept) if each else ()):
            row.append(Span(f"{'; ' * bool(n)}{words.seat(seat)}", p.TEXT, Target("place", seat.rpartition("/")[0])))
        state = "left" if each is None else "away" if not each.present else "" if each.seats else "seatless"
        yield [*row, Span(f" ({words.say(f'instructor.person.{state}')})", p.BRASS)] if state else row
