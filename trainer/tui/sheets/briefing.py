"""Before a run: what it is about, its goals, and the choice of help. Free play also chooses seat, seed and faults."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button, Input, Label

from trainer.game.actions import Offer
from trainer.game.coaching import LEVELS, Level, usual_level
from trainer.game.scenario import Scenario
from trainer.line.model import Place
from trainer.rules import RULES
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, flow
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Page, Scroll, Sheet, button, heading, paragraphs
from trainer.tui.words import Words, capital

Choice = tuple[str, int, Level, int]  # seat, seed, level and number of faults


def _kind(place: Place) -> str:
    """As an entry of `screen.place`."""
    if place.kind != "station":
        return place.kind
    return ("hand-" if place.frame == "none" else "") + ("junction" if len(place.legs) > 2 else "station")


def _unfocused(label: str, name: str) -> Button:
    """A button that has a key of its own. It leaves the focus alone, so that Enter always goes on duty."""
    made = button(label, name)
    made.can_focus = False
    return made


class Briefing(Sheet[Choice]):
    AUTO_FOCUS = ".buttons Button"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "level(-1)", priority=True),
        Binding("right", "level(1)", priority=True),
        Binding("f2", "seat"),
    ]

    def __init__(self, words: Words, scenario: Scenario, seat: str, seed: int) -> None:
        super().__init__(words, words.of(scenario.title), "opaque")
        self.scenario, self.seat, self.seed = scenario, seat, seed
        self.level = usual_level(scenario)

    def body(self) -> ComposeResult:
        words = self.words
        yield Scroll(Page(self.write))
        if self.scenario.kind == "network":
            with Horizontal(classes="choices"):
                yield Label(Content(words("briefing.seat")))
                yield _unfocused(words.seat(self.seat), "seat")
            with Horizontal(classes="choices next-row"):
                yield Label(Content(words("briefing.seed")))
                yield Input(str(self.seed), restrict=r"-?[0-9]{0,18}", compact=True)
                yield Label(Content(words("briefing.faults")), classes="short")
                yield Input("0", restrict=r"[0-9]{0,2}", compact=True)
            yield Page(lambda width: paragraphs(words("briefing.seed-about"), width, p.DIM))
        with Horizontal(classes="choices"):
            yield Label(Content(words("briefing.level")))
            yield from (_unfocused(self._level_label(level), level) for level in LEVELS)
        yield Page(lambda width: paragraphs(words(f"level.{self.level}.about"), width, p.DIM))

    def buttons(self) -> Iterable[Button]:
        yield button(self.words("briefing.start"), "start", main=True)
        yield _unfocused(self.words("briefing.back"), "close")

    def on_mount(self) -> None:
        keys = self.words("briefing.keys-free" if self.scenario.kind == "network" else "briefing.keys")
        self.query_one(".sheet").border_subtitle = Content(keys)

    def write(self, width: int) -> list[Row]:
        words, scenario = self.words, self.scenario
        place = scenario.network.places[self.seat.rpartition("/")[0]]
        rows = paragraphs(words("briefing.you", role=self.seat, place=self._described(place)), width, p.STRONG)
        if text := words.of(scenario.briefing):
            rows += [[], *paragraphs(text, width)]
        if scenario.kind == "network":
            rows += [[], *paragraphs(words(f"job.{self.seat.rpartition('/')[2].removesuffix('-2')}"), width)]
        goals = [words.of(goal.text) for goal in scenario.goals]
        if scenario.rule:
            rule = RULES[scenario.rule]
            rows += [*heading(f"{rule.id} · {words.cite(rule.id)}"), *paragraphs(rule.words("text", words.lang), width)]
            goals.append(words.say("report.goal-rule", title=rule.words("title", words.lang)))
        rows += heading(words("panel.goals"))
        for goal in goals or [words.say("report.goal-trains")]:
            rows += flow([Span("□ ", p.DIM), Span(goal)], width, 2)
        return rows

    def on_input_submitted(self) -> None:
        self.choose("start")

    def choose(self, name: str) -> None:
        if name == "start":
            seed, faults = [int(box.value) if box.value.strip("-") else 0 for box in self.query(Input)] or (
                self.seed,
                0,
            )
            self.dismiss((self.seat, seed, self.level, faults))
        elif name == "seat":
            self.action_seat()
        else:
            self.level = next(level for level in LEVELS if level == name)
            self._update()

    def action_level(self, way: int) -> None:
        self.choose(LEVELS[(LEVELS.index(self.level) + way) % len(LEVELS)])

    def action_seat(self) -> None:
        if self.scenario.kind == "network":
            places = self.scenario.network.places.values()
            offers = [Offer(self._described(place), more=partial(self._seats, place)) for place in places]
            self.app.push_screen(Chooser(self.words, self.words("briefing.seat"), offers, None, False), self._sit)

    def _described(self, place: Place) -> str:
        return f"{place.name} ({self.words(f'place.{_kind(place)}')})"

    def _seats(self, place: Place) -> list[Offer]:
        return [Offer(capital(self.words.word(role)), place.seat(role)) for role in place.staff]

    def _sit(self, offer: Offer | None) -> None:
        self.seat = offer.typed if offer else self.seat
        self._update()

    def _level_label(self, level: str) -> str:
        return f"{'●' if level == self.level else '○'} {self.words(f'level.{level}.name')}"

    def _update(self) -> None:
        for each in self.query(Button):
            if each.name in (*LEVELS, "seat"):
                each.label = Content(
                    self.words.seat(self.seat) if each.name == "seat" else self._level_label(each.name)
                )
                each.refresh(layout=True)
        self.rewrite()
