"""The mouse, the menus and the command line."""

import pytest

from trainer.game.actions import Menus
from trainer.tui.app import Fresh
from trainer.world.commands.parsing import available

LINE = "short-line"


def asked(sitting):
    return sitting.step


def given(screen):
    return [(command.verb, *filter(None, command.args)) for _, _, command, *_ in screen.sitting.game.commands]


def test_a_click_on_a_thing_offers_right_and_wrong_acts(terminal):
    @terminal(LINE, until=asked)
    async def _(screen):
        await screen.click("Kan 101 avgå?")
        assert "nej 101" in screen.text
        await screen.click("klart 101")
        await screen.click("●A›")
        assert "Signal A" in screen.text
        await screen.click("release a2")
        await screen.click("siding")
        await screen.click("look siding")
        assert given(screen) == [("klart", "101"), ("release", "route a2"), ("look", "siding")]
        assert "Then: release a2; look siding" in screen.text


def test_a_lever_and_a_footer_key_can_be_clicked(terminal):
    @terminal(LINE, "Berga/signalman")
    async def _(screen):
        await screen.click("b2", after="Crank frame")
        await screen.click(" lock b2")
        assert "Route b2 locked." in screen.text
        await screen.click("Pause")
        assert "PAUSED" in screen.text


def test_the_actions_menu_has_trains_in_hand_first_and_reports_with_their_real_time(terminal):
    @terminal(LINE, until="10:03:39")
    async def _(screen):
        await screen.press("f2")
        assert "Train 101" in screen.text
        assert "Train 11 " not in screen.text
        await screen.press("down", "enter")
        assert "Report “102 in” in 102" in screen.text
        await screen.click("in 102 10:03")
        assert given(screen)[-1] == ("in", "102", "10:03")


@pytest.mark.parametrize("lang", ["en", "sv"])
@pytest.mark.parametrize("seat", ["Berga/dispatcher", "Berga/signalman", "Berga/pointsman", "Ekeby", "Sundsbron"])
def test_every_command_is_in_the_menus_and_every_offer_can_be_typed(sit, seat, lang):
    seat = {"Ekeby": "Ekeby/post-keeper", "Sundsbron": "Sundsbron/bridge-keeper"}.get(seat, seat)
    sitting = sit(LINE, seat, until="09:55")
    view, verbs = sitting.view, set()
    menus = Menus(view, lang)
    offers = menus.everything() + [offer for thing in view.place.spots for offer in menus.for_thing(thing)]
    while offers:
        offer = offers.pop()
        if offer.more:
            offers += offer.more()
        else:
            verbs.add(sitting.game.parse(seat, offer.typed + "hej" * offer.unfinished, lang).verb)
    assert verbs == {spec.verb for spec in available(view.network, view.place, view.me.role)}


def test_the_command_line_completes_shows_usage_and_remembers(terminal):
    @terminal(LINE, until=asked)
    async def _(screen):
        line = screen.app.screen.line
        await screen.press("k", "l", "tab")
        assert line.value == "klart "
        assert "klart TRAIN [NOTE] 101 102 11" in screen.text
        await screen.press("tab", "tab", "enter")
        assert given(screen) == [("klart", "102")]
        await screen.press("up")
        assert line.value == "klart 102"
        await screen.press("escape", "s", "i", "right")
        assert line.value == "sign"


def test_a_line_with_a_slip_is_not_begun_and_the_error_suggests_a_word(terminal):
    @terminal(LINE, until=asked)
    async def _(screen):
        await screen.enter("klart 101; lokk siding")
        assert '"lokk" is not a command. Did you mean' in screen.text
        assert given(screen) == []
        await screen.enter("speed 999")
        assert "from 1 to 60" in screen.text
        await screen.enter("klart 101; 101 in; speed 8")
        assert given(screen) == [("klart", "101"), ("in", "101")]
        assert screen.sitting.speed == 8


def test_typed_text_and_names_from_files_are_never_markup(terminal, write):
    lesson = write("""
        title: "[b]Title[/x]"
        briefing: "[@click=app.quit]Briefing[/]"
        seat: "[/i]/dispatcher"
        network:
          places: [{name: "[/i]", km: 0}, {name: "[red]", km: 5}]
          trains: [{number: 1, calls: [{at: "[/i]", dep: "08:00"}, {at: "[red]", arr: "08:10"}]}]
        events: [{say: "[u]Note[/z] {0}"}]
    """)

    @terminal(lesson)
    async def _(screen):
        assert "Tutor: [u]Note[/z] {0}" in screen.text
        await screen.enter("say [/x] [bold]hej {train} 漢字")
        assert "“[/x] [bold]hej {train} 漢字”" in screen.text
        await screen.enter("[/nope]")
        assert '"[/nope]" is not a command' in screen.text
        await screen.click("[red]")
        assert "obstructed [red]" in screen.text
        await screen.press("escape", "f3")
        assert "timetable, [/i]" in screen.text
        screen.app.brief(Fresh(screen.sitting.game.scenario))
        await screen.pilot.pause()
        assert "[b]Title[/x]" in screen.text
        assert "[@click=app.quit]Briefing[/]" in screen.text


def test_the_help_and_the_rulebook_open_by_word(terminal):
    @terminal(LINE, "Berga/signalman")
    async def _(screen):
        await screen.enter("help")
        assert "You work the frame." in screen.text
        pages = ("query TRAIN", "Complete the word.", "wing level means stop", "Hand signals")
        for shown in pages:
            await screen.press("right")
            assert shown in screen.text
        await screen.press("escape")
        await screen.enter("rules DR-39.3a")
        assert "One train in a section" in screen.text
        assert "* reconstructed" in screen.text
        assert "Why: A train needs hundreds of metres" in screen.text
