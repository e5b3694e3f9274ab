"""Whose work it was. In a hosted game a duty counts for whoever held the seat at the time."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from trainer.game.standing import Tally
from trainer.rules.record import Finding

if TYPE_CHECKING:
    from trainer.game.game import Game


def summed(tallies: Iterable[Tally]) -> Tally:
    total: Tally = {}
    for rule, (arose, met) in (item for tally in tallies for item in tally.items()):
        before = total.get(rule, (0, 0))
        total[rule] = before[0] + arose, before[1] + met
    return total


def _this_spell(game: Game, seat: str) -> Tally:
    then = {rule: (-arose, -met) for rule, (arose, met) in game.progress.taken_at[seat].items()}
    return {rule: counts for rule, counts in summed([game.judge.record.duties([seat]), then]).items() if counts[0]}


def hand_seat(game: Game, seat: str, person: str) -> None:
    """To computer staff if no person is named."""
    record, progress = game.judge.record, game.progress
    if (leaving := record.holders.pop(seat, None)) is not None:
        progress.earned[leaving][seat] = summed([progress.earned[leaving][seat], _this_spell(game, seat)])
        del progress.taken_at[seat]
        progress.chores.pop(seat, None)
    if person:
        record.holders[seat], progress.taken_at[seat] = person, record.duties([seat])
        progress.earned.setdefault(person, {}).setdefault(seat, {})
        record.excused.discard(seat)
    # Nobody answers for time that was lost before he came.
    game.judge.start_afresh([seat])
    game.world.wake(game.world.state.people[seat], game.now + 1)


def earned_by(game: Game, person: str) -> dict[str, Tally]:
    """By seat."""
    holders = game.judge.record.holders
    return {
        seat: summed([tally, _this_spell(game, seat)]) if holders.get(seat) == person else tally
        for seat, tally in game.progress.earned.get(person, {}).items()
    }


def people(game: Game) -> list[str]:
    """All who have held a seat in a hosted game."""
    return list(game.progress.earned) if game.setup.hosted else []


def judged_tallies(game: Game) -> dict[str, Tally]:
    """By seat, all that the game's own score counts."""
    if not (earned := [earned_by(game, person) for person in people(game)]):
        record = game.judge.record
        return {seat: record.duties([seat]) for seat in game.judged_seats if seat in record.tally}
    return {seat: summed(each[seat] for each in earned if seat in each) for seat in game.judged_seats}


def judged_findings(game: Game) -> list[Finding]:
    findings, seats = game.judge.record.findings, set(game.judged_seats)
    return [finding for finding in findings if (finding.person if people(game) else finding.seat in seats)]
