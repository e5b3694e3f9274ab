from itertools import count

import pytest

_numbers = count()


@pytest.fixture(autouse=True)
def saves(tmp_path_factory, monkeypatch):
    """No test touches the player's own saves or progress."""
    folder = tmp_path_factory.getbasetemp() / f"saves-{next(_numbers)}"
    monkeypatch.setenv("TAGVAG_SAVES", str(folder))
    return folder
