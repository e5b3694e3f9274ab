"""Working the panel on screen, by mouse and keyboard."""

from __future__ import annotations

from typing import ClassVar

from textual import events
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType

from trainer.line.model import Network
from trainer.text import say
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, flow, length
from trainer.tui.panel.front import Front, lean_of
from trainer.tui.panel.hardware import Hardware
from trainer.tui.picture import Picture
from trainer.tui.theme import THEME
from trainer.tui.words import Words

GLANCE = 1 / 30  # s between looks at the hardware
LINKS = {"waiting": ("○", p.BRASS), "up": ("●", p.GREEN), "pulled": ("✗", p.ALARM)}
FOOT = 2  # rows


class Desk(Picture):
    """The front of the panel, between a heading and the keys. It scrolls if it must."""

    DEFAULT_CSS = "Desk { width: 1fr; height: 1fr; }"

    def __init__(self, hardware: Hardware, network: Network | None, line: str, lang: str) -> None:
        super().__init__()
        self.hardware, self.front, self.line, self.lang = hardware, Front(hardware.panel, network, lang), line, lang
        self.chosen: int | None = None
        self.copied = False
        self.first_row = 0
        self._top = self._rows = 0  # where on the screen the front begins, and the rows that it may have
        self._fitted = 0, 0

    def _say(self, key: str, /, **values: object) -> str:
        return say(self.lang, f"bench.screen.{key}", **values)

    def draw(self, width: int, height: int) -> Canvas:
        hardware, front, canvas = self.hardware, self.front, Canvas(width, height, p.IRON)
        notice = self._notice(width)
        self._rows = max(1, height - 1 - len(notice) - FOOT)
        if self._fitted != (width, self._rows):
            self._fitted = width, self._rows
            front.fit(width, self._rows)
        if self.chosen is None:
            self.chosen = next(iter(front.boxes), None)
        self.first_row = max(0, min(self.first_row, front.height - self._rows))
        self._top = 1 + len(notice) + max(0, self._rows - front.height) // 2
        canvas.fill(0, 0, width, self._top, front.backdrop)
        lit = [hardware.is_on(each) for each in hardware.panel.outputs]
        canvas.paste(front.draw(list(hardware.positions), lit, self.chosen), 0, self._top, self.first_row, self._rows)
        canvas.paste(Canvas.of(notice, width, p.ADVICE), 0, 1)
        mark, ink = LINKS[hardware.link]
        seat = [Span(f" {self._say('title')}  ", p.HEADING), Span(Words(self.lang).seat(hardware.panel.seat), p.STRONG)]
        _bar(canvas, 0, seat, [Span(f"{mark} {self._say(f'link.{hardware.link}')} ", ink)], p.BAR)
        _bar(canvas, height - 2, self._about_chosen(), self._more(), p.SLATE)
        _bar(canvas, height - 1, *self._keys(), p.BAR)
        return canvas

    def _notice(self, width: int) -> list[Row]:
        if self.hardware.link != "waiting":
            return []
        words = self._say("copied" if self.copied else "type" if self.hardware.panel.network else "type-target")
        spans = [Span(f" {words}\n"), Span(self.line, p.STRONG)]
        return flow(spans, width - 1, 1)

    def _about_chosen(self) -> Row:
        if (n := self.chosen) is None:
            return []
        panel, lever = self.hardware.panel, self.front.controls[n]
        position, each = lever.positions[self.hardware.positions[n]], panel.inputs[n]
        wire = self._say("input", node=each.node, bits=[bit + panel.first_bit for bit in each.bits])
        name = f" {lever.name.say(self.lang)}: "
        return [Span(name), Span(position.say(self.lang), p.STRONG), Span(f"   {wire}", p.DIM)]

    def _more(self) -> Row:
        more = {"page(-1)": self.first_row > 0, "page(1)": self.first_row + self._rows < self.front.height}
        names = {"page(-1)": "▲ PgUp", "page(1)": "▼ PgDn"}
        return [Span(f" {names[action]} ", p.BUTTON, Target("command", action)) for action in more if more[action]]

    def _keys(self) -> tuple[Row, Row]:
        def key(name: str, label: str, action: str = "") -> Row:
            target = Target("command", action) if action else None
            return [Span(f" {name} ", p.HEADING, target), Span(f"{self._say(f'keys.{label}')} ", p.TEXT, target)]

        moving = [*key("←→", "choose"), *key("↑↓", "move"), *key(self._say("space"), "work")]
        copy = key("C", "copy", "copy") if self.hardware.link == "waiting" else []
        cable = key("U", "pull" if self.hardware.plugged else "plug", "cable")
        return moving, [*copy, *cable, *key("^Q", "quit", "quit")]

    def choose(self, step: int) -> None:
        if self.chosen is not None:
            order = list(self.front.boxes)
            self.chosen = order[(order.index(self.chosen) + step) % len(order)]
            box = self.front.boxes[self.chosen]
            self.first_row = min(max(self.first_row, box.y + box.height - self._rows), box.y)

    def page(self, pages: int) -> None:
        self.first_row += pages * max(1, self._rows - 2)

    def lean(self, step: int) -> None:
        """One notch at a time, so a crank passes through the middle as a real one must."""
        if (n := self.chosen) is None:
            return
        each, positions = self.hardware.panel.inputs[n], range(len(self.front.controls[n].positions))
        now = lean_of(each, self.hardware.positions[n])
        onward = [way for way in positions if (lean_of(each, way) - now) * step > 0]
        if onward:
            self.hardware.move(n, min(onward, key=lambda way: abs(lean_of(each, way) - now)))

    def work(self) -> None:
        """Press it, pull it over, or put it back."""
        if (n := self.chosen) is not None:
            self.hardware.move(n, int(self.front.controls[n].kind == "button" or not self.hardware.positions[n]))

    def on_click(self, event: events.Click) -> None:
        x, y = event.x, event.y - self._top + self.first_row
        if not 0 <= event.y - self._top < self._rows:
            return
        for n, box in self.front.boxes.items():
            if box.x <= x < box.x + box.width and box.y <= y < box.y + box.height:
                self.chosen = n
                if self.front.controls[n].kind != "crank" or self.hardware.positions[n]:
                    self.work()
                else:
                    self.lean(self.front.side_of(box, x, y))
        self.redraw()

    def on_mouse_scroll_down(self) -> None:
        self.first_row += 2
        self.redraw()

    def on_mouse_scroll_up(self) -> None:
        self.first_row -= 2
        self.redraw()


def _bar(canvas: Canvas, y: int, left: Row, right: Row, paper: str) -> None:
    canvas.fill(0, y, canvas.width, 1, paper)
    canvas.write(0, y, clip(left, canvas.width - length(right)))
    canvas.write(canvas.width - length(right), y, right)


class PanelApp(App[None]):
    TITLE = "Tågväg"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(keys, action, priority=True)
        for keys, action in {
            "ctrl+q,ctrl+c": "quit",
            "left,shift+tab": "choose(-1)",
            "right,tab": "choose(1)",
            "up": "lean(-1)",
            "down": "lean(1)",
            "space,enter": "work",
            "pageup": "page(-1)",
            "pagedown": "page(1)",
            "c,C": "copy",
            "u,U": "cable",
        }.items()
    ]

    def __init__(self, hardware: Hardware, network: Network | None, line: str, lang: str) -> None:
        """`line` is what to type to play with it."""
        super().__init__()
        self.register_theme(THEME)
        self.theme, self.animation_level = THEME.name, "none"
        self.hardware, self.desk = hardware, Desk(hardware, network, line, lang)
        self._seen: object = None
        self._strokes = 0

    def compose(self) -> ComposeResult:
        yield self.desk

    def on_mount(self) -> None:
        self.set_interval(GLANCE, self._glance)

    def _glance(self) -> None:
        hardware = self.hardware
        seen = hardware.link, list(hardware.positions), [hardware.is_on(each) for each in hardware.panel.outputs]
        if seen != self._seen:
            self._seen = seen
            self.desk.redraw()
        if hardware.strokes != self._strokes:
            self._strokes = hardware.strokes
            self.bell()

    async def on_picture_clicked(self, message: Picture.Clicked) -> None:
        if message.target.kind == "command":
            await self.run_action(message.target.name)

    def action_choose(self, step: int) -> None:
        self.desk.choose(step)
        self.desk.redraw()

    def action_lean(self, step: int) -> None:
        self.desk.lean(step)
        self.desk.redraw()

    def action_work(self) -> None:
        self.desk.work()
        self.desk.redraw()

    def action_page(self, pages: int) -> None:
        self.desk.page(pages)
        self.desk.redraw()

    def action_copy(self) -> None:
        self.copy_to_clipboard(self.desk.line)
        self.desk.copied = True
        self.desk.redraw()

    def action_cable(self) -> None:
        self.hardware.plugged = not self.hardware.plugged
        self.desk.redraw()
