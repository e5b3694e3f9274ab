from contextlib import contextmanager
from itertools import count

import pytest

_numbers = count()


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
