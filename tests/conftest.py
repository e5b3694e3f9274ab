import compileall
import gc
import os
import signal
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from zlib import crc32

import pytest

_numbers = count()


def let_children_hear_signals():
    """A run under nohup or in the background ignores these. Children inherit that, but not a handler."""
    for name in ("SIGINT", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, lambda *_: None)


def pytest_configure(config):
    gc.set_threshold(50_000)
    let_children_hear_signals()
    if not hasattr(config, "workerinput"):
        # Hundreds of processes are started, and each would compile the package anew if Python may not cache it.
        compileall.compile_dir(Path(__file__).parents[1] / "trainer", quiet=2)


def pytest_collection_modifyitems(config, items):
    """Workers get equal slices. Each should have files that wait and files that compute, and a long test first."""
    if workers := getattr(config, "workerinput", {}).get("workercount"):
        long = [item for item in items if item.get_closest_marker("long")]
        share = len(items) // workers
        items[:] = sorted((item for item in items if item not in long), key=lambda item: crc32(item.path.name.encode()))
        for n, item in enumerate(long):
            items.insert(n * share + bool(n), item)


def pytest_collection_finish():
    """A seventh of the time would go to searching the collected tests for garbage, again and again."""
    gc.freeze()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Many tests wait for a terminal, a socket or a serial port, and would leave a core idle."""
    return min((os.cpu_count() or 1) + 2, 12)


@pytest.fixture(autouse=True)
def saves(tmp_path_factory, monkeypatch):
    """No test touches the player's own saves or progress."""
    folder = tmp_path_factory.getbasetemp() / f"saves-{next(_numbers)}"
    monkeypatch.setenv("TAGVAG_SAVES", str(folder))
    return folder


@pytest.fixture
def full_disk():
    """While it lasts, the system refuses to let any file grow past `size` bytes."""
    resource = pytest.importorskip("resource", reason="limits on a file's size need POSIX")

    @contextmanager
    def limited(size):
        usual = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)

    return limited
