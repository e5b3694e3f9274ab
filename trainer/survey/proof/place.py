"""The proof of one place."""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import Network, Place, short
from trainer.line.names import UserError
from trainer.survey.proof.bench import Bench
from trainer.survey.proof.claims import Claims, Danger, ready
from trainer.survey.proof.findings import Failure, Proof
from trainer.survey.proof.layout import Way, way_of
from trainer.survey.proof.search import Search
from trainer.survey.proof.states import Move, Step, holds, is_interlocked
from trainer.text import Text
from trainer.world.state import Command


def prove_place(network: Network, place: Place) -> Proof:
    try:
        return _prove(network, place)
    except MemoryError:  # which is also how the diagrams say that they are full
        raise UserError(Text("proof.too-big", {"place": place.name})) from None


def _prove(network: Network, place: Place) -> Proof:
    bench, ways = Bench(network, place), [way_of(place, route) for route in place.routes.values()]
    moves = bench.moves()
    search = Search(place, bench.ranges, bench.start, moves)
    dangers: dict[str, list[Danger]] = {}
    for danger in Claims(place, ways, bench.ranges).dangers(moves):
        dangers.setdefault(danger.claim, []).append(danger)
    failures = [failure for each in dangers.values() if (failure := _reached(search, each))]
    if failure := next(_unusable(place, ways, search), None):
        failures.append(failure)
    return Proof(place.name, "", search.sets.count(search.reached), failures, list(_left_to_discipline(place, ways)))


def _reached(search: Search, dangers: list[Danger]) -> Failure | None:
    found = []
    # A wrong move takes one step more than the state that it is made from.
    for group in ([d for d in dangers if d.move is None], [d for d in dangers if d.move]):
        if (goal := search.meeting([danger.when for danger in group])).satisfiable():
            path, state = search.shortest(goal)
            danger = next(danger for danger in group if holds(danger.when, state))
            steps = _steps([*path, danger.move] if danger.move else path)
            if danger.claim == "under-train":
                steps.insert(-1, Step(happens="stands-on", thing=danger.text.values["points"]))
            found.append(Failure(danger.claim, danger.text, steps))
    return min(found, key=lambda failure: len(failure.steps), default=None)


def _steps(moves: list[Move]) -> list[Step]:
    steps = []
    for move in moves:
        step = move.step
        if step.command and step.command.verb == "throw":
            name = step.command.args[0]
            step = step._replace(command=_throw(name, bool(move.writes.get(("reverse", name)))))
        steps.append(step)
    return steps


def _throw(name: str, reverse: bool) -> Command:
    return Command("throw", (name, "reverse" if reverse else "normal"))


def _unusable(place: Place, ways: list[Way], search: Search) -> Iterator[Failure]:
    seat = place.seat(place.head)
    for way in ways:
        if not search.sets.any_meets(search.reached, ready(place, way)):
            steps = [Step(seat, command) for command in _to_set(place, way)]
            yield Failure("usable", Text("proof.failure.unusable", {"route": way.route.name}), steps)
    for name in place.signals if place.signalled and not ways else ():
        if not search.sets.any_meets(search.reached, {("wings", name): frozenset({1})}):
            steps = [Step(seat, Command("clear", (name, "")))]
            yield Failure("usable", Text("proof.failure.never-clear", {"signal": name}), steps)
    if (stuck := search.locked_up()).satisfiable():
        yield Failure("usable", Text("proof.failure.locked-up"), _steps(search.shortest(stuck)[0]))


def _to_set(place: Place, way: Way) -> Iterator[Command]:
    """The commands that ought to set a route. One of them is refused."""
    yield from (_throw(name, True) for name, reverse in way.lies.items() if reverse)
    if is_interlocked(place):
        yield Command("lock", (way.route.name,))
    else:
        yield from (Command("lock", (name,)) for name in way.lies if place.points[name].lock == "padlock")
    if way.signal and place.release != "word":
        yield Command("release", (way.route.name,))
    if way.signal:
        yield Command("clear", (way.signal, str(way.route.wings)))


def _left_to_discipline(place: Place, ways: list[Way]) -> Iterator[Text]:
    def left(key: str, **values: object) -> Text:
        return Text(f"proof.discipline.{key}", values)

    ends = [points for points in place.points.values() if points.side is not None]
    if place.frame == "none":
        if place.points:
            yield left("hand-worked")
        if len({leg.side for leg in place.legs.values()}) > 1:
            yield left("both-ends")
    elif padlocked := [short(points.name) for points in ends if points.lock == "padlock"]:
        yield left("padlocked", points=padlocked)
    if any(not points.central for points in place.points.values()):
        yield left("under-train")
    if is_interlocked(place) and any(not way.signal for way in ways):
        yield left("no-signal")
    if "signalman" in place.staff:
        yield left("word" if place.release == "word" else "own-release")
    if place.bridge:
        yield left("bridge")
    if place.kind == "siding":
        yield left("siding")
