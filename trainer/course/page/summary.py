"""The head of the page: who did what, the verdict, the goals and the scores."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from trainer.course.debrief import Debrief
from trainer.course.page.markup import row, section, table, tag
from trainer.course.page.words import Words
from trainer.game import credit
from trainer.game.standstill import clearings
from trainer.rules import RULES
from trainer.rules.record import WEIGHTS
from trainer.text import clock, worded


def heading(debrief: Debrief, words: Words) -> Element:
    game, report, scenario = debrief.game, debrief.report, debrief.game.scenario
    began = game.now if game.progress.began is None else game.progress.began
    facts = {
        "trainee": debrief.trainee or (words("head.computer") if game.setup.auto else ""),
        "seats" if len(debrief.seats) > 1 else "seat": "; ".join(map(words.seat, debrief.seats)),
        "help": debrief.help_given or None,
        "line": "; ".join(f"{line[0]}–{line[-1]}" for line in game.network.lines),
        "time": f"{clock(began)}–{clock(game.now)}",
        "duties": words("head.full" if game.world.state.full else "head.core"),
        "seed": str(game.setup.seed),
        "trains": words("of", part=report["trains"]["arrived"], whole=report["trains"]["total"])
        if scenario.kind == "network"
        else None,
        "delay": None if report["delay"] is None else words("head.minutes", minutes=round(report["delay"] / 60)),
    }
    if debrief.people:  # they have a table of their own
        facts |= {"trainee": None, "seats": None, "seat": None}
    # A trainee with no name has a line to write it on.
    entries = (
        tag("div", tag("dt", words(f"head.{name}")), tag("dd", fact))
        for name, fact in facts.items()
        if fact is not None
    )
    verdict = "unfinished" if not game.over else "passed" if report["passed"] else "failed"
    stamp = tag(
        f"div.stamp.{verdict}",
        tag("strong", words(f"verdict.{verdict}")),
        tag("span.score", str(report["score"])),
        tag("span", words("verdict.mark", mark=scenario.pass_mark)),
    )
    return tag(
        "header",
        tag(
            "p.masthead",
            tag("span", "Tågväg"),
            tag("span", words("title")),
            tag("span", words(f"kind.{scenario.kind}")),
        ),
        tag("h1", worded(scenario.title, words.lang)),
        tag("div.particulars", tag("dl", *entries), stamp),
        tag("p.reasons", " ".join(_reasons(debrief, words))),
    )


def _reasons(debrief: Debrief, words: Words) -> list[str]:
    game, report = debrief.game, debrief.report
    early, failed = game.progress.ended_early, game.over and not report["passed"]
    holds = {
        "unfinished": not game.over,
        "early": early,
        "clean": game.over and not failed and not debrief.findings,
        "passed": game.over and not failed and debrief.findings,
        "accident": report["accidents"],
        "danger": any(finding.level == "danger" for finding in debrief.findings),
        "goals": failed and not game.goals_reached and not early,
        "score": failed and report["duties"] and report["score"] < game.scenario.pass_mark,
        "no-duty": failed and not report["duties"],
        "auto": game.setup.auto,
        "together": debrief.people,
    }
    told = [words(f"why.{name}", time=game.now) for name in holds if holds[name]]
    told += [words.say("report.cleared", time=time) for time in clearings(game)]
    return told if debrief.taken_over is None else [*told, words.say("debrief.why.taken-over", time=debrief.taken_over)]


def people(debrief: Debrief, words: Words) -> Element | None:
    rows = []
    for name, result in debrief.people.items():
        seats = tag("span.small", "; ".join(map(words.seat, result["seats"])))
        who = tag("span", tag("b", tag("bdi", name)), tag("br"), seats)
        met, verdict = words("of", part=result["met"], whole=result["arose"]), debrief.verdict_on(name)
        score = str(result["score"]) if result["arose"] else "–"
        rows.append(row(who, met, words.say(f"debrief.person.{verdict}"), score))
    columns = [words(key) for key in ("people.name", "scores.met", "people.verdict", "scores.score")]
    return section("people", words.say("debrief.people"), table("scores.people", columns, rows)) if rows else None


def goals(debrief: Debrief, words: Words) -> Element:
    items = []
    for goal in debrief.report["goals"]:
        state = "reached" if goal["reached"] else "missed" if debrief.game.over else "open"
        items.append(tag(f"li.{state}", tag("span", goal["text"]), tag("b", words(f"goals.{state}"))))
    return section("goals", words("goals.title"), tag("ul", *items))


def scores(debrief: Debrief, words: Words) -> Element:
    report, tallies, mark = debrief.report, credit.judged_tallies(debrief.game), debrief.game.scenario.pass_mark
    if not report["duties"]:
        return section("scores", words("scores.title"), tag("p", words("scores.none")))

    def line(name: str, counts: list[tuple[int, int]], score: int, kind: str = "") -> Element:
        met = words("of", part=sum(met for _, met in counts), whole=sum(arose for arose, _ in counts))
        return row(name, met, _bar(score, mark), str(score) if counts else "–", kind=kind)

    duties = credit.summed(tallies.values())
    areas = [
        line(words.say(f"rule.area.{area}"), [duties[rule] for rule in duties if RULES[rule].area == area], score)
        for area, score in report["areas"].items()
    ]
    areas.append(line(words("scores.all"), list(duties.values()), report["score"], "total"))
    seats = [
        line(words.seat(seat), list(tallies.get(seat, {}).values()), report["seats"].get(seat, 0))
        for seat in debrief.seats
    ]
    columns = [words("scores.met"), "", words("scores.score")]
    return section(
        "scores",
        words("scores.title"),
        table("scores", [words("scores.area"), *columns], areas),
        table("scores", [words("head.seat"), *columns], seats) if len(seats) > 1 else None,
        tag("p.small", words("scores.how", weights=WEIGHTS)),
    )


def _bar(score: int, mark: int) -> Element:
    return tag(
        "svg.bar",
        tag("rect.empty", x=0, y=3, width=100, height=6),
        tag("rect.filled", x=0, y=3, width=score, height=6),
        tag("line", x1=mark, x2=mark, y1=0, y2=12),
        viewBox="0 0 100 12",
        preserveAspectRatio="none",
        aria_hidden="true",
    )
