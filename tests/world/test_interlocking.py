"""B.F. § 08 pt 4 and 20–29: what the iron refuses, and what it leaves to discipline."""

import pytest

BOTH = ["dispatcher", "signalman"]
BRANCH = "{from: Berga, side: east, places: [{name: Fors, km: 6}]}"


def test_a_route_lever_holds_its_points(berga):
    berga.do("lock a2")
    assert berga.refusal("throw 1") == "Points 1 are held by route lever a2."
    berga.do("unlock a2", "throw 1")


def test_a_route_lever_goes_over_only_when_its_points_lie_right(berga):
    assert berga.refusal("lock a1") == "Route a1 cannot be locked until points 1 lie reverse."
    berga.do("throw 1", "lock a1")


def test_a_signal_needs_a_locked_route_and_then_holds_it(berga):
    assert berga.refusal("clear A") == "Signal A is held at stop until a route past it is locked."
    berga.do("lock a2", "clear A")
    assert berga.refusal("unlock a2") == "Route a2 is held as long as signal A is clear."


@pytest.mark.parametrize("other", ["c2", "b2"])
def test_a_route_locks_out_those_at_its_own_end_and_those_into_its_track(berga, other):
    berga.do("lock a2")
    assert berga.refusal(f"lock {other}") == f"Route {other} cannot be locked while route a2 is locked."


def test_two_trains_cannot_be_signalled_in_at_once(berga):
    berga.do("throw 1", "lock a1", "lock b2", "clear A")
    assert berga.refusal("clear B") == "Signal B is locked as long as signal A is clear."
    berga.do("restore A", "clear B")


@pytest.mark.parametrize("moves, wings", [(["lock a3"], 1), (["throw 2", "lock a2"], 2), (["throw 1", "lock a1"], 3)])
def test_the_locked_route_decides_the_number_of_wings(shift, moves, wings):
    berga = shift("staff: [dispatcher], tracks: 3")
    berga.do(*moves)
    assert berga.refusal(f"clear A {wings % 3 + 1}").endswith(f"that it can raise here is {wings}.")
    berga.do("clear A")
    assert berga.view.board.signals["signal A"] == wings


def test_a_refusal_is_no_finding(berga):
    assert berga.refusal("clear A")
    assert not berga.game.judge.record.findings


@pytest.mark.parametrize(
    "release, means", [("block", "at the station block"), ("key", "with his key")], ids=["block", "key"]
)
def test_the_order_is_lock_then_release_then_clear(shift, release, means):
    berga = shift(f"release: {release}", seats=BOTH)
    signalman = berga.colleague("signalman")
    assert berga.refusal("release a2") == (
        "Route a2 is not locked yet. It must be locked with its lever before its signal can be released."
    )
    signalman.do("lock a2")
    assert signalman.refusal("clear A") == f"Signal A is held until the dispatcher releases a2 {means}."
    berga.do("release a2")
    signalman.do("clear A", "restore A")
    assert signalman.refusal("clear A") == f"Signal A is held until the dispatcher releases a2 {means}."


def test_only_the_dispatcher_or_the_train_frees_a_route_under_the_station_block(shift):
    berga = shift("release: block", seats=BOTH)
    signalman = berga.colleague("signalman")
    signalman.do("lock a2")
    berga.do("release a2")
    signalman.do("clear A")
    assert berga.refusal("free a2") == "Route a2 is held as long as signal A is clear."
    signalman.do("restore A")
    held = "Route a2 is held by the station block until the train or the dispatcher frees it."
    assert signalman.refusal("unlock a2") == held
    berga.do("free a2")
    signalman.do("unlock a2")


def take_101_in(berga):
    signalman = berga.colleague("signalman")
    signalman.do("lock a2")
    berga.do("release a2")
    signalman.do("clear A")
    berga.accept()
    berga.until("cleared 101")
    signalman.do("restore A")
    return signalman


def test_the_train_frees_its_route_at_the_station_block_and_uses_it_up(shift):
    berga = shift("release: block", seats=BOTH)
    signalman = take_101_in(berga)
    assert berga.refusal("release a2") == "Route a2 has been used. It must be unlocked and locked again first."
    signalman.do("unlock a2")


def test_a_route_lock_needs_its_key_even_after_the_train(shift):
    berga = shift("release: key", seats=BOTH)
    signalman = take_101_in(berga)
    held = "Route a2 is held by the route lock until the dispatcher frees it with his key."
    assert signalman.refusal("unlock a2") == held
    berga.do("free a2")
    signalman.do("unlock a2")


def test_nothing_but_discipline_makes_a_signalman_wait_for_the_word(shift):
    signalman = shift("release: word", seats=["signalman", "dispatcher"])
    assert signalman.refusal("release a2") == "There is no block or key here. Leave to clear is the dispatcher's word."
    signalman.do("lock a2", "clear A", "restore A", "unlock a2")


def test_at_a_hand_worked_station_the_signal_knows_nothing_of_the_points(shift):
    berga = shift("staff: [dispatcher], frame: none")
    berga.do("throw 1", "clear A 1", "throw 1")
    assert berga.view.board.signals["signal A"] == 1


def test_a_padlock_holds_points_either_way(shift):
    berga = shift("staff: [dispatcher], frame: none")
    berga.do("throw 1", "lock 1")
    assert berga.refusal("throw 1") == "Points 1: locked. Unlock first."
    berga.do("unlock 1", "throw 1")


def test_home_and_exit_signals_clear_together_only_for_a_run_through_one_track(shift):
    berga = shift("staff: [dispatcher], exit-signals: yes")
    berga.do("lock a2", "clear A", "lock d2", "clear D", "restore D", "unlock d2", "throw 2", "lock d1")
    assert berga.refusal("clear D") == "Signal D is locked as long as signal A is clear."


def test_a_train_takes_the_branch_at_a_junction_at_side_route_speed(shift):
    # Alby ── Berga ─┬─ Dala
    #                ╰─ Fors
    berga = shift("", "101: Alby 08:00, Berga (08:05:40), Fors 08:12", branches=BRANCH, seats=[])
    junction = next(points for points in berga.view.place.points.values() if points.leads == "Fors")
    berga.until("entered 101")
    berga.until_within(8, junction.name)
    assert 0 < berga.kmh() <= 41
    berga.until("stabled 101 at Fors")


def test_the_routes_to_two_lines_at_a_junction_lock_each_other_out(shift):
    berga = shift("staff: [dispatcher]", branches=BRANCH)
    to_dala, to_fors = (berga.view.place.exits[line, "2"].name for line in ("Dala", "Fors"))
    berga.do(f"lock {to_dala}")
    assert berga.refusal(f"lock {to_fors}").endswith(f"cannot be locked while {to_dala} is locked.")


def test_the_siding_opens_only_to_its_key(berga):
    # ── track 2 ──┬────────────
    #              3 ── 4 ── siding
    assert berga.refusal("throw 3") == "Points 3: locked. Unlock first."
    assert berga.refusal("unlock 4") == "Derailer 4: the lock needs the siding key. Take it first."
    berga.do("take key", "unlock 3", "throw 3", "unlock 4", "throw 4")
    assert berga.look("4").startswith("Derailer 4: OFF the rail")


def test_the_key_comes_out_only_when_points_and_derailer_are_both_locked_normal(berga):
    berga.do("take key", "unlock 3", "unlock 4", "throw 4", "lock 3")
    assert berga.refusal("lock 4") == "Derailer 4: the key lock turns only in the normal position."
    assert berga.refusal("return key") == "You do not have the siding key."
    berga.do("throw 4", "lock 4", "return key")


def test_the_siding_key_and_the_route_lever_hold_each_other(berga):
    berga.do("take key")
    assert berga.refusal("lock a2") == "Route a2 cannot be locked without the siding key in the frame."
    berga.do("return key", "lock a2")
    assert berga.refusal("take key") == "The siding key is held by route lever a2."


def test_a_locking_bar_holds_central_points_while_a_train_is_on_them(berga):
    berga.do("lock a2", "clear A")
    berga.accept()
    berga.until("entered 101")
    berga.do("restore A", "unlock a2")
    berga.until_within(8, "points 1")
    berga.wait(2)
    assert berga.refusal("throw 1") == "Points 1 will not move: train 101 is on their locking bar."
    berga.until("cleared 101")
    berga.do("throw 1")


def test_a_train_forces_loose_trailing_points_over_and_goes_on(berga):
    berga.do("throw 2", "lock a2", "clear A")
    berga.accept()
    berga.until("guard-ready 101")
    berga.do("depart 101")
    berga.until("trailed 101 points 2")
    berga.until("left 101")
    assert berga.look("2").startswith("Points 2: normal")


@pytest.fixture
def bridge(shift):
    return shift("kind: bridge", "101: Alby 08:00, Dala 08:12", seats=["bridge-keeper"], events=["fault: vessel"])


def test_the_bridge_and_its_signals_hold_each_other(bridge):
    bridge.do("clear A")
    assert bridge.refusal("unlock bridge") == "The bridge is held as long as signal A is clear."
    assert bridge.refusal("clear B") == "Signal B is locked as long as signal A is clear."
    bridge.do("restore A", "unlock bridge")
    assert bridge.refusal("clear A") == "Signal A is held at stop until the bridge is locked."


def test_the_bridge_is_worked_in_one_order_only(bridge):
    assert bridge.refusal("lower") == "The bridge is locked."
    bridge.do("unlock bridge")
    assert bridge.refusal("open") == "The bridge is unlocked, and rests on its end supports."
    bridge.do("lower")
    assert bridge.refusal("wave") == "The skipper will not come on until the bridge is fully open."
    bridge.do("open", "wave")
    assert bridge.refusal("lock bridge") == "The bridge is open."
    bridge.until("vessel-through")
    bridge.do("close")
    assert bridge.refusal("lock bridge") == "The bridge is shut, with its end supports lowered."
    bridge.do("raise", "lock bridge", "clear A")
    bridge.until("passed 101")


def test_a_train_waits_at_the_signal_of_an_open_bridge(bridge):
    bridge.do("unlock bridge", "lower", "open")
    bridge.until("waiting 101 A")
    assert bridge.ends_in() == ""


def test_the_stations_send_no_train_from_their_leave_until_the_bridge_is_reported_locked(bridge):
    bridge.do("ask")
    bridge.until("got-grant Alby")
    bridge.until("got-grant Dala")
    bridge.at("08:10")
    assert not bridge.events("departed at Alby")
    bridge.do("report bridge")
    bridge.until("departed 101 at Alby")
