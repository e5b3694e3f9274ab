from collections.abc import Callable
from textwrap import dedent

import pytest

from trainer.line.document import parse_yaml
from trainer.line.model import Network
from trainer.line.names import UserError
from trainer.line.network import read_network

LINE = """\
places:
  - {name: Alby, km: 0}
  - {name: Berga, km: 8}
  - {name: Dala, km: 16}
trains:
  - number: 1
    calls:
      - {at: Alby, dep: 10:00}
      - {at: Berga, arr: 10:10, dep: 10:12}
      - {at: Dala, arr: 10:22}
"""


@pytest.fixture(scope="session")
def read() -> Callable[[str], Network]:
    return lambda text: read_network(parse_yaml(dedent(text), "mine.yaml"), "mine.yaml")


@pytest.fixture(scope="session")
def line(read) -> Callable[..., Network]:
    """Alby–Berga–Dala with one train, after each (old, new) change to its text."""

    def changed(*changes: tuple[str, str], berga: str = "", more: str = "") -> Network:
        text = LINE.replace("km: 8", f"km: 8, {berga}") if berga else LINE
        for old, new in changes:
            assert old in text
            text = text.replace(old, new, 1)
        return read(text + more)

    return changed


@pytest.fixture(scope="session")
def mistakes(line) -> Callable[..., list[str]]:
    def said(*changes: tuple[str, str], **keys: str) -> list[str]:
        with pytest.raises(UserError) as caught:
            line(*changes, **keys)
        return str(caught.value).splitlines()

    return said
