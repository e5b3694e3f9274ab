"""What the proof asks of a through signal (B.F. § 08 pt 28), seen with a real train."""

import pytest

from trainer.game import library
from trainer.game.game import Game, Setup

SEAT = "Berga/dispatcher"


def express_through(tmp_path, track):
    path = tmp_path / "line.yaml"
    path.write_text(
        "places: [{name: Alby, km: 0}, {name: Berga, km: 5, through-signals: yes, exit-signals: yes},"
        " {name: Dala, km: 10}]\n"
        "trains: [{number: 11, kind: express, calls: [{at: Alby, dep: 08:00},"
        f" {{at: Berga, pass: 08:06, track: {track}}}, {{at: Dala, arr: 08:12}}]}}]\n",
        encoding="utf-8",
    )
    return Game(library.load(path), Setup((SEAT,), auto=True, duties="full"))


def run_until(game, done):
    while not done(game.world.places["Berga"].board):
        assert not game.over
        game.step()
    return game.world.places["Berga"].board


def test_it_falls_with_the_exit_signal_and_takes_back_the_order_to_go(tmp_path):
    game = express_through(tmp_path, 2)
    run_until(game, lambda board: board.through)
    game.submit("Berga/signalman", game.parse("Berga/signalman", "restore D"))
    board = run_until(game, lambda board: not board.signals["signal D"])
    assert board.signals["signal A"]
    assert (board.through, board.workings["11"].sent) == ({}, None)


@pytest.mark.parametrize(("track", "order_to_go"), [(2, "through"), (1, "show")])
def test_a_train_on_a_side_route_is_sent_through_by_hand(tmp_path, track, order_to_go):
    game = express_through(tmp_path, track)
    game.advance(game.scenario.end)
    given = {event.kind for event in game.world.events if event.place == "Berga"}
    assert given & {"through", "show", "passed"} == {order_to_go, "passed"}
    assert (game.judge.record.findings, game.world.state.refused) == ([], [])
