"""What `check` accepts never crashes another command. To search further, set ODD_FILES to a larger count."""

import asyncio
import json
import os

import pytest
from click.testing import CliRunner

from tests.files.odd import Oddity, text_of
from trainer import cli
from trainer.course.attendance import Attendance
from trainer.game import library
from trainer.game.game import Setup
from trainer.game.sitting import Sitting
from trainer.tui.app import Trainer

SEEDS = range(int(os.environ.get("ODD_FILES", 6)))


def command(*args):
    return CliRunner().invoke(cli.trainer, list(map(str, args)), catch_exceptions=False)


@pytest.fixture
def files(tmp_path, seed):
    chance, network, lesson = Oddity(seed), tmp_path / "line.yaml", tmp_path / "lesson.yaml"
    data = chance.network()
    network.write_text(text_of(data), encoding="utf-8")
    assert command("check", network).exit_code == 0
    for _ in range(20):
        lesson.write_text(text_of(chance.lesson(data)), encoding="utf-8")
        if command("check", lesson).exit_code == 0:
            return network, lesson
    pytest.fail("no lesson on this network is accepted")


@pytest.mark.parametrize("seed", SEEDS)
def test_it_can_be_run_audited_and_proved(files, seed):
    network, lesson = files
    for args in (
        ("run", network, "--auto", "--faults", seed % 4, "--seed", seed),
        ("run", lesson, "--example", "keeps"),
        ("audit", network),
        ("verify", network),
    ):
        done = command(*args, "--json")
        assert done.exit_code in (0, 1), done.output
        assert json.loads(done.stdout)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_it_can_be_played(files, seed):
    scenario, app = library.load(files[seed % 2]), Trainer("sv")
    sitting = Sitting.begin(scenario, Setup((scenario.seat,)), "guided")
    app.attendance, began = Attendance(sitting, app.trainee), sitting.game.now

    async def play():
        async with app.run_test(size=(80, 24)) as pilot:
            await pilot.press("enter")
            for _ in range(1200):
                sitting.put_cards_away()
                sitting.tick(1 / sitting.rate)
            await pilot.pause(0.1)

    asyncio.run(play())
    assert sitting.game.over or sitting.game.now > began
