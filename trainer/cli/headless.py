"""Hosting and joining with no screen."""

from __future__ import annotations

import asyncio
import json
import signal
from typing import Any

import click

from trainer.cli import listings
from trainer.cli.options import FAILED, FINE, tell
from trainer.game.report import Report
from trainer.game.scenario import Scenario
from trainer.game.script import parse_script
from trainer.line.names import find_seat
from trainer.net.client import Client, Dial
from trainer.net.opening import Venue
from trainer.net.programs import Program, Script, Staff
from trainer.net.protocol import VERSION, Hello
from trainer.text import say

HOST_PATIENCE = 120  # s that a program waits for a host that has gone


def _print(scenario: Scenario, report: dict[str, Any], as_json: bool, lang: str) -> None:
    if as_json:
        click.echo(json.dumps(report, indent=2))
    else:
        tell("\n".join([*listings.troubles(report, lang), *listings.totals(scenario, report, lang)]))


def host_headless(venue: Venue, as_json: bool, lang: str) -> int:
    async def serve() -> None:
        stopped, loop = asyncio.Event(), asyncio.get_running_loop()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(stopped.set))
        async with venue.opened(venue.wait_for or 0) as host:
            for line in venue.notices():
                tell(line.say(lang), err=True)
            assert host.running
            ends = [asyncio.ensure_future(event.wait()) for event in (stopped, host.done)]
            await asyncio.wait([host.running, *ends], return_when=asyncio.FIRST_COMPLETED)

    hosting = venue.hosting
    hosting.on_unsaved = lambda error: tell(error.say(lang), err=True)
    asyncio.run(serve())
    report = Report(hosting.game).as_dict(lang)
    _print(hosting.game.scenario, report, as_json, lang)
    if hosting.autosave.path and not hosting.unsaved and not as_json:
        tell(say(lang, "report.saved", file=str(hosting.autosave.path)), err=True)
    return FINE if report["passed"] else FAILED


def join_headless(
    dial: Dial, code: str, name: str, seats: list[str], script: tuple[str, str] | None, as_json: bool, lang: str
) -> int:
    """`script` is its text and the name of its file."""

    async def play() -> tuple[Client, Program]:
        if task := asyncio.current_task():  # so that it takes its leave, and the seats are free at once
            signal.signal(signal.SIGTERM, lambda *_: task.get_loop().call_soon_threadsafe(task.cancel))
        # A script may have a slip in it, which cannot be known until the line is. Its seats are taken after that.
        client = Client(dial, Hello(VERSION, code, name, seats=[] if script else seats, paced=True), HOST_PATIENCE)
        await client.join()
        try:
            program = _program(client, seats, script)
        except BaseException:
            await client.close()
            raise
        await program.run()
        return client, program

    try:
        client, program = asyncio.run(play())
    except (KeyboardInterrupt, asyncio.CancelledError):
        raise click.Abort from None
    for declined in program.declined if script else ():
        tell(declined.say(lang), err=True)
    report = client.reports[lang]
    stuck = program.stuck_at if isinstance(program, Script) else None
    report["unfinished"] = stuck and {"line": stuck.number, "text": stuck.text}
    _print(client.scenario, report, as_json, lang)
    return FINE if report["people"].get(client.welcome.name, {}).get("passed") else FAILED


def _program(client: Client, typed: list[str], script: tuple[str, str] | None) -> Program:
    scenario = client.scenario
    seats = [find_seat(scenario.network, seat) for seat in typed]
    if script is None:
        return Staff(client, seats or list(scenario.seats), one=not seats)
    lines = parse_script(script[0], scenario.network, (*seats, scenario.seat)[0], script[1])
    named = [line.seat for line in lines if not line.duties]
    return Script(client, list(dict.fromkeys([*seats, *named])) or [scenario.seat], lines)
