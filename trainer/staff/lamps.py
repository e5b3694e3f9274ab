"""Lighting up: in a gap between trains before dusk, or else when a train needs the light."""

from __future__ import annotations

from trainer.line.model import DAY, PLATFORM, WALKING_PACE
from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import train_at_hand
from trainer.world.commands.lamps import AT_MAST
from trainer.world.night import LIGHTING_UP
from trainer.world.state import NEVER

LAST_CALL = 1200  # s before dusk


def is_lighting_up(mind: Mind) -> bool:
    night = mind.network.night
    if night is None:
        return False
    return mind.board.dark or mind.is_time(mind.now + (night[0] - mind.now) % DAY - LIGHTING_UP)


def has_looked(mind: Mind, thing: str) -> bool:
    seen = mind.me.seen.get(thing)
    return seen is not None and seen.time >= mind.board.disturbed.get(thing, NEVER)


def are_lit(mind: Mind) -> bool:
    return not mind.board.dark or (has_looked(mind, "lamps") and not mind.board.to_light)


def finish_at_the_mast(mind: Mind) -> Step | None:
    if mind.network.night is None:
        return None
    for name in (name for name in mind.place.signals if abs(mind.place.spots.get(name, NEVER) - mind.me.x) <= AT_MAST):
        lamp = name.replace("signal", "lamp")
        if lamp in mind.board.disturbed and not has_looked(mind, lamp):
            return do("look", name, why="look-lamp", rule="DR-47.4")
    for name in mind.board.to_light if is_lighting_up(mind) else ():
        if mind.place.spots[name] == mind.me.x:
            return do("light", name, rule="DR-47.4")
    return None


def _has_time_for(mind: Mind, lamp: str) -> bool:
    """To walk there and back with no train booked into a section, or overdue there. At the last he goes in any case."""
    x = mind.place.spots[lamp]
    back = mind.now + (abs(x - mind.me.x) + abs(x)) / WALKING_PACE
    booked = (slot.dep for book in mind.books for slot in book.order)
    return mind.network.is_night(mind.now + LAST_CALL) or not any(time < back for time in booked)


def tend_lamps(mind: Mind, anywhere: bool = False) -> Step | None:
    board, place = mind.board, mind.place
    if not is_lighting_up(mind):
        return None
    may_go_in = abs(mind.me.x) <= PLATFORM or anywhere or (board.dark and not train_at_hand(mind))
    if "platform" in board.to_light and may_go_in:
        return do("light", "platform", why="light-platform", rule="DR-49.4")
    if board.dark and place.signalled and not has_looked(mind, "lamps") and may_go_in:
        return do("look", "lamps", why="look-lamps", rule="DR-48.4h")
    if not board.to_light or (train_at_hand(mind) and not anywhere):
        return None
    trains = any(w.left is None and (w.coming is not None or w.on) for w in board.workings.values())
    busy = trains or any(lie.reverse for lie in mind.me.lies.values())
    due = [name for name in board.to_light if anywhere or board.dark or (not busy and _has_time_for(mind, name))]
    return do("light", min(due, key=lambda name: abs(place.spots[name] - mind.me.x)), rule="DR-47.4") if due else None
