"""Where each part of a place falls in a picture of a given size."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from trainer.line.model import EAST, PLATFORM, WEST, Leg, Place, Points, runs_near, sign

APPROACH = 260  # m shown beyond the home signals
NEAREST_POINTS, SHORTEST_LOOP = 13, 12  # columns from the edge, and from the middle


class Scale(NamedTuple):
    """In rows."""

    sky: int  # above the first track, for the house and the platform
    pitch: int  # from one track to the next
    siding: int  # below the main track
    branch: int  # from one line of a junction to the next


SCALES = (
    Scale(6, 3, 2, 6),
    Scale(5, 2, 2, 5),
    Scale(4, 2, 2, 4),
    Scale(3, 2, 1, 3),
    Scale(3, 1, 1, 3),
    Scale(2, 1, 1, 2),
)
LINESIDE_HEIGHTS = (14, 11, 8, 7, 6)


def legs_at(place: Place, side: int) -> list[Leg]:
    return [leg for leg in place.legs.values() if leg.side == side]


def _rows(place: Place, tracks: Sequence[str], scale: Scale) -> tuple[int, int]:
    """How many are needed above the main track, and below it."""
    above = tracks.index(place.main)
    beyond = len(tracks) - 1 - above
    branches = max(len(legs_at(place, side)) for side in (WEST, EAST)) - 1
    below = max(scale.siding + 1 + scale.pitch * beyond, scale.branch * branches + 1)
    return max(scale.sky + scale.pitch * above, 3), below


def heights(place: Place) -> list[int]:
    """The heights that suit this place, from the most generous down."""
    if not place.tracks:
        return list(LINESIDE_HEIGHTS)
    return [sum(_rows(place, place.tracks, scale)) + 1 for scale in SCALES]


class Plan:
    """Tracks that there is no room for are left out, the least `wanted` first."""

    def __init__(self, place: Place, width: int, height: int, wanted: Sequence[str] = ()) -> None:
        self.place, self.width, self.height, self.middle = place, width, height, width // 2
        self.scale = SCALES[2 if height >= 11 else 3]
        self.tracks: list[str] = []
        self.track_rows: dict[str, int] = {}
        # The rows of the two lanes of a double line. On single track they are one.
        self.near = self.main = height * 3 // 5
        if place.tracks:
            self._stack(wanted)
            self.near = self.track_rows.get(place.near_main, self.main)
        elif self.is_double(WEST):
            # A road needs room for its barrier on the far side too.
            self.near -= place.road is not None
            self.main = self.near + (2 if height >= (8 if place.road is None else 11) else 1)
        self.top = min(self.track_rows.values(), default=self.near)
        self.leg_rows = {
            leg.neighbour: self.main + self.scale.branch * n
            for side in (WEST, EAST)
            for n, leg in enumerate(legs_at(place, side))
        }
        self.points = [p for p in place.points.values() if p.crossover or self.row_of(p.leads) is not None]
        self._knots = sorted({(0, self.middle), *self._spread(WEST), *self._spread(EAST)})
        self.platform = max(self.column(PLATFORM) - self.middle + 3, 10)  # columns each way from the middle

    def _stack(self, wanted: Sequence[str]) -> None:
        place = self.place
        centre = place.tracks.index(place.main)
        nearest = sorted(place.tracks, key=lambda track: abs(place.tracks.index(track) - centre))
        ranked = list(dict.fromkeys([place.main, place.near_main or place.main, *wanted, *nearest]))
        branches = max(len(legs_at(place, side)) for side in (WEST, EAST)) - 1
        most = max(2, (self.middle - NEAREST_POINTS - SHORTEST_LOOP) // 2 + 1 - branches - bool(place.near_main))
        for count in range(min(len(ranked), most), 0, -1):
            self.tracks = [track for track in place.tracks if track in ranked[:count]]
            fitting = [scale for scale in SCALES if sum(_rows(place, self.tracks, scale)) < self.height]
            if fitting or count <= 2:
                self.scale = (fitting or SCALES[-1:])[0]
                break
        above, below = _rows(place, self.tracks, self.scale)
        self.main = above + max(0, self.height - above - below) // 2
        for n, track in enumerate(self.tracks, -self.tracks.index(place.main)):
            self.track_rows[track] = self.main + n * self.scale.pitch + (self.scale.siding + 1 if n > 0 else 0)

    def _spread(self, side: int) -> list[tuple[int, int]]:
        """Metres and columns that must agree. Points stand too close together to be drawn to scale."""
        place, half = self.place, self.middle
        homes = [abs(place.signals[leg.home].x) for leg in legs_at(place, side)]
        if not place.tracks:
            reach = [(abs(place.ends[side]), half // 5)] if place.bridge else []
            home = half * 3 // 5 if place.bridge else max(14 if place.points else 8, half // 5)
            reach += [(homes[0], home), (max(homes[0] + (APPROACH if place.bridge else 380), place.road_seen), half)]
        elif homes:
            ladder = sorted(abs(points.x) for points in self.points if points.side == side)
            outer = half - max(NEAREST_POINTS, min(half * 11 // 20, half - SHORTEST_LOOP - 2 * len(ladder)))
            widest = half * (13 if self.is_double(side) else 12) // 20
            outer = max(outer, min(half // 3 + 4 * len(ladder), widest))
            pitch = max(2, min(6, (outer - half // 3) // max(1, len(ladder))))
            inner = outer - pitch * max(0, len(ladder) - 1)
            home = max(outer + 4, half * 7 // 10)
            reach = [(place.fouling, inner - 2), *((x, inner + pitch * n) for n, x in enumerate(ladder))]
            if place.road is not None and place.road_side == side and abs(place.road) < min(homes):
                reach.append((abs(place.road), outer + 3))
                home = max(home, outer + 9)
            reach += [(min(homes), min(home, half - 1)), (max(homes) + APPROACH, half)]
        else:
            reach = [(place.fouling, half * 3 // 5)]
        return [(sign(side) * metres, half + sign(side) * columns) for metres, columns in reach]

    def column(self, x: float) -> int:
        pairs = list(pairwise(self._knots))
        (x0, c0), (x1, c1) = next((pair for pair in pairs if x <= pair[1][0]), pairs[-1])
        return round(c0 + (c1 - c0) * (x - x0) / max(1, x1 - x0))

    def row_of(self, leads: str) -> int | None:
        return self.leg_rows.get(leads, self.track_rows.get(leads.removeprefix("track ")))

    def points_to(self, leads: str, side: int) -> Points | None:
        return next((points for points in self.points if (points.leads, points.side) == (leads, side)), None)

    def is_double(self, side: int) -> bool:
        return any(leg.double for leg in legs_at(self.place, side))

    def trunk(self, side: int | None) -> int:
        """The row that the side tracks branch from at one end."""
        return self.near if side is not None and self.is_double(side) else self.main

    def lane(self, leg: Leg, entry: bool, wrong: bool = False) -> int:
        return self.near if leg.double and runs_near(leg.side, entry, wrong) else self.leg_rows[leg.neighbour]

    def edge(self, side: int) -> int:
        return 0 if side == WEST else self.width - 1

    def end(self, track: str, side: int) -> int:
        """The column where a track meets the main one, or its buffer stop, or leaves the picture."""
        if points := self.points_to(f"track {track}", side):
            return self.column(points.x)
        return self.edge(side) if legs_at(self.place, side) else self.column(sign(side) * self.place.fouling)

    def rail_row(self, column: int, track: str, leg: str, entry: bool, wrong: bool = False) -> int:
        """The row of the rails in this column, on the way between a track and a neighbour."""
        side = WEST if column < self.middle else EAST
        junction = self.points_to(leg, side)
        if junction and sign(side) * (column - self.column(junction.x)) >= 0:
            return self.leg_rows[leg]
        trunk = self.main if track == self.place.main else self.trunk(side)
        if self.is_double(side):
            line = self.near if runs_near(side, entry, wrong) else self.main
            from_near = (line if entry else trunk) == self.near
            over = (p for p in self.points if p.side == side and p.crossover and p.turns(from_near, entry))
            crossover = next(over, None)
            if not (track and crossover) or sign(side) * (column - self.column(crossover.x)) > 0:
                return line
        inside = sign(side) * (column - self.end(track, side)) <= 0
        return self.track_rows.get(track, trunk) if inside else trunk
