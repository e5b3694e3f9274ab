"""What an instructor is told: one place as it really is, and every finding and fault as it comes."""

from __future__ import annotations

from bisect import bisect_left

from msgspec import Raw

from trainer.game import credit
from trainer.game.game import Game
from trainer.game.log import BACKGROUND, Line
from trainer.game.narration import narrate
from trainer.game.scenes import take_scene
from trainer.net.protocol import Truth, encode
from trainer.rules import score
from trainer.text import LANGUAGES, role_name, say
from trainer.world.events import Event


def _standing(game: Game, name: str) -> tuple[int, int, int]:
    duties = credit.summed(credit.earned_by(game, name).values())
    return score(duties), sum(arose for arose, _ in duties.values()), sum(met for _, met in duties.values())


class Overview:
    def __init__(self, place: str) -> None:
        self.place = place
        self._game: Game | None = None
        self._heard = 0
        self._sent: dict[str, bytes] = {}

    def truth(self, game: Game) -> Truth | None:
        events, state, fresh = game.world.events, game.world.state, game is not self._game
        if fresh:
            self._game, self._sent = game, {}
            self._heard = bisect_left(events, game.now - BACKGROUND, key=lambda event: event.time)
        lines = [line for event in events[self._heard :] if (line := self._line(game, event))]
        self._heard = len(events)
        waiting = [state.planned_faults[int(index)] for _, _, name, index, _ in state.queue if name == "fault"]
        scene = take_scene(game.world, self.place, [person.seat for person in game.world.crews[self.place]])
        runs = {number: run.call for number, run in state.runs.items() if run.stage in ("due", "running")}
        scores, new = {name: _standing(game, name) for name in credit.people(game)}, {}
        for name, part in (
            ("scene", scene),
            ("findings", game.judge.record.findings),
            ("faults", [state.faults, waiting]),
            ("scores", scores),
            ("runs", runs),
        ):
            if (packed := encode(part)) != self._sent.get(name):
                self._sent[name] = new[name] = packed
        if not (new or lines):
            return None
        truth = Truth(Raw(self._sent["scene"]), fresh, lines, began=game.progress.began or 0)
        truth.scores, truth.runs = scores if "scores" in new else None, runs if "runs" in new else None
        truth.findings = game.judge.record.findings if "findings" in new else None
        truth.faults, truth.coming = (state.faults, waiting) if "faults" in new else (None, None)
        return truth

    def _line(self, game: Game, event: Event) -> Line | None:
        """Each act is told as whoever did it knows it."""
        if event.place != self.place and event.kind != "accident":
            return None
        if event.kind == "fault":
            values = {"place": event.place, "thing": event.thing, "train": event.train}
            return Line(
                event.time, 0, "alarm", {}, {x: say(x, f"debrief.fault.{event.value}", **values) for x in LANGUAGES}
            )
        witness = event.seat or game.world.crews[event.place][0].seat
        heard = {lang: each for lang in LANGUAGES if (each := narrate(game, witness, event, lang))}
        if not heard:
            return None
        who = {lang: each.who for lang, each in heard.items()}
        if event.seat and not event.kind.startswith("got-"):
            who = {lang: role_name(lang, event.seat) + f" {to}" * to.startswith("→") for lang, to in who.items()}
        return Line(
            event.time, 0, heard["en"].channel, who, {lang: each.text for lang, each in heard.items()}, event.train
        )
