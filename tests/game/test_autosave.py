"""Whenever the program stops, the autosave holds the game as it last was written."""

import random

import pytest

from trainer.game import library
from trainer.game.game import Setup
from trainer.game.recording import recording
from trainer.game.runner import play
from trainer.game.saves import shelf
from trainer.game.saves.autosave import Autosave
from trainer.game.saves.contents import Label, Save, write_save
from trainer.game.sitting import Sitting
from trainer.line.names import UserError

SLIPS = ("unlock 3; look siding; go frame", "halt", "go signal A; sign", "say hej # hopp", "announce 101", "look staff")


def sit(target="short-line"):
    scenario = library.load(target)
    return Sitting.begin(scenario, Setup(scenario.seats, 3, faults=2), "practice")


def fumble(sitting, chance):
    """One of all the things that a player can do to a game."""
    lot = chance.random()
    if lot < 0.06:
        sitting.undo()
    elif lot < 0.1:
        sitting.hand_over(chance.sample(["tail", "reports", "signing"], chance.randrange(3)))
    elif lot < 0.13:
        sitting.note("a note; with # marks")
    elif lot < 0.25:
        sitting.give([sitting.game.parse(sitting.seat, part) for part in chance.choice(SLIPS).split(";")])
    elif sitting.step and lot < 0.7:
        sitting.give([sitting.step.command])
    else:
        sitting.put_cards_away()
        sitting.set_speed(60)
        sitting.tick(chance.random() * 3)


def assert_same(game, other):
    assert (game.now, game.world.events, game.progress.given) == (other.now, other.world.events, other.progress.given)
    assert (game.world.state.people, game.judge.record) == (other.world.state.people, other.judge.record)


@pytest.mark.parametrize("seed", range(4))
def test_it_can_be_taken_up_after_any_write(seed):
    sitting, autosave, chance = sit(), Autosave(Label()), random.Random(seed)
    for _ in range(70):
        for _ in range(chance.randint(1, 6)):
            fumble(sitting, chance)
        closing = chance.random() < 0.2
        (autosave.close if closing else autosave.keep)(sitting.chronicle)
        save = Save(autosave.path)
        assert save.closed or not closing
        assert_same(save.resume().game, sitting.game)


@pytest.mark.parametrize("seed", range(6))
def test_a_recording_of_play_repeats_it_exactly(seed):
    sitting, chance = sit(), random.Random(seed)
    for _ in range(250):
        fumble(sitting, chance)
    game = sitting.game
    game.advance(game.now + 1)
    again = play(game.scenario, script=recording(game), seed=3, faults=2, until=game.now)
    assert again.world.events == game.world.events


@pytest.fixture
def kept():
    sitting, autosave = sit(), Autosave(Label())
    sitting.game.advance(sitting.game.now + 100)
    autosave.keep(sitting.chronicle)
    return sitting, autosave


def test_a_write_that_is_cut_off_anywhere_loses_only_itself(kept):
    sitting, autosave = kept
    size, time = autosave.path.stat().st_size, sitting.game.now
    sitting.game.advance(time + 5)
    autosave.close(sitting.chronicle)
    content = autosave.path.read_bytes()
    for torn in (*(content[:end] for end in (*range(size + 1, size + 40), -1)), content[:size] + bytes(500)):
        autosave.path.write_bytes(torn)
        save = Save(autosave.path)
        assert (save.time, save.torn) == (time, True)
    assert "broken off" in save.notice.say("en")
    Autosave(Label(), save).keep(save.resume())
    assert autosave.path.read_bytes() == torn


def test_a_full_disk_is_told_and_made_up_for(kept, full_disk):
    sitting, autosave = kept
    before = autosave.path.read_bytes()
    sitting.game.advance(sitting.game.now + 2000)
    with full_disk(len(before) + 100), pytest.raises(UserError, match="still whole"):
        autosave.keep(sitting.chronicle)
    assert autosave.path.read_bytes() == before
    autosave.keep(sitting.chronicle)
    assert_same(Save(autosave.path).resume().game, sitting.game)


def test_a_paused_game_writes_nothing(kept):
    sitting, autosave = kept
    before = autosave.path.read_bytes()
    autosave.keep(sitting.chronicle)
    assert autosave.path.read_bytes() == before


def test_what_is_written_does_not_grow_with_the_game():
    game = play(library.load("uddevalla"), auto=True, keep=True, until=6 * 3600)
    autosave, sizes = Autosave(Label()), []
    while not game.over:
        autosave.keep(game.chronicle)
        before = autosave.path.read_bytes()
        game.advance(game.now + 3600)
        autosave.keep(game.chronicle)
        after = autosave.path.read_bytes()
        assert after.startswith(before)
        sizes.append(len(after) - len(before))
    assert len(sizes) > 12
    assert max(sizes[-6:]) < 1.5 * max(sizes[:6])


def test_two_windows_on_one_autosave_do_not_spoil_it(kept, saves):
    sitting, autosave = kept
    save = Save(autosave.path)
    other, second = save.resume(), Autosave(Label(), save)
    for chronicle, writer, seconds in ((other, second, 50), (sitting.chronicle, autosave, 9), (other, second, 50)):
        chronicle.game.advance(chronicle.game.now + seconds)
        writer.keep(chronicle)
    assert_same(Save(second.path).resume().game, other.game)
    assert_same(Save(autosave.path).resume().game, sitting.game)


def test_only_old_autosaves_of_finished_games_are_cleared_out(kept, saves, monkeypatch):
    monkeypatch.setattr(shelf, "FINISHED_KEPT", 2)
    finished = play(library.load("DR-41.3b"), example="keeps", keep=True).chronicle
    write_save(saves / "auto-mine.tagvag", finished, Label())
    (saves / "auto-foreign.tagvag").write_bytes(b"?")
    others = set(saves.iterdir())
    for _ in range(4):
        Autosave(Label()).close(finished)
    shelf.clear_out()
    assert others <= set(saves.iterdir())
    assert len(set(saves.iterdir()) - others) == 2
