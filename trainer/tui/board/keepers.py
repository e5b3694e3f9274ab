"""The instruments of the keepers out on the line: a bridge's gear, a halt, a level crossing, and the wire."""

from __future__ import annotations

from trainer.game.knowledge import coming_visits, known_faults, lamps_to_light
from trainer.tui import palette as p
from trainer.tui.board.bridge import openness
from trainer.tui.board.lineside import POST, halt_signal
from trainer.tui.board.road import ROAD
from trainer.tui.canvas import Row, Span, Target, pad
from trainer.tui.words import Words, capital
from trainer.world.commands.road import WARNING
from trainer.world.view import View

PARTS = 13  # columns for the name of a part


def bridge(view: View, words: Words, width: int) -> list[Row]:
    board, target = view.board, Target("thing", "bridge")
    share = openness(board, view.now)
    filled = round(share * 6)
    span = "shut" if board.bridge in ("locked", "unlocked", "lowered") else board.bridge
    gear = (
        ("lock", "locked" if board.bridge == "locked" else "unlocked"),
        ("supports", "raised" if board.bridge in ("locked", "unlocked") else "lowered"),
        ("span", span),
    )
    rows = [
        [
            Span(pad(words(f"bridge.{part}"), PARTS), p.DIM, target),
            Span(words(f"bridge.{state}"), p.TEXT if state in ("locked", "raised", "shut") else p.HEADING, target),
        ]
        for part, state in gear
    ]
    if "bridge" in known_faults(view):
        rows[0].append(Span(f" {words('yard.failed')}", p.ALARM, target))
    if span != "shut":
        rows[-1].append(Span(f" {'█' * filled}{'░' * (6 - filled)}", p.BLUE, target))
    return rows


def leave(view: View, words: Words, width: int) -> list[Row]:
    """The stations' leave to open, and who is waiting for it."""
    assert view.office
    board, rows = view.board, []
    for neighbour, book in view.office.books.items():
        station = view.place.legs[neighbour].station
        state = book.leave.get(station, "none")
        ink = {"none": p.DIM, "given": p.GREEN, "refused": p.ALARM}.get(state, p.BRASS)
        target = Target("place", station)
        rows.append([Span(pad(station, 11), p.TEXT, target), Span(words(f"leave.{state}"), ink, target)])
    if board.vessels:
        text, ink = words("leave.vessel-waiting", time=board.vessels[0]), p.HEADING
    else:
        text, ink = words("leave.vessel-none" if board.vessel_passing is None else "leave.vessel-passing"), p.DIM
    return [*rows, [Span(capital(text), ink, Target("thing", "vessel"))]]


def _part(words: Words, name: str, state: str, ink: str, target: Target, **values: object) -> Row:
    return [
        Span(pad(words.say(f"board.{name}.title"), PARTS), p.DIM, target),
        Span(words.say(f"board.{name}.{state}", **values), ink, target),
    ]


def halt(view: View, words: Words, width: int) -> list[Row]:
    shown, visit = halt_signal(view), next(iter(coming_visits(view)), None)
    target = Target("train", shown.train if shown else visit.number) if visit else POST
    wanted = [w.train for w in view.board.workings.values() if w.wanted and w.departed is None]
    signal = "rest" if shown is None else "answered" if shown.answered else "shown"
    rows = [
        _part(words, "waiting", "some" if wanted else "none", p.HEADING if wanted else p.TEXT, target, trains=wanted),
        _part(words, "signal-14", signal, p.HEADING if shown else p.TEXT, target, train=shown and shown.train),
    ]
    if view.network.night:
        lamp = "lit" if "platform" not in view.board.to_light else "wanted" if lamps_to_light(view) else "out"
        rows.append(_part(words, "lamps", lamp, p.HEADING if lamp == "wanted" else p.TEXT, POST))
    return rows


def road(view: View, words: Words, width: int) -> list[Row]:
    board = view.board
    rung = 0 if board.ringing is None else view.now - board.ringing
    bell = "silent" if board.ringing is None else "rung" if rung >= WARNING else "ringing"
    barrier = "trapped" if "road" in board.out_of_order else board.barrier
    rows = [
        _part(words, "bell", bell, p.TEXT if bell == "silent" else p.HEADING, ROAD, seconds=rung),
        _part(words, "barriers", barrier, {"up": p.TEXT, "trapped": p.ALARM}.get(barrier, p.HEADING), ROAD),
    ]
    if view.place.road_seen:
        shut = board.barrier == "down"
        rows.append(_part(words, "crossing-signal", "white" if shut else "red", p.STRONG if shut else p.RED, ROAD))
    return rows


def overheard(view: View, words: Words, width: int) -> list[Row]:
    """A place that does not divide the line has no say in the train reports, and only hears them go by."""
    assert view.office
    rows: list[Row] = []
    for neighbour, book in view.office.books.items():
        station = view.place.legs[neighbour].station
        spans = [
            Span(
                words.say(f"board.heard.{'klart' if entry.ut is None else 'ut'}", train=entry.train, time=time),
                p.BLUE,
                Target("train", entry.train),
            )
            for entry in book.inbound.values()
            if (time := entry.klart if entry.ut is None else entry.ut) is not None
        ]
        if book.obstructed is not None:
            spans.insert(0, Span(words("wire.obstructed"), p.ALARM))
        if "telegraph" in book.dead:
            spans.insert(0, Span(words.say("board.wire.dead"), p.ALARM))
        for n, span in enumerate(spans or [Span(words.say("board.heard.nothing"), p.DIM)]):
            rows.append([Span(pad("" if n else station, 10) + " ", p.TEXT, Target("place", station)), span])
    return rows
