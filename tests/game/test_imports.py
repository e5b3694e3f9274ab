"""A run pays only for what it uses."""

import subprocess
import sys

RUN = """
import sys
from trainer.cli import trainer
trainer(["run", "short-line", "--auto", "--json"], standalone_mode=False)
print(*sys.modules, file=sys.stderr)
"""


def test_the_menu_does_without_the_engine():
    asking = "import sys, trainer.cli, trainer.tui; print(*sys.modules)"
    imported = subprocess.run([sys.executable, "-c", asking], capture_output=True, text=True, check=True).stdout.split()
    assert "trainer.tui.menu" in imported
    assert [name for name in ("world", "rules", "staff") if f"trainer.{name}" in imported] == []


def test_a_plain_run_imports_no_saves_no_lessons_and_no_other_command():
    imported = subprocess.run([sys.executable, "-c", RUN], capture_output=True, text=True, check=True).stderr.split()
    unused = ("game.api", "game.chronicle", "game.lesson", "game.narration", "cli.panel", "cli.together", "tui")
    assert "trainer.game.game" in imported
    assert [name for name in unused if f"trainer.{name}" in imported] == []
