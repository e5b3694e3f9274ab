from functools import cache
from itertools import pairwise

import pytest

from trainer.course.graph import between, graphs
from trainer.game import library
from trainer.game.runner import play

# West ── Fork ── East
#           └──── Spur
FORKED = """
format: 1
name: Forked
places:
  - {name: West, km: 0}
  - {name: Fork, km: 6, tracks: 3}
  - {name: East, km: 12}
branches:
  - {from: Fork, side: east, places: [{name: Spur, km: 5}]}
trains:
  - number: 1
    calls:
      - {at: West, dep: 23:40}
      - {at: Fork, arr: 23:48, dep: 23:50}
      - {at: Spur, arr: 23:58, dep: 00:10}
      - {at: Fork, arr: 00:18, dep: 00:20}
      - {at: West, arr: 00:28}
"""


def at(hour, minute):
    return hour * 3600 + minute * 60


def trace(graph, number):
    return next(trace for trace in graph.trains if trace.number == number)


@cache
def short_day():
    return graphs(play(library.load("short-line"), auto=True))


def test_places_lie_at_their_distances():
    (graph,) = short_day()
    assert graph.places[:3] == [("Alby", 0, "station"), ("Ekeby", 4100, "block-post"), ("Berga", 8000, "station")]


def test_the_planned_line_follows_the_timetable():
    (planned,) = trace(short_day()[0], "101").planned
    assert {(at(9, 50), 0), (at(10, 0), 8000), (at(10, 6), 8000), (at(10, 16), 15500)} <= set(planned)


def test_a_train_that_runs_west_goes_from_the_far_end_to_the_near():
    (actual,) = trace(short_day()[0], "102").actual
    assert (actual[0][1], actual[-1][1]) == (15500, 0)
    assert all(t0 <= t1 and m0 >= m1 for (t0, m0), (t1, m1) in pairwise(actual))


def test_a_train_held_at_a_signal_stands_level_outside_the_station():
    game = play(
        library.load("short-line"), script="until got-kan 101\nklart 101", seat="Berga/dispatcher", until=at(10, 20)
    )
    (held, here), (now, there) = trace(graphs(game)[0], "101").actual[0][-2:]
    assert (now, there) == (game.now, pytest.approx(here, abs=1))
    assert held < at(10, 5) and 7000 < here < 8000


def test_a_running_train_ends_where_it_is():
    game = play(library.load("short-line"), auto=True, until=at(9, 52))
    time, metres = trace(graphs(game)[0], "101").actual[0][-1]
    assert time == game.now and 500 < metres < 4100


def test_a_train_that_leaves_a_line_and_comes_back_after_midnight_has_two_pieces(tmp_path):
    (tmp_path / "forked.yaml").write_text(FORKED, encoding="utf-8")
    main, branch = graphs(play(library.load(str(tmp_path / "forked.yaml")), auto=True))
    out, back = trace(main, "1").actual
    assert (out[0][1], out[-1][1], back[0][1], back[-1][1]) == (0, 6000, 6000, 0)
    assert out[-1][0] < at(24, 0) < back[0][0]
    assert max(metres for _, metres in trace(branch, "1").actual[0]) == 5000


def test_a_line_is_cut_at_the_ends_of_the_period():
    assert between([[(0, 0), (100, 1000)], [(200, 0), (300, 1000)]], 20, 50) == [[(20, 200), (50, 500)]]
