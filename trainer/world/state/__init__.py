"""Everything that changes during a run, as plain data. Times are whole seconds, and None means "not yet".

The state of a place is kept apart by who can know it: `Board` is in plain view or said aloud, `Office` belongs to
whoever is in charge, `Person` to one member of staff, and the rest of `PlaceState` must be found out by looking.
"""

from __future__ import annotations

from msgspec import Struct, field

from trainer.line.model import Sequence
from trainer.text import Text
from trainer.world.state.board import Board, BridgeStage, Permit, Setting, Shunt, Working
from trainer.world.state.common import NEVER, Subject, often_set
from trainer.world.state.office import Book, Entry, Fields, Message, News, Office, Order, Slot
from trainer.world.state.person import Command, Lever, Lie, Person, Sighting
from trainer.world.state.run import Run, Segment, Zone

__all__ = [
    "NEVER", "Accident", "Board", "Book", "BridgeStage", "Command", "Entry", "Fault", "Fields", "Lever", "Lie",
    "Message", "News", "Office", "Order", "Permit", "Person", "PlaceState", "PointsState", "Refused", "Run",
    "Segment", "Setting", "Shunt", "Sighting", "Slot", "State", "Subject", "Working", "Zone",
]  # fmt: skip


class PointsState(Struct):
    reverse: bool = False
    locked: bool = False  # by padlock or key


class PlaceState(Struct):
    board: Board
    office: Office
    points: dict[str, PointsState]
    levers: dict[str, Lever] = {}
    defects: dict[str, str] = {}
    tape: list[Message] = []  # come in while the office was empty
    flaws: dict[str, str] = {}  # in the apparatus, whether or not they have shown themselves
    unlit: list[str] = []


class Fault(Struct):
    kind: str
    place: str = ""
    thing: str = ""
    train: str = ""
    seconds: int = 0
    seat: str = ""
    time: int = 0
    patient: bool = False  # it waits for a fair moment however long that takes


class Accident(Struct):
    kind: str
    time: int
    place: str
    train: str = ""
    thing: str = ""


class Refused(Struct):
    time: int
    seat: str
    command: Command
    reason: Text
    dropped: list[Command] = []


@often_set
class State(Struct, gc=False):
    seed: int
    now: int
    places: dict[str, PlaceState]
    people: dict[str, Person]
    runs: dict[str, Run]
    sequence: Sequence
    chance: bool = True  # whether defects and vessels turn up by themselves
    controller: bool = True
    # Time, rank, what happens and to whom. Keeping these sorted is what makes a run repeatable.
    queue: list[tuple[int, int, str, str, str]] = field(default_factory=list)
    zones: dict[str, list[str]] = {}
    obstructions: dict[str, int] = {}  # by zone: where
    obstruction_kinds: dict[str, str] = {}  # those that are something else than a plain obstruction
    dead: dict[str, list[str]] = {}  # by section: the wires that are out
    full: bool = False
    warned: list[str] = []  # sections, each with an extra train that its line staff expect
    planned_faults: list[Fault] = []
    faults: list[Fault] = []
    moves_tried: list[str] = []
    accidents: list[Accident] = []
    refused: list[Refused] = []
