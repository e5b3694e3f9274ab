"""A network, a lesson, a script or a panel means the same however it was saved or typed."""

import unicodedata

import pytest
from msgspec.structs import replace

import trainer
from trainer.game import library
from trainer.game.script import parse_script
from trainer.line.document import read_text
from trainer.line.names import UserError
from trainer.panel.file import read_panel

NETWORK = """\
name: Åby–Öna
places:
  - {name: Åby, km: 0}
  - {name: Västra Berga, km: 4.1, gradient: -2.5}
  - name: Öna
    km: 8.118
trains:
  - number: 7a
    calls:
      - {at: Åby, dep: 07:50}
      - {at: Västra Berga, arr: 07:58}
      - {at: Öna, arr: 08:06}
"""
FILES = {
    "network": NETWORK,
    "lesson": """\
network: Bana-å.yaml
seat: Västra Berga/tågexpeditör
events:
  - {at: 07:50, say: Hallå}
goals:
  - {when: left 7a at Åby, text: Iväg}
""",
    "script": "as Västra Berga/signalvakt\nat 07:50\nuntil left 7a at Åby\nlägg 1 omlagd\n",
    "panel": """\
seat: Västra Berga/signalvakt
network: Bana-å.yaml
ports:
  - nodes: [{address: 0, kind: smini}]
inputs:
  - {bit: 0, lever: växel 1}
""",
}


@pytest.fixture
def read(tmp_path):
    (tmp_path / "Bana-å.yaml").write_text(NETWORK, encoding="utf-8")

    def as_kind(kind, content):
        path = tmp_path / "mine.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        if kind == "script":
            lines = parse_script(read_text(path), library.load(tmp_path / "Bana-å.yaml").network, "Åby/dispatcher", "")
            return [replace(line, text="") for line in lines]
        return read_panel(path) if kind == "panel" else library.load(path)

    return as_kind


def mistakes(read, kind, text):
    with pytest.raises(UserError) as caught:
        read(kind, text)
    return [message.rpartition(".yaml:")[2] for message in str(caught.value).splitlines()]


def shouting(text):
    """All but the names that are given here, and so are kept as they are written."""
    for word in ("at", "as ", "until", "left", "seat", "km", "dep", "bit", "lever", "smini", "signalvakt", "växel"):
        text = text.replace(word, word.upper())
    return text.replace("AT: Åby", "AT: åBY").replace("Berga/", "BERGA/").replace("7a AT", "7A AT")


SAVINGS = {
    **{name: lambda text, name=name: text.encode(name) for name in ("utf-8-sig", "utf-16", "cp1252", "utf-32")},
    **{f"{name}, no mark": lambda text, name=name: text.encode(name) for name in ("utf-16-le", "utf-16-be")},
    "utf-16-be": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "two marks": lambda text: f"\ufeff{text}".encode("utf-8-sig"),
    "Windows": lambda text: text.replace("\n", "\r\n"),
    "old Mac": lambda text: text.replace("\n", "\r"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "hard spaces": lambda text: text.replace(" ", "\u00a0"),
    "fenced": lambda text: f"```yaml{text}```",
    "added to in UTF-8": lambda text: (
        text.encode("cp1252").replace(b"\xe4", "ä".encode(), 1) + "# åäö".encode("cp1252")
    ),
    "7:50 and 4,1": lambda text: (
        text.replace("07:", "7:").replace("4.1", "4,1").replace(".5", ",5").replace("8.", "8,")
    ),
    "07.50 and 4+100": lambda text: text.replace("07:", "07.").replace("4.1", "4+100").replace("8.118", "8+118"),
}


@pytest.mark.parametrize("kind", FILES)
@pytest.mark.parametrize("saving", SAVINGS)
def test_it_means_the_same(read, kind, saving):
    clean = "\n" + FILES[kind]
    assert read(kind, SAVINGS[saving](clean)) == read(kind, clean)


@pytest.mark.parametrize("kind", FILES)
def test_letter_case_never_matters(read, kind):
    assert read(kind, shouting(FILES[kind])) == read(kind, FILES[kind])


def test_decomposed_letters_may_be_escaped(read):
    assert read("network", NETWORK.replace("name: Åby,", 'name: "A\\u030Aby",')) == read("network", NETWORK)


def test_a_lesson_finds_its_network_by_a_path_from_windows(read):
    lesson = FILES["lesson"]
    assert read("lesson", lesson.replace("Bana-å.yaml", ".\\BANA-Å.YAML")) == read("lesson", lesson)


@pytest.mark.parametrize(
    ("new", "words"),
    [
        ("km: 4, 1", "comma with no space"),
        ("km: 4,1,2", "comma with no space"),
        ("km: 4,1: 2", '"1" is not a key'),
        ("km: 4.1, tracks: 2,3", "whole number"),
        ("km: 4.1, signals: [{name: A, distant: 1,000}]", "may mean 1 or 1000"),
        ("km: 4.1, lutning: 3", 'Did you mean "gradient"?'),
        ("km: 4.1, KM: 4.2", "given twice"),
    ],
)
def test_what_is_ambiguous_is_named(read, new, words):
    [message] = mistakes(read, "network", NETWORK.replace("km: 4.1", new))
    assert message.startswith("4: ")
    assert words in message


def test_a_marked_file_is_never_read_as_another_code_page(read):
    [message] = mistakes(read, "network", b"\xef\xbb\xbf#\r" + NETWORK.encode("cp1252"))
    assert message.startswith("2: this line holds a character that is not UTF-8")


@pytest.mark.parametrize("first", [("seat", "set"), ("Berga/", "Brega/"), ("Bana", "Bano"), ("seat", "pas: 1\nseat")])
def test_a_lessons_mistakes_come_at_once_whatever_the_first_is(read, first):
    text = FILES["lesson"].replace(*first).replace("say", "sya").replace("text", "txet") + "exam: maybe\n"
    _, *later = mistakes(read, "lesson", text)
    assert [message.rpartition('"')[0].rpartition('"')[2] for message in later] == ["say", "text", "maybe"]


def test_mistakes_in_a_lessons_own_network_and_timetable_come_with_the_rest(read):
    inner = "".join(f"  {row}\n" for row in NETWORK.replace("km: 0", "km: 0, trakcs: 2").splitlines())
    said = mistakes(read, "lesson", f"titel: A\nnetwork:\n{inner}seat: Åby\nexam: maybe\n")
    assert [message.partition(":")[0] for message in said] == ["1", "5", "16"]
    said = mistakes(read, "lesson", "titel: A\nnetwork: short-line\nseat: Alby\ntrains: [{number: 1}]\nexam: maybe")
    assert [message.partition(":")[0] for message in said] == ["1", "4", "5"]


NIGHT = NETWORK.replace("07:50", "23:55").replace("07:58", "0.03").replace("08:06", "24:11")


def another_train(dep, arr):
    return f"  - {{number: {dep[:2]}, calls: [{{at: Öna, dep: {dep}}}, {{at: Åby, arr: {arr}}}]}}\n"


def test_a_train_runs_on_past_midnight(read):
    assert [call.arr for call in read("network", NIGHT).network.trains["7a"].calls] == [86_100, 86_580, 87_060]


def test_a_start_in_the_small_hours_is_queried_only_after_an_evenings_trains(read):
    [warning] = read("network", NIGHT + another_train("00:20", "00:40")).network.warnings
    assert "write 24:20" in warning.say("en")
    assert not read("network", NIGHT + another_train("24:20", "00:40")).network.warnings
    assert not read("network", NETWORK + another_train("00:20", "00:40")).network.warnings


def test_the_small_hours_come_last_in_a_day_that_runs_past_midnight(read, tmp_path):
    (tmp_path / "Bana-å.yaml").write_text(NIGHT + another_train("06:00", "06:20"), encoding="utf-8")
    lesson = read("lesson", FILES["lesson"].replace("07:50", "00:05") + "start: 00:01\nend: 00:30\n")
    assert (lesson.start, lesson.cues[0].at, lesson.end) == (86_460, 86_700, 88_200)
    report = trainer.run(tmp_path / "Bana-å.yaml", script="as Öna/signalman\nat 00:05\nclear A").as_dict()
    assert report["refused"][0]["time"].startswith(("00:05", "24:05"))
