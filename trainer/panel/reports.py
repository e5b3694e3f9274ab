"""What a bus tells its listener."""

from __future__ import annotations

from typing import Literal

import msgspec

from trainer.text import Text, say

State = Literal["up", "waiting", "silent", "down", "fault", "closed"]


class Reading(msgspec.Struct, frozen=True):
    """All of a node's inputs that are 1. A `baseline` says how things were found, and not that anything was moved."""

    address: int
    bits: frozenset[int]
    baseline: bool


class LinkChanged(msgspec.Struct, frozen=True):
    """The state of one node, or with no address that of the port.

    A port is up, down, at fault (an error of ours) or closed. A node is waiting (for its first answer), up, silent or
    down (with its port). Every state but closed mends by itself.
    """

    address: int | None
    state: State
    cause: Text | None = None

    def say(self, lang: str) -> str:
        if self.cause:
            return self.cause.say(lang)
        return say(lang, f"bus.{'port' if self.address is None else 'node'}.{self.state}", address=self.address)


Report = Reading | LinkChanged
