"""The real program on a real terminal."""

import signal

from tests.tui.console import Console, needs_a_pty
from trainer.game.saves.contents import Save

pytestmark = needs_a_pty


def test_the_first_lesson_is_passed_by_following_the_guide():
    console = Console()
    try:
        for shown in ("Start here", "Go on duty"):
            console.until(shown)
            console.send("\r")
        typed = []
        while True:
            found = console.until(r"Type or click  (.+?)  |Nothing to do|not yet time|while you read|\(Enter\)|PASSED")
            if found[0] == "PASSED":
                break
            if command := found[1]:
                typed.append(command)
                console.child.send(command)
                console.until(lambda command=command: console.screen.display[-2].startswith(f" › {command}"))
                console.send("\r")
                console.until(lambda command=command: f"click  {command} " not in console.text)
            else:
                console.send("\r")
        assert "NOT PASSED" not in console.text
        assert "Score 100" in console.text
        assert {"clear A", "restore A"} <= set(typed)
        console.child.sendcontrol("q")
        console.child.read()
        console.child.wait()
        assert console.child.exitstatus == 0
    finally:
        console.child.close(force=True)


def test_a_game_that_is_killed_is_offered_again_with_what_had_been_done(saves):
    console = Console("play", "short-line")
    try:
        console.until("Go on duty")
        console.send("\r")
        console.until("F1 Help")
        console.send("speed 60; say hej\r")
        console.until(lambda: any(Save(path).since for path in saves.glob("*.tagvag")))
        console.child.kill(signal.SIGKILL)
        console.child.wait()
        console = Console()
        console.until("Continue +Alby–Dala")
        console.send("\r")
        console.until("where you left it")
        assert "hej" in console.text
    finally:
        console.child.close(force=True)
    assert len(list(saves.glob("*.tagvag"))) == 1


def test_what_is_typed_ahead_keeps_its_order():
    with Console("play", "01-signalman") as console:
        console.until("Go on duty")
        console.send("\r")
        console.until("F1 Help")
        console.child.send("say onx\x7fe\rjunk\x15say two\rsay thr")
        console.until(r"(?s)two.*› say thr ")
        console.child.send("\x15\x1b[A\x1b[A")
        console.until("› say one ")


def test_what_is_played_can_be_recorded(tmp_path):
    console = Console("play", "01-signalman", "--record", str(tmp_path / "mine.txt"))
    try:
        console.until("Go on duty")
        console.send("\r")
        console.until("Type or click")
        console.send("lock a2\r")
        console.until("lock d2")
        console.child.sendcontrol("q")
        console.until("Go off duty")
        console.child.send("\r")
        assert b"Saved: " in console.child.read()
    finally:
        console.child.close(force=True)
    assert (tmp_path / "mine.txt").read_text(encoding="utf-8").splitlines()[-1] == "lock a2"
