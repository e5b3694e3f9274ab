"""Files as people save them, files past the limits, and files damaged at random."""

import random
import re
from pathlib import Path

import pytest

from trainer.line.document import MAX_BYTES
from trainer.line.names import UserError
from trainer.line.network import load_network

ROOT = Path(__file__).parents[2]
SHORT_LINE = (ROOT / "networks/short-line.yaml").read_text(encoding="utf-8")
PAGE = (ROOT / "docs/networks.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)


@pytest.mark.parametrize(
    "saved",
    [
        pytest.param(SHORT_LINE.encode("utf-8-sig"), id="byte-order mark"),
        pytest.param(SHORT_LINE.encode("utf-16"), id="UTF-16"),
        pytest.param(SHORT_LINE.replace("\n", "\r\n").encode("cp1252"), id="old Notepad"),
        pytest.param(f"```yaml\n{SHORT_LINE}```\n".encode(), id="pasted from a forum"),
        pytest.param(SHORT_LINE.replace(" ", "\u00a0").encode(), id="hard spaces"),
        pytest.param(SHORT_LINE.replace("at: Berga", "At: BERGA\u200b").encode(), id="case and unseen marks"),
        pytest.param(SHORT_LINE.replace("09:50", "9.50").replace("4.1", "4+100").encode(), id="Swedish figures"),
        pytest.param(SHORT_LINE.replace("kind: bridge", "kind: bridge, speed: null").encode(), id="null"),
    ],
)
def test_a_file_means_the_same_however_it_was_saved(tmp_path, read, saved):
    (tmp_path / "mine.yaml").write_bytes(saved)
    assert load_network(tmp_path / "mine.yaml") == read(SHORT_LINE)


def test_a_stray_byte_in_utf8_is_pointed_out_and_garbles_no_names(tmp_path):
    (tmp_path / "mine.yaml").write_bytes("name: Åby–Öna\n".encode() + "# växel\n".encode("cp1252"))
    with pytest.raises(UserError, match=r"mine\.yaml:2: .* not UTF-8"):
        load_network(tmp_path / "mine.yaml")


def test_names_that_yaml_would_convert_stay_as_written(line):
    network = line(("name: Berga", "name: NO"), ("at: Berga", "at: NO"), ("number: 1", "number: 010"))
    assert network.trains["010"].calls[1].place == "NO"


BOMB = "a0: &a0 [x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
TOWER = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
TWO = "places: [{name: A, km: 0}, {name: B, km: 5}]\n"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        ("\0\1\2", "not a text file"),
        ("#" * (MAX_BYTES + 1), "limit of 10 MB"),
        ("[" * 100_000, "limit of 32"),
        (TOWER, "limit of 32"),
        (BOMB, "aliases expand"),
        ("places: &loop [*loop]", '"&loop"'),
        ("trains: []\nplaces: [" + "{name: A, km: 0}, " * 501 + "]", "limit of 500"),
        (TWO + "trains: [" + "{number: 1}, " * 5001 + "]", "limit of 5000"),
        (TWO + "trains: [{number: 1, calls: [" + "{at: A}, " * 1001 + "]}]", "limit of 1000"),
        (TWO + "".join(f"key{n}: 1\n" for n in range(5000)), "stopped after 100 problems"),
    ],
    ids=lambda value: value[:20].encode("unicode_escape").decode(),
)
def test_a_file_past_a_limit_is_refused_by_name(tmp_path, content, words):
    (tmp_path / "mine.yaml").write_text(content)
    with pytest.raises(UserError, match=words):
        load_network(tmp_path / "mine.yaml")


def test_a_folder_or_a_missing_file_is_refused(tmp_path):
    for path in (tmp_path, tmp_path / "none.yaml"):
        with pytest.raises(UserError, match="cannot be read"):
            load_network(path)


ODD = (
    "",
    "~",
    "[]",
    "{}",
    "[[1]]",
    '" "',
    "0",
    "-1",
    "1",
    "20",
    "0.001",
    "1e400",
    "nan",
    "99:59",
    "none",
    "bridge",
    "²",
)


def damaged(text: str, chance: random.Random) -> str:
    for _ in range(chance.randint(1, 3)):
        rows, words = text.splitlines(keepends=True), list(re.finditer(r"\w[\w.-]*(?::\d\d)?", text))
        word, row = chance.choice(words), chance.randrange(len(rows))
        new = chance.choice((chance.choice(ODD), chance.choice(words)[0]))
        text = chance.choice(
            [
                *[text[: word.start()] + new + text[word.end() :]] * 4,
                "".join(rows[:row] + rows[row + 1 :]),
                "".join([*rows[:row], chance.choice(rows), *rows[row:]]),
            ]
        )
    return text


@pytest.mark.parametrize("sample", range(3))
def test_a_damaged_file_loads_or_gets_located_messages(read, sample):
    chance = random.Random(sample)
    for _ in range(500):
        try:
            said = [warning.say("en") for warning in read(damaged(EXAMPLES[sample], chance)).warnings]
        except UserError as error:
            said = str(error).splitlines()
        assert all(re.match(r"mine\.yaml:\d+: ", message) for message in said)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_documented_examples_load_without_warnings(read, line, example):
    network = read(example) if "places:" in example else line(more=example)
    assert not network.warnings
