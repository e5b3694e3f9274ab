"""`trainer host` and `trainer join`, as real processes."""

import json
import signal
import sys

import pytest

from tests.net.club import CODE, LOOPBACK, until
from trainer.game.saves.contents import Save
from trainer.net import protocol as p

FAST = "--speed", 600, "--wait-for"
posix = pytest.mark.skipif(sys.platform == "win32", reason="signals need POSIX")


async def test_a_crew_of_programs_take_the_free_seats_and_all_print_the_same_report(processes):
    host = await processes.host("24-crew-station", *FAST, 3)
    crew = [await processes.join(host.port, "--auto") for _ in range(3)]
    assert [await each.status() for each in (*crew, host)] == [0] * 4
    report = json.loads(host.out)
    assert (report["score"], len(report["people"]), len(report["seats"])) == (100, 3, 3)
    assert [(json.loads(each.out), each.err) for each in crew] == [(report, "")] * 3


async def test_a_recording_passes(processes, tmp_path):
    await (await processes.start("run", "07-crossing", "--auto", "--record", tmp_path / "shift.txt")).status()
    host = await processes.host("07-crossing", *FAST, 1)
    player = await processes.join(host.port, "--script", tmp_path / "shift.txt")
    assert (await player.status(), await host.status(), json.loads(player.out)["score"]) == (0, 0, 100)


async def test_a_script_that_does_too_little_fails_and_says_where_it_stuck(processes, tmp_path):
    (tmp_path / "idle.txt").write_text("say good day\nuntil accident\nsay oh dear\n")
    (tmp_path / "short.yaml").write_text("network: short-line\nseat: Berga\nend: 09:40\n")
    host = await processes.host(tmp_path / "short.yaml", *FAST, 1)
    player = await processes.join(host.port, "--script", tmp_path / "idle.txt")
    assert (await player.status(), await host.status()) == (1, 1)
    assert json.loads(player.out)["unfinished"] == {"line": 2, "text": "until accident"}


@pytest.mark.parametrize(
    ("script", "options", "complaint"),
    [
        ("say hello\nklrat 61\n", [], 'script.txt:2: "klrat" is not a command. Did you mean "klart"?'),
        ("until ut 61 at Ulvsta\n", [], "Line 1 waits for something at another place"),
        ("halt\n", ["--seat", "Mosle"], 'Did you mean "Mossle"?'),
        ("halt\n", ["--seat", "Hällby"], "Hällby/dispatcher is taken by Anna."),
        ("halt\n", ["--code", "wrong"], "That is not the code of this game."),
    ],
    ids=["slip", "elsewhere", "no-seat", "taken", "code"],
)
async def test_what_cannot_be_used_gets_a_plain_message_and_takes_no_seat(
    club, processes, tmp_path, script, options, complaint
):
    host = await club.host(wait_for=2)
    await club.join("Anna", "Hällby")
    (tmp_path / "script.txt").write_text(script)
    player = await processes.join(club.port, "--script", tmp_path / "script.txt", *options)
    assert (await player.status(), player.out) == (2, "")
    assert complaint in player.err
    assert (host.state, list(host.hosting.game.progress.earned)) == ("waiting", ["Anna"])


async def test_a_busy_port_and_an_absent_host_get_plain_messages(club, processes):
    await club.host()
    second = await processes.start("host", "07-crossing", "--headless", "--port", club.port, "--code", CODE)
    player = await processes.join(port := processes.port(), "--auto")
    assert (await second.status(), await player.status()) == (2, 2)
    assert second.err.startswith(f"Port {club.port} is already in use")
    assert player.err.startswith(f"No host answers at {LOOPBACK}:{port}.")


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
async def test_a_host_that_is_stopped_saves_reports_and_tells_its_players(processes, saves, number):
    host = await processes.host("07-crossing", "--wait-for", 1)
    player = await processes.join(host.port, "--auto", "--name", "Anna")
    await until(lambda: any(b"Mossle/" in path.read_bytes() for path in saves.glob("hosting/*.json")))
    host.process.send_signal(number)
    assert (await host.status(), await player.status()) == (1, 2)
    assert (list(json.loads(host.out)["people"]), player.err) == (["Anna"], "The host has closed the game.\n")
    assert len(host.err.splitlines()) == 1
    assert Save(next(saves.glob("*.tagvag"))).closed


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
async def test_a_program_that_is_stopped_gives_up_its_seat_at_once(club, processes, number):
    host = await club.host()
    player, anna = await processes.join(club.port, "--auto"), await club.join("Anna")
    await until(lambda: host.hosting.holders)
    player.process.send_signal(number)
    assert (await player.status(), player.err.strip()) == (1, "Aborted!")
    await until(lambda: anna.lobby.people == [p.Company("Anna", "player", True)])
    assert host.roster.owner("Mossle/dispatcher") is None
