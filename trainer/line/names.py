"""Matching what people type against the names that exist."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path

from trainer.line.model import Network, Role
from trainer.text import Text

ROLE_NAMES: dict[Role, tuple[str, ...]] = {
    "dispatcher": ("tågexpeditör", "txp"),
    "signalman": ("signalvakt", "signaller"),
    "pointsman": ("växelvakt", "pointsman-1", "växelvakt-1"),
    "pointsman-2": ("växelvakt-2",),
    "post-keeper": ("platsvakt", "keeper"),
    "bridge-keeper": ("brovakt",),
    "crossing-keeper": ("vägvakt",),
    "assistant": ("tågvägsinspektör", "biträde"),
}


class UserError(Exception):
    """Input that cannot be used. Every error meant for a player or a line builder is one of these."""

    def __init__(self, *problems: Text) -> None:
        super().__init__(*problems)
        self.problems = problems

    def say(self, lang: str) -> str:
        return "\n".join(problem.say(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.say("en")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """Letter case, accents and the choice between space and hyphen never matter."""
    if len(name) > 10_000:  # it is nothing's name, and would take seconds
        return name
    bare = unicodedata.normalize("NFKD", name.casefold())
    if not bare.isascii():
        bare = bare.translate({ord(c): None for c in set(bare) if unicodedata.combining(c)})
    return " ".join(bare.replace("-", " ").replace("_", " ").split())


def stem_of(file: str | Path) -> str:
    """A file's name as text that can be shown and stored, whatever bytes it is made of."""
    return re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff]", "?", Path(file).stem)


def find(name: str, names: Iterable[str]) -> str | None:
    """An exact match wins, then one that differs in letter case, so that Åby and Aby can both exist."""
    folded = fold(name)
    alike = [candidate for candidate in names if fold(candidate) == folded]
    return min(alike, key=lambda c: (c != name, c.casefold() != name.casefold()), default=None)


class Index:
    """`find` among many names, without reading them all each time."""

    def __init__(self, names: Iterable[str]) -> None:
        self._alike: dict[str, list[str]] = {}
        for name in names:
            self._alike.setdefault(fold(name), []).append(name)

    def find(self, name: str) -> str | None:
        return find(name, self._alike.get(fold(name), ()))


def suggestion(name: str, names: Iterable[str]) -> Text:
    folded = {fold(candidate): candidate for candidate in names}
    if close := get_close_matches(fold(name[:100]), folded, n=1, cutoff=0.6):
        return Text("problem.did-you-mean", {"name": folded[close[0]]})
    if not folded:
        return Text("problem.no-choices")
    choices = list(folded.values())
    return Text("problem.choose-from", {"names": choices if len(choices) <= 12 else [*choices[:12], "…"]})


_ROLES: dict[str, Role] = {fold(name): role for role, names in ROLE_NAMES.items() for name in (role, *names)}


def find_role(name: str) -> Role | None:
    return _ROLES.get(fold(name))


def find_seat(network: Network, text: str) -> str:
    """The seat that `PLACE/ROLE` names. A place alone means whoever is in charge there."""
    place_name, slash, role_name = text.rpartition("/")
    if not slash or find(text, network.places):
        place_name, role_name = text, ""
    name = find(place_name.strip(), network.places)
    if name is None:
        hint = suggestion(place_name, network.places)
        raise UserError(Text("problem.seat-place", {"seat": text, "name": place_name, "hint": hint}))
    place = network.places[name]
    role = find_role(role_name) if role_name else place.head
    if role is None or role not in place.staff:
        seats = [place.seat(role) for role in place.staff]
        raise UserError(Text("problem.seat-role", {"name": role_name, "place": name, "seats": seats}))
    return place.seat(role)
