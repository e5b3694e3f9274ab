"""What a place is allowed to be, and who inspects there (D.R. § 38 and § 48 pt 14)."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from trainer.rules.duties import MET, Breach, Excuse, Verdict, duty, moment, timed
from trainer.rules.facts import Facts
from trainer.rules.full.word import word_is_sent
from trainer.rules.record import Deadline, Due
from trainer.world.events import Event


def _is_cut_off(facts: Facts) -> bool:
    return all(book.cut_off and (book.fields is None or book.fields.failed) for book in facts.office.books.values())


@timed(
    "DR-38.2", "failures", "breach", after="wire-dead", met_by="status", about="",
    unless=lambda deadline, facts: None if _is_cut_off(facts) and not facts.board.reduced else "void",
)  # fmt: skip
def cut_off_post_becomes_a_signal_post(event: Event, facts: Facts) -> Iterator[Due]:
    if facts.place.kind == "block-post" and _is_cut_off(facts):
        yield Due(facts.head, facts.limits.promptly)


@duty("DR-38.2", "failures", "breach", on="status")
def cut_off_post_stays_a_signal_post(act: Event, facts: Facts) -> Verdict:
    return Breach("too-soon") if not facts.is_station and act.value == "block" and _is_cut_off(facts) else None


@duty("DR-38.3", "reporting", "breach", on="status")
def end_of_double_track_stays_a_block_station(act: Event, facts: Facts) -> Verdict:
    if not facts.is_station or len({leg.double for leg in facts.place.legs.values()}) == 1:
        return None
    return Breach() if act.value == "signal" else MET if facts.office.offer == "signal" else None


word_is_sent("DR-38.5", "reporting", "breach", "status", "neighbours")


@duty("DR-38.5", "reporting", "breach", on="status")
def station_is_reduced_only_on_the_controllers_word(act: Event, facts: Facts) -> Verdict:
    return Breach("unasked") if facts.is_station and act.value == "signal" and facts.office.offer != "signal" else None


@moment(on="inspected")
def assistant_vouches_for_a_route(report: Event, facts: Facts) -> Iterator[Event]:
    routes = tuple(sorted(report.to, key=lambda name: not facts.place.routes[name].entry))
    if routes:
        yield replace(report, kind="vouching", thing=routes[0], to=routes)


@duty("DR-48.14", "inspection", "remark", on="inspected")
def assistant_names_the_right_route(report: Event, facts: Facts) -> Verdict:
    """He may report the way in and the way out one at a time, but neither unless it was given to him."""
    given = [s for s in facts.board.settings.values() if s.train == report.train and s.delegated]
    if all(setting.vouched is not None for setting in given):
        return None
    ways = {facts.place.routes[setting.route].entry for setting in given}
    right = "both" if len(ways) == 2 else "in" if True in ways else "out"
    return MET if right in (report.value, "both") else Breach(said=report.value, right=right)


def _unreported(facts: Facts, train: str) -> set[str]:
    return {s.route for s in facts.board.settings.values() if s.train == train and s.delegated and s.vouched is None}


def _no_longer_his(deadline: Deadline, facts: Facts) -> Excuse:
    return None if _unreported(facts, deadline.due.train) else "void"


@timed(
    "DR-48.14",
    "inspection",
    "remark",
    after="announce",
    met_by="inspected",
    counts=lambda report, facts: _unreported(facts, report.train) <= {*report.to},
    unless=_no_longer_his,
)
def assistant_reports_his_inspection(act: Event, facts: Facts) -> Iterator[Due]:
    if act.seat.endswith("/assistant"):
        yield Due(act.seat, facts.limits.promptly, "", act.train, earns=False)
