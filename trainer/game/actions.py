"""Menus of what a seat can do, made from the command declarations. They offer wrong acts as readily as right ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from trainer.game.knowledge import coming_visits, known_points, local_name, open_entries
from trainer.line.model import short
from trainer.text import clock, has, say, thing_name, word
from trainer.world.commands.declare import TEXT, TIME, Arg, Spec
from trainer.world.commands.parsing import available, spell
from trainer.world.state import Command
from trainer.world.view import View

SHORT_MENU = 12  # up to this many lines, every variant is spelled out at once
GROUPS = ("reporting", "speech", "looking", "apparatus", "hand_signals", "orders", "bridge", "walking")
# What else a click on a thing should offer, besides the commands that name it.
ALSO = {
    "bridge": "ask lower open wave close raise",
    "vessel": "ask wave open close",
    "key": "take return",
    "frame": "lock unlock release free clear restore take return",
    "siding": "take return",
    "platform": "halt sign",
    "me": "go halt look say",
    "colleague": "route announce ready query decline report remind say",
    "place": "kan klart nej ut in cancel ask sign",
}
Given = dict[int, str]


@dataclass(frozen=True)
class Offer:
    """A line of a menu. It leads to `more`, or else gives `typed`: whole, or for the player to finish."""

    label: str
    typed: str = ""
    more: Callable[[], list[Offer]] | None = None
    unfinished: bool = False


def values_for(view: View, arg: Arg) -> list[str]:
    """An argument's choices, with the trains now in hand first."""
    values = list(arg.choices(view.network, view.place)) if arg.choices else []
    if arg.name != "train":
        return values
    visits = coming_visits(view)
    in_hand = [*(v.number for v in visits if v.in_hand), *(entry.train for entry in open_entries(view))]
    return list(dict.fromkeys([*in_hand, *(visit.number for visit in visits), *values]))


def real_time(view: View, verb: str, number: str) -> str:
    """When the train left or came in, as far as that has happened."""
    working = view.board.workings.get(number)
    time = (working.departed if verb == "ut" else working.arrived) if working else None
    return clock(view.now if time is None else time)


def _order(spec: Spec) -> int:
    return (*GROUPS, spec.group).index(spec.group)


class Menus:
    def __init__(self, view: View, lang: str) -> None:
        self.view, self.lang = view, lang
        self.specs = available(view.network, view.place, view.me.role)

    def everything(self) -> list[Offer]:
        in_hand = [visit.number for visit in coming_visits(self.view) if visit.in_hand]
        offers = [
            Offer(self._title(f"train {number}"), more=partial(self.for_train, number))
            for number in dict.fromkeys(in_hand)
        ]
        for group in dict.fromkeys((*GROUPS, *(spec.group for spec in self.specs))):
            if any(spec.group == group for spec in self.specs):
                offers.append(Offer(say(self.lang, f"command.group.{group}"), more=partial(self.for_group, group)))
        return offers

    def for_group(self, group: str) -> list[Offer]:
        return self._lines([(spec, {}) for spec in self.specs if spec.group == group])

    def for_train(self, number: str, group: str = "") -> list[Offer]:
        uses = [(spec, given) for spec, given in self._naming(number, "train") if group in ("", spec.group)]
        offers = []
        for spec, given in sorted(uses, key=lambda use: _order(use[0])):
            if spec.group == "reporting":
                # A report stands with and without its time, since choosing between them is the player's duty.
                offers += self._variants(spec, given)[: 1 + (TIME.maybe in spec.args)]
            else:
                offers.append(self._offer(spec, self._settle(spec, given)))
        return offers

    def for_place(self, name: str) -> list[Offer]:
        named = [use for use in self._naming(name, "place", "station", "bridge") if use[0].verb not in ALSO["place"]]
        return self._lines([*self._also("place"), *named])

    def for_colleague(self, role: str) -> list[Offer]:
        if role == self.view.me.role:
            return self._lines(self._also("me"))
        return self._lines([*self._naming(role, "role"), *self._naming("staff"), *self._also("colleague")])

    def for_routes(self, routes: Iterable[str]) -> list[Offer]:
        return self._lines([use for route in routes for use in self._naming(route)])

    def for_thing(self, thing: str) -> list[Offer]:
        place, uses = self.view.place, self._naming(thing)
        if thing in place.signals:
            routes = [name for name, route in place.routes.items() if route.signal == thing]
            uses += [use for name in routes for use in self._naming(name) if use[0].verb in ("release", "free")]
        elif thing.startswith("track "):
            uses += self._naming(short(thing), "track")
        uses += [use for use in self._also(thing) if all(use[0] is not spec for spec, _ in uses)]
        return self._lines(sorted(uses, key=lambda use: self._rank(use[0], thing)))

    def _rank(self, spec: Spec, thing: str) -> int:
        """Working a thing comes before looking at it, and walking to it last."""
        if spec.verb in ("clear", "restore") and self.view.place.signal_worker != self.view.me.role:
            return 2
        if spec.verb == "restore" and self.view.board.signals.get(thing):
            return -1
        return {"apparatus": 0, "bridge": 0, "looking": 1, "walking": 3}.get(spec.group, 2)

    def _naming(self, value: str, *names: str) -> list[tuple[Spec, Given]]:
        """The commands that can take this value. A train may be called "1" like a track, so `names` tells which."""
        view = self.view
        return [
            (spec, {position: value})
            for spec in self.specs
            for position, arg in enumerate(spec.args)
            if (arg.name in names if names else arg.name not in ("train", "track", "place", "station", "matter"))
            and arg.choices
            and value in arg.choices(view.network, view.place)
        ]

    def _also(self, thing: str) -> list[tuple[Spec, Given]]:
        return [(spec, {}) for verb in ALSO.get(thing, "").split() for spec in self.specs if spec.verb == verb]

    def _lines(self, uses: list[tuple[Spec, Given]]) -> list[Offer]:
        uses = [(spec, self._settle(spec, given)) for spec, given in uses]
        spread = [
            self._variants(spec, given) if self._wanted(spec, given) is None else [self._offer(spec, given)]
            for spec, given in uses
        ]
        if sum(map(len, spread)) <= SHORT_MENU:
            return [offer for offers in spread for offer in offers]
        return [self._offer(spec, given) for spec, given in uses]

    def _settle(self, spec: Spec, given: Given) -> Given:
        """Fill in what leaves no choice."""
        while (position := self._wanted(spec, given)) is not None:
            values = values_for(self.view, spec.args[position])
            if len(values) != 1:
                break
            given = given | {position: values[0]}
        return given

    def _wanted(self, spec: Spec, given: Given) -> int | None:
        return next((n for n, arg in enumerate(spec.args) if n not in given and not arg.optional), None)

    def _offer(self, spec: Spec, given: Given) -> Offer:
        position, label = self._wanted(spec, given), self._label(spec, given)
        if position is None:
            variants = self._variants(spec, given)
            return variants[0] if len(variants) == 1 else Offer(label, variants[0].typed, lambda: variants)
        typed = self._typed(spec, given)
        if spec.args[position] == TEXT:
            return Offer(label, f"{typed} ", unfinished=True)
        values = values_for(self.view, spec.args[position])
        return Offer(label, typed, lambda: self._lines([(spec, given | {position: each}) for each in values]))

    def _variants(self, spec: Spec, given: Given) -> list[Offer]:
        """The plain command, and then with each value that may be added to it."""
        ways = [given]
        for position, arg in enumerate(spec.args):
            if arg.optional and position not in given:
                ways += [given | {position: value} for value in self._extras(spec, arg, given)]
        if spec.verb == "throw":
            ways = ways[1:][:: 1 if known_points(self.view, given[0]).reverse else -1]
        return [Offer(self._label(spec, way), self._typed(spec, way)) for way in ways]

    def _extras(self, spec: Spec, arg: Arg, given: Given) -> list[str]:
        place, values = self.view.place, values_for(self.view, arg)
        if arg.name == TIME.name:
            return [real_time(self.view, spec.verb, given[0])]
        if arg.name == "wings":
            wings = place.signals[given[0]].wings
            return values[:wings] if place.frame == "none" and wings > 1 else []
        return values

    def _typed(self, spec: Spec, given: Given) -> str:
        return spell(Command(spec.verb, tuple(given.get(n, "") for n in range(len(spec.args)))), self.lang)

    def _label(self, spec: Spec, given: Given) -> str:
        """The label has a place for each argument that is needed. Those that may be left out follow it."""
        values = [self._value(arg, given[n]) if n in given else "…" for n, arg in enumerate(spec.args)]
        label = say(self.lang, f"command.{spec.verb}.label", *values).replace("… …", "…")
        for n, arg in enumerate(spec.args):
            if arg.optional and n in given:
                label += f" {values[n]}" if arg.name in ("time", "subject") else f", {values[n]}"
        return label

    def _value(self, arg: Arg, value: str) -> str:
        if arg.name in ("subject", "hand-signal"):
            name = word(self.lang, f"{arg.name}.{value}")
        elif arg.name in ("train", "station", "bridge", "place", "track"):
            name = value
        else:
            name = thing_name(self.lang, local_name(self.view.place, value))
        keys = (f"screen.value.{arg.name}.{value}", f"screen.value.{arg.name}")
        return next((say(self.lang, key, value=name) for key in keys if has(key)), name)

    def _title(self, thing: str) -> str:
        name = thing_name(self.lang, thing)
        return name[:1].upper() + name[1:]
