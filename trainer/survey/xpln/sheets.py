"""From the rows of the three sheets to places, stretches and trains, with names that a network allows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count, groupby
from string import ascii_lowercase

from trainer.line.fields import LONGEST_NAME
from trainer.line.graph import MAX_PLACES, MAX_SPEED
from trainer.line.model import TrainKind
from trainer.line.names import UserError, fold, suggestion
from trainer.line.timetable import MAX_TRAINS
from trainer.line.yard import LONGEST_TRACK_NAME
from trainer.survey.xpln import cells
from trainer.survey.xpln.archive import Cell, Row
from trainer.survey.xpln.meeting import (
    ROUTES,
    STATIONS,
    TRAINS,
    USUAL_SPEED,
    Meeting,
    Module,
    Origin,
    Service,
    Stretch,
    Visit,
)
from trainer.text import Text

A, B, C, D, E, F, G, H, I, J = range(10)  # noqa: E741
SLOWEST = 20  # km/h. A lower figure is the speed of the model
FASTEST_LINE = 100  # km/h, where the braking tables end
ROOM_FOR_SUFFIX = 6
YARD_TRACKS = ("siding", "depot", "goods")
PASSED_OVER = ("locomotive", "trainset", "job", "wheel")
_FORBIDDEN = re.compile(r"[;#@|/>]")
# The words and abbreviations of the Scandinavian, German and English timetables.
_KINDS: tuple[tuple[TrainKind, re.Pattern[str]], ...] = (
    ("mixed", re.compile(r"bland|mixed|gemischt|\b(blt|gmp|pmg)\b")),
    ("goods", re.compile(r"gods|guter|goods|freight|cargo|malm|\b([a-z]?g|[a-z]?gt|gxt|gtx|gz)\b")),
    ("express", re.compile(r"snall|schnell|hurtig|expres|\b(snt|d|ic|ec)\b")),
)


def read_meeting(file: str, sheets: dict[str, list[Row]]) -> Meeting:
    if TRAINS not in sheets:
        raise UserError(Text("xpln.no-sheet", {"file": file, "sheet": TRAINS}))
    meeting = Meeting(file)
    register = _Register(meeting)
    _read_stations(meeting, register, sheets.get(STATIONS, []))
    _read_routes(meeting, register, sheets.get(ROUTES, []))
    _read_trains(meeting, register, sheets[TRAINS])
    return meeting


def _check_count(meeting: Meeting, found: int, key: str, limit: int) -> None:
    if found > limit:
        raise UserError(Text(f"xpln.limit.{key}", {"file": meeting.file, "limit": limit}))


def _allowed(name: str) -> str:
    name = " ".join(_FORBIDDEN.sub(" ", name).split())
    name = name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - ROOM_FOR_SUFFIX].strip()
    return name if any(mark.isalnum() for mark in name) else ""


class _Register:
    """The places, by every spelling that can mean only one of them."""

    def __init__(self, meeting: Meeting) -> None:
        self.meeting = meeting
        self.signatures: dict[str, Module] = {}
        self.spellings: dict[str, Module] = {}
        self.names: dict[str, Module] = {}

    def add(self, signature: str, full_name: str, origin: Origin) -> Module:
        name = _allowed(full_name) or _allowed(signature) or str(origin.row)
        if name == "siding" or name.startswith("track "):
            name = name.capitalize()
        stem, numbers = name[: LONGEST_NAME - ROOM_FOR_SUFFIX].strip(), count(2)
        while name.casefold() in self.names:
            name = f"{stem} {next(numbers)}"
        if full_name and name != full_name:
            self.meeting.warn(origin, "place-renamed", name=full_name, new=name)
        module = self.signatures[signature] = self.names[name.casefold()] = Module(signature, name, origin)
        self.spellings.setdefault(signature.casefold(), module)
        self.meeting.modules.append(module)
        _check_count(self.meeting, len(self.meeting.modules), "places", MAX_PLACES)
        return module

    def find(self, signature: str, origin: Origin) -> Module:
        folded = signature.casefold()
        if module := self.signatures.get(signature) or self.spellings.get(folded) or self.names.get(folded):
            return module
        listed = [module.signature for module in self.meeting.modules if module.origin.sheet == STATIONS]
        hint = suggestion(signature, listed)
        key = "misspelt-place" if hint.key == "problem.did-you-mean" else "unknown-place"
        self.meeting.warn(origin, key, name=signature, hint=hint)
        return self.add(signature, "", origin)


def _is_header(row: Row, column: int) -> bool:
    return fold(cells.text(row.cells[column])) in ("type", "typ")


def _track_name(cell: Cell) -> str:
    return "".join(filter(str.isalnum, cells.text(cell)))[:LONGEST_TRACK_NAME]


def _known_track(module: Module, name: str) -> str:
    if name in module.tracks:
        return name
    return next((track for track in module.tracks if track.casefold() == name.casefold()), "")


def _read_stations(meeting: Meeting, register: _Register, rows: list[Row]) -> None:
    module = None
    for row in rows:
        origin, values = Origin(STATIONS, row.number), [cells.text(cell) for cell in row.cells]
        kind, subtype = values[F].casefold(), values[G].casefold()
        if kind in ("station", "block") and (signature := values[A] or values[E]):
            alike = register.spellings.get(signature.casefold())
            module = register.signatures.get(signature) or (alike if alike and alike.name == values[E] else None)
            if module:
                meeting.warn(origin, "place-twice", name=signature, first=module.origin.row)
            else:
                module = register.add(signature, values[E], origin)
                module.block = "block" in (kind, subtype)
        elif kind == "track" and module and (name := _track_name(row.cells[C])):
            if len(module.tracks) < MAX_PLACES and not _known_track(module, name):
                module.tracks[name] = subtype not in YARD_TRACKS
                if name != values[C]:
                    meeting.warn(origin, "track-renamed", track=values[C], new=name)
        elif kind not in ("", "0") and row is not rows[0] and not _is_header(row, F):
            module = None if kind == "station" else module
            meeting.warn(origin, "row-skipped")


def _speed(cell: Cell, most: int) -> int:
    speed = round(cells.amount(cell))
    return min(speed, most) if speed >= SLOWEST else 0


def _read_routes(meeting: Meeting, register: _Register, rows: list[Row]) -> None:
    has_stations = bool(register.signatures)
    for row in rows:
        origin, ends = Origin(ROUTES, row.number), [cells.text(row.cells[column]) for column in (C, E)]
        figures = [row.cells[column] for column in (D, F, G, H, I)]
        known = any(end in register.signatures for end in ends)
        is_header = not known and any(figures) and not any(map(cells.amount, figures))
        if is_header or (not known and set(ends) <= {"", "0"}):
            continue
        if has_stations and not known and all(isinstance(row.cells[column], float) for column in (C, E)):
            meeting.warn(origin, "no-ends")
            continue
        if not all(ends) or (first := register.find(ends[0], origin)) is (second := register.find(ends[1], origin)):
            meeting.warn(origin, "row-skipped")
            continue
        speed, tracks = _speed(row.cells[G], FASTEST_LINE) or USUAL_SPEED, cells.amount(row.cells[H])
        if tracks > 2:
            meeting.warn(origin, "many-tracks", name=first.name, other=second.name, count=round(tracks))
        meeting.routes.append(Stretch((first, second), origin, cells.minutes(row.cells[I]), speed, tracks >= 2))


def _kind_of(words: str) -> TrainKind | None:
    spaced = re.sub(r"\d+", " ", fold(words))
    return next((kind for kind, pattern in _KINDS if pattern.search(spaced)), None)


def _row_type(row: Row) -> str:
    return cells.text(row.cells[I]).casefold()


def _fresh_starts(rows: list[Row]) -> set[int]:
    """The rows at which, with no traindef between, two calls or more begin under a new number and a new count."""
    starts: set[int] = set()
    last: Row | None = None
    marked = (row for row in rows if _row_type(row) in ("traindef", "timetable"))
    for (kind, number), group in groupby(marked, lambda row: (_row_type(row), cells.text(row.cells[A]))):
        run = list(group)
        if kind == "traindef":
            last = None
        elif number and len(run) > 1:
            renumbered = last and cells.text(last.cells[A]) != number
            if last and renumbered and cells.amount(run[0].cells[B]) <= cells.amount(last.cells[B]):
                starts.add(run[0].number)
            last = run[-1]
    return starts


def _read_trains(meeting: Meeting, register: _Register, rows: list[Row]) -> None:
    calls = [row for row in rows if _row_type(row) == "timetable"]
    if scale := cells.typed_scale(row.cells[column] for row in calls for column in (E, F)):
        meeting.warn(Origin(TRAINS, calls[0].number), "typed-times")
    service: Service | None = None
    starts = _fresh_starts(rows)
    uncalled: dict[str, Service] = {}  # in a sheet that has been sorted, the calls come apart from their traindef
    for row in rows:
        origin, kind, written = Origin(TRAINS, row.number), _row_type(row), cells.text(row.cells[A])
        astray = kind == "timetable" and (service is None or row.number in starts)
        if kind == "timetable" and written in uncalled and (astray or (service and not service.visits)):
            service = uncalled.pop(written)
        elif kind == "traindef" or astray:
            name = cells.text(row.cells[J])
            number = _allowed("".join((written or name).split())) or str(row.number)
            if number != "".join(written.split()):
                meeting.warn(origin, "train-renamed", train=written, new=number)
            speed = _speed(row.cells[G], MAX_SPEED)
            service = Service(number, origin, speed, _kind_of(f"{written} {name}") or "passenger")
            meeting.services.append(service)
            if row.number in starts:
                meeting.warn(origin, "no-traindef", train=number)
            elif written and not astray:
                uncalled[written] = service
            _check_count(meeting, len(meeting.services), "trains", MAX_TRAINS)
        if kind == "timetable" and service:
            _read_call(meeting, register, service, row, scale)
        elif kind == "group" and service and service.kind == "passenger":
            service.kind = _kind_of(cells.text(row.cells[H])) or service.kind
        elif kind not in ("", "0", "traindef", "group", *PASSED_OVER) and not (row is rows[0] or _is_header(row, I)):
            meeting.warn(origin, "row-skipped")


def _read_call(meeting: Meeting, register: _Register, service: Service, row: Row, scale: int) -> None:
    origin, signature = Origin(TRAINS, row.number), cells.text(row.cells[C])
    if not signature or (signature == "0" and signature not in register.signatures):
        meeting.warn(origin, "row-skipped")
        return
    module, written = register.find(signature, origin), _track_name(row.cells[D])
    track = _known_track(module, written)
    if written and not track and module.tracks:
        meeting.warn(origin, "no-track", train=service.number, name=module.name, track=cells.text(row.cells[D]))
    elif not track:
        track = written  # a place with no Track rows has those that its trains use
    arr, dep = cells.time(row.cells[E], scale), cells.time(row.cells[F], scale)
    if service.visits and (last := service.visits[-1]).module is module:
        meeting.warn(origin, "same-place", train=service.number, name=module.name)
        times = [time for time in (*last.given, arr, dep) if time is not None]
        last.given = (times[0], times[-1]) if times else last.given
    else:
        service.visits.append(Visit(module, origin, track, (arr, dep)))


def _suffixes() -> Iterator[str]:
    yield from ascii_lowercase[1:]
    yield from (f"x{n}" for n in count(2))


def choose_trains(meeting: Meeting) -> None:
    """Those with two calls, each with a number of its own."""
    for service in meeting.services:
        if len(service.visits) < 2:
            meeting.warn(service.origin, "left-out", train=service.number)
    meeting.services = [service for service in meeting.services if len(service.visits) >= 2]
    if not meeting.services:
        raise UserError(*meeting.warnings(), Text("xpln.no-trains", {"file": meeting.file}))
    taken = {fold(service.number) for service in meeting.services}
    first: dict[str, tuple[Service, Iterator[str]]] = {}
    for service in meeting.services:
        other, suffixes = first.setdefault(fold(service.number), (service, _suffixes()))
        if other is not service:
            stem = service.number[: LONGEST_NAME - ROOM_FOR_SUFFIX]
            new = next(stem + suffix for suffix in suffixes if fold(stem + suffix) not in taken)
            meeting.warn(service.origin, "train-twice", train=service.number, first=other.origin.row, new=new)
            service.number = new
            taken.add(fold(new))
