"""Finding out how a panel is wired, by asking for each lever and showing each lamp."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.panel.bench import Pin, inverted_pins, pin_of, pins_of
from trainer.panel.controls import Control, controls_of, input_name, place_of, sort_of
from trainer.panel.file_fit import Fitter, button_command
from trainer.panel.indications import OUT_OF_STEP, indications_of
from trainer.panel.learn_asking import Asker, Back, Contact, Done, Stop
from trainer.panel.model import Input, Output, Panel
from trainer.text import Text
from trainer.world.commands import COMMANDS
from trainer.world.commands.declare import TRAIN
from trainer.world.commands.parsing import spell

# The order in which a frame with iron locking lets its levers go.
FIRST = {"points": 0, "derailer": 0, "route": 1}
YES = ("y", "yes", "j", "ja")


class Step(NamedTuple):
    part: str
    ask: Callable[[], bool | None]  # True if it is to be asked once more


class Learner:
    """`keep` is given the panel whenever it has changed. What `panel` already has is not asked for."""

    def __init__(self, panel: Panel, network: Network, asker: Asker, keep: Callable[[Panel], None]) -> None:
        self.panel, self._network, self._asker, self._keep = panel, network, asker, keep
        self._bench, self._say, self._lang = asker.bench, asker.say, asker.lang
        self._controls = controls_of(network, panel.seat)
        self._indications = indications_of(network, panel.seat)
        self._buttons_listed = False
        self._inverted = set(inverted_pins(panel))  # also those that are skipped, so that they stay off

    def run(self) -> bool:
        """Gives whether it came to the end."""
        steps, at, trail = self._steps(), 0, list[tuple[int, Panel]]()
        with suppress(Stop):
            self._asker.await_nodes()
            while at < len(steps):
                here = at, self.panel
                try:
                    at += not steps[at].ask()
                    trail.append(here)
                except Done:
                    at = max(n for n, step in enumerate(steps) if step.part == steps[at].part) + 1
                    trail.append(here)
                except Back:
                    at, self.panel = trail.pop() if trail else here
                if self.panel != here[1]:
                    self._keep(self.panel)
        return at == len(steps)

    def _steps(self) -> list[Step]:
        steps, nodes = list[Step](), self._bench.nodes.values()
        if any(node.inputs for node in nodes):
            known = {thing for each in self.panel.inputs for thing in each.what}
            levers = [each for each in self._controls if each.kind == "lever" and each.what[0] not in known]
            levers.sort(key=lambda lever: FIRST.get(sort_of(lever.what[0]), len(FIRST)))
            steps.append(Step("levers", self._rest))
            steps += [Step("levers", partial(self._lever, each, n, len(levers))) for n, each in enumerate(levers, 1)]
            steps.append(Step("buttons", self._button))
        wired = set(map(pin_of, self.panel.outputs))
        if pins := [pin for pin in self._bench.every_output() if pin not in wired]:
            steps.append(Step("outputs", self._before_outputs))
            steps += [Step("outputs", partial(self._output, pin)) for pin in pins]
        return steps

    def _rest(self) -> None:
        self._say("rest")
        try:
            self._asker.typed()
        except Done:
            self._asker.take_as_rest()
            raise
        self._asker.take_as_rest()

    def _taken(self) -> dict[Pin, Text]:
        return {pin: input_name(each) for each in self.panel.inputs for pin in pins_of(each)}

    def _lever(self, lever: Control, number: int, count: int) -> None:
        cranks = [each for each in self._controls if each.kind == "crank" and lever.what[0] in each.what]
        own = next((each for each in cranks if each.what == lever.what), None)
        values = {"number": number, "count": count, "name": lever.name, "position": lever.positions[1]}
        self._say("lever-or-crank" if own else "lever", **values, crank=own and own.positions[1])
        if (contact := self._asker.contact(self._taken())) is None:
            return
        before = self.panel
        self._add(each := _wired(Input("lever", lever.what, ()), contact))
        # It is a lever unless more is heard, and is kept as one if the answers end here.
        self._keep(self.panel)
        try:
            if own:
                self._other_way(own, each, contact)
            else:
                self._join_routes(cranks, each)
        except Back:
            self.panel = before
            self._keep(before)
            self._lever(lever, number, count)

    def _other_way(self, crank: Control, lever: Input, first: Contact) -> None:
        self._say("crank", name=crank.name, position=crank.positions[2])
        if (second := self._asker.contact(self._taken())) is None:
            return
        if (second.pin[:2], second.inverted) != (first.pin[:2], first.inverted):
            self._say("crank-unlike")
        else:
            self._add(_wired(Input("crank", crank.what, ()), first, second), in_place_of=(lever,))

    def _join_routes(self, cranks: list[Control], lever: Input) -> None:
        """Contacts cannot tell whether two routes have a lever each, or the two ways of one."""
        for other in self.panel.inputs:
            pair = (*other.what, *lever.what)
            alike = replace(other, what=lever.what, bits=lever.bits) == lever
            if alike and any(crank.what == pair for crank in cranks):
                self._say("one-handle", first=input_name(other), second=input_name(lever))
                if self._asker.typed().lower() in YES:
                    self._add(replace(lever, kind="crank", what=pair, bits=other.bits + lever.bits), (other, lever))
                    return

    def _button(self) -> bool:
        self._say("button")
        if (contact := self._asker.contact(self._taken())) is None:
            return False
        commands = [each.what[0] for each in self._controls if each.kind == "button"]
        choices = [(spell(button_command(self._network, self.panel.seat, each), self._lang), each) for each in commands]
        if not self._buttons_listed:
            self._asker.list_choices([name for name, _ in choices])
            self._buttons_listed = True
        self._say("command")
        with suppress(Back):
            while answer := self._asker.typed():
                if each := self._command(answer, choices):
                    self._add(_wired(replace(each, line=self._line(each)), contact))
                    break
        return True

    def _command(self, answer: str, choices: list[tuple[str, str]]) -> Input | None:
        """Any command will do, listed or not. Two of them make a key."""
        what = list[str]()
        for part in map(str.strip, answer.split(",", 1)):
            if (command := self._asker.choose(part, choices) if part.isdecimal() or part in "?" else part) is None:
                return None
            what.append(command)
        try:
            return Fitter(self._network, self.panel.seat).input(Input("key" if what[1:] else "button", tuple(what), ()))
        except UserError as error:
            self._asker.tell(error.say(self._lang))
            return None

    def _line(self, each: Input) -> str:
        """A button cannot name its train, but may be for those of one line."""
        command = button_command(self._network, self.panel.seat, each.what[0])
        lines = list(place_of(self._network, self.panel.seat)[0].legs)
        if len(lines) < 2 or (TRAIN, "") not in zip(COMMANDS[command.verb].args, command.args, strict=False):
            return ""
        self._say("line")
        self._asker.list_choices(lines)
        while answer := self._asker.typed():
            if line := self._asker.choose(answer, [(name, name) for name in lines]):
                return line
        return ""

    def _add(self, each: Input, in_place_of: tuple[Input, ...] = ()) -> None:
        others = (other for other in self.panel.inputs if other not in in_place_of)
        self.panel = replace(self.panel, inputs=(*others, each))
        bits = [self._bench.number(pin)["bit"] for pin in pins_of(each)]
        self._say("input-inverted" if each.inverted else "input", name=input_name(each), node=each.node, bits=bits)

    def _before_outputs(self) -> None:
        self._say("outputs")
        while self._asker.typed():  # It may be a "no".
            self._say("outputs")
        self._asker.list_choices([each.name.say(self._lang) for each in self._indications])
        self._say("output-keys")

    def _output(self, pin: Pin) -> None:
        choices = [(each.name.say(self._lang), each) for each in self._indications]
        as_in_files = [f"{each.kind} {each.what}" for each in self._indications]
        while True:
            inverted = pin in self._inverted
            self._bench.show([], self._inverted)
            self._say("output-inverted" if inverted else "output", **self._bench.number(pin))
            if not (answer := self._asker.typed(blinking=pin)):
                return
            if answer.lower() == "i":
                self._inverted ^= {pin}
            elif answer.lower() != "r" and (chosen := self._asker.choose(answer, choices, as_in_files)):
                break
        flashing = (chosen.kind, chosen.what) == ("lamp", OUT_OF_STEP)
        output = Output(chosen.kind, chosen.what, pin.bit, pin.node, pin.port, inverted, flashing)
        self.panel = replace(self.panel, outputs=(*self.panel.outputs, output))
        self._say("learnt", name=chosen.name)


def _wired(each: Input, *contacts: Contact) -> Input:
    (port, node, _), inverted = contacts[0]
    return replace(each, bits=tuple(one.pin.bit for one in contacts), node=node, port=port, inverted=inverted)
