"""Hosting and joining a shared game, from the menu and the command line."""

import socket

import pytest
from textual.widgets import OptionList
from textual.worker import WorkerFailed

from tests.tui.together.party import DISPATCHER, SIGNALMAN, click, fill, hosting, other, see, venue_for
from trainer.course import progress
from trainer.game.saves.contents import Save
from trainer.net import protocol as p
from trainer.net.client import dialler
from trainer.net.opening import Venue, Wishes, open_hosting
from trainer.tui import Hosted, Joining
from trainer.tui.app import Trainer
from trainer.tui.together import forms
from trainer.tui.together.lobby import Lobby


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
