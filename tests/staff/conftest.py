from functools import partial

import pytest

from tests.staff import random_lines


@pytest.fixture
def random_line(tmp_path):
    return partial(random_lines.random_line, tmp_path)


@pytest.fixture
def rich_line(tmp_path):
    return partial(random_lines.rich_line, tmp_path)
