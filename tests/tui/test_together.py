"""The menu, the lobby and the seat of a shared game, against real hosts on loopback."""

import asyncio
import socket
from contextlib import asynccontextmanager, suppress
from time import monotonic

import pytest
from textual import events
from textual.widgets import Input, OptionList
from textual.worker import WorkerFailed

from trainer.course import progress
from trainer.game import library
from trainer.game.base_sitting import Card
from trainer.game.saves.contents import Save
from trainer.line.names import UserError
from trainer.net import protocol as p
from trainer.net import remote
from trainer.net.client import Client, dialler
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.tui import Hosted, Joining
from trainer.tui.app import Trainer
from trainer.tui.debrief import SharedDebrief
from trainer.tui.instructor import InstructorScreen
from trainer.tui.together import forms
from trainer.tui.together.lobby import Lobby
from trainer.tui.together.seat import SharedPlay
from trainer.world.state import Command

PATIENCE = 60  # s
CREW = "24-crew-station"
DISPATCHER, SIGNALMAN, POINTSMAN = (f"Tallhed/{role}" for role in ("dispatcher", "signalman", "pointsman"))


@pytest.fixture(autouse=True)
def links_hold(monkeypatch):
    """Also on a machine that is too busy to answer a ping."""
    for module in ("server", "client"):
        monkeypatch.setattr(f"trainer.net.{module}.PING_PATIENCE", PATIENCE)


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


def test_a_game_is_hosted_from_the_menu_by_mouse_and_taken_up_again(terminal):
    @terminal()
    async def _(screen):
        await click(screen, "Play together", "Host a game")
        assert screen.text.index("Three pairs of eyes") < screen.text.index("A whole line")
        await click(screen, "Three pairs of eyes")
        assert "● Only this computer" in screen.text
        assert "Your name Host" in screen.text
        fill(screen, name="")
        await click(screen, "Open the lobby")
        await see(screen, "Write your name")
        fill(screen, name="Anna", port=0)
        await screen.press("enter")
        await see(screen, Lobby)
        venue = screen.app.doorway.evening.party.venue
        codes = venue.hosting.ledger.codes
        await see(screen, f"Address {venue.address} Join code {codes['player']}")
        assert venue.address.startswith("127.0.0.1:")
        assert codes["instructor"] not in screen.text
        await click(screen, "Instructor's code")
        await see(screen, codes["instructor"])
        await click(screen, "Close")
        await click(screen, "signalman ", after="dispatcher ★")
        await click(screen, "Take this seat")
        await see(screen, "signalman ★ ☻ you")
        await click(screen, "Start (F6)")
        await see(screen, "Tallhed · signalman")
        await see(screen, "Tutor: ")
        async with other(venue, "Bo") as bo:
            await click(screen, "Quit")
            await see(screen, "Close the game for everyone?")
            await click(screen, "To the menu")
            await see(screen, bo.task.done)
            assert bo.task.exception().reason == "closed"
        await click(screen, "Three pairs of eyes", after="Saved games")
        fill(screen, port=0)
        await click(screen, "Open the lobby")
        await see(screen, "signalman ★ ☻ you")


def test_others_on_the_network_is_one_choice(terminal, monkeypatch):
    asked = []

    def refuse(target, wishes):
        asked.append(wishes)
        raise p.trouble("port-busy", port=wishes.port)

    monkeypatch.setattr(forms, "open_hosting", refuse)

    @terminal(app=Trainer("en", trainee="Anna"))
    async def _(screen):
        await click(screen, "Play together", "Host a game", "Alby–Dala")
        await screen.press("enter")
        await click(screen, "Others on my network", "Full rulebook")
        fill(screen, speed=601, faults=2)
        await click(screen, "Anna")
        await screen.press("enter")
        await see(screen, "from 1 to 600")
        fill(screen, speed=4)
        await screen.press("enter")
        await see(screen, "That port is already in use")
        assert [(w.listen, w.speed, w.faults, w.duties) for w in asked] == [
            ("127.0.0.1", 1, 0, "core"),
            ("0.0.0.0", 4, 2, "full"),
        ]


def test_a_game_that_broke_off_is_offered_first(terminal):
    venue_for().hosting.keep(ledger=True)

    @terminal()
    async def _(screen):
        await click(screen, "Play together", "Host a game")
        assert screen.text.index("Broke off") < screen.text.index("Lessons for a crew")
        assert screen.app.screen.query_one(OptionList).highlighted == 1


def test_the_longest_menu_fits_under_its_banner(terminal):
    trainee = progress.Trainee()
    trainee.enter_duties({"DR-39.3a": (1, 0)}, progress.now())
    progress.store_trainee(trainee)

    @terminal("short-line")
    async def _(screen):
        await screen.press("ctrl+q")
        await screen.click("To the menu")
        for shown in ("Signals and trains", "Continue", "Practice round", "Play together", "Saved games", "Quit"):
            assert shown in screen.text


def test_the_join_form_is_kept_through_failures_and_offers_the_address_again(terminal, monkeypatch):
    monkeypatch.setattr("trainer.net.client.FIRST_PATIENCE", 0)

    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(None):
            await click(screen, "Play together", "Join a game")
            with socket.socket() as deaf:
                deaf.bind(("127.0.0.1", 0))
                for address, message in (
                    ("127.0.0.1:x", "is not an address"),
                    (f"127.0.0.1:{deaf.getsockname()[1]}", "No host answers"),
                    (venue.address, "not the code of this game"),
                ):
                    fill(screen, address=address, code="99", name="Bo")
                    await screen.press("enter")
                    await see(screen, message)
            fill(screen, code="123456")
            await screen.press("enter")
            await see(screen, "Here (1): Bo")
            for stewards_only in ("Join code", "Start", "End the game"):
                assert stewards_only not in screen.text
        await see(screen, "The host has closed the game.")
        await screen.press("enter")
        await click(screen, "Join a game")
        await see(screen, venue.address)


def test_seats_are_taken_and_left_by_keyboard_on_a_long_line(terminal, write):
    places = ", ".join(f"{{name: Ort{n}, km: {5 * n}}}" for n in range(34))
    trains = '[{number: 1, calls: [{at: Ort0, dep: "08:00"}, {at: Ort33, arr: "14:00"}]}]'
    venue = venue_for(write(f"places: [{places}]\ntrains: {trains}"))
    seats, holders = venue.hosting.game.network.seats, venue.hosting.holders
    assert len(seats) >= 64

    @terminal(app=hosting(venue))
    async def _(screen):
        await see(screen, Lobby)
        await screen.press("f7")
        await see(screen, "Take a seat first")
        await screen.press("end", "enter", "enter")
        await see(screen, "☻ you")
        await screen.press("home", "enter", "down", "enter")
        await see(screen, lambda: set(holders) == {seats[0], seats[-1]} and "☻ you" in screen.text)
        await screen.press("down", "enter", "enter")
        await see(screen, lambda: set(holders) == {seats[1]} and screen.text.count("☻ you") == 1)
        await screen.press("enter", "down", "enter")
        await see(screen, lambda: "☻ you" not in screen.text)
        await screen.press("enter", "down", "enter")
        await see(screen, "you watch")
        await screen.press("f7")
        await see(screen, SharedPlay)
        await screen.enter("say hej")
        await see(screen, "only watching")


def test_a_steward_frees_a_seat_and_is_asked_before_removing_a_player(terminal):
    venue = venue_for()

    @terminal(app=hosting(venue))
    async def _(screen):
        await see(screen, Lobby)
        async with other(venue, "[b]Bo", POINTSMAN) as bo:
            bo.send(p.Chat("[/x] \x1b[2Jhej"))
            await see(screen, "[b]Bo: [/x] [2Jhej")
            await click(screen, "☺ [b]Bo", "Free the seat")
            await see(screen, lambda: not venue.hosting.holders)
            await click(screen, "Who is here", "[b]Bo: no seat", "Remove [b]Bo")
            await see(screen, "Remove [b]Bo?")
            assert not bo.task.done()
            await screen.press("right", "enter")
            await see(screen, bo.task.done)
            await see(screen, f"Join code {venue.hosting.ledger.codes['player']}")
            assert "12-34-56" not in screen.text


def test_a_shared_seat_has_chat_and_a_lobby_but_no_skip_undo_or_save(terminal):
    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(3), other(venue, "Ida", DISPATCHER, role="instructor") as ida:
            screen.app.post_message(events.AppBlur())  # as when the window is in the background
            await join(screen, venue, SIGNALMAN)
            assert screen.app.focused is screen.app.screen.line
            await see(screen, "waiting for 1 more")
            for shown in ("● online", "F7 Lobby", "F9 Chat", "disp Ida"):
                assert shown in screen.text
            await screen.enter("chat hej; alla")
            await see(screen, "# Bo: hej; alla")
            await screen.enter("speed 600")
            await see(screen, "Only the host or the instructor")
            await screen.press("f2", "end", "enter")
            offered = screen.text
            await screen.press("f2", "f1", "right", "right")
            offered += " ".join(span.text for row in screen.app.screen.write(200) for span in row)
            assert "lobby" in offered
            assert not [word for word in ("skip", "undo", "save") if word in offered.lower()]
            await screen.press("escape")
            await screen.enter("lobby")
            await see(screen, "☺ Ida")
            await screen.press("f7")
            await see(screen, SharedPlay)
            await screen.press("f3")
            ida.send(p.Free(SIGNALMAN))
            await see(screen, Lobby)
            await see(screen, "It was Bo's.")


def test_sheets_follow_the_game_and_tell_of_what_is_pressing(terminal):
    venue = venue_for("short-line")

    @terminal(app=hosting(venue, "Berga/dispatcher"))
    async def _(screen):
        await see(screen, Lobby)
        await screen.press("f7")
        await see(screen, SharedPlay)
        await screen.press("f4", "l")
        await see(screen, lambda: not screen.app.screen._awaited)
        await screen.press("escape", "escape", "f3")
        assert "101 to us" not in screen.text
        party = screen.app.doorway.evening.party
        client = party.client
        client.send(p.Pace(speed=60, paused=False))
        await see(screen, "Something needs doing.")
        await see(screen, lambda: any("Kan 101" in line.text["en"] for line in party.sitting.log))
        client.send(p.Pace(speed=1))
        client.do("Berga/dispatcher", "klart 101")
        await see(screen, "101 to us")
        client.send(p.Pace(paused=True))
        await screen.press("escape", "f4", "l", "down")
        for _ in screen.app.screen._alternatives():
            if screen.app.screen._draft(screen.app.screen.subject):
                break
            await screen.press("down")
        await screen.press("enter")
        await see(screen, lambda: any(given.command.verb == "write" for given in venue.hosting.game.progress.given))


def test_a_dead_link_shows_and_the_seat_comes_back_with_a_note(terminal, monkeypatch):
    monkeypatch.setattr("trainer.net.reception.GRACE", 0)
    monkeypatch.setattr(remote, "SILENCE", 0.2)

    @terminal()
    async def _(screen):
        venue, links, mended = venue_for(), [], asyncio.Event()

        async def dial():
            if links:
                await mended.wait()
            links.append(await dialler(venue.address)())
            return links[-1]

        async with venue.opened(0):
            await join(screen, venue, SIGNALMAN, dial=dial)
            await see(screen, "NO ANSWER")
            await links[0].close()
            await see(screen, "LINK DOWN")
            assert "online" not in screen.text
            await screen.enter("lock b1")
            await see(screen, "that was not sent")
            await see(screen, lambda: not venue.hosting.holders)
            mended.set()
            await see(screen, "Meanwhile: You were away")


@pytest.mark.parametrize("visitor", [False, True])
def test_the_end_brings_the_debrief_and_is_written_down_once(terminal, saves, visitor):
    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(None), other(venue, "Ida", role="instructor") as ida:
            await join(screen, venue, SIGNALMAN, visitor=visitor)
            ida.send(p.Gather())
            await see(screen, SharedDebrief)
            ida.send(p.Pace(paused=False))
            await see(screen, SharedPlay)
            ida.send(p.End())
            await see(screen, SharedDebrief)
            first = screen.app.screen
            ida.send(p.Gather())
            await see(screen, lambda: screen.app.screen is not first and isinstance(screen.app.screen, SharedDebrief))
        await see(screen, lambda: screen.app.doorway.evening.party.parted)
        await screen.press("escape")
        await click(screen, "Debrief (F7)")
        await see(screen, SharedDebrief)
        await screen.press("ctrl+q")
        assert ("To the menu" in screen.text) != visitor

    assert [Save(path).over for path in saves.glob("together-*")] == [True] * (not visitor)
    assert [lesson.tries for lesson in progress.load_trainee("").lessons.values()] == [1] * (not visitor)


def test_an_ending_that_is_taken_back_puts_the_player_in_his_seat_again(terminal):
    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(0), other(venue, "Ida", role="instructor") as ida:
            await join(screen, venue, SIGNALMAN)
            await see(screen, "Tutor: ")
            ida.send(p.End())
            await see(screen, SharedDebrief)
            ida.send(p.Rewind(0))
            await see(screen, SharedPlay)
            await see(screen, "PAUSED")


def test_own_words_keep_their_semicolon_and_a_rewind_takes_a_finding_off_the_screen(terminal):
    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(0), other(venue, "Ida", role="instructor") as ida:
            await join(screen, venue, SIGNALMAN)
            began = venue.hosting.game.now
            await screen.enter("say do not; throw 1 reverse")
            await see(screen, lambda: venue.hosting.game.commands and screen.app.screen.sitting.now > began + 1)
            assert [given.command for given in venue.hosting.game.commands] == [
                Command("say", ("do not; throw 1 reverse",))
            ]
            screen.app.screen.sitting.show([Card("finding", {"en": "Undone soon."})])
            ida.send(p.Rewind(began))
            await see(screen, "has taken the game back")
            await see(screen, lambda: all(card.kind != "finding" for card in screen.app.screen.sitting.cards))


def test_the_host_has_his_name_again_in_a_game_that_is_taken_up(terminal):
    venue = venue_for()

    @terminal(app=hosting(venue, DISPATCHER))
    async def _(screen):
        await see(screen, lambda: venue.hosting.holders == {DISPATCHER: "Anna"} and venue.hosting.autosave.path)

    again = Venue(*open_hosting(Save(venue.hosting.autosave.path), Wishes(port=0)))

    @terminal(app=Trainer("en", Hosted(again, None, [])))
    async def _(screen):
        await see(screen, Lobby)
        assert [(member.name, member.seats) for member in again.hosting.ledger.members] == [("Anna", [DISPATCHER])]


def test_a_game_that_cannot_be_joined_from_the_command_line_closes_the_screen(terminal):
    @terminal()
    async def _(screen):
        app, venue = screen.app, venue_for()
        async with venue.opened(None), other(venue, "Ida", SIGNALMAN):
            app.doorway.enter(app.words, "Bo", Joining(dialler(venue.address), "12-34-56", None, [SIGNALMAN]))
            await see(screen, lambda: app.doorway.failure)
        assert "is taken by Ida" in app.doorway.failure.say("en")


def test_an_instructor_gets_his_desk_and_the_stewards_lobby(terminal):
    @terminal()
    async def _(screen):
        venue = venue_for()
        async with venue.opened(None):
            await join(screen, venue, code="teacher")
            screen.app.screen.dismiss("lobby")
            await see(screen, "Join code 12-34-56")
            await click(screen, "Instructor's desk")
            await see(screen, InstructorScreen)


def test_an_error_in_the_host_is_not_passed_over(terminal, monkeypatch):
    def fail(*_):
        raise RuntimeError("the clock broke")

    venue = venue_for()
    monkeypatch.setattr("trainer.game.game.Game.advance", fail)
    with pytest.raises(WorkerFailed, match="the clock broke"):

        @terminal(app=hosting(venue))
        async def _(screen):
            await see(screen, Lobby)
            screen.app.doorway.evening.party.client.send(p.Pace(paused=False))
            await see(screen, lambda: screen.app.return_code)
