"""What the planner makes of a station on double track."""

import pytest

from trainer.line.model import EAST, WEST
from trainer.line.sequence import workable

#                       ╭── track 1 ──╮
# → ── A ──┬────┬────── 3 ─ track 2 ─ 4 ──────┬────┬─── →
#          1    2                             5    6
# ← ───────┴────┴────────── track 3 ──────────┴────┴─ B ←
PLACES = """\
places:
  - {name: Alby, km: 0, double: yes, line-block: yes}
  - {name: Ekeby, km: 4, kind: block-post}
  - {name: Berga, km: 8, tracks: 3, double: yes, outer-points: east}
  - {name: Dala, km: 16}
  - {name: Fors, km: 24}
trains:
"""
EASTBOUND = "  - {number: 1, calls: [{at: Alby, dep: 10:00}, {at: Berga, arr: 10:10}, {at: Dala, arr: 10:20}]}\n"
WESTBOUND = "  - {number: 2, calls: [{at: Dala, dep: 10:05}, {at: Berga, arr: 10:15}, {at: Alby, arr: 10:25}]}\n"


@pytest.fixture(scope="module")
def network(read):
    return read(PLACES + EASTBOUND + WESTBOUND)


@pytest.fixture(scope="module")
def berga(network):
    return network.places["Berga"]


def route(place, name):
    return place.routes[f"route {name}"]


def test_double_track_and_line_block_hold_as_far_as_the_next_station(network):
    def working(name):
        return [(leg.double, leg.line_block) for leg in network.places[name].legs.values()]

    assert working("Ekeby") == [(True, True), (True, True)]
    assert working("Berga") == [(True, True), (True, False)]
    assert working("Dala") == [(True, False), (False, False)]


def test_it_has_two_main_tracks_two_crossovers_at_each_end_and_a_lever_frame(berga):
    assert (berga.near_main, berga.main, berga.frame) == ("2", "3", "lever")
    assert berga.staff == ("dispatcher", "signalman")
    assert [p.side for p in berga.points.values() if p.crossover] == [WEST, WEST, EAST, EAST]


def test_only_the_end_with_line_block_has_an_exit_signal(berga):
    assert [leg.exit for leg in berga.legs.values()] == ["signal C", None]


@pytest.mark.parametrize(
    ("name", "reverse", "wings"),
    [
        ("a2", [], 1), ("b3", [], 1), ("c3", [], 1), ("d2", [], 1),
        ("a1", [3], 2), ("a3", [1], 2), ("b2", [5], 2), ("b1", [4, 5], 3), ("c2", [2], 1), ("d3", [6], 1),
    ],
)  # fmt: skip
def test_a_route_reverses_only_the_points_that_turn_it(berga, name, reverse, wings):
    planned = route(berga, name)
    assert sorted(points for points, lie in planned.locks.items() if lie) == [f"points {n}" for n in reverse]
    assert planned.wings == wings


@pytest.mark.parametrize("east", ["a1", "a2", "d1", "d2"])
@pytest.mark.parametrize("west", ["b3", "c3"])
def test_the_two_directions_are_independent(berga, east, west):
    assert f"route {west}" not in route(berga, east).conflicts | route(berga, east).hostile


@pytest.mark.parametrize("name", ["a3", "d3", "b1", "b2", "c1", "c2"])
def test_a_route_over_a_crossover_conflicts_with_all_at_its_end(berga, name):
    over = route(berga, name)
    assert {other.name for other in berga.routes.values() if other.side == over.side} - {over.name} <= over.conflicts


def test_the_locking_is_mutual_and_free_routes_agree_about_the_points(network):
    for place in network.places.values():
        for one in place.routes.values():
            for other in place.routes.values():
                assert (other.name in one.conflicts) == (one.name in other.conflicts)
                assert (other.name in one.hostile) == (one.name in other.hostile)
                if other.name not in one.conflicts:
                    assert all(other.locks.get(points, lie) == lie for points, lie in one.locks.items())


def test_wrong_track_routes_use_the_other_line(berga):
    straight, across = berga.way_in("Ekeby", "3", wrong=True), berga.way_in("Ekeby", "2", wrong=True)
    assert (straight.name, across.name) == ("route a3-x", "route a2-x")
    assert not any(straight.locks.values())
    assert across.locks["points 2"]
    assert "route c3" in straight.conflicts
    assert berga.way_out("Ekeby", "2", wrong=True).signal is None


def test_a_single_end_has_no_wrong_track(network):
    assert {route.leg for route in network.places["Dala"].routes.values() if route.wrong} == {"Berga"}


def test_outer_points_put_the_hand_signal_beyond_the_mast(berga):
    assert berga.spots[berga.legs["Dala"].outpost] == berga.spots["signal B"] + 200


def test_trains_keep_left_and_meet_on_the_line_without_waiting(network):
    assert [call.track for call in network.trains["1"].calls] == ["1", "", "2", "1"]
    assert [call.track for call in network.trains["2"].calls] == ["2", "3", "", "2"]
    assert not network.warnings


@pytest.mark.parametrize(("start", "end", "main"), [("Alby", "Dala", "2"), ("Dala", "Alby", "3")])
def test_an_overtaken_train_takes_the_side_track_and_leaves_both_main_tracks_free(read, start, end, main):
    network = read(
        PLACES + f"  - {{number: 101, kind: goods, calls: [{{at: {start}, dep: 10:00}},"
        f" {{at: Berga, arr: 10:12, dep: 10:35}}, {{at: {end}, arr: 10:47}}]}}\n"
        f"  - {{number: 1, calls: [{{at: {start}, dep: 10:16}}, {{at: {end}, arr: 10:34}}]}}\n"
    )
    tracks = [call.track for train in network.trains.values() for call in train.calls if call.place == "Berga"]
    assert tracks == ["1", main]
    assert workable(network.sequence, network.places, network.trains)
