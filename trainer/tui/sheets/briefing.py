"""Before a run: what it is about, its goals, which duties apply, and the choice of help.

Free play also chooses seat, seed, faults and duties.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button, Input, Label

from trainer.game.actions import Offer
from trainer.game.runner import MAX_FAULTS
from trainer.game.scenario import Scenario, has_core_duties
from trainer.game.terms import DUTIES, LEVELS, Duties, Level
from trainer.line.model import Place
from trainer.rules import RULES
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, flow
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Page, Scroll, Sheet, button, paragraphs, radio, relabel, unfocused
from trainer.tui.words import Words, capital


class Choice(NamedTuple):
    seats: tuple[str, ...]
    seed: int
    level: Level
    faults: int
    duties: Duties

    @property
    def seat(self) -> str:
        return self.seats[0]


def _kind(place: Place) -> str:
    """As an entry of `screen.place`."""
    if place.kind != "station":
        return place.kind
    return ("hand-" if place.frame == "none" else "") + ("junction" if len(place.legs) > 2 else "station")


def _steppers(box: str) -> list[Button]:
    return [unfocused(sign, f"{box} {step}").add_class("step") for sign, step in (("−", -1), ("+", 1))]


def _number(box: Input) -> int:
    return int(box.value) if box.value.strip("-") else 0


class Briefing(Sheet[Choice]):
    AUTO_FOCUS = ".buttons Button"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "level(-1)", priority=True),
        Binding("right", "level(1)", priority=True),
        Binding("f2", "seat"),
        Binding("f3", "duties"),
    ]

    def __init__(self, words: Words, title: str, scenario: Scenario, choice: Choice) -> None:
        self.free = scenario.kind == "network"
        keys = "keys-free" if self.free else "keys" + "-crew" * bool(scenario.crew) + "-exam" * scenario.exam
        super().__init__(words, title, "opaque", words(f"briefing.{keys}"))
        self.levels: tuple[Level, ...] = ("exam",) if scenario.exam else LEVELS
        self.seated = self.free or bool(scenario.crew)  # there is a choice of seats
        self.scenario, self.choice = scenario, choice

    @property
    def duties(self) -> Duties:
        """Those that will apply in the chosen seat."""
        return self.choice.duties if has_core_duties(self.scenario.network, self.choice.seat) else "full"

    def body(self) -> ComposeResult:
        words, labels = self.words, self._labels()
        yield Scroll(Page(self.write))
        if self.seated:
            with Horizontal(classes="choices"):
                yield Label(Content(words("briefing.seat")))
                yield unfocused(labels["seat"], "seat")
        if self.free:
            with Horizontal(classes="choices next-row"):
                yield Label(Content(words("briefing.seed")))
                yield Input(str(self.choice.seed), restrict=r"-?[0-9]{0,18}", id="seed", compact=True)
                yield from _steppers("seed")
                yield Label(Content(words("briefing.seed-about")), classes="about")
            with Horizontal(classes="choices next-row"):
                yield Label(Content(words("briefing.faults")))
                yield Input(str(self.choice.faults), restrict=r"[0-9]{0,4}", id="faults", compact=True)
                yield from _steppers("faults")
                yield Label(Content(words("briefing.faults-about")), classes="about")
            with Horizontal(classes="choices next-row"):
                yield Label(Content(words("duties.title")))
                yield from (unfocused(labels[duties], duties) for duties in DUTIES)
            yield Page(lambda width: paragraphs(self._about_duties(), width, p.DIM))
        with Horizontal(classes="choices next-row" if self.seated else "choices"):
            yield Label(Content(words("briefing.level")))
            yield from (unfocused(labels[level], level) for level in self.levels)
        yield Page(lambda width: paragraphs(words(f"level.{self.choice.level}.about"), width, p.DIM))

    def buttons(self) -> Iterable[Button]:
        yield button(self.words("briefing.start"), "start", main=True)
        yield unfocused(self.words("briefing.back"), "close")

    def write(self, width: int) -> list[Row]:
        words, scenario, seat = self.words, self.scenario, self.choice.seat
        place = scenario.network.places[seat.rpartition("/")[0]]
        rows = paragraphs(words("briefing.you", role=seat, place=self._described(place)), width, p.STRONG)
        if len(self.choice.seats) > 1:
            rows = paragraphs(words("briefing.crew", seats=list(map(words.seat, self.choice.seats))), width, p.STRONG)
        if not self.free:
            rows += flow([Span(f"{words('duties.title')}: ", p.HEADING), Span(self._name_duties(), p.DIM)], width)
        if text := words.of(scenario.briefing):
            rows += [[], *paragraphs(text, width)]
        if self.free:
            rows += [[], *paragraphs(words.job(place, seat), width)]
        goals = [words.of(goal.text) for goal in scenario.goals]
        rule = RULES[scenario.rule] if scenario.rule else None
        if rule:
            goals.append(words.say("report.goal-rule", title=rule.words("title", words.lang)))
        # Each heading shares its row with what it heads, so that the edge of a small window cannot part them.
        title = f"{words('panel.goals')}  "
        rows.append([])
        for n, goal in enumerate(goals or [words.say("report.goal-trains")]):
            first, *rest = flow([Span("□ ", p.DIM), Span(goal)], width - len(title), 2)
            rows.append([Span(" " * len(title) if n else title, p.HEADING), *first])
            rows += [[Span(" " * len(title)), *row] for row in rest]
        if rule:
            cite = Span(f"{rule.id} · {words.cite(rule.id)}: ", p.HEADING)
            rows += [[], *flow([cite, Span(rule.words("text", words.lang).strip())], width)]
        return rows

    def on_input_submitted(self) -> None:
        self.choose("start")

    def choose(self, name: str) -> None:
        if name == "seat":
            self.action_seat()
        elif " " in name:
            self._step(*name.split())
        elif name != "start":
            self.choice = self.choice._replace(
                level=next((level for level in LEVELS if level == name), self.choice.level),
                duties=next((duties for duties in DUTIES if duties == name), self.choice.duties),
            )
            self._update()
        elif self.free:
            seed, faults = map(_number, self.query(Input))
            self.dismiss(self.choice._replace(seed=seed, faults=min(faults, MAX_FAULTS)))
        else:
            self.dismiss(self.choice)

    def _step(self, name: str, step: str) -> None:
        box = self.query_one(f"#{name}", Input)
        number = _number(box) + int(step)
        box.value = str(max(0, min(number, MAX_FAULTS)) if name == "faults" else number)

    def action_level(self, way: int) -> None:
        self.choose(self.levels[(self.levels.index(self.choice.level) + way) % len(self.levels)])

    def action_duties(self) -> None:
        if self.free:
            self.choose("core" if self.duties == "full" else "full")

    def action_seat(self) -> None:
        if self.free:
            places = self.scenario.network.places.values()
            offers = [
                Offer(self._described(place), more=partial(self._seats, place)) for place in places if place.staff
            ]
        else:
            offers = [
                Offer(self.words("briefing.all-seats")),
                *(Offer(self.words.seat(s), s) for s in self.scenario.seats),
            ]
        if self.seated:
            self.app.push_screen(Chooser(self.words, self.words("briefing.seat"), offers, None, False), self._sit)

    def _name_duties(self) -> str:
        rule = self.scenario.rule
        left_out = rule and RULES[rule].part == "full" and self.duties == "core"
        return self.words("duties.drill-left-out" if left_out else f"duties.{self.duties}.name")

    def _about_duties(self) -> str:
        has_choice = has_core_duties(self.scenario.network, self.choice.seat)
        return self.words(f"duties.{self.duties}.about" if has_choice else "duties.only-full")

    def _described(self, place: Place) -> str:
        return f"{place.name} ({self.words(f'place.{_kind(place)}')})"

    def _seats(self, place: Place) -> list[Offer]:
        return [Offer(capital(self.words.word(role)), place.seat(role)) for role in place.staff]

    def _sit(self, offer: Offer | None) -> None:
        if offer:
            self.choice = self.choice._replace(seats=(offer.typed,) if offer.typed else self.scenario.seats)
            self._update()

    def _labels(self) -> dict[str, str]:
        words = self.words
        return {
            "seat": words("briefing.all-seats") if len(self.choice.seats) > 1 else words.seat(self.choice.seat),
            **{level: radio(words(f"level.{level}.name"), level == self.choice.level) for level in LEVELS},
            **{duties: radio(words(f"duties.{duties}.name"), duties == self.duties) for duties in DUTIES},
        }

    def _update(self) -> None:
        relabel(self, self._labels())
        self.rewrite()
