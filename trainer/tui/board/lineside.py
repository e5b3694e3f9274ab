"""The places between stations: a post, a bridge, a halt, a siding, or the hut at a level crossing."""

from __future__ import annotations

from rich.cells import cell_len

from trainer.game.knowledge import known_defect, known_faults
from trainer.tui import palette as p
from trainer.tui.board import fittings, road, sprites, station
from trainer.tui.board.bridge import draw_bridge
from trainer.tui.board.plan import Plan
from trainer.tui.canvas import Canvas, Target, shorten
from trainer.tui.words import Words
from trainer.world.state import Working
from trainer.world.view import View

POST = Target("thing", "platform")


def hut_column(plan: Plan) -> int:
    if plan.place.bridge:
        return plan.column(plan.place.ends[1]) + 5
    if plan.place.road is not None:
        return plan.middle + road.half_width(plan) + 7
    return plan.middle - (6 if plan.place.kind == "halt" else 2)


def keeper_column(plan: Plan) -> int:
    return hut_column(plan) + 4


def halt_signal(view: View) -> Working | None:
    """The train that signal 14 is shown for."""
    return next((w for w in view.board.workings.values() if "14" in w.hand and w.arrived is None), None)


def draw_lineside(canvas: Canvas, plan: Plan, view: View, words: Words, time: float) -> None:
    place = view.place
    for row in (plan.near, plan.main):
        canvas.put(0, row, "═" * plan.width, p.RAIL, None if place.bridge else Target("thing", "line"))
    if place.kind == "halt":
        _draw_halt(canvas, plan, view, words)
    else:
        if place.bridge:
            draw_bridge(canvas, plan, view, time)
        elif place.points:
            station.draw_siding(canvas, plan, view)
            _draw_timber(canvas, plan)
        sprites.house(canvas, hut_column(plan), plan.near - 1, plan.near, "", POST)
    _caption(canvas, plan, view, words)


def _caption(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    place = view.place
    thing = "bridge" if place.bridge else "line"
    text = words(f"bridge.stage.{view.board.bridge}") if place.bridge else place.name
    if place.kind == "signal-post" or view.board.reduced:
        text += f" · {words.say('board.yard.signal-post')}"
    faulty = thing in known_faults(view)
    text += " !" if faulty else station.mark_of(view, thing)
    x, y = plan.middle - cell_len(text) // 2, plan.main + 1
    if place.bridge:
        x = plan.column(place.ends[1]) + 3
    elif place.road is not None:
        x = plan.middle + road.half_width(plan) + 4
    elif place.points:
        x = plan.column(place.ends[0]) - cell_len(text) - 3
    calm = view.board.bridge == "locked" and not known_defect(view, thing) and not faulty
    canvas.put(x, y, text, p.DIM if calm else p.HEADING, Target("thing", thing))


def _draw_timber(canvas: Canvas, plan: Plan) -> None:
    """What the siding is there for."""
    x, y = plan.column(plan.place.ends[0]) + station.SIDING_LENGTH + 3, plan.main + plan.scale.siding + 1
    canvas.sprite(x, y - 1, (" ooo", "ooooo"), p.TEAK, Target("thing", "siding"))


def _draw_halt(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    y, west, east = plan.near - 1, plan.middle - plan.platform - 2, plan.middle + plan.platform + 2
    canvas.fill(west, y, east - west + 1, 1, p.PLATFORM, POST)
    sprites.house(canvas, hut_column(plan), y - 1, y, "", POST)
    canvas.put(plan.middle, y - 1, f" {shorten(view.place.name.upper(), plan.platform + 1)} ", p.NAME_BOARD, POST)
    fittings.draw_lamps(canvas, view, y, (west, east))
    workings = [working for working in view.board.workings.values() if working.departed is None]
    if wanted := next((working for working in workings if working.wanted), None):
        canvas.put(west + 2, y, "☺☺▪", p.BLUE, Target("train", wanted.train))
    # Signal 14 is a board on a post, which is turned edge on when no train is to stop.
    shown, x = halt_signal(view), east + 5
    train = shown or next(iter(workings), None)
    target = Target("train", train.train) if train else POST
    canvas.sprite(x, y - 1, "││", p.STEAM, target)
    if shown:
        canvas.put(x - 2, y - 2, " 14 ", p.RED_FIELD, target)
        canvas.put(x + 2, y - 1, words.say("board.yard.to-stop", train=shown.train), p.HEADING, target)
    else:
        canvas.put(x, y - 2, "┃", p.STEAM, target)
        canvas.put(x + 1, y - 2, "14", p.DIM, target)
