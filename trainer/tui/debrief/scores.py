"""The first page: how it went, and why."""

from __future__ import annotations

from rich.cells import cell_len
from textual.geometry import Region

from trainer.game import credit
from trainer.game.report import accident_text
from trainer.game.standstill import clearings
from trainer.rules.record import Finding
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, clip, flow, pad
from trainer.tui.debrief.leaf import Key, Leaf, box, control, is_roomy
from trainer.tui.sheets.sheet import heading, paragraphs

LONGEST_BAR, LONGEST_NAME, LONGEST_PERSON = 40, 34, 20  # columns
VERDICT_INKS = {"passed": p.GREEN, "failed": p.ALARM}


class Scores(Leaf):
    def draw(self, width: int, height: int) -> Canvas:
        canvas = Canvas(width, height)
        if is_roomy(width, height) and self.debrief.cases:
            left, right = Region(0, 0, width, height).split_vertical(width // 2)
            inside = box(canvas, left, self.say("page.scores"))
            self.show(canvas, [[], *self._summary(inside.width - 1), *self._bars(inside.width - 1)], inside)
            inside = box(canvas, right, self.say("page.findings"))
            for y, row in enumerate(self._digest(inside.width - 1, inside.height), inside.y):
                canvas.write(inside.x, y, row)
        else:
            room = Region(max(1, (width - 90) // 2), 1, min(90, width - 1), height - 1)
            rows = [*self._summary(room.width - 2), *self._bars(room.width - 2)]
            if self.debrief.cases:
                rows += [*heading(self.say("page.findings")), *self._headlines(room.width - 2)]
            self.show(canvas, rows, room)
        return canvas

    def keys(self) -> list[Key]:
        findings = [Key({"enter": "Enter"}, self.say("key.findings"), True)] if self.debrief.cases else []
        return [*findings, *super().keys()]

    def _summary(self, width: int) -> list[Row]:
        words, game, report = self.words, self.debrief.game, self.debrief.report
        verdict, paper = words.say("report.failed"), p.LEVERS["signal"]
        if not game.over:
            verdict, paper = self.say("verdict.unfinished"), p.LEVERS["points"]
        elif report["passed"]:
            verdict, paper = words.say("report.passed"), p.LEVERS["route"]
        elif game.progress.ended_early:
            verdict, paper = self.say("verdict.early"), p.LEVERS["points"]
        score = self.say("score" if game.over else "score-so-far", score=report["score"], mark=game.scenario.pass_mark)
        rows = flow([Span(f"  {verdict}  ", f"bold {p.BRIGHT} on {paper}"), Span(f"  {score}", p.STRONG)], width)
        rows += [*paragraphs(" ".join(self._reasons()), width, p.BRIGHT), []]
        began = game.now if game.progress.began is None else game.progress.began
        seats = "; ".join(map(words.seat, self.debrief.seats))
        facts = {
            "trainee": " ".join(self.debrief.trainee.split()),
            "duty": f"{self.say('by-computer') if game.setup.auto else seats} ({clock(began)}–{clock(game.now)})",
            "help": self.debrief.help_given,
            "record": self._record(),
        }
        if self.debrief.people:
            rows += [*self._people(width)[1:], []]
            facts["duty"] = f"{clock(began)}–{clock(game.now)}"
        indent = max(cell_len(self.say(f"fact.{name}")) for name in facts) + 2
        for name, text in facts.items():
            label = Span(pad(self.say(f"fact.{name}"), indent), p.DIM)
            rows += flow([label, Span(text)], width, indent) if text else []
        rows += heading(self.say("goals"))
        for goal in report["goals"]:
            mark = Span("✓ ", p.GREEN) if goal["reached"] else Span("✗ ", p.ALARM) if game.over else Span("□ ", p.DIM)
            rows += flow([mark, Span(" ".join(goal["text"].split()))], width, 2)
        return rows

    def _people(self, width: int) -> list[Row]:
        """The reader comes first, so that he need not look for himself among many."""
        debrief, rows = self.debrief, heading(self.say("people"))
        names = min(LONGEST_PERSON, max(map(cell_len, debrief.people)))
        verdicts = {name: self.say(f"person.{debrief.verdict_on(name)}") for name in debrief.people}
        column = max(map(cell_len, verdicts.values()))
        for name, result in sorted(debrief.people.items(), key=lambda item: item[0] != debrief.reader):
            seats = [*map(self.words.seat, result["seats"])]
            seats[2:] = [self.say("more", count=len(seats) - 2)] if seats[3:] else seats[2:]
            line = [
                Span("►" if name == debrief.reader else " ", p.HEADING),
                Span(f"{pad(name, names)} {result['score'] if result['arose'] else '–':>3} ", p.STRONG),
                Span(f"{pad(verdicts[name], column)}  ", VERDICT_INKS.get(debrief.verdict_on(name), p.DIM)),
                Span(f"{self.say('met', met=result['met'], arose=result['arose'])}  " if result["arose"] else ""),
                Span("; ".join(seats), p.DIM),
            ]
            rows += flow(line, width, min(names + 6, width // 3))
        return rows

    def _record(self) -> str:
        words, game, report = self.words, self.debrief.game, self.debrief.report
        arose, met = (sum(duty[key] for duty in report["duties"].values()) for key in ("arose", "met"))
        told = [words.say("report.duties", met=met, arose=arose)]
        if game.scenario.kind == "network":
            told.append(words.say("report.trains", **report["trains"]))
        if report["delay"] is not None and not game.setup.auto:
            told.append(words.say("report.delay", minutes=round(report["delay"] / 60)))
        return " ".join([*told, *(words.say("report.cleared", time=time) for time in clearings(game))])

    def _reasons(self) -> list[str]:
        game, report, findings = self.debrief.game, self.debrief.report, self.debrief.findings
        judged, early = game.over and not report["passed"], game.progress.ended_early
        reasons = {
            "together": self.debrief.people,
            "unfinished": not game.over,
            "early": early,
            "findings" if findings else "clean": game.over and report["passed"] and not early,
            "accident": report["accidents"],
            "danger": any(finding.level == "danger" for finding in findings),
            "goals": judged and not game.goals_reached and not early,
            "score": judged and report["duties"] and report["score"] < game.scenario.pass_mark,
            "no-duty": judged and not report["duties"],
        }
        told = [self.say(f"why.{name}", time=game.now) for name, holds in reasons.items() if holds]
        taken_over = self.debrief.taken_over
        return told if taken_over is None else [*told, self.say("why.taken-over", time=taken_over)]

    def _bars(self, width: int) -> list[Row]:
        words, report, rows = self.words, self.debrief.report, []
        groups = {"areas": {words.say(f"rule.area.{area}"): score for area, score in report["areas"].items()}}
        if self.debrief.game.judged_seats[1:]:
            seats = dict.fromkeys([*self.debrief.seats, *report["seats"]])
            tallies = credit.judged_tallies(self.debrief.game)
            groups["seats"] = {words.seat(s): report["seats"][s] if tallies.get(s) else None for s in seats}
        names = min(LONGEST_NAME, max((cell_len(name) for scores in groups.values() for name in scores), default=0))
        bar, mark = max(4, min(LONGEST_BAR, width - names - 8)), self.debrief.game.scenario.pass_mark
        for group, scores in groups.items():
            rows += heading(self.say(group)) if scores else []
            for name, score in scores.items():
                if score is None:
                    rows.append([Span(f"{pad(name, names)}  "), Span(self.say("no-duty"), p.DIM)])
                    continue
                filled, (sign, ink) = score * bar // 100, ("✓", p.GREEN) if score >= mark else ("✗", p.RED)
                drawn = [Span("━" * filled, ink), Span("┄" * (bar - filled), p.RULE)]
                rows.append([Span(f"{pad(name, names)}  "), *drawn, Span(f" {score:3} ", p.STRONG), Span(sign, ink)])
        return rows

    def _headlines(self, width: int) -> list[Row]:
        return [clip(self.headline(case, control("case", n)), width) for n, case in enumerate(self.debrief.cases)]

    def _digest(self, width: int, room: int) -> list[Row]:
        """Each with its sentence, for as long as there is room."""
        cases, lang = self.debrief.cases, self.words.lang
        rows: list[Row] = [[]]
        for n, (case, headline) in enumerate(zip(cases, self._headlines(width), strict=True)):
            told = case.text.say(lang) if isinstance(case, Finding) else accident_text(case, lang)
            entry = [headline, *flow([Span(" " * 9), Span(told)], width, 9), []]
            if len(rows) + len(entry) >= room:
                return [*rows, [Span(self.say("more", count=len(cases) - n), p.DIM, control("case", n))]]
            rows += entry
        return rows
