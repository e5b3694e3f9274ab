"""The växelvakt: throws his points for the ordered route, reports them, and stays by them."""

from __future__ import annotations

from trainer.staff import points
from trainer.staff.mind import Mind, Step
from trainer.staff.signalman import guard_if_sent, report_what_is_wrong


def decide(mind: Mind) -> Step | None:
    if mind.me.astray:
        return mind.obey_summons()
    if step := report_what_is_wrong(mind) or mind.obey_summons():
        return step
    if mind.me.role in mind.board.sent:
        return guard_if_sent(mind)
    return points.set_routes(mind) or points.put_points_back(mind) or points.return_key(mind) or mind.back_to_post()
