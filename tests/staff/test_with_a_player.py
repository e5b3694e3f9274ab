"""Computer staff beside a player who errs, dawdles or leaves."""

import random

import pytest

import trainer
from tests.staff.slips import ending, play_with_slips
from trainer.game import library
from trainer.game.game import Game, Setup
from trainer.game.narration import next_step
from trainer.game.recording import write_script
from trainer.game.runner import play
from trainer.world.commands.walking import walk_needed
from trainer.world.state import Command

SEATS = library.load("short-line").network.seats


def events(game, kind, place):
    return [event for event in game.world.events if (event.kind, event.place) == (kind, place)]


@pytest.mark.parametrize("seat", SEATS)
def test_every_seat_has_a_job_that_a_script_can_do(seat):
    recorded = write_script(play(library.load("short-line"), auto=True, seat=seat).progress.given, "duties full")
    report = trainer.run("short-line", script=recorded, seat=seat).as_dict()
    assert (report["passed"], report["score"], report["findings"], report["refused"]) == (True, 100, [], [])


@pytest.mark.parametrize("seat", SEATS)
def test_an_idle_player_fails_and_nobody_else_is_blamed(seat):
    report = trainer.run("short-line", script="", seat=seat).as_dict()
    assert not report["passed"]
    assert report["accidents"] == []
    assert {finding["seat"] for finding in report["findings"]} <= {seat}


def test_the_dispatcher_reminds_an_idle_signalman_and_waits():
    game = play(library.load("short-line"), script="", seat="Berga/signalman")
    assert events(game, "remind", "Berga")[0].value == "lever"
    assert not events(game, "release", "Berga")


def test_the_next_station_refuses_a_train_out_of_its_turn():
    game = play(library.load("short-line"), script="at 10:20\nkan 11\n", seat="Alby/dispatcher")
    assert [event.train for event in events(game, "got-nej", "Alby")] == ["11"]


def test_the_signalman_queries_a_release_for_the_wrong_track():
    script = "until got-kan 101\nklart 101\nuntil got-ut 101\nlock a2\nrelease a2\n"
    game = play(library.load("short-line"), script=script, seat="Berga/dispatcher")
    assert [(event.thing, event.value) for event in events(game, "query", "Berga")] == [("route a2", "1")]
    assert not events(game, "clear", "Berga")


@pytest.mark.parametrize("seed", range(60))
def test_they_carry_on_after_random_commands_in_any_seat(random_line, seed):
    assert_survives_random_commands(random_line(seed, long_form=True), seed, 12)


@pytest.mark.parametrize("seed", range(60))
def test_they_carry_on_after_random_commands_on_any_railway(rich_line, seed):
    assert_survives_random_commands(rich_line(seed), seed, 80)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("network", library.networks())
def test_they_carry_on_after_random_commands_on_the_shipped_networks(network, seed):
    assert_survives_random_commands(library.load(network), seed, 150)


# Each of these seeds leads the staff into a different corner.
@pytest.mark.parametrize("seed", [3765, 4404, 6540, 7240, 12489, 15916, 15923])
def test_they_find_their_way_out_of_rare_corners(random_line, seed):
    assert_survives_random_commands(random_line(seed, long_form=True), seed, 12)


@pytest.mark.parametrize(
    "seed",
    [224, 561, 1583, 1869, 2535, 4824, 4904, 5093, 5548, 9867, 10307, 15448, 15463, 16224, 17399, 17903, 24700, 26076,
     32738, 38835, 47082, 47401, 50533, 51920, 64575],
)  # fmt: skip
def test_they_find_their_way_out_of_rare_corners_on_any_railway(rich_line, seed):
    assert_survives_random_commands(rich_line(seed), seed, 80)


@pytest.mark.parametrize("seed", [28563, 33933, 37385, 49892, 51635])
def test_the_controller_ends_a_standstill_that_they_cannot(rich_line, seed):
    assert_survives_random_commands(rich_line(seed), seed, 80, "cleared")


def assert_survives_random_commands(scenario, seed, count, *endings):
    """Nothing crashes, and unless told otherwise the staff need no help from the controller's last resort."""
    game = play_with_slips(scenario, seed, count)
    assert all(finding.text.say("en") != finding.text.say("sv") for finding in game.judge.record.findings)
    assert ending(game) in (endings or ("all in", "accident"))


@pytest.mark.parametrize("seed", range(30))
def test_a_player_who_is_often_late_locks_nothing_up_and_gets_nobody_else_blamed(random_line, seed):
    chance, scenario = random.Random(seed), random_line(seed, long_form=seed % 2)
    seat = chance.choice(scenario.network.seats)
    game = Game(scenario, Setup((seat,), seed, faults=2))
    while not game.over:
        game.step(game.now + 10)
        if game.is_idle(seat) and next_step(game, seat) and chance.random() < 0.08:
            game.advance(game.now + chance.randint(10, 400))
        if game.is_idle(seat) and (step := next_step(game, seat)):
            spot = walk_needed(game.world, game.view(seat).me, step.command)
            game.submit(seat, Command("go", (spot,)) if spot else step.command)
    assert {finding.seat for finding in game.judge.record.findings} <= {seat}
    assert (game.world.state.accidents, game.progress.stabled) == ([], len(scenario.network.trains))


def test_a_script_that_names_no_duties_works_a_network_by_the_core():
    recorded = write_script(play(library.load("short-line"), auto=True, seat="Alby", duties="core").progress.given)
    assert "check" not in recorded
    assert trainer.run("short-line", script=recorded, seat="Alby").score == 100
    full = trainer.run("short-line", script=f"duties full\n{recorded}", seat="Alby").as_dict()
    assert {finding["rule"] for finding in full["findings"]} == {"DR-52.3"}
