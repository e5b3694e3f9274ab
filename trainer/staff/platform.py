"""The dispatcher's care of passengers, of shunting, and of trains that stand at his platform."""

from __future__ import annotations

from trainer.line.model import NEAR, PLATFORM
from trainer.staff.mind import Mind, Step, do
from trainer.staff.road import is_near
from trainer.staff.traffic import hindrance, is_entering, user_of
from trainer.world.state import NEVER, Working

CALL_AHEAD, BAR_AHEAD = 180, 30  # s


def stop_for_danger(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.boarder and not working.hand.keys() & {"46a", "46b"}:
            return do("show", "46a", working.train, why="stop-boarder", rule="DR-49.3")
        if working.drawn == "far-enough" and working.move == "moving":
            return do("show", "46c", working.train, why="stop-drawn", rule="DR-53.20")
    return None


def crosses_the_public(mind: Mind, track: str) -> bool:
    return "foot-crossing" in mind.place.features and track != mind.place.tracks[-1]


def _is_about_to_leave(mind: Mind, working: Working) -> bool:
    call = mind.call(working)
    if not (working.stopped and call.goes_to and crosses_the_public(mind, working.on)) or working.left is not None:
        return False
    if working.sent is not None or working.departed is not None:
        return True
    return working.ready and not hindrance(mind, working, call) and mind.is_time(call.dep - BAR_AHEAD)


def mind_the_public(mind: Mind) -> Step | None:
    board, features = mind.board, mind.place.features
    if "foot-crossing" in features:
        ordered = {setting.train for setting in board.settings.values()}
        wanted = any(
            crosses_the_public(mind, w.on or w.track)
            and (w.arrived is None or (not w.stopped and w.left is None))
            and (is_entering(w) or w.entered or (w.train in ordered and is_near(mind, w)))
            for w in board.workings.values()
        )
        wanted = wanted or any(
            _is_about_to_leave(mind, w) for w in board.workings.values() if w.train in ordered or w.sent
        )
        if wanted != board.barred:
            return do("bar" if wanted else "unbar", rule="DR-49.1")
    for working in board.workings.values() if "meal-stop" in features else ():
        if must_be_called(mind, working) and mind.is_time(mind.call(working).dep - CALL_AHEAD):
            return do("call", working.train, rule="DR-53.3i")
    return None


def must_be_called(mind: Mind, working: Working) -> bool:
    stands = working.stopped and working.departed is None and mind.call(working).goes_to is not None
    return (
        "meal-stop" in mind.place.features
        and stands
        and not working.called
        and mind.trains[working.train].kind != "goods"
    )


def watch_train_signals(mind: Mind) -> Step | None:
    for working in mind.workings:
        call, under_way = mind.call(working), working.admitted is not None and working.left is None
        under_way &= working.coming is not None
        if under_way and (working.wrong_in or mind.trains[working.train].extra) and "front" not in working.watched_for:
            return do("watch", working.train, "front", why="watch-front", rule="DR-53.21b")
        leaving = (under_way and not call.stops) or (working.left is None and working.ready)
        if leaving and call.goes_to and mind.network.has_extras and "extra" not in working.watched_for:
            return do("watch", working.train, "extra", why="watch-extra", rule="DR-53.9")
    return None


def _end_is_free(mind: Mind, side: int) -> bool:
    board, routes = mind.board, mind.place.routes
    signalled = any(routes[permit.route].side == side for permit in (*board.permits.values(), *board.cleared.values()))
    entering = any(is_entering(working) for working in board.workings.values())
    return not (signalled or entering or side in board.fouled or user_of(mind, frozenset({side, side + NEAR})))


def _look_before_a_move(mind: Mind, working: Working) -> Step | None:
    """A train that starts here has come over no inspected route, and wagons may have been moved since one that has."""
    things = {f"track {working.on}": ("look-track", "DR-48.4e")}
    if "siding" in mind.place.spots and working.on == mind.place.main:
        things["siding"] = "look-siding", "DR-48.4d"
    if working.on in mind.place.crane_tracks:
        things["crane"] = "look-crane", "DR-48.4g"
    for thing, (why, rule) in things.items():
        seen = mind.me.seen.get(thing)
        if seen is None or seen.time < mind.board.disturbed.get(thing, NEVER):
            return do("look", thing, why=why, rule=rule)
        if seen.defect and thing not in mind.board.blocked:
            return do("mend", thing, rule=rule)
    return None


def direct_shunting(mind: Mind) -> Step | None:
    board, place = mind.board, mind.place
    for working in board.workings.values():
        if working.move not in ("", "moving") and working.on not in board.wagons:
            side = place.legs[mind.call(working).goes_to or ""].side
            if _end_is_free(mind, 1 - side if working.move == "42" else side):
                if step := _look_before_a_move(mind, working):
                    return step
                drawn = working.move == "draw-up"
                return do(
                    "show",
                    "51" if drawn else "48",
                    working.train,
                    why="draw-up" if drawn else "allow-move",
                    rule="DR-53.20" if drawn else "DR-53.24",
                )
    if (shunt := board.shunt) is None:
        return None
    wanted = any(place.routes[setting.route].side == shunt.side for setting in board.settings.values())
    asked = any(working.move for working in board.workings.values())
    if shunt.room:
        return do("cease", rule="DR-53.3m") if wanted or asked else None
    return do("shunt", "far", rule="DR-48.5c") if not wanted and not asked and _end_is_free(mind, shunt.side) else None


def help_trains(mind: Mind) -> Step | None:
    for working in mind.workings:
        if working.trouble and working.departed is None and (step := _help(mind, working)):
            return step
    return None


def _ask(mind: Mind, whom: str, working: Working, rule: str) -> Step | None:
    news = next((n for n in mind.office.news if (n.matter, n.train) == (working.trouble, working.train)), None)
    return do("notify", whom, working.train, why=f"ask-{whom}", rule=rule) if news and whom not in news.told else None


def _help(mind: Mind, working: Working) -> Step | None:
    number, board, authority = working.train, mind.board, "authority" in mind.place.features
    if working.trouble in ("brakes", "power-brake"):
        return do("brakes", number, rule="DR-54.1" if working.trouble == "brakes" else "DR-54.3")
    if working.trouble != "power":
        return None if authority or working.trouble != "overload" else _ask(mind, "controller", working, "DR-54.2")
    book = mind.office.books[mind.call(working).goes_to or ""]
    # An engine that comes back on double track would be on the wrong one.
    may_bank = board.engine and not mind.place.legs[mind.call(working).goes_to or ""].double and not book.dead
    if not working.stopped:
        if not may_bank or board.fog or board.dark or working.admitted is not None:
            return None
        return (
            do("bank", number, why="bank-moving", rule="DR-55.5")
            if "join" in working.leave
            else _ask(mind, "inspector", working, "DR-55.5")
        )
    if may_bank and "pilot" not in working.leave:
        return do("bank", number, rule="DR-55.1")
    if board.engine and (authority or "pilot" in working.leave):
        return do("pilot", number, rule="DR-55.1")
    return _ask(mind, "controller", working, "DR-55.1")


def check_the_signalman(mind: Mind) -> Step | None:
    """With no block or key, nothing but his eyes tells him what has been cleared."""
    for signal, permit in mind.board.cleared.items():
        seen = mind.me.seen.get(signal.replace("signal", "wings"))
        if (seen is None or seen.time < permit.time) and abs(mind.me.x) <= PLATFORM and not mind.board.fog:
            return do("look", signal, why="look-wings", rule="DR-47.9b")
    return None
