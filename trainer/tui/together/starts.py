"""The two ways into a game that is played together. Without a name, the trainee's is used."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from trainer.net.client import Dial
    from trainer.net.opening import Venue


class Hosted(NamedTuple):
    venue: Venue
    name: str | None
    seats: list[str]


class Joining(NamedTuple):
    """A visitor is someone in a browser. His screen runs on the host's computer, whose files are not his."""

    dial: Dial
    code: str
    name: str | None
    seats: list[str]
    visitor: bool = False
