"""Route inspection (D.R. § 48), and what it must find about the points (§ 46 pt 3 and 5).

A skipped or careless inspection is one mistake, so these rules share a cause. They stand in the order in which they
are named: what was seen and ignored, then no inspection at all, then what was left out.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from functools import wraps

from trainer.rules.duties import BY_PRECEDENT, MET, Breach, Check, Verdict, duty, timed
from trainer.rules.facts import Facts
from trainer.rules.inspected import OMISSIONS, Flaw, Inspected, inspected
from trainer.rules.record import Due, Level
from trainer.world.events import Event
from trainer.world.state import NEVER

LONG_AGO = 3600
Judged = Callable[[Inspected], Verdict]


def _flawless_case(moment: Event, facts: Facts) -> Hashable | None:
    if (found := inspected(moment, facts)) is None:
        return ()
    return None if found.flaws else (facts.head, found.route.name, found.failed, *found.surroundings, *found.checked)


def of_the_route(rule: str, area: str, level: Level, *, by_flaws: bool = False) -> Callable[[Judged], Check]:
    """A rule that goes `by_flaws` is broken only by one, and arises by nothing but what `_flawless_case` names."""

    def declare(judged: Judged) -> Check:
        @wraps(judged)
        def check(moment: Event, facts: Facts) -> Verdict:
            if (found := facts.inspected if facts.inspected_at is moment else inspected(moment, facts)) is None:
                return None
            # What was left out and was in fact wrong is named before any lesser slip.
            verdict = judged(found) if level == "danger" or not (found.flaws and found.hides_a_danger) else None
            if verdict is not MET and isinstance(verdict, Breach):
                verdict.cause = found.cause
            return verdict

        if by_flaws:
            BY_PRECEDENT[check] = _flawless_case
        return duty(rule, area, level, on="letting-in sending vouching")(check)

    return declare


def _any(found: Inspected, things: list[str], arose: object) -> Verdict:
    """A breach over the first of these things, worded by what was wrong with it."""
    if things:
        return Breach(found.flaws[things[0]], thing=things[0])
    return MET if arose and not found.flaws else None


def _left_out(found: Inspected, things: list[str], *flaws: Flaw) -> list[str]:
    """Where nothing was looked at lately, that is the mistake, and not each thing that was left out."""
    if not found.flaws:
        return []
    made = found.latest >= found.facts.now - found.limit
    return [t for t in things if found.flaws.get(t) in flaws and (made or found.flaws[t] not in OMISSIONS)]


def _protecting(found: Inspected) -> list[str]:
    route = found.route
    return [name for name in route.needs if name in route.protecting] if route.protecting else []


@of_the_route("DR-48.4a", "inspection", "danger", by_flaws=True)
def siding_points_are_not_taken_on_trust(found: Inspected) -> Verdict:
    """They share a key with their derailer, which is named unless they would in fact turn the train off its route."""
    if not found.flaws or not _left_out(found, _protecting(found), "loose", "unseen"):
        return None
    keyed = [name for name in found.route.facing if found.facts.place.points[name].lock == "key"]
    wrong = [name for name in _left_out(found, sorted(keyed), "loose", "unseen") if found.is_really_wrong(name)]
    return Breach("siding", thing=wrong[0]) if wrong else None


@of_the_route("DR-48.4c", "inspection", "danger", by_flaws=True)
def protection_is_seen_to_protect(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, _protecting(found), "wrong", "loose"), _protecting(found))


@of_the_route("DR-46.3", "points", "danger", by_flaws=True)
def points_lie_for_the_route(found: Inspected) -> Verdict:
    return _any(found, found.flawed("wrong"), found.route.needs)


@of_the_route("DR-48.4b", "inspection", "danger", by_flaws=True)
def tongues_are_seen_to_close(found: Inspected) -> Verdict:
    points = [thing for thing in found.flawed("defect", "tongue") if thing.startswith("points")]
    return _any(found, _left_out(found, points, "defect", "tongue"), "tongue" in found.checked)


@of_the_route("DR-46.5", "points", "breach", by_flaws=True)
def facing_points_are_guarded_or_locked(found: Inspected) -> Verdict:
    return _any(found, found.flawed("loose"), found.route.facing)


@of_the_route("DR-48.12", "failures", "danger", by_flaws=True)
def failed_interlocking_is_not_trusted(found: Inspected) -> Verdict:
    if not found.failed or found.facts.place.frame == "none":
        return None
    unseen = [thing for thing in found.flawed("unseen", "hearsay") if thing in found.facts.place.points]
    return Breach(thing=unseen[0]) if unseen else MET


@of_the_route("DR-48.3", "inspection", "danger")
def route_is_inspected_shortly_before(found: Inspected) -> Verdict:
    age = found.facts.now - found.latest
    if age <= found.limit:
        return MET
    # A thing that was seen to be wrong and left so is named under its own rule.
    if found.flawed("defect"):
        return None
    return Breach("none") if age > LONG_AGO else Breach("stale", minutes=age // 60, limit=found.limit // 60)


@of_the_route("DR-48.10", "inspection", "breach", by_flaws=True)
def surroundings_are_checked_again_after_a_change(found: Inspected) -> Verdict:
    return _any(found, found.flawed("changed"), "again" in found.checked)


@of_the_route("DR-48.11", "inspection", "breach")
def release_comes_last(found: Inspected) -> Verdict:
    """Where the thing left out was in fact wrong, its own rule is named instead."""
    facts = found.facts
    if (
        facts.place.release == "word"
        or found.me.seat != facts.head
        or not found.route.signal
        or found.route.signal in facts.board.cleared
    ):
        return None
    left_out = [thing for thing, flaw in found.flaws.items() if flaw in OMISSIONS]
    if len(left_out) < len(found.flaws) or any(found.is_really_wrong(thing) for thing in left_out):
        return None
    return Breach(things=left_out, thing=found.route.name) if left_out else MET


@of_the_route("DR-48.4d", "inspection", "danger", by_flaws=True)
def vehicles_are_seen_to_stand_clear(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, ["siding"], "unseen", "changed", "defect"), "siding" in found.surroundings)


@of_the_route("DR-48.4e", "inspection", "danger", by_flaws=True)
def track_is_seen_to_be_free_of_objects(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, found.surroundings[:1], "unseen", "changed", "defect"), True)


@of_the_route("DR-48.4a", "inspection", "danger", by_flaws=True)
def points_are_seen_to_lie_right(found: Inspected) -> Verdict:
    points = found.facts.place.points
    by_key = [] if found.failed else [name for name in found.flaws if name in points and points[name].lock == "key"]
    unseen = [thing for thing in found.flawed("unseen") if thing in points and thing not in by_key]
    return _any(found, unseen, found.route.needs)


@of_the_route("DR-48.4c", "inspection", "danger", by_flaws=True)
def protection_is_looked_to(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, _protecting(found), "unseen"), False)


@of_the_route("DR-48.4g", "inspection", "breach", by_flaws=True)
def crane_is_seen_to_lie_along_the_track(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, ["crane"], "unseen", "defect"), "crane" in found.surroundings)


@of_the_route("DR-48.7a", "inspection", "breach", by_flaws=True)
def points_are_checked_where_they_can_be_trusted(found: Inspected) -> Verdict:
    return _any(found, found.flawed("lever", "hearsay"), found.checked & {"lever", "spot"})


@of_the_route("DR-48.7e", "inspection", "breach", by_flaws=True)
def trailing_points_are_reported_or_seen(found: Inspected) -> Verdict:
    return _any(found, found.flawed("afar"), "report" in found.checked)


@of_the_route("DR-48.4i", "inspection", "breach", by_flaws=True)
def staff_are_seen_at_their_posts(found: Inspected) -> Verdict:
    return _any(found, _left_out(found, ["staff"], "unseen", "defect"), len(found.facts.place.staff) > 1)


@of_the_route("DR-48.5a", "inspection", "breach")
def exit_route_is_clear_for_an_arrival(found: Inspected) -> Verdict:
    found.facts.notes.pop(f"way out {found.train}", None)
    if found.beyond_checked:
        found.facts.notes[f"way out {found.train}"] = found.facts.now
    if found.beyond:
        return Breach(thing=next(iter(found.beyond)))
    return MET if found.beyond is not None and not found.flaws else None


@of_the_route("DR-48.1", "inspection", "breach", by_flaws=True)
def dispatcher_has_inspected_in_person(found: Inspected) -> Verdict:
    return None if found.flaws else MET


@duty("DR-48.1", "inspection", "breach", on="delegate announce decline")
def inspection_is_not_left_to_others(act: Event, facts: Facts) -> Verdict:
    if act.kind == "announce" and act.seat == facts.head:
        oldest = facts.now - facts.limits.inspection
        for seen in reversed(facts.person(act.seat).seen.values()):
            if seen.time >= oldest:
                break
        else:
            facts.notes["announced with no look"] = facts.now
    if act.kind == "delegate":
        return MET if act.to[0].endswith("/assistant") else Breach("delegated", role=act.to[0])
    if act.seat.endswith("/assistant") and any(
        s.delegated and s.train == act.train for s in facts.board.settings.values()
    ):
        return None
    return None if act.seat == facts.head else MET if act.kind == "decline" else Breach("usurped")


@duty("DR-48.3", "inspection", "danger", on="letting-in")
def post_or_bridge_is_looked_over(moment: Event, facts: Facts) -> Verdict:
    if facts.is_station:
        return None
    thing = "bridge" if facts.place.bridge else "line"
    seen = facts.person(facts.head).seen.get(thing)
    if seen is None or seen.time < facts.board.disturbed.get(thing, NEVER):
        return Breach("post", thing=thing)
    if (age := facts.now - seen.time) > facts.limits.inspection:
        return Breach("stale", minutes=age // 60, limit=facts.limits.inspection // 60)
    return Breach("post-defect", thing=thing) if seen.defect else MET


def _is_announced(moment: Event, facts: Facts) -> bool | None:
    """None where there is nobody to tell, or nothing to tell of."""
    found = inspected(moment, facts)
    if found is None or len(facts.place.staff) == 1 or found.latest < facts.now - found.limit:
        return None
    setting = facts.board.settings.get(found.route.lane)
    if setting is None or setting.train != moment.train or setting.announced is None:
        return False
    return facts.notes.get("announced with no look") != setting.announced


@duty("DR-48.13", "inspection", "remark", on="letting-in sending")
def inspection_has_been_made_known(moment: Event, facts: Facts) -> Verdict:
    return MET if _is_announced(moment, facts) else None


@timed(
    "DR-48.13",
    "inspection",
    "remark",
    after="letting-in sending vouching",
    met_by="announce",
    counts=lambda act, facts: act.seat == facts.head or act.seat.endswith("/assistant"),
)
def inspection_is_made_known(moment: Event, facts: Facts) -> Iterator[Due]:
    if _is_announced(moment, facts) is False:
        yield Due(moment.seat, facts.limits.at_once, "", moment.train)
