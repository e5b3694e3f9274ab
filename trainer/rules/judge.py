"""The judge: hears every event, asks the rules about it, and keeps the record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from functools import cache
from typing import NamedTuple

from msgspec import Struct

from trainer.rules.duties import CHECKS, EVENTFUL, MET, MOMENTS, RULES, TIMED, Breach, Check, Derive, Timed
from trainer.rules.facts import Facts
from trainer.rules.record import WEIGHTS, Deadline, Due, Finding, Record
from trainer.text import Text
from trainer.world.core import AFTERWARDS, World
from trainer.world.events import Event

TRAINS_REMEMBERED = 12  # at each place
EVIDENCE = 8
INQUIRY = 7200  # s before an accident
NONE: Mapping[str, list[int]] = {}


class Missed(NamedTuple):
    rule: str
    seat: str
    place: str
    train: str
    thing: str
    breach: Breach


# Even with the core duties only, whoever takes one of these into his own hands answers for what he does.
OWN_HANDS = ("lift", "shut", "in-sight", "shunt", "unblock", "reset", "through", "bank", "unlock")


def _only_breaches(check: Check) -> Check:
    return lambda event, facts: verdict if isinstance(verdict := check(event, facts), Breach) else None


class Questions(Struct):
    """What is to be asked at one kind of event."""

    ends: list[Timed] = []
    checks: list[tuple[str, Check]] = []
    starts: list[Timed] = []
    moments: list[Derive] = []


Docket = dict[str, Questions]


@cache
def docket(full: bool, eventful: bool) -> Docket:
    def applies(rule: str, function: Callable[..., object]) -> bool:
        return (full or RULES[rule].part == "core") and (function not in EVENTFUL or (full and eventful))

    asked: Docket = defaultdict(Questions)
    for kind in OWN_HANDS if eventful and not full else ():
        asked[kind].checks += [(rule, _only_breaches(c)) for rule, c in CHECKS[kind] if RULES[rule].part == "full"]
    for kind, checks in CHECKS.items():
        for each in sorted(checks, key=lambda each: ".full." not in each[1].__module__):
            if applies(*each):
                asked[kind].checks.append(each)
    for timed in (timed for timed in TIMED if applies(timed.rule, timed.when)):
        for kind in timed.met_by + timed.lapses_on:
            asked[kind].ends.append(timed)
        for kind in timed.starts:
            asked[kind].starts.append(timed)
    for kind, moments in MOMENTS.items():
        asked[kind].moments += moments
    return dict(asked)


class Judge:
    def __init__(self, world: World, record: Record | None = None) -> None:
        self.world = world
        self.record = record or Record()
        self._facts = {name: Facts(world, name, self.record.notes.setdefault(name, {})) for name in world.places}
        self._off = world.network.rules_off
        self._dockets = docket(world.state.full, False), docket(world.state.full, True)
        world.hooks["deadline"] = self._expire
        world.listen(["accident"], self._hold_inquiry)
        world.listen(self._dockets[True], self._hear)

    def _hear(self, event: Event) -> None:
        facts = self._facts[event.place]
        asked = self._dockets[facts.board.eventful]
        if event.kind not in asked:
            return
        breaches: list[Missed] = []
        self._weigh(event, facts, asked, breaches)
        if breaches:
            # One act is one mistake, however many rules it breaks: the gravest is named.
            fresh = [missed for missed in breaches if self._is_new(missed)]
            for seat in dict.fromkeys(missed.seat for missed in fresh):
                own = [missed for missed in fresh if missed.seat == seat]
                self._find(max(own, key=lambda missed: WEIGHTS[RULES[missed.rule].level]))

    def _weigh(self, event: Event, facts: Facts, asked: Docket, breaches: list[Missed]) -> None:
        kind, questions = event.kind, asked[event.kind]
        if questions.ends and self.record.deadlines:
            for timed in questions.ends:
                self._fulfil(timed, event, facts)
        kept = []
        for rule, check in questions.checks:
            verdict = check(event, facts)
            if verdict is None or event.staged or rule in self._off:
                continue
            if verdict is MET:
                kept.append(rule)
                continue
            seat = verdict.seat or event.seat
            if not isinstance(verdict, Breach):
                self._meet([rule], seat, event.place, verdict.train or event.train, kind)
            elif not (verdict.cause and any(other.breach.cause == verdict.cause for other in breaches)):
                train = str(verdict.values.get("train", event.train))
                breaches.append(Missed(rule, seat, event.place, train, event.thing, verdict))
        if kept:
            self._meet(kept, event.seat, event.place, event.train, kind)
        if questions.starts:
            for timed in questions.starts:
                for due in timed.when(event, facts):
                    self._start(timed, due, facts)
        if questions.moments:
            for derive in questions.moments:
                for moment in derive(event, facts):
                    self._weigh(moment, facts, asked, breaches)

    def _hold_inquiry(self, accident: Event) -> None:
        """A lesser mistake that has led to an accident was a danger after all."""
        if not self.record.counting:
            return

        def concerns(train: str, seat: str) -> bool:
            return train in (accident.train, accident.thing.removeprefix("train ")) or seat.startswith(
                f"{accident.place}/"
            )

        recent = [
            f for f in self.record.findings if f.time > accident.time - INQUIRY and concerns(f.train or "-", f.seat)
        ]
        if recent and all(finding.level != "danger" for finding in recent):
            max(reversed(recent), key=lambda f: (f.train == accident.train, WEIGHTS[f.level])).level = "danger"

    def begin(self) -> None:
        """The players come on duty. What went before is no concern of theirs, and running limits start afresh."""
        self.record.counting = True
        self.start_afresh(self.world.state.people)

    def start_afresh(self, seats: Collection[str]) -> None:
        for key, deadline in self.record.deadlines.items():
            if deadline.due.seat in seats:
                deadline.since = self.world.now
                self._set_timer(key, deadline)

    def is_waiting(self, seats: Collection[str], rule: str = "") -> bool:
        return any(d.due.seat in seats and rule in ("", d.rule) for d in self.record.deadlines.values())

    def _start(self, timed: Timed, due: Due, facts: Facts) -> None:
        key = f"{timed.rule}|{facts.place.name}|{getattr(due, timed.about) if timed.about else ''}"
        if key not in self.record.deadlines:
            rule = due.rule if due.rule and self.world.state.full else timed.rule
            limit = due.limit + facts.walk_to(due.seat, due.spot)
            deadline = Deadline(rule, facts.place.name, facts.now, limit, due, timed.when.__name__)
            self.record.deadlines[key] = deadline
            self._set_timer(key, deadline)

    def _set_timer(self, key: str, deadline: Deadline) -> None:
        self.world.at(deadline.since + deadline.limit, "hook", "deadline", key, AFTERWARDS)

    def _fulfil(self, timed: Timed, event: Event, facts: Facts) -> None:
        key = f"{timed.rule}|{event.place}|{event.train if timed.about == 'train' else timed.about and event.thing}"
        if key not in self.record.deadlines:
            return
        deadline = self.record.deadlines[key]
        if event.kind in timed.lapses_on:
            del self.record.deadlines[key]
        elif timed.counts is None or timed.counts(event, facts):
            del self.record.deadlines[key]
            if not event.staged and deadline.due.earns:
                self._meet(
                    [deadline.rule],
                    event.seat or deadline.due.seat,
                    event.place,
                    deadline.due.train,
                    deadline.due.thing,
                )

    def _expire(self, key: str) -> None:
        deadline = self.record.deadlines.get(key)
        if deadline is None or deadline.since + deadline.limit != self.world.now:
            return
        timed, facts = next(t for t in TIMED if t.when.__name__ == deadline.shape), self._facts[deadline.place]
        excuse = timed.unless(deadline, facts) if timed.unless else None
        if excuse == "later":
            deadline.since = self.world.now
            deadline.limit = deadline.due.limit + facts.walk_to(deadline.due.seat, deadline.due.spot)
            self._set_timer(key, deadline)
            return
        del self.record.deadlines[key]
        due, late = deadline.due, Breach("late", minutes=round(deadline.limit / 60))
        missed = Missed(deadline.rule, due.seat, deadline.place, due.train, due.thing, late)
        if excuse is None and self._is_new(missed):
            self._find(missed)

    def _first_time(self, place: str, train: str, what: str) -> bool:
        """A duty is counted once for each train, however often it is repeated; and so is a mistake."""
        counted = self._counted(place, train)
        first = what not in counted
        counted.add(what)
        return first

    def _counted(self, place: str, train: str) -> set[str]:
        if not train:
            return set()
        try:
            return self.record.counted[place][train]
        except KeyError:
            trains = self.record.counted.setdefault(place, {})
            counted = trains[train] = set()
            if len(trains) > TRAINS_REMEMBERED:
                del trains[next(iter(trains))]
            return counted

    def _tally(self, rule: str, seat: str) -> list[int] | None:
        record = self.record
        if not record.counting or rule in self._off or seat in record.excused:
            return None
        return record.tally.setdefault(seat, {}).setdefault(rule, [0, 0])

    def _meet(self, rules: list[str], seat: str, place: str, train: str, occasion: str) -> None:
        record, counted, occasion = self.record, self._counted(place, train), seat + occasion
        tallies = record.tally.get(seat, NONE) if record.counting and seat not in record.excused else NONE
        for rule in rules:
            if (what := rule + occasion) not in counted:
                counted.add(what)
                if tally := tallies[rule] if rule in tallies else self._tally(rule, seat):
                    tally[0] += 1
                    tally[1] += 1

    def _is_new(self, missed: Missed) -> bool:
        """A slip must not hide a danger that is done later for the same cause."""
        mistake = f"!{missed.breach.cause or missed.rule}{missed.seat}"
        new = self._first_time(missed.place, missed.train, mistake)
        in_danger = RULES[missed.rule].level == "danger"
        return self._first_time(missed.place, missed.train, f"{mistake}!") if in_danger else new

    def _find(self, missed: Missed) -> None:
        rule, seat, place, train, thing, breach = missed
        if (tally := self._tally(rule, seat)) is None:
            return
        tally[0] += 1
        values = {"train": train, "thing": thing, "place": place} | breach.values
        text = Text(f"finding.{rule}.{breach.how}", values)
        events = self._evidence(place, train, str(values["thing"]))
        person = self.record.holders.get(seat, "")
        self.record.findings.append(Finding(rule, RULES[rule].level, seat, self.world.now, train, text, events, person))

    def _evidence(self, place: str, train: str, thing: str) -> list[int]:
        events = self.world.events
        found: list[int] = []
        for index in range(len(events) - 1, -1, -1):
            event = events[index]
            if event.time < self.world.now - 3600 or len(found) == EVIDENCE:
                break
            if event.place == place and ((train and event.train == train) or (thing and event.thing == thing)):
                found.append(index)
        return found[::-1]
