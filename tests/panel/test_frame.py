"""A panel on a real pty, tied to a seat."""

import pytest
from msgspec.structs import replace

from tests.panel.conftest import wait_until
from tests.panel.frame_desk import Desk, begin, bits_for
from trainer.game.report import Report
from trainer.game.sitting import Sitting
from trainer.panel import frame
from trainer.panel.file import read_panel
from trainer.panel.frame import Contact, Frame
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.wiring import Node, Port
from trainer.world.commands.parsing import spell

#  Alby ──A──1──┬── track 1 ──┬──2──B── Dala
#               └── track 2 ──┘                 a2 and d2 need the points normal
A, B, POINTS_1, POINTS_2, A1, A2, B1, B2, C1, C2, D1, D2 = range(12)
REPEATER_A, FIELD_A, OUT_OF_STEP, BUZZER, EXTRA = 0, 2, 4, 5, 20


@pytest.fixture
def desk(pty_board, unhurried, monkeypatch):
    monkeypatch.setattr(frame, "BUZZ", frame.STROKE)
    desks = []

    def sit(panel="uno-signalman", sitting=None, found=(), inputs=(), outputs=(), plugged=True):
        panel = read_panel(panel) if isinstance(panel, str) else panel
        panel = replace(panel, inputs=(*panel.inputs, *inputs), outputs=(*panel.outputs, *outputs))
        board = pty_board(*panel.ports[0].nodes, plugged=plugged)
        board.mock.inputs = frozenset(found)
        desks.append(made := Desk(panel, board, sitting or begin(panel.network, panel.seat)))
        return made.connect() if plugged else made

    yield sit
    for each in desks:
        each.frame.close()


@pytest.mark.parametrize("name", ["uno-signalman", "block-post", "bridge"])
def test_a_lesson_is_judged_as_if_it_had_been_typed(desk, name):
    here = desk(name)
    sitting, typed, by_iron = here.sitting, begin(here.panel.network), 0
    while not typed.over:
        typed.give([typed.step.command]) if typed.step else (typed.put_cards_away(), typed.tick(1))
    while not sitting.over:
        assert here.out_of_step == []
        if sitting.step is None:
            here.tick()
        elif (bits := bits_for(here.panel, here.board.mock.inputs, sitting.step.command)) is not None:
            here.set(bits)
            by_iron += 1
        else:
            sitting.give([sitting.step.command])
    report = Report(sitting.game).as_dict()
    assert report == Report(typed.game).as_dict()
    assert report["passed"]
    assert by_iron >= 4


def test_a_block_field_shows_the_release_and_a_repeater_the_signal(desk):
    here = desk(outputs=[Output("bell", "release", EXTRA)])
    here.wait_for_step("lock a2")
    here.pull(A2)
    here.pull(D2)
    assert not here.board.mock.outputs
    here.wait_for_step("clear A")
    here.shows(FIELD_A)
    here.until(lambda: here.strokes(EXTRA) == 1)
    here.shows(EXTRA, False)
    here.pull(A)
    here.shows(REPEATER_A)
    assert here.given == ["lock a2", "lock d2", "clear A"]


def test_a_lever_pulled_against_the_interlocking_changes_nothing_and_is_out_of_step_until_put_back(desk):
    here = desk()
    here.pull(D2)
    here.pull(POINTS_2)
    assert here.refused == ["throw 2 reverse"]
    assert not here.sitting.game.world.places["Berga"].points["points 2"].reverse
    assert here.out_of_step == ["Points 2 → normal"]
    assert "d2" in here.frame.refusal["en"]
    here.until(lambda: here.strokes(BUZZER) == 1 and here.strokes(OUT_OF_STEP) > 1)  # it flashes
    here.put_back(D2)  # the points are now free, and still do not follow their lever
    assert here.out_of_step == ["Points 2 → normal"]
    here.put_back(POINTS_2)
    assert here.out_of_step == []
    assert here.given == ["lock d2", "throw 2 reverse", "unlock d2"]
    here.until(lambda: not here.board.mock.outputs)
    assert here.strokes(BUZZER) == 1


def test_a_lever_that_is_put_back_before_its_refusal_gives_no_second_command(desk):
    here = desk()
    for bits in ({A2}, {A2, POINTS_1}, {A2}):
        here.set(bits)
    here.rest()
    assert here.given == ["lock a2", "throw 1 reverse"]
    assert here.out_of_step == []


def test_levers_that_are_worked_faster_than_the_clock_are_taken_in_their_order(desk):
    here = desk()
    for bits in ({POINTS_2}, {POINTS_2, D1}, {POINTS_2}, set()):
        here.set(bits)
        assert here.out_of_step == []
    here.rest()
    assert here.given == ["throw 2 reverse", "lock d1", "unlock d1", "throw 2 normal"]
    assert here.refused == []


def test_a_lever_moved_from_the_keyboard_is_out_of_step_until_the_iron_follows(desk):
    here = desk()
    here.type("lock a2")
    assert here.out_of_step == ["Route lever a1/a2 → Route a2"]
    here.until(lambda: here.strokes(BUZZER) == 1)
    here.pull(A1)  # the wrong way
    here.put_back(A1)
    here.pull(A2)
    assert (here.out_of_step, here.given) == ([], ["lock a2"])
    here.put_back(A2)
    assert here.given == ["lock a2", "unlock a2"]


def test_the_first_reading_is_a_baseline(desk):
    here = desk(found={A, POINTS_2, EXTRA}, inputs=[Input("button", ("look frame",), (EXTRA,))])
    assert here.out_of_step == ["Signal A → stop", "Points 2 → normal"]
    here.until(lambda: here.strokes(BUZZER) == 1)
    here.put_back(A, POINTS_2, EXTRA)
    assert (here.out_of_step, here.given) == ([], [])


def test_what_is_moved_while_the_panel_is_unplugged_gives_no_command(desk):
    here = desk(plugged=False)
    here.until(lambda: here.frame.link.state == "down")
    assert "There is no port" in here.frame.link.cause.say("en")
    here.board.plug()
    here.connect().pull(A2)
    here.board.unplug()
    here.until(lambda: here.frame.link.state == "down")
    here.type("lock d2")
    assert here.out_of_step == []  # nothing is known of the iron
    here.board.mock.inputs = frozenset({POINTS_1})
    here.board.plug()
    here.connect()
    assert here.out_of_step == ["Points 1 → normal", "Route lever a1/a2 → Route a2", "Route lever d1/d2 → Route d2"]
    assert here.given == ["lock a2", "lock d2"]


def test_going_back_leaves_the_lever_out_of_step_and_drops_what_was_waiting(desk):
    here = desk()
    here.tick()
    here.set({POINTS_1})
    here.set({POINTS_1, A1})
    here.sitting.undo()
    here.rest()
    here.tick()
    assert here.given == []
    assert here.out_of_step == ["Points 1 → normal", "Route lever a1/a2 → middle"]


def test_a_game_that_is_taken_up_again_finds_the_levers_as_they_stand(desk):
    here = desk(outputs=[Output("bell", "release", EXTRA)])
    here.pull(A2)
    here.frame.attend(None)
    here.set({POINTS_2})
    here.sitting = Sitting(here.sitting.chronicle, "practice")
    here.frame.attend(here.sitting)
    assert here.out_of_step == ["Points 2 → normal", "Route lever a1/a2 → Route a2"]
    assert here.given == ["lock a2"]


def test_a_crank_that_is_swung_right_over_has_passed_its_middle(desk):
    here = desk()
    here.pull(D2)
    here.set({D1})
    here.rest()
    assert here.given == ["lock d2", "unlock d2", "lock d1"]


def test_a_crank_with_both_contacts_closed_gives_nothing(desk):
    here = desk()
    here.pull(A1, A2)
    assert (here.given, here.out_of_step) == ([], ["Route lever a1/a2: both contacts closed"])


def test_a_signal_crank_must_be_turned_the_way_of_its_route(desk):
    panel = read_panel("uno-signalman")
    here = desk(replace(panel, inputs=panel.inputs[1:]), inputs=[Input("crank", ("signal A",), (A, EXTRA))])
    here.pull(A2)
    here.pull(D2)
    here.wait_for_step("clear A")
    here.pull(EXTRA)
    assert (here.refused, here.out_of_step) == (["clear A 2"], ["Signal A → stop"])
    here.put_back(EXTRA)
    here.pull(A)
    here.shows(REPEATER_A)


def test_inputs_and_outputs_can_be_inverted(desk):
    panel = read_panel("three-switches")
    lever, lamp = replace(panel.inputs[0], inverted=True), Output("lamp", "route a2 locked", 0, inverted=True)
    here = desk(replace(panel, inputs=(lever,), outputs=(lamp, Output("bell", "alarm", 1, inverted=True))), found={0})
    here.shows(0)
    assert here.out_of_step == []
    here.set(set())
    here.shows(0, False)
    assert here.given == ["lock a2"]
    assert here.strokes(1) == 1 and 1 in here.board.mock.outputs  # high from the first byte on, which is silent


def test_a_key_gives_one_command_each_way_and_a_button_only_when_pressed(desk):
    here = desk(inputs=[Input("key", ("go A", "go post"), (EXTRA,)), Input("button", ("look frame",), (EXTRA + 1,))])
    here.pull(EXTRA)
    here.put_back(EXTRA)
    here.press(EXTRA + 1)
    assert here.given == ["go A", "go post", "look frame"]


def test_a_button_finds_its_train_and_says_so_when_there_is_none(desk):
    here = desk("block-post")
    buttons = {(wire.what[0], wire.line): wire.bits[0] for wire in here.panel.inputs}
    here.press(buttons["klart", ""])
    assert here.given == []
    assert here.frame.complaint.say("en") == '"klart" has no train to act on.'
    sitting, pressed = here.sitting, []
    while not sitting.over:
        if sitting.step is None:
            here.tick()
        elif (command := sitting.step.command).verb in ("in", "ut", "klart"):
            call = None if command.verb == "klart" else sitting.view.call(sitting.view.board.workings[command.args[0]])
            here.press(
                buttons[command.verb, "" if not call else call.came_from if command.verb == "in" else call.goes_to]
            )
            assert here.given[-1] == f"{command.verb} {command.args[0]}"
            pressed.append(command.verb)
        else:
            sitting.give([command])
    assert {"in", "ut"} <= set(pressed)


def test_the_telegraph_bell_rings_for_what_comes_in(desk):
    here = desk("block-post")
    assert here.strokes(4) == 0  # and not for what the log held at the start
    lines = len(here.sitting.log)
    while not any(line.channel == "telegraph" for line in here.sitting.log[lines:]):
        here.tick()
    here.until(lambda: here.strokes(4))
    here.shows(4, False)


def test_a_lever_lock_holds_what_the_interlocking_holds_but_lets_a_stray_lever_back(desk):
    here = desk(outputs=[Output("lock", "points 1", EXTRA), Output("lock", "signal A", EXTRA + 1)])
    here.until(lambda: here.board.mock.outputs == {EXTRA + 1})
    here.pull(A2)
    here.shows(EXTRA)
    here.pull(POINTS_1)
    here.shows(EXTRA, False)
    here.put_back(POINTS_1)
    here.shows(EXTRA)


def test_points_that_the_seat_cannot_see_light_neither_lamp(desk):
    lamps = [Output("lamp", "points 2 normal", 0), Output("lamp", "points 2 reverse", 1)]
    sitting = begin("short-line", "Berga/dispatcher")
    here = desk(replace(read_panel("station"), seat=sitting.seat, inputs=(), outputs=()), sitting, outputs=lamps)
    here.until(lambda: here.board.mock.outputs == {0})
    game = sitting.game
    game.submit("Berga/pointsman", begin("short-line", "Berga/pointsman").parse("throw 2 reverse", "en"))
    while not game.world.places["Berga"].points["points 2"].reverse:
        here.tick()
    here.until(lambda: here.board.mock.outputs == set())


def test_guided_asks_before_a_dangerous_pull_and_putting_the_lever_back_says_no(desk):
    here = desk("block-post", begin("08-block-post", level="guided"))
    here.set({0})
    assert spell(here.frame.doubt.command) == "clear A"
    here.set(set())
    assert (here.frame.doubt, here.given, here.out_of_step) == (None, [], [])
    here.set({0})
    here.frame.answer(False)
    here.frame.work()
    assert (here.given, here.out_of_step) == ([], ["Signal A → stop"])
    here.set(set())
    here.set({0})
    here.frame.answer(True)
    here.frame.work()
    assert here.given == ["clear A"]


@pytest.mark.parametrize("contact", [Contact(in_touch=False), Contact(seated=False)])
def test_without_the_host_or_the_seat_it_is_dark_and_gives_nothing_then_or_later(desk, contact):
    here, now = desk(outputs=[Output("lamp", "signal A stop", EXTRA)]), [Contact()]
    here.frame.attend(here.sitting, lambda: now[0])
    here.shows(EXTRA)
    now[0] = contact
    here.shows(EXTRA, False)
    here.pull(A2)
    now[0] = Contact()
    here.shows(EXTRA)
    assert (here.given, here.out_of_step) == ([], ["Route lever a1/a2 → middle"])


@pytest.mark.parametrize(
    ("target", "seat", "standing"), [("09-bridge", None, "misfit"), ("01-signalman", "Berga/dispatcher", "away")]
)
def test_it_rests_in_a_game_or_a_seat_that_it_is_not_built_for(desk, target, seat, standing):
    here = desk(sitting=begin(target, seat), outputs=[Output("lamp", "on duty", EXTRA)])
    here.pull(A2)
    assert (here.frame.standing, here.given, here.out_of_step) == (standing, [], [])
    assert not any(here.board.history)


def test_one_port_goes_on_working_while_another_is_missing(pty_board, unhurried):
    nodes = (Node(0), Node(5, "cpnode", (), 1, 1))
    present, missing, sitting = pty_board(*nodes), pty_board(plugged=False), begin("01-signalman")
    ports = (Chain(Port(str(missing.path)), (Node(0),)), Chain(Port(str(present.path)), nodes))
    inputs = (Input("lever", ("route a2",), (0,)), Input("lever", ("route d2",), (0,), port=1))
    outputs = (Output("lamp", "route d2 locked", 7, node=5, port=1),)
    both = Frame(Panel(sitting.seat, ports, inputs, outputs))
    both.start()
    try:
        both.attend(sitting)
        wait_until(lambda: not both.work() and (1, 0) in both._bits and both.link.state == "down")
        present.mock.inputs = frozenset({0})
        wait_until(both.work)
        wait_until(lambda: present.mocks[1].outputs == {7})
    finally:
        both.close()
    assert list(sitting.view.levers) == ["route d2"]
