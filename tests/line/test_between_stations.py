"""Halts, sidings, posts and level crossings, and the trains that use them."""

import pytest

BERGA_CALL = "{at: Berga, arr: 10:10, dep: 10:12}"


def ekeby(keys):
    return "  - {name: Berga", f"  - {{name: Ekeby, km: 4, {keys}}}\n  - {{name: Berga"


@pytest.mark.parametrize(
    ("kind", "role", "signalled"),
    [
        ("signal-post", "post-keeper", True),
        ("halt", "post-keeper", False),
        ("siding", "post-keeper", False),
        ("level-crossing", "crossing-keeper", False),
    ],
)
def test_each_has_one_keeper_and_does_not_divide_the_line(line, kind, role, signalled):
    network = line(ekeby(f"kind: {kind}"))
    place = network.places["Ekeby"]
    assert (place.staff, "signal A" in place.spots) == ((role,), signalled)
    assert network.places["Alby"].legs["Ekeby"].block_place == "Berga"


def test_a_siding_is_key_locked(line):
    points = line(ekeby("kind: siding")).places["Ekeby"].points
    assert {name: thing.lock for name, thing in points.items()} == {"points 1": "key", "derailer 2": "key"}


@pytest.mark.parametrize(
    ("sight", "norms", "expected"),
    [(400, "", (0, False)), (400, "1955", (600, True)), (600, "1955", (600, False))],
)
def test_the_norms_give_a_crossing_signals_and_a_hidden_one_repeaters(line, sight, norms, expected):
    place = line(ekeby(f"kind: level-crossing, sight: {sight}"), more=f"crossing-norms: {norms}").places["Ekeby"]
    assert (place.road_seen, place.repeater) == expected


def test_a_home_signal_that_is_drawn_in_still_protects_the_stations_road(line):
    berga = line(("km: 16", "km: 8.56"), berga="level-crossing: east").places["Berga"]
    assert berga.ends[1] < berga.road < berga.signals["signal B"].x


def test_a_request_stop_is_no_fixed_stop_but_keeps_the_train_to_its_time(line):
    train = line(ekeby("kind: halt"), (BERGA_CALL, "{at: Ekeby, request: 10:05}")).trains["1"]
    halt = train.calls[1]
    assert (halt.request, halt.stops, halt.on_line, train.earliest(1)) == (True, False, True, halt.dep)


def test_a_train_that_turns_at_a_siding_holds_the_section_until_it_is_back(line):
    network = line(
        ekeby("kind: siding"),
        (BERGA_CALL, "{at: Ekeby, arr: 10:05, dep: 10:15, shunt: yes}"),
        ("at: Dala", "at: Alby"),
        more="  - {number: 3, calls: [{at: Alby, dep: 10:18}, {at: Berga, arr: 10:28}]}\n",
    )
    [warning] = network.warnings
    assert network.turns_on_line("1", 0)
    assert "train 3 cannot leave Alby on time" in warning.say("en")


@pytest.mark.parametrize(("written", "read_as"), [("yes", "extra"), ("Ja", "extra"), ("TRIAL", "trial"), ("off", "")])
def test_an_extra_train(line, written, read_as):
    network = line(("number: 1", f"number: 1\n    extra: {written}"))
    assert (network.trains["1"].extra, network.has_extras) == (read_as, bool(read_as))


def test_night_runs_over_midnight_and_comes_again(line):
    network = line(more="night: {from: 17:00, to: 06:00}")
    assert [hour for hour in (5, 6, 16, 17, 24, 29, 30) if network.is_night(hour * 3600)] == [5, 17, 24, 29]
