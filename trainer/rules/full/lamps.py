"""Lights after dark (D.R. § 47 pt 4, § 48 pt 4 h and § 49 pt 4)."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import MET, Breach, Excuse, Met, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.inspected import Inspected
from trainer.rules.inspection import of_the_route
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event
from trainer.world.state import NEVER


def _is_seen_to_burn(sight: Event, facts: Facts) -> bool:
    return "burning" in sight.to


def _is_being_lit_again(deadline: Deadline, facts: Facts) -> Excuse:
    if facts.network.is_night(deadline.since) and not facts.board.dark:
        return "void"  # day has come
    lit = facts.board.disturbed.get(deadline.due.thing.replace("signal", "lamp"), NEVER)
    return "later" if lit > deadline.since else None


@timed(
    "DR-47.4",
    "signals",
    "breach",
    after="light",
    met_by="saw",
    about="thing",
    counts=_is_seen_to_burn,
    unless=_is_being_lit_again,
)
def whoever_lights_a_lamp_sees_that_it_shows(act: Event, facts: Facts) -> Iterator[Due]:
    if act.thing in facts.place.signals and not act.staged:
        yield Due(act.seat, facts.limits.promptly, "", thing=act.thing)


def _are_seen(facts: Facts, seats: list[str]) -> bool:
    """By their back lights, or each at its mast, since dusk or the last gust."""
    changed, looks = facts.board.disturbed.get("lamps", NEVER), [facts.person(seat).seen for seat in seats]

    def is_seen(thing: str) -> bool:
        return any(thing in seen and seen[thing].time >= changed for seen in looks)

    return is_seen("lamps") or all(is_seen(name.replace("signal", "lamp")) for name in facts.place.signals)


@duty("DR-48.4h", "inspection", "breach", on="letting-in sending vouching")
def signal_lamps_are_seen_to_burn(moment: Event, facts: Facts) -> Verdict:
    if not facts.board.dark or (moment.kind == "sending" and not facts.is_station):
        return None
    if moment.kind == "sending" and (moment.value != "signal" and not facts.visit(moment)[0].stopped):
        return None  # it was judged as it was let in
    if moment.kind == "vouching":
        return MET if _are_seen(facts, [moment.seat, facts.head]) else Breach("unseen", cause="lamps")
    if unlit := [name for name in facts.board.to_light if name in facts.place.signals]:
        return Breach("unlit", cause="lamps", thing=unlit[0])
    changed = facts.board.disturbed.get("lamps", NEVER)
    if any(s.train == moment.train and (s.vouched or NEVER) > changed for s in facts.board.settings.values()):
        return None
    return MET if _are_seen(facts, [facts.head]) else Breach("unseen", cause="lamps")


@of_the_route("DR-48.4f", "inspection", "breach")
def shunting_signal_is_seen_to_stand_right(found: Inspected) -> Verdict:
    if "shunting-signal" not in found.surroundings or found.latest < found.facts.now - found.limit:
        return None
    if found.facts.board.dark and "shunting-signal" in found.facts.board.to_light and found.me.seat == found.facts.head:
        return Breach("unlit")
    flaw = found.flaws.get("shunting-signal")
    if flaw and len(found.flaws) == 1:
        return Breach("defect" if flaw == "defect" else "unseen")
    return None if found.flaws else MET


@duty("DR-49.4", "inspection", "remark", on="letting-in sending stopped")
def platform_is_lit_for_passengers(event: Event, facts: Facts) -> Verdict:
    working, call = facts.visit(event)
    at_a_halt = event.kind == "stopped" and facts.place.kind == "halt"
    at_a_station = event.kind != "stopped" and facts.is_station and (call.stops or working.wanted)
    if not facts.board.dark or facts.train(event).kind == "goods" or not (at_a_halt or at_a_station):
        return None
    return Breach(seat=facts.head) if "platform" in facts.here.unlit else Met(facts.head)
