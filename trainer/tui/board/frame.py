"""The crank or lever frame, and the dispatcher's station block or route-lock key."""

from __future__ import annotations

from typing import NamedTuple

from trainer.game.knowledge import known_faults, known_points, route_state
from trainer.line.model import Route, short
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, flow, length
from trainer.tui.words import Words
from trainer.world.view import View

LOW, SHORT, TALL = 3, 5, 8  # rows of the frame when it is drawn as a picture
PAINT = {"signal": p.RED, "points": p.BLUE, "route": p.GREEN, "bridge": p.GREEN, "derailer": p.TEAK, "road": p.STEAM}
WRONG = "-x"


class Handle(NamedTuple):
    kind: str
    plate: str
    over: bool | None  # None if not known
    state: str  # an entry of `screen.lever`
    target: Target
    field: str = ""  # the state of its block field, if it has one


def _route_handles(view: View, each: bool) -> list[tuple[int, Handle]]:
    """With their sides. A large frame shows one lever for all the routes of a letter.

    The routes to and from the wrong track are seldom wanted, and always share one lever for each letter.
    """
    place, found = view.place, []
    levers: dict[tuple[str, int], list[Route]] = {}
    for route in place.routes.values():
        name = short(route.name)
        plate = name[0] + WRONG if route.wrong else name if each else name[0]
        levers.setdefault((plate, route.side), []).append(route)
    ordered = {setting.route for setting in view.board.settings.values()}
    for (plate, side), routes in levers.items():
        active = next((route for route in routes if route_state(view, route.name)), None)
        state = route_state(view, active.name) if active else ""
        has_field = routes[0].signal and not routes[0].wrong
        field = ("open" if state in ("released", "clear") else "shut") if has_field else ""
        routes.sort(key=lambda route: (route is not active, route.name not in ordered))
        handle = Handle(
            "route",
            short(active.name) if active else plate,
            active is not None and active.name in view.levers,
            state,
            Target("routes", ",".join(route.name for route in routes)),
            field if place.release != "word" else "",
        )
        found.append((side, handle))
    return found


def handles(view: View, each: bool) -> list[Handle]:
    """From west to east, as they would stand in the frame."""
    place = view.place
    found: list[tuple[int, Handle]] = []
    faults = known_faults(view)
    for name, signal in place.signals.items():
        raised = view.board.signals[name]
        state = "clear" if raised else "failed" if name in view.board.faulty or name in faults else "stop"
        rank = 6 if place.legs[signal.leg].side else 0
        found.append((rank, Handle("signal", short(name), raised > 0, state, Target("thing", name))))
    for name, points in place.points.items():
        if points.central:
            reverse = known_points(view, name).reverse
            state = {None: "unknown", False: "normal", True: "reverse"}[reverse]
            state = "failed" if name in faults else state
            handle = Handle(name.partition(" ")[0], short(name), reverse, state, Target("thing", name))
            found.append((5 if points.side else 1, handle))
    if place.routes and place.frame != "none":
        found += [(4 if side else 2, handle) for side, handle in _route_handles(view, each)]
    if place.bridge:
        locked = view.board.bridge == "locked"
        found.append((3, Handle("bridge", "BR", locked, "locked" if locked else "unlocked", Target("thing", "bridge"))))
    if place.road is not None:
        barrier = Handle("road", "╳", view.board.barrier != "up", "", Target("thing", "road"))
        found.append((7 if place.road_side else -1, barrier))
    return [handle for _, handle in sorted(found, key=lambda pair: pair[0])]


def frame_width(view: View) -> int:
    return 4 * len(handles(view, each=True))


def draw_frame(view: View, words: Words, width: int, height: int) -> Canvas:
    for each in (True, False):
        row = handles(view, each)
        pitch = min(width // len(row), 9 if height >= TALL else 7)
        if height >= LOW and pitch > max(2, *(len(handle.plate) for handle in row)):
            if height < SHORT:
                return _low_picture(view, words, row, width, pitch)
            return _picture(view, words, row, width, pitch, height >= TALL)
    # The plates lose their margins before the routes of a letter have to share one.
    for each, margin in ((True, " "), (True, ""), (False, " ")):
        spans = [span for handle in handles(view, each) for span in (_tag(handle, margin), Span(" "))]
        if length(spans) - 1 <= width:
            break
    return _with_key(spans, view, words, width)


def _tag(handle: Handle, margin: str) -> Span:
    mark = {None: "?", False: "↑", True: "↓"}[handle.over] + ("○" if handle.field == "open" else "")
    return Span(f"{margin}{handle.plate}{mark}", _plate(handle), handle.target)


def _with_key(spans: Row, view: View, words: Words, width: int) -> Canvas:
    """A key that is in its place is not worth another row."""
    whole = [*spans, *key_note(view, words)]
    return Canvas.of(flow(whole if length(whole) <= width or view.board.key != "frame" else spans, width), width)


def _plate(handle: Handle) -> str:
    return f"bold {p.BRIGHT} on {p.LEVERS[handle.kind]}"


def _picture(view: View, words: Words, row: list[Handle], width: int, pitch: int, tall: bool) -> Canvas:
    canvas, arm = Canvas(width, TALL if tall else SHORT), 2 if tall else 1
    left, axle, crank = (width - pitch * len(row)) // 2, arm, view.place.frame != "lever"
    for n, handle in enumerate(row):
        canvas.fill(left + n * pitch, 0, pitch, 2 * arm + 2, p.IRON, handle.target)
        canvas.put(left + n * pitch, axle, ("─" if crank else "═") * pitch, p.RULE, handle.target)
        x, ink, target = left + n * pitch + (pitch - 1) // 2, f"bold {PAINT[handle.kind]}", handle.target
        way = 1 if handle.over else -1
        if crank and handle.kind != "route":
            canvas.put(x - 1, axle, "(◉)", ink, target)
        else:
            canvas.put(x, axle, ("┰" if handle.over else "┸") if crank else ("╤" if handle.over else "╧"), ink, target)
        if tall:
            canvas.put(x, axle + way, "┃", ink, target)
        canvas.put(x, axle + way * arm, _knob(handle, crank), ink, target)
        _draw_plate(canvas, handle, x, 2 * arm + 1, pitch)
        _draw_state(canvas, words, handle, x, 2 * arm + 2, pitch)
    if tall:
        canvas.write(left, TALL - 1, key_note(view, words))
    return canvas


def _low_picture(view: View, words: Words, row: list[Handle], width: int, pitch: int) -> Canvas:
    """Each handle is an arrow above its plate, which points down when it is over."""
    canvas, left = Canvas(width, LOW), (width - pitch * len(row)) // 2
    for n, handle in enumerate(row):
        canvas.fill(left + n * pitch, 0, pitch, LOW, p.IRON, handle.target)
        x, knob = left + n * pitch + (pitch - 1) // 2, "?" if handle.over is None else "↓" if handle.over else "↑"
        canvas.put(x, 0, knob, f"bold {PAINT[handle.kind]}", handle.target)
        _draw_plate(canvas, handle, x, 1, pitch)
        _draw_state(canvas, words, handle, x, 2, pitch)
    return canvas


def _knob(handle: Handle, crank: bool) -> str:
    return "?" if handle.over is None else "█" if not crank else "■" if handle.kind == "route" else "●"


def _draw_plate(canvas: Canvas, handle: Handle, x: int, y: int, pitch: int) -> None:
    size = max(len(handle.plate), min(pitch - 1, 4 - len(handle.plate) % 2))
    canvas.put(x - (size - 1) // 2, y, handle.plate.center(size), _plate(handle), handle.target)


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
    bare = view.place.release == "word"
    for each in (True, False):
        row = [handle for _, handle in _route_handles(view, each)]
        row = [handle for handle in row if handle.state or handle.field or (bare and not handle.plate.endswith(WRONG))]
        if height >= LOW and 9 * len(row) <= width:
            return _cabinet(view, words, row, width)
        spans = [span for handle in row for span in (_field(handle, words), Span(" "))]
        if height < LOW and length(spans) <= width:
            break
    return _with_key(spans, view, words, width)


def _field(handle: Handle, words: Words) -> Span:
    opened = handle.state in ("released", "clear")
    paper = f"bold {p.INK} on {p.BRIGHT}" if opened else f"bold {p.BRIGHT} on {p.FALU if handle.field else p.IRON}"
    mark = "" if not handle.field else " ○" if opened else " ●"
    state = f" {words(f'lever.{handle.state}')}" if handle.state else ""
    return Span(f" {handle.plate}{mark}{state} ", paper, handle.target)


def _cabinet(view: View, words: Words, row: list[Handle], width: int) -> Canvas:
    canvas = Canvas(width, LOW)
    canvas.fill(0, 0, 9 * len(row), LOW, p.CABINET)
    for n, handle in enumerate(row):
        window = {"open": f"{p.INK} on {p.BRIGHT}", "shut": f"{p.BRIGHT} on {p.LEVERS['signal']}"}
        if handle.field:
            canvas.put(9 * n + 3, 0, " ○ " if handle.field == "open" else " ● ", window[handle.field], handle.target)
        canvas.put(9 * n, 1, handle.plate.center(9), p.HEADING, handle.target)
        canvas.put(
            9 * n, 2, (words(f"lever.{handle.state}") if handle.state else "").center(9), p.BRIGHT, handle.target
        )
    canvas.paste(Canvas.of(flow(key_note(view, words), width - 9 * len(row) - 2), width), 9 * len(row) + 2, 0)
    return canvas
