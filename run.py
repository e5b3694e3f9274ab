#!/usr/bin/env python3
"""Start the trainer from a checkout, first installing what it needs into `.venv`.

python3 run.py [ARGS]               the trainer; `host --web` also installs what browsers need
python3 run.py test [PYTEST ARGS]   the tests
"""

# Keep to syntax that old Pythons can parse, so that they get as far as being told that they are too old.
from __future__ import annotations

import hashlib
import importlib.util
import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
RECEIPT = VENV / "installed.json"


class SetupError(Exception):
    """The environment cannot be made; the message says what to do about it."""


class Receipt(NamedTuple):
    """Written last, so an environment without one was never finished."""

    root: str
    pyproject: str
    extras: list[str]
    contents: list[str]


def main(args: list[str]) -> int:
    try:
        if args[:1] == ["test"]:
            prepare("test")
            module = ["pytest", *pytest_args(args[1:])]
        else:
            prepare(*["web"] * any(arg.partition("=")[0] in ("--web", "--web-port") for arg in args))
            module = ["trainer", *args]
        # -P: a file in the caller's folder must not shadow one of our modules.
        return hand_over([str(PYTHON), "-P", "-m", *module])
    except (SetupError, OSError) as error:
        tell(str(error))
        return 2
    except KeyboardInterrupt:
        return 130


def prepare(*extras: str) -> None:
    """Bring the environment up to date, with these extras as well as those it has."""
    if sys.version_info < OLDEST_PYTHON:
        needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
        raise SetupError(f"The trainer needs Python {needed} or later, and this is {found}. Install a newer Python.")
    pyproject = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    receipt = intact_receipt()
    if receipt is None:
        create()
    elif receipt.pyproject == pyproject and set(extras) <= set(receipt.extras):
        return
    wanted = sorted({*extras, *(receipt.extras if receipt else ())})
    install(wanted)
    RECEIPT.write_text(json.dumps(Receipt(str(ROOT), pyproject, wanted, sorted(contents()))), encoding="utf-8")


def intact_receipt() -> Receipt | None:
    """The receipt, unless the environment is missing, half made, moved or broken."""
    try:
        receipt = Receipt(*json.loads(RECEIPT.read_text(encoding="utf-8")))
        return receipt if receipt.root == str(ROOT) and set(receipt.contents) <= contents() else None
    except (OSError, ValueError, TypeError):
        return None


def contents() -> set[str]:
    """What the environment's own Python finds installed, without versions so that an upgrade by hand survives."""
    probe = "import json, os, sysconfig; print(json.dumps(os.listdir(sysconfig.get_path('purelib'))))"
    listing = subprocess.run([str(PYTHON), "-I", "-c", probe], stdin=subprocess.DEVNULL, capture_output=True)
    return {name.partition("-")[0] for name in json.loads(listing.stdout)} - {"__pycache__"}


def create() -> None:
    tell(f"Setting up {VENV}. This may take a minute.")
    if VENV.exists():
        shutil.rmtree(VENV)
    # The Python that we were started with may have been in the folder just removed.
    venv = [getattr(sys, "_base_executable", sys.executable), "-I", "-m", "venv", str(VENV)]
    if succeeds(venv):
        return
    # Debian ships ensurepip separately, but a pip outside the environment can install into it.
    if importlib.util.find_spec("pip") and succeeds([*venv, "--clear", "--without-pip"]):
        return
    raise SetupError(
        f"Could not make a virtual environment. Check that you may write in {ROOT}, and that Python has venv and pip "
        "(on Debian or Ubuntu: sudo apt install python3-venv). Then try again."
    )


def install(extras: list[str]) -> None:
    tell("Installing the trainer and what it needs.")
    pip = [str(PYTHON), "-I", "-m", "pip"]
    if "pip" not in contents():
        pip = [sys.executable, "-m", "pip", "--python", str(PYTHON)]
    project = f".[{','.join(extras)}]" if extras else "."
    command = [*pip, "install", "--quiet", "--disable-pip-version-check", "--editable", project]
    if subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        raise SetupError("The install failed; the lines above say why. Check your internet connection and try again.")


def pytest_args(args: list[str]) -> list[str]:
    # Outside the project's root, pytest would collect whatever is in the caller's folder.
    names_tests = any(os.path.exists(arg.partition("::")[0]) for arg in args)
    default = [] if names_tests or Path.cwd().resolve() == ROOT else [str(ROOT / "tests")]
    # The last -n wins, so the caller's own overrides ours.
    return ["-n", "auto", *default, *args]


def hand_over(command: list[str]) -> int:
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows has no true exec. Ctrl+C reaches the child as well, and is the child's to answer.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def succeeds(command: list[str]) -> bool:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode == 0


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
