"""The YAML, script and save readers give back what was written, and otherwise a message, whatever they are given."""

import json
import os
import unicodedata
import zlib
from pathlib import Path

import msgpack
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.files.odd import Oddity
from trainer.game import library
from trainer.game.runner import play
from trainer.game.saves.contents import Label, Save, whole_save
from trainer.game.saves.records import OPENING, Record, parse_stream
from trainer.game.script import check_alone, parse_script
from trainer.line.document import parse_yaml, read_text
from trainer.line.fields import parse_number, parse_time
from trainer.line.names import UserError
from trainer.text import LANGUAGES
from trainer.world.commands.parsing import spell

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=int(os.environ.get("EXAMPLES", 60)))
NETWORK = library.load("short-line").network
SAVE = Path("mine.tagvag")

words = st.text("aÅäö0149 ,.:+-#&*!|>'\"[]{}\n", max_size=8)
trees = st.recursive(
    words, lambda part: st.lists(part, max_size=4) | st.dictionaries(words, part, max_size=4), max_leaves=10
)


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=25).map("".join)


def data_of(node):
    if isinstance(node.value, str):
        return node.value
    return {key.value: data_of(value) for key, value in node.value} if node.mapping else list(map(data_of, node.value))


def outcome(read):
    """What was read, or None after a complaint that can be put into words."""
    try:
        return read()
    except UserError as error:
        assert all(error.say(lang) for lang in LANGUAGES)
        return None


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "mine.yaml"


@seeded
@given(st.dictionaries(words, trees, max_size=4), st.booleans(), st.booleans())
def test_yaml_is_read_as_it_was_written(data, flow, unicode):
    assert data_of(parse_yaml(yaml.safe_dump(data, default_flow_style=flow, allow_unicode=unicode), "")) == data
    assert data_of(parse_yaml(json.dumps(data, separators=(",", ": ")), "")) == data


@seeded
@given(
    st.text("aåäöÅÄÖé 1\n", max_size=30).map(lambda text: f"name: {text}\nspeed: 70\nformat: 1\n"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["NFC", "NFD"]),
)
def test_text_survives_any_saving(file, text, encoding, line_end, form):
    saved = text if encoding == "cp1252" else unicodedata.normalize(form, text)
    file.write_bytes(saved.replace("\n", line_end).encode(encoding))
    assert read_text(file) == text


@seeded
@given(st.integers(0, 9_999_999), st.integers(0, 47), st.integers(0, 59))
def test_every_spelling_of_a_figure_is_the_same_figure(metres, hours, minutes):
    km, rest = divmod(metres, 1000)
    for written in (f"{km}.{rest:03}", f"{km},{rest:03}", f"{km}+{rest:03}"):
        assert parse_number(data_of(parse_yaml(f"{{km: {written}, a: b}}", ""))["km"]) == metres / 1000
    for written in (f"{hours}:{minutes:02}", f"{hours:02}.{minutes:02}", f"{hours:02}:{minutes:02}"):
        assert parse_time(data_of(parse_yaml(f"{{dep: {written}}}", ""))["dep"]) == hours * 3600 + minutes * 60


YAML = [
    "places",
    "trains",
    "network",
    "seat",
    "km",
    "4",
    ",",
    ",1",
    ": ",
    "\n",
    "  ",
    "- ",
    "? ",
    "&a ",
    "*a",
    "---",
    "å",
]
RAW = [b"\0", b"\xff\xfe", b"\xef\xbb\xbf", b"\xe5", b"\xc3\xa5", b"\x81", b"\0\xd8", b"a", b"\r", b"a\0", b"\x1a"]


@seeded
@given(soup([*YAML, *"[]{}\"'|!%\t\\"]).map(str.encode) | st.lists(st.sampled_from(RAW), max_size=9).map(b"".join))
def test_what_is_no_network_is_refused_with_its_name(file, content):
    file.write_bytes(content)
    with pytest.raises(UserError, match=r"mine\.yaml"):
        library.load(file)


@seeded
@given(st.integers(0, 10**6), st.sampled_from(NETWORK.seats), st.sampled_from(["\n", "\r\n", " ;\t", " # å\n\n"]))
def test_a_script_is_read_as_it_was_written(seed, seat, between):
    chance = Oddity(seed)
    commands = [chance.command(NETWORK, seat) for _ in range(4)]
    lines = parse_script(between.join([f"AS {seat.upper()}", *commands]), NETWORK, "Alby/dispatcher", "")
    assert [(line.seat, spell(line.command)) for line in lines] == [(seat, command) for command in commands]


SCRIPT = ["at ", "as ", "until ", "wait ", "then ", "chores ", "duties ", "9:50", "5m", "101", "Berga", "left ", "kan "]


@seeded
@given(soup([*SCRIPT, "clear ", "A", "say ", *" /;#\\\n\x00\u200b\u00a0²-"]))
def test_a_script_that_fits_a_network_is_sound_alone(text):
    lines = outcome(lambda: parse_script(text, NETWORK, "Berga/dispatcher", "mine.txt"))
    steps = outcome(lambda: check_alone(text, "mine.txt"))
    assert lines is None or steps == sum(not line.duties for line in lines)


@pytest.fixture(scope="module")
def saved():
    game = play(library.load("01-signalman"), auto=True, until=29_000, keep=True)
    game.chronicle.close()
    return whole_save(game.chronicle, Label())


@seeded
@given(st.lists(st.builds(Record, st.sampled_from(["mark", "tick"]), st.binary(max_size=40)), max_size=5), st.data())
def test_a_stream_that_is_cut_gives_the_records_before_the_cut(records, data):
    raw = OPENING + b"".join(record.framed() for record in records)
    assert parse_stream(raw, SAVE) == (records, len(raw), False)
    read = parse_stream(raw[: data.draw(st.integers(len(OPENING), len(raw)))], SAVE).records
    assert read == records[: len(read)]


@seeded
@given(st.integers(0, 10**6), st.integers(0, 8), st.binary(max_size=8))
def test_a_damaged_save_is_refused_or_is_the_same_game(saved, where, lost, added):
    at = len(OPENING) + where % (len(saved) - len(OPENING))
    game = outcome(lambda: Save(SAVE, saved[:at] + added + saved[at + lost :]).resume().game)
    assert game is None or game.now == 29_000


ODD = [None, -1, 0, 2**63, 0.5, "", "x", b"", [], [[]], {}, True]


def altered(value, chance):
    """With one part, however deep, exchanged or left out."""
    if isinstance(value, bytes) and value.startswith(b"\x78\x01"):
        inner = msgpack.unpackb(zlib.decompress(value), strict_map_key=False, use_list=False)
        return zlib.compress(msgpack.packb(altered(inner, chance)), 1)
    if not isinstance(value, tuple | dict) or not value or chance.random() < 0.1:
        return chance.choice(ODD)
    parts = dict(enumerate(value)) if isinstance(value, tuple) else dict(value)
    key = chance.choice(list(parts))
    parts[key] = altered(parts[key], chance)
    if chance.random() < 0.05:
        del parts[key]
    return list(parts.values()) if isinstance(value, tuple) else parts


@seeded
@given(st.integers(0, 10**6))
def test_a_save_from_another_program_is_opened_or_refused(saved, seed):
    chance, records = Oddity(seed), parse_stream(saved, SAVE).records
    kind, content = records[n := chance.randrange(len(records))]
    if kind in ("scenario", "script"):
        records[n] = Record(kind, altered(content, chance))
    else:
        inner = msgpack.unpackb(content, strict_map_key=False, use_list=False)
        records[n] = Record(kind, msgpack.packb(altered(inner, chance)))
    game = outcome(lambda: Save(SAVE, OPENING + b"".join(record.framed() for record in records)).resume().game)
    assert game is None or set(game.world.state.places) == set(game.network.places)
