"""Everything that changes during a run, as plain data. Times are whole seconds, and None means "not yet".

The state of a place is kept apart by who can know it: `Board` is in plain view or said aloud, `Office` belongs to
whoever is in charge, `Person` to one member of staff, and the rest of `PlaceState` must be found out by looking.
"""

from __future__ import annotations

from typing import Literal

from msgspec import Struct, field

from trainer.line.model import Role, Sequence, Turn
from trainer.text import Text

NEVER = -(10**9)  # a time before all others, for comparing with what has not happened

Subject = Literal["stop", "signal", "track", "crossing"]
BridgeStage = Literal["locked", "unlocked", "lowered", "opening", "open", "closing"]


class Command(Struct, frozen=True):
    verb: str
    args: tuple[str, ...] = ()
    staged: bool = False  # part of a lesson's set-up, or a chore handed over: nobody is judged for it


class Sighting(Struct):
    """What a proper look at a thing showed."""

    time: int
    defect: str = ""
    reverse: bool = False
    locked: bool = False
    guarded: bool = False
    reported: bool = False


class Lie(Struct):
    """How points were last seen to lie, by standing near them or their lever."""

    time: int
    reverse: bool = False
    locked: bool = False


class Lever(Struct):
    """A route lever that is over."""

    time: int
    held: bool  # by the route lock
    used: bool = False


class Person(Struct):
    seat: str
    place: str
    role: Role
    x: int  # where they stand, or are walking to
    free_at: int
    from_x: int = 0
    walk: tuple[int, int] | None = None  # start and end
    turn: int | None = None
    alarm: int | None = None
    queue: list[Command] = []
    seen: dict[str, Sighting] = {}
    lies: dict[str, Lie] = {}
    levers: dict[str, Lever] | None = None  # as last seen, while away from the frame
    astray: bool = False
    declines: str = ""  # a train whose inspection they were wrongly asked to make
    reminded: dict[str, int] = {}


class Working(Struct):
    """One train's visit, as the staff of the place know it."""

    train: str
    call: int
    expected: int
    planned: str  # the track by timetable or order
    track: str  # the track that the staff have been told
    driver_track: str  # the track that the driver is known to expect
    crossing: str = ""
    coming: int | None = None
    whistled: int | None = None
    at_signal: int | None = None
    ready_to_stop: bool = False  # whistle 43
    asks_crossing: bool = False  # whistle 44, not yet answered
    asked_crossing: bool = False
    admitted: int | None = None
    by_hand: bool = False  # let in with signal 51
    entered: bool = False
    inside: bool = False
    cleared: bool = False  # of the points at the entry
    on: str = ""
    arrived: int | None = None  # stopped, or passed
    stopped: bool = False
    ready: bool = False
    sent: int | None = None
    departed: int | None = None
    held_up: Literal["", "at-signal", "past-signal"] = ""  # at the exit, after it has moved off
    left: int | None = None
    hand: dict[str, str] = {}  # hand signals being shown, and by which seat
    mast: str = ""  # the seat that shows 46 b at the mast
    watched: bool = False
    tail: Literal["", "seen", "missing", "whole"] = ""
    tail_queried: bool = False
    asked: dict[str, int] = {}  # orders that an earlier stop was asked to give
    written: list[str] = []  # orders that lie ready for it here
    told: list[str] = []  # orders that the train is known to have
    reported_in: bool = False
    reported_out: bool = False

    @property
    def turn(self) -> Turn:
        return Turn(self.train, self.call)


class Setting(Struct):
    """The route that is ordered over the points at one end."""

    train: str
    route: str
    time: int
    reported: int | None = None
    announced: int | None = None


class Permit(Struct):
    """Leave to clear a signal, and then what it was cleared for."""

    train: str
    route: str
    time: int
    queried: bool = False
    recalled: bool = False  # the dispatcher wants the signal back at stop
    spent: bool = False  # the train is past


class Board(Struct):
    signals: dict[str, int]  # wings raised
    workings: dict[str, Working] = {}
    settings: dict[int, Setting] = {}
    permits: dict[str, Permit] = {}
    cleared: dict[str, Permit] = {}
    occupied: dict[str, str] = {}
    faulty: dict[str, int] = {}  # signals known not to clear, and since when
    hindrances: dict[str, int] = {}  # things known to be in the way, and since when
    blocked: dict[str, int] = {}  # those of them that the track gang must clear, and when it will have
    disturbed: dict[str, int] = {}  # when each thing was last seen to be worked or run over
    reserved: list[str] = []  # points that the dispatcher threw himself
    sent: dict[str, str] = {}  # roles that the dispatcher has sent from their posts, and where to
    key: str = "frame"  # the siding key: "frame", "lock" or a seat
    bridge: BridgeStage = "locked"
    bridge_since: int = 0
    vessels: list[int] = []  # waiting since
    vessel_passing: int | None = None


class Slot(Struct, array_like=True):
    train: str
    outbound: bool
    dep: int  # booked into the section


class Entry(Struct):
    """One line of the train register."""

    train: str
    leg: str
    outbound: bool
    kan: int | None = None
    nej: int | None = None
    klart: int | None = None
    gone: int | None = None  # seen to leave
    ut: int | None = None
    in_: int | None = None  # sent, or had from the next block place
    far_in: int | None = None
    told: list[str] = []  # who has had our "ut" or "in"
    cancelled: int | None = None


class Book(Struct):
    """What a place knows of the line towards one neighbour."""

    order: list[Slot]
    inbound: dict[str, Entry] = {}
    outbound: dict[str, Entry] = {}
    obstructed: int | None = None
    to_pass_on: Literal["", "obstructed", "unobstructed"] = ""
    leave: dict[str, Literal["asked", "given", "refused"]] = {}  # by bridge at a station, by station at a bridge
    moved: list[str] = []  # trains whose turn the controller has changed


class Order(Struct):
    """Something that a train is to be told here."""

    train: str
    subject: Subject
    about: str
    detail: str = ""  # a track or a signal
    other: str = ""  # the crossing train
    form: str = ""
    handed: list[str] = []
    given: bool = False
    missed: bool = False  # the train has gone without it


class Message(Struct):
    word: str
    sender: str
    train: str = ""
    value: str = ""
    section: str = ""
    order: Order | None = None
    towards: str = ""  # the station that a train reported out is making for


class Office(Struct):
    books: dict[str, Book]
    turns: dict[str, list[Turn]]  # the trains still to use each track
    visits: dict[str, int] = {}  # how many times each train has been here
    closed: list[Entry] = []
    unsigned: list[tuple[str, str]] = []  # train and word
    orders: list[Order] = []
    leave_asked: int | None = None
    bridge_moved: bool = False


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


class Segment(Struct, array_like=True):
    """Motion at a steady acceleration, from one time and distance to the next."""

    time: float
    s: float
    v: float
    a: float
    end: float
    end_s: float


class Zone(Struct, array_like=True):
    """A piece of track that a train is on. Its own coordinate is `sign * (s - base)`, from `first` to `last`."""

    name: str
    base: int
    sign: int
    first: int
    last: int


class Run(Struct):
    """A train under way. `s` is how far its head has come, in metres from its first station house."""

    number: str
    stage: Literal["due", "running", "ended", "stabled"] = "due"
    call: int = 0  # where it stands, or comes to next
    s: float = 0
    motion: list[Segment] = []
    aim: str = ""  # why the motion ends
    stop: float | None = None  # where the driver knows that he must stop
    review: float | None = None  # where the driver may speed up again
    mark: int = 0
    wakes: int | None = None
    cruise: float = 0
    slow: tuple[int, int, float] | None = None
    track: str = ""
    zones: list[Zone] = []
    looking_out: bool = False
    obstacle: float | None = None
    halted: bool = False  # until he is signalled on
    lingering: list[int] = []  # calls that it has run out of while halted
    told: list[str] = []  # "subject@place"
    tail_missing: bool = False
    asking: list[str] = []  # places that want to know that it is whole
    trouble: int = 0  # s that its next stop will be drawn out
    held_until: int = 0
    times: list[int] = []  # when it left or passed each place, and came to its last


class Fault(Struct):
    kind: str
    place: str = ""
    thing: str = ""
    train: str = ""
    seconds: int = 0
    seat: str = ""
    time: int = 0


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


class State(Struct):
    seed: int
    now: int
    places: dict[str, PlaceState]
    people: dict[str, Person]
    runs: dict[str, Run]
    sequence: Sequence
    chance: bool = True  # whether defects and vessels turn up by themselves
    controller: bool = True
    # Time, rank, what happens and to whom. Sorting these is what makes a run repeatable.
    queue: list[tuple[int, int, str, str, str]] = field(default_factory=list)
    zones: dict[str, list[str]] = {}
    obstructions: dict[str, int] = {}  # by zone: where
    planned_faults: list[Fault] = []
    faults: list[Fault] = []
    moves_tried: list[str] = []
    accidents: list[Accident] = []
    refused: list[Refused] = []
