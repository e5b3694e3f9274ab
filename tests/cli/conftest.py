import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def trainer(tmp_path):
    def call(*args, **env):
        env = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2]), "LC_ALL": "C.UTF-8", "PYTHONUTF8": "1"} | env
        command = [sys.executable, "-m", "trainer", *args]
        done = subprocess.run(command, capture_output=True, cwd=tmp_path, env=env, input="", encoding="utf-8")
        assert "Traceback" not in done.stderr
        return done

    return call
