"""The people of a hosted game, present or not, and the seats that are theirs."""

from __future__ import annotations

import secrets
from collections.abc import Container
from hashlib import sha256
from itertools import count

from msgspec import Struct

from trainer.course.progress import trainee_name
from trainer.line.fields import LONGEST_NAME
from trainer.net.protocol import Role, trouble

MOST_MEMBERS = 1000


class Member(Struct, eq=False):
    name: str
    role: Role
    named: bool  # or else the host has made the name up
    key: str = ""  # the hash of his token
    seats: list[str] = []  # they stay his while he is away, until someone else takes them
    watching: str = ""
    applied: int = 0  # the number of his last command
    left: int | None = None  # the game time at which his link went
    removed: bool = False


def _key(token: str) -> str:
    return sha256(token.encode()).hexdigest()


class Roster:
    def __init__(self, members: list[Member]) -> None:
        self.members = members

    def named(self, name: str) -> Member | None:
        return next((member for member in self.members if member.name.casefold() == name.casefold()), None)

    def with_token(self, token: str) -> Member | None:
        key = _key(token)
        return next((member for member in self.members if token and member.key == key), None)

    def owner(self, seat: str) -> Member | None:
        return next((member for member in self.members if seat in member.seats), None)

    def make_room(self, keep: Container[str]) -> None:
        """Those who only looked in are forgotten, so that coming and going cannot fill the game."""
        if len(self.members) >= MOST_MEMBERS:
            self.members[:] = [m for m in self.members if m.left is None or m.seats or m.removed or m.name in keep]

    def enrol(self, typed: str, role: Role, seats: list[str]) -> tuple[Member, str]:
        """With a new token. A program that has been started anew is known by its name, or with none by its seat."""
        name = trainee_name(typed) if typed.strip() else ""
        known = self.named(name) if name else next(filter(None, map(self.owner, seats)), None)
        if known and known.left is not None and not known.removed and (known.role, known.named) == (role, bool(name)):
            member = known
        elif len(self.members) >= MOST_MEMBERS:
            raise trouble("full", limit=MOST_MEMBERS)
        else:
            stem = name or {"player": "Player", "instructor": "Instructor", "host": "Host"}[role]
            names = (
                stem if n == 1 and (name or role != "player") else f"{stem[: LONGEST_NAME - 5]} {n}" for n in count(1)
            )
            taken = {member.name.casefold() for member in self.members}
            member = Member(next(each for each in names if each.casefold() not in taken), role, bool(name))
            self.members.append(member)
        token = secrets.token_urlsafe(18)
        member.key = _key(token)
        return member, token
