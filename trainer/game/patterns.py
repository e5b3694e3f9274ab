"""Naming an event, as scripts and lessons do: `got-kan 101`, `whistle 101 40`, `left 101 at Alby`."""

from __future__ import annotations

import re

from msgspec import Struct

from trainer.line.fields import parse_time
from trainer.line.model import Network, Place
from trainer.line.names import UserError, find, fold, suggestion
from trainer.text import Text
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import LONGEST_LINE
from trainer.world.events import AUDIENCE, Event
from trainer.world.faults import KINDS
from trainer.world.incidents import INCIDENTS

_AT = re.compile(" at ", re.IGNORECASE)
FREE_TEXT = frozenset(
    """
    say wire got-say got-crossing delayed blocked accident refused saw wagons shunters got-parted got-single-line
    wire-dead wire-mended block-failed block-mended
    """.split()
)
VALUES = """
    39 40 41 42 43 44 33 34 again seen missing block key word given not-given mast locked occupied collision controller
    lengthman up down ask answer wired full partial over join no-join pilot pilot-sent distant through road public kit
    front-missing wanting in-order engine news
"""


class Pattern(Struct, frozen=True):
    kind: str
    place: str
    words: frozenset[str]

    def matches(self, event: Event) -> bool:
        if event.kind != self.kind or event.place != self.place:
            return False
        return self.words <= set(fold(" ".join((event.train, event.thing, event.value, *event.to))).split())


def event_kind(text: str) -> str:
    written = "".join(text.split(maxsplit=1)[:1])
    kind = find(written, AUDIENCE)
    if parse_time(written) is not None:
        raise UserError(Text("problem.time-for-event", {"name": written}))
    if kind is None:
        raise UserError(Text("problem.no-event", {"name": written, "hint": suggestion(written, AUDIENCE)}))
    return kind


def parse_pattern(text: str, network: Network, place: str) -> Pattern:
    text = " ".join(text.split())
    if len(text) > LONGEST_LINE:
        raise UserError(Text("problem.long-command", {"limit": LONGEST_LINE}))
    head, at, where = text.partition(" at ")
    # In capitals it might also be a word that is waited for, so there it counts only before a place.
    if not at and (loud := _AT.search(text)) and find(text[loud.end() :], network.places):
        head, at, where = text[: loud.start()], loud[0], text[loud.end() :]
    kind, words = event_kind(head), head.split()[1:]
    found = find(where.strip(), network.places) if at else place
    if found is None:
        raise UserError(Text("problem.no-such-place", {"name": where, "hint": suggestion(where, network.places)}))
    wanted = fold(" ".join(words)).split()
    # Most patterns name only a train, and the vocabulary is slow to gather on a big network.
    to_check = [] if kind in FREE_TEXT else [word for word in wanted if word not in network.trains]
    known = _vocabulary(network, network.places[found]) if to_check else set()
    for word in to_check:
        # A mistyped word would be waited for for ever.
        if word not in known and parse_time(word) is None:
            key, near = ("no-such-train", network.trains) if word.isdigit() else ("no-such-word", sorted(known))
            hint = suggestion(word, near)
            close = word.isdigit() or hint.key == "problem.did-you-mean"
            raise UserError(Text(f"problem.{key}", {"name": word, "place": found, "hint": hint if close else ""}))
    return Pattern(kind, found, frozenset(wanted))


def _vocabulary(network: Network, place: Place) -> set[str]:
    """Every word that an event at this place can hold."""
    args = [arg for spec in COMMANDS.values() for arg in spec.args if arg.choices]
    names = [
        *network.places,
        *network.trains,
        *place.routes,
        *place.spots,
        *map(place.seat, place.staff),
        *KINDS,
        *INCIDENTS,
        VALUES,
    ]
    names += [choice for arg in dict.fromkeys(args) if arg.choices for choice in arg.choices(network, place)]
    return set(fold(" ".join(names)).split())
