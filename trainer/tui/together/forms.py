"""The forms for hosting and for joining. Each stays as it was filled in until the game has let the player in."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button, Input, Label

from trainer.course.progress import trainee_name
from trainer.game.runner import MAX_FAULTS
from trainer.game.saves.contents import Save
from trainer.game.scenario import Scenario
from trainer.game.terms import DUTIES
from trainer.line.fields import LONGEST_NAME
from trainer.line.names import UserError
from trainer.net.client import dialler
from trainer.net.ledger import LOOPBACK, Ledger, ledger_of
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.net.protocol import FASTEST
from trainer.net.web import is_installed
from trainer.text import Text
from trainer.tui import palette as p
from trainer.tui.canvas import Row
from trainer.tui.sheets.sheet import Page, Sheet, button, paragraphs, radio, relabel
from trainer.tui.together.keeping import LONGEST_ADDRESS, last_address, remember_address
from trainer.tui.together.starts import Hosted, Joining
from trainer.tui.words import Words

EVERYWHERE = "0.0.0.0"
Enter = Callable[[Hosted | Joining], None]


class Entrance(Sheet[None]):
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("up", "app.focus_previous"), Binding("down", "app.focus_next")]

    def __init__(self, words: Words, title: str, action: str, enter: Enter) -> None:
        super().__init__(words, title, "opaque entrance", words.say("together.form.keys"))
        self._action, self._enter = action, enter
        self._error, self._busy = "", False

    def start(self) -> Hosted | Joining:
        """Raises `UserError` if something is not filled in as it must be."""
        raise NotImplementedError

    def admitted(self) -> None:
        """The game has let him in."""

    def buttons(self) -> Iterable[Button]:
        yield button(self.words.say(f"together.form.{self._action}"), "go", main=True)
        yield button(self.words("briefing.back"), "close")

    def box(self, name: str, value: object, digits: bool = False, longest: int = LONGEST_NAME) -> Horizontal:
        label, about = (Content(self.words.say(f"together.form.{name}.{part}")) for part in ("label", "about"))
        box = Input(str(value), id=name, restrict="[0-9]{0,5}" if digits else None, max_length=longest, compact=True)
        box.set_class(not digits, "wide")
        return Horizontal(Label(label), box, Label(about, classes="about"), classes="choices")

    def typed(self, name: str) -> str:
        return unicodedata.normalize("NFC", self.query_one(f"#{name}", Input).value).strip()

    def required(self, name: str) -> str:
        if not self.typed(name):
            self.query_one(f"#{name}").focus()
            raise UserError(Text(f"together.form.{name}.missing"))
        return self.typed(name)

    def write(self, width: int) -> list[Row]:
        if self._busy:
            return [[], *paragraphs(self.words.say("together.form.busy"), width, p.HEADING)]
        return [[], *paragraphs(f"✗ {self._error}", width, p.ALARM)] if self._error else []

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        if empty := next((box for box in self.query(Input) if not box.value and box is not event.input), None):
            empty.focus()
        else:
            self.choose("go")

    def choose(self, name: str) -> None:
        if self._busy:
            return
        try:
            start = self.start()
        except UserError as error:
            self.fail(error)
        else:
            self._busy = True
            self.rewrite()
            self.app.call_later(self._enter, start)

    def fail(self, error: UserError) -> None:
        # The command line's own words would send him to an option.
        busy_port = error.problems[0].key == "net.port-busy"
        self._error = self.words.say("together.form.port.busy") if busy_port else error.say(self.words.lang)
        self._busy = False
        self.rewrite()


class JoinForm(Entrance):
    def __init__(self, words: Words, trainee: str, enter: Enter) -> None:
        super().__init__(words, words("menu.join.label"), "join", enter)
        self._trainee, self._address = trainee, last_address()

    def body(self) -> ComposeResult:
        yield Page(lambda width: paragraphs(self.words("menu.join.about"), width))
        yield self.box("address", self._address, longest=LONGEST_ADDRESS)
        yield self.box("code", "")
        yield self.box("name", self._trainee)
        yield from super().body()

    def on_mount(self) -> None:
        self.query_one("#code" if self._address else "#address").focus()

    def start(self) -> Joining:
        self._address = self.required("address")
        return Joining(dialler(self._address), self.required("code"), trainee_name(self.required("name")), [])

    def admitted(self) -> None:
        remember_address(self._address)


class HostForm(Entrance):
    """Each row of options is one stop for Tab, and the arrows choose within it."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("left", "option(-1)"), Binding("right", "option(1)")]

    def __init__(self, words: Words, trainee: str, enter: Enter, target: Scenario | Save) -> None:
        scenario = target.scenario if isinstance(target, Save) else target
        super().__init__(words, words.say("together.form.title", title=words.of(scenario.title)), "host", enter)
        self._target, self._free = target, isinstance(target, Scenario) and target.kind == "network"
        # A game that is taken up is offered as it was, so that its players find it again.
        self._before = (ledger_of(target.path) if isinstance(target, Save) else None) or Ledger()
        self._own_name = next((m.name for m in self._before.members if m.role == "host" and m.named), trainee)
        self._chosen = {
            "reach": "here" if self._before.listen == LOOPBACK else "network",
            "duties": "core",
            "web": "yes" if self._before.web and is_installed() else "no",
        }
        self._options: dict[str, tuple[str, ...]] = {"duties": DUTIES} if self._free else {}
        self._options["reach"] = ("here", "network")
        if is_installed():
            self._options["web"] = ("no", "yes")

    def body(self) -> ComposeResult:
        words, labels = self.words, self._labels()
        yield self.box("name", self._own_name or words.say("together.form.name.host"))
        yield self.box("speed", self._before.speed, digits=True).add_class("next-row")
        yield self.box("port", self._before.port, digits=True).add_class("next-row")
        if self._free:
            yield self.box("faults", 0, digits=True).add_class("next-row")
        for group, options in self._options.items():
            label = Label(Content(words.say(f"together.form.{group}.label")))
            yield Horizontal(
                label, *(button(labels[f"{group}.{o}"], f"{group}.{o}") for o in options), classes="choices"
            )
            if group == "reach":
                yield Page(self._about_reach)
        yield from super().body()

    def on_mount(self) -> None:
        self._mark_chosen()

    def _mark_chosen(self, focus: str = "") -> None:
        for each in self.query(Button):
            group, _, option = (each.name or "").partition(".")
            each.can_focus = not option or option == self._chosen[group]
            if each.name == focus:
                self.set_focus(each)

    def action_option(self, way: int) -> None:
        group, _, option = ((self.focused.name if self.focused else "") or "").partition(".")
        if option:
            options = self._options[group]
            self.choose(f"{group}.{options[(options.index(option) + way) % len(options)]}")
        elif way > 0:
            self.focus_next()
        else:
            self.focus_previous()

    def _about_reach(self, width: int) -> list[Row]:
        return paragraphs(self.words.say(f"together.form.reach.{self._chosen['reach']}-about"), width, p.DIM)

    def _labels(self) -> dict[str, str]:
        return {
            f"{group}.{option}": radio(self.words.say(f"together.form.{group}.{option}"), option == self._chosen[group])
            for group, options in self._options.items()
            for option in options
        }

    def choose(self, name: str) -> None:
        group, _, option = name.partition(".")
        if not option:
            super().choose(name)
            return
        again, self._chosen[group] = self._chosen[group] == option, option
        self._mark_chosen(name)
        if again:
            self.focus_next()
        relabel(self, self._labels())
        self.rewrite()

    def _number(self, name: str, least: int, most: int) -> int:
        if not (self.typed(name) and least <= int(self.typed(name)) <= most):
            self.query_one(f"#{name}").focus()
            label = Text(f"together.form.{name}.label")
            raise UserError(Text("together.form.bad-number", {"label": label, "least": least, "most": most}))
        return int(self.typed(name))

    def start(self) -> Hosted:
        name = trainee_name(self.required("name"))
        outwards = EVERYWHERE if self._before.listen == LOOPBACK else self._before.listen
        wishes = Wishes(
            listen=LOOPBACK if self._chosen["reach"] == "here" else outwards,
            speed=self._number("speed", 1, FASTEST),
            port=self._number("port", 0, 65535),
            faults=self._number("faults", 0, MAX_FAULTS) if self._free else 0,
            duties=next(duties for duties in DUTIES if duties == self._chosen["duties"]) if self._free else None,
            fresh=True,
        )
        # An attempt that failed may have added to the file.
        target = Save(self._target.path) if isinstance(self._target, Save) else self._target
        hosting, save = open_hosting(target, wishes)
        return Hosted(Venue(hosting, save, web=self._chosen["web"] == "yes"), name, [])
