"""`trainer panel learn`, answered as a person would: by moving things on a board, and by typing."""

import subprocess
import sys
import threading

import pytest
from click.testing import CliRunner

from tests.panel.conftest import wait_until
from trainer.cli import trainer
from trainer.game import library
from trainer.panel.bench import Bench
from trainer.panel.file import read_panel
from trainer.panel.learn import Learner
from trainer.panel.learn_asking import Asker
from trainer.panel.model import Chain, Input, Output, Panel
from trainer.panel.wiring import Node, Port

pytestmark = pytest.mark.usefixtures("unhurried")

# A process of its own, in which a busy machine cannot make a node look silent.
UNHURRIED = "from trainer.panel import polling as p; p.SILENCE = p.DEAFNESS = 600; import trainer.__main__"


class Builder:
    """Sits at a board, and reads what he is told as it comes."""

    def __init__(self, board):
        self.board, self.told, self._read = board, [], 0

    def reads(self, words):
        found = wait_until(lambda: [n for n, line in enumerate(self.told[:]) if n >= self._read and words in line], 60)
        self._read = found[0] + 1

    def answers(self, words, line=""):
        self.reads(words)
        self.type(line)

    def flips(self, *bits):
        self.board.mock.inputs = set(self.board.mock.inputs) ^ set(bits)

    def moves(self, words, *bits):
        self.reads(words)
        self.flips(*bits)
        self.reads("put it back")
        self.flips(*bits)


@pytest.fixture
def learning(pty_board):
    sessions = []

    def start(target="01-signalman", seat="Berga/signalman", closed=()):
        builder = Builder(board := pty_board())
        board.mock.inputs = set(closed)
        builder.kept = [panel := Panel(seat, (Chain(Port(str(board.path)), (Node(),)),))]
        bench = Bench(panel, lambda text: builder.told.append(text.say("en"))).__enter__()
        asker = Asker(bench, "en", builder.told.append)
        learner = Learner(panel, library.load(target).network, asker, builder.kept.append)
        sessions.append((bench, thread := threading.Thread(target=learner.run, daemon=True)))
        thread.start()
        builder.type = bench.type
        builder.answers("at rest")
        return builder

    yield start
    for bench, thread in sessions:
        bench.type("q")
        thread.join()
        bench.__exit__()


def test_a_file_is_learnt_and_gone_on_with(pty_board, tmp_path):
    builder, file = Builder(board := pty_board()), tmp_path / "learnt.yaml"
    args = ["panel", "learn", "01-signalman", "-o", str(file), "--port", str(board.path), "--lang", "en"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8", "bufsize": 1}
    with subprocess.Popen([sys.executable, "-c", UNHURRIED, *args], **pipes) as process:
        try:
            reader = threading.Thread(target=lambda: [builder.told.append(line) for line in process.stdout])
            reader.start()
            builder.type = lambda line: process.stdin.write(line + "\n")
            builder.answers("at rest")
            builder.moves("Points 1", 4)
            builder.reads("Points 2")
            assert read_panel(file).inputs == (Input("lever", ("points 1",), (4,)),)
            builder.type("d")
            builder.answers("Press a button")
            builder.answers("Press Enter to begin")
            builder.reads("output 0")
            wait_until(lambda: {0} in board.history)
            builder.type("repeater signal a")
            builder.answers("output 1", "d")
            builder.reads("play 01-signalman --panel")
            assert process.wait(60) == 0  # with its keyboard still open
        finally:
            process.kill()
            reader.join()
    assert read_panel(file).outputs == (Output("repeater", "signal A", 0),)

    file.write_text(by_hand := file.read_text(encoding="utf-8") + "# the red wire\n", encoding="utf-8")
    refused = CliRunner().invoke(trainer, args)
    assert (refused.exit_code, "--resume" in refused.stderr) == (2, True)
    assert CliRunner().invoke(trainer, [*args, "--resume", "--seat", "Berga/dispatcher"]).exit_code == 2
    assert CliRunner().invoke(trainer, [*args, "--resume", "--kind", "usic", "--cards", "in"]).exit_code == 2
    assert CliRunner().invoke(trainer, [*args, "--resume"], input="q\n").exit_code == 0
    assert file.read_text(encoding="utf-8") == by_hand


def test_going_on_asks_only_for_the_rest_and_keeps_what_was_written_by_hand(pty_board, tmp_path, monkeypatch):
    builder, file = Builder(board := pty_board(Node(1), Node(0))), tmp_path / "mine.yaml"
    by_hand = "seat: Berga/signalman\nports: [{nodes: [{}]}]\ninputs: [{bit: 0, lever: points 1}]  # the red wire\n"
    file.write_text(by_hand)

    def keyboard(bench):
        builder.type = bench.type
        try:
            builder.answers("at rest")
            builder.moves("1/11  Points 2", 0)
            builder.reads("✓")
        finally:
            bench.type("q")

    monkeypatch.setattr("trainer.cli.panel_learn._read_keyboard", keyboard)
    monkeypatch.setattr("trainer.cli.panel_learn.tell", lambda line, err=False: builder.told.append(line))
    args = ["01-signalman", "-o", str(file), "--port", str(board.path), "--resume", "--node", "1", "--lang", "en"]
    assert CliRunner().invoke(trainer, ["panel", "learn", *args]).exit_code == 0
    assert [(each.what[0], each.node) for each in read_panel(file).inputs] == [("points 1", 0), ("points 2", 1)]
    assert (tmp_path / "mine.yaml.1.bak").read_text() == by_hand


def test_a_contact_may_open_or_change_over_but_two_levers_are_not_one(learning):
    builder = learning(closed={7, 8})
    builder.moves("Points 1", 7)
    builder.moves("Points 2", 1, 2)
    builder.moves("Several inputs changed: 1, 2", 8, 9)
    builder.reads("Route")
    assert builder.kept[-1].inputs == (
        Input("lever", ("points 1",), (7,), inverted=True),
        Input("lever", ("points 2",), (9,)),
    )


def test_an_answer_can_be_taken_back_and_a_known_lever_is_not_learnt_twice(learning):
    builder = learning()
    builder.moves("Points 1", 1)
    builder.answers("Points 2", "b")
    builder.moves("Points 1", 2)
    builder.reads("Points 2")
    builder.flips(2)
    builder.moves("That is Points 1", 1)
    builder.reads("Route")
    assert [each.bits for each in builder.kept[-1].inputs] == [(2,), (1,)]


def test_what_moved_while_the_panel_was_unplugged_is_not_learnt(learning):
    builder = learning()
    builder.reads("Points 1")
    builder.board.unplug()
    builder.reads("unplugged")
    builder.flips(5)
    builder.board.plug()
    builder.reads("The panel is back")
    builder.flips(5, 6)
    builder.reads("put it back")
    builder.flips(6)
    builder.reads("Points 2")
    assert builder.kept[-1].inputs == (Input("lever", ("points 1",), (6,)),)


def test_a_handle_that_turns_both_ways_is_a_crank(learning):
    builder = learning()
    builder.answers("Points 1")
    builder.answers("Points 2")
    builder.moves("Route a1", 8)
    builder.moves("4/12  Route a2", 9)
    builder.answers("one handle", "y")
    for number in range(5, 11):
        builder.answers(f"{number}/12")
    builder.moves("Signal A", 0)
    builder.moves("two wings", 1)
    builder.moves("Signal B", 2)
    builder.answers("two wings")
    builder.reads("Press a button")
    assert builder.kept[-1].inputs == (
        Input("crank", ("route a1", "route a2"), (8, 9)),
        Input("crank", ("signal A",), (0, 1)),
        Input("lever", ("signal B",), (2,)),
    )


def test_a_button_is_given_its_command_and_its_line_and_a_key_two_commands(learning):
    builder = learning("08-block-post", "Ormkärr/post-keeper")
    builder.answers("Signal A", "d")
    builder.moves("Press a button", 3)
    builder.answers("What does it do", "dance")
    builder.answers("dance", "in")
    builder.answers("one line", "högsäter")
    builder.moves("Press a button", 4)
    builder.answers("What does it do", "clear A, restore A")
    builder.reads("Press a button")
    button, key = builder.kept[-1].inputs
    assert button == Input("button", ("in",), (3,), line="Högsäter")
    assert (key.kind, [command.split()[0] for command in key.what]) == ("key", ["clear", "restore"])


def test_no_output_is_touched_before_the_warning_and_an_inverted_one_then_rests_high(learning):
    builder = learning()
    builder.answers("Points 1", "d")
    builder.answers("Press a button")
    builder.answers("Some relay modules", "no")
    builder.reads("Some relay modules")
    assert b"AT" not in builder.board.received
    builder.type("")
    builder.answers("output 0", "out of step")
    builder.answers("Which one", "999")
    builder.answers("not in the list", "i")
    builder.answers("now inverted", "buzzer")
    builder.reads("output 1")
    assert builder.kept[-1].outputs == (Output("buzzer", "out of step", 0, inverted=True),)
    wait_until(lambda: {0, 1} in builder.board.history)
