import pytest

from tests.tui.together.party import PATIENCE


@pytest.fixture(autouse=True)
def links_hold(monkeypatch):
    """Also on a machine that is too busy to answer a ping."""
    for module in ("server", "client"):
        monkeypatch.setattr(f"trainer.net.{module}.PING_PATIENCE", PATIENCE)
