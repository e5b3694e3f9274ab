"""The place as its seat sees it: the fixed railway, and the signals, trains and people on it."""

from __future__ import annotations

from rich.cells import cell_len

from trainer.game.knowledge import closed_lane, coming_visits, known_points
from trainer.line.model import EAST, WEST, Leg, short, sign
from trainer.text import has
from trainer.tui import palette as p
from trainer.tui.board import fittings, lineside, road, signals, sprites, station, weather
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.words import Words
from trainer.world.outlook import Outlook, TrainInSight
from trainer.world.state import Accident
from trainer.world.view import View

TREES = ((4, 2), (8, 1), (23, 2), (78, 1), (93, 1), (97, 2))  # per cent of the width, and row


def draw_yard(
    view: View,
    sight: Outlook,
    words: Words,
    width: int,
    height: int,
    time: float,
    accident: Accident | None = None,
    played: bool = True,
    names: dict[str, str] | None = None,
) -> Canvas:
    """Unless the seat is `played`, its holder is named like the others, and is not "you". `names` are by role."""
    canvas, place = Canvas(width, height, p.GROUND), view.place
    plan = Plan(place, width, height, _tracks_that_matter(view))
    road.pave(canvas, plan)
    if place.tracks:
        station.draw_station(canvas, plan, view, words)
        fittings.draw_fittings(canvas, plan, view, time)
    else:
        lineside.draw_lineside(canvas, plan, view, words, time)
    road.draw_crossing(canvas, plan, view, sight, words, time)
    signals.draw_signals(canvas, plan, view, words)
    for leg in place.legs.values():
        _mark_lanes(canvas, plan, view, leg)
        _name_leg(canvas, plan, leg)
    station.label_siding(canvas, plan, view, words)
    if place.tracks:
        station.label_station(canvas, plan, view, words)
        fittings.label_fittings(canvas, plan, view, words)
    if height >= 11:
        sprites.trees(canvas, [(share * width // 100, y) for share, y in TREES])
    _draw_people(canvas, plan, view, sight, words, played, names or {})
    for train in sight.trains:
        _draw_train(canvas, plan, view, train, time, accident)
    station.name_tracks(canvas, plan, view, words)
    weather.draw_weather(canvas, plan, view.board, time)
    return canvas


def _tracks_that_matter(view: View) -> list[str]:
    place, board = view.place, view.board
    if len(place.tracks) <= 2:
        return []
    tracks = [*board.occupied, *(place.routes[setting.route].track for setting in board.settings.values())]
    tracks += [short(q.leads) for q in place.points.values() if known_points(view, q.name).reverse]
    tracks += [visit.working.track if visit.working else visit.call.track for visit in coming_visits(view)[:3]]
    return [track for track in tracks if track in place.tracks]


def _mark_lanes(canvas: Canvas, plan: Plan, view: View, leg: Leg) -> None:
    """Arrows show which way each lane of a double line is run, and crosses that it is closed."""
    if not leg.double:
        return
    closed, x = closed_lane(view, leg), plan.edge(leg.side) - 4 * sign(leg.side)
    for near, y, arrow in ((True, plan.near, "›"), (False, plan.main, "‹")):
        if closed == near:
            canvas.put(x - 2, y, "╳═╳═╳", p.ALARM, Target("place", leg.station))
        else:
            canvas.put(x, y, arrow if closed is None else "↔", p.TEXT if closed is None else p.HEADING)


def _name_leg(canvas: Canvas, plan: Plan, leg: Leg) -> None:
    row, name = plan.leg_rows[leg.neighbour], shorten(leg.neighbour, max(8, plan.width // 8))
    text = f"‹ {name}" if leg.side == WEST else f"{name} ›"
    x, target = 0 if leg.side == WEST else plan.width - cell_len(text), Target("place", leg.neighbour)
    rows = (row + 1, row + 2, row - 1) if leg.side == plan.place.road_side else (row + 1, row - 1)
    if not canvas.label([(x, y) for y in rows], text, p.TEXT, target):
        canvas.put(x, row, text, p.TEXT, target)


def _draw_train(
    canvas: Canvas, plan: Plan, view: View, train: TrainInSight, time: float, accident: Accident | None
) -> None:
    heading, head = 1 if train.head > train.tail else -1, plan.column(train.head)
    size = max(abs(head - plan.column(train.tail)) + 1, len(train.number) + 6)

    def cell(x: int) -> tuple[int, int]:
        ahead = (x >= plan.middle) == (heading > 0)
        leg, wrong = (train.goes_to, train.wrong_out) if ahead else (train.came_from, train.wrong)
        return x, plan.rail_row(x, train.track, leg, not ahead, wrong)

    cells = [cell(head - heading * n) for n in range(size)]
    coming = head < 0 if heading > 0 else head >= plan.width
    if coming:
        text = f"{train.number}►" if heading > 0 else f"◄{train.number}"
        x = 0 if heading > 0 else plan.width - cell_len(text)
        canvas.put(x, cells[0][1], text, p.STRONG, Target("train", train.number))
    else:
        kind = view.network.trains[train.number].kind
        sprites.train(canvas, cells, train.number, kind, int(time) if train.speed else None)
        if view.board.dark and canvas.char(head + heading, cells[0][1]) == "═":
            canvas.tint(head + heading, cells[0][1], p.WHITE_LIGHT)
    if accident and accident.train == train.number and accident.place == view.place.name:
        x, y = cells[0]
        canvas.sprite(x + heading - 2, y - 1, ("╲ │ ╱", "", "╱ │ ╲"), f"bold {p.BRASS}")
        canvas.put(x + heading - 1, y, "╳╳╳", f"bold {p.BRIGHT} on {p.FALU}")


def _tag(role: str, words: Words) -> str:
    return words(f"tag.{role}") if has(f"screen.tag.{role}") else words.say(f"board.tag.{role}")


def _draw_people(
    canvas: Canvas, plan: Plan, view: View, sight: Outlook, words: Words, played: bool, names: dict[str, str]
) -> None:
    flags = {
        seat.rpartition("/")[2]
        for working in view.board.workings.values()
        for seat in (*working.hand.values(), working.mast)
        if working.arrived is None
    }
    for role in sorted(sight.people, key=lambda role: role != view.me.role):
        me, x = played and role == view.me.role, plan.column(sight.people[role])
        name = words.word("you") if me else words.word(role) if plan.width >= 120 else _tag(role, words)
        if role in names and not me:
            name += f" {shorten(names[role], 8 if plan.width < 120 else 14)}"
        if not view.place.tracks:
            x += lineside.keeper_column(plan) - plan.middle if abs(sight.people[role]) < 1 else 0
        rails = [row for track, row in plan.track_rows.items() if plan.end(track, WEST) <= x <= plan.end(track, EAST)]
        y, size = min(rails, default=plan.near) - 1, 1 + (role in flags) + cell_len(name)
        x = min(x, plan.width - size)
        # People who stand together are drawn side by side, and nobody hides a signal.
        shifts = (s for s in sorted(range(-24, 25), key=abs) if canvas.is_free(x + s - 1, y, size + 2))
        if (shift := next(shifts, None)) is None and not me:
            # With no room for a name, the face will do.
            name, shift = "", next((s for s in sorted(range(-8, 9), key=abs) if canvas.is_free(x + s, y, 2)), None)
            if shift is None:
                continue
        x += shift or 0
        target = Target("colleague", role)
        x = canvas.put(x, y, "☻" if me else "☺", p.HEADING if me else p.STRONG, target)
        if role in flags:
            x = canvas.put(x, y, "⚑", p.RED, target)
        canvas.put(x, y, name, p.HEADING if me else p.TEXT, target)
