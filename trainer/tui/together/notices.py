"""What there is to read in the lobby."""

from __future__ import annotations

from trainer.game.log import Line
from trainer.line.fields import plain
from trainer.net.ledger import LOOPBACK
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.log import log_rows
from trainer.tui.board.status import link_badge, standstill
from trainer.tui.canvas import Row, Span, clip, flow, length
from trainer.tui.sheets.sheet import paragraphs
from trainer.tui.together.party import SAID_KEPT, Party
from trainer.tui.together.placard import placard
from trainer.tui.together.seating import Seating
from trainer.tui.words import Words


class Notices:
    def __init__(self, words: Words, party: Party) -> None:
        self.words, self.party, self.client = words, party, party.client
        self.note = ""  # the answer to what he last did
        self._address = party.venue.address if party.venue else ""

    def _say(self, key: str, **values: object) -> str:
        return self.words.say(f"together.lobby.{key}", **values)

    def head(self, width: int) -> list[Row]:
        words, party, frame = self.words, self.party, self.party.frame
        right = [Span(f"{clock(frame.time, seconds=True)} ", p.STRONG), Span(f"×{frame.speed} ")]
        if frame.clock != "running":
            right.append(Span(f"{standstill(self.client, words)} ", p.HEADING))
        right += [Span(" "), link_badge(party.pulse.state, words)]
        title = [Span(f"{self._say('title')} · ", p.HEADING), Span(words.of(self.client.scenario.title), p.STRONG)]
        left = clip(title, width - length(right) - 1)
        return [[*left, Span(" " * (width - length(left) - length(right))), *right], *self._invitation(width)]

    def _invitation(self, width: int) -> list[Row]:
        venue, code = self.party.venue, plain(self.client.lobby.codes.get("player", ""))
        entries = [(self._say("address"), self._address), (self._say("code"), code)]
        rows = placard([entry for entry in entries if entry[1]], width)
        notes = [self._say("only-here")] if venue and venue.hosting.ledger.listen == LOOPBACK else []
        notes += [self.words.say("net.page", address=venue.page)] if venue and venue.page else []
        return rows + (paragraphs(" ".join(notes), width) if notes else [])

    def briefing(self, width: int) -> list[Row]:
        words, scenario = self.words, self.client.scenario
        duties = words(f"duties.{'full' if self.client.welcome.full else 'core'}.name")
        rows = [*paragraphs(words.of(scenario.briefing), width), []] if words.of(scenario.briefing) else []
        rows += flow([Span(f"{words('duties.title')}: ", p.HEADING), Span(duties)], width)
        rows.append([Span(words("panel.goals"), p.HEADING)])
        for goal in [words.of(goal.text) for goal in scenario.goals] or [words.say("report.goal-trains")]:
            rows += flow([Span("□ ", p.DIM), Span(goal)], width, 2)
        return rows

    def chat(self, width: int) -> list[Row]:
        lines = [Line(said.time, 0, "chat", {"en": said.name}, said.text) for said in self.party.said]
        return log_rows(reversed(lines), self.words, width, SAID_KEPT)

    def foot(self, width: int) -> list[Row]:
        """Who is here, and then the one thing that matters most just now."""
        people = map(Seating(self.words, self.client).named, self.client.lobby.people)
        here = [Span(self._say("here", count=len(self.client.lobby.people)) + " ", p.HEADING), Span(", ".join(people))]
        return [clip(here, width), *flow([self._advice()], width)[:3]]

    def _advice(self) -> Span:
        words, party, sitting = self.words, self.party, self.party.sitting
        if party.parted:
            return Span(party.parted.say(words.lang), p.HEADING)
        if party.pulse.state != "up":
            return Span(words("advice.link-down"), p.ALARM)
        if note := self.note or words.of(party.declined):
            return Span(f"✗ {note}", p.ALARM)
        if self.client.lobby.unsaved:
            return Span(f"{words('status.unsaved')}: {words.of(self.client.lobby.unsaved)}", p.ALARM)
        if party.frame.clock == "running" and self.client.own.seats:
            wanted = sitting and sitting.level != "exam" and (sitting.step or sitting.wanted)
            return Span(self._say("wanted"), p.ALARM) if wanted else Span(self._say("running"), p.HEADING)
        return Span(words.say(f"together.level.{party.level}"), p.DIM)
