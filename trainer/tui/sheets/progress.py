"""A trainee's record: the lessons passed, the rules that need practice, and how each area has gone."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.course.progress import RuleRecord, Trainee
from trainer.course.syllabus import drills_by_area
from trainer.game import library
from trainer.game.actions import Offer
from trainer.line.names import UserError
from trainer.rules import Rule
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, clip, pad
from trainer.tui.picture import Picture
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words

BAR = 24  # columns


class ProgressSheet(Sheet[str]):
    """Closes with a rule that is to be drilled."""

    def __init__(self, words: Words, trainee: Trainee) -> None:
        title = words("progress.title" if trainee.name else "progress.own", name=trainee.name)
        super().__init__(words, title, "opaque", words("progress.keys"))
        self.trainee, self._areas = trainee, drills_by_area()
        self._titles = {name: self._title_of(name) for name in library.lessons() if name in trainee.lessons}
        known = (rule for rules in self._areas.values() for rule in rules if rule.id in trainee.rules)
        self._known = sorted(known, key=lambda rule: -trainee.rules[rule.id].weakness)

    def _title_of(self, lesson: str) -> str:
        try:
            return self.words.of(library.load(library.lessons()[lesson]).title)
        except UserError:
            return lesson

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        if self._known:
            yield button(self.words("progress.drill"), "drill")

    def choose(self, name: str) -> None:
        def chosen(offer: Offer | None) -> None:
            if offer:
                self.dismiss(offer.typed)

        offers = [Offer(rule.words("title", self.words.lang), rule.id) for rule in self._known]
        self.app.push_screen(Chooser(self.words, self.words("progress.weak"), offers), chosen)

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        self.dismiss(event.target.name)

    def write(self, width: int) -> list[Row]:
        words, trainee, lessons = self.words, self.trainee, library.lessons()
        known, weak = self._known, [rule for rule in self._known if trainee.rules[rule.id].weakness]
        rows = [
            self._bar(words("menu.lessons.label"), len(trainee.passed & lessons.keys()), len(lessons)),
            self._bar(words("progress.rules"), len(known) - len(weak), sum(map(len, self._areas.values()))),
        ]
        if not known and not self._titles:
            return [*rows, [], *paragraphs(words("progress.nothing"), width, p.DIM)]
        if weak:
            rows += [*self._heading(words("progress.weak"), width), *(self._rule(rule, width) for rule in weak)]
        rows += heading(words("menu.lessons.label")) if self._titles else []
        for name, title in self._titles.items():
            record = trainee.lessons[name]
            mark = Span("✓ ", p.GREEN) if record.passed else Span("✗ ", p.ALARM)
            level = words(f"level.{record.passed}.name") if record.passed else ""
            result = words("progress.passed", score=record.best, level=level) if level else words("progress.not-yet")
            rows.append(clip([mark, Span(pad(title, 38)), Span(f"  {result}", p.DIM)], width))
        for area, rules in self._areas.items():
            if met := [rule for rule in rules if rule.id in trainee.rules]:
                rows += [
                    *self._heading(words.say(f"rule.area.{area}"), width),
                    *(self._rule(rule, width) for rule in met),
                ]
        return [*rows, [], *paragraphs(words("progress.legend"), width, p.DIM)]

    def _bar(self, label: str, done: int, total: int) -> Row:
        filled, count = -(-done * BAR // max(1, total)), self.words("menu.done", passed=done, total=total)
        bar = [Span("━" * filled, p.GREEN), Span("┄" * (BAR - filled), p.RULE)]
        return [Span(pad(label, 24), p.STRONG), *bar, Span(f" {count}")]

    def _heading(self, title: str, width: int) -> list[Row]:
        runs, kept, last = (self.words(f"progress.column.{name}") for name in ("runs", "kept", "last"))
        return [[], [Span(pad(title, min(46, width - 33)), p.HEADING), Span(f"{runs:>8}{kept:>12}  {last}", p.DIM)]]

    def _rule(self, rule: Rule, width: int) -> Row:
        record: RuleRecord = self.trainee.rules[rule.id]
        runs = [Span("✓", p.GREEN) if kept else Span("✗", p.ALARM) for kept in record.runs]
        count = self.words("menu.done", passed=record.met, total=record.arose)
        title = pad(rule.words("title", self.words.lang), min(46, width - 33))
        return [
            Span(title, p.TEXT, Target("rule", rule.id)), Span(" " * (8 - len(runs))), *runs,
            Span(f"{count:>12}  {record.last.astimezone():%Y-%m-%d}", p.DIM),
        ]  # fmt: skip
