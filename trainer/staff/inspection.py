"""Route inspection as a careful inspector makes it: the nearest thing first, the frame and the staff last."""

from __future__ import annotations

from trainer.line.model import PLATFORM, WALKING_PACE, Route
from trainer.staff import points
from trainer.staff.mind import Mind, Step, do, later
from trainer.staff.movements import SIGNAL_AHEAD
from trainer.world.state import NEVER, Setting, Sighting

LOOK_AGAIN = 60  # s after finding something wrong that another has to put right
AT_HAND = 150  # m
LOOKING = 280  # s that the looks of one round may take, beside the walking
MARGIN = 20  # s kept in hand against the limit
SAME_ROUND = 120  # s before a route is ordered, within which a look at the staff is part of its inspection too


class Round:
    """What is left of one inspection."""

    __slots__ = ("disturbed", "failed", "latest", "limit", "mind", "oldest", "seen", "steps", "waiting")

    def __init__(self, mind: Mind, failed: bool, mast: int = 0) -> None:
        self.mind, self.failed = mind, failed
        self.seen, self.disturbed = mind.me.seen, mind.board.disturbed
        self.steps: list[tuple[int, Step]] = []  # with how far off each is
        self.waiting: tuple[str, int] | None = None  # for a colleague: over what, and since when
        self.latest = NEVER
        self.limit = mind.network.limits.inspection - MARGIN + (int(mast / WALKING_PACE) if mast else 0)
        self.oldest = mind.now - self.limit - int(2 * mind.place.walk_through) - LOOKING

    def fresh(self, thing: str, oldest: int) -> Sighting | None:
        if thing not in self.seen or (seen := self.seen[thing]).time < oldest:
            return None
        return None if thing in self.disturbed and seen.time < self.disturbed[thing] else seen

    def add(self, thing: str, step: Step) -> None:
        x = self.mind.place.spots[thing]
        self.steps.append((0 if abs(x) <= PLATFORM >= abs(self.mind.me.x) else abs(x - self.mind.me.x), step))

    def look_over(self, thing: str, why: str, rule: str) -> None:
        """These need a look once a shift, and again after any change (§ 48 pt 10)."""
        if thing not in self.seen:
            self.add(thing, do("look", thing, why=why, rule=rule))
        elif thing in self.disturbed and self.seen[thing].time < self.disturbed[thing]:
            self.add(thing, do("look", thing, why="look-again", rule="DR-48.10"))
        elif self.seen[thing].defect:
            self.add(thing, do("mend", thing, rule=rule))

    def on_the_spot(self, name: str, route: Route, setting: Setting, held: bool) -> None:
        mind = self.mind
        # Looks that go stale one by one would have him cross the yard for each, and never finish.
        at_hand = self.failed and abs(mind.me.x) > PLATFORM and abs(mind.place.spots[name] - mind.me.x) <= AT_HAND
        seen = self.fresh(name, mind.now - self.limit if at_hand else self.oldest)
        rule = (
            "DR-48.12"
            if self.failed
            else "DR-48.4b"
            if held
            else "DR-48.4c"
            if name in route.protecting
            else "DR-48.4a"
        )
        if seen and seen.defect and name in route.facing:
            self.add(name, do("mend", name, rule="DR-48.4b"))
            return
        secure = held or name not in route.facing | route.protecting or (seen and (seen.locked or seen.guarded))
        if seen and seen.reverse == route.needs[name] and secure:
            self.latest = later(self.latest, seen.time)
        elif seen is None or mind.is_time(seen.time + LOOK_AGAIN):
            self.add(name, do("look", name, why="look-failed" if self.failed else "look-points", rule=rule))
        else:
            self.waiting = ("points", setting.time)

    def route(self, route: Route, setting: Setting) -> None:
        mind, place = self.mind, self.mind.place
        self.look_over(f"track {route.track}", "look-track", "DR-48.4e")
        if route.track == place.main and "siding" in place.spots:
            self.look_over("siding", "look-siding", "DR-48.4d")
            if mind.board.key != "frame":
                if step := points.secure_siding(mind):
                    self.add(step.command.args[0], step)
                self.waiting = ("key", setting.time)
                return
        if "shunting-signal" in place.spots and mind.board.full and not (mind.board.shunt and mind.board.shunt.room):
            self.look_over("shunting-signal", "look-shunting-signal", "DR-48.4f")
        if route.track in place.crane_tracks:
            self.look_over("crane", "look-crane", "DR-48.4g")
        if mind.own_points and (step := points.set_route(mind, setting)) is not None:
            thing = step.command.args[0]
            self.add(thing if thing in place.points and not place.points[thing].central else "platform", step)
            if step.command.verb == "ready":
                self.steps[-1] = (0, step)
            return
        if setting.reported is None and points.needs_report(mind, route):
            self.waiting = ("points", setting.time)
            return
        if place.frame != "none" and (route.name not in mind.levers or mind.levers[route.name].used):
            self.waiting = ("lever", setting.reported or setting.time)
            return
        for name in route.needs if self.failed else place.unproved[route.name]:
            held = not self.failed and (name in route.locks or place.points[name].lock == "key")
            reported = (
                setting.reported
                if setting.reported is not None and place.points[name].worker != "dispatcher"
                else NEVER
            )
            from_afar = not route.entry and name not in route.facing and not self.failed and len(place.tracks) > 1
            if from_afar and reported >= later(self.oldest, self.disturbed.get(name, NEVER)):
                self.latest = later(self.latest, reported)
            else:
                self.on_the_spot(name, route, setting, held)

    def frame(self, route: Route) -> Step | None:
        mind, place = self.mind, self.mind.place
        if not (route.locks or (route.track == place.main and "siding" in place.spots)):
            return None
        lever = mind.levers.get(route.name)
        seen = self.fresh(route.name, later(self.oldest, lever.time)) if lever else self.fresh("frame", self.oldest)
        if seen is None:
            return do("look", "frame", why="look-frame" if lever else "look-key", rule="DR-48.7a")
        self.latest = later(self.latest, seen.time)
        return None

    def staff(self, since: int) -> Step | None:
        mind = self.mind
        if len(mind.place.staff) == 1:
            return None
        seen = self.fresh("staff", later(since, mind.now - self.limit))
        if seen and seen.defect:
            role = seen.defect.split(",")[0]
            if mind.view.office and role not in mind.board.sent and mind.me.reminded.get(role, NEVER) < seen.time:
                return do("send", role, "post", why="send-absent", rule="DR-48.4i")
            self.waiting = ("points", seen.time)
            if not mind.is_time(seen.time + LOOK_AGAIN):
                return None
            seen = None
        if seen is None:
            return do("look", "staff", why="look-staff", rule="DR-48.4i")
        self.latest = later(self.latest, seen.time)
        return None


def inspect(mind: Mind, number: str, routes: list[Route], failed: bool, may_walk: bool) -> Step | int | None:
    """The next look, or the time of the last one once all is found right, or None while it must wait."""
    place = mind.place
    mast = abs(place.spots[routes[0].signal]) if (failed or routes[0].wrong) and routes[0].signal else 0
    todo = Round(mind, failed, mast)
    settings = mind.board.settings
    for route in routes:
        todo.route(route, settings[route.lane])
    if todo.steps:
        distance, step = min(todo.steps, key=lambda each: each[0])
        return step if may_walk or distance == 0 else None
    by_release = False
    if todo.waiting is None:
        # Working the block or the key, or the lever itself, is a look at the frame (§ 48 pt 7 a).
        working = mind.board.workings[number]
        by_release = (
            routes[0].signal is not None
            and (place.release != "word" or place.signal_worker == "dispatcher")
            and mind.view.office is not None
            and not working.overran
            # From the wrong track there is no signal to clear, but a release is still the signalman's order.
            and (not routes[0].wrong or (not mind.alone and place.release != "word"))
        )
        for route in () if failed or by_release else routes:
            if last := todo.frame(route):
                return last
        first = settings[routes[0].lane]
        ordered = later(first.time, settings[routes[-1].lane].time)
        # Each train has its own look (§ 48 pt 3), but two arrivals that are prepared together share one.
        in_good_time = mind.now < working.expected - SIGNAL_AHEAD or first.announced is not None
        together = routes[0].entry and in_good_time and not failed
        if last := todo.staff(ordered - SAME_ROUND * together):
            return last
    if todo.waiting is not None:
        return mind.remind(number, *todo.waiting)
    if len(place.staff) == 1 and todo.latest < mind.now - todo.limit:
        return _renew(mind, routes[0], mind.now - todo.limit, by_release and not failed)
    return todo.latest


def _renew(mind: Mind, route: Route, oldest: int, by_release: bool) -> Step | int:
    """Alone, he has no staff to look at, and so nothing else may be due. Work at an interlocked frame will do."""
    track, seen, interlocked = f"track {route.track}", mind.me.seen, mind.place.frame != "none"
    if interlocked and by_release and route.signal not in mind.board.cleared:
        return mind.now
    latest = max(seen[track].time, seen["frame"].time if interlocked and "frame" in seen else NEVER)
    return latest if latest >= oldest else do("look", track, why="look-stale", rule="DR-48.3")
