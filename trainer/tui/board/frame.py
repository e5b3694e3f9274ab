"""The crank or lever frame, and the dispatcher's station block or route-lock key."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

from trainer.game.knowledge import known_points, route_state
from trainer.line.model import short
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, flow
from trainer.tui.words import Words
from trainer.world.view import View

SHORT, TALL = 5, 8  # rows of the frame when it is drawn as a picture


class Handle(NamedTuple):
    kind: str
    plate: str
    over: bool | None  # None if not known
    state: str  # an entry of `screen.lever`
    target: Target
    field: str = ""  # the state of its block field, if it has one


def _route_handles(view: View, each: bool) -> list[tuple[int, Handle]]:
    """With their sides. A large frame shows one lever for all the routes of a letter."""
    place, found = view.place, []
    for key, group in groupby(place.routes.values(), lambda route: route.name if each else short(route.name)[0]):
        routes = list(group)
        active = next((route for route in routes if route_state(view, route.name)), None)
        state = route_state(view, active.name) if active else ""
        field = ("open" if state in ("released", "clear") else "shut") if routes[0].signal else ""
        handle = Handle(
            "route",
            short(active.name if active else key),
            active is not None and active.name in view.levers,
            state,
            Target("routes", ",".join(route.name for route in sorted(routes, key=lambda route: route is not active))),
            field if place.release != "word" else "",
        )
        found.append((routes[0].side, handle))
    return found


def handles(view: View, each: bool) -> list[Handle]:
    """From west to east, as they would stand in the frame."""
    place = view.place
    found: list[tuple[int, Handle]] = []
    for name, signal in place.signals.items():
        raised = view.board.signals[name]
        state = "clear" if raised else "failed" if name in view.board.faulty else "stop"
        rank = 6 if place.legs[signal.leg].side else 0
        found.append((rank, Handle("signal", short(name), raised > 0, state, Target("thing", name))))
    for name, points in place.points.items():
        if points.central:
            reverse = known_points(view, name).reverse
            state = {None: "unknown", False: "normal", True: "reverse"}[reverse]
            handle = Handle(name.partition(" ")[0], short(name), reverse, state, Target("thing", name))
            found.append((5 if points.side else 1, handle))
    if place.routes and place.frame != "none":
        found += [(4 if side else 2, handle) for side, handle in _route_handles(view, each)]
    if place.bridge:
        locked = view.board.bridge == "locked"
        found.append((3, Handle("bridge", "╪", locked, "locked" if locked else "unlocked", Target("thing", "bridge"))))
    return [handle for _, handle in sorted(found, key=lambda pair: pair[0])]


def frame_width(view: View) -> int:
    return 4 * len(handles(view, each=True))


def draw_frame(view: View, words: Words, width: int, height: int) -> Canvas:
    for each in (True, False):
        row = handles(view, each)
        pitch = min(width // len(row), 9 if height >= TALL else 7)
        if height >= SHORT and pitch > max(2, *(len(handle.plate) for handle in row)):
            return _picture(view, words, row, width, pitch, height >= TALL)
    spans = []
    for handle in row if frame_width(view) > width * 3 // 4 else handles(view, each=True):
        mark = {None: "?", False: "↑", True: "↓"}[handle.over] + ("○" if handle.field == "open" else "")
        spans += [Span(f" {handle.plate}{mark}", _plate(handle), handle.target), Span(" ")]
    return Canvas.of(flow([*spans, *key_note(view, words)], width), width)


def _plate(handle: Handle) -> str:
    return f"bold {p.BRIGHT} on {p.LEVERS[handle.kind]}"


def _picture(view: View, words: Words, row: list[Handle], width: int, pitch: int, tall: bool) -> Canvas:
    canvas, arm = Canvas(width, TALL if tall else SHORT), 2 if tall else 1
    left, axle, crank = (width - pitch * len(row)) // 2, arm, view.place.frame != "lever"
    canvas.fill(left, 0, pitch * len(row), 2 * arm + 2, p.IRON)
    canvas.put(left, axle, ("─" if crank else "═") * (pitch * len(row)), p.RULE)
    for n, handle in enumerate(row):
        x, ink, target = left + n * pitch + (pitch - 1) // 2, f"bold {p.LEVERS[handle.kind]}", handle.target
        way = 1 if handle.over else -1
        if crank and handle.kind != "route":
            canvas.put(x - 1, axle, "(◉)", ink, target)
        else:
            canvas.put(x, axle, ("┰" if handle.over else "┸") if crank else ("╤" if handle.over else "╧"), ink, target)
        if tall:
            canvas.put(x, axle + way, "┃", ink, target)
        knob = "?" if handle.over is None else "█" if not crank else "╽╿"[way < 0] if handle.kind == "route" else "●"
        canvas.put(x, axle + way * arm, knob, ink, target)
        size = max(len(handle.plate), min(pitch - 1, 3))
        canvas.put(x - (size - 1) // 2, 2 * arm + 1, handle.plate.center(size), _plate(handle), target)
        _draw_state(canvas, words, handle, x, 2 * arm + 2, pitch)
    if tall:
        canvas.write(left, TALL - 1, key_note(view, words))
    return canvas


def _draw_state(canvas: Canvas, words: Words, handle: Handle, x: int, y: int, pitch: int) -> None:
    text = words(f"lever.{handle.state}") if handle.state else ""
    if len(text) >= pitch or not text:
        text = {"normal": "+", "reverse": "−", "unknown": "?", "failed": "!"}.get(handle.state, "")
        text = {"open": "○", "shut": "●"}.get(handle.field, text)
    shut = handle.field == "shut" and text == "●"
    ink = p.RED if shut or handle.state == "failed" else p.STRONG if handle.over else p.DIM
    canvas.put(x - (len(text) - 1) // 2, y, text, ink, handle.target)


def key_note(view: View, words: Words) -> Row:
    if "siding" not in view.place.spots:
        return []
    key = view.board.key
    where = "frame" if key == "frame" else "you" if key == view.me.seat else "out"
    return [Span(words(f"key.{where}"), p.DIM if where == "frame" else p.BRASS, Target("thing", "key"))]


def draw_block(view: View, words: Words, width: int, height: int) -> Canvas:
    """What a dispatcher with a signalman has of the frame: a field for each route, red until he releases it."""
    spans: Row = []
    row = _route_handles(view, each=len(view.place.routes) <= (16 if height > 2 else 8))
    for _, handle in row:
        if not handle.state and not handle.field and view.place.release != "word":
            continue
        opened = handle.state in ("released", "clear")
        paper = f"bold {p.INK} on {p.BRIGHT}" if opened else f"bold {p.BRIGHT} on {p.FALU if handle.field else p.IRON}"
        mark = "" if not handle.field else " ○" if opened else " ●"
        state = f" {words(f'lever.{handle.state}')}" if handle.state else ""
        spans += [Span(f" {handle.plate}{mark}{state} ", paper, handle.target), Span(" ")]
    return Canvas.of(flow([*spans, Span(" "), *key_note(view, words)], width), width)
