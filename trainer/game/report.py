"""How a run went."""

from __future__ import annotations

from hashlib import sha256
from typing import Any

import msgspec

from trainer.game.game import Game
from trainer.game.scenario import worded
from trainer.rules import RULES, score
from trainer.text import clock, say
from trainer.world.commands.parsing import spell
from trainer.world.state import Accident


def accident_text(accident: Accident, lang: str) -> str:
    return say(
        lang, f"event.accident.{accident.kind}", place=accident.place, train=accident.train, thing=accident.thing
    )


class Report:
    """The result of a run. `as_dict` gives all of it as plain data."""

    def __init__(self, game: Game) -> None:
        self._game = game
        record, seats = game.judge.record, game.judged_seats
        self._duties = record.duties(seats)
        self.score = score(self._duties)
        in_danger = any(finding.level == "danger" and finding.seat in seats for finding in record.findings)
        safe = not in_danger and not game.world.state.accidents
        self.passed = game.goals_reached and safe and self.score >= game.scenario.pass_mark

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
            "seats": {seat: score(record.duties([seat])) for seat in game.judged_seats if seat in record.tally},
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
    found = [
        {"text": worded(goal.text, lang), "reached": n in game.progress.goals} for n, goal in enumerate(scenario.goals)
    ]
    if scenario.rule:
        met = game.has_kept(scenario.rule)
        found.append(
            {"text": say(lang, "report.goal-rule", title=RULES[scenario.rule].words("title", lang)), "reached": met}
        )
    return found or [{"text": say(lang, "report.goal-trains"), "reached": game.goals_reached}]


def delay_caused(game: Game) -> int:
    """Seconds by which the trains are behind where computer staff would have had them, summed over the trains."""
    if game.setup.auto:
        return 0
    if game.progress.delay and game.progress.delay[0] == game.now:
        return game.progress.delay[1]
    ideal = Game(game.scenario, msgspec.structs.replace(game.setup, auto=True))
    ideal.advance(game.now)
    total = 0
    for number, run in game.world.state.runs.items():
        ours, theirs = run.times, ideal.world.state.runs[number].times
        last = min(len(ours), len(theirs))
        behind = ours[last - 1] - theirs[last - 1] if last else 0
        total += max(0, behind, game.now - theirs[last] if len(theirs) > last else 0)
    game.progress.delay = game.now, total
    return total
