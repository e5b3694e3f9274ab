"""The real program on a real terminal."""

import os
import re
import sys
import time

import pytest

from trainer.game import library

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="pexpect needs a pseudo-terminal")
PATIENCE = 120  # s


class Console:
    def __init__(self):
        import pexpect
        import pyte

        self.screen = pyte.Screen(80, 24)
        self._stream, self._timeout = pyte.ByteStream(self.screen), pexpect.TIMEOUT
        environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
        self.child = pexpect.spawn(
            sys.executable, ["-m", "trainer", "--lang", "en"], dimensions=(24, 80), env=environment, cwd=library.SHIPPED
        )
        self._deadline = time.monotonic() + PATIENCE

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def until(self, test):
        """Read until the test, or a pattern, finds something on a screen that has come to rest."""
        while True:
            assert time.monotonic() < self._deadline, self.text
            try:
                self._stream.feed(self.child.read_nonblocking(65536, 0.03))
            except self._timeout:
                if found := test() if callable(test) else re.search(test, self.text):
                    return found

    def send(self, keys):
        before = self.text
        self.child.send(keys)
        self.until(lambda: self.text != before)


def test_the_first_lesson_is_passed_by_following_the_guide():
    console = Console()
    try:
        for shown in ("Lessons", "Berga · signalman", "Go on duty"):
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
