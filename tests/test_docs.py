"""What the manual shows is run as it stands."""

import re
import runpy
import shlex
from contextlib import suppress
from pathlib import Path

import pytest
from click.testing import CliRunner

import trainer
from trainer import cli
from trainer.game import library
from trainer.rules import RULES
from trainer.staff.orders import ORDERS
from trainer.text import say
from trainer.world.commands.parsing import parse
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
    if args[0] in ("play", "host"):  # all else is checked before the terminal is asked for
        assert CliRunner().invoke(cli.trainer, args).stderr.strip() == say("en", "problem.no-terminal")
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


DOUBLE_LINE = """
places:
  - {name: Alby, km: 0, double: yes, line-block: yes}
  - {name: Berga, km: 8, double: yes, line-block: yes, outer-points: west}
  - {name: Dala, km: 16}
trains:
  - {number: 101, calls: [{at: Alby, dep: 10:00}, {at: Dala, arr: 10:20}]}
"""


def test_every_command_of_the_further_duties_can_be_typed_in_some_seat(tmp_path):
    (tmp_path / "double.yaml").write_text(DOUBLE_LINE, encoding="utf-8")
    targets = (str(tmp_path / "double.yaml"), "main-line", "branch-line", "DR-53.15")
    networks = [library.load(target).network for target in targets]
    seats = [(network, *seat.rpartition("/")[::2]) for network in networks for seat in network.seats]

    def is_understood(text):
        for network, place, role in seats:
            with suppress(trainer.UserError):
                return parse(text, network, network.places[place], role)
        return None

    quoted = set(re.findall(r"`([^`]+)`", read("docs/further.md"))) - {"trainer play"}
    assert "notify lengthman" in quoted
    assert sorted(text for text in quoted if not is_understood(text)) == []


def test_the_further_duties_name_real_drills_and_the_right_forms():
    page = read("docs/further.md")
    drills = set(re.findall(r"\| ([A-Z]{2}-\S+) \|", page))
    assert {"DR-40.5"} <= drills <= set(RULES)
    forms = {subject: form for subject, (form, _) in ORDERS.items()}
    rows = re.findall(r"^\| ([JKL]), \w+ \| (.+) \|$", page, re.MULTILINE)
    assert {subject: form for form, subjects in rows for subject in subjects.split(", ")} == forms
    assert {(subject, form) for form, subject in re.findall(r"`write (\w) \d+ (\S+)`", page)} <= set(forms.items())


def test_the_readme_counts_the_rules_and_lessons():
    assert f"course of {len(library.lessons())} lessons" in read("README.md")
    assert f"**{len(RULES)} rules**" in read("README.md")
