"""A seat in a shared game, from the first command to the debrief."""

import asyncio

import pytest
from textual import events

from tests.tui.together.party import DISPATCHER, SIGNALMAN, click, hosting, join, other, see, venue_for
from trainer.course import progress
from trainer.game.base_sitting import Card
from trainer.game.saves.contents import Save
from trainer.net import protocol as p
from trainer.net import remote
from trainer.net.client import dialler
from trainer.tui.debrief import SharedDebrief
from trainer.tui.together.lobby import Lobby
from trainer.tui.together.seat import SharedPlay
from trainer.world.state import Command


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
