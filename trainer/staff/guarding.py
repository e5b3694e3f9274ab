"""Letting a train past a signal that cannot show clear (D.R. § 47 pt 13)."""

from __future__ import annotations

from trainer.staff.mind import Mind, Step, do
from trainer.staff.traffic import is_held, is_unreportable, other_train
from trainer.world.state import Working
from trainer.world.workings import mast_for

LEFT_STANDING = 600  # s for the way to clear by itself, before a train that has stopped in the yard is set back


def guard_mast(mind: Mind, working: Working, may_enter: bool, written: bool) -> Step | None:
    """`written` is for those who may not tell the train by word of mouth."""
    number = working.train
    spot = mast_for(mind.place, mind.call(working), working)
    if mind.me.x != mind.place.spots[spot]:
        return do("go", spot, why="go-mast", rule="DR-47.13b")
    if working.mast != mind.me.seat:
        return do("show", "46b", number, why="show-46b-mast", rule="DR-47.13b")
    if "signal" not in working.told:
        if working.at_signal is None:
            return None
        if written:
            return do("hand", number, rule="DR-47.13c") if "signal" in working.written else None
        return do("tell", number, "signal", why="tell-signal", rule="DR-47.13a")
    if working.driver_track != working.track:
        return do("tell", number, "track", why="tell-track", rule="DR-45.6") if working.at_signal is not None else None
    if any(subject not in working.told for subject in working.written):
        return do("hand", number, why="hand-at-signal", rule="DR-51.6") if working.at_signal is not None else None
    if working.wrong_in and mind.place.bridge and working.at_signal is None:
        return None  # § 47 pt 17
    if may_enter and working.whistled is not None:
        return do("show", "51", number, why="show-51", rule="DR-47.13c")
    return None


def write_for_the_guard(working: Working) -> Step | None:
    if "signal" in working.told or "signal" in working.written:
        return None
    return do("write", "J", working.train, "signal", why="write-signal", rule="DR-47.13a")


def _another_waits(mind: Mind, working: Working) -> bool:
    return any(w is not working and w.at_signal is not None and not w.entered for w in mind.workings)


def _is_kept_out(mind: Mind, working: Working) -> bool:
    """It has been waved in, but is still far off, or has long stood behind the train at the signal."""
    if working.whistled is None:
        return True
    return not working.entered and mind.is_time(max(working.whistled, working.admitted or 0) + LEFT_STANDING)


def _patience(mind: Mind, working: Working) -> int:
    return 0 if mind.board.full and working.overran else LEFT_STANDING


def _has_overshot(mind: Mind, working: Working) -> bool:
    """It could not stop at the platform, and stands beyond it until it is signalled on."""
    if working.stopped or working.left is not None or not mind.place.tracks:
        return False
    seen_to = working.overran or working.held_up or working.boarder
    return not seen_to and ("46b" in working.hand or "46c" in working.hand or "stop" in working.told)


def _line_is_taken(mind: Mind, working: Working) -> bool:
    book = mind.office.books[mind.call(working).goes_to or ""]
    return book.obstructed is not None or (not is_unreportable(book) and other_train(book, working.train) != "")


def send_on_halted_trains(mind: Mind) -> Step | None:
    """Put right a hand signal that someone gave out of turn."""
    for working in mind.workings:
        if working.departed is not None and working.sent is None and _has_overshot(mind, working):
            return do("depart", working.train, why="send-on", rule="DR-53.1")
        if not (
            "46a" in working.hand or "46b" in working.hand or working.by_hand or working.overran or working.held_up
            or working.stopped_short is not None or (working.sent is not None and working.departed is None)
        ) or working.boarder:  # fmt: skip
            continue
        stuck = working.at_signal if working.overran and working.entered else working.stopped_short
        if (
            stuck is not None
            and mind.place.tracks
            and working.arrived is None
            and mind.is_time(stuck + _patience(mind, working))
        ):
            return do("show", "52", working.train, why="set-back", rule="DR-53.23")
        if working.by_hand and mind.place.tracks and _another_waits(mind, working) and _is_kept_out(mind, working):
            return do("show", "46a", working.train, why="take-back-51", rule="DR-47.13c")
        outside = working.at_signal if working.sent is not None and is_held(working) and mind.place.tracks else None
        if outside is not None and mind.is_time(outside + LEFT_STANDING):
            return do("show", "46a", working.train, why="stop-again", rule="DR-53.3h")
        if working.held_up == "past-signal" and _line_is_taken(mind, working):
            continue
        if working.overran and working.departed is not None and mind.place.tracks:
            return do("show", "51", working.train, why="show-51-overrun", rule="DR-53.23")
        under_way = working.departed is not None or (not mind.place.tracks and working.admitted is not None)
        if (
            working.held_up == "past-signal"
            or (
                under_way
                and (
                    "46a" in working.hand
                    or (
                        working.departed is not None
                        and working.stopped
                        and "46b" in working.hand
                        and working.sent is None
                    )
                )
            )
        ) and working.left is None:
            if working.held_up and mind.board.full:
                return do("show", "51", working.train, why="show-51-overrun", rule="DR-53.23")
            return do("depart", working.train, why="send-on", rule="DR-53.1")
        # It has the order to go but not its exit signal, and would start the moment that cleared.
        if (
            working.sent is not None
            and working.stopped
            and working.departed is None
            and not working.move
            and mind.is_time(working.sent + (90 if "short" in working.told else 20))
        ):
            return do("stop", working.train, why="stop-again", rule="DR-53.3h")
    return None
