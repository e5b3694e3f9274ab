"""Words that must read well, suit the place, and fit a small screen."""

import re

import pytest

from trainer.game.actions import Menus
from trainer.text import LANGUAGES, catalogue
from trainer.world.commands import COMMANDS
from trainer.world.commands.hand_signals import HAND_SIGNAL


def labels(offers):
    return {label for offer in offers for label in (offer.label, *labels(offer.more() if offer.more else []))}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_label_has_a_place_for_each_argument_that_is_needed(lang):
    for verb, spec in COMMANDS.items():
        label = catalogue(lang, "command")[f"{verb}.label"]
        assert [f"{{{n}}}" in label for n in range(len(spec.args))] == [not arg.optional for arg in spec.args], verb


@pytest.mark.parametrize(
    ("lang", "label"),
    [
        ("en", "Ask the signalman to inspect the route for 101"),
        ("en", "Ask “Kan 101 avgå?”"),
        ("en", "Write 101 an order on form J about an extra stop"),
        ("en", "Show 101 hand signal …"),
        ("sv", "Be signalvakten inspektera tågvägen för 101"),
    ],
)
def test_labels_read_as_sentences(sit, lang, label):
    assert label in labels(Menus(sit("short-line").view, lang).for_train("101"))


def test_the_help_has_every_hand_signal(sit):
    view = sit("short-line").view
    assert all(f"help.hand.{n}" in catalogue("en", "screen") for n in HAND_SIGNAL.choices(view.network, view.place))


def test_a_place_without_a_frame_is_not_said_to_have_one(terminal):
    @terminal("uddevalla", "Grunnebo/pointsman")
    async def _(screen):
        await screen.enter("go frame")
        assert "Walking to the signal winches." in screen.text
        assert "Walk to the signal winches" in labels(Menus(screen.sitting.view, "en").for_group("walking"))


def test_a_train_that_does_not_stop_is_said_to_run_through(terminal, write):
    line = write("""
        places: [{name: Alby, km: 0}, {name: Berga, km: 5}, {name: Dala, km: 10}]
        trains: [{number: 1, calls: [{at: Alby, dep: "08:00"}, {at: Dala, arr: "08:12"}]}]
    """)

    @terminal(line, "Berga/dispatcher")
    async def _(screen):
        assert "through 08:0" in screen.text


def test_a_block_posts_telegraph_is_not_cut(terminal):
    @terminal("uddevalla", "Ängebacken/post-keeper", until="06:19")
    async def _(screen):
        assert re.search(r"Uddevalla 10 ut 06:\d\d, not in ", screen.text)


def test_the_frame_keeps_its_drawing_as_a_note_comes_and_goes(terminal):
    @terminal("01-signalman", level="guided", until=lambda sitting: sitting.cards)
    async def _(screen):
        def frame():
            top = next(y for y, row in enumerate(screen.rows) if "Crank frame" in row)
            return screen.rows[top : top + 4]

        under_a_note = frame()
        await screen.press("escape")
        assert "Tutor" not in screen.text
        assert frame() == under_a_note


def test_a_failed_result_shows_its_first_finding_without_scrolling(terminal):
    @terminal("03-dispatcher")
    async def _(screen):
        await screen.enter("klart 101; route 101; announce 101; release a2")
        while not screen.sitting.game.over:
            screen.sitting.put_cards_away()
            screen.sitting.tick(1)
        first = screen.sitting.findings[0]
        await screen.press("enter")
        assert "NOT PASSED" in screen.text
        assert first.text.say("en") in screen.text
