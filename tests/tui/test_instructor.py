"""The instructor's screen and the shared debrief, against a host in the same process."""

import asyncio
import random
from contextlib import AsyncExitStack, asynccontextmanager
from contextvars import Context
from pathlib import Path
from time import monotonic

import pytest
from msgspec.structs import replace
from textual.app import App

from trainer import tui
from trainer.game import faults, library
from trainer.game.runner import play
from trainer.net import protocol as p
from trainer.net.client import Client
from trainer.net.host import Host
from trainer.net.links import pipes
from trainer.net.opening import Wishes, open_hosting
from trainer.text import has
from trainer.tui.debrief import SharedDebrief
from trainer.tui.instructor import InstructorScreen
from trainer.tui.instructor.menus import GROUPS, LASTING
from trainer.tui.theme import THEME
from trainer.tui.words import Words
from trainer.world.faults import KINDS

KARIN = "[b]Karin[/x]"
INJECTABLE = sorted(KINDS.keys() - set(faults.ONLY_FROM_THE_START))


async def until(holds, shown=str):
    deadline = monotonic() + 60
    while not holds():
        assert monotonic() < deadline, shown()
        await asyncio.sleep(0.02)


class Desk(App):
    """One person's terminal, with no more round the two screens than they need."""

    CSS_PATH = Path(tui.__file__).with_name("app.tcss")

    def __init__(self, client, lang, visitor):
        super().__init__()
        self.client, self.words, self.visitor, self.left = client, Words(lang), visitor, []
        self.register_theme(THEME)
        self.theme = THEME.name

    def on_mount(self):
        self.client.listeners.append(lambda m: isinstance(m, p.Record) and self.call_later(self.open_debrief, m))
        if self.client.welcome.role == "instructor":
            self.push_screen(InstructorScreen(self.words, self.client), self.left.append)

    def open_debrief(self, record):
        self.push_screen(SharedDebrief(self.words, self.client, record.save, self.visitor))

    @property
    def rows(self):
        with self._context():
            return [strip.text for strip in self.screen._compositor.render_strips()]

    @property
    def text(self):
        return " ".join(" ".join(self.rows).replace("│", " ").split())

    async def shows(self, *texts):
        await until(lambda: all(text in self.text for text in texts), lambda: "\n".join([*self.rows, *texts]))

    async def press(self, *keys):
        with self._context():  # several terminals share the test's task
            await self.pilot.press(*keys)

    async def click(self, *texts):
        for text in texts:
            await until(lambda text=text: any(text in row for row in self.rows), lambda: "\n".join(self.rows))
            with self._context():
                await self.pilot.pause()
                y, row = next((y, row) for y, row in enumerate(self.rows) if text in row)
                await self.pilot.click(offset=(row.index(text) + len(text) // 2, y))


class Evening:
    def __init__(self, target, stack):
        self.hosting, _ = open_hosting(library.load(target), Wishes(seed=0, code="in", instructor_code="lead"))
        self.host, self.stack, self.tasks, self.links = Host(self.hosting, None), stack, [], {}
        self.reachable = asyncio.Event()
        self.reachable.set()

    @property
    def game(self):
        return self.hosting.game

    def run_to(self, time):
        self.game.advance(time)
        self.host.publish()

    async def join(self, name, *seats, code="in"):
        async def dial():
            await self.reachable.wait()
            self.links[name], theirs = pipes()
            self.tasks.append(asyncio.create_task(self.host.serve(theirs, "127.0.0.1")))
            return self.links[name]

        client = Client(dial, p.Hello(p.VERSION, code, name, seats=list(seats)))
        await client.join()
        self.tasks.append(asyncio.create_task(client.run(), context=Context()))
        return client

    async def desk(self, name, *seats, code="in", lang="en", size=(80, 24), visitor=False):
        app = Desk(await self.join(name, *seats, code=code), lang, visitor)
        app.pilot = await self.stack.enter_async_context(app.run_test(size=size))
        return app

    async def instructor(self, **how):
        return await self.desk("Inga", code="lead", **how)


@asynccontextmanager
async def evening(target):
    """The host's clock is not run, so that only the test moves it."""
    async with AsyncExitStack() as stack:
        club = Evening(target, stack)
        yield club
    for task in club.tasks:
        task.cancel()
    await asyncio.gather(*club.tasks, return_exceptions=True)


def hosted(target):
    async def drive(test):
        async with evening(target) as club:
            await test(club)

    return lambda test: asyncio.run(drive(test))


async def wreck(club, **how):
    """Karin gives the commands of the drill's bad example, and 101 strikes a wagon."""
    played = play(club.game.scenario, example="breaks", seed=0)
    karin = await club.desk(KARIN, club.game.scenario.seat, **how)
    for given in played.commands:
        club.game.advance(given.time)
        club.game.submit(given.seat, given.command)
    club.host.publish()
    return karin


def test_the_instructor_starts_paces_and_ends_the_game():
    @hosted("short-line")
    async def _(club):
        inga = await club.instructor()
        await inga.shows("NOT STARTED", "As it really is")
        await inga.click("F6 Start")
        await inga.shows("F6 Pause")
        await inga.press("plus")
        await inga.shows("×2")
        await inga.press("space")
        await inga.shows("PAUSED")
        assert (club.host.state, club.host.ledger.speed) == ("paused", 2)
        await inga.press("e")
        await inga.click("Not now")
        await inga.click("E End")
        await inga.shows("End the game?")
        assert not club.game.over
        await inga.press("enter")
        await inga.shows("ENDED EARLY")
        await inga.press("escape")
        await inga.shows("The game is over.")
        await inga.press("l")
        await until(lambda: inga.left == ["lobby"])


def test_a_fault_is_set_by_mouse_and_shown_to_the_instructor_alone():
    @hosted("short-line")
    async def _(club):
        karin, inga = await club.join(KARIN, "Berga"), await club.instructor()
        heard = []
        karin.listeners.append(heard.append)
        await inga.click("F Fault", "Berga (☺", "Signals", "A signal will not clear", "Signal A")
        await inga.shows("Signal A at Berga fails", "Waits for a fair moment.")
        club.run_to(club.game.now + 5)
        await inga.shows("Signal A will not clear (not found yet)", KARIN)
        assert "Waits for" not in inga.text
        await inga.click("F Fault", "Berga (☺", "Delays", "Engine trouble", "Train 101", "15 min")
        await inga.shows("Train 101 has engine trouble", "(15 min)")
        assert [(f.kind, f.seconds) for f in club.game.world.state.planned_faults] == [("signal", 0), ("late", 900)]
        assert heard and {type(message) for message in heard} <= {p.Frame, p.Lobby}


@pytest.mark.parametrize(("lang", "size"), [("en", (80, 24)), ("sv", (140, 45))])
def test_every_place_can_be_seen_as_it_is_and_from_each_seat(lang, size):
    @hosted("uddevalla")
    async def _(club):
        club.run_to(9 * 3600)
        inga = await club.instructor(lang=lang, size=size)
        known = inga.screen.known
        for _ in known.places:
            await inga.press("right")
            await until(lambda: known.here)
            await inga.press(*"v" * len(known.place.staff))
            await inga.shows(f"← {known.place.name} →", inga.words.say("instructor.seen-by", seat=known.role))
        assert known.scene.trains
        await inga.shows(*(train.number for train in known.scene.trains))


def test_a_finding_is_shown_with_its_person_and_can_be_gone_back_to():
    @hosted("DR-48.4d")
    async def _(club):
        inga = await club.instructor(size=(140, 45))
        await wreck(club)
        while not club.game.judge.record.findings:
            club.run_to(club.game.now + 1)
        finding = club.game.judge.record.findings[0]
        await inga.shows("Findings (1)", f"{KARIN} (Berga", "✗")
        await inga.click("R Rewind", "To before a finding")
        await inga.press("enter")
        await inga.shows("Inga has taken the game back", "No findings so far.")
        assert club.game.now <= finding.time and club.host.ledger.paused


def test_chat_goes_both_ways_as_text_and_a_lost_link_is_told_of():
    @hosted("short-line")
    async def _(club):
        karin, inga = await club.join(KARIN, "Berga"), await club.instructor()
        said = []
        karin.listeners.append(lambda message: isinstance(message, p.Said) and said.append(message.text["en"]))
        await inga.press("c", *"fel", "enter")
        await until(lambda: said == ["fel"])
        karin.send(p.Chat("[red]ja[/x]"))
        await inga.shows(f"{KARIN}: [red]ja[/x]")
        await inga.click("Sundsbron")
        club.reachable.clear()
        await club.links["Inga"].close()
        await inga.shows("NO LINK")
        inga.screen.known.scene = None
        club.reachable.set()
        await inga.shows("linked", "← Sundsbron →")
        await until(lambda: inga.screen.known.here)


def test_the_others_follow_the_debrief_and_can_look_round_by_themselves():
    @hosted("DR-48.4d")
    async def _(club):
        inga = await club.instructor(size=(140, 45))
        karin = await wreck(club, lang="sv", visitor=True)
        club.run_to(club.game.scenario.end)
        await inga.shows("Score for each person", KARIN, "✗ not passed")
        await karin.shows("Följer Inga")
        await inga.press("3", "n", "v")
        await until(lambda: karin.screen.timeline.really and karin.screen.leaf is karin.screen.timeline)
        assert karin.screen.leaf.case == inga.screen.leaf.case is not None
        await karin.press("2", "p", "r", "d")
        await karin.shows("F Följ Inga", "►2")
        assert not any(word in karin.text for word in ("Utskrift", "Försök igen", "Backa", ".html"))
        await inga.press("4")
        await until(lambda: karin.screen._led["page"] == 3)
        assert "►2" in karin.text
        await karin.press("f")
        await karin.shows("►4")
        await inga.press("2", "r")
        await inga.click("Take it back")
        await inga.shows("Instructor", "Inga has taken the game back")
        assert club.host.ledger.paused and not club.game.over


def test_a_debrief_in_mid_game_is_asked_about_and_ends_for_everyone():
    @hosted("short-line")
    async def _(club):
        karin, inga = await club.desk(KARIN, "Berga"), await club.instructor()
        await inga.press("d")
        await inga.shows("the whole truth")
        await inga.press("enter")
        await karin.shows("NOT FINISHED", "Following Inga")
        for page in range(5):
            odd = dict.fromkeys(("seat", "moment", "case", "line", "place", "scrolled", "chosen", "span"), 10**15)
            inga.client.send(p.Lead({**odd, "by": "Inga", "page": page, "start": -1}))
            await karin.shows(f"►{page + 1}")
        debrief = karin.screen
        await inga.press("escape")
        await until(lambda: karin.screen is not debrief and debrief._hear not in karin.client.listeners)
        await inga.shows("Instructor")


def test_every_kind_of_fault_is_in_one_group_and_has_a_name():
    assert sorted(kind for kinds in GROUPS.values() for kind in kinds.split()) == INJECTABLE
    assert [kind for kind in INJECTABLE if not has(f"instructor.kind.{kind}")] == []
    assert set(INJECTABLE) >= LASTING


@pytest.mark.parametrize("kind", INJECTABLE)
def test_computer_staff_get_their_trains_through_whatever_is_sprung_on_them(kind):
    chance = random.Random(kind)
    for scenario in map(library.load, ("short-line", "branch-line", "main-line")):
        network = scenario.network
        if places := [place for place in network.places.values() if kind in faults.injectable(network, place, True)]:
            break
    hosting, _ = open_hosting(scenario, Wishes(seed=1, duties="full"))
    game = hosting.game
    game.advance(chance.randrange(game.now, (game.now + network.last_due) // 2))
    ways = (fault for place in places for fault in faults.faults_of(kind, network, place))
    fault = chance.choice(
        [f for f in ways if not f.train or game.world.state.runs[f.train].stage in ("due", "running")]
    )
    instructor, _ = hosting.roster.enrol("Inga", "instructor", [])
    hosting.inject(instructor, replace(fault, seconds=600 * (kind in LASTING)))
    game.chronicle = None
    game.advance(scenario.end)
    assert game.world.state.faults and game.goals_reached
    assert (game.judge.record.findings, game.world.state.accidents) == ([], [])
