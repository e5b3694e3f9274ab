"""Lessons, from the pins of a simulated Arduino through our sketch, a pty and the bus, to the report."""

from contextlib import ExitStack

import pytest

from tests.panel.board.wired import Wired
from tests.panel.conftest import wait_until
from trainer.game import library
from trainer.game.game import Setup
from trainer.game.report import Report
from trainer.game.sitting import Sitting
from trainer.panel.file import on_ports, read_panel
from trainer.panel.frame import Frame
from trainer.world.commands.parsing import spell


class Shift:
    """Someone at the pins of a panel. The game's clock moves only in `until`."""

    def __init__(self, panel, arduino, frame, level):
        self.arduino, self.frame = arduino, frame
        self.sitting = Sitting.begin(library.load(panel.network), Setup((panel.seat,)), level)
        self.switches = {
            thing: arduino.inputs[bit] for each in panel.inputs for thing, bit in zip(each.what, each.bits, strict=True)
        }
        self.outputs = {f"{each.kind} {each.what}": arduino.outputs[each.bit] for each in panel.outputs}
        frame.attend(self.sitting)

    @property
    def given(self):
        return [spell(each.command) for each in self.sitting.game.commands]

    def wait(self, condition):
        wait_until(lambda: (self.frame.work(), condition())[1])

    def until(self, condition):
        for _ in range(3600):
            if condition():
                return
            self.sitting.put_cards_away()
            self.sitting.tick(1 / self.sitting.rate)
            self.frame.work()
        pytest.fail("it never happened in the game")

    def move(self, thing, over):
        self.arduino.switch(self.switches[thing], over)

    def work(self, thing, over):
        before = len(self.given)
        self.move(thing, over)
        self.wait(lambda: len(self.given) > before)
        self.until(lambda: not self.sitting.busy or self.sitting.held)

    def sees(self, output, state):
        self.wait(lambda: self.arduino.state(self.outputs[output]) == state)

    def times(self, output, state):
        return [each for _, each in self.arduino.history(self.outputs[output])].count(state)


@pytest.fixture
def shift_at(workshop, unhurried):
    with ExitStack() as stack:

        def begin(name, level):
            panel = read_panel(name)
            arduino = stack.enter_context(Wired(workshop, panel))
            arduino.run_free()
            frame = Frame(on_ports(panel, [arduino.port]))
            stack.callback(frame.close)
            frame.start()
            shift = Shift(panel, arduino, frame, level)
            shift.wait(lambda: frame.link.state == "up")
            return shift

        yield begin


def test_the_lesson_is_passed_with_all_its_lever_work_done_through_the_pins(shift_at):
    shift = shift_at("uno-signalman", "guided")
    sitting = shift.sitting
    for _ in range(30):
        shift.until(lambda: sitting.over or sitting.step)
        if sitting.over:
            break
        verb, (thing, *rest) = sitting.step.command.verb, sitting.step.command.args
        if verb == "clear":
            shift.sees(f"field {thing}", "high")
        shift.work(thing, over=verb in ("lock", "clear") or rest == ["reverse"])
        if verb in ("clear", "restore"):
            shift.sees(f"repeater {thing}", "high" if verb == "clear" else "low")

    report = Report(sitting.game).as_dict()
    assert (report["over"], report["passed"], report["score"], report["refused"]) == (True, True, 100, [])
    assert len(shift.given) == 16
    assert {"lock a2", "clear A", "throw 1 reverse", "clear B", "unlock c1"} <= set(shift.given)
    assert shift.times("buzzer out of step", "high") == shift.times("lamp out of step", "high") == 0


def test_a_lever_pulled_against_the_interlocking_sounds_the_buzzer_and_a_reset_gives_no_command(shift_at):
    shift = shift_at("uno-signalman", "practice")
    shift.work("route a2", True)
    shift.work("points 1", True)
    shift.wait(lambda: shift.times("buzzer out of step", "high") and shift.times("lamp out of step", "high"))
    shift.sees("buzzer out of step", "low")
    assert len(shift.frame.out_of_step) == len(Report(shift.sitting.game).as_dict()["refused"]) == 1

    given = shift.given
    shift.arduino.reset()
    shift.wait(lambda: shift.times("lamp out of step", "floating") == 2)
    flashes = shift.times("lamp out of step", "high")
    shift.wait(lambda: shift.times("lamp out of step", "high") > flashes)
    shift.move("points 1", False)
    shift.wait(lambda: not shift.frame.out_of_step)
    shift.sees("lamp out of step", "low")
    assert shift.given == given


def test_three_switches_work_the_signal_as_the_manual_says(shift_at):
    shift = shift_at("three-switches", "guided")
    assert [*shift.switches.values(), *shift.outputs.values()] == ["D2", "D3", "D4", "A5", "A4", "A3"]
    for route in ("route a2", "route d2"):
        shift.until(lambda: shift.sitting.step)
        shift.work(route, True)
    assert shift.times("field signal A", "high") == 0
    shift.until(lambda: shift.sitting.step)
    shift.sees("field signal A", "high")
    shift.work("signal A", True)
    shift.sees("repeater signal A", "high")
    for thing in ("signal A", "route a2", "route d2"):
        shift.until(lambda: shift.sitting.step)
        shift.work(thing, False)
    shift.sees("repeater signal A", "low")
    shift.sees("field signal A", "low")
    report = Report(shift.sitting.game).as_dict()
    assert (report["refused"], report["findings"], shift.frame.out_of_step) == ([], [], [])


GALE = """
seat: Blåsmo/dispatcher
network: 20-wires
ports: [{nodes: [{kind: smini}]}]
inputs: [{bit: 0, button: unblock, line: Lindvik}]
outputs:
  - {bit: 0, field: block from Lindvik}
  - {bit: 1, bell: telephone}
  - {bit: 2, bell: alarm}
  - {bit: 3, bell: telegraph}
"""


def test_a_line_block_field_and_the_telephone_and_alarm_bells_reach_their_pins(shift_at, tmp_path):
    # Lindvik ══ line block ══ Blåsmo ── telegraph, until the gale takes it ── Hällekulla
    (file := tmp_path / "gale.yaml").write_text(GALE, encoding="utf-8")
    shift = shift_at(file, "guided")
    sitting, field = shift.sitting, "field block from Lindvik"

    def type_until(wanted):
        while True:
            shift.until(lambda: sitting.step)
            if spell(sitting.step.command) == wanted:
                return
            sitting.give([sitting.step.command])

    def have_rung(alarm, telephone, telegraph):
        wanted = {"bell alarm": alarm, "bell telephone": telephone, "bell telegraph": telegraph}
        shift.wait(lambda: all(shift.times(bell, "high") >= strokes for bell, strokes in wanted.items()))
        for bell in wanted:
            shift.sees(bell, "low")
        assert {bell: shift.times(bell, "high") for bell in wanted} == wanted

    shift.sees(field, "high")
    type_until("kan 71")
    have_rung(alarm=1, telephone=0, telegraph=1)  # a wire is dead, and Lindvik has blocked behind 71
    type_until("unblock 71")
    have_rung(alarm=1, telephone=1, telegraph=1)  # for their "Klart", and not for our "Kan"
    shift.sees(field, "low")
    shift.work("unblock", True)
    assert shift.given[-1] == "unblock 71"
    shift.sees(field, "high")
    type_until("route 73 both")
    shift.sees(field, "low")
    have_rung(alarm=2, telephone=1, telegraph=2)  # the telephone is dead too
