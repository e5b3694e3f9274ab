"""The lobby: taking seats, and what a steward may do."""

from tests.tui.together.party import POINTSMAN, click, hosting, join, other, see, venue_for
from trainer.net import protocol as p
from trainer.tui.instructor import InstructorScreen
from trainer.tui.together.lobby import Lobby
from trainer.tui.together.seat import SharedPlay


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
