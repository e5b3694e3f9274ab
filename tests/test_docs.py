"""What the manual shows is run as it stands."""

import re
import runpy
import shlex
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from click.testing import CliRunner

import trainer
from tests.survey.meetings import Meeting
from tests.survey.spreadsheets import write_ods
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


def opens_a_screen(args):
    return args[0] in ("play", "host", "join") and not {"--headless", "--auto"} & set(args)


# The beginner's page on panels names real ports, and has tests of its own.
PAGES = ["README.md", *(f"docs/{page.name}" for page in sorted(ROOT.glob("docs/*.md")) if page.name != "panel.md")]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_the_commands_of_a_page_are_run_in_their_order(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "networks", "networks")
    write_ods(tmp_path / "meeting.ods", Meeting(0, 4, 4).sheets)
    mine, tried = Path("mine.yaml"), 0
    for language, text in re.findall(r"```(yaml|sh)\n(.*?)```", read(page), re.DOTALL):
        if language == "yaml" and text.startswith("  - {name"):  # in place of that place's line
            text = re.sub(rf"{re.escape(text.partition(',')[0])},.*\n", text, mine.read_text(encoding="utf-8"))
        if language == "yaml":
            mine.write_text(text, encoding="utf-8")
            continue
        for line in text.splitlines():
            args = shlex.split(line.replace("python3 run.py", "trainer"), comments=True)[1:]
            if args[:1] in ([], ["test"]) or (args[0] in ("host", "join") and not opens_a_screen(args)):
                continue  # the launcher has its own tests, and the two with no screen come next
            result, tried = CliRunner().invoke(cli.trainer, ["--lang", "en", *args]), tried + 1
            if opens_a_screen(args):  # all else is checked before the terminal is asked for, or anything is opened
                assert result.stderr.strip() == say("en", "problem.no-terminal"), line
            else:
                assert result.exit_code == ("exits with 1" in line), f"{line}\n{result.output}"
    assert tried


def test_the_host_and_the_player_with_no_screen():
    host, join = (shlex.split(line)[1:] for line in blocks("docs/together.md", "sh")[1].splitlines())
    start = [sys.executable, "-m", "trainer", "--lang", "en"]
    with subprocess.Popen(
        [*start, *host, "--port", "0", "--speed", "600"], stderr=subprocess.PIPE, cwd=ROOT
    ) as hosting:
        try:
            join[1] = re.findall(r"127\.0\.0\.1:\d+", hosting.stderr.readline().decode())[0]
            assert subprocess.run([*start, *join], cwd=ROOT, timeout=120).returncode == hosting.wait(120) == 0
        finally:
            hosting.kill()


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
