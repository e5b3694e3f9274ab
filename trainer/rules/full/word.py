"""Two shapes that many of the further duties share."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.rules.duties import Excuse, timed
from trainer.rules.facts import Facts
from trainer.rules.record import Deadline, Due, Level
from trainer.world.events import Event
from trainer.world.state import Book, Working


def leaving(moment: Event, facts: Facts) -> tuple[Working, Book] | None:
    """The train and the line ahead, if this is a station's order to go. Clearing the exit signal comes before that."""
    if not facts.is_station or moment.value == "signal":
        return None
    working, call = facts.visit(moment)
    return working, facts.book(call.goes_to)


def word_is_sent(rule: str, area: str, level: Level, matter: str, *everyone: str, at_once: bool = False) -> None:
    """After something has happened, all of these must have word of it. The sources seldom say how soon."""

    def untold(facts: Facts, train: str) -> set[str]:
        news = facts.news(matter, train)
        return {*everyone} - {*news.told} if news else set()

    def when(news: Event, facts: Facts) -> Iterator[Due]:
        if news.thing == matter:
            limit = facts.limits.at_once if at_once else facts.limits.signing
            yield Due(facts.head, limit, train=news.train, thing=matter)

    def is_moot(deadline: Deadline, facts: Facts) -> Excuse:
        return None if untold(facts, deadline.due.train) else "void"

    when.__name__ = f"word_of_{matter}"
    timed(
        rule, area, level, after="news", met_by="notify", unless=is_moot,
        counts=lambda act, facts: act.thing == matter and untold(facts, act.train) == {act.value},
    )(when)  # fmt: skip
