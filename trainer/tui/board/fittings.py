"""What only some stations have, or have only at times: lamps, shunters, loose wagons, a foot crossing and the like."""

from __future__ import annotations

from math import sin

from rich.cells import cell_len

from trainer.game.knowledge import known_defect, lamps_to_light, looked_at
from trainer.line.model import EAST, sign
from trainer.tui import palette as p
from trainer.tui.board import sprites, station
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas, Target
from trainer.tui.words import Words
from trainer.world.incidents import WAGONS_FROM
from trainer.world.view import View

SHUNTERS, ENGINE, FOOT_CROSSING = (Target("thing", name) for name in ("shunters", "engine", "foot-crossing"))
SHUNTING_SIGNAL = Target("thing", "shunting-signal")
TO_AND_FRO = 6  # s to the radian


def draw_lamps(canvas: Canvas, view: View, y: int, columns: tuple[int, int]) -> None:
    for x in columns if view.network.night else ():
        sprites.platform_lamp(canvas, x, y, "platform" not in view.board.to_light)


def draw_fittings(canvas: Canvas, plan: Plan, view: View, time: float) -> None:
    place, board, y = view.place, view.board, plan.top - 1
    west = plan.middle - plan.platform
    draw_lamps(canvas, view, y, (west, plan.middle + plan.platform))
    if "foot-crossing" in place.features:
        for row in range(plan.top, plan.main):
            canvas.put(west + 2, row, "╪" if row in plan.track_rows.values() else "┊", p.WAGON, FOOT_CROSSING)
        canvas.put(west + 1, y, "┝╳┥" if board.barred else "┤ ├", p.ALARM if board.barred else p.TEXT, FOOT_CROSSING)
    if "shunting-signal" in place.spots:
        _draw_shunting_signal(canvas, view, _siding_column(plan) - 3, plan.main + plan.scale.siding)
    if "platform" in board.cautions:
        canvas.put(west + 4, y, "☺☺☺", p.BLUE, Target("thing", "platform"))
    if board.engine:
        x, row = _engine_spot(plan)
        if "siding" not in place.spots:
            canvas.put(x - 2, row, "══════╣", p.RAIL, ENGINE)
        sprites.tank_engine(canvas, x, row, ENGINE)
    for track, side in board.wagons.items():
        if track in plan.track_rows:
            row = plan.track_rows[track]
            x = plan.column(sign(side) * WAGONS_FROM) - (0 if side == EAST else 6)
            for start in (x, x + 4):
                canvas.put(start, row, "▬▬▬", sprites.VEHICLES["goods"][1], Target("thing", f"track {track}"))
    if board.shunt and board.shunt.room:
        _draw_shunters(canvas, plan, board.shunt.side, board.shunt.room == "near", time - board.shunt.since)


def _draw_shunting_signal(canvas: Canvas, view: View, x: int, y: int) -> None:
    """Its arm is level when shunting is forbidden. Between the shunters' spells, only a look tells how it stands."""
    name, shunt = SHUNTING_SIGNAL.name, view.board.shunt
    seen = looked_at(view, name) is not None
    if (shunt and shunt.room) or (seen and known_defect(view, name)):
        face, ink = ("╱", p.HEADING) if shunt and shunt.room else ("╱!", p.ALARM)
    else:
        face, ink = ("━✓", p.GREEN) if seen else ("?", p.DIM)
    canvas.put(x - 1, y, "◌" if name in lamps_to_light(view) else "◘", p.STEAM, SHUNTING_SIGNAL)
    canvas.put(x, y, face, ink, SHUNTING_SIGNAL)


def _siding_column(plan: Plan) -> int:
    """Where the siding begins, or where it would."""
    return next((plan.column(q.x) for q in plan.place.points.values() if q.side is None), plan.middle - 9)


def _engine_spot(plan: Plan) -> tuple[int, int]:
    return _siding_column(plan) + station.SIDING_LENGTH - 4, plan.main + plan.scale.siding


def _draw_shunters(canvas: Canvas, plan: Plan, side: int, near: bool, time: float) -> None:
    inner, outer = plan.column(sign(side) * plan.place.fouling), plan.column(plan.place.ends[side])
    inner -= sign(side) * (4 if near else -2)
    x = round(inner + (outer + 3 * sign(side) - inner) * (1 + sin(time / TO_AND_FRO)) / 2)
    sprites.tank_engine(canvas, x - 4, plan.trunk(side), SHUNTERS)
    canvas.put(x, plan.trunk(side), "─", p.STEAM, SHUNTERS)
    canvas.put(x + 1, plan.trunk(side), "▬▬▬", sprites.VEHICLES["goods"][1], SHUNTERS)


def label_fittings(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    """These words give way to all others."""

    def label(key: str, x: int, rows: tuple[int, ...], ink: str, target: Target) -> None:
        text = words.say(f"board.yard.{key}")
        left = min(x - cell_len(text) // 2, plan.width - cell_len(text))
        canvas.label([(left + shift, y) for y in rows for shift in (0, 2, -2, 4, -4, 6, -6)], text, ink, target)

    place, board = view.place, view.board
    if board.engine:
        x, y = _engine_spot(plan)
        label("engine", x + 8, (y, y + 1), p.DIM, ENGINE)
    if "shunting-signal" in place.spots and plan.width >= 120:
        label(
            "shunting-signal", _siding_column(plan) - 10, (plan.main + plan.scale.siding + 1,), p.DIM, SHUNTING_SIGNAL
        )
    if board.shunt:
        x, rows = plan.column(place.ends[board.shunt.side]), (plan.main + 2, plan.main + 1, plan.top - 1, 0)
        label("shunting" if board.shunt.room else "shunters", x, rows, p.HEADING, SHUNTERS)
    for leg in place.legs.values():
        if leg.outpost:
            x, target = plan.edge(leg.side) - 5 * sign(leg.side), Target("thing", leg.outpost)
            canvas.put(x, plan.lane(leg, entry=True, wrong=True), "╧", p.BRASS, target)
            label("outpost", x, (plan.main + 2, plan.near - 3), p.DIM, target)
