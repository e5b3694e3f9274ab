"""What one client is told of the game: its own seats' views, and only what has changed."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable

from msgspec import Raw
from msgspec.structs import replace

from trainer.game import credit, paperwork
from trainer.game.base_sitting import Card
from trainer.game.chronicle import Chronicle, pack
from trainer.game.game import Game
from trainer.game.log import Log
from trainer.game.narration import narrate, notices
from trainer.game.patterns import Pattern
from trainer.game.report import accident_text
from trainer.game.scenario import Scenario
from trainer.game.script import HOLD
from trainer.net.protocol import Clock, Frame, Outline, encode, in_words
from trainer.net.roster import Member
from trainer.text import LANGUAGES, Text, say
from trainer.world.commands import COMMANDS
from trainer.world.events import Event
from trainer.world.outlook import outlook

STILL_NEWS = 60  # s for which a tutor's note is given to someone who has only just come
MOST_RETOLD = 4  # acts, in the note of an absence


def public(scenario: Scenario) -> bytes:
    """The lesson without its surprises."""
    places = {name: replace(place, vessels=None) for name, place in scenario.network.places.items()}
    network = replace(scenario.network, places=places, warnings=())
    goals = tuple(replace(goal, when=Pattern("", "", frozenset())) for goal in scenario.goals)
    bare = replace(scenario, network=network, goals=goals, start=None, cues=(), examples={})
    return pack(replace(bare, never_starts=Text("problem.empty")))


def _unnumbered(event: Event) -> Event:
    """A refusal has its place among all the line's refusals, which would tell of those elsewhere."""
    return replace(event, value="") if event.kind == "refused" else event


def _first_at(game: Game, time: int) -> int:
    return bisect_left(game.world.events, time, key=lambda event: event.time)


def _by_others(game: Game, seat: str, name: str) -> Callable[[int], bool]:
    changes = [given for given in game.progress.given if given.command.verb == HOLD and given.seat == seat]
    times, holders, now = [given.time for given in changes], ["", *(g.command.args[0] for g in changes)], game.now
    return lambda time: time < now and holders[bisect_right(times, time)] != name


def absence(game: Game, seat: str, since: int) -> Card:
    """What was done in a seat while its player was away."""
    events = game.world.events[_first_at(game, since + 1) :]
    acts = [event for event in events if event.seat == seat and event.kind in COMMANDS and event.kind != "go"]
    text = {}
    for lang in LANGUAGES:
        told = [heard.text for event in acts if (heard := narrate(game, seat, event, lang))]
        key = "quiet" if not told else "busy" if len(told) <= MOST_RETOLD else "long"
        latest = " ".join(told[-MOST_RETOLD:])
        text[lang] = say(lang, f"net.away.{key}", since=since, until=game.now, count=len(told), latest=latest)
    return Card("news", text, to=seat)


class SeatFeed:
    def __init__(self, chronicle: Chronicle, seat: str, name: str, since: int | None) -> None:
        game = self.game = chronicle.game
        self.seat, self._log = seat, Log(game, seat, chronicle.marks[0].heard, _by_others(game, seat, name))
        self._heard = _first_at(game, game.now if since is None else min(since, game.now))
        self._sent: dict[str, bytes] = {}
        self._closed = 0

    def outline(self, with_screen: bool) -> Outline | None:
        game, seat, fresh = self.game, self.seat, not self._sent
        view, outline = game.view(seat), Outline(seat, fresh)
        # When a person will next think, and whether anything is in store, would give away what has not been seen.
        parts: dict[str, object] = {
            "me": replace(view.me, turn=None, alarm=None),
            "board": replace(view.board, eventful=True),
            "levers": view.levers,
            "office": view.office and replace(view.office, closed=[]),
        }
        if view.office:
            outline.closed, self._closed = view.office.closed[self._closed :], len(view.office.closed)
        new, self._heard = game.world.events[self._heard :], len(game.world.events)
        outline.events = [_unnumbered(event) for event in new if notices(game, view.me, event)]
        if with_screen:
            parts["sight"], parts["chores"] = outlook(game.world, view.me), game.progress.chores.get(seat, [])
            parts["orders"] = paperwork.lying_ready(game, seat)
            self._log.catch_up(game)
            outline.lines, self._log.lines = [replace(line, mark=0) for line in self._log.lines], []
            written = [event for event in outline.events if event.kind in paperwork.RECEIPTS and view.office]
            outline.receipts = paperwork.receipts(game, seat) if fresh or written else []
        for name, part in parts.items():
            if (packed := encode(part)) != self._sent.get(name):
                self._sent[name], outline.parts[name] = packed, Raw(packed)
        return outline if outline.parts or outline.events or outline.lines or outline.closed else None


class Feed:
    def __init__(self, member: Member, with_screen: bool, since: int | None) -> None:
        self.member, self._with_screen, self._since = member, with_screen, since
        self.cards: list[Card] = []
        self._seats: dict[str, SeatFeed] = {}
        self._game: Game | None = None
        self._notes = self._findings = 0
        self._tally, self._accident = (0, 0), False
        self._last: Frame | None = None

    def frame(self, chronicle: Chronicle, clock: Clock, speed: int, wake: int | None = None) -> Frame | None:
        """None if there is nothing new. For a program, time that merely passes is no news until `wake`."""
        game, member = chronicle.game, self.member
        seats = [seat for seat in member.seats if game.judge.record.holders.get(seat) == member.name]
        seats = seats or [member.watching] * bool(member.watching)
        if game is not self._game:  # the first frame, or the game has been taken back
            self._game, self._seats, self._accident = game, {}, False
            self._findings = len(game.judge.record.findings)
        if seats and not self._seats:
            self._notes = bisect_left(game.progress.notes, game.now - STILL_NEWS, key=lambda note: note[0])
        since, self._since = self._since, None
        self._seats = {seat: self._seats.get(seat) or SeatFeed(chronicle, seat, member.name, since) for seat in seats}
        outlines = list(filter(None, (feed.outline(self._with_screen) for feed in self._seats.values())))
        cards = self._new_cards(game, seats) if self._with_screen else []
        silent = game.scenario.exam and not game.over
        if self._with_screen and not silent and (outlines or cards):
            duties = credit.summed(credit.earned_by(game, member.name).values()).values()
            self._tally = sum(arose for arose, _ in duties), sum(met for _, met in duties)
        frame = Frame(
            game.now, clock, speed, member.applied, seats, goals=[] if silent else self._goals(game, seats),
            tally=self._tally, accident=next(iter(game.world.state.accidents), None),
        )  # fmt: skip
        timely = self._with_screen or (wake is not None and game.now >= wake)
        last, self._last = self._last, frame
        if (
            last
            and not (outlines or cards)
            and (frame == last or (not timely and replace(frame, time=last.time) == last))
        ):
            return None
        return replace(frame, outlines=outlines, cards=cards)

    def _goals(self, game: Game, seats: list[str]) -> list[int]:
        """That a goal has been reached at another place is not for a player to know yet."""
        goals, places = game.scenario.goals, {seat.rpartition("/")[0] for seat in seats}
        everywhere = game.over or self.member.role == "instructor"
        return [number for number in game.progress.goals if everywhere or goals[number].when.place in places]

    def _new_cards(self, game: Game, seats: list[str]) -> list[Card]:
        scenario, findings, (cards, self.cards) = game.scenario, game.judge.record.findings, (self.cards, [])
        if not scenario.exam:
            for cue in (scenario.cues[number] for _, number in game.progress.notes[self._notes :]):
                if set(seats) & set([cue.reader] if cue.reader else scenario.seats):
                    cards.append(Card("tutor", cue.say, to=cue.reader))
            own = (finding for finding in findings[self._findings :] if finding.person == self.member.name)
            cards += [Card("finding", in_words(each.text), replace(each, events=[]), each.seat) for each in own]
        self._notes, self._findings = len(game.progress.notes), len(findings)
        if game.world.state.accidents and not self._accident:
            self._accident, accident = True, game.world.state.accidents[0]
            cards.insert(0, Card("accident", {lang: accident_text(accident, lang) for lang in LANGUAGES}))
        return cards
