"""What the planner makes of a place, and how the long form changes it."""

from itertools import pairwise

from trainer.line.model import EAST, WEST

FORS = "branches: [{from: Berga, side: east, places: [{name: Fors, km: 6}]}]"


def test_a_crossing_station_gets_signals_points_routes_and_staff(line):
    #        ╭─ track 1 ─╮
    # A ──── 1 ─ track 2 ─ 2 ──── B
    #           ╰ 3 ─ 4 ─ siding
    berga = line().places["Berga"]
    assert list(berga.signals) == ["signal A", "signal B"]
    assert list(berga.points) == ["points 1", "points 2", "points 3", "derailer 4"]
    assert berga.staff == ("dispatcher", "signalman", "pointsman")
    side, main = berga.routes["route a1"], berga.routes["route a2"]
    assert (side.wings, side.locks) == (2, {"points 1": True})
    assert (main.wings, main.locks) == (1, {"points 1": False, "points 3": False, "derailer 4": False})


def test_only_a_through_run_or_two_departures_can_be_signalled_together(line):
    routes = line().places["Berga"].routes

    def free_with(name):
        return sorted(routes.keys() - routes[name].conflicts - routes[name].hostile - {name})

    assert free_with("route a1") == ["route d1"]
    assert free_with("route c1") == ["route b1", "route d1", "route d2"]


def test_a_terminus_has_points_at_one_end_and_a_single_track_at_neither(line):
    places = line(berga="tracks: 1, siding: no").places
    assert {points.side for points in places["Alby"].points.values()} == {EAST, None}
    assert not places["Berga"].points


def test_every_track_of_twenty_has_its_own_lie_of_the_points(line):
    berga = line(berga="tracks: 20").places["Berga"]
    lies = {frozenset(berga.entries["Alby", track].needs.items()) for track in berga.tracks}
    assert (len(lies), berga.frame) == (20, "lever")
    assert len({points.x for points in berga.points.values()}) == len(berga.points)


def test_a_hand_worked_station_has_padlocks_and_no_locking(line):
    berga = line(berga="frame: none").places["Berga"]
    assert (berga.release, berga.staff) == ("word", ("dispatcher", "pointsman", "pointsman-2"))
    assert berga.points["points 1"].lock == "padlock"
    assert not any(route.locks or route.conflicts for route in berga.routes.values())


def test_distants_stand_on_fast_lines_and_farther_out_downhill(line):
    berga = line(("km: 0", "km: 0, speed: 80, gradient: -8")).places["Berga"]
    assert [signal.distant for signal in berga.signals.values()] == [700, 0]


def test_named_tracks_count_their_wings_from_the_main_track(line):
    berga = line(berga="tracks: [I, II, III, IV], main: ii").places["Berga"]
    assert [berga.entries["Alby", track].wings for track in berga.tracks] == [2, 1, 2, 3]


def test_the_long_form_overrides_points_signals_and_staff(line):
    keys = "staff: [växelvakt], points: [{name: 1, lock: padlock}], signals: [{name: b, distance: 300, distant: 550}]"
    berga = line(berga=keys).places["Berga"]
    assert berga.staff == ("dispatcher", "pointsman")
    assert not berga.points["points 1"].central
    assert not berga.routes["route a1"].locks
    assert (berga.signals["signal B"].x - berga.ends[EAST], berga.signals["signal B"].distant) == (300, 550)


def test_the_long_form_replaces_one_row_of_the_locking_table(line):
    keys = "routes: [{name: A1, locks: {1: reverse, 2: normal}, conflicts: [a2], hostile: b2}]"
    route = line(berga=keys).places["Berga"].routes["route a1"]
    assert route.locks == {"points 1": True, "points 2": False}
    assert (route.conflicts, route.hostile) == ({"route a2"}, {"route b2"})


def test_loops_grow_and_cranes_appear_where_the_trains_need_them(line):
    places = line(("number: 1", "number: 1\n    length: 900"), ("dep: 10:12", "dep: 10:12, water: yes")).places
    assert 2 * places["Berga"].fouling == 960
    assert [name for name, place in places.items() if place.crane_tracks] == ["Berga"]


def test_close_places_draw_their_signals_in(line):
    places = line(("km: 16", "km: 8.6")).places
    assert places["Berga"].ends[EAST] < places["Berga"].signals["signal B"].x
    assert places["Berga"].signals["signal B"].x < 600 + places["Dala"].signals["signal A"].x


def test_falling_km_give_the_same_line(line):
    falling, rising = line(("km: 16", "km: 0.0"), ("km: 0", "km: 16")), line()
    assert falling.places["Berga"] == rising.places["Berga"]
    assert falling.trains == rising.trains


def test_a_junction_gets_points_for_the_branch_and_exit_signals_at_that_end(line):
    # Alby ── A ── 1 ═══ 2 ── 3 ──── B ── Dala
    #                         ╰───── C ── Fors
    berga = line(more=FORS).places["Berga"]
    assert berga.exits["Fors", "1"].needs == {"points 3": True, "points 2": True}
    assert berga.exits["Dala", "1"].needs == {"points 3": False, "points 2": True}
    assert [leg.exit for leg in berga.legs.values()] == [None, "signal E", "signal F"]


def test_a_branch_may_join_the_line_again(line):
    # Alby ─┬─ Berga ─┬─ Dala
    #       ╰─ Fors ──╯
    network = line(more="branches: [{from: Alby, side: east, places: [{name: Fors, km: 9}], to: {at: Dala, km: 19}}]")
    leg = network.places["Dala"].legs["Fors"]
    assert (leg.side, leg.length, leg.section) == (WEST, 10_000, "Fors–Dala")


def test_a_train_turns_only_where_it_stops(line, mistakes):
    ends = ("at: Dala", "at: Fors"), ("at: Alby", "at: Dala")
    turn = line(*ends, more=FORS).trains["1"].calls[1]
    assert (turn.came_from, turn.goes_to) == ("Dala", "Fors")
    [message] = mistakes(*ends, ("arr: 10:10, dep: 10:12", "pass: 10:10"), more=FORS)
    assert 'must turn at "Berga"' in message


def test_places_left_out_are_passed_on_the_main_track(line):
    berga = line(("      - {at: Berga, arr: 10:10, dep: 10:12}\n", "")).trains["1"].calls[1]
    assert (berga.stops, berga.dep, berga.track) == (False, 10 * 3600 + 11 * 60, "2")


def test_trains_and_vessels_run_on_past_midnight(line):
    bridge = "  - {name: Bron, km: 12, kind: bridge, vessels: [00:05, 23:40]}\n  - {name: Dala"
    times = ("10:00", "23:48"), ("10:10", "23:58"), ("10:12", "00:02"), ("10:22", "00:12")
    network = line(*times, ("  - {name: Dala", bridge))
    assert all(a.arr <= a.dep < b.arr for a, b in pairwise(network.trains["1"].calls))
    assert network.last_due == 24 * 3600 + 12 * 60
    assert network.places["Bron"].vessels == (23 * 3600 + 40 * 60, 24 * 3600 + 5 * 60)


def test_local_instructions_change_limits_and_switch_rules_off(line):
    network = line(more="local-instructions: {limits: {at-once: 1m 30s}, rules-off: dr-41.12}")
    assert (network.limits.at_once, network.limits.grant, network.rules_off) == (90, 900, {"DR-41.12"})
