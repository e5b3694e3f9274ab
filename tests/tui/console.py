"""The real program on a pseudo-terminal."""

import codecs
import os
import re
import sys
import time

import pytest

from trainer.game import library

needs_a_pty = pytest.mark.skipif(sys.platform == "win32", reason="pexpect needs a pseudo-terminal")
PATIENCE = 120  # s


class Console:
    def __init__(self, *args, lang=("--lang", "en"), start=("-m", "trainer"), encoding="utf-8", **environment):
        import pexpect
        import pyte

        self.screen, self.raw, self._encoding = pyte.Screen(80, 24), b"", encoding
        self._stream, self._timeout = pyte.Stream(self.screen), pexpect.TIMEOUT
        self._decoder = codecs.getincrementaldecoder(encoding)()
        usual = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES")}
        self.child = pexpect.spawn(
            sys.executable,
            [*start, *lang, *args],
            dimensions=(24, 80),
            env=usual | {"TERM": "xterm-256color"} | environment,
            cwd=library.SHIPPED,
        )
        self._deadline = time.monotonic() + PATIENCE

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.child.close(force=True)

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def until(self, test):
        """Read until the test, or a pattern, finds something on a screen that has come to rest."""
        while True:
            assert time.monotonic() < self._deadline, self.text
            try:
                self.raw += (read := self.child.read_nonblocking(65536, 0.03))
                self._stream.feed(self._decoder.decode(read))
            except self._timeout:
                if found := test() if callable(test) else re.search(test, self.text):
                    return found

    def send(self, keys):
        before = self.text
        self.child.send(keys)
        self.until(lambda: self.text != before)

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        self.child.setwinsize(rows, columns)

    def last_words(self):
        """What is left in the terminal when the program has ended."""
        rest = self.child.read()
        self.child.wait()
        return (self.raw + rest).decode(self._encoding).rpartition("\x1b[?1049l")[2]
