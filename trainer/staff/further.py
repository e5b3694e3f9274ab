"""The duties beyond everyday working, for whoever is in charge. None depends on the rest of his routine, so a
colleague can see to them for a player who is limited to the core."""

from __future__ import annotations

from trainer.staff import block_fields, failures, lamps, orders, platform, road
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import must_hold
from trainer.world.workings import mast_for


def at_once(mind: Mind) -> Step | None:
    """What will not wait, and what he has walked out to do."""
    return (
        platform.stop_for_danger(mind)
        or lamps.finish_at_the_mast(mind)
        or (failures.protect_signals(mind) if mind.board.hanging else None)
        or failures.guard_held_trains(mind, only_here=True)
        or _hand_over_at_the_mast(mind)
    )


def _hand_over_at_the_mast(mind: Mind) -> Step | None:
    for working in mind.workings:
        waits = working.at_signal is not None and not working.entered and working.admitted is None
        if waits and any(subject not in (*working.told, *orders.CORE) for subject in working.written):
            spot = mast_for(mind.place, mind.call(working), working)
            if mind.me.x == mind.place.spots[spot]:
                return do("hand", working.train, why="hand-at-signal", rule="DR-51.6")
    return None


def at_the_instruments(mind: Mind) -> Step | None:
    if not mind.place.reports:
        return failures.send_word(mind)
    return (
        failures.choose_wire(mind)
        or block_fields.work_fields(mind)
        or failures.send_word(mind)
        or failures.choose_status(mind)
        or (platform.watch_train_signals(mind) if mind.place.tracks else None)
    )


def about_the_station(mind: Mind) -> Step | None:
    works_the_road = mind.place.signal_worker == mind.me.role or "signalman" in mind.board.sent
    return (
        (road.tend_station_road(mind) if works_the_road else None)
        or platform.mind_the_public(mind)
        or platform.direct_shunting(mind)
        or platform.help_trains(mind)
        or orders.write_what_is_owed(mind)
        or orders.request_warnings(mind)
    )


def on_foot(mind: Mind) -> Step | None:
    # The section is blocked as soon as the signal is back, and he must be there to do it.
    to_block = any(permit.spent and mind.place.guards(signal) for signal, permit in mind.board.cleared.items())
    return failures.guard_held_trains(mind) or (None if to_block else lamps.tend_lamps(mind))


def for_a_beginner(mind: Mind) -> Step | None:
    step = at_once(mind) or at_the_instruments(mind) or lamps.tend_lamps(mind, anywhere=True)
    if step or not mind.place.tracks:
        return step
    for working in mind.workings:
        call = mind.call(working)
        unwarned = call.request and working.coming is not None and working.arrived is None and "47" not in working.hand
        if unwarned and (working.wanted or (working.admitted is not None and must_hold(mind, working, call))):
            return do("show", "47", working.train)
    return about_the_station(mind) or orders.give_orders(mind, only_further=True)
