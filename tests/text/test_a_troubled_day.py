"""Computer staff work a day full of faults. All that happens has words, and all that they do is in the menus."""

import re
from functools import cache
from types import SimpleNamespace
from unittest import mock

import pytest

from trainer import staff
from trainer.game import library
from trainer.game.actions import GROUPS, Menus
from trainer.game.narration import narrate, reason_for
from trainer.game.runner import play
from trainer.text import LANGUAGES, has
from trainer.world.commands import COMMANDS
from trainer.world.commands.parsing import spell
from trainer.world.events import AUDIENCE, Event

FAULTS = 60
LONGEST_MENU = 30
SILENT = {"inside", "cleared", "gone", "restored", "reached", "look", "fault", "news"}
RAW_KEY = re.compile(r"[{}]|\b(subject|typed|choice|hand-signal)\.\w")

each_network = pytest.mark.parametrize("name", ["short-line", "main-line", "branch-line"])


def is_offered(offers, typed):
    words = set(typed.split())
    return any(
        is_offered(offer.more(), typed) if offer.more else offer.typed == typed
        for offer in offers
        if set(offer.typed.split()) <= words
    )


@cache
def troubled_day(name, seed=1):
    """The menus are searched as each step is decided, since they change with the seat's view."""
    day = SimpleNamespace(steps={}, not_offered=[], longest=0)
    decide = staff.decide

    def watched(view, chores=None):
        step, wake = decide(view, chores)
        if step:
            sort = (view.me.seat, step.why, step.command.verb, *map(bool, step.command.args))
            if sort not in day.steps:
                day.steps[sort], menus, typed = step, Menus(view, "en"), spell(step.command)
                if not is_offered(menus.everything(), typed):
                    day.not_offered.append(f"{view.me.seat}: {typed}")
                clicked = [*map(menus.for_train, view.board.workings), *map(menus.for_thing, view.place.spots)]
                day.longest = max(day.longest, *map(len, [*clicked, *map(menus.for_place, view.place.legs)]))
        return step, wake

    with mock.patch.object(staff, "decide", watched):
        day.game = play(library.load(name), auto=True, seed=seed, faults=FAULTS, duties="full")
    return day


def hearer(game, event):
    place = game.network.places[event.place]
    return event.seat if event.seat and AUDIENCE[event.kind] != "office" else place.seat(place.head)


def line_for(game, event, lang="en"):
    return narrate(game, hearer(game, event), event, lang)


@each_network
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_event_is_narrated(name, lang):
    game = troubled_day(name).game
    events = {(e.kind, e.thing, e.value, e.to): e for e in game.world.events if e.kind not in SILENT}.values()
    lines = [(event, line_for(game, event, lang)) for event in events]
    assert [event for event, line in lines if line is None or RAW_KEY.search(line.who + line.text)] == []


@each_network
def test_all_that_a_look_shows_has_a_word(name):
    notes = {note for event in troubled_day(name).game.world.events if event.kind == "saw" for note in event.to}
    assert [note for note in notes if not has(f"word.{note.partition(' ')[0]}")] == []


@each_network
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_step_has_its_reason(name, lang):
    reasons = [reason_for(step, lang) for step in troubled_day(name).steps.values()]
    assert [reason for reason in reasons if RAW_KEY.search(reason) or "  " in reason] == []


@each_network
def test_whatever_the_staff_do_is_in_the_menus(name):
    assert troubled_day(name).not_offered == []


@each_network
def test_a_click_gives_a_menu_that_can_be_taken_in(name):
    assert troubled_day(name).longest <= LONGEST_MENU


@pytest.fixture
def game():
    scenario = library.load("short-line")
    return play(scenario, auto=True, until=scenario.network.start + 1)


def happens(game, kind, *, seat="Berga/dispatcher", **parts):
    game.world.events.append(event := Event(game.now, kind, "Berga", "" if kind.startswith("got-") else seat, **parts))
    return event


def test_a_conditional_klart_names_the_train_that_must_be_in(game):
    happens(game, "klart", train="21", thing="Ekeby", to=("Alby",))
    asked = happens(game, "kan", train="22", thing="Ekeby", value="when", to=("Alby",))
    granted = happens(game, "got-klart", train="22", thing="Alby", value="when")
    assert line_for(game, asked, "sv").text == "Kan 22 avgå då 21 inkommit?"
    assert line_for(game, granted, "sv").text == "Klart 22 då 21 inkommit"


def test_a_banking_engine_is_part_of_the_report_and_not_an_addressee(game):
    line = line_for(game, happens(game, "ut", train="21", thing="Ekeby", to=("Ekeby", "Alby", "banked")), "sv")
    assert (line.who, line.text) == ("→ Ekeby, Alby", "21 ut med påskjutningslok")


def test_a_report_goes_by_the_wire_that_its_sender_has_chosen(game):
    sent = happens(game, "kan", train="102", thing="Ekeby", to=("Alby",))
    assert line_for(game, sent).channel == "telegraph"
    game.world.places["Berga"].office.books["Ekeby"].by_telephone = True
    assert line_for(game, sent).channel == "telephone"


def test_orders_are_offered_only_about_what_has_arisen(game):
    view = game.view("Berga/dispatcher")
    assert not is_offered(Menus(view, "en").everything(), "write L 101 slow")
    view.board.cautions["points 1"] = "slow"
    assert is_offered(Menus(view, "en").everything(), "write L 101 slow")
    assert is_offered(Menus(view, "en").everything(), "write J 101 slow")


def test_every_group_of_commands_has_its_place_in_the_menus():
    assert {spec.group for spec in COMMANDS.values()} == set(GROUPS)
