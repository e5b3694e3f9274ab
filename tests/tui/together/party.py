"""Real hosts and other players on loopback, and patience with a screen that waits for them."""

import asyncio
from contextlib import asynccontextmanager, suppress
from time import monotonic

from textual.widgets import Input

from trainer.game import library
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net.client import Client, dialler
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.tui import Hosted, Joining
from trainer.tui.app import Trainer
from trainer.tui.instructor import InstructorScreen
from trainer.tui.together.lobby import Lobby
from trainer.tui.together.seat import SharedPlay

PATIENCE = 60  # s
CREW = "24-crew-station"
DISPATCHER, SIGNALMAN, POINTSMAN = (f"Tallhed/{role}" for role in ("dispatcher", "signalman", "pointsman"))


def venue_for(target=CREW, wait_for=None):
    wishes = Wishes(port=0, code="12-34-56", instructor_code="teacher")
    return Venue(*open_hosting(library.load(target), wishes), wait_for)


def hosting(venue, *seats, **options):
    return Trainer("en", Hosted(venue, "Anna", list(seats)), **options)


async def see(screen, wanted):
    """Wait for a text, a kind of screen, or a condition."""
    deadline = monotonic() + PATIENCE
    while not (
        wanted in screen.text
        if isinstance(wanted, str)
        else isinstance(screen.app.screen, wanted)
        if isinstance(wanted, type)
        else wanted()
    ):
        assert monotonic() < deadline, "\n".join([str(wanted), *screen.rows])
        await asyncio.sleep(0.02)
    if screen.app.return_code is None:
        await screen.pilot.pause()


async def click(screen, *texts, after=""):
    for text in texts:
        await see(screen, text)
        await screen.click(text, after)


def fill(screen, **values):
    for name, value in values.items():
        screen.app.screen.query_one(f"#{name}", Input).value = str(value)


@asynccontextmanager
async def other(venue, name, *seats, role="player"):
    client = Client(dialler(venue.address), p.Hello(p.VERSION, venue.hosting.ledger.codes[role], name, seats=[*seats]))
    await client.join()
    client.task = asyncio.create_task(client.run())
    try:
        yield client
    finally:
        await client.close()
        with suppress(UserError):
            await client.task


async def join(screen, venue, *seats, code="12-34-56", visitor=False, dial=None):
    app = screen.app
    app.doorway.enter(app.words, app.trainee, Joining(dial or dialler(venue.address), code, "Bo", [*seats], visitor))
    await see(screen, SharedPlay if seats else InstructorScreen if code == "teacher" else Lobby)
