"""The instruments that are lists: trains, telegraph, ordered routes and points."""

from __future__ import annotations

from rich.cells import cell_len

from trainer.game.knowledge import (
    Visit,
    coming_visits,
    known_defect,
    known_points,
    looked_at,
    route_state,
    train_notes,
    train_state,
)
from trainer.line.model import EAST, Call, Leg, short
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.frame import key_note
from trainer.tui.canvas import Row, Span, Target, flow, length, pad
from trainer.tui.words import Words
from trainer.world.state import Book, Entry
from trainer.world.view import View

MOST_TRAINS = 30
URGENT = {"no-tail": p.ALARM, "at-signal": p.ALARM, "due": p.DIM, "gone": p.DIM}
CALM_NOTES = ("unwanted", "extra", "trial", "banked", "banker", "shunts", "move-moving", "will-stop")


def booked(call: Call, words: Words) -> str:
    if call.request:
        return words.say("board.request", time=call.dep)
    if call.came_from is None or call.goes_to is None or not call.stops:
        how = "dep" if call.came_from is None else "arr" if call.goes_to is None else "pass"
        return words(f"trains.{how}", time=call.arr if how == "arr" else call.dep)
    return f"{clock(call.arr)}–{clock(call.dep)}"


def _heading(view: View, call: Call) -> str:
    legs = view.place.legs
    eastward = legs[call.goes_to].side == EAST if call.goes_to else legs[call.came_from or ""].side != EAST
    return "►" if eastward else "◄"


def trains(view: View, words: Words, width: int) -> list[Row]:
    visits = coming_visits(view)[:MOST_TRAINS]
    digits = max((cell_len(visit.number) for visit in visits), default=0)
    # Out on the line most trains run through, so their time is enough.
    calls = [visit.call for visit in visits]
    times = [booked(c, words) if view.place.tracks or c.stops or c.request else clock(c.dep) for c in calls]
    column, rows = max(map(cell_len, times), default=0), []
    for visit, time in zip(visits, times, strict=True):
        rows += _with_notes(_train(view, words, visit, digits, pad(time, column), width), view, words, visit, width)
    return rows or [[Span(words("trains.none"), p.DIM)]]


def trains_in_brief(view: View, words: Words) -> list[Row]:
    return [
        [
            *_train(view, words, visit, cell_len(visit.number), clock(visit.call.dep), 0),
            *(
                Span(f" · {words.say(f'board.note.{note}')}", p.BLUE if note in CALM_NOTES else p.ALARM)
                for note in notes
            ),
        ]
        for visit in coming_visits(view)[:MOST_TRAINS]
        for notes in [train_notes(view, visit)]
    ]


def _with_notes(row: Row, view: View, words: Words, visit: Visit, width: int) -> list[Row]:
    """They follow on the train's own row if they fit. For one that is not yet in hand, they then replace "due"."""
    spans: Row = []
    for note in train_notes(view, visit):
        ink = p.BLUE if note in CALM_NOTES else p.ALARM
        spans += [Span(" · ", p.DIM), Span(words.say(f"board.note.{note}"), ink, Target("train", visit.number))]
    if not spans or length(row) + length(spans) <= width:
        return [row + spans]
    if not visit.in_hand:
        return [row[:-1] + spans[1:]]
    return [row, *flow([Span("  └ ", p.DIM), *spans[1:]], width, 4)]


def _train(view: View, words: Words, visit: Visit, digits: int, time: str, width: int) -> Row:
    target, working, state = Target("train", visit.number), visit.working, train_state(view, visit)
    ink = p.TEXT if visit.in_hand else p.DIM
    text = f" {time} " if width >= 33 or not view.place.tracks else " "
    if width >= 48:
        text = " " + pad(words(f"kind.{view.network.trains[visit.number].kind}"), 10) + text
    if width >= 72:
        calls = view.network.trains[visit.number].calls
        text += " " + pad(f"{calls[0].place} → {calls[-1].place}", 24) + " "
    if track := (working.on or working.track) if working else visit.call.track:
        text += words("trains.track", track=track) + " "
    return [
        Span(pad(visit.number, digits) + _heading(view, visit.call), p.STRONG if visit.in_hand else ink, target),
        Span(text, ink, target),
        Span(words(f"state.{state}"), URGENT.get(state, p.BRASS), target),
    ]


def telegraph(view: View, words: Words, width: int) -> list[Row]:
    assert view.office
    rows: list[Row] = []
    names = min(max(10, width - 28), max(cell_len(leg.station) for leg in view.place.legs.values()))
    for neighbour, book in view.office.books.items():
        leg = view.place.legs[neighbour]
        name = leg.station if view.place.tracks else leg.block_place
        for n, span in enumerate(_section(words, leg, book)):
            rows.append([Span(pad("" if n else name, names) + " ", p.TEXT, Target("place", name)), span])
    notes: Row = []
    if view.office.unsigned:
        notes += [Span(words("wire.unsigned", count=len(view.office.unsigned)), p.BRASS, Target("control", "register"))]
    if orders := [order for order in view.office.orders if not order.given and not order.missed]:
        notes += [
            Span("  " * bool(notes)),
            Span(words("wire.orders", count=len(orders)), p.ALARM, Target("control", "orders")),
        ]
    return rows + (flow(notes, width) if notes else [])


def _section(words: Words, leg: Leg, book: Book) -> list[Span]:
    spans = [_entry(words, entry) for entry in (*book.inbound.values(), *book.outbound.values())]
    if book.obstructed is not None:
        spans.insert(0, Span(words("wire.obstructed"), p.ALARM, Target("place", leg.station)))
    for name, leave in book.leave.items():
        spans.append(Span(words(f"wire.bridge-{leave}", name=name), p.HEADING, Target("place", name)))
    target = Target("place", leg.station)
    if book.board_up:
        spans.insert(0, Span(f" {words.say('board.wire.board')} ", p.RED_FIELD, target))
    if wires := _wires(book):
        ink = p.HEADING if wires in ("instead", "telephone") else p.ALARM
        spans.insert(0, Span(words.say(f"board.wire.{wires}"), ink, target))
    return spans or [Span(words("wire.free"), p.DIM, target)]


def _wires(book: Book) -> str:
    """As an entry of `board.wire`. Empty while the telegraph is in use and nothing is known to be dead."""
    if book.cut_off:
        return "cut-off"
    if book.by_telephone and "telephone" not in book.dead:
        return "instead" if book.dead else "telephone"
    return "dead" if "telegraph" in book.dead else "no-telephone" if book.dead else ""


def _entry(words: Words, entry: Entry) -> Span:
    stages = (("in", entry.in_), ("ut", entry.ut), ("klart", entry.klart), ("nej", entry.nej), ("kan", entry.kan))
    stage, time = next(((stage, time) for stage, time in stages if time is not None), ("unreported", 0))
    text = words(f"wire.{'out' if entry.outbound else 'in'}.{stage}", train=entry.train, time=time)
    if stage != "in" and entry.held is not None:
        text = words.say("board.wire.held", train=entry.train, time=entry.held)
    elif stage == "unreported" and not entry.wired:
        text = words.say("board.wire.by-block", train=entry.train)
    asks = stage == "kan" and not entry.outbound
    return Span(f" {text} " if asks else text, p.BUTTON if asks else p.BLUE, Target("telegram", entry.train))


def routes(view: View, words: Words, width: int, brief: bool = False) -> list[Row]:
    """What the dispatcher has ordered, with the lie of the points as the route table gives it.

    In `brief`, each route has one row, which leaves out where it leads.
    """
    place, rows = view.place, []
    ordered = {setting.route: (setting.train, setting.reported) for setting in view.board.settings.values()}
    for permit in view.board.permits.values():
        ordered.setdefault(permit.route, (permit.train, None))
    for name, (number, reported) in ordered.items():
        route = place.routes[name]
        way = words("routes.in" if route.entry else "routes.out", leg=route.leg, track=route.track)
        way += f", {words.say('board.wrong-track')}" * route.wrong
        rows.append(
            [
                Span(f"{number} ", p.STRONG, Target("train", number)),
                Span(f" {short(name)} ", f"bold {p.BRIGHT} on {p.LEVERS['route']}", Target("routes", name)),
                Span(f" {way}"),
            ]
        )
        state = route_state(view, name) or ("reported" if reported else "ordered")
        row = [
            Span(" " if brief else "  "),
            Span(words(f"lever.{state}"), p.HEADING if state in ("released", "ordered") else p.BLUE),
        ]
        setting = view.board.settings.get(route.lane)
        if setting and setting.route == name and setting.delegated and setting.announced is None:
            inspected = "vouched" if setting.vouched else "yours" if view.me.role == "assistant" else "delegated"
            row.append(Span(f" · {words.say(f'board.inspection.{inspected}')}", p.BRASS, Target("train", number)))
        needs = {name: reverse for name, reverse in route.needs.items() if place.points[name].side is not None}
        terse = brief or len(needs) > 1
        for n, (points, reverse) in enumerate(needs.items()):
            lie = "+−"[reverse] if terse else " " + words.word("reverse" if reverse else "normal")
            right = known_points(view, points).reverse == reverse
            text, ink = (
                short(points) + lie + ("✓" if terse else "\N{NO-BREAK SPACE}✓") * right,
                p.DIM if right else p.STRONG,
            )
            row += [Span(" " if n else " · ", p.DIM), Span(text, ink, Target("thing", points))]
        if brief:
            rows[-1][2:] = row
        else:
            rows += flow([*rows.pop(), *row] if width >= 64 else row, width, 2)
    for role, spot in view.board.sent.items():
        if role == view.me.role:
            rows.insert(0, [Span(words("routes.sent", spot=spot), p.HEADING, Target("thing", spot))])
    return rows or [[Span(words("routes.none"), p.DIM)]]


def points(view: View, words: Words, width: int) -> list[Row]:
    """The seat's own points, and where they are few, the siding's."""
    rows = []
    own = [each for each in view.place.points.values() if each.worker == view.me.role and each.side is not None]
    siding = [each for each in view.place.points.values() if each.side is None]
    own, others = (own, siding) if view.place.tracks else (siding, [])
    for each in own + others:
        known, target, seen = known_points(view, each.name), Target("thing", each.name), looked_at(view, each.name)
        lies = ("on", "off") if each.derailer else ("normal", "reverse")
        lie = words("yard.not-seen") if known.reverse is None else words.word(lies[known.reverse])
        plate = f"bold {p.BRIGHT} on {p.LEVERS[each.name.partition(' ')[0]]}"
        row = [
            Span(f" {short(each.name)} ", plate, target),
            Span(f" {lie}", p.STRONG if each in own else p.DIM, target),
        ]
        if known.reverse is not None:
            lock = words(f"lock.{each.lock if known.locked else 'none'}")
            row.append(Span(f", {lock}", p.TEXT if each in own else p.DIM, target))
        if defect := known_defect(view, each.name):
            row[1:] = [Span(f" {words.word(defect) if defect != 'hindrance' else '!'}", p.ALARM, target)]
        elif seen is not None:
            row.append(Span(f" ✓ {clock(seen)}", p.GREEN, target))
        rows.append(row)
    return rows + flow(key_note(view, words), width)
