"""Naming an event, as scripts and lessons do: `got-kan 101`, `whistle 101 40`, `left 101 at Alby`."""

from __future__ import annotations

from msgspec import Struct

from trainer.line.model import Network
from trainer.line.names import UserError, find, fold, suggestion
from trainer.text import Text
from trainer.world.events import AUDIENCE, Event


class Pattern(Struct, frozen=True):
    kind: str
    place: str
    words: frozenset[str]

    def matches(self, event: Event) -> bool:
        if event.kind != self.kind or event.place != self.place:
            return False
        return self.words <= set(fold(" ".join((event.train, event.thing, event.value, *event.to))).split())


def event_kind(text: str) -> str:
    written = text.strip().partition(" ")[0]
    kind = find(written, AUDIENCE)
    if kind is None:
        raise UserError(Text("problem.no-event", {"name": written, "hint": suggestion(written, AUDIENCE)}))
    return kind


def parse_pattern(text: str, network: Network, place: str) -> Pattern:
    head, at, where = text.partition(" at ")
    kind, words = event_kind(head), head.split()[1:]
    found = find(where.strip(), network.places) if at else place
    if found is None:
        raise UserError(Text("problem.no-such-place", {"name": where, "hint": suggestion(where, network.places)}))
    for word in words:
        # Larger numbers can only be trains, and a mistyped one would wait for ever.
        if word.isdigit() and len(word) > 2 and word not in network.trains:
            raise UserError(Text("problem.no-such-train", {"name": word, "hint": suggestion(word, network.trains)}))
    return Pattern(kind, found, frozenset(fold(" ".join(words)).split()))
