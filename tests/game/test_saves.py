"""A saved game goes on exactly as it would have, and a file that is not one is refused and left alone."""

import pickle
import random
from pathlib import Path

import msgpack
import msgspec
import pytest

import trainer
from trainer.game import library
from trainer.game.chronicle import pack
from trainer.game.recording import write_script
from trainer.game.report import Report, as_recorded
from trainer.game.runner import play
from trainer.game.saves.contents import Label, Save, whole_save, write_save
from trainer.game.saves.records import FORMAT, OPENING, Record, read_stream
from trainer.line.names import UserError
from trainer.world.core import World


@pytest.fixture
def path(tmp_path):
    return tmp_path / "game.tagvag"


@pytest.fixture
def saved(path):
    write_save(path, play(library.load("short-line"), auto=True, until=36_600, keep=True).chronicle, Label())
    return path


def assert_goes_on_the_same(target, path, seed, **options):
    scenario = library.load(target)
    whole = play(scenario, seed=seed, **options)
    chance = random.Random(f"{target} {seed}")
    first, *later = sorted(chance.randint(whole.progress.began, whole.now) for _ in range(3))
    game = play(scenario, seed=seed, until=first, keep=True, **options)
    for until in (*later, None):
        write_save(path, game.chronicle, Label())
        game = play(Save(path).resume(), until=until)
    assert Report(game).as_dict() == Report(whole).as_dict()
    assert game.world.state.places == whole.world.state.places
    return whole


@pytest.mark.parametrize("target", [*library.lessons(), *library.networks()])
def test_a_run_saved_at_random_moments_ends_as_one_that_never_stopped(target, path):
    game = assert_goes_on_the_same(target, path, 1, auto=True, faults=5)
    # With another seed the script no longer fits, which gives refusals and findings to carry over too.
    script = write_script(game.progress.given, *["duties full"] * game.world.state.full)
    assert_goes_on_the_same(target, path, 2, script=script, faults=2)


@pytest.mark.parametrize("drill", list(library.drills())[::8])
@pytest.mark.parametrize("example", ["keeps", "breaks"])
def test_a_script_goes_on_from_the_middle_of_any_line(drill, example, path):
    assert_goes_on_the_same(drill, path, 0, example=example)


def test_a_wait_that_is_under_way_is_not_begun_again(path):
    script = "wait 10m\nsay now"
    game = play(library.load("short-line"), script=script, until=34_800, keep=True)
    write_save(path, game.chronicle, Label())
    for again in (None, script):
        assert [given.time for given in play(Save(path).resume(), script=again).commands] == [35_100]


def test_a_save_can_change_hands(saved):
    assert trainer.run(saved).passed
    assert not trainer.run(saved, script="").passed
    assert not trainer.run(saved, seat="Berga/signalman").passed
    report = trainer.run(saved, script="say hej", seat="Ekeby").as_dict()
    assert list(report["seats"]) == ["Ekeby/post-keeper"]


def test_computer_staff_can_finish_what_a_player_left(path):
    write_save(path, play(library.load("short-line"), until=34_800, keep=True).chronicle, Label())
    assert trainer.run(path, auto=True).passed


def test_the_seed_of_a_save_cannot_be_changed(saved):
    with pytest.raises(UserError, match=r"keeps its own seed \(0\)"):
        trainer.run(saved, seed=4)


def test_a_save_needs_none_of_the_files_that_it_was_made_from(tmp_path, path):
    (line := tmp_path / "private" / "mine.yaml").parent.mkdir()
    line.write_bytes(library.networks()["short-line"].read_bytes())
    write_save(path, play(library.load(line), auto=True, until=36_000, keep=True).chronicle, Label())
    line.unlink()
    assert trainer.run(path).passed
    assert "private" not in repr(Save(path).scenario)


def test_opening_a_closed_save_simulates_nothing(path, monkeypatch):
    game = play(library.load("DR-48.4d"), example="breaks", keep=True)
    report = Report(game).as_dict()
    write_save(path, game.chronicle, Label())
    monkeypatch.delattr(World, "advance")
    assert as_recorded(Save(path).resume().game, "en") == trainer.run(path).as_dict() == report


def assert_refused(path, content, words):
    path.write_bytes(content)
    with pytest.raises(UserError, match=words):
        trainer.run(path)
    assert path.read_bytes() == content


def test_a_change_to_any_byte_is_noticed(saved):
    content = saved.read_bytes()
    heads = [content.index(record.content) for record in read_stream(saved).records]
    places = {n for head in heads for n in range(max(0, head - 26), head)} | set(range(0, len(content), 211))
    for place in sorted(places):
        for bit in (0x02, 0x80):
            damaged = content[:place] + bytes([content[place] ^ bit]) + content[place + 1 :]
            assert_refused(saved, damaged, "is left as it is")


def test_a_save_that_has_been_cut_short_is_called_damaged(saved):
    content = saved.read_bytes()
    for size in (len(OPENING), len(OPENING) + 3, len(content) // 2, len(content) - 1):
        assert_refused(saved, content[:size], "damaged")


def test_a_newer_save_asks_for_an_upgrade(saved):
    newer = msgpack.packb(["tagvag save", FORMAT + 1]) + saved.read_bytes()[len(OPENING) :]
    assert_refused(saved, newer, f"newer Tågväg, in format {FORMAT + 1}")


class Trap:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.touch, (self.path,)


def test_a_foreign_file_is_refused_and_never_run(path, tmp_path):
    for content in (pickle.dumps(Trap(tmp_path / "sprung")), msgpack.packb({"save": 1}), b"places: []"):
        assert_refused(path, content, "not a saved game")
    assert_refused(path, b"", "is empty")
    assert not (tmp_path / "sprung").exists()


def test_records_that_do_not_fit_together_are_refused(saved):
    label, _, *rest = read_stream(saved).records
    for scenario in (pack(library.load("uddevalla")), pack([[[]]]), b"not packed"):
        records = [label, Record("scenario", scenario), *rest]
        assert_refused(saved, OPENING + b"".join(record.framed() for record in records), "do not fit together")


def test_it_is_plain_msgpack_that_any_reader_can_follow(saved):
    with saved.open("rb") as file:
        opening, *records = msgpack.Unpacker(file)
    assert opening == ["tagvag save", FORMAT]
    assert [record[0] for record in records[:4]] == ["label", "scenario", "script", "mark"]
    assert msgspec.msgpack.decode(records[0][-1])["records"] == len(records)


def test_only_a_sound_save_is_written_over(saved, tmp_path):
    chronicle, newer = Save(saved).resume(), msgpack.packb(["tagvag save", FORMAT + 1])
    for name, content in (("a.yaml", b"places: []"), ("b.tagvag", newer), ("c", whole_save(chronicle, Label())[:-9])):
        (tmp_path / name).write_bytes(content)
        with pytest.raises(UserError, match="left as it is"):
            write_save(tmp_path / name, chronicle, Label())
        assert (tmp_path / name).read_bytes() == content


def test_a_full_disk_leaves_the_earlier_save_whole(saved, full_disk):
    before, game = saved.read_bytes(), play(Save(saved).resume())
    with full_disk(2000), pytest.raises(UserError, match="still whole"):
        write_save(saved, game.chronicle, Label())
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]
