"""How far a frame can reach, and how large a crank frame may be (handbook §§ 187 and 189)."""

from __future__ import annotations

from trainer.line.model import Signal
from trainer.line.yard import CRANK_REACH, MOST_CRANKS
from trainer.survey.audit.checks import Shortfall, Shortfalls, at_most, check, found, named, wanted
from trainer.survey.audit.ground import Ground

SIGNAL_REACH, LEVER_REACH, EXCEPTIONAL_REACH, WHEEL_REACH, SHUNTING_REACH = 1200, 450, 500, 500, 300


def _wire_to(here: Ground, signal: Signal) -> int:
    """The same wire works the distant. That of an exit signal stands back towards the frame."""
    return here.from_frame(signal.x) + signal.distant


def is_electric(here: Ground) -> bool:
    """Left to choose the frame, the planner works by electricity what its own layout puts out of a wire's reach."""
    if here.has("electric-working"):
        return True
    if "frame" in here.fields:
        return False
    unmoved = (s for s in here.homes if not {"distance", "distant"} & here.entry_keys(s.name))
    return any(_wire_to(here, signal) > SIGNAL_REACH for signal in unmoved) or any(
        here.from_frame(points.x) > LEVER_REACH for points in here.place.points.values()
    )


def _by_wire(here: Ground) -> bool:
    return here.place.frame != "none" and not is_electric(here)


@check("HB-187a", "frames", "should")
def signals_are_within_reach(here: Ground) -> Shortfalls:
    for signal in here.signals if _by_wire(here) else ():
        line, what = here.line("distant", "distance", "frame", thing=signal.name), "distant-" * bool(signal.distant)
        yield from at_most(f"{what}from-frame", _wire_to(here, signal), SIGNAL_REACH, line, signal.name)


@check("HB-187b", "frames", "should")
def central_points_are_within_reach(here: Ground) -> Shortfalls:
    by_lever = here.place.frame == "lever"
    for points in here.place.points.values() if _by_wire(here) else ():
        metres, limit = here.from_frame(points.x), LEVER_REACH if by_lever else CRANK_REACH
        if points.central and metres > limit:
            required = wanted("lever-reach" if by_lever else "crank-reach", limit=limit, most=EXCEPTIONAL_REACH)
            yield Shortfall(found("from-frame", value=metres), required, here.line("frame"), named([points.name]))


@check("HB-187c", "frames", "should")
def locking_wheels_are_within_reach(here: Ground) -> Shortfalls:
    for points in here.place.points.values() if _by_wire(here) else ():
        if points.lock == "route" and not points.central:
            yield from at_most("from-frame", here.from_frame(points.x), WHEEL_REACH, here.line("frame"), points.name)


@check("HB-187d", "frames", "should")
def points_for_shunting_are_near_the_frame(here: Ground) -> Shortfalls:
    for points in here.place.points.values() if here.has("central-shunting") else ():
        if points.central:
            line = here.line("central-shunting")
            yield from at_most("from-frame", here.from_frame(points.x), SHUNTING_REACH, line, points.name)


@check("HB-189", "frames", "should")
def a_large_frame_has_levers(here: Ground) -> Shortfalls:
    # Points that are thrown by hand still take a crank, for their locking wheel.
    worked = len(here.signals) + sum(points.lock == "route" for points in here.place.points.values())
    spare = here.measure("spare-cranks", 0)
    if here.place.frame == "crank" and worked + spare > MOST_CRANKS:
        measured = found("cranks", value=worked + spare, spare=spare)
        yield Shortfall(measured, wanted("cranks", limit=MOST_CRANKS), here.line("frame", "spare-cranks"))
