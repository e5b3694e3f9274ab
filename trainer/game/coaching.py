"""Help for a player: the next step, a warning before a dangerous act, and how far back a mistake lies."""

from __future__ import annotations

from collections.abc import Iterable

from msgspec.structs import replace

from trainer.game.chronicle import Chronicle
from trainer.game.game import Game
from trainer.game.narration import next_step
from trainer.game.scenario import Scenario
from trainer.game.terms import Level
from trainer.rules.record import Finding
from trainer.staff import Step, decide
from trainer.world.commands.walking import walk_needed
from trainer.world.core import REACTION
from trainer.world.state import Command

LONGEST_TRIAL = 1800  # s
WAYS_BACK = (30, 75, 150, 330, 660, 1200)  # s before a mistake
TIME_TO_THINK = 15  # s that a player should have in hand after going back


def usual_level(scenario: Scenario) -> Level:
    return "exam" if scenario.exam else "guided" if scenario.kind == "lesson" else "practice"


def outstanding_step(game: Game, seat: str) -> Step | None:
    """What the player should do now. A chore that a colleague is about to do is not theirs."""
    if game.over or not game.is_idle(seat) or (step := next_step(game, seat)) is None:
        return None
    view = game.view(seat)
    if chores := game.progress.chores.get(seat):
        chore = decide(view, chores)[0]
        if chore and not walk_needed(game.world, view.me, chore.command):
            return None
    return step


def note_is_coming(game: Game) -> bool:
    """Whether the tutor is about to speak. A note that explains a step must come before the step is taken."""
    return any(
        time <= game.now + REACTION and (name, subject) == ("hook", "cue") and game.scenario.cues[int(detail)].say
        for time, _, name, subject, detail in game.world.state.queue
    )


def is_overtaken(game: Game, time: int, cue: int) -> bool:
    """Whether a lesson went on to one of its later notes while this one was waiting for its delay to pass."""
    since = time - game.scenario.cues[cue].after
    follows_an_event = game.scenario.kind == "lesson" and game.scenario.cues[cue].when is not None
    return follows_an_event and any(since < when < time and other > cue for when, other in game.progress.notes)


def one_line(commands: Iterable[Command]) -> list[Command]:
    """If one of them is refused, those after it are dropped."""
    line = list(commands)
    return [replace(command, chained=n > 0 and line[n - 1].verb != "halt") for n, command in enumerate(line)]


def danger_in(game: Game, seat: str, commands: Iterable[Command]) -> Finding | None:
    """The danger finding that these commands would earn, found by trying them in a copy of the game."""
    trial = game.fork()
    for command in one_line(commands):
        trial.submit(seat, command)
    while not trial.over and not trial.is_idle(seat) and trial.now < game.now + LONGEST_TRIAL:
        trial.advance(trial.now + 1)
    new = trial.judge.record.findings[len(game.judge.record.findings) :]
    return next((finding for finding in new if finding.seat == seat and finding.level == "danger"), None)


def before_mistake(chronicle: Chronicle, seat: str, time: int, rule: str = "") -> Chronicle:
    """The game as it last stood while a finding under `rule`, or else an accident, could still be avoided.

    An omission is found long after it could have been put right, so each way back is tried with computer staff.
    """
    began, commands = chronicle.game.progress.began or 0, chronicle.game.commands
    given = [each.time for each in commands if each.seat == seat and time - WAYS_BACK[-1] < each.time <= time]
    times = sorted({*given[-3:], *(max(began, time - seconds) for seconds in WAYS_BACK)}, reverse=True)
    for when in times[:-1]:
        earlier = chronicle.rewound(when)
        if _can_be_avoided(earlier.game, seat, 1 if when in given else TIME_TO_THINK, time, rule):
            return earlier
    return chronicle.rewound(times[-1])


def _can_be_avoided(game: Game, seat: str, delay: int, time: int, rule: str) -> bool:
    trial = game.fork(replace(game.setup, auto=True))
    trial.progress.idle[seat] = game.now + delay
    trial.world.wake(trial.world.state.people[seat], game.now + delay)
    trial.advance(time + 60)
    again = (f.rule == rule and f.seat == seat and f.time >= min(time, game.now) for f in trial.judge.record.findings)
    return not trial.world.state.accidents and not any(again)
