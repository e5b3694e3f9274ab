"""The launcher, run for real on a stand-in project that installs without a network."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

RUN_PY = Path(__file__).parents[1] / "run.py"

PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
"""

BACKEND = r"""
import os, zipfile

def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    name, info = "standin-1-py3-none-any.whl", "standin-1.dist-info"
    with zipfile.ZipFile(os.path.join(wheel_directory, name), "w") as wheel:
        wheel.writestr("standin.pth", os.getcwd())
        wheel.writestr(f"{info}/METADATA", "Metadata-Version: 2.1\nName: standin\nVersion: 1\nProvides-Extra: test\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")
    return name
"""

ECHO = """
import json, os, sys
print(json.dumps({"file": __file__, "cwd": os.getcwd(), "args": sys.argv[1:]}))
sys.exit(7)
"""


@pytest.fixture
def project(tmp_path):
    root = tmp_path / "my checkout"
    root.mkdir()
    shutil.copy(RUN_PY, root)
    for name, text in {
        "pyproject.toml": PYPROJECT,
        "backend.py": BACKEND,
        "trainer.py": ECHO,
        "pytest.py": ECHO,
    }.items():
        (root / name).write_text(text)
    return root


def launch(project, *args):
    env = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"} | {"PIP_NO_INDEX": "1"}
    command = [sys.executable, project / "run.py", *args]
    return subprocess.run(command, cwd=project.parent, env=env, capture_output=True, text=True)


def would_be_made_again(project):
    asking = "import run, sys; sys.exit(7 if run.intact_receipt() is None else 0)"
    return {0: False, 7: True}[subprocess.call([sys.executable, "-c", asking], cwd=project)]


def passes_everything_through_and_installs_once(project):
    (project.parent / "trainer.py").write_text("raise SystemExit('shadowed')")
    first, second = launch(project, "run", "my line.yaml"), launch(project)
    assert first.returncode == second.returncode == 7
    assert json.loads(first.stdout) == {
        "file": str(project / "trainer.py"),
        "cwd": str(project.parent),
        "args": ["run", "my line.yaml"],
    }
    assert "Installing" in first.stderr
    assert second.stderr == ""


def runs_our_tests_in_parallel_from_any_folder(project):
    assert json.loads(launch(project, "test", "-q").stdout)["args"] == ["-n", "auto", str(project / "tests"), "-q"]
    assert json.loads(launch(project, "test", project.name).stdout)["args"] == ["-n", "auto", project.name]
    assert launch(project).stderr == ""


def explains_that_a_changed_pyproject_cannot_be_installed(project):
    (project / "pyproject.toml").write_text(PYPROJECT.replace('"backend"', '"missing"'))
    for _ in range(2):
        failed = launch(project)
        assert (failed.returncode, failed.stdout) == (2, "")
        assert failed.stderr.splitlines()[-1].startswith("The install failed")


@pytest.mark.long
def test_the_life_of_a_checkout(project):
    """One story, since each environment takes seconds to make."""
    (project / ".venv").mkdir()  # as if it had been interrupted
    passes_everything_through_and_installs_once(project)
    runs_our_tests_in_parallel_from_any_folder(project)
    copy = shutil.copytree(project, project.with_name("copy"), symlinks=True)
    assert (would_be_made_again(project), would_be_made_again(copy)) == (False, True)
    next((project / ".venv").rglob("standin.pth")).unlink()
    assert launch(project).returncode == 7
    explains_that_a_changed_pyproject_cannot_be_installed(project)


def test_an_old_python_is_told_so(project):
    pretend = "import run, sys; sys.version_info = (3, 9, 2); sys.exit(run.main([]))"
    result = subprocess.run([sys.executable, "-c", pretend], cwd=project, capture_output=True, text=True)
    assert result.returncode == 2
    assert "needs Python 3.11 or later, and this is 3.9" in result.stderr
    assert not (project / ".venv").exists()
