"""What whoever is in charge of a place knows: the register, the order of trains, and what the wires bring."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from trainer.line.model import Turn
from trainer.world.state.common import Subject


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
