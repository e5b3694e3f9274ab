"""The assistant inspector: inspects the routes that he is given, makes that known, and reports (D.R. § 48 pt 14)."""

from __future__ import annotations

from trainer.staff.inspection import inspect
from trainer.staff.lamps import has_looked
from trainer.staff.mind import Mind, Step, do
from trainer.staff.points import return_key
from trainer.staff.signalman import report_what_is_wrong


def decide(mind: Mind) -> Step | None:
    if mind.me.astray or mind.me.role in mind.board.sent:
        return mind.obey_summons()
    return _inspect_routes(mind) or report_what_is_wrong(mind) or return_key(mind) or mind.back_to_post()


def _inspect_routes(mind: Mind) -> Step | None:
    given = [s for s in mind.board.settings.values() if s.delegated and s.vouched is None]
    for number in dict.fromkeys(setting.train for setting in given):
        settings = [setting for setting in given if setting.train == number]
        routes = sorted((mind.place.routes[setting.route] for setting in settings), key=lambda route: not route.entry)
        if any(route.side in mind.board.fouled for route in routes):
            continue
        finished = inspect(mind, number, routes, routes[0].signal in mind.board.faulty, may_walk=True)
        if isinstance(finished, Step):
            return finished
        if finished is None:
            continue
        if mind.board.dark and not has_looked(mind, "lamps"):
            return do("look", "lamps", why="look-lamps", rule="DR-48.4h")
        if any(setting.announced is None for setting in settings):
            return do("announce", number, rule="DR-48.13")
        return do(
            "inspected", number, "both" if len(routes) == 2 else "in" if routes[0].entry else "out", rule="DR-48.14"
        )
    return None
