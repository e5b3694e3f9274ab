"""Events as one seat hears of them."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.game.game import Game
from trainer.game.knowledge import local_name
from trainer.staff import Step, decide
from trainer.text import has, role_name, say, word
from trainer.world.events import AUDIENCE, Event
from trainer.world.sight import EARSHOT
from trainer.world.state import Person

Channel = Literal["telegraph", "telephone", "speech", "seen", "own", "refusal", "alarm"]
SPOKEN = frozenset("route track announce ready report query recall decline send delegate remind say".split())
BY_TELEPHONE = frozenset("ask grant deny locked".split())
ALARMS = frozenset("accident obstacle noticed overran signal-failed stopped-short trailed".split())
# What calls for the player's attention, so that the clock should slow for it.
PRESSING = ALARMS | frozenset("whistle waiting brought guard-ready stopped vessel delayed remind query".split())
# What is worth breaking off a skip for. Whatever else gives the seat something to do does so as a new step.
SUMMONS = frozenset("whistle vessel say got-say got-remind got-request got-crossing got-deny got-obstructed".split())
SUMMONS_BY_ROLE = {
    "dispatcher": frozenset("got-kan got-nej got-cancel got-ask got-whole report query decline remind delayed".split()),
    "signalman": frozenset("release recall remind".split()),
}


class Heard(Struct):
    time: int
    channel: Channel
    who: str
    text: str
    pressing: bool  # a fast clock should slow for it
    summons: bool  # a skip should stop for it


def _notices(game: Game, person: Person, event: Event) -> bool:
    if event.kind == "accident":
        return True
    audience = AUDIENCE[event.kind]
    if event.place != person.place or audience == "nobody":
        return False
    if audience == "own" or event.kind == "signal-failed":
        return event.seat == person.seat
    return audience == "place" or person.role == game.network.places[person.place].head


def _sentence(game: Game, event: Event, lang: str) -> str:
    if event.kind == "refused":
        return game.world.state.refused[int(event.value)].reason.say(lang)
    plain = event.kind.removeprefix("got-")
    kind = event.kind if has(f"event.{event.kind}") else "wire" if event.kind == "got-say" else plain
    key = next((k for k in (kind, f"{kind}.{event.value or 'word'}", f"{kind}.other") if has(f"event.{k}")), None)
    if key is None:
        return ""
    other, _, where = event.value.partition("@")
    value = "crane-across" if (kind, event.value) == ("report", "crane") else event.value
    text = say(
        lang,
        f"event.{key}",
        train=event.train,
        thing=local_name(game.network.places[event.place], event.thing) if event.thing == "frame" else event.thing,
        value=value,
        place=event.place,
        other=other,
        where=where,
        to=["crane-across" if each == "crane" else each for each in event.to],
        subject=word(lang, f"subject.{event.value if plain == 'request' else event.thing}"),
        signal=word(lang, f"hand-signal.{event.value}"),
    )
    return text if kind in ("say", "wire") else " ".join(text.split())


def narrate(game: Game, seat: str, event: Event, lang: str) -> Heard | None:
    """None for what this seat does not notice, or what is not worth a line."""
    person = game.world.state.people[seat]
    if not _notices(game, person, event) or not (text := _sentence(game, event, lang)):
        return None
    own, received = event.seat == seat and not event.staged, event.kind.startswith("got-")
    who = word(lang, "you") if own else role_name(lang, event.seat) if event.seat else ""
    channel: Channel = "own" if own else "seen"
    if event.kind == "refused":
        channel = "refusal"
    elif (
        event.kind in ALARMS
        or (event.kind, event.value) == ("tail", "missing")
        or (event.kind == "saw" and event.value)
    ):
        channel = "alarm"
    elif AUDIENCE[event.kind] == "office":
        spoken = event.kind.removeprefix("got-") in BY_TELEPHONE or event.thing == "lengthman"
        channel = "telephone" if spoken else "telegraph"
        if received:
            who = event.thing if event.thing in game.network.places else word(lang, event.thing)
        elif event.to:
            who = "→ " + ", ".join(event.to)
    elif event.kind in SPOKEN and not own:
        far = abs(game.world.state.people[event.seat].x - person.x) > EARSHOT
        channel = "telephone" if far else "speech"
    asked_of_staff = event.kind in ("route", "release", "recall", "send", "delegate") and not own
    pressing = channel in ("alarm", "refusal") or received or asked_of_staff or (event.kind in PRESSING and not own)
    addressed = seat in event.to or event.kind in SUMMONS or event.kind in SUMMONS_BY_ROLE.get(person.role, ())
    summons = channel in ("alarm", "refusal") or (addressed and not own)
    return Heard(event.time, channel, who, text, pressing, summons)


def next_step(game: Game, seat: str) -> Step | None:
    """What computer staff would do in this seat now."""
    return decide(game.view(seat))[0]


def reason_for(step: Step, lang: str) -> str:
    return say(lang, f"hint.{step.why}", *step.command.args)
