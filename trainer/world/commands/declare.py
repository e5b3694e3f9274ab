"""What a command is made of."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace

from trainer.line.model import Network, Place
from trainer.text import Text
from trainer.world.core import World
from trainer.world.state import Person, Working
from trainer.world.workings import working_for

Handler = Callable[..., int | None]
H = TypeVar("H", bound=Handler)
Spot = Callable[[World, Person, tuple[str, ...]], str]

Where = Callable[[Network, Place], object]

STATION = frozenset({"dispatcher", "signalman", "pointsman", "pointsman-2", "assistant"})
DISPATCHER = frozenset({"dispatcher"})
BRIDGE_KEEPER = frozenset({"bridge-keeper"})
BLOCK_HEADS = frozenset({"dispatcher", "post-keeper"})
HEADS = BLOCK_HEADS | BRIDGE_KEEPER
EVERYONE = STATION | HEADS | {"crossing-keeper"}


class Refusal(Exception):
    """The apparatus will not move, or there is nothing to act on. It costs no points."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.text = Text(f"refusal.{key}", values)


class Failure(Exception):
    """The command was rightly given, but the apparatus has failed. An event has told of it."""


class Arg(Struct, frozen=True):
    name: str
    choices: Callable[[Network, Place], Iterable[str]] | None  # None for a time or free text
    optional: bool = False

    @property
    def maybe(self) -> Arg:
        return replace(self, optional=True)


class Spec(Struct, frozen=True):
    verb: str
    swedish: str
    args: tuple[Arg, ...]
    roles: frozenset[str]
    spot: str | Spot  # where it is done; empty for anywhere
    seconds: int
    group: str
    handler: Handler
    where: Where  # the places that have any use for it


COMMANDS: dict[str, Spec] = {}


def anywhere(network: Network, place: Place) -> bool:
    return True


def signalled(network: Network, place: Place) -> bool:
    return place.signalled


def reporting(network: Network, place: Place) -> bool:
    return place.reports


def having(feature: str) -> Where:
    return lambda network, place: feature in place.features


def command(
    verb: str,
    swedish: str,
    *args: Arg,
    roles: frozenset[str] = EVERYONE,
    at: str | Spot = "",
    takes: int = 3,
    where: Where | None = None,
) -> Callable[[H], H]:
    """The handler checks first and changes after. It may return how long the act took, in place of `takes`."""

    def declare(handler: H) -> H:
        group = handler.__module__.removeprefix(f"{__package__}.").partition(".")[0]
        usual = {BLOCK_HEADS: reporting, HEADS: signalled}.get(roles, anywhere)
        COMMANDS[verb] = Spec(verb, swedish, args, roles, at, takes, group, handler, where or usual)
        return handler

    return declare


def words(name: str, *choices: str) -> Arg:
    return Arg(name, lambda network, place: choices)


def things(name: str, *kinds: str) -> Arg:
    return Arg(name, lambda network, place: [t for t in (*place.spots, *place.routes) if t.partition(" ")[0] in kinds])


def at_the_thing(world: World, person: Person, args: tuple[str, ...]) -> str:
    return args[0]


def _trains(network: Network, place: Place) -> list[str]:
    return network.trains_at[place.name]


TRAIN = Arg("train", _trains)
TEXT = Arg("text", None)
TIME = Arg("time", None)
COLLEAGUE = Arg("role", lambda network, place: place.staff[1:])


def visit(world: World, person: Person, number: str) -> Working:
    working = working_for(world, person.place, number)
    if working is None:
        raise Refusal("train-gone", train=number)
    return working
