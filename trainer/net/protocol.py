"""The messages between a host and its clients. docs/protocol.md describes them."""

from __future__ import annotations

from typing import Annotated, Literal

import msgspec
from msgspec import Meta, Raw, Struct

from trainer.game.base_sitting import Card
from trainer.game.log import Line
from trainer.line.names import UserError
from trainer.rules.record import Finding
from trainer.text import LANGUAGES, Text, Wording
from trainer.world.events import Event
from trainer.world.state import Accident, Entry, Fault, Order

VERSION = 1
DEFAULT_PORT = 1912
LARGEST = 65_536  # bytes in a message from a client
LARGEST_FROM_HOST = 200_000_000
RATE = 50  # messages a second from a client
MOST_CONNECTIONS = 200
FASTEST = 600
LONGEST_CHAT = 300

Role = Literal["player", "instructor", "host"]
Clock = Literal["waiting", "running", "paused", "over"]


class Message(Struct, tag_field="type", tag=str.lower, omit_defaults=True):
    pass


# From a client


class Hello(Message):
    protocol: int
    code: str = ""
    name: str = ""
    token: str = ""  # from an earlier welcome. It stands for the code, and brings the seats back.
    seats: list[str] = []
    paced: bool = False  # a program, which answers each frame with `ready`
    since: int | None = None  # the time of the last frame, so that no event is missed
    internals: str = ""  # from a client that reads more than is promised: see release.py


class Take(Message):
    seats: list[str]
    one: bool = False  # only the first of them that is free


class Leave(Message):
    seat: str


class Watch(Message):
    seat: str  # empty to stop


class Do(Message):
    number: Annotated[int, Meta(ge=1, le=2**53)]  # one that is no higher than the last is not applied
    seat: str
    line: str
    kind: Literal["commands", "approach", "chores", "note"] = "commands"  # to approach is only to walk, if one must


class Ready(Message):
    wake: int | None = None  # when to be sent a frame even if nothing has changed


class Chat(Message):
    text: str


class Draft(Message):
    seat: str
    train: str


class Bye(Message):
    pass


# From the host's own player, or an instructor


class Pace(Message):
    speed: int | None = None
    paused: bool | None = None  # false also starts a game that waits for players


class Free(Message):
    seat: str


class Remove(Message):
    name: str


class End(Message):
    pass


# From an instructor


class Inspect(Message):
    place: str


class Inject(Message):
    fault: Fault


class Rewind(Message):
    """With a seat, to before its finding under `rule` at that time, or else before the accident."""

    time: int
    seat: str = ""
    rule: str = ""


class Gather(Message):
    pass


class Lead(Message):
    """It is passed on to everyone as it is. No spot means that the shared debrief is over."""

    spot: dict[str, str | int | bool] | None


# From the host


class Refusal(Message):
    """The last thing that is sent on a connection."""

    reason: str
    text: Wording


class Welcome(Message):
    protocol: int
    name: str
    token: str
    role: Role
    applied: int
    scenario: bytes
    full: bool
    seats: list[str]  # all that the line has


class Company(Struct, omit_defaults=True):
    name: str
    role: Role
    present: bool
    seats: list[str] = []  # held just now
    kept: list[str] = []  # worked by computer staff until he is back
    watching: str = ""


class Lobby(Message):
    people: list[Company]
    awaited: int  # how many more must join before the clock starts
    unsaved: Wording = {}
    codes: dict[str, str] = {}  # by role, for those who may give them out


class Outline(Struct, omit_defaults=True):
    """One seat's part of a frame. What has not changed since the last frame is left out."""

    seat: str
    fresh: bool = False  # it stands alone, and all that was known of the seat is to be dropped
    parts: dict[str, Raw] = {}
    closed: list[Entry] = []
    lines: list[Line] = []
    events: list[Event] = []
    receipts: list[Event] = []


class Frame(Message):
    time: int
    clock: Clock
    speed: int
    applied: int
    seats: list[str]
    outlines: list[Outline] = []
    cards: list[Card] = []
    goals: list[int] = []
    tally: tuple[int, int] = (0, 0)
    accident: Accident | None = None


class Declined(Message):
    reason: str
    text: Wording


class Said(Message):
    name: str  # empty for the host's own announcements
    text: Wording
    time: int


class Drafts(Message):
    seat: str
    train: str
    orders: dict[str, Order]


class Truth(Message):
    """For an instructor: a place as it really is, and all findings and faults."""

    scene: Raw
    fresh: bool
    lines: list[Line]
    findings: list[Finding] | None = None  # None if they are as before
    faults: list[Fault] | None = None
    coming: list[Fault] | None = None
    scores: dict[str, tuple[int, int, int]] | None = None  # by person: score, duties arisen, duties met
    runs: dict[str, int] | None = None  # the trains that have not finished, and how many calls each has left behind
    began: int = 0  # the earliest time to go back to


class Record(Message):
    """The whole game as a save, for the debrief."""

    save: bytes


class Over(Message):
    reports: dict[str, Raw]  # by language


Stewards = Pace | Free | Remove | End
Instructors = Inspect | Inject | Rewind | Gather | Lead
FromClient = Hello | Take | Leave | Watch | Do | Ready | Chat | Draft | Bye | Stewards | Instructors
FromHost = Refusal | Welcome | Lobby | Frame | Declined | Said | Drafts | Truth | Record | Lead | Over

encode = msgspec.msgpack.Encoder().encode
read_from_client = msgspec.msgpack.Decoder[FromClient](FromClient).decode
read_from_host = msgspec.msgpack.Decoder[FromHost](FromHost).decode
UNREADABLE = (msgspec.MsgspecError, RecursionError, UnicodeError)


class Greeting(Struct):
    """All of a hello that every version has, so that a mismatch can be told from nonsense."""

    type: Literal["hello"]
    protocol: int


def trouble(key: str, /, **values: object) -> UserError:
    return UserError(Text(f"net.{key}", values))


def in_words(said: Text | UserError) -> Wording:
    return {lang: said.say(lang) for lang in LANGUAGES}


def reason_of(error: UserError) -> str:
    return error.problems[0].key.rpartition(".")[2]


def refusal(error: UserError) -> Refusal:
    return Refusal(reason_of(error), in_words(error))
