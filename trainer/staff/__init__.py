"""Computer-run colleagues. Each decides from its seat's view alone, and remembers nothing of its own."""

from __future__ import annotations

from collections.abc import Callable, Collection

from trainer.staff import (
    assistant,
    block_fields,
    bridge_keeper,
    dispatcher,
    further,
    lineside,
    platform,
    pointsman,
    post_keeper,
    reporting,
    signalman,
)
from trainer.staff.mind import Mind, Step
from trainer.world.view import View

__all__ = ["CHORES", "Step", "chores_for", "colleague", "decide", "decide_the_rest"]

_ROLES: dict[str, Callable[[Mind], Step | None]] = {
    "dispatcher": dispatcher.decide,
    "signalman": signalman.decide,
    "pointsman": pointsman.decide,
    "pointsman-2": pointsman.decide,
    "post-keeper": post_keeper.decide,
    "bridge-keeper": bridge_keeper.decide,
    "assistant": assistant.decide,
    "crossing-keeper": lineside.decide,
}


def _watch_trains(mind: Mind) -> Step | None:
    further_signals = mind.board.full and mind.place.tracks
    return reporting.watch_for_tails(mind) or (platform.watch_train_signals(mind) if further_signals else None)


# Routine that a player can hand to a colleague.
CHORES: dict[str, Callable[[Mind], Step | None]] = {
    "tail": _watch_trains,
    "block": block_fields.work_fields,
    "reports": reporting.report_trains,
    "signing": reporting.sign_register,
    "public": platform.mind_the_public,
}


def chores_for(view: View) -> list[str]:
    """Those that this seat has. Under the core duties a colleague sees to the further ones already."""
    if view.office is None:
        return []
    has = {
        "block": any(book.fields for book in view.office.books.values()),
        "public": any(feature in view.place.features for feature in ("foot-crossing", "meal-stop")),
    }
    return [name for name in CHORES if name not in has or (has[name] and view.board.full)]


def decide(view: View, only: Collection[str] | None = None) -> tuple[Step | None, int | None]:
    """The next thing to do, or else when to think again if nothing happens before. `only` limits it to some chores."""
    mind = Mind(view)
    if only is None:
        return _ROLES[view.me.role](mind), mind.wake
    steps = (chore(mind) for name, chore in CHORES.items() if name in only and view.office)
    return next(filter(None, steps), None), mind.wake


def colleague(view: View) -> tuple[Mind, Callable[[Mind], Step | None]]:
    """For deciding again and again without setting out each time. The caller renews `now`, `levers` and `wake`."""
    return Mind(view), _ROLES[view.me.role]


def decide_the_rest(view: View) -> Step | None:
    """What a colleague would now do for a player who is limited to the core duties."""
    mind = Mind(view)
    if view.office:
        return further.for_a_beginner(mind)
    return signalman.see_to_the_rest(mind) if view.me.role == "signalman" else None
