"""A movable bridge, with its canal and vessels."""

from __future__ import annotations

from math import cos, pi, sin

from trainer.tui import palette as p
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas, Target
from trainer.world.commands.bridge import SWING, VESSEL_PASSES
from trainer.world.state import Board
from trainer.world.view import View

BRIDGE = Target("thing", "bridge")


def openness(board: Board, time: float) -> float:
    share = min(1.0, max(0.0, (time - board.bridge_since) / SWING))
    return {"opening": share, "open": 1.0, "closing": 1 - share}.get(board.bridge, 0.0)


def draw_bridge(canvas: Canvas, plan: Plan, view: View, time: float) -> None:
    west, east, y = plan.column(view.place.ends[0]), plan.column(view.place.ends[1]), plan.main
    canvas.fill(west, 0, east - west + 1, plan.height, p.WATER, BRIDGE)
    for row in range(plan.height):
        for x in range(west + 1 + row * 3 % 5, east, 6):
            canvas.put(x, row, "~", "#3f74a0", BRIDGE)
        for x, quay in ((west - 1, "▐"), (east + 1, "▌")):
            if row not in (plan.near, y):
                canvas.put(x, row, quay, p.ROOF)
    swing = view.place.bridge == "swing"
    _draw_vessels(canvas, plan, view, (plan.middle + east + 1) // 2 if swing else plan.middle + 1, time)
    angle = openness(view.board, time) * pi / 2
    if angle == 0:
        for row in (plan.near, y):
            canvas.put(west, row, "═" * (east - west + 1), p.GIRDER, BRIDGE)
        canvas.put(west, plan.near - 1, "╱" + "╳" * (east - west - 1) + "╲", p.GIRDER, BRIDGE)
        canvas.put(plan.middle if swing else west, y + 1, "▀", p.ROOF, BRIDGE)
    elif swing:
        rise, pivot = 2 * min(y, plan.height - plan.near), y + plan.near
        # The two lanes of a double line turn about the point between them.
        for off in {plan.near - y, y - plan.near}:
            centre = (plan.middle + round(off * sin(angle)), pivot + round(off * cos(angle)))
            _draw_span(canvas, centre, angle, (east - west) / 2, rise, both_ways=True)
    else:
        for row in {plan.near, y}:
            _draw_span(canvas, (west, 2 * row), angle * 0.9, east - west, 2 * plan.near, both_ways=False)


def _draw_span(canvas: Canvas, pivot: tuple[int, int], angle: float, reach: float, rise: int, both_ways: bool) -> None:
    """In half rows, which are about as tall as a column is wide."""
    dots = {
        (round(pivot[0] + share * reach * cos(angle)), round(pivot[1] - share * min(reach, rise) * sin(angle)) + thick)
        for share in (n / 40 for n in range(-40 if both_ways else 0, 41))
        for thick in (0, 1)
    }
    for x, half in dots:
        top, bottom = (x, half & ~1) in dots, (x, half | 1) in dots
        canvas.put(x, half // 2, "█" if top and bottom else "▀" if top else "▄", p.GIRDER, BRIDGE)


def _draw_vessels(canvas: Canvas, plan: Plan, view: View, x: int, time: float) -> None:
    board, target, berth = view.board, Target("thing", "vessel"), plan.height - 1
    rows = [berth] if board.vessels else []
    if board.vessel_passing is not None:
        rows.append(round(berth - (berth + 1) * (time - board.vessel_passing) / VESSEL_PASSES))
    for y in rows:
        canvas.put(x - 1, y - 1, "▄▙", p.BRIGHT, target)
        canvas.put(x - 2, y, "▜███▛", "#c9793a", target)
    if len(board.vessels) > 1:
        canvas.put(x + 3, berth, f"×{len(board.vessels)}", p.STRONG, target)
