"""The beginner's page agrees with the commands, the shipped panel and the sketch."""

import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from trainer import cli
from trainer.panel.file import read_panel

PAGE = (Path(__file__).parents[2] / "docs/panel.md").read_text(encoding="utf-8")
COMMANDS = re.findall(r"^trainer (.*)", PAGE, re.MULTILINE)
[PANEL_FILE] = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)


@pytest.mark.parametrize("line", COMMANDS)
def test_each_command_takes_what_the_page_gives_it(line):
    """They are only parsed, since they name a port."""
    command, args = cli.trainer, shlex.split(line)
    while hasattr(command, "commands"):
        command = command.get_command(None, args.pop(0))
    assert command.make_context(command.name, args).args == []


def test_the_file_that_it_shows_is_the_shipped_one_and_is_wired_as_drawn(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("my-panel.yaml").write_text(PANEL_FILE, encoding="utf-8")
    assert read_panel("my-panel.yaml") == read_panel("three-switches")
    drawn = re.findall(r"([AD]\d+) ├", PAGE)
    for line in (line for line in COMMANDS if line.startswith(("check", "panel sketch"))):
        result = CliRunner().invoke(cli.trainer, shlex.split(line))
        assert result.exit_code == 0, result.output
        if "sketch" in line:
            assert re.findall(r"^([AD]\d+) ", result.output, re.MULTILINE) == drawn
    [sketch] = re.findall(r"`(\S+\.ino)`", PAGE)
    assert Path(sketch).is_file()
