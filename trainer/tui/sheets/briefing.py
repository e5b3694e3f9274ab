"""Before a run: what it is about, its goals, and the choice of help. Free play also chooses seat and seed."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from textual.app import ComposeResult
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

Choice = tuple[str, int, Level]  # seat, seed and level


class Briefing(Sheet[Choice]):
    AUTO_FOCUS = ".buttons Button"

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
                yield button(words.seat(self.seat), "seat")
                yield Label(Content(words("briefing.seed")), classes="short")
                yield Input(str(self.seed), restrict=r"-?[0-9]{0,18}", compact=True)
        with Horizontal(classes="choices"):
            yield Label(Content(words("briefing.level")))
            yield from (button(self._level_label(level), level) for level in LEVELS)
        yield Page(lambda width: paragraphs(words(f"level.{self.level}.about"), width, p.DIM))

    def buttons(self) -> Iterable[Button]:
        yield button(self.words("briefing.start"), "start", main=True)
        yield button(self.words("briefing.back"), "close")

    def write(self, width: int) -> list[Row]:
        words, scenario = self.words, self.scenario
        rows = paragraphs(words("briefing.you", role=self.seat, place=self.seat.rpartition("/")[0]), width, p.STRONG)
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
            typed = next((box.value for box in self.query(Input)), str(self.seed))
            self.dismiss((self.seat, int(typed) if typed.strip("-") else 0, self.level))
        elif name == "seat":
            places = self.scenario.network.places.values()
            offers = [Offer(place.name, more=partial(self._seats, place)) for place in places]
            self.app.push_screen(Chooser(self.words, self.words("briefing.seat"), offers, None, False), self._sit)
        else:
            self.level = next(level for level in LEVELS if level == name)
            self._update()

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
