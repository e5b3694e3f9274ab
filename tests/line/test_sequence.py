"""The order of trains: always workable, and the timetable's own wherever that is sound."""

import random
from collections import defaultdict
from itertools import combinations, pairwise

import pytest

from trainer.line.model import Turn
from trainer.line.sequence import workable

Stay = tuple[int, int, int, int]  # station, minutes of arrival and departure, track
OPPOSING = (
    "  - {number: 2, calls: [{at: Dala, dep: 10:00}, {at: Berga, arr: 10:11, dep: 10:13}, {at: Alby, arr: 10:23}]}"
)


def test_of_two_crossing_trains_the_first_goes_nearest_the_station_house(line):
    network = line(more=OPPOSING)
    assert network.sequence.tracks["Berga"] == {"1": [Turn("1", 1)], "2": [Turn("2", 1)]}
    assert not network.warnings


def test_a_crossing_booked_at_a_single_track_is_moved_with_a_warning(line):
    network = line(berga="tracks: 1", more=OPPOSING)
    [warning] = network.warnings
    assert "mine.yaml:11: warning: train 2 cannot leave Dala on time" in warning.say("en")


def test_two_trains_booked_on_one_track_are_parted_with_a_warning(line):
    network = line(("dep: 10:12", "dep: 10:12, track: 1"), more=OPPOSING.replace("10:13", "10:13, track: 1"))
    [warning] = network.warnings
    assert "It will use track 2" in warning.say("en")


def test_an_order_in_which_each_waits_for_the_other_is_not_workable(line):
    network = line(more=OPPOSING)
    for turns in network.sequence.sections.values():
        turns.reverse()
    assert not workable(network.sequence, network.places, network.trains)


def test_a_thousand_trains_booked_at_one_minute_queue_up(read):
    network = read(written([2, 2], [[(n % 2, 0, 0, 1), (1 - n % 2, 6, 6, 1)] for n in range(1000)], set()))
    assert len(network.warnings) == 999
    assert workable(network.sequence, network.places, network.trains)


def random_train(chance: random.Random, tracks: list[int]) -> list[Stay]:
    first, last = chance.sample(range(len(tracks)), 2)
    way = list(range(first, last, 1 if last > first else -1))
    way += [last, *way[::-1]] if chance.random() < 0.15 else [last]
    time, stays = chance.randrange(150), []
    for index, station in enumerate(way):
        stand = chance.choice((0, 1, 5, 25)) if 0 < index < len(way) - 1 else 0
        stays.append((station, time, time + stand, chance.randint(1, tracks[station])))
        time += stand + chance.randint(5, 12)
    return stays


def written(tracks: list[int], trains: list[list[Stay]], booked: set[int]) -> str:
    def clock(minutes):
        return f"{minutes // 60}:{minutes % 60:02}"

    rows = [
        "places:",
        *(f"- {{name: S{n}, km: {4 * n}, tracks: {count}}}" for n, count in enumerate(tracks)),
        "trains:",
    ]
    for number, stays in enumerate(trains):
        rows += [f"- number: {number}", "  calls:"]
        for station, arr, dep, track in stays:
            booking = f", track: {track}" if number in booked else ""
            rows.append(f"  - {{at: S{station}, arr: {clock(arr)}, dep: {clock(dep)}{booking}}}")
    return "\n".join(rows)


def is_sound(trains: list[list[Stay]]) -> bool:
    """No two trains are ever on one track or in one section together."""
    uses = defaultdict(list)
    for stays in trains:
        for station, arr, dep, track in stays:
            uses["track", station, track].append((arr, dep))
        for here, there in pairwise(stays):
            uses["section", min(here[0], there[0])].append((here[2], there[1]))
    return all(a[1] < b[0] or b[1] < a[0] for spans in uses.values() for a, b in combinations(spans, 2))


def test_any_timetable_gets_a_workable_order(read):
    for seed in range(200):
        chance = random.Random(seed)
        tracks = [chance.randint(1, 3) for _ in range(chance.randint(2, 6))]
        trains = [random_train(chance, tracks) for _ in range(chance.randint(2, 14))]
        network = read(written(tracks, trains, set(range(0, len(trains), 2))))
        assert workable(network.sequence, network.places, network.trains), seed
        assert all(call.track for train in network.trains.values() for call in train.calls), seed


@pytest.mark.parametrize("every", [1, 2], ids=["all tracks booked", "half the tracks booked"])
def test_a_sound_timetable_keeps_its_order_and_its_booked_tracks(read, every):
    for seed in range(150):
        chance = random.Random(seed)
        tracks = [chance.randint(1, 3) for _ in range(chance.randint(2, 6))]
        trains: list[list[Stay]] = []
        for _ in range(40):
            if is_sound(more := [*trains, random_train(chance, tracks)]):
                trains = more
        booked = set(range(0, len(trains), every))
        network = read(written(tracks, trains, booked))
        assert not network.warnings, seed
        for turns in network.sequence.sections.values():
            times = [network.trains[turn.train].calls[turn.call].dep for turn in turns]
            assert times == sorted(times), seed
        for number in booked:
            planned = [int(call.track) for call in network.trains[str(number)].calls]
            assert planned == [stay[3] for stay in trains[number]], seed
