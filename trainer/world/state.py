"""Everything that changes during a run, as plain data. Times are whole seconds, and None means "not yet".

The state of a place is kept apart by who can know it: `Board` is in plain view or said aloud, `Office` belongs to
whoever is in charge, `Person` to one member of staff, and the rest of `PlaceState` must be found out by looking.
"""

from __future__ import annotations

from typing import Literal, TypeVar

from msgspec import Struct, field

from trainer.line.model import Role, Sequence, Turn
from trainer.text import Text

NEVER = -(10**9)  # a time before all others, for comparing with what has not happened
S = TypeVar("S", bound=Struct)

Subject = Literal[
    "stop", "signal", "track", "crossing",
    "single-line", "wrong-track", "void", "changed", "flag", "status", "banking", "timetable", "execution",
    "unreported", "unwarned", "blocked", "trolley", "short", "unlocked", "slow", "speed", "care",
]  # fmt: skip
BridgeStage = Literal["locked", "unlocked", "lowered", "opening", "open", "closing"]


def _often_set(cls: type[S]) -> type[S]:
    """msgspec tells the garbage collector of each field that is set. With `gc=False` that only costs time."""
    for method in ("__setattr__", "__delattr__"):
        setattr(cls, method, getattr(object, method))
    return cls


class Command(Struct, frozen=True, gc=False):
    verb: str
    args: tuple[str, ...] = ()
    staged: bool = False  # part of a lesson's set-up, or a chore handed over: nobody is judged for it
    chained: bool = False  # given on one line with the command before it, and dropped if that is refused


class Sighting(Struct, gc=False):
    """What a proper look at a thing showed."""

    time: int
    defect: str = ""
    reverse: bool = False
    locked: bool = False
    guarded: bool = False
    reported: bool = False


class Lie(Struct, gc=False):
    """How points were last seen to lie, by standing near them or their lever."""

    time: int
    reverse: bool = False
    locked: bool = False


class Lever(Struct, gc=False):
    """A route lever that is over."""

    time: int
    held: bool  # by the route lock
    used: bool = False


@_often_set
class Person(Struct, gc=False):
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
    came: int = NEVER  # when their last walk ended
    astray: bool = False
    declines: str = ""  # a train whose inspection they were wrongly asked to make
    reminded: dict[str, int] = {}
    noticed: dict[str, str] = {}  # faults in the apparatus that they have not yet reported
    lacks: list[str] = []  # of flag, lamp and detonators


@_often_set
class Working(Struct, gc=False):
    """One train's visit, as the staff of the place know it."""

    train: str
    call: int
    expected: int
    planned: str  # the track by timetable or order
    track: str  # the track that the staff have been told
    driver_track: str  # the track that the driver is known to expect
    crossing: str = ""
    crossing_moved: bool = False  # it is not in the crew's timetable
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
    wrong_in: bool = False  # on the right-hand track of a double line
    wrong_out: bool = False
    overran: bool = False  # it stands past its home signal, and has not been signalled on
    stopped_short: int | None = None  # of another train, in the track that it was let into
    held_reported: bool = False  # the place behind has been told, or the crew that they must protect it
    checked: bool = False  # at its origin
    watched_for: list[str] = []  # "front" and "extra" signals
    flagged: str = ""  # the extra train that it has left with signal 33 or 34 for
    banked: bool = False  # it comes in with a banking engine
    called: bool = False  # in the waiting rooms
    wanted: bool = False  # someone waits for it at a request stop
    answered: bool = False  # whistle 39
    no_traffic: Literal["", "shown", "exchanged"] = ""  # the guard's 48: its booked stop is not needed
    move: Literal["", "41", "42", "draw-up", "moving"] = ""  # what it asks to do at the platform
    drawn: Literal["", "under-way", "far-enough", "too-soon"] = ""  # past the end of its route, and how it is stopped
    boarder: bool = False
    allowed: bool = False  # by the through signal
    trouble: str = ""  # what its driver has reported: brakes, overload, power-brake or power
    leave: list[str] = []  # what the controller or the inspector has allowed for it: speed, pilot, join
    retimed: bool = False  # it runs to a changed timetable from here, and has no special order to go

    @property
    def turn(self) -> Turn:
        return Turn(self.train, self.call)


class Setting(Struct, gc=False):
    """The route that is ordered over the points at one end."""

    train: str
    route: str
    time: int
    reported: int | None = None
    announced: int | None = None
    delegated: bool = False  # to the assistant inspector
    vouched: int | None = None  # when he reported it clear


class Permit(Struct, gc=False):
    """Leave to clear a signal, and then what it was cleared for."""

    train: str
    route: str
    time: int
    queried: bool = False
    recalled: bool = False  # the dispatcher wants the signal back at stop
    spent: bool = False  # the train is past


class Shunt(Struct):
    """Shunters at work over the points at one end."""

    side: int
    left: int  # s of work
    room: Literal["", "near", "far"] = ""  # how close to the platform they may come; empty while they wait
    since: int = 0


class Board(Struct):
    signals: dict[str, int]  # wings raised
    workings: dict[str, Working] = {}
    settings: dict[int, Setting] = {}  # by lane
    permits: dict[str, Permit] = {}
    cleared: dict[str, Permit] = {}
    occupied: dict[str, str] = {}
    faulty: dict[str, int] = {}  # signals known not to clear, and since when
    hindrances: dict[str, int] = {}  # things known to be in the way, and since when
    blocked: dict[str, int] = {}  # those of them that the track gang must clear, and when it will have
    disturbed: dict[str, int] = {}  # when each thing was last seen to be worked or run over
    reserved: list[str] = []  # points that the dispatcher threw himself
    sent: dict[str, str] = {}  # roles that the dispatcher has sent from their posts, and where to
    missing: list[str] = []  # roles that did not answer a reminder
    put_back: dict[str, int] = {}  # signals that the signalman has taken back from a train and not said why, and when
    key: str = "frame"  # the siding key: "frame", "lock" or a seat
    bridge: BridgeStage = "locked"
    bridge_since: int = 0
    vessels: list[int] = []  # waiting since
    vessel_passing: int | None = None
    full: bool = False  # whether the whole rulebook is worked to, and not only its core
    eventful: bool = False  # whether anything beyond everyday working can arise. It only saves time.
    out_of_order: dict[str, str] = {}  # apparatus that is known to have failed, and how
    hanging: dict[str, int] = {}  # signals that have not gone back, and what they show
    protected: dict[str, int] = {}  # those of them that a man has been sent to, and when he will be there
    detonators: list[str] = []
    through: dict[str, str] = {}  # through signals at "passing allowed", and for which train
    cautions: dict[str, Subject] = {}  # things here that trains must be warned of
    dark: bool = False
    fog: bool = False
    to_light: list[str] = []  # lamps that are not known to burn
    barrier: Literal["up", "lowering", "down"] = "up"
    ringing: int | None = None
    barred: bool = False  # the public's way over the tracks
    shunt: Shunt | None = None
    fouled: dict[int, str] = {}  # ends that are shunted over, and by which train if by one
    wagons: dict[str, int] = {}  # tracks with wagons on them, and towards which side
    engine: bool = False  # a spare one stands ready
    reduced: Literal["", "unannounced", "announced"] = ""  # to a signal station or a signal post


class Slot(Struct, array_like=True):
    train: str
    outbound: bool
    dep: int  # booked into the section
    listed: bool = False  # in the order for single-line working
    wrong: bool = False
    part: bool = False  # it runs only part of the section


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
    wired: bool = True  # False where the line block stands in for the reports
    notes: list[str] = []  # what the reports have named: right, part, banked, when
    held: int | None = None  # reported as held outside the next block place
    by_telephone: bool = False


class Fields(Struct):
    """The line block instrument for one line. A field that names a train is red."""

    spent: str | None = None  # the signal has gone back, and is locked
    blocked: str | None = None
    coming: list[str] = []
    contact: list[str] = []  # the last trains to have worked the rail contact
    empty: list[str] = []  # the places that have found the block ahead empty
    asked: bool = False  # the place behind wants to know that of the block behind
    failed: bool = False


class Book(Struct):
    """What a place knows of the line towards one neighbour."""

    order: list[Slot]
    inbound: dict[str, Entry] = {}
    outbound: dict[str, Entry] = {}
    obstructed: int | None = None
    to_pass_on: Literal["", "obstructed", "unobstructed"] = ""
    leave: dict[str, Literal["asked", "given", "refused"]] = {}  # by bridge at a station, by station at a bridge
    moved: list[str] = []  # trains whose turn the controller has changed
    shared: bool = True  # both directions use one track
    single_line: Literal["", "full", "partial"] = ""
    fields: Fields | None = None
    first_after: bool = False  # no train has gone this way since an obstruction
    board_up: bool = False
    dead: list[str] = []  # of telegraph and telephone
    by_telephone: bool = False
    cautions: dict[Subject, str] = {}  # what every train into this line must be told, and of which place
    warned: list[str] = []  # extra trains that the line is known to expect
    banker: str = ""  # a train whose banking engine is out on the line

    @property
    def cut_off(self) -> bool:
        return len(self.dead) == 2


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


class Message(Struct, gc=False):
    word: str
    sender: str
    train: str = ""
    value: str = ""
    section: str = ""
    order: Order | None = None
    towards: str = ""  # the station that a train reported out is making for
    notes: tuple[str, ...] = ()
    left_on_tape: int | None = None


class News(Struct):
    """Something that has happened here, which others may need word of."""

    matter: str
    train: str = ""
    thing: str = ""
    told: list[str] = []


class Office(Struct):
    books: dict[str, Book]
    turns: dict[str, list[Turn]]  # the trains still to use each track
    visits: dict[str, int] = {}  # how many times each train has been here
    closed: list[Entry] = []
    unsigned: list[tuple[str, str]] = []  # train and word
    orders: list[Order] = []
    leave_asked: int | None = None
    bridge_moved: bool = False
    news: list[News] = []
    offer: Literal["", "signal", "block"] = ""  # what the controller wants the station to be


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


class Segment(Struct, array_like=True, gc=False):
    """Motion at a steady acceleration, from one time and distance to the next."""

    time: float
    s: float
    v: float
    a: float
    end: float
    end_s: float


class Zone(Struct, array_like=True, gc=False):
    """A piece of track that a train is on. Its own coordinate is `sign * (s - base)`, from `first` to `last`."""

    name: str
    base: int
    sign: int
    first: int
    last: int


@_often_set
class Run(Struct, gc=False):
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
    stands_before: float | None = None  # the obstacle that he has been seen to stop for
    halted: bool = False  # until he is signalled on
    lingering: list[int] = []  # calls that it has run out of while halted
    told: list[str] = []  # "subject@place"
    tail_missing: bool = False
    asking: list[str] = []  # places that want to know that it is whole
    trouble: int = 0  # s that its next stop will be drawn out
    held_until: int = 0
    times: list[int] = []  # when it left or passed each place, and came to its last
    near: bool = False  # the lane that it is in at a double end
    wrong: bool = False
    troubles: dict[str, int] = {}  # what is or will be amiss with it, and for how many seconds
    careful_to: int = 0  # the call up to which it runs at sight
    limit: float = 0  # m/s, by order, for the rest of its run
    stalled: bool = False
    protected: bool = False  # from behind, by its crew
    flags: bool = False  # it has the order to carry signals 33 and 34
    banker: Literal["", "part", "through", "behind"] = ""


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


@_often_set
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
