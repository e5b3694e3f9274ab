"""A fingerprint of what crosses the wire without being promised, so that unlike releases never misread each other."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from hashlib import sha256

from msgspec import inspect

from trainer.game.saves.records import FORMAT
from trainer.game.scenario import Scenario
from trainer.game.scenes import Scene
from trainer.game.standing import Snapshot
from trainer.net.protocol import FromClient, FromHost
from trainer.rules import RULES
from trainer.world.commands import COMMANDS
from trainer.world.events import AUDIENCE
from trainer.world.outlook import Outlook

REVISION = 1  # raise it when something changes its meaning and keeps its shape


def shapes(kinds: Iterable[object]) -> list[str]:
    """Every record that these types can hold, with its fields, in words that no version of Python spells otherwise."""
    records: dict[type, str] = {}

    def spell(kind: inspect.Type) -> str:
        if isinstance(kind, inspect.StructType | inspect.NamedTupleType | inspect.DataclassType):
            if kind.cls not in records:
                records[kind.cls] = ""
                records[kind.cls] = kind.cls.__name__ + str([(each.name, spell(each.type)) for each in kind.fields])
            return kind.cls.__name__
        if isinstance(kind, inspect.LiteralType):
            return str(sorted(map(str, kind.values)))
        if isinstance(kind, inspect.UnionType):
            return "|".join(sorted(map(spell, kind.types)))
        inner = [getattr(kind, name) for name in ("item_type", "key_type", "value_type") if hasattr(kind, name)]
        return f"{type(kind).__name__}({','.join(map(spell, (*inner, *getattr(kind, 'item_types', ()))))})"

    for kind in inspect.multi_type_info(list(kinds)):
        spell(kind)
    return sorted(records.values())


@cache
def internals() -> str:
    records = shapes([FromClient, FromHost, Scenario, Snapshot, Scene, Outlook])
    whole = REVISION, FORMAT, records, sorted(COMMANDS), sorted(AUDIENCE), sorted(RULES)
    return sha256(repr(whole).encode()).hexdigest()[:16]
