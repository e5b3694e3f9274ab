from itertools import product
from pathlib import Path
from string import Formatter

import pytest
import yaml

from trainer import text
from trainer.game import library
from trainer.line.names import fold
from trainer.text import LANGUAGES, catalogue, say
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import available, parse, spell
from trainer.world.state import Command

FOLDER = Path(text.__file__).parent
FREE_VALUES = {"time": ["08:05"], "text": ["God morgon"]}


def books(lang):
    return sorted(path.stem for path in (FOLDER / lang).glob("*.yaml"))


def placeholders(template):
    return {(name, wording) for _, name, wording, _ in Formatter().parse(template) if name is not None}


def repeated_keys(node):
    if not isinstance(node, yaml.MappingNode):
        return []
    keys = [key.value for key, _ in node.value]
    return [key for key in keys if keys.count(key) > 1] + [key for _, sub in node.value for key in repeated_keys(sub)]


def every_command(network, place, role):
    for spec in available(network, place, role):
        options = []
        for arg in spec.args:
            values = list(arg.choices(network, place)) if arg.choices else FREE_VALUES[arg.name]
            # One train stands for them all.
            options.append((values[:1] if arg.name == "train" else values) + [""] * arg.optional)
        yield from (Command(spec.verb, args) for args in product(*options))


def typed_at_berga(words, role):
    network = library.load("short-line").network
    return parse(words, network, network.places["Berga"], role, "sv")


each_book = pytest.mark.parametrize("book", books("en"))
each_language = pytest.mark.parametrize("lang", LANGUAGES)


def test_both_languages_have_the_same_files():
    assert books("sv") == books("en")


@each_book
def test_both_languages_have_the_same_keys(book):
    assert set(catalogue("sv", book)) == set(catalogue("en", book))


@each_book
def test_both_languages_have_the_same_placeholders(book):
    english, swedish = catalogue("en", book), catalogue("sv", book)
    assert [
        key for key in english.keys() & swedish.keys() if placeholders(english[key]) != placeholders(swedish[key])
    ] == []


@each_book
@each_language
def test_no_entry_is_empty_or_given_twice(lang, book):
    assert [key for key, entry in catalogue(lang, book).items() if not entry] == []
    assert repeated_keys(yaml.compose((FOLDER / lang / f"{book}.yaml").read_text(encoding="utf-8"), text.Loader)) == []


@each_language
def test_every_command_has_a_label_a_help_and_a_group(lang):
    wanted = {f"{verb}.{part}" for verb in COMMANDS for part in ("label", "help")}
    keys = {key for key in catalogue(lang, "command") if not key.startswith("variant.")}
    assert keys == wanted | {"group.more"} | {f"group.{spec.group}" for spec in COMMANDS.values()}


@each_language
def test_every_argument_has_a_name(lang):
    assert {f"arg.{arg.name}" for spec in COMMANDS.values() for arg in spec.args} <= set(catalogue(lang, "word"))


@each_language
def test_typed_words_are_single_words(lang):
    assert [word for key, word in catalogue(lang, "word").items() if key.startswith("typed.") and " " in word] == []


def test_no_two_commands_share_a_name():
    names = [name for spec in COMMANDS.values() for name in {fold(spec.verb), fold(spec.swedish)}]
    assert len(names) == len(set(names))


@each_language
@pytest.mark.parametrize("name", sorted(library.networks()))
def test_every_command_parses_back_to_itself(name, lang):
    network = library.load(name).network
    for place in network.places.values():
        for role in place.staff:
            for command in every_command(network, place, role):
                assert parse(spell(command, lang), network, place, role, lang) == command


@pytest.mark.parametrize(
    ("swedish", "english"),
    [
        ("se sidospår", "look siding"),
        ("se sidospåret", "look siding"),
        ("se spar 2", "look track 2"),
        ("lägg 1 omlagd", "throw 1 reverse"),
        ("lägg växel 1 normal", "throw 1 normal"),
        ("gå plattform", "go platform"),
        ("skicka signalvakt post", "send signalman post"),
        ("skicka växelvakt 2", "send pointsman points 2"),
        ("tågväg 101 ut", "route 101 out"),
        ("lås upp a1", "unlock a1"),
        ("lås a1", "lock a1"),
        ("Kan 101 avgå?", "kan 101"),
    ],
)
def test_commands_can_be_typed_in_plain_swedish(swedish, english):
    assert typed_at_berga(swedish, "dispatcher") == typed_at_berga(english, "dispatcher")


def test_a_thing_that_opens_a_sentence_gets_a_capital():
    assert say("sv", "event.throw", thing="points 1", value="reverse") == "Växel 1 ligger nu omlagd."


def test_a_man_away_from_his_post_is_named_in_the_players_language():
    assert say("sv", "event.saw", thing="staff", to=["absent signalman"]) == "Personalen: INTE PÅ SIN POST: signalvakt."
