"""How a run went."""

from __future__ import annotations

from hashlib import sha256
from typing import Any

import msgspec

from trainer.game import credit
from trainer.game.game import Game
from trainer.game.scenario import Scenario
from trainer.game.script import FAULT
from trainer.rules import RULES, score
from trainer.rules.record import Finding
from trainer.text import clock, say, worded
from trainer.world.commands.parsing import spell
from trainer.world.state import Accident


def accident_text(accident: Accident, lang: str) -> str:
    return say(
        lang, f"event.accident.{accident.kind}", place=accident.place, train=accident.train, thing=accident.thing
    )


def _passes(game: Game, points: int, findings: list[Finding]) -> bool:
    safe = all(finding.level != "danger" for finding in findings) and not game.world.state.accidents
    return game.goals_reached and safe and points >= game.scenario.pass_mark


def _person(game: Game, name: str) -> dict[str, Any]:
    earned = credit.earned_by(game, name)
    duties = credit.summed(earned.values())
    findings = [finding for finding in game.judge.record.findings if finding.person == name]
    arose, met = (sum(counts[n] for counts in duties.values()) for n in (0, 1))
    points = score(duties)
    return {
        "passed": _passes(game, points, findings),
        "score": points,
        "seats": list(earned),
        "arose": arose,
        "met": met,
    }


class Report:
    """The result of a run. `as_dict` gives all of it as plain data."""

    def __init__(self, game: Game) -> None:
        self._game = game
        self._tallies = credit.judged_tallies(game)
        self._duties = credit.summed(self._tallies.values())
        self.score = score(self._duties)
        self.passed = _passes(game, self.score, credit.judged_findings(game))

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        return self._with_delay(lang, delay_caused(self._game))

    def _with_delay(self, lang: str, delay: int | None) -> dict[str, Any]:
        game = self._game
        state, record = game.world.state, game.judge.record
        stuck = game.progress.unfinished
        areas: dict[str, dict[str, tuple[int, int]]] = {}
        for rule, counts in self._duties.items():
            areas.setdefault(RULES[rule].area, {})[rule] = counts
        return {
            "passed": self.passed,
            "score": self.score,
            "over": game.over,
            "time": clock(game.now, True),
            "seats": {seat: score(tally) for seat, tally in self._tallies.items()},
            **({"people": {name: _person(game, name) for name in credit.people(game)}} if game.setup.hosted else {}),
            "areas": {area: score(duties) for area, duties in sorted(areas.items())},
            "goals": goals(game, lang),
            "delay": delay,
            "trains": {"total": len(state.runs), "arrived": arrived(game)},
            "accidents": [
                {
                    "kind": a.kind,
                    "time": clock(a.time, True),
                    "place": a.place,
                    "train": a.train,
                    "text": accident_text(a, lang),
                }
                for a in state.accidents
            ],
            "findings": [
                {
                    "rule": f.rule,
                    "level": f.level,
                    "seat": f.seat,
                    "time": clock(f.time, True),
                    "train": f.train,
                    "text": f.text.say(lang),
                    "events": f.events,
                    **({"person": f.person or None} if game.setup.hosted else {}),
                }
                for f in record.findings
            ],
            "duties": {rule: {"arose": arose, "met": met} for rule, (arose, met) in sorted(self._duties.items())},
            "refused": [
                {
                    "time": clock(r.time, True),
                    "seat": r.seat,
                    "command": spell(r.command, lang),
                    "text": r.reason.say(lang),
                }
                for r in state.refused
            ],
            "faults": [
                {"kind": f.kind, "time": clock(f.time, True), "place": f.place, "thing": f.thing, "train": f.train}
                for f in state.faults
            ],
            "unfinished": stuck and {"line": stuck[0], "text": stuck[1]},
            "digest": sha256(msgspec.msgpack.encode(game.world.events)).hexdigest(),
        }


def as_recorded(game: Game, lang: str) -> dict[str, Any]:
    """The report with nothing simulated. The delay is None if it has not been reckoned, which takes a second run."""
    time, delay = game.progress.delay or (None, None)
    return Report(game)._with_delay(lang, 0 if game.setup.auto else delay if time == game.now else None)


def arrived(game: Game) -> int:
    return sum(run.stage in ("ended", "stabled") for run in game.world.state.runs.values())


def goals(game: Game, lang: str) -> list[dict[str, Any]]:
    scenario = game.scenario
    rest = game.has_kept(scenario.rule) if scenario.rule else game.goals_reached
    return goals_as_told(scenario, game.progress.goals, rest, lang)


def goals_as_told(scenario: Scenario, reached: list[int], rest: bool, lang: str) -> list[dict[str, Any]]:
    """`rest` says whether a drill's rule has been kept, or a network's trains have got through."""
    found = [{"text": worded(goal.text, lang), "reached": n in reached} for n, goal in enumerate(scenario.goals)]
    if scenario.rule:
        text = say(lang, "report.goal-rule", title=RULES[scenario.rule].words("title", lang))
        found.append({"text": text, "reached": rest})
    return found or [{"text": say(lang, "report.goal-trains"), "reached": rest}]


def delay_caused(game: Game) -> int:
    """Seconds by which the trains are behind where computer staff would have had them, summed over the trains."""
    if game.setup.auto:
        return 0
    if game.progress.delay and game.progress.delay[0] == game.now:
        return game.progress.delay[1]
    ideal = Game(game.scenario, msgspec.structs.replace(game.setup, auto=True, hosted=False))
    for given in (given for given in game.progress.given if given.command.verb == FAULT):
        ideal.advance(given.time)
        ideal.submit(given.seat, given.command)
    ideal.advance(game.now)
    total = 0
    for number, run in game.world.state.runs.items():
        ours, theirs = run.times, ideal.world.state.runs[number].times
        last = min(len(ours), len(theirs))
        behind = ours[last - 1] - theirs[last - 1] if last else 0
        total += max(0, behind, game.now - theirs[last] if len(theirs) > last else 0)
    game.progress.delay = game.now, total
    return total
