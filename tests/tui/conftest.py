"""A trainer on a pretend terminal, with a clock that only the test moves."""

import asyncio
from pathlib import Path

import pytest

from trainer.course.attendance import Attendance
from trainer.game import library
from trainer.game.game import Setup
from trainer.game.sitting import Sitting
from trainer.line.fields import parse_time
from trainer.tui import play
from trainer.tui.app import Trainer


def follow(sitting, until):
    """Do each step as it comes, up to a time or until something holds."""
    done = until if callable(until) else lambda sitting: sitting.game.now >= parse_time(until)
    while not done(sitting):
        assert not sitting.game.over, "the run ended first"
        if sitting.step:
            sitting.give([sitting.step.command])
        else:
            sitting.put_cards_away()
            sitting.tick(1 / sitting.rate)


class Terminal:
    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot

    @property
    def sitting(self):
        return self.app.sitting

    @property
    def rows(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def text(self):
        """With all runs of space as one, so that a sentence is found wherever it is broken."""
        return " ".join(" ".join(self.rows).replace("│", " ").split())

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.pilot.pause()

    async def enter(self, line):
        """Key by key is slow, and is left to the tests of the command line."""
        self.app.screen.line.fill(line)
        await self.press("enter")

    async def click(self, text, after=""):
        """On the first place that shows the text, from the row that shows `after`."""
        rows = self.rows
        first = next(y for y, row in enumerate(rows) if after in row)
        y = next((y for y in range(first, len(rows)) if text in rows[y]), None)
        assert y is not None, f"{text!r} is not on the screen:\n" + "\n".join(rows)
        await self.pilot.click(offset=(rows[y].index(text) + len(text) // 2, y))
        await self.pilot.pause()

    async def wait(self, seconds):
        """Let game time pass, for as long as nothing holds the clock."""
        for _ in range(seconds):
            self.sitting.tick(1 / self.sitting.rate)
        await self.look()

    async def follow(self, until):
        follow(self.sitting, until)
        await self.look()

    async def look(self):
        self.app.screen.update()
        await self.pilot.pause()


@pytest.fixture
def terminal(monkeypatch):
    """Use as `@terminal(...)` on an async function, which is run at once. With no target, the menu opens."""
    monkeypatch.setattr(play, "FRAME", 3600)
    monkeypatch.setattr(play, "LAST_LOOK", 3600)
    monkeypatch.setattr(play, "GRACE", 0)

    def start(target=None, seat=None, *, level="practice", until=None, size=(80, 24), lang="en", app=None):
        app = app or Trainer(lang)

        async def drive(test):
            if target:
                scenario = library.load(target)
                app.attendance = Attendance(
                    Sitting.begin(scenario, Setup((seat or scenario.seat,)), level), app.trainee
                )
                if until:
                    follow(app.sitting, until)
            async with app.run_test(size=size) as pilot:
                if target:
                    await pilot.press("enter")
                await pilot.pause()
                await test(Terminal(app, pilot))

        return lambda test: asyncio.run(drive(test))

    return start


@pytest.fixture
def sit():
    def start(target, seat=None, level="practice", until=None):
        scenario = library.load(target)
        sitting = Sitting.begin(scenario, Setup((seat or scenario.seat,)), level)
        if until:
            follow(sitting, until)
        return sitting

    return start


@pytest.fixture(name="follow")
def follow_fixture():
    return follow


@pytest.fixture
def write(tmp_path):
    def to_file(text) -> Path:
        path = tmp_path / "line.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return to_file
