"""The place as its seat sees it: the fixed railway, and the signals, trains and people on it."""

from __future__ import annotations

from rich.cells import cell_len

from trainer.game.knowledge import coming_visits, known_points
from trainer.line.model import EAST, WEST, Leg, Signal, short, sign
from trainer.tui import palette as p
from trainer.tui.board import lineside, sprites, station
from trainer.tui.board.plan import Plan, legs_at
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.words import Words
from trainer.world.outlook import Outlook, TrainInSight
from trainer.world.state import Accident
from trainer.world.view import View


def draw_yard(
    view: View, sight: Outlook, words: Words, width: int, height: int, time: float, accident: Accident | None = None
) -> Canvas:
    canvas = Canvas(width, height, p.GROUND)
    plan = Plan(view.place, width, height, _tracks_that_matter(view))
    if view.place.tracks:
        station.draw_station(canvas, plan, view, words)
    else:
        lineside.draw_lineside(canvas, plan, view, words, time)
    for side in (WEST, EAST):
        for n, leg in enumerate(legs_at(view.place, side)):
            _draw_leg(canvas, plan, view, words, leg, n)
    for leg in view.place.legs.values():
        _name_leg(canvas, plan, leg)
    if view.place.tracks:
        station.label_station(canvas, plan, view, words)
    if height >= 11:
        spots = [(share * width // 100, y) for share, y in ((4, 2), (8, 1), (23, 2), (78, 1), (93, 1), (97, 2))]
        sprites.trees(canvas, spots)
    _draw_people(canvas, plan, view, sight, words)
    for train in sight.trains:
        _draw_train(canvas, plan, view, train, time, accident)
    station.name_tracks(canvas, plan, view, words)
    return canvas


def _tracks_that_matter(view: View) -> list[str]:
    place, board = view.place, view.board
    if len(place.tracks) <= 2:
        return []
    tracks = [*board.occupied, *(place.routes[setting.route].track for setting in board.settings.values())]
    tracks += [short(q.leads) for q in place.points.values() if known_points(view, q.name).reverse]
    tracks += [visit.working.track if visit.working else visit.call.track for visit in coming_visits(view)[:3]]
    return [track for track in tracks if track in place.tracks]


def _draw_leg(canvas: Canvas, plan: Plan, view: View, words: Words, leg: Leg, n: int) -> None:
    row, outward, home = plan.leg_rows[leg.neighbour], sign(leg.side), view.place.signals[leg.home]
    room = min(row, 9) if n == 0 else plan.scale.branch - 1
    x = min(max(plan.column(home.x), 4), plan.width - 4)
    _draw_signal(canvas, view, words, home, (x, row - 1), room, -outward)
    if home.distant and (n == 0 or room > 1):
        edge = plan.edge(leg.side) - 2 * outward
        sprites.distant(canvas, edge, row - 1, room, view.board.signals[home.name], Target("thing", home.name))
    if leg.exit:
        # They stand side by side at the fouling post, or as near to it as the home signal allows.
        others = len(legs_at(view.place, leg.side)) - 1
        post = plan.column(view.place.signals[leg.exit].x) + 2 * outward
        x = (max(post, x + 6 + 6 * others) if leg.side == WEST else min(post, x - 7 - 6 * others)) + outward * 6 * n
        _draw_signal(canvas, view, words, view.place.signals[leg.exit], (x, plan.top - 1), min(plan.top, 3), outward)


def _name_leg(canvas: Canvas, plan: Plan, leg: Leg) -> None:
    row, name = plan.leg_rows[leg.neighbour], shorten(leg.neighbour, max(8, plan.width // 8))
    text = f"‹ {name}" if leg.side == WEST else f"{name} ›"
    x = 0 if leg.side == WEST else plan.width - cell_len(text)
    if not canvas.label([(x, row + 1)], text, p.TEXT, Target("place", leg.neighbour)):
        canvas.put(x, row, text, p.TEXT, Target("place", leg.neighbour))


def _draw_signal(
    canvas: Canvas, view: View, words: Words, signal: Signal, foot: tuple[int, int], room: int, heading: int
) -> None:
    (x, y), raised, target = foot, view.board.signals[signal.name], Target("thing", signal.name)
    top = sprites.semaphore(canvas, x, y, room, signal.wings, raised, target)
    canvas.put(x + 1, top, short(signal.name) + ("›" if heading > 0 else "‹"), p.STRONG, target)
    seen = view.me.seen.get(signal.name)
    failed = signal.name in view.board.faulty or bool(seen and seen.defect)
    state = words("yard.clear" if raised else "yard.failed" if failed else "yard.stop")
    if signal.kind != "exit" or failed:
        ink = p.GREEN if raised else p.ALARM if failed else p.DIM
        canvas.label([(x + 1, top + 1), (x - len(state), top + 1), (x + 4, top)], state, ink, target)


def _draw_train(
    canvas: Canvas, plan: Plan, view: View, train: TrainInSight, time: float, accident: Accident | None
) -> None:
    heading, head = 1 if train.head > train.tail else -1, plan.column(train.head)
    size = max(abs(head - plan.column(train.tail)) + 1, len(train.number) + 6)

    def cell(x: int) -> tuple[int, int]:
        ahead = (x >= plan.middle) == (heading > 0)
        return x, plan.rail_row(x, train.track, train.goes_to if ahead else train.came_from)

    cells = [cell(head - heading * n) for n in range(size)]
    coming = head < 0 if heading > 0 else head >= plan.width
    if coming:
        text = f"{train.number}►" if heading > 0 else f"◄{train.number}"
        x = 0 if heading > 0 else plan.width - cell_len(text)
        canvas.put(x, cells[0][1], text, p.STRONG, Target("train", train.number))
    else:
        kind = view.network.trains[train.number].kind
        sprites.train(canvas, cells, train.number, kind, int(time) if train.speed else None)
    if accident and accident.train == train.number and accident.place == view.place.name:
        x, y = cells[0]
        canvas.sprite(x + heading - 2, y - 1, ("╲ │ ╱", "", "╱ │ ╲"), f"bold {p.BRASS}")
        canvas.put(x + heading - 1, y, "╳╳╳", f"bold {p.BRIGHT} on {p.FALU}")


def _draw_people(canvas: Canvas, plan: Plan, view: View, sight: Outlook, words: Words) -> None:
    flags = {
        seat.rpartition("/")[2]
        for working in view.board.workings.values()
        for seat in (*working.hand.values(), working.mast)
        if working.arrived is None
    }
    for role in sorted(sight.people, key=lambda role: role != view.me.role):
        me, x = role == view.me.role, plan.column(sight.people[role])
        name = words.word("you") if me else words.word(role) if plan.width >= 120 else words.say(f"board.tag.{role}")
        if not view.place.tracks:
            x += lineside.hut_column(plan) + 4 - plan.middle if abs(sight.people[role]) < 1 else 0
        rails = [row for track, row in plan.track_rows.items() if plan.end(track, WEST) <= x <= plan.end(track, EAST)]
        y, size = min(rails, default=plan.main) - 1, 1 + (role in flags) + cell_len(name)
        x = min(x, plan.width - size)
        # People who stand together are drawn side by side, and nobody hides a signal.
        shifts = (s for s in sorted(range(-24, 25), key=abs) if canvas.is_free(x + s - 1, y, size + 2))
        x += next(shifts, 0)
        target = Target("colleague", role)
        x = canvas.put(x, y, "☻" if me else "☺", p.HEADING if me else p.STRONG, target)
        if role in flags:
            x = canvas.put(x, y, "⚑", p.RED, target)
        canvas.put(x, y, name, p.HEADING if me else p.TEXT, target)
