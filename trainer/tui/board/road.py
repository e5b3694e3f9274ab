"""A level crossing: the road, its bell and barriers, the carts, and the signals of the 1955 norms."""

from __future__ import annotations

from math import cos, pi, sin

from rich.cells import cell_len

from trainer.line.model import EAST, WEST, sign
from trainer.tui import palette as p
from trainer.tui.board import sprites
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas, Target
from trainer.tui.words import Words
from trainer.world.outlook import Outlook
from trainer.world.view import View

ROAD = Target("thing", "road")
CART_PACE, BETWEEN_CARTS = 3, 25  # s to a row, and rows


def half_width(plan: Plan) -> int:
    return 1 if plan.place.tracks else 3 if plan.height < 11 else 4


def pave(canvas: Canvas, plan: Plan) -> None:
    if plan.place.road is not None:
        half = half_width(plan)
        canvas.fill(plan.column(plan.place.road) - half, 0, 2 * half + 1, plan.height, p.ROAD, ROAD)


def draw_crossing(canvas: Canvas, plan: Plan, view: View, sight: Outlook, words: Words, time: float) -> None:
    place, board = view.place, view.board
    if place.road is None:
        return
    x, half, top = plan.column(place.road), half_width(plan), plan.trunk(place.road_side) - 1
    if place.tracks:
        for y in (top, plan.main + 1):
            _small_barrier(canvas, x, y, sight.barrier)
    else:
        foot = min(plan.main + (2 if plan.height < 11 else 3), plan.height - 1)
        _barrier(canvas, x - half - 1, top, 1, 2 * half + 1, top, sight.barrier)
        _barrier(canvas, x + half + 1, foot, -1, 2 * half + 1, foot - plan.main - 1, sight.barrier)
    if board.ringing is not None:
        peal = ("(♪)", "♪ ♪")[int(2 * time) % 2]
        canvas.put(x - 1 if place.tracks else x + half + 1, max(0, top - 2), peal, p.HEADING, ROAD)
    if "road" in board.out_of_order:
        _cart(canvas, x, plan.main + (not place.tracks), p.HAY)
        if not place.tracks:
            canvas.put(x - 2, plan.main, "●███●", f"bold {p.HAY}", ROAD)
            text = words.say("board.yard.trapped")
            canvas.put(x - half - 4 - cell_len(text), plan.main + 1, f" {text} ", p.RED_FIELD, ROAD)
    elif board.barrier == "down" and top >= 2:
        _cart(canvas, x, top - 1, p.HAY)
    elif board.barrier == "up" and board.ringing is None and not sight.trains and not place.tracks:
        # These are scenery. Whether a cart is there when a train comes is for the world to say.
        _cart(canvas, x, int(time / CART_PACE) % (plan.height + BETWEEN_CARTS), p.HAY)
    for side in (WEST, EAST) if place.road_seen else ():
        _draw_signals(canvas, plan, view, words, side, time)


def _cart(canvas: Canvas, x: int, y: int, ink: str) -> None:
    canvas.put(x - 1, y - 1, "┠█┨", ink, ROAD)
    canvas.put(x, y, "♞", p.STRONG, ROAD)


def _small_barrier(canvas: Canvas, x: int, y: int, down: float) -> None:
    boom = "┃" if down == 0 else "━━━" if down == 1 else "╱"
    for n, char in enumerate(boom):
        canvas.put(x - 1 + n, y, char, sprites.BAND if n == 1 else sprites.WING, ROAD)


def _barrier(canvas: Canvas, x: int, y: int, way: int, length: int, rise: int, down: float) -> None:
    """A striped boom on its post. It is worked out in half rows, and foreshortened to `rise` rows when it stands."""
    angle, dots = (1 - down) * pi / 2, {}
    for n in range(1, 4 * length + 1):
        share = n / (4 * length)
        along, up = round(share * length * cos(angle)), round(share * min(length, 2 * rise) * sin(angle))
        dots[x + way * along, 2 * y - up] = (sprites.WING, sprites.BAND)[int(share * 4.99) % 2]
    for (column, half), ink in dots.items():
        upper, lower = dots.get((column, half & ~1)), dots.get((column, half | 1))
        if upper and lower:
            canvas.put(column, half // 2, "▀", f"{upper} on {lower.removeprefix('bold ')}", ROAD)
        else:
            canvas.put(column, half // 2, "▀" if upper else "▄", ink, ROAD)
    canvas.put(x, y, "█", p.ROOF, ROAD)


def _draw_signals(canvas: Canvas, plan: Plan, view: View, words: Words, side: int, time: float) -> None:
    """Red, and flashing yellow in the repeater, until the road is shut. Then both show white."""
    shut, out = view.board.barrier == "down", sign(side)
    white = ("○", p.WHITE_LIGHT)
    amber = ("◆", p.YELLOW_LIGHT) if int(time) % 2 else ("◆", p.BRASS)
    crossing = plan.middle + out * (half_width(plan) + (18 if side == EAST else 5))
    marker = plan.edge(side) - out
    posts = [(crossing, "crossing-signal", *(white if shut else ("●", p.RED_LIGHT))), (marker, "marker", "▼", p.TEXT)]
    if view.place.repeater:
        posts.append(((crossing + marker) // 2, "repeater", *(white if shut else amber)))
    for x, name, light, ink in posts:
        canvas.put(x, plan.near - 1, "│", p.DIM, ROAD)
        canvas.put(x, plan.near - 2, light, ink, ROAD)
        text = words.say(f"board.yard.{name}")
        if plan.width >= 120 or name == "repeater":
            left = max(0, min(x - cell_len(text) // 2, plan.width - cell_len(text)))
            canvas.label([(left, plan.near - 3)], text, p.DIM, ROAD)
