"""Lamps, fields, repeaters, bells and handles, in dots of half a character each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from trainer.panel.model import Output
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas

Dots = Sequence[str]
HEIGHT = 4  # rows of an instrument
PAINT = {"b": p.BRASS, "d": "#8a6c2e", "s": p.STEAM, "r": "#d9402f", "w": p.BRIGHT, "k": p.SLATE, "g": p.RULE}
RED, GREEN, YELLOW, WHITE = "#ff5a48", "#74e084", "#ffd257", "#fffdf0"
# The glass of a lamp goes by the last word of what it shows, or else the first.
GLASS = {
    RED: ("stop", "step", "occupied", "fault", "open"),
    GREEN: ("clear", "wing", "wings"),
    YELLOW: ("reverse", "ordered", "moving", "waiting", "train", "kan"),
}


def _dots(picture: str) -> Dots:
    return picture.split()


LAMP = _dots("........ ..dddd.. .dxxxxd. dxhxxxxd dxxxxxxd dxxxxxxd .dxxxxd. ..dddd..")
FIELD = _dots(".......... bbbbbbbbbb bkkxxxxkkb bkxxxxxxkb bkxxxxxxkb bkxxxxxxkb bkkxxxxkkb bbbbbbbbbb")
SEMAPHORE = (
    _dots("......... ......... ......... rrwrrrxx. ......xx. ......s.. ......s.. .....sss."),
    _dots(".rr...... ..ww..... ...rr.... ....rrxx. ......xx. ......s.. ......s.. .....sss."),
)
POINTS = (
    _dots(".......... .......ggg ......g... .....g.... ....g..... wwwwwwwwww .......... .........."),
    _dots(".......... .......www ......w... .....w.... ....w..... wwwwgggggg .......... .........."),
)
BELL = (
    _dots("........... .....d..... ....ddd.... ...ddddd... ...ddddd... ...ddddd... ..ddddddd.. .....g....."),
    _dots("........... .w...b...w. w...bbb...w w..bwbbb..w ...bwbbb... ...bbbbb... ..bbbbbbb.. .......s..."),
)
BUZZER = (
    _dots("........... ....ggg.... ...gkgkg... ...ggkgg... ...gkgkg... ....ggg.... ...ddddd... ..........."),
    _dots(".w.......w. w...sss...w w..srsrs..w w..ssrss..w w..srsrs..w w...sss...w .w.bbbbb.w. ..........."),
)
PADLOCK = (
    _dots("....ggg. ...g...g ...g...g ...g.... ddddd... ddkdd... ddddd... ........"),
    _dots("........ ...sss.. ..s...s. ..s...s. ..bbbbb. ..bbkbb. ..bbbbb. ........"),
)


def paint(canvas: Canvas, middle: int, top: int, dots: Dots, **inks: str) -> None:
    colours: Mapping[str, str] = PAINT | inks
    left = middle - len(dots[0]) // 2
    for down, (upper, lower) in enumerate(zip(dots[::2], dots[1::2], strict=True)):
        for along, (above, below) in enumerate(zip(upper, lower, strict=True)):
            if above == "." != below:
                canvas.put(left + along, top + down, "▄", colours[below])
            elif above != ".":
                canvas.put(left + along, top + down, "▀", colours[above] + f" on {colours.get(below)}" * (below != "."))


def glass(output: Output) -> str:
    words = output.what.split()
    return next((ink for word in (words[-1], words[0]) for ink, some in GLASS.items() if word in some), WHITE)


def dimmed(colour: str) -> str:
    return "#" + "".join(f"{int(colour[n : n + 2], 16) // 5 + 8:02x}" for n in (1, 3, 5))


def instrument(canvas: Canvas, middle: int, top: int, output: Output, on: bool) -> None:
    if output.kind == "lamp":
        ink = glass(output) if on else dimmed(glass(output))
        paint(canvas, middle, top, LAMP, x=ink, h=p.BRIGHT if on else p.RULE, d=p.BRASS if on else PAINT["d"])
    elif output.kind == "field":
        paint(canvas, middle, top, FIELD, x=p.BRIGHT if on else PAINT["r"])
    elif output.kind == "repeater":
        paint(canvas, middle, top, (SEMAPHORE if is_signal(output) else POINTS)[on], x=GREEN if on else RED)
    else:
        paint(canvas, middle, top, {"bell": BELL, "buzzer": BUZZER, "lock": PADLOCK}[output.kind][on])


def is_signal(output: Output) -> bool:
    return output.what.startswith("signal ")


def mark(output: Output, on: bool) -> tuple[str, str]:
    """The same in one character, with its ink."""
    if output.kind == "field":
        return ("□", p.STRONG) if on else ("■", p.RED)
    if output.kind == "repeater" and is_signal(output):
        return ("╲", p.GREEN_LIGHT) if on else ("━", p.RED)
    if output.kind == "lamp":
        return ("●", f"bold {glass(output)}") if on else ("○", p.DIM)
    return {"repeater": "+−", "lock": "▽▼"}.get(output.kind, "·♪")[on], p.YELLOW_LIGHT if on else p.DIM


def handle(canvas: Canvas, middle: int, top: int, rows: int, lean: int, colour: str) -> None:
    """Seen from the front, on its quadrant: up if `lean` is -1, down if it is 1, and towards us if it is 0."""
    dots = [list(".gkg.") for _ in range(2 * rows)]
    dots[rows - 1 : rows + 1] = list("dbbbd"), list("dbbbd")
    grip = 3 if rows > 5 else 2
    for step in range(rows if lean else 0):
        at = rows + step if lean > 0 else rows - 1 - step
        if step >= rows - grip:
            dots[at] = list(".xxx.")
        else:
            dots[at][2] = "s"
    if not lean:
        dots[rows - 1 : rows + 1] = list("dxxxd"), list("dxxxd")
    paint(canvas, middle, top, ["".join(row) for row in dots], x=colour, g="#3d424b")
