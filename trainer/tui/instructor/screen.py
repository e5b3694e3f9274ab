"""The instructor's keys and clicks, and what they send to the host."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable
from time import monotonic

from textual import events
from textual.app import ComposeResult
from textual.screen import Screen
from textual.widgets import Input

from trainer.game.actions import Offer
from trainer.game.base_sitting import SPEEDS
from trainer.net import protocol
from trainer.net.client import Client
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span
from trainer.tui.debrief.leaf import WHEEL
from trainer.tui.debrief.screen import Sheaf
from trainer.tui.instructor.desk import Desk
from trainer.tui.instructor.menus import Choice, Menus
from trainer.tui.instructor.panes import PANES, finding_line, said_line
from trainer.tui.instructor.watch import Watch
from trainer.tui.picture import Picture
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Question
from trainer.tui.words import Words

BEAT = 0.1  # s between two drawings, however much the host has to tell
NOTICE_LASTS = 12  # s
PACES = (*SPEEDS, 120, 300, protocol.FASTEST)


class InstructorScreen(Screen[str]):
    """Dismisses with "lobby" or "leave"."""

    AUTO_FOCUS = ""
    DEFAULT_CSS = f"""
    InstructorScreen {{ layers: desk chat; }}
    InstructorScreen Sheaf {{ layer: desk; width: 1fr; height: 1fr; }}
    InstructorScreen Input, InstructorScreen Input:focus {{
        layer: chat; dock: bottom; display: none; padding: 0 1; background: {p.ADVICE};
    }}
    """

    def __init__(self, words: Words, client: Client, said: Iterable[protocol.Said] = ()) -> None:
        super().__init__()
        self.words, self.client, self.known = words, client, Watch(client, said)
        self.desk, self._menus = Desk(words, self.known), Menus(words, self.known)
        self._sheaf = Sheaf(self.desk.draw)
        self._chat = Input(placeholder=self.desk.say("chat"), max_length=protocol.LONGEST_CHAT, compact=True)
        self._asked = ""  # the place that the host was last asked for, on this link
        self._stale, self._noticed = True, 0.0

    def compose(self) -> ComposeResult:
        yield self._sheaf
        yield self._chat

    def on_mount(self) -> None:
        self.client.listeners.append(self._hear)
        self.set_interval(BEAT, self._beat)
        self._beat()

    def on_unmount(self) -> None:
        self.client.listeners.remove(self._hear)

    def _hear(self, message: protocol.FromHost | None) -> None:
        self._stale = True
        match message:
            case None:
                self._asked = ""
            case protocol.Truth():
                for finding in self.known.take(message):
                    self._tell(finding_line(finding, self.words))
            case protocol.Said():
                self.known.said.append(message)
                self._tell(said_line(message, self.words))
            case protocol.Declined():
                self._tell([Span(self.words.of(message.text), p.ALARM)])

    def _tell(self, notice: Row) -> None:
        self.desk.notice, self._noticed, self._stale = notice, monotonic(), True

    def _beat(self) -> None:
        """The place is asked for here, so that a key held down cannot flood the host."""
        place = self.known.place.name
        if self._asked != place and self.client.send(protocol.Inspect(place)):
            self._asked = place
        if self.desk.notice and monotonic() > self._noticed + NOTICE_LASTS:
            self._tell([])
        if self._stale and self.is_current:
            self._stale = False
            self._sheaf.redraw()

    def on_key(self, event: events.Key) -> None:
        if not self._chat.display:
            event.stop()
            self._press(event.key.lower())
        elif event.key == "escape":
            event.stop()
            self._close_chat()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        # What could not be sent stays where it was typed.
        if not event.value.strip() or self.client.send(protocol.Chat(unicodedata.normalize("NFC", event.value))):
            self._close_chat()

    def _close_chat(self) -> None:
        self._chat.value, self._chat.display = "", False
        self.set_focus(None)

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        event.stop()
        self._close_chat()
        if event.target.kind == "place":
            self._go(event.target.name)
        else:
            self._press(event.target.name)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._wheel(event, -WHEEL)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._wheel(event, WHEEL)

    def _wheel(self, event: events.MouseEvent, rows: int) -> None:
        under = (pane for pane, room in self.desk.regions.items() if room.contains_point(event.screen_offset))
        self.desk.scroll(next(under, self.desk.pane), rows)
        self._sheaf.redraw()

    def _press(self, pressed: str) -> None:
        if self.is_active:
            key, _, number = pressed.partition(":")
            self._look(key, int(number) if number else None)
            self._steer(key)
            self._sheaf.redraw()

    def _look(self, key: str, number: int | None) -> None:
        watch, desk = self.known, self.desk
        now, roles = PANES.index(desk.pane), ["", *watch.place.staff]
        panes = {"tab": now + 1, "shift+tab": now - 1} | {str(n + 1): n for n in range(len(PANES))}
        if key in panes:
            desk.pane = PANES[panes[key] % len(PANES)]
        elif rows := {"up": -1, "down": 1, "pageup": -WHEEL, "pagedown": WHEEL}.get(key):
            desk.scroll(desk.pane if number is None else PANES[number], rows)
        elif step := {"left": -1, "right": 1}.get(key):
            self._go(watch.places[(watch.places.index(watch.place.name) + step) % len(watch.places)])
        elif key == "g":
            self._offer("go", self._menus.places())
        elif key == "v":
            watch.role = roles[(roles.index(watch.role) + 1) % len(roles)]
        elif key == "role" and number is not None:
            watch.role = "" if watch.role == roles[number + 1] else roles[number + 1]

    def _go(self, name: str) -> None:
        self.known.place, self.known.role = self.known.network.places[name], ""
        self.desk.scrolled["log"], self._stale = 0, True

    def _steer(self, key: str) -> None:
        frame, send = self.known.frame, self.client.send
        going = frame.clock != "over"
        match key:
            case "space" | "p" | "f6" if going:
                send(protocol.Pace(paused=frame.clock == "running"))
            case "plus" | "equals_sign":
                send(protocol.Pace(next((pace for pace in PACES if pace > frame.speed), PACES[-1])))
            case "minus":
                send(protocol.Pace(max((pace for pace in PACES if pace < frame.speed), default=1)))
            case "f" if going:
                self._offer("fault", self._menus.faults())
            case "r":
                self._offer("rewind", self._menus.ways_back())
            case "d" if going:
                self._ask("debrief", lambda: send(protocol.Gather()))
            case "d":
                send(protocol.Gather())
            case "e" if going:
                self._ask("end", lambda: send(protocol.End()))
            case "c" | "enter":
                self.desk.pane, self._chat.display = "chat", True
                self.set_focus(self._chat)
            case "l":
                self.dismiss("lobby")
            case "q":
                self._ask("leave", lambda: self.dismiss("leave"))

    def _offer(self, title: str, offers: list[Offer]) -> None:
        self.app.push_screen(Chooser(self.words, self.desk.say(f"menu.{title}"), offers), self._chosen)

    def _chosen(self, offer: Offer | None) -> None:
        message = offer.message if isinstance(offer, Choice) else None
        if isinstance(message, protocol.Inspect):
            self._go(message.place)
        elif message and self.client.send(message) and isinstance(message, protocol.Inject):
            self.desk.pane, self.desk.scrolled["faults"] = "faults", 0
            self._tell([Span(self.desk.say("set"), p.BRIGHT)])

    def _ask(self, about: str, act: Callable[[], object]) -> None:
        def answered(answer: str | None) -> None:
            if answer == "yes":
                act()

        say = self.desk.say
        answers = {"yes": say(f"ask.{about}.yes"), "no": say("ask.no")}
        question = Question(self.words, say(f"ask.{about}.title"), [Span(say(f"ask.{about}.text"))], answers)
        self.app.push_screen(question, answered)
