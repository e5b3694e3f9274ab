"""A module meeting as its spreadsheet gives it. Each later step mends it in place, and notes what it did."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from trainer.line.model import PlaceKind, TrainKind
from trainer.text import Text

STATIONS, ROUTES, TRAINS = SHEETS = ("StationTrack", "Routes", "Trains")
USUAL_SPEED = 60


class Origin(NamedTuple):
    sheet: str
    row: int


@dataclass(eq=False)
class Stretch:
    ends: tuple[Module, Module]
    origin: Origin
    minutes: float = 0
    speed: int = USUAL_SPEED
    double: bool = False
    metres: int = 0


@dataclass(eq=False)
class Module:
    """A place. It is known by its signature in the spreadsheet, and by its name in the network."""

    signature: str
    name: str
    origin: Origin
    block: bool = False
    tracks: dict[str, bool] = field(default_factory=dict)  # and whether each is meant for trains
    stretches: dict[Module, Stretch] = field(default_factory=dict, repr=False)
    sides: dict[Module, int] = field(default_factory=dict, repr=False)  # the end that each neighbour lies at
    kind: PlaceKind = "station"


@dataclass(eq=False)
class Visit:
    module: Module
    origin: Origin
    track: str = ""
    given: tuple[int | None, int | None] = (None, None)
    arr: int = 0
    dep: int = 0
    stops: bool = False
    listed: bool = True  # in the spreadsheet, and not just on the way between two that are


@dataclass(eq=False)
class Service:
    """A train."""

    number: str
    origin: Origin
    speed: int = 0
    kind: TrainKind = "passenger"
    visits: list[Visit] = field(default_factory=list)


@dataclass
class Meeting:
    file: str
    modules: list[Module] = field(default_factory=list)
    routes: list[Stretch] = field(default_factory=list)
    services: list[Service] = field(default_factory=list)
    notes: list[tuple[Origin, Text]] = field(default_factory=list)

    def warn(self, origin: Origin, key: str, /, **values: object) -> None:
        self.notes.append((origin, Text(f"xpln.warning.{key}", values)))

    def warnings(self) -> list[Text]:
        return [
            Text("xpln.at", {"file": self.file, "sheet": origin.sheet, "row": origin.row, "warning": warning})
            for origin, warning in sorted(self.notes, key=lambda note: (SHEETS.index(note[0].sheet), note[0].row))
        ]
