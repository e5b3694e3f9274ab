"""The main signals of a place, with their distants, through signals and lamps, and what guards one that hangs."""

from __future__ import annotations

from rich.cells import cell_len

from trainer.game.knowledge import known_faults, lamps_to_light, looked_at
from trainer.line.model import EAST, WEST, Leg, Signal, short, sign
from trainer.tui import palette as p
from trainer.tui.board import sprites
from trainer.tui.board.plan import Plan, legs_at
from trainer.tui.canvas import Canvas, Target
from trainer.tui.words import Words
from trainer.world.view import View


def draw_signals(canvas: Canvas, plan: Plan, view: View, words: Words) -> None:
    for side in (WEST, EAST) if view.place.signalled else ():
        for n, leg in enumerate(legs_at(view.place, side)):
            _draw_leg(canvas, plan, view, words, leg, n)


def _draw_leg(canvas: Canvas, plan: Plan, view: View, words: Words, leg: Leg, n: int) -> None:
    row = plan.near if leg.double else plan.leg_rows[leg.neighbour]
    outward, home, board = sign(leg.side), view.place.signals[leg.home], view.board
    room = min(row, 9) if n == 0 else plan.scale.branch - 1
    x, edge = min(max(plan.column(home.x), 4), plan.width - 4), plan.edge(leg.side) - 2 * outward
    distant, target = home.name.replace("signal", "distant"), Target("thing", home.name)
    if home.distant and (n == 0 or room > 1):
        sprites.distant(canvas, edge, row - 1, room, board.hanging.get(distant, _wings(view, home.name)), target)
        if distant in board.hanging:
            canvas.put(edge - outward, row - 1 - (room > 1), "!", p.ALARM, target)
    for thing in (home.name, distant):
        _draw_guard(canvas, view, thing, (edge + outward, row - 1), plan.lane(leg, entry=True), target)
    _draw_signal(canvas, view, words, home, (x, row - 1), room, -outward)
    if leg.exit:
        # They stand side by side at the fouling post, or as near to it as the home signal allows.
        others = len(legs_at(view.place, leg.side)) - 1
        post = plan.column(view.place.signals[leg.exit].x) + 2 * outward
        x = (max(post, x + 6 + 6 * others) if leg.side == WEST else min(post, x - 7 - 6 * others)) + outward * 6 * n
        _draw_signal(canvas, view, words, view.place.signals[leg.exit], (x, plan.top - 1), min(plan.top, 3), outward)
        if board.protected.get(leg.exit, view.now + 1) <= view.now:
            canvas.put(x - 1, plan.top - 1, "⚑", p.ALARM, Target("thing", leg.exit))


def _wings(view: View, name: str) -> int:
    return view.board.hanging.get(name, view.board.signals[name])


def _draw_guard(canvas: Canvas, view: View, thing: str, at: tuple[int, int], rails: int, target: Target) -> None:
    """The man on his way out with a board, and then the board: stop for a home signal, caution for a distant."""
    if (there := view.board.protected.get(thing)) is None:
        return
    if there > view.now:
        canvas.put(*at, "☺", p.ALARM, target)
        return
    stop = thing.startswith("signal")
    canvas.put(*at, "1" if stop else "2", p.RED_FIELD if stop else f"bold {p.INK} on {p.GREEN}", target)
    if thing in view.board.detonators:
        canvas.put(at[0] - 1, rails, "•••", p.ALARM, target)


def _draw_signal(
    canvas: Canvas, view: View, words: Words, signal: Signal, foot: tuple[int, int], room: int, heading: int
) -> None:
    (x, y), name, board = foot, signal.name, view.board
    raised, target, lit = _wings(view, name), Target("thing", name), name not in lamps_to_light(view)
    top = sprites.semaphore(canvas, x, y, room, signal.wings, raised, target, lit)
    after = canvas.put(x + 1, top, short(name) + ("›" if heading > 0 else "‹"), p.STRONG, target)
    if board.dark and lit and looked_at(view, "lamps") is not None:
        canvas.put(after, top, "•", p.BRIGHT, Target("thing", "lamps"))  # its back light
    through = name.replace("signal", "through")
    passing = name in board.through or through in board.hanging
    if signal.kind == "home" and "through-signals" in view.place.features and y > top and raised < 3:
        y = min(y, top + 4)
        canvas.put(x - 3, y, " ╲╲" if passing else "»━━", p.HEADING if passing else p.BRASS, target)
        if through in known_faults(view):
            canvas.put(x - 4, y, "!", p.ALARM, target)
    seen = view.me.seen.get(name)
    failed = name in board.faulty or bool(seen and seen.defect)
    if name in board.hanging:
        state, ink = words.say("board.yard.hangs"), p.ALARM
    elif raised:
        state, ink = words.say("board.yard.through") if passing else words("yard.clear"), p.GREEN
    elif failed:
        state, ink = words("yard.failed"), p.ALARM
    else:
        state, ink = (words("yard.stop"), p.DIM) if lit else (words.say("board.yard.unlit"), p.BRASS)
    if signal.kind != "exit" or failed or name in board.hanging:
        spots = [(x + 1, top + 1), (x - cell_len(state), top + 1), (x + 4, top), (x + 1, top - 1)]
        canvas.label(spots, state, ink, target)
