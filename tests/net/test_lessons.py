"""Whole games over the wire, played by programs that have only their seats' views."""

import asyncio

import pytest

from trainer.game import library
from trainer.game.recording import recording
from trainer.game.runner import play
from trainer.game.script import parse_script
from trainer.net.programs import Script, Staff

LESSONS = list(library.lessons())


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    """The clock goes as fast as the programs answer. Tests with real processes run at ×600."""
    monkeypatch.setattr("trainer.net.clock.BEAT", 0)


def assert_flawless(report):
    assert (report["findings"], report["refused"], report["accidents"]) == ([], [], [])
    assert (report["passed"], report["score"]) == (True, 100)


async def scripted(club, lesson, lines):
    await club.host(lesson, wait_for=1, speed=100_000, seed=0)
    client = await club.client(paced=True)
    seats = dict.fromkeys([*client.scenario.seats, *(line.seat for line in lines)])
    await (script := Script(client, list(seats), lines)).run()
    assert (script.stuck_at, script.declined) == (None, [])
    return client.reports["en"]


@pytest.mark.parametrize("lesson", LESSONS)
async def test_computer_staff_on_clients_pass_a_lesson(club, lesson):
    seats = library.load(lesson).seats
    await club.host(lesson, wait_for=len(seats), speed=100_000, seed=1)
    clients = [await club.client(paced=True) for _ in seats]
    await asyncio.gather(*(Staff(client, list(seats), one=True).run() for client in clients))
    assert_flawless(report := clients[0].reports["en"])
    assert sorted(seat for person in report["people"].values() for seat in person["seats"]) == sorted(seats)
    assert all(person["passed"] and person["score"] == 100 for person in report["people"].values())


@pytest.mark.parametrize(("network", "faults"), [("short-line", 6), ("branch-line", 4)])
async def test_they_work_a_whole_network_with_faults(club, network, faults):
    places = library.load(network).network.places
    await club.host(network, wait_for=len(places), speed=100_000, faults=faults, seed=2, duties="full")
    crews = [Staff(await club.client(paced=True), list(map(each.seat, each.staff))) for each in places.values()]
    await asyncio.gather(*(crew.run() for crew in crews))
    assert_flawless(report := crews[0].client.reports["en"])
    assert report["faults"]
    assert report["trains"]["arrived"] == report["trains"]["total"]


@pytest.mark.parametrize("lesson", [name for name in LESSONS if "keeps" in library.load(name).examples])
async def test_a_lessons_example_passes(club, lesson):
    assert_flawless(await scripted(club, lesson, library.load(lesson).examples["keeps"]))


@pytest.mark.parametrize("lesson", LESSONS[::3])
async def test_a_recording_of_computer_staff_passes(club, lesson):
    scenario = library.load(lesson)
    lines = parse_script(recording(play(scenario, auto=True)), scenario.network, scenario.seat, "recording")
    assert_flawless(await scripted(club, lesson, lines))
