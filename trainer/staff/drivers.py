"""The dispatcher's hand signals to a train that is coming in."""

from __future__ import annotations

from trainer.line.model import PLATFORM, Call
from trainer.staff import road
from trainer.staff.inspection import MARGIN
from trainer.staff.mind import Mind, Step, do
from trainer.staff.movements import must_hold
from trainer.staff.traffic import has_exit_signal, is_entering
from trainer.world.state import Working
from trainer.world.workings import awaited, way_out

RUNNING_IN = 60  # s, at the least, from its whistle to the platform


def signal_to_drivers(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.whistled is None or working.arrived is not None:
            continue
        number, call, hand = working.train, mind.call(working), working.hand
        if working.asks_crossing and call.goes_to:
            if awaited(mind.office.books[call.goes_to], number):
                return do("show", "46a", number, why="answer-44-stop", rule="DR-53.6")
            return do("show", "48", number, why="answer-44", rule="DR-53.6")
        if not is_entering(working) or (working.by_hand and abs(mind.me.x) > PLATFORM):
            continue
        if call.stops:
            if (
                working.no_traffic
                and "46c" not in hand
                and (working.sent is not None or _may_run_through(mind, working, call))
            ):
                if working.sent is None:
                    exchanged = working.no_traffic == "exchanged"
                    return (
                        do("depart", number, why="depart-no-stop", rule="DR-53.8")
                        if exchanged
                        else do("show", "48", number, why="answer-guard", rule="DR-53.8")
                    )
            elif "46c" not in hand and working.sent is None and not call.water:  # he knows the crane (§ 53 pt 19)
                return do("stop", number, rule="DR-53.14")
        elif call.request and (working.by_hand or must_hold(mind, working, call) or not _way_out_is_set(mind, working)):
            rule = "DR-53.15" if working.wanted else "DR-53.16"
            if not working.answered:
                return do("show", "47", number, why="show-47", rule=rule)
            if "46c" not in hand:
                return do("stop", number, why="stop-request", rule=rule)
        elif working.by_hand or "46b" in hand or must_hold(mind, working, call) or not _way_out_is_set(mind, working):
            if "46a" not in hand:
                return do("stop", number, why="stop-through", rule="DR-53.17e")
        elif working.sent is None and "46a" not in hand and (working.entered or _home_is_clear(mind, working)):
            home = mind.place.legs[call.came_from or ""].home
            if "through-signals" in mind.place.features and mind.board.full:
                works = home.replace("signal", "through") not in mind.board.out_of_order
                on_main = working.track == mind.place.main_for(call)
                if works and on_main and not (working.entered or working.wrong_out or call.request):
                    return do("through", home, rule="DR-53.10")
                return do("depart", number, why="depart-through", rule="DR-47.16a")
            if mind.place.name in mind.network.stopping_places:
                return do("depart", number, why="depart-through", rule="DR-53.1")
            return do("show", "50", number, why="show-50", rule="DR-53.1")
    return None


def _may_run_through(mind: Mind, working: Working, call: Call) -> bool:
    due = mind.now + RUNNING_IN >= mind.trains[working.train].earliest(working.call)
    plain = _home_is_clear(mind, working) or working.entered
    plain &= not (working.by_hand or "short" in working.told or way_out(mind.place, call, working).signal)
    setting = mind.board.settings.get(way_out(mind.place, call, working).lane)
    lately = (
        setting is not None and (setting.announced or setting.time) > mind.now - mind.network.limits.inspection // 2
    )
    if staff := mind.me.seen.get("staff"):
        lately &= staff.time > mind.now - mind.network.limits.inspection + MARGIN or "assistant" in mind.place.staff
    return (
        due
        and plain
        and lately
        and mind.board.full
        and _way_out_is_set(mind, working)
        and not must_hold(mind, working, call)
    )


def _home_is_clear(mind: Mind, working: Working) -> bool:
    return mind.place.legs[mind.call(working).came_from or ""].home in mind.board.cleared


def _way_out_is_set(mind: Mind, working: Working) -> bool:
    call = mind.call(working)
    route = way_out(mind.place, call, working)
    setting = mind.board.settings.get(route.lane)
    return (
        setting is not None
        and setting.train == working.train
        and (not route.signal or has_exit_signal(mind, working, call))
        and road.is_shut(mind, route)
    )
