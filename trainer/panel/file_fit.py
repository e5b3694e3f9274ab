"""Whether what a panel names is something that its seat can work or know."""

from __future__ import annotations

from msgspec.structs import replace

from trainer.game.script import parse_for
from trainer.line.model import Network, short
from trainer.line.names import UserError, find, find_seat, fold, suggestion
from trainer.panel.controls import GEAR, levers_of, place_of, thing_text
from trainer.panel.indications import indications_of
from trainer.panel.model import Input, Output, Panel
from trainer.text import Text, thing_name
from trainer.world.commands.declare import TRAIN
from trainer.world.commands.parsing import available, spec_of, spell
from trainer.world.state import Command


def button_command(network: Network, seat: str, text: str) -> Command:
    """Its train may be left out, and is then empty."""
    place, role = place_of(network, seat)
    if ";" in text:
        raise UserError(Text("panel.problem.one-command"))
    usable = available(network, place, role)
    spec = spec_of(text, [each.verb for each in usable])
    if spec not in usable:
        raise UserError(Text("panel.problem.not-this-command", {"name": text, "seat": seat}))
    try:
        return parse_for(network, seat, text)
    except UserError:
        if TRAIN not in spec.args:
            raise
    assert TRAIN.choices
    # Any train will do to have the rest of it read.
    words, train = text.split(), next(iter(TRAIN.choices(network, place)), "")
    words.insert(1 if spec.args[0] == TRAIN else len(words), train)
    command = parse_for(network, seat, " ".join(words))
    args = ("" if arg == TRAIN else value for arg, value in zip(spec.args, command.args, strict=True))
    return Command(command.verb, tuple(args))


class Fitter:
    """Gives each input and output back with its names spelled as the game spells them."""

    def __init__(self, network: Network, seat: str) -> None:
        self.network, self.seat = network, find_seat(network, seat)
        self._place = place_of(network, self.seat)[0]
        self._levers, self._indications = levers_of(network, self.seat), indications_of(network, self.seat)

    def input(self, each: Input) -> Input:
        if each.kind in ("key", "button"):
            what = tuple(spell(button_command(self.network, self.seat, text)) for text in each.what)
            return replace(each, what=what, line=each.line and self._line(each.line))
        what = tuple(map(self._lever, each.what))
        if each.kind == "crank":
            signal = self._place.signals.get(what[0]) if len(what) == 1 else None
            if signal and signal.wings < 2:
                raise UserError(Text("panel.problem.one-wing", {"thing": signal.name}))
            if not signal and len({name for name in what if name in self._place.routes}) != 2:
                raise UserError(Text("panel.problem.crank"))
            if not signal and not self._exclude_each_other(*what):
                raise UserError(Text("panel.problem.crank-routes", {"first": what[0], "second": what[1]}))
        return replace(each, what=what)

    def output(self, each: Output) -> Output:
        names = [one.what for one in self._indications if one.kind == each.kind]
        if name := _named(each.what, names):
            return replace(each, what=name)
        values = {"kind": each.kind, "name": each.what, "seat": self.seat, "hint": suggestion(each.what, names)}
        raise UserError(Text("panel.problem.cannot-know" if names else "panel.problem.none-of-kind", values))

    def _exclude_each_other(self, first: str, second: str) -> bool:
        return second in self._place.routes[first].conflicts or first in self._place.routes[second].conflicts

    def _lever(self, written: str) -> str:
        if name := _named(written, self._levers):
            return name
        if name := _named(written, [*self._place.signals, *self._place.points, *self._place.routes, *GEAR]):
            raise UserError(Text("panel.problem.cannot-work", {"name": thing_text(name), "seat": self.seat}))
        # One plate is as near to another as can be, so the nearest name would be a guess.
        alike = [name for name in self._levers if name.split()[0] == fold(written.partition(" ")[0])]
        hint = Text("problem.choose-from", {"names": alike}) if len(alike) > 1 else suggestion(written, self._levers)
        values = {"name": written, "seat": self.seat, "hint": hint}
        raise UserError(Text("panel.problem.no-lever", values))

    def _line(self, written: str) -> str:
        legs = self._place.legs
        # The station at the far end serves as well as the nearest place that way.
        names = {name: leg.neighbour for leg in legs.values() for name in (leg.station, leg.block_place)}
        names |= {name: name for name in legs}
        if name := find(written, names):
            return names[name]
        raise UserError(
            Text("problem.want-choice", {"key": "line", "value": written, "hint": suggestion(written, legs)})
        )


def _named(written: str, names: list[str]) -> str | None:
    """A thing may also go by its Swedish name, or by its plate alone if no other has the same."""
    if name := find(written, names):
        return name
    swedish = {thing_name("sv", name): name for name in names}
    if name := find(written, swedish):
        return swedish[name]
    plated = [name for name in names if name not in GEAR and find(written, [short(name)])]
    return plated[0] if len(plated) == 1 else None


def fitted(panel: Panel, network: Network) -> Panel:
    """The panel as it is to be used on this network. Raises all that does not fit."""
    fitter, problems = Fitter(network, panel.seat), list[Text]()
    inputs, outputs = list[Input](), list[Output]()
    wires: list[Input | Output] = [*panel.inputs, *panel.outputs]
    for each in wires:
        try:
            if isinstance(each, Input):
                inputs.append(fitter.input(each))
            else:
                outputs.append(fitter.output(each))
        except UserError as error:
            problems += error.problems
    things = [thing for each in inputs if each.kind in ("lever", "crank") for thing in each.what]
    twice = dict.fromkeys(thing for thing in things if things.count(thing) > 1)
    problems += [Text("panel.problem.two-levers", {"name": thing_text(thing)}) for thing in twice]
    if problems:
        raise UserError(*problems)
    return replace(panel, seat=fitter.seat, inputs=tuple(inputs), outputs=tuple(outputs))
