"""The växelvakt: throws his points for the ordered route, reports them, and stays by them."""

from __future__ import annotations

from trainer.staff import points
from trainer.staff.mind import Mind, Step
from trainer.staff.signalman import guard_if_sent, report_what_is_wrong


def decide(mind: Mind) -> Step | None:
    me, board = mind.me, mind.board
    if me.astray:
        return mind.obey_summons()
    if (me.noticed or me.seen) and (step := report_what_is_wrong(mind)):
        return step
    if me.declines or me.role in board.sent:
        return mind.obey_summons() or guard_if_sent(mind)
    return (
        (points.set_routes(mind) if board.settings else None)
        or points.put_points_back(mind)
        or (points.return_key(mind) if board.key != "frame" else None)
        or mind.back_to_post()
    )
