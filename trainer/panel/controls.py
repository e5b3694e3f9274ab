"""The levers, cranks and buttons that a seat's panel can have, and the commands that they give."""

from __future__ import annotations

from itertools import combinations, product

from msgspec import Struct

from trainer.game.knowledge import known_points
from trainer.line.model import Network, Place, short
from trainer.panel.model import Input, InputKind
from trainer.text import Text, has
from trainer.world.commands.declare import TRAIN
from trainer.world.commands.parsing import available, spell
from trainer.world.state import Command
from trainer.world.view import View

# A place has one of each at most. With the commands that pull it over and put it back.
GEAR = {
    "bridge lock": (Command("unlock", ("bridge",)), Command("lock", ("bridge",))),
    "bridge supports": (Command("lower"), Command("raise")),
    "bridge span": (Command("open"), Command("close")),
    "barriers": (Command("shut", ("",)), Command("lift")),
    "siding key": (Command("take", ("key",)), Command("return", ("key",))),
}
MOST_BUTTONS = 12  # that are listed for one verb. A file may have any.


class Control(Struct, frozen=True):
    """`kind` and `what` are as in an `Input`. The first position is that of rest, and each other has a bit."""

    kind: InputKind
    what: tuple[str, ...]
    name: Text
    positions: tuple[Text, ...]


def place_of(network: Network, seat: str) -> tuple[Place, str]:
    name, _, role = seat.rpartition("/")
    return network.places[name], role


def sort_of(thing: str) -> str:
    """As an entry of `panel.position`."""
    return thing.replace(" ", "-") if thing in GEAR else thing.partition(" ")[0]


def thing_text(thing: str) -> Text:
    return Text(f"panel.gear.{sort_of(thing)}") if thing in GEAR else Text("panel.name.thing", {"thing": thing})


def control(kind: InputKind, what: tuple[str, ...]) -> Control:
    """In words. It also serves for a panel that has not been checked against any network."""
    sort, name = sort_of(what[0]), thing_text(what[0])
    if kind in ("key", "button"):
        name = Text(f"panel.name.{kind}", {"command": what[0]})
        return Control(kind, what, name, (Text(f"panel.position.{kind}.rest"), Text(f"panel.position.{kind}.over")))
    if kind == "crank" and len(what) == 2:
        name = Text("panel.name.routes", {"first": short(what[0]), "second": short(what[1])})
        return Control(kind, what, name, (Text("panel.position.middle"), *map(thing_text, what)))
    if kind == "crank":
        return Control(kind, what, name, tuple(Text(f"panel.position.wings.{n}") for n in range(3)))
    sort = sort if has(f"panel.position.{sort}.rest") else "route"
    return Control(kind, what, name, (Text(f"panel.position.{sort}.rest"), Text(f"panel.position.{sort}.over")))


def input_name(each: Input) -> Text:
    return control(each.kind, each.what).name


def levers_of(network: Network, seat: str) -> list[str]:
    place, role = place_of(network, seat)
    specs = {spec.verb: spec for spec in available(network, place, role)}

    def works(thing: str) -> bool:
        pull = command_for("lever", (thing,), 1, True)
        if (spec := specs.get(pull.verb)) is None:
            return False
        choices = spec.args[0].choices if pull.args and pull.args[0] else None
        return choices is None or pull.args[0] in choices(network, place)

    return [thing for thing in (*place.signals, *place.points, *place.routes, *GEAR) if works(thing)]


def controls_of(network: Network, seat: str) -> list[Control]:
    """Levers, then cranks, then buttons. A crank stands in for the levers of the things that it names."""
    (place, role), levers = place_of(network, seat), levers_of(network, seat)
    found = [control("lever", (thing,)) for thing in levers]
    found += [control("crank", (name,)) for name in levers if name in place.signals and place.signals[name].wings > 1]
    routes = [place.routes[name] for name in levers if name in place.routes]
    found += [
        control("crank", (first.name, second.name))
        for first, second in combinations(routes, 2)
        if (first.leg, first.entry, first.wrong) == (second.leg, second.entry, second.wrong)
    ]
    by_lever = {command_for("lever", (thing,), 1, over).verb for thing in levers for over in (True, False)}
    for spec in available(network, place, role):
        if spec.verb in by_lever or any(arg.choices is None and not arg.optional for arg in spec.args):
            continue
        values = [
            [""] if arg.optional or arg.name == TRAIN.name or not arg.choices else list(arg.choices(network, place))
            for arg in spec.args
        ]
        typed = [spell(Command(spec.verb, args)) for args in product(*values)]
        found += [control("button", (each,)) for each in typed[:MOST_BUTTONS]]
    return found


def thing_at(what: tuple[str, ...], way: int) -> str:
    """What a lever or a crank works when it is turned this way, 1 or 2."""
    return what[min(way, len(what)) - 1]


def command_for(kind: InputKind, what: tuple[str, ...], way: int, over: bool, view: View | None = None) -> Command:
    """What pulling it over that way gives, or putting it back from there."""
    thing = thing_at(what, way)
    if thing in GEAR:
        return GEAR[thing][not over]
    if sort_of(thing) == "route":
        return Command("lock" if over else "unlock", (thing,))
    if sort_of(thing) != "signal":
        return Command("throw", (thing, "reverse" if over else "normal"))
    if not over:
        return Command("restore", (thing,))
    if kind == "crank" and way == 2 and view:
        # A crank has only two ways, so the second also gives a third wing where the route has one.
        routes = [view.place.routes[name] for name in view.levers]
        way = max([way, *(route.wings for route in routes if route.signal == thing)])
    return Command("clear", (thing, str(way) if kind == "crank" else ""))


def position_in(view: View, kind: InputKind, what: tuple[str, ...]) -> int | None:
    """Where the seat knows it to stand in the game. None if it cannot know."""
    thing, board = what[0], view.board
    if thing in view.place.signals:
        return min(board.signals[thing], 2 if kind == "crank" else 1)
    if thing in view.place.routes:
        return next((way for way, route in enumerate(what, 1) if route in view.levers), 0)
    if thing in view.place.points:
        reverse = known_points(view, thing).reverse
        return None if reverse is None else int(reverse)
    over = {
        "bridge lock": board.bridge != "locked",
        "bridge supports": board.bridge not in ("locked", "unlocked"),
        "bridge span": board.bridge in ("opening", "open"),
        "barriers": board.barrier != "up",
        "siding key": board.key != "frame",
    }
    return int(over[thing])
