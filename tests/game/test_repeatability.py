"""Speed, pauses, snapshots and Python's own chance cannot change an outcome."""

import json
import os
import random
import subprocess
import sys

import pytest

import trainer
from trainer.game import library
from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.report import Report
from trainer.game.runner import play

SEAT = "Berga/dispatcher"


def digest(game):
    return Report(game).as_dict()["digest"]


@pytest.fixture(scope="module")
def commands():
    return play(library.load("short-line"), auto=True, seat=SEAT, seed=3).commands


def new_game():
    return Game(library.load("short-line"), Setup((SEAT,), seed=3))


def played(commands, stride, game=None):
    game = game or new_game()
    for time, seat, command, *_ in [*commands, (game.scenario.end, SEAT, None, "")]:
        while game.now < time and not game.over:
            game.advance(min(time, game.now + stride))
        if command:
            game.submit(seat, command)
    return game


def test_the_clock_speed_does_not_matter(commands):
    reports = [Report(played(commands, stride)).as_dict() for stride in (1, 7, 60, 100_000)]
    assert reports[0]["passed"]
    assert all(report == reports[0] for report in reports)


def test_the_hash_seed_does_not_matter():
    def report(hash_seed):
        command = [sys.executable, "-m", "trainer", "run", "uddevalla", "--auto", "--faults", "6", "--json"]
        done = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONHASHSEED": hash_seed})
        return json.loads(done.stdout)

    assert report("1") == report("2") == trainer.run("uddevalla", auto=True, faults=6).as_dict()


def test_the_seed_does_matter():
    assert len({trainer.run("short-line", auto=True, seed=seed).as_dict()["digest"] for seed in range(4)}) == 4


@pytest.mark.parametrize("seed", range(4))
def test_a_snapshot_goes_on_exactly_as_the_original(seed):
    scenario = library.load("uddevalla")
    game = Game(scenario, Setup((scenario.seat,), seed, faults=8, auto=True))
    game.advance(random.Random(seed).randint(scenario.network.start, scenario.network.last_due))
    copy, so_far = game.fork(), len(game.world.events)
    for each in (game, copy):
        each.advance(scenario.end)
    assert copy.world.events == game.world.events[so_far:]
    assert copy.judge.record.tally == game.judge.record.tally


def test_going_back_and_doing_the_same_again_gives_the_same_run(commands):
    chronicle = Chronicle(new_game())
    whole = played(commands, 600, chronicle.game)
    time = commands[len(commands) // 2][0]
    again = chronicle.rewound(time).game
    for when, seat, command, *_ in (each for each in commands if each[0] >= time):
        again.advance(when)
        again.submit(seat, command)
    again.advance(again.scenario.end)
    assert digest(again) == digest(whole)
