"""A station's tracks and points. Points are drawn as this seat knows them, which need not be how they lie."""

from __future__ import annotations

from trainer.game.knowledge import known_defect, known_points, looked_at, route_state
from trainer.line.model import EAST, WEST, Points, short, sign
from trainer.tui import palette as p
from trainer.tui.board import sprites
from trainer.tui.board.plan import Plan, legs_at
from trainer.tui.canvas import Canvas, Target
from trainer.tui.words import Words
from trainer.world.view import View

RAILS = "═║╔╗╚╝╤╧╪"
CORNERS = {(1, 1): "╔", (-1, 1): "╗", (1, -1): "╚", (-1, -1): "╝"}  # by the way its arms go: along and down
SIDING_LENGTH = 17


def draw_station(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    _draw_buildings(canvas, plan, view)
    for track, row in plan.track_rows.items():
        west, east, target = plan.end(track, WEST), plan.end(track, EAST), Target("thing", f"track {track}")
        canvas.put(west, row, "═" * (east - west + 1), p.RAIL, target)
        for side, x in ((WEST, west), (EAST, east)):
            if not legs_at(view.place, side):
                canvas.put(x, row, "╠╣"[side], p.RED, target)
    for leg in view.place.legs.values():
        # Beyond the outermost points the rails are the line, and no longer the main track.
        start, row = plan.column(view.place.ends[leg.side]), plan.leg_rows[leg.neighbour]
        if junction := plan.points_to(leg.neighbour, leg.side):
            start = plan.column(junction.x)
        west, east = sorted((start, plan.edge(leg.side)))
        for y in {row, plan.near if leg.double else row}:
            canvas.put(west, y, "═" * (east - west + 1), p.RAIL)
    draw_siding(canvas, plan, view)
    for points in plan.points:
        if points.crossover:
            _draw_crossover(canvas, plan, view, points)
        else:
            _draw_points(canvas, plan, view, points, plan.row_of(points.leads) or 0)
    # Where nothing is interlocked, a clear signal proves nothing about the road.
    for name in view.place.routes if view.place.frame != "none" else ():
        if route_state(view, name) in ("locked", "released", "clear"):
            _light_route(canvas, plan, view, name)


def _draw_buildings(canvas: Canvas, plan: Plan, view: View) -> None:
    place, platform, y = view.place, Target("thing", "platform"), plan.top - 1
    reach = plan.platform
    canvas.fill(plan.middle - reach, y, 2 * reach + 1, 1, p.PLATFORM, platform)
    if y >= 2:
        sprites.house(canvas, plan.middle, y - 1, y, place.name, platform)
    else:
        canvas.put(plan.middle - 5, y - 1, "▟         ▙", p.FALU, platform)
        canvas.put(plan.middle - 4, y - 1, " ▪ ▪ ▪ ▪ ", sprites.WINDOW, platform)
    if place.frame != "none" and y >= 1:
        x, frame = plan.middle + (11 if y >= 4 else 8), Target("thing", "frame")
        if place.frame == "lever" and y >= 3:
            sprites.house(canvas, x + 3, y - 1, 2, "", frame)
        else:
            for n, kind in enumerate(("signal", "points", "route")):
                canvas.put(x + n, y - 1, "╿", p.LEVERS[kind], frame)
    if "crane" in place.spots:
        x, across = plan.middle + reach + 2, bool(known_defect(view, "crane"))
        canvas.put(x, y, "┏!" if across else "┏╸", p.ALARM if across else f"bold {p.BLUE}", Target("thing", "crane"))
        if looked_at(view, "crane") is not None and not across:
            canvas.put(x + 2, y, "✓", p.GREEN, Target("thing", "crane"))


def _draw_points(canvas: Canvas, plan: Plan, view: View, points: Points, row: int) -> None:
    """The road that is not set has a gap in it."""
    x, target, reverse = plan.column(points.x), Target("thing", points.name), known_points(view, points.name).reverse
    trunk = plan.trunk(points.side)
    along, down = -sign(points.toe), 1 if row > trunk else -1
    for y in range(trunk + down, row, down):
        canvas.put(x, y, "║" if reverse or y != trunk + down else "╎", p.RAIL, target)
    canvas.put(x, row, CORNERS[along, -down], p.RAIL, target)
    if reverse:
        canvas.put(x, trunk, CORNERS[-along, down], p.RAIL, target)
        canvas.put(x + along, trunk, " ", p.RAIL, target)
    else:
        canvas.put(x, trunk, "?" if reverse is None else "═", p.HEADING if reverse is None else p.RAIL, target)


def _draw_crossover(canvas: Canvas, plan: Plan, view: View, points: Points) -> None:
    """Normal, it is a thin link between two whole lines. Reverse, it breaks them both."""
    x, target, reverse = plan.column(points.x), Target("thing", points.name), known_points(view, points.name).reverse
    assert points.side is not None
    along = sign(points.side) * (1 if points.turns(True, entry=True) else -1)  # where its rails go in the near lane
    between = range(plan.near + 1, plan.main)
    for n, y in enumerate(between):
        if reverse:
            canvas.put(x, y, "║", p.RAIL, target)
        else:
            canvas.put(x - along * (n - len(between) // 2), y, "╱" if along > 0 else "╲", p.RAIL, target)
    for y, way, down, link in ((plan.near, along, 1, "╤"), (plan.main, -along, -1, "╧")):
        if reverse:
            canvas.put(x, y, CORNERS[way, down], p.RAIL, target)
            canvas.put(x - way, y, " ", p.RAIL, target)
        elif reverse is None:
            canvas.put(x, y, "?", p.HEADING, target)
        else:
            canvas.put(x, y, "═" if between else link, p.RAIL, target)


def _siding(plan: Plan) -> tuple[Points, Points] | None:
    pair = [points for points in plan.place.points.values() if points.side is None]
    return (pair[0], pair[1]) if pair else None


def draw_siding(canvas: Canvas, plan: Plan, view: View) -> None:
    if not (pair := _siding(plan)):
        return
    (points, derailer), row, target = pair, plan.main + plan.scale.siding, Target("thing", "siding")
    x = plan.column(points.x)
    canvas.put(x, row, "═" * SIDING_LENGTH, p.RAIL, target)
    canvas.put(x + SIDING_LENGTH, row, "╣", p.RED, target)
    _draw_points(canvas, plan, view, points, row)
    off = known_points(view, derailer.name).reverse
    mark = "?" if off is None else "▽" if off else "▲"
    canvas.put(x + 4, row, mark, "bold #d08c4a", Target("thing", derailer.name))
    for start in (x + (1 if known_defect(view, "siding") else 9), x + 13):
        canvas.put(start, row, "▄▄▄", p.WAGON, target)


def _light_route(canvas: Canvas, plan: Plan, view: View, name: str) -> None:
    route = view.place.routes[name]
    outward, home = sign(route.side), view.place.signals[view.place.legs[route.leg].home]
    before = plan.track_rows.get(route.track, plan.trunk(route.side))
    for x in range(plan.middle - (outward < 0), plan.column(home.x) + outward, outward):
        row = plan.rail_row(x, route.track, route.leg, route.entry, route.wrong)
        # A track's corner is its last column, and a branch's its first.
        turn = x if row == plan.leg_rows[route.leg] != plan.main else x - outward
        for cell in [(x, row), *((turn, y) for y in range(min(row, before), max(row, before) + 1) if row != before)]:
            if canvas.char(*cell) in RAILS:
                canvas.tint(*cell, "bold #ffe9a8")
        before = row


def name_tracks(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    """Comes after the trains: a name goes on whatever stretch of its rails is bare."""
    east = plan.column(view.place.fouling) - 1
    for track, row in plan.track_rows.items():
        thing, mark = f"track {track}", mark_of(view, f"track {track}")
        ink = p.ALARM if known_defect(view, thing) else p.TEXT
        spots = (
            (x, text)
            for text in (f" {words.thing(thing)}{mark} ", f" {words('trains.track', track=track)}{mark} ")
            for x in (east - len(text), 2 * plan.middle - east + 1, plan.middle - len(text) // 2)
        )
        for x, text in spots:
            if all(canvas.char(x + n, row) == "═" for n in range(len(text))):
                canvas.put(x, row, text, ink, Target("thing", thing))
                break


def mark_of(view: View, thing: str) -> str:
    return " !" if known_defect(view, thing) else " ✓" if looked_at(view, thing) is not None else ""


def label_siding(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    if pair := _siding(plan):
        x, y = plan.column(pair[0].x), plan.main + plan.scale.siding + 1
        for points, left in zip(pair, (x, x + 4), strict=True):
            _number(canvas, view, points, [(left, y), (left + 1, y)])
        ink = p.ALARM if known_defect(view, "siding") else p.DIM
        canvas.label([(x + 9, y)], words("yard.siding") + mark_of(view, "siding"), ink, Target("thing", "siding"))


def label_station(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    """Comes after the signals, since words go wherever there is room left for them."""
    under = plan.main + 1
    for points in plan.points:
        x = plan.column(points.x)
        if not _alone(plan, points) or not _describe(canvas, view, words, points, x, under):
            _number(
                canvas, view, points, [(x + dx, under + dy) for dx, dy in ((0, 0), (0, 1), (1, 0), (-2, 0), (1, 1))]
            )
    if left_out := len(view.place.tracks) - len(plan.tracks):
        text = words("yard.left-out", count=left_out)
        canvas.label([(0, 0), (0, plan.height - 1), (plan.width - len(text), plan.height - 1)], text, p.DIM)


def _alone(plan: Plan, points: Points) -> bool:
    return sum(other.side == points.side for other in plan.points) == 1


def _ink(view: View, points: Points) -> str:
    reverse = known_points(view, points.name).reverse
    return p.ALARM if known_defect(view, points.name) else p.DIM if reverse is False else p.BRASS


def _number(canvas: Canvas, view: View, points: Points, spots: list[tuple[int, int]]) -> None:
    lie = {None: "?", False: "+", True: "−"}[known_points(view, points.name).reverse]
    mark = mark_of(view, points.name).strip()
    for text in (short(points.name) + lie + mark, short(points.name) + lie, short(points.name)):
        if canvas.label(spots, text, _ink(view, points), Target("thing", points.name)):
            return


def _describe(canvas: Canvas, view: View, words: Words, points: Points, x: int, y: int) -> bool:
    known, target, ink = known_points(view, points.name), Target("thing", points.name), _ink(view, points)
    lie = words("yard.not-seen") if known.reverse is None else words.word("reverse" if known.reverse else "normal")
    text = f"{short(points.name)} {lie}{mark_of(view, points.name)}"
    for left in (x - len(text) // 2, x - len(text) + 1, x):
        if canvas.label([(left, y)], text, ink, target):
            if known.locked:
                canvas.label([(left + 2, y + 1)], words("yard.locked"), ink, target)
            return True
    return False
