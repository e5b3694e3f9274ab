"""Menus of what a seat can do, made from the command declarations. They offer wrong acts as readily as right ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import product

from trainer.game.knowledge import coming_visits, known_points, local_name, open_entries
from trainer.game.occasions import has_occasion, is_at_hand, is_in_season, is_worth_offering
from trainer.line.model import short
from trainer.text import clock, has, say, thing_name, word
from trainer.world.commands.declare import TEXT, TIME, Arg, Spec
from trainer.world.commands.parsing import available, spell
from trainer.world.state import Command
from trainer.world.view import View

SHORT_MENU = 12  # up to this many lines, every variant is spelled out at once
# Where a train's menu is longer than that, these share one line with whatever has no occasion.
SELDOM_FOR_A_TRAIN = "cancel whole track ready delegate remind tell request confirm".split()
# These are offered only when there is an occasion, and then first. Wrong and right ones come together.
RARE_FOR_A_TRAIN = "held rear stow brakes unload bank pilot notify protect".split()
MOST_GROUPS = 9  # past this many, those that are seldom needed share one line
SELDOM = ("lamps", "public", "shunting", "traction", "trouble")
GROUPS = (
    *("reporting", "block_fields", "speech", "looking", "apparatus", "road", "hand_signals", "orders", "bridge"),
    *("walking", *SELDOM),
)
# What else a click on a thing should offer, besides the commands that name it.
ALSO = {
    "bridge": "ask lower open wave close raise",
    "vessel": "ask wave open close",
    "key": "take return",
    "frame": "lock unlock release free clear restore take return ring shut lift",
    "siding": "take return shunt cease",
    "shunting-signal": "shunt cease",
    "shunters": "shunt cease",
    "engine": "bank pilot",
    "road": "ring shut lift",
    "line": "ring shut lift",
    "foot-crossing": "bar unbar",
    "block": "block unblock empty reset",
    "lamps": "light",
    "platform": "halt sign bar unbar call fetch notify status",
    "me": "go halt look say fetch",
    "colleague": "route announce inspected ready query decline report remind say",
    "place": "kan klart nej ut in cancel block unblock ask sign",
}
# Arguments whose values are not things, though they may be spelled like one.
NOT_THINGS = ("train", "track", "place", "station", "matter", "subject", "whom", "status")
Given = dict[int, str]


@dataclass(frozen=True)
class Offer:
    """A line of a menu. It leads to `more`, or else gives `typed`: whole, or for the player to finish."""

    label: str
    typed: str = ""
    more: Callable[[], list[Offer]] | None = None
    unfinished: bool = False
    about: str = ""  # what it does
    gloss: str = ""  # the same in a few words, where the label sounds like its neighbours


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


def _named(spec: Spec, given: Given) -> dict[str, str]:
    return {spec.args[position].name: value for position, value in given.items()}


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
        groups = list(dict.fromkeys(spec.group for spec in sorted(self.specs, key=_order)))
        folded = [group for group in groups if group in SELDOM and len(groups) > MOST_GROUPS]
        offers += self._groups([group for group in groups if group not in folded])
        if folded:
            offers.append(Offer(say(self.lang, "command.group.more"), more=partial(self._groups, folded)))
        return offers

    def _groups(self, groups: list[str]) -> list[Offer]:
        return [Offer(say(self.lang, f"command.group.{g}"), more=partial(self.for_group, g)) for g in groups]

    def for_group(self, group: str) -> list[Offer]:
        return self._lines([(spec, {}) for spec in self.specs if spec.group == group])

    def for_train(self, number: str, group: str = "") -> list[Offer]:
        groups = (group, "block_fields") if group == "reporting" else (group,)
        uses = [use for use in self._naming(number, "train") if not group or use[0].group in groups]
        if not group:
            uses += [use for name in self._unprotected() for use in self._naming(name) if use[0].verb == "protect"]
        uses = sorted(self._timely(uses), key=lambda use: (use[0].verb not in RARE_FOR_A_TRAIN, _order(use[0])))
        if len(offers := self._train_lines(uses)) <= SHORT_MENU:
            return offers
        verbs = {spec.verb for spec, _ in uses} - set(SELDOM_FOR_A_TRAIN)
        usual = [use for use in uses if use[0].verb in verbs and is_in_season(self.view, use[0].verb, number)]
        if not (others := [use for use in uses if use not in usual]):
            return offers
        label, about = (say(self.lang, f"screen.line.more.{part}") for part in ("label", "about"))
        return [*self._train_lines(usual), Offer(label, more=partial(self._train_lines, others), about=about)]

    def _unprotected(self) -> list[str]:
        return [signal for signal in self.view.board.hanging if signal not in self.view.board.protected]

    def _train_lines(self, uses: list[tuple[Spec, Given]]) -> list[Offer]:
        offers = []
        for spec, given in uses:
            if spec.group == "reporting" or spec.verb == "watch":
                # A report stands with and without its time, since choosing between them is the player's duty.
                offers += self._variants(spec, given, at_hand=True)
            else:
                offers.append(self._offer(spec, self._settle(spec, given)))
        return offers

    def for_place(self, name: str) -> list[Offer]:
        usual = ALSO["place"].split()
        named = [use for use in self._naming(name, "place", "station", "bridge") if use[0].verb not in usual]
        return self._lines(self._timely([*self._also("place"), *named]))

    def for_colleague(self, role: str) -> list[Offer]:
        if role == self.view.me.role:
            return self._lines(self._timely(self._also("me")))
        return self._lines([*self._naming(role, "role"), *self._naming("staff"), *self._also("colleague")])

    def for_routes(self, routes: Iterable[str]) -> list[Offer]:
        return self._lines([use for route in routes for use in self._naming(route)])

    def for_thing(self, thing: str) -> list[Offer]:
        place, uses = self.view.place, self._naming(thing)
        if thing in place.signals:
            routes = [name for name, route in place.routes.items() if route.signal == thing]
            uses += [use for name in routes for use in self._naming(name) if use[0].verb in ("release", "free")]
            parts = (thing.replace("signal", part) for part in ("distant", "through"))
            uses += [use for part in parts if part in self.view.me.noticed for use in self._naming(part)]
        elif thing.startswith("track "):
            uses += self._naming(short(thing), "track")
        uses += [use for use in self._also(thing) if all(use[0] is not spec for spec, _ in uses)]
        return self._lines(sorted(self._timely(uses), key=lambda use: self._rank(use[0], thing)))

    def _timely(self, uses: list[tuple[Spec, Given]]) -> list[tuple[Spec, Given]]:
        """A click offers a rare command only when it has something to act on. Its group always has it."""
        return [(spec, given) for spec, given in uses if has_occasion(self.view, spec.verb, _named(spec, given))]

    def _rank(self, spec: Spec, thing: str) -> int:
        """Working a thing comes before looking at it, and walking to it last."""
        works_signals = self.view.place.signal_worker == self.view.me.role
        if spec.verb == "through" or (spec.verb in ("clear", "restore") and not works_signals):
            return 2
        if spec.verb == "restore" and self.view.board.signals.get(thing):
            return -1
        return {"apparatus": 0, "bridge": 0, "road": 0, "looking": 1, "walking": 3}.get(spec.group, 2)

    def _naming(self, value: str, *names: str) -> list[tuple[Spec, Given]]:
        """The commands that can take this value. A train may be called "1" like a track, so `names` tells which."""
        view = self.view
        return [
            (spec, {position: value})
            for spec in self.specs
            for position, arg in enumerate(spec.args)
            if (arg.name in names if names else arg.name not in NOT_THINGS)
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
            values = self._values(spec, spec.args[position], given)
            if len(values) != 1:
                break
            given = given | {position: values[0]}
        return given

    def _wanted(self, spec: Spec, given: Given) -> int | None:
        return next((n for n, arg in enumerate(spec.args) if n not in given and not arg.optional), None)

    def _offer(self, spec: Spec, given: Given) -> Offer:
        position = self._wanted(spec, given)
        offer = partial(Offer, self._label(spec, given), about=self._about(spec))
        if position is None:
            variants = self._variants(spec, given)
            return variants[0] if len(variants) == 1 else offer(variants[0].typed, lambda: variants)
        typed = self._typed(spec, given)
        if spec.args[position] == TEXT:
            return offer(f"{typed} ", unfinished=True)
        values = self._values(spec, spec.args[position], given)
        return offer(typed, lambda: self._lines([(spec, given | {position: each}) for each in values]))

    def _values(self, spec: Spec, arg: Arg, given: Given) -> list[str]:
        named = _named(spec, given)
        return [v for v in values_for(self.view, arg) if is_worth_offering(self.view, spec.verb, arg.name, v, named)]

    def _variants(self, spec: Spec, given: Given, at_hand: bool = False) -> list[Offer]:
        """The plain command, and then with what may be added to it: all of that, or only what is `at_hand`."""
        extras = {
            position: self._extras(spec, arg, given)
            for position, arg in enumerate(spec.args)
            if arg.optional and position not in given
        }
        if at_hand:
            extras = {
                n: [value for value in values if is_at_hand(self.view, spec.args[n].name, value, given[0])]
                for n, values in extras.items()
            }
        # Another addressee is rare enough to stand alone. The other additions may be combined.
        alone = [given | {n: value} for n in extras if spec.args[n].name == "place" for value in extras[n]]
        mixed = [[{}, *({n: v} for v in extras[n])] for n in reversed(extras) if spec.args[n].name != "place"]
        ways = [given | {n: v for part in parts for n, v in part.items()} for parts in product(*mixed)] + alone
        if spec.verb == "throw":
            ways = ways[1:][:: 1 if known_points(self.view, given[0]).reverse else -1]
        elif spec.verb == "route":
            ways = [way for way in ways if "line" not in _named(spec, way) or _named(spec, way).get("part") == "out"]
        return [
            Offer(self._label(spec, way), self._typed(spec, way), about=self._about(spec), gloss=self._gloss(spec, way))
            for way in ways
        ]

    def _about(self, spec: Spec) -> str:
        return say(self.lang, f"command.{spec.verb}.help")

    def _gloss(self, spec: Spec, given: Given) -> str:
        """By the kind of thing that is acted on, or for a route that is ordered, by its part."""
        kind = given.get(1, "plain") if spec.verb == "route" else given.get(0, "").partition(" ")[0]
        key = f"screen.gloss.{spec.verb}.{kind}"
        return say(self.lang, key) if has(key) else ""

    def _extras(self, spec: Spec, arg: Arg, given: Given) -> list[str]:
        place, values = self.view.place, self._values(spec, arg, given)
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
        added = [(arg.name, given[n]) for n, arg in enumerate(spec.args) if arg.optional and n in given]
        for key in (f"command.variant.{spec.verb}.{part}" for parts in added for part in parts):
            if has(key):
                return say(self.lang, key, *values)
        label = say(self.lang, f"command.{spec.verb}.label", *values).replace("… …", "…")
        for n, arg in enumerate(spec.args):
            if arg.optional and n in given:
                label += f" {values[n]}" if arg.name in ("time", "subject") else f", {values[n]}"
        return label

    def _value(self, arg: Arg, value: str) -> str:
        if has(f"word.choice.{arg.name}.{value}"):
            return word(self.lang, f"choice.{arg.name}.{value}")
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
