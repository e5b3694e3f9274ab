"""What the manual shows is run as it stands."""

import re
import runpy
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

import trainer
from trainer import cli
from trainer.game import library
from trainer.game.runner import choose_seat
from trainer.world.events import AUDIENCE
from trainer.world.faults import KINDS

ROOT = Path(__file__).parents[1]


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", read(page), re.DOTALL)


@pytest.mark.parametrize("line", blocks("README.md", "sh")[1].splitlines())
def test_the_readmes_commands(line, monkeypatch):
    monkeypatch.chdir(ROOT)
    _, *args = shlex.split(line, comments=True)
    if args[0] == "play":
        scenario = library.load(args[1])
        assert choose_seat(scenario, args[3] if args[2:] else None) in scenario.network.seats
    else:
        assert CliRunner().invoke(cli.trainer, args).exit_code == ("breaks" in args)


def test_every_link_leads_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [page.parent / link for page in pages for link in re.findall(r"\]\(([\w./-]+)[#)]", read(page))]
    assert links
    assert [link for link in links if not link.exists()] == []


def test_the_command_reference_is_up_to_date():
    assert read("docs/commands.md") == runpy.run_path(str(ROOT / "docs/reference.py"))["page"]()


def test_the_python_example(capsys):
    exec(blocks("docs/interfaces.md", "python")[0], {})
    assert "101 whistles" in capsys.readouterr().out


def test_the_script_example():
    report = trainer.run("short-line", script=blocks("docs/lessons.md", "text")[0]).as_dict()
    assert report["refused"] == []
    assert report["duties"]["DR-41.3c"] == {"arose": 1, "met": 1}


def test_the_lesson_example(tmp_path):
    (tmp_path / "mine.yaml").write_text(blocks("docs/lessons.md", "yaml")[0], encoding="utf-8")
    report = trainer.run(tmp_path / "mine.yaml", auto=True).as_dict()
    assert (report["passed"], [fault["kind"] for fault in report["faults"]]) == (True, ["wagon"])


def test_the_events_and_faults_that_it_lists_exist():
    def named(table):
        rows = read("docs/lessons.md").partition(table)[2].partition("\n\n")[0].splitlines()
        return {name for row in rows[2:] for name in re.findall(r"`([\w-]+)`", row.split("|")[1])}

    assert {"got-kan", "left"} <= named("| Kinds | When |") <= set(AUDIENCE)
    assert named("| Fault | Needs | What it is |") == set(KINDS)
