"""Night and fog, laid over a finished picture. Scenery fades; words and lights keep their strength."""

from __future__ import annotations

import re
from functools import cache, partial

from trainer.tui import palette as p
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas
from trainer.world.state import Board

NIGHT, FOG, NIGHT_FOG = "#060a18", "#343c40", "#1b212b"
# How much of each colour is lost to the dark or the mist.
FADING = {p.GROUND: 0.85, p.PLATFORM: 0.5, p.WATER: 0.55, p.ROAD: 0.55, p.FOLIAGE: 0.6, p.FALU: 0.5, p.ROOF: 0.55}
FADING |= {p.TEAK: 0.4, p.WAGON: 0.35, p.RAIL: 0.25, p.STEAM: 0.25, p.GIRDER: 0.35, p.NOTE: 0.25}
LIGHTS = (p.RED_LIGHT, p.GREEN_LIGHT, p.WHITE_LIGHT, p.YELLOW_LIGHT)
GLOW = {0: 0.3, 1: 0.16, -1: 0.16, 2: 0.07, -2: 0.07}  # by columns from the lamp
IN_FOG = "#b0b0a8"  # for what is too faint to be read against the mist
DRIFT = 4  # s that the fog takes over a column


@cache
def _blend(colour: str, other: str, share: float) -> str:
    pairs = ((int(colour[n : n + 2], 16), int(other[n : n + 2], 16)) for n in (1, 3, 5))
    return "#" + "".join(f"{round(a + (b - a) * share):02x}" for a, b in pairs)


@cache
def _fade(air: str, style: str) -> str:
    style = style.replace(p.DIM, IN_FOG).replace(p.RAIL, IN_FOG) if air == FOG else style
    return re.sub(r"#\w{6}", lambda found: _blend(found[0], air, FADING.get(found[0], 0)), style)


def draw_weather(canvas: Canvas, plan: Plan, board: Board, time: float) -> None:
    if not board.dark and not board.fog:
        return
    air = NIGHT if not board.fog else NIGHT_FOG if board.dark else FOG
    if board.fog:
        _draw_mist(canvas, _blend(air, p.STEAM, 0.16), int(time / DRIFT))
    else:
        _draw_stars(canvas, plan)
    canvas.recolour(partial(_fade, air))
    lamps = [(x, y, cell[1]) for y, row in enumerate(canvas.cells) for x, cell in enumerate(row) if cell[1] in LIGHTS]
    for x, y, ink in lamps if board.dark else ():
        for off, share in GLOW.items():
            if 0 <= x + off < canvas.width:
                canvas.shade(x + off, y, _blend(canvas.cells[y][x + off][2], ink[-7:], share))


def _is_open_ground(canvas: Canvas, x: int, y: int, margin: int) -> bool:
    return canvas.is_free(x - margin, y, 2 * margin + 1) and canvas.cells[y][x][2:] == (p.GROUND, None)


def _draw_stars(canvas: Canvas, plan: Plan) -> None:
    for y in range(max(1, plan.top - 2)):
        for x in range(3 + y * 11 % 17, canvas.width, 19):
            column = x + x * x % 7
            if _is_open_ground(canvas, column, y, 2):
                canvas.put(column, y, "·" if (x + y) % 3 else "˙", "#66739b")
    if _is_open_ground(canvas, moon := canvas.width * 29 // 30 - 2, 0, 1):
        canvas.put(moon, 0, "☾", "#e8e2c0")


def _draw_mist(canvas: Canvas, ink: str, drift: int) -> None:
    spots = [
        (x, y)
        for y in range(canvas.height)
        for x in range(canvas.width)
        if (x + 11 * y * y + drift * (1 + y % 2)) % 31 < 9 and _is_open_ground(canvas, x, y, 1)
    ]
    for x, y in spots:
        canvas.put(x, y, "~", ink)
