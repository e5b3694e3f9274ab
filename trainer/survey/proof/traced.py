"""Stand-ins for the game's state, which pass every question on to a `Trace`. They hold no rule of the interlocking.

Each offers only what can be followed exactly. Code that tries anything else, such as going through the levers that
are over, raises an error and proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterator

from trainer.line.model import Place
from trainer.survey.proof.states import BRIDGE, KEY, NONE, Part, Value, is_interlocked
from trainer.survey.proof.tracing import Trace, Unknown
from trainer.world.state import Board, Lever, Permit

WHO: Part = ("who", "")


class Flags:
    """A lever or a set of points: each attribute is a part that is set or not."""

    _trace: Trace
    _thing: str

    def __init__(self, trace: Trace, thing: str) -> None:
        vars(self).update(_trace=trace, _thing=thing)

    def __getattr__(self, name: str) -> object:
        return self._trace.is_set((name, self._thing))

    def __setattr__(self, name: str, value: Value) -> None:
        self._trace.write((name, self._thing), value)


class BlockFields(Flags):
    """Which train a red field names is followed in the proof of the block itself."""

    failed = False

    def __getattr__(self, name: str) -> object:
        return "" if super().__getattr__(name) else None

    def __setattr__(self, name: str, value: Value) -> None:
        super().__setattr__(name, value is not None)


class Table:
    def __init__(self, trace: Trace, kind: str) -> None:
        self._trace, self._kind = trace, kind

    def __iter__(self) -> Iterator[str]:
        raise TypeError(f'the apparatus code goes through all that is "{self._kind}"; it must ask for each by name')

    def __bool__(self) -> bool:
        return any(thing in self for kind, thing in self._trace.ranges if kind == self._kind)

    def __contains__(self, thing: object) -> bool:
        part, trace = (self._kind, str(thing)), self._trace
        if part in trace.writes:
            return trace.writes[part] is not None
        return part in trace.ranges and not trace.was_in(part, NONE)

    def _item(self, thing: str) -> object:
        return self._trace.value((self._kind, thing))

    def __getitem__(self, thing: str) -> object:
        if thing not in self:
            raise KeyError(thing)
        return self._item(thing)

    def get(self, thing: str, default: object = None) -> object:
        return self._item(thing) if thing in self else default

    def __setitem__(self, thing: str, item: object) -> None:
        assert isinstance(item, int | str | Unknown)
        self._trace.write((self._kind, thing), item)

    def __delitem__(self, thing: str) -> None:
        self._trace.write((self._kind, thing), None)

    def pop(self, thing: str, default: object) -> object:
        if thing not in self:
            return default
        item = self._item(thing)
        del self[thing]
        return item


class Wings(Table):
    def __getitem__(self, thing: str) -> object:
        return self._trace.unasked((self._kind, thing))


class Levers(Table):
    def __contains__(self, thing: object) -> bool:
        part = ("over", str(thing))
        return part in self._trace.ranges and self._trace.is_set(part)

    def _item(self, thing: str) -> object:
        return Flags(self._trace, thing)

    def __setitem__(self, thing: str, item: object) -> None:
        assert isinstance(item, Lever)
        for kind, value in (("over", True), ("held", item.held), ("used", item.used)):
            self._trace.write((kind, thing), value)

    def __delitem__(self, thing: str) -> None:
        for kind in ("over", "held", "used"):
            self._trace.write((kind, thing), False)


class OpenPermit:
    """Leave for a route, given for any train."""

    __slots__ = ("route", "train")
    recalled = spent = False

    def __init__(self, route: object, train: object) -> None:
        self.route, self.train = route, train


class Permits(Table):
    def __init__(self, trace: Trace, kind: str, place: Place) -> None:
        super().__init__(trace, kind)
        self._noted_only = kind == "cleared" and not is_interlocked(place)

    def _item(self, thing: str) -> object:
        route = self._trace.unasked(("noted" if self._noted_only else self._kind, thing))
        return OpenPermit(route, self._trace.unasked(("train", thing)))

    def get(self, thing: str, default: object = None) -> object:
        if isinstance(default, Permit) and not self._noted_only:
            # "Is it clear for this route?" is then one question and not two, which a junction could not afford.
            route = self._trace.unasked((self._kind, thing), default.route)
            return OpenPermit(route, None)
        return super().get(thing, default)

    def __setitem__(self, thing: str, item: object) -> None:
        assert isinstance(item, Permit)
        self._trace.write((self._kind, thing), "" if self._noted_only else item.route)


class TracedBoard:
    """The apparatus is traced. The rest, which is the staff's own notes, is a real board with nothing on it."""

    _trace: Trace
    notes: Board

    def __init__(self, trace: Trace, place: Place) -> None:
        vars(self).update(
            _trace=trace,
            signals=Wings(trace, "wings"),
            permits=Permits(trace, "released", place),
            cleared=Permits(trace, "cleared", place),
            through=Table(trace, "through"),
        )

    def __getattr__(self, name: str) -> object:
        return self._trace.value((name, "")) if (name, "") in (KEY, BRIDGE) else getattr(self.notes, name)

    def __setattr__(self, name: str, value: Value) -> None:
        if (name, "") in (KEY, BRIDGE):
            self._trace.write((name, ""), value)
        elif name == "notes":
            vars(self)[name] = value
        else:
            setattr(self.notes, name, value)


class Zones:
    """A train may stand on any piece of track, and then covers all of it."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace

    def get(self, zone: str, default: object) -> object:
        return [zone] if self._trace.is_set(("train on", zone)) else default


class Anyone:
    """Whoever of the staff may give the command."""

    def __init__(self, trace: Trace, place: Place) -> None:
        self._trace, self._place, self.place = trace, place, place.name
        self.seen: dict[str, object] = {}

    @property
    def role(self) -> str:
        return str(self._trace.was(WHO))

    @property
    def seat(self) -> str:
        return self._place.seat(self.role)
