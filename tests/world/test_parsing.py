import itertools
import unicodedata

import pytest

from trainer.line.names import UserError
from trainer.text import LANGUAGES, catalogue
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import available, spell, split_verb
from trainer.world.state import Command


@pytest.fixture(scope="module")
def game(shift):
    places = (
        "{name: Alby, km: 0}, {name: Östra Ek, km: 2, kind: block-post}, {name: Berga, km: 5, crane: yes},"
        "{name: Sundsbron, km: 7, kind: bridge}, {name: Dala, km: 10, frame: none}"
    )
    return shift(places=places).game


def complaint(game, text, lang="en", seat="Berga/dispatcher"):
    with pytest.raises(UserError) as caught:
        game.parse(seat, text, lang)
    return " ".join(problem.say(lang) for problem in caught.value.problems)


@pytest.mark.parametrize(
    "meant, ways",
    [
        (("throw", "points 1", ""), ["throw 1", "throw points 1", "lägg 1", "lagg vaxel 1", "  THROW   1 "]),
        (("throw", "points 1", "reverse"), ["throw 1 reverse", "throw reverse 1"]),
        (("unlock", "route a1"), ["unlock a1", "unlock route A1", "lås upp a1", "lås-upp a1"]),
        (("clear", "signal A", "2"), ["clear a 2", "kör A 2", unicodedata.normalize("NFD", "kör signal A 2")]),
        (("kan", "101", "", ""), ["kan 101", "Kan 101 avgå?", "kan 101?"]),
        (("ut", "101", "08:05", "", ""), ["ut 101 08:05", "101 ut 8.05"]),
        (("in", "101", "", "Östra Ek", ""), ["101 in Östra Ek", "in 101 ostra ek"]),
        (("show", "46a", "101"), ["show 46a 101", "visa 46 a 101", "show 101 46A"]),
        (("send", "pointsman", "points 2"), ["send pointsman 2", "skicka växelvakt växel 2"]),
        (("say", "Mind the [gap], Åke"), ["say Mind the [gap], Åke"]),
    ],
)
def test_a_command_may_be_typed_in_either_language_and_in_several_ways(game, meant, ways):
    for way in ways:
        assert game.parse("Berga/dispatcher", way) == Command(meant[0], meant[1:]), way


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    "seat",
    ["Berga/dispatcher", "Berga/signalman", "Dala/dispatcher", "Östra Ek/post-keeper", "Sundsbron/bridge-keeper"],
)
def test_every_command_reads_back_as_it_is_spelt(game, seat, lang):
    view = game.view(seat)
    for spec in available(game.network, view.place, view.me.role):
        values = [
            [*(arg.choices(game.network, view.place) if arg.choices else ["08:05"]), *[""] * arg.optional]
            for arg in spec.args
        ]
        for args in itertools.product(*values):
            command = Command(spec.verb, args)
            assert game.parse(seat, spell(command, lang), lang) == command


@pytest.mark.parametrize(
    "typed, lang, said",
    [
        ("trow 1", "en", '"trow" is not a command. Did you mean "throw"?'),
        ("lgäg 1", "sv", "”lgäg” är inget kommando. Menade du ”lägg”?"),
        ("throw", "en", "something is missing. Use: throw POINTS [normal|reverse]. Choose from: 1, 2, 3, 4."),
        ("throw 9", "en", '"9" does not fit here. Use: throw POINTS [normal|reverse]. Choose from: 1, 2, 3, 4.'),
        ("lägg 9", "sv", "”9” passar inte här. Skriv: lägg VÄXEL [normal|omlagd]. Välj bland: 1, 2, 3, 4."),
        ("kan 110", "en", '"110" does not fit here. Use: kan TRAIN [PLACE] [NOTE]. Did you mean "101"?'),
        ("look sidng", "en", '"sidng" does not fit here. Use: look THING. Did you mean "siding"?'),
        ("restore A now", "en", '"now" does not fit here. Use: restore SIGNAL.'),
        ("101 ut 25:61", "en", '"25:61" is not a time. Write it as 09:50.'),
        ("lower", "en", 'the dispatcher at Berga has no use for "lower".'),
        ("say " + "a" * 500, "en", "a command may be at most 500 characters long."),
    ],
    ids=lambda value: value[:14],
)
def test_a_mistyped_command_is_answered_with_what_would_do(game, typed, lang, said):
    assert complaint(game, typed, lang).startswith(said)


@pytest.mark.parametrize(
    "typed, lang, hint",
    [
        ("set route 101", "en", 'Did you mean "route 101"?'),
        ("set route a2", "en", 'Did you mean "lock a2"?'),
        ("fix siding", "en", 'Did you mean "mend siding"?'),
        ("put right", "en", 'Did you mean "mend"?'),
        ("pull 1", "en", 'Did you mean "throw 1"?'),
        ("open A", "en", 'Did you mean "clear A"?'),
        ("signal A", "en", 'Did you mean "clear A" or "restore A"?'),
        ("inspect track 2", "en", 'Did you mean "look track 2"?'),
        ("check siding", "en", 'Did you mean "look siding"?'),
        ("walk to siding", "en", 'Did you mean "go siding"?'),
        ("accept 101", "en", 'Did you mean "klart 101"?'),
        ("laga sidospåret", "sv", "Menade du ”åtgärda sidospår”?"),
        ("öppna A", "sv", "Menade du ”kör A”?"),
        ("lossa a2", "sv", "Menade du ”lås upp a2”?"),
        ("repair", "sv", "Menade du ”åtgärda”?"),
    ],
)
def test_everyday_words_are_not_obeyed_but_lead_to_the_command(game, typed, lang, hint):
    assert complaint(game, typed, lang).endswith(hint)


def test_only_what_the_seat_can_do_is_suggested(game):
    assert "klart" not in complaint(game, "accept 101", seat="Berga/signalman")


def test_everyday_words_are_listed_only_for_commands_that_exist():
    assert set(catalogue("en", "guess")) <= set(COMMANDS)


def test_a_swedish_verb_of_two_words_is_shown_as_two():
    assert spell(Command("unlock", ("route a1",)), "sv") == "lås upp a1"
    assert (split_verb("lås upp a"), split_verb("lås a1")) == (("lås upp", "a"), ("lås", "a1"))


def test_a_command_that_belongs_to_another_role_is_named_as_such(game):
    assert complaint(game, "kan 101", seat="Berga/signalman").startswith('the signalman at Berga has no use for "kan".')


def test_a_refusal_is_given_in_the_players_language(berga):
    berga.do("lås a2")
    assert berga.refusal("lägg 1", "sv") == "Växel 1 är förreglad av tågvägshävstång a2."
