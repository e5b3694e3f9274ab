"""What an inspector had established when he let a train in or sent it: the facts that the rules of § 48 judge."""

from __future__ import annotations

from typing import Literal

from trainer.line.model import GUARDING, WALKING_PACE, Route
from trainer.rules.facts import Facts
from trainer.rules.moments import awaited_train, is_to_stop
from trainer.world.events import Event
from trainer.world.state import NEVER, Sighting

Flaw = Literal[
    "wrong",  # seen to lie wrong
    "loose",  # seen neither locked nor guarded
    "defect",  # seen to be out of order
    "unseen",
    "changed",  # not seen again after a change
    "hearsay",  # facing points taken on a report
    "afar",  # trailing points neither seen nor reported
    "tongue",  # the lie seen, but not the tongue
    "lever",  # interlocked points not checked at the frame
]
OMISSIONS = frozenset({"unseen", "changed", "hearsay", "afar", "tongue", "lever"})
ROUND_MARGIN = 300  # s, on top of the walk round the yard, for which a look holds


class Inspected:
    def __init__(self, moment: Event, facts: Facts) -> None:
        self.facts, self.me, place = facts, facts.person(moment.seat), facts.place
        working, call = facts.visit(moment)
        self.train, self.beyond_checked = moment.train, False
        self.entry, vouching = place.routes[moment.thing].entry, moment.kind == "vouching"
        self.cause = "inspection in" if self.entry else "inspection out"
        self.route = place.routes[moment.thing]
        self.failed = self.route.signal in facts.board.faulty
        mast = abs(place.spots[self.route.signal or ""]) if self.failed or (self.entry and self.route.wrong) else 0
        self.limit = facts.limits.inspection + int(mast / WALKING_PACE)
        self.oldest = facts.now - self.limit - int(2 * place.walk_through) - ROUND_MARGIN
        self.latest = NEVER
        self.flaws: dict[str, Flaw] = {}
        self.beyond: dict[str, Flaw] | None = None  # in the exit route of a train that is to stop
        self.checked: set[str] = set()  # how things were established: lever, spot, tongue, report, again
        self.routes = [self.route]
        self._points(self.route, self.flaws)
        if vouching:
            self.routes = [place.routes[name] for name in moment.to]
            for route in self.routes[1:]:
                self._points(route, self.flaws)
        elif self.entry and call.goes_to and facts.leg(call.goes_to).side != self.route.side:
            out = facts.way_out(working, self.route.track)
            if not is_to_stop(moment, facts):
                self.routes.append(out)
                self._points(out, self.flaws)
            else:
                self.beyond = {}
                self.beyond_checked = not _crossing(facts, moment.train, out)
                # A look at the far end is part of the round, even where it was not called for.
                self._points(out, self.beyond if self.beyond_checked else {})
        # What he was judged on as the train came in is not held against him again as it leaves.
        judged = working.admitted if not self.entry and working.admitted is not None else None
        self.surroundings = [f"track {self.route.track}"]
        self.surroundings += ["siding"] if self.route.track == place.main and "siding" in place.spots else []
        self.surroundings += ["crane"] if self.route.track in place.crane_tracks else []
        if "shunting-signal" in place.spots and facts.board.full and not (facts.board.shunt and facts.board.shunt.room):
            self.surroundings.append("shunting-signal")
        for thing in self.surroundings:
            if (seen := self.me.seen.get(thing)) and seen.time > self.latest:
                self.latest = seen.time
            if not self.entry and thing in facts.board.hindrances:
                self.flaws[thing] = "defect"
            elif judged is None or facts.board.disturbed.get(thing, NEVER) > judged:
                self._surrounding(thing)
        if len(place.staff) > 1:
            if (seen := self._fresh("staff")) is None:
                self.flaws["staff"] = "unseen"
            elif seen.defect:
                self.flaws["staff"] = "defect"
        frame = self.me.seen.get("frame")
        # Working the block is a check of the levers, but not by itself an inspection.
        if frame and (frame.time < facts.now or len(place.staff) == 1):
            self.latest = max(self.latest, frame.time)

    def flawed(self, *kinds: Flaw) -> list[str]:
        return [thing for thing, flaw in self.flaws.items() if flaw in kinds] if self.flaws else []

    @property
    def hides_a_danger(self) -> bool:
        """Whether the track or the siding was left out, and something there would have been found."""
        left_out = self.flawed("unseen", "changed")
        return any(thing in self.facts.here.defects for thing in left_out if thing.startswith(("track", "siding")))

    def is_really_wrong(self, thing: str) -> bool:
        facts = self.facts
        if thing == "staff":
            return any(person.astray for person in facts.world.crews[facts.place.name])
        wanted = next((route.needs[thing] for route in self.routes if thing in route.needs), None)
        return thing in facts.here.defects or (wanted is not None and facts.here.points[thing].reverse != wanted)

    def _fresh(self, thing: str) -> Sighting | None:
        seen = self.me.seen.get(thing)
        if seen is None or seen.time < self.oldest or seen.time < self.facts.board.disturbed.get(thing, NEVER):
            return None
        if seen.time > self.latest and not thing.startswith(("route", "frame")):
            self.latest = seen.time
        return seen

    def _surrounding(self, thing: str) -> None:
        seen, changed = self.me.seen.get(thing), self.facts.board.disturbed.get(thing, NEVER)
        if seen is None:
            self.flaws[thing] = "unseen"
        elif seen.time < changed:
            self.flaws[thing] = "changed"
        elif seen.defect and thing not in self.facts.board.hindrances:
            self.flaws[thing] = "defect"
        elif changed > NEVER:
            self.checked.add("again")

    def _points(self, route: Route, flaws: dict[str, Flaw]) -> None:
        lever_seen = self._has_seen_lever(route)
        for name in route.needs:
            if flaw := self._one_set(route, name, lever_seen):
                flaws[name] = flaw

    def _one_set(self, route: Route, name: str, lever_seen: bool) -> Flaw | None:
        facts, points = self.facts, self.facts.place.points[name]
        interlocked = not self.failed and (name in route.locks or points.lock == "key")
        tongue_matters = name in route.facing and not points.point_lock
        if interlocked and (lever_seen or (points.lock == "key" and self._has_seen_key())):
            self.checked.add("lever")
            if not tongue_matters:
                return None
            seen = self._fresh(name)
            self.checked.add("tongue")
            return "tongue" if seen is None else "defect" if seen.defect else None
        secure = name not in route.facing and name not in route.protecting
        if seen := self._fresh(name):
            self.checked |= {"spot", "tongue"} if tongue_matters else {"spot"}
            if seen.reverse != route.needs[name]:
                return "wrong"
            if seen.defect and name in route.facing:
                return "defect"
            return (
                None
                if secure or (seen.locked and self.me.lies[name].locked) or (seen.guarded and self._guarded(name))
                else "loose"
            )
        lie, changed = self.me.lies[name], facts.board.disturbed.get(name, NEVER)
        if not points.central and points.side is not None and lie.time >= max(self.oldest, changed):
            # He has been to them, or thrown them, without stooping to look.
            self.latest = max(self.latest, lie.time)
            if lie.reverse != route.needs[name]:
                return "wrong"
            return "tongue" if tongue_matters else None if secure or lie.locked or self._guarded(name) else "loose"
        if interlocked:
            key = self._fresh("frame") if points.lock == "key" else None
            return "loose" if key and not key.locked else "lever" if name in route.locks else "unseen"
        setting = facts.board.settings.get(route.lane)
        by_another = points.side is not None and points.worker != self.me.role
        reported = setting.reported if setting and setting.route == route.name and by_another else None
        trailing = secure and not route.entry and not self.failed and len(facts.place.tracks) > 1
        if reported is None or reported < max(self.oldest, changed):
            return "afar" if trailing else "unseen"
        if not trailing:
            return "hearsay"
        self.latest = max(self.latest, reported)
        self.checked.add("report")
        return None

    def _guarded(self, name: str) -> bool:
        """Unless he has himself sent the guard away."""
        place = self.facts.place
        posted = [role for role in place.staff[1:] if abs(place.posts[role] - place.points[name].x) <= GUARDING]
        sent = [place.spots[spot] for spot in self.facts.board.sent.values() if spot != "post"]
        stays = any(self.facts.board.sent.get(role, "post") == "post" for role in posted)
        return stays or place.points[name].central or any(abs(x - place.points[name].x) <= GUARDING for x in sent)

    def _has_seen_lever(self, route: Route) -> bool:
        permit = None if route.entry else self.facts.board.cleared.get(route.signal or "")
        if permit and permit.route == route.name and route.locks:
            return True
        lever = self.facts.here.levers.get(route.name)
        return lever is not None and (seen := self._fresh(route.name)) is not None and seen.time >= lever.time

    def _has_seen_key(self) -> bool:
        return (key := self._fresh("frame")) is not None and key.locked


def _crossing(facts: Facts, number: str, out: Route) -> bool:
    """Whether another train, or shunting, needs the far end first (§ 48 pt 5 A and B)."""
    shunted = out.side in facts.board.fouled or out.track in facts.board.wagons
    return (
        shunted
        or awaited_train(facts.book(out.leg), number) != ""
        or any(
            not other.cleared and facts.call(other).came_from and facts.way_in(other).lanes & out.lanes
            for other in facts.board.workings.values()
        )
    )


def _is_vouched_for(moment: Event, facts: Facts) -> bool:
    """Whether the assistant's report answers for all that the dispatcher would have had to see."""
    routes, (working, call) = [facts.place.routes[moment.thing]], facts.visit(moment)
    if moment.kind == "letting-in" and call.goes_to and not is_to_stop(moment, facts):
        routes.append(facts.way_out(working, routes[0].track))
    for route in routes:
        setting, things = (
            facts.board.settings.get(route.lane),
            (*route.needs, f"track {route.track}", "siding", "crane"),
        )
        oldest = max(
            facts.now - facts.limits.inspection, *(facts.board.disturbed.get(thing, NEVER) for thing in things)
        )
        if (
            setting is None
            or (setting.train, setting.route) != (moment.train, route.name)
            or (setting.vouched or NEVER) < oldest
        ):
            return False
    return routes[0].signal not in facts.board.faulty


def inspected(moment: Event, facts: Facts) -> Inspected | None:
    """None where no station route is to be judged. That of a train let in to pass was judged whole then."""
    if facts.inspected_at is not moment:
        applies = facts.is_station and (
            moment.kind != "sending"
            or facts.visit(moment)[1].stops
            or moment.value == "signal"
            or facts.visit(moment)[0].stopped
            or f"held {moment.train}" in facts.notes
        )
        if applies and "assistant" in facts.place.staff and moment.kind != "vouching":
            applies = not _is_vouched_for(moment, facts)
        facts.inspected_at, facts.inspected = moment, Inspected(moment, facts) if applies else None
    return facts.inspected
