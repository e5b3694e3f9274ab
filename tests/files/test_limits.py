"""Input past a limit is refused by name, in bounded memory, and before much of it has been looked at."""

import subprocess
import sys
from pathlib import Path

import pytest

from trainer.game import library
from trainer.game.script import check_alone, parse_script
from trainer.line.document import MOST_ITEMS, parse_yaml
from trainer.line.graph import MAX_PLACES
from trainer.line.names import UserError

TWO = "places: [{name: A, km: 0}, {name: B, km: 5}]\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Places: [" + "a, " * 501, '"Places" has more than the limit of 500'),
        ("network:\n  trains: [" + "a, " * 5001, "limit of 5000"),
        ("trains: [{calls: [" + "a, " * 1001, "limit of 1000"),
        ("staff: [" + "a, " * 50_001, "limit of 50000"),
    ],
    ids=["places", "trains", "calls", "other"],
)
def test_an_endless_list_is_refused_before_its_end_is_read(text, words):
    with pytest.raises(UserError, match=words):
        parse_yaml(text + "a, a, a\n\t} ] this is never reached", "mine.yaml")


def test_a_list_may_reach_its_limit():
    [(_, places)] = parse_yaml("places: [" + "a, " * MAX_PLACES + "]", "mine.yaml").value
    assert len(places.value) == MOST_ITEMS["places"]


@pytest.mark.parametrize("accents", ["\u0301\u0316", "\\u0301\\u0316"], ids=["typed", "escaped"])
def test_a_heap_of_accents_is_refused(tmp_path, accents):
    (tmp_path / "mine.yaml").write_text(f'\nname: "a{accents * 51}"', encoding="utf-8")
    with pytest.raises(UserError, match=r":2: .* more accents than the limit of 100"):
        library.load(tmp_path / "mine.yaml")


def test_a_mistake_that_aliases_bring_round_for_ever_stops_the_reading(tmp_path):
    (tmp_path / "mine.yaml").write_text(TWO + "trains: [{number: 1, calls: [&c {at: A}" + ", *c" * 900 + "]}]")
    with pytest.raises(UserError, match="reading stopped"):
        library.load(tmp_path / "mine.yaml")


@pytest.mark.parametrize("text", ["x\n" * 100_000, "x;" * 100_000, "as " + "x" * 100_000], ids=["rows", "row", "word"])
def test_an_endless_script_gets_an_answer_of_ordinary_length(text):
    with pytest.raises(UserError) as caught:
        parse_script(text, library.load("short-line").network, "Berga/dispatcher", "mine.txt")
    assert len(str(caught.value)) < 20_000


def test_an_endless_command_is_refused_with_no_network_at_hand():
    with pytest.raises(UserError, match="at most 500"):
        check_alone("say " + "x" * 500, "mine.txt")


def test_an_endless_text_is_shown_in_part(tmp_path):
    (tmp_path / "mine.yaml").write_text(f"network: short-line\nseat: Berga\nbriefing: {'la ' * 100_000}")
    briefing = library.load(tmp_path / "mine.yaml").briefing["en"]
    assert (len(briefing), briefing[-3:]) == (20_001, "la…")


def test_the_worst_files_are_refused_within_a_gigabyte(tmp_path):
    resource = pytest.importorskip("resource", reason="a cap on memory needs POSIX")
    if sys.platform == "darwin":
        pytest.skip("macOS does not enforce the cap")
    files = {
        "bomb.yaml": "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(20)),
        "deep.yaml": "[" * 9_000_000,
        "wide.yaml": "places: [" + "[]," * 3_000_000 + "]",
        "huge.yaml": "name: " + "x" * 10_000_000,
        "line.txt": "x" * 9_000_000,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    done = subprocess.run(
        [sys.executable, "-m", "trainer", "check", "--lang", "en", *(str(tmp_path / name) for name in files)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9)),
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
    )
    limits = ("aliases expand", "limit of 32", "limit of 500", "limit of 10 MB", "at most 500")
    assert done.returncode == 2
    assert [words in said for words, said in zip(limits, done.stderr.splitlines(), strict=True)] == [True] * 5
