"""What all the staff of a place know, since it is in plain view or has been said aloud."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.line.model import Turn
from trainer.world.state.common import Subject, often_set

BridgeStage = Literal["locked", "unlocked", "lowered", "opening", "open", "closing"]


@often_set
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
    clearing: int | None = None  # when the controller means to clear the line, since trains are jammed
