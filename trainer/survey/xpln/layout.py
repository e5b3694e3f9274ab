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
        # A ring is cut at a station, and its last Blocks are left to the branch that closes it.
        while not may_join and line and len(placed) > 2 and _is_on_the_way(line[-1]):
            drawn.remove(line[-1].stretches[[start, *line][-2]])
            placed.remove(line.pop())
        return line

    hubs = [module for module in meeting.modules if not _is_on_the_way(module)] or meeting.modules
    placed.append(max(hubs, key=lambda module: sum(traffic[each] for each in module.stretches.values())))
    hub = placed[0]
    lines = [[*reversed(onward(hub, WEST, False)), hub, *onward(hub, EAST, False)]]
    placed[:] = lines[0]
    for junction in placed:  # which grows as the branches are drawn
        for side in (WEST, EAST):
            while branch := onward(junction, side, True):
                lines.append([junction, *branch])
    return lines


def _is_on_the_way(module: Module) -> bool:
    single = not any(stretch.double for stretch in module.stretches.values())
    return module.block and single and sorted(module.sides.values()) == sorted((WEST, EAST))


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
    for module in meeting.modules:
        widths = {stretch.double for stretch in module.stretches.values()}
        has_loop = sum(module.tracks.values()) > 1 + any(widths)
        if module.block and not (module in needed or len(module.stretches) != 2 or len(widths) > 1 or has_loop):
            module.kind = "halt" if module in stopped_at else "block-post"
    while promoted := _needed_in_a_ring(lines):
        promoted.kind = "station"
    for module in meeting.modules:
        if module.block and module.kind == "station":
            meeting.warn(module.origin, "block-is-station", name=module.name)


def _sections(line: Line) -> list[Line]:
    stations = [n for n, module in enumerate(line) if module.kind == "station"]
    return [line[first : last + 1] for first, last in pairwise(stations)]


def _needed_in_a_ring(lines: list[Line]) -> Module | None:
    """A section is known by its two stations, so they must differ, and no other section may have the same two."""
    known: set[frozenset[Module]] = set()
    for section in sorted((section for line in lines for section in _sections(line)), key=len):
        ends = frozenset((section[0], section[-1]))
        if len(ends) == 1 or ends in known:
            return section[len(section) // 2]
        known.add(ends)
    return None


def _limit_double_track(meeting: Meeting, lines: list[Line]) -> None:
    """No branch can leave a double end, and a branch is single as far as its first station."""
    for line in lines:
        for n, section in enumerate(_sections(line)):
            stretches = [here.stretches[there] for here, there in pairwise(section)]
            ends = ((section[0], section[1]), (section[-1], section[-2]))
            forks = any(list(end.sides.values()).count(end.sides[other]) > 1 for end, other in ends)
            if stretches[0].double and (forks or (n == 0 and line is not lines[0])):
                meeting.warn(stretches[0].origin, "made-single", name=section[0].name, other=section[-1].name)
                for stretch in stretches:
                    stretch.double = False
