"""Bad links, killed processes and a full disk: no command is applied twice, and none is lost."""

import asyncio
import json
import random
from contextlib import suppress

import pytest

from tests.net.club import until
from trainer.game.narration import advice
from trainer.game.saves.contents import Save
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.client import Refused
from trainer.net.programs import Staff
from trainer.world.commands.parsing import spell
from trainer.world.commands.walking import is_idle

DISPATCHER, SIGNALMAN = "Mossle/dispatcher", "Mossle/signalman"


def tickets(path, name):
    given = Save(path).resume().game.progress.given
    return [(each.ticket[1], each.command) for each in given if each.ticket and each.ticket[0] == name]


def notes(path, name):
    return [(number, command.args[0]) for number, command in tickets(path, name)]


def sent(person):
    return [(order.number, order.line) for order in person.given]


def progress(saves):
    """How many commands the autosave has."""
    with suppress(UserError, ValueError):
        (path,) = saves.glob("*.tagvag")
        return sum(given.ticket is not None for given in Save(path).since)
    return 0


def next_step(person, seat):
    view = person.mirror.view(seat)
    step = is_idle(view.me, view.now) and advice(view)[0]
    return step and spell(step.command)


async def keep_noting(person, seat):
    """Whether or not the link is up."""
    for number in range(1000):
        person.do(seat, f"note {number}", "note")
        await asyncio.sleep(0.05)
        await until(lambda: len(person.unconfirmed) < 5)


@pytest.mark.parametrize("lost", ["up", "down"], ids=["the command", "its confirmation"])
async def test_a_command_is_applied_once_whichever_way_the_link_failed(club, lost):
    host, proxy = await club.host(), await club.proxy()
    anna = await club.join("Anna", DISPATCHER, port=proxy.port)
    proxy.losing = lost
    anna.do(DISPATCHER, "first", "note")
    await until(lambda: lost == "up" or host.roster.named("Anna").applied)
    proxy.cut()
    await anna.done(DISPATCHER, "second", "note")
    assert notes(host.hosting.autosave.path, "Anna") == [(1, "first"), (2, "second")]


@pytest.mark.parametrize("seed", range(2))
async def test_a_lesson_is_finished_through_delays_stalls_and_cuts(club, monkeypatch, seed):
    monkeypatch.setattr("trainer.net.client.RETRY_EVERY", 0.01)
    monkeypatch.setattr("trainer.net.guest.FRAME_EVERY", 0)
    monkeypatch.setattr("trainer.net.reception.GRACE", 600)
    host, proxy, chance = await club.host(), await club.proxy(), random.Random(seed)
    anna = await club.join("Anna", SIGNALMAN, port=proxy.port)
    inga, game = await club.instructor(), host.hosting.game
    playing = asyncio.create_task(Staff(bo := await club.client("Bo", port=proxy.port, paced=True), [DISPATCHER]).run())
    await until(lambda: DISPATCHER in host.hosting.holders)
    bos = host.roster.named("Bo")

    def answered():
        return game.over or any(guest.member is bos and guest.asked is None for guest in host.guests)

    cuts = 0
    while not game.over:
        proxy.delay = chance.choice([0, 0, 0.002])
        if step := next_step(anna, SIGNALMAN):
            anna.do(SIGNALMAN, step)
        club.advance(chance.randint(1, 6))
        if (trouble := chance.random()) < 0.15 and not game.over:
            proxy.flowing.clear() if trouble < 0.08 else setattr(proxy, "losing", chance.choice(["up", "down"]))
            anna.do(SIGNALMAN, f"note {cuts}", "note")
            await inga.ask()
            proxy.flowing.set() if trouble < 0.04 else proxy.cut()
            cuts += trouble >= 0.04
        await until(lambda: not anna.unconfirmed and answered() and anna.frame.time == game.now)
    await playing

    report, path = bo.reports["en"], host.hosting.autosave.path
    assert cuts > 5
    assert (report["passed"], report["accidents"], report["refused"]) == (True, [], [])
    assert [number for number, _ in tickets(path, "Anna")] == [order.number for order in anna.given]
    numbers = [number for number, _ in tickets(path, "Bo")]
    assert numbers == sorted(set(numbers))


async def test_a_report_that_was_lost_at_the_very_end_can_still_be_fetched(club, monkeypatch):
    monkeypatch.setattr("trainer.net.reception.GRACE", 600)
    host, proxy = await club.host(), await club.proxy()
    anna = await club.join("Anna", DISPATCHER, port=proxy.port)
    proxy.cut(shut=True)
    await until(lambda: not host.guests)
    club.advance(7200)
    assert (host.state, host.done.is_set()) == ("over", False)
    proxy.cut()
    await until(lambda: anna.reports and host.done.is_set())


async def test_a_client_that_is_killed_and_started_anew_has_its_seat_back(club, processes, saves):
    host = await processes.host("07-crossing", "--speed", 15, "--wait-for", 1, "--instructor-code", "teach")
    first = await processes.join(host.port, "--auto", "--name", "Anna")
    await until(lambda: progress(saves) >= 2)
    inga = await club.join("Inga", code="teach", port=host.port)
    await inga.ask(p.Pace(paused=True))
    await first.kill()
    await until(lambda: not inga.lobby.people[0].present)
    second = await processes.join(host.port, "--auto", "--name", "Anna")
    await until(lambda: inga.lobby.people[0].present)
    await inga.ask(p.Pace(speed=600))
    inga.send(p.Pace(paused=False))
    await inga.close()

    assert (await second.status(), await host.status()) == (0, 0)
    assert list(json.loads(host.out)["people"]) == ["Anna"]
    numbers = [number for number, _ in tickets(next(saves.glob("*.tagvag")), "Anna")]
    assert numbers == list(range(1, len(numbers) + 1))


@pytest.mark.parametrize("again", ["the same command", "its save"])
async def test_a_host_that_is_killed_goes_on_and_the_players_come_back(club, processes, saves, again):
    port, options = processes.port(), ("--speed", 10, "--wait-for", 2, "--instructor-code", "teach")
    host = await processes.host("07-crossing", *options, port=port)
    program = await processes.join(port, "--auto", "--name", "Bo")
    await until(lambda: any(b"Bo" in path.read_bytes() for path in saves.glob("hosting/*.json")))
    anna = await club.join("Anna", "Ulvsta", port=port)
    noting = asyncio.create_task(keep_noting(anna, "Ulvsta/dispatcher"))
    await until(lambda: len(anna.given) > 10 and progress(saves) > len(anna.given))
    await host.kill()
    await until(lambda: anna.state == "down" and anna.unconfirmed)
    (path,), died, count = saves.glob("*.tagvag"), anna.frame.time, len(anna.given)
    assert Save(path).time >= died - 2 * 10

    if again == "its save":
        host = await processes.start("host", path, "--headless", "--json")
    else:
        host = await processes.host("07-crossing", *options, port=port)
    await until(lambda: len(anna.given) > count + 10 and anna.frame.time > died)
    noting.cancel()
    await until(lambda: not anna.unconfirmed)
    await anna.close()
    inga = await club.join(code="teach", port=port)
    inga.send(p.Pace(speed=600))
    await inga.close()

    assert await program.status() == 0
    await host.status()
    report = json.loads(host.out)
    assert "taken up" in host.err
    assert (report["people"]["Bo"]["passed"], report["accidents"]) == (True, [])
    assert list(saves.glob("*.tagvag")) == [path]
    assert notes(path, "Anna") == sent(anna)
    numbers = [number for number, _ in tickets(path, "Bo")]
    assert numbers == sorted(set(numbers))
    assert list(saves.glob("hosting/*")) == []


async def test_a_host_that_has_begun_another_game_says_so_and_seats_nobody(club):
    await club.host()
    proxy = await club.proxy()
    anna = await club.join("Anna", DISPATCHER, port=proxy.port)
    other = await club.host()
    proxy.target = club.port
    proxy.cut()
    with pytest.raises(Refused) as refusal:
        await anna.task
    assert (refusal.value.reason, other.roster.members) == ("another-game", [])


async def test_when_the_autosave_fails_the_game_goes_on_stewards_are_warned_and_it_catches_up(club, full_disk):
    host = await club.host()
    anna, inga = await club.join("Anna", DISPATCHER), await club.instructor()
    await anna.done(DISPATCHER, "before", "note")
    path = host.hosting.autosave.path
    with full_disk(path.stat().st_size + 3):
        await anna.done(DISPATCHER, "during", "note")
        await until(lambda: inga.lobby.unsaved)
        assert notes(path, "Anna") == [(1, "before")]
    await until(lambda: not inga.lobby.unsaved)
    assert notes(path, "Anna") == sent(anna)
    assert not any(lobby.unsaved for lobby in anna.all(p.Lobby))


async def test_what_was_sent_just_before_hanging_up_is_still_done(club):
    host = await club.host()
    anna = await club.bare(name="Anna", seats=[DISPATCHER])
    await anna.next("frame")
    for number in range(1, 11):
        await anna.send("do", number=number, seat=DISPATCHER, line="last words", kind="note")
    await anna.send("bye")
    await anna.connection.close()
    await until(lambda: not host.guests)
    assert (len(notes(host.hosting.autosave.path, "Anna")), host.roster.owner(DISPATCHER)) == (10, None)
