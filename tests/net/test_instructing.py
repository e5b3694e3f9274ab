"""What an instructor and the host's own player can do, and a player cannot."""

import asyncio
from pathlib import Path

from tests.net.club import until
from trainer.game import library
from trainer.game.saves.contents import Save
from trainer.game.script import parse_script
from trainer.net import protocol as p
from trainer.net.links import pipes
from trainer.net.programs import Script
from trainer.world.state import Fault

DISPATCHER = "Mossle/dispatcher"
LATE = Fault("late", train="362", seconds=300)
STEWARDS = [p.Pace(speed=60), p.Pace(paused=False), p.Free(DISPATCHER), p.Remove("Anna"), p.End()]
INSTRUCTORS = [p.Inspect("Mossle"), p.Inject(LATE), p.Rewind(0), p.Gather(), p.Lead({"page": 1})]


async def test_a_player_can_do_none_of_it(club):
    host = await club.host()
    anna, bo = await club.join("Anna", DISPATCHER), await club.join("Bo")
    club.advance(30)
    before = host.hosting.game.snapshot()
    assert await bo.ask(*STEWARDS, *INSTRUCTORS) == ["not-allowed"] * 10
    assert (host.hosting.game.snapshot(), host.state, host.ledger.speed) == (before, "waiting", 1)
    assert anna.all(p.Truth | p.Record | p.Lead) == bo.all(p.Truth | p.Record | p.Lead) == []


async def test_the_hosts_own_player_has_the_clock_but_not_the_truth(club):
    host, (ours, theirs) = await club.host(), pipes()
    serving = asyncio.create_task(host.serve(theirs, "", own=True))
    for message in (p.Hello(p.VERSION), *INSTRUCTORS, p.Pace(speed=4), p.Bye()):
        await ours.send(p.encode(message))
    await asyncio.wait([serving])
    assert (host.ledger.speed, host.ledger.paused, host.hosting.game.progress.given) == (4, False, [])


async def test_pause_and_speed_reach_everyone(club):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    began = anna.frame.time
    await inga.ask(p.Pace(speed=4, paused=False))
    await until(lambda: anna.frame.time > began)
    await inga.ask(p.Pace(speed=10**9, paused=True))
    await until(lambda: anna.frame.clock == "paused")
    assert (anna.frame.speed, anna.frame.time) == (p.FASTEST, host.hosting.game.now)


async def test_an_injected_fault_comes_about_and_only_the_instructor_is_told(club):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    assert await inga.ask(
        p.Inject(Fault("signal", "Mossle", "signal B")), p.Inject(Fault("signal", "Mossle", "Z"))
    ) == ["no-such-fault"]
    club.advance(2)
    await until(lambda: any(fault.kind == "signal" for truth in inga.all(p.Truth) for fault in truth.faults or ()))
    await until(lambda: anna.frame.time == host.hosting.game.now)
    assert host.hosting.game.world.places["Mossle"].defects["signal B"] == "signal"
    assert (anna.all(p.Truth | p.Said), anna.mirror.view(DISPATCHER).board.faulty) == ([], {})


async def test_a_rewind_takes_everyone_back_in_their_present_seats_and_undone_commands_stay_undone(club):
    host = await club.host(wait_for=0)
    inga = await club.instructor()
    await inga.ask(p.Pace(paused=True))
    anna = await club.join("Anna", DISPATCHER)
    club.advance(10)
    await anna.done(DISPATCHER, "say hello")
    then = host.hosting.game.now
    club.advance(30)
    await anna.ask(p.Take(["Ulvsta"]))
    await until(lambda: anna.frame.time > then)
    await inga.ask(p.Rewind(then - 5))
    await until(lambda: anna.frame.time == then - 5)
    assert (anna.frame.clock, anna.frame.seats) == ("paused", [DISPATCHER, "Ulvsta/dispatcher"])
    assert "hello" not in " ".join(anna.log(DISPATCHER))
    await anna.ask(anna.given[0])
    assert host.hosting.game.commands == Save(host.hosting.autosave.path).resume().game.commands == []


async def test_after_an_accident_the_instructor_can_go_back_and_the_game_goes_on(club):
    lesson = library.load("03-dispatcher")
    host = await club.host(lesson.id)
    anna, inga = await club.join("Anna", lesson.seat), await club.instructor()
    await inga.ask(p.Pace(paused=False), p.Pace(paused=True), p.Rewind(0))
    for line in ("klart 101", "route 101", "announce 101"):
        await anna.done(lesson.seat, line)
        club.advance(60)
    await anna.done(lesson.seat, "release a2")
    club.advance(1800)
    await until(lambda: anna.reports and anna.all(p.Record))
    accident = anna.frame.accident
    assert accident and anna.cards("accident") and not host.done.is_set()

    assert await inga.ask(p.Rewind(accident.time, lesson.seat), p.Free(lesson.seat)) == []
    await until(lambda: anna.frame.clock == "paused")
    assert (anna.frame.accident, anna.reports) == (None, {})
    club.advance(7200)
    report = (await until(lambda: anna.reports))["en"]
    assert report["accidents"] == []
    assert all(goal["reached"] for goal in report["goals"][-1:])
    await inga.close()
    await until(host.done.is_set)
    assert Save(host.hosting.autosave.path).over


async def test_a_shared_debrief_reaches_those_who_come_during_it_and_nobody_after(club):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    club.advance(30)
    await inga.ask(p.Gather(), p.Lead({"page": 2}))
    await until(lambda: anna.all(p.Lead) == [p.Lead({"page": 2})])
    late = await club.join("Bo")
    (record,) = await until(lambda: late.all(p.Record))
    assert Save(Path("record"), record.save).resume().game.now == host.hosting.game.now
    await inga.ask(p.Lead(None))
    later = await club.join("Cia")
    await later.ask()
    assert later.all(p.Record) == []


async def test_a_program_stops_when_its_seat_is_freed(club):
    host = await club.host()
    inga, client = await club.instructor(), await club.client(paced=True)
    lines = parse_script("say ready\nwait 1h\nhalt", client.scenario.network, DISPATCHER, "script")
    playing = asyncio.create_task(Script(client, [DISPATCHER], lines).run())
    await until(lambda: host.hosting.game.commands)
    await inga.ask(p.Free(DISPATCHER))
    (error,) = await asyncio.gather(playing, return_exceptions=True)
    assert error.say("en") == "Mossle/dispatcher is no longer yours."
