"""What a spreadsheet does not say: which end of a station each line leaves by, and which line is the main one."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import combinations, pairwise, product

from trainer.line.model import EAST, WEST
from trainer.survey.xpln.meeting import Meeting, Module, Stretch

Line = list[Module]  # a branch begins at its junction, and may end at another


def lay_out(meeting: Meeting) -> list[Line]:
    """The main line, and then the branches in an order in which each has its junction before it."""
    through: dict[Module, Counter[frozenset[Module]]] = defaultdict(Counter)
    traffic: Counter[Stretch] = Counter()
    for service in meeting.services:
        modules = [visit.module for visit in service.visits]
        traffic.update(here.stretches[there] for here, there in pairwise(modules))
        for before, visit, after in zip(modules, service.visits[1:], modules[2:], strict=False):
            # A booked pass shows that the way is straight, while a train that stops may well turn.
            through[visit.module][frozenset((before, after))] += 2 if visit.stops else 6 if visit.listed else 1
    for module in meeting.modules:
        _choose_sides(module, through[module])
    lines = _draw_lines(meeting, traffic)
    for service in meeting.services:
        for last, visit, onward in zip(service.visits, service.visits[1:], service.visits[2:], strict=False):
            if visit.module.sides[last.module] == visit.module.sides[onward.module]:
                visit.stops = visit.listed = True  # it turns here
    _choose_kinds(meeting, lines)
    _limit_double_track(meeting, lines)
    return lines


def _choose_sides(module: Module, through: Counter[frozenset[Module]]) -> None:
    """So that fewest trains must turn; then so that double track has an end to itself; then as Routes has them."""

    def merit(choice: tuple[int, ...]) -> tuple[int, ...]:
        sides = dict(zip(module.stretches, choice, strict=True))
        return (
            sum(through[frozenset(pair)] for pair in combinations(sides, 2) if sides[pair[0]] != sides[pair[1]]),
            len(set(choice)),
            sum(stretch.double and choice.count(sides[other]) == 1 for other, stretch in module.stretches.items()),
            sum((stretch.ends[0] is module) == (sides[other] == EAST) for other, stretch in module.stretches.items()),
        )

    best = max(product((WEST, EAST), repeat=len(module.stretches)), key=merit)
    module.sides = dict(zip(module.stretches, best, strict=True))


def _draw_lines(meeting: Meeting, traffic: Counter[Stretch]) -> list[Line]:
    placed: list[Module] = []
    drawn: set[Stretch] = set()

    def onward(start: Module, side: int, may_join: bool) -> Line:
        """Straight on by the busiest stretches. Each new place is turned to face the way that the line runs."""
        line, here = [], start
        while ahead := [
            other
            for other, stretch in here.stretches.items()
            if here.sides[other] == side and stretch not in drawn and (may_join or other not in placed)
        ]:
            there = max(ahead, key=lambda other: traffic[here.stretches[other]])
            drawn.add(here.stretches[there])
            line.append(there)
            if there in placed:
                break
            placed.append(there)
            if there.sides[here] == side:
                there.sides = {other: 1 - end for other, end in there.sides.items()}
            here = there
        return line

    placed.append(max(meeting.modules, key=lambda module: sum(traffic[each] for each in module.stretches.values())))
    hub = placed[0]
    lines = [[*reversed(onward(hub, WEST, False)), hub, *onward(hub, EAST, False)]]
    placed[:] = lines[0]
    for junction in placed:  # which grows as the branches are drawn
        for side in (WEST, EAST):
            while branch := onward(junction, side, True):
                lines.append([junction, *branch])
    return lines


def _choose_kinds(meeting: Meeting, lines: list[Line]) -> None:
    """A Block is a block post, or a halt if trains stop there, unless it has to do a station's work."""
    stopped_at: set[Module] = set()
    needed = {module for line in lines for module in (line[0], line[-1])}
    for service in meeting.services:
        modules = [visit.module for visit in service.visits]
        needed |= {modules[0], modules[-1]}
        needed |= {
            here for before, here, after in zip(modules, modules[1:], modules[2:], strict=False) if before is after
        }
        stopped_at |= {visit.module for visit in service.visits if visit.stops}
    for line in lines[1:]:
        # Two lines between the same stations cannot be told apart without a station on one of them.
        if all(module.block for module in line[1:-1]) and len(line[-1].stretches) > 1:
            needed.update(line[1:3] if line[0] is line[-1] else line[1:2])
    _keep_rings_apart(lines, needed)
    for module in meeting.modules:
        widths = {stretch.double for stretch in module.stretches.values()}
        has_loop = sum(module.tracks.values()) > 1 + any(widths)
        if module.block and (module in needed or len(module.stretches) != 2 or len(widths) > 1 or has_loop):
            meeting.warn(module.origin, "block-is-station", name=module.name)
        elif module.block:
            module.kind = "halt" if module in stopped_at else "block-post"


def _keep_rings_apart(lines: list[Line], needed: set[Module]) -> None:
    """A branch that comes back to the station before or at its junction needs stations of its own."""
    for line in lines[1:]:
        if line[0] is line[-1] or len(line) == 2:
            ends = {line[0], line[-1]}
            needed.update(other for end in ends for other in end.stretches if _leads_to(end, other) in ends)
            needed.update((line[1], line[-2]))


def _leads_to(start: Module, onward: Module) -> Module:
    before = start
    while onward.block and len(onward.stretches) == 2 and onward is not start:
        before, onward = onward, next(other for other in onward.stretches if other is not before)
    return onward


def _limit_double_track(meeting: Meeting, lines: list[Line]) -> None:
    """No branch can leave a double end, and a branch is single as far as its first station."""
    for line in lines:
        stations = [n for n, module in enumerate(line) if module.kind == "station"]
        for first, last in pairwise(stations):
            stretches = [here.stretches[there] for here, there in pairwise(line[first : last + 1])]
            ends = ((line[first], line[first + 1]), (line[last], line[last - 1]))
            forks = any(list(end.sides.values()).count(end.sides[other]) > 1 for end, other in ends)
            if stretches[0].double and (forks or (first == 0 and line is not lines[0])):
                meeting.warn(stretches[0].origin, "made-single", name=line[first].name, other=line[last].name)
                for stretch in stretches:
                    stretch.double = False
