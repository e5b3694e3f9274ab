"""Someone at a panel on a real pty, in a game whose clock only the test moves."""

from tests.panel.conftest import wait_until
from trainer.game import library
from trainer.game.game import Setup
from trainer.game.sitting import Sitting
from trainer.panel.controls import command_for
from trainer.panel.file import on_ports
from trainer.panel.frame import Frame
from trainer.world.commands.parsing import spell


def begin(target, seat=None, level="practice"):
    scenario = library.load(target)
    return Sitting.begin(scenario, Setup((seat or scenario.seat,)), level)


def bits_for(panel, inputs, command):
    """The closed contacts after the movement that gives a command. None if no lever gives it."""
    for wire in (wire for wire in panel.inputs if wire.kind in ("lever", "crank")):
        for way, bit in enumerate(wire.bits, 1):
            if command_for(wire.kind, wire.what, way, False) == command:
                return set(inputs) - set(wire.bits)
            if command_for(wire.kind, wire.what, way, True) == command:
                return {*inputs, bit}
    return None


class Desk:
    def __init__(self, panel, board, sitting):
        self.panel, self.board, self.sitting = panel, board, sitting
        self.frame = Frame(on_ports(panel, [str(board.path)]))
        self.frame.start()
        self.frame.attend(sitting)

    def until(self, condition):
        wait_until(lambda: (self.frame.work(), condition())[1])

    def connect(self):
        """Until the baseline has been taken: it follows the news that the node is up."""
        self.until(lambda: self.frame.link.state == "up" and self.frame._bits)
        return self

    def set(self, bits):
        """Move the iron, with the clock standing."""
        self.board.mock.inputs = frozenset(bits)
        self.until(lambda: frozenset(bits) in self.frame._bits.values())

    def pull(self, *bits):
        self.set({*self.board.mock.inputs, *bits})
        self.rest()

    def put_back(self, *bits):
        self.set({*self.board.mock.inputs} - {*bits})
        self.rest()

    def press(self, bit):
        self.set({*self.board.mock.inputs, bit})
        self.put_back(bit)

    def type(self, line):
        self.sitting.give([self.sitting.parse(line, "en")])
        self.rest()

    def tick(self):
        assert not self.sitting.over
        self.sitting.put_cards_away()
        self.sitting.tick(1 / self.sitting.rate)
        self.frame.work()

    def rest(self):
        self.frame.work()
        while self.sitting.busy and not self.sitting.over:
            self.tick()

    def wait_for_step(self, typed):
        while not (self.sitting.step and spell(self.sitting.step.command) == typed):
            self.tick()

    def shows(self, bit, lit=True):
        self.until(lambda: (bit in self.board.mock.outputs) == lit)

    def strokes(self, bit):
        on = [bit in outputs for outputs in list(self.board.history)]
        return sum(now and not before for before, now in zip([False, *on], on, strict=False))

    @property
    def given(self):
        return [spell(each.command) for each in self.sitting.game.commands]

    @property
    def refused(self):
        return [spell(each.command) for each in self.sitting.game.world.state.refused]

    @property
    def out_of_step(self):
        return [text.say("en") for text in self.frame.out_of_step]
