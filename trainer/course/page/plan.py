"""Where each part of a place falls on its diagram. The main track lies at height 0, with the house above it."""

from __future__ import annotations

from itertools import pairwise

from trainer.course.page.drawing import WIDTH, Spot
from trainer.line.model import EAST, WEST, Leg, Place, Points, runs_near, sign
from trainer.world.outlook import BEYOND_SIGNALS

MIDDLE, EDGE = WIDTH / 2, WIDTH / 2 - 4
TRACK_PITCH, BRANCH_PITCH = 24, 84
LADDER, STEP = 130, 26  # the most that all the points at one end may take, and that one set may
SIDING = 104


class Plan:
    def __init__(self, place: Place) -> None:
        self.place = place
        self.siding = [points for points in place.points.values() if points.side is None]
        first = -place.tracks.index(place.main) if place.tracks else 0
        # The siding lies next to the main track, on the far side.
        self.tracks = {
            track: TRACK_PITCH * (n + 1.5 * (n > 0 and bool(self.siding)))
            for n, track in enumerate(place.tracks, first)
        }
        self.near = -TRACK_PITCH if self.is_double(WEST) or self.is_double(EAST) else 0
        self.top = min([self.near, *self.tracks.values()])
        self.lines: dict[str, float] = {}
        self._steps: dict[int, float] = {}
        knots = {0.0: MIDDLE}
        for side in (WEST, EAST):
            # The branch that leaves first must lie farthest off, or the others would cross it.
            branches = sorted(self.legs(side), key=lambda leg: -self._junction_at(leg))
            self.lines |= {leg.neighbour: BRANCH_PITCH * n for n, leg in enumerate(branches)}
            knots |= {sign(side) * metres: MIDDLE + sign(side) * across for metres, across in self._spread(side)}
        self._knots = sorted(knots.items())
        self.bottom = max(*self.lines.values(), *self.tracks.values(), TRACK_PITCH * bool(self.siding))

    def legs(self, side: int) -> list[Leg]:
        return [leg for leg in self.place.legs.values() if leg.side == side]

    def is_double(self, side: int) -> bool:
        return any(leg.double for leg in self.legs(side))

    def _junction_at(self, leg: Leg) -> float:
        points = self._points_to(leg.neighbour, leg.side)
        return abs(points.x) if points else float("inf")

    def _points_to(self, leads: str, side: int) -> Points | None:
        return next((p for p in self.place.points.values() if (p.leads, p.side) == (leads, side)), None)

    def _spread(self, side: int) -> list[tuple[float, float]]:
        """Metres and widths from the middle that must agree. Points stand too close together to be drawn to scale."""
        place, homes = self.place, [abs(self.place.signals[leg.home].x) for leg in self.legs(side)]
        if not homes:
            return [(place.fouling, 190)]
        edge = (max(max(homes) + BEYOND_SIGNALS, place.road_seen), EDGE)
        if not place.tracks:
            reach, home = (34, 190) if place.bridge else (60, 130) if place.points else (10, 90)
            return (
                [(abs(place.ends[side]), reach), (homes[0], home), edge] if place.signalled or place.points else [edge]
            )
        ladder = sorted((p for p in place.points.values() if p.side == side), key=lambda points: abs(points.x))
        step = self._steps[side] = min(STEP, LADDER / max(1, len(ladder) + 0.4 * sum(p.crossover for p in ladder)))
        across = max(112, 170 - step * len(ladder) / 2)
        knots: list[tuple[float, float]] = [(place.fouling, across)]
        for points in ladder:
            across += step * (1.4 if points.crossover else 1)
            knots.append((abs(points.x), across))
        if place.road is not None and place.road_side == side and abs(place.road) < min(homes):
            knots.append((abs(place.road), across + 28))
        return [*knots, (min(homes), max(285, across + 56)), edge]

    def x(self, metres: float) -> float:
        pairs = list(pairwise(self._knots))
        (m0, x0), (m1, x1) = next((pair for pair in pairs if metres <= pair[1][0]), pairs[-1])
        return x0 + (x1 - x0) * (metres - m0) / (m1 - m0)

    def edge(self, side: int) -> float:
        return MIDDLE + sign(side) * EDGE

    def turnout(self, points: Points) -> tuple[Spot, Spot]:
        """From the toe to where the reverse road straightens out. A crossover has its outer end first."""
        x, side = self.x(points.x), points.side
        if side is None:
            return (x, 0), (x + TRACK_PITCH, TRACK_PITCH)
        outward, step = sign(side), self._steps[side]
        if points.crossover:
            outer, inner = (self.near, 0) if points.turns(True, entry=True) else (0, self.near)
            return (x + outward * step * 0.56, outer), (x - outward * step * 0.56, inner)
        if points.leads in self.lines:
            return (x, 0), (x + outward * 36, self.lines[points.leads])
        track, trunk = points.leads.removeprefix("track "), self.place.near_main if self.is_double(side) else ""
        apart = abs(self.place.tracks.index(track) - self.place.tracks.index(trunk or self.place.main))
        return (x, self.tracks.get(trunk, 0)), (x - outward * step * apart, self.tracks[track])

    def way(self, side: int, track: str, leg: Leg | None, entry: bool = True, wrong: bool = False) -> list[Spot]:
        """The rails from the middle of a track out to a neighbour, or to the buffer stop."""
        lane = self.near if leg and leg.double and runs_near(side, entry, wrong) else 0
        spots: list[Spot] = [(MIDDLE, self.tracks.get(track, lane))]
        if leg is None:
            return [*spots, (self.x(sign(side) * self.place.fouling), spots[0][1])]
        if points := self._points_to(f"track {track}", side):
            spots += reversed(self.turnout(points))
        if spots[-1][1] != lane:
            links = (self.turnout(p) for p in self.place.points.values() if p.side == side and p.crossover)
            spots += next(([inner, outer] for outer, inner in links if outer[1] == lane), [])
        if junction := self._points_to(leg.neighbour, side):
            spots += self.turnout(junction)
        return [*spots, (self.edge(side), spots[-1][1])]


def height_at(spots: list[Spot], x: float) -> float:
    """`spots` run from west to east."""
    for (x0, y0), (x1, y1) in pairwise(spots):
        if x0 <= x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return spots[0 if x < spots[0][0] else -1][1]


def stretch(spots: list[Spot], west: float, east: float) -> list[Spot]:
    inside = [spot for spot in spots if west < spot[0] < east]
    return [(west, height_at(spots, west)), *inside, (east, height_at(spots, east))]
