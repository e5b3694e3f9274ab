"""Events as one seat hears of them."""

from __future__ import annotations

from bisect import bisect_left
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from trainer.game.game import Game
from trainer.game.knowledge import local_name
from trainer.rules import RULES
from trainer.staff import Step, decide, decide_the_rest
from trainer.text import has, role_name, say, word
from trainer.world.events import AUDIENCE, Event
from trainer.world.sight import EARSHOT
from trainer.world.state import Person
from trainer.world.view import View

Channel = Literal["telegraph", "telephone", "speech", "seen", "own", "refusal", "alarm"]
SPOKEN = frozenset(
    "route track announce ready report query recall decline send delegate remind say inspected shunt cease".split()
)
BY_TELEPHONE = frozenset("ask grant deny locked empty notify answer".split())
# These go by whichever wire the sender has chosen for his reports.
REPORTS = frozenset("kan klart nej ut in cancel held obstructed unobstructed".split())
# What is done or noticed in the office without any message going.
IN_THE_OFFICE = frozenset("board status telephone telegraph wire-mended block-mended block unblock reset".split())
ALARMS = frozenset(
    """
    accident obstacle noticed overran signal-failed stopped-short trailed
    fault-found out-of-order lock-failed wire-dead block-failed got-parted lamp-out
    cart near-miss boarder jolt shunters-resume gust no-answer jam standstill
    """.split()
)
# What calls for the player's attention, so that the clock should slow for it.
PRESSING = ALARMS | frozenset(
    """
    whistle waiting brought guard-ready stopped vessel delayed remind query
    dusk fog in-sight passengers guard-48 draw-up trouble shunters wagons crowd inspected signals-seen
    boarder-safe banker-back engine-came left-behind
    """.split()
)
# What is worth breaking off a skip for. Whatever else gives the seat something to do does so as a new step.
SUMMONS = frozenset(
    """
    whistle vessel say got-say got-remind got-request got-crossing got-deny got-obstructed
    got-single-line got-double-line got-order got-notice got-offer got-answer got-empty
    """.split()
)
SUMMONS_BY_ROLE = {
    "dispatcher": frozenset(
        """
        got-kan got-nej got-cancel got-ask got-whole report query decline remind delayed
        got-held got-status inspected passengers guard-48 draw-up trouble shunters wagons crowd dusk fog
        """.split()
    ),
    "signalman": frozenset("release recall remind".split()),
    "assistant": frozenset({"remind"}),
    "post-keeper": frozenset("passengers dusk".split()),
}
# What a colleague sees to under the core duties.
FURTHER = frozenset("light block unblock bar unbar call ring shut lift shunt cease".split())
# The kind and value of the event which shows that a signal did not follow its lever.
IN_VAIN = {"clear": ("signal-failed", ""), "restore": ("fault-found", "stuck")}
BANKED = "banked"  # it travels among the addressees of an "ut" or an "in"


class Heard(Struct):
    time: int
    channel: Channel
    who: str
    text: str
    pressing: bool  # a fast clock should slow for it
    summons: bool  # a skip should stop for it


def notices(game: Game, person: Person, event: Event) -> bool:
    if event.kind == "accident":
        return True
    audience = AUDIENCE[event.kind]
    if event.place != person.place or audience == "nobody":
        return False
    if audience == "own" or event.kind == "signal-failed":
        return event.seat == person.seat
    return audience == "place" or person.role == game.network.places[person.place].head


def _came_to_nothing(game: Game, act: Event) -> bool:
    """A command's event comes before its effect, so only what follows tells whether the signal obeyed."""
    events = game.world.events
    first, last = (bisect_left(events, time, key=lambda event: event.time) for time in (act.time, act.time + 1))
    failure = (*IN_VAIN[act.kind], act.place, act.thing)
    return any((each.kind, each.value, each.place, each.thing) == failure for each in events[first:last])


def _key(game: Game, event: Event) -> str | None:
    """A message reads the same at both ends, unless it has a sentence of its own where it is received."""
    if event.kind in IN_VAIN and _came_to_nothing(game, event):
        return f"event.in-vain.{event.kind}"
    if has(lineside := f"event.lineside.{event.kind}") and not game.network.places[event.place].tracks:
        return lineside
    case = event.value or "word"
    if BANKED in event.to:
        case = BANKED
    elif event.kind in ("notify", "wire-dead", "wire-mended"):
        case = event.thing
    kinds = (event.kind, "wire" if event.kind == "got-say" else event.kind.removeprefix("got-"))
    keys = (f"event.{kind}{ending}" for kind in kinds for ending in ("", f".{case}", ".other"))
    return next(filter(has, keys), None)


def _awaited(game: Game, event: Event) -> str:
    """The train that a conditional "kan" or "klart" waits for: the last that was granted the other way."""
    far = event.thing if event.kind.startswith("got-") else event.to[0]
    asking = event.kind in ("kan", "got-klart")
    for earlier in reversed(game.world.events):
        if earlier.place != event.place or earlier.time > event.time or earlier.train == event.train:
            continue
        if earlier.kind == ("klart" if asking else "got-klart") and far in (earlier.thing, *earlier.to):
            return earlier.train
    return ""


def _ends(game: Game, event: Event) -> tuple[str, str]:
    """The stations at the ends of the line that an event is about."""
    section = game.network.sections.get(event.value)
    names = section.places if section else event.to or ("",)
    return names[0], names[-1]


def _sentence(game: Game, event: Event, lang: str) -> str:
    if event.kind == "refused":
        return game.world.state.refused[int(event.value)].reason.say(lang)
    if (key := _key(game, event)) is None:
        return ""
    other, _, where = event.value.partition("@")
    if key.endswith(".when"):
        other = _awaited(game, event) or say(lang, "event.opposing-train")
    start, end = _ends(game, event)
    text = say(
        lang,
        key,
        train=event.train,
        thing=local_name(game.network.places[event.place], event.thing) if event.thing == "frame" else event.thing,
        value="crane-across" if (event.kind, event.value) == ("report", "crane") else event.value,
        place=event.place,
        other=other,
        where=where,
        start=start,
        end=end,
        to=["crane-across" if each == "crane" else each for each in event.to],
        subject=word(lang, f"subject.{event.value if event.kind.startswith('got-') else event.thing}"),
        signal=word(lang, f"hand-signal.{event.value}"),
    )
    return text if key in ("event.say", "event.wire") else " ".join(text.split())


def _is_telephoned(game: Game, event: Event) -> bool:
    kind = event.kind.removeprefix("got-")
    if kind in BY_TELEPHONE or event.thing == "lengthman":
        return True
    if kind not in REPORTS:
        return False
    sender, hearer = (event.place, event.to[0]) if kind == event.kind else (event.thing, event.place)
    return any(
        game.world.places[sender].office.books[leg.neighbour].by_telephone
        for leg in game.network.places[sender].legs.values()
        if hearer in game.network.sections[leg.section].places
    )


def _channel(game: Game, person: Person, event: Event, own: bool) -> Channel:
    if event.kind == "refused":
        return "refusal"
    if (
        event.kind in ALARMS
        or (event.kind, event.value) == ("tail", "missing")
        or (event.kind == "saw" and event.value)
    ):
        return "alarm"
    if _is_message(event):
        return "telephone" if _is_telephoned(game, event) else "telegraph"
    if event.kind in SPOKEN and not own:
        return "telephone" if abs(game.world.state.people[event.seat].x - person.x) > EARSHOT else "speech"
    return "own" if own else "seen"


def _is_message(event: Event) -> bool:
    return AUDIENCE[event.kind] == "office" and event.kind not in IN_THE_OFFICE


def _who(game: Game, event: Event, own: bool, lang: str) -> str:
    """Who acts or speaks, or for a message that is sent from here, whom it goes to."""
    if event.kind.startswith("got-"):
        return event.thing if event.thing in game.network.places else word(lang, event.thing)
    if event.kind == "notify":
        return "→ " + word(lang, f"choice.whom.{event.value}")
    if _is_message(event) and event.to:
        return "→ " + ", ".join(name for name in event.to if name != BANKED)
    return word(lang, "you") if own else role_name(lang, event.seat) if event.seat else ""


def as_background(game: Game, seat: str, event: Event) -> Event:
    """All that was done in a seat before the start counts as the player's, but for what is a colleague's job."""
    if event.seat != seat:
        return event
    at_a_lamp = event.thing == "lamps" or (event.kind in ("go", "look", "saw") and event.thing.startswith("signal "))
    return replace(event, staged=not game.world.state.full and (event.kind in FURTHER or at_a_lamp))


def narrate(game: Game, seat: str, event: Event, lang: str) -> Heard | None:
    """None for what this seat does not notice, or what is not worth a line."""
    person = game.world.state.people[seat]
    if not notices(game, person, event) or not (text := _sentence(game, event, lang)):
        return None
    own, received = event.seat == seat and not event.staged, event.kind.startswith("got-")
    channel = _channel(game, person, event, own)
    asked_of_staff = event.kind in ("route", "release", "recall", "send", "delegate") and not own
    pressing = channel in ("alarm", "refusal") or received or asked_of_staff or (event.kind in PRESSING and not own)
    addressed = seat in event.to or event.kind in SUMMONS or event.kind in SUMMONS_BY_ROLE.get(person.role, ())
    summons = channel in ("alarm", "refusal") or (addressed and not own)
    return Heard(event.time, channel, _who(game, event, own, lang), text, pressing, summons)


def next_step(game: Game, seat: str) -> Step | None:
    """What computer staff would do in this seat now, unless a colleague is about to see to it."""
    return advice(game.view(seat))[0]


def advice(view: View) -> tuple[Step | None, int | None]:
    """The next step, or else when to think again if nothing happens before."""
    step, wake = decide(view)
    if step is None or view.board.full or not view.board.eventful:
        return step, wake
    his, further = decide_the_rest(view), step.rule in RULES and RULES[step.rule].part == "full"
    return (None, view.now + 1) if his and (further or his.command == step.command) else (step, wake)


def reason_for(step: Step, lang: str) -> str:
    why = f"remind-{step.command.args[1]}" if step.why == "remind" else step.why
    return say(lang, f"hint.{why if has(f'hint.{why}') else step.why}", *step.command.args)
