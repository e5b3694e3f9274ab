"""A place's track diagram in plain text. It keeps the order of things along the line, but not their scale."""

from __future__ import annotations

from trainer.line.model import EAST, WEST, Leg, Place, Points, runs_near, short, sign
from trainer.text import say, word

# A piece of rail is known by the ways that it leaves its cell.
LEFT, RIGHT, UP, DOWN = 1, 2, 4, 8
RAILS = dict(zip(range(1, 16), "───│╯╰┴│╮╭┬│┤├┼", strict=True))
PITCH = 2  # rows from one track to the next, which leaves one for names
LEAST_HALF = 9  # columns from the middle to the fouling posts


class Sheet:
    """Column 0 is the station house, and row 0 the main track."""

    def __init__(self) -> None:
        self.rails: dict[tuple[int, int], int] = {}
        self.marks: dict[tuple[int, int], str] = {}

    def along(self, row: int, one: int, other: int) -> None:
        for column in range(min(one, other), max(one, other)):
            self._join((row, column), RIGHT, (row, column + 1), LEFT)

    def across(self, column: int, one: int, other: int) -> None:
        for row in range(min(one, other), max(one, other)):
            self._join((row, column), DOWN, (row + 1, column), UP)

    def _join(self, cell: tuple[int, int], way: int, other: tuple[int, int], back: int) -> None:
        self.rails[cell] = self.rails.get(cell, 0) | way
        self.rails[other] = self.rails.get(other, 0) | back

    def write(self, row: int, column: int, text: str, way: int = 0) -> None:
        """Rightwards from the column, leftwards from it, or with `way` 0 centred on it."""
        start = column if way > 0 else column - len(text) + 1 if way < 0 else column - len(text) // 2
        self.marks |= {(row, start + n): mark for n, mark in enumerate(text)}

    def rows(self) -> list[str]:
        cells = {cell: RAILS[ways] for cell, ways in self.rails.items()} | self.marks
        rows, columns = zip(*cells, strict=True)
        span = range(min(columns), max(columns) + 1)
        return ["".join(cells.get((row, c), " ") for c in span).rstrip() for row in range(min(rows), max(rows) + 1)]


def draw(place: Place, lang: str) -> list[str]:
    sheet = Sheet()
    (_station if place.tracks else _lineside)(sheet, place, lang)
    return sheet.rows()


def _station(sheet: Sheet, place: Place, lang: str) -> None:
    centre, has_siding = place.tracks.index(place.main), "siding" in place.spots
    rows = {track: PITCH * (n - centre + (has_siding and n > centre)) for n, track in enumerate(place.tracks)}
    names = {track: f" {word(lang, 'track')} {track} " for track in place.tracks}
    half = max(LEAST_HALF, max(map(len, names.values())) // 2 + 5)
    sheet.write(min(rows.values()) - 1, 0, f"[{say(lang, 'audit.plan.house')}]")
    for track, row in rows.items():
        sheet.along(row, -half, half)
        sheet.write(row, 0, names[track])
    if has_siding:
        _siding(sheet, place, 1 - half, half - 1, lang)
    for side in (WEST, EAST):
        _end(sheet, place, side, rows, half)


def _siding(sheet: Sheet, place: Place, start: int, end: int, lang: str) -> None:
    points, derailer = (short(p.name) for p in place.points.values() if p.side is None)
    sheet.across(start, 0, PITCH)
    sheet.along(PITCH, start, end)
    sheet.write(1, start + 1, points, 1)
    sheet.write(PITCH, start + 2, f"×{derailer}", 1)
    sheet.write(PITCH, end, f" {say(lang, 'audit.plan.siding')} ┤", -1)


def _end(sheet: Sheet, place: Place, side: int, rows: dict[str, int], half: int) -> None:
    way, legs = sign(side), [leg for leg in place.legs.values() if leg.side == side]
    if not legs:
        for row in rows.values():
            sheet.write(row, way * half, "┤" if side == EAST else "├")
        return
    near = rows[place.near_main] if legs[0].double else 0
    ladder = sorted((points for points in place.points.values() if points.side == side), key=lambda p: abs(p.x))
    step = 1 + max((len(short(points.name)) for points in ladder), default=1) + (len(ladder) < 8)
    column, starts = way * (half + 1), {legs[0].neighbour: (0, way * half)}
    for points in ladder:
        if points.crossover:
            column = _crossover(sheet, points, column, way, near) + way * step
            continue
        if points.leads in place.legs:
            # The outermost branch takes the nearest row, so that no two cross.
            row = PITCH * (len(legs) - len(starts))
            starts[points.leads] = row, column
            sheet.across(column, 0, row)
            sheet.write(-1, column + way, short(points.name), way)
        else:
            row = rows[short(points.leads)]
            sheet.along(row, way * half, column)
            sheet.across(column, row, near)
            sheet.write(near + (-1 if row < near else 1), column + way, short(points.name), way)
        column += way * step
    if place.road_side == side:
        _road(sheet, column, near, max(row for row, _ in starts.values()))
        column += 2 * way
    for leg in legs:
        row, start = starts[leg.neighbour]
        _line_out(sheet, place, leg, (row + near, row), start, column + way)
        if leg.exit:
            # It is drawn by the line that it leads to, since one signal serves every track.
            lane = near if runs_near(side, entry=False) else 0
            _signal(sheet, row + lane, column + way, leg.exit, way)


def _crossover(sheet: Sheet, points: Points, column: int, way: int, near: int) -> int:
    """From the lane that it takes an arriving train off, inwards to the other. Gives its outer column."""
    to_near = points.leads == "track near lane"
    sheet.write(near + 1, column, "╲" if to_near == (way > 0) else "╱")
    sheet.write(near + 1, column + way, short(points.name), way)
    return column + way


def _road(sheet: Sheet, column: int, top: int, bottom: int) -> None:
    for row in range(top - 1, bottom + 2):
        sheet.write(row, column, "╫" if (row - top) % PITCH == 0 else "║")


def _signal(sheet: Sheet, row: int, column: int, name: str, heading: int) -> None:
    """In the track that it governs, pointing the way that its trains run."""
    sheet.write(row, column, f"{short(name)}►" if heading > 0 else f"◄{short(name)}", sign(column > 0))


def _line_out(sheet: Sheet, place: Place, leg: Leg, lanes: tuple[int, int], start: int, column: int) -> None:
    way, home = sign(leg.side), place.signals[leg.home]
    column += way * 3 * bool(leg.exit)
    edge, row = column + way * (6 if home.distant else 3), lanes[0 if runs_near(leg.side, entry=True) else 1]
    for lane in set(lanes):
        sheet.along(lane, start, edge)
    if home.kind != "limit":
        _signal(sheet, row, column, home.name, -way)
    if home.distant:
        sheet.write(row, column + 4 * way, "o")
    sheet.write(lanes[0] - 1, column + way * max(0, abs(edge - column) + 1 - len(leg.neighbour)), leg.neighbour, way)


def _lineside(sheet: Sheet, place: Place, lang: str) -> None:
    near = -PITCH if any(leg.double for leg in place.legs.values()) else 0
    for leg in place.legs.values():
        _line_out(sheet, place, leg, (near, 0), 0, sign(leg.side) * (LEAST_HALF + 1))
    if place.bridge:
        for row in {near, 0}:
            sheet.write(row, 0, "╡═════╞")
    elif place.road is not None:
        _road(sheet, 0, near, 0)
    elif place.points:
        _siding(sheet, place, 1 - LEAST_HALF, LEAST_HALF - 1, lang)
    else:
        sheet.write(near - 1, 0, "▄▄▄▄▄▄▄" if place.kind == "halt" else "■")
