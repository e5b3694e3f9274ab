"""The keepers of places with no main signals: a halt, a siding on the line, a level crossing."""

from __future__ import annotations

from trainer.staff import lamps, points, road
from trainer.staff.mind import Mind, Step, do


def decide(mind: Mind) -> Step | None:
    for working in mind.workings:
        if "46a" in working.hand and working.left is None:
            return do("show", "50", working.train, why="send-on", rule="DR-53.1")
    if mind.place.road is not None:
        wanted = any(w.whistled is not None and not w.cleared for w in mind.workings)
        return road.work_barriers(mind, wanted, "HR-crossing.1") or mind.back_to_post()
    return _tend_siding(mind) if mind.place.points else _tend_halt(mind)


def _tend_halt(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.wanted and working.coming is not None and working.arrived is None and "14" not in working.hand:
            return do("show", "14", working.train, why="show-14", rule="DR-53.15")
        if working.answered and working.arrived is None and "46c" not in working.hand:
            return do("show", "46c", working.train, why="stop-at-halt", rule="DR-53.15")
    return lamps.tend_lamps(mind)


def _tend_siding(mind: Mind) -> Step | None:
    if not any(working.move for working in mind.workings):
        step = points.secure_siding(mind) or points.return_key(mind)
        return Step(step.command, "close-siding", "DR-46.6") if step else mind.back_to_post()
    if mind.board.key == "frame":
        return do("take", "key", why="open-siding", rule="DR-46.6")
    for name in mind.place.points:
        lie = mind.me.lies[name]
        if not lie.reverse:
            return (
                do("unlock", name, why="open-siding", rule="DR-46.6")
                if lie.locked
                else do("throw", name, "reverse", why="open-siding", rule="DR-46.6")
            )
    return None
