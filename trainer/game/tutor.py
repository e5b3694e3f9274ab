"""Which notes and findings a player is shown, and when."""

from __future__ import annotations

from trainer.game import coaching
from trainer.game.base_sitting import Card
from trainer.game.game import Game
from trainer.game.report import accident_text
from trainer.game.terms import Level
from trainer.rules.record import Finding
from trainer.text import LANGUAGES
from trainer.world.state import NEVER


def own_findings(game: Game) -> list[Finding]:
    return [finding for finding in game.judge.record.findings if finding.seat in game.setup.seats]


class Tutor:
    def __init__(self, game: Game, level: Level, afresh: bool) -> None:
        """In a game that is taken up or taken back, only a note that has not yet been acted on is shown again."""
        self._level, notes = level, game.progress.notes
        acted = max((given.time for given in game.commands[-1:]), default=NEVER)
        self.notes = 0 if afresh else len(notes) - bool(notes and notes[-1][0] > acted)
        self._findings = len(own_findings(game))
        self._accident = False
        self.waiting: dict[str, list[Card]] = {}  # notes for those of a crew whose turn it is not

    def new_cards(self, game: Game, seat: str) -> list[Card]:
        scenario, seats, findings = game.scenario, game.setup.seats, own_findings(game)
        crew, cards = len(seats) > 1, self.waiting.pop(seat, [])
        # A lesson's notes are teaching, which an exam goes without. A drill's may be all that tells of the situation.
        for time, number in (
            game.progress.notes[self.notes :] if self._level != "exam" or scenario.kind != "lesson" else ()
        ):
            cue = scenario.cues[number]
            if cue.reader in ("", *seats) and not coaching.is_overtaken(game, time, number):
                shown = cards if cue.reader in ("", seat) else self.waiting.setdefault(cue.reader, [])
                shown.append(Card("tutor", cue.say))
        for finding in findings[self._findings :] if self._level != "exam" else ():
            text = {lang: finding.text.say(lang) for lang in LANGUAGES}
            cards.append(Card("finding", text, finding, finding.seat if crew else ""))
        self.notes, self._findings = len(game.progress.notes), len(findings)
        if game.world.state.accidents and not self._accident:
            self._accident, accident = True, game.world.state.accidents[0]
            cards.append(Card("accident", {lang: accident_text(accident, lang) for lang in LANGUAGES}))
            cards.sort(key=lambda card: card.kind == "tutor")  # first what has happened, and then what is said of it
        return cards
