"""After a run: passed or not and why, the scores, and each finding with its rule."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.game.actions import Offer
from trainer.game.report import Report
from trainer.game.sitting import Sitting
from trainer.rules import RULES
from trainer.rules.record import Finding
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, flow, pad
from trainer.tui.picture import Picture
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words, capital

BAR = 20  # columns


class Result(Sheet[str | Finding]):
    """Closes with "again", "next", "debrief" or "accident", or the finding to go back to. Nothing means the menu."""

    def __init__(self, sitting: Sitting, words: Words, has_next: bool) -> None:
        super().__init__(words, words.of(sitting.game.scenario.title), "opaque", words("result.keys"))
        self.sitting, self._has_next = sitting, has_next
        self.report = Report(sitting.game).as_dict(words.lang)

    def buttons(self) -> Iterable[Button]:
        words, sitting = self.words, self.sitting
        names = ["debrief", "again"]
        if sitting.level != "exam" and (sitting.findings or self.report["accidents"]):
            names.insert(2 * self.report["passed"], "back")
        elif not self.report["passed"] and not sitting.findings:
            names.reverse()
        if self._has_next:
            names.insert(0 if self.report["passed"] else len(names), "next")
        names.insert(0 if self.report["passed"] and not self._has_next else len(names), "close")
        labels = {"next": "next-drill"} if sitting.game.scenario.kind == "drill" else {}
        return [button(words(f"result.button.{labels.get(n, n)}"), n, main=n == names[0]) for n in names]

    def choose(self, name: str) -> None:
        if name != "back":
            self.dismiss(name)
            return
        offers = [
            Offer(f"{clock(finding.time)} {capital(self.words.broken(finding.rule))}", str(n))
            for n, finding in enumerate(self.sitting.findings)
        ]
        offers += [
            Offer(f"{a['time'][:5]} {self.words('card.accident')}", "accident") for a in self.report["accidents"]
        ]
        if len(offers) == 1:
            self._go_back(offers[0])
        else:
            title = self.words("result.button.back")
            self.app.push_screen(Chooser(self.words, title, offers, None, False), self._go_back)

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        self._go_back(Offer("", event.target.name))

    def _go_back(self, offer: Offer | None) -> None:
        if offer:
            self.dismiss(self.sitting.findings[int(offer.typed)] if offer.typed.isdigit() else offer.typed)

    def write(self, width: int) -> list[Row]:
        words, report = self.words, self.report
        verdict = words.say("report.passed" if report["passed"] else "report.failed")
        paper = p.LEVERS["route" if report["passed"] else "signal"]
        if self.sitting.game.progress.ended_early and not report["passed"]:
            verdict, paper = words("result.early"), p.LEVERS["points"]
        score = words("result.score", score=report["score"], mark=self.sitting.game.scenario.pass_mark)
        rows = flow([Span(f"  {verdict}  ", f"bold {p.BRIGHT} on {paper}"), Span(f"  {score}", p.STRONG)], width)
        rows += [[], *paragraphs(" ".join(self._reasons()), width, p.BRIGHT)]
        arose, met = (sum(duty[key] for duty in report["duties"].values()) for key in ("arose", "met"))
        summary = words("result.duties", met=met, arose=arose)
        rows += paragraphs(f"{summary} {words.say('report.delay', minutes=round(report['delay'] / 60))}", width)
        for accident in report["accidents"]:
            rows += [[], *paragraphs(words.say("report.accident", **accident), width, p.ALARM)]
        if findings := self.sitting.findings:
            rows += heading(words("result.findings"))
            rows += [row for n, finding in enumerate(findings) for row in self._finding(n, finding, width)][:-1]
        rows += heading(words("panel.goals"))
        for goal in report["goals"]:
            mark = Span("✓ ", p.GREEN) if goal["reached"] else Span("✗ ", p.ALARM)
            rows += flow([mark, Span(goal["text"])], width, 2)
        if report["areas"]:
            rows += heading(words("result.areas"))
            rows += [self._area(area, score) for area, score in report["areas"].items()]
        return rows

    def _reasons(self) -> list[str]:
        report, sitting = self.report, self.sitting
        early = [self.words("result.why.early", time=sitting.game.now)] if sitting.game.progress.ended_early else []
        if report["passed"] and sitting.game.scenario.exam and sitting.level != "exam":
            return [self.words("result.why.second-try")]
        if report["passed"]:
            return early or [self.words("result.why.findings" if sitting.findings else "result.why.clean")]
        reasons = {
            "accident": report["accidents"],
            "danger": any(finding.level == "danger" for finding in sitting.findings),
            "goals": not sitting.game.goals_reached and not early,
            "score": report["duties"] and report["score"] < sitting.game.scenario.pass_mark,
            "no-duty": not report["duties"],
        }
        return early + [self.words(f"result.why.{name}") for name, holds in reasons.items() if holds]

    def _area(self, area: str, score: int) -> Row:
        filled, ink = score * BAR // 100, p.GREEN if score >= self.sitting.game.scenario.pass_mark else p.RED
        name = pad(self.words.say(f"rule.area.{area}"), 26)
        return [Span(name), Span("━" * filled, ink), Span("┄" * (BAR - filled), p.RULE), Span(f" {score:3}", p.STRONG)]

    def _finding(self, n: int, finding: Finding, width: int) -> list[Row]:
        words, rule = self.words, RULES[finding.rule]
        title = [
            Span(f"{clock(finding.time)} {words.say(f'rule.level.{finding.level}')}: ", p.ALARM),
            Span(f"{words.broken(rule.id)} ", p.STRONG),
            Span(f"({rule.id}, {words.cite(rule.id)}) ", p.DIM),
        ]
        why = [Span("  "), Span(words.say("report.why", why=rule.words("why", words.lang)) + " ", p.DIM)]
        if self.sitting.level != "exam":
            why.append(Span(f" {words('result.back-here')} ", p.QUIET_BUTTON, Target("control", str(n))))
        text = [Span("  "), Span(finding.text.say(words.lang))]
        return [*flow(title, width, 2), *flow(text, width, 2), *flow(why, width, 2), []]
