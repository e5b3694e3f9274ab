"""The judge: hears every event, asks the rules about it, and keeps the record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable
from functools import cache
from typing import NamedTuple

from msgspec import Struct

from trainer.rules.duties import (
    BY_PRECEDENT,
    CHECKS,
    EVENTFUL,
    MET,
    MOMENTS,
    RULES,
    TIMED,
    Breach,
    Case,
    Check,
    Derive,
    Met,
    Timed,
)
from trainer.rules.facts import Facts
from trainer.rules.record import WEIGHTS, Deadline, Due, Finding, Record
from trainer.text import Text
from trainer.world.core import AFTERWARDS, World
from trainer.world.events import Event

TRAINS_REMEMBERED = 12  # at each place
EVIDENCE = 8
INQUIRY = 7200  # s before an accident
Credit = tuple[set[str], list[list[int]]]  # what some duties are remembered as, and their tallies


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


def _duty_of(deadline: Deadline) -> Timed:
    return next(timed for timed in TIMED if timed.when.__name__ == deadline.shape)


def _outlasts_the_trains(deadline: Deadline) -> bool:
    """What a failure or an obstruction calls for is still owed once the line has been cleared."""
    about = _duty_of(deadline).about
    return RULES[deadline.rule].area == "failures" and (about == "thing" or not deadline.due.train)


class Questions(Struct):
    """What is to be asked at one kind of event."""

    ends: list[Timed] = []
    checks: list[tuple[str, Check]] = []
    starts: list[Timed] = []
    moments: list[Derive] = []
    case: Case | None = None
    afresh: list[tuple[str, Check]] = []  # the checks that no precedent settles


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
    for questions in asked.values():
        questions.case = next((BY_PRECEDENT[check] for _, check in questions.checks if check in BY_PRECEDENT), None)
        questions.afresh = [
            (rule, check) for rule, check in questions.checks if BY_PRECEDENT.get(check, check) is not questions.case
        ]
    return dict(asked)


class Judge:
    def __init__(self, world: World, record: Record | None = None) -> None:
        self.world = world
        self.record = record or Record()
        self._facts = {name: Facts(world, name, self.record.notes.setdefault(name, {})) for name in world.places}
        self._off = world.network.rules_off
        self._plain, self._eventful = docket(world.state.full, False), docket(world.state.full, True)
        self._missed: list[Missed] = []  # by the act that is being judged
        self._credits: dict[tuple[str, ...], Credit] = {}
        self._precedents: dict[Hashable, list[str]] = {}  # the rules that were kept
        world.hooks["deadline"] = self._expire
        world.listen(["accident"], self._hold_inquiry)
        world.listen(["standstill"], self._void_duties)
        world.listen(self._eventful, self._hear)

    def _hear(self, event: Event, derived: bool = False) -> None:
        facts = self._facts[event.place]
        if (questions := (self._eventful if facts.board.eventful else self._plain).get(event.kind)) is None:
            return
        facts.now = event.time
        if questions.ends and self.record.deadlines:
            for timed in questions.ends:
                self._fulfil(timed, event, facts)
        if questions.checks:
            self._weigh(event, facts, questions)
        if questions.starts:
            for timed in questions.starts:
                for due in timed.when(event, facts):
                    self._start(timed, due, facts)
        if questions.moments:
            for derive in questions.moments:
                for moment in derive(event, facts):
                    self._hear(moment, True)
        if self._missed and not derived:
            self._name_the_gravest()

    def _name_the_gravest(self) -> None:
        """One act is one mistake, however many rules it breaks."""
        fresh, self._missed = [missed for missed in self._missed if self._is_new(missed)], []
        for seat in dict.fromkeys(missed.seat for missed in fresh):
            own = [missed for missed in fresh if missed.seat == seat]
            # Of two dangers, a section that was not free outranks what was left undone at the station.
            self._find(max(own, key=lambda m: (WEIGHTS[RULES[m.rule].level], m.breach.cause == "section")))

    def _weigh(self, event: Event, facts: Facts, questions: Questions) -> None:
        if questions.case and (case := questions.case(event, facts)) is not None:
            kept, checks = [*self._precedent(case, questions, event, facts)], questions.afresh
        else:
            kept, checks = [], questions.checks
        for rule, check in checks:
            if (verdict := check(event, facts)) is None:
                continue
            if verdict is MET:
                kept.append(rule)
            elif not event.staged and rule not in self._off:
                self._note(rule, verdict, event)
        if kept and not event.staged:
            self._meet(event.place, event.train, (event.seat, event.kind, *kept))

    def _precedent(self, case: Hashable, questions: Questions, event: Event, facts: Facts) -> list[str]:
        key = event.kind, facts.board.eventful, case
        if key not in self._precedents:
            settled = (each for each in questions.checks if each not in questions.afresh)
            self._precedents[key] = [rule for rule, check in settled if check(event, facts) is MET]
        return self._precedents[key]

    def _note(self, rule: str, verdict: Met | Breach, event: Event) -> None:
        seat = verdict.seat or event.seat
        if isinstance(verdict, Met):
            self._meet(event.place, verdict.train or event.train, (seat, event.kind, rule))
        elif not verdict.cause or verdict.cause not in [other.breach.cause for other in self._missed]:
            train = str(verdict.values.get("train", event.train))
            self._missed.append(Missed(rule, seat, event.place, train, event.thing, verdict))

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

    def _void_duties(self, event: Event) -> None:
        """The controller has taken the trains back, so nothing is owed for what they had done."""
        deadlines, notes = self.record.deadlines, self.record.notes[event.place]
        for key in [key for key, deadline in deadlines.items() if deadline.place == event.place]:
            if not _outlasts_the_trains(deadlines[key]):
                del deadlines[key]
        self.record.counted.pop(event.place, None)  # each train comes as a new occasion
        # An obstruction outlasts it, and so must the note of who gave the alarm.
        alarms = {book.obstructed for book in self._facts[event.place].office.books.values()}
        for note in [note for note, time in notes.items() if time not in alarms]:
            del notes[note]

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
                due = deadline.due
                self._meet(event.place, due.train, (event.seat or due.seat, due.thing, deadline.rule))

    def _expire(self, key: str) -> None:
        deadline = self.record.deadlines.get(key)
        if deadline is None or deadline.since + deadline.limit != self.world.now:
            return
        timed, facts = _duty_of(deadline), self._facts[deadline.place]
        facts.now = self.world.now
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

    def _meet(self, place: str, train: str, met: tuple[str, ...]) -> None:
        """`met` is a seat, an occasion, and the rules that were kept on it."""
        counted = self._counted(place, train)
        counts = self.record.counting and met[0] not in self.record.excused
        credit = self._credits.get(met) if counts else None
        if credit is None or not counted.isdisjoint(credit[0]):
            if credit and counted >= credit[0]:
                return
            credit = self._credit(met, counted, counts)
        counted |= credit[0]
        for tally in credit[1]:
            tally[0] += 1
            tally[1] += 1

    def _credit(self, met: tuple[str, ...], counted: set[str], counts: bool) -> Credit:
        """For those of the duties that are not yet counted. If that is all of them, it will do for the next train."""
        seat, occasion, *rules = met
        duties = {rule + seat + occasion: rule for rule in rules}
        fresh = {what: rule for what, rule in duties.items() if what not in counted}
        credit = set(fresh), [tally for rule in fresh.values() if (tally := self._tally(rule, seat))]
        if counts and fresh == duties:
            self._credits[met] = credit
        return credit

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
